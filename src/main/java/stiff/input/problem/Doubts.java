package stiff.input.problem;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import stiff.input.Report;
import stiff.input.Words;
import stiff.input.YamlNode;
import stiff.input.value.Quantity;
import stiff.input.value.Unit;
import stiff.model.Units;

/** Warns of values that are legal but implausible. Most are numbers typed in one unit and read in another. */
final class Doubts {
    /** Bounds in newtons, metres and kelvins. */
    private record Range(double least, double most, String example) {}

    private static final Map<Measure, Range> PLAUSIBLE = Map.of(
            Measure.MODULUS,
            new Range(2e9, 1.3e12, "200 GPa or 29000 ksi"),
            Measure.AREA,
            new Range(1e-7, 20, "6000 mm^2 or 10 in^2"),
            Measure.SECOND_MOMENT,
            new Range(1e-14, 100, "200e6 mm^4 or 500 in^4"),
            Measure.DEPTH,
            new Range(1e-3, 20, "300 mm or 12 in"),
            Measure.EXPANSION,
            new Range(1e-7, 1e-3, "12e-6 /°C"),
            Measure.TEMPERATURE,
            new Range(0, 1200, "30 °C"),
            Measure.ROTATION,
            new Range(0, 0.2, "0.002 rad or 0.1 deg"));
    private static final Range LONGEST_MEMBER = new Range(0.02, 1000, "6000 mm or 20 ft");
    private static final double SMALL_MOVEMENT = 0.05;

    private static final Pattern LONE_K = Pattern.compile("[-+0-9.]++ ?[kK](?:[-/*·. ][cm]?m)?");
    private static final Pattern BARE_FIRST_TERM = Pattern.compile("[-+]?[0-9.]++ *+[-+−].*[^) ]");
    private static final Pattern EATEN_BACKSLASH =
            Pattern.compile("\\t(heta|imes|ext|au|an|frac)\\b|\\r(ho|ight)\\b|\\$\\n(u|abla)[$_]");

    private final Units units;
    private final Report report;
    private @Nullable YamlNode otherScale;
    private boolean bareThermal;

    Doubts(Units units, Report report) {
        this.units = units;
        this.report = report;
    }

    void check(YamlNode node, Measure measure, Quantity quantity) {
        checkUnit(node, quantity);
        Range range = PLAUSIBLE.get(measure);
        if (range == null || quantity.value() == 0 || quantity.symbol().present()) {
            return;
        }
        checkSize(node, node.label(), quantity.value(), measure, range);
        if (measure.dimension().temperature() != 0) {
            checkScale(node, quantity);
        }
    }

    /** Millimetres typed as metres, or the reverse, show in the longest member. */
    void checkLongest(YamlNode member, double length) {
        checkSize(member, "The length of member " + member.key(), length, Measure.LENGTH, LONGEST_MEMBER);
    }

    private void checkSize(YamlNode node, String subject, double value, Measure measure, Range range) {
        double size = Math.abs(value) * Unit.size(units, measure.dimension());
        if (size < range.least() || size > range.most()) {
            report.warn(
                    node,
                    subject + " is read as " + Words.number(value) + " " + measure.unit(units)
                            + ", which is implausibly " + (size < range.least() ? "small." : "large."),
                    "If you meant another unit, write it after the number, as in " + range.example() + ".");
        }
    }

    void checkPair(YamlNode firstNode, Quantity first, Quantity second) {
        Quantity.Typed typed = second.typed();
        if (first.bare() && first.value() != 0 && typed != null && typed.converts()) {
            report.warn(
                    firstNode,
                    Words.quote(firstNode.text()) + " is read in the problem's units, though the value after it is in "
                            + typed.unit() + ".",
                    "Give each of the two its unit.");
        }
    }

    private void checkUnit(YamlNode node, Quantity quantity) {
        Quantity.Typed typed = quantity.typed();
        if (typed == null || !typed.converts()) {
            return;
        }
        boolean metric = !List.of("kip", "lb").contains(units.force());
        if (metric
                && typed.unit().startsWith("kip")
                && LONE_K.matcher(node.text()).matches()) {
            report.warn(
                    node,
                    "The k in " + Words.quote(node.text()) + " is read as kip, not as a thousand or as kN.",
                    "Write kip or kN in full.");
        } else if (BARE_FIRST_TERM.matcher(node.text()).matches()) {
            report.warn(
                    node,
                    "The first term of " + Words.quote(node.text())
                            + " has no unit, so it is read in the problem's units rather than " + typed.unit() + ".",
                    "Give each term its unit, or put the sum in brackets before the unit.");
        }
    }

    void checkProse(YamlNode node) {
        if (EATEN_BACKSLASH.matcher(node.text()).find()) {
            report.warn(
                    node,
                    "Inside double quotation marks, a formula here has lost a backslash.",
                    "Use single quotation marks, or double the backslash.");
        }
    }

    /** Only the product of alpha and temperature matters, so a scale named for one of them alone is a trap. */
    private void checkScale(YamlNode node, Quantity quantity) {
        Quantity.Typed typed = quantity.typed();
        bareThermal |= quantity.bare();
        if (otherScale == null && typed != null && typed.converts()) {
            otherScale = node;
        }
        if (bareThermal && otherScale != null) {
            report.warn(
                    otherScale,
                    "This value names its temperature scale, but an alpha or a temperature with no unit is read in "
                            + units.degree() + ".",
                    "Give both alpha and the temperatures their units.");
        }
    }

    /** A settlement or a misfit, which should be small beside the members. */
    void checkMovement(YamlNode node, double movement, double length) {
        if (Math.abs(movement) > SMALL_MOVEMENT * length) {
            report.warn(
                    node,
                    "A movement of " + Words.number(movement) + " " + units.length()
                            + " is implausibly large for this structure.",
                    "If you meant another unit, write it after the number, as in 5 mm or 0.25 in.");
        }
    }
}
