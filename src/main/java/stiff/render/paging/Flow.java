package stiff.render.paging;

import java.util.List;
import stiff.render.Inlines;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Matrix;
import stiff.worksheet.block.Piece;

/** What both kinds of printed page do with a run of blocks. */
public final class Flow {
    private static final int ONE_LINE = 110;
    private static final int RUNNING_TITLE = 70;

    private Flow() {}

    /** Whether a block introduces the next one, or is the first half of its equation, and so must share its page. */
    public static boolean leadsOn(List<Block> blocks, int index) {
        if (index + 1 < blocks.size() && continuesEquation(blocks.get(index), blocks.get(index + 1))) {
            return true;
        }
        if (index + 1 == blocks.size() || !(blocks.get(index) instanceof Block.Paragraph paragraph)) {
            return false;
        }
        Block next = blocks.get(index + 1);
        String text = Inlines.plain(paragraph.content()).strip();
        return !(next instanceof Block.Paragraph || next instanceof Block.Section)
                && (index == 0 || text.endsWith(":") || text.length() < ONE_LINE);
    }

    /** The second half starts with an equals sign, or repeats the left-hand side of a formula in symbols. */
    private static boolean continuesEquation(Block block, Block next) {
        String start = opening(next);
        boolean inSymbols = block instanceof Block.Equation equation
                && equation.pieces().stream().noneMatch(Matrix.class::isInstance);
        return start.startsWith("=")
                || (inSymbols && !start.isEmpty() && opening(block).startsWith(start + " ="));
    }

    private static String opening(Block block) {
        return block instanceof Block.Equation equation
                        && !equation.pieces().isEmpty()
                        && equation.pieces().get(0) instanceof Piece.Phrase phrase
                ? Inlines.plain(phrase.content()).strip()
                : "";
    }

    /** A title, cut short enough for the head of a page. */
    public static String runningTitle(String title, Ruler ruler, Area area) {
        String kept = title;
        for (int length = RUNNING_TITLE; length > 0 && ruler.width(kept) > 0.75 * area.width(); length -= 5) {
            int end = title.offsetByCodePoints(0, Math.min(length, title.codePointCount(0, title.length())));
            kept = title.substring(0, end).stripTrailing() + "…";
        }
        return kept;
    }
}
