package stiff.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import stiff.model.Axis;
import stiff.model.Dimension;
import stiff.model.End;
import stiff.model.Factor;
import stiff.model.Member;
import stiff.solver.Element;
import stiff.solver.MemberResult;
import stiff.trace.Expr;
import stiff.trace.Ids;
import stiff.trace.Step;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.print.Boxes;
import stiff.worksheet.print.Printer;
import stiff.worksheet.print.Symbols;
import stiff.worksheet.print.Wording;

/** What follows from a member's end forces without a matrix: shears by statics, a bar force, named end moments. */
record MemberExtras(Telling telling, Element element) {
    private static final Step STEP = Step.BACK_SUBSTITUTION;

    /** With rotations only, the matrices give the end moments and nothing else. */
    List<Block> shearsByStatics() {
        if (!telling.rotationsOnly()) {
            return List.of();
        }
        Expr length = new Expr.Datum("L", element.member().length(), Dimension.LENGTH, Factor.NONE, element.id(Ids.L));
        Expr moments = moment("M_{i}", End.FROM).plus(moment("M_{j}", End.TO));
        boolean loaded = !telling.solution().effectsOn(element.member()).isEmpty();
        if (loaded) {
            moments = moments.minus(fixedEnd("M_i", End.FROM, Axis.RZ)).minus(fixedEnd("M_j", End.TO, Axis.RZ));
        }
        Expr change = moments.over(length);
        return List.of(
                telling.notation()
                        .paragraph("The end shears follow by statics from the end moments"
                                + (loaded ? " and the fixed-end forces:" : ":")),
                shear(
                        "V_{i}",
                        End.FROM,
                        loaded ? fixedEnd("V_i", End.FROM, Axis.Y).plus(change) : change),
                shear("V_{j}", End.TO, loaded ? fixedEnd("V_j", End.TO, Axis.Y).minus(change) : change.negated()));
    }

    List<Block> remarks() {
        List<Block> blocks = new ArrayList<>();
        if (element.form() == Element.Form.BAR) {
            blocks.add(telling.notation().paragraph("Bar force: **{}**.", barForce(result(), telling.printer(STEP))));
        }
        if (telling.notation().listsEndMoments() && element.form() != Element.Form.BAR) {
            blocks.add(Boxes.row(Stream.of(End.values()).map(this::endMoment).toList()));
        }
        Stream.of(End.values()).forEach(end -> blocks.addAll(new OwnRotation(telling, element, end).blocks()));
        return blocks;
    }

    /** Such as "12 kN (tension)". */
    static List<Inline> barForce(MemberResult result, Printer printer) {
        if (printer.hidden()) {
            return Wording.of("{} (T or C)", printer.amount(0, Dimension.FORCE));
        }
        List<Inline> least = axial(result.axial().min().value(), printer);
        List<Inline> most = axial(result.axial().max().value(), printer);
        return least.equals(most) ? most : Wording.of("from {} to {}", least, most);
    }

    private static List<Inline> axial(double force, Printer printer) {
        return force == 0
                ? List.of(printer.number(0))
                : Wording.of(
                        "{} ({})",
                        printer.amount(Math.abs(force), Dimension.FORCE),
                        force > 0 ? "tension" : "compression");
    }

    /** Such as M_AB, for the end at A. */
    static List<Inline> momentSymbol(Member member, End end) {
        String near = member.node(end).name();
        String far = member.node(end.other()).name();
        return Symbols.inlines("M_#", near + (near.length() + far.length() > 2 ? "," : "") + far);
    }

    private Block endMoment(End end) {
        Printer printer = telling.printer(STEP);
        double moment = result().endForce(end, Axis.RZ);
        return telling.notation()
                .equation()
                .add(momentSymbol(element.member(), end))
                .result(printer.amount(moment, Dimension.MOMENT))
                .add(Wording.of("({} clockwise-positive)", printer.number(-moment)))
                .build();
    }

    private Block shear(String symbol, End end, Expr formula) {
        return telling.notation()
                .equation()
                .formula(Expr.datum(symbol, 0, Dimension.FORCE))
                .worked(
                        formula,
                        telling.printer(STEP, Step.FIXED_END, Step.MEMBERS),
                        telling.printer(STEP).amount(result().endForce(end, Axis.Y), Dimension.FORCE))
                .build();
    }

    private Expr moment(String symbol, End end) {
        return Expr.datum(symbol, result().endForce(end, Axis.RZ), Dimension.MOMENT);
    }

    private Expr fixedEnd(String symbol, End end, Axis axis) {
        double sum = telling.solution().effectsOn(element.member()).stream()
                .mapToDouble(effect -> effect.force(end.slot(axis)))
                .sum();
        return Expr.datum(symbol, sum, axis.force());
    }

    private MemberResult result() {
        return telling.solution().results().member(element.member().name());
    }
}
