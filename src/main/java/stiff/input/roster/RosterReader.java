package stiff.input.roster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stiff.input.InputException;
import stiff.input.Limits;
import stiff.input.Message;
import stiff.input.TextFile;
import stiff.input.Words;
import stiff.input.roster.RosterTable.Row;

/** Reads a class list from CSV, with any usual separator, extra columns, and title rows above the header. */
public final class RosterReader {
    public static final int MOST_STUDENTS = 5000;

    private static final Pattern ROUNDED_BY_SPREADSHEET = Pattern.compile("\\d(?:[.,]\\d+)?E\\+\\d+");
    /** The first cell of a row that Canvas adds to a gradebook. */
    private static final Pattern NOT_A_STUDENT = Pattern.compile("Points Possible|Student, Test|Test Student");

    private static final Pattern SUM = Pattern.compile("(?i:totals?|average)(?::.*)?");

    private final String file;
    private final List<Message> errors = new ArrayList<>();

    private RosterReader(String file) {
        this.file = file;
    }

    /** {@code idColumn} names the column of ids; without it, the usual headings are looked for. */
    public static List<Student> read(Path file, @Nullable String idColumn) {
        return new RosterReader(file.toString()).students(TextFile.read(file), idColumn);
    }

    /** A class of students numbered 001, 002 and so on. */
    public static List<Student> numbered(int count) {
        if (count < 1 || count > MOST_STUDENTS) {
            throw new InputException(
                    "--count",
                    0,
                    "A class cannot have " + count + " students.",
                    "Give a number from 1 to " + MOST_STUDENTS + ".");
        }
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> new Student(String.format(Locale.ROOT, "%03d", number), ""))
                .toList();
    }

    private List<Student> students(String text, @Nullable String idColumn) {
        RosterTable table = RosterTable.parse(file, text, idColumn).orElseThrow(() -> noHeader(idColumn));
        List<Row> rows =
                table.rows().stream().filter(row -> isStudent(row, table)).toList();
        if (rows.isEmpty() || rows.size() > MOST_STUDENTS) {
            throw new InputException(
                    file,
                    table.header().line(),
                    "The roster has " + (rows.isEmpty() ? "no" : "too many") + " students under its header.",
                    "It needs from 1 to " + MOST_STUDENTS + ".");
        }
        // A column that is only partly filled is an error, not a reason to switch everyone to another id.
        List<Integer> ids = table.columns().ids();
        int id = ids.stream()
                .filter(column ->
                        rows.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .findFirst()
                .orElse(ids.get(0));
        Map<String, Row> seen = new HashMap<>();
        List<Student> students = new ArrayList<>();
        for (Row row : rows) {
            check(
                    row,
                    row.cell(id),
                    table.header(),
                    seen.putIfAbsent(row.cell(id).toLowerCase(Locale.ROOT), row));
            students.add(new Student(row.cell(id), name(row, table.columns().names())));
        }
        if (!errors.isEmpty()) {
            throw new InputException(errors.stream().limit(Limits.MESSAGES).toList());
        }
        return students;
    }

    /** A column headed "Name" may hold the family name already. */
    private static String name(Row row, List<Integer> columns) {
        return columns.stream()
                .map(row::cell)
                .reduce("", (name, part) -> name.endsWith(" " + part) ? name : (name + " " + part).strip());
    }

    private static boolean isStudent(Row row, RosterTable table) {
        boolean named = Stream.concat(table.columns().ids().stream(), table.columns().names().stream())
                .anyMatch(column -> row.cell(column).codePoints().anyMatch(Character::isLetterOrDigit));
        // A row with an id of its own is a student's, whatever their name.
        boolean sum = SUM.matcher(row.cell(0)).matches()
                && table.columns().ids().stream()
                        .allMatch(column -> column == 0 || row.cell(column).isEmpty());
        // Lists that were joined end to end repeat their header.
        return named
                && !sum
                && !NOT_A_STUDENT.matcher(row.cell(0)).matches()
                && !row.cells().equals(table.header().cells());
    }

    private void check(Row row, String id, Row header, @Nullable Row earlier) {
        if (id.isEmpty()) {
            error(
                    row,
                    "This student has no id.",
                    "Fill it in, delete the row, or choose another column with --id-column.");
        } else if (earlier != null) {
            error(
                    row,
                    "The id " + Words.quote(id) + " is a duplicate of the one on line " + earlier.line() + ".",
                    "Give each student a different id.");
        } else if (ROUNDED_BY_SPREADSHEET.matcher(id).matches()) {
            error(
                    row,
                    "A spreadsheet has rounded the id to " + id + ".",
                    "Format the column as text, and export the roster again.");
        } else if (row.cells().stream().skip(header.cells().size()).anyMatch(cell -> !cell.isEmpty())) {
            error(
                    row,
                    "This row has more cells than the header.",
                    "Put quotation marks round a name that has a comma in it.");
        } else if (row.cells().size() == 1 && header.cells().size() > 1 && id.matches(".*[,;|].*")) {
            error(row, "This row does not use the header's separator.", "Part its cells as the header's are parted.");
        } else if (id.length() > Limits.NAME_LENGTH) {
            error(
                    row,
                    "The id is longer than " + Limits.NAME_LENGTH + " characters.",
                    "Choose another column with --id-column.");
        }
    }

    private void error(Row row, String cause, String remedy) {
        errors.add(new Message(file, row.line(), List.of(), cause, remedy));
    }

    private InputException noHeader(@Nullable String idColumn) {
        return idColumn != null
                ? new InputException(
                        file,
                        1,
                        "No column is headed " + Words.quote(idColumn) + ".",
                        "Check the heading after --id-column.")
                : new InputException(
                        file,
                        1,
                        "No column of student ids was found.",
                        "Add a header row such as id,name, or name the column with --id-column.");
    }
}
