package stiff.figure;

import java.util.List;
import stiff.model.Axis;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.Vector2;

/** A sloping member's own axes, and the global ones. */
final class AxesSketches {
    private static final double UNIT = 130;

    private AxesSketches() {}

    static Drawing endCoordinates(Member member, boolean local) {
        Canvas canvas = new Canvas();
        Span span = Span.alone(member, member.direction(), 160);
        Vector2 x = local ? span.along() : Vector2.RIGHT;
        String prime = local ? "′" : "";
        canvas.line(span.from(), span.to(), Pens.MEMBER);
        for (End end : End.values()) {
            Vector2 at = span.end(end);
            Span axes = end == End.FROM ? new Span(member, at, at.plus(x)) : new Span(member, at.minus(x), at);
            Vector2 side = x.normal().times(end == End.FROM ? -1 : 1);
            canvas.circle(at, 3.4, Pens.solid(Ink.STRUCTURE));
            for (Axis axis : Axis.values()) {
                new EndForceArrows(canvas, axes, end, side, 2).draw(axis, 1, Text.of((end.slot(axis) + 1) + prime));
            }
            Sketching.name(
                    canvas,
                    Geometry.step(at, span.beyond(end), -20),
                    span.across().times(-1),
                    Text.symbol(end == End.FROM ? "i" : "j"));
        }
        Vector2 origin = Geometry.step(span.middle(), span.across(), 46);
        for (Axis axis : List.of(Axis.X, Axis.Y)) {
            Vector2 direction = Geometry.along(axis, x);
            Vector2 tip = Geometry.step(origin, direction, 32);
            Arrow.light(Ink.MUTED).draw(canvas, origin, tip);
            canvas.label(Text.symbol(axis.word()).plain(prime), Ink.MUTED, Spot.round(tip, direction, 3));
        }
        return canvas.finish("A member from end i to end j. At i and then at j its coordinates are "
                + (local ? "along it, across it" : "to the right, upwards") + " and counter-clockwise, numbered 1"
                + prime + " to 6" + prime + ".");
    }

    static Drawing components(Member member, Axis axis) {
        Canvas canvas = new Canvas();
        Vector2 along = member.direction();
        Vector2 whole = (axis == Axis.X ? Vector2.RIGHT : Vector2.UP).times(UNIT);
        Vector2 foot = along.times(whole.dot(along));
        Vector2 far = along.times(1.35 * UNIT);
        canvas.line(Vector2.ZERO, far, Pens.line(Ink.FAINT, 6));
        canvas.label(Text.symbol("x").plain("′"), Ink.MUTED, Spot.round(far, along, 6));
        if (axis == Axis.Y) {
            canvas.line(Vector2.ZERO, Vector2.RIGHT.times(70), Sketching.BEFORE);
        }
        canvas.path(Sketching.angle(Vector2.ZERO, 36, Vector2.RIGHT, along), Pens.HAIRLINE);
        Vector2 bisector = along.plus(Vector2.RIGHT).unit();
        canvas.label(Text.symbol("θ"), Ink.MUTED, List.of(Spot.off(bisector.times(38), bisector)));

        Vector2 across = Geometry.facing(along.normal(), whole);
        Text alongIt = Text.symbol("λ").sub(axis.word());
        Text acrossIt = Text.of(axis == Axis.X ? "−" : "").italic("λ").sub(axis == Axis.X ? "y" : "x");
        side(canvas, Ink.LOAD, Vector2.ZERO, whole, axis == Axis.X ? Geometry.DOWN : Geometry.LEFT, Text.of("1"));
        side(canvas, Ink.FREE, Vector2.ZERO, foot, along.normal(), alongIt);
        side(canvas, Ink.FREE, foot, whole, along, acrossIt);
        canvas.path(
                List.of(
                        Geometry.step(foot, along, -9),
                        Geometry.step(foot, across.minus(along), 9),
                        Geometry.step(foot, across, 9)),
                Pens.HAIRLINE);
        return canvas.finish("A movement of 1 along " + axis.word() + " has components " + alongIt.spoken()
                + " along the member and " + acrossIt.spoken() + " across it.");
    }

    private static void side(Canvas canvas, Ink ink, Vector2 tail, Vector2 tip, Vector2 outside, Text text) {
        Arrow.bold(ink).draw(canvas, tail, tip);
        canvas.label(text, ink, Spot.alongside(tail, tip, outside, 6));
    }
}
