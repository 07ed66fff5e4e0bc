package stiff.classroom;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import stiff.classroom.lms.Platform;
import stiff.classroom.lms.Question;
import stiff.classroom.lms.Quiz;
import stiff.input.InputException;
import stiff.input.Message;
import stiff.input.ProblemFile;
import stiff.input.TextFile;
import stiff.input.Words;
import stiff.input.roster.Student;
import stiff.render.Format;
import stiff.render.Parallel;
import stiff.render.Progress;
import stiff.render.Publisher;
import stiff.solver.Solution;
import stiff.worksheet.Composer;
import stiff.worksheet.SheetKind;
import stiff.worksheet.block.Document;
import stiff.worksheet.block.Sheet;
import stiff.worksheet.report.AnswersTemplate;

/**
 * Makes an assignment folder: sheets and answers files for the students, solutions and keys for the instructor.
 *
 * @param platforms the learning platforms to write a quiz for
 * @param force replace the folder's students and instructor parts if they are there
 */
public record Assigner(
        String seed,
        Publisher publisher,
        Format format,
        Set<Platform> platforms,
        boolean force,
        Consumer<String> progress,
        Consumer<Message> warnings) {
    public Assigner {
        platforms = Set.copyOf(platforms);
    }

    /** {@code problems} holds each problem as read with its default values, by a short name such as its file's. */
    public void assign(String title, Map<String, ProblemFile> problems, List<Student> students, Path folder) {
        if (!force) {
            DraftFolder.requireVacant(folder);
        }
        requireDistinctNames(problems);
        Optional<Assignment> earlier = earlier(folder);
        Assignment assignment = draw(title, problems, students, earlier);
        try (DraftFolder draft = new DraftFolder(folder)) {
            List<List<AnswerTable.Row>> rows = Progress.map(
                    students,
                    student -> assignment.variantsOf(student).stream()
                            .map(variant -> write(variant, draft))
                            .toList(),
                    done -> progress.accept("Wrote the sheets of " + done + " of " + students.size() + " students."));
            draft.write(
                    Assignment.INSTRUCTOR + "/answers.csv",
                    AnswerTable.write(rows.stream().flatMap(List::stream).toList()));
            draft.write(AssignmentFile.NAME, AssignmentFile.write(assignment));
            draft.write(Weights.FILE, weights(folder, assignment, earlier).getBytes(StandardCharsets.UTF_8));
            for (Platform platform : new TreeSet<>(platforms)) {
                progress.accept("Writing " + platform.fileName() + ".");
                draft.write(
                        Assignment.INSTRUCTOR + "/" + platform.fileName(),
                        out -> platform.write(quiz(assignment), out));
            }
            draft.publish();
        }
    }

    /** Submissions and weights name a problem in any letter case, and with a hyphen or an underscore. */
    private static void requireDistinctNames(Map<String, ProblemFile> problems) {
        Map<String, String> bySpelling = new HashMap<>();
        problems.forEach((name, file) -> {
            String other = bySpelling.put(Words.fold(FileNames.safe(name)), name);
            if (other != null) {
                throw new InputException(
                        file.name(),
                        0,
                        "This problem's name is too like " + Words.quote(other)
                                + " for students' files to be told apart.",
                        "Rename one of the two.");
            }
        });
    }

    /** The assignment that is being replaced. One that cannot be read has nothing to keep. */
    private static Optional<Assignment> earlier(Path folder) {
        try {
            return Optional.of(AssignmentFile.read(folder));
        } catch (InputException none) {
            return Optional.empty();
        }
    }

    private Assignment draw(
            String title, Map<String, ProblemFile> problems, List<Student> students, Optional<Assignment> earlier) {
        List<Lottery> lotteries = problems.entrySet().stream()
                .map(problem -> new Lottery(
                        problem.getValue(),
                        new Exercise(
                                FileNames.safe(problem.getKey()),
                                problem.getValue().text()),
                        seed))
                .toList();
        List<Variant> handedOut = earlier.filter(old -> old.seed().equals(seed))
                .map(Assignment::variants)
                .orElse(List.of());
        List<List<Variant>> drawn = Parallel.map(lotteries, lottery -> lottery.draw(students, handedOut));
        lotteries.forEach(lottery -> lottery.warnings().forEach(warnings));
        List<Variant> variants = IntStream.range(0, students.size())
                .boxed()
                .flatMap(student -> drawn.stream().map(each -> each.get(student)))
                .toList();
        return new Assignment(
                title, seed, drawn.stream().map(each -> each.get(0).exercise()).toList(), students, variants);
    }

    private AnswerTable.Row write(Variant variant, DraftFolder draft) {
        Solution solution = variant.solve();
        String name = "/" + variant.folder() + "/" + variant.stem();
        String ending = "." + format.extension();
        draft.write(Assignment.STUDENTS + name + ending, sheet(variant, solution, SheetKind.BLANK));
        draft.write(
                Assignment.STUDENTS + name + ".yaml",
                (Submissions.header(variant) + AnswersTemplate.of(solution).text()).getBytes(StandardCharsets.UTF_8));
        draft.write(
                Assignment.INSTRUCTOR + "/solutions" + name + "-solution" + ending,
                sheet(variant, solution, SheetKind.WORKED));
        draft.write(Assignment.INSTRUCTOR + "/keys" + name + "-key" + ending, sheet(variant, solution, SheetKind.KEY));
        return AnswerTable.Row.of(variant, solution);
    }

    private byte[] sheet(Variant variant, Solution solution, SheetKind kind) {
        Sheet sheet = Composer.compose(solution, publisher.sheet().withKind(kind));
        return publisher.document(
                Document.of(new Sheet(
                        sheet.title(), variant.student().heading() + " · " + sheet.subtitle(), sheet.blocks())),
                format);
    }

    /** The instructor's edited weights outlive a rerun, unless they may name a problem that has gone. */
    private String weights(Path folder, Assignment assignment, Optional<Assignment> earlier) {
        Path file = folder.resolve(Weights.FILE);
        if (earlier.isPresent() && Files.isRegularFile(file)) {
            String kept = TextFile.read(file);
            if (!kept.equals(Weights.template(earlier.get().slugs()))) {
                if (assignment.slugs().containsAll(earlier.get().slugs())) {
                    return kept;
                }
                warnings.accept(new Message(
                        file.toString(),
                        0,
                        List.of(),
                        "Your weights were for other problems, so the defaults replace them.",
                        "Edit them again."));
            }
        }
        return Weights.template(assignment.slugs());
    }

    private Quiz quiz(Assignment assignment) {
        String digest = Digest.of(
                        assignment.title(), seed, assignment.exercises().toString())
                .toString(16);
        return new Quiz(
                assignment.title(),
                "stiff" + digest.substring(0, 12),
                assignment.exercises().stream()
                        .map(exercise -> pool(assignment, exercise))
                        .toList());
    }

    private Quiz.Pool pool(Assignment assignment, Exercise exercise) {
        return new Quiz.Pool(
                exercise.slug(),
                assignment.distinctVariants(exercise).stream()
                        .<Supplier<Question>>map(
                                variant -> () -> new Question(variant.stem(), variant.solve(), publisher.sheet()))
                        .toList());
    }
}
