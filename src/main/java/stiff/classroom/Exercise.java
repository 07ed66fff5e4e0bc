package stiff.classroom;

import java.util.Map;
import stiff.input.ProblemFile;
import stiff.input.ProblemReader;

/**
 * One problem of an assignment, as its file stood when it was assigned.
 *
 * @param slug names it in file names and tables
 */
record Exercise(String slug, String text) {
    ProblemFile read(Map<String, String> values) {
        return ProblemReader.parse(slug, text, values);
    }
}
