package stiff.web;

import static org.assertj.core.api.Assertions.assertThat;
import static stiff.web.Served.PROPPED;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stiff.site.SiteProblem;

class RoutesTest extends ServerFixture {

    private JsonNode solve(String text) throws IOException {
        Client.Reply reply = client.post("solve", text);
        assertThat(reply.status()).as(text).isEqualTo(200);
        return reply.json();
    }

    private static List<String> labels(JsonNode reply) {
        return Jsoup.parse(reply.get("drawing").asText()).select("text").eachText();
    }

    @Test
    void theSiteLinksToTheEditorAndTheEditorHasEveryProblem() throws IOException {
        assertThat(client.get("/").body()).contains("editor/index.html");
        assertThat(client.get("/editor").head()).contains("location: /editor/");
        List<String> links =
                Jsoup.parse(client.get("/editor/").body()).select(".examples a").eachAttr("href");
        assertThat(links).hasSameSizeAs(Served.SITE.problems());
        for (String link : links) {
            assertThat(client.get(link.replace("#example=", "/editor/examples/"))
                            .body())
                    .contains("nodes:");
        }
    }

    @Test
    void textComesBackAsTablesADrawingAndAWorksheet() throws IOException {
        JsonNode reply = solve(PROPPED);
        assertThat(reply.get("status").asText()).isEqualTo("solved");
        assertThat(reply.at("/tables/nodes/1/cells/x").asText()).isEqualTo("6");
        assertThat(labels(reply)).contains("A", "B");
        assertThat(Jsoup.parse(reply.get("worksheet").asText()).select("#R").text())
                .contains("22.5", "45");
    }

    @Test
    void tablesComeBackAsText() throws IOException {
        JsonNode tables = solve(PROPPED).get("tables");
        ((ObjectNode) tables.at("/nodes/1/cells")).put("x", "800 cm");
        JsonNode reply = client.post("edit", Client.JSON.writeValueAsString(Map.of("base", PROPPED, "tables", tables)))
                .json();
        assertThat(reply.get("text").asText()).isEqualTo(PROPPED.replace("B: 6", "B: 800 cm"));
        assertThat(Jsoup.parse(reply.get("worksheet").asText()).select("#R").text())
                .contains("30", "80");
        assertThat(client.post("text", Client.JSON.writeValueAsString(Map.of("base", PROPPED, "tables", tables)))
                        .json()
                        .get("text"))
                .isEqualTo(reply.get("text"));
    }

    @Test
    void anErrorHasItsLineAndFieldAndTheRestIsDrawn() throws IOException {
        JsonNode reply = solve(PROPPED.replace("uniform: 10", "uniform: 10 kg"));
        assertThat(reply.at("/messages/0/line").asInt()).isEqualTo(9);
        assertThat(reply.at("/messages/0/field").toString()).isEqualTo("[\"loads\",\"0\",\"uniform\"]");
        assertThat(reply.get("worksheet").isNull()).isTrue();
        assertThat(labels(reply)).contains("A", "B", "1");
    }

    @Test
    void aFormulaThatCannotBeSetIsAWarning() throws IOException {
        JsonNode reply = solve(PROPPED + "statement: Find $\\nosuch{x}$.\n");
        assertThat(reply.at("/messages/0/kind").asText()).isEqualTo("warning");
        assertThat(reply.at("/messages/0/line").asInt()).isEqualTo(10);
    }

    @Test
    void nodesAreDrawnBeforeTheyHaveMembers() throws IOException {
        assertThat(labels(solve("nodes: {A: [0, 0]}"))).contains("A");
        assertThat(labels(solve("nodes: {A: [0, 0], B: [0, 0]}"))).contains("A", "B");
        assertThat(labels(solve("nodes: {A: [0, 0], B: [4, 3], C: ['', '']}\nsupports: {A: fixed}")))
                .contains("A", "B")
                .doesNotContain("C");
    }

    @Test
    void everyStageOfTypingAProblemGetsAnAnswer() throws IOException {
        Random random = new Random(5);
        for (SiteProblem problem : Served.SITE.problems()) {
            String text = problem.source().text().replaceFirst("(?s)statement: .*?\n(?=\\S)", "");
            for (int i = 0; i < 4; i++) {
                List<String> words = new ArrayList<>(List.of(text.split("(?<=[ \\[{])|(?=[,\\]}\n])", -1)));
                words.set(random.nextInt(words.size()), i % 2 == 0 ? "''" : "Z");
                String typed = i == 0
                        ? text.substring(0, text.indexOf('\n', random.nextInt(text.length() - 1)))
                        : String.join("", words);
                assertThat(solve(typed).get("drawing").asText()).as(typed).doesNotContain("NaN", "Infinity");
            }
        }
    }

    @Test
    void aMechanismIsDrawnWithItsCause() throws IOException {
        JsonNode reply = solve(PROPPED.replace("A: fixed, ", ""));
        assertThat(reply.get("status").asText()).isEqualTo("unstable");
        assertThat(reply.at("/messages/0/cause").asText())
                .startsWith("The structure is unstable.")
                .contains("B");
        assertThat(reply.get("drawing").asText()).startsWith("<svg");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void openedFilesAreDecoded(String charset) throws IOException {
        assertThat(client.post("open", "title: Müller’s\r\n".getBytes(Charset.forName(charset)))
                        .json()
                        .get("text")
                        .asText())
                .isEqualTo("title: Müller’s\n");
    }

    @ParameterizedTest
    @CsvSource({
        "format=pdf&paper=letter, %PDF-",
        "format=tex&sheet=key, \\documentclass",
        "format=html&sheet=blank, <!DOCTYPE html>",
        "format=text&digits=3, 22.5",
        "format=json, \"reactions\""
    })
    void downloadsComeInEveryFormat(String query, String mark) throws IOException {
        Client.Reply reply = client.post("download?" + query, PROPPED);
        assertThat(reply.head()).contains("attachment");
        assertThat(reply.body()).contains(mark);
    }

    @Test
    void aBlankSheetHasNoAnswers() throws IOException {
        assertThat(client.post("download?format=text&sheet=blank", PROPPED).body())
                .contains("Propped")
                .doesNotContain("22.5");
    }

    @ParameterizedTest
    @CsvSource({"format=doc, pdf", "sheet=all, worked", "digits=40, 12", "format=json&sheet=blank, every answer"})
    void aWrongOptionIsExplained(String query, String advice) throws IOException {
        Client.Reply reply = client.post("download?" + query, PROPPED);
        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.body()).contains(advice);
    }

    private JsonNode check(String query, String answers) throws IOException {
        return client.post(
                        "check" + query, Client.JSON.writeValueAsString(Map.of("problem", PROPPED, "answers", answers)))
                .json();
    }

    @Test
    void figuresAreMarked() throws IOException {
        // The rotation at the prop is wL³/48EI.
        assertThat(check("", "Du: [45]").get("correct").asBoolean()).isTrue();
        assertThat(check("", "Du: [17]").get("correct").asBoolean()).isFalse();
        assertThat(Jsoup.parse(check("", "Du: [17]").get("report").asText()).text())
                .contains("45");
        assertThat(Jsoup.parse(check("?hints=true", "Du: [17]").get("report").asText())
                        .text())
                .doesNotContain("45");
        assertThat(check("", "\nDv: [45]").at("/messages/0/line").asInt()).isEqualTo(2);
    }
}
