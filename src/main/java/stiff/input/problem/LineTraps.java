package stiff.input.problem;

import java.util.List;
import java.util.regex.Pattern;
import stiff.input.Fields;
import stiff.input.Report;
import stiff.input.TextFile;
import stiff.input.YamlNode;

/** Warns where YAML reads a line differently from its author, in ways that leave no mark on the parsed tree. */
final class LineTraps {
    private LineTraps() {}

    static void check(String text, Fields top, Report report) {
        for (String key : List.of("title", "statement", "note")) {
            YamlNode prose = top.get(key);
            if (prose != null && isCut(TextFile.line(text, prose.line()), prose.text())) {
                report.warn(
                        prose,
                        "A # starts a comment, so the " + key + " ends before it.",
                        "Put the " + key + " in quotation marks.");
            }
        }
        YamlNode parameters = top.get("parameters");
        for (YamlNode parameter : parameters == null ? List.<YamlNode>of() : parameters.children()) {
            if (parameter.isList()
                    && splitsDecimals(
                            TextFile.line(text, parameter.line()),
                            parameter.children().size())) {
                report.warn(
                        parameter,
                        "Every comma in this list starts a new value, even one that looks like a decimal comma.",
                        "Write decimals with a point, and put a space after each comma.");
            }
        }
    }

    /** Whether the text is followed on its line by what reads as a number, as in Problem #3. */
    private static boolean isCut(String line, String kept) {
        int hash = line.indexOf(" #");
        return hash >= 0
                && !kept.isEmpty()
                && line.substring(0, hash).stripTrailing().endsWith(kept)
                && line.substring(hash).matches(" #[0-9].*| # [0-9]+(?:[.,].*| *)");
    }

    /** Whether a list of this many items has commas both with and without a space, as in [1,5, 2,5]. */
    private static boolean splitsDecimals(String line, int items) {
        return Pattern.compile("\\[[^\\[\\]]*+]")
                .matcher(line)
                .results()
                .map(list -> list.group())
                .anyMatch(list ->
                        list.split(",", -1).length == items && list.contains(", ") && list.matches(".*[0-9],[0-9].*"));
    }
}
