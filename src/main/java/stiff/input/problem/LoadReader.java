package stiff.input.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import stiff.input.Fields;
import stiff.input.Limits;
import stiff.input.Report;
import stiff.input.Words;
import stiff.input.YamlNode;
import stiff.model.Factor;
import stiff.model.Member;
import stiff.model.MemberLoad;
import stiff.model.Node;
import stiff.model.NodeLoad;
import stiff.model.StructureType;
import stiff.model.Vector2;

/** Reads the list of loads, and those in it that act on nodes. */
final class LoadReader {
    static final Fields.Keys NODE_KEYS =
            new Fields.Keys("a load on a node", "node|nodes", "fx", "fy", "m|mz", "force", "angle");

    private final Values values;
    private final Report report;
    private final StructureType type;
    private final Names<Node> nodes;
    private final Names<Member> members;
    private final MemberLoadReader onMembers;
    private final List<NodeLoad> nodeLoads = new ArrayList<>();
    private final List<MemberLoad> memberLoads = new ArrayList<>();
    private final Map<List<String>, YamlNode> firstEntries = new HashMap<>();
    private int count;

    LoadReader(Values values, StructureType type, Factor symbol, Names<Node> nodes, Names<Member> members) {
        this.values = values;
        this.report = values.report();
        this.type = type;
        this.nodes = nodes;
        this.members = members;
        this.onMembers = new MemberLoadReader(values, new LoadRules(type, symbol));
    }

    List<NodeLoad> nodeLoads() {
        return nodeLoads;
    }

    List<MemberLoad> memberLoads() {
        return memberLoads;
    }

    /** The first entry for each place such as loads, node, B. */
    Map<List<String>, YamlNode> firstEntries() {
        return firstEntries;
    }

    void read(YamlNode all) {
        for (YamlNode entry : all.asList()) {
            List<String> nodeKeys = keysIn(entry, NODE_KEYS);
            List<String> memberKeys = keysIn(entry, MemberLoadReader.KEYS);
            boolean namesNode = nodeKeys.contains("node");
            if (nodeKeys.isEmpty() && memberKeys.isEmpty()) {
                report.error(
                        entry,
                        "This is not a load.",
                        "Start each load with a dash, as in - {node: B, fy: -20} or - {member: 1, uniform: 5, dir: down}.");
            } else if (namesNode == memberKeys.contains("member") ? nodeKeys.size() >= memberKeys.size() : namesNode) {
                onNodes(new Fields(entry, NODE_KEYS, report));
            } else {
                onMembers(new Fields(entry, MemberLoadReader.KEYS, report));
            }
        }
    }

    private static List<String> keysIn(YamlNode entry, Fields.Keys keys) {
        List<String> found = new ArrayList<>();
        for (YamlNode child : entry.children()) {
            String key = keys.match(child.key());
            if (key != null) {
                found.add(key);
            }
        }
        return found;
    }

    private void onNodes(Fields fields) {
        List<Node> targets = targets(fields, "node", nodes);
        String owner = targets.size() == 1 ? "node " + targets.get(0).name() : "";
        Vector2 force = force(fields, owner);
        double couple = values.optional(fields, "m", Measure.MOMENT, "M", owner);
        if (fields.understood() && Stream.of("fx", "fy", "m", "force", "angle").noneMatch(fields::has)) {
            report.error(fields.node(), "The load has no size.", "Add fx, fy or m, or force with angle.");
        }
        if (type == StructureType.BEAM && Math.abs(force.x()) > 0) {
            report.error(fields.at(fields.has("fx") ? "fx" : "angle"), LoadRules.AXIAL_ON_BEAM, LoadRules.USE_A_FRAME);
        } else if (type == StructureType.TRUSS && Math.abs(couple) > 0) {
            report.error(fields.at("m"), "A truss's pinned joints cannot take a couple.", LoadRules.USE_A_FRAME);
        }
        for (Node node : targets) {
            nodeLoads.add(new NodeLoad(node, force.x(), force.y(), couple));
            firstEntries.putIfAbsent(List.of("loads", "node", node.name()), fields.node());
            if (couple != 0) {
                firstEntries.putIfAbsent(List.of("loads", "node", node.name(), "m"), fields.at("m"));
            }
        }
    }

    private Vector2 force(Fields fields, String owner) {
        Vector2 components = new Vector2(
                values.optional(fields, "fx", Measure.FORCE, "Fx", owner),
                values.optional(fields, "fy", Measure.FORCE, "Fy", owner));
        if (!fields.has("force") && !fields.has("angle")) {
            return components;
        }
        double size = values.optional(fields, "force", Measure.FORCE, "F", owner);
        double angle = values.optional(fields, "angle", Measure.ANGLE, "angle", owner);
        if (fields.has("force") && fields.has("angle") && !fields.has("fx") && !fields.has("fy")) {
            // Adding zero clears a negative zero.
            return Vector2.atDegrees(angle).times(size).plus(Vector2.ZERO);
        } else if (fields.understood()) {
            report.error(
                    fields.node(),
                    "A force on a node needs either fx and fy, or both force and angle.",
                    "Use one form. The angle is in degrees counter-clockwise from x, so -90 is down.");
        }
        return Vector2.ZERO;
    }

    private void onMembers(Fields fields) {
        List<Member> targets = targets(fields, "member", members);
        limit(memberLoads.size() + targets.size(), Limits.MEMBER_LOADS, "loads on members", fields.node());
        for (MemberLoad load : onMembers.read(fields, targets)) {
            memberLoads.add(load);
            firstEntries.putIfAbsent(List.of("loads", "member", load.member().name()), fields.node());
        }
    }

    private <T> List<T> targets(Fields fields, String key, Names<T> names) {
        YamlNode reference = fields.get(key);
        if (reference == null || (reference.isList() && reference.children().isEmpty())) {
            if (fields.understood()) {
                report.error(
                        fields.node(),
                        "The load does not say which " + key + " it acts on.",
                        "Add " + key + ": and its name.");
            }
            return List.of();
        }
        boolean all = !names.declares(reference.text())
                && Words.fold(reference.text()).equals("all");
        List<T> targets = all ? names.all() : names.findAll(reference);
        count += targets.size();
        limit(count, Limits.LOADS, "loads", reference);
        return targets;
    }

    private void limit(int found, int most, String what, YamlNode place) {
        if (found > most) {
            report.error(
                    place,
                    "There are more " + what + " than the limit of " + Limits.print(most) + ".",
                    "Combine some.");
            throw report.failure();
        }
    }
}
