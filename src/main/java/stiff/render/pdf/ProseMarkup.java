package stiff.render.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import stiff.render.Measures;
import stiff.render.html.Markup;
import stiff.render.markdown.Markdown;
import stiff.render.markdown.Prose;
import stiff.render.markdown.Span;
import stiff.render.paging.Printable;
import stiff.render.paging.Table;
import stiff.worksheet.block.Inline;

/** A user's Markdown as HTML for the page. */
final class ProseMarkup {

    private ProseMarkup() {}

    static String write(String source, TextMarkup text) {
        return write(Markdown.parse(source), text);
    }

    private static String write(List<Prose> content, TextMarkup text) {
        return content.stream().map(prose -> prose(prose, text)).collect(Collectors.joining("\n"));
    }

    private static String prose(Prose prose, TextMarkup text) {
        TextMarkup indented = text.within(text.area().indented());
        if (prose instanceof Prose.Paragraph paragraph) {
            return "<p>" + spans(paragraph.content(), text) + "</p>";
        } else if (prose instanceof Prose.Heading heading) {
            return "<h6>" + spans(heading.content(), text.in(text.type().in(Face.SERIF_BOLD))) + "</h6>";
        } else if (prose instanceof Prose.Quote quote) {
            return "<blockquote>" + write(quote.content(), indented) + "</blockquote>";
        } else if (prose instanceof Prose.Items list) {
            String items = list.items().stream()
                    .map(item -> "<li>" + write(item, indented) + "</li>")
                    .collect(Collectors.joining());
            return list.numbered() ? "<ol start=\"" + list.start() + "\">" + items + "</ol>" : "<ul>" + items + "</ul>";
        } else if (prose instanceof Prose.Listing listing) {
            return listing.text()
                    .stripTrailing()
                    .replace("\t", "    ")
                    .lines()
                    .map(TextMarkup::escape)
                    .collect(Collectors.joining("\n", "<pre>", "</pre>"));
        } else if (prose instanceof Prose.Table table) {
            TextMarkup cells = text.in(TableMarkup.TYPE)
                    .within(text.area().withWidth(0.4 * text.area().width()));
            return TableMarkup.write(Table.of(table, cell -> spans(cell, cells)), text.area());
        }
        return "<hr>";
    }

    private static String spans(List<Span> spans, TextMarkup text) {
        StringBuilder html = new StringBuilder();
        List<Inline> run = new ArrayList<>();
        for (Span span : Measures.boundSpans(spans)) {
            if (span instanceof Span.Text words) {
                run.add(new Inline.Text(words.text()));
            } else if (span instanceof Span.Formula math && !math.display()) {
                run.add(math.formula());
            } else {
                html.append(text.write(run)).append(element(span, text));
                run.clear();
            }
        }
        return html.append(text.write(run)).toString();
    }

    private static String element(Span span, TextMarkup text) {
        Type type = text.type();
        if (span instanceof Span.Code code) {
            return "<code>" + TextMarkup.escape(code.text()) + "</code>";
        } else if (span instanceof Span.Emphasis emphasis) {
            return "<i>" + spans(emphasis.content(), text.in(type.slanted())) + "</i>";
        } else if (span instanceof Span.Strong strong) {
            return "<b>" + spans(strong.content(), text.in(type.bolder())) + "</b>";
        } else if (span instanceof Span.Link link) {
            String words = spans(link.content(), text);
            return Printable.webAddress(link.address())
                    .map(address -> "<a href=\"" + Markup.escape(address) + "\">" + words + "</a>")
                    .orElse(words);
        } else if (span instanceof Span.Formula math) {
            return "<span class=\"display\">" + text.stamped(math.formula(), "", "", true) + "</span>";
        }
        return "<br>";
    }
}
