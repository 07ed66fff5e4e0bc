package stiff.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A map whose keys are keywords. They match in any letter case, and any other key is an error. */
public final class Fields {
    private final YamlNode node;
    private final Map<String, YamlNode> byKey = new LinkedHashMap<>();
    private boolean understood = true;

    /** The keywords of one kind of map, and the other spellings that are taken for them. */
    public static final class Keys {
        private final String owner;
        private final List<String> names;
        private final Map<String, String> bySpelling = new HashMap<>();

        /**
         * Each keyword may be followed by its other spellings, as in "EA|AE".
         *
         * @param owner as a message names the map, such as "a member"
         */
        public Keys(String owner, String... keywords) {
            this.owner = owner;
            List<String> first = new ArrayList<>();
            for (String keyword : keywords) {
                String[] spellings = keyword.split("\\|", -1);
                first.add(spellings[0]);
                for (String spelling : spellings) {
                    bySpelling.put(Words.fold(spelling), spellings[0]);
                }
            }
            this.names = List.copyOf(first);
        }

        public List<String> names() {
            return names;
        }

        /** The keyword that a typed word stands for. */
        public @Nullable String match(String word) {
            String asTyped = bySpelling.get(word);
            return asTyped != null ? asTyped : bySpelling.get(Words.fold(word));
        }

        /** As a message names the map or the value. */
        public String owner() {
            return owner;
        }

        /** The keyword, among some of these, that a word which is none of them most likely meant. */
        public static Optional<String> meant(String word, List<String> keywords) {
            return Synonyms.among(Words.fold(word), keywords).or(() -> Words.nearest(word, keywords));
        }
    }

    /** Sorts a map's entries by keyword. An empty node is an empty map. */
    public Fields(YamlNode node, Keys keys, Report report) {
        this.node = node;
        if (!node.isMap() && !node.isEmpty()) {
            understood = false;
            report.error(
                    node,
                    node.label() + " does not have the form of " + keys.owner() + ".",
                    "Write key: value pairs, with the keys " + Words.list(keys.names(), "or") + ".");
            return;
        }
        List<YamlNode> unknown = new ArrayList<>();
        for (YamlNode child : node.children()) {
            String key = keys.match(child.key());
            if (key == null) {
                unknown.add(child);
            } else if (byKey.putIfAbsent(key, child) != null) {
                report.error(child, Words.quote(key) + " is given twice.", "Remove one.");
            }
        }
        for (YamlNode child : unknown) {
            reject(child, keys, report);
        }
    }

    /** A misspelt key is then read as the key that it meant, so that no second error calls that one missing. */
    private void reject(YamlNode child, Keys keys, Report report) {
        understood = false;
        if (report.full()) {
            return;
        }
        List<String> unused = keys.names().stream().filter(key -> !has(key)).toList();
        Optional<String> meant = Keys.meant(child.key(), unused);
        report.error(
                child,
                Words.quote(child.key()) + " is not a key of " + keys.owner() + ".",
                meant.map(Words::offer)
                        .or(() -> punctuation(child))
                        .orElseGet(() -> Words.suggest(child.key(), keys.names())));
        if (child.key().length() > 2 && !child.isEmpty()) {
            meant.filter(key -> key.length() > 2).ifPresent(key -> byKey.put(key, child));
        }
    }

    /** The remedy where a slip of punctuation or indentation has made a key of something else. */
    private Optional<String> punctuation(YamlNode child) {
        YamlNode above = null;
        for (YamlNode known : byKey.values()) {
            above = known.line() <= child.line() ? known : above;
        }
        if (child.key().contains("=")) {
            return Optional.of("Write a colon and a space in place of =.");
        } else if (above != null && child.isEmpty() && above.line() == child.line()) {
            return Optional.of("Put a list in square brackets, as in [1, 2], and write decimals with a point.");
        } else if (above != null && above.isEmpty() && above.line() < child.line()) {
            return Optional.of("Indent it if it belongs under " + above.label() + ".");
        }
        return Optional.empty();
    }

    public YamlNode node() {
        return node;
    }

    public @Nullable YamlNode get(String key) {
        return byKey.get(key);
    }

    /** The value of a key, or the map itself as the place for a message about a key that is absent. */
    public YamlNode at(String key) {
        return byKey.getOrDefault(key, node);
    }

    public boolean has(String key) {
        return byKey.containsKey(key);
    }

    /** The keywords that are present, in the order of the file. */
    public Set<String> keys() {
        return Collections.unmodifiableSet(byKey.keySet());
    }

    /** False after an error about a key. A key that then seems to be missing is most likely that one. */
    public boolean understood() {
        return understood;
    }
}
