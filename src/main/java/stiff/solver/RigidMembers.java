package stiff.solver;

import java.util.ArrayList;
import java.util.List;
import stiff.numbers.RoundOff;
import stiff.solver.equations.Factorisation;
import stiff.solver.equations.Share;
import stiff.solver.equations.StiffnessMatrix;
import stiff.trace.Derivation;
import stiff.trace.Ids;
import stiff.trace.Label;
import stiff.trace.Labels;
import stiff.trace.Measure;
import stiff.trace.Operand;
import stiff.trace.Recorder;
import stiff.trace.Step;
import stiff.trace.Table;
import stiff.trace.Term;

/** Records the rigid members' constraints, and finds their axial forces from the joints' equilibrium. */
final class RigidMembers {
    private final Working working;
    private final Coordinates coordinates;
    private final Labels members;
    private final Labels tied;

    RigidMembers(Working working) {
        this.working = working;
        this.coordinates = working.coordinates();
        this.members = new Labels(working.constraints().stream()
                .map(constraint -> Label.of(constraint.member()))
                .toList());
        this.tied = coordinates.labels(Coordinate.Status.TIED);
    }

    void recordConstraints() {
        if (members.size() == 0 || coordinates.large()) {
            return;
        }
        Recorder recorder = working.recorder();
        recorder.begin(Step.MODEL);
        recorder.known(
                Ids.C,
                Table.of(
                        members,
                        coordinates.labels(),
                        (row, column) -> working.constraints()
                                .get(row)
                                .coefficients()
                                .getOrDefault(coordinates.all().get(column).freedom(), 0.0)),
                Measure.RATIO,
                List.of());
        if (tied.size() > 0) {
            Unknowns unknowns = working.unknowns();
            recorder.known(
                    Ids.GAMMA,
                    Table.of(
                            coordinates.labels(),
                            unknowns.labels(),
                            (row, column) -> unknowns.sharesOf(row).stream()
                                    .filter(share -> share.unknown() == column)
                                    .mapToDouble(Share::coefficient)
                                    .sum()),
                    Measure.RATIO,
                    List.of());
        }
    }

    /** Records and returns N, given what bending leaves out of balance on each coordinate. */
    Table recordForces(double[] unbalanced, double noise) {
        if (members.size() == 0) {
            return Table.vector(members, row -> 0);
        }
        Recorder recorder = working.recorder();
        Table leftOver = Table.vector(coordinates.labels(), row -> RoundOff.below(unbalanced[row], noise))
                .select(tied, Labels.SINGLE);
        recorder.known(
                Ids.QTIED,
                leftOver,
                Measure.ByAxis.FORCE,
                working.unlessLarge(Derivation.Sum.of(Term.plus(Ids.Q), Term.minus(Ids.QF), Term.minus(Ids.K, Ids.D))));
        Factorisation truss = commonStiffnessTruss();
        double[] tensions = tensions(truss, leftOver.toArray());
        Table forces = Table.vector(members, row -> RoundOff.below(tensions[row], noise));
        return recorder.known(
                Ids.N, forces, Measure.ByAxis.FORCE, coordinates.large() ? List.of() : List.of(influence(truss)));
    }

    /**
     * The rigid members as a truss with EA = 1, on the tied coordinates. Its bar forces are the limit as one common EA
     * grows, which settles the share of each where statics alone cannot.
     */
    private Factorisation commonStiffnessTruss() {
        StiffnessMatrix stiffness = StiffnessMatrix.sparse(tied.size());
        for (RigidConstraint constraint : working.constraints()) {
            List<Share> row = onTied(constraint);
            stiffness.add(row, row, 1 / constraint.member().length());
        }
        return stiffness.factorise().orElseThrow(Factorisation::tooSensitive);
    }

    private List<Share> onTied(RigidConstraint constraint) {
        List<Share> row = new ArrayList<>();
        constraint.coefficients().forEach((freedom, coefficient) -> {
            int index =
                    tied.indexOf(coordinates.find(freedom).orElseThrow().label().code());
            if (index >= 0) {
                row.add(new Share(index, coefficient));
            }
        });
        return row;
    }

    private double[] tensions(Factorisation truss, double[] loads) {
        double[] movements = truss.solve(loads);
        return working.constraints().stream()
                .mapToDouble(constraint -> onTied(constraint).stream()
                                .mapToDouble(share -> share.coefficient() * movements[share.unknown()])
                                .sum()
                        / constraint.member().length())
                .toArray();
    }

    /** N as a matrix times Qtied: each column holds the tensions from a unit force on one tied coordinate. */
    private Derivation influence(Factorisation truss) {
        List<double[]> columns = new ArrayList<>();
        for (int column = 0; column < tied.size(); column++) {
            double[] unit = new double[tied.size()];
            unit[column] = 1;
            columns.add(tensions(truss, unit));
        }
        Table influence = Table.of(
                members, tied, (row, column) -> RoundOff.below(columns.get(column)[row], TieFinder.NEGLIGIBLE));
        return Derivation.Sum.of(
                Term.plus(new Operand.Fixed(Operand.Origin.RIGID_MEMBER, "", influence), Operand.of(Ids.QTIED)));
    }
}
