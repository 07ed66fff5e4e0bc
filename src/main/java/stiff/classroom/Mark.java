package stiff.classroom;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import stiff.check.CheckReport;
import stiff.check.Diagnosis;
import stiff.check.QuantityMark;
import stiff.check.mistake.Cause;
import stiff.trace.Step;
import stiff.trace.Trace;

/**
 * The outcome for one student on one problem.
 *
 * @param score meaningless unless the status is MARKED
 * @param notice why the work, or a part of it, was not marked; may be empty
 * @param doubt what only the instructor should be told; may be empty
 * @param mistakes one for each mistake, however many quantities it spoilt
 */
record Mark(Variant variant, Status status, double score, String notice, String doubt, List<Mistake> mistakes) {
    enum Status {
        MARKED,
        MISSING,
        UNREADABLE;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A diagnosis, and the id of the quantity that it was found in. */
    record Mistake(Cause cause, String quantity) {}

    static Mark unmarked(Variant variant, Status status, String why) {
        return new Mark(variant, status, 0, why, "", List.of());
    }

    static Mark of(Variant variant, CheckReport report, Weights weights, String notice, String doubt) {
        OptionalDouble share = share(variant, report, weights);
        // Rounding down means that only faultless work gets full marks.
        double score = Math.floor(100 * weights.marksFor(variant.exercise()) * share.orElse(0) + 1e-9) / 100;
        String weightless = share.isPresent() ? "" : " Every step of this problem has a weight of 0.";
        return new Mark(variant, Status.MARKED, score, notice, (doubt + weightless).strip(), mistakes(report));
    }

    /** The part of the marks that was earned; empty if no step of this problem has any weight. */
    private static OptionalDouble share(Variant variant, CheckReport report, Weights weights) {
        Trace trace = report.solution().trace();
        Map<Step, List<String>> bySteps = variant.asked().stream()
                .filter(id -> trace.find(id).isPresent())
                .collect(Collectors.groupingBy(trace::stepOf, TreeMap::new, Collectors.toList()));
        double earned = 0;
        double possible = 0;
        for (Map.Entry<Step, List<String>> step : bySteps.entrySet()) {
            double weight = weights.weightOf(step.getKey());
            earned += weight
                    * step.getValue().stream()
                            .mapToDouble(id -> report.find(id)
                                    .map(mark -> credit(mark, weights))
                                    .orElse(0.0))
                            .average()
                            .orElseThrow();
            possible += weight;
        }
        return possible == 0 ? OptionalDouble.empty() : OptionalDouble.of(earned / possible);
    }

    private static List<Mistake> mistakes(CheckReport report) {
        List<Mistake> mistakes = new ArrayList<>();
        for (QuantityMark mark : report.quantities()) {
            Diagnosis diagnosis = mark.diagnosis();
            if (diagnosis != null && !repeated(mark)) {
                mistakes.add(new Mistake(diagnosis.cause(), mark.id()));
            }
        }
        return mistakes;
    }

    private static double credit(QuantityMark mark, Weights weights) {
        double share = (double) mark.right() / mark.size();
        return switch (mark.verdict()) {
            case CORRECT -> share;
            case CARRIED -> share * weights.carried();
            case WRONG -> repeated(mark) ? weights.carried() * mark.given() / mark.size() : share * weights.wrong();
        };
    }

    /** Whether an earlier quantity has already paid for this mistake, as when one unconverted I spoils four terms. */
    private static boolean repeated(QuantityMark mark) {
        Diagnosis diagnosis = mark.diagnosis();
        return diagnosis != null && diagnosis.repeats() != null;
    }

    /** All that the instructor should look at; may be empty. */
    String remark() {
        return (notice + " " + doubt).strip();
    }

    boolean marked() {
        return status == Status.MARKED;
    }

    /** The score, or the word for why there is none: never a zero that was not earned. */
    String text() {
        return marked() ? print(score) : status.word();
    }

    static String print(double marks) {
        return BigDecimal.valueOf(marks)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
