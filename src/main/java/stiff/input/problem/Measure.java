package stiff.input.problem;

import stiff.input.value.Expression;
import stiff.input.value.Quantity;
import stiff.model.Dimension;
import stiff.model.Units;

/** What a value in a problem file measures. */
enum Measure {
    NUMBER(Dimension.NONE, "a plain number"),
    LENGTH(Dimension.LENGTH, "a length"),
    /** Of a section. */
    DEPTH(Dimension.LENGTH, "a length"),
    FORCE(Dimension.FORCE, "a force"),
    MOMENT(Dimension.MOMENT, "a moment"),
    INTENSITY(Dimension.FORCE_PER_LENGTH, "a force per length"),
    MODULUS(Dimension.STRESS, "a stress"),
    AREA(Dimension.AREA, "an area"),
    SECOND_MOMENT(Dimension.SECOND_MOMENT, "a second moment of area"),
    FLEXURAL_RIGIDITY(Dimension.FLEXURAL_RIGIDITY, "a flexural rigidity"),
    TEMPERATURE(Dimension.TEMPERATURE, "a change of temperature"),
    EXPANSION(Dimension.EXPANSION, "a coefficient of expansion"),
    /** In degrees. */
    ANGLE(Dimension.ROTATION, "an angle"),
    /** In radians. */
    ROTATION(Dimension.ROTATION, "a rotation"),
    ROTATIONAL_STIFFNESS(Dimension.MOMENT, "a moment per radian");

    private static final double MAX_LENGTH = 1e9;
    private static final double MIN_MAGNITUDE = 1e-24;

    private final int force;
    private final int length;
    private final int temperature;
    private final boolean angle;
    private final String noun;

    Measure(Dimension dimension, String noun) {
        this.force = dimension.force();
        this.length = dimension.length();
        this.temperature = dimension.temperature();
        this.angle = dimension.angle();
        this.noun = noun;
    }

    Dimension dimension() {
        return new Dimension(force, length, temperature, angle);
    }

    String noun() {
        return noun;
    }

    String unit(Units units) {
        return this == ANGLE ? "degrees" : units.label(dimension());
    }

    /** Whether a value is safe from overflow. Lengths are held tighter, since a deflection takes their fifth power. */
    boolean holds(double value) {
        double size = Math.abs(value);
        return size == 0
                || (size >= MIN_MAGNITUDE
                        && size <= ((this == LENGTH || this == DEPTH) ? MAX_LENGTH : Expression.MAX_MAGNITUDE));
    }

    boolean accepts(Quantity quantity) {
        if (quantity.bare()) {
            return true;
        }
        Dimension typed = quantity.dimension().times(quantity.symbol().dimension());
        boolean angleFits = angle
                ? quantity.angle() == 1
                : quantity.angle() == 0 || (this == ROTATIONAL_STIFFNESS && quantity.angle() == -1);
        return angleFits && typed.equals(new Dimension(force, length, temperature, false));
    }
}
