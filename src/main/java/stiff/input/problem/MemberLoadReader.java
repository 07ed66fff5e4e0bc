package stiff.input.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stiff.input.Fields;
import stiff.input.Report;
import stiff.input.Words;
import stiff.input.YamlNode;
import stiff.model.LoadDirection;
import stiff.model.Member;
import stiff.model.MemberLoad;
import stiff.model.StructureType;

/** Reads one entry of the loads that acts on members. */
final class MemberLoadReader {
    static final Fields.Keys KEYS = new Fields.Keys(
            "a load on a member",
            "member|members",
            "point",
            "uniform",
            "linear",
            "couple",
            "temperature",
            "misfit",
            "at",
            "over",
            "dir|direction",
            "projected");
    static final Fields.Keys DIRECTIONS =
            new Fields.Keys("a direction of load", "down", "up", "left", "right", "x", "y", "local-x", "local-y");
    static final Fields.Keys FACES = new Fields.Keys("a temperature gradient", "top", "bottom");

    private static final List<String> KINDS = List.of("point", "uniform", "linear", "couple", "temperature", "misfit");
    private static final double SNAP = 1e-9;

    private final Values values;
    private final Report report;
    private final LoadRules rules;
    /** An entry on many members is reported for the first that it does not suit. */
    private boolean refused;

    MemberLoadReader(Values values, LoadRules rules) {
        this.values = values;
        this.report = values.report();
        this.rules = rules;
    }

    List<MemberLoad> read(Fields fields, List<Member> members) {
        List<String> kinds = new ArrayList<>(KINDS);
        kinds.retainAll(fields.keys());
        if (kinds.size() > 1) {
            report.error(
                    fields.node(), "One entry has " + Words.list(kinds, "and") + ".", "Give each load its own entry.");
        } else if (kinds.isEmpty() && fields.understood()) {
            report.error(fields.node(), "The load has no size.", "Add " + Words.list(KINDS, "or") + ".");
        }
        if (kinds.size() != 1) {
            return List.of();
        }
        String kind = kinds.get(0);
        refused = false;
        checkKeys(fields, kind);
        Function<Member, MemberLoad> load = load(
                fields, kind, members.size() == 1 ? "member " + members.get(0).name() : "");
        List<MemberLoad> loads = new ArrayList<>();
        for (int i = 0; i < members.size() && !refused; i++) {
            loads.add(load.apply(members.get(i)));
            rules.objection(loads.get(i)).ifPresent(fault -> refuse(fields.at(kind), fault.cause(), fault.remedy()));
        }
        return loads;
    }

    private void checkKeys(Fields fields, String kind) {
        List<String> taken = switch (kind) {
            case "point" -> List.of("at", "dir");
            case "couple" -> List.of("at");
            case "uniform", "linear" -> List.of("dir", "over", "projected");
            default -> List.of();
        };
        for (String key : List.of("at", "dir", "over", "projected")) {
            if (fields.has(key) && !taken.contains(key)) {
                report.error(
                        fields.at(key),
                        Words.quote(key) + " does not apply to a " + kind + " load.",
                        remedy(kind, key, taken));
            }
        }
        if (taken.contains("at") && !fields.has("at") && fields.understood()) {
            report.error(
                    fields.node(),
                    "The load has no position.",
                    "Add at: and its distance from the member's \"from\" node.");
        }
        if (taken.contains("dir") && !fields.has("dir") && fields.understood()) {
            report.error(
                    fields.node(),
                    "The load has no direction.",
                    "Add dir: and one of " + Words.list(DIRECTIONS.names(), "or") + ".");
        }
    }

    private static String remedy(String kind, String strayKey, List<String> taken) {
        if (kind.equals("couple") && strayKey.equals("dir")) {
            return "Remove it, and give a clockwise couple a minus sign.";
        }
        return taken.isEmpty() ? "Remove it." : "Remove it; this load takes " + Words.list(taken, "and") + ".";
    }

