package stiff.classroom.lms;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A QTI 1.2 package as Canvas imports it: one quiz, with a group for each problem that draws one variant. */
final class QtiPackage {
    private static final String QTI = "http://www.imsglobal.org/xsd/ims_qtiasiv1p2";
    private static final String PACKAGING = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1";
    // A fixed date keeps the package the same from run to run.
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final Quiz quiz;
    private final Map<String, String> drawings = new LinkedHashMap<>();

    private QtiPackage(Quiz quiz) {
        this.quiz = quiz;
    }

    static void write(Quiz quiz, OutputStream out) throws IOException {
        QtiPackage contents = new QtiPackage(quiz);
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            start(zip, contents.assessmentFile());
            Xml.document(zip, contents::assessment);
            for (Map.Entry<String, String> drawing : contents.drawings.entrySet()) {
                start(zip, drawing.getKey());
                zip.write(drawing.getValue().getBytes(StandardCharsets.UTF_8));
            }
            start(zip, "imsmanifest.xml");
            Xml.document(zip, contents::manifest);
        }
    }

    private static void start(ZipOutputStream zip, String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(DATE);
        zip.putNextEntry(entry);
    }

    private String assessmentFile() {
        return quiz.id() + ".xml";
    }

    private void assessment(Xml xml) {
        xml.element(
                "questestinterop",
                List.of("xmlns", QTI),
                () -> xml.element("assessment", List.of("ident", quiz.id(), "title", quiz.title()), () -> groups(xml)));
    }

    private void groups(Xml xml) {
        xml.element("section", List.of("ident", "root_section"), () -> {
            for (int i = 0; i < quiz.pools().size(); i++) {
                group(xml, quiz.id() + "_" + (i + 1), quiz.pools().get(i));
            }
        });
    }

    private void group(Xml xml, String id, Quiz.Pool pool) {
        xml.element("section", List.of("ident", id, "title", pool.name()), () -> {
            xml.element(
                    "selection_ordering",
                    () -> xml.element("selection", () -> {
                        xml.leaf("selection_number", "1");
                        xml.element("selection_extension", () -> xml.leaf("points_per_item", "1"));
                    }));
            for (int i = 0; i < pool.questions().size(); i++) {
                String itemId = id + "_" + (i + 1);
                UnaryOperator<String> path = file -> "drawings/" + itemId + "-" + file;
                PlainHtml text = new PlainHtml(path, true);
                new QtiItem(xml, pool.questions().get(i).get()).write(itemId, text);
                text.drawings().forEach((file, svg) -> drawings.put(path.apply(file), svg));
            }
        });
    }

    private void manifest(Xml xml) {
        xml.element("manifest", List.of("xmlns", PACKAGING, "identifier", quiz.id() + "_manifest"), () -> {
            xml.element("metadata", () -> {
                xml.leaf("schema", "IMS Content");
                xml.leaf("schemaversion", "1.1.3");
            });
            xml.leaf("organizations", "");
            xml.element("resources", () -> {
                resource(xml, quiz.id(), "imsqti_xmlv1p2", assessmentFile());
                drawings.keySet().forEach(file -> resource(xml, file.replaceAll("\\W", "_"), "webcontent", file));
            });
        });
    }

    private static void resource(Xml xml, String id, String type, String file) {
        xml.element(
                "resource",
                List.of("identifier", id, "type", type, "href", file),
                () -> xml.leaf("file", "", "href", file));
    }
}
