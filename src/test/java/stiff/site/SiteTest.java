package stiff.site;

import static org.assertj.core.api.Assertions.assertThat;
import static stiff.site.Links.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stiff.input.ProblemSet;
import stiff.model.NotationName;
import stiff.render.Publisher;
import stiff.render.RenderOptions;
import stiff.testing.Course;
import stiff.testing.Structures;
import stiff.worksheet.SheetOptions;

class SiteTest {
    @TempDir
    Path folder;

    @Test
    void theBundledSiteSolvesEveryProblemAndHasNoBrokenLink() {
        assertThat(Visitor.SITE.problems())
                .hasSizeGreaterThanOrEqualTo(20)
                .allMatch(problem -> problem.solution().isPresent());
        assertThat(Links.faults(Visitor.SITE)).isEmpty();
    }

    @Test
    void theHomePageHasAThumbnailOfEveryProblem() {
        assertThat(page(Visitor.SITE, "index.html").select(".cards a:has(svg)").eachAttr("href"))
                .containsExactlyElementsOf(
                        Visitor.SITE.problems().stream().map(SiteProblem::page).toList());
    }

    @Test
    void onlyAServedSiteLinksToTheEditor() {
        Site served = Site.of(ProblemSet.bundled().subList(0, 1), new SiteOptions(Publisher.DEFAULT, true));
        assertThat(page(served, Visitor.EXAMPLE_2 + "index.html").select("a").eachAttr("href"))
                .contains("../../../editor/index.html", "../../../editor/index.html#example=frames/example-2");
        assertThat(served.files()).containsKey("assets/scripts/enhance.js");
        assertThat(page(Visitor.SITE, "index.html").select("#editor").text()).contains("stiff serve");
    }

    @Test
    void aPracticePageShowsNoWorking() {
        for (SiteProblem problem : Visitor.SITE.problems()) {
            Document page = page(Visitor.SITE, problem.folder() + "practice.html");
            assertThat(page.select("[data-id=Du] .gap")).as(problem.title()).isNotEmpty();
            page.select("#problem, #model, .practice-notes, .explained").remove();
            assertThat(page.select(".step .drawing")).as(problem.title()).isEmpty();
            assertThat(page.select(".exercise td").text()).as(problem.title()).isBlank();
            assertThat(page.select(".step").text()).as(problem.title()).doesNotContainPattern("\\d\\.\\d|\\d{3}");
        }
    }

    @Test
    void practiceFollowsTheNotationsOwnSteps() {
        assertThat(page(Visitor.SITE, Visitor.EXAMPLE_2 + "practice.html")
                        .select("#assembly [data-id]")
                        .eachAttr("data-id"))
                .containsExactly("K", "Q", "QF");
        assertThat(page(Visitor.SITE, Visitor.EXAMPLE_2 + "practice-kassimali.html")
                        .select("#assembly [data-id]")
                        .eachAttr("data-id"))
                .containsExactly("K11");
    }

    @Test
    void practiceSaysWhichTableOfFixedEndForcesItExpects() {
        assertThat(page(Visitor.SITE, "sets/beams/15-8/practice.html")
                        .select("#fixed-end-2")
                        .text())
                .contains("propped cantilever, pinned at node 3");
    }

    @Test
    void aChosenNotationIsTheOneThatEachProblemOpensIn() {
        Publisher hibbeler =
                new Publisher(SheetOptions.DEFAULT.withNotation(NotationName.HIBBELER), RenderOptions.DEFAULT);
        Site site = Site.of(ProblemSet.bundled().subList(0, 1), new SiteOptions(hibbeler, false));
        assertThat(page(site, Visitor.EXAMPLE_2 + "index.html")
                        .select(".subtitle")
                        .text())
                .contains("Hibbeler");
        assertThat(page(site, Visitor.EXAMPLE_2 + "lecture.html")
                        .select(".subtitle")
                        .text())
                .contains("Lecture");
    }

