package stiff.check.mistake;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import stiff.model.Axis;
import stiff.trace.Derivation;
import stiff.trace.Expr;
import stiff.trace.Labels;
import stiff.trace.Quantity;
import stiff.trace.Table;
import stiff.trace.Term;

/** A way of working a quantity wrongly. */
public interface Misstep {
    /** What comes out in place of {@code how}'s result, given the earlier quantities by id. */
    Table work(Quantity quantity, Derivation how, Function<String, Table> earlier);

    /** The step as it should be done. */
    static Table rightly(Quantity quantity, Derivation how, Function<String, Table> earlier) {
        return how.evaluate(quantity.table().rows(), quantity.table().columns(), earlier);
    }

    /** The right result, changed afterwards. */
    static Misstep changing(UnaryOperator<Table> change) {
        return (quantity, how, earlier) -> change.apply(rightly(quantity, how, earlier));
    }

    /** The right result, multiplied by a number. */
    static Misstep times(double factor) {
        return changing(table -> Tables.times(table, factor));
    }

    /** A vector with its translations and its rotations each multiplied by a number. */
    static Misstep times(double translations, double rotations) {
        return changing(table -> Table.vector(
                table.rows(),
                row -> table.get(row) * (table.rows().get(row).axis() == Axis.RZ ? rotations : translations)));
    }

    /** The right working, with something else in place of one earlier quantity. */
    static Misstep reading(String input, Function<Function<String, Table>, Table> instead) {
        return (quantity, how, earlier) ->
                rightly(quantity, how, id -> id.equals(input) ? instead.apply(earlier) : earlier.apply(id));
    }

    /** The right working, with one earlier quantity multiplied by a number. */
    static Misstep scaling(String input, double factor) {
        return reading(input, earlier -> Tables.times(earlier.apply(input), factor));
    }

    /** A sum without some of its terms. */
    static Misstep dropping(Predicate<Term> dropped) {
        return (quantity, how, earlier) -> rightly(
                quantity,
                how instanceof Derivation.Sum sum
                        ? new Derivation.Sum(
                                sum.terms().stream().filter(dropped.negate()).toList())
                        : how,
                earlier);
    }

    /** Formulas in which each datum is multiplied by what {@code factor} says. */
    static Misstep misreading(ToDoubleFunction<Expr.Datum> factor) {
        return (quantity, how, earlier) -> {
            if (!(how instanceof Derivation.Formulas formulas)) {
                return rightly(quantity, how, earlier);
            }
            ToDoubleFunction<Expr.Datum> data = datum -> factor.applyAsDouble(datum) * Inputs.figure(datum, earlier);
            Labels columns = quantity.table().columns();
            return Table.of(
                    quantity.table().rows(),
                    columns,
                    (row, column) ->
                            formulas.cells().get(row * columns.size() + column).evaluate(data));
        };
    }
}
