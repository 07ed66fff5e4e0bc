package stiff.check;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import stiff.input.answers.AnswersReader;
import stiff.input.answers.YamlKey;
import stiff.solver.Solution;
import stiff.testing.Course;
import stiff.trace.Quantity;
import stiff.trace.Table;

/** Short ways to mark answers in a test. */
public final class Marking {
    private Marking() {}

    public static CheckReport check(String slug, String answers) {
        return check(Course.solution(slug), answers);
    }

    public static CheckReport check(Solution solution, String answers) {
        return check(solution, answers, Checker.DEFAULT_TOLERANCE);
    }

    /** Its messages call each quantity by its id. */
    static CheckReport check(Solution solution, String answers, double tolerance) {
        return Checker.check(
                solution, AnswersReader.parse("answers.yaml", answers), tolerance, UnaryOperator.identity());
    }

    /** An answers file of the course: {@code folder} is printed or misprints. */
    public static String course(String folder, String slug) {
        try (InputStream in = Marking.class.getResourceAsStream("/course/" + folder + "/" + slug + ".yaml")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A line of an answers file: the quantity with its codes, each cell changed and then rounded to four digits. */
    public static String written(Quantity quantity, DoubleUnaryOperator change) {
        Table table = quantity.table();
        List<List<String>> rows = Arrays.stream(table.toMatrix().getData())
                .map(row -> Arrays.stream(row)
                        .map(change)
                        .mapToObj(value -> String.format(Locale.ROOT, "%.3e", value))
                        .toList())
                .toList();
        String codes = quantity.isVector() ? "rows: " + table.rows().codes() + ", " : "";
        return YamlKey.of(quantity.id()) + ": {" + codes + "values: " + rows + "}\n";
    }

    /** Each quantity as its id and verdict, or its diagnosis code where it is wrong. */
    static String summary(CheckReport report) {
        return report.quantities().stream()
                .map(mark -> mark.id() + " "
                        + (mark.diagnosis() == null
                                ? mark.verdict().word()
                                : mark.diagnosis().code()))
                .collect(Collectors.joining(", "));
    }

    /** Each wrong cell, such as K11(5,9). */
    static List<String> wrongCells(CheckReport report) {
        Names names = new Names(report.solution(), UnaryOperator.identity());
        return report.quantities().stream()
                .flatMap(mark -> mark.cells(Verdict.WRONG).stream()
                        .map(cell -> names.cell(mark.quantity(), cell.row(), cell.column())))
                .toList();
    }
}