    @Test
    void usersNamesAreSafeInPathsAndStayTextOnPages() throws IOException {
        String markup = "</script><b id=x>&";
        String problem = "title: '" + markup
                + "'\ntype: beam\nunits: {force: kN, length: m}\nnodes: {'<!--': 0, B: 4}\nmembers: {'" + markup
                + "': {from: '<!--', to: B}}\nsupports: {'<!--': fixed}\nloads: [{node: B, fy: -1}]\n";
        Path first = Files.createDirectories(folder.resolve("one/Week #1 & 50%"));
        Path second = Files.createDirectories(folder.resolve("two/week 1 (50)"));
        for (Path file : List.of(
                first.resolve("a b.yaml"),
                first.resolve("a#b.yaml"),
                first.resolve("+.yaml"),
                second.resolve("index.html.yaml"))) {
            Files.writeString(file, problem);
        }
        Files.writeString(first.resolve("README.md"), "# <i>Set</i>\nStart with [this](a%20b.yaml).");
        Site site = Site.of(SetFolders.read(List.of(first, second)), SiteOptions.DEFAULT);

        assertThat(site.problems().stream().map(SiteProblem::folder))
                .containsExactlyInAnyOrder(
                        "sets/week-1-50/a-b/",
                        "sets/week-1-50/a-b-2/",
                        "sets/week-1-50/problem/",
                        "sets/week-1-50-2/index-html/");
        assertThat(Links.faults(site)).isEmpty();
        for (String path : List.of("index.html", "sets/week-1-50/a-b/index.html", "sets/week-1-50/a-b/practice.html")) {
            assertThat(page(site, path).select("#x")).isEmpty();
            assertThat(page(site, path).select("main").text()).contains(markup);
        }
    }

    @Test
    void aReadmesLinksFollowFilesAndFoldersToTheirPages() throws IOException {
        Path first = Files.createDirectories(folder.resolve("Week_1"));
        Path second = Files.createDirectories(folder.resolve("Week 2"));
        for (Path file : List.of(first.resolve("a+b#1.YAML"), first.resolve("50%&.yaml"), second.resolve("c.yaml"))) {
            Files.writeString(file, Course.yaml("15-1"));
        }
        Files.writeString(
                first.resolve("README.md"),
                "[a](a+b%231.YAML) [b](./50%&.yaml) [c](../Week%202/README.md) [d](notes.pdf)");
        Files.writeString(second.resolve("README.md"), "[e](../Week_1)");

        Site site = Site.of(SetFolders.read(List.of(folder)), SiteOptions.DEFAULT);

        assertThat(page(site, "sets/week-1/index.html").select(".worksheet a").eachAttr("href"))
                .containsExactly("a-b-1/index.html", "50/index.html", "../week-2/index.html", "notes.pdf");
        assertThat(page(site, "sets/week-2/index.html").select(".worksheet a").eachAttr("href"))
                .containsExactly("../week-1/index.html");
    }

    @Test
    void slugsAvoidWhatWindowsReservesAndDropAccents() {
        Slugs slugs = new Slugs("set");
        assertThat(Stream.of("CON", "Übung 3", "..", "Балки", "x".repeat(300)).map(slugs::next))
                .containsExactly("con-set", "ubung-3", "set", "set-2", "x".repeat(60));
    }

    @Test
    void generatedStructuresGetPracticePagesAndPointingData() throws IOException {
        for (int seed = 0; seed < 25; seed++) {
            Files.writeString(folder.resolve(seed + ".yaml"), Structures.yaml(seed));
        }
        Site site = Site.of(SetFolders.read(List.of(folder)), SiteOptions.DEFAULT);
        assertThat(site.problems()).allSatisfy(problem -> {
            assertThat(page(site, problem.page()).select("script.contributions"))
                    .hasSize(1);
            assertThat(page(site, problem.folder() + "practice.html").select("[id^=exercise-] .gap"))
                    .isNotEmpty();
        });
    }

    @Test
    void aStructureTooLargeToWorkByHandHasNoPracticePage() throws IOException {
        String nodes =
                IntStream.rangeClosed(0, 40).mapToObj(i -> "N" + i + ": " + i).collect(Collectors.joining(", "));
        String members = IntStream.range(0, 40)
                .mapToObj(i -> i + ": {from: N" + i + ", to: N" + (i + 1) + "}")
                .collect(Collectors.joining(", "));
        Files.writeString(
                folder.resolve("long.yaml"),
                "type: beam\nunits: {force: kN, length: m}\nnodes: {" + nodes + "}\nmembers: {" + members
                        + "}\nsupports: {N0: fixed, N40: fixed}\nloads: [{node: N20, fy: -1}]\n");
        Site site = Site.of(SetFolders.read(List.of(folder)), SiteOptions.DEFAULT);
        assertThat(site.problems().get(0).solution()).isPresent();
        assertThat(site.files().keySet()).noneMatch(path -> path.contains("practice"));
        assertThat(Links.faults(site)).isEmpty();
    }
}
