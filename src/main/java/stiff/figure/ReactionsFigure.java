package stiff.figure;

import java.util.Comparator;
import java.util.List;
import stiff.model.Axis;
import stiff.model.Vector2;
import stiff.numbers.NumberStyle;
import stiff.solver.Results.Reaction;
import stiff.solver.Solution;

/** The whole structure as a free body: its loads, and the reactions in place of the supports. */
final class ReactionsFigure {
    /** A crowded structure shows all its reactions only if it has this few supports. */
    private static final int FEW_SUPPORTS = 2;

    private ReactionsFigure() {}

    static Drawing draw(Solution solution, View view, NumberStyle style) {
        Canvas canvas = new Canvas();
        Amounts amounts = Amounts.of(solution.problem(), style);

        Skeleton skeleton = Skeleton.of(canvas, view, Ink.STRUCTURE);
        List<Reaction> reactions = solution.results().reactions();
        Legend legend = new Legend(canvas);
        skeleton.members();
        skeleton.joints(true);
        if (view.crowded() && reactions.size() > FEW_SUPPORTS) {
            skeleton.supports(Ink.MUTED);
            for (Axis axis : Axis.values()) {
                reactions.stream()
                        .max(Comparator.comparingDouble(reaction -> Math.abs(reaction.along(axis))))
                        .ifPresent(largest -> reaction(canvas, view, largest, axis, amounts));
            }
            legend.note("Only the largest reaction of each kind is shown.");
        } else {
            if (view.crowded()) {
                new LoadOutline(canvas, view).draw();
            } else {
                new LoadPainter(canvas, view).onMembers(amounts);
            }
            for (Axis axis : Axis.values()) {
                reactions.forEach(reaction -> reaction(canvas, view, reaction, axis, amounts));
            }
            if (!view.crowded()) {
                new LoadPainter(canvas, view).onNodes(amounts);
            }
            skeleton.nodeNames();
            legend.key(
                            tight(view) ? "reaction (" + amounts.units().force() + ")" : "reaction",
                            (a, b) -> Arrow.REACTION.draw(canvas, a, b))
                    .key("load", (a, b) -> Arrow.LOAD.draw(canvas, a, b));
        }
        if (!view.toScale()) {
            legend.note("Not to scale");
        }
        legend.draw();
        return canvas.finish("The structure as a free body."
                + Descriptions.sentence(
                        "Reactions",
                        reactions,
                        reaction -> "at " + reaction.support().node().name() + ", "
                                + Descriptions.action(reaction.force(), reaction.moment(), amounts)));
    }

    /** Where spans are short, the unit moves to the legend so that each number fits under its own arrow. */
    private static boolean tight(View view) {
        return view.tightBeam() && !view.crowded();
    }

    private static void reaction(Canvas canvas, View view, Reaction reaction, Axis axis, Amounts amounts) {
        double value = reaction.along(axis);
        if (value == 0) {
            return;
        }
        Vector2 at = view.at(reaction.support().node());
        Text text = axis != Axis.RZ && tight(view)
                ? amounts.number(Math.abs(value))
                : amounts.magnitude(value, axis.force());
        if (view.crowded()) {
            text = text.plain(" at " + Amounts.node(reaction.support().node()));
        }
        if (axis == Axis.RZ) {
            JointArrows.couple(canvas, Arrow.REACTION, at, value, 24, text);
        } else {
            Vector2 direction = Geometry.along(axis, reaction.support().xAxis()).times(Math.signum(value));
            JointArrows.force(canvas, Arrow.REACTION, at, direction, Geometry.DOWN, text);
        }
    }
}
