package stiff.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import stiff.input.answers.Answer;
import stiff.solver.Solution;
import stiff.trace.Ids;

/** The checks that a student can make alone: symmetry, a positive diagonal and equilibrium; and drift by rounding. */
final class Observations {
    /** A correct figure this far from the truth has been moved by rounding, and that is worth knowing. */
    private static final double DRIFT = 0.06;

    private final Solution solution;
    private final Names names;
    private final double tolerance;
    private final List<Observation> seen = new ArrayList<>();

    private Observations(Solution solution, Names names, double tolerance) {
        this.solution = solution;
        this.names = names;
        this.tolerance = tolerance;
    }

    static List<Observation> of(
            Solution solution, List<QuantityMark> marks, double tolerance, UnaryOperator<String> symbols) {
        Observations observations = new Observations(solution, new Names(solution, symbols), tolerance);
        for (QuantityMark mark : marks) {
            if (mark.verdict() == Verdict.CORRECT) {
                observations.rounding(mark);
            } else if (Answer.isSymmetric(mark.quantity())) {
                observations.symmetry(mark);
                observations.diagonal(mark);
            } else if (mark.id().equals(Ids.R)) {
                new Imbalance(solution, tolerance).of(marks).ifPresent(observations.seen::add);
            }
        }
        return observations.seen;
    }

    private void symmetry(QuantityMark mark) {
        Map<List<Integer>, CellMark> byPlace = new HashMap<>();
        mark.cells().forEach(cell -> byPlace.put(List.of(cell.row(), cell.column()), cell));
        for (CellMark cell : mark.cells()) {
            CellMark mirror = byPlace.getOrDefault(List.of(cell.column(), cell.row()), cell);
            if (cell.verdict() != Verdict.CORRECT
                    && Math.abs(cell.given() - mirror.given()) > tolerance * Math.abs(cell.given())) {
                add(
                        Observation.Kind.NOT_SYMMETRIC,
                        mark,
                        "Your " + names.of(mark.id()) + " is not symmetric: " + name(mark, cell) + " differs from "
                                + name(mark, mirror)
                                + ". Every stiffness matrix is, so compare its two triangles before you go on.");
                return;
            }
        }
    }

    private void diagonal(QuantityMark mark) {
        mark.cells().stream()
                .filter(cell -> cell.row() == cell.column() && cell.given() < 0 && cell.verdict() != Verdict.CORRECT)
                .findFirst()
                .ifPresent(
                        cell -> add(
                                Observation.Kind.NEGATIVE_DIAGONAL,
                                mark,
                                name(mark, cell)
                                        + " is negative. No entry on the diagonal of a stiffness matrix can be: a force moves its own coordinate its own way."));
    }

    private void rounding(QuantityMark mark) {
        Yardstick truth = Yardstick.of(solution, mark.quantity(), tolerance);
        mark.cells().stream()
                .filter(cell -> Math.abs(cell.given() - cell.expected())
                                > Math.max(DRIFT, tolerance) * Math.abs(cell.expected())
                                        + truth.slack(cell.row(), cell.column())
                        && mark.quantity().isVector())
                .findFirst()
                .ifPresent(cell -> {
                    String lead = name(mark, cell) + " follows from your figures, but their rounding has moved it";
                    String advice = ". Keep more digits in the steps before it.";
                    seen.add(new Observation(
                            Observation.Kind.ROUNDING,
                            mark.id(),
                            lead + " from " + Names.coefficient(mark.quantity(), cell.expected()) + " to "
                                    + Names.coefficient(mark.quantity(), cell.given()) + advice,
                            lead + advice));
                });
    }

    private String name(QuantityMark mark, CellMark cell) {
        return names.cell(mark.quantity(), cell.row(), cell.column());
    }

    private void add(Observation.Kind kind, QuantityMark mark, String text) {
        seen.add(new Observation(kind, mark.id(), text, text));
    }
}
