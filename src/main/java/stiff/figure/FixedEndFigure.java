package stiff.figure;

import static stiff.figure.Geometry.step;

import java.util.List;
import stiff.model.Axis;
import stiff.model.Dimension;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.MemberLoad;
import stiff.model.MemberLoad.Distributed;
import stiff.model.Problem;
import stiff.model.StructureType;
import stiff.model.Vector2;
import stiff.numbers.NumberStyle;
import stiff.solver.LoadEffect;

/** One load on a member whose ends are held, with the forces that hold them. */
final class FixedEndFigure {
    private static final double LENGTH = 190;

    private final Canvas canvas = new Canvas();
    private final Problem problem;
    private final LoadEffect effect;
    private final Member member;
    private final Amounts amounts;
    private final boolean withValues;
    private final Span span;

    FixedEndFigure(Problem problem, LoadEffect effect, NumberStyle style, boolean withValues) {
        this.problem = problem;
        this.effect = effect;
        this.member = effect.member();
        this.amounts = Amounts.of(problem, style);
        this.withValues = withValues;
        // A member that is level already is not turned over, so that a downward load still points down.
        this.span = Span.alone(member, level() ? member.direction() : Vector2.RIGHT, LENGTH);
    }

    private boolean level() {
        return member.from().y() == member.to().y();
    }

    Drawing draw() {
        for (End end : End.values()) {
            SupportSymbol wall = new SupportSymbol(
                    canvas, span.end(end), pinned(end) ? Geometry.DOWN : span.beyond(end), 0.7, Ink.MUTED);
            if (pinned(end)) {
                wall.pin();
            } else {
                wall.fixed();
            }
        }
        canvas.line(span.from(), span.to(), Pens.MEMBER);
        MemberLoad load = effect.load();
        List<MemberLoad> loads = load == null ? List.of() : List.of(perLengthOfMember(load));
        MemberLoadPainter.alone(canvas, span, amounts, loads);
        if (load == null) {
            settlements();
        }
        for (End end : End.values()) {
            endForces(end);
            if (pinned(end)) {
                Sketching.hinge(canvas, span.end(end));
            }
        }
        for (End end : End.values()) {
            canvas.label(Skeleton.nodeName(
                    problem.structure(),
                    member.node(end),
                    span.end(end),
                    Geometry.DOWN.minus(span.beyond(end)).unit()));
        }
        // The dimensions would give away a sloping member's length.
        if (withValues || level() || member.from().x() == member.to().x()) {
            new Dimensions(canvas, amounts)
                    .along(
                            span,
                            Dimensions.stations(member, loads),
                            Geometry.DOWN,
                            10 - canvas.settle().bottom());
        }
        Legend legend = new Legend(canvas);
        if (load instanceof Distributed spread && spread.projection() != 1) {
            legend.note("Drawn level; load per length of member");
        } else if (!level()) {
            legend.note("Drawn level, in the member’s own axes");
        }
        legend.draw();
        return canvas.finish(description());
    }

    private boolean pinned(End end) {
        return effect.pinned().contains(end) || member.pinned(end);
    }

    private static MemberLoad perLengthOfMember(MemberLoad load) {
        return load instanceof Distributed spread
                ? new Distributed(
                        spread.member(),
                        spread.w1() * spread.projection(),
                        spread.w2() * spread.projection(),
                        spread.start(),
                        spread.end(),
                        spread.direction(),
                        false)
                : load;
    }

    private void settlements() {
        for (End end : End.values()) {
            double rise = problem.structure()
                    .supportAt(member.node(end))
                    .map(support -> support.settlement(Axis.Y))
                    .orElse(0.0);
            if (rise != 0) {
                Vector2 low = step(step(span.end(end), span.beyond(end), -24), Vector2.UP, 6);
                Vector2 high = step(low, Vector2.UP, 34);
                Arrow.IMPOSED.drawLabelled(
                        canvas,
                        rise > 0 ? List.of(low, high) : List.of(high, low),
                        low,
                        Text.of("Δ = ").then(amounts.imposed(rise, Dimension.LENGTH)));
            }
        }
    }

    private void endForces(End end) {
        EndForceArrows arrows = EndForceArrows.clearOfLoads(canvas, span, end, Geometry.DOWN, pinned(end) ? 14 : 11);
        for (Axis axis : Axis.values()) {
            double force = effect.force(end.slot(axis));
            if (withValues && force != 0) {
                arrows.draw(axis, force, amounts.magnitude(force, axis.force()));
            } else if (!withValues && carries(end, axis)) {
                // A beam is worked in global axes, where positive is up whichever way the member was typed.
                double positive = axis == Axis.Y && problem.structure().type() == StructureType.BEAM
                        ? span.across().y()
                        : 1;
                arrows.draw(
                        axis,
                        positive,
                        Text.symbol(List.of("N", "V", "M").get(axis.index()))
                                .sub(Amounts.shortName(member.node(end).name())));
            }
        }
    }

    private boolean carries(End end, Axis axis) {
        return switch (axis) {
            case X -> problem.structure().type() != StructureType.BEAM;
            case Y -> problem.structure().type() != StructureType.TRUSS;
            case RZ -> !pinned(end);
        };
    }

    private String description() {
        MemberLoad load = effect.load();
        String setting = "Member " + member.name() + " with its ends held, under "
                + (load == null ? "the settlement of its supports" : Descriptions.load(load, amounts)) + ".";
        if (!withValues) {
            return setting + " The end forces are drawn in their positive directions.";
        }
        return setting
                + Descriptions.sentence("Fixed-end forces as drawn", List.of(End.values()), end -> {
                    Vector2 force = new Vector2(effect.force(end.slot(Axis.X)), effect.force(end.slot(Axis.Y)))
                            .fromAxes(span.along());
                    return "at " + member.node(end).name() + ", "
                            + Descriptions.action(force, effect.force(end.slot(Axis.RZ)), amounts);
                });
    }
}
