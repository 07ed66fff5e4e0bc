package stiff.classroom.lms;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.UnaryOperator;
import stiff.check.Checker;
import stiff.check.PracticeKey;
import stiff.model.Axis;
import stiff.model.Dimension;
import stiff.model.Factor;
import stiff.model.Units;
import stiff.solver.Solution;
import stiff.trace.Label;
import stiff.trace.Quantity;
import stiff.trace.Step;
import stiff.worksheet.Composer;
import stiff.worksheet.Notation;
import stiff.worksheet.SheetKind;
import stiff.worksheet.SheetOptions;
import stiff.worksheet.block.Block;

/** One variant as a quiz question: the problem and model as its text, the rest of the working as its feedback. */
public final class Question {
    private static final int DIGITS = 8;
    private static final int POSING_STEPS = 2;

    private final String name;
    private final Solution solution;
    private final Notation notation;
    private final PracticeKey key;
    private final List<Block> steps;

    /**
     * A figure to be typed in.
     *
     * @param margin how far from it an answer may be
     * @param unit as it prints, the factor included
     */
    record Blank(String code, Axis axis, BigDecimal value, BigDecimal margin, String unit) {}

    public Question(String name, Solution solution, SheetOptions options) {
        this.name = name;
        this.solution = solution;
        this.notation = options.notationFor(solution.problem());
        this.key = new PracticeKey(solution, Checker.DEFAULT_TOLERANCE, UnaryOperator.identity());
        this.steps = Composer.compose(solution, options.withKind(SheetKind.WORKED)).blocks().stream()
                .filter(block -> block instanceof Block.Section section
                        && Step.withId(section.id()).isPresent())
                .toList();
    }

    String name() {
        return solution.problem().title() + " (" + name + ")";
    }

    List<Block> problem() {
        return steps.subList(0, POSING_STEPS);
    }

    List<Block> working() {
        return steps.subList(POSING_STEPS, steps.size());
    }

    String symbol(String id) {
        return PlainHtml.inlines(notation.symbol(id));
    }

    /** The entries of a vector, with the margin that the checker allows each. */
    List<Blank> blanks(String id) {
        return solution.trace().find(id).stream()
                .flatMap(quantity -> key.cells(id).stream().map(cell -> blank(quantity, cell)))
                .toList();
    }

    private Blank blank(Quantity quantity, PracticeKey.Cell cell) {
        Label label = quantity.table().rows().get(cell.row());
        double margin = cell.accepted().stream()
                .filter(range -> range.holds(cell.value()))
                .mapToDouble(range -> Math.min(range.high() - cell.value(), cell.value() - range.low()))
                .max()
                .orElse(0);
        String unit = unit(quantity.dimension(cell.row(), 0), quantity.factor());
        return new Blank(label.printed(), label.axis(), rounded(cell.value(), DIGITS), rounded(margin, 3), unit);
    }

    private String unit(Dimension dimension, Factor factor) {
        Units units = solution.problem().units();
        return factor.present()
                ? units.label(dimension.over(factor.dimension())) + "/" + factor.printedSymbol()
                : units.label(dimension);
    }

    private static BigDecimal rounded(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    }
}
