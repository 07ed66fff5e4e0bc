package stiff.worksheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import stiff.numbers.RoundOff;
import stiff.solver.Curve;

/**
 * A member's curve as its diagram is read. That is from the member's start, except in a beam, which is always read from
 * the left.
 *
 * @param sign -1 if the values change sign when the curve is read backwards
 */
record CurveView(Curve curve, boolean backwards, int sign) {
    private static final double ROUND_OFF = 1e-9;

    /** One smooth stretch, with the coefficients of the powers of x. */
    record Stretch(double start, double end, List<Double> coefficients) {}

    List<Curve.Point> keyPoints() {
        List<Curve.Point> points = new ArrayList<>();
        curve.keyPoints().forEach(point -> points.add(new Curve.Point(position(point.at()), sign * point.value())));
        return ordered(points);
    }

    /** The turning points between the ends. A level stretch counts once. */
    List<Curve.Point> peaks() {
        List<Curve.Point> points = new ArrayList<>();
        double noise = noise();
        for (Curve.Point point : keyPoints()) {
            if (points.isEmpty()
                    || Math.abs(point.value() - points.get(points.size() - 1).value()) > noise) {
                points.add(point);
            }
        }
        return IntStream.range(1, points.size() - 1)
                .filter(i -> (points.get(i).value() > points.get(i - 1).value())
                        == (points.get(i).value() > points.get(i + 1).value()))
                .mapToObj(points::get)
                .toList();
    }

    List<Double> signChanges() {
        return ordered(curve.signChanges().stream().map(this::position).toList());
    }

    List<Stretch> stretches() {
        double noise = noise();
        return ordered(
                curve.pieces().stream().map(piece -> stretch(piece, noise)).toList());
    }

    private Stretch stretch(Curve.Piece piece, double noise) {
        double[] shifted = PolynomialsUtils.shift(
                piece.polynomial().getCoefficients(), (backwards ? curve.length() : 0) - piece.start());
        List<Double> coefficients = IntStream.range(0, shifted.length)
                .mapToObj(power -> noise == 0
                        ? 0.0
                        : RoundOff.below(
                                sign * shifted[power] * (backwards && power % 2 == 1 ? -1 : 1),
                                noise / Math.pow(curve.length(), power)))
                .toList();
        double a = position(piece.start());
        double b = position(piece.end());
        return new Stretch(Math.min(a, b), Math.max(a, b), coefficients);
    }

    private double noise() {
        return ROUND_OFF
                * Math.max(Math.abs(curve.max().value()), Math.abs(curve.min().value()));
    }

    private double position(double at) {
        return backwards ? RoundOff.ofSum(curve.length() - at, curve.length()) : at;
    }

    private <T> List<T> ordered(List<T> items) {
        List<T> ordered = new ArrayList<>(items);
        if (backwards) {
            Collections.reverse(ordered);
        }
        return ordered;
    }
}
