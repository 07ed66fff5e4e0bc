package stiff.solver.equations;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import stiff.model.InvalidProblemException;

/**
 * A stiffness matrix, ready to solve for any loads.
 *
 * @param digitsLost the most decimal digits that cancelled in any pivot
 */
public record Factorisation(UnaryOperator<double[]> solver, double digitsLost) {
    public static final Factorisation EMPTY = new Factorisation(loads -> loads, 0);

    public double[] solve(double[] loads) {
        return solver.apply(loads);
    }

    /** Cholesky's method; empty if round-off has left a pivot that is not positive. */
    public static Optional<Factorisation> dense(RealMatrix stiffness) {
        RealMatrix symmetric = stiffness.add(stiffness.transpose()).scalarMultiply(0.5);
        try {
            CholeskyDecomposition cholesky = new CholeskyDecomposition(symmetric, 0, 0);
            double lost = digitsLost(
                    stiffness.getRowDimension(),
                    i -> stiffness.getEntry(i, i),
                    i -> cholesky.getLT().getEntry(i, i));
            return Optional.of(new Factorisation(
                    loads -> cholesky.getSolver()
                            .solve(new ArrayRealVector(loads))
                            .toArray(),
                    lost));
        } catch (NonPositiveDefiniteMatrixException roundOff) {
            return Optional.empty();
        }
    }

    static double digitsLost(int size, IntToDoubleFunction diagonal, IntToDoubleFunction choleskyDiagonal) {
        return IntStream.range(0, size)
                .mapToDouble(
                        i -> Math.log10(diagonal.applyAsDouble(i)) - 2 * Math.log10(choleskyDiagonal.applyAsDouble(i)))
                .max()
                .orElse(0);
    }

    public static InvalidProblemException tooSensitive() {
        return new InvalidProblemException(
                List.of("members"),
                "The structure is stable, but its stiffnesses differ so widely that no digit of the answer could be trusted.",
                "Check the units of E, A, I and the springs, and use `axial: rigid` in place of a huge area.");
    }
}
