package stiff.solver.member;

import static stiff.trace.Expr.datum;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stiff.model.Dimension;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.MemberLoad;
import stiff.model.Section;
import stiff.solver.Element;
import stiff.solver.LoadEffect;
import stiff.trace.Expr;

/** Looks up one load on one member: resolves it, picks the table's entry, and pins the ends that are pinned. */
final class FixedEndTable {
    private final Element element;
    private final MemberData data;
    private final Expr l;
    private final Set<End> pinned = EnumSet.noneOf(End.class);

    private Expr axialI = Expr.Num.ZERO;
    private Expr axialJ = Expr.Num.ZERO;
    private @Nullable SpanForces fixed;
    /** The table's own entry with one end pinned, taken as j; where it has none, the fixed one is condensed. */
    private @Nullable SpanForces propped;

    FixedEndTable(Element element, MemberData data) {
        this.element = element;
        this.data = data;
        this.l = data.length();
        Member member = element.member();
        for (End end : End.values()) {
            if (member.pinned(end) || member.propped() == end) {
                pinned.add(end);
            }
        }
    }

    LoadEffect of(MemberLoad load) {
        if (load instanceof MemberLoad.Point point) {
            point(point);
        } else if (load instanceof MemberLoad.Distributed spread) {
            distributed(spread);
        } else if (load instanceof MemberLoad.Couple couple) {
            fixed = SpanForces.couple(
                    datum("M", couple.moment(), Dimension.MOMENT), distance("a", couple.at()), rest(couple.at()), l);
        } else if (load instanceof MemberLoad.Temperature heat) {
            temperature(heat);
        } else if (load instanceof MemberLoad.Misfit misfit) {
            heldAgainstGrowth(
                    data.axial().times(distance("Delta_L", misfit.excess())).over(l));
        }
        return effect(load);
    }

    /** The effect of end j settling by {@code rise} along local y, relative to end i. */
    LoadEffect ofChordMovement(double rise) {
        Expr delta = distance("Delta", rise);
        Expr shear = data.flexural(12).times(delta).over(l.power(3));
        Expr moment = data.flexural(6).times(delta).over(l.power(2)).negated();
        fixed = new SpanForces(shear.negated(), moment, shear, moment);
        return effect(null);
    }

    private void point(MemberLoad.Point load) {
        LoadComponents components = new LoadComponents(data, load.direction(), false);
        Expr.Datum given = datum("F", load.force(), Dimension.FORCE);
        boolean central = Math.abs(2 * load.at() / l.value() - 1) < 1e-14;
        Expr a = distance("a", load.at());
        Expr b = rest(load.at());
        if (components.actsAlong()) {
            Expr p = components.along("P_x", given);
            axialI = (central ? p.over(2) : p.times(b).over(l)).negated();
            axialJ = (central ? p.over(2) : p.times(a).over(l)).negated();
        }
        if (components.actsAcross()) {
            Expr p = components.across("P", given);
            fixed = central ? SpanForces.centralPoint(p, l) : SpanForces.point(p, a, b, l);
            propped = central ? SpanForces.proppedCentralPoint(p, l) : null;
        }
    }

    private void distributed(MemberLoad.Distributed load) {
        LoadComponents components = new LoadComponents(data, load.direction(), load.projected());
        // One symbol serves a uniform load, and a triangle over the whole span.
        boolean single = load.uniform() || (load.wholeSpan() && load.w1() * load.w2() == 0 && !components.actsAlong());
        String first = single ? "" : "1";
        String second = single ? "" : "2";
        Expr.Datum p1 = datum(symbol("p", first), load.w1(), Dimension.FORCE_PER_LENGTH);
        Expr.Datum p2 = datum(symbol("p", second), load.w2(), Dimension.FORCE_PER_LENGTH);
        if (components.actsAlong()) {
            along(load, components.along("w_x" + first, p1), components.along("w_x" + second, p2));
        }
        if (components.actsAcross()) {
            across(load, components.across(symbol("w", first), p1), components.across(symbol("w", second), p2));
        }
    }

