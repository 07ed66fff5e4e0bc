package stiff.render.latex;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import stiff.render.Paper;
import stiff.render.RenderOptions;
import stiff.render.Templates;
import stiff.render.paging.Area;
import stiff.render.paging.Flow;
import stiff.worksheet.block.Document;
import stiff.worksheet.block.Sheet;

/** Writes a document as one LaTeX file, to be saved as UTF-8 and compiled with pdflatex. */
public final class LatexWriter {
    private final BlockTex blocks;
    private final Area area;

    /** A line of a contents list, for the template. */
    public record Entry(int number, String title, String label) {}

    private LatexWriter(RenderOptions options) {
        blocks = new BlockTex(Templates.of(options));
        area = Area.of(options.paper());
    }

    public static String write(Document document, RenderOptions options) {
        return new LatexWriter(options).document(document, options.paper());
    }

    private String document(Document document, Paper paper) {
        String title = Tex.escape(document.title());
        String body = document.set() ? set(document) : sheets(document);
        String footer = blocks.render("footer", Map.of("title", title));
        String wording = blocks.templates().text("latex/wording.properties");
        String characters = Characters.declarations(title + footer + body + wording);
        String preamble = blocks.templates().text("latex/preamble.tex").strip() + "\n\n% The colours of drawings\n"
                + Tikz.colours();
        String size = paper.name().toLowerCase(Locale.ROOT) + "paper";
        Map<String, Object> variables = Map.of(
                "paper", size,
                "set", document.set(),
                "preamble", preamble,
                "hasCharacters", !characters.isEmpty(),
                "characters", characters,
                "title", title,
                "footer", footer,
                "body", body);
        return blocks.render("document", variables) + "\n";
    }

    private String set(Document document) {
        List<Entry> entries = IntStream.range(0, document.sheets().size())
                .mapToObj(i ->
                        new Entry(i + 1, Tex.escape(document.sheets().get(i).title()), label(i)))
                .toList();
        return blocks.render(
                "set",
                Map.of(
                        "running", running(document.title()),
                        "header", header(document.title(), "", false),
                        "introduction", new ProseTex(blocks.templates()).write(document.introduction(), area),
                        "entries", entries,
                        "sheets", sheets(document)));
    }

    private String sheets(Document document) {
        StringJoiner tex = new StringJoiner("\n\n");
        for (int i = 0; i < document.sheets().size(); i++) {
            Sheet sheet = document.sheets().get(i);
            tex.add(blocks.render(
                    "sheet",
                    Map.of(
                            "label", label(i),
                            "bookmark", Tex.escape(sheet.title()),
                            "running", running(sheet.title()),
                            "header", header(sheet.title(), sheet.subtitle(), document.set()),
                            "content", blocks.write(sheet.blocks(), area, 0))));
        }
        return tex.toString();
    }

    private String header(String title, String subtitle, boolean withinSet) {
        return blocks.render(
                "header",
                Map.of(
                        "title",
                        Tex.escape(title),
                        "subtitle",
                        Tex.escape(subtitle),
                        "subtitled",
                        !subtitle.isEmpty(),
                        "withinSet",
                        withinSet));
    }

    private String running(String title) {
        return Tex.escape(Flow.runningTitle(title, InlineTex.RULER, area));
    }

    private static String label(int index) {
        return "sheet:" + (index + 1);
    }
}
