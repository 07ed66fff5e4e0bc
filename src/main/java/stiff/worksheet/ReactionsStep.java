package stiff.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stiff.figure.Figures;
import stiff.model.Axis;
import stiff.model.Dimension;
import stiff.model.Factor;
import stiff.model.MemberLoad;
import stiff.model.Node;
import stiff.model.Support;
import stiff.numbers.RoundOff;
import stiff.solver.Coordinate;
import stiff.solver.Equilibrium;
import stiff.solver.Results;
import stiff.trace.Derivation;
import stiff.trace.Expr;
import stiff.trace.Ids;
import stiff.trace.Label;
import stiff.trace.Labels;
import stiff.trace.Step;
import stiff.trace.Table;
import stiff.trace.Term;
import stiff.worksheet.block.Block;
import stiff.worksheet.print.Addend;
import stiff.worksheet.print.EquationBuilder;
import stiff.worksheet.print.MatrixBuilder;
import stiff.worksheet.print.Printer;
import stiff.worksheet.print.Wording;

/** Step 9: the reactions, and the equilibrium of the whole structure as a check. */
final class ReactionsStep {
    private static final Step STEP = Step.REACTIONS;

    private final Telling telling;
    private final Notation notation;
    private final Labels restrained;
    private final Printer printer;
    private final List<Block> blocks = new ArrayList<>();

    ReactionsStep(Telling telling) {
        this.telling = telling;
        this.notation = telling.notation();
        this.restrained = telling.labels(Coordinate.Status.RESTRAINED);
        this.printer = telling.printer(STEP);
    }

    /** The parts of the partition that this step shows. */
    static List<String> needs(Telling telling) {
        if (!fromPartition(telling)) {
            return List.of();
        }
        return settles(telling) ? List.of(Ids.K21, Ids.K22, Ids.DK) : List.of(Ids.K21);
    }

    private static boolean fromPartition(Telling telling) {
        Notation.Form form = telling.notation().form();
        return (form == Notation.Form.REVERSED || form == Notation.Form.COMBINED)
                && telling.quantity(Ids.R).derivations().size() > 1
                && !telling.table(Ids.K21).isEmpty();
    }

    private static boolean settles(Telling telling) {
        return telling.table(Ids.DK).largest() > 0;
    }

    List<Block> blocks() {
        if (telling.large()) {
            blocks.add(notation.paragraph(
                    notation.text("reactions") + " They are listed in {}.", Telling.link(Step.ANSWERS)));
        } else {
            byCodeNumber();
            springs();
            verticalByStatics();
            inclined();
        }
        if (!printer.hidden()) {
            blocks.add(new Block.Figure(
                    Figures.reactions(telling.solution(), telling.numbers()),
                    Wording.of("The reactions on the structure. Each arrow points the way that its force acts.")));
        }
        Equilibrium equilibrium = telling.solution().equilibrium();
        List<Block> check = new ArrayList<>();
        check.add(notation.paragraph(
                "The loads and reactions on the whole structure must balance. Moments are taken about node {},"
                        + " counter-clockwise positive{}.",
                equilibrium.pivot().name(),
                telling.structure().memberLoads().stream().anyMatch(MemberLoad.Distributed.class::isInstance)
                        ? ", with each distributed load replaced by its resultant"
                        : ""));
        check.addAll(new Statics(telling, printer).sums(equilibrium.terms(), equilibrium.sums()));
        blocks.add(new Block.Section("equilibrium", "", Wording.of("Check: equilibrium"), check));
        return blocks;
    }

    private void byCodeNumber() {
        if (restrained.size() == 0) {
            blocks.add(notation.equation()
                    .add(telling.anchor(Ids.R), Wording.of("No coordinate is restrained."))
                    .build());
            return;
        }
        EquationBuilder equation = fromPartition(telling) ? lowerRows() : endForces();
        blocks.add(equation.add("=", telling.matrix(Ids.R))
                .add(telling.forceUnits(Ids.R))
                .build());
    }

    private EquationBuilder endForces() {
        blocks.add(notation.paragraph(notation.text("reactions")));
        EquationBuilder equation = notation.equation("<R>");
        return telling.hides(STEP, Step.BACK_SUBSTITUTION, Step.ASSEMBLY)
                ? equation
                : equation.add(
                        "=",
                        Shares.of(telling, Ids.R)
                                .matrix(notation.describe(Ids.R), restrained, Labels.SINGLE, printer, 0));
    }

