package stiff.worksheet;

import stiff.model.Axis;
import stiff.model.Dimension;
import stiff.model.Support;
import stiff.model.Vector2;
import stiff.numbers.RoundOff;
import stiff.solver.Results;
import stiff.trace.Expr;
import stiff.worksheet.block.Block;
import stiff.worksheet.print.Boxes;
import stiff.worksheet.print.Printer;
import stiff.worksheet.print.Symbols;

/** Turns a force between the global axes and an inclined support's, with the arithmetic written out. */
record SupportAxes(Notation notation, Printer printer, Support support) {
    Block fromGlobal(Vector2 force) {
        Expr x = datum("F", Axis.X, false, force.x());
        Expr y = datum("F", Axis.Y, false, force.y());
        Vector2 turned = force.toAxes(support.xAxis());
        return Boxes.row(
                line(
                        "F",
                        Axis.X,
                        true,
                        x.times(cos()).plus(y.times(sin())),
                        RoundOff.ofSum(turned.x(), force.length())),
                line(
                        "F",
                        Axis.Y,
                        true,
                        y.times(cos()).minus(x.times(sin())),
                        RoundOff.ofSum(turned.y(), force.length())));
    }

    Block toGlobal(Results.Reaction reaction) {
        Expr x = datum("R", Axis.X, true, reaction.along(Axis.X));
        Expr y = datum("R", Axis.Y, true, reaction.along(Axis.Y));
        Vector2 force = reaction.force();
        return Boxes.row(
                line("R", Axis.X, false, x.times(cos()).minus(y.times(sin())), force.x()),
                line("R", Axis.Y, false, x.times(sin()).plus(y.times(cos())), force.y()));
    }

    private Expr datum(String letter, Axis axis, boolean starred, double value) {
        return Expr.datum(notation.axes().component(letter, axis, starred), value, Dimension.FORCE);
    }

    private Block line(String letter, Axis axis, boolean starred, Expr formula, double value) {
        return notation.equation()
                .add(Symbols.inlines(notation.axes().component(letter, axis, starred)))
                .worked(formula, printer, printer.amount(value, Dimension.FORCE))
                .build();
    }

    private Expr cos() {
        return new Expr.Call(Expr.Function.COS, angle());
    }

    private Expr sin() {
        return new Expr.Call(Expr.Function.SIN, angle());
    }

    private Expr angle() {
        return Expr.datum("beta", support.angle(), Dimension.NONE);
    }
}
