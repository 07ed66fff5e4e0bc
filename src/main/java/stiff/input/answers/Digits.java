package stiff.input.answers;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stiff.input.value.Characters;

/**
 * The digits with which a number was typed.
 *
 * @param significant 0 for zero, and for a fraction or other arithmetic, which is exact
 * @param padding the zeros that end a whole number, which may or may not be significant
 * @param mantissa the size of the number as typed
 * @param unit of its last significant digit
 */
record Digits(int significant, int padding, double mantissa, double unit) {
    private static final Digits EXACT = new Digits(0, 0, 0, 0);
    private static final Pattern LEADING =
            Pattern.compile("[-+ (]*+([0-9]{0,30}+)(\\.[0-9]{0,30}+)?+(?:[eE][-+]?[0-9]++)?+");
    private static final Pattern POWERS =
            Pattern.compile("[*×·xX(] ?10 ?(?:\\^|\\*\\*) ?\\(?[-+]?[0-9]++|(?<=\\p{L})\\^?-?[0-9]");
    private static final Pattern THOUSANDS = Pattern.compile("(?<=[0-9])[ ,](?=[0-9]{3})");
    /** A figure that looks exact, such as 0.5 or 20000, may still stand for one rounded to four digits. */
    private static final double USUAL_ROUNDING = 5e-4;

    static Digits of(String text) {
        String plain = THOUSANDS.matcher(Characters.plain(text)).replaceAll("");
        Matcher number = LEADING.matcher(plain);
        if (!number.lookingAt()
                || POWERS.matcher(plain.substring(number.end()))
                        .replaceAll("")
                        .chars()
                        .anyMatch(Character::isDigit)) {
            return EXACT;
        }
        String decimals = number.group(2) == null ? "" : number.group(2).substring(1);
        if (number.group(1).isEmpty() && decimals.isEmpty()) {
            return EXACT;
        }
        BigDecimal typed = new BigDecimal("0" + number.group(1) + "." + decimals);
        BigDecimal meant = decimals.isEmpty() ? typed.stripTrailingZeros() : typed;
        return new Digits(
                typed.signum() == 0 ? 0 : meant.precision(),
                typed.precision() - meant.precision(),
                typed.doubleValue(),
                meant.ulp().doubleValue());
    }

    /**
     * The figure for a value typed with these digits.
     *
     * @param terse no figure of the quantity has more than two digits, so that 20000 can be read as having two
     */
    Figure figure(double value, boolean terse) {
        double size = Math.abs(value);
        boolean twoDigits = significant == 1 && (padding == 1 || (padding > 1 && terse));
        if (significant < 2 && !twoDigits) {
            return new Figure(value, value, value, significant == 0 ? 0 : USUAL_ROUNDING * size);
        }
        double half = (twoDigits ? unit / 10 : unit) / 2 * size / mantissa;
        // Just below a power of ten the digits are ten times finer: 9.6 does not round to 10.
        double decade = Math.log10(mantissa);
        double inward = Math.abs(decade - Math.rint(decade)) < 1e-12 ? half / 10 : half;
        double doubt = padding > 0 ? Math.min(half, USUAL_ROUNDING * size) : half;
        return value > 0
                ? new Figure(value, value - inward, value + half, doubt)
                : new Figure(value, value - half, value + inward, doubt);
    }

    /** MATLAB prints four decimals under a common multiplier, however few significant digits that leaves. */
    Figure fixedDecimals(double value, double multiplier) {
        double half = unit > 1e-4 * (1 + 1e-9) ? 0 : unit / 2 * Math.abs(multiplier);
        return half == 0 ? figure(value, false) : new Figure(value, value - half, value + half, half);
    }
}
