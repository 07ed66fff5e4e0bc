package stiff.render;

import java.util.List;
import java.util.stream.Stream;
import stiff.input.Message;
import stiff.input.ProblemFile;
import stiff.model.Finding;
import stiff.render.markdown.Markdown;

/** All that is doubtful in a problem file, for every front door to report alike. */
public final class Warnings {
    private static final int MOST_FOR_ONE_TEXT = 10;

    private Warnings() {}

    /** The reader's warnings, what a page will not show as its author meant, and then the solver's. */
    public static List<Message> of(ProblemFile file, List<Finding> solvers) {
        Stream<Message> found = Stream.of(
                        unprintable("statement", file.problem().statement()),
                        unprintable("note", file.problem().note()),
                        solvers)
                .flatMap(List::stream)
                .map(file::locate);
        return Stream.concat(file.warnings().stream(), found).toList();
    }

    private static List<Finding> unprintable(String key, String markdown) {
        // Most texts hold neither a formula nor a picture, and need not wait for the Markdown parser to load.
        if (!markdown.contains("$") && !markdown.contains("![")) {
            return List.of();
        }
        return Markdown.losses(markdown, List.of(key)).stream()
                .distinct()
                .limit(MOST_FOR_ONE_TEXT)
                .toList();
    }
}
