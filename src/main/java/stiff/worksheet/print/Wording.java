package stiff.worksheet.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import stiff.model.Names;
import stiff.worksheet.block.Inline;

/**
 * Turns the program's own sentences into inlines. In a sentence, {@code {}} takes the next argument, {@code <key>} a
 * symbol of the notation, {@code **} marks bold and {@code $} encloses symbols. Arguments are never read as markup, so
 * users' names go in as arguments.
 */
public final class Wording {
    private static final int MOST_LISTED = 30;
    private static final int MOST_RUNS = 200;
    private static final Pattern SERIAL = Pattern.compile("[1-9][0-9]{0,8}");

    private final Function<String, List<Inline>> symbols;
    private final Iterator<Object> arguments;

    private Wording(Function<String, List<Inline>> symbols, Object... arguments) {
        this.symbols = symbols;
        this.arguments = Arrays.asList(arguments).iterator();
    }

    /** Fills in a sentence. An argument is an inline, a list of them, or anything that prints as text. */
    public static List<Inline> fill(String sentence, Function<String, List<Inline>> symbols, Object... arguments) {
        return new Wording(symbols, arguments).read(sentence);
    }

    /** Fills in a sentence that uses no symbol of a notation. */
    public static List<Inline> of(String sentence, Object... arguments) {
        return fill(sentence, key -> List.of(new Inline.Text("<" + key + ">")), arguments);
    }

    /** Plain text, such as a user's name, which is never read as markup. */
    public static List<Inline> text(String text) {
        return text.isEmpty() ? List.of() : List.of(new Inline.Text(text));
    }

    public static String capitalised(String words) {
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** The parts in a row, with a separator between them. */
    public static List<Inline> joined(List<List<Inline>> parts, String separator) {
        List<Inline> all = new ArrayList<>();
        for (List<Inline> part : parts) {
            if (!all.isEmpty()) {
                all.add(new Inline.Text(separator));
            }
            all.addAll(part);
        }
        return all;
    }

    /** Such as "A, B and C". A long list is cut short. */
    public static String list(List<String> names) {
        return Names.list(names, "and", MOST_LISTED);
    }

    /** Such as "member 1" or "members 1 and 2". */
    public static String named(String noun, List<String> names) {
        return noun + (names.size() == 1 ? " " : "s ") + list(names);
    }

    /** Such as "members 1–7, 9 and 14–20". Only a very long list is cut short. */
    public static String inRuns(String noun, List<String> names) {
        List<String> runs = new ArrayList<>();
        for (int from = 0, to = 1; from < names.size(); from = to++) {
            while (to < names.size() && follows(names.get(to - 1), names.get(to))) {
                to++;
            }
            runs.addAll(to - from > 2 ? List.of(names.get(from) + "–" + names.get(to - 1)) : names.subList(from, to));
        }
        return noun + (names.size() == 1 ? " " : "s ") + Names.list(runs, "and", MOST_RUNS);
    }

    private static boolean follows(String name, String next) {
        return SERIAL.matcher(name).matches() && next.equals(Integer.toString(Integer.parseInt(name) + 1));
    }

    /** Such as "1 node" or "3 nodes". */
    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private List<Inline> read(String sentence) {
        List<Inline> content = new ArrayList<>();
        int done = 0;
        int at = 0;
        while (at < sentence.length()) {
            int end = endOfMarkup(sentence, at);
            if (end < 0) {
                at++;
                continue;
            }
            addText(content, sentence.substring(done, at));
            switch (sentence.charAt(at)) {
                case '<' -> content.addAll(symbols.apply(sentence.substring(at + 1, end)));
                case '$' -> content.addAll(Symbols.inlines(sentence.substring(at + 1, end)));
                case '*' ->
                    content.add(new Inline.Styled(Inline.Style.BOLD, read(sentence.substring(at + 2, end - 1))));
                default -> add(content, arguments.next());
            }
            done = end + 1;
            at = done;
        }
        addText(content, sentence.substring(done));
        return content;
    }

    /** The place of the last character of the markup that opens here; negative if none does. */
    private static int endOfMarkup(String sentence, int at) {
        return switch (sentence.charAt(at)) {
            case '{' -> sentence.startsWith("{}", at) ? at + 1 : -1;
            case '<' -> sentence.indexOf('>', at);
            case '$' -> sentence.indexOf('$', at + 1);
            case '*' -> {
                int close = sentence.startsWith("**", at) ? sentence.indexOf("**", at + 2) : -1;
                yield close < 0 ? -1 : close + 1;
            }
            default -> -1;
        };
    }

    private static void add(List<Inline> content, Object argument) {
        if (argument instanceof Inline inline) {
            content.add(inline);
        } else if (argument instanceof List<?> parts) {
            parts.forEach(part -> add(content, part));
        } else {
            addText(content, argument.toString());
        }
    }

    static void addText(List<Inline> content, String text) {
        int last = content.size() - 1;
        if (text.isEmpty()) {
            return;
        }
        if (last >= 0 && content.get(last) instanceof Inline.Text before) {
            content.set(last, new Inline.Text(before.text() + text));
        } else {
            content.add(new Inline.Text(text));
        }
    }
}
