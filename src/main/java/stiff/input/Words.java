package stiff.input;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import stiff.input.value.Characters;
import stiff.model.Names;
import stiff.numbers.NumberStyle;

/** Matches the words that people type, and prints them in messages. */
public final class Words {
    private static final int QUOTED_LENGTH = 60;
    private static final int LISTED = 16;

    private Words() {}

    /** A keyword without its letter case, and with any dash, space or underscore as a hyphen. */
    public static String fold(String word) {
        char[] letters = word.strip().toLowerCase(Locale.ROOT).toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = switch (letters[i]) {
                case ' ', '_', '‐', '‑', '‒', '–', '—', '−' -> '-';
                default -> Characters.narrow(letters[i]);
            };
        }
        return new String(letters);
    }

    /** The choice that a misspelt word most likely meant, if any is close. */
    public static Optional<String> nearest(String word, Collection<String> choices) {
        String typed = fold(word);
        int fewest = typed.length() <= 1 ? 1 : typed.length() <= 4 ? 2 : 3;
        String best = null;
        for (String choice : choices) {
            if (Math.abs(choice.length() - typed.length()) < fewest) {
                int edits = edits(typed, fold(choice));
                if (edits < fewest) {
                    fewest = edits;
                    best = choice;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Insertions, deletions, substitutions and swaps of neighbours. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }

    /** A remedy that names the nearest choice, or else lists the choices. */
    public static String suggest(String word, Collection<String> choices) {
        return nearest(word, choices)
                .map(Words::offer)
                .orElseGet(() -> choices.isEmpty() ? "Remove it." : "Use " + list(choices, "or") + ".");
    }

    /** The remedy for a word that most likely meant this one. */
    public static String offer(String meant) {
        return "Did you mean " + quote(meant) + "?";
    }

    /** A user's text in quotation marks, on one line and cut short if it is long. */
    public static String quote(String text) {
        String cut = text.codePointCount(0, text.length()) > QUOTED_LENGTH
                ? text.substring(0, text.offsetByCodePoints(0, QUOTED_LENGTH)) + "..."
                : text;
        return '"' + cut.replaceAll("\\p{Cntrl}", " ").strip() + '"';
    }

    /** Words as a sentence lists them: "a, b and c". A long list is cut short. */
    public static String list(Collection<String> words, String conjunction) {
        return Names.list(words, conjunction, LISTED);
    }

    /** A number as a worksheet prints it. */
    public static String number(double value) {
        return NumberStyle.DEFAULT.format(value).text();
    }
}
