package stiff.render.latex;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stiff.render.Measures;
import stiff.render.Templates;
import stiff.render.markdown.Markdown;
import stiff.render.markdown.Prose;
import stiff.render.markdown.Span;
import stiff.render.paging.Area;
import stiff.render.paging.Printable;
import stiff.render.paging.Table;

/** A user's Markdown as LaTeX. */
record ProseTex(Templates templates) {
    // LaTeX allows six lists, one within another.
    private static final int DEEPEST = 5;

    String write(String source, Area area) {
        return write(Markdown.parse(source), area, 0);
    }

    private String write(List<Prose> content, Area area, int depth) {
        return content.stream().map(prose -> prose(prose, area, depth)).collect(Collectors.joining("\n\n"));
    }

    private String prose(Prose prose, Area area, int depth) {
        if (prose instanceof Prose.Paragraph paragraph) {
            return Tex.wrapped(spans(paragraph.content(), true).strip());
        } else if (prose instanceof Prose.Heading heading) {
            return Tex.wrapped("\\minorheading{" + spans(heading.content(), false) + "}");
        } else if (prose instanceof Prose.Quote quote) {
            return indented("", quote.content(), area, depth);
        } else if (prose instanceof Prose.Items list) {
            return IntStream.range(0, list.items().size())
                    .mapToObj(i -> indented(
                            list.numbered() ? (list.start() + i) + "." : "•",
                            list.items().get(i),
                            area,
                            depth))
                    .collect(Collectors.joining("\n"));
        } else if (prose instanceof Prose.Listing listing) {
            return listing(listing.text());
        } else if (prose instanceof Prose.Table table) {
            return new TableTex(templates).write(Table.of(table, cell -> Tex.guarded(spans(cell, false))), area);
        }
        return "\\textcolor{hairline}{\\rule{\\linewidth}{0.5pt}}";
    }

    private String indented(String label, List<Prose> content, Area area, int depth) {
        if (depth == DEEPEST) {
            return label + " " + write(content, area, depth) + "\n";
        }
        return Tex.environment("indented", "[" + label + "]", write(content, area.indented(), depth + 1));
    }

    private static String listing(String text) {
        String lines = text.stripTrailing()
                .replace("\t", "    ")
                .lines()
                .map(line -> "\\mbox{}" + Tex.escape(line).replace("  ", "\\ \\ ") + "\\par")
                .collect(Collectors.joining("\n"));
        return "{\\small\\ttfamily\\raggedright\\smallskip\\setlength{\\parskip}{0pt}\n" + Tex.indented(lines) + "\n}";
    }

    // Only a paragraph's own spans may start new lines; within an argument or a cell they cannot.
    private static String spans(List<Span> spans, boolean breaks) {
        StringBuilder tex = new StringBuilder();
        for (Span span : Measures.boundSpans(spans)) {
            Tex.append(tex, span(span, breaks));
        }
        return tex.toString();
    }

    private static String span(Span span, boolean breaks) {
        if (span instanceof Span.Text text) {
            return Tex.escape(text.text());
        } else if (span instanceof Span.Code code) {
            return "\\texttt{" + Tex.escape(code.text()) + "}";
        } else if (span instanceof Span.Emphasis emphasis) {
            return "\\emph{" + spans(emphasis.content(), false) + "}";
        } else if (span instanceof Span.Strong strong) {
            return "\\textbf{" + spans(strong.content(), false) + "}";
        } else if (span instanceof Span.Link link) {
            String words = spans(link.content(), false);
            return Printable.webAddress(link.address())
                    .map(address -> "\\href{" + address.replaceAll("[%#&_]", "\\\\$0") + "}{\\textcolor{accent}{"
                            + words + "}}")
                    .orElse(words);
        } else if (span instanceof Span.Formula math) {
            return math.display() && breaks
                    ? "\\par{\\centering " + InlineTex.formula(math.formula(), "\\displaystyle ") + "\\par}"
                    : InlineTex.formula(math.formula(), "");
        }
        return breaks ? "\\leavevmode\\newline{}" : " ";
    }
}
