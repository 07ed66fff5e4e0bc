package stiff.solver.stability;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import stiff.model.Finding;
import stiff.model.Member;
import stiff.model.Node;
import stiff.model.Structure;
import stiff.model.Vector2;

/** Finds parts that touch on the drawing but are not joined in the model. */
public final class GeometryWarnings {
    private static final int MOST_WARNINGS = 20;
    private static final int CROWDED = 50;
    /** As a fraction of the member's length. It allows for coordinates typed to four or five digits. */
    private static final double TOUCHING = 1e-4;

    private final Structure structure;
    private final List<Node> byX;
    private final List<Node> byY;
    private final Map<Set<String>, Finding> findings = new LinkedHashMap<>();

    private GeometryWarnings(Structure structure) {
        this.structure = structure;
        byX = structure.nodes().stream()
                .sorted(Comparator.comparingDouble(Node::x))
                .toList();
        byY = structure.nodes().stream()
                .sorted(Comparator.comparingDouble(Node::y))
                .toList();
    }

    public static List<Finding> of(Structure structure) {
        GeometryWarnings warnings = new GeometryWarnings(structure);
        for (Member member : structure.members()) {
            if (warnings.findings.size() < MOST_WARNINGS) {
                warnings.check(member);
            }
        }
        return warnings.findings.values().stream().limit(MOST_WARNINGS).toList();
    }

    private void check(Member member) {
        double length = member.length();
        double tolerance = TOUCHING * length;
        Vector2 direction = member.direction();
        List<Node> inX = within(byX, Node::x, member, tolerance);
        List<Node> inY = within(byY, Node::y, member, tolerance);
        for (Node node : inX.size() < inY.size() ? inX : inY) {
            Vector2 at = local(node, member, direction);
            if (Math.abs(at.y()) <= tolerance && at.x() >= -tolerance && at.x() <= length + tolerance) {
                checkNode(member, node, at.x(), tolerance);
                if (!isHubOf(member, node)) {
                    checkOverlaps(member, node, at.x(), tolerance);
                }
            }
        }
    }

    private static Vector2 local(Node node, Member member, Vector2 direction) {
        return node.position().minus(member.from().position()).toAxes(direction);
    }

    /** Trying every pair at a hub is slow, and needless: an overlap there also shows at the shorter member's far end. */
    private boolean isHubOf(Member member, Node node) {
        int meeting = structure.membersAt(node).size();
        return meeting > CROWDED
                && member.node(member.endAt(node)).name().equals(node.name())
                && meeting > structure.membersAt(member.across(node)).size();
    }

    /** Looks among the members that leave a node which lies on this one. */
    private void checkOverlaps(Member member, Node node, double along, double tolerance) {
        double length = member.length();
        Vector2 direction = member.direction();
        for (Member other : structure.membersAt(node)) {
            Vector2 far = local(other.across(node), member, direction);
            double shared = Math.min(length, Math.max(along, far.x())) - Math.max(0, Math.min(along, far.x()));
            if (!other.name().equals(member.name()) && Math.abs(far.y()) <= tolerance && shared > 2 * tolerance) {
                findings.putIfAbsent(
                        Set.of("member " + member.name(), "member " + other.name()),
                        new Finding(
                                List.of("members", other.name()),
                                "Members " + member.name() + " and " + other.name()
                                        + " overlap, so both carry load along the same line.",
                                "Remove one, or check their end nodes."));
            }
        }
    }

    private void checkNode(Member member, Node node, double along, double tolerance) {
        Node nearest = along < member.length() / 2 ? member.from() : member.to();
        if (node.name().equals(nearest.name())) {
            return;
        }
        List<String> place = List.of("nodes", node.name());
        if (node.position().minus(nearest.position()).length() > tolerance) {
            findings.putIfAbsent(
                    Set.of("member " + member.name(), "node " + node.name()),
                    new Finding(
                            place,
                            "Node " + node.name() + " lies on member " + member.name() + " but is not joined to it.",
                            "To join them, split the member in two at " + node.name() + "."));
        } else if (structure.membersAt(node).stream()
                .noneMatch(link -> link.across(node).equals(nearest))) {
            findings.putIfAbsent(
                    Set.of("node " + nearest.name(), "node " + node.name()),
                    new Finding(
                            place,
                            "Nodes " + nearest.name() + " and " + node.name()
                                    + " are at the same place but are not joined.",
                            "Use one node for both, with a hinge if the members should turn separately."));
        }
    }

    /** The nodes whose coordinate lies in the member's range, so that not every node is tried against every member. */
    private static List<Node> within(
            List<Node> sorted, ToDoubleFunction<Node> coordinate, Member member, double margin) {
        double a = coordinate.applyAsDouble(member.from());
        double b = coordinate.applyAsDouble(member.to());
        return sorted.subList(
                countBelow(sorted, coordinate, Math.min(a, b) - margin),
                countBelow(sorted, coordinate, Math.max(a, b) + margin));
    }

    private static int countBelow(List<Node> sorted, ToDoubleFunction<Node> coordinate, double limit) {
        int low = 0;
        int high = sorted.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (coordinate.applyAsDouble(sorted.get(middle)) < limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