    private EquationBuilder lowerRows() {
        boolean reversed = notation.form() == Notation.Form.REVERSED;
        boolean settles = settles(telling);
        blocks.add(notation.paragraph((reversed
                        ? "The lower rows of the partition give the unknown loads, <Qu> = <K21><Du> + <K22><Dk>."
                        : "The supported rows give the reactions, <R> = <K><D> − <Ac>.")
                + (settles ? "" : " No movement is imposed on a support, so <Dk> = 0.")));
        Table held = Derivation.Sum.of(Term.plus(Ids.K21, Ids.DU), Term.plus(Ids.K22, Ids.DK))
                .evaluate(restrained, Labels.SINGLE, telling::table);
        // What is left of a sum that cancels is round-off in the displacements, not a force.
        Table clean = Table.vector(restrained, row -> RoundOff.below(held.get(row), 1e-10 * held.largest()));
        Supplier<MatrixBuilder> product = () -> telling.figures("forces from the displacements", clean, Ids.R, STEP);
        EquationBuilder first = notation.equation(
                        (reversed ? "<Qu>" : "<K><D>") + " = <K21><Du>" + (settles ? " + <K22><Dk>" : ""))
                .add("=", telling.matrix(Ids.K21))
                .add(telling.matrix(Ids.DU));
        if (settles) {
            first.add("+", telling.matrix(Ids.K22)).add(telling.matrix(Ids.DK));
        }
        blocks.add(first.add("=", product.get()).build());
        boolean fixedEnds = telling.hasFixedEndForces();
        boolean direct = !telling.solution().overhangs().isEmpty()
                || telling.structure().supports().stream().anyMatch(this::loadedDirectly);
        if (!fixedEnds && !direct) {
            blocks.add(notation.paragraph(
                    "No load or fixed-end force acts at a restrained coordinate, so these are the reactions."));
            return notation.equation(reversed ? "<R> = <Qu>" : "<R> = <K><D>");
        }
        if (reversed) {
            return fromUnknownLoads(product.get(), fixedEnds, direct);
        }
        Table combined = WholeEquation.combined(telling, restrained);
        return notation.equation("<R> = <K><D> − <Ac>")
                .add("=", product.get())
                .add("−", telling.figures("combined joint loads", combined, Ids.Q, Step.PARTITION));
    }

    private EquationBuilder fromUnknownLoads(MatrixBuilder unknownLoads, boolean fixedEnds, boolean direct) {
        String addBack = direct ? "add the FEM back, and " : "add the FEM back";
        blocks.add(notation.paragraph(
                "To get the reactions, {}{}.",
                fixedEnds ? addBack : "",
                direct ? "take off any load applied straight to a restrained coordinate" : ""));
        EquationBuilder equation = notation.equation(
                        "<R> = <Qu>" + (fixedEnds ? " + <QF>" : "") + (direct ? " − <Q>" : ""))
                .add("=", unknownLoads);
        if (fixedEnds) {
            equation.add("+", telling.rows(Ids.QF, restrained));
        }
        return direct ? equation.add("−", telling.rows(Ids.Q, restrained)) : equation;
    }

    private boolean loadedDirectly(Support support) {
        return telling.structure().loadsAt(support.node()).stream()
                .anyMatch(load -> support.inclined()
                        || (load.fx() != 0 && support.restrains(Axis.X))
                        || (load.fy() != 0 && support.restrains(Axis.Y))
                        || (load.m() != 0 && support.restrains(Axis.RZ)));
    }

    private void springs() {
        if (!telling.has(Ids.RS)) {
            return;
        }
        blocks.add(notation.paragraph(
                "A spring of stiffness $k$ pushes back against the displacement $D$ of its coordinate:"));
        Factor symbol = telling.solution().problem().symbol();
        Table forces = telling.table(Ids.RS);
        for (Term term : telling.terms(Ids.RS)) {
            Table spring = term.operands().get(0).resolve(telling::table);
            Label label = spring.rows().get(0);
            Axis axis = label.axis();
            Expr force = new Expr.Datum("k", spring.get(0), axis.force().over(axis.displacement()), symbol, null)
                    .times(new Expr.Datum(
                            "D", telling.table(Ids.D).at(label.code()), axis.displacement(), symbol.inverse(), Ids.D))
                    .negated();
            blocks.add(notation.equation()
                    .add(notation.entry(Ids.R, label))
                    .formula(force)
                    .substitution(force, telling.printer(STEP, Step.SOLVE))
                    .result(printer.amount(forces.at(label.code()), axis.force()))
                    .build());
        }
        blocks.add(telling.definition(Ids.RS));
    }

    private void verticalByStatics() {
        if (!telling.rotationsOnly()) {
            return;
        }
        blocks.add(notation.paragraph("The vertical reactions have no code numbers here. Each is the sum of the upward"
                + " end shears of the members at its node, less any upward load on the node itself:"));
        Results results = telling.solution().results();
        for (Results.Reaction reaction : results.reactions()) {
            Node node = reaction.support().node();
            List<Addend> terms = Stream.concat(
                            telling.structure().membersAt(node).stream()
                                    .map(member -> results.member(member.name())
                                            .globalForce(member.endAt(node))
                                            .y()),
                            telling.structure().loadsAt(node).stream().map(load -> -load.fy()))
                    .map(Addend::of)
                    .toList();
            EquationBuilder equation =
                    notation.equation("Node {}: " + notation.axes().component("R", Axis.Y), node.name());
            if (terms.size() > 1) {
                equation.sum(terms, telling.printer(STEP, Step.BACK_SUBSTITUTION));
            }
            blocks.add(equation.result(printer.amount(reaction.along(Axis.Y), Dimension.FORCE))
                    .build());
        }
    }

    private void inclined() {
        for (Results.Reaction reaction : telling.solution().results().reactions()) {
            if (reaction.support().inclined()) {
                blocks.add(notation.paragraph(
                        "At node {} these act along the support’s own axes. In global axes they are",
                        reaction.support().node().name()));
                blocks.add(new SupportAxes(notation, printer, reaction.support()).toGlobal(reaction));
            }
        }
    }
}
