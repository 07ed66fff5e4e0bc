package stiff.trace;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stiff.model.Dimension;
import stiff.model.Factor;
import stiff.model.Member;
import stiff.numbers.RoundOff;

/**
 * Works out quantities from their derivations and keeps them for the trace. The structure has one recorder and each
 * member its own, so that members can be worked at the same time.
 */
public final class Recorder {
    private final Factor symbol;
    private final @Nullable Recorder structure;
    private final Map<String, Recorder> members = new LinkedHashMap<>();
    private final List<Quantity> quantities = new ArrayList<>();

    /** The step of each quantity. */
    private final List<Step> steps = new ArrayList<>();

    private Step current = Step.PROBLEM;

    /** The structure's recorder; {@code symbol} is the factor of every stiffness. */
    public Recorder(Factor symbol) {
        this(symbol, null);
    }

    private Recorder(Factor symbol, @Nullable Recorder structure) {
        this.symbol = symbol;
        this.structure = structure;
    }

    /** Adds a member's recorder. Within a step its quantities follow the structure's and the earlier members'. */
    public Recorder add(Member member) {
        Recorder recorder = new Recorder(symbol, this);
        members.put(member.name(), recorder);
        return recorder;
    }

    public Factor symbol() {
        return symbol;
    }

    public void begin(Step step) {
        current = step;
    }

    /** Records a scalar and returns it as a datum for later formulas. */
    public Expr.Datum scalar(Member member, String part, Expr formula, Dimension dimension, Factor factor) {
        return scalar(member, part, formula, dimension, factor, 0);
    }

    /** The same for a formula whose data carry round-off: a result no larger than {@code noise} is zero. */
    public Expr.Datum scalar(
            Member member, String part, Expr formula, Dimension dimension, Factor factor, double noise) {
        String id = Ids.of(member, part);
        Table table = Table.scalar(RoundOff.below(formula.value(), noise));
        keep(new Quantity(
                id, table, new Measure.Uniform(dimension), factor, List.of(new Derivation.Formulas(List.of(formula)))));
        return new Expr.Datum(part, table.get(0), dimension, factor, id);
    }

    /** Records a table that has a formula for each cell, row by row. */
    public void formulas(String id, Labels rows, Labels columns, Measure measure, List<Expr> cells) {
        Table table = Table.of(
                rows,
                columns,
                (row, column) -> cells.get(row * columns.size() + column).value());
        known(id, table, measure, List.of(new Derivation.Formulas(cells)));
    }

    public Table vector(String id, Labels rows, Measure measure, Derivation derivation) {
        return matrix(id, rows, Labels.SINGLE, measure, derivation);
    }

    public Table matrix(String id, Labels rows, Labels columns, Measure measure, Derivation derivation) {
        return known(id, derivation.evaluate(rows, columns, this::table), measure, List.of(derivation));
    }

    /** Records a table that is read off the problem, or was found to more digits than its derivations would keep. */
    public Table known(String id, Table table, Measure measure, List<Derivation> derivations) {
        Factor factor = Factor.NONE;
        if (measure == Measure.ByAxis.STIFFNESS) {
            factor = symbol;
        } else if (measure == Measure.ByAxis.DISPLACEMENT) {
            factor = symbol.inverse();
        }
        keep(new Quantity(
                id,
                table,
                measure,
                factor,
                derivations.isEmpty() ? List.of(new Derivation.Given(table)) : derivations));
        return table;
    }

    private void keep(Quantity quantity) {
        quantities.add(quantity);
        steps.add(current);
    }

    /** Whether this recorder itself has the quantity. */
    public boolean has(String id) {
        return own(id) != null;
    }

    /** A recorded table, whether the structure's or a member's. */
    public Table table(String id) {
        Table table = own(id);
        if (table == null && structure != null) {
            return structure.table(id);
        }
        if (table == null) {
            table = Objects.requireNonNull(members.get(Ids.member(id)), id).own(id);
        }
        return Objects.requireNonNull(table, id);
    }

    // No recorder has more than about thirty, and the latest are the most wanted.
    private @Nullable Table own(String id) {
        for (int i = quantities.size() - 1; i >= 0; i--) {
            if (quantities.get(i).id().equals(id)) {
                return quantities.get(i).table();
            }
        }
        return null;
    }

    public Trace trace() {
        Map<Step, List<Quantity>> bySteps = new EnumMap<>(Step.class);
        fileIn(bySteps);
        members.values().forEach(member -> member.fileIn(bySteps));
        return new Trace(bySteps);
    }

    private void fileIn(Map<Step, List<Quantity>> bySteps) {
        for (int i = 0; i < quantities.size(); i++) {
            bySteps.computeIfAbsent(steps.get(i), step -> new ArrayList<>()).add(quantities.get(i));
        }
    }
}
