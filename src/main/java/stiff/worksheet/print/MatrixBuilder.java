package stiff.worksheet.print;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import stiff.model.Factor;
import stiff.trace.Label;
import stiff.trace.Labels;
import stiff.worksheet.block.Inline;
import stiff.worksheet.block.Matrix;
import stiff.worksheet.block.Piece;

/** Builds a matrix block with code numbers along the top and the side. */
public final class MatrixBuilder {
    private final String name;
    private final Labels rows;
    private final Labels columns;
    private final Entries entries;
    private @Nullable String id;
    private List<Inline> factor = List.of();
    private int exponent;
    private boolean labelled = true;
    private List<Integer> rowSplits = List.of();
    private List<Integer> columnSplits = List.of();
    private Marks marks = (row, column) -> Matrix.Mark.NONE;

    /** Gives the content of a cell. */
    public interface Entries {
        List<Inline> at(int row, int column);
    }

    /** Gives the mark of a cell. */
    public interface Marks {
        Matrix.Mark at(int row, int column);
    }

    public MatrixBuilder(String name, Labels rows, Labels columns, Entries entries) {
        this.name = name;
        this.rows = rows;
        this.columns = columns;
        this.entries = entries;
    }

    public static MatrixBuilder vector(String name, Labels rows, IntFunction<List<Inline>> entries) {
        return new MatrixBuilder(name, rows, Labels.SINGLE, (row, column) -> entries.apply(row));
    }

    /** Makes this the defining appearance of a quantity. */
    public MatrixBuilder id(@Nullable String quantity) {
        id = quantity;
        return this;
    }

    /** Says what the entries have been divided by. */
    public MatrixBuilder factor(Factor symbol, int powerOfTen) {
        List<List<Inline>> parts = new ArrayList<>();
        if (powerOfTen != 0) {
            parts.add(Symbols.inlines("10^{" + Integer.toString(powerOfTen).replace('-', '−') + "}"));
        }
        if (symbol.power() > 0) {
            parts.add(Symbols.inlines(symbol.printedSymbol()));
        } else if (symbol.power() < 0) {
            parts.add(List.of(
                    Tex.symbol("1").over(Tex.symbol(symbol.printedSymbol())).inline()));
        }
        factor = Wording.joined(parts, " ");
        exponent = powerOfTen;
        return this;
    }

    public MatrixBuilder unlabelled() {
        labelled = false;
        return this;
    }

    /** Partition lines above these rows and left of these columns. */
    public MatrixBuilder splits(List<Integer> aboveRows, List<Integer> leftOfColumns) {
        rowSplits = aboveRows;
        columnSplits = leftOfColumns;
        return this;
    }

    public MatrixBuilder marks(Marks wanted) {
        marks = wanted;
        return this;
    }

    public Matrix build() {
        List<List<Matrix.Cell>> cells = new ArrayList<>(rows.size());
        for (int row = 0; row < rows.size(); row++) {
            Matrix.Cell[] line = new Matrix.Cell[columns.size()];
            for (int column = 0; column < line.length; column++) {
                line[column] = new Matrix.Cell(entries.at(row, column), marks.at(row, column));
            }
            cells.add(List.of(line));
        }
        return new Matrix(id, name, factor, exponent, printed(rows), printed(columns), cells, rowSplits, columnSplits);
    }

    /** The matrix, or the word "empty" where it has no entries. */
    Piece piece() {
        return rows.size() == 0 || columns.size() == 0 ? new Piece.Phrase(id, Wording.of("(empty)")) : build();
    }

    private static String printed(Label label) {
        String code = label.printed();
        return code.length() == 2 && code.endsWith("'") ? code.charAt(0) + "′" : code;
    }

    private List<String> printed(Labels labels) {
        return !labelled || labels.equals(Labels.SINGLE)
                ? List.of()
                : labels.list().stream().map(MatrixBuilder::printed).toList();
    }
}
