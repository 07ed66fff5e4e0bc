package stiff.worksheet.print;

import java.util.List;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;

/** Notes, warnings, and blocks side by side. */
public final class Boxes {

    private Boxes() {}

    public static Block note(List<Inline> content) {
        return new Block.Box(Block.Tone.NOTE, List.of(new Block.Paragraph(content)));
    }

    public static Block warning(List<Inline> content) {
        return new Block.Box(Block.Tone.WARNING, List.of(new Block.Paragraph(content)));
    }

    /** Blocks side by side; one block needs no row. */
    public static Block row(List<Block> blocks) {
        return blocks.size() == 1 ? blocks.get(0) : new Block.Row(blocks);
    }

    public static Block row(Block... blocks) {
        return row(List.of(blocks));
    }
}
