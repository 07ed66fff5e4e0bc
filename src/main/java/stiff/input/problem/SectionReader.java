package stiff.input.problem;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stiff.input.Fields;
import stiff.input.Report;
import stiff.input.Words;
import stiff.input.YamlNode;
import stiff.input.value.Quantity;
import stiff.model.Factor;
import stiff.model.Section;
import stiff.model.StructureType;

/** Combines each member's own properties with the default section, and finds the problem's symbol. */
final class SectionReader {
    static final Fields.Keys KEYS = new Fields.Keys("a section", "E", "A", "I", "EI", "EA|AE", "alpha|α", "depth");

    private static final Map<String, Measure> MEASURES = Map.of(
            "E", Measure.MODULUS,
            "A", Measure.AREA,
            "I", Measure.SECOND_MOMENT,
            "EI", Measure.FLEXURAL_RIGIDITY,
            "EA", Measure.FORCE,
            "alpha", Measure.EXPANSION,
            "depth", Measure.DEPTH);

    private record Property(YamlNode node, double value, Factor symbol) {}

    /** EI or EA, with its two factors where it came from them. */
    private record Product(
            double value,
            @Nullable Double modulus,
            @Nullable Double shape) {
        static final Product NONE = new Product(0, null, null);
        static final Product BAD = new Product(Double.NaN, null, null);
    }

    private final Values values;
    private final Report report;
    private final StructureType type;
    private final Map<String, Property> defaults;
    private final Map<YamlNode, Map<String, Property>> byMember = new HashMap<>();
    private final Map<String, Product> defaultProducts = new HashMap<>();
    private final Set<YamlNode> unused = new LinkedHashSet<>();
    private final Map<String, Set<YamlNode>> lacking = new TreeMap<>();
    private final boolean defaultsUnderstood;
    private boolean numbersGiven;
    private boolean mixed;
    private @Nullable Property first;

    SectionReader(Values values, StructureType type, @Nullable YamlNode section) {
        this.values = values;
        this.report = values.report();
        this.type = type;
        Fields fields = section == null ? null : new Fields(section, KEYS, report);
        this.defaultsUnderstood = fields == null || fields.understood();
        this.defaults = fields == null ? Map.of() : properties(fields, "");
    }

    /** Takes a member's own properties. All members are declared before any section is asked for. */
    void declare(Fields member) {
        byMember.put(member.node(), properties(member, "member " + member.node().key()));
    }

    private Map<String, Property> properties(Fields fields, String owner) {
        Map<String, Property> properties = new HashMap<>();
        for (String key : fields.keys()) {
            Measure measure = MEASURES.get(key);
            if (measure != null) {
                properties.put(key, property(fields.at(key), key, measure, owner));
            }
        }
        for (String shape : List.of("I", "A")) {
            if (fields.has(shape) && fields.has("E" + shape)) {
                report.error(fields.at(shape), "Both " + shape + " and E" + shape + " are given.", "Keep one.");
            }
        }
        return properties;
    }

    private Property property(YamlNode node, String key, Measure measure, String owner) {
        Quantity quantity = values.quantity(node, measure, key.equals("alpha") ? "α" : key, owner);
        boolean product = key.equals("EI") || key.equals("EA");
        double value = product ? quantity.value() : values.numeric(node, quantity);
        boolean foreign = type == StructureType.TRUSS
                ? key.equals("EA") && quantity.symbol().equals(Factor.EI)
                : key.equals("EI") && quantity.symbol().equals(Factor.EA);
        if (foreign) {
            report.error(
                    node,
                    key + " cannot be a multiple of " + quantity.symbol().symbol() + ".",
                    "Write it as in " + key + ": 2" + key + ".");
            value = Double.NaN;
        } else if (value <= 0 && !key.equals("alpha")) {
            report.error(node, key + " must be greater than zero.", "Check its value and its sign.");
            value = Double.NaN;
        }
        if (key.startsWith("E") || key.length() == 1) {
            unused.add(node);
            boolean relevant = !key.endsWith(type == StructureType.TRUSS ? "I" : "A");
            numbersGiven |= relevant && !quantity.symbol().present() && !Double.isNaN(value);
        }
        return new Property(node, value, quantity.symbol());
    }

