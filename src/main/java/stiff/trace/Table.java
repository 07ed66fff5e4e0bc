package stiff.trace;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import stiff.numbers.RoundOff;

/** An immutable labelled matrix. A vector has one column, a scalar one cell; either side may be empty. */
public final class Table {
    private final Labels rows;
    private final Labels columns;
    private final double[] values;

    /** Gives the value at a row and column. */
    public interface Cells {
        double at(int row, int column);
    }

    /** Takes over the values, row by row. None may be -0. */
    Table(Labels rows, Labels columns, double[] values) {
        this.rows = rows;
        this.columns = columns;
        this.values = values;
    }

    public static Table of(Labels rows, Labels columns, Cells cells) {
        double[] values = new double[rows.size() * columns.size()];
        int next = 0;
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns.size(); column++) {
                values[next++] = cells.at(row, column) + 0.0; // Adding zero turns -0 into 0.
            }
        }
        return new Table(rows, columns, values);
    }

    public static Table vector(Labels rows, IntToDoubleFunction values) {
        return of(rows, Labels.SINGLE, (row, column) -> values.applyAsDouble(row));
    }

    public static Table scalar(double value) {
        return new Table(Labels.SINGLE, Labels.SINGLE, new double[] {value + 0.0});
    }

    public Labels rows() {
        return rows;
    }

    public Labels columns() {
        return columns;
    }

    public double get(int row, int column) {
        return values[row * columns.size() + column];
    }

    /** An entry of a vector. */
    public double get(int row) {
        return get(row, 0);
    }

    /** The entry at two codes; zero where the table has no such row or column. */
    public double at(String rowCode, String columnCode) {
        int row = rows.indexOf(rowCode);
        int column = columns.indexOf(columnCode);
        return row < 0 || column < 0 ? 0 : get(row, column);
    }

    /** The entry of a vector at a code; zero where it has no such row. */
    public double at(String rowCode) {
        return at(rowCode, "");
    }

    public boolean isEmpty() {
        return values.length == 0;
    }

    public boolean isIdentity() {
        return rows.size() == columns.size()
                && IntStream.range(0, values.length).allMatch(i -> values[i] == (i % (rows.size() + 1) == 0 ? 1 : 0));
    }

    /** The size of the largest entry. */
    public double largest() {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** A copy of the entries, row by row. */
    public double[] toArray() {
        return values.clone();
    }

    public Table transposed() {
        return of(columns, rows, (row, column) -> get(column, row));
    }

    /** The entries at these codes, in this order; zero where the table has none. */
    public Table select(Labels wantedRows, Labels wantedColumns) {
        if (wantedRows.equals(rows) && wantedColumns.equals(columns)) {
            return this;
        }
        int[] rowAt = rows.indicesOf(wantedRows);
        int[] columnAt = columns.indicesOf(wantedColumns);
        return of(
                wantedRows, wantedColumns, (i, j) -> rowAt[i] < 0 || columnAt[j] < 0 ? 0 : get(rowAt[i], columnAt[j]));
    }

    /** The product, matching this table's columns to the other's rows by code. Entries that cancel are exactly zero. */
    public Table times(Table other) {
        double[] right = other.select(columns, other.columns).values;
        int depth = columns.size();
        int width = other.columns.size();
        double[] product = new double[rows.size() * width];
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < width; column++) {
                double sum = 0;
                double gross = 0;
                for (int k = 0; k < depth; k++) {
                    double term = values[row * depth + k] * right[k * width + column];
                    sum += term;
                    gross += Math.abs(term);
                }
                product[row * width + column] = RoundOff.ofSum(sum, gross);
            }
        }
        return new Table(rows, other.columns, product);
    }

    /** A copy for Commons Math, which has no empty matrices. */
    public RealMatrix toMatrix() {
        double[][] data = new double[rows.size()][];
        Arrays.setAll(data, row -> Arrays.copyOfRange(values, row * columns.size(), (row + 1) * columns.size()));
        return new Array2DRowRealMatrix(data, false);
    }
}
