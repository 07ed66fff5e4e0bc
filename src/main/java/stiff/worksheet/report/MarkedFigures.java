package stiff.worksheet.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import stiff.check.CellMark;
import stiff.check.QuantityMark;
import stiff.check.Verdict;
import stiff.numbers.NumberStyle;
import stiff.trace.Labels;
import stiff.trace.Quantity;
import stiff.trace.Table;
import stiff.worksheet.Notation;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.block.Matrix;
import stiff.worksheet.print.MatrixBuilder;
import stiff.worksheet.print.Wording;

/** A student's figures as an equation, each with its mark. */
final class MarkedFigures {
    private static final NumberStyle NUMBERS = NumberStyle.DEFAULT.withDigits(7);
    private static final List<Inline> NOT_GIVEN = Wording.text("·");

    private MarkedFigures() {}

    static Block of(QuantityMark mark, Notation notation) {
        return notation.equation("Your {} =", notation.symbol(mark.id()))
                .add(matrix(mark, notation.describe(mark.id())))
                .build();
    }

    /** Only the rows and columns in which something was given; a single number is a matrix of one cell, to carry its mark. */
    private static MatrixBuilder matrix(QuantityMark mark, String name) {
        Quantity quantity = mark.quantity();
        List<Integer> rows =
                mark.cells().stream().map(CellMark::row).distinct().sorted().toList();
        List<Integer> columns =
                mark.cells().stream().map(CellMark::column).distinct().sorted().toList();
        Map<List<Integer>, CellMark> byPlace = new HashMap<>();
        mark.cells().forEach(cell -> byPlace.put(List.of(cell.row(), cell.column()), cell));
        BiFunction<Integer, Integer, Optional<CellMark>> at =
                (row, column) -> Optional.ofNullable(byPlace.get(List.of(rows.get(row), columns.get(column))));
        return new MatrixBuilder(
                        "Your " + name,
                        labels(quantity.table().rows(), rows),
                        labels(quantity.table().columns(), columns),
                        (row, column) -> at.apply(row, column)
                                .map(cell -> number(cell.given()))
                                .orElse(NOT_GIVEN))
                .marks((row, column) ->
                        at.apply(row, column).map(MarkedFigures::mark).orElse(Matrix.Mark.NONE))
                .factor(quantity.factor(), 0);
    }

    private static Labels labels(Labels all, List<Integer> shown) {
        return new Labels(shown.stream().map(all::get).toList());
    }

    private static Matrix.Mark mark(CellMark cell) {
        return switch (cell.verdict()) {
            case CORRECT -> Matrix.Mark.CORRECT;
            case CARRIED -> Matrix.Mark.CARRIED;
            case WRONG -> Matrix.Mark.WRONG;
        };
    }

    /** The wrong cells beside their right values. */
    static Block corrections(QuantityMark mark, int most) {
        List<CellMark> wrong = mark.cells(Verdict.WRONG).stream().limit(most).toList();
        boolean carrying = wrong.stream()
                .anyMatch(cell -> Double.isFinite(cell.follows())
                        && Math.abs(cell.follows() - cell.expected()) > 0.01 * Math.abs(cell.expected()));
        List<String> header = carrying
                ? List.of("Entry", "Yours", "From your figures", "True value")
                : List.of("Entry", "Yours", "Should be");
        List<List<List<Inline>>> rows = new ArrayList<>();
        Table table = mark.quantity().table();
        for (CellMark cell : wrong) {
            String place = table.rows().get(cell.row()).printed()
                    + (mark.quantity().isVector()
                            ? ""
                            : ", " + table.columns().get(cell.column()).printed());
            Stream<Double> values = carrying
                    ? Stream.of(cell.given(), cell.follows(), cell.expected())
                    : Stream.of(cell.given(), cell.expected());
            rows.add(Stream.concat(Stream.of(Wording.text("(" + place + ")")), values.map(MarkedFigures::number))
                    .toList());
        }
        return new Block.Grid(header.stream().map(Wording::text).toList(), rows, 1);
    }

    private static List<Inline> number(double value) {
        return Double.isFinite(value) ? List.of(new Inline.Value(NUMBERS.format(value))) : Wording.text("none");
    }
}
