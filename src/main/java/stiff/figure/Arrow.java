package stiff.figure;

import static stiff.figure.Geometry.step;

import java.util.ArrayList;
import java.util.List;
import stiff.figure.Shape.Pen;
import stiff.model.Vector2;

/**
 * A style of arrow, straight or curved.
 *
 * @param head the head's length
 */
record Arrow(Ink ink, double width, double head, boolean hollow, boolean dashed) {
    static final Arrow LOAD = bold(Ink.LOAD);
    static final Arrow REACTION = bold(Ink.REACTION);
    /** A movement that is imposed, as against a force. */
    static final Arrow IMPOSED = new Arrow(Ink.LOAD, 1.2, 8, true, false);

    static Arrow bold(Ink ink) {
        return new Arrow(ink, 1.8, 9, false, false);
    }

    static Arrow light(Ink ink) {
        return new Arrow(ink, 1, 6, false, false);
    }

    void draw(Canvas canvas, Vector2 tail, Vector2 tip) {
        draw(canvas, List.of(tail, tip));
    }

    /** Draws along a path that is longer than the head, with the head at its last point. */
    void draw(Canvas canvas, List<Vector2> path) {
        Vector2 tip = path.get(path.size() - 1);
        int last = path.size() - 2;
        while (last > 0 && path.get(last).minus(tip).length() < head) {
            last--;
        }
        Vector2 back = path.get(last).minus(tip).unit();
        Vector2 neck = step(tip, back, head);
        List<Vector2> shaft = new ArrayList<>(path.subList(0, last + 1));
        shaft.add(neck);
        canvas.path(shaft, new Pen(ink, width, dashed, null));
        Vector2 barb = back.normal().times(head * 0.36);
        canvas.polygon(
                List.of(tip, neck.plus(barb), neck.minus(barb)),
                hollow ? Pens.outline(ink, Ink.PAPER) : Pens.solid(ink));
    }

    /** Draws a straight arrow and labels it at the end further from {@code subject}. */
    void drawLabelled(Canvas canvas, List<Vector2> path, Vector2 subject, Text text) {
        draw(canvas, path);
        Vector2 a = path.get(0);
        Vector2 b = path.get(1);
        boolean tailIsFar = a.minus(subject).length() > b.minus(subject).length();
        canvas.label(text, ink, tailIsFar ? spotsBeyond(b, a) : spotsBeyond(a, b));
    }

    /** Level arrows carry their labels above or below, which keeps a drawing narrow. */
    static List<Spot> spotsBeyond(Vector2 near, Vector2 far) {
        Vector2 outwards = far.minus(near).unit();
        Vector2 side = Geometry.upperSide(outwards);
        List<Spot> spots = new ArrayList<>();
        if (Math.abs(outwards.x()) > 0.9) {
            for (double back : new double[] {8, 0}) {
                spots.add(new Spot(step(far, outwards, -back), side, 5, false));
                spots.add(new Spot(step(far, outwards, -back), side.times(-1), 5, false));
            }
        }
        spots.addAll(Spot.round(far, outwards, 3).subList(0, 5));
        spots.add(new Spot(Geometry.between(near, far, 0.6), side, 5, false));
        spots.add(new Spot(Geometry.between(near, far, 0.6), side.times(-1), 5, false));
        return spots;
    }

    /** Draws a curved arrow and labels it on the outside of the bend. */
    void drawCurved(Canvas canvas, List<Vector2> arc, Vector2 centre, Text text) {
        draw(canvas, arc);
        canvas.label(text, ink, spotsOutside(arc, centre));
    }

    static List<Spot> spotsOutside(List<Vector2> arc, Vector2 centre) {
        List<Spot> spots = new ArrayList<>();
        for (double share : new double[] {0.5, 0.68, 0.32, 0.85, 0.15, 1, 0}) {
            Vector2 point = arc.get((int) Math.round(share * (arc.size() - 1)));
            spots.add(Spot.off(point, point.minus(centre).unit()));
        }
        for (Spot spot : List.copyOf(spots.subList(0, 3))) {
            spots.addAll(Spot.round(spot.point(), spot.direction(), 4).subList(1, 3));
        }
        return spots;
    }
}
