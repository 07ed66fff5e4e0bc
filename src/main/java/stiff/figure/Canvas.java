package stiff.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stiff.figure.LabelPlacer.Placement;
import stiff.figure.Shape.Caption;
import stiff.figure.Shape.Circle;
import stiff.figure.Shape.Group;
import stiff.figure.Shape.Pen;
import stiff.figure.Shape.Polyline;
import stiff.model.Vector2;

/**
 * A drawing in the making, in pixels with y upwards and its subject centred on x = 0. Labels wait until the lines are
 * down, and the frame is fitted last, so nothing can fall outside it.
 */
final class Canvas {
    /** The width that a drawing aims to stay within. */
    static final double PAGE_WIDTH = 640;

    private static final double MARGIN = 5;
    private static final String UNGROUPED = "";

    private record Mark(Shape shape, String key) {}

    private record Waiting(Label label, String key) {}

    private final List<Shape> shadings = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private final List<Waiting> waiting = new ArrayList<>();
    private final Obstacles obstacles = new Obstacles();
    private final LabelPlacer placer = new LabelPlacer(obstacles);
    private Box bounds = Box.around(Vector2.ZERO, 0, 0);
    private String key = UNGROUPED;

    void line(Vector2 a, Vector2 b, Pen pen) {
        path(List.of(a, b), pen);
    }

    void path(List<Vector2> points, Pen pen) {
        add(new Polyline(points, false, pen));
    }

    void polygon(List<Vector2> points, Pen pen) {
        add(new Polyline(points, true, pen));
    }

    /** A faint line that runs towards something, and stops short of whatever is in its way. */
    void guide(Vector2 from, Vector2 direction, double longest) {
        Obstacles near = obstacles.within(
                Box.of(List.of(from, Geometry.step(from, direction, longest))).grown(5, 5));
        double run = Math.min(8, longest);
        while (run + 4 < longest && near.under(Box.around(Geometry.step(from, direction, run + 4), 5, 5)) == 0) {
            run += 4;
        }
        line(from, Geometry.step(from, direction, run), Pens.line(Ink.FAINT, 0.7));
    }

    /** A tint that lies behind every line. */
    void shade(List<Vector2> points, Ink ink) {
        Polyline area = new Polyline(points, true, Pens.shade(ink));
        bounds = bounds.union(obstacles.add(area));
        shadings.add(area);
    }

    void circle(Vector2 centre, double radius, Pen pen) {
        Circle circle = new Circle(centre, radius, pen);
        bounds = bounds.union(obstacles.add(circle));
        marks.add(new Mark(circle, key));
    }

    private void add(Polyline line) {
        bounds = bounds.union(obstacles.add(line));
        marks.add(new Mark(line, key));
    }

    /** Puts all that {@code painter} draws and labels into the group of that key. */
    void group(String groupKey, Runnable painter) {
        key = groupKey;
        painter.run();
        key = UNGROUPED;
    }

    /** Queues a label. Earlier ones get the better places. */
    void label(Label label) {
        waiting.add(new Waiting(label, key));
    }

    void label(Text text, Ink ink, List<Spot> spots) {
        label(Label.of(text, ink, spots));
    }

    /** Keeps room in the frame. */
    void include(Box box) {
        bounds = bounds.union(box);
    }

    Obstacles obstacles() {
        return obstacles;
    }

    /** Places the waiting labels and returns the bounds of everything so far. */
    Box settle() {
        for (Waiting next : waiting) {
            Placement placement = placer.place(next.label);
            if (placement != null) {
                key = next.key;
                write(next.label, placement);
            }
        }
        key = UNGROUPED;
        waiting.clear();
        return bounds;
    }

    private void write(Label label, Placement placement) {
        Box box = placement.box();
        if (placement.led()) {
            line(box.grown(1.5, 0).nearestTo(label.anchor()), label.anchor(), Pens.line(label.ink(), 0.7));
            circle(label.anchor(), 1.2, Pens.solid(label.ink()));
        }
        label.shapes(box, placement.covers()).forEach(shape -> marks.add(new Mark(shape, key)));
        obstacles.block(box);
        include(box);
    }

    /** Widens the frame to be even about x = 0, so that drawings of one beam line up when centred on a page. */
    void balance() {
        Box box = settle();
        if (Math.max(-box.left(), box.right()) + MARGIN <= PAGE_WIDTH / 2) {
            include(new Box(-box.right(), box.bottom(), -box.left(), box.top()));
        }
    }

    Drawing finish(String description) {
        Box frame = settle().grown(MARGIN, MARGIN);
        Map<String, List<Shape>> groups = new HashMap<>();
        for (Mark mark : marks) {
            if (!mark.key.equals(UNGROUPED)) {
                groups.computeIfAbsent(mark.key, unused -> new ArrayList<>()).add(onPage(mark.shape, frame));
            }
        }
        List<Shape> shapes = new ArrayList<>(shadings.size() + marks.size());
        shadings.forEach(area -> shapes.add(onPage(area, frame)));
        for (Mark mark : marks) {
            List<Shape> members = groups.remove(mark.key);
            if (members != null) {
                shapes.add(new Group(mark.key, members));
            } else if (mark.key.equals(UNGROUPED)) {
                shapes.add(onPage(mark.shape, frame));
            }
        }
        return new Drawing(Math.ceil(frame.width()), Math.ceil(frame.height()), description, shapes);
    }

    private static Shape onPage(Shape shape, Box frame) {
        if (shape instanceof Polyline line) {
            List<Vector2> points = new ArrayList<>(line.points().size());
            for (Vector2 point : line.points()) {
                points.add(onPage(point, frame));
            }
            return new Polyline(points, line.closed(), line.pen());
        }
        if (shape instanceof Circle circle) {
            return new Circle(onPage(circle.centre(), frame), circle.radius(), circle.pen());
        }
        Caption caption = (Caption) shape;
        return new Caption(onPage(caption.baseline(), frame), caption.runs(), caption.size(), caption.ink());
    }

    private static Vector2 onPage(Vector2 point, Box frame) {
        return new Vector2(point.x() - frame.left(), frame.top() - point.y());
    }
}
