package stiff.input.answers;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes YAML of figures that were pasted after a key without regard to its rules. Lines keep their numbers. */
final class PastedBlocks {
    private static final Pattern OPENING = Pattern.compile("([ \\t]*+)[^#:]++:[ \\t]++[|>][-+]?+[ \\t]*+(?:#.*+)?+");
    private static final Pattern NUMPY_SCALAR = Pattern.compile("np\\.(?:float|int)[0-9]++\\(([^()\\n]*+)\\)");
    private static final Pattern LONE_KEY = Pattern.compile("[^#:{\\[]++:[ \\t]*+");
    private static final Pattern ROW = Pattern.compile("\\s*+[-−–+]?+\\.?+[0-9][^:]*+");
    // One number under its key is sound YAML or JSON as it stands.
    private static final Pattern LONE_VALUE = Pattern.compile("\\s++[-+0-9.eE]++[\\s,}]*+(?:#.*+)?+");
    private static final Pattern BRACKETED_ROW = Pattern.compile("\\s*+\\[[^:\\[\\]]*+]\\s*+");
    // A vector or a matrix with something after its last bracket, or in the braces that textbooks put round vectors.
    private static final Pattern INLINE = Pattern.compile(
            "([^#:{\\[]++:[ \\t]++)(\\[[^#:]*][ \\t]*+[^#:,\\[\\]{}\\s][^#:\\[\\]{}]*+|\\{(?=[^#:]*[0-9])[^#:]*}[^#:,\\]}]*+)(?:#.*+)?+");

    private PastedBlocks() {}

    /**
     * YAML wants no row below a {@code |} to start left of the first, but MATLAB sets its figures to the right, and a
     * spreadsheet's come with no indentation at all.
     */
    static String aligned(String text) {
        List<String> lines = NUMPY_SCALAR.matcher(text).replaceAll("$1").lines().toList();
        StringBuilder aligned = new StringBuilder();
        String keyIndent = null;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            String content = line.stripLeading();
            boolean deeper = keyIndent != null && line.length() - content.length() > keyIndent.length();
            if (keyIndent != null && (deeper || !endsBlock(content))) {
                aligned.append(keyIndent).append("  ").append(content);
            } else {
                String mended = LONE_KEY.matcher(line).matches() && areRows(lines.subList(i + 1, lines.size()))
                        ? line + " |"
                        : quoted(line);
                Matcher opening = OPENING.matcher(mended);
                keyIndent = opening.matches() ? opening.group(1) : null;
                aligned.append(mended);
            }
            aligned.append('\n');
        }
        return aligned.toString();
    }

    private static boolean endsBlock(String content) {
        return content.contains(":")
                || content.startsWith("#")
                || content.startsWith("---")
                || content.startsWith("```");
    }

    private static boolean areRows(List<String> below) {
        boolean several = below.size() > 1 && ROW.matcher(below.get(1)).matches();
        return (!below.isEmpty()
                        && ROW.matcher(below.get(0)).matches()
                        && (several || !LONE_VALUE.matcher(below.get(0)).matches()))
                || (below.size() > 1 && below.stream().limit(2).allMatch(BRACKETED_ROW.asMatchPredicate()));
    }

    private static String quoted(String line) {
        Matcher inline = INLINE.matcher(line);
        return inline.matches()
                ? inline.group(1) + "'" + inline.group(2).strip().replace("'", "''") + "'"
                : line;
    }
}
