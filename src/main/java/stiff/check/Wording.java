package stiff.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stiff.check.mistake.Cause;
import stiff.check.mistake.Mistake;
import stiff.input.Words;
import stiff.input.answers.Answer;
import stiff.model.Node;
import stiff.solver.Coordinates;
import stiff.solver.Solution;
import stiff.trace.Label;
import stiff.trace.Measure;
import stiff.trace.Quantity;

/** Puts a diagnosis into words, twice: with the right figures, and as a hint without them. */
final class Wording {
    static final String SIGN_ADVICE =
            " Rightward, upward and counter-clockwise are positive, and a member's own axes run from its near end.";
    static final String POWER_ADVICE = " Check the zeros, the exponent, any common multiplier and the units.";

    private final Solution solution;
    private final Names names;

    Wording(Solution solution, UnaryOperator<String> symbols) {
        this.solution = solution;
        this.names = new Names(solution, symbols);
    }

    Diagnosis of(Attempt attempt, Diagnoser.Fit fit, @Nullable String repeats) {
        Mistake mistake = fit.mistake();
        Quantity quantity = attempt.quantity();
        Answer.Entry entry = mostTelling(attempt);
        String hint = where(attempt) + " " + mistake.explanation();
        String message = mistake.explanation() + " " + shouldBe(fit.from(), entry) + others(attempt);
        if (mistake.cause() == Cause.MISSING_MEMBER && !mistake.who().isEmpty() && isSumOfMembers(quantity, mistake)) {
            double share = entry.in(fit.from().own().table()) - entry.in(fit.table());
            message =
                    names.cell(quantity, entry) + " lacks " + mistake.who() + "'s " + Names.coefficient(quantity, share)
                            + meeting(quantity, entry) + ". " + shouldBe(fit.from(), entry) + others(attempt);
        }
        String rivals = fit.rivals().isEmpty()
                ? ""
                : " The same figures would come from another mistake, which the steps that you gave cannot rule out: "
                        + Words.list(
                                fit.rivals().stream()
                                        .map(cause -> cause.title().toLowerCase(Locale.ROOT))
                                        .toList(),
                                "or")
                        + ".";
        return new Diagnosis(mistake.cause(), message + rivals, hint + rivals, repeats, fit.rivals());
    }

    private static boolean isSumOfMembers(Quantity quantity, Mistake mistake) {
        return mistake.steps().containsKey(quantity.id()) || quantity.measure() == Measure.ByAxis.STIFFNESS;
    }

    /** An entry on the diagonal that has something else in it shows best what is missing. */
    private static Answer.Entry mostTelling(Attempt attempt) {
        return attempt.misses().stream()
                .filter(entry -> entry.row() == entry.column() && entry.value() != 0)
                .findFirst()
                .orElse(attempt.misses().get(0));
    }

    private String meeting(Quantity quantity, Answer.Entry entry) {
        Node node = nodeOf(quantity.table().rows().get(entry.row()));
        Node other =
                quantity.isVector() ? node : nodeOf(quantity.table().columns().get(entry.column()));
        if (!node.equals(other)) {
            return ": it joins " + Names.node(node) + " to " + Names.node(other);
        }
        int count = solution.structure().membersAt(node).size();
        return ": " + (count == 1 ? "it ends" : count == 2 ? "both members meet" : count + " members meet") + " at "
                + Names.node(node);
    }

    private Node nodeOf(Label label) {
        Coordinates coordinates = solution.coordinates();
        return coordinates.all().get(coordinates.labels().indexOf(label.code())).node();
    }

    /** For an answer that no misconception explains: signs and powers of ten if that is all, otherwise a slip. */
    Diagnosis cellByCell(Attempt attempt) {
        Map<Cause, List<Answer.Entry>> byCause = attempt.misses().stream()
                .collect(Collectors.groupingBy(
                        entry ->
                                CellSlip.of(attempt, entry).map(CellSlip::cause).orElse(Cause.SLIP),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Cause> causes = new ArrayList<>(byCause.keySet());
        causes.sort(Comparator.comparing(cause -> cause != Cause.SLIP));
        StringJoiner message = new StringJoiner(" ");
        StringJoiner hint = new StringJoiner(" ");
        for (Cause cause : causes) {
            List<Answer.Entry> entries = byCause.getOrDefault(cause, List.of());
            Answer.Entry first = entries.get(0);
            String cells = names.cells(attempt.quantity(), entries);
            String are = entries.size() == 1 ? " is" : " are";
            if (cause == Cause.SLIP) {
                hint.add(cells + are
                        + " wrong, and no usual mistake explains it. Work it again from the figures before it.");
                message.add((entries.size() == 1 ? "" : cells + " are wrong. ") + slip(attempt, first));
            } else {
                CellSlip slip = CellSlip.of(attempt, first).orElseThrow();
                String lead = cells
                        + (cause == Cause.SIGN
                                ? (entries.size() == 1 ? " has" : " have") + " the wrong sign"
                                : are + " out by a power of ten");
                String advice = cause == Cause.SIGN ? SIGN_ADVICE : POWER_ADVICE;
                hint.add(lead + "." + advice);
                message.add(lead + ": " + (entries.size() == 1 ? "it" : names.cell(attempt.quantity(), first))
                        + " should be " + names.figure(attempt.quantity(), first, slip.wanted()) + ", not "
                        + Names.coefficient(attempt.quantity(), first.value()) + "." + advice);
            }
        }
        return new Diagnosis(causes.get(0), message.toString(), hint.toString());
    }

    private String slip(Attempt attempt, Answer.Entry entry) {
        String working = Substitution.of(attempt, entry, solution.trace(), names);
        double wanted = entry.in(attempt.own().table());
        boolean oneDigit = entry.value() != 0 && StudentWork.round(wanted, 1) == entry.value();
        return shouldBe(attempt, entry)
                + (working.isEmpty() ? "" : " " + working)
                + (oneDigit ? " Give at least two significant digits." : "");
    }

    private String shouldBe(Attempt attempt, Answer.Entry entry) {
        Quantity quantity = attempt.quantity();
        double own = entry.in(attempt.own().table());
        double truth = entry.in(attempt.truth().table());
        boolean same = !Double.isFinite(own) || Math.abs(own - truth) <= 0.01 * Math.abs(truth);
        String given = Names.coefficient(quantity, entry.value());
        return same
                ? names.cell(quantity, entry) + " should be " + names.figure(quantity, entry, truth) + ", not " + given
                        + "."
                : "From your own earlier figures " + names.cell(quantity, entry) + " would be "
                        + names.figure(quantity, entry, own) + ", not " + given + "; its true value is "
                        + Names.coefficient(quantity, truth) + ".";
    }

    private String where(Attempt attempt) {
        return names.cells(attempt.quantity(), attempt.misses())
                + (attempt.misses().size() == 1 ? " is wrong." : " are wrong.");
    }

    private static String others(Attempt attempt) {
        int count = attempt.misses().size() - 1;
        return count == 0
                ? ""
                : " The same mistake explains "
                        + (count == 1 ? "the other wrong entry." : "the other " + count + " wrong entries.");
    }
}
