package stiff.trace;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import stiff.numbers.RoundOff;

/** How a quantity follows from earlier ones. It can be worked again from anyone's figures. */
public sealed interface Derivation {
    /** The quantity at these rows and columns, given the earlier ones by id. */
    Table evaluate(Labels rows, Labels columns, Function<String, Table> earlier);

    /** Read off the problem. */
    record Given(Table table) implements Derivation {
        @Override
        public Table evaluate(Labels rows, Labels columns, Function<String, Table> earlier) {
            return table;
        }
    }

    /** A formula for each cell, row by row; a scalar has one. */
    record Formulas(List<Expr> cells) implements Derivation {
        public Formulas {
            cells = List.copyOf(cells);
        }

        @Override
        public Table evaluate(Labels rows, Labels columns, Function<String, Table> earlier) {
            ToDoubleFunction<Expr.Datum> data = datum -> datum.id() == null
                    ? datum.given()
                    : earlier.apply(datum.id()).get(0);
            return Table.of(
                    rows,
                    columns,
                    (row, column) -> cells.get(row * columns.size() + column).evaluate(data));
        }
    }

    /**
     * Terms added by code number. An entry lands where its codes say, and is dropped if the result has no such place, so
     * this one rule assembles, partitions and picks out a member's displacements.
     */
    record Sum(List<Term> terms) implements Derivation {
        public Sum {
            terms = List.copyOf(terms);
        }

        public static Sum of(Term... terms) {
            return new Sum(List.of(terms));
        }

        @Override
        public Table evaluate(Labels rows, Labels columns, Function<String, Table> earlier) {
            double[] sum = new double[rows.size() * columns.size()];
            double[] gross = new double[sum.length];
            for (Term term : terms) {
                Table product = term.product(earlier);
                // Walking the smaller of the two keeps a large structure's cost linear.
                Table part = product.rows().size() > rows.size() ? product.select(rows, columns) : product;
                int[] rowAt = rows.indicesOf(part.rows());
                int[] columnAt = columns.indicesOf(part.columns());
                for (int j = 0; j < columnAt.length; j++) {
                    for (int i = 0; i < rowAt.length; i++) {
                        if (rowAt[i] >= 0 && columnAt[j] >= 0) {
                            int cell = rowAt[i] * columns.size() + columnAt[j];
                            sum[cell] += term.sign() * part.get(i, j);
                            gross[cell] += Math.abs(part.get(i, j));
                        }
                    }
                }
            }
            for (int cell = 0; cell < sum.length; cell++) {
                sum[cell] = RoundOff.ofSum(sum[cell], gross[cell]);
            }
            return new Table(rows, columns, sum);
        }
    }

    /** The x of {@code matrix} x = {@code rightSide}; NaN if the matrix is singular, as a student's can be. */
    record Solve(String matrix, String rightSide) implements Derivation {
        @Override
        public Table evaluate(Labels rows, Labels columns, Function<String, Table> earlier) {
            Table loads = earlier.apply(rightSide);
            if (loads.isEmpty()) {
                return loads;
            }
            var solver = new LUDecomposition(earlier.apply(matrix).toMatrix(), Double.MIN_NORMAL).getSolver();
            if (!solver.isNonSingular()) {
                return Table.of(rows, columns, (row, column) -> Double.NaN);
            }
            RealMatrix solution = solver.solve(loads.toMatrix());
            return Table.of(rows, columns, solution::getEntry);
        }
    }
}
