package stiff.check.mistake;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import stiff.model.MemberLoad;
import stiff.numbers.RoundOff;
import stiff.solver.Element;
import stiff.solver.LoadEffect;
import stiff.trace.Ids;
import stiff.trace.Table;

/** A member's fixed-end forces taken from the wrong entry of the table, or forgotten in its end forces. */
final class FixedEndMistakes {
    /** Shears and moments in the member's axes; NaN keeps the right one. */
    private record Entry(String name, double vi, double mi, double vj, double mj) {
        Entry momentsAlone() {
            return moments("the moments of " + name, mi, mj);
        }

        double at(int slot) {
            return List.of(Double.NaN, vi, mi, Double.NaN, vj, mj).get(slot);
        }
    }

    private static final int MOST_LOADS = 6;

    private FixedEndMistakes() {}

    static List<Mistake> of(Site site) {
        List<LoadEffect> effects = site.solution().effectsOn(site.member());
        List<Mistake> mistakes = new ArrayList<>();
        if (effects.isEmpty()) {
            return mistakes;
        }
        inEndForces(site, mistakes);
        for (LoadEffect effect : effects.subList(0, Math.min(effects.size(), MOST_LOADS))) {
            String load = name(effect.load());
            mistakes.add(site.mistake(
                    effect.load() == null ? Cause.SETTLEMENT_OMITTED : Cause.FIXED_END_OMITTED,
                    "you left out the fixed-end forces of the " + load + ".",
                    replacing(site, effect, slot -> 0),
                    site.tabulated()));
            List<Entry> entries = entries(effect, site.member().length());
            entries.forEach(entry -> mistakes.add(misread(site, effect, entry)));
            entries.stream()
                    .filter(entry -> !Double.isNaN(entry.vi()))
                    .forEach(entry -> mistakes.add(
                            misread(site, effect, entry.momentsAlone()).rarely()));
            divisors(effect, site.member().length())
                    .forEach(entry -> mistakes.add(misread(site, effect, entry).rarely()));
        }
        return mistakes;
    }

    private static void inEndForces(Site site, List<Mistake> mistakes) {
        String rule = " An end force is the stiffness times the displacements, plus the fixed-end force.";
        for (int sign : List.of(0, -1)) {
            Mistake mistake = site.mistake(
                    sign == 0 ? Cause.FIXED_END_OMITTED : Cause.FIXED_END_SIGN,
                    (sign == 0 ? "you did not add the fixed-end forces back." : "you subtracted the fixed-end forces.")
                            + rule,
                    Misstep.scaling(site.id(Ids.QF_GLOBAL), sign),
                    Ids.Q_GLOBAL);
            mistakes.add(
                    site.has(Ids.Q_LOCAL)
                            ? mistake.and(site.id(Ids.Q_LOCAL), Misstep.scaling(site.id(Ids.QF_LOCAL), sign))
                            : mistake);
        }
        if (site.has(Ids.Q_LOCAL)) {
            mistakes.add(site.mistake(
                    Cause.NOT_TRANSFORMED,
                    "you added " + site.symbol(Ids.QF_LOCAL) + " to its global end forces. They need "
                            + site.symbol(Ids.QF_GLOBAL) + ".",
                    Misstep.reading(
                            site.id(Ids.QF_GLOBAL), earlier -> site.asGlobal(earlier.apply(site.id(Ids.QF_LOCAL)))),
                    Ids.Q_GLOBAL));
        }
    }

