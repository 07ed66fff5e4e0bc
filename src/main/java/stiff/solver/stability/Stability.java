package stiff.solver.stability;

import java.util.List;
import java.util.Optional;
import stiff.model.Axis;
import stiff.model.Finding;
import stiff.model.NodeLoad;
import stiff.model.Structure;
import stiff.solver.Mechanism;

/**
 * Decides from geometry alone whether a structure can move without straining. No stiffness and no unit takes part, so
 * the verdict is the same in mm and in m, and for any section.
 */
public final class Stability {
    /** The misfit that a unit motion may leave and still count as free: coordinates typed to seven digits leave this. */
    private static final double FREE = 2e-7;

    private static final double NEARLY_FREE = 2e-3;
    /** A long slender truss is weak by this measure too, and rightly built so. */
    private static final int MOST_NODES_FOR_WARNING = 30;

    private Stability() {}

    /** A way in which the structure can move, if there is one. Nearly having one adds a warning. */
    public static Optional<Mechanism> mechanism(Structure structure, List<Finding> warnings) {
        Linkage wholeParts = Linkage.ofConnectedParts(structure);
        Linkage linkage = Linkage.ofRigidJoints(structure);
        Optional<Mechanism> mechanism = wholeParts
                .motion(FREE)
                .map(motion -> MechanismWording.unsupported(structure, motion, wholeParts.partThatMoves(motion)))
                .or(() -> linkage.motion(FREE).map(motion -> MechanismWording.internal(structure, motion)))
                .or(() -> spinningJoint(structure));
        if (mechanism.isEmpty() && structure.nodes().size() <= MOST_NODES_FOR_WARNING) {
            linkage.motion(NEARLY_FREE).ifPresent(motion -> warnings.add(MechanismWording.nearly(motion)));
        }
        return mechanism;
    }

    private static Optional<Mechanism> spinningJoint(Structure structure) {
        return structure.nodes().stream()
                .filter(node -> structure.loadsAt(node).stream()
                                .mapToDouble(NodeLoad::m)
                                .sum()
                        != 0)
                .filter(node -> !structure.holds(node, Axis.RZ))
                .filter(node ->
                        structure.membersAt(node).stream().allMatch(member -> member.pinned(member.endAt(node))))
                .findFirst()
                .map(MechanismWording::spinning);
    }
}
