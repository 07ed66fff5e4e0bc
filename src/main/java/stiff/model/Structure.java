package stiff.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Nodes, members, supports and loads, each in the order of the file. */
public final class Structure {
    private final StructureType type;
    private final List<Node> nodes;
    private final List<Member> members;
    private final List<Support> supports;
    private final List<NodeLoad> nodeLoads;
    private final List<MemberLoad> memberLoads;
    private final Map<String, Support> supportByNode = new HashMap<>();
    private final Map<String, List<Member>> membersByNode = new HashMap<>();
    private final Map<String, List<NodeLoad>> loadsByNode = new HashMap<>();
    private final Map<String, List<MemberLoad>> loadsByMember = new HashMap<>();

    public Structure(
            StructureType type,
            List<Node> nodes,
            List<Member> members,
            List<Support> supports,
            List<NodeLoad> nodeLoads,
            List<MemberLoad> memberLoads) {
        this.type = type;
        this.nodes = List.copyOf(nodes);
        this.members = List.copyOf(members);
        this.supports = List.copyOf(supports);
        this.nodeLoads = List.copyOf(nodeLoads);
        this.memberLoads = List.copyOf(memberLoads);
        supports.forEach(support -> supportByNode.put(support.node().name(), support));
        for (Member member : members) {
            file(membersByNode, member.from().name(), member);
            file(membersByNode, member.to().name(), member);
        }
        nodeLoads.forEach(load -> file(loadsByNode, load.node().name(), load));
        memberLoads.forEach(load -> file(loadsByMember, load.member().name(), load));
    }

    private static <T> void file(Map<String, List<T>> index, String name, T item) {
        index.computeIfAbsent(name, unused -> new ArrayList<>()).add(item);
    }

    public StructureType type() {
        return type;
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Member> members() {
        return members;
    }

    public List<Support> supports() {
        return supports;
    }

    public List<NodeLoad> nodeLoads() {
        return nodeLoads;
    }

    public List<MemberLoad> memberLoads() {
        return memberLoads;
    }

    public Optional<Support> supportAt(Node node) {
        return Optional.ofNullable(supportByNode.get(node.name()));
    }

    /** Whether a support fixes this movement of a node. Here and below the axis is the support's own. */
    public boolean restrains(Node node, Axis axis) {
        Support support = supportByNode.get(node.name());
        return support != null && support.restrains(axis);
    }

    /** Whether a support resists this movement of a node, rigidly or through a spring. */
    public boolean holds(Node node, Axis axis) {
        return restrains(node, axis) || spring(node, axis) > 0;
    }

    public double settlement(Node node, Axis axis) {
        Support support = supportByNode.get(node.name());
        return support == null ? 0 : support.settlement(axis);
    }

    public double spring(Node node, Axis axis) {
        Support support = supportByNode.get(node.name());
        return support == null ? 0 : support.spring(axis);
    }

    public List<Member> membersAt(Node node) {
        return Collections.unmodifiableList(membersByNode.getOrDefault(node.name(), List.of()));
    }

    public List<NodeLoad> loadsAt(Node node) {
        return Collections.unmodifiableList(loadsByNode.getOrDefault(node.name(), List.of()));
    }

    public List<MemberLoad> loadsOn(Member member) {
        return Collections.unmodifiableList(loadsByMember.getOrDefault(member.name(), List.of()));
    }

    /** The x axis of a node's coordinates: an inclined support's x*, otherwise global x. */
    public Vector2 xAxisAt(Node node) {
        return supportAt(node).map(Support::xAxis).orElse(Vector2.RIGHT);
    }

    /** The diagonal of the box around the nodes. */
    public double size() {
        var xs = nodes.stream().mapToDouble(Node::x).summaryStatistics();
        var ys = nodes.stream().mapToDouble(Node::y).summaryStatistics();
        return new Vector2(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()).length();
    }
}
