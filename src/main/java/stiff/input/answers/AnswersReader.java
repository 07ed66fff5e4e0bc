package stiff.input.answers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stiff.input.InputException;
import stiff.input.Report;
import stiff.input.TextFile;
import stiff.input.Words;
import stiff.input.Yaml;
import stiff.input.YamlNode;

/** Reads an answers file. Whether its ids and sizes suit a problem is settled later, by {@link Answers#placedIn}. */
public final class AnswersReader {
    /** Keys that say whose work this is and for what; they are not marked. */
    private static final Set<String> HEADINGS = Set.of(
            "format",
            "student",
            "student-name",
            "student-id",
            "student-number",
            "name",
            "id",
            "problem",
            "title",
            "date",
            "note",
            "notes",
            "comment",
            "comments");

    private AnswersReader() {}

    /** Reads a file in any of the usual encodings, or throws an {@link InputException} with all its errors. */
    public static Answers read(Path file) {
        return parse(file.toString(), TextFile.read(file));
    }

    /** Reads text that messages will call {@code name}. A file without a single figure is refused. */
    public static Answers parse(String name, String text) {
        Report report = new Report(name);
        YamlNode root = Yaml.parse(PastedBlocks.aligned(text), report);
        if (!root.isMap() && !root.isEmpty()) {
            throw new InputException(
                    name,
                    root.line(),
                    "This is not a list of quantities with their figures.",
                    "Start each with its id, a colon and a space, as in Du: [0.013, -0.002].");
        }
        List<Written> written = new ArrayList<>();
        Map<String, String> headings = new HashMap<>();
        for (YamlNode node : root.children()) {
            if (HEADINGS.contains(Words.fold(node.key())) && (node.isScalar() || node.isEmpty())) {
                headings.put(Words.fold(node.key()), node.text());
            } else {
                written.add(new WrittenReader(node, report).read());
            }
        }
        report.throwIfErrors();
        if (written.stream().allMatch(Written::isBlank)) {
            throw new InputException(
                    name,
                    0,
                    "There are no figures to check: the file is empty, or every place in it is still blank.",
                    "Fill in at least one quantity, as in Du: [0.013, -0.002].");
        }
        return new Answers(name, written, headings);
    }
}
