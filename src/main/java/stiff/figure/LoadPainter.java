package stiff.figure;

import java.util.ArrayList;
import java.util.List;
import stiff.model.Dimension;
import stiff.model.Member;
import stiff.model.Node;
import stiff.model.NodeLoad;
import stiff.model.Structure;
import stiff.model.Vector2;

/** Draws all the loads on a structure. */
record LoadPainter(Canvas canvas, View view) {

    /** With their values. Returns the room that each member's take, in the order of the members. */
    List<LoadStack> onMembers(Amounts amounts) {

        Structure structure = view.structure();
        double strongest = MemberLoadPainter.strongest(structure.memberLoads());
        List<LoadStack> stacks = new ArrayList<>();
        for (Member member : structure.members()) {
            Vector2 side = member.from().y() == member.to().y() ? Geometry.DOWN : view.outside(member);
            Span span = view.span(member);
            LoadStack stack = new LoadStack(span, side);
            boolean labelled = !view.tightBeam() || LoadRun.isLabelledOn(structure, member);
            new MemberLoadPainter(canvas, span, stack, amounts).draw(structure.loadsOn(member), strongest, labelled);
            stacks.add(stack);
        }

        return stacks;
    }

    void onNodes(Amounts amounts) {
        Structure structure = view.structure();
        for (Node node : structure.nodes()) {
            double radius = 19;
            for (NodeLoad load : structure.loadsAt(node)) {
                force(node, Vector2.RIGHT, load.fx(), amounts);
                force(node, Vector2.UP, load.fy(), amounts);
                if (load.m() != 0) {
                    JointArrows.couple(
                            canvas,
                            Arrow.LOAD,
                            view.at(node),
                            load.m(),
                            radius,
                            amounts.magnitude(load.m(), Dimension.MOMENT));
                    radius += 8;
                }
            }
        }
    }

    private void force(Node node, Vector2 axis, double value, Amounts amounts) {
        if (value != 0) {
            JointArrows.force(
                    canvas,
                    Arrow.LOAD,
                    view.at(node),
                    axis.times(Math.signum(value)),
                    Vector2.UP,
                    amounts.magnitude(value, Dimension.FORCE));
        }
    }
}
