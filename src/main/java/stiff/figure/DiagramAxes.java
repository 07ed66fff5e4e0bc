package stiff.figure;

import java.util.Locale;
import stiff.model.Node;
import stiff.model.Problem;
import stiff.model.StructureType;
import stiff.model.Vector2;

/** The structure as the base line of a diagram. */
final class DiagramAxes {
    private static final double BEAM_ROOM = 70;
    private static final double FRAME_ROOM = 55;

    private DiagramAxes() {}

    static Skeleton draw(Canvas canvas, View view) {
        Skeleton skeleton = new Skeleton(canvas, view, view.crowded() ? Ink.MUTED : Ink.STRUCTURE, 0.65);
        skeleton.members();
        skeleton.joints(true);
        return skeleton;
    }

    /** A beam's names stand in a row below the diagram, clear of its values. */
    static void nameNodes(Skeleton skeleton) {
        View view = skeleton.view();
        Canvas canvas = skeleton.canvas();
        if (view.structure().type() != StructureType.BEAM || view.crowded()) {
            skeleton.nodeNames();
            return;
        }
        double row = canvas.settle().bottom() - 6;
        for (Node node : view.structure().nodes()) {
            Vector2 foot = new Vector2(view.at(node).x(), row);
            canvas.guide(foot, Vector2.UP, -row - 4);
            Label name = skeleton.nodeName(node);
            canvas.label(name.at(Spot.round(foot, Geometry.DOWN, 2).subList(0, 3)));
        }
    }

    static Drawing empty(Problem problem, DiagramKind kind) {
        Canvas canvas = new Canvas();
        View view = Fitting.usual(problem.structure());
        Skeleton skeleton = draw(canvas, view);
        Box nodes = view.extent();
        boolean beam = problem.structure().type() == StructureType.BEAM;
        if (beam) {
            Vector2 top = new Vector2(view.extent().left(), BEAM_ROOM);
            Arrow.light(Ink.MUTED).draw(canvas, new Vector2(top.x(), -BEAM_ROOM), top);
            canvas.label(Text.of("+"), Ink.MUTED, Spot.round(top, Geometry.LEFT, 5));
            canvas.include(nodes.grown(0, BEAM_ROOM));
        } else if (problem.structure().type() == StructureType.FRAME) {
            canvas.include(nodes.grown(FRAME_ROOM, FRAME_ROOM));
        }
        nameNodes(skeleton);
        new Legend(canvas).note(kind.heading(problem.units())).draw();
        if (beam) {
            canvas.balance();
        }
        return canvas.finish("Empty axes for the " + kind.title().toLowerCase(Locale.ROOT) + " diagram of the "
                + problem.structure().type().word() + ".");
    }
}
