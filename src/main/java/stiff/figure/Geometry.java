package stiff.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import stiff.model.Axis;
import stiff.model.Vector2;

/** Small constructions with vectors. Angles are degrees, counter-clockwise. */
final class Geometry {
    static final Vector2 DOWN = new Vector2(0, -1);
    static final Vector2 LEFT = new Vector2(-1, 0);

    private static final Vector2[] WHOLE_DEGREES = new Vector2[360];
    private static final int ARC_STEP = 12;

    static {
        for (int degrees = 0; degrees < WHOLE_DEGREES.length; degrees++) {
            WHOLE_DEGREES[degrees] = Vector2.atDegrees(degrees);
        }
    }

    private Geometry() {}

    static Vector2 turned(Vector2 vector, int degrees) {
        return vector.fromAxes(WHOLE_DEGREES[Math.floorMod(degrees, 360)]);
    }

    static Vector2 between(Vector2 a, Vector2 b, double share) {
        return a.plus(b.minus(a).times(share));
    }

    static Vector2 step(Vector2 from, Vector2 direction, double distance) {
        return from.plus(direction.times(distance));
    }

    /** The x or the y axis of a pair that has this x axis. */
    static Vector2 along(Axis axis, Vector2 xAxis) {
        return axis == Axis.X ? xAxis : xAxis.normal();
    }

    /** Whichever of a direction and its opposite is nearer to another. */
    static Vector2 facing(Vector2 direction, Vector2 towards) {
        return direction.dot(towards) < 0 ? direction.times(-1) : direction;
    }

    /** The normal on a line's upper side, or its left side if it is upright. */
    static Vector2 upperSide(Vector2 direction) {
        return facing(direction.normal(), new Vector2(-1e-6, 1));
    }

    /** An arc that lies evenly about the direction {@code middle}; clockwise if the sweep is negative. */
    static List<Vector2> arc(Vector2 centre, double radius, Vector2 middle, int sweep) {
        int steps = Math.max(4, Math.abs(sweep) / ARC_STEP);
        List<Vector2> points = new ArrayList<>();
        for (int i = 0; i <= steps; i++) {
            points.add(step(centre, turned(middle, sweep * i / steps - sweep / 2), radius));
        }
        return points;
    }

    /** The first of the options that costs least. */
    static <T> T cheapest(List<T> options, ToDoubleFunction<T> cost) {
        T best = options.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (T option : options) {
            double price = cost.applyAsDouble(option);
            if (price < least - 1e-6) {
                best = option;
                least = price;
            }
            if (least == 0) {
                break;
            }
        }
        return best;
    }
}
