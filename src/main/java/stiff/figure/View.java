package stiff.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.Node;
import stiff.model.Structure;
import stiff.model.StructureType;
import stiff.model.Vector2;

/**
 * Where a structure's nodes lie on the canvas, as {@link Fitting} chose.
 *
 * @param extent the box round the nodes
 * @param typicalPixels the drawn length of the median member
 * @param crowded there are too many members or loads to label each, so only extremes are written
 */
record View(
        Structure structure,
        Function<Node, Vector2> places,
        Box extent,
        double typicalPixels,
        boolean crowded,
        boolean toScale) {
    private static final int MOST_NAMED = 100;

    /** A beam whose spans are too short to hold labels side by side. */
    boolean tightBeam() {
        return structure.type() == StructureType.BEAM && typicalPixels < 85;
    }

    /** A truss whose bars have room for their names, but not for the arrows of code numbers as well. */
    boolean tightTruss() {
        return structure.type() == StructureType.TRUSS
                && structure.members().size() > Fitting.ALWAYS_LABELLED
                && typicalPixels < 80;
    }

    /** Whether each node of a crowded structure can have one of these labels, with so many rows of them to a storey. */
    boolean hasRoomAtNodes(Function<Node, Label> labels, int rows) {
        boolean frame = structure.type() == StructureType.FRAME;
        if (structure.nodes().size() > MOST_NAMED || (frame && typicalPixels < 24 * rows)) {
            return false;
        }
        double[] bays = structure.members().stream()
                .filter(member -> Math.abs(member.direction().x()) > 0.8)
                .mapToDouble(member -> span(member).pixels())
                .sorted()
                .toArray();
        // A frame's labels have columns to keep clear of.
        double room = (bays.length == 0 ? typicalPixels : bays[bays.length / 2]) - (frame ? 8 : 4);
        return structure.nodes().stream().allMatch(node -> labels.apply(node).width() <= room);
    }

    /** Up from a node in the upper half of the structure, and down from any other. */
    Vector2 outwards(Node node) {
        return at(node).y() > 0 ? Vector2.UP : Geometry.DOWN;
    }

    Vector2 at(Node node) {
        return places.apply(node);
    }

    Span span(Member member) {
        return new Span(member, at(member.from()), at(member.to()));
    }

    /** The side of a member that faces away from the middle of the structure; the upper side if neither does. */
    Vector2 outside(Member member) {
        Vector2 upper = Geometry.upperSide(member.direction());
        return upper.dot(span(member).middle()) < -1 ? upper.times(-1) : upper;
    }

    /** Whether this is a sloping bar among so many that a label beside it could be taken for another's. */
    boolean inWeb(Member member) {
        Vector2 direction = member.direction();
        boolean sloping = Math.abs(direction.x()) > 0.2 && Math.abs(direction.y()) > 0.35;
        return structure.type() == StructureType.TRUSS
                && sloping
                && structure.members().size() > 5;
    }

    /** Unit vectors from a node along each of its members. */
    List<Vector2> spokes(Node node) {
        List<Vector2> spokes = new ArrayList<>();
        for (Member member : structure.membersAt(node)) {
            spokes.add(member.direction().times(member.endAt(node) == End.FROM ? 1 : -1));
        }
        return spokes;
    }
}
