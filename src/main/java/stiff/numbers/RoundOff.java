package stiff.numbers;

/** Tells a true zero from what is left when doubles cancel. */
public final class RoundOff {
    private static final double CANCELLED = 4e-15;

    private RoundOff() {}

    /** Zero if the sum is only the round-off of terms whose sizes add up to {@code gross}; never negative zero. */
    public static double ofSum(double sum, double gross) {
        return below(sum, CANCELLED * gross);
    }

    public static double below(double value, double noise) {
        return Math.abs(value) <= noise ? 0 : value;
    }
}
