package stiff.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import stiff.input.YamlNode.Kind;

/** Parses YAML, as people type it, into a tree of {@link YamlNode}s within the {@link Limits}. */
public final class Yaml {
    // YAML would read {{w}} as two nested maps, so two non-characters stand in for its braces during the parse.
    private static final String PLACEHOLDER = "\\{\\{([^{}:,\"\\n]{1,100}+)}}";
    private static final String OPEN = "\uFDD0";
    private static final String CLOSE = "\uFDD1";
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private final String file;
    private final Parser parser;
    private final Map<String, YamlNode> anchors = new HashMap<>();
    private final List<Message> duplicates = new ArrayList<>();
    private int values;
    private long characters;

    private Yaml(String file, String text) {
        // One buffer for the whole text: the reader copies a long value again at every refill.
        LoadSettings settings = LoadSettings.builder()
                .setBufferSize(text.length() + 1)
                .setCodePointLimit(Integer.MAX_VALUE)
                .build();
        this.file = file;
        this.parser = new ParserImpl(settings, new StreamReader(settings, text));
    }

    /** Parses one document. Duplicate keys go to the report; broken syntax throws an {@link InputException}. */
    public static YamlNode parse(String text, Report report) {
        TextFile.checkSize(report.file(), text.length());
        String lines = withoutFence(TextFile.plainLines(text));
        String masked = lines.contains("{{") ? lines.replaceAll(PLACEHOLDER, OPEN + "$1" + CLOSE) : lines;
        boolean tabs = lines.indexOf('\t') >= 0;
        boolean clean = !tabs && lines.indexOf('\f') < 0 && TextFile.isAscii(lines);
        InputException firstFailure = null;
        // Where tabs and spaces are mixed, the right width of a tab is the one at which the lines line up.
        for (int tabWidth : tabs ? List.of(2, 4, 8) : List.of(2)) {
            String tidy = clean ? masked : YamlTidier.tidy(masked, tabWidth);
            try {
                Yaml yaml = new Yaml(report.file(), tidy);
                YamlNode root = yaml.document();
                for (Message duplicate : yaml.duplicates) {
                    report.error(duplicate);
                }
                return root;
            } catch (YamlEngineException e) {
                firstFailure = firstFailure == null ? YamlSyntax.explain(report.file(), tidy, e) : firstFailure;
            } catch (NumberFormatException e) {
                // The parser lets this escape when an eight-digit character code is too large.
                throw new InputException(
                        report.file(),
                        TextFile.lineAt(tidy, tidy.indexOf("\\U")),
                        "A backslash and U are followed by a code that is no character.",
                        "Use single quotation marks, or double the backslash.");
            }
        }
        throw Objects.requireNonNull(firstFailure);
    }

    /** A file copied from a web page or a chat may come with its Markdown code fence. */
    private static String withoutFence(String text) {
        if (!text.stripLeading().startsWith("```")) {
            return text;
        }
        String opened = text.replaceFirst("```.*", "").stripTrailing();
        return opened.endsWith("\n```") ? opened.substring(0, opened.length() - 3) : opened;
    }

    private YamlNode document() {
        YamlNode root = new YamlNode(null, "", 1, Kind.EMPTY, "");
        while (parser.hasNext()) {
            if (parser.next() instanceof NodeEvent event) {
                YamlNode next = node(event, null, "", line(event), 0);
                if (!root.isEmpty() && !next.isEmpty()) {
                    throw new InputException(
                            file,
                            next.line(),
                            "A second document starts here.",
                            "Remove the --- line, or split the file.");
                }
                root = next.isEmpty() ? root : next;
            }
        }
        return root;
    }

    private YamlNode node(Event event, @Nullable YamlNode parent, String key, int line, int depth) {
        if (event instanceof AliasEvent alias) {
            return copy(anchored(alias), parent, key, line, depth);
        }
        YamlNode node;
        if (event instanceof ScalarEvent scalar) {
            boolean empty = scalar.isPlain() && NULLS.contains(scalar.getValue());
            node = create(parent, key, line, empty ? Kind.EMPTY : Kind.SCALAR, text(scalar), depth);
        } else if (event instanceof MappingStartEvent) {
            node = create(parent, key, line, Kind.MAP, "", depth);
            entries(node, depth + 1);
        } else {
            node = create(parent, key, line, Kind.LIST, "", depth);
            int index = 0;
            for (Event item = parser.next(); !(item instanceof CollectionEndEvent); item = parser.next()) {
                node(item, node, Integer.toString(index++), line(item), depth + 1);
            }
        }
        Optional<Anchor> anchor = ((NodeEvent) event).getAnchor();
        if (anchor.isPresent()) {
            anchors.put(anchor.get().getValue(), node);
        }
        return node;
    }

