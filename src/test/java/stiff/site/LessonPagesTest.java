package stiff.site;

import static org.assertj.core.api.Assertions.assertThat;
import static stiff.site.Links.page;
import static stiff.site.Visitor.SITE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import stiff.input.ProblemSet;
import stiff.trace.Step;

class LessonPagesTest {
    /** In the order of the index. */
    static List<String> lessons() {
        return page(SITE, "lessons/index.html").select(".lesson-list a").eachAttr("href").stream()
                .map(href -> href.replace("../", ""))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void aLessonHasADrawingAWorkedStepAndQuestionsAndNoMarkupShows(String path) {
        Document page = page(SITE, path);
        assertThat(page.select("svg.drawing")).isNotEmpty();
        assertThat(page.select("blockquote").eachText())
                .isNotEmpty()
                .allMatch(text -> text.startsWith("See it worked"));
        assertThat(page.select("#check-yourself details:not([open])")).hasSizeBetween(1, 2);
        page.select("svg").remove();
        assertThat(page.select("main").text()).doesNotContain("$", "{{", "::", "**", "\\", "](");
    }

    @Test
    void nextAndPreviousFollowTheIndex() {
        List<String> lessons = lessons();
        assertThat(lessons).hasSizeGreaterThan(8);
        for (int i = 1; i < lessons.size(); i++) {
            assertThat(page(SITE, lessons.get(i - 1)).select("[rel=next]").attr("href"))
                    .endsWith(lessons.get(i));
            assertThat(page(SITE, lessons.get(i)).select("[rel=prev]").attr("href"))
                    .endsWith(lessons.get(i - 1));
        }
    }

    /** Each value is named by a code number, so these would move if the problems were ever numbered differently. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            unit-displacements; 36.6667 kN·m at B, −7.06667 kN·m at C and −14.4 kN·m at E
            fixed-end-forces  ; 35.5556 kN·m on the left and −17.7778 kN·m on the right
            axial-loads       ; The foot takes 45 kN and the head 15 kN
            assembly          ; which hold −1024.
            solving           ; eased it to 9 kN·m
            trusses-and-hinges; The hinge passes 12 kN
            """)
    void quotedFiguresAreThoseOfAHandCalculation(String lesson, String words) {
        assertThat(page(SITE, "lessons/" + lesson + ".html").text().replace('\u202f', ' '))
                .contains(words);
    }

    @Test
    void everyStepOfTheWorkingLinksBackToALesson() {
        Document worksheet = page(SITE, "sets/frames/example-2/index.html");
        assertThat(EnumSet.range(Step.MODEL, Step.DIAGRAMS))
                .allSatisfy(step -> assertThat(worksheet.select("#" + step.id() + " .explained a[href*=lessons/]"))
                        .isNotEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            beams/15-2                               ; members  ; stiffness member-matrix
            beams/15-2                               ; partition; solving solving#settlement
            frames/example-4                         ; members  ; stiffness member-matrix transformation inclined-supports
            frames/example-3                         ; fixed-end; fixed-end-forces
            hinges-and-springs/5-three-hinged-frame  ; fixed-end; fixed-end-forces axial-loads
            hinges-and-springs/1-linked-cantilevers  ; members  ; stiffness member-matrix trusses-and-hinges#hinges
            trusses/2-three-bars                     ; members  ; stiffness transformation trusses-and-hinges#trusses
            sway-frames/1-portal                     ; model    ; model trusses-and-hinges#rigid-members
            """)
    void aStepLinksOnlyToTheLessonsThatBearOnIt(String problem, String step, String lessons) {
        assertThat(page(SITE, "sets/" + problem + "/index.html")
                        .select("#" + step + " .explained a")
                        .eachAttr("href"))
                .map(href -> href.replaceAll(".*/|\\.html", ""))
                .containsExactly(lessons.split(" ", -1));
    }

    @Test
    void aLessonLinksToTheWorksheetInItsOwnNotation() {
        assertThat(page(SITE, "lessons/assembly.html").select("blockquote a").eachAttr("href"))
                .containsExactly("../sets/more-examples/two-span-beam/lecture.html#assembly");
    }

    @Test
    void anInstructorsSiteLinksToItsOwnProblems(@TempDir Path folder) throws IOException {
        Path frames = Files.createDirectory(folder.resolve("frames"));
        Files.writeString(frames.resolve("example-2.yaml"), """
                title: "My *frame* [1](x) <b> $y$"
                type: frame
                units: {force: kN, length: m}
                section: {EA: 9000, EI: 700}
                nodes: {A: [0, 0], B: [3, 4]}
                members: {1: {from: A, to: B}}
                supports: {A: fixed}
                loads: [{node: B, fx: 1}]
                """);
        Files.writeString(frames.resolve("example-1.yaml"), "type: [");
        Site site = Site.of(List.of(ProblemSet.read(frames)), SiteOptions.DEFAULT);
        assertThat(Links.faults(site)).isEmpty();
        assertThat(page(site, "lessons/model.html").select("blockquote").text())
                .isEqualTo("The same step in another problem: My *frame* [1](x) <b> $y$ › Model");
        assertThat(page(site, "lessons/assembly.html").select("blockquote")).isEmpty();
    }
}
