package stiff.figure;

import static stiff.figure.Geometry.step;

import java.util.ArrayList;
import java.util.List;
import stiff.model.StructureType;
import stiff.model.Vector2;
import stiff.solver.Curve;
import stiff.solver.Curve.Piece;
import stiff.solver.Curve.Point;
import stiff.solver.MemberResult;

/**
 * One member's part of a diagram.
 *
 * @param sign -1 where the member's own convention is the opposite of the diagram's
 * @param side the unit vector towards positive values
 * @param keyPoints the ends of every piece and the turning points, in the diagram's signs
 */
record Plot(Span span, Curve curve, double sign, Vector2 side, List<Point> keyPoints) {

    static Plot of(MemberResult result, DiagramKind kind, View view) {
        Span span = view.span(result.member());
        Curve curve = switch (kind) {
            case AXIAL -> result.axial();
            case SHEAR -> result.shear();
            case MOMENT -> result.moment();
        };
        boolean beam = view.structure().type() == StructureType.BEAM;
        // Reversing a member turns over both M and x, so V = dM/dx keeps its sign.
        double sign = beam && kind == DiagramKind.MOMENT && span.along().x() < 0 ? -1 : 1;
        List<Point> keyPoints = curve.keyPoints().stream()
                .map(point -> new Point(point.at(), sign * point.value() + 0.0))
                .toList();
        return new Plot(span, curve, sign, beam ? Vector2.UP : span.across(), keyPoints);
    }

    Point at(Piece piece, double x) {
        return new Point(x, sign * curve.value(piece, x) + 0.0);
    }

    /** Enough points to draw through, with the key points and the zeros among them. */
    List<Point> samples() {
        List<Point> samples = new ArrayList<>();
        int index = 0;
        for (int i = 0; i < keyPoints.size(); i++) {
            Point b = keyPoints.get(i);
            Point a = keyPoints.get(Math.max(0, i - 1));
            while (curve.pieces().get(index).end() < b.at()) {
                index++;
            }
            Piece piece = curve.pieces().get(index);
            int chords = piece.polynomial().degree() < 2
                    ? 1
                    : (int) Math.ceil((b.at() - a.at()) / curve.length() * span.chords());
            for (int k = 1; k < chords; k++) {
                double x = a.at() + (b.at() - a.at()) * k / chords;
                append(samples, at(piece, x));
            }
            append(samples, b);
        }
        return samples;
    }

    private static void append(List<Point> samples, Point next) {
        Point last = samples.isEmpty() ? next : samples.get(samples.size() - 1);
        if (Math.signum(last.value()) * Math.signum(next.value()) < 0) {
            samples.add(
                    new Point(last.at() + (next.at() - last.at()) * last.value() / (last.value() - next.value()), 0));
        }
        samples.add(next);
    }

    /** {@code scale} is in pixels to a unit of the force. */
    Vector2 tip(Point point, double scale) {
        return step(span.at(point.at()), side, point.value() * scale);
    }

    /** From the member towards the curve. */
    Vector2 outwards(double value) {
        return value < 0 ? side.times(-1) : side;
    }
}
