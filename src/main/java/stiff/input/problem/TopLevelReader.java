package stiff.input.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import stiff.input.Fields;
import stiff.input.Limits;
import stiff.input.Parameter;
import stiff.input.Report;
import stiff.input.Words;
import stiff.input.YamlNode;
import stiff.input.value.Unit;
import stiff.model.Dimension;
import stiff.model.Factor;
import stiff.model.Member;
import stiff.model.Node;
import stiff.model.NotationName;
import stiff.model.Numbering;
import stiff.model.Problem;
import stiff.model.Structure;
import stiff.model.StructureType;
import stiff.model.Support;
import stiff.model.Units;

/** Reads the top level of a problem file, and hands each part to its own reader. Errors go to the report. */
public final class TopLevelReader {
    public static final Fields.Keys KEYS = new Fields.Keys(
            "a problem",
            "format",
            "title",
            "statement",
            "note",
            "type",
            "units",
            "parameters",
            "section",
            "nodes",
            "members",
            "hinges",
            "supports",
            "loads",
            "axial",
            "coordinates",
            "numbering",
            "codes",
            "notation",
            "$schema");
    static final Fields.Keys UNITS = new Fields.Keys("the units", "force", "length");
    static final Fields.Keys TYPES = new Fields.Keys("a type of structure", "beam", "frame", "truss");
    static final Fields.Keys NOTATIONS = new Fields.Keys(
            "a notation",
            Arrays.stream(NotationName.values()).map(NotationName::word).toArray(String[]::new));

    /** The keys of the top level first, then those of the parts that can be edited. */
    public static final List<Fields.Keys> VOCABULARY = List.of(
            KEYS,
            UNITS,
            MemberReader.KEYS,
            SupportReader.KEYS,
            SupportReader.AXES,
            LoadReader.NODE_KEYS,
            MemberLoadReader.KEYS,
            MemberLoadReader.FACES);

    /**
     * What a file holds. After an error, some of the problem's values are NaN.
     *
     * @param loadEntries the first entry for each place such as loads, node, B
     */
    public record Reading(Problem problem, List<Parameter> parameters, Map<List<String>, YamlNode> loadEntries) {}

    private final Report report;
    private final Fields top;
    private boolean unitsKnown = true;

    public TopLevelReader(YamlNode root, Report report) {
        this.report = report;
        this.top = new Fields(root, KEYS, report);
    }

    /** Reads the parts, each after those that it refers to. */
    public Reading read(String text, String defaultTitle, Map<String, String> overrides) {
        Units units = units();
        Parameters parameters = new Parameters(units, report);
        Optional.ofNullable(top.get("parameters")).ifPresent(parameters::declare);
        parameters.override(overrides);
        parameters.warnOfUnused(top.node());
        Values values = new Values(report, units, unitsKnown, parameters);

        StructureType type = type(values);
        SectionReader sections = new SectionReader(values, type, top.get("section"));
        Names<Node> nodes = new NodeReader(values, type).read(top);
        Names<Member> members = new MemberReader(values, type, nodes, sections).read(top);
        Factor symbol = sections.finish();
        List<Support> supports =
                new SupportReader(values, type, symbol, members.all()).read(top.get("supports"), nodes);
        LoadReader loads = new LoadReader(values, type, symbol, nodes, members);
        Optional.ofNullable(top.get("loads")).ifPresent(loads::read);
        Numbering numbering = new NumberingReader(values, type, members).read(top, nodes);

        String title =
                values.prose(top.get("title"), Limits.TITLE_LENGTH).strip().replaceAll("\\s+", " ");
        LineTraps.check(text, top, report);
        String statement = values.prose(top.get("statement"), Limits.PROSE_LENGTH);
        String note = values.prose(top.get("note"), Limits.PROSE_LENGTH);
        String notation = Objects.requireNonNullElse(values.keyword(top.get("notation"), NOTATIONS), "lecture");

        Problem problem = new Problem(
                title.isEmpty() ? defaultTitle : title,
                statement,
                note,
                units,
                symbol,
                new Structure(type, nodes.all(), members.all(), supports, loads.nodeLoads(), loads.memberLoads()),
                numbering,
                NotationName.valueOf(notation.toUpperCase(Locale.ROOT).replace('-', '_')),
                values.conversions());
        return new Reading(problem, parameters.declared(), loads.firstEntries());
    }

    private Units units() {
        YamlNode node = top.get("units");
        if (node == null || node.isEmpty()) {
            return new Units("kN", "m");
        }
        Fields fields = new Fields(node, UNITS, report);
        unitsKnown = fields.understood();
        return new Units(unit(fields, "force", Dimension.FORCE, "kN"), unit(fields, "length", Dimension.LENGTH, "m"));
    }

    private String unit(Fields fields, String key, Dimension dimension, String standIn) {
        String word = fields.at(key).text().strip();
        Optional<Unit> unit = Unit.named(word.replaceFirst("\\.$", ""))
                .filter(each -> each.dimension().equals(dimension));
        if (unit.isEmpty() && (fields.has(key) || fields.understood())) {
            unitsKnown = false;
            report.error(
                    fields.at(key),
                    word.isEmpty()
                            ? "The unit of " + key + " is missing."
                            : Words.quote(word) + " is not a unit of " + key + ".",
                    "Set " + key + " to " + Words.list(Unit.names(dimension), "or") + ".");
        }
        return unit.map(Unit::name).orElse(standIn);
    }

    private StructureType type(Values values) {
        String word = values.keyword(top.get("type"), TYPES);
        if (word != null) {
            return StructureType.valueOf(word.toUpperCase(Locale.ROOT));
        } else if (top.has("type")) {
            // What the rest of the file should hold depends on the type.
            throw report.failure();
        }
        boolean inPlane = top.at("nodes").children().stream()
                .anyMatch(node -> node.children().size() > 1);
        return inPlane ? StructureType.FRAME : StructureType.BEAM;
    }
}
