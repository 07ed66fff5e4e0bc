package stiff.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static stiff.cli.Run.stiff;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Students 1 and 2 have a propped cantilever of 6 m under 10 kN/m, whose prop turns by wL³/48EI = 45/EI. */
class SubmissionsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void assign() throws IOException {
        String fixed =
                Homework.PROBLEM.replace("{from: 4, to: 8, step: 0.5}", "[6]").replace(", 12, 14, 16, 18, 20", "");
        Path problem = Homework.write(folder.resolve("beam.yaml"), fixed);
        Path roster = Homework.write(folder.resolve("class.csv"), "id\n1\n2\n");
        stiff("assign", problem, "--roster", roster, "--seed", 1, "-o", folder.resolve("week"));
    }

    private Map<String, Map<String, String>> grade(String file, String answers, String output) throws IOException {
        Homework.write(folder.resolve("inbox").resolve(file), answers);
        stiff("grade", folder.resolve("week"), folder.resolve("inbox"), "-o", folder.resolve(output), "--force");
        return Homework.table(folder.resolve(output));
    }

    @Test
    void aCopyNumberInAFileNameIsNotAStudent() throws IOException {
        var marks = grade("homework (1).yaml", "# Answers file: 2-beam\nmember.1.L: 4\n", "marks.csv");

        assertThat(marks.get("1")).containsEntry("beam", "missing");
        assertThat(marks.get("2")).containsEntry("status", "marked");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Qnett: [30]    ; Qnet
            Qnet: [30, 1, 2]; Qnet
            Qnet: {9: 30}  ; 9
            Qnet: [thirty] ; thirty
            """)
    void anEntryThatDoesNotSuitTheProblemIsReportedAndTheRestIsMarked(String entry, String word) throws IOException {
        var marks = grade("1-beam.yaml", "Du: [45]\n" + entry, "marks.csv");

        // The solve step weighs 2 of 10.
        assertThat(marks.get("1")).containsEntry("beam", "2").containsEntry("status", "marked");
        assertThat(marks.get("1").get("remarks")).contains("could not be marked", "1-beam.yaml:2: ", word);
        for (String page : List.of("students/1.html", "summary.html")) {
            assertThat(Jsoup.parse(folder.resolve("marks-feedback").resolve(page))
                            .text())
                    .contains("1-beam.yaml:2: ");
        }
    }

    @Test
    void aMistypedIdDoesNotCostTheWorkInAStudentsOwnNumbering() throws IOException {
        // Numbered node by node, the rotation at B is 4 and not 1.
        String own = "K11: {codes: [4], values: [[0.6667]]}\nQnet: {4: 30}\nDu: {4: 45}\n";
        String earned = grade("1-beam.yaml", own, "marks.csv").get("1").get("beam");
        var marks = grade("1-beam.yaml", own + "member.1.LL: 6\n", "marks.csv").get("1");

        assertThat(Double.parseDouble(earned)).isGreaterThan(2);
        assertThat(marks).containsEntry("beam", earned);
        assertThat(marks.get("remarks")).contains("member.1.LL").doesNotContain("has no row");
    }

    @Test
    void aFileWithNoOtherFigureIsUnreadable() throws IOException {
        assertThat(grade("1-beam.yaml", "Dv: [45]\nR:\n", "marks.csv").get("1")).containsEntry("beam", "unreadable");
    }

    @Test
    void earlierMarksAmongTheSubmissionsAreNobodysWork() throws IOException {
        grade("1-beam.yaml", "Du: [45]", "inbox/marks.csv");

        assertThat(grade("1-beam.yaml", "Du: [45]", "inbox/marks.csv").get("2")).containsEntry("beam", "missing");
    }

    @Test
    void aZeroThatComesOfTheWeightsIsExplained() throws IOException {
        Path record = folder.resolve("week/instructor/assignment.json");
        Files.writeString(record, Files.readString(record).replaceAll("\"asked\"[^]]*]", "\"asked\": [\"Du\"]"));
        Homework.write(folder.resolve("week/instructor/weights.yaml"), "steps: {solve: 0}");

        assertThat(grade("1-beam.yaml", "Du: [45]", "marks.csv").get("1").get("remarks"))
                .contains("weight of 0");
    }
}
