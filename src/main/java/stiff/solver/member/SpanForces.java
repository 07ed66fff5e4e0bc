package stiff.solver.member;

import static stiff.trace.Expr.product;

import java.util.Set;
import java.util.function.IntFunction;
import stiff.model.End;
import stiff.solver.Element;
import stiff.trace.Expr;

/** The fixed-end shears and moments of one load: the usual table, with P and w acting towards local -y. */
record SpanForces(Expr vi, Expr mi, Expr vj, Expr mj) {
    static SpanForces symmetric(Expr shear, Expr moment) {
        return new SpanForces(shear, moment, shear, moment.negated());
    }

    /** The same case seen from the other end. */
    SpanForces mirrored() {
        return new SpanForces(vj, mj.negated(), vi, mi.negated());
    }

    static SpanForces centralPoint(Expr p, Expr l) {
        return symmetric(p.over(2), p.times(l).over(8));
    }

    static SpanForces point(Expr p, Expr a, Expr b, Expr l) {
        return new SpanForces(
                product(1, p, b.power(2), product(3, a).plus(b)).over(l.power(3)),
                product(1, p, a, b.power(2)).over(l.power(2)),
                product(1, p, a.power(2), a.plus(product(3, b))).over(l.power(3)),
                product(1, p, a.power(2), b).over(l.power(2)).negated());
    }

    static SpanForces couple(Expr m, Expr a, Expr b, Expr l) {
        Expr shear = product(6, m, a, b).over(l.power(3));
        return new SpanForces(
                shear,
                product(1, m, b, product(2, a).minus(b)).over(l.power(2)),
                shear.negated(),
                product(1, m, a, product(2, b).minus(a)).over(l.power(2)));
    }

    static SpanForces uniform(Expr w, Expr l) {
        return symmetric(w.times(l).over(2), w.times(l.power(2)).over(12));
    }

    /** From zero at i to w at j. */
    static SpanForces rising(Expr w, Expr l) {
        return new SpanForces(
                product(3, w, l).over(20),
                w.times(l.power(2)).over(30),
                product(7, w, l).over(20),
                w.times(l.power(2)).over(20).negated());
    }

    static SpanForces trapezoid(Expr w1, Expr w2, Expr l) {
        return new SpanForces(
                product(7, w1).plus(product(3, w2)).times(l).over(20),
                product(3, w1).plus(product(2, w2)).times(l.power(2)).over(60),
                product(3, w1).plus(product(7, w2)).times(l).over(20),
                product(2, w1).plus(product(3, w2)).times(l.power(2)).over(60).negated());
    }

    /** Any spread load, from its moments about end i: s(n) is the integral of w times x to the power n. */
    static SpanForces ofMoments(IntFunction<Expr> s, Expr l) {
        Expr second = s.apply(2);
        Expr third = s.apply(3);
        Expr square = product(3, second).over(l.power(2));
        Expr cube = product(2, third).over(l.power(3));
        Expr tail = third.over(l.power(2));
        return new SpanForces(
                s.apply(0).minus(square).plus(cube),
                s.apply(1).minus(product(2, second).over(l)).plus(tail),
                square.minus(cube),
                tail.minus(second.over(l)));
    }

    // The propped cantilever: fixed at i and pinned at j.

    static SpanForces proppedCentralPoint(Expr p, Expr l) {
        return new SpanForces(
                product(11, p).over(16),
                product(3, p, l).over(16),
                product(5, p).over(16),
                Expr.Num.ZERO);
    }

    static SpanForces proppedUniform(Expr w, Expr l) {
        return new SpanForces(
                product(5, w, l).over(8),
                w.times(l.power(2)).over(8),
                product(3, w, l).over(8),
                Expr.Num.ZERO);
    }

    static SpanForces proppedPeakAtFixedEnd(Expr w, Expr l) {
        return new SpanForces(
                product(2, w, l).over(5),
                w.times(l.power(2)).over(15),
                w.times(l).over(10),
                Expr.Num.ZERO);
    }

    static SpanForces proppedPeakAtPinnedEnd(Expr w, Expr l) {
        return new SpanForces(
                product(9, w, l).over(40),
                product(7, w, l.power(2)).over(120),
                product(11, w, l).over(40),
                Expr.Num.ZERO);
    }

    /** These forces after one or both ends are let turn: half of a freed moment carries over to a fixed end. */
    SpanForces condensed(Set<End> pinned, Expr l) {
        Expr shearI = beforePinning(1, vi);
        Expr momentI = beforePinning(2, mi);
        Expr shearJ = beforePinning(4, vj);
        Expr momentJ = beforePinning(5, mj);
        boolean freeI = pinned.contains(End.FROM);
        boolean freeJ = pinned.contains(End.TO);
        Expr shift = freeI && freeJ
                ? momentI.plus(momentJ).over(l)
                : product(3, freeI ? momentI : momentJ).over(product(2, l));
        return new SpanForces(
                shearI.minus(shift),
                freeI ? Expr.Num.ZERO : momentI.minus(momentJ.over(2)),
                shearJ.plus(shift),
                freeJ ? Expr.Num.ZERO : momentJ.minus(momentI.over(2)));
    }

    private static Expr beforePinning(int slot, Expr formula) {
        return named(slot, formula, "^0");
    }

    /** An end force under its symbol, such as M_j. */
    static Expr.Named named(int slot, Expr formula, String superscript) {
        String symbol = "NVM".charAt(slot % 3) + (Element.endOf(slot) == End.FROM ? "_i" : "_j") + superscript;
        return new Expr.Named(symbol, formula, Element.axisOf(slot).force());
    }
}
