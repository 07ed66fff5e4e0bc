package stiff.worksheet;

import java.util.ArrayList;
import java.util.List;
import stiff.model.Dimension;
import stiff.model.Factor;
import stiff.solver.Coordinate;
import stiff.trace.Ids;
import stiff.trace.Label;
import stiff.trace.Labels;
import stiff.trace.Step;
import stiff.trace.Table;
import stiff.trace.Term;
import stiff.worksheet.block.Block;
import stiff.worksheet.print.Addend;
import stiff.worksheet.print.EquationBuilder;
import stiff.worksheet.print.Printer;
import stiff.worksheet.print.Wording;

/** The axial forces of axially rigid members, from the equilibrium of the joints, in step 8. */
final class RigidTensions {
    private final Telling telling;
    private final Notation notation;
    private final List<Block> blocks = new ArrayList<>();

    RigidTensions(Telling telling) {
        this.telling = telling;
        this.notation = telling.notation();
    }

    Block block() {
        Labels tied = telling.labels(Coordinate.Status.TIED);
        if (telling.large()) {
            blocks.add(notation.paragraph("A rigid member’s tension $N$ cannot come from its stretch, which is zero."
                    + " It is found from the equilibrium of the joints."));
        } else if (tied.size() == 0) {
            blocks.add(notation.paragraph("Supports hold both ends of each rigid member along its axis, so it has no"
                    + " tension $N$ beyond its fixed-end forces."));
            blocks.add(telling.definition(Ids.N));
        } else {
            unbalanced(tied);
            tensions(tied);
        }
        blocks.add(
                notation.paragraph(
                        "Below, each tension joins its member’s end forces as a vector <tension>, with −$N$ along the axis at end <near> and +$N$ at end <far>."));
        return new Block.Section("axial-forces", "", Wording.of("Axial forces in the rigid members"), blocks);
    }

    private void unbalanced(Labels tied) {
        blocks.add(notation.paragraph("A rigid member’s tension $N$ cannot come from its stretch, which is zero. It"
                + " comes from the joints’ equilibrium. On the tied coordinates, bending leaves these forces"
                + " unbalanced:"));
        Table resisted = telling.table(Ids.K).times(telling.table(Ids.D)).select(tied, Labels.SINGLE);
        boolean fixedEnds = telling.hasFixedEndForces();
        EquationBuilder equation = notation.equation("<Qtied> = <Q>" + (fixedEnds ? " − <QF>" : "") + " − <K><D>")
                .add("=", telling.rows(Ids.Q, tied));
        if (fixedEnds) {
            equation.add("−", telling.rows(Ids.QF, tied));
        }
        blocks.add(equation.add("−", telling.figures("forces from bending", resisted, Ids.Q, Step.BACK_SUBSTITUTION))
                .add("=", telling.matrix(Ids.QTIED))
                .build());
    }

    private void tensions(Labels tied) {
        Table constraints = telling.table(Ids.C);
        Printer printer = telling.printer(Step.BACK_SUBSTITUTION);
        blocks.add(notation.paragraph("The tensions must carry them: <C>$^T$<N> = <Qtied>, or row by row,"));
        for (Label label : tied.list()) {
            EquationBuilder equation = notation.equation("Row {}:", label.printed());
            List<Addend> terms = constraints.rows().list().stream()
                    .map(member ->
                            new Addend(constraints.at(member.code(), label.code()), notation.entry(Ids.N, member)))
                    .toList();
            Addend.signed(terms, telling.printer()).forEach(equation::add);
            blocks.add(equation.result(printer.amount(telling.table(Ids.QTIED).at(label.code()), Dimension.FORCE))
                    .build());
        }
        EquationBuilder solved = notation.equation("<N>");
        if (constraints.rows().size() > tied.size()) {
            blocks.add(notation.paragraph("There are more tensions than equations, so statics cannot share them out."
                    + " We share them as members with one common, very large $AE$ would. Each column below holds the"
                    + " tensions that a unit force on one tied coordinate then causes."));
            Term product = telling.terms(Ids.N).get(0);
            Table shares = product.operands().get(0).resolve(telling::table);
            solved.add("=", printer.matrix("tensions from unit forces", shares, Factor.NONE, 0))
                    .add(telling.matrix(Ids.QTIED));
        }
        blocks.add(solved.add("=", telling.matrix(Ids.N))
                .add(telling.forceUnits(Ids.N))
                .build());
    }
}
