package stiff.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import stiff.model.Vector2;
import stiff.solver.MemberResult;

/** Marks for a sketch of one member or a few, which has no {@link View}. */
final class Sketching {

    static final Shape.Pen BEFORE = Pens.dashed(Ink.MUTED, 1);

    private Sketching() {}

    /** A level dimension line with its symbol. */
    static void dimension(Canvas canvas, double left, double right, double y, Text symbol) {
        canvas.line(new Vector2(left, y), new Vector2(right, y), Pens.HAIRLINE);
        for (double x : new double[] {left, right}) {
            canvas.line(new Vector2(x, y - 4), new Vector2(x, y + 4), Pens.HAIRLINE);
        }
        canvas.label(symbol, Ink.MUTED, List.of(Spot.beside(new Vector2((left + right) / 2, y), Vector2.UP)));
    }

    /** A wall that faces {@code out}, or a pin. */
    static void hold(Canvas canvas, Vector2 at, Vector2 out, boolean pinned) {
        SupportSymbol symbol = new SupportSymbol(canvas, at, pinned ? Geometry.DOWN : out, 0.7, Ink.MUTED);
        if (pinned) {
            symbol.pin();
            hinge(canvas, at);
        } else {
            symbol.fixed();
        }
    }

    static void hinge(Canvas canvas, Vector2 at) {
        canvas.circle(at, 3.4, Pens.outline(Ink.STRUCTURE, Ink.PAPER));
    }

    /** Names a point, on this side of it if there is room. */
    static void name(Canvas canvas, Vector2 at, Vector2 side, Text name) {
        canvas.label(name, Ink.STRUCTURE, Spot.round(at, side.unit(), 8));
    }

    /** The member's line after it has moved, with each unit of movement drawn so many pixels long. */
    static List<Vector2> bent(Span span, MemberResult result, double pixelsPerUnit) {
        boolean straight = result.deflection().pieces().stream()
                .allMatch(piece -> piece.polynomial().degree() < 2);
        int chords = straight ? 1 : span.chords();
        List<Vector2> points = new ArrayList<>();
        for (int i = 0; i <= chords; i++) {
            double x = span.member().length() * i / chords;
            points.add(Geometry.step(span.at(x), result.movementAt(x), pixelsPerUnit));
        }
        return points;
    }

    /** An arc about a point, from one unit vector round to another the short way. */
    static List<Vector2> angle(Vector2 centre, double radius, Vector2 from, Vector2 to) {
        return IntStream.rangeClosed(0, 8)
                .mapToObj(i -> Geometry.step(
                        centre, Geometry.between(from, to, i / 8.0).unit(), radius))
                .toList();
    }
}
