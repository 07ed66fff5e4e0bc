package stiff.classroom;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import stiff.input.roster.Student;

/** The marks as CSV: a row for each student. */
final class MarksTable {
    private MarksTable() {}

    static byte[] write(Assignment assignment, List<List<Mark>> students, Weights weights) {
        List<String> header = new ArrayList<>(List.of("id", "name"));
        header.addAll(assignment.slugs());
        header.addAll(List.of("total", "out of", "status", "remarks"));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (List<Mark> marks : students) {
            Student student = marks.get(0).variant().student();
            List<String> row = new ArrayList<>(List.of(student.id(), student.name()));
            marks.forEach(mark -> row.add(mark.text()));
            row.addAll(List.of(
                    total(marks),
                    outOf(assignment, weights),
                    status(marks),
                    marks.stream()
                            .map(Mark::remark)
                            .filter(remark -> !remark.isEmpty())
                            .collect(Collectors.joining(" "))));
            rows.add(row);
        }
        return Csv.write(rows);
    }

    /** Of the problems that were marked; empty if none was. */
    static String total(List<Mark> marks) {
        return marks.stream().anyMatch(Mark::marked)
                ? Mark.print(marks.stream().mapToDouble(Mark::score).sum())
                : "";
    }

    static String outOf(Assignment assignment, Weights weights) {
        return Mark.print(
                assignment.exercises().stream().mapToDouble(weights::marksFor).sum());
    }

    private static String status(List<Mark> marks) {
        return marks.stream().map(Mark::status).distinct().count() == 1
                ? marks.get(0).status().word()
                : "incomplete";
    }
}
