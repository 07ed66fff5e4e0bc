package stiff.solver;

import java.util.ArrayList;
import java.util.List;
import stiff.model.Axis;
import stiff.model.End;
import stiff.model.Finding;
import stiff.model.InvalidProblemException;
import stiff.model.Member;
import stiff.model.Node;
import stiff.model.Problem;
import stiff.model.Structure;

/** Refuses hinges and shortcuts in places where they would have no meaning or give wrong forces. */
final class PosingRules {
    private final Problem problem;
    private final Structure structure;
    private final List<Finding> findings = new ArrayList<>();

    private PosingRules(Problem problem) {
        this.problem = problem;
        this.structure = problem.structure();
    }

    static void check(Problem problem) {
        PosingRules rules = new PosingRules(problem);
        problem.structure().nodes().forEach(rules::checkNode);
        problem.structure().members().forEach(rules::checkPropped);
        Overhangs.tipsFirst(problem.structure(), rules.findings::add);
        if (!rules.findings.isEmpty()) {
            throw new InvalidProblemException(rules.findings);
        }
    }

    private void checkNode(Node node) {
        String name = node.name();
        if (node.hinge() && structure.holds(node, Axis.RZ)) {
            add(
                    List.of("supports", name),
                    "Node " + name + " is a hinge, so it has no single rotation for its support to hold.",
                    "Use a support that lets it turn, or remove the hinge and `release` only the members that are pinned there.");
        }
        if (node.hinge() && structure.loadsAt(node).stream().anyMatch(load -> load.m() != 0)) {
            add(
                    List.of("loads", "node", name, "m"),
                    "A couple acts on the hinge " + name + ", and it matters which member takes it.",
                    "Put it on that member as a `couple`, with `at` equal to 0 or the member's length.");
        }
        if (problem.numbering().rotationsOnly()
                && !Overhangs.isFreeEnd(structure, node)
                && !structure.restrains(node, Axis.Y)) {
            add(
                    List.of("coordinates"),
                    "`coordinates: rotations` needs every node held vertically, but " + name + " can move up and down.",
                    "Remove `coordinates`, or mark a free-ended member with `overhang: true`.");
        }
    }

    // The shortcut moves the end's rotation by a constant, which is harmless only if nothing else feels that rotation.
    private void checkPropped(Member member) {
        End end = member.propped();
        if (end == null) {
            return;
        }
        Node node = member.node(end);
        List<String> place = List.of("members", member.name(), "propped");
        String start = "Member " + member.name() + " cannot be taken as propped at " + node.name();
        if (member.overhang() || member.pinned(end)) {
            add(
                    place,
                    start + ", because it is " + (member.overhang() ? "an overhang." : "already pinned there."),
                    "Remove `propped`.");
        } else if (structure.holds(node, Axis.RZ)) {
            add(
                    place,
                    start + ", because the support there resists rotation.",
                    "Remove `propped`, or name the end that is free to turn.");
        } else if (!node.hinge() && Freedoms.turningWith(structure, node).size() > 1) {
            add(
                    place,
                    start + ", because another member is joined rigidly to it there.",
                    "Remove `propped`, or name the end that is free to turn.");
        }
    }

    private void add(List<String> place, String cause, String remedy) {
        findings.add(new Finding(place, cause, remedy));
    }
}
