package stiff.worksheet.block;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bracketed matrix or column vector.
 *
 * @param name what it is called in plain text, for a screen reader and for copying
 * @param factor what stands in front of the bracket, such as 10³ or EI; may be empty
 * @param rowLabels code numbers down the side, or empty; likewise {@code columnLabels} along the top
 * @param rowSplits a partition line runs above each of these rows; likewise left of {@code columnSplits}
 * @param exponent the power of ten within {@code factor}, by which the cells were divided
 */
public record Matrix(
        @Nullable String id,
        String name,
        List<Inline> factor,
        int exponent,
        List<String> rowLabels,
        List<String> columnLabels,
        List<List<Cell>> rows,
        List<Integer> rowSplits,
        List<Integer> columnSplits)
        implements Piece {
    public Matrix {
        factor = List.copyOf(factor);
        rowLabels = List.copyOf(rowLabels);
        columnLabels = List.copyOf(columnLabels);
        rows = rows.stream().map(List::copyOf).toList();
        rowSplits = List.copyOf(rowSplits);
        columnSplits = List.copyOf(columnSplits);
    }

    @Override
    public Matrix withoutId() {
        return new Matrix(null, name, factor, exponent, rowLabels, columnLabels, rows, rowSplits, columnSplits);
    }

    /** The same with other entries, in the same shape. */
    public Matrix withRows(List<List<Cell>> other) {
        return new Matrix(id, name, factor, exponent, rowLabels, columnLabels, other, rowSplits, columnSplits);
    }

    /** An entry. A cell of several {@link Inline.Share}s may break before each. */
    public record Cell(List<Inline> content, Mark mark) {
        public Cell {
            content = List.copyOf(content);
        }
    }

    /** Each mark shows by more than colour. The last three are verdicts on a student's figures. */
    public enum Mark {
        NONE,
        SHADED,
        UNKNOWN,
        CORRECT,
        CARRIED,
        WRONG
    }
}
