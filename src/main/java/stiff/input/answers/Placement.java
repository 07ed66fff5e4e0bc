package stiff.input.answers;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stiff.input.Report;
import stiff.input.Words;
import stiff.solver.Solution;
import stiff.trace.Label;
import stiff.trace.Labels;
import stiff.trace.Quantity;

/** Works out which cell of a quantity each written figure is. */
final class Placement {
    private final Written written;
    private final Quantity quantity;
    private final Report report;
    private final FigureReader figures;
    private final IdleRotations idle;
    private final Labels rowLabels;
    private final Labels columnLabels;
    private final SortedMap<Integer, Answer.Entry> entries = new TreeMap<>();
    private final Grid grid;

    Placement(Written written, Quantity quantity, Solution solution, Report report) {
        this.written = written;
        this.quantity = quantity;
        this.report = report;
        this.figures = new FigureReader(written, quantity, solution, report);
        this.idle = IdleRotations.of(quantity, solution);
        this.rowLabels = quantity.table().rows();
        this.columnLabels = quantity.table().columns();
        this.grid = new Grid(written, rowLabels, columnLabels);
    }

    Answer place() {
        if (quantity.table().isEmpty()) {
            error("has no entries in this problem.", "Remove it.");
        } else if (quantity.isScalar()) {
            scalar();
        } else if (quantity.isVector()) {
            vector();
        } else {
            matrix();
        }
        return new Answer(quantity, List.copyOf(entries.values()));
    }

    private void scalar() {
        List<Written.Cell> cells = written.cells().toList();
        if (cells.size() == 1) {
            put(0, 0, cells.get(0));
        } else if (written.node().isScalar()) {
            // It was split at a space or a comma, which the reader of values can explain better.
            put(0, 0, new Written.Cell(written.node().text().strip(), written.node()));
        } else {
            error("is a single number, but " + cells.size() + " are given.", "Give one.");
        }
    }

    private void vector() {
        grid.takeVectorLabels();
        List<Written.Cell> given = grid.rows().stream().flatMap(List::stream).toList();
        boolean padded = grid.rowCodes().isEmpty() && idle.areIn(given);
        if (padded) {
            requireZero(idle.pickFrom(given));
        }
        List<Written.Cell> cells = padded ? idle.removeFrom(given) : given;
        List<Integer> rows = positions(grid.rowCodes(), rowLabels, "row");
        boolean line = grid.rows().size() == 1 || grid.rows().size() == given.size() || written.pasted();
        if (!written.keyed().isEmpty()) {
            error("is a vector, so each entry has one code number.", "Write it as in {1: 0.013, 2: -0.002}.");
        } else if (!line || cells.size() != rows.size()) {
            error(
                    "has " + (line ? Grid.entries(cells.size()) : grid.shape()) + ", but "
                            + (grid.rowCodes().isEmpty() ? "it should have " : "its codes call for ")
                            + Grid.entries(rows.size())
                            + " (" + rows.size() + " x 1).",
                    "Its rows are " + listed(rowLabels) + ". To give only some, name them, as in {"
                            + rowLabels.get(0).code() + ": 1.5}." + decimalCommas(cells, rows.size()));
        } else {
            IntStream.range(0, cells.size()).forEach(i -> put(rows.get(i), 0, cells.get(i)));
        }
    }

    private void matrix() {
        for (Written.Keyed keyed : written.keyed()) {
            put(
                    position(keyed.row(), rowLabels, "row"),
                    position(keyed.column(), columnLabels, "column"),
                    keyed.cell());
        }
        if (grid.rows().isEmpty()) {
            return;
        }
        if (grid.rowCodes().isEmpty() && grid.columnCodes().isEmpty()) {
            takeIdleRotations();
            grid.takeLabels();
        }
        List<Integer> rows = positions(grid.rowCodes(), rowLabels, "row");
        List<Integer> columns = columns();
        if (grid.rows().size() == 1
                && grid.rows().get(0).size() == rows.size() * columns.size()
                && (written.pasted() || columns.size() == 1)) {
            grid.wrap(columns.size());
        }
        boolean triangular = Answer.isSymmetric(quantity) && rows.equals(columns);
        boolean upper = triangular && grid.hasLengths(rows.size(), i -> columns.size() - i);
        if (!upper
                && !grid.hasLengths(rows.size(), i -> columns.size())
                && !(triangular && grid.hasLengths(rows.size(), i -> i + 1))) {
            error(
                    "is " + grid.shape() + ", but "
                            + (grid.rowCodes().isEmpty() ? "it should be " : "its codes call for ") + rows.size()
                            + " x " + columns.size() + "." + grid.oddRow(columns.size()),
                    "Its rows are " + listed(rowLabels)
                            + (rowLabels.equals(columnLabels) ? "" : " and its columns " + listed(columnLabels))
                            + ". To give only some, list them under codes, with the figures under values.");
            return;
        }
        for (int i = 0; i < grid.rows().size(); i++) {
            for (int j = 0; j < grid.rows().get(i).size(); j++) {
                put(
                        rows.get(i),
                        columns.get(upper ? i + j : j),
                        grid.rows().get(i).get(j));
            }
        }
    }

