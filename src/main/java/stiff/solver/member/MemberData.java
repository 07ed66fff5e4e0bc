package stiff.solver.member;

import stiff.model.Dimension;
import stiff.model.Factor;
import stiff.model.Member;
import stiff.model.Section;
import stiff.solver.Element;
import stiff.trace.Expr;
import stiff.trace.Ids;
import stiff.trace.Recorder;

/** A member's figures as data for formulas. The direction cosines are recorded only where there is a T. */
record MemberData(Member member, Factor symbol, Expr length, Expr lambdaX, Expr lambdaY) {
    static MemberData record(Recorder recorder, Element element) {
        Member member = element.member();
        Expr dx = coordinate("x_j", member.to().x())
                .minus(coordinate("x_i", member.from().x()));
        Expr dy = coordinate("y_j", member.to().y())
                .minus(coordinate("y_i", member.from().y()));
        if (element.form() == Element.Form.BEAM) {
            Expr span = dx.value() < 0 ? new Expr.Call(Expr.Function.ABS, dx) : dx;
            Expr length = recorder.scalar(member, Ids.L, span, Dimension.LENGTH, Factor.NONE);
            return new MemberData(
                    member, recorder.symbol(), length, new Expr.Num(Math.signum(dx.value())), Expr.Num.ZERO);
        }
        Expr distance = new Expr.Call(Expr.Function.SQRT, dx.power(2).plus(dy.power(2)));
        Expr length = recorder.scalar(member, Ids.L, distance, Dimension.LENGTH, Factor.NONE);
        return new MemberData(
                member,
                recorder.symbol(),
                length,
                recorder.scalar(member, Ids.LAMBDA_X, dx.over(length), Dimension.NONE, Factor.NONE),
                recorder.scalar(member, Ids.LAMBDA_Y, dy.over(length), Dimension.NONE, Factor.NONE));
    }

    private static Expr coordinate(String symbol, double value) {
        return Expr.datum(symbol, value, Dimension.LENGTH);
    }

    /** So many times EI, with E and I apart where they were given so. */
    Expr flexural(int coefficient) {
        Section section = member.section();
        if (section.e() != null && section.i() != null) {
            return Expr.product(
                    coefficient,
                    Expr.datum("E", section.e(), Dimension.STRESS),
                    Expr.datum("I", section.i(), Dimension.SECOND_MOMENT));
        }
        return Expr.product(coefficient, new Expr.Datum("EI", section.ei(), Dimension.FLEXURAL_RIGIDITY, symbol, null));
    }

    Expr axial() {
        Section section = member.section();
        if (section.e() != null && section.a() != null) {
            return Expr.datum("A", section.a(), Dimension.AREA).times(Expr.datum("E", section.e(), Dimension.STRESS));
        }
        return new Expr.Datum("AE", section.ea(), Dimension.FORCE, symbol, null);
    }

    /** So many times a power of the length. */
    Expr length(int coefficient, int power) {
        return Expr.product(coefficient, length.power(power));
    }
}
