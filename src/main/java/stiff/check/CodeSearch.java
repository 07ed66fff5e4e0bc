package stiff.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import stiff.input.answers.Answer;
import stiff.solver.Coordinate;
import stiff.solver.Solution;
import stiff.trace.Ids;
import stiff.trace.Labels;
import stiff.trace.Quantity;
import stiff.trace.Table;

/** Looks for an exchange of code numbers under which the student's structure-level figures are the true ones. */
final class CodeSearch {
    private static final int MOST_STEPS = 20_000;

    /** A figure at two of the student's codes, by their positions in code order; a vector's has one code twice. */
    private record Clue(int row, int column, Answer.Entry entry, Yardstick truth) {}

    private final List<Coordinate> coordinates;
    private final boolean keepingStatus;
    /** The clues that can be tested once the codes up to each position have their coordinates. */
    private final List<List<Clue>> clues = new ArrayList<>();

    private final List<Integer> chosen = new ArrayList<>();
    private int steps;

    /** With {@code keepingStatus}, a free code stays free and a restrained one restrained. */
    CodeSearch(Solution solution, List<Answer> answers, double tolerance, boolean keepingStatus) {
        this.coordinates = solution.coordinates().all();
        this.keepingStatus = keepingStatus;
        Labels all = solution.coordinates().labels();
        coordinates.forEach(coordinate -> clues.add(new ArrayList<>()));
        for (Answer answer : answers) {
            // Their rows are rigid members, which have no code numbers.
            if (answer.id().equals(Ids.C) || answer.id().equals(Ids.N)) {
                continue;
            }
            Quantity quantity = answer.quantity();
            Table table = quantity.table();
            Yardstick truth = Yardstick.of(solution, quantity, tolerance);
            for (Answer.Entry entry : answer.entries()) {
                int row = all.indexOf(table.rows().get(entry.row()).code());
                int column = quantity.isVector()
                        ? row
                        : all.indexOf(table.columns().get(entry.column()).code());
                clues.get(Math.max(row, column)).add(new Clue(row, column, entry, truth));
            }
        }
    }

    /** The student's number for each coordinate in code order; empty if no numbering fits. */
    List<Integer> find() {
        return extend()
                ? IntStream.range(0, chosen.size())
                        .mapToObj(coordinate -> chosen.indexOf(coordinate) + 1)
                        .toList()
                : List.of();
    }

    private boolean extend() {
        int code = chosen.size();
        if (code == coordinates.size()) {
            return true;
        }
        // A code that nothing pins down keeps its coordinate, or at least its direction.
        List<Integer> options = IntStream.range(0, coordinates.size())
                .filter(other -> !chosen.contains(other)
                        && (!keepingStatus
                                || coordinates.get(other).status()
                                        == coordinates.get(code).status()))
                .boxed()
                .sorted(Comparator.comparing((Integer other) -> other != code)
                        .thenComparing(other -> coordinates.get(other).axis()
                                != coordinates.get(code).axis()))
                .toList();
        for (int option : options) {
            chosen.add(option);
            if (++steps < MOST_STEPS && clues.get(code).stream().allMatch(this::holds) && extend()) {
                return true;
            }
            chosen.remove(code);
        }
        return false;
    }

    private String chosenCode(int position) {
        return coordinates.get(chosen.get(position)).label().code();
    }

    private boolean holds(Clue clue) {
        Table table = clue.truth().table();
        int row = table.rows().indexOf(chosenCode(clue.row()));
        int column = table.columns().equals(Labels.SINGLE) ? 0 : table.columns().indexOf(chosenCode(clue.column()));
        return row >= 0
                && column >= 0
                && clue.truth()
                        .accepts(new Answer.Entry(row, column, clue.entry().figure()));
    }
}
