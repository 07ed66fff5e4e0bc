package stiff.input.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Splits one line into cells at tabs, commas or spaces, keeping 13.16 mm, 0.5 EI and 2 × 10^3 whole. */
final class PastedRow {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]++");
    private static final Pattern SPACED_FIGURES = Pattern.compile("[0-9] ++[-−]?[0-9]");
    private static final Pattern OPERATOR = Pattern.compile("[-+−*/×x·^]");
    private static final Pattern SYMBOL = Pattern.compile("(?i)EI|EA|AE");
    private static final Pattern UNIT =
            Pattern.compile("(?i)(?!EI|EA|AE|sqrt|sin|cos|tan|sym|nan|inf|null)[\\p{L}°].*+|[/×·^*].++");

    private PastedRow() {}

    static List<String> split(String line) {
        String text = line.strip();
        if (text.indexOf('\t') >= 0) {
            List<String> cells =
                    Arrays.stream(text.split("\t", -1)).map(String::strip).toList();
            // Tabs after commas only line the figures up.
            boolean commas = text.contains(",\t")
                    && cells.subList(0, cells.size() - 1).stream()
                            .allMatch(cell -> cell.isEmpty() || cell.endsWith(","));
            return commas ? split(text.replace('\t', ' ')) : cells;
        }
        // Where spaces already part the figures, a comma inside one is a decimal comma, to be refused later.
        String separator = SPACED_FIGURES.matcher(text).find() ? ",(?![0-9])" : ",";
        List<String> cells = new ArrayList<>();
        for (String piece : text.replaceFirst(",$", "").split(separator, -1)) {
            cells.addAll(piece.isBlank() ? List.of("") : words(piece.strip()));
        }
        return cells;
    }

    private static List<String> words(String text) {
        List<StringBuilder> cells = new ArrayList<>();
        String previous = "";
        for (String word : SPACES.split(text, -1)) {
            if (!cells.isEmpty() && continues(previous, word)) {
                cells.get(cells.size() - 1).append(' ').append(word);
            } else {
                cells.add(new StringBuilder(word));
            }
            previous = word;
        }
        return cells.stream().map(StringBuilder::toString).toList();
    }

    private static boolean continues(String previous, String word) {
        if (OPERATOR.matcher(previous).matches() || OPERATOR.matcher(word).matches()) {
            return true;
        } else if (SYMBOL.matcher(word).matches()) {
            return !previous.equals("0") && !SYMBOL.matcher(previous).find();
        }
        return UNIT.matcher(word).matches() || previous.matches(".*[/×^(]") || word.startsWith(")");
    }
}
