package stiff.solver.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds a non-zero solution of sparse homogeneous equations, by Givens rotations into a triangle. Working on the
 * equations themselves keeps twice the digits that a stiffness matrix, which is their square, would.
 */
public final class NullVector {
    /** The entries of a row, by ascending column. */
    private static final class Row {
        final int[] columns;
        final double[] values;
        int size;

        Row(int capacity) {
            columns = new int[capacity];
            values = new double[capacity];
        }

        void append(int column, double value) {
            if (value != 0) {
                columns[size] = column;
                values[size++] = value;
            }
        }

        int column(int position) {
            return position < size ? columns[position] : Integer.MAX_VALUE;
        }
    }

    /** Row k starts at column k, or is empty. */
    private final List<Row> triangle;

    private NullVector(int unknowns) {
        triangle = new ArrayList<>(Collections.nCopies(unknowns, new Row(0)));
    }

    public static Optional<double[]> find(List<Map<Integer, Double>> equations, int unknowns, double tolerance) {
        int[] place = places(equations, unknowns);
        NullVector search = new NullVector(unknowns);
        equations.stream()
                .map(equation -> reordered(equation, place))
                .sorted(Comparator.comparingInt(row -> row.column(0)))
                .forEach(search::absorb);
        return search.firstDependence(tolerance)
                .map(values -> Arrays.stream(place).mapToDouble(i -> values[i]).toArray());
    }

    // A single body keeps its order, slides before the turn, so that the simplest motion is the one found.
    private static int[] places(List<Map<Integer, Double>> equations, int unknowns) {
        if (unknowns <= 3) {
            return IntStream.range(0, unknowns).toArray();
        }
        List<Set<Integer>> neighbours = IntStream.range(0, unknowns)
                .<Set<Integer>>mapToObj(i -> new HashSet<>())
                .toList();
        equations.forEach(equation ->
                equation.keySet().forEach(unknown -> neighbours.get(unknown).addAll(equation.keySet())));
        return Ordering.places(neighbours);
    }

    private static Row reordered(Map<Integer, Double> equation, int[] place) {
        Row row = new Row(equation.size());
        equation.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> place[entry.getKey()]))
                .forEach(entry -> row.append(place[entry.getKey()], entry.getValue()));
        return row;
    }

    private void absorb(Row equation) {
        Row row = equation;
        while (row.size > 0) {
            Row pivot = triangle.get(row.columns[0]);
            if (pivot.size == 0) {
                triangle.set(row.columns[0], row);
                return;
            }
            row = rotate(pivot, row);
        }
    }

    /** Turns the row's first entry into the pivot row, and returns what is left of the row. */
    private Row rotate(Row pivot, Row row) {
        double length = Math.hypot(pivot.values[0], row.values[0]);
        double cos = pivot.values[0] / length;
        double sin = row.values[0] / length;
        Row kept = new Row(pivot.size + row.size);
        Row rest = new Row(pivot.size + row.size);
        kept.append(pivot.columns[0], length);
        int i = 1;
        int j = 1;
        while (i < pivot.size || j < row.size) {
            int column = Math.min(pivot.column(i), row.column(j));
            double a = pivot.column(i) == column ? pivot.values[i++] : 0;
            double b = row.column(j) == column ? row.values[j++] : 0;
            kept.append(column, cos * a + sin * b);
            rest.append(column, cos * b - sin * a);
        }
        triangle.set(pivot.columns[0], kept);
        return rest;
    }

    /** A diagonal entry is its column's distance from the earlier ones; where that vanishes, they combine to zero. */
    private Optional<double[]> firstDependence(double tolerance) {
        for (int k = 0; k < triangle.size(); k++) {
            Row diagonal = triangle.get(k);
            if (diagonal.size == 0 || Math.abs(diagonal.values[0]) < tolerance) {
                double[] values = new double[triangle.size()];
                values[k] = 1;
                for (int i = k - 1; i >= 0; i--) {
                    Row row = triangle.get(i);
                    for (int j = 1; j < row.size; j++) {
                        values[i] -= row.values[j] * values[row.columns[j]] / row.values[0];
                    }
                }
                return Optional.of(values);
            }
        }
        return Optional.empty();
    }
}
