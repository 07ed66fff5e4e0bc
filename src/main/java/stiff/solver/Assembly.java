package stiff.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import stiff.model.Axis;
import stiff.model.NodeLoad;
import stiff.model.Vector2;
import stiff.numbers.RoundOff;
import stiff.trace.Derivation;
import stiff.trace.Ids;
import stiff.trace.Labels;
import stiff.trace.Measure;
import stiff.trace.Operand;
import stiff.trace.Recorder;
import stiff.trace.Step;
import stiff.trace.Table;
import stiff.trace.Term;

/** Adds members, springs and loads into K, Q and QF by code number. */
final class Assembly {
    private Assembly() {}

    static void record(Working working, List<Overhang> overhangs) {
        Recorder recorder = working.recorder();
        Labels all = working.coordinates().labels();
        recorder.begin(Step.ASSEMBLY);
        if (!working.coordinates().large()) {
            List<Term> stiffnesses = working.memberTerms(Ids.K_GLOBAL);
            stiffnesses.addAll(springs(working));
            recorder.matrix(Ids.K, all, all, Measure.ByAxis.STIFFNESS, new Derivation.Sum(stiffnesses));
        }
        List<Term> loads = new ArrayList<>();
        for (NodeLoad load : working.structure().nodeLoads()) {
            addLoad(working, load, Operand.Origin.NODE_LOAD, load.node().name(), loads);
        }
        for (Overhang overhang : overhangs) {
            addLoad(
                    working,
                    overhang.transferred(),
                    Operand.Origin.OVERHANG,
                    overhang.member().name(),
                    loads);
        }
        recorder.vector(Ids.Q, all, Measure.ByAxis.FORCE, new Derivation.Sum(loads));
        recorder.vector(Ids.QF, all, Measure.ByAxis.FORCE, new Derivation.Sum(working.memberTerms(Ids.QF_GLOBAL)));
    }

    /** A 1 x 1 stiffness for each spring. */
    static List<Term> springs(Working working) {
        List<Term> terms = new ArrayList<>();
        for (Coordinate coordinate : working.coordinates().all()) {
            double stiffness = working.structure().spring(coordinate.node(), coordinate.axis());
            if (stiffness > 0) {
                Labels label = Coordinates.labelsOf(List.of(coordinate));
                terms.add(Term.plus(new Operand.Fixed(
                        Operand.Origin.SPRING,
                        coordinate.node().name(),
                        Table.of(label, label, (row, column) -> stiffness))));
            }
        }
        return terms;
    }

    private static void addLoad(Working working, NodeLoad load, Operand.Origin origin, String owner, List<Term> terms) {
        Vector2 force = load.force().toAxes(working.structure().xAxisAt(load.node()));
        double[] byAxis = {
            RoundOff.ofSum(force.x(), force.length()), RoundOff.ofSum(force.y(), force.length()), load.m()
        };
        List<Coordinate> loaded = Stream.of(Axis.values())
                .flatMap(axis -> working.coordinates().at(load.node(), axis).stream())
                .toList();
        if (!loaded.isEmpty()) {
            Table table = Table.vector(
                    Coordinates.labelsOf(loaded),
                    row -> byAxis[loaded.get(row).axis().index()]);
            terms.add(Term.plus(new Operand.Fixed(origin, owner, table)));
        }
    }
}
