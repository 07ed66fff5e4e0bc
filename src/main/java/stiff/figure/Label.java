package stiff.figure;

import java.util.ArrayList;
import java.util.List;
import stiff.figure.Shape.Caption;
import stiff.figure.Shape.Circle;
import stiff.figure.Shape.Pen;
import stiff.figure.Shape.Polyline;
import stiff.model.Vector2;

/**
 * Text that is still to be placed.
 *
 * @param spots best first
 * @param target where a leader line points, and from which direction, if none of the spots will do
 */
record Label(List<Text> lines, Ink ink, Outline outline, List<Spot> spots, Spot target, Manner manner) {
    enum Manner {
        /** Kept off every line, by a leader if need be. */
        CLEAR,
        /** Left out if none of its spots is clear. */
        OPTIONAL,
        /** Sits on the line that it belongs to, and hides that part of it. */
        ASTRIDE
    }

    enum Outline {
        NONE,
        ROUND,
        SQUARE
    }

    private static final double OUTLINED = 18;

    static Label of(Text text, Ink ink, List<Spot> spots) {
        return of(List.of(text), ink, spots);
    }

    static Label of(List<Text> lines, Ink ink, List<Spot> spots) {
        return new Label(lines, ink, Outline.NONE, spots, spots.get(0), Manner.CLEAR);
    }

    Label outlined(Outline shape) {
        return new Label(lines, ink, shape, spots, target, manner);
    }

    Label at(List<Spot> places) {
        return new Label(lines, ink, outline, places, places.get(0), manner);
    }

    Label pointingAt(Spot spot) {
        return new Label(lines, ink, outline, spots, spot, manner);
    }

    /** On the line from a to b, where a place beside it could be taken for a neighbour's. */
    Label astride(Vector2 a, Vector2 b) {
        List<Spot> places = new ArrayList<>();
        for (double share : new double[] {0.5, 0.3, 0.7, 0.4, 0.6, 0.22, 0.78}) {
            places.add(Spot.on(Geometry.between(a, b, share)));
        }
        return new Label(lines, ink, outline, places, places.get(0), Manner.ASTRIDE);
    }

    Label ifRoom() {
        return new Label(lines, ink, outline, spots, target, Manner.OPTIONAL);
    }

    Label over(Text line) {
        List<Text> longer = new ArrayList<>(lines);
        longer.add(line);
        return new Label(longer, ink, outline, spots, target, manner);
    }

    Vector2 anchor() {
        return target.point();
    }

    double width() {
        double widest = 0;
        for (Text line : lines) {
            widest = Math.max(widest, line.width());
        }
        return outline == Outline.NONE ? widest : Math.max(OUTLINED, widest + 7);
    }

    double height() {
        return outline == Outline.NONE ? textHeight() : OUTLINED;
    }

    private double textHeight() {
        double height = lines.size() - 1;
        for (Text line : lines) {
            height += line.ascent() + line.descent();
        }
        return height;
    }

    /** The marks that show this label in a box; {@code masked} blanks out whatever lies beneath. */
    List<Shape> shapes(Box box, boolean masked) {
        List<Shape> shapes = new ArrayList<>();
        Pen edge = new Pen(ink, 0.9, false, Ink.PAPER);
        if (outline == Outline.SQUARE) {
            shapes.add(new Polyline(box.corners(), true, edge));
        } else if (outline == Outline.ROUND) {
            shapes.add(rounded(box, edge));
        } else if (masked) {
            shapes.add(new Polyline(
                    box.grown(0.5, manner == Manner.ASTRIDE ? 0.5 : -1.5).corners(), true, Pens.shade(Ink.PAPER)));
        }
        double y = box.centre().y() + textHeight() / 2;
        for (Text line : lines) {
            shapes.add(new Caption(new Vector2(box.centre().x(), y - line.ascent()), line.runs(), Text.SIZE, ink));
            y -= line.ascent() + line.descent() + 1;
        }
        return shapes;
    }

    private static Shape rounded(Box box, Pen pen) {
        double radius = box.height() / 2;
        double straight = box.width() / 2 - radius;
        if (straight < 0.1) {
            return new Circle(box.centre(), radius, pen);
        }
        List<Vector2> points = new ArrayList<>();
        for (Vector2 end : List.of(Vector2.RIGHT, Geometry.LEFT)) {
            points.addAll(Geometry.arc(Geometry.step(box.centre(), end, straight), radius, end, 180));
        }
        return new Polyline(points, true, pen);
    }
}
