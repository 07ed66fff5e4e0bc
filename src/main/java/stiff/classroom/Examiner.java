package stiff.classroom;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stiff.check.CheckReport;
import stiff.check.Checker;
import stiff.input.InputException;
import stiff.input.Message;
import stiff.input.Words;
import stiff.input.answers.Answers;
import stiff.input.answers.AnswersReader;
import stiff.solver.Solution;
import stiff.worksheet.block.Sheet;
import stiff.worksheet.report.CheckSymbols;
import stiff.worksheet.report.ReportSheet;

/** Marks what was handed in for one variant. Nothing in a student's file may stop the run. */
record Examiner(Submissions submissions, Weights weights, double tolerance) {
    private static final int MOST_REASONS = 3;

    /** {@code reports} is given the checker's report, if the work could be marked. */
    Mark mark(Variant variant, Consumer<Sheet> reports) {
        List<Path> files = submissions.filesOf(variant);
        if (files.isEmpty()) {
            return Mark.unmarked(
                    variant, Mark.Status.MISSING, "No file named " + variant.stem() + ".yaml was handed in.");
        }
        List<String> names = files.stream().map(submissions::nameOf).toList();
        String why;
        try {
            List<String> texts =
                    files.stream().map(submissions::text).distinct().toList();
            if (texts.size() == 1) {
                return mark(variant, names.get(0), texts.get(0), reports);
            }
            why = "Several different files were handed in: " + Words.list(names, "and")
                    + ". Keep only the one that counts.";
        } catch (InputException unreadable) {
            why = sentences(unreadable.messages().stream().limit(MOST_REASONS));
        } catch (RuntimeException fault) {
            why = names.get(0) + " met a fault of the program (" + fault + "). Mark it by hand.";
        }
        return Mark.unmarked(variant, Mark.Status.UNREADABLE, why);
    }

    private Mark mark(Variant variant, String name, String text, Consumer<Sheet> reports) {
        Solution solution = variant.solve();
        Answers answers = AnswersReader.parse(name, text);
        Marked marked = markWhatSuits(solution, answers);
        CheckReport report = marked.report();
        String leftOut = marked.leftOut().isEmpty()
                ? ""
                : "These entries could not be marked, and earn nothing. " + sentences(marked.leftOut().stream());
        reports.accept(ReportSheet.of(report, false));
        String doubt = Submissions.headedFor(text)
                .filter(stem -> !stem.equals(variant.stem()))
                .map(stem -> name + " began as the answers file " + stem + ".")
                .orElse("");
        return Mark.of(variant, report, weights, leftOut, doubt);
    }

    private record Marked(CheckReport report, List<Message> leftOut) {}

    private Marked markWhatSuits(Solution solution, Answers answers) {
        try {
            return new Marked(check(solution, answers), List.of());
        } catch (InputException unsuited) {
            // Entries with code numbers may be sound in the student's own numbering, so they are the last to go.
            List<Message> uncoded = unsuited.messages().stream()
                    .filter(fault -> answers.codesOf(idOf(fault)).isEmpty())
                    .toList();
            Optional<Marked> first = uncoded.isEmpty() ? Optional.empty() : without(uncoded, solution, answers);
            return first.or(() -> without(unsuited.messages(), solution, answers))
                    .orElseThrow(() -> unsuited);
        }
    }

    /** Empty if what is left does not suit the problem either, or has no figure. */
    private Optional<Marked> without(List<Message> faults, Solution solution, Answers answers) {
        Set<String> faulty = faults.stream().map(Examiner::idOf).collect(Collectors.toSet());
        try {
            CheckReport report = check(solution, answers.only(id -> !faulty.contains(id)));
            return report.quantities().isEmpty() ? Optional.empty() : Optional.of(new Marked(report, faults));
        } catch (InputException unsuited) {
            return Optional.empty();
        }
    }

    private static String idOf(Message fault) {
        return fault.place().isEmpty() ? "" : fault.place().get(0);
    }

    private CheckReport check(Solution solution, Answers answers) {
        return Checker.check(solution, answers, tolerance, CheckSymbols.of(solution));
    }

    private static String sentences(Stream<Message> messages) {
        return messages.map(Message::text).collect(Collectors.joining(" "));
    }
}
