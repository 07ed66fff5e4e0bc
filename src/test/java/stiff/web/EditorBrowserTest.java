package stiff.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import stiff.testing.Browser;
import stiff.testing.BrowserFixture;

class EditorBrowserTest extends BrowserFixture {
    /** Made with another program's zlib. It must open in every release: a 3 m cantilever, EI = 1000, with 7 kN at its tip. */
    private static final String FIRST_RELEASE_LINK =
            "#v1=eJwtjEEKwjAQRfdzin-AFlJcCLNrwYULD1GbKQSSpiSjVErAa3gXd97Ek1jF7X_vfXXqhXF6Pb2X9L4_MoZ-UuflKomyDOrixFgPR0ZjjCk0RSt5W1qGqdAxdoWChLOkzAQ0GxpTDIy2gkZGVyhf5jkm_VejW8QW8rG3v6LG-v3czArjjVHvC30AfsQw0A";

    private static final String EXAMPLE_2 = "#example=frames/example-2";

    private LocalServer server;
    private EditorPage page;

    @BeforeAll
    void startServer() throws IOException {
        server = Served.start(0);
        page = new EditorPage(browser);
    }

    @AfterAll
    void stopServer() {
        if (server != null) {
            server.close();
        }
    }

    @AfterEach
    void nothingWentWrongOrLeftThisComputer() {
        try {
            assertThat(browser.consoleErrors()).isEmpty();
            assertThat(browser.requests())
                    .allMatch(address -> address.contains(server.address().toString()));
        } finally {
            browser.driver().executeScript("localStorage.clear(); sessionStorage.clear()");
            browser.show(Browser.Screen.DESKTOP);
        }
    }

    private void visit(String fragment) {
        browser.open(URI.create("about:blank"));
        browser.open(URI.create(server.editor() + fragment));
        page.settle();
    }

    private void reload() {
        browser.driver().navigate().refresh();
        page.settle();
    }

    @Test
    void aStudentEntersExample2ThroughTheTablesAlone() {
        visit("");
        assertThat(page.text("#status")).startsWith("Start by adding a node.");
        page.type("Section", "E", "200 GPa");
        page.type("Section", "A", "600 mm^2");
        page.type("Section", "I", "60e6 mm^4");
        for (List<String> node : List.of(List.of("A", "0", "0"), List.of("B", "6", "4.5"), List.of("C", "12", "4.5"))) {
            page.press("Add a node");
            page.type("Node " + node.get(0), "x", node.get(1));
            page.type("Node " + node.get(0), "y", node.get(2));
        }
        assertThat(page.text("#drawing")).contains("A", "B", "C");
        page.press("Add a member");
        page.press("Add a member");
        assertThat(page.text("#status .todo")).contains("Add a support.");
        page.press("Add a support");
        page.choose("Support at A", "Type", "Fixed");
        page.press("Add a support");
        page.choose("Support at B", "At node", "C");
        page.choose("Support at C", "Type", "Fixed");
        page.press("Add a load");
        page.choose("Load 1", "Member", "2");
        assertThat(page.text("#status")).contains("Load 1: Fill in “w”.");
        page.type("Load 1", "w", "3");

        assertThat(page.text("#status")).startsWith("Solved.");
        assertThat(page.text("#shown")).containsPattern("4\\.575\\s*×\\s*10[−-]4");
        assertThat(page.focused()).isEqualTo(page.field("Load 1", "w"));
        assertThat(page.fileText())
                .contains("section: {E: 200 GPa, A: 600 mm^2, I: 60e6 mm^4}", "  - {member: 2, uniform: 3, dir: down}");
    }

    @Test
    void aLinkFromTheFirstReleaseOpensAndACopiedLinkHoldsTheChanges() {
        visit(FIRST_RELEASE_LINK);
        assertThat(page.value("Problem", "Title")).isEqualTo("Müller’s cantilever");
        // PL³/3EI
        assertThat(page.text("#Du")).contains("−0.063");
        page.type("Node B", "x", "1 + 1");
        page.press("Copy link");
        page.until(() -> page.find("#link").isDisplayed());
        String link = page.find("#link").getDomProperty("value");
        browser.driver().executeScript("localStorage.clear(); sessionStorage.clear()");
        visit(link.substring(link.indexOf('#')));
        assertThat(page.value("Node B", "x")).isEqualTo("1 + 1");
        visit(FIRST_RELEASE_LINK.substring(0, 60));
        assertThat(page.text("#notice")).contains("cut short");
    }

