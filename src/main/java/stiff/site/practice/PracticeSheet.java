package stiff.site.practice;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import stiff.model.End;
import stiff.model.Member;
import stiff.solver.Element;
import stiff.solver.Solution;
import stiff.trace.Ids;
import stiff.trace.Quantity;
import stiff.trace.Step;
import stiff.trace.Table;
import stiff.worksheet.Composer;
import stiff.worksheet.Notation;
import stiff.worksheet.SheetKind;
import stiff.worksheet.SheetOptions;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.block.Sheet;
import stiff.worksheet.print.MatrixBuilder;
import stiff.worksheet.print.Printer;
import stiff.worksheet.print.Wording;

/**
 * The problem and its model, then an empty place for each quantity. Whatever is not an empty place comes from the blank
 * sheet, so the page shows no answer.
 */
public final class PracticeSheet {
    private static final Inline ROOM = new Inline.Gap(7);

    private final Solution solution;
    private final SheetOptions options;
    private final Notation notation;
    private final Exercises asked;
    private int exercises;

    private PracticeSheet(Solution solution, SheetOptions options) {
        this.solution = solution;
        this.options = options.withKind(SheetKind.BLANK).withGiven(Set.of());
        this.notation = options.notationFor(solution.problem());
        this.asked = new Exercises(solution, notation);
    }

    /** Whether a structure is small enough to be worked by hand. */
    public static boolean suits(Solution solution) {
        return !solution.coordinates().large();
    }

    /** Each exercise is a section whose id starts with "exercise-". */
    public static Sheet of(Solution solution, SheetOptions options) {
        return new PracticeSheet(solution, options).sheet();
    }

    private Sheet sheet() {
        Sheet blank = Composer.compose(solution, options);
        List<Block> steps = new ArrayList<>();
        for (Block block : blank.blocks()) {
            if (block instanceof Block.Section section) {
                Step step = Step.withId(section.id()).orElseThrow();
                if (step.compareTo(Step.REACTIONS) <= 0) {
                    steps.add(new Block.Section(
                            section.id(), section.number(), section.title(), step(step, section.blocks())));
                }
            }
        }
        return new Sheet(blank.title(), blank.subtitle().replaceFirst("^[^·]*", "Practice "), steps);
    }

    private List<Block> step(Step step, List<Block> told) {
        if (step == Step.PROBLEM || step == Step.MODEL) {
            return told;
        }
        List<Quantity> own = new ArrayList<>(asked.in(step));
        if (own.isEmpty()) {
            return List.of(new Block.Paragraph(Wording.of(
                    step == Step.FIXED_END
                            ? "No member has fixed-end forces, so there is nothing to fill in here."
                            : "This problem has nothing to fill in here.")));
        }
        List<Block> blocks = new ArrayList<>(opening(step, told));
        for (Element element : solution.elements()) {
            List<Quantity> members = own.stream()
                    .filter(quantity -> quantity.id().equals(element.id(Ids.part(quantity.id()))))
                    .toList();
            own.removeAll(members);
            if (!members.isEmpty()) {
                blocks.add(member(step, element, members));
            }
        }
        if (!own.isEmpty()) {
            blocks.add(exercises(own));
        }
        return blocks;
    }

    /** What the blank sheet says before its first working. */
    private static List<Block> opening(Step step, List<Block> told) {
        return switch (step) {
            case MEMBERS ->
                List.of(
                        told.get(0),
                        new Block.Fold(
                                Wording.of("The matrices in symbols"),
                                told.stream()
                                        .skip(1)
                                        .takeWhile(block -> !(block instanceof Block.Section))
                                        .toList()));
            // Some notations reach the reactions in two stages, of which only the last is asked for.
            case REACTIONS ->
                List.of(
                        new Block.Paragraph(
                                Wording.of(
                                        "Give the whole force or moment that a support exerts on the structure at each restrained coordinate. Remember the fixed-end forces, and any load on the support itself.")));
            default ->
                told.stream()
                        .takeWhile(Block.Paragraph.class::isInstance)
                        .limit(step == Step.FIXED_END ? 2 : 1)
                        .toList();
        };
    }

    /** The choices in the working that a student could not guess, and would be marked wrong for making otherwise. */
    private String conventions(Step step, Element element) {
        Member member = element.member();
        StringBuilder words = new StringBuilder();
        if (solution.aligned(element)) {
            words.append(" Its axes are the global ones, so there is nothing to transform.");
        }
        if (element.form() == Element.Form.BEAM
                && member.to().x() < member.from().x()) {
            words.append(" It runs from right to left, but its forces and movements are still positive upwards.");
        }
        for (End end : End.values()) {
            String node = member.node(end).name();
            if (end == member.propped() && step != Step.MEMBERS) {
                words.append(" Its fixed-end forces are those of a propped cantilever, pinned at node " + node + ".");
            } else if (member.pinned(end) && element.form() != Element.Form.BAR) {
                words.append(" Its end at node " + node + " is released, and carries no moment.");
            }
        }
        return words.toString();
    }

    private Block member(Step step, Element element, List<Quantity> quantities) {
        Member member = element.member();
        Block about = new Block.Paragraph(Wording.of(
                "From node {} to node {}.{}", member.from().name(), member.to().name(), conventions(step, element)));
        String id = step.id() + "-" + (solution.structure().members().indexOf(member) + 1);
        return new Block.Section(id, "", Wording.of("Member {}", member.name()), List.of(about, exercises(quantities)));
    }

    private Block exercises(List<Quantity> quantities) {
        List<Block> scalars =
                quantities.stream().filter(Quantity::isScalar).map(this::scalar).toList();
        List<Block> row = new ArrayList<>();
        if (!scalars.isEmpty()) {
            row.add(exercise("geometry and stiffness terms", scalars));
        }
        quantities.stream()
                .filter(quantity -> !quantity.isScalar())
                .forEach(quantity ->
                        row.add(exercise(notation.describe(Ids.part(quantity.id())), List.of(matrix(quantity)))));
        return new Block.Row(row);
    }

    private Block exercise(String name, List<Block> blocks) {
        return new Block.Section("exercise-" + ++exercises, "", Wording.text(Wording.capitalised(name)), blocks);
    }

    private Block scalar(Quantity quantity) {
        List<Inline> unit = new Printer(solution.problem().units(), options.numbers())
                .unit(quantity.dimension(0, 0), quantity.factor());
        return notation.equation()
                .add(notation.symbol(quantity.id()))
                .result(quantity.id(), Wording.of("{} {}", ROOM, unit))
                .build();
    }

    private Block matrix(Quantity quantity) {
        Table table = quantity.table();
        MatrixBuilder empty = new MatrixBuilder(
                notation.describe(quantity.id()), table.rows(), table.columns(), (row, column) -> List.of(ROOM));
        return notation.equation("{} =", notation.symbol(quantity.id()))
                .add(empty.id(quantity.id()).factor(quantity.factor(), 0))
                .build();
    }
}
