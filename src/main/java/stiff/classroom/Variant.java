package stiff.classroom;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stiff.input.roster.Student;
import stiff.solver.Solution;

/**
 * One student's version of one problem.
 *
 * @param values the parameters that vary
 * @param asked the ids of the quantities that carry marks
 */
record Variant(Student student, Exercise exercise, Map<String, String> values, List<String> asked) {
    Variant {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        asked = List.copyOf(asked);
    }

    /** Solved afresh each time, since a class's solutions would not all fit in memory. */
    Solution solve() {
        return exercise.read(values).solve();
    }

    String folder() {
        return FileNames.safe(student.id());
    }

    /** The name of this variant's files, without an ending. It says whose they are wherever they are copied. */
    String stem() {
        return folder() + "-" + exercise.slug();
    }
}
