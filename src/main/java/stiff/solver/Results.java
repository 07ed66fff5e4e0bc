package stiff.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stiff.model.Axis;
import stiff.model.Node;
import stiff.model.Support;
import stiff.model.Turning;
import stiff.model.Vector2;

/** The true displacements and forces, the same whatever the notation, numbering or shortcuts. All in file order. */
public final class Results {
    private final List<Displacement> displacements;
    private final List<Reaction> reactions;
    private final List<MemberResult> members;
    private final Map<String, Displacement> displacementByNode = new HashMap<>();
    private final Map<String, Reaction> reactionByNode = new HashMap<>();
    private final Map<String, MemberResult> memberByName = new HashMap<>();

    /**
     * A node's movement in global axes.
     *
     * @param rotation null where the members that meet there do not turn together
     */
    public record Displacement(
            Node node, Vector2 movement, @Nullable Double rotation) {}

    /** What a support and its springs exert on the structure. */
    public record Reaction(Support support, Vector2 inSupportAxes, double moment) {
        /** In global axes. */
        public Vector2 force() {
            return Turning.fromAxes(inSupportAxes, support.xAxis());
        }

        /** Along one of the support's own axes. */
        public double along(Axis axis) {
            return switch (axis) {
                case X -> inSupportAxes.x();
                case Y -> inSupportAxes.y();
                case RZ -> moment;
            };
        }
    }

    Results(List<Displacement> displacements, List<Reaction> reactions, List<MemberResult> members) {
        displacements.forEach(each -> displacementByNode.put(each.node().name(), each));
        members.forEach(each -> memberByName.put(each.member().name(), each));
        reactions.forEach(each -> reactionByNode.put(each.support().node().name(), each));
        this.displacements = List.copyOf(displacements);
        this.reactions = List.copyOf(reactions);
        this.members = List.copyOf(members);
    }

    public List<Displacement> displacements() {
        return displacements;
    }

    public Displacement displacement(String node) {
        return Objects.requireNonNull(displacementByNode.get(node), node);
    }

    public List<Reaction> reactions() {
        return reactions;
    }

    public Reaction reaction(String node) {
        return Objects.requireNonNull(reactionByNode.get(node), node);
    }

    public List<MemberResult> members() {
        return members;
    }

    public MemberResult member(String name) {
        return Objects.requireNonNull(memberByName.get(name), name);
    }
}
