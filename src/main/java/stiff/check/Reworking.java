package stiff.check;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import stiff.check.mistake.Misstep;
import stiff.check.mistake.Mistake;
import stiff.check.mistake.Tables;
import stiff.trace.Derivation;
import stiff.trace.Ids;
import stiff.trace.Quantity;
import stiff.trace.Table;

/** The solution worked again from a student's figures, and through the steps that they did not enter. */
final class Reworking implements Function<String, Table> {
    /**
     * What is taken as the student's working.
     *
     * @param written their figures by id, with NaN in the cells that they left out; null where they gave none
     * @param missteps how they worked a step that they did not enter; null for rightly
     * @param otherRoute where textbooks differ, the last derivation is used and not the first
     * @param rounding what they did to each figure that they did not enter; null for nothing
     */
    record Premises(
            Function<String, @Nullable Table> written,
            Function<String, @Nullable Misstep> missteps,
            boolean otherRoute,
            @Nullable DoubleUnaryOperator rounding) {
        static final Premises NONE = new Premises(id -> null, id -> null, false, null);

        Premises byOtherRoute() {
            return new Premises(written, missteps, true, rounding);
        }

        Premises rounded(DoubleUnaryOperator how) {
            return new Premises(written, missteps, otherRoute, how);
        }

        /** As if some quantities had not been entered. */
        Premises without(Predicate<String> ignored) {
            return new Premises(id -> ignored.test(id) ? null : written.apply(id), missteps, otherRoute, rounding);
        }

        Premises with(Function<String, @Nullable Misstep> others) {
            return new Premises(written, others, otherRoute, rounding);
        }
    }

    private final Dependencies dependencies;
    private final Premises premises;
    /** What this differs from: a quantity that no difference reaches is taken from it and not worked again. */
    private final Function<String, Table> original;

    private final Predicate<String> differs;
    private final Map<String, Table> tables = new HashMap<>();

    Reworking(Dependencies dependencies, Premises premises) {
        this(
                dependencies,
                premises,
                dependencies.trace()::table,
                id -> premises.rounding() != null
                        || premises.written().apply(id) != null
                        || premises.missteps().apply(id) != null);
    }

    private Reworking(
            Dependencies dependencies, Premises premises, Function<String, Table> original, Predicate<String> differs) {
        this.dependencies = dependencies;
        this.premises = premises;
        this.original = original;
        this.differs = differs;
    }

    Premises premises() {
        return premises;
    }

    /** The same working with one more mistake in it. */
    Reworking with(Mistake mistake) {
        Premises mistaken = premises.with(id -> mistake.steps().containsKey(id)
                ? mistake.steps().get(id)
                : premises.missteps().apply(id));
        return new Reworking(dependencies, mistaken, this, mistake.steps()::containsKey);
    }

    @Override
    public Table apply(String id) {
        Table table = tables.get(id);
        if (table == null) {
            table = work(id);
            tables.put(id, table);
        }
        return table;
    }

    private Table work(String id) {
        Table written = premises.written().apply(id);
        if (written != null && !Double.isNaN(written.largest())) {
            return written;
        }
        Quantity quantity = dependencies.trace().get(id);
        Derivation how = quantity.derivations()
                .get(premises.otherRoute() ? quantity.derivations().size() - 1 : 0);
        if (!differs.test(id) && isUnchanged(how, original)) {
            return original.apply(id);
        }
        Table table = step(quantity, how, premises.missteps().apply(id));
        // The right-hand side is formed on the calculator, on the way to the displacements.
        if (premises.rounding() != null && !id.equals(Ids.QRHS)) {
            table = Tables.map(table, premises.rounding());
        }
        return written == null ? table : Tables.filled(written, table);
    }

    /** One step from the earlier figures of this working, whatever the student wrote for it. */
    Table step(Quantity quantity, Derivation how, @Nullable Misstep misstep) {
        if (misstep != null) {
            return misstep.work(quantity, how, this);
        }
        // The solver's own figures keep more digits than their derivations would.
        return isUnchanged(how, dependencies.trace()::table) ? quantity.table() : Misstep.rightly(quantity, how, this);
    }

    /** An input that nothing has changed is the very same table, so no figures are compared. */
    private boolean isUnchanged(Derivation how, Function<String, Table> other) {
        return dependencies.inputs(how).stream().allMatch(input -> apply(input).equals(other.apply(input)));
    }
}
