package stiff.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stiff.input.problem.TopLevelReader;
import stiff.model.Problem;

/** Reads a problem file. Whatever is wrong with it comes as one {@link InputException}. */
public final class ProblemReader {
    private static final int FORMAT = 1;

    private ProblemReader() {}

    /** Reads a file, with some of its parameters set to other values than their defaults. */
    public static ProblemFile read(Path file, Map<String, String> overrides) {
        return parse(file.toString(), TextFile.read(file), overrides);
    }

    /** Reads a problem from its text; {@code name} is what messages call the file. */
    public static ProblemFile parse(String name, String text, Map<String, String> overrides) {
        Report report = new Report(name);
        ProblemFile file = readAll(text, overrides, report);
        report.throwIfErrors();
        return file;
    }

    /** The sound parts of a problem that may have errors. They can be drawn, but not solved. */
    public static Optional<Problem> sketch(String text) {
        try {
            Problem problem = readAll(text, Map.of(), new Report("")).problem();
            return Optional.of(SoundParts.of(problem.structure()))
                    .filter(structure -> !structure.nodes().isEmpty())
                    .map(problem::withStructure);
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    private static ProblemFile readAll(String text, Map<String, String> overrides, Report report) {
        String name = report.file();
        YamlNode root = Yaml.parse(text, report);
        checkFormat(root, name);
        if (root.children().stream().allMatch(child -> TopLevelReader.KEYS.match(child.key()) == null)) {
            throw new InputException(
                    name,
                    root.line(),
                    root.isEmpty() ? "The file is empty." : "This is not a problem file.",
                    "A problem has nodes:, members:, supports: and loads:, each at the start of a line.");
        }
        return new ProblemFile(report, text, root, new TopLevelReader(root, report).read(text, stem(name), overrides));
    }

    /** Comes before all else, since a later format's keys would only raise errors that mislead. */
    private static void checkFormat(YamlNode root, String name) {
        YamlNode format = root.nearest(List.of("format"));
        String typed = format.text().strip();
        if (!format.place().isEmpty() && !typed.matches(FORMAT + "(\\.0)?")) {
            boolean later = typed.matches("[1-9][0-9.]*");
            throw new InputException(List.of(new Message(
                    name,
                    format.line(),
                    format.place(),
                    later
                            ? "The file is in format " + Words.quote(typed) + ", and this version reads format "
                                    + FORMAT + "."
                            : Words.quote(typed) + " is not a format.",
                    later ? "Upgrade Stiffness Tutor to read it." : "Write format: " + FORMAT + ", or leave it out.")));
        }
    }

    /** A file's name without its folder and its ending. */
    static String stem(String file) {
        String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
        return name.replaceFirst("(?i)(?<=.)\\.(ya?ml|json|txt)$", "");
    }
}
