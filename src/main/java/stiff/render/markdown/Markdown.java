package stiff.render.markdown;

import com.vladsch.flexmark.ast.Image;
import com.vladsch.flexmark.ext.tables.TablesExtension;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.data.MutableDataSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import stiff.input.MarkdownLimits;
import stiff.input.Words;
import stiff.model.Finding;
import stiff.render.math.UserMath;

/** Parses Markdown that is not to be trusted. A text that is too long or too deeply nested is kept as typed. */
public final class Markdown {
    private static final Parser PARSER = Parser.builder(new MutableDataSet()
                    .set(Parser.EXTENSIONS, List.of(TablesExtension.create()))
                    .set(Parser.HTML_BLOCK_PARSER, false)
                    .set(TablesExtension.COLUMN_SPANS, false)
                    .set(TablesExtension.WITH_CAPTION, false)
                    .set(TablesExtension.MIN_HEADER_ROWS, 1)
                    .set(TablesExtension.MAX_HEADER_ROWS, 1)
                    .set(TablesExtension.MIN_SEPARATOR_DASHES, 1))
            .customInlineParserExtensionFactory(new DollarMath())
            .build();

    private Markdown() {}

    public static List<Prose> parse(String source) {
        return tree(source).map(root -> ProseReader.blocks(root, 0)).orElseGet(() -> asTyped(source));
    }

    /** The formulas and pictures of a text that {@link #parse} turns into plain text. */
    public static List<Finding> losses(String source, List<String> place) {
        List<Finding> losses = new ArrayList<>();
        for (Node node : tree(source).<Iterable<Node>>map(Node::getDescendants).orElse(List.of())) {
            if (node instanceof DollarMath.MathNode math
                    && UserMath.accept(math.source()).isEmpty()) {
                losses.add(
                        new Finding(
                                place,
                                "The formula " + Words.quote(math.source()) + " will print as typed.",
                                "Check its spelling and braces, and keep it short and to common commands; a plain dollar sign is \\$."));
            } else if (node instanceof Image image) {
                losses.add(new Finding(
                        place,
                        "The picture " + Words.quote(image.getUrl().toString())
                                + " will not be shown, only its description.",
                        "Take it out; the worksheet draws the structure itself."));
            }
        }
        return losses;
    }

    private static Optional<Node> tree(String source) {
        try {
            return MarkdownLimits.passedBy(source) ? Optional.empty() : Optional.of(PARSER.parse(source));
        } catch (StackOverflowError e) {
            // Flexmark's patterns recurse on each character of a long link or tag.
            return Optional.empty();
        }
    }

    /** The words of some running text, without their styles. */
    public static String plain(List<Span> spans) {
        return spans.stream().map(Markdown::plain).collect(Collectors.joining());
    }

    private static String plain(Span span) {
        if (span instanceof Span.Text text) {
            return text.text();
        } else if (span instanceof Span.Code code) {
            return code.text();
        } else if (span instanceof Span.Emphasis emphasis) {
            return plain(emphasis.content());
        } else if (span instanceof Span.Strong strong) {
            return plain(strong.content());
        } else if (span instanceof Span.Link link) {
            return plain(link.content());
        }
        return span instanceof Span.Formula math ? math.formula().text() : " ";
    }

    private static List<Prose> asTyped(String source) {
        return Arrays.stream(source.split("\\n[ \\t\\r]*+\\n", -1))
                .filter(paragraph -> !paragraph.isBlank())
                .<Prose>map(paragraph -> new Prose.Paragraph(
                        List.of(new Span.Text(paragraph.strip().replace('\n', ' ')))))
                .toList();
    }
}
