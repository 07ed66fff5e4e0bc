package stiff.figure;

import static stiff.figure.Geometry.step;

import java.util.List;
import java.util.function.Function;
import stiff.model.Member;
import stiff.model.Node;
import stiff.model.NodeLoad;
import stiff.model.Structure;
import stiff.model.Vector2;
import stiff.solver.Mechanism;

/** An unstable structure where it stands, and dashed where it can move to. */
final class MechanismFigure {
    private static final double LARGEST = 34;

    private MechanismFigure() {}

    static Drawing draw(Structure structure, Mechanism mechanism) {
        Canvas canvas = new Canvas();
        View view = Fitting.usual(structure);
        Skeleton skeleton = Skeleton.of(canvas, view, Ink.STRUCTURE);
        Function<Node, Vector2> moved = node -> step(view.at(node), mechanism.movement(node), LARGEST);
        skeleton.supports(Ink.STRUCTURE);
        skeleton.members();
        // A structure that slides along itself would hide its own outline, so the moved one is drawn last.
        for (Member member : structure.members()) {
            if (mechanism.movement(member.from()).length()
                            + mechanism.movement(member.to()).length()
                    > 0) {
                canvas.line(
                        moved.apply(member.from()),
                        moved.apply(member.to()),
                        Pens.dashed(Ink.LOAD, view.crowded() ? 0.6 : 1.6));
            }
        }
        skeleton.joints(true);
        List<Node> moving = structure.nodes().stream()
                .filter(node -> mechanism.movement(node).length() > 0)
                .toList();
        Thinning thinning = new Thinning(view, 60);
        for (Node node : moving) {
            if (mechanism.movement(node).length() * LARGEST > Arrow.LOAD.head() + 2 && thinning.admits(view.at(node))) {
                Arrow.LOAD.draw(canvas, view.at(node), moved.apply(node));
            }
        }
        Node spinning = mechanism.spinning();
        if (spinning != null) {
            double couple = structure.loadsAt(spinning).stream()
                    .mapToDouble(NodeLoad::m)
                    .sum();
            JointArrows.couple(canvas, Arrow.LOAD, view.at(spinning), couple, 19, Text.of("spins freely"));
        }
        skeleton.nodeNames();
        if (!moving.isEmpty()) {
            new Legend(canvas)
                    .key("moves without straining any member", (a, b) -> canvas.line(a, b, Pens.dashed(Ink.LOAD, 1.6)))
                    .draw();
        }
        return canvas.finish("How the unstable structure moves. "
                + mechanism.finding().cause() + Descriptions.sentence("Nodes that move", moving, Node::name));
    }
}
