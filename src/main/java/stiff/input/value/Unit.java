package stiff.input.value;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stiff.model.Dimension;
import stiff.model.Factor;
import stiff.model.Units;

/**
 * A named unit.
 *
 * @param name as it prints
 * @param size in newtons, metres, kelvins and radians
 * @param dimension {@link Dimension#ROTATION} for an angle
 */
public record Unit(String name, double size, Dimension dimension) {
    private static final double POUND = 4.4482216152605;
    private static final double INCH = 0.0254;
    private static final double FOOT = 0.3048;
    private static final double GRAVITY = 9.80665;
    private static final Map<String, Unit> BY_SPELLING = new LinkedHashMap<>();

    static {
        define(Dimension.FORCE, 1, "N", "newton", "newtons");
        define(Dimension.FORCE, 1e3, "kN", "kilonewton", "kilonewtons");
        define(Dimension.FORCE, 1e6, "MN", "meganewton", "meganewtons");
        define(Dimension.FORCE, 1e9, "GN");
        define(Dimension.FORCE, POUND, "lb", "lbf", "lbs", "pound", "pounds");
        define(Dimension.FORCE, 1e3 * POUND, "kip", "kips", "k", "klb", "klbf");
        define(Dimension.FORCE, GRAVITY, "kgf");
        define(Dimension.FORCE, 1e3 * GRAVITY, "tf", "tonne", "tonnes");
        define(Dimension.LENGTH, 1e-3, "mm", "millimetre", "millimetres", "millimeter", "millimeters");
        define(Dimension.LENGTH, 1e-2, "cm", "centimetre", "centimetres", "centimeter", "centimeters");
        define(Dimension.LENGTH, 1, "m", "metre", "metres", "meter", "meters");
        define(Dimension.LENGTH, INCH, "in", "inch", "inches");
        define(Dimension.LENGTH, FOOT, "ft", "foot", "feet");
        define(Dimension.STRESS, 1, "Pa");
        define(Dimension.STRESS, 1e3, "kPa");
        define(Dimension.STRESS, 1e6, "MPa");
        define(Dimension.STRESS, 1e9, "GPa");
        define(Dimension.STRESS, POUND / (INCH * INCH), "psi");
        define(Dimension.STRESS, 1e3 * POUND / (INCH * INCH), "ksi");
        define(Dimension.STRESS, 1e6 * POUND / (INCH * INCH), "Msi");
        define(Dimension.STRESS, POUND / (FOOT * FOOT), "psf");
        define(Dimension.STRESS, 1e3 * POUND / (FOOT * FOOT), "ksf");
        define(Dimension.FORCE_PER_LENGTH, POUND / FOOT, "plf");
        define(Dimension.FORCE_PER_LENGTH, 1e3 * POUND / FOOT, "klf");
        define(Dimension.TEMPERATURE, 1, "°C", "C", "degC", "celsius", "kelvin");
        define(Dimension.TEMPERATURE, 5.0 / 9, "°F", "F", "degF", "fahrenheit");
        define(Dimension.ROTATION, 1, "rad", "radian", "radians");
        define(Dimension.ROTATION, 1e-3, "mrad");
        define(Dimension.ROTATION, Math.PI / 180, "°", "deg", "degree", "degrees");
    }

    private static void define(Dimension dimension, double size, String... spellings) {
        for (String spelling : spellings) {
            BY_SPELLING.put(spelling.toLowerCase(Locale.ROOT), new Unit(spellings[0], size, dimension));
        }
    }

    /** The unit that a word names, in any letter case; but mN is not taken for MN. */
    public static Optional<Unit> named(String word) {
        return word.equals("mN")
                ? Optional.empty()
                : Optional.ofNullable(BY_SPELLING.get(word.toLowerCase(Locale.ROOT)));
    }

    /** The printed names of the units of one dimension. */
    public static List<String> names(Dimension dimension) {
        return BY_SPELLING.values().stream()
                .filter(unit -> unit.dimension.equals(dimension))
                .map(Unit::name)
                .distinct()
                .toList();
    }

    /** The size of a problem's unit of some dimension, in newtons, metres and kelvins. */
    public static double size(Units units, Dimension dimension) {
        return StrictMath.pow(named(units.force()).orElseThrow().size, dimension.force())
                * StrictMath.pow(named(units.length()).orElseThrow().size, dimension.length())
                * StrictMath.pow(named(units.degree()).orElseThrow().size, dimension.temperature());
    }

    /** The units in a word: one, or a force and a length run together as in kNm, or none. */
    static List<Unit> in(String word, Scope scope) {
        Optional<Unit> whole = named(word);
        if (scope.expected().temperature() != 0) {
            if (word.equalsIgnoreCase("K") || word.equals("°K")) {
                return List.of(new Unit("K", 1, Dimension.TEMPERATURE));
            }
            whole = whole.flatMap(
                    unit -> named(unit.name.equals("°") ? scope.units().degree() : unit.name));
        }
        if (whole.isPresent() || word.equals("mN")) {
            return whole.stream().toList();
        }
        for (int split = word.length() - 1; split > 0; split--) {
            List<Unit> pair = Stream.of(word.substring(0, split), word.substring(split))
                    .flatMap(part -> named(part).stream())
                    .toList();
            // Only feet and inches are written before the force; km is not a kip-metre.
            boolean moment = pair.size() == 2
                    && pair.get(0).dimension.times(pair.get(1).dimension).equals(Dimension.MOMENT)
                    && !word.toLowerCase(Locale.ROOT).matches("k[cm]?m|[cm]?mk");
            if (moment) {
                return pair;
            }
        }
        return List.of();
    }

    /** One of this unit, in a scope's units. */
    Quantity one(Scope scope) {
        return dimension.angle()
                ? new Quantity(scope.degrees() ? size / (Math.PI / 180) : size, Dimension.NONE, 1, Factor.NONE, null)
                : new Quantity(size / size(scope.units(), dimension), dimension, 0, Factor.NONE, null);
    }
}
