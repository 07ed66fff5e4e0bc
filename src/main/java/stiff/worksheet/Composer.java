package stiff.worksheet;

import java.util.ArrayList;
import java.util.List;
import stiff.figure.Figures;
import stiff.model.Finding;
import stiff.model.Problem;
import stiff.solver.Solution;
import stiff.solver.UnstableStructureException;
import stiff.trace.Step;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Sheet;
import stiff.worksheet.given.GivenData;
import stiff.worksheet.print.Boxes;
import stiff.worksheet.print.Wording;

/** Tells a solution as blocks. Every format and every kind of sheet is made from this one telling. */
public final class Composer {
    private static final int MOST_WARNINGS = 20;

    private Composer() {}

    /**
     * The sheet for a solved problem.
     *
     * @throws InvalidProblemException if the options choose a member that the structure does not have
     */
    public static Sheet compose(Solution solution, SheetOptions options) {
        Telling telling = new Telling(solution, options);
        List<Block> blocks = new ArrayList<>();
        // A warning may quote a result.
        if (options.kind() != SheetKind.BLANK) {
            blocks.addAll(warnings(solution.warnings()));
        }
        if (options.kind() == SheetKind.KEY) {
            blocks.addAll(new MarkersKey(telling).blocks());
        } else {
            for (Step step : Step.values()) {
                blocks.add(section(step, tell(step, telling, options)));
            }
        }
        String kind = switch (options.kind()) {
            case WORKED -> "Worked solution";
            case BLANK -> "Worksheet to fill in";
            case KEY -> "Marker’s key";
        };
        return new Sheet(
                solution.problem().title(), kind + " · " + telling.notation().text("title"), blocks);
    }

    /** The sheet for a structure that has no solution: why, what to do about it, and how it moves. */
    public static Sheet unstable(Problem problem, UnstableStructureException fault, SheetOptions options) {
        Finding finding = fault.mechanism().finding();
        List<Block> why = new ArrayList<>();
        why.add(Boxes.warning(Wording.of("**{}** {}", finding.cause(), finding.remedy())));
        why.add(new Block.Figure(
                Figures.mechanism(problem, fault.mechanism()),
                Wording.of("One way in which it can move without straining any member.")));
        why.add(new Block.Paragraph(Wording.of("Nothing resists this motion, so the stiffness matrix of the free"
                + " coordinates is singular and the equations have no single solution. No results can be given.")));
        why.addAll(warnings(fault.warnings()));
        return new Sheet(
                problem.title(),
                "Unstable structure",
                List.of(
                        new Block.Section("unstable", "", Wording.of("Why it cannot be solved"), why),
                        new Block.Section(
                                Step.PROBLEM.id(), "", Wording.of("The problem as given"), given(problem, options))));
    }

    private static List<Block> tell(Step step, Telling telling, SheetOptions options) {
        return switch (step) {
            case PROBLEM -> given(telling.solution().problem(), options);
            case MODEL -> new ModelStep(telling).blocks();
            case MEMBERS -> new MembersStep(telling).blocks();
            case FIXED_END -> new FixedEndStep(telling).blocks();
            case ASSEMBLY -> new AssemblyStep(telling).blocks();
            case PARTITION -> new PartitionStep(telling).blocks();
            case SOLVE -> new SolveStep(telling).blocks();
            case BACK_SUBSTITUTION -> new BackSubstitutionStep(telling).blocks();
            case REACTIONS -> new ReactionsStep(telling).blocks();
            case DIAGRAMS -> new DiagramsStep(telling).blocks();
            case ANSWERS -> new AnswersStep(telling).blocks(options.kind() != SheetKind.BLANK);
        };
    }

    private static List<Block> given(Problem problem, SheetOptions options) {
        return new GivenData(
                        problem, options.numbers(), options.notationFor(problem).axes())
                .blocks();
    }

    private static Block section(Step step, List<Block> blocks) {
        return new Block.Section(step.id(), Telling.number(step), Wording.text(step.title()), blocks);
    }

    private static List<Block> warnings(List<Finding> findings) {
        List<Block> boxes = new ArrayList<>();
        findings.stream()
                .limit(MOST_WARNINGS)
                .forEach(finding -> boxes.add(Boxes.warning(Wording.of("{} {}", finding.cause(), finding.remedy()))));
        if (findings.size() > MOST_WARNINGS) {
            boxes.add(Boxes.warning(
                    Wording.of("Not shown: {}.", Wording.count(findings.size() - MOST_WARNINGS, "more warning"))));
        }
        return boxes;
    }
}
