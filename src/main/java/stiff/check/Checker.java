package stiff.check;

import java.util.List;
import java.util.function.UnaryOperator;
import stiff.input.answers.Answers;
import stiff.solver.Solution;

/** Marks a student's figures against a solution. */
public final class Checker {
    /** One per cent. */
    public static final double DEFAULT_TOLERANCE = 0.01;

    private Checker() {}

    /**
     * Marks the answers.
     *
     * @param tolerance the share of its true value by which a figure may be out
     * @param symbols what messages call a structure's id or a member's part, such as K11 or k_local
     * @throws InputException if the answers' ids, sizes or values do not suit the solution
     */
    public static CheckReport check(
            Solution solution, Answers answers, double tolerance, UnaryOperator<String> symbols) {
        if (!(tolerance >= 0 && tolerance < 1)) {
            throw new IllegalArgumentException("The tolerance is a fraction from 0 up to 1, not " + tolerance);
        }
        return Renumbering.mark(solution, answers, tolerance, numbered -> {
            List<QuantityMark> marks = new Marker(numbered, answers.placedIn(numbered), tolerance, symbols).mark();
            return new CheckReport(
                    numbered, marks, Observations.of(numbered, marks, tolerance, symbols), tolerance, null);
        });
    }
}
