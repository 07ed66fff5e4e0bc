package stiff.input;

import static java.util.Map.entry;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The words that books and other programs use for a keyword. They are suggested as its misspellings, not accepted. */
final class Synonyms {
    private static final Map<String, String> BY_KEYWORD = Map.ofEntries(
            entry("nodes", "joints points"),
            entry("members", "elements bars"),
            entry("supports", "restraints constraints"),
            entry("section", "material properties e i ei ea"),
            entry("statement", "description question"),
            entry("EI", "el"),
            entry("A", "area"),
            entry("I", "inertia"),
            entry("from", "start"),
            entry("to", "end"),
            entry("release", "hinge hinges"),
            entry("fixed", "fix built-in encastre encastré"),
            entry("pin", "hinge hinged"),
            entry("node", "joint"),
            entry("member", "element"),
            entry("m", "moment couple"),
            entry("couple", "moment m"),
            entry("point", "force p concentrated"),
            entry("uniform", "udl distributed w"),
            entry("linear", "triangular trapezoidal"),
            entry("at", "position distance"),
            entry("down", "downward downwards -y gravity"),
            entry("up", "upward upwards"),
            entry("left", "-x"),
            entry("x", "global-x"),
            entry("y", "global-y"));

    private Synonyms() {}

    /** The first choice that a folded word is another name for. */
    static Optional<String> among(String word, Collection<String> choices) {
        return choices.stream()
                .filter(choice -> BY_KEYWORD.containsKey(choice)
                        && List.of(BY_KEYWORD.get(choice).split(" ", -1)).contains(word))
                .findFirst();
    }
}
