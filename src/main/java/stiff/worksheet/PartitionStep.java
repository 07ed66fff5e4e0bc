package stiff.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stiff.solver.Coordinate;
import stiff.trace.Ids;
import stiff.trace.Labels;
import stiff.trace.Operand;
import stiff.trace.Step;
import stiff.trace.Table;
import stiff.trace.Term;
import stiff.worksheet.block.Block;
import stiff.worksheet.print.Boxes;
import stiff.worksheet.print.EquationBuilder;
import stiff.worksheet.print.MatrixBuilder;
import stiff.worksheet.print.Wording;

/** Step 6: the whole equation, and the part of it that is solved. */
final class PartitionStep {
    private final Telling telling;
    private final Notation notation;
    private final Labels free;
    private final boolean tied;
    private final boolean fixedEnds;
    private final List<Block> blocks = new ArrayList<>();

    PartitionStep(Telling telling) {
        this.telling = telling;
        this.notation = telling.notation();
        this.free = telling.labels(Coordinate.Status.FREE);
        this.tied = telling.couples();
        this.fixedEnds = telling.hasFixedEndForces();
    }

    List<Block> blocks() {
        boolean freeOnly = telling.notation().assemblesFreeOnly(telling.solution());
        boolean borrowed = notation.form() == Notation.Form.FREE_ONLY && !freeOnly;
        blocks.add(notation.paragraph(
                borrowed
                        ? "Over all the coordinates, <Q> = <K><D> + <QF>. Each row is the equilibrium of one coordinate."
                        : notation.text("partition")));
        if (telling.large()) {
            blocks.add(notation.paragraph(
                    (freeOnly ? "That makes" : "The free rows, " + reducedEquation() + ", are")
                            + " {}, too many to print.",
                    Wording.count(free.size(), "equation")));
            return blocks;
        }
        if (!fixedEnds) {
            blocks.add(notation.paragraph("Here there are no fixed-end forces, so " + (freeOnly ? "<QF.free>" : "<QF>")
                    + " is zero and drops out."));
        }
        if (!freeOnly) {
            whole();
        }
        if (free.size() == 0) {
            blocks.add(
                    notation.paragraph("No coordinate is free to move on its own, so there is no equation to solve."));
        } else {
            reduced();
        }
        otherParts();
        return blocks;
    }

    private void whole() {
        Labels all = telling.solution().coordinates().labels();
        if (notation.form() == Notation.Form.COMBINED) {
            blocks.add((fixedEnds
                            ? difference(notation.equation("<Ac> = <Q> − <QF>"), all)
                            : notation.equation("<Ac> = <Q>"))
                    .add(
                            "=",
                            telling.figures(
                                    "combined joint loads",
                                    WholeEquation.combined(telling, all),
                                    Ids.Q,
                                    Step.PARTITION))
                    .build());
        } else if (notation.form() == Notation.Form.REVERSED && !tied && free.size() > 0) {
            netLoads();
        }
        blocks.add(notation.paragraph(
                "Here is " + notation.text(fixedEnds ? "whole" : "unloaded.whole")
                        + " in full, with the free coordinates first and the unknowns marked.{}",
                telling.solution().constraints().isEmpty()
                        ? List.of()
                        : notation.say(
                                " The term <C>$^T$<N> holds the rigid members’ tensions, which are unknown too.")));
        blocks.add(new WholeEquation(telling).block());
    }

    private void reduced() {
        if (tied) {
            condense();
        } else {
            if (!telling.solution().ties().isEmpty()) {
                blocks.add(
                        notation.paragraph(
                                "The tied coordinates’ displacements are known, so their rows are set aside with the restrained ones."));
            }
            if (!telling.isAnchored(Ids.QNET)) {
                netLoads();
            }
        }
        if (telling.has(Ids.QRHS)) {
            imposed();
        }
        blocks.add(notation.paragraph(
                "{}he equations to solve are " + reducedEquation() + "{}:",
                telling.has(Ids.QRHS) ? "T" : "No movement is imposed on a support, so t",
                tied || notation.form() == Notation.Form.FREE_ONLY
                        ? List.of()
                        : notation.say(", where <K11> holds the free rows and columns of <K>")));
        blocks.add(notation.equation()
                .add(telling.matrix(telling.rightSide()).unlabelled())
                .add("=", telling.matrix(Ids.K11))
                .add(telling.unknowns(Ids.D, free))
                .build());
    }

    private String reducedEquation() {
        return "<" + telling.rightSide() + "> = <K11><Du>";
    }

