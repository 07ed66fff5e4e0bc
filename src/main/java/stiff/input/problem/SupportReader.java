package stiff.input.problem;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stiff.input.Fields;
import stiff.input.Report;
import stiff.input.YamlNode;
import stiff.input.value.Quantity;
import stiff.model.Axis;
import stiff.model.Factor;
import stiff.model.Member;
import stiff.model.Node;
import stiff.model.StructureType;
import stiff.model.Support;

/** Reads the supports, with their settlements and springs. */
final class SupportReader {
    static final Fields.Keys KEYS =
            new Fields.Keys("a support", "type", "restrain", "angle", "settlement|settlements", "springs|spring");
    static final Fields.Keys KINDS =
            new Fields.Keys("a kind of support", "fixed|clamped", "pin|pinned", "roller", "slider|guided", "free|none");
    static final Fields.Keys AXES = new Fields.Keys("a support's directions", "x", "y", "rz|rotation");

    private static final Fields.Keys AXIS = new Fields.Keys("a direction", "x", "y", "rz|rotation");

    private final Values values;
    private final Report report;
    private final StructureType type;
    private final Factor symbol;
    private final double longestMember;

    SupportReader(Values values, StructureType type, Factor symbol, List<Member> members) {
        this.values = values;
        this.report = values.report();
        this.type = type;
        this.symbol = symbol;
        this.longestMember = members.stream().mapToDouble(Member::length).max().orElse(Double.NaN);
    }

    List<Support> read(@Nullable YamlNode all, Names<Node> nodes) {
        List<Support> supports = new ArrayList<>();
        if (all == null || all.asList().isEmpty()) {
            return supports;
        } else if (!all.isMap()) {
            report.error(
                    all,
                    "The supports are not given by node.",
                    "Give each its own line, with no dash, as in A: fixed.");
            return supports;
        }
        for (YamlNode entry : all.children()) {
            Node found = nodes.find(entry.key(), entry);
            Node node = found == null ? new Node(entry.key(), 0, 0, false) : found;
            Support support = entry.isMap()
                    ? detailed(node, new Fields(entry, KEYS, report))
                    : new Support(node, present(kind(entry)), 0, Map.of(), Map.of());
            if (type.axes().stream().anyMatch(support::holds)) {
                supports.add(support);
            } else if (!"free".equals(KINDS.match(values.resolve(entry.text())))) {
                report.warn(
                        entry,
                        "The support at " + entry.key() + " holds nothing in a " + type.word() + ".",
                        "Check its directions, or remove it.");
            }
        }
        return supports;
    }

    private Support detailed(Node node, Fields fields) {
        int errorsBefore = report.errorCount();
        if (fields.has("type") && fields.has("restrain")) {
            report.error(fields.at("restrain"), "The support has both type and restrain.", "Keep one.");
        } else if (fields.understood()
                && Stream.of("type", "restrain", "springs").noneMatch(fields::has)) {
            report.error(
                    fields.node(),
                    "The support at " + node.name() + " does not say what it holds.",
                    "Add type, restrain or springs.");
        }
        Set<Axis> restrained = fields.has("type") ? kind(fields.at("type")) : listed(fields.get("restrain"));
        boolean certain = fields.understood() && report.errorCount() == errorsBefore;
        double angle = values.optional(fields, "angle", Measure.ANGLE, "angle", "");
        if (type == StructureType.BEAM && Math.abs(angle) > 0) {
            report.error(
                    fields.at("angle"),
                    "A beam cannot have an inclined support.",
                    "Remove the angle, or use type: frame.");
        }
        Map<Axis, Double> settlements = new EnumMap<>(Axis.class);
        byAxis(fields.get("settlement")).forEach((axis, value) -> {
            settlements.put(axis, settlement(value, axis, node));
            if (certain && !restrained.contains(axis)) {
                report.error(
                        value,
                        "The support at " + node.name() + " is free in " + axis.word()
                                + ", so it cannot settle that way.",
                        "Restrain that direction, or remove the settlement.");
            }
        });
        Map<Axis, Double> springs = new EnumMap<>(Axis.class);
        byAxis(fields.get("springs")).forEach((axis, value) -> {
            springs.put(axis, spring(value, axis, node));
            if (restrained.contains(axis)) {
                report.error(
                        value,
                        "The support at " + node.name() + " is restrained in " + axis.word()
                                + ", so a spring there would do nothing.",
                        "Free that direction, or remove the spring.");
            }
        });
        return new Support(node, present(restrained), angle, settlements, springs);
    }

