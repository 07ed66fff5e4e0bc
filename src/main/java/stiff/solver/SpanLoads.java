package stiff.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import stiff.model.Axis;
import stiff.model.Member;
import stiff.model.MemberLoad;
import stiff.model.Vector2;

/** A member's loads in its own axes, sorted into pieces that end wherever any load starts, stops or acts. */
final class SpanLoads {
    private final double[] breaks;

    /** By axis, the point forces or couples at each break. */
    private final double[][] concentrated;

    /** Along x and along y, each piece's intensity at its start, and its gradient. */
    private final double[][] intensities;

    private final double[][] gradients;

    SpanLoads(Member member, List<MemberLoad> loads) {
        breaks = breaks(member, loads);
        concentrated = new double[3][breaks.length];
        intensities = new double[2][breaks.length];
        gradients = new double[2][breaks.length];
        for (MemberLoad load : loads) {
            if (load instanceof MemberLoad.Point point) {
                Vector2 force = point.direction().localTo(member).times(point.force());
                concentrated[Axis.X.index()][breakAt(point.at())] += force.x();
                concentrated[Axis.Y.index()][breakAt(point.at())] += force.y();
            } else if (load instanceof MemberLoad.Couple couple) {
                concentrated[Axis.RZ.index()][breakAt(couple.at())] += couple.moment();
            } else if (load instanceof MemberLoad.Distributed spread) {
                Vector2 share = spread.direction().localTo(member).times(spread.projection());
                add(spread, Axis.X, share.x());
                add(spread, Axis.Y, share.y());
            }
        }
    }

    private static double[] breaks(Member member, List<MemberLoad> loads) {
        Set<Double> places = new TreeSet<>(List.of(0.0, member.length()));
        // Adding zero turns -0 into 0.
        for (MemberLoad load : loads) {
            if (load instanceof MemberLoad.Point point) {
                places.add(point.at() + 0.0);
            } else if (load instanceof MemberLoad.Couple couple) {
                places.add(couple.at() + 0.0);
            } else if (load instanceof MemberLoad.Distributed spread) {
                places.add(spread.start() + 0.0);
                places.add(spread.end() + 0.0);
            }
        }
        double[] breaks = new double[places.size()];
        int next = 0;
        for (double place : places) {
            breaks[next++] = place;
        }
        return breaks;
    }

    private int breakAt(double x) {
        return Arrays.binarySearch(breaks, x + 0.0);
    }

    private void add(MemberLoad.Distributed spread, Axis axis, double share) {
        double gradient = (spread.w2() - spread.w1()) / (spread.end() - spread.start());
        for (int i = breakAt(spread.start()); breaks[i] < spread.end(); i++) {
            intensities[axis.index()][i] += share * (spread.w1() + gradient * (breaks[i] - spread.start()));
            gradients[axis.index()][i] += share * gradient;
        }
    }

    /** The distributed load along x or y, times a sign. */
    Curve intensity(Axis axis, int sign) {
        List<Curve.Piece> pieces = new ArrayList<>();
        for (int i = 0; i + 1 < breaks.length; i++) {
            double[] line = {sign * intensities[axis.index()][i] + 0.0, sign * gradients[axis.index()][i] + 0.0};
            pieces.add(new Curve.Piece(breaks[i], breaks[i + 1], new PolynomialFunction(line)));
        }
        return new Curve(pieces, 0);
    }

    /** What acts at the start of each piece, times a sign; the first piece has the end force too. */
    double[] jumps(Axis axis, double endForce, int sign) {
        double[] jumps = new double[breaks.length - 1];
        for (int i = 0; i < jumps.length; i++) {
            jumps[i] = sign * (concentrated[axis.index()][i] + (i == 0 ? endForce : 0));
        }
        return jumps;
    }
}
