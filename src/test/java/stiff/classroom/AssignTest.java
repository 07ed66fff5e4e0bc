package stiff.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static stiff.cli.Run.stiff;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stiff.cli.Run;

class AssignTest {
    @TempDir
    Path folder;

    private Run assign(String problem, String roster, String output, String... options) throws IOException {
        Stream<Object> fixed = Stream.of(
                "assign",
                Homework.write(folder.resolve("beam.yaml"), problem),
                "--roster",
                Homework.write(folder.resolve("class.csv"), "id,name\n" + roster.replace(' ', '\n')),
                "--seed",
                2027,
                "-o",
                folder.resolve(output));
        return stiff(Stream.concat(fixed, Stream.of(options)).toArray());
    }

    private Map<String, String> variants(String output) throws IOException {
        Map<String, String> variants = new LinkedHashMap<>();
        Homework.table(folder.resolve(output + "/instructor/answers.csv"))
                .forEach((id, row) -> variants.put(id, row.get("L") + " " + row.get("w")));
        return variants;
    }

    /** The expected values were worked out apart from this program, by the method in the manual. They may never change. */
    @Test
    void aSeedAndAnIdGiveTheSameVariantInEveryRelease() throws IOException {
        assign(Homework.PROBLEM, "s1 s2 abc", "a");

        assertThat(variants("a"))
                .containsExactly(Map.entry("s1", "6.5 20"), Map.entry("s2", "7.5 18"), Map.entry("abc", "7 20"));
    }

