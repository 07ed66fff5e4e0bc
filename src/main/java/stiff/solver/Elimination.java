package stiff.solver;

import java.util.ArrayList;
import java.util.List;
import stiff.numbers.RoundOff;
import stiff.trace.Ids;
import stiff.trace.Labels;
import stiff.trace.Recorder;
import stiff.trace.Table;

/**
 * Gaussian elimination as it is done by hand, without row exchanges, which a stiffness matrix never needs.
 *
 * @param stages the equations as given, then after each column has been cleared
 */
public record Elimination(List<Stage> stages) {
    private static final int MOST_UNKNOWNS = 6;

    public Elimination {
        stages = List.copyOf(stages);
    }

    /**
     * The equations at one stage.
     *
     * @param pivot the row whose multiples were taken from the rows below; -1 for the equations as given
     * @param multipliers those multiples, by row; zero at and above the pivot
     */
    public record Stage(int pivot, Table multipliers, Table matrix, Table rightSide) {}

    /** No stages unless there are 1 to 6 unknowns and hand arithmetic would keep its pivots. */
    static Elimination of(Working working) {
        Labels labels = working.unknowns().labels();
        if (working.coordinates().large() || labels.size() == 0 || labels.size() > MOST_UNKNOWNS) {
            return new Elimination(List.of());
        }
        Recorder recorder = working.recorder();
        Stage stage = new Stage(
                -1,
                Table.vector(labels, row -> 0),
                recorder.table(Ids.K11),
                recorder.table(Partition.rightSide(recorder)));
        List<Stage> stages = new ArrayList<>(List.of(stage));
        for (int pivot = 0; pivot < labels.size(); pivot++) {
            if (stage.matrix().get(pivot, pivot)
                    <= 1e-9 * stages.get(0).matrix().get(pivot, pivot)) {
                return new Elimination(List.of());
            }
            if (pivot < labels.size() - 1) {
                stage = next(stage, pivot);
                stages.add(stage);
            }
        }
        return new Elimination(stages);
    }

    private static Stage next(Stage before, int pivot) {
        Table matrix = before.matrix();
        Table multipliers =
                Table.vector(matrix.rows(), row -> row > pivot ? matrix.get(row, pivot) / matrix.get(pivot, pivot) : 0);
        return new Stage(
                pivot,
                multipliers,
                reduced(matrix, multipliers, pivot),
                reduced(before.rightSide(), multipliers, pivot));
    }

    private static Table reduced(Table table, Table multipliers, int pivot) {
        return Table.of(
                table.rows(),
                table.columns(),
                (row, column) -> RoundOff.below(
                        table.get(row, column) - multipliers.get(row) * table.get(pivot, column),
                        1e-12 * Math.abs(table.get(row, column))));
    }
}
