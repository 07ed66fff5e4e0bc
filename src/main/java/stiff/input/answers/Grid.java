package stiff.input.answers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import stiff.input.YamlNode;
import stiff.trace.Labels;

/** The cells written for one quantity, and the code numbers that were given for them or are found round them. */
final class Grid {
    private final YamlNode node;
    private final Labels rowLabels;
    private final Labels columnLabels;
    private List<List<Written.Cell>> rows;
    private List<String> rowCodes;
    private List<String> columnCodes;

    Grid(Written written, Labels rowLabels, Labels columnLabels) {
        this.node = written.node();
        this.rowLabels = rowLabels;
        this.columnLabels = columnLabels;
        this.rows = written.rows();
        this.rowCodes = written.rowCodes();
        this.columnCodes = written.columnCodes();
    }

    List<List<Written.Cell>> rows() {
        return rows;
    }

    /** Empty where the rows are in the quantity's own order. Likewise {@link #columnCodes()}. */
    List<String> rowCodes() {
        return rowCodes;
    }

    List<String> columnCodes() {
        return columnCodes;
    }

    boolean isHeadedByCodes() {
        return areCodes(heading(), columnLabels);
    }

    void remove(IdleRotations idle) {
        rows = idle.removeFrom(rows).stream().map(idle::removeFrom).toList();
    }

    /** Breaks the only row into rows of this width. */
    void wrap(int width) {
        List<Written.Cell> all = rows.get(0);
        rows = IntStream.range(0, all.size() / width)
                .mapToObj(i -> all.subList(i * width, (i + 1) * width))
                .toList();
    }

    /** Takes off the code numbers beside a column vector or above a row vector. */
    void takeVectorLabels() {
        if (rowCodes.isEmpty() && rows.stream().allMatch(row -> row.size() == 2) && rows.size() > 1) {
            takeRowLabels();
        }
        if (rowCodes.isEmpty()
                && rows.size() == 2
                && rows.get(0).size() == rows.get(1).size()
                && rows.get(0).size() * 2 != rowLabels.size()
                && areCodes(rows.get(0), rowLabels)) {
            rowCodes = codes(rows.get(0));
            rows = rows.subList(1, 2);
        }
    }

    /** Takes off a heading of code numbers and a column of them, where the matrix is too large with them. */
    void takeLabels() {
        int width = rows.get(rows.size() - 1).size();
        List<Written.Cell> heading = heading();
        boolean extraRow = rows.size() > rowLabels.size() || (heading.size() == width - 1 && rows.size() == width);
        if (rows.size() > 1 && extraRow && areCodes(heading, columnLabels)) {
            columnCodes = codes(heading);
            rows = rows.subList(1, rows.size());
        }
        int wanted = columnCodes.isEmpty() ? columnLabels.size() : columnCodes.size();
        if (rows.stream().allMatch(row -> row.size() == wanted + 1)) {
            takeRowLabels();
        }
        if (rowLabels.equals(columnLabels) && rowCodes.isEmpty()) {
            rowCodes = columnCodes;
        } else if (rowLabels.equals(columnLabels) && columnCodes.isEmpty() && rowCodes.size() == wanted) {
            columnCodes = rowCodes;
        }
    }

    /** Spreadsheets label a row on its left, textbooks on its right. */
    private void takeRowLabels() {
        int last = rows.get(0).size() - 1;
        for (int side : List.of(0, last)) {
            List<Written.Cell> labels = rows.stream().map(row -> row.get(side)).toList();
            if (areCodes(labels, rowLabels)) {
                rowCodes = codes(labels);
                rows = rows.stream()
                        .map(row -> side == 0 ? row.subList(1, last + 1) : row.subList(0, last))
                        .toList();
                return;
            }
        }
    }

    /** Makes one triangle of a matrix square, with blanks for the other. */
    void fillTriangle() {
        int size = rows.size();
        boolean upper = hasLengths(size, i -> size - i);
        if (upper || hasLengths(size, i -> i + 1)) {
            rows = rows.stream()
                    .map(row -> {
                        List<Written.Cell> full = new ArrayList<>(row);
                        full.addAll(
                                upper ? 0 : row.size(),
                                Collections.nCopies(size - row.size(), new Written.Cell("", node)));
                        return List.copyOf(full);
                    })
                    .toList();
        }
    }

    private List<Written.Cell> heading() {
        return rows.get(0).stream().filter(cell -> !cell.isBlank()).toList();
    }

    boolean hasLengths(int count, IntUnaryOperator length) {
        return rows.size() == count
                && IntStream.range(0, count).allMatch(i -> rows.get(i).size() == length.applyAsInt(i));
    }

    String shape() {
        var lengths = rows.stream().mapToInt(List::size).summaryStatistics();
        return lengths.getMin() == lengths.getMax()
                ? rows.size() + " x " + lengths.getMax()
                : rows.size() + " rows of " + lengths.getMin() + " to " + lengths.getMax() + " entries";
    }

    /** Points to the row whose length is wrong, where only one is. */
    String oddRow(int wanted) {
        int[] odd = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).size() != wanted)
                .toArray();
        return odd.length == 1 && rows.size() > 1
                ? " Row " + (odd[0] + 1) + " from the top has "
                        + entries(rows.get(odd[0]).size()) + "."
                : "";
    }

    static String entries(int count) {
        return count + (count == 1 ? " entry" : " entries");
    }

    private static boolean areCodes(List<Written.Cell> cells, Labels labels) {
        List<String> codes = codes(cells);
        return !codes.isEmpty()
                && new HashSet<>(codes).size() == codes.size()
                && codes.stream().allMatch(code -> indexOf(code, labels) >= 0);
    }

    private static List<String> codes(List<Written.Cell> cells) {
        return cells.stream().map(cell -> Written.code(cell.text())).toList();
    }

    /** A code may be typed with its symbol, and a local one without its prime. */
    static int indexOf(String code, Labels labels) {
        String bare = labels.indexOf(code) >= 0 ? code : Written.withoutSymbol(code);
        return Math.max(labels.indexOf(bare), labels.indexOf(bare + "'"));
    }
}