    @Test
    void problemsThatMarkingCouldNotTellApartAreRefused() throws IOException {
        Homework.write(folder.resolve("set/a-b.yaml"), Homework.PROBLEM);
        Homework.write(folder.resolve("set/A_b.yaml"), Homework.PROBLEM);
        Run run = stiff("assign", folder.resolve("set"), "--count", 1, "--seed", 1, "-o", folder.resolve("out"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("a-b", "A_b", "Rename one");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aRerunIsTheSameToTheByte() throws IOException {
        assign(Homework.PROBLEM, "s1 s2", "a", "--lms", "moodle,qti");
        assign(Homework.PROBLEM, "s1 s2", "b", "--lms", "qti,moodle");

        assertThat(Homework.files(folder.resolve("a")))
                .hasSize(13)
                .allSatisfy(file -> assertThat(file)
                        .hasSameBinaryContentAs(
                                folder.resolve("b").resolve(folder.resolve("a").relativize(file))));
    }

    @Test
    void anAddedStudentChangesNobodyElseEvenWhenTheRangesAreFull() throws IOException {
        String narrow = Homework.PROBLEM.replace("to: 8", "to: 4.5").replace(", 14, 16, 18, 20", "");
        assign(narrow, "ab cd ef", "a");
        Map<String, String> before = variants("a");
        assign(narrow, "ab cd ef gh", "last");
        Run crowded = assign(narrow, "gh ij ab cd ef", "a", "--force");

        assertThat(variants("last")).containsAllEntriesOf(before);
        assertThat(variants("last").values()).doesNotHaveDuplicates();
        assertThat(variants("a")).containsAllEntriesOf(before);
        assertThat(crowded.err())
                .contains("warning: The ranges allow only 4 distinct usable variants, so 1 student repeats");
    }

    @Test
    void unstableAndInvalidDrawsAreDrawnAgain() throws IOException {
        String risky = Homework.PROBLEM
                .replace("from: 4, to: 8, step: 0.5", "from: 0, to: 4, step: 4, default: 4")
                .replace("parameters:", "parameters:\n  end: [fixed, free]")
                .replace("A: fixed", "A: \"{{end}}\"");

        assertThat(assign(risky, "a b c d e f", "a").err()).doesNotContain("warning");
        assertThat(variants("a").values()).containsExactlyInAnyOrder("4 10", "4 12", "4 14", "4 16", "4 18", "4 20");
    }

    @Test
    void aFormulaThatCannotBeSetIsWarnedOfOnce() throws IOException {
        String problem = Homework.PROBLEM.replace("The span", "The $\\nosuch{x}$ span");

        assertThat(assign(problem, "a b", "a").err()).containsOnlyOnce("nosuch");
    }

    @Test
    void aProblemThatNeverStandsLeavesNoFolder() throws IOException {
        Run run = assign(Homework.PROBLEM.replace("A: fixed, ", ""), "a", "a");

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("No variant", "turning about B");
        assertThat(folder.resolve("a")).doesNotExist();
    }

    @Test
    void anExistingFolderNeedsForceAndKeepsWhatIsNotOurs() throws IOException {
        assign(Homework.PROBLEM, "old", "a");
        Path notes = Homework.write(folder.resolve("a/notes.txt"), "mine");
        Path weights = Homework.write(folder.resolve("a/instructor/weights.yaml"), "carried: 0\n");

        assertThat(assign(Homework.PROBLEM, "new", "a").status()).isEqualTo(2);
        assertThat(variants("a")).containsOnlyKeys("old");
        assertThat(assign(Homework.PROBLEM, "new", "a", "--force").status()).isZero();
        assertThat(folder.resolve("a/students").toFile().list()).containsExactly("new");
        assertThat(folder.resolve("a").toFile().list())
                .containsExactlyInAnyOrder("students", "instructor", "notes.txt");
        assertThat(notes).hasContent("mine");
        assertThat(weights).hasContent("carried: 0");
    }

    @Test
    void editedWeightsOutliveAnAddedProblemAndAreNeverLostInSilence() throws IOException {
        Path first = Homework.write(folder.resolve("set/one.yaml"), Homework.PROBLEM);
        Object[] command = {"assign", first.getParent(), "--count", 1, "--seed", 1, "-o", folder.resolve("a"), "--force"
        };
        stiff(command);
        Path weights = Homework.write(folder.resolve("a/instructor/weights.yaml"), "problems: {one: 7}\n");

        Homework.write(folder.resolve("set/two.yaml"), Homework.PROBLEM);
        assertThat(stiff(command).err()).doesNotContain("warning");
        assertThat(weights).hasContent("problems: {one: 7}");

        Files.delete(first);
        assertThat(stiff(command).err()).contains("warning: Your weights were for other problems");
        assertThat(weights).content().contains("two: 10").doesNotContain("one:");
    }

    @Test
    void namesStayText() throws IOException {
        assign(Homework.PROBLEM, "../x,=SUM(A1) CON,<b>bold</b> a/b,@one a\\b,Étudiant", "deep/a");
        Files.createDirectory(folder.resolve("inbox"));
        stiff("grade", folder.resolve("deep/a"), folder.resolve("inbox"), "-o", folder.resolve("marks.csv"));

        assertThat(folder.resolve("deep").toFile().list()).containsExactly("a");
        assertThat(folder.resolve("deep/a/students").toFile().list())
                .hasSize(4)
                .allMatch(name -> name.matches("[A-Za-z-]+-[0-9a-f]{8}"));
        for (String table : List.of("deep/a/instructor/answers.csv", "marks.csv")) {
            assertThat(Homework.table(folder.resolve(table)).values())
                    .extracting(row -> row.get("name"))
                    .containsExactly("'=SUM(A1)", "<b>bold</b>", "'@one", "Étudiant");
        }
        String pages = "";
        for (Path file : Homework.files(folder).stream()
                .filter(file -> file.toString().endsWith(".html"))
                .toList()) {
            assertThat(Files.readString(file)).doesNotContain("<b>bold");
            pages += Jsoup.parse(file).text();
        }
        assertThat(pages).contains("<b>bold</b> (CON)");
    }

    @Test
    void oneMistakeThatSpoilsFourTermsIsChargedOnce() throws IOException {
        assign(Homework.PROBLEM + "section: {E: 200 GPa, I: 60e6 mm^4}", "s1", "a");
        // The span is 6.5 m. I was left in mm⁴, so EI is 200e6 x 60e6.
        double ei = 1.2e16;
        Homework.write(
                folder.resolve("inbox/s1.yaml"),
                String.format(
                        Locale.ROOT,
                        "member.1.12EI/L^3: %e%nmember.1.6EI/L^2: %e%nmember.1.4EI/L: %e%nmember.1.2EI/L: %e%n",
                        12 * ei / Math.pow(6.5, 3),
                        6 * ei / Math.pow(6.5, 2),
                        4 * ei / 6.5,
                        2 * ei / 6.5));
        stiff("grade", folder.resolve("a"), folder.resolve("inbox"), "-o", folder.resolve("marks.csv"));

        // Three of the six quantities in a step that is worth 2.
        assertThat(Homework.table(folder.resolve("marks.csv")).get("s1")).containsEntry("total", "1");
    }

    /** A record in format 1, as users have stored it. It must be marked in every later release. */
    @Test
    void aStoredAssignmentIsMarked() throws IOException {
        Path record = Homework.write(folder.resolve("old/instructor/assignment.json"), """
                {"format": 1, "title": "Week 1", "seed": "1",
                 "problems": {"beam": "parameters: {L: [4, 6]}\\nnodes: {A: 0, B: L}\\nmembers: {1: {from: A, to: B}}\\nsupports: {A: fixed, B: roller}\\nloads: [{member: 1, uniform: 10, dir: down}]"},
                 "students": {"001": ""},
                 "variants": [{"student": "001", "problem": "beam", "values": {"L": "6"}, "asked": ["Du", "R"]}]}
                """);
        Homework.write(folder.resolve("inbox/001-beam.yaml"), "Du: [45]\nR: {2: 37.5, 3: 45}");
        stiff("grade", folder.resolve("old"), folder.resolve("inbox"), "-o", folder.resolve("marks.csv"));

        // Du weighs 2, and two of R's three entries weigh 2/3, out of 3.
        assertThat(Homework.table(folder.resolve("marks.csv")).get("001")).containsEntry("total", "8.88");

        Files.writeString(record, Files.readString(record).substring(0, 200));
        assertThat(stiff("grade", folder.resolve("old"), folder.resolve("inbox"), "-o", folder.resolve("again.csv"))
                        .err())
                .contains("assignment.json:2:", "damaged");
    }
}
