package stiff.render.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import stiff.render.paging.Area;
import stiff.render.paging.Flow;
import stiff.render.paging.RowFitter;
import stiff.render.paging.Table;
import stiff.render.paging.TableFitter;
import stiff.worksheet.block.Block;

/**
 * Divides the content of a tall box among several boxes, each of which a page can hold. A box that no page can hold
 * starts wherever it falls, and may leave its heading behind.
 */
final class BoxParts {
    // About the height of a paragraph, and of the space round a table, in points.
    private static final double SMALL_BLOCK = 30;

    private BoxParts() {}

    static List<List<Block>> of(List<Block> content, Area area) {
        List<Block> blocks =
                content.stream().flatMap(block -> shelves(block, area)).toList();
        if (height(blocks, area) <= area.tallest()) {
            return List.of(content);
        }
        // Parts of half a page leave less of each page empty.
        List<List<Block>> parts = new ArrayList<>();
        int partStart = 0;
        int groupStart = 0;
        for (int i = 0; i < blocks.size(); i++) {
            boolean leads = blocks.get(i) instanceof Block.Paragraph && i + 1 < blocks.size();
            if (!leads && !Flow.leadsOn(blocks, i)) {
                if (groupStart > partStart && height(blocks.subList(partStart, i + 1), area) > area.height() / 2) {
                    parts.add(blocks.subList(partStart, groupStart));
                    partStart = groupStart;
                }
                groupStart = i + 1;
            }
        }
        parts.add(blocks.subList(partStart, blocks.size()));
        return parts;
    }

    /** A row of tables may be divided between its shelves. */
    private static Stream<Block> shelves(Block block, Area area) {
        if (block instanceof Block.Row row && row.blocks().stream().allMatch(Block.Grid.class::isInstance)) {
            return new RowFitter(PdfRuler.INSTANCE, area)
                    .fit(row).stream()
                            .map(shelf -> new Block.Row(
                                    shelf.stream().map(RowFitter.Slot::block).toList()));
        }
        return Stream.of(block);
    }

    private static double height(List<Block> blocks, Area area) {
        double height = SMALL_BLOCK * blocks.size();
        for (Block block : blocks) {
            if (block instanceof Block.Grid grid) {
                height += new TableFitter(PdfRuler.INSTANCE, area)
                        .natural(Table.of(grid, content -> ""))
                        .height();
            } else if (block instanceof Block.Row row) {
                height += row.blocks().stream()
                        .mapToDouble(part -> height(List.of(part), area) - SMALL_BLOCK)
                        .max()
                        .orElse(0);
            }
        }
        return height;
    }
}
