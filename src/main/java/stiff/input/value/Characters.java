package stiff.input.value;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The keyboard forms of the characters that printed pages, word processors and East Asian keyboards give. */
public final class Characters {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    // The last two are the Symbol font's minus and times, as they come out of a PDF.
    private static final String PRINTED = "−–—‒‐‑✕⨯⋅∙•∗÷⁄∕ˆº˚’′”″[]{}\uF02D\uF0B4";
    private static final String TYPED = "------××···*///^°°''\"\"()()-×";

    // A whole number that is not the tail of another, or else no number at all.
    private static final Pattern BEFORE_FRACTION =
            Pattern.compile("(?<![0-9.,^\\p{L}]|[0-9][ -]|\\^-)(?:([0-9]{1,9}) ?)?$");
    private static final int LONGEST_WHOLE = 10;

    private Characters() {}

    /** A value or an id with plain signs, single spaces and ^ before an exponent. It keeps × and ·, which differ from *. */
    public static String plain(String text) {
        StringBuilder plain = new StringBuilder();
        boolean raised = false;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int c = text.codePointAt(i);
            int superscript = SUPERSCRIPTS.indexOf(c);
            if (superscript >= 0) {
                plain.append(raised ? "" : "^").append("0123456789-+".charAt(superscript));
            } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                plain.append(plain.isEmpty() || plain.charAt(plain.length() - 1) == ' ' ? "" : " ");
            } else if (PRINTED.indexOf(c) >= 0) {
                plain.append(TYPED.charAt(PRINTED.indexOf(c)));
            } else if (isFraction(c) && !continuesWithFigure(text, i + 1)) {
                appendFraction(plain, c);
            } else if (c >= '₀' && c <= '₉' && !plain.isEmpty() && plain.charAt(plain.length() - 1) == '/') {
                // Left to be refused, since 3¹⁄₂ would otherwise be read as 3^1/2.
                plain.appendCodePoint(c);
            } else if (isStyled(c)) {
                plain.append(spelt(c).replace('∕', '/'));
            } else if (Character.getType(c) != Character.FORMAT) {
                plain.appendCodePoint(c);
            }
            raised = superscript >= 0;
        }
        return plain.toString().strip();
    }

    /** The ASCII form of a full-width character. */
    public static char narrow(char c) {
        return c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c;
    }

    private static boolean isFraction(int c) {
        return (c >= '¼' && c <= '¾') || (c >= '⅐' && c <= '⅞');
    }

    private static boolean continuesWithFigure(String text, int from) {
        return from < text.length() && Character.isDigit(text.charAt(from));
    }

    /** Full-width characters, subscripts, units in one character and an equation editor's italic letters. */
    private static boolean isStyled(int c) {
        return (c >= '！' && c <= '～')
                || (c >= '₀' && c <= '₉')
                || (c >= '㎀' && c <= '㏟')
                || c == '℃'
                || c == '℉'
                || (c >= 0x1D400 && c <= 0x1D7FF);
    }

    private static String spelt(int c) {
        return Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
    }

    /** As a decimal, so that 6½ can stand wherever 6.5 can. One that could be read two ways is left to be refused. */
    private static void appendFraction(StringBuilder plain, int fraction) {
        Matcher before = BEFORE_FRACTION
                .matcher(plain)
                .useTransparentBounds(true)
                .region(Math.max(0, plain.length() - LONGEST_WHOLE), plain.length());
        if (!before.find()) {
            plain.appendCodePoint(fraction);
            return;
        }
        String[] parts = spelt(fraction).split("⁄", -1);
        double whole = before.group(1) == null ? 0 : Double.parseDouble(before.group(1));
        double value = whole + Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]);
        plain.replace(before.start(), plain.length(), BigDecimal.valueOf(value).toPlainString());
    }
}
