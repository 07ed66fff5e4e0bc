package stiff.model;

import stiff.numbers.RoundOff;

/** Changes of axes that leave no round-off where a component vanishes. A turn by right angles is exact already. */
public final class Turning {
    private static final double ROUND_OFF = 1e-12;

    private Turning() {}

    public static Vector2 fromAxes(Vector2 components, Vector2 xAxis) {
        return clean(components.fromAxes(xAxis), xAxis);
    }

    public static Vector2 toAxes(Vector2 vector, Vector2 xAxis) {
        return clean(vector.toAxes(xAxis), xAxis);
    }

    private static Vector2 clean(Vector2 turned, Vector2 xAxis) {
        double noise = xAxis.x() * xAxis.y() == 0 ? 0 : ROUND_OFF * turned.length();
        return new Vector2(RoundOff.below(turned.x(), noise), RoundOff.below(turned.y(), noise));
    }
}
