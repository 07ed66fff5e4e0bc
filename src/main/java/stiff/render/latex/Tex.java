package stiff.render.latex;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stiff.render.paging.Printable;

/** Text made safe for LaTeX, and the layout of the source. */
final class Tex {
    // A line may break within a word that is longer than this.
    private static final int LONGEST_WORD = 24;
    private static final int SOURCE_WIDTH = 110;
    private static final int LONGEST_COMMENT = 400;

    private Tex() {}

    /** Text that prints as typed. */
    static String escape(String typed) {
        String text = Printable.text(typed);
        StringBuilder tex = new StringBuilder();
        int unbroken = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            unbroken = c == ' ' || c == '\u00a0' ? 0 : unbroken + 1;
            if (unbroken > LONGEST_WORD && !Character.isLowSurrogate(c)) {
                tex.append("\\allowbreak{}");
                unbroken = LONGEST_WORD - 3;
            }
            char next = i + 1 < text.length() ? text.charAt(i + 1) : ' ';
            boolean apostrophe =
                    c == '\'' && i > 0 && Character.isLetter(text.charAt(i - 1)) && Character.isLetter(next);
            tex.append(apostrophe ? "'" : escape(c));
            // Doubled, each of these would be joined into another sign.
            if (c == next && "-<>,".indexOf(c) >= 0) {
                tex.append("{}");
            }
        }
        return tex.toString();
    }

    private static String escape(char c) {
        return switch (c) {
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + c;
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '\u00a0' -> "~";
            case '~' -> "\\textasciitilde{}";
            case '"' -> "\\textquotedbl{}";
            case '\'' -> "\\textquotesingle{}";
            case '`' -> "\\textasciigrave{}";
            default -> String.valueOf(c);
        };
    }

    /** Text for the rest of a line after a percent sign. */
    static String comment(String text) {
        String line = Printable.text(text).strip();
        boolean tooLong = line.codePointCount(0, line.length()) > LONGEST_COMMENT;
        return tooLong ? line.substring(0, line.offsetByCodePoints(0, LONGEST_COMMENT)) + "..." : line;
    }

    /** LaTeX that may follow a command which looks for an optional argument or a star. */
    static String guarded(String tex) {
        String start = tex.stripLeading();
        return start.startsWith("[") || start.startsWith("*") || start.startsWith("(") ? "{}" + start : tex;
    }

    /** Adds LaTeX, keeping apart two dollar signs, which together would open a display. */
    static void append(StringBuilder tex, String next) {
        boolean touching = next.startsWith("$") && !tex.isEmpty() && tex.charAt(tex.length() - 1) == '$';
        tex.append(touching ? "{}" : "").append(next);
    }

    static String indented(String source) {
        return source.lines().map(line -> line.isBlank() ? "" : "  " + line).collect(Collectors.joining("\n"));
    }

    static String environment(String name, String arguments, String content) {
        return "\\begin{" + name + "}" + arguments + "\n" + indented(content) + "\n\\end{" + name + "}";
    }

    /** Source without comments, in lines that are short enough to read. */
    static String wrapped(String source) {
        StringBuilder lines = new StringBuilder(source);
        int start = 0;
        int space = -1;
        for (int i = 1; i < lines.length() - 1; i++) {
            char c = lines.charAt(i);
            if (c == '\n') {
                start = i;
            } else if (c == ' '
                    && lines.charAt(i - 1) != '\\'
                    && lines.charAt(i - 1) > ' '
                    && lines.charAt(i + 1) > ' ') {
                space = i;
            }
            if (i - start > SOURCE_WIDTH && space > start) {
                lines.setCharAt(space, '\n');
                start = space;
            }
        }
        return lines.toString();
    }

    /** Rows of a tabular, with their ampersands in line where the rows are short enough for that to help. */
    static List<String> aligned(List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            Arrays.setAll(
                    widths, column -> Math.max(widths[column], row.get(column).length()));
        }
        boolean padded = Arrays.stream(widths).sum() <= 2 * SOURCE_WIDTH;
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> padded ? right(row.get(column), widths[column]) : row.get(column))
                        .collect(Collectors.joining(" & ")))
                .toList();
    }

    private static String right(String cell, int width) {
        return " ".repeat(width - cell.length()) + cell;
    }

    static String points(double length) {
        return Printable.decimal(length, 1) + "pt";
    }
}
