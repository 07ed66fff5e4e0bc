package stiff.classroom.lms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import stiff.render.Inlines;
import stiff.render.html.Markup;
import stiff.render.html.SvgWriter;
import stiff.render.markdown.Markdown;
import stiff.render.markdown.Prose;
import stiff.render.markdown.Span;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.block.Matrix;
import stiff.worksheet.block.Piece;

/**
 * Blocks as the plain HTML that survives a learning platform's filters: no stylesheet, drawings as attached files, and
 * formulas between \( and \) for the platform's MathJax. Folded detail is left out.
 */
final class PlainHtml {
    private static final String RULE = "1px solid";

    private final UnaryOperator<String> address;
    private final boolean withDrawings;
    private final Map<String, String> drawings = new LinkedHashMap<>();

    /** {@code address} turns an attached file's name into what an image's src must say. */
    PlainHtml(UnaryOperator<String> address, boolean withDrawings) {
        this.address = address;
        this.withDrawings = withDrawings;
    }

    static String withoutDrawings(List<Block> blocks) {
        return new PlainHtml(UnaryOperator.identity(), false).blocks(blocks);
    }

    /** The SVG of each drawing written so far, by file name. */
    Map<String, String> drawings() {
        return drawings;
    }

    // A brace in a user's text must not open a Cloze field, nor a backslash a formula.
    static String escape(String text) {
        return Markup.escape(text).replace("{", "&#123;").replace("}", "&#125;");
    }

    private static String text(String text) {
        return escape(text).replace("\\", "\\<span></span>");
    }

    String blocks(List<Block> blocks) {
        return blocks.stream().map(this::block).collect(Collectors.joining());
    }

    private String block(Block block) {
        if (block instanceof Block.Section section) {
            return tag("h4", inlines(section.title())) + blocks(section.blocks());
        } else if (block instanceof Block.Paragraph paragraph) {
            return tag("p", inlines(paragraph.content()));
        } else if (block instanceof Block.Markdown markdown) {
            return join(Markdown.parse(markdown.source()), PlainHtml::prose);
        } else if (block instanceof Block.Equation equation) {
            return "<div style=\"margin:.6em 0\">" + join(equation.pieces(), piece -> piece(piece) + " ") + "</div>";
        } else if (block instanceof Block.Grid grid) {
            return table(grid.header(), grid.rows(), PlainHtml::inlines);
        } else if (block instanceof Block.Figure figure) {
            return withDrawings ? figure(figure) : "";
        } else if (block instanceof Block.Row row) {
            return blocks(row.blocks());
        }
        return block instanceof Block.Box box ? tag("blockquote", blocks(box.blocks())) : "";
    }

    private String figure(Block.Figure figure) {
        String name = "drawing-" + (drawings.size() + 1) + ".svg";
        drawings.put(name, SvgWriter.write(figure.drawing()));
        return "<p><img src=\"" + escape(address.apply(name)) + "\" alt=\""
                + escape(figure.drawing().description()) + "\" style=\"max-width:100%\"><br>"
                + inlines(figure.caption()) + "</p>";
    }

    private static String piece(Piece piece) {
        return piece instanceof Matrix matrix
                ? inlines(matrix.factor()) + matrix(matrix)
                : inlines(((Piece.Phrase) piece).content());
    }

    /** The cells between two upright rules, with their code numbers. */
    private static String matrix(Matrix matrix) {
        List<String> rowLabels = matrix.rowLabels();
        StringBuilder html = new StringBuilder(
                "<table cellpadding=\"4\" style=\"display:inline-table;vertical-align:middle;text-align:right;border-collapse:collapse\">");
        if (!matrix.columnLabels().isEmpty()) {
            html.append(tag("tr", join(matrix.columnLabels(), PlainHtml::label)));
        }
        for (int i = 0; i < matrix.rows().size(); i++) {
            html.append("<tr>");
            List<Matrix.Cell> row = matrix.rows().get(i);
            for (int j = 0; j < row.size(); j++) {
                String rules = (j == 0 ? "border-left:" + RULE + ";" : "")
                        + (j == row.size() - 1 ? "border-right:" + RULE : "");
                html.append(rules.isEmpty() ? "<td>" : "<td style=\"" + rules + "\">")
                        .append(inlines(row.get(j).content()))
                        .append("</td>");
            }
            html.append(rowLabels.isEmpty() ? "" : label(rowLabels.get(i))).append("</tr>");
        }
        return html + "</table>";
    }

    private static String label(String code) {
        return tag("th", tag("small", text(code)));
    }

    static String inlines(List<Inline> content) {
        return join(content, PlainHtml::inline);
    }

    private static String inline(Inline inline) {
        if (inline instanceof Inline.Formula formula) {
            return "\\(" + escape(formula.tex()) + "\\)";
        } else if (inline instanceof Inline.Styled styled) {
            String name = switch (styled.style()) {
                case BOLD -> "strong";
                case ITALIC -> "em";
                case SUBSCRIPT -> "sub";
                case SUPERSCRIPT -> "sup";
            };
            return tag(name, inlines(styled.content()));
        } else if (inline instanceof Inline.Share share) {
            return inlines(share.content())
                    + (share.mark().isEmpty() ? "" : tag("sub", "(" + text(share.mark()) + ")"));
        }
        return text(Inlines.plain(List.of(inline)));
    }

    private static String prose(Prose prose) {
        if (prose instanceof Prose.Paragraph paragraph) {
            return tag("p", spans(paragraph.content()));
        } else if (prose instanceof Prose.Heading heading) {
            return tag("h5", spans(heading.content()));
        } else if (prose instanceof Prose.Quote quote) {
            return tag("blockquote", join(quote.content(), PlainHtml::prose));
        } else if (prose instanceof Prose.Items items) {
            return tag(
                    items.numbered() ? "ol" : "ul",
                    join(items.items(), item -> tag("li", join(item, PlainHtml::prose))));
        } else if (prose instanceof Prose.Listing listing) {
            return tag("pre", text(listing.text()));
        }
        return prose instanceof Prose.Table table ? table(table.header(), table.rows(), PlainHtml::spans) : "<hr>";
    }

    private static String spans(List<Span> spans) {
        return join(spans, PlainHtml::span);
    }

    private static String span(Span span) {
        if (span instanceof Span.Text plain) {
            return text(plain.text());
        } else if (span instanceof Span.Emphasis emphasis) {
            return tag("em", spans(emphasis.content()));
        } else if (span instanceof Span.Strong strong) {
            return tag("strong", spans(strong.content()));
        } else if (span instanceof Span.Code code) {
            return tag("code", text(code.text()));
        } else if (span instanceof Span.Link link) {
            return "<a href=\"" + escape(link.address()) + "\">" + spans(link.content()) + "</a>";
        }
        return span instanceof Span.Formula formula ? inline(formula.formula()) : "<br>";
    }

    private static <T> String table(List<T> header, List<List<T>> rows, Function<T, String> cell) {
        return "<table cellpadding=\"4\">" + tag("tr", join(header, each -> tag("th", cell.apply(each))))
                + join(rows, row -> tag("tr", join(row, each -> tag("td", cell.apply(each))))) + "</table>";
    }

    private static <T> String join(List<T> items, Function<T, String> html) {
        return items.stream().map(html).collect(Collectors.joining());
    }

    private static String tag(String name, String html) {
        return "<" + name + ">" + html + "</" + name + ">";
    }
}
