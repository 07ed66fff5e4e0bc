package stiff.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import stiff.figure.DiagramKind;
import stiff.figure.Figures;
import stiff.solver.Coordinate;
import stiff.trace.Ids;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.given.Sections;
import stiff.worksheet.print.Boxes;
import stiff.worksheet.print.Grids;
import stiff.worksheet.print.Wording;

/** What a marker checks: the sections, the numbering, the reduced equations, the answers and the drawings. */
record MarkersKey(Telling telling) {
    List<Block> blocks() {
        AnswersStep answers = new AnswersStep(telling);
        Sections sections = new Sections(telling.solution().problem(), telling.printer());
        List<Block> blocks = new ArrayList<>(sections.isOnlyTheSymbol() ? List.of() : sections.summary());
        blocks.addAll(checkpoints());
        blocks.addAll(new Extremes(telling).blocks());
        blocks.addAll(Grids.beside(answers.tables()));
        List<Block> drawings = Stream.concat(
                        Stream.of(Figures.smallStructure(telling.solution().problem(), telling.numbers())),
                        DiagramKind.of(telling.structure().type()).stream()
                                .map(kind -> Figures.smallDiagram(telling.solution(), kind, telling.numbers())))
                .<Block>map(drawing -> new Block.Figure(drawing, List.of()))
                .toList();
        int alone = drawings.size() % 2;
        blocks.addAll(drawings.subList(0, alone));
        for (int i = alone; i < drawings.size(); i += 2) {
            blocks.add(Boxes.row(drawings.subList(i, i + 2)));
        }
        blocks.addAll(answers.remarks(true));
        return blocks;
    }

    private List<Block> checkpoints() {
        Notation notation = telling.notation();
        if (telling.large()) {
            return List.of(notation.paragraph("The structure is too large for its matrices to be printed."));
        }
        if (telling.table(Ids.DU).isEmpty()) {
            return List.of(notation.paragraph("There are no unknown displacements."));
        }
        List<List<Inline>> unknowns = telling.solution().coordinates().with(Coordinate.Status.FREE).stream()
                .map(coordinate -> Wording.of(
                        "{} {}", notation.entry(Ids.D, coordinate.label()), SolveStep.meaning(coordinate, notation)))
                .toList();
        return List.of(
                notation.paragraph("**Unknowns:** {}.", Wording.joined(unknowns, "; ")),
                Boxes.row(Stream.of(Ids.K11, Ids.QNET, Ids.QRHS, Ids.DU)
                        .filter(telling::has)
                        .map(telling::definition)
                        .toList()));
    }
}
