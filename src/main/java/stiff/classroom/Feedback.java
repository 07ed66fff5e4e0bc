package stiff.classroom;

import java.util.ArrayList;
import java.util.List;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Document;
import stiff.worksheet.block.Sheet;
import stiff.worksheet.print.Boxes;
import stiff.worksheet.print.Wording;

/** One student's page: their marks, then the checker's report on each problem. */
final class Feedback {
    private Feedback() {}

    static Document of(Assignment assignment, List<Mark> marks, Weights weights, List<Sheet> reports) {
        List<List<String>> rows = new ArrayList<>();
        marks.forEach(mark -> rows.add(List.of(
                mark.variant().exercise().slug(),
                mark.text(),
                Mark.print(weights.marksFor(mark.variant().exercise())))));
        if (marks.size() > 1) {
            rows.add(List.of("Total", MarksTable.total(marks), MarksTable.outOf(assignment, weights)));
        }
        List<Block> blocks = new ArrayList<>(List.of(PlainBlocks.grid(List.of("Problem", "Mark", "Out of"), rows, 1)));
        blocks.add(PlainBlocks.paragraph(
                "A quantity that was left empty earns nothing. One that follows from an earlier mistake of yours earns "
                        + Mark.print(100 * weights.carried()) + " % of its marks."));
        marks.stream()
                .filter(mark -> !mark.notice().isEmpty())
                .map(Feedback::notice)
                .forEach(blocks::add);
        String heading = marks.get(0).variant().student().heading();
        List<Sheet> sheets = new ArrayList<>(List.of(new Sheet("Your marks", heading, blocks)));
        sheets.addAll(reports);
        return new Document(assignment.title() + ": feedback for " + heading, "", sheets, true);
    }

    private static Block notice(Mark mark) {
        String state = mark.marked() ? " has been marked in part. " : " has not been marked. ";
        return Boxes.warning(Wording.text(mark.variant().exercise().slug() + state + mark.notice()));
    }
}
