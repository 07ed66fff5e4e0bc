package stiff.classroom;

import java.util.List;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.print.Wording;

/** Blocks whose content is plain text, which may be a user's. */
final class PlainBlocks {
    private PlainBlocks() {}

    static Block paragraph(String text) {
        return new Block.Paragraph(Wording.text(text));
    }

    static Block section(String id, String title, Block... blocks) {
        return new Block.Section(id, "", Wording.text(title), List.of(blocks));
    }

    static Block grid(List<String> header, List<List<String>> rows, int textColumns) {
        return new Block.Grid(
                cells(header), rows.stream().map(PlainBlocks::cells).toList(), textColumns);
    }

    private static List<List<Inline>> cells(List<String> texts) {
        return texts.stream().map(Wording::text).toList();
    }
}
