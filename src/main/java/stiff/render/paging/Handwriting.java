package stiff.render.paging;

import java.util.ArrayList;
import java.util.List;
import stiff.worksheet.block.Inline;
import stiff.worksheet.block.Matrix;
import stiff.worksheet.block.Piece;

/** Keeps the rows of an equation's matrices level when some of them are tall enough to write in. */
final class Handwriting {
    private Handwriting() {}

    /** If any row has room to write, every other row is given a gap of no width. */
    static List<Piece> levelled(List<Piece> pieces) {
        boolean blank = pieces.stream()
                .anyMatch(piece ->
                        piece instanceof Matrix matrix && matrix.rows().stream().anyMatch(Handwriting::hasGap));
        return blank
                ? pieces.stream()
                        .map(piece -> piece instanceof Matrix matrix ? tall(matrix) : piece)
                        .toList()
                : pieces;
    }

    private static boolean hasGap(List<Matrix.Cell> row) {
        return row.stream().flatMap(cell -> cell.content().stream()).anyMatch(Inline.Gap.class::isInstance);
    }

    private static Matrix tall(Matrix matrix) {
        return matrix.withRows(matrix.rows().stream()
                .map(row -> row.isEmpty() || hasGap(row) ? row : tall(row))
                .toList());
    }

    private static List<Matrix.Cell> tall(List<Matrix.Cell> row) {
        List<Inline> content = new ArrayList<>(row.get(0).content());
        content.add(new Inline.Gap(0));
        List<Matrix.Cell> cells = new ArrayList<>(row);
        cells.set(0, new Matrix.Cell(content, row.get(0).mark()));
        return cells;
    }
}
