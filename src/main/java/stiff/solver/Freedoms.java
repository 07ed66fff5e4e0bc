package stiff.solver;

import java.util.ArrayList;
import java.util.List;
import stiff.model.Axis;
import stiff.model.Member;
import stiff.model.Node;
import stiff.model.Problem;
import stiff.model.Structure;

/** The freedoms that the working uses, node by node, before they are numbered. */
record Freedoms(List<Freedom> list, List<Node> idleJoints) {
    static Freedoms of(Problem problem) {
        Structure structure = problem.structure();
        List<Freedom> list = new ArrayList<>();
        List<Node> idle = new ArrayList<>();
        for (Node node : structure.nodes()) {
            if (Overhangs.isFreeEnd(structure, node)) {
                continue;
            }
            for (Axis axis : structure.type().axes()) {
                if (axis == Axis.RZ) {
                    List<Freedom> rotations = rotations(structure, node);
                    list.addAll(rotations);
                    if (rotations.isEmpty()) {
                        idle.add(node);
                    }
                } else if (!problem.numbering().rotationsOnly()) {
                    list.add(Freedom.at(node, axis));
                }
            }
        }
        return new Freedoms(list, idle);
    }

    private static List<Freedom> rotations(Structure structure, Node node) {
        List<Member> turning = turningWith(structure, node);
        if (node.hinge()) {
            return turning.stream()
                    .map(member -> new Freedom(node, Axis.RZ, member))
                    .toList();
        }
        return turning.isEmpty() && !structure.holds(node, Axis.RZ) ? List.of() : List.of(Freedom.at(node, Axis.RZ));
    }

    /** The members whose ends are not pinned at a node, overhangs aside. */
    static List<Member> turningWith(Structure structure, Node node) {
        return structure.membersAt(node).stream()
                .filter(member -> !member.overhang() && !member.pinned(member.endAt(node)))
                .toList();
    }
}