    @Test
    void workSurvivesAReloadAndALink() {
        visit(EXAMPLE_2);
        page.type("Problem", "Title", "<b>Mine</b>");
        page.type("Node C", "x", "13");
        reload();
        assertThat(page.value("Node C", "x")).isEqualTo("13");
        visit(FIRST_RELEASE_LINK);
        assertThat(page.text("#notice")).contains("“<b>Mine</b>” is kept");
        reload();
        assertThat(page.value("Node B", "x")).isEqualTo("3");
        page.press("Open…");
        page.press("<b>Mine</b>");
        assertThat(page.value("Node C", "x")).isEqualTo("13");
    }

    @Test
    void aMechanismIsDrawnWithItsCauseAndUndone() {
        visit(EXAMPLE_2);
        String posed = page.text("#drawing");
        page.choose("Support at A", "Type", "Roller");
        page.choose("Support at C", "Type", "Roller");
        assertThat(page.text("#status")).contains("unstable", "horizontally");
        assertThat(page.text("#drawing")).isNotEqualTo(posed).contains("B");
        assertThat(page.find("#drawing svg").isDisplayed()).isTrue();
        page.press("Undo");
        page.until(() -> page.text("#status").startsWith("Solved."));
        assertThat(page.value("Support at C", "Type")).isEqualTo("fixed");
    }

    @Test
    void anErrorShowsAtItsFieldAndItsLineWhileTheWorksheetStays() {
        visit(EXAMPLE_2);
        String worksheet = page.text("#shown");
        page.type("Section", "E", "kN");
        assertThat(page.text("[aria-label=Section] .message.error")).contains("kN");
        assertThat(page.field("Section", "E").getDomAttribute("aria-invalid")).isEqualTo("true");
        assertThat(page.text("#shown")).isEqualTo(worksheet);
        assertThat(page.find("#stale").isDisplayed()).isTrue();

        page.press("Text");
        assertThat(page.text("#problem-text div:has(> .line-error)")).contains("section: {E: kN", "cannot be read");
        page.retype("problem-text", "E: kN", "E: 70 GPa");
        assertThat(page.text("#status")).startsWith("Solved.");
        page.retype("problem-text", "nodes: {", "nodes: [");
        page.press("Tables");
        page.settle();
        assertThat(page.find("#no-tables").isDisplayed()).isTrue();
        assertThat(page.value("Section", "E")).isEqualTo("70 GPa");
    }

    @Test
    void aNewNameCarriesThroughAndTheWorksheetKeepsItsPlace() {
        visit("#example=beams/15-8");
        page.press("Go to the answers");
        int place = page.find("#shown .sheet > section:last-of-type").getRect().y;
        page.type("Node 2", "Name", "1");
        assertThat(page.text("[aria-label='Node 2'] .message")).isEqualTo("There is already a node 1.");
        page.focused().sendKeys("b");
        assertThat(page.value("Member 2", "From")).isEqualTo("1b");
        assertThat(page.fileText())
                .contains("hinges: [1b]", "1b: [4, {1: 3, 2: 2}]", "statement: |\n  A 4 m cantilever");
        assertThat(page.text("#status")).startsWith("Solved.");
        page.type("Problem", "The question", "Shorter.");
        assertThat(page.text("#shown")).contains("Shorter.");
        assertThat(page.find("#shown .sheet > section:last-of-type").getRect().y)
                .isBetween(place - 2, place + 2)
                .isLessThan(900);
    }

    @Test
    void aNewSpanIsAddedToAProblemThatHasItsOwnCodeNumbers() {
        visit("#example=beams/15-3");
        page.press("Add a node");
        page.type("Node 4", "x", "24");
        page.press("Add a member");
        assertThat(page.text("#status")).contains("Untick");
        page.press("Show me");
        page.focused().sendKeys(Keys.SPACE);
        assertThat(page.text("#status")).startsWith("Solved.");
        page.press("Remove: Node 3");
        assertThat(page.text("#status")).contains("Member 2: Choose “To node”.");
        assertThat(page.fileText()).doesNotContain("codes:", "3: roller", "m: 20");
    }

