package stiff.input;

import java.util.List;
import java.util.Objects;
import stiff.input.problem.TopLevelReader;

/** The standard spelling of the keys in a problem file, for code that edits one. */
public final class Keywords {

    private Keywords() {}

    /** The keyword that a typed key stands for, or the key itself if it stands for none. */
    public static String standard(String typed) {
        // The top level's keys come first, so that "nodes" stays plural.
        return TopLevelReader.VOCABULARY.stream()
                .map(keys -> keys.match(typed))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(typed);
    }

    /** Whether a typed key is a spelling of this keyword. */
    public static boolean spells(String typed, String keyword) {
        return typed.equals(keyword)
                || TopLevelReader.VOCABULARY.stream().anyMatch(keys -> keyword.equals(keys.match(typed)));
    }

    /** The keys of the top level, in their usual order. */
    public static List<String> topLevel() {
        return TopLevelReader.KEYS.names();
    }
}
