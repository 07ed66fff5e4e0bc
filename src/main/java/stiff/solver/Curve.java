package stiff.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import stiff.numbers.RoundOff;

/** An exact piecewise polynomial along a member, from x = 0 to its length. It may jump between pieces. */
public final class Curve {
    private static final double ROUND_OFF = 1e-10;
    private static final double CANCELLED = 1e-13;

    private final List<Piece> pieces;
    private final double gross;
    private final double noise;

    /** One smooth stretch; its polynomial is in the distance from {@code start}. */
    public record Piece(double start, double end, PolynomialFunction polynomial) {
        double at(double x) {
            return polynomial.value(x - start);
        }
    }

    public record Point(double at, double value) {}

    /** Values below {@code floor}, or below round-off in the pieces' own terms, count as zero. */
    Curve(List<Piece> pieces, double floor) {
        this.pieces = List.copyOf(pieces);
        double largest = 0;
        for (Piece piece : pieces) {
            double power = 1;
            for (double coefficient : piece.polynomial().getCoefficients()) {
                largest = Math.max(largest, Math.abs(coefficient) * power);
                power *= piece.end() - piece.start();
            }
        }
        gross = largest;
        noise = Math.max(floor, ROUND_OFF * gross);
    }

    public List<Piece> pieces() {
        return pieces;
    }

    public double length() {
        return pieces.get(pieces.size() - 1).end();
    }

    /** The value on one of the pieces, which tells the two sides of a jump apart. */
    public double value(Piece piece, double x) {
        return RoundOff.below(piece.at(x), noise);
    }

    /** The value at x; at a jump, the value just after it. */
    public double value(double x) {
        return value(pieceAt(x), x);
    }

    /** The first piece that ends beyond x, or else the last. */
    private Piece pieceAt(double x) {
        int low = 0;
        int high = pieces.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (x < pieces.get(middle).end()) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return pieces.get(low);
    }

    /** Both ends of every piece and every turning point, in order. Between two neighbours the curve is monotonic. */
    public List<Point> keyPoints() {
        List<Point> points = new ArrayList<>();
        for (Piece piece : pieces) {
            points.add(new Point(piece.start(), value(piece, piece.start())));
            if (piece.polynomial().degree() > 1) {
                Piece slope =
                        new Piece(piece.start(), piece.end(), piece.polynomial().polynomialDerivative());
                new Curve(List.of(slope), noise / length())
                        .signChanges()
                        .forEach(x -> points.add(new Point(x, value(piece, x))));
            }
            points.add(new Point(piece.end(), value(piece, piece.end())));
        }
        return points;
    }

    /** Where the curve passes from one sign to the other, smoothly or in a jump. */
    public List<Double> signChanges() {
        List<Double> changes = new ArrayList<>();
        List<Point> points = keyPoints();
        int last = -1;
        for (int i = 0; i < points.size(); i++) {
            if (points.get(i).value() == 0) {
                continue;
            }
            if (last >= 0 && (points.get(i).value() > 0) != (points.get(last).value() > 0)) {
                Point next = points.get(last + 1);
                changes.add(
                        next.value() == 0 ? next.at() : root(points.get(last).at(), next.at()));
            }
            last = i;
        }
        return changes;
    }

    private double root(double low, double high) {
        if (low == high) {
            return low;
        }

        return new BrentSolver(1e-15, 1e-15 * length(), 0).solve(1000, pieceAt(low)::at, low, high);
    }

    /** The highest value, at the first place where it is reached. */
    public Point max() {
        return extreme(1);
    }

    public Point min() {
        return extreme(-1);
    }

    private Point extreme(int sign) {
        List<Point> points = keyPoints();
        Point best = points.get(0);
        for (Point point : points) {
            best = sign * (point.value() - best.value()) > noise ? point : best;
        }
        return best;
    }

    public boolean isZero() {
        return keyPoints().stream().allMatch(point -> point.value() == 0);
    }

    /** The curve {@code factor} f(x) + {@code offset} + {@code slope} x. */
    Curve transformed(double factor, double offset, double slope) {
        List<Piece> changed = new ArrayList<>();
        // Round-off that is too small to show must not grow into a curve of its own.
        double scale = gross <= noise ? 0 : factor;
        for (Piece piece : pieces) {
            double[] coefficients = Arrays.copyOf(
                    piece.polynomial().getCoefficients(),
                    Math.max(2, piece.polynomial().degree() + 1));
            for (int i = 0; i < coefficients.length; i++) {
                coefficients[i] *= scale;
            }
            coefficients[0] = sum(coefficients[0], offset + slope * piece.start());
            coefficients[1] = sum(coefficients[1], slope);
            changed.add(new Piece(piece.start(), piece.end(), new PolynomialFunction(coefficients)));
        }
        return new Curve(changed, 0);
    }

    private static double sum(double a, double b) {
        return RoundOff.below(a + b, CANCELLED * Math.abs(a));
    }

    /** The integral from 0, plus a jump at the start of each piece. */
    Curve integral(double[] jumps, double floor) {
        List<Piece> integrated = new ArrayList<>();
        double carried = 0;
        for (Piece piece : pieces) {
            double[] coefficients = piece.polynomial().getCoefficients();
            double[] raised = new double[coefficients.length + 1];
            raised[0] = carried + jumps[integrated.size()];
            for (int i = 0; i < coefficients.length; i++) {
                raised[i + 1] = coefficients[i] / (i + 1);
            }
            Piece next = new Piece(piece.start(), piece.end(), new PolynomialFunction(raised));
            integrated.add(next);
            carried = next.at(next.end());
        }
        return new Curve(integrated, floor);
    }

    Curve integral() {
        return integral(new double[pieces.size()], 0);
    }

    /** The value at the far end, round-off and all. */
    double endValue() {
        return pieces.get(pieces.size() - 1).at(length());
    }
}
