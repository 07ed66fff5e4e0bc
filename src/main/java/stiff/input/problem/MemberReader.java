package stiff.input.problem;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stiff.input.Fields;
import stiff.input.Limits;
import stiff.input.Report;
import stiff.input.YamlNode;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.Node;
import stiff.model.Section;
import stiff.model.StructureType;

/** Reads the members. */
final class MemberReader {
    static final Fields.Keys KEYS = new Fields.Keys(
            "a member",
            "from",
            "to",
            "E",
            "A",
            "I",
            "EI",
            "EA|AE",
            "alpha|α",
            "depth",
            "release|releases",
            "bar",
            "propped",
            "overhang",
            "axial");
    static final Fields.Keys AXIAL = new Fields.Keys("a choice for axial", "elastic", "rigid");

    private static final double SHORTEST = 1e-9;

    private final Values values;
    private final Report report;
    private final StructureType type;
    private final Names<Node> nodes;
    private final SectionReader sections;

    MemberReader(Values values, StructureType type, Names<Node> nodes, SectionReader sections) {
        this.values = values;
        this.report = values.report();
        this.type = type;
        this.nodes = nodes;
        this.sections = sections;
    }

    Names<Member> read(Fields top) {
        Names<Member> members = new Names<>("member", top, "1: {from: A, to: B}", values);
        if (members.declarations().size() > Limits.MEMBERS) {
            report.error(
                    top.at("members"),
                    "There are " + Limits.print(members.declarations().size()) + " members, more than the limit of "
                            + Limits.print(Limits.MEMBERS) + ".",
                    "Analyse a smaller part of the structure.");
            throw report.failure();
        }
        boolean allRigid = rigid(top, false);
        List<Fields> entries = members.declarations().stream()
                .map(node -> new Fields(node, KEYS, report))
                .toList();
        entries.forEach(sections::declare);
        for (Fields fields : entries) {
            member(fields, allRigid).ifPresent(member -> members.define(member.name(), member));
        }
        // A duplicate name may hide the very member that a node belongs to.
        if (members.complete() && !report.faultsChildOf(top.at("members"))) {
            checkNodesAreUsed(members.all());
            Member longest = Collections.max(members.all(), Comparator.comparingDouble(Member::length));
            values.doubts().checkLongest(top.at("members").nearest(List.of(longest.name())), longest.length());
        }
        return members;
    }

    private Optional<Member> member(Fields fields, boolean allRigid) {
        boolean bar = bar(fields);
        boolean rigid = rigid(fields, allRigid);
        Section section = sections.section(fields, bar, rigid);
        Node from = end(fields, "from");
        Node to = end(fields, "to");
        if (from == null || to == null) {
            return Optional.empty();
        }
        String name = fields.node().key();
        double reach = Math.max(from.position().length(), 1);
        if (from.name().equals(to.name())
                || to.position().minus(from.position()).length() < SHORTEST * reach) {
            report.error(
                    fields.node(),
                    "Member " + name + " has zero length: its ends " + from.name() + " and " + to.name()
                            + " are at the same point.",
                    "Check from, to and the positions of the nodes.");
            return Optional.empty();
        }
        Set<End> releases = ends(fields, "release", from, to);
        Set<End> propped = ends(fields, "propped", from, to);
        if (propped.size() > 1) {
            report.error(fields.at("propped"), "Only one end can be propped.", "Name the pinned end alone.");
        }
        boolean overhang = values.flag(fields.get("overhang")) && bends(fields, "overhang");
        return Optional.of(new Member(
                name,
                from,
                to,
                section,
                releases,
                bar,
                rigid,
                propped.isEmpty() ? null : propped.iterator().next(),
                overhang));
    }

    private boolean bar(Fields fields) {
        boolean bar = values.flag(fields.get("bar"));
        if (bar && type == StructureType.BEAM) {
            report.error(
                    fields.at("bar"), "A beam cannot have a bar.", "Release both ends instead, or use type: frame.");
        } else if (!bar && fields.has("bar") && type == StructureType.TRUSS) {
            report.error(fields.at("bar"), "Every member of a truss is a bar.", "Remove bar, or use type: frame.");
        }
        return type == StructureType.TRUSS || (bar && type == StructureType.FRAME);
    }

    private boolean rigid(Fields fields, boolean otherwise) {
        String word = values.keyword(fields.get("axial"), AXIAL);
        boolean rigid = fields.has("axial") ? !"elastic".equals(word) : otherwise;
        if ("rigid".equals(word) && type == StructureType.TRUSS) {
            report.error(
                    fields.at("axial"),
                    "A truss's members cannot be rigid: their stretching is all that it has.",
                    "Remove axial.");
        }
        return rigid && type == StructureType.FRAME;
    }

    private @Nullable Node end(Fields fields, String key) {
        if (!fields.has(key) && fields.understood()) {
            report.error(
                    fields.node(),
                    "Member " + fields.node().key() + " has no \"" + key + "\" node.",
                    "Write it as {from: A, to: B}.");
        }
        return fields.has(key) ? nodes.find(fields.at(key)) : null;
    }

    private Set<End> ends(Fields fields, String key, Node from, Node to) {
        if (!fields.has(key) || !bends(fields, key)) {
            return Set.of();
        }
        Set<End> ends = EnumSet.noneOf(End.class);
        for (Node node : nodes.findAll(fields.at(key))) {
            if (node.name().equals(from.name()) || node.name().equals(to.name())) {
                ends.add(node.name().equals(from.name()) ? End.FROM : End.TO);
            } else {
                report.error(
                        fields.at(key),
                        "Node " + node.name() + " is not an end of member "
                                + fields.node().key() + ".",
                        "Name " + from.name() + " or " + to.name() + ".");
            }
        }
        return ends;
    }

    private boolean bends(Fields fields, String key) {
        if (type == StructureType.TRUSS) {
            report.error(
                    fields.at(key),
                    "A truss's members are pinned and do not bend, so " + key + " does not apply.",
                    "Remove it, or use type: frame.");
        }
        return type != StructureType.TRUSS;
    }

    private void checkNodesAreUsed(List<Member> members) {
        Set<String> used = new HashSet<>();
        for (Member member : members) {
            used.add(member.from().name());
            used.add(member.to().name());
        }
        for (YamlNode node : nodes.declarations()) {
            if (!used.contains(node.key())) {
                report.error(
                        node,
                        "No member uses node " + node.key() + ".",
                        "Start or end a member there, or remove the node.");
            }
        }
    }
}
