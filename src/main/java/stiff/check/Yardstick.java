package stiff.check;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stiff.input.answers.Answer;
import stiff.model.Dimension;
import stiff.solver.Solution;
import stiff.trace.Ids;
import stiff.trace.Measure;
import stiff.trace.Quantity;
import stiff.trace.Table;

/** Judges figures against one table of a quantity: the true one, or one worked from the student's figures. */
final class Yardstick {
    /** A sum of hand-rounded figures leaves about this share of its like neighbours where there should be nothing. */
    private static final double RESIDUE = 2.5e-3;
    /** A stiffness matrix mixes sizes, so there the share is smaller, and is of its smallest like entry. */
    private static final double STIFFNESS_RESIDUE = 2e-4;
    /** A force or displacement below this share of its like neighbours is zero to a hand calculation. */
    private static final double NEGLIGIBLE = 1e-4;

    private final Quantity quantity;
    private final Table table;
    private final double tolerance;
    private final Solution solution;
    private final Map<Dimension, Double> scales = new HashMap<>();

    private Yardstick(Solution solution, Quantity quantity, Table table, double tolerance) {
        this.solution = solution;
        this.quantity = quantity;
        this.table = table;
        this.tolerance = tolerance;
    }

    /** About the true table. */
    static Yardstick of(Solution solution, Quantity quantity, double tolerance) {
        return new Yardstick(solution, quantity, quantity.table(), tolerance);
    }

    Table table() {
        return table;
    }

    /** The same rules about another table of the quantity. */
    Yardstick about(Table other) {
        return new Yardstick(solution, quantity, other, tolerance);
    }

    boolean accepts(Answer.Entry entry) {
        return accepts(entry, 0);
    }

    /** Whether the figure is right, allowing {@code spread} more for what rounding earlier figures can do. */
    boolean accepts(Answer.Entry entry, double spread) {
        double wanted = entry.in(table);
        return Double.isFinite(wanted)
                && (Math.abs(entry.value() - wanted) <= tolerance * Math.abs(wanted) * (1 + 1e-9) + spread
                        || entry.figure().isRoundingOf(wanted)
                        || Math.abs(entry.value()) <= residue(entry.row(), entry.column()));
    }

    /** The largest figure that passes for zero in a cell; negative where zero is not the answer. */
    double residue(int row, int column) {
        double size = Math.abs(table.get(row, column));
        double scale = scale(row, column);
        if (isStiffness()) {
            return size == 0 ? STIFFNESS_RESIDUE * scale : -1;
        }
        if (size <= 1e-9 * scale) {
            return RESIDUE * scale;
        }
        // A small displacement may be the whole stretch of a stiff member, so far less passes for none.
        double negligible = NEGLIGIBLE * scale * (quantity.measure() == Measure.ByAxis.FORCE ? 1 : 1e-2);
        return size <= negligible ? negligible : -1;
    }

    /** What a hand calculation of this cell may be out by through cancellation, whatever its own size. */
    double slack(int row, int column) {
        return (isStiffness() ? STIFFNESS_RESIDUE : RESIDUE) * scale(row, column);
    }

    private boolean isStiffness() {
        return quantity.measure() == Measure.ByAxis.STIFFNESS;
    }

    private double scale(int row, int column) {
        return scales.computeIfAbsent(quantity.dimension(row, column), this::scaleOf);
    }

    private double scaleOf(Dimension dimension) {
        if (quantity.measure() instanceof Measure.Uniform) {
            return dimension.equals(Dimension.NONE) ? 1 : table.largest();
        } else if (isStiffness()) {
            return sizes(quantity, table, dimension::equals)
                    .min()
                    .orElseGet(() -> sizes(quantity, table, any -> true).min().orElse(0));
        }
        // Round-off is no measure of anything, so a kind that has nothing else borrows the scale of the other kind.
        double borrowed = borrowed(quantity, table, dimension);
        double like = sizes(quantity, table, dimension::equals).max().orElse(0);
        if (like > NEGLIGIBLE * borrowed) {
            return like;
        }
        return borrowed > 0
                ? borrowed
                : Stream.of(Ids.R, Ids.Q, Ids.QF, Ids.DU)
                        .map(solution.trace()::get)
                        .filter(other -> other.measure() == quantity.measure())
                        .mapToDouble(other -> borrowed(other, other.table(), dimension))
                        .max()
                        .orElse(0);
    }

    /** The largest entry of any kind, turned into this dimension with the length of a member. */
    private double borrowed(Quantity of, Table values, Dimension dimension) {
        double length = solution.structure().members().get(0).length();
        double largest = 0;
        for (int row = 0; row < values.rows().size(); row++) {
            largest = Math.max(
                    largest,
                    Math.abs(values.get(row))
                            * Math.pow(
                                    length,
                                    dimension.length() - of.dimension(row, 0).length()));
        }
        return largest;
    }

    /** The sizes of the entries of some dimensions, but for zeros. */
    private static DoubleStream sizes(Quantity of, Table values, Predicate<Dimension> wanted) {
        int width = values.columns().size();
        return IntStream.range(0, values.rows().size() * width)
                .filter(cell -> values.get(cell / width, cell % width) != 0
                        && wanted.test(of.dimension(cell / width, cell % width)))
                .mapToDouble(cell -> Math.abs(values.get(cell / width, cell % width)))
                .filter(Double::isFinite);
    }
}
