package stiff.render.html;

import java.util.List;
import java.util.stream.Collectors;
import stiff.render.Measures;
import stiff.render.Templates;
import stiff.render.markdown.Markdown;
import stiff.render.markdown.Prose;
import stiff.render.markdown.Span;
import stiff.render.math.Formulas;

/** Parsed Markdown as HTML. */
record ProseHtml(Templates templates, FormulaSvg formulas) {

    String write(List<Prose> blocks, Place place) {
        int highest = blocks.stream()
                .mapToInt(block -> block instanceof Prose.Heading heading ? heading.level() : Integer.MAX_VALUE)
                .min()
                .orElse(1);
        return blocks.stream().map(block -> block(block, place, highest) + "\n").collect(Collectors.joining());
    }

    private String block(Prose block, Place place, int highestHeading) {
        if (block instanceof Prose.Paragraph paragraph) {
            return element("p", spans(paragraph.content()));
        } else if (block instanceof Prose.Heading heading) {
            return element("h" + place.headingLevel(1 + heading.level() - highestHeading), spans(heading.content()));
        } else if (block instanceof Prose.Quote quote) {
            return element("blockquote", write(quote.content(), place.inBox()));
        } else if (block instanceof Prose.Items list) {
            String items = list.items().stream()
                    .map(item -> element("li", write(item, place.inBox())))
                    .collect(Collectors.joining());
            return list.numbered() ? "<ol start=\"" + list.start() + "\">" + items + "</ol>" : element("ul", items);
        } else if (block instanceof Prose.Listing listing) {
            return element("pre", element("code", Markup.escape(listing.text())));
        } else if (block instanceof Prose.Table table) {
            return TableHtml.write(
                    cells(table.header()),
                    table.rows().stream().map(this::cells).toList(),
                    table.alignments()::get,
                    place,
                    templates);
        }
        return "<hr>";
    }

    private List<TableHtml.Content> cells(List<List<Span>> row) {
        return row.stream()
                .map(cell -> new TableHtml.Content(spans(cell), Markdown.plain(cell), narrowest(cell), false))
                .toList();
    }

    private static double narrowest(List<Span> cell) {
        return cell.stream()
                .mapToDouble(span -> span instanceof Span.Formula math
                        ? Formulas.of(math.formula().tex(), math.display()).width()
                        : TableHtml.longestWord(Markdown.plain(List.of(span))))
                .max()
                .orElse(0);
    }

    private String spans(List<Span> spans) {
        return spans.stream().map(this::span).collect(Collectors.joining());
    }

    private String span(Span span) {
        if (span instanceof Span.Text text) {
            return Measures.MEASURE.matcher(Markup.escape(text.text())).replaceAll("<span class=\"measure\">$0</span>");
        } else if (span instanceof Span.Emphasis emphasis) {
            return element("em", spans(emphasis.content()));
        } else if (span instanceof Span.Strong strong) {
            return element("strong", spans(strong.content()));
        } else if (span instanceof Span.Code code) {
            return element("code", Markup.escape(code.text()));
        } else if (span instanceof Span.Link link) {
            return "<a href=\"" + Markup.escape(link.address()) + "\">" + spans(link.content()) + "</a>";
        } else if (span instanceof Span.Formula math) {
            String svg = formulas.write(
                    math.formula(), math.display() ? FormulaSvg.Setting.DISPLAY : FormulaSvg.Setting.TEXT);
            return math.display() ? "<span class=\"display\">" + svg + "</span>" : svg;
        }
        return "<br>";
    }

    private static String element(String tag, String content) {
        return "<" + tag + ">" + content + "</" + tag + ">";
    }
}
