package stiff.render.pdf;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import stiff.render.Paper;
import stiff.render.Templates;
import stiff.render.paging.Area;
import stiff.render.paging.Flow;
import stiff.render.paging.Printable;
import stiff.worksheet.block.Document;
import stiff.worksheet.block.Sheet;

/** A whole document as HTML for the page. Its header and footer are those of the HTML worksheet. */
final class PageMarkup {
    private final Templates templates;
    private final Stamps stamps;
    private final Paper paper;
    private final StringBuilder bookmarks = new StringBuilder();

    /** A line of a contents list, for the template. */
    public record Entry(String link, int number, String title) {}

    PageMarkup(Templates templates, Stamps stamps, Paper paper) {
        this.templates = templates;
        this.stamps = stamps;
        this.paper = paper;
    }

    String write(Document document) {
        String title = Printable.text(document.title());
        String content = document.set() ? set(document) : sheets(document);
        String css = "@page { size: " + paper.name() + "; }\n" + templates.text("html/pdf/page.css")
                + templates.text("html/pdf/custom.css");
        return templates.render(
                "html/pdf/page.html",
                Map.of(
                        "title", title,
                        "css", css,
                        "bookmarks", bookmarks.toString(),
                        "footer", templates.render("html/footer.html", Map.of("title", title)),
                        "content", content));
    }

    private String set(Document document) {
        List<Entry> entries = IntStream.range(0, document.sheets().size())
                .mapToObj(i -> new Entry(
                        "#" + id(i),
                        i + 1,
                        Printable.text(document.sheets().get(i).title())))
                .toList();
        TextMarkup text = new TextMarkup(stamps, Type.TEXT, Area.of(paper), "");
        return templates.render(
                "html/pdf/set.html",
                Map.of(
                        "running", running(document.title()),
                        "header", header(document.title(), "", false),
                        "introduction", ProseMarkup.write(document.introduction(), text),
                        "entries", entries,
                        "sheets", sheets(document)));
    }

    private String sheets(Document document) {
        StringBuilder html = new StringBuilder();
        for (int i = 0; i < document.sheets().size(); i++) {
            Sheet sheet = document.sheets().get(i);
            BlockMarkup blocks = new BlockMarkup(templates, stamps, id(i) + "-");
            html.append(templates.render(
                    "html/pdf/sheet.html",
                    Map.of(
                            "id", id(i),
                            "running", running(sheet.title()),
                            "header", header(sheet.title(), sheet.subtitle(), document.set()),
                            "content", blocks.write(sheet.blocks(), Area.of(paper), 0))));
            bookmarks.append(
                    document.set()
                            ? BlockMarkup.openBookmark(sheet.title(), id(i)) + blocks.bookmarks() + "</bookmark>"
                            : blocks.bookmarks());
        }
        return html.toString();
    }

    private String header(String title, String subtitle, boolean withinSet) {
        return templates.render(
                "html/header.html",
                Map.of(
                        "title",
                        Printable.text(title),
                        "subtitle",
                        Printable.text(subtitle),
                        "subtitled",
                        !subtitle.isEmpty(),
                        "withinSet",
                        withinSet));
    }

    private String running(String title) {
        return Flow.runningTitle(Printable.text(title), PdfRuler.INSTANCE, Area.of(paper));
    }

    private static String id(int index) {
        return "p" + (index + 1);
    }
}
