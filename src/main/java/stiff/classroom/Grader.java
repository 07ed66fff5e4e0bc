package stiff.classroom;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import stiff.input.roster.Student;
import stiff.render.Format;
import stiff.render.OutputFile;
import stiff.render.Progress;
import stiff.render.Publisher;
import stiff.worksheet.block.Sheet;

/**
 * Marks a class's answers files against an assignment folder.
 *
 * @param weightsFile null for the assignment's own
 * @param tolerance as a fraction
 * @param force replace earlier marks and feedback of the same name
 */
public record Grader(
        @Nullable Path weightsFile, double tolerance, Publisher publisher, boolean force, Consumer<String> progress) {
    /** Writes the marks, and beside them a folder with a page for each student and the class's summary. */
    public void grade(Path assignmentFolder, Path submissionsFolder, Path marksFile) {
        Assignment assignment = AssignmentFile.read(assignmentFolder);
        Path own = assignmentFolder.resolve(Weights.FILE);
        Weights weights = weightsFile == null && !Files.exists(own)
                ? Weights.DEFAULT
                : Weights.read(Objects.requireNonNullElse(weightsFile, own), assignment.slugs());
        Path feedback = Path.of(marksFile.toString().replaceFirst("(?i)\\.csv$", "") + "-feedback");
        Submissions submissions = new Submissions(assignment, submissionsFolder, List.of(marksFile, feedback));
        Examiner examiner = new Examiner(submissions, weights, tolerance);
        if (!force) {
            DraftFolder.requireVacant(marksFile);
            DraftFolder.requireVacant(feedback);
        }
        List<List<Mark>> marks;
        try (DraftFolder draft = new DraftFolder(feedback)) {
            marks = Progress.map(
                    assignment.students(),
                    student -> markStudent(assignment, student, examiner, draft),
                    done -> progress.accept(
                            "Marked " + done + " of " + assignment.students().size() + " students."));
            draft.write(
                    "summary.html",
                    publisher.document(
                            new ClassSummary(assignment, marks, weights, submissions.strays()).document(),
                            Format.HTML));
            OutputFile.write(marksFile, MarksTable.write(assignment, marks, weights));
            draft.publish();
        }
        marks.stream()
                .flatMap(List::stream)
                .filter(mark -> !mark.remark().isEmpty())
                .forEach(mark -> progress.accept(mark.variant().student().id() + ", "
                        + mark.variant().exercise().slug() + ": "
                        + mark.status().word() + ". " + mark.remark()));
        submissions.strays().forEach(file -> progress.accept(file + ": " + ClassSummary.STRAY));
        progress.accept("The marks are in " + marksFile + ". The feedback and summary.html are in " + feedback + ".");
    }

    private List<Mark> markStudent(Assignment assignment, Student student, Examiner examiner, DraftFolder draft) {
        List<Sheet> reports = new ArrayList<>();
        List<Mark> marks = assignment.variantsOf(student).stream()
                .map(variant -> examiner.mark(variant, reports::add))
                .toList();
        draft.write(
                Assignment.STUDENTS + "/" + FileNames.safe(student.id()) + ".html",
                publisher.document(Feedback.of(assignment, marks, examiner.weights(), reports), Format.HTML));
        return marks;
    }
}