    /** YAML reads [43,32, -184,7] as four numbers. */
    private static String decimalCommas(List<Written.Cell> cells, int wanted) {
        return cells.size() > wanted
                        && cells.stream().allMatch(cell -> cell.text().matches("[-−]?[0-9]+"))
                ? " A comma parts two entries, so write decimals with a point."
                : "";
    }

    /** A heading and a column of code numbers make a matrix as large as the textbook's, and are left for later. */
    private void takeIdleRotations() {
        if (idle.areIn(grid.rows()) && Answer.isSymmetric(quantity)) {
            grid.fillTriangle();
        }
        if (idle.areIn(grid.rows()) && grid.rows().stream().allMatch(idle::areIn) && !grid.isHeadedByCodes()) {
            requireZero(Stream.concat(
                    idle.pickFrom(grid.rows()).flatMap(List::stream),
                    grid.rows().stream().flatMap(idle::pickFrom)));
            grid.remove(idle);
        }
    }

    private void requireZero(Stream<Written.Cell> idleCells) {
        if (!idleCells.allMatch(IdleRotations::isZero)) {
            error(
                    "has a figure for the rotation of a released end, which carries no moment and has no code number.",
                    "Work this member with its condensed matrix (3EI/L terms) and fixed-end forces, whose rows are "
                            + listed(rowLabels) + ".");
        }
    }

    private List<Integer> columns() {
        boolean square = rowLabels.equals(columnLabels);
        if (square
                && grid.columnCodes().isEmpty()
                && grid.rows().get(0).size() == grid.rowCodes().size()
                && grid.rowCodes().size() < columnLabels.size()) {
            return positions(grid.rowCodes(), columnLabels, "column");
        }
        return positions(grid.columnCodes(), columnLabels, "column");
    }

    private List<Integer> positions(List<String> codes, Labels labels, String side) {
        // One list of codes cannot name both sides of T or K12: it is taken for the side whose codes it has.
        Labels other = side.equals("row") ? columnLabels : rowLabels;
        boolean shared =
                !rowLabels.equals(columnLabels) && grid.rowCodes().equals(grid.columnCodes()) && !quantity.isVector();
        List<String> own = codes;
        if (shared && codes.stream().allMatch(code -> has(other, code) || has(labels, code))) {
            own = codes.stream().filter(code -> has(labels, code)).toList();
        }
        if (own.isEmpty()) {
            return IntStream.range(0, labels.size()).boxed().toList();
        }
        return own.stream().map(code -> position(code, labels, side)).toList();
    }

    private static boolean has(Labels labels, String code) {
        return labels.indexOf(code) >= 0 || labels.indexOf(Written.withoutSymbol(code)) >= 0;
    }

    private int position(String code, Labels labels, String side) {
        int index = Grid.indexOf(code, labels);
        if (index < 0) {
            error("has no " + side + " " + Words.quote(code) + ".", "Its " + side + "s are " + listed(labels) + ".");
        }
        return index;
    }

    private void put(int row, int column, Written.Cell cell) {
        if (row < 0 || column < 0 || cell.isBlank()) {
            return;
        }
        figures.read(cell, row, column).ifPresent(figure -> {
            if (entries.put(row * columnLabels.size() + column, new Answer.Entry(row, column, figure)) != null) {
                error("has a code number twice.", "Give each row and column once.");
            }
        });
    }

    private static String listed(Labels labels) {
        return Words.list(labels.list().stream().map(Label::printed).toList(), "and");
    }

    private void error(String cause, String remedy) {
        report.error(written.node(), Words.quote(quantity.id()) + " " + cause, remedy);
    }
}
