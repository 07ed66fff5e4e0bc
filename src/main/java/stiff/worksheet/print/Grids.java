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

    private static final int MOST_IN_ONE_PART = 40;
    // Two such parts, one over the other, fit a page.
    private static final int PART = 20;

    private Grids() {}

    /** A row for each item, and a line that says so if there are too many to list. */
    public static <T> List<Block> of(
            List<List<Inline>> header, int textColumns, List<T> items, Function<T, List<List<Inline>>> row) {
        return counted(
                new Block.Grid(header, items.stream().limit(MOST_ROWS).map(row).toList(), textColumns), items.size());
    }

    /** The same for a narrow table, which is set in parts side by side if it is long. Pairs of rows stay together. */
    public static <T> List<Block> narrow(
            List<List<Inline>> header, int textColumns, List<T> items, Function<T, List<List<Inline>>> row) {
        if (!isLong(items)) {
            return of(header, textColumns, items, row);
        }
        List<List<List<Inline>>> rows = items.stream().limit(MOST_ROWS).map(row).toList();
        // An even number of parts fills its shelves, two abreast.
        int count = 2 * roundedUp(rows.size(), 2 * PART);
        int pairs = roundedUp(rows.size(), 2);
        List<Block> parts = new ArrayList<>();
        for (int part = 0; part < count; part++) {
            int from = 2 * roundedUp(part * pairs, count);
            int to = Math.min(2 * roundedUp((part + 1) * pairs, count), rows.size());
            parts.add(new Block.Grid(header, rows.subList(from, to), textColumns));
        }
        return counted(new Block.Row(parts), items.size());
    }

    /** Whether a row for each item would about fill a page. */
    public static boolean isLong(List<?> items) {
        return items.size() > MOST_IN_ONE_PART;
    }

    /** Tables side by side, unless any is long. */
    public static List<Block> beside(List<Block> tables) {
        return tables.stream().allMatch(Block.Grid.class::isInstance) ? List.of(Boxes.row(tables)) : tables;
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

    private static List<Block> counted(Block table, int rows) {
        return rows <= MOST_ROWS
                ? List.of(table)
                : List.of(
                        table,
                        new Block.Paragraph(Wording.of("This table stops after {} of its {} rows.", MOST_ROWS, rows)));
    }

    private static int roundedUp(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
