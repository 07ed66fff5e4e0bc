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
import stiff.model.Vector2;
import stiff.numbers.RoundOff;
import stiff.solver.Resultant;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.print.Addend;
import stiff.worksheet.print.AxisNames;
import stiff.worksheet.print.EquationBuilder;
import stiff.worksheet.print.Grids;
import stiff.worksheet.print.Printer;
import stiff.worksheet.print.Symbols;
import stiff.worksheet.print.Wording;

/** Forces and moments added up by plain statics. */
record Statics(Telling telling, Printer printer) {
    private static final int MOST_TERMS = 30;
    private static final double ROUND_OFF = 1e-8;

    /** The sums of forces and of moments about the node of {@code total}, written out. */
    List<Block> sums(List<Resultant> terms, NodeLoad total) {
        List<Block> blocks = new ArrayList<>(printer.hidden() ? List.of() : introduction(terms, total.node()));
        Vector2 pivot = total.node().position();
        for (Axis axis : Axis.values()) {
            List<Addend> addends = (terms.size() > MOST_TERMS
                            ? subtotals(terms, axis, pivot)
                            : terms.stream().flatMap(term -> addends(term, axis, pivot)))
                    .filter(addend -> addend.number() != 0)
                    .toList();
            blocks.add(sum(axis, addends, total));
        }
        return blocks;
    }

    private List<Block> introduction(List<Resultant> terms, Node pivot) {
        Notation notation = telling.notation();
        if (terms.size() > MOST_TERMS) {
            boolean reactions = terms.stream().anyMatch(Statics::isReaction);
            return List.of(notation.paragraph(
                    "The {} forces are too many to list{}.",
                    terms.size(),
                    reactions ? ", so each sum takes the total of the reactions, then that of the loads" : ""));
        }
        if (terms.stream().allMatch(term -> term.force().length() == 0 && term.couple() == 0)) {
            return List.of();
        }
        String up = "<x>" + notation.axes().component("F", Axis.Y);
        String across = "<y>" + notation.axes().component("F", Axis.X);
        List<Block> blocks = new ArrayList<>(table(terms, pivot));
        blocks.add(notation.paragraph(
                telling.is(StructureType.BEAM)
                        ? "With its arm <x> measured to the right from node {}, a force’s moment is " + up + "."
                        : "With arms <x> and <y> from node {}, a force’s moment is " + up + " − " + across + ".",
                pivot.name()));
        return blocks;
    }

    private Block sum(Axis axis, List<Addend> addends, NodeLoad total) {
        Notation notation = telling.notation();
        EquationBuilder equation = axis == Axis.RZ
                ? notation.equation().add(Symbols.inlines("ΣM_#", total.node().name()))
                : notation.equation(notation.axes().component("ΣF", axis));
        boolean trivial = addends.size() < 2
                && addends.stream().allMatch(addend -> addend.after().isEmpty());
        if (printer.hidden() || !trivial) {
            equation.sum(addends, printer);
        }
        double sum = along(axis, total.force(), total.m());
        return equation.result(
                        sum == 0 && !printer.hidden() ? List.of(printer.number(0)) : printer.amount(sum, axis.force()))
                .build();
    }

    /** The total of the reactions, then that of the loads. */
    private static Stream<Addend> subtotals(List<Resultant> terms, Axis axis, Vector2 pivot) {
        ToDoubleFunction<Resultant> part = term -> along(axis, term.force(), term.momentAbout(pivot));
        double gross = terms.stream().mapToDouble(part).map(Math::abs).sum();
        return Stream.of(true, false)
                .map(reactions -> terms.stream()
                        .filter(term -> isReaction(term) == reactions)
                        .mapToDouble(part)
                        .sum())
                .map(sum -> Addend.of(RoundOff.below(sum, ROUND_OFF * gross)));
    }

    private static boolean isReaction(Resultant term) {
        return term.source() == Resultant.Source.REACTION;
    }

    private static double along(Axis axis, Vector2 force, double moment) {
        return switch (axis) {
            case X -> force.x();
            case Y -> force.y();
            case RZ -> moment;
        };
    }

    private Stream<Addend> addends(Resultant term, Axis axis, Vector2 pivot) {
        Vector2 arm = term.armFrom(pivot);
        return switch (axis) {
            case X -> Stream.of(Addend.of(term.force().x()));
            case Y -> Stream.of(Addend.of(term.force().y()));
            case RZ ->
                Stream.of(
                        moment(term.force().y(), arm.x()),
                        moment(-term.force().x(), arm.y()),
                        Addend.of(term.couple()));
        };
    }

    private Addend moment(double force, double arm) {
        return new Addend(force * Math.signum(arm), Wording.of("({})", printer.number(Math.abs(arm))));
    }

    private List<Block> table(List<Resultant> terms, Node pivot) {
        record Column(String name, Dimension dimension, ToDoubleFunction<Resultant> value) {}
        AxisNames axes = telling.notation().axes();
        List<Column> columns = Stream.of(
                        new Column(
                                axes.component("F", Axis.X),
                                Dimension.FORCE,
                                term -> term.force().x()),
                        new Column(
                                axes.component("F", Axis.Y),
                                Dimension.FORCE,
                                term -> term.force().y()),
                        new Column("Couple", Dimension.MOMENT, Resultant::couple),
                        new Column(
                                "Arm $" + axes.x() + "$",
                                Dimension.LENGTH,
                                term -> term.armFrom(pivot.position()).x()),
                        new Column(
                                "Arm $" + axes.y() + "$",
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
}
