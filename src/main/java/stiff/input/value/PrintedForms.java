package stiff.input.value;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts a value as a book prints it into the form that a keyboard types, and refuses what could mean two things. */
final class PrintedForms {
    private static final Pattern GROUPED = Pattern.compile(
            "(?<![0-9.,^])[1-9][0-9]{0,2}(?:(?: [0-9]{3})++|(?:,[0-9]{3}){2,}+|,[0-9]{3}(?=\\.))(?![0-9,/])");
    private static final Pattern FLATTENED_POWER = Pattern.compile(
            "(?<=[0-9]) ?(?:(?:[×·] ?10(?:1[0-5]|[1-9])|[×·*] ?10-[0-9]{1,2})(?![0-9.^])|\\(10(?:-?[1-9]|1[0-5])\\))");

    private record Rewrite(Pattern pattern, String replacement) {
        Rewrite(String pattern, String replacement) {
            this(Pattern.compile(pattern), replacement);
        }
    }

    private static final List<Rewrite> REWRITES = List.of(
            new Rewrite("\\*\\*", "^"),
            new Rewrite("(?<=[0-9)]|[0-9] [a-z]{1,2}(?= )) ?[xX] ?(?=[0-9.(])", "×"),
            new Rewrite("(?i)\\bsq(?:uare|\\.)? ?(in|ft|[cm]?m)\\b\\.?", "$1^2"),
            new Rewrite("(?i)(?<=in|ft|lb|kip|deg|rad)\\.(?!\\p{L})", ""),
            new Rewrite("(?<=\\p{L})\\.(?=\\p{L})", "*"),
            new Rewrite("(?<=[0-9]) ?(\"|'')", " in"),
            new Rewrite("(?<=[0-9]) ?' ?- ?(?=[0-9])", " ft-"),
            new Rewrite("(?<=[0-9]) ?' ?", " ft "),
            new Rewrite("(?i)(?<![0-9.])([0-9]++) ?ft(?: ?-| |)([0-9.]++) ?in\\b", "($1 ft + $2 in)"),
            new Rewrite("(?i)(?:°|deg(?:rees?)?) ?([CF])\\b", "°$1"),
            new Rewrite("(?i) per |(?<=[0-9)]) 1/(?=[°\\p{L}])", "/"));

    private PrintedForms() {}

    static String typed(String printed) {
        String typed = Characters.plain(printed);
        Matcher grouped = GROUPED.matcher(typed);
        if (grouped.find()) {
            typed = grouped.replaceAll(group -> group.group().replaceAll("[ ,]", ""));
        }
        for (Rewrite rewrite : REWRITES) {
            typed = rewrite.pattern().matcher(typed).replaceAll(rewrite.replacement());
        }
        if (typed.indexOf(',') >= 0) {
            refuseComma(typed);
        }
        refuseFlattenedPower(typed);
        if (typed.indexOf('-') > 0) {
            refuseDash(typed);
        }
        if (typed.indexOf('·') >= 0) {
            refuseRaisedPoint(typed);
        }
        return typed.replace('×', '*').replace('·', '*');
    }

    private static void refuseComma(String text) {
        Matcher comma = Pattern.compile("([0-9](?:[0-9.]| (?=[0-9]{3}))*+)(?<=[0-9]),([0-9][0-9,]*)(?<!,)")
                .matcher(text);
        if (!comma.find()) {
            return;
        }
        String whole = comma.group(1).replaceAll("[. ]", "");
        String rest = comma.group(2);
        if (rest.contains(",")) {
            throw new ValueException("it has several commas", "Write one number, without commas.");
        } else if (rest.length() == 3 && !whole.equals("0")) {
            throw new ValueException(
                    "its comma could be a decimal comma or could mark thousands",
                    "Write " + whole + "." + rest + " or " + whole + rest + ".");
        }
        throw new ValueException("it has a decimal comma", "Write " + whole + "." + rest + ", with a decimal point.");
    }

    /** Copied from a PDF, 60×10⁶ becomes 60×106. */
    private static void refuseFlattenedPower(String text) {
        Matcher power = FLATTENED_POWER.matcher(text);
        if (power.find()) {
            String exponent =
                    power.group().substring(power.group().indexOf("10") + 2).replace(")", "");
            throw new ValueException(
                    "10" + exponent + " looks like a power of ten that has lost its raised exponent",
                    "Write 10^" + exponent
                            + (exponent.startsWith("-")
                                    ? ", or put spaces round a minus."
                                    : ", or use * for a plain product."));
        }
    }

    private static void refuseDash(String text) {
        if (Pattern.compile("(?i)[0-9] ?ft-[0-9]").matcher(text).find()) {
            throw new ValueException(
                    "it could be feet and inches, or a subtraction", "Write it as in 12 ft + 6 in, or 12 ft - 6 in.");
        }
        Matcher unit = Pattern.compile("(?:(?:N[ ·*-]?|[0-9] ?)[cm]?m|[0-9] K|°[CF])-([1-4])$")
                .matcher(text);
        if (unit.find()) {
            throw new ValueException(
                    "-" + unit.group(1) + " looks like the power of a unit that has lost its raised exponent",
                    "Write ^-" + unit.group(1) + ", or put spaces round a minus.");
        }
    }

    /** Older British books print 2.5 as 2·5. */
    private static void refuseRaisedPoint(String text) {
        Matcher point = Pattern.compile("(?<![0-9.^·\\p{L}])(?<![eE^]-)([0-9]++)·([0-9]++)(?![.^]|·(?!10\\^))")
                .matcher(text);
        if (point.find()) {
            throw new ValueException(
                    "its raised dot could be a decimal point or a product",
                    "Write " + point.group(1) + "." + point.group(2) + " or " + point.group(1) + " * " + point.group(2)
                            + ".");
        }
    }
}
