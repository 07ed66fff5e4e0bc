package stiff.site.lessons;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import stiff.input.ProblemFile;
import stiff.model.Member;
import stiff.model.NotationName;
import stiff.solver.LoadEffect;
import stiff.solver.Solution;
import stiff.trace.Ids;
import stiff.trace.Quantity;
import stiff.worksheet.Composer;
import stiff.worksheet.SheetOptions;
import stiff.worksheet.Typesetter;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Matrix;
import stiff.worksheet.block.Sheet;
import stiff.worksheet.print.Wording;

/**
 * A solved problem of a lesson, and the ways of quoting it. Lessons keep to the lecture notation. Equations are quoted
 * without their ids, which would clash on a page that has several problems.
 */
final class Example {
    static final SheetOptions STYLE = SheetOptions.DEFAULT.withNotation(NotationName.LECTURE);

    private final ProblemFile file;
    private final Solution solution;
    private final Typesetter typesetter;
    private @Nullable Sheet sheet;

    Example(ProblemFile file, Solution solution) {
        this.file = file;
        this.solution = solution;
        this.typesetter = Typesetter.of(solution.problem(), STYLE);
    }

    ProblemFile file() {
        return file;
    }

    Solution solution() {
        return solution;
    }

    Typesetter typesetter() {
        return typesetter;
    }

    Quantity quantity(String id, Line line) {
        return solution.trace()
                .find(id)
                .orElseThrow(() -> line.fault(
                        "The problem has no quantity " + id + ".", "Take the id from its solution as JSON."));
    }

    Member member(String name, Line line) {
        return solution.structure().members().stream()
                .filter(member -> member.name().equals(name))
                .findFirst()
                .orElseThrow(() -> line.fault("The problem has no member " + name + ".", "Check the name."));
    }

    /** The load that a directive gives by its member's name and, next, its place among that member's loads. */
    LoadEffect effect(Part.Directive directive, int argument) {
        List<LoadEffect> effects =
                solution.effectsOn(member(directive.argument(argument, "a member"), directive.line()));
        String number = directive.argument(argument + 1, "the number of a load");
        int index = number.matches("\\d{1,3}") ? Integer.parseInt(number) - 1 : -1;
        if (index < 0 || index >= effects.size()) {
            throw directive
                    .line()
                    .fault(
                            "The member has no load " + number + ".",
                            "It has " + Wording.count(effects.size(), "load") + ", counted from 1.");
        }
        return effects.get(index);
    }

    /** Symbol = value. */
    Block value(String id, Line line) {
        return typesetter.equation(quantity(id, line)).withoutIds();
    }

    /** The equation in which the worksheet finds a matrix or vector. */
    Block working(String id, Line line) {
        return quoted(quantity(id, line), matrix -> id.equals(matrix.id()), line);
    }

    /** A member's matrix in symbols. */
    Block symbols(String id, Line line) {
        String name = "general " + typesetter.notation().describe(Ids.part(id));
        return quoted(quantity(id, line), matrix -> matrix.name().equals(name), line);
    }

    /** An assembled matrix or vector, with each member's share. */
    Block sums(String id, Line line) {
        String name = typesetter.notation().describe(id) + ", as sums";
        return quoted(quantity(id, line), matrix -> matrix.name().equals(name), line);
    }

    /** The structure's whole equation, with its partition lines. */
    Block partition(Line line) {
        return quoted(quantity(Ids.K, line), matrix -> !matrix.columnSplits().isEmpty(), line);
    }

    private Block quoted(Quantity quantity, Predicate<Matrix> wanted, Line line) {
        if (sheet == null) {
            sheet = Composer.compose(solution, STYLE);
        }
        return Block.all(sheet.blocks())
                .filter(Block.Equation.class::isInstance)
                .map(Block.Equation.class::cast)
                .filter(equation -> equation.pieces().stream()
                        .anyMatch(piece -> piece instanceof Matrix matrix && wanted.test(matrix)))
                .findFirst()
                .map(Block.Equation::withoutIds)
                .orElseThrow(() -> line.fault(
                        "The worksheet does not show " + quantity.id() + " in this form.",
                        "Use the quantity directive."));
    }
}