    private void entries(YamlNode map, int depth) {
        List<YamlNode> merged = new ArrayList<>();
        YamlNode previous = null;
        Event previousValue = null;
        for (Event event = parser.next(); !(event instanceof CollectionEndEvent); event = parser.next()) {
            int line = line(event);
            if (!(event instanceof ScalarEvent scalar)) {
                throw new InputException(
                        file, line, "A key here is not a plain name.", "Check the brackets and colons.");
            }
            String key = text(scalar).strip();
            Event value = parser.next();
            if (key.equals("<<")) {
                merged.addAll(node(value, null, key, line, depth).asList());
            } else if (value instanceof ScalarEvent nothing
                    && nothing.isPlain()
                    && nothing.getValue().isEmpty()) {
                boolean adjoins = previousValue != null
                        && event.getStartMark().orElseThrow().getIndex()
                                == previousValue.getEndMark().orElseThrow().getIndex() + 1;
                previous = loneKey(map, adjoins ? previous : null, key, line, depth);
            } else {
                previous = node(value, unlessRepeated(map, key, line), key, line, depth);
            }
            previousValue = value;
        }
        for (YamlNode source : merged) {
            merge(source, map, depth);
        }
    }

    /** Inside braces, YAML splits 2,5 into a value and a key, and takes from:A for one key. Both are put back. */
    private YamlNode loneKey(YamlNode map, @Nullable YamlNode previous, String key, int line, int depth) {
        int colon = key.indexOf(':');
        if (colon > 0) {
            String name = key.substring(0, colon).strip();
            return create(unlessRepeated(map, name, line), name, line, Kind.SCALAR, key.substring(colon + 1), depth);
        }
        boolean split = previous != null
                && previous.line() == line
                && previous.text().length() < Limits.NAME_LENGTH
                && (previous.text() + "\n" + key).matches(".*\\d\\n\\d.*");
        if (previous != null && split) {
            return create(
                    previous.equals(map.child(previous.key())) ? map : null,
                    previous.key(),
                    line,
                    Kind.SCALAR,
                    previous.text() + "," + key,
                    depth);
        }
        return create(unlessRepeated(map, key, line), key, line, Kind.EMPTY, "", depth);
    }

    private @Nullable YamlNode unlessRepeated(YamlNode map, String key, int line) {
        YamlNode first = map.child(key);
        if (first == null) {
            return map;
        }
        if (duplicates.size() <= Limits.MESSAGES) {
            duplicates.add(new Message(
                    file,
                    line,
                    first.place(),
                    Words.quote(key) + " is a duplicate: it is already given on line " + first.line() + ".",
                    "Rename one, or join the two."));
        }
        return null;
    }

    private void merge(YamlNode source, YamlNode map, int depth) {
        if (!source.isMap()) {
            throw new InputException(file, source.line(), "<< can only copy a group of keys.", "Write <<: *name.");
        }
        for (YamlNode child : source.children()) {
            if (map.child(child.key()) == null) {
                copy(child, map, child.key(), child.line(), depth);
            }
        }
    }

    private YamlNode anchored(AliasEvent alias) {
        YamlNode target = anchors.get(alias.getAlias().getValue());
        if (target == null) {
            throw new InputException(
                    file,
                    line(alias),
                    "A value that starts with * is an alias, and nothing above has the anchor "
                            + Words.quote("&" + alias.getAlias().getValue()) + ".",
                    "If it is text, put it in quotation marks.");
        }
        return target;
    }

    private YamlNode copy(YamlNode source, @Nullable YamlNode parent, String key, int line, int depth) {
        YamlNode copy = create(parent, key, line, source.kind(), source.text(), depth);
        source.children().forEach(child -> copy(child, copy, child.key(), line, depth + 1));
        return copy;
    }

    private YamlNode create(@Nullable YamlNode parent, String key, int line, Kind kind, String text, int depth) {
        if (depth > Limits.NESTING) {
            throw new InputException(
                    file,
                    line,
                    "The nesting is deeper than the limit of " + Limits.NESTING + " levels.",
                    "Check the brackets.");
        }
        characters += key.length() + text.length();
        if (++values > Limits.VALUES || characters > 2L * Limits.FILE_BYTES) {
            throw new InputException(
                    file,
                    line,
                    "With its aliases written out, the file passes the limit of " + Limits.print(Limits.VALUES)
                            + " values or of twice the largest file size.",
                    "Make it smaller.");
        }
        return new YamlNode(parent, key, line, kind, text);
    }

    private String text(ScalarEvent scalar) {
        if (!scalar.getTag().orElse("tag:").startsWith("tag:")) {
            throw new InputException(
                    file, line(scalar), "YAML drops a word that starts with !.", "Put the value in quotation marks.");
        }
        String text = scalar.getValue();
        for (int i = 0; scalar.getScalarStyle() == ScalarStyle.DOUBLE_QUOTED && i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) && c != '\n' && c != '\t' && c != '\r') {
                throw new InputException(
                        file,
                        line(scalar),
                        "A backslash inside double quotation marks has made an unprintable character.",
                        "Use single quotation marks, or double the backslash.");
            }
        }
        return text.replace(OPEN, "{{").replace(CLOSE, "}}");
    }

    private static int line(Event event) {
        return event.getStartMark().orElseThrow().getLine() + 1;
    }
}