    Section section(Fields member, boolean bar, boolean rigid) {
        Map<String, Property> own = byMember.getOrDefault(member.node(), Map.of());
        Product ei = type == StructureType.TRUSS ? Product.NONE : product(member, own, "I", !bar);
        Product ea = type == StructureType.BEAM || rigid ? Product.NONE : product(member, own, "A", true);
        if (rigid) {
            // The user has asked for the default area to be passed over.
            Stream.of("A", "EA")
                    .map(defaults::get)
                    .filter(Objects::nonNull)
                    .forEach(area -> unused.remove(area.node()));
        }
        Property alpha = own.getOrDefault("alpha", defaults.get("alpha"));
        Property depth = own.getOrDefault("depth", defaults.get("depth"));
        double absent = defaultsUnderstood && member.understood() ? 0 : Double.NaN;
        return new Section(
                ei.value(),
                ea.value(),
                ei.modulus() == null ? ea.modulus() : ei.modulus(),
                ea.shape(),
                ei.shape(),
                alpha == null ? absent : alpha.value(),
                depth == null ? absent : depth.value());
    }

    private Product product(Fields member, Map<String, Property> own, String shape, boolean required) {
        String name = shape.equals("I") ? "EI" : "EA";
        Map<String, Property> source = own.containsKey(name) || own.containsKey(shape) ? own : defaults;
        Property whole = source.get(name);
        Property part = source.get(shape);
        Property modulus = own.getOrDefault("E", defaults.get("E"));
        if (whole != null) {
            return new Product(use(whole), null, null);
        } else if (part != null && modulus != null) {
            // Most members take the default section, whose products are worked out once.
            return own.isEmpty()
                    ? defaultProducts.computeIfAbsent(name, key -> multiplied(key, modulus, part))
                    : multiplied(name, modulus, part);
        } else if (!required && source.equals(defaults)) {
            return Product.NONE;
        }
        boolean leading = shape.equals(type == StructureType.TRUSS ? "A" : "I");
        if (part == null && leading && !numbersGiven) {
            return new Product(
                    use(new Property(member.node(), 1, shape.equals("I") ? Factor.EI : Factor.EA)), null, null);
        } else if (defaultsUnderstood && member.understood()) {
            lacking.computeIfAbsent(part == null ? shape : "E", key -> new LinkedHashSet<>())
                    .add(member.node());
        }
        return Product.BAD;
    }

    private Product multiplied(String name, Property modulus, Property shape) {
        double value = use(modulus) * use(shape);
        if (value > 0 && !Measure.NUMBER.holds(value)) {
            report.error(
                    shape.node(),
                    name + " is too " + (value > 1 ? "large" : "small") + " to work with.",
                    "Check the exponents and units.");
        }
        return new Product(Quantity.tidy(value), modulus.value(), shape.value());
    }

    private double use(Property property) {
        unused.remove(property.node());
        if (Double.isNaN(property.value())) {
            return Double.NaN;
        } else if (first == null) {
            first = property;
        } else if (!first.symbol().equals(property.symbol())
                && !mixed
                && !(report.hasErrors() && property.node().isMap())) {
            mixed = true;
            report.error(
                    property.node(),
                    "Numeric and symbolic sections, or two symbols, are mixed: this is " + describe(property)
                            + ", but line " + first.node().line() + " has " + describe(first) + ".",
                    type == StructureType.FRAME
                            ? "Give numbers throughout; or give multiples of EI, with axial: rigid or with EA as a multiple of EI."
                            : "Give numbers for every member, or multiples of one symbol for every member.");
        }
        return property.value();
    }

    private static String describe(Property property) {
        return property.symbol().present()
                ? "a multiple of " + property.symbol().symbol()
                : "a number";
    }

    /** Reports what the members lack, once for all of them, and gives the problem's symbol. */
    Factor finish() {
        Factor symbol = first == null || mixed ? Factor.NONE : first.symbol();
        lacking.forEach((key, members) -> {
            String names = Words.list(members.stream().map(YamlNode::key).toList(), "and");
            String subject = members.size() == 1 ? "Member " + names + " has" : "Members " + names + " have";
            report.error(
                    members.iterator().next(),
                    subject + " no " + key + (key.equals("E") ? "." : " or E" + key + "."),
                    remedy(key, symbol));
        });
        for (YamlNode node : unused) {
            report.warn(
                    node,
                    node.label() + " has no effect on this " + type.word() + ".",
                    "Remove it, or check what the members use in its place.");
        }
        // A symbol that stands only because numbers could not be read should raise no errors of its own.
        return lacking.isEmpty()
                        && defaultsUnderstood
                        && !(report.hasErrors() && first != null && first.node().isMap())
                ? symbol
                : Factor.NONE;
    }

    private String remedy(String key, Factor symbol) {
        if (key.equals("E")) {
            return "An I or an A needs an E to multiply: give E under section, or give the product EI or EA instead.";
        } else if (key.equals("A") && type == StructureType.FRAME) {
            return symbol.equals(Factor.EI)
                    ? "To work in terms of EI, add axial: rigid or give EA as a multiple of EI; otherwise give E, A and I under section."
                    : "Give it under section or on the member, or add axial: rigid.";
        }
        return "Give it under section or on the member.";
    }
}
