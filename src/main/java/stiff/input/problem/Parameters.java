package stiff.input.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stiff.input.Limits;
import stiff.input.Message;
import stiff.input.Parameter;
import stiff.input.Report;
import stiff.input.Words;
import stiff.input.YamlNode;
import stiff.input.value.Expression;
import stiff.input.value.Quantity;
import stiff.input.value.Scope;
import stiff.input.value.ValueException;
import stiff.model.Dimension;
import stiff.model.Units;

/** A problem's parameters, and the value that each has in this reading. */
final class Parameters {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}0-9_]*+");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{([^{}\\n]{1,100}+)}}|\\\\\\$|\\$++|`++");

    private final Report report;
    private final Units units;
    private final List<Parameter> declared = new ArrayList<>();
    private final Map<String, YamlNode> nodes = new LinkedHashMap<>();
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Set<String> broken = new HashSet<>();

    Parameters(Units units, Report report) {
        this.units = units;
        this.report = report;
    }

    void declare(YamlNode all) {
        if (!all.isMap() && !all.isEmpty()) {
            report.error(all, "The parameters have no names.", "Write each as in w: [10, 15, 20].");
            throw report.failure();
        } else if (all.children().size() > Limits.PARAMETERS) {
            report.error(all, "There are more parameters than the limit of " + Limits.PARAMETERS + ".", "Use fewer.");
            throw report.failure();
        }
        for (YamlNode node : all.children()) {
            if (!NAME.matcher(node.key()).matches() || node.key().length() > Limits.NAME_LENGTH) {
                report.error(
                        node, node.label() + " cannot name a parameter.", "Use a letter, then letters, digits or _.");
            }
            Optional<Parameter> parameter =
                    node.isMap() ? new ParameterRange(node, units, report).read() : listed(node);
            parameter.ifPresentOrElse(declared::add, () -> broken.add(node.key()));
            nodes.put(node.key(), node);
            values.put(node.key(), parameter.map(Parameter::defaultValue).orElse(""));
        }
    }

    private Optional<Parameter> listed(YamlNode node) {
        List<YamlNode> items = node.asList();
        if (items.isEmpty()
                || items.size() > Limits.PARAMETER_VALUES
                || !items.stream().allMatch(YamlNode::isScalar)) {
            report.error(
                    node,
                    "Parameter " + node.key() + " needs from 1 to " + Limits.print(Limits.PARAMETER_VALUES)
                            + " plain values.",
                    "Write a list such as [10, 15, 20], or a range such as {from: 4, to: 8, step: 0.5}.");
            return Optional.empty();
        }
        List<String> texts = items.stream().map(item -> item.text().strip()).toList();
        return Optional.of(new Parameter(node.key(), texts.get(0), texts));
    }

    void override(Map<String, String> overrides) {
        new TreeMap<>(overrides).forEach((name, value) -> {
            YamlNode node = nodes.get(name);
            if (node == null) {
                report.error(new Message(
                        report.file(),
                        0,
                        List.of("parameters"),
                        "A value is set for " + Words.quote(name) + ", but the problem has no such parameter.",
                        Words.suggest(name, nodes.keySet())));
                return;
            }
            Quantity standard = evaluate(values.getOrDefault(name, "")).orElse(Quantity.of(0));
            Quantity.Typed typed = standard.typed();
            boolean listed = declared.stream()
                    .anyMatch(each -> each.name().equals(name) && each.values().contains(value));
            if (typed != null
                    && typed.converts()
                    && !listed
                    && evaluate(value).filter(Quantity::bare).isPresent()) {
                report.error(
                        node,
                        name + " is set to " + Words.quote(value) + " with no unit, but its own values are in "
                                + typed.unit() + ".",
                        "Add the unit, as in " + Words.quote(withUnit(value, standard)) + ".");
            }
            values.put(name, value.strip());
        });
    }

    /** Warns of each parameter that no value or text outside its own definition mentions. */
    void warnOfUnused(YamlNode root) {
        Set<String> unused = new LinkedHashSet<>(nodes.keySet());
        strikeMentioned(root, unused);
        nodes.forEach((name, node) -> {
            if (unused.contains(name)) {
                report.warn(node, "Parameter " + name + " is never used.", "Use it in a value, or remove it.");
            }
        });
    }

    private static void strikeMentioned(YamlNode node, Set<String> unused) {
        if (!unused.isEmpty()) {
            NAME.matcher(node.text()).results().forEach(word -> unused.remove(word.group()));
            node.children().forEach(child -> strikeMentioned(child, unused));
        }
    }

    List<Parameter> declared() {
        return List.copyOf(declared);
    }

    Map<String, String> values() {
        return Collections.unmodifiableMap(values);
    }

    /** The value of the parameter that a word names, with or without braces; otherwise the word itself. */
    String resolve(String word) {
        boolean braced = word.startsWith("{{") && word.endsWith("}}");
        return values.getOrDefault(braced ? word.substring(2, word.length() - 2).strip() : word, word);
    }

    /** Reports a fault once, where it lies: in the value, or in a parameter that the value uses. */
    void refuse(YamlNode node, String text, ValueException fault) {
        String name = fault.name();
        YamlNode definition = name == null ? null : nodes.get(name);
        if (name == null || definition == null) {
            Values.refuse(report, node, text, fault);
        } else if (broken.add(name)) {
            Values.refuse(report, definition, resolve(name), fault);
        }
    }

    /** Fills each {{name}} in a text. In math and code, braces that hold no parameter are left as they are. */
    String fill(YamlNode node) {
        StringBuilder filled = new StringBuilder();
        Matcher match = PLACEHOLDER.matcher(node.text());
        boolean verbatim = false;
        while (match.find() && filled.length() <= Limits.PROSE_LENGTH) {
            String inside = match.group(1);
            Optional<String> shown = inside == null ? Optional.empty() : shown(inside.strip());
            if (inside == null) {
                verbatim ^= !match.group().startsWith("\\");
            } else if (shown.isEmpty() && !verbatim && !report.full()) {
                report.error(
                        node,
                        Words.quote(match.group()) + " names no parameter.",
                        Words.suggest(inside, values.keySet()));
            }
            match.appendReplacement(filled, Matcher.quoteReplacement(shown.orElse(match.group())));
        }
        return match.appendTail(filled).toString();
    }

    /** A parameter shows as it was typed; arithmetic on parameters shows as its result. */
    private Optional<String> shown(String inside) {
        String text = resolve(inside);
        boolean derived = NAME.matcher(text).results().anyMatch(word -> values.containsKey(word.group()));
        Optional<String> result = derived
                ? evaluate(text)
                        .filter(value -> !value.symbol().present() && Double.isFinite(value.typedValue()))
                        .map(value -> withUnit(Words.number(value.typedValue()).replace('−', '-'), value))
                : Optional.empty();
        return result.or(() -> Optional.ofNullable(values.get(inside)));
    }

    private Optional<Quantity> evaluate(String text) {
        try {
            return Optional.of(Expression.evaluate(text, new Scope(units, Dimension.NONE, true, values)));
        } catch (ValueException e) {
            // A parameter may be a word, such as a kind of support. A bad number is reported where it is used.
            return Optional.empty();
        }
    }

    static String withUnit(String number, Quantity like) {
        Quantity.Typed typed = like.typed();
        return typed == null ? number : number + (typed.unit().equals("°") ? "" : " ") + typed.unit();
    }
}
