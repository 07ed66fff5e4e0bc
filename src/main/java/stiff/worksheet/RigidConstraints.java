package stiff.worksheet;

import java.util.ArrayList;
import java.util.List;
import stiff.model.Dimension;
import stiff.model.Member;
import stiff.model.MemberLoad;
import stiff.solver.Coordinate;
import stiff.solver.RigidConstraint;
import stiff.solver.Solution;
import stiff.solver.Tie;
import stiff.trace.Expr;
import stiff.trace.Ids;
import stiff.trace.Labels;
import stiff.trace.Step;
import stiff.trace.Table;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.print.Addend;
import stiff.worksheet.print.Boxes;
import stiff.worksheet.print.EquationBuilder;
import stiff.worksheet.print.Printer;
import stiff.worksheet.print.Wording;

/** The constraints that axially rigid members put on the coordinates, in step 2. */
final class RigidConstraints {
    private final Telling telling;
    private final Notation notation;
    private final Solution solution;
    private final List<Block> blocks = new ArrayList<>();

    RigidConstraints(Telling telling) {
        this.telling = telling;
        this.notation = telling.notation();
        this.solution = telling.solution();
    }

    Block block() {
        blocks.add(notation.paragraph("An axially rigid member does not stretch under force. Along its axis, one end"
                + " moves as far as the other, apart from any length that heat or misfit adds. Each such member gives"
                + " one constraint, whose coefficients are its direction cosines."));
        if (!telling.large()) {
            solution.constraints().forEach(this::lengthening);
            solution.constraints().forEach(this::constraint);
            blocks.add(new Block.Fold(
                    notation.say("The same coefficients as a matrix <C>, with a row for each member"),
                    List.of(telling.definition(Ids.C))));
            ties();
        }
        return new Block.Section("constraints", "", Wording.of("Axially rigid members"), blocks);
    }

    private void lengthening(RigidConstraint constraint) {
        Member member = constraint.member();
        List<Expr> parts = new ArrayList<>();
        for (MemberLoad load : solution.structure().loadsOn(member)) {
            if (load instanceof MemberLoad.Temperature heat && heat.mean() != 0) {
                parts.add(Expr.product(
                        1,
                        Expr.datum("alpha", member.section().alpha(), Dimension.EXPANSION),
                        Expr.datum("Delta_T", heat.mean(), Dimension.TEMPERATURE),
                        Expr.datum("L", member.length(), Dimension.LENGTH)));
            } else if (load instanceof MemberLoad.Misfit misfit) {
                parts.add(Expr.datum("Delta_L", misfit.excess(), Dimension.LENGTH));
            }
        }
        if (!parts.isEmpty()) {
            EquationBuilder equation = notation.equation("Member {} lengthens by $e$", member.name());
            if (parts.size() <= FixedEndStep.MOST_LOADS) {
                Expr sum = parts.stream().reduce(Expr::plus).orElseThrow();
                equation.formula(sum);
                if (!(sum instanceof Expr.Datum)) {
                    equation.substitution(sum, telling.printer(Step.MEMBERS));
                }
            }
            blocks.add(equation.result(movement(constraint.lengthening())).build());
        }
    }

    private void constraint(RigidConstraint constraint) {
        Table all = telling.table(Ids.C);
        String name = constraint.member().name();
        List<Addend> terms = all.columns().list().stream()
                .map(label -> new Addend(all.at(name, label.code()), notation.entry(Ids.D, label)))
                .toList();
        EquationBuilder equation = notation.equation("Member {}:", name);
        Addend.signed(terms, telling.printer()).forEach(equation::add);
        blocks.add(equation.result(movement(constraint.lengthening())).build());
    }

    private void ties() {
        if (solution.ties().isEmpty()) {
            blocks.add(notation.paragraph("The supports already see to this, so no unknown is lost."));
            return;
        }
        Labels free = telling.labels(Coordinate.Status.FREE);
        blocks.add(notation.paragraph(
                "With the supports’ known displacements put in, these fix the tied coordinates{}:",
                free.size() == 0
                        ? List.of()
                        : Wording.of(
                                " and leave {} independent",
                                Wording.joined(
                                        free.list().stream()
                                                .map(label -> notation.entry(Ids.D, label))
                                                .toList(),
                                        ", "))));
        blocks.add(Boxes.row(solution.ties().stream().map(this::tie).toList()));
        if (telling.couples()) {
            blocks.add(notation.paragraph("The matrix <Gamma> collects these relations. Each column shows how every"
                    + " coordinate moves when one independent unknown is 1 and the others are 0."));
            blocks.add(telling.definition(Ids.GAMMA));
        } else if (free.size() > 0) {
            blocks.add(new Block.Fold(
                    notation.say("The matrix <Gamma>, which here only picks out the independent unknowns"),
                    List.of(telling.definition(Ids.GAMMA))));
        }
    }

    private Block tie(Tie tie) {
        List<Addend> terms = new ArrayList<>();
        tie.parts()
                .forEach(part -> terms.add(new Addend(
                        part.coefficient(), notation.entry(Ids.D, part.free().label()))));
        terms.add(Addend.of(tie.imposed()));
        return notation.equation()
                .add(notation.entry(Ids.D, tie.tied().label()))
                .sum(terms, telling.printer())
                .build();
    }

    private List<Inline> movement(double value) {
        Printer printer = telling.printer();
        return value == 0 ? List.of(printer.number(0)) : printer.amount(value, Dimension.LENGTH, telling.flexibility());
    }
}