    private Function<Member, MemberLoad> load(Fields fields, String kind, String owner) {
        YamlNode size = fields.at(kind);
        return switch (kind) {
            case "point" -> {
                double force = values.number(size, Measure.FORCE, "P", owner);
                LoadDirection direction = direction(fields);
                yield member -> new MemberLoad.Point(member, force, position(fields.get("at"), member, "a"), direction);
            }
            case "couple" -> {
                double moment = values.number(size, Measure.MOMENT, "M", owner);
                yield member -> new MemberLoad.Couple(member, moment, position(fields.get("at"), member, "a"));
            }
            case "misfit" -> {
                double excess = values.number(size, Measure.LENGTH, "ΔL", owner);
                yield member -> {
                    values.doubts().checkMovement(size, excess, member.length());
                    return new MemberLoad.Misfit(member, excess);
                };
            }
            case "temperature" -> temperature(size, owner);
            default ->
                distributed(fields, kind.equals("uniform") ? List.of(size) : values.pair(size, "[w1, w2]"), owner);
        };
    }

    private Function<Member, MemberLoad> temperature(YamlNode node, String owner) {
        if (!node.isMap()) {
            double rise = values.number(node, Measure.TEMPERATURE, "ΔT", owner);
            return member -> new MemberLoad.Temperature(member, rise, rise);
        }
        Fields faces = new Fields(node, FACES, report);
        refused = !faces.has("top") || !faces.has("bottom");
        if (refused && faces.understood()) {
            report.error(node, "The temperature of one face is missing.", "Write it as {top: 10, bottom: 40}.");
        }
        double top = values.optional(faces, "top", Measure.TEMPERATURE, "ΔT", owner);
        double bottom = values.optional(faces, "bottom", Measure.TEMPERATURE, "ΔT", owner);
        return member -> new MemberLoad.Temperature(member, top, bottom);
    }

    private Function<Member, MemberLoad> distributed(Fields fields, List<YamlNode> sizes, String owner) {
        double[] w = new double[sizes.size()];
        for (int i = 0; i < w.length; i++) {
            w[i] = values.number(sizes.get(i), Measure.INTENSITY, "w", owner);
        }
        values.checkUnits(sizes, Measure.INTENSITY);
        LoadDirection direction = direction(fields);
        boolean projected = values.flag(fields.get("projected"));
        if (projected && direction.isLocal()) {
            report.error(
                    fields.at("projected"),
                    "Only a load in a global direction can be projected.",
                    "Remove projected, or change dir.");
        }
        List<YamlNode> over = fields.has("over") ? values.pair(fields.at("over"), "[a, b]") : List.of();
        refused |= w.length == 0;
        return member -> {
            double start = over.isEmpty() ? 0 : position(over.get(0), member, "a");
            double end = over.isEmpty() ? member.length() : position(over.get(1), member, "b");
            values.checkUnits(over, Measure.LENGTH);
            if (end - start <= SNAP * member.length()) {
                refuse(
                        fields.at("over"),
                        "The load does not end after it starts.",
                        "Write over: [a, b] with a less than b.");
            }
            var load = new MemberLoad.Distributed(member, w[0], w[w.length - 1], start, end, direction, projected);
            if (load.projection() < SNAP) {
                report.warn(
                        fields.at("projected"),
                        "Member " + member.name() + " lies along this projected load, and so takes none of it.",
                        "Check dir, or remove projected.");
            }
            return load;
        };
    }

    private LoadDirection direction(Fields fields) {
        String word = values.keyword(fields.get("dir"), DIRECTIONS);
        if (word == null) {
            // Already reported. The stand-in suits the structure, so that the position can still be checked.
            return rules.type() == StructureType.BEAM ? LoadDirection.DOWN : LoadDirection.LOCAL_X;
        }
        return switch (word) {
            case "x" -> LoadDirection.RIGHT;
            case "y" -> LoadDirection.UP;
            default -> LoadDirection.valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
        };
    }

    private double position(@Nullable YamlNode node, Member member, String symbol) {
        if (node == null) {
            return Double.NaN;
        }
        double at = values.distance(node, member, symbol);
        double length = member.length();
        if (Math.abs(at) <= SNAP * length) {
            return 0;
        } else if (Math.abs(at - length) <= SNAP * length) {
            return length;
        } else if (Double.isFinite(length) && (at < 0 || at > length)) {
            refuse(
                    node,
                    "The load at " + values.print(at) + " lies beyond member " + member.name() + ", which is "
                            + values.print(length) + " long.",
                    "Measure along the member from node " + member.from().name() + "; write L for its far end.");
            return Double.NaN;
        }
        return at;
    }

    private void refuse(YamlNode node, String cause, String remedy) {
        refused = true;
        report.error(node, cause, remedy);
    }
}
