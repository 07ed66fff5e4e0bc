package stiff.input.problem;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stiff.input.Fields;
import stiff.input.Limits;
import stiff.input.MarkdownLimits;
import stiff.input.Report;
import stiff.input.Words;
import stiff.input.YamlNode;
import stiff.input.value.Expression;
import stiff.input.value.Quantity;
import stiff.input.value.Scope;
import stiff.input.value.ValueException;
import stiff.model.Conversion;
import stiff.model.Member;
import stiff.model.Units;

/**
 * Reads a problem file's single values. A bad one is reported and comes back as NaN or null. Every comparison with NaN
 * is false, so a check written as "is it wrong?" raises no second error about it.
 */
final class Values {
    private static final Quantity BAD = Quantity.of(Double.NaN);
    private static final Fields.Keys FLAGS = new Fields.Keys("a yes-or-no value", "true|yes|on|y", "false|no|off|n");

    private final Report report;
    private final Units units;
    private final boolean unitsKnown;
    private final Parameters parameters;
    private final Conversions conversions = new Conversions();
    /** By measure and text, so that a value which is typed many times is worked out, and doubted, once. */
    private final Map<Measure, Map<String, Quantity>> known = new EnumMap<>(Measure.class);

    private final Doubts doubts;
    private int arithmetic;

    Values(Report report, Units units, boolean unitsKnown, Parameters parameters) {
        this.report = report;
        this.units = units;
        this.unitsKnown = unitsKnown;
        this.parameters = parameters;
        this.doubts = new Doubts(units, report);
    }

    static void refuse(Report report, YamlNode node, String text, ValueException fault) {
        report.error(node, Words.quote(text) + " cannot be read: " + fault.reason() + ".", fault.remedy());
    }

    Report report() {
        return report;
    }

    Doubts doubts() {
        return doubts;
    }

    List<Conversion> conversions() {
        return conversions.list();
    }

    String print(double length) {
        return Words.number(length) + " " + units.length();
    }

    /** A number in the problem's units; the symbol and the owner label its conversion. */
    double number(YamlNode node, Measure measure, String symbol, String owner) {
        return numeric(node, quantity(node, measure, symbol, owner));
    }

    /** A number that may be left out, and is then zero. */
    double optional(Fields fields, String key, Measure measure, String symbol, String owner) {
        return fields.has(key) ? number(fields.at(key), measure, symbol, owner) : 0;
    }

    /** A distance along a member, in which L is the member's length unless a parameter has that name. */
    double distance(YamlNode node, Member member, String symbol) {
        String owner = "member " + member.name();
        if (!node.text().contains("L") || parameters.values().containsKey("L")) {
            return number(node, Measure.LENGTH, symbol, owner);
        } else if (!(member.length() > 0)) {
            return Double.NaN;
        }
        Map<String, String> names = new HashMap<>(parameters.values());
        names.put("L", Double.toString(member.length()));
        return numeric(node, evaluate(node, Measure.LENGTH, names));
    }

    /** A number, or a multiple of EI or EA. */
    Quantity quantity(YamlNode node, Measure measure, String symbol, String owner) {
        Map<String, Quantity> byText = known.computeIfAbsent(measure, unused -> new HashMap<>());
        Quantity quantity = byText.get(node.text());
        if (quantity == null) {
            quantity = evaluate(node, measure, parameters.values());
            if (Double.isNaN(quantity.value())) {
                return BAD;
            }
            byText.put(node.text(), quantity);
            doubts.check(node, measure, quantity);
        }
        conversions.add(symbol, owner, quantity, measure);
        return quantity;
    }

    double numeric(YamlNode node, Quantity quantity) {
        if (quantity.symbol().present()) {
            report.error(
                    node,
                    node.label() + " cannot be a multiple of "
                            + quantity.symbol().symbol() + ".",
                    "Give a number.");
            return Double.NaN;
        }
        return quantity.value();
    }

