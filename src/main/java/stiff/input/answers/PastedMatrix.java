package stiff.input.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Text copied from a spreadsheet, MATLAB or NumPy, split into rows of cells. Any text gives some rows; whether the
 * cells are numbers is for the caller to find.
 *
 * @param scales the multipliers and units that stood before and after it
 * @param fixedDecimals the multiplier was MATLAB's own, under which it prints four decimals
 */
record PastedMatrix(List<String> scales, boolean fixedDecimals, List<List<String>> rows) {
    private static final Pattern COMMENT = Pattern.compile("(?m)(?:^| )[#%](?![A-Z/0]++[!?]|N/A)[ A-Za-z].*+$");
    private static final Pattern NAME = Pattern.compile("\\A(?:>>++|Out\\[\\d++]:)?+\\s*+(?:[^=\\n]{1,40}+=)?+");
    private static final Pattern CALL = Pattern.compile("(?:np\\.|numpy\\.)?+(?:array|[mM]atrix)\\(\\s*+(?=\\[)");
    private static final Pattern CALL_END = Pattern.compile("](?:,\\s*+dtype=[\\w.]++)?+\\s*+\\)");
    private static final Pattern LATEX = Pattern.compile("\\\\(begin|end)\\{[bBp]?matrix}");
    private static final Pattern NAMED_ENTRY = Pattern.compile("(?m)^ *+[DQR]_?([0-9]++\\*?) *+= *+");
    private static final Pattern ROUND = Pattern.compile("\\A\\(([^(),]*+,[^()]*+)\\)");
    // After the last bracket: a transpose, then a multiplier, a divisor or a unit. A lone number there is a row's code.
    private static final Pattern AFTER = Pattern.compile(
            "] *+(\\.?['’′]|\\^?T\\b|ᵀ)?+ *+(?:[*×·x] *+([0-9(E][^\\[\\];]*+)|((?:[/(\\p{L}]|10[\\^⁻⁰¹²³⁴-⁹])[^\\[\\];\\n]*+))?+[\\s;]*+\\z");
    private static final Pattern AFTER_A_ROW = Pattern.compile("] *+[\\p{L}*×·/]");
    private static final Pattern MATLAB_SCALE = Pattern.compile("\\A(1\\.0++e[-+]\\d++) *+\\* *+(?:\\n|(?= ))");
    private static final Pattern SCALE =
            Pattern.compile("\\A(?:([^\\[\\]\\n]{1,60}?)[ *×·]*+(?=\\[)|([^\\[\\]\\n]{1,60}?) *+[*×] *+\\n)");
    private static final Pattern COLUMNS =
            Pattern.compile("(?im)^ *+Columns? \\d++(?: (?:through|and) \\d++)?+:?+ *+$");
    private static final Pattern RULES = Pattern.compile("[|│⎡⎢⎣⎤⎥⎦┌┐└┘]");
    private static final Pattern CONTINUED = Pattern.compile("(?<=[0-9,] )\\.\\.\\. *+\\n");
    private static final Pattern LABEL = Pattern.compile("[0-9]{1,3}[*']?:? ++");

    static PastedMatrix parse(String pasted) {
        String text = bracketed(COMMENT.matcher(pasted).replaceAll(""));
        Matcher matlab = MATLAB_SCALE.matcher(text);
        if (matlab.find()) {
            return new PastedMatrix(List.of(matlab.group(1)), true, columnBlocks(text.substring(matlab.end())));
        }
        List<String> scales = new ArrayList<>();
        Matcher before = SCALE.matcher(text);
        if (!text.startsWith("[") && before.find() && !labelsRows(before.group(), text)) {
            scales.add(either(before, 1).strip());
            text = text.substring(before.end());
        }
        Matcher after = AFTER.matcher(text);
        if (!after.find() || AFTER_A_ROW.matcher(text).region(0, after.start()).find()) {
            return new PastedMatrix(scales, false, columnBlocks(text));
        }
        String scale = either(after, 2).strip();
        if (!scale.isEmpty()) {
            scales.add(scale.startsWith("/") ? "1" + scale : scale);
        }
        List<List<String>> rows = columnBlocks(text.substring(0, after.start() + 1));
        return new PastedMatrix(scales, false, after.group(1) == null ? rows : transposed(rows));
    }

