package stiff.input;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Puts the YAML parser's complaints into words for someone who has never heard of YAML. */
final class YamlSyntax {
    private record Advice(int line, String cause, String remedy) {}

    /** A slip that shows in the line itself, whatever the parser makes of it. */
    private record Slip(Pattern sign, String cause, String remedy) {
        Slip(String sign, String cause, String remedy) {
            this(Pattern.compile(sign), cause, remedy);
        }
    }

    private static final Slip TIGHT_COLON =
            new Slip("^[ -]*+\\w++(?::[^ ]|：)", "A colon has no space after it.", "Write it as key: value.");
    private static final Slip EQUALS =
            new Slip("^[ -]*+[\\w.]++ *+=", "This line has = where a colon belongs.", "Write it as key: value.");
    private static final List<Slip> SLIPS = List.of(
            new Slip(
                    "^ *+(?:-\\{|-\\p{L}++:|\\* )",
                    "An item of a list starts with a dash and a space.",
                    "Write it as in - {node: B, fy: -20}."),
            new Slip("(?:^|[\\]}]) *+(?://|% )", "A comment starts with #.", "Write # before the comment."),
            TIGHT_COLON,
            EQUALS,
            new Slip("[:,\\[] *+- ++[0-9.]", "A minus sign is parted from its number.", "Remove the space after it."),
            new Slip(
                    "[0-9] *+] *+\\p{L}++(?![\\w:])",
                    "A unit follows a closing bracket.",
                    "Give each value its unit, as in [2 m, 5 m]."));

    private YamlSyntax() {}

    static InputException explain(String file, String text, YamlEngineException failure) {
        Advice advice;
        if (failure instanceof MarkedYamlEngineException marked) {
            advice = advise(text, marked);
        } else if (failure instanceof ReaderException reader) {

            advice = new Advice(
                    TextFile.lineAt(text, text.indexOf(reader.getCodePoint())),
                    String.format(
                            Locale.ROOT, "This line holds the unprintable character U+%04X.", reader.getCodePoint()),
                    "Type the line again.");
        } else {
            advice = new Advice(0, "The file is not YAML.", "Write it as lines of the form key: value.");
        }
        return new InputException(file, advice.line(), advice.cause(), advice.remedy());
    }

    private static Advice advise(String text, MarkedYamlEngineException failure) {
        String context = String.valueOf(failure.getContext());
        String problem = String.valueOf(failure.getProblem());
        int line = failure.getProblemMark().map(Mark::getLine).orElse(0) + 1;
        int start = failure.getContextMark().map(mark -> mark.getLine() + 1).orElse(line);
        if (problem.contains("escape")) {
            return new Advice(
                    line,
                    "A backslash has a special meaning inside double quotation marks.",
                    "Use single quotation marks, or double the backslash.");
        } else if (context.contains("quoted scalar")) {
            return new Advice(start, "A quotation mark on this line is never closed.", "Add the closing mark.");
        }

        boolean flow = context.contains("flow");
        int suspect = (flow && !context.contains("flow node")) || context.contains("simple key") ? start : line;
        for (Slip slip : SLIPS) {
            if (shows(slip, text, suspect)) {
                return new Advice(suspect, slip.cause(), slip.remedy());
            }
        }
        if (flow) {
            return new Advice(
                    suspect,
                    "A bracket is not closed, or a comma between its items is missing or doubled.",
                    "Match each { with } and each [ with ], and put one comma between items.");
        } else if (context.contains("simple key")) {
            return new Advice(
                    start,
                    "This line has no key.",
                    "Write it as key: value, or indent it if it continues the text above.");
        } else if (problem.contains("mapping values are not allowed")) {
            return strayColon(text, line);
        } else if (context.contains("block")
                || problem.contains("not allowed here")
                || problem.contains("document start")) {
            return new Advice(
                    line,
                    "This line does not line up with those above it, or has something left over at its end.",
                    "Indent the items of one list or group equally, and check the brackets and quotation marks.");
        }
        return new Advice(
                line,
                "A value on this line starts with a character that has a special meaning in YAML.",
                "Put the value in quotation marks.");
    }

    private static boolean shows(Slip slip, String text, int line) {
        return slip.sign().matcher(TextFile.line(text, line)).find();
    }

    private static Advice strayColon(String text, int line) {
        // The parser takes a line with no key for the start of a text, and fails at the next line's colon.
        for (Slip slip : List.of(TIGHT_COLON, EQUALS)) {
            if (line > 1 && shows(slip, text, line - 1)) {
                return new Advice(line - 1, slip.cause(), slip.remedy());
            }
        }
        return new Advice(
                line,
                "This line has a second colon, or is indented further than the line above.",
                "Put text that holds a colon in quotation marks, put several keys on one line in { }, or mend the indentation.");
    }
}