    private void along(MemberLoad.Distributed load, Expr w1, Expr w2) {
        if (!load.wholeSpan()) {
            LoadMoments moments = moments("H", load, w1, w2);
            Expr atJ = moments.moment(1).over(l);
            axialI = atJ.minus(moments.moment(0));
            axialJ = atJ.negated();
        } else if (load.uniform()) {
            axialI = w1.times(l).over(2).negated();
            axialJ = axialI;
        } else {
            axialI = Expr.product(2, w1).plus(w2).times(l).over(6).negated();
            axialJ = w1.plus(Expr.product(2, w2)).times(l).over(6).negated();
        }
    }

    private void across(MemberLoad.Distributed load, Expr w1, Expr w2) {
        if (!load.wholeSpan()) {
            fixed = SpanForces.ofMoments(moments("S", load, w1, w2)::moment, l);
        } else if (load.uniform()) {
            fixed = SpanForces.uniform(w1, l);
            propped = SpanForces.proppedUniform(w1, l);
        } else if (load.w1() == 0 || load.w2() == 0) {
            End peak = load.w1() == 0 ? End.TO : End.FROM;
            Expr w = peak == End.TO ? w2 : w1;
            fixed = peak == End.TO
                    ? SpanForces.rising(w, l)
                    : SpanForces.rising(w, l).mirrored();
            propped = pinned.contains(peak)
                    ? SpanForces.proppedPeakAtPinnedEnd(w, l)
                    : SpanForces.proppedPeakAtFixedEnd(w, l);
        } else {
            fixed = SpanForces.trapezoid(w1, w2, l);
        }
    }

    private void temperature(MemberLoad.Temperature load) {
        Section section = element.member().section();
        Expr alpha = datum("alpha", section.alpha(), Dimension.EXPANSION);
        Expr top = datum("T_t", load.top(), Dimension.TEMPERATURE);
        Expr bottom = datum("T_b", load.bottom(), Dimension.TEMPERATURE);
        Expr mean = datum("Delta_T", load.mean(), Dimension.TEMPERATURE);
        if (load.curvature() != 0) {
            mean = new Expr.Named("Delta_T", top.plus(bottom).over(2), Dimension.TEMPERATURE);
            fixed = SpanForces.symmetric(
                    Expr.Num.ZERO,
                    data.flexural(1).times(alpha).times(bottom.minus(top)).over(distance("h", section.depth())));
        }
        if (load.mean() != 0) {
            heldAgainstGrowth(data.axial().times(alpha).times(mean));
        }
    }

    // A rigid member's growth enters through its constraint instead, and a beam is free to grow.
    private void heldAgainstGrowth(Expr compression) {
        if (element.form() != Element.Form.BEAM && !element.member().rigid()) {
            axialI = compression;
            axialJ = compression.negated();
        }
    }

    private LoadEffect effect(@Nullable MemberLoad load) {
        SpanForces bothFixed = fixed == null ? SpanForces.symmetric(Expr.Num.ZERO, Expr.Num.ZERO) : fixed;
        SpanForces used = bothFixed;
        if (propped != null && pinned.size() == 1) {
            used = pinned.contains(End.TO) ? propped : propped.mirrored();
        } else if (fixed != null && !pinned.isEmpty()) {
            used = fixed.condensed(pinned, l);
        }
        List<LoadEffect.EndForce> forces = endForces(used);
        return new LoadEffect(element.member(), load, pinned, forces, pinned.isEmpty() ? forces : endForces(bothFixed));
    }

    private List<LoadEffect.EndForce> endForces(SpanForces span) {
        List<Expr> bySlot = List.of(axialI, span.vi(), span.mi(), axialJ, span.vj(), span.mj());
        List<LoadEffect.EndForce> forces = new ArrayList<>();
        for (int slot = 0; slot < bySlot.size(); slot++) {
            if (!bySlot.get(slot).isZero()) {
                forces.add(new LoadEffect.EndForce(slot, SpanForces.named(slot, bySlot.get(slot), "")));
            }
        }
        return List.copyOf(forces);
    }

    private static LoadMoments moments(String symbol, MemberLoad.Distributed load, Expr w1, Expr w2) {
        return new LoadMoments(symbol, w1, w2, distance("x_1", load.start()), distance("x_2", load.end()));
    }

    private static String symbol(String letter, String subscript) {
        return subscript.isEmpty() ? letter : letter + "_" + subscript;
    }

    private static Expr distance(String symbol, double value) {
        return datum(symbol, value, Dimension.LENGTH);
    }

    private Expr rest(double at) {
        return new Expr.Named("b", l.minus(distance("a", at)), Dimension.LENGTH);
    }
}
