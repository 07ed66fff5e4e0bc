package stiff.worksheet.print;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;

/** Tables of bounded length. */
public final class Grids {
    public static final int MOST_ROWS = 200;
    public static final List<Inline> NOTHING = Wording.of("–");

    private Grids() {}

    /** A row for each item, and a line that says so if there are too many to list. */
    public static <T> List<Block> of(
            List<List<Inline>> header, int textColumns, List<T> items, Function<T, List<List<Inline>>> row) {
        Block grid =
                new Block.Grid(header, items.stream().limit(MOST_ROWS).map(row).toList(), textColumns);
        return items.size() <= MOST_ROWS
                ? List.of(grid)
                : List.of(
                        grid,
                        new Block.Paragraph(
                                Wording.of("This table stops after {} of its {} rows.", MOST_ROWS, items.size())));
    }

    /** Headings, each read as a sentence. The list can be added to. */
    public static List<List<Inline>> header(String... headings) {
        return Stream.of(headings).map(Wording::of).collect(Collectors.toCollection(ArrayList::new));
    }

    /** Cells of plain text, such as names. The list can be added to. */
    public static List<List<Inline>> cells(String... texts) {
        return Stream.of(texts).map(Wording::text).collect(Collectors.toCollection(ArrayList::new));
    }

    /** A heading that is read as a sentence, with its unit. */
    public static List<Inline> heading(String name, List<Inline> unit) {
        return Wording.of(name + " ({})", unit);
    }
}