    private void netLoads() {
        blocks.add(notation.paragraph(notation.text(fixedEnds ? "netLoads" : "unloaded.netLoads")));
        EquationBuilder equation = notation.equation(notation.text(fixedEnds ? "net" : "unloaded.net"));
        if (fixedEnds && notation.form() != Notation.Form.COMBINED) {
            difference(equation, free);
        }
        blocks.add(equation.add("=", telling.matrix(Ids.QNET))
                .add(telling.forceUnits(Ids.QNET))
                .build());
    }

    private EquationBuilder difference(EquationBuilder start, Labels rows) {
        return start.add("=", telling.rows(Ids.Q, rows)).add("−", telling.rows(Ids.QF, rows));
    }

    private void condense() {
        blocks.add(notation.paragraph("The tied coordinates follow the independent ones through <Gamma>. Multiplying"
                + " the rows by <Gamma>$^T$ adds up the equations of the coordinates that move together; the reactions"
                + " and the rigid members’ tensions do no work in those movements, and drop out."));
        Table product = telling.table(Ids.K).times(telling.table(Ids.GAMMA));
        if (!telling.hides(Step.PARTITION)) {
            blocks.add(new Block.Fold(
                    notation.say("The first product, <K><Gamma>"),
                    List.of(notation.equation("<K><Gamma> =")
                            .add(telling.figures("first product", product, Ids.K, Step.PARTITION, Step.ASSEMBLY))
                            .build())));
        }
        blocks.add(notation.equation("<K11> = <Gamma>$^T$<K><Gamma> =")
                .add(telling.matrix(Ids.K11))
                .build());
        Table net =
                WholeEquation.combined(telling, telling.solution().coordinates().labels());
        blocks.add(notation.equation("<Qnet> = <Gamma>$^T$" + (fixedEnds ? "(<Q> − <QF>)" : "<Q>"))
                .add("=", telling.transposed(Ids.GAMMA))
                .add(telling.figures("joint loads less fixed-end forces", net, Ids.Q, Step.PARTITION))
                .add("=", telling.matrix(Ids.QNET))
                .build());
    }

    private void imposed() {
        List<Term> terms = telling.terms(Ids.QRHS);
        blocks.add(notation.paragraph("An imposed movement would push on the free coordinates if they were held. Those"
                + " forces are known, so they too move across to the loads."));
        StringBuilder symbols = new StringBuilder("<Qrhs> = <Qnet>");
        List<MatrixBuilder> products = new ArrayList<>();
        for (Term term : terms.subList(1, terms.size())) {
            Table forces = term.product(telling::table).select(free, Labels.SINGLE);
            Supplier<MatrixBuilder> product =
                    () -> telling.figures("forces of the imposed movements", forces, Ids.Q, Step.PARTITION);
            if (term.operands().contains(Operand.of(Ids.DK))) {
                symbols.append(" − <K12><Dk>");
                blocks.add(notation.equation(tied ? "<K12><Dk> = <Gamma>$^T$<K><Dk>" : "<K12><Dk>")
                        .add("=", telling.matrix(Ids.K12))
                        .add(telling.matrix(Ids.DK))
                        .add("=", product.get())
                        .build());
            } else {
                symbols.append(" − <Gamma>$^T$<K><Dc>");
                blocks.add(notation.paragraph(
                        "<Dc> holds the constant parts of the tied displacements, from {}. It multiplies the columns of <K> that have its code numbers.",
                        Telling.link(Step.MODEL)));
                Table pushes = telling.table(Ids.K).times(telling.table(Ids.DC));
                blocks.add(Boxes.row(
                        telling.definition(Ids.DC),
                        notation.equation("<K><Dc>")
                                .add(
                                        "=",
                                        telling.figures("forces of the tied movements", pushes, Ids.Q, Step.PARTITION))
                                .build(),
                        notation.equation("<Gamma>$^T$<K><Dc>")
                                .add("=", product.get())
                                .build()));
            }
            products.add(product.get());
        }
        EquationBuilder equation = notation.equation(symbols.toString()).add("=", telling.matrix(Ids.QNET));
        products.forEach(product -> equation.add("−", product));
        blocks.add(equation.add("=", telling.matrix(Ids.QRHS)).build());
    }

    /** Whatever neither this step nor the reactions need is still on the sheet, for a student to compare. */
    private void otherParts() {
        List<String> later = ReactionsStep.needs(telling);
        List<Block> parts = Stream.of(Ids.K11, Ids.K12, Ids.K21, Ids.K22, Ids.DK, Ids.QNET)
                .filter(id -> !telling.isAnchored(id) && !later.contains(id))
                .map(telling::definition)
                .toList();
        if (!parts.isEmpty()) {
            blocks.add(new Block.Fold(Wording.of("The other parts of the partition"), List.of(Boxes.row(parts))));
        }
    }
}
