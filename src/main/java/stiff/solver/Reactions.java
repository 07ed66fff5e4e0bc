package stiff.solver;

import java.util.ArrayList;
import java.util.List;
import stiff.trace.Derivation;
import stiff.trace.Ids;
import stiff.trace.Measure;
import stiff.trace.Operand;
import stiff.trace.Recorder;
import stiff.trace.Step;
import stiff.trace.Table;
import stiff.trace.Term;

/** Records the reactions and spring forces by code number. */
final class Reactions {
    private Reactions() {}

    static void record(Working working, Results results) {
        Recorder recorder = working.recorder();
        recorder.begin(Step.REACTIONS);
        List<Term> fromEnds = working.memberTerms(Ids.Q_GLOBAL);
        fromEnds.add(Term.minus(Ids.Q));
        List<Derivation> ways = new ArrayList<>(List.of(new Derivation.Sum(fromEnds)));
        if (working.constraints().isEmpty()) {
            ways.addAll(working.unlessLarge(Derivation.Sum.of(
                    Term.plus(Ids.K21, Ids.DU), Term.plus(Ids.K22, Ids.DK), Term.plus(Ids.QF), Term.minus(Ids.Q))));
        }
        recorder.known(
                Ids.R,
                along(working.coordinates().with(Coordinate.Status.RESTRAINED), results),
                Measure.ByAxis.FORCE,
                ways);

        List<Coordinate> sprung = working.coordinates().all().stream()
                .filter(coordinate -> working.structure().spring(coordinate.node(), coordinate.axis()) > 0)
                .toList();
        if (!sprung.isEmpty()) {
            List<Term> pushBack = Assembly.springs(working).stream()
                    .map(spring -> new Term(-1, List.of(spring.operands().get(0), Operand.of(Ids.D))))
                    .toList();
            recorder.known(Ids.RS, along(sprung, results), Measure.ByAxis.FORCE, List.of(new Derivation.Sum(pushBack)));
        }
    }

    private static Table along(List<Coordinate> coordinates, Results results) {
        return Table.vector(Coordinates.labelsOf(coordinates), row -> {
            Coordinate coordinate = coordinates.get(row);
            return results.reaction(coordinate.node().name()).along(coordinate.axis());
        });
    }
}