    /** Whichever of this group and the next was matched. */
    private static String either(Matcher match, int group) {
        return Objects.requireNonNullElse(match.group(group), Objects.requireNonNullElse(match.group(group + 1), ""));
    }

    /** Takes off what each program wraps round its figures, and leaves square brackets alone to mark a matrix. */
    private static String bracketed(String pasted) {
        String text = pasted;
        if (NAMED_ENTRY.matcher(text).results().count() > 1) {
            text = NAMED_ENTRY.matcher(text).replaceAll("$1: ");
        }
        if (LATEX.matcher(text).find()) {
            text = LATEX.matcher(text).replaceAll(end -> end.group(1).equals("begin") ? "[" : "]");
            text = text.replace("\\\\", "\n")
                    .replace('&', '\t')
                    .replace("\\times", "×")
                    .replace('{', '(')
                    .replace('}', ')');
        }
        text = NAME.matcher(text.strip()).replaceFirst("").strip();
        text = CALL_END.matcher(CALL.matcher(text).replaceAll("")).replaceAll("]");
        text = text.startsWith("{")
                ? text.replace('{', '[').replace('}', ']')
                : ROUND.matcher(text).replaceFirst("[$1]");
        return RULES.matcher(CONTINUED.matcher(text).replaceAll(" ")).replaceAll(" ");
    }

    /** Ragged rows stay as they are, for the caller to refuse or to take as a triangle. */
    private static List<List<String>> transposed(List<List<String>> rows) {
        if (rows.size() < 2
                || rows.stream().anyMatch(row -> row.size() != rows.get(0).size())) {
            return rows;
        }
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
                .toList();
    }

    /** In "4 [1 2]" above "5 [3 4]" the 4 is a code number, and so is the last of a heading "4 5*". */
    private static boolean labelsRows(String start, String text) {
        return start.matches("[0-9*' \\t]*[0-9]\\* *\\n")
                || (LABEL.matcher(start).matches()
                        && text.lines().skip(1).anyMatch(line -> line.matches(" *+[0-9].*\\[.*")));
    }

    /** MATLAB prints a wide matrix as blocks of columns, one under another. */
    private static List<List<String>> columnBlocks(String text) {
        List<List<String>> rows = new ArrayList<>();
        for (String block : COLUMNS.split(text, -1)) {
            List<List<String>> part = rows(block);
            for (int i = 0; i < part.size(); i++) {
                if (i == rows.size()) {
                    rows.add(new ArrayList<>());
                }
                rows.get(i).addAll(part.get(i));
            }
        }
        return rows;
    }

    private static List<List<String>> rows(String text) {
        // Where each row has its own brackets, a line break only wraps a long one.
        boolean nested = text.replaceAll("\\s", "").startsWith("[[");
        String lines =
                nested ? text.replace('\n', ' ').replaceAll("][\\s,]*+", "\n") : text.replaceAll("][ ,]*+\\[", "\n");
        List<List<String>> rows = new ArrayList<>();
        for (String line : lines.replaceAll("],?+'?+|\\[", " ").split("\n", -1)) {
            List<List<String>> pieces = Arrays.stream(line.split(";", -1))
                    .filter(piece -> !piece.isBlank())
                    .map(PastedRow::split)
                    .toList();
            // A semicolon ends a row in MATLAB, but parts cells in some spreadsheets' files.
            if (pieces.size() > 1 && pieces.stream().allMatch(piece -> piece.size() == 1)) {
                rows.add(pieces.stream().map(piece -> piece.get(0)).toList());
            } else {
                rows.addAll(pieces);
            }
        }
        return rows;
    }
}
