package stiff.render;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import stiff.render.markdown.Markdown;
import stiff.render.markdown.Span;
import stiff.worksheet.block.Inline;

/** A number and its unit, which a line break must not part. */
public final class Measures {
    private static final String UNIT =
            "(?:[kM]?N|[kMG]?Pa|[cm]?m|ft|in|kips?|lb|[kp]si|rad|°[CF])(?:[/·](?:[cm]?m|ft|in|rad))?(?!\\p{L})";

    /** A number's last digits, a space and a unit. */
    public static final Pattern MEASURE = Pattern.compile("\\d{1,12} " + UNIT);

    private static final Pattern SPACE =
            Pattern.compile("(?<=[0-9⁰¹²³⁴-⁹]) (?=" + UNIT + ")|(?<=\\d) (?=× 10)|(?<=\\d ×) (?=10)");

    private Measures() {}

    /** Running text with a no-break space before each unit and within 2 × 10⁶. The number may end a formula. */
    public static List<Inline> bound(List<Inline> content) {
        List<Inline> bound = new ArrayList<>();
        for (int i = 0; i < content.size(); i++) {
            bound.add(
                    content.get(i) instanceof Inline.Text text
                            ? new Inline.Text(bound(Inlines.plain(content.subList(Math.max(0, i - 1), i)), text.text()))
                            : content.get(i));
        }
        return bound;
    }

    /** The same for a user's words, in which a number and its unit may have been typed on two lines. */
    public static List<Span> boundSpans(List<Span> spans) {
        List<Span> bound = new ArrayList<>();
        for (int i = 0; i < spans.size(); i++) {
            if (spans.get(i) instanceof Span.Text) {
                int from = i;
                while (i + 1 < spans.size() && spans.get(i + 1) instanceof Span.Text) {
                    i++;
                }
                String before = Markdown.plain(spans.subList(Math.max(0, from - 1), from));
                bound.add(new Span.Text(bound(before, Markdown.plain(spans.subList(from, i + 1)))));
            } else {
                bound.add(spans.get(i));
            }
        }
        return bound;
    }

    private static String bound(String before, String text) {
        String last = before.substring(Math.max(0, before.length() - 1));
        return SPACE.matcher(last + text).replaceAll("\u00a0").substring(last.length());
    }
}
