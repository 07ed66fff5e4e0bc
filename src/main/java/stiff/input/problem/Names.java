package stiff.input.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stiff.input.Fields;
import stiff.input.Limits;
import stiff.input.Words;
import stiff.input.YamlNode;

/** A problem's nodes or its members, by name. One that was declared with an error is known, but has no value. */
final class Names<T> {
    private final String noun;
    private final Values values;
    private final Map<String, YamlNode> declarations = new LinkedHashMap<>();
    private final Map<String, T> byName = new LinkedHashMap<>();
    /** Each is reported where it is first used. */
    private final Set<String> unknown = new HashSet<>();

    private boolean complete = true;

    /** Declares the keys of a map, whose form is shown by an example. */
    Names(String noun, Fields top, String example, Values values) {
        this.noun = noun;
        this.values = values;
        YamlNode map = top.get(noun + "s");
        if (map == null || !map.isMap() || map.children().isEmpty()) {
            complete = false;
            values.report()
                    .error(
                            top.at(noun + "s"),
                            absence(map),
                            "Under \"" + noun + "s:\", give each its own line, with no dash, as in " + example + ".");
            return;
        }
        for (YamlNode node : map.children()) {
            String name = node.key();
            if (!isName(name)) {
                values.report()
                        .error(
                                node,
                                node.label() + " cannot name a " + noun + ".",
                                "Use from 1 to " + Limits.NAME_LENGTH + " characters on one line.");
            }
            declarations.put(name, node);
        }
    }

    private String absence(@Nullable YamlNode map) {
        if (map != null && map.text().contains(":")) {
            return "A colon among the " + noun + "s has no space after it.";
        }
        return map == null || map.asList().isEmpty() || map.isMap()
                ? "The problem has no " + noun + "s."
                : "The " + noun + "s have no names.";
    }

    private static boolean isName(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (Character.isISOControl(name.charAt(i))) {
                return false;
            }
        }
        return !name.isEmpty() && name.length() <= Limits.NAME_LENGTH;
    }

    Collection<YamlNode> declarations() {
        return declarations.values();
    }

    boolean declares(String name) {
        return declarations.containsKey(name);
    }

    void define(String name, T value) {
        byName.put(name, value);
    }

    List<T> all() {
        return List.copyOf(byName.values());
    }

    /** Whether every one was read, so that what is absent from them is really absent. */
    boolean complete() {
        return complete && byName.size() == declarations.size();
    }

    /** The one that a value names. */
    @Nullable
    T find(YamlNode reference) {
        // A name may be a word that YAML takes for nothing, such as null.
        String name = reference.text().strip();
        if (declares(name)) {
            return byName.get(name);
        }
        return values.single(reference, "the name of a " + noun) ? find(values.resolve(name), reference) : null;
    }

    @Nullable
    T find(String name, YamlNode where) {
        if (!declares(name) && complete && !values.report().full() && unknown.add(name)) {
            String shown = name.length() > Limits.NAME_LENGTH ? "" : name;
            // Among short names, such as 1 to 9, every one is a near miss; only another letter case is a good guess.
            List<String> alike = declarations.keySet().stream()
                    .filter(shown::equalsIgnoreCase)
                    .toList();
            values.report()
                    .error(
                            where,
                            "There is no " + noun + " " + Words.quote(name) + ".",
                            name.contains(",")
                                    ? "Put several names in square brackets, as in [A, B]."
                                    : Words.suggest(shown, alike.isEmpty() ? declarations.keySet() : alike));
        }
        return byName.get(name);
    }

    /** Those that a name or a list of names refers to. */
    List<T> findAll(YamlNode references) {
        List<T> found = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (YamlNode reference : references.isList() ? references.children() : List.of(references)) {
            T value = find(reference);
            if (value != null && !seen.add(reference.text())) {
                values.report()
                        .error(reference, "The list has " + noun + " " + reference.text() + " twice.", "Remove one.");
            } else if (value != null) {
                found.add(value);
            }
        }
        return found;
    }
}
