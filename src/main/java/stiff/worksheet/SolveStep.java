package stiff.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import stiff.model.Axis;
import stiff.model.End;
import stiff.model.Member;
import stiff.solver.Coordinate;
import stiff.solver.Element;
import stiff.trace.Ids;
import stiff.trace.Labels;
import stiff.trace.Quantity;
import stiff.trace.Step;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.print.Addend;
import stiff.worksheet.print.Boxes;
import stiff.worksheet.print.EquationBuilder;
import stiff.worksheet.print.Grids;
import stiff.worksheet.print.Printer;
import stiff.worksheet.print.Wording;

/** Step 7: the equations written out, their elimination, and the displacements. */
final class SolveStep {
    private static final int MOST_UNFOLDED = 12;

    private final Telling telling;
    private final Notation notation;
    private final Quantity solved;
    private final Labels free;
    private final Printer printer;
    private final List<Block> blocks = new ArrayList<>();

    SolveStep(Telling telling) {
        this.telling = telling;
        this.notation = telling.notation();
        this.solved = telling.quantity(Ids.DU);
        this.free = solved.table().rows();
        this.printer = telling.printer(Step.SOLVE);
    }

    List<Block> blocks() {
        if (telling.large()) {
            return List.of(notation.paragraph(
                    "The equations are solved by elimination, in an order that keeps the matrix sparse. The"
                            + " displacements are in {}.",
                    Telling.link(Step.ANSWERS)));
        }
        if (free.size() == 0) {
            blocks.add(notation.paragraph("Every displacement is already known, so we go straight on to the forces."));
            blocks.add(telling.definition(Ids.DU));
        } else {
            equations();
            if (free.size() > 1 && !telling.hides(Step.SOLVE, Step.PARTITION)) {
                blocks.addAll(new EliminationFold(telling).blocks());
            }
            displacements();
        }
        if (!telling.solution().ties().isEmpty()) {
            blocks.add(notation.paragraph(
                    "The tied coordinates follow from the relations of {}. All the displacements are then",
                    Telling.link(Step.MODEL)));
            blocks.add(telling.definition(Ids.D));
        }
        return blocks;
    }

    private void equations() {
        blocks.add(
                notation.paragraph(
                        free.size() == 1
                                ? "There is one equation, for the one unknown."
                                : "Each row is one equation of equilibrium, and there are as many as there are unknowns. We solve them together."));
        List<Block> rows =
                IntStream.range(0, free.size()).mapToObj(this::equation).toList();
        if (free.size() <= MOST_UNFOLDED) {
            blocks.addAll(rows);
        } else if (!telling.hides(Step.PARTITION)) {
            blocks.add(new Block.Fold(Wording.of("The {} equations written out", free.size()), rows));
        }
    }

    private Block equation(int row) {
        Printer figures = telling.printer(Step.PARTITION);
        Quantity stiffness = telling.quantity(Ids.K11);
        List<List<Inline>> terms = new ArrayList<>();
        if (figures.hidden()) {
            free.list()
                    .forEach(label -> terms.add(Wording.of(
                            "{}{} {}", terms.isEmpty() ? "" : "+ ", figures.number(0), notation.entry(Ids.D, label))));
        } else {
            terms.addAll(Addend.signed(
                    IntStream.range(0, free.size())
                            .mapToObj(column -> new Addend(
                                    stiffness.table().get(row, column), notation.entry(Ids.D, free.get(column))))
                            .toList(),
                    figures));
        }
        if (stiffness.factor().present()) {
            terms.set(0, Wording.of("$" + stiffness.factor().printedSymbol() + "$ ({}", terms.get(0)));
            terms.set(terms.size() - 1, Wording.of("{})", terms.get(terms.size() - 1)));
        }
        EquationBuilder equation = notation.equation("Row {}:", free.get(row).printed());
        terms.forEach(equation::add);
        return equation.result(List.of(
                        figures.number(telling.table(telling.rightSide()).get(row))))
                .build();
    }

    private void displacements() {
        List<Coordinate> coordinates = telling.solution().coordinates().with(Coordinate.Status.FREE);
        List<Block> side = new ArrayList<>(List.of(telling.definition(Ids.DU)));
        side.addAll(Grids.of(
                Grids.header("Unknown", "What it is", "Value"),
                2,
                coordinates,
                coordinate -> List.of(
                        notation.entry(Ids.D, coordinate.label()),
                        meaning(coordinate, notation),
                        printer.amount(
                                solved.table().at(coordinate.label().code()),
                                coordinate.axis().displacement(),
                                solved.factor()))));
        blocks.add(Boxes.row(side));
        for (Element element : telling.selection().elements()) {
            End end = element.member().propped();
            int index = end == null ? -1 : element.globalSlots().indexOf(end.slot(Axis.RZ));
            if (index >= 0) {
                blocks.add(Boxes.note(notation.say(
                        "{} is not the true rotation. Member {} was taken as propped there, so it leaves out the turn"
                                + " that the member’s own load causes; {} adds it.",
                        notation.entry(Ids.D, element.globalLabels().get(index)),
                        element.member().name(),
                        Telling.link(Step.BACK_SUBSTITUTION))));
            }
        }
    }

    static List<Inline> meaning(Coordinate coordinate, Notation notation) {
        String node = coordinate.node().name();
        Member member = coordinate.freedom().member();
        if (member != null) {
            return Wording.of("rotation of member {} at node {}", member.name(), node);
        }
        return coordinate.axis() == Axis.RZ
                ? Wording.of("rotation of node {}", node)
                : Wording.of(
                        "movement of node {} along {}",
                        node,
                        notation.axes()
                                .global(coordinate.axis(), coordinate.label().starred()));
    }
}
