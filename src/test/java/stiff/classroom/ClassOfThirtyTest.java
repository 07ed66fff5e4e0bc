package stiff.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static stiff.cli.Run.stiff;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stiff.cli.Run;
import stiff.numbers.NumberStyle;

/** From a roster to marks. Students 1 to 20 are right, 21 to 25 slip, and the rest hand in something else. */
class ClassOfThirtyTest {
    @TempDir
    static Path folder;

    private static Path assignment;
    private static Path inbox;
    private static Map<String, Map<String, String>> values;
    private static Run grading;
    private static Map<String, Map<String, String>> marks;

    private static String id(int number) {
        return String.format(Locale.ROOT, "s%02d", number);
    }

    private static double value(int number, String column) {
        return Double.parseDouble(values.get(id(number)).get(column));
    }

    private static String answers(int number, int sign) {
        return Homework.answers(value(number, "L"), value(number, "w"), sign);
    }

    @BeforeAll
    static void assignAndGrade() throws IOException {
        assignment = folder.resolve("week 3");
        inbox = folder.resolve("inbox");
        Path problem = Homework.write(folder.resolve("beam.yaml"), Homework.PROBLEM);
        Path roster = Homework.write(
                folder.resolve("class.csv"),
                IntStream.rangeClosed(1, 30)
                        .mapToObj(i -> id(i) + ",Student " + i + "\n")
                        .collect(Collectors.joining("", "id,name\n", "")));
        assertThat(stiff("assign", problem, "--roster", roster, "--seed", 2027, "-o", assignment)
                        .status())
                .isZero();
        values = Homework.table(assignment.resolve("instructor/answers.csv"));
        Files.writeString(problem, Homework.PROBLEM.replace("B: roller", "B: fixed"));

        for (int i = 5; i <= 25; i++) {
            Homework.write(inbox.resolve(id(i) + "-beam.yaml"), answers(i, i <= 20 ? 1 : -1));
        }
        Homework.write(inbox.resolve("student1_4411_90210_s01-beam-2.yaml"), answers(1, 1));
        Homework.write(inbox.resolve("S02/my work.txt"), answers(2, 1));
        String header = Files.readAllLines(assignment.resolve("students/s03/s03-beam.yaml"))
                .get(0);
        Homework.write(inbox.resolve("homework.yaml"), header + "\n" + answers(3, 1));
        Homework.write(inbox.resolve("s04-beam.yaml"), header + "\n" + answers(4, 1));
        Homework.write(inbox.resolve("s26-beam.yaml"), "Du: [1, 2");
        Homework.write(inbox.resolve("s27-beam.pdf"), "%PDF-1.7");
        Files.copy(assignment.resolve("students/s28/s28-beam.yaml"), inbox.resolve("s28-beam.yaml"));
        Homework.write(inbox.resolve("s29-beam.yaml"), answers(29, 1));
        Homework.write(inbox.resolve("s29-beam (1).yaml"), answers(29, -1));
        Homework.write(inbox.resolve("nobody.yaml"), "Du: [1]");
        grading = stiff("grade", assignment, inbox, "-o", folder.resolve("marks.csv"));
        marks = Homework.table(folder.resolve("marks.csv"));
    }

    @Test
    void everyoneHasTheirOwnNumbersAndTheTableHasTheirAnswers() {
        assertThat(IntStream.rangeClosed(1, 30).mapToObj(i -> List.of(value(i, "L"), value(i, "w"))))
                .doesNotHaveDuplicates();
        for (int i = 1; i <= 30; i++) {
            assertThat(value(i, "D1")).isCloseTo(value(i, "w") * Math.pow(value(i, "L"), 3) / 48, within(1e-4));
        }
    }

    @Test
    void rightWorkGetsFullMarksAndASlipCostsOnlyItsStep() {
        assertThat(grading.status()).isZero();
        for (int i = 1; i <= 25; i++) {
            // The solve step weighs 2 of 10.
            assertThat(marks.get(id(i)))
                    .containsEntry("beam", i <= 20 ? "10" : "8")
                    .containsEntry("status", "marked");
        }
        assertThat(marks.get("s04").get("remarks")).contains("began as the answers file s03-beam");
    }

    @Test
    void whatCannotBeMarkedIsListedAndScoresNoZero() {
        for (int i = 26; i <= 30; i++) {
            String status = i < 30 ? "unreadable" : "missing";
            assertThat(marks.get(id(i))).containsEntry("beam", status).containsEntry("total", "");
            assertThat(grading.err()).contains(id(i) + ", beam: " + status);
        }
        assertThat(grading.err()).contains("nobody.yaml: This file matches no student");
    }

    @Test
    void feedbackAndSummaryNameTheMistake() throws IOException {
        assertThat(Homework.files(folder.resolve("marks-feedback/students"))).hasSize(30);
        assertThat(Jsoup.parse(folder.resolve("marks-feedback/students/s21.html"))
                        .text())
                .contains("Student 21")
                .containsIgnoringCase("sign");
        assertThat(Jsoup.parse(folder.resolve("marks-feedback/summary.html")).text())
                .contains("beam 25 1 4 9.6 10", "Du of beam (5)", "nobody.yaml");
    }

    @Test
    void weightsChangeTheMarks() throws IOException {
        Path weights = Homework.write(
                folder.resolve("weights.yaml"),
                "problems: {beam: 20}\nsteps: {members: 0, assembly: 0, fixed-end: 0}\ncarried: 0.5\n");
        stiff("grade", assignment, inbox, "-o", folder.resolve("other.csv"), "--weights", weights);

        // Of weights 1 + 2 + 1 + 1: all of the partition, none of the solve, and half of the last two.
        assertThat(Homework.table(folder.resolve("other.csv")).get("s21"))
                .containsEntry("total", "8")
                .containsEntry("out of", "20");
    }

    @Test
    void badWeightsAndEarlierMarksStopTheRun() throws IOException {
        Path weights = Homework.write(folder.resolve("bad.yaml"), "steps: {slove: 1}\ncarried: 2\n");

        assertThat(stiff("grade", assignment, inbox, "-o", folder.resolve("none.csv"), "--weights", weights)
                        .err())
                .contains("bad.yaml:1:", "solve", "bad.yaml:2:");
        assertThat(stiff("grade", assignment, inbox, "-o", folder.resolve("marks.csv"))
                        .err())
                .contains("--force");
    }

    @Test
    void nothingUnderStudentsHoldsAnAnswer() throws IOException {
        int searched = 0;
        for (int i = 1; i <= 30; i++) {
            String turn = NumberStyle.DEFAULT.format(value(i, "D1")).text();
            // A shorter figure could turn up in a drawing by chance.
            if (turn.length() >= 6) {
                searched++;
                assertThat(Files.readString(assignment.resolve(
                                "instructor/solutions/" + id(i) + "/" + id(i) + "-beam-solution.html")))
                        .contains(turn);
                for (Path file : Homework.files(assignment.resolve("students/" + id(i)))) {
                    assertThat(Files.readString(file)).doesNotContain(turn);
                }
            }
        }
        assertThat(searched).isPositive();
    }
}
