package stiff.input.value;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a value into numbers, words and operators. */
final class Tokens {
    private static final Pattern TOKEN = Pattern.compile(
            " *+((?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?+|°\\p{L}*+|[\\p{L}_][\\p{L}0-9_]*+|[^ ])");
    private final List<String> tokens = new ArrayList<>();
    private int position;

    Tokens(String text) {
        Matcher token = TOKEN.matcher(PrintedForms.typed(text));
        while (token.find()) {
            tokens.add(token.group(1));
        }
    }

    /** A coming token, or the empty string past the end. */
    String peek(int ahead) {
        return position + ahead < tokens.size() ? tokens.get(position + ahead) : "";
    }

    String next() {
        String token = peek(0);
        position++;
        return token;
    }

    boolean take(String token) {
        boolean found = peek(0).equals(token);
        position += found ? 1 : 0;
        return found;
    }

    static boolean isNumber(String token) {
        return !token.isEmpty()
                && ((token.charAt(0) >= '0' && token.charAt(0) <= '9')
                        || (token.charAt(0) == '.' && token.length() > 1));
    }

    static boolean isWord(String token) {
        return !token.isEmpty()
                && (Character.isLetter(token.charAt(0)) || token.startsWith("°") || token.startsWith("_"));
    }
}
