package stiff.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what editors and word processors do to YAML's punctuation. Lines keep their numbers. */
final class YamlTidier {
    private static final Pattern ODD_SPACE = Pattern.compile("[\\u0085\\u00A0\\u2000-\\u200A\\u202F\\u205F\\u3000]");
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\u00AD\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060-\\u2069\\f]");
    private static final Pattern PUNCTUATED = Pattern.compile("[:#\\[\\]{}]|^-\\t");
    private static final Pattern VALUE_END = Pattern.compile(" *+($|[,:#\\]}])");
    private static final String DOUBLE_QUOTES = "“”„";
    private static final String SINGLE_QUOTES = "‘’‚";
    private static final String BULLETS = "–—−•";

    private int depth;
    private char openQuote;
    /** After one opening mark with no partner, the rest of its line is left alone: one search a line stays cheap. */
    private boolean unmatched;

    private int blockIndent = Integer.MAX_VALUE;

    private YamlTidier() {}

    static String tidy(String text, int tabWidth) {
        String spaced =
                INVISIBLE.matcher(ODD_SPACE.matcher(text).replaceAll(" ")).replaceAll("");
        YamlTidier tidier = new YamlTidier();
        StringBuilder tidy = new StringBuilder();
        spaced.lines()
                .forEach(line -> tidy.append(tidier.straighten(withoutTabs(line, tabWidth)))
                        .append('\n'));
        return tidy.toString();
    }

    /** Tabs between the cells of a pasted matrix stay. */
    private static String withoutTabs(String line, int tabWidth) {
        if (line.indexOf('\t') < 0) {
            return line;
        }
        String content = line.stripLeading();
        int indent = 0;
        for (int i = 0; i < line.length() - content.length(); i++) {
            indent += line.charAt(i) == '\t' ? tabWidth - indent % tabWidth : 1;
        }
        String kept = PUNCTUATED.matcher(content).find() ? content.replace('\t', ' ') : content;
        return " ".repeat(indent) + kept.stripTrailing();
    }

    /** Straightens the quotation marks and dashes that stand as YAML's own, and leaves those in prose alone. */
    private String straighten(String text) {
        int indent = text.length() - text.stripLeading().length();
        if (text.isBlank() || indent > blockIndent) {
            return text;
        }
        blockIndent = Integer.MAX_VALUE;
        StringBuilder line = new StringBuilder(text);
        if (depth == 0 && BULLETS.indexOf(line.charAt(indent)) >= 0 && text.startsWith(" ", indent + 1)) {
            line.setCharAt(indent, '-');
        }
        unmatched = false;
        boolean valueStarts = true;
        int i = indent;
        while (i < line.length()) {
            char c = line.charAt(i);
            if (openQuote != 0) {
                i += c == '\\' && openQuote == '"' ? 1 : 0;
                openQuote = c == openQuote ? 0 : openQuote;
            } else if (c == '#' && (i == 0 || line.charAt(i - 1) == ' ')) {
                break;
            } else if (valueStarts && (c == '|' || c == '>')) {
                blockIndent = indent;
            } else if (c != ' ') {
                valueStarts = pass(line, i, valueStarts);
            }
            i++;
        }
        return line.toString();
    }

    /** Takes one character outside quotes, and says whether a value may start after it. */
    private boolean pass(StringBuilder line, int at, boolean valueStarts) {
        if (valueStarts) {
            straightenPair(line, at, DOUBLE_QUOTES, '"');
            straightenPair(line, at, SINGLE_QUOTES, '\'');
        }
        char c = line.charAt(at);
        boolean spaceFollows = at + 1 == line.length() || line.charAt(at + 1) == ' ';
        if (valueStarts && (c == '"' || c == '\'')) {
            openQuote = c;
            return true;
        } else if (valueStarts && (c == '[' || c == '{')) {
            depth++;
            return true;
        } else if (depth > 0 && (c == ']' || c == '}')) {
            depth--;
        }
        return depth > 0 ? c == ',' || c == ':' : spaceFollows && (c == ':' || (c == '-' && valueStarts));
    }

    private void straightenPair(StringBuilder line, int start, String curly, char straight) {
        if (curly.indexOf(line.charAt(start)) < 0 || unmatched) {
            return;
        }
        Matcher valueEnd = VALUE_END.matcher(line);
        for (int end = start + 1; end < line.length() && line.charAt(end) != straight; end++) {
            if (curly.indexOf(line.charAt(end)) >= 0
                    && valueEnd.region(end + 1, line.length()).lookingAt()) {
                line.setCharAt(start, straight);
                line.setCharAt(end, straight);
                return;
            }
        }
        unmatched = true;
    }
}
