package stiff.solver.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.linsol.chol.LinearSolverCholesky_DSCC;

/** A symmetric matrix that keeps only its non-zero entries, and is reordered before it is factorised. */
final class SparseStiffness implements StiffnessMatrix {
    private final List<Map<Integer, Double>> rows = new ArrayList<>();

    SparseStiffness(int size) {
        IntStream.range(0, size).forEach(row -> rows.add(new HashMap<>()));
    }

    @Override
    public void add(List<Share> left, List<Share> right, double value) {
        if (value == 0) {
            return;
        }
        for (Share row : left) {
            for (Share column : right) {
                rows.get(row.unknown())
                        .merge(column.unknown(), row.coefficient() * value * column.coefficient(), Double::sum);
            }
        }
    }

    @Override
    public Optional<Factorisation> factorise() {
        int size = rows.size();
        if (size == 0) {
            return Optional.of(Factorisation.EMPTY);
        }
        int[] place = Ordering.places(rows.stream().map(Map::keySet).toList());
        DMatrixSparseCSC matrix = reordered(place);
        var decomposition = new CholeskyUpLooking_DSCC();
        var cholesky = new LinearSolverCholesky_DSCC(decomposition, null);
        if (!cholesky.setA(matrix)) {
            return Optional.empty();
        }
        DMatrixSparseCSC factor = decomposition.getL();
        UnaryOperator<double[]> solver = loads -> {
            DMatrixRMaj right = new DMatrixRMaj(size, 1);
            DMatrixRMaj solution = new DMatrixRMaj(size, 1);
            IntStream.range(0, size).forEach(i -> right.set(place[i], loads[i]));
            cholesky.solve(right, solution);
            return IntStream.range(0, size)
                    .mapToDouble(i -> solution.get(place[i]))
                    .toArray();
        };
        return Optional.of(new Factorisation(
                solver, Factorisation.digitsLost(size, i -> matrix.get(i, i), i -> factor.get(i, i))));
    }

    /** The upper triangle, which is all that the factorisation reads. */
    private DMatrixSparseCSC reordered(int[] place) {
        DMatrixSparseTriplet entries = new DMatrixSparseTriplet(
                place.length, place.length, rows.stream().mapToInt(Map::size).sum());
        for (int row = 0; row < place.length; row++) {
            for (Map.Entry<Integer, Double> entry : rows.get(row).entrySet()) {
                if (place[row] <= place[entry.getKey()]) {
                    entries.addItem(place[row], place[entry.getKey()], entry.getValue());
                }
            }
        }
        return DConvertMatrixStruct.convert(entries, new DMatrixSparseCSC(place.length, place.length));
    }
}