    private Set<Axis> kind(YamlNode node) {
        return switch (Objects.requireNonNullElse(values.keyword(node, KINDS), "")) {
            case "fixed" -> Set.of(Axis.X, Axis.Y, Axis.RZ);
            case "pin" -> Set.of(Axis.X, Axis.Y);
            case "roller" -> Set.of(Axis.Y);
            case "slider" -> Set.of(Axis.X, Axis.RZ);
            default -> Set.of();
        };
    }

    private Set<Axis> listed(@Nullable YamlNode list) {
        Set<Axis> axes = EnumSet.noneOf(Axis.class);
        for (YamlNode item : list == null ? List.<YamlNode>of() : list.asList()) {
            String word = values.keyword(item, AXIS);
            if (word != null && !axes.add(axis(word))) {
                report.error(item, "The list has " + word + " twice.", "Remove one.");
            }
        }
        return axes;
    }

    /** A beam's support keeps x, which the solver passes over, so that a pin and a roller are drawn differently. */
    private Set<Axis> present(Set<Axis> axes) {
        return axes.stream()
                .filter(axis -> axis == Axis.X || type.axes().contains(axis))
                .collect(Collectors.toSet());
    }

    private Map<Axis, YamlNode> byAxis(@Nullable YamlNode map) {
        Map<Axis, YamlNode> byAxis = new EnumMap<>(Axis.class);
        if (map == null) {
            return byAxis;
        }
        Fields fields = new Fields(map, AXES, report);
        for (String word : fields.keys()) {
            if (type.axes().contains(axis(word))) {
                byAxis.put(axis(word), fields.at(word));
            } else {
                report.error(
                        fields.at(word),
                        "A " + type.word() + "'s nodes do not move in " + word + ".",
                        "Remove it, or use type: frame.");
            }
        }
        return byAxis;
    }

    private static Axis axis(String word) {
        return Axis.valueOf(word.toUpperCase(Locale.ROOT));
    }

    private double settlement(YamlNode value, Axis axis, Node node) {
        boolean turns = axis == Axis.RZ;
        double movement = values.number(
                value, turns ? Measure.ROTATION : Measure.LENGTH, turns ? "θ" : "Δ", "support " + node.name());
        if (symbol.present() && Math.abs(movement) > 0) {
            report.error(
                    value,
                    "A settlement cannot be worked in terms of " + symbol.symbol()
                            + ": the forces that it causes depend on the real stiffness.",
                    "Give the section in numbers.");
        } else if (!turns) {
            values.doubts().checkMovement(value, movement, longestMember);
        }
        return movement;
    }

    private double spring(YamlNode value, Axis axis, Node node) {
        Measure measure = axis == Axis.RZ ? Measure.ROTATIONAL_STIFFNESS : Measure.INTENSITY;
        Quantity stiffness = values.quantity(value, measure, "k", "support " + node.name());
        if (stiffness.value() <= 0) {
            report.error(
                    value, "A spring's stiffness must be greater than zero.", "Check its sign, or remove the spring.");
        } else if (!stiffness.symbol().equals(symbol)
                && stiffness.value() > 0
                && (symbol.present() || !report.hasErrors())) {
            report.error(
                    value,
                    "Numeric and symbolic stiffnesses are mixed: the sections are "
                            + (symbol.present() ? "multiples of " + symbol.symbol() : "numbers")
                            + ", but this spring is not.",
                    symbol.present()
                            ? "Write it as in 0.5" + symbol.symbol() + ", or give the section in numbers."
                            : "Give it as a number.");
        }
        return stiffness.value();
    }
}
