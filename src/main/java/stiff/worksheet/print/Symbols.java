package stiff.worksheet.print;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import stiff.numbers.Superscript;
import stiff.trace.Greek;
import stiff.worksheet.block.Inline;

/**
 * Sets simple symbols as styled text. Letters are italic; {@code _} and {@code ^} take one character or a group in
 * braces; {@code @} makes the next letter bold; double quotes keep a word upright; {@code #} is the owner's name.
 */
public final class Symbols {

    private static final Pattern SUBSCRIPT = Pattern.compile("_([\\wα-ωΑ-Ω]+)");
    private static final Pattern UPRIGHT = Pattern.compile("\"([^\"]*)\"");

    private Symbols() {}

    public static List<Inline> inlines(String markup) {
        return inlines(markup, "");
    }

    /** The symbol, with a member's name or a code number in the place of {@code #}. */
    public static List<Inline> inlines(String markup, String owner) {
        List<Inline> content = new ArrayList<>();
        for (int at = 0, end; at < markup.length(); at = end) {
            end = endOfToken(markup, at);
            if (end <= at || end > markup.length()) {
                throw new IllegalArgumentException("unfinished symbol: " + markup);
            }
            char first = markup.charAt(at);
            switch (first) {
                case '_', '^' -> {
                    int brace = markup.charAt(at + 1) == '{' ? 1 : 0;
                    List<Inline> script = inlines(markup.substring(at + 1 + brace, end - brace), owner);
                    if (!script.isEmpty()) {
                        content.add(new Inline.Styled(
                                first == '_' ? Inline.Style.SUBSCRIPT : Inline.Style.SUPERSCRIPT, script));
                    }
                }
                case '@' -> content.add(styled(Inline.Style.BOLD, markup.substring(at + 1, end)));
                case '"' -> Wording.addText(content, markup.substring(at + 1, end - 1));
                case '#' -> Wording.addText(content, owner);
                default -> {
                    if (isItalic(first)) {
                        content.add(styled(Inline.Style.ITALIC, markup.substring(at, end)));
                    } else {
                        Wording.addText(content, markup.substring(at, end));
                    }
                }
            }
        }
        return content;
    }

    private static int endOfToken(String markup, int at) {
        return switch (markup.charAt(at)) {
            case '_', '^' -> markup.startsWith("{", at + 1) ? markup.indexOf('}', at) + 1 : at + 2;
            case '@' -> at + 2;
            case '"' -> markup.indexOf('"', at + 1) + 1;
            default -> {
                int end = at + 1;
                while (end < markup.length() && isItalic(markup.charAt(at)) && isItalic(markup.charAt(end))) {
                    end++;
                }
                yield end;
            }
        };
    }

    /** Capital Greek letters stay upright. */
    private static boolean isItalic(char c) {
        return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || (c >= 'α' && c <= 'ω');
    }

    /** A symbol as one line of text, such as K_11 or 12EI/L³. */
    public static String plain(List<Inline> symbol) {
        StringBuilder line = new StringBuilder();
        for (Inline inline : symbol) {
            if (inline instanceof Inline.Text text) {
                line.append(text.text());
            } else if (inline instanceof Inline.Styled styled) {
                String inner = plain(styled.content());
                line.append(
                        switch (styled.style()) {
                            case BOLD, ITALIC -> inner;
                            case SUBSCRIPT -> "_" + inner;
                            case SUPERSCRIPT ->
                                inner.length() == 1 && "0123456789".contains(inner)
                                        ? Superscript.of(Integer.parseInt(inner))
                                        : "^" + inner;
                        });
            }
        }
        return line.toString();
    }

    /** The markup for a symbol as the trace spells it, such as lambda_ix, Delta_T or M_i^0. */
    public static String fromTrace(String symbol) {
        return SUBSCRIPT.matcher(Greek.letters(symbol)).replaceAll("_{$1}");
    }

    static String tex(String markup) {
        return Greek.commands(UPRIGHT.matcher(markup.replace(" ", "\\,")).replaceAll("\\\\mathrm{$1}"));
    }

    private static Inline styled(Inline.Style style, String text) {
        return new Inline.Styled(style, List.of(new Inline.Text(text)));
    }
}
