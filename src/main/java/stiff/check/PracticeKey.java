package stiff.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import stiff.check.mistake.Catalogue;
import stiff.check.mistake.Cause;
import stiff.check.mistake.Misstep;
import stiff.check.mistake.Mistake;
import stiff.solver.Solution;
import stiff.trace.Derivation;
import stiff.trace.Quantity;
import stiff.trace.Table;

/**
 * The marking of single cells worked out beforehand, for a page that has no checker: a figure is right if it lies in an
 * accepted range, and otherwise gets the hint of the first likely wrong answer whose range holds it.
 */
public final class PracticeKey {
    /** Both ends included; in the problem's units, and of the coefficient where the section is symbolic. */
    public record Range(double low, double high) {
        public boolean holds(double value) {
            return value >= low && value <= high;
        }
    }

    /** A wrong answer that students often give. The hint holds no right value. */
    public record LikelyWrong(Range range, Cause cause, String hint) {}

    /** The key to one cell. */
    public record Cell(int row, int column, double value, List<Range> accepted, List<LikelyWrong> likelyWrong) {
        public Cell {
            accepted = List.copyOf(accepted);
            likelyWrong = List.copyOf(likelyWrong);
        }
    }

    /** What a quantity comes to with one mistake. */
    private record Outcome(Mistake mistake, Table table) {}

    private static final int MOST_DIGITS = 8;
    private static final int MOST_MISTAKES = 8;
    private static final double ROUNDING = 0.005;

    private final Solution solution;
    private final double tolerance;
    private final Catalogue catalogue;
    private final Dependencies dependencies;

    /** A key for one thread. The arguments are those of {@link Checker#check}. */
    public PracticeKey(Solution solution, double tolerance, UnaryOperator<String> symbols) {
        this.solution = solution;
        this.tolerance = tolerance;
        this.catalogue = new Catalogue(solution, symbols);
        this.dependencies = new Dependencies(solution.trace());
    }

    /** Every cell of a quantity, row by row. */
    public List<Cell> cells(String id) {
        Quantity quantity = solution.trace().get(id);
        Table table = quantity.table();
        Yardstick truth = Yardstick.of(solution, quantity, tolerance);
        List<Outcome> mistaken = mistaken(quantity);
        List<Cell> cells = new ArrayList<>();
        for (int row = 0; row < table.rows().size(); row++) {
            for (int column = 0; column < table.columns().size(); column++) {
                List<Range> accepted = accepted(table.get(row, column), truth.residue(row, column));
                cells.add(new Cell(
                        row,
                        column,
                        table.get(row, column),
                        accepted,
                        likelyWrong(table, row, column, accepted, mistaken)));
            }
        }
        return cells;
    }

    private List<Range> accepted(double value, double residue) {
        List<Range> ranges = new ArrayList<>();
        if (residue >= 0) {
            ranges.add(new Range(-residue, residue));
        }
        if (value != 0) {
            ranges.add(around(value, tolerance * (1 + 1e-9)));
        }
        for (int digits = 2; digits <= MOST_DIGITS; digits++) {
            double rounded = StudentWork.round(value, digits);
            if (ranges.stream().noneMatch(range -> range.holds(rounded))) {
                ranges.add(around(rounded, 1e-9));
            }
        }
        return ranges;
    }

    /** The common mistakes in the quantity's own step and in the one before, with what each gives. */
    private List<Outcome> mistaken(Quantity quantity) {
        Reworking right = new Reworking(dependencies, Reworking.Premises.NONE);
        List<Outcome> tables = new ArrayList<>();
        List<Mistake> common = catalogue.around(quantity.id()).stream()
                .filter(mistake -> !mistake.rare())
                .toList();
        for (boolean ownStep : List.of(true, false)) {
            for (Derivation how : quantity.derivations()) {
                for (Mistake mistake : common) {
                    Misstep own = mistake.steps().get(quantity.id());
                    if (ownStep
                            ? own != null
                            : own == null && dependencies.inputs(how).stream().anyMatch(mistake.steps()::containsKey)) {
                        tables.add(new Outcome(mistake, right.with(mistake).step(quantity, how, own)));
                    }
                }
            }
        }
        return tables;
    }

    private List<LikelyWrong> likelyWrong(
            Table table, int row, int column, List<Range> accepted, List<Outcome> mistaken) {
        double value = table.get(row, column);
        List<LikelyWrong> wrong = new ArrayList<>();
        Consumer<LikelyWrong> offer = likely -> {
            double middle = (likely.range().low() + likely.range().high()) / 2;
            if (Double.isFinite(middle)
                    && Stream.concat(accepted.stream(), wrong.stream().map(LikelyWrong::range))
                            .noneMatch(range -> range.holds(middle))) {
                wrong.add(likely);
            }
        };
        // One cell cannot tell a lost sign from a misconception that happens to change only its sign.
        offer.accept(new LikelyWrong(
                around(-value, Math.max(tolerance, ROUNDING)),
                Cause.SIGN,
                "This has the wrong sign." + Wording.SIGN_ADVICE));
        for (Outcome each : mistaken) {
            Mistake mistake = each.mistake();
            double result = each.table().get(row, column);
            // A zero comes of too many mistakes to point to one.
            if (wrong.size() <= MOST_MISTAKES && (result != 0 || mistake.cause() == Cause.MISSING_MEMBER)) {
                offer.accept(new LikelyWrong(around(result, ROUNDING), mistake.cause(), mistake.explanation()));
            }
        }
        for (int power : List.of(1, -1, 2, -2, 3, -3, 6, -6)) {
            offer.accept(new LikelyWrong(
                    around(value * Math.pow(10, power), Math.max(tolerance, ROUNDING)),
                    Cause.POWER_OF_TEN,
                    "This is out by a power of ten." + Wording.POWER_ADVICE));
        }
        return wrong;
    }

    private static Range around(double value, double share) {
        return new Range(value - share * Math.abs(value), value + share * Math.abs(value));
    }
}
