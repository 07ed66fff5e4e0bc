package stiff.render.html;

import java.util.Locale;
import java.util.function.IntPredicate;

/** Text made safe for each place in a page that it can go. */
public final class Markup {
    private static final long[] POWERS_OF_TEN = {1, 10, 100, 1000, 10_000};

    private Markup() {}

    /** For an element's content or a quoted attribute, in HTML or XML. Characters that XML forbids are replaced. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\n', '\t', '\r' -> escaped.append(c);
                default -> escaped.append(Character.isISOControl(c) || c >= '\ufffe' ? '\ufffd' : c);
            }
        }
        return escaped.toString();
    }

    /** The HTML id of a quantity or section: its own id, unless that has white space, which HTML does not allow. */
    public static String id(String id) {
        return percentEncoded(id, c -> c > ' ' && c != '%');
    }

    /** The address, from within its page, of the element that {@link #id} names. */
    public static String link(String id) {
        return "#" + percentEncoded(id(id), c -> "%\"#<>[\\]^`{|}".indexOf(c) < 0);
    }

    static String cssString(String text) {
        StringBuilder quoted = new StringBuilder("'");
        text.codePoints()
                .forEach(c -> quoted.append(
                        Character.isLetterOrDigit(c) ? Character.toString(c) : "\\" + Integer.toHexString(c) + " "));
        return quoted.append('\'').toString();
    }

    /** A number rounded to so many decimal places, four at most, without trailing zeros. */
    static String decimal(double value, int places) {
        long one = POWERS_OF_TEN[places];
        long units = Math.round(value * one);
        StringBuilder text = new StringBuilder(units < 0 ? "-" : "").append(Math.abs(units) / one);
        long rest = Math.abs(units) % one;
        text.append(rest == 0 ? "" : ".");
        for (long digit = one / 10; rest > 0; digit /= 10) {
            text.append(rest / digit);
            rest %= digit;
        }
        return text.toString();
    }

    private static String percentEncoded(String text, IntPredicate kept) {
        StringBuilder encoded = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            encoded.append(kept.test(c) ? String.valueOf(c) : String.format(Locale.ROOT, "%%%02X", (int) c));
        }
        return encoded.toString();
    }
}
