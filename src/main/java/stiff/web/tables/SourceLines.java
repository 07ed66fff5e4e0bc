package stiff.web.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.comments.CommentType;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.scanner.Scanner;
import org.snakeyaml.engine.v2.scanner.ScannerImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.tokens.CommentToken;

/** The lines of a YAML text, counted from 1, and the comments on them. */
final class SourceLines {
    private final List<String> lines;
    private final Map<Integer, String> comments = new HashMap<>();

    SourceLines(String text) {
        lines = text.lines().toList();
        LoadSettings settings = LoadSettings.builder()
                .setParseComments(true)
                .setBufferSize(text.length() + 1)
                .build();
        Scanner scanner = new ScannerImpl(settings, new StreamReader(settings, text.replace("\t", "  ")));
        int scanned = 0;
        try {
            while (scanner.hasNext()) {
                var token = scanner.next();
                scanned = token.getStartMark().orElseThrow().getLine() + 1;
                if (token instanceof CommentToken comment && comment.getCommentType() != CommentType.BLANK_LINE) {
                    comments.put(scanned, "#" + comment.getValue());
                }
            }
        } catch (YamlEngineException untidy) {
            // The reader forgives more than the scanner does. From here on, only comments on lines of their own are
            // known.
            IntStream.range(scanned + 1, end())
                    .filter(line -> get(line).strip().startsWith("#"))
                    .forEach(line -> comments.put(line, get(line).strip()));
        }
    }

    /** The number after the last line's. */
    int end() {
        return lines.size() + 1;
    }

    String get(int line) {
        return lines.get(line - 1);
    }

    /** The white space that a text starts with. */
    static String indentOf(String text) {
        return text.substring(0, text.length() - text.stripLeading().length());
    }

    /** With its #; empty if the line has none. */
    String comment(int line) {
        return comments.getOrDefault(line, "");
    }

    /** The first of the blank lines and comments that stand just above a line, looking no higher than the floor. */
    int gapAbove(int line, int floor) {
        int first = line;
        while (first > floor
                && (get(first - 1).isBlank()
                        || (get(first - 1).strip().startsWith("#") && comments.containsKey(first - 1)))) {
            first--;
        }
        return first;
    }
}
