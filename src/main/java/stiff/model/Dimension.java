package stiff.model;

import org.jspecify.annotations.Nullable;

/** Exponents of force, length and temperature. {@code angle} only marks a rotation, so that it prints as rad. */
public record Dimension(int force, int length, int temperature, boolean angle) {
    public static final Dimension NONE = of(0, 0);
    public static final Dimension ROTATION = new Dimension(0, 0, 0, true);
    public static final Dimension FORCE = of(1, 0);
    public static final Dimension LENGTH = of(0, 1);
    public static final Dimension MOMENT = of(1, 1);
    public static final Dimension FORCE_PER_LENGTH = of(1, -1);
    public static final Dimension STRESS = of(1, -2);
    public static final Dimension AREA = of(0, 2);
    public static final Dimension SECOND_MOMENT = of(0, 4);
    public static final Dimension FLEXURAL_RIGIDITY = of(1, 2);
    public static final Dimension TEMPERATURE = new Dimension(0, 0, 1, false);
    public static final Dimension EXPANSION = new Dimension(0, 0, -1, false);

    public static Dimension of(int force, int length) {
        return new Dimension(force, length, 0, false);
    }

    public Dimension times(Dimension other) {
        return new Dimension(force + other.force, length + other.length, temperature + other.temperature, false);
    }

    public Dimension over(Dimension other) {
        return times(other.power(-1));
    }

    public Dimension power(int exponent) {
        return new Dimension(force * exponent, length * exponent, temperature * exponent, false);
    }

    // Written out because every value that is read is compared, and a generated method is slow to link at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dimension that
                && force == that.force
                && length == that.length
                && temperature == that.temperature
                && angle == that.angle;
    }

    @Override
    public int hashCode() {
        return ((force * 31 + length) * 31 + temperature) * 31 + Boolean.hashCode(angle);
    }
}
