package stiff.solver.equations;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.apache.commons.math3.linear.ArrayFieldVector;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;

/** K11 in 48-digit arithmetic, for a structure whose soft terms vanish beside its stiff ones in a double. */
final class PreciseStiffness implements StiffnessMatrix {
    /** The work grows with the cube of the unknowns; this many take a few seconds. */
    static final int MOST_UNKNOWNS = 150;

    private static final DfpField FIELD = new DfpField(48);

    private final FieldMatrix<Dfp> stiffness;

    PreciseStiffness(int size) {
        stiffness = MatrixUtils.createFieldMatrix(FIELD, size, size);
    }

    @Override
    public Optional<Factorisation> factorise() {
        FieldLUDecomposition<Dfp> lu = new FieldLUDecomposition<>(stiffness);
        if (!lu.getSolver().isNonSingular()) {
            return Optional.empty();
        }
        double lost = Factorisation.digitsLost(
                stiffness.getRowDimension(),
                i -> stiffness.getEntry(i, i).toDouble(),
                i -> Math.sqrt(lu.getU().getEntry(i, i).abs().toDouble()));
        return Optional.of(new Factorisation(
                loads -> {
                    Dfp[] right = Arrays.stream(loads).mapToObj(FIELD::newDfp).toArray(Dfp[]::new);
                    return Stream.of(lu.getSolver()
                                    .solve(new ArrayFieldVector<>(right))
                                    .toArray())
                            .mapToDouble(Dfp::toDouble)
                            .toArray();
                },
                lost));
    }

    @Override
    public void add(List<Share> left, List<Share> right, double value) {
        for (Share row : left) {
            for (Share column : right) {
                stiffness.addToEntry(
                        row.unknown(),
                        column.unknown(),
                        FIELD.newDfp(value)
                                .multiply(FIELD.newDfp(row.coefficient()))
                                .multiply(FIELD.newDfp(column.coefficient())));
            }
        }
    }
}
