package stiff.worksheet;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stiff.model.NotationName;
import stiff.model.Problem;
import stiff.numbers.NumberStyle;
import stiff.trace.Step;

/**
 * How a solution is told.
 *
 * @param notation null for the problem's own
 * @param given the steps that a blank sheet shows filled in, besides the problem and the model
 * @param members the names of the members whose working is shown; if empty, all, or a few of a large structure
 */
public record SheetOptions(
        @Nullable NotationName notation, NumberStyle numbers, SheetKind kind, Set<Step> given, List<String> members) {
    public static final SheetOptions DEFAULT =
            new SheetOptions(null, NumberStyle.DEFAULT, SheetKind.WORKED, Set.of(), List.of());

    public SheetOptions {
        given = Set.copyOf(given);
        members = List.copyOf(members);
    }

    public SheetOptions withNotation(@Nullable NotationName other) {
        return new SheetOptions(other, numbers, kind, given, members);
    }

    public SheetOptions withNumbers(NumberStyle other) {
        return new SheetOptions(notation, other, kind, given, members);
    }

    public SheetOptions withKind(SheetKind other) {
        return new SheetOptions(notation, numbers, other, given, members);
    }

    public SheetOptions withGiven(Set<Step> other) {
        return new SheetOptions(notation, numbers, kind, other, members);
    }

    public SheetOptions withMembers(List<String> other) {
        return new SheetOptions(notation, numbers, kind, given, other);
    }

    /** The notation in which a problem is told. */
    public Notation notationFor(Problem problem) {
        return Notation.of(
                notation == null ? problem.notation() : notation,
                problem.structure().type());
    }

    /** Whether the values that a step finds are kept off the sheet. */
    boolean hides(Step step) {
        return kind == SheetKind.BLANK && step != Step.PROBLEM && step != Step.MODEL && !given.contains(step);
    }
}
