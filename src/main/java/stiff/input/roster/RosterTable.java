package stiff.input.roster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import stiff.input.InputException;

/** A roster's header and the rows below it that are not blank, split at the separator that suits the header best. */
record RosterTable(RosterColumns columns, Row header, List<Row> rows) {
    private static final int MOST_TITLE_ROWS = 20;
    private static final String SEPARATORS = ",;\t|";
    private static final String BLANKS = SEPARATORS + " \n";
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u2060\\u00AD]");
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"([^\"]*)\"");
    // These bound the time and the memory that a file takes before its students are counted.
    private static final int MOST_ROWS = 100_000;
    private static final int MOST_CELLS = 2_000_000;

    record Row(int line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    /** Empty where no row near the top is a header. */
    static Optional<RosterTable> parse(String file, String text, @Nullable String idColumn) {
        // A spreadsheet may save every empty row down to the end of its sheet.
        int end = text.length();
        while (end > 0 && BLANKS.indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        int lineEnd = text.indexOf('\n', end);
        String filled = lineEnd < 0 ? text : text.substring(0, lineEnd);
        return SEPARATORS
                .chars()
                .boxed()
                .flatMap(separator -> parse(file, filled, (char) separator.intValue(), idColumn).stream())
                .max(Comparator.comparingInt(table -> table.header().cells().size()));
    }

    private static Optional<RosterTable> parse(String file, String text, char separator, @Nullable String idColumn) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        int line = 1;
        int cellCount = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                cellCount += record.size();
                if (record.getRecordNumber() > MOST_ROWS || cellCount > MOST_CELLS) {
                    throw new InputException(
                            file,
                            line,
                            "The file has too many rows or cells for a roster.",
                            "Check that it is the right file.");
                }
                List<String> cells = record.stream().map(RosterTable::tidy).toList();
                if (!cells.stream().allMatch(String::isEmpty)) {
                    rows.add(new Row(line, cells));
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException unclosedQuote) {
            if (headed(rows, idColumn).isPresent()) {
                throw new InputException(
                        file,
                        line,
                        "A quotation mark opens here and is never closed.",
                        "Close it, or export the roster again.");
            }
        }
        return headed(rows, idColumn);
    }

    /** A title row may start with "ID" too, so the header is the first row that heads the most known columns. */
    private static Optional<RosterTable> headed(List<Row> rows, @Nullable String idColumn) {
        return IntStream.range(0, Math.min(rows.size(), MOST_TITLE_ROWS))
                .boxed()
                .flatMap(i -> RosterColumns.of(rows.get(i).cells(), idColumn)
                        .map(columns -> new RosterTable(columns, rows.get(i), rows.subList(i + 1, rows.size())))
                        .stream())
                .max(Comparator.comparingLong(table -> table.columns().count()));
    }

    private static String tidy(String cell) {
        if (cell.isEmpty()) {
            return cell;
        }
        String plain = SPACES.matcher(INVISIBLE.matcher(cell).replaceAll(""))
                .replaceAll(" ")
                .strip();
        Matcher quoted = KEPT_AS_TEXT.matcher(plain);
        return quoted.matches() ? quoted.group(1) : plain;
    }
}