    private Quantity evaluate(YamlNode node, Measure measure, Map<String, String> names) {
        if (!single(node, measure.noun()) || report.full()) {
            return BAD;
        }
        Quantity quantity;
        try {
            quantity = Expression.evaluate(
                    node.text(),
                    new Scope(units, measure.dimension(), measure == Measure.ANGLE, names),
                    characters -> spend(node, characters));
        } catch (ValueException e) {
            parameters.refuse(node, node.text(), e);
            return BAD;
        }
        double size = Math.abs(quantity.value());
        if (!measure.accepts(quantity)
                || (quantity.symbol().present() && quantity.symbol().power() != 1)) {
            report.error(
                    node,
                    Words.quote(node.text()) + " has the wrong dimension: " + node.label() + " is " + measure.noun()
                            + ".",
                    measure == Measure.NUMBER
                            ? "Remove the unit."
                            : "Give it in a unit such as " + measure.unit(units) + ".");
            return BAD;
        } else if (!measure.holds(size)) {
            report.error(
                    node,
                    Words.quote(node.text()) + " is too " + (size > 1 ? "large" : "small") + " to work with.",
                    "Check its exponent and its unit.");
            return BAD;
        }
        return unitsKnown || quantity.bare() ? quantity : BAD;
    }

    private void spend(YamlNode node, int characters) {
        arithmetic += characters;
        if (arithmetic > Limits.ARITHMETIC) {
            report.error(
                    node,
                    "The file's arithmetic passes the limit of " + Limits.print(Limits.ARITHMETIC) + " characters.",
                    "Give more of its values as plain numbers.");
            throw report.failure();
        }
    }

    boolean single(YamlNode node, String noun) {
        if (!node.isScalar()) {
            report.error(
                    node,
                    node.label() + (node.isEmpty() ? " has no value." : " must be a single value."),
                    "Give " + noun + ".");
        }
        return node.isScalar();
    }

    /** One of some keywords. A misspelt one is reported and then taken as meant. */
    @Nullable
    String keyword(@Nullable YamlNode node, Fields.Keys choices) {
        if (node == null || (!node.isScalar() && !single(node, Words.list(choices.names(), "or")))) {
            return null;
        }
        String word = choices.match(node.text()) == null ? parameters.resolve(node.text()) : node.text();
        String match = choices.match(word);
        if (match != null) {
            return match;
        }
        Optional<String> meant = Fields.Keys.meant(word, choices.names());
        report.error(
                node,
                Words.quote(word) + " is not " + choices.owner() + ".",
                meant.map(Words::offer).orElseGet(() -> Words.suggest(word, choices.names())));
        return meant.orElse(null);
    }

    boolean flag(@Nullable YamlNode node) {
        return "true".equals(keyword(node, FLAGS));
    }

    /** Text with its parameters filled in; empty where it is absent. */
    String prose(@Nullable YamlNode node, int limit) {
        if (node == null || node.isEmpty() || !single(node, "text, in quotation marks if it starts with a bracket")) {
            return "";
        }
        String text = node.text().length() > limit ? node.text() : parameters.fill(node);
        doubts.checkProse(node);
        if (text.length() > limit) {
            report.error(
                    node,
                    node.label() + " is longer than the limit of " + Limits.print(limit) + " characters.",
                    "Shorten it.");
        } else if (MarkdownLimits.passedBy(text)) {
            report.warn(
                    node,
                    node.label() + " is too long or too deeply nested to be laid out, so it will print as typed.",
                    "Shorten it, or nest fewer lists, quotations and brackets.");
        }
        return text;
    }

    /** The items of a list of two, or none after an error. */
    List<YamlNode> pair(YamlNode node, String form) {
        List<YamlNode> items = node.children();
        if (node.isList() && items.size() == 2) {
            return items;
        }
        report.error(
                node,
                node.label() + " needs two values"
                        + (items.size() > 2 ? " but has " + items.size() + "." : " in square brackets."),
                "Write it as " + form + (items.size() > 2 ? ", with a point in place of any decimal comma." : "."));
        return List.of();
    }

    /** Warns where the second of two values, which have been read, has a unit that may have been meant for both. */
    void checkUnits(List<YamlNode> pair, Measure measure) {
        Map<String, Quantity> byText = known.getOrDefault(measure, Map.of());
        Quantity first = pair.size() == 2 ? byText.get(pair.get(0).text()) : null;
        Quantity second = first == null ? null : byText.get(pair.get(1).text());
        if (first != null && second != null) {
            doubts.checkPair(pair.get(0), first, second);
        }
    }

    String resolve(String word) {
        return parameters.resolve(word);
    }
}
