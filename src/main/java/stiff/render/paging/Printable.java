package stiff.render.paging;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;

/** Text, addresses and lengths in the form that both kinds of printed page can take. */
public final class Printable {
    private Printable() {}

    /** Text on one line, with accents joined to their letters and without characters that have no shape. */
    public static String text(String text) {
        if (text.chars().allMatch(c -> (c >= ' ' && c <= '~') || c == '−')) {
            return text;
        }
        StringBuilder kept = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(c -> {
            int type = Character.getType(c);
            if (c == '\t'
                    || c == '\n'
                    || c == '\r'
                    || type == Character.LINE_SEPARATOR
                    || type == Character.PARAGRAPH_SEPARATOR) {
                kept.append(' ');
            } else if (type == Character.CONTROL || type == Character.SURROGATE || c == 0xfffe || c == 0xffff) {
                kept.append('\ufffd');
            } else if (type != Character.FORMAT && c != 0xfe0f) {
                kept.appendCodePoint(c);
            }
        });
        return kept.toString();
    }

    /** A link's address with only characters that are safe everywhere; empty if it is relative, and so leads nowhere. */
    public static Optional<String> webAddress(String address) {
        if (!address.matches("(?is)(https?|mailto):.*")) {
            return Optional.empty();
        }
        StringBuilder safe = new StringBuilder();
        for (byte unit : address.getBytes(StandardCharsets.UTF_8)) {
            boolean plain = unit > 0 && (Character.isLetterOrDigit(unit) || "-._:/?#@!&()*+,;=%".indexOf(unit) >= 0);
            safe.append(plain ? Character.toString(unit) : String.format(Locale.ROOT, "%%%02X", unit));
        }
        return Optional.of(safe.toString());
    }

    /** A number to so many decimal places, without trailing zeros. */
    public static String decimal(double value, int places) {
        long units = Math.round(value * Math.pow(10, places));
        return BigDecimal.valueOf(units, places).stripTrailingZeros().toPlainString();
    }
}