    /** Other entries of the table, for a load of the same total. */
    private static List<Entry> entries(LoadEffect effect, double l) {
        double w = effect.force(1) + effect.force(4);
        List<Entry> entries = new ArrayList<>();
        entries.add(new Entry(
                "the entry with its two ends exchanged",
                effect.force(4),
                -effect.force(5),
                effect.force(1),
                -effect.force(2)));
        if (!effect.pinned().isEmpty()) {
            double[] fixed = new double[6];
            effect.bothFixed()
                    .forEach(force -> fixed[force.slot()] = force.formula().value());
            entries.add(new Entry(
                    "the entry for two fixed ends, though one is pinned", fixed[1], fixed[2], fixed[4], fixed[5]));
        }
        entries.add(new Entry("a uniform load's entry, wL²/12", w / 2, w * l / 12, w / 2, -w * l / 12));
        boolean point = effect.load() instanceof MemberLoad.Point;
        entries.add(new Entry(
                point ? "the entry for a load at midspan, PL/8" : "wL²/8", w / 2, w * l / 8, w / 2, -w * l / 8));

        double held = point ? 11 * w / 16 : 5 * w / 8;
        double moment = point ? 3 * w * l / 16 : w * l / 8;
        entries.add(new Entry("the entry for a pinned far end", held, moment, w - held, 0));
        entries.add(new Entry("the entry for a pinned near end", w - held, 0, held, -moment));
        if (effect.load() instanceof MemberLoad.Distributed spread && !(spread.uniform() && spread.wholeSpan())) {
            entries.add(
                    new Entry("the entry for its greatest intensity over the whole span", w, w * l / 6, w, -w * l / 6));
        }
        return entries;
    }

    /** The right shears, with moments of the right form but the wrong size. */
    private static List<Entry> divisors(LoadEffect effect, double l) {
        double total = effect.force(1) + effect.force(4);
        String form = effect.load() instanceof MemberLoad.Point ? "PL/" : "wL²/";
        List<Entry> entries = new ArrayList<>();
        for (int divisor : List.of(2, 4, 6, 10, 16, 20, 24, 30)) {
            entries.add(moments("moments of " + form + divisor, total * l / divisor, -total * l / divisor));
        }
        double mi = effect.force(2);
        double mj = effect.force(5);
        entries.add(moments("moments with one power of L too few", mi / l, mj / l));
        entries.add(moments("moments with one power of L too many", mi * l, mj * l));
        entries.add(moments("moments with 8 as their divisor in place of 12", mi * 1.5, mj * 1.5));
        entries.add(moments("moments with 12 as their divisor in place of 8", mi / 1.5, mj / 1.5));
        entries.add(moments("the entry for a simply supported span, with no end moments", 0, 0));
        double shift = (mi + mj) / l;
        entries.add(new Entry(
                "the shears of a simply supported span",
                effect.force(1) - shift,
                Double.NaN,
                effect.force(4) + shift,
                Double.NaN));
        return entries;
    }

    private static Entry moments(String name, double mi, double mj) {
        return new Entry(name, Double.NaN, mi, Double.NaN, mj);
    }

    private static Mistake misread(Site site, LoadEffect effect, Entry entry) {
        return site.mistake(
                Cause.FIXED_END_FORMULA,
                "the fixed-end forces of the " + name(effect.load()) + " come from the wrong formula: you took "
                        + entry.name() + ". Look the load up in the table again.",
                replacing(site, effect, slot -> Double.isNaN(entry.at(slot)) ? effect.force(slot) : entry.at(slot)),
                site.tabulated());
    }

    private static Misstep replacing(Site site, LoadEffect effect, IntToDoubleFunction bySlot) {
        Element element = site.element();
        return Misstep.changing(right -> Table.vector(right.rows(), row -> {
            int slot = element.localSlots().get(row);
            double change = element.beamSign(slot) * (bySlot.applyAsDouble(slot) - effect.force(slot));
            return RoundOff.below(right.get(row) + change, 1e-9 * Math.abs(change));
        }));
    }

    private static String name(@Nullable MemberLoad load) {
        if (load instanceof MemberLoad.Point) {
            return "point load";
        } else if (load instanceof MemberLoad.Distributed spread) {
            return spread.uniform() ? "uniform load" : "varying load";
        } else if (load instanceof MemberLoad.Couple) {
            return "couple";
        } else if (load instanceof MemberLoad.Temperature) {
            return "temperature change";
        }
        return load == null ? "settlement" : "misfit";
    }
}
