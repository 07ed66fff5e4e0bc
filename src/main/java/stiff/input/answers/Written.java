package stiff.input.answers;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stiff.input.Message;
import stiff.input.Report;
import stiff.input.YamlNode;

/**
 * One quantity as it stands in the file.
 *
 * @param rowCodes without stars; empty where the rows are in the quantity's own order. Likewise {@code columnCodes}.
 * @param scales the common multipliers, as typed
 * @param rows the cells as they were laid out; a list of single values is one row
 * @param keyed cells that name their own place, in a matrix given as a map
 * @param pasted the rows came from text, whose line breaks may have been lost or added
 */
record Written(
        YamlNode node,
        List<String> rowCodes,
        List<String> columnCodes,
        List<String> scales,
        List<List<Cell>> rows,
        List<Keyed> keyed,
        boolean pasted,
        boolean fixedDecimals) {
    private static final Pattern BLANK = Pattern.compile("(?i)[-_?.~…·–— ]*+|null|sym(?:m|metric|metrical)?\\.?");

    /** A value as it was typed, and the node whose line a message about it gives. */
    record Cell(String text, YamlNode node) {
        boolean isBlank() {
            return BLANK.matcher(text).matches();
        }

        /** Its node's line or, in a block pasted below that, the first line that has its text. */
        int line() {
            String block = node.text();
            Matcher whole = Pattern.compile("(?<![\\w.])" + Pattern.quote(text) + "(?![\\w.])")
                    .matcher(block);
            return block.strip().contains("\n") && whole.find()
                    ? node.line()
                            + (int) block.substring(0, whole.start() + 1)
                                    .lines()
                                    .count()
                    : node.line();
        }

        void refuse(Report report, String cause, String remedy) {
            if (!report.full()) {
                report.error(new Message(report.file(), line(), node.place(), cause, remedy));
            }
        }
    }

    record Keyed(String row, String column, Cell cell) {}

    boolean isBlank() {
        return cells().allMatch(Cell::isBlank);
    }

    Stream<Cell> cells() {
        return Stream.concat(rows.stream().flatMap(List::stream), keyed.stream().map(Keyed::cell));
    }

    /** A code number without its star, and with a plain prime. */
    static String code(String typed) {
        return typed.replaceAll("[*∗★:]", "").replaceAll("[′’]", "'").strip();
    }

    /** The 4 of D4. Only a fallback where rows are members, since one of those may be named D4. */
    static String withoutSymbol(String code) {
        return code.replaceFirst("^[DQR]_?(?=[0-9])", "");
    }
}
