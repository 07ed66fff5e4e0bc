package stiff.check;

import static stiff.check.Numberings.isMembers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stiff.check.Numberings.Candidate;
import stiff.check.mistake.Cause;
import stiff.input.InputException;
import stiff.input.answers.Answers;
import stiff.solver.Solution;

/** Recognises work that was done with other code numbers than the problem's. */
final class Renumbering {
    private Renumbering() {}

    /** The report under the problem's numbering, or under the student's where theirs is plainly another. */
    static CheckReport mark(
            Solution solution, Answers answers, double tolerance, Function<Solution, CheckReport> marker) {
        Numberings numberings = new Numberings(solution, answers, tolerance);
        CheckReport asPosed;
        try {
            asPosed = marker.apply(solution);
        } catch (InputException unsuited) {
            return find(numberings, marker, null)
                    .map(other -> noted(other, other, true))
                    .orElseThrow(() -> unsuited);
        }
        if (asPosed.quantities(Verdict.WRONG).stream().allMatch(mark -> isMembers(mark.id()))) {
            return asPosed;
        }
        return find(numberings, marker, asPosed)
                .map(other -> isPlain(asPosed, other) ? noted(other, other, true) : noted(asPosed, other, false))
                .orElse(asPosed);
    }

    /** A lone vector in another order may as well be a mistake, and so may one member at its wrong code numbers. */
    private static boolean isPlain(CheckReport asPosed, CheckReport other) {
        boolean customary = other.solution().problem().numbering().codes().isEmpty();
        if (figures(other).size() < 3
                || (!customary && asPosed.quantities(Verdict.WRONG).stream().allMatch(Renumbering::isExplained))) {
            return false;
        }
        List<QuantityMark> mended = asPosed.quantities().stream()
                .filter(mark -> mark.verdict() != Verdict.CORRECT
                        && other.find(mark.id()).map(QuantityMark::verdict).orElseThrow() != Verdict.WRONG)
                .toList();
        return mended.stream().anyMatch(mark -> !mark.quantity().isVector())
                || (mended.size() > 1 && mended.stream().noneMatch(Renumbering::isOnlyNegated));
    }

    private static boolean isExplained(QuantityMark mark) {
        return mark.diagnosis() != null && mark.diagnosis().cause() != Cause.SLIP;
    }

    private static boolean isOnlyNegated(QuantityMark mark) {
        return mark.cells().stream()
                .allMatch(cell ->
                        Math.abs(Math.abs(cell.given()) - Math.abs(cell.expected())) <= 0.01 * Math.abs(cell.expected())
                                || cell.verdict() == Verdict.CORRECT);
    }

    private static CheckReport noted(CheckReport report, CheckReport other, boolean adopted) {
        String line = CodesLine.of(other.solution());
        String text = adopted
                ? (other.correct() ? "Your work is right under" : "Your work follows")
                        + " another numbering of the coordinates than the problem's, and is marked under yours. To see the worked solution in your numbering, put this line in the problem file: "
                        + line
                : "Your figures are right under another numbering of the coordinates. If that is what you meant, put this line in the problem file and check again: "
                        + line;
        String id = report.firstError().orElse(report.quantities().get(0)).id();
        List<Observation> observations = new ArrayList<>(report.observations());
        observations.add(0, new Observation(Observation.Kind.NUMBERING, id, text, text));
        List<QuantityMark> marks = report.quantities().stream()
                .map(mark -> adopted ? mark : misplaced(mark))
                .toList();
        return new CheckReport(report.solution(), marks, observations, report.tolerance(), line);
    }

    private static QuantityMark misplaced(QuantityMark mark) {
        if (mark.diagnosis() == null || mark.diagnosis().cause() != Cause.SLIP) {
            return mark;
        }
        String text = "These are the right figures, but at other code numbers than the problem's.";
        return new QuantityMark(
                mark.quantity(), mark.cells(), new Diagnosis(Cause.WRONG_CODE_NUMBERS, text, text), mark.carriedFrom());
    }

    /** A numbering under which all is right, or else a customary one under which nearly all is. */
    private static Optional<CheckReport> find(
            Numberings numberings, Function<Solution, CheckReport> marker, @Nullable CheckReport asPosed) {
        if (numberings.solution().coordinates().large()) {
            return Optional.empty();
        }
        double posedShare = asPosed == null ? 0 : numberings.shareRight(numberings.solution());
        List<Candidate> closer = numberings.candidates().stream()
                .filter(other -> numberings.shareRight(other.solution()) > posedShare)
                .toList();
        Optional<CheckReport> allRight = closer.stream()
                .map(Candidate::solution)
                .map(marker)
                .filter(report -> report.quantities().stream()
                        .allMatch(mark -> isMembers(mark.id()) || mark.verdict() == Verdict.CORRECT))
                .filter(report -> figures(report).size() > 1 && (asPosed == null || isBetter(report, asPosed)))
                .findFirst();
        return allRight.or(() -> closer.stream()
                .filter(other -> !other.searched())
                .map(Candidate::solution)
                .map(marker)
                .filter(report -> isMostlyRight(report)
                        && (asPosed == null
                                || (4 * wrongCells(report) < wrongCells(asPosed) && isPlain(asPosed, report))))
                .findFirst());
    }

    private static boolean isBetter(CheckReport report, CheckReport asPosed) {
        return wrongCells(report) < wrongCells(asPosed)
                && report.quantities(Verdict.WRONG).stream()
                        .allMatch(mark -> asPosed.find(mark.id()).orElseThrow().verdict() == Verdict.WRONG);
    }

    private static boolean isMostlyRight(CheckReport report) {
        List<CellMark> figures = figures(report);
        long wrong =
                figures.stream().filter(cell -> cell.verdict() == Verdict.WRONG).count();
        return figures.size() >= 6 && 4 * wrong <= figures.size();
    }

    /** The structure's figures but for the zeros, which fit too many numberings to be evidence of one. */
    private static List<CellMark> figures(CheckReport report) {
        return report.quantities().stream()
                .filter(mark -> !isMembers(mark.id()))
                .flatMap(mark -> mark.cells().stream())
                .filter(cell -> cell.given() != 0)
                .toList();
    }

    private static long wrongCells(CheckReport report) {
        return report.quantities().stream()
                .mapToLong(mark -> mark.cells(Verdict.WRONG).size())
                .sum();
    }
}
