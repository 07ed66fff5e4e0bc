package stiff.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import stiff.model.Axis;
import stiff.model.Dimension;
import stiff.model.Factor;
import stiff.model.Node;
import stiff.model.NodeLoad;
import stiff.model.StructureType;
import stiff.model.Support;
import stiff.model.Vector2;
import stiff.solver.Resultant;
import stiff.solver.Results;
import stiff.trace.Expr;
import stiff.trace.RoundOff;
import stiff.trace.Step;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.print.Addend;
import stiff.worksheet.print.Boxes;
import stiff.worksheet.print.EquationBuilder;
import stiff.worksheet.print.Grids;
import stiff.worksheet.print.Printer;
import stiff.worksheet.print.Symbols;
import stiff.worksheet.print.Wording;

/** Forces added up by plain statics, and turned between global axes and an inclined support's. */
record Statics(Telling telling, Step step) {
    private static final int MOST_TERMS = 60;

    /** The sums of forces and of moments about the node of {@code total}, written out. */
    List<Block> sums(List<Resultant> terms, NodeLoad total) {
        Vector2 pivot = total.node().position();
        Printer printer = telling.printer(step);
        boolean written = terms.size() <= MOST_TERMS;
        List<Block> blocks = new ArrayList<>();
        boolean acts = terms.stream().anyMatch(term -> term.force().length() != 0 || term.couple() != 0);
        if (written && acts && !printer.hidden()) {
            blocks.addAll(table(terms, total.node(), printer));
            blocks.add(telling.notation()
                    .paragraph(
                            telling.is(StructureType.BEAM)
                                    ? "With its arm $x$ measured to the right from node {}, a force’s moment is $xF_y$."
                                    : "With arms $x$ and $y$ from node {}, a force’s moment is $xF_y$ − $yF_x$.",
                            total.node().name()));
        }
        for (Axis axis : Axis.values()) {
            EquationBuilder equation = axis == Axis.RZ
                    ? telling.notation()
                            .equation()
                            .add(Symbols.inlines("ΣM_#", total.node().name()))
                    : telling.notation().equation("$ΣF_" + axis.word() + "$");
            List<Addend> addends = terms.stream()
                    .limit(MOST_TERMS)
                    .flatMap(term -> addends(term, axis, pivot, printer))
                    .filter(addend -> addend.number() != 0)
                    .toList();
            boolean trivial = addends.size() < 2
                    && addends.stream().allMatch(addend -> addend.after().isEmpty());
            if (written && (printer.hidden() || !trivial)) {
                equation.sum(addends, printer);
            }
            double sum = List.of(total.fx(), total.fy(), total.m()).get(axis.index());
            blocks.add(equation.result(
                            sum == 0 && !printer.hidden()
                                    ? List.of(printer.number(0))
                                    : printer.amount(sum, axis.force()))
                    .build());
        }
        return blocks;
    }

    private static Stream<Addend> addends(Resultant term, Axis axis, Vector2 pivot, Printer printer) {
        Vector2 arm = term.armFrom(pivot);
        return switch (axis) {
            case X -> Stream.of(Addend.of(term.force().x()));
            case Y -> Stream.of(Addend.of(term.force().y()));
            case RZ ->
                Stream.of(
                        moment(term.force().y(), arm.x(), printer),
                        moment(-term.force().x(), arm.y(), printer),
                        Addend.of(term.couple()));
        };
    }

    private static Addend moment(double force, double arm, Printer printer) {
        return new Addend(force * Math.signum(arm), Wording.of("({})", printer.number(Math.abs(arm))));
    }

    private List<Block> table(List<Resultant> terms, Node pivot, Printer printer) {
        record Column(String name, Dimension dimension, ToDoubleFunction<Resultant> value) {}
        List<Column> columns = Stream.of(
                        new Column(
                                "$F_x$", Dimension.FORCE, term -> term.force().x()),
                        new Column(
                                "$F_y$", Dimension.FORCE, term -> term.force().y()),
                        new Column("Couple", Dimension.MOMENT, Resultant::couple),
                        new Column(
                                "Arm $x$",
                                Dimension.LENGTH,
                                term -> term.armFrom(pivot.position()).x()),
                        new Column(
                                "Arm $y$",
                                Dimension.LENGTH,
                                term -> term.armFrom(pivot.position()).y()))
                .filter(column -> terms.stream().anyMatch(term -> column.value().applyAsDouble(term) != 0))
                .toList();
        List<List<Inline>> header = Grids.header("Force");
        columns.forEach(
                column -> header.add(Grids.heading(column.name(), printer.unit(column.dimension(), Factor.NONE))));
        return Grids.of(header, 1, terms, term -> {
            List<List<Inline>> row = Grids.cells(source(term) + term.owner());
            columns.forEach(
                    column -> row.add(List.of(printer.number(column.value().applyAsDouble(term)))));
            return row;
        });
    }

    private static String source(Resultant term) {
        return switch (term.source()) {
            case REACTION -> "Reaction at ";
            case NODE_LOAD -> "Load at node ";
            case MEMBER_LOAD -> "Load on member ";
            case OVERHANG -> "From overhang ";
        };
    }

    /** A global force's components along an inclined support's axes. */
    Block toSupportAxes(Vector2 force, Support support) {
        Expr x = Expr.datum("F_x", force.x(), Dimension.FORCE);
        Expr y = Expr.datum("F_y", force.y(), Dimension.FORCE);
        Vector2 turned = force.toAxes(support.xAxis());
        return Boxes.row(
                component(
                        "$F_{x*}$",
                        x.times(cos(support)).plus(y.times(sin(support))),
                        RoundOff.ofSum(turned.x(), force.length())),
                component(
                        "$F_{y*}$",
                        y.times(cos(support)).minus(x.times(sin(support))),
                        RoundOff.ofSum(turned.y(), force.length())));
    }

    /** An inclined support's reaction in global axes. */
    Block toGlobalAxes(Results.Reaction reaction) {
        Support support = reaction.support();
        Expr x = Expr.datum("R_{x*}", reaction.along(Axis.X), Dimension.FORCE);
        Expr y = Expr.datum("R_{y*}", reaction.along(Axis.Y), Dimension.FORCE);
        return Boxes.row(
                component(
                        "$R_x$",
                        x.times(cos(support)).minus(y.times(sin(support))),
                        reaction.force().x()),
                component(
                        "$R_y$",
                        x.times(sin(support)).plus(y.times(cos(support))),
                        reaction.force().y()));
    }

    private Block component(String symbol, Expr formula, double value) {
        Printer printer = telling.printer(step);
        return telling.notation()
                .equation(symbol)
                .worked(formula, printer, printer.amount(value, Dimension.FORCE))
                .build();
    }

    private static Expr cos(Support support) {
        return new Expr.Call(Expr.Function.COS, Expr.datum("beta", support.angle(), Dimension.NONE));
    }

    private static Expr sin(Support support) {
        return new Expr.Call(Expr.Function.SIN, Expr.datum("beta", support.angle(), Dimension.NONE));
    }
}
