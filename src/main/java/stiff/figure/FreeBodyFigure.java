package stiff.figure;

import java.util.List;
import stiff.model.Axis;
import stiff.model.Dimension;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.MemberLoad;
import stiff.model.Vector2;
import stiff.numbers.NumberStyle;
import stiff.solver.MemberResult;
import stiff.solver.Solution;

/** A member cut free and held by the forces that act on it. */
final class FreeBodyFigure {
    private static final double LENGTH = 190;

    private static final double UNLOADED_LENGTH = 160;
    private static final int MOST_LOADS = 40;

    private FreeBodyFigure() {}

    static Drawing draw(Solution solution, Member member, NumberStyle style) {
        Canvas canvas = new Canvas();
        Amounts amounts = Amounts.of(solution.problem(), style);
        MemberResult result = solution.results().member(member.name());
        List<MemberLoad> loads = solution.structure().loadsOn(member);
        Span span = Span.alone(member, member.direction(), loads.isEmpty() ? UNLOADED_LENGTH : LENGTH);
        canvas.line(span.from(), span.to(), Pens.line(Ink.STRUCTURE, member.bar() ? 2 : 3.2));
        List<MemberLoad> shown = loads.size() > MOST_LOADS ? List.of() : loads;
        LoadStack stack = MemberLoadPainter.alone(canvas, span, amounts, shown);
        Vector2 side = stack.freeSide();
        for (End end : End.values()) {
            EndForceArrows arrows = EndForceArrows.clearOfLoads(canvas, span, end, side, 0);
            if (member.pinned(end) || member.node(end).hinge()) {
                Sketching.hinge(canvas, span.end(end));
            }
            for (Axis axis : Axis.values()) {
                double force = result.endForce(end, axis);
                if (force != 0) {
                    arrows.draw(axis, force, amounts.magnitude(force, axis.force()));
                }
            }
        }
        for (End end : End.values()) {
            canvas.label(Skeleton.nodeName(
                    solution.structure(),
                    member.node(end),
                    span.end(end),
                    side.minus(span.beyond(end)).unit()));
        }
        List<Double> stations = Dimensions.stations(member, shown);
        if (stations.size() > 2) {
            double clearOfShears = 66 + 20 * Math.abs(side.x());
            new Dimensions(canvas, amounts)
                    .along(span, stations, side, Math.max(clearOfShears, stack.height(side) + 28));
        } else {
            canvas.label(
                    Text.symbol("L").plain(" = ").then(amounts.of(member.length(), Dimension.LENGTH)),
                    Ink.MUTED,
                    Spot.alongside(span.from(), span.to(), side, 7));
        }

        if (loads.isEmpty() && result.endForces().stream().allMatch(force -> force == 0)) {
            new Legend(canvas).note("No forces act.").draw();
        } else if (shown.size() < loads.size()) {
            new Legend(canvas)
                    .note("Its " + loads.size() + " loads are too many to draw.")
                    .draw();
        }
        return canvas.finish("Free-body diagram of member " + member.name() + "."
                + Descriptions.sentence("Loads", loads, load -> Descriptions.load(load, amounts))
                + Descriptions.sentence(
                        "End forces in its own axes", List.of(End.values()), end -> endForces(result, end, amounts)));
    }

    private static String endForces(MemberResult result, End end, Amounts amounts) {
        return "at " + result.member().node(end).name()
                + ", axial "
                + amounts.of(result.endForce(end, Axis.X), Dimension.FORCE).spoken()
                + ", shear "
                + amounts.of(result.endForce(end, Axis.Y), Dimension.FORCE).spoken()
                + ", moment "
                + amounts.of(result.endForce(end, Axis.RZ), Dimension.MOMENT).spoken();
    }
}