    @Test
    void aStudentChecksAMatrix() {
        visit(FIRST_RELEASE_LINK);
        page.press("Check my work");
        assertThat(page.text("#answers-text")).contains("member.1");
        assertThat(page.text("#shown")).isEmpty();
        // 12EI/L³, 6EI/L² and 4EI/L, with the sign of the coupling term lost.
        browser.driver().executeScript("document.querySelector('#answers-text .CodeMirror').CodeMirror.focus()");
        page.focused().sendKeys(Keys.chord(Keys.CONTROL, "a"), "K11: [[444.4, 666.7], [666.7, 1333]]");
        page.press("Check");
        assertThat(page.text("#check-status")).contains("The first mistake");
        assertThat(page.text("#shown")).contains("should be −666.667");
        assertThat(browser.accessibilityFaults()).isEmpty();
        reload();
        page.press("Check my work");
        page.retype("answers-text", "666.7], [666.7", "-666.7], [-666.7");
        page.press("Check");
        assertThat(page.text("#check-status")).contains("is right");
    }

    @Test
    void filesAreOpenedSavedAndDownloaded(@TempDir Path folder) throws IOException {
        visit("");
        browser.driver()
                .executeCdpCommand(
                        "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        Path file = Files.writeString(
                folder.resolve("notepad.txt"), Served.PROPPED.replace("\n", "\r\n"), StandardCharsets.UTF_16);
        page.press("Open…");
        assertThat(browser.accessibilityFaults()).isEmpty();
        page.find("#file").sendKeys(file.toString());
        page.until(() -> page.fileText().contains("Propped"));
        page.settle();
        page.type("Load 1", "w", "20");
        page.press("Save file");
        page.until(() -> Files.exists(folder.resolve("propped.yaml")));
        assertThat(folder.resolve("propped.yaml")).hasContent(Served.PROPPED.replace("10", "20"));

        page.press("Download…");
        page.find("option[value=key]").click();
        page.find("option[value=tex]").click();
        page.press("Download");
        page.until(() -> Files.exists(folder.resolve("propped-key.tex")));
        assertThat(Files.readString(folder.resolve("propped-key.tex"))).contains("\\documentclass", "Propped");
    }

    private void keys(CharSequence... keys) {
        new Actions(browser.driver()).sendKeys(keys).perform();
    }

    private void tabTo(String name) {
        for (int i = 0; i < 80 && !page.focused().getAccessibleName().startsWith(name); i++) {
            keys(Keys.TAB);
        }
        assertThat(page.focused().getAccessibleName()).startsWith(name);
    }

    @Test
    void theKeyboardAloneEntersABeamAndReachesItsWorksheet() {
        visit("");
        tabTo("Type");
        keys(Keys.ARROW_UP);
        tabTo("Add a node");
        keys(Keys.ENTER);
        tabTo("Add a node");
        keys(Keys.ENTER, "4");
        tabTo("Add a member");
        keys(Keys.ENTER);
        tabTo("Add a support");
        keys(Keys.ENTER, Keys.TAB, "F");
        tabTo("Add a load");
        keys(Keys.ENTER);
        tabTo("w");
        keys("3");
        // wL⁴/8EI
        assertThat(page.text("#Du")).contains("−96");
        tabTo("Worksheet");

        reload();
        tabTo("Tables");
        keys(Keys.ARROW_RIGHT);
        tabTo("The problem file");
        tabTo("Worksheet");
    }

    @Test
    void theTablesAndTheTextHaveNoSeriousAccessibilityFault() {
        visit(FIRST_RELEASE_LINK);
        page.press("More: Member 1");
        page.type("Load 1", "Fy", "?");
        page.press("Add a node");
        page.settle();
        assertThat(browser.accessibilityFaults()).isEmpty();
        page.press("Text");
        assertThat(browser.accessibilityFaults()).isEmpty();
    }

    @Test
    void thePageFitsAPhone() {
        visit("#example=frames/example-4");
        page.press("More: Member 1");
        page.press("More: Support at A");
        browser.show(Browser.Screen.PHONE);
        assertThat(browser.layoutFaults()).isEmpty();
        page.type("Load 2", "P", "41");
        assertThat(page.text("#drawing")).contains("41 kN");
        for (String tab : List.of("Text", "Check my work")) {
            browser.driver().executeScript("scrollTo(0, 0)");
            page.press(tab);
            page.settle();
            assertThat(browser.layoutFaults()).isEmpty();
        }
    }
}
