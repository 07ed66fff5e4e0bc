package stiff.figure;

import static stiff.figure.Geometry.step;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import stiff.model.StructureType;
import stiff.model.Vector2;
import stiff.solver.Curve.Point;

/** A + or a − in the middle of each area of a diagram that is deep enough to hold one. */
final class DiagramSigns {
    private static final double HALF_DEPTH = 7;

    /** {@code edges} are the area's two ends on the curve; {@code size} has its sign. */
    private record Area(double size, Vector2 centre, Vector2 along, List<Vector2> edges) {}

    private final View view;
    private final double scale;
    private final List<Area> areas = new ArrayList<>();

    DiagramSigns(View view, double scale) {
        this.view = view;
        this.scale = scale;
    }

    /** {@code lobe} is a stretch of one sign. */
    void offer(Plot plot, List<Point> lobe) {
        double size = 0;
        double aboutStart = 0;
        double aboutMember = 0;
        for (int i = 1; i < lobe.size(); i++) {
            Point a = lobe.get(i - 1);
            Point b = lobe.get(i);
            double width = b.at() - a.at();
            double strip = width * (a.value() + b.value()) / 2;
            size += strip;
            aboutStart += strip * a.at() + width * width * (a.value() + 2 * b.value()) / 6;
            aboutMember += width * (a.value() * a.value() + a.value() * b.value() + b.value() * b.value()) / 6;
        }
        if (size != 0 && Math.abs(aboutMember / size) * scale >= HALF_DEPTH) {
            List<Vector2> edges = Stream.of(lobe.get(0), lobe.get(lobe.size() - 1))
                    .filter(point -> point.value() != 0)
                    .map(point -> plot.tip(point, scale))
                    .toList();
            areas.add(new Area(
                    size,
                    plot.tip(new Point(aboutStart / size, aboutMember / size), scale),
                    plot.span().along(),
                    edges));
        }
    }

    /** Call this last: signs take whatever room is left. */
    void write(Canvas canvas) {
        for (int i = 0; i < areas.size(); i++) {
            if (!hasLargerNeighbour(i)) {
                Area area = areas.get(i);
                List<Spot> spots = new ArrayList<>();
                for (double shift : new double[] {0, -10, 10}) {
                    spots.add(Spot.on(step(area.centre, area.along, shift)));
                }
                canvas.label(Label.of(Text.of(area.size > 0 ? "+" : "−"), Ink.STRUCTURE, spots)
                        .ifRoom());
            }
        }
    }

    /** A beam's area that runs on over a node needs only one sign. */
    private boolean hasLargerNeighbour(int index) {
        Area area = areas.get(index);
        for (int i = 0; i < areas.size() && view.structure().type() == StructureType.BEAM; i++) {
            Area other = areas.get(i);
            double ratio = other.size / area.size;
            if (i != index && ratio > (i < index ? 0.99 : 1 / 0.99) && adjoin(area, other)) {
                return true;
            }
        }
        return false;
    }

    private static boolean adjoin(Area one, Area other) {
        return one.edges.stream().anyMatch(a -> other.edges.stream().anyMatch(b -> Math.abs(a.x() - b.x()) < 0.01));
    }
}
