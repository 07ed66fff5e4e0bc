package stiff.input.value;

import java.text.Normalizer;

/** The keyboard forms of the characters that printed pages, word processors and East Asian keyboards give. */
public final class Characters {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    // The last two are the Symbol font's minus and times, as they come out of a PDF.
    private static final String PRINTED = "−–—‒‐‑✕⨯⋅∙•∗÷⁄∕ˆº˚’′”″[]{}\uF02D\uF0B4";
    private static final String TYPED = "------××···*///^°°''\"\"()()-×";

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
            } else if ((c >= '¼' && c <= '¾') || (c >= '⅐' && c <= '⅞')) {
                appendFraction(plain, spelt(c).replace('⁄', '/'));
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

    /** A whole number before a fraction is added to it: 2½ is (2+1/2). */
    private static void appendFraction(StringBuilder plain, String fraction) {
        int end = plain.length() - (!plain.isEmpty() && plain.charAt(plain.length() - 1) == ' ' ? 1 : 0);
        int start = end;
        while (start > 0 && Character.isDigit(plain.charAt(start - 1))) {
            start--;
        }
        if (start == end) {
            plain.append('(').append(fraction).append(')');
        } else {
            plain.replace(start, plain.length(), "(" + plain.substring(start, end) + "+" + fraction + ")");
        }
    }
}
