package stiff.input;

import java.util.Locale;

/** The most that a file may hold. Each limit is far beyond any real problem and keeps a refusal quick. */
public final class Limits {
    public static final int FILE_BYTES = 10_000_000;
    public static final int NESTING = 20;
    /** Keys aside, counted after aliases have been expanded. */
    public static final int VALUES = 1_000_000;

    public static final int MEMBERS = 20_000;
    /** Counted after lists of names and {@code all} have been expanded. */
    public static final int LOADS = 200_000;
    /** Of those loads. Each keeps its formulas and cuts its member's curves, which is what fills the memory. */
    public static final int MEMBER_LOADS = 40_000;

    /** Characters of arithmetic and units in all, counting a parameter's each time that it is worked out. */
    public static final int ARITHMETIC = 2_000_000;

    public static final int PARAMETERS = 100;
    public static final int PARAMETER_VALUES = 10_000;
    public static final int NAME_LENGTH = 100;
    public static final int TITLE_LENGTH = 300;
    public static final int PROSE_LENGTH = 50_000;
    public static final int MESSAGES = 100;

    private Limits() {}

    /** A limit as messages give it, with its thousands marked. */
    public static String print(int limit) {
        return String.format(Locale.ROOT, "%,d", limit);
    }
}
