package stiff.classroom.lms;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import stiff.trace.Ids;

/** Moodle XML: a category for each problem, holding a Cloze question for each variant. */
final class MoodleXml {
    private static final List<String> HTML = List.of("format", "html");

    private final Xml xml;

    private MoodleXml(Xml xml) {
        this.xml = xml;
    }

    static void write(Quiz quiz, OutputStream out) {
        Xml.document(
                out,
                xml -> xml.element("quiz", () -> quiz.pools().forEach(pool -> new MoodleXml(xml).pool(quiz, pool))));
    }

    private void pool(Quiz quiz, Quiz.Pool pool) {
        // A slash would start a sub-category.
        String path = "$course$/top/" + PlainHtml.escape(quiz.title()).replace('/', '-') + "/" + pool.name();
        xml.element(
                "question", List.of("type", "category"), () -> xml.element("category", () -> xml.leaf("text", path)));
        pool.questions().forEach(question -> question(question.get()));
    }

    private void question(Question question) {
        PlainHtml text = new PlainHtml(file -> "@@PLUGINFILE@@/" + file, true);
        String html = text.blocks(question.problem())
                + "<h4>Your answers</h4><p>Give each to four significant digits, with its sign, by code number.</p>"
                + fields(question, Ids.QNET, "Net loads") + fields(question, Ids.DU, "Displacements")
                + fields(question, Ids.R, "Reactions") + fields(question, Ids.RS, "Spring forces");
        xml.element("question", List.of("type", "cloze"), () -> {
            xml.element("name", () -> xml.leaf("text", PlainHtml.escape(question.name())));
            xml.element("questiontext", HTML, () -> {
                xml.leaf("text", html);
                text.drawings().forEach(this::attach);
            });
            xml.element("generalfeedback", HTML, () -> xml.leaf("text", PlainHtml.withoutDrawings(question.working())));
            xml.leaf("penalty", "0.3333333");
            xml.leaf("hidden", "0");
        });
    }

    private void attach(String name, String svg) {
        String encoded = Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8));
        xml.leaf("file", encoded, "name", name, "path", "/", "encoding", "base64");
    }

    private static String fields(Question question, String id, String title) {
        List<Question.Blank> blanks = question.blanks(id);
        if (blanks.isEmpty()) {
            return "";
        }
        return "<p>" + title + ", " + question.symbol(id) + ":</p><table cellpadding=\"4\">"
                + blanks.stream()
                        .map(blank -> "<tr><th>" + blank.code() + "</th><td>{1:NUMERICAL:="
                                + blank.value().toPlainString() + ":"
                                + blank.margin().toPlainString() + "}</td><td>" + blank.unit() + "</td></tr>")
                        .collect(Collectors.joining())
                + "</table>";
    }
}
