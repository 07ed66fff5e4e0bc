package stiff.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import stiff.trace.Derivation;
import stiff.trace.Ids;
import stiff.trace.Labels;
import stiff.trace.Measure;
import stiff.trace.Operand;
import stiff.trace.Recorder;
import stiff.trace.Step;
import stiff.trace.Table;
import stiff.trace.Term;

/** Splits the equations into free (1) and restrained (2). With rigid members, 1 is the independent unknowns. */
final class Partition {
    private static final Measure STIFFNESS = Measure.ByAxis.STIFFNESS;
    private static final Measure FORCE = Measure.ByAxis.FORCE;

    private final Working working;
    private final Recorder recorder;
    private final boolean tied;
    private final Labels free;
    private final Labels restrained;

    Partition(Working working) {
        this.working = working;
        this.recorder = working.recorder();
        this.tied = working.hasTies();
        this.free = working.unknowns().labels();
        this.restrained = working.coordinates().labels(Coordinate.Status.RESTRAINED);
    }

    void record() {
        recorder.begin(Step.PARTITION);
        if (working.coordinates().large()) {
            recordImposed(Ids.DK, restrained);
            recordNetLoadsAlone();
            return;
        }
        recorder.matrix(Ids.K11, free, free, STIFFNESS, Derivation.Sum.of(onUnknowns(ofUnknowns())));
        recorder.matrix(Ids.K12, free, restrained, STIFFNESS, Derivation.Sum.of(onUnknowns(Term.plus(Ids.K))));
        recorder.matrix(Ids.K21, restrained, free, STIFFNESS, Derivation.Sum.of(ofUnknowns()));
        recorder.matrix(Ids.K22, restrained, restrained, STIFFNESS, Derivation.Sum.of(Term.plus(Ids.K)));
        List<Term> imposed = new ArrayList<>();
        if (recordImposed(Ids.DK, restrained).largest() > 0) {
            imposed.add(Term.minus(Ids.K12, Ids.DK));
        }
        if (tied
                && recordImposed(Ids.DC, working.coordinates().labels(Coordinate.Status.TIED))
                                .largest()
                        > 0) {
            imposed.add(onUnknowns(Term.minus(Ids.K, Ids.DC)));
        }
        recorder.vector(
                Ids.QNET, free, FORCE, Derivation.Sum.of(onUnknowns(Term.plus(Ids.Q)), onUnknowns(Term.minus(Ids.QF))));
        if (!imposed.isEmpty()) {
            imposed.add(0, Term.plus(Ids.QNET));
            recorder.vector(Ids.QRHS, free, FORCE, new Derivation.Sum(imposed));
        }
    }

    /** The id of the right-hand side of the equations that are solved. */
    static String rightSide(Recorder recorder) {
        return recorder.has(Ids.QRHS) ? Ids.QRHS : Ids.QNET;
    }

    private Table recordImposed(String id, Labels rows) {
        double[] imposed = working.unknowns().imposed();
        Table all = Table.vector(working.coordinates().labels(), row -> imposed[row]);
        return recorder.known(id, all.select(rows, Labels.SINGLE), Measure.ByAxis.DISPLACEMENT, List.of());
    }

    private void recordNetLoadsAlone() {
        Derivation difference = Derivation.Sum.of(Term.plus(Ids.Q), Term.minus(Ids.QF));
        Table net = difference.evaluate(working.coordinates().labels(), Labels.SINGLE, recorder::table);
        double[] reduced = working.unknowns().reduce(net.toArray());
        recorder.known(
                Ids.QNET, Table.vector(free, row -> reduced[row]), FORCE, tied ? List.of() : List.of(difference));
    }

    /** The columns of K for the unknowns. */
    private Term ofUnknowns() {
        return tied ? Term.plus(Ids.K, Ids.GAMMA) : Term.plus(Ids.K);
    }

    /** A term's rows for the unknowns. */
    private Term onUnknowns(Term term) {
        return tied
                ? new Term(
                        term.sign(),
                        Stream.concat(Stream.of(Operand.transposeOf(Ids.GAMMA)), term.operands().stream())
                                .toList())
                : term;
    }
}
