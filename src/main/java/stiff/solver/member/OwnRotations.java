package stiff.solver.member;

import static stiff.trace.Expr.product;

import java.util.List;
import stiff.model.Axis;
import stiff.model.Dimension;
import stiff.model.End;
import stiff.model.Factor;
import stiff.model.Member;
import stiff.numbers.RoundOff;
import stiff.solver.Element;
import stiff.solver.LoadEffect;
import stiff.trace.Expr;
import stiff.trace.Ids;
import stiff.trace.Recorder;

/**
 * Recovers the rotations that D does not hold: that of a released end, and the true one of a propped end. Each comes
 * from the slope-deflection equations, with M^0 the end moments of the loads when both ends are fixed.
 */
final class OwnRotations {
    private static final double ROUND_OFF = 1e-12;

    private final Recorder recorder;
    private final Element element;
    private final MemberData data;
    private final List<LoadEffect> effects;
    private final double[] displacements;

    /** Recording corrects the rotations among {@code displacements}, the member's six in its own axes. */
    OwnRotations(
            Recorder recorder, Element element, MemberData data, List<LoadEffect> effects, double[] displacements) {
        this.recorder = recorder;
        this.element = element;
        this.data = data;
        this.effects = effects;
        this.displacements = displacements;
    }

    void record() {
        Member member = element.member();
        End propped = member.propped();
        if (propped != null) {
            boolean farPinned = member.pinned(propped.other());
            Expr moment = farPinned
                    ? fixedMoment(propped).minus(fixedMoment(propped.other()).over(2))
                    : fixedMoment(propped);
            record(
                    propped,
                    displacement("D", propped, Axis.RZ)
                            .minus(moment.times(data.length()).over(data.flexural(farPinned ? 3 : 4))));
        }
        for (End end : End.values()) {
            if (element.form() == Element.Form.BAR) {
                displacements[end.slot(Axis.RZ)] =
                        RoundOff.below(rise().over(data.length()).value(), noise());
            } else if (member.pinned(end)) {
                record(end, released(end, member.pinned(end.other())));
            }
        }
    }

    private Expr released(End end, boolean farPinned) {
        Expr length = data.length();
        Expr unloaded = farPinned
                ? rise().over(length)
                : product(3, rise())
                        .over(product(2, length))
                        .minus(displacement("theta" + suffix(end.other()), end.other(), Axis.RZ)
                                .over(2));
        if (effects.stream().allMatch(effect -> effect.load() == null)) {
            return unloaded;
        }
        Expr moment = farPinned
                ? product(2, fixedMoment(end, false)).minus(fixedMoment(end.other(), false))
                : fixedMoment(end, false);
        return unloaded.minus(moment.times(length).over(data.flexural(farPinned ? 6 : 4)));
    }

    private void record(End end, Expr formula) {
        Factor factor = data.symbol().inverse();
        displacements[end.slot(Axis.RZ)] = recorder.scalar(
                        element.member(), Ids.ownRotation(end), formula, Dimension.ROTATION, factor, noise())
                .given();
    }

    private double noise() {
        double across = Math.abs(displacements[1]) + Math.abs(displacements[4]);
        return ROUND_OFF
                * (across / element.member().length() + Math.abs(displacements[2]) + Math.abs(displacements[5]));
    }

    private Expr rise() {
        return displacement("v_j", End.TO, Axis.Y).minus(displacement("v_i", End.FROM, Axis.Y));
    }

    private Expr displacement(String symbol, End end, Axis axis) {
        return new Expr.Datum(
                symbol,
                displacements[end.slot(axis)],
                axis.displacement(),
                data.symbol().inverse(),
                null);
    }

    private Expr fixedMoment(End end) {
        return fixedMoment(end, true);
    }

    // A settlement that acts as a load is left out where the formula already has it in v_j - v_i.
    private Expr fixedMoment(End end, boolean withSettlement) {
        double moment = effects.stream()
                .filter(effect -> withSettlement || effect.load() != null)
                .mapToDouble(effect -> effect.forceWithBothFixed(end.slot(Axis.RZ)))
                .sum();
        return Expr.datum("M" + suffix(end) + "^0", moment, Dimension.MOMENT);
    }

    private static String suffix(End end) {
        return end == End.FROM ? "_i" : "_j";
    }
}
