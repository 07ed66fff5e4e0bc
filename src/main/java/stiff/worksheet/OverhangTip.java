package stiff.worksheet;

import java.util.List;
import stiff.model.Axis;
import stiff.model.Dimension;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.MemberLoad;
import stiff.model.StructureType;
import stiff.numbers.RoundOff;
import stiff.solver.MemberResult;
import stiff.solver.Overhang;
import stiff.trace.Expr;
import stiff.trace.Ids;
import stiff.trace.Step;
import stiff.worksheet.block.Block;
import stiff.worksheet.print.Printer;

/** The movement of an overhang's tip: that of its supported end, carried along it, plus its own bending. */
record OverhangTip(Telling telling, Overhang overhang) {
    List<Block> blocks() {
        Member member = overhang.member();
        End root = overhang.root();
        End tip = root.other();
        MemberResult result = telling.solution().results().member(member.name());
        // A beam is read from the left with y up, whichever way its members were typed.
        int up = telling.reversed(member) ? -1 : 1;
        int outwards = root == End.FROM ? up : -up;
        double rootMovement = up * result.endDisplacements().get(root.slot(Axis.Y)) + 0.0;
        double tipMovement = up * result.endDisplacements().get(tip.slot(Axis.Y)) + 0.0;
        double rootTurn = result.endRotation(root);
        double tipTurn = result.endRotation(tip);
        double carried = outwards * rootTurn * member.length();

        Expr turn = datum("theta_0", rootTurn, Dimension.ROTATION);
        Expr area =
                datum("A_M", RoundOff.ofSum(outwards * (tipTurn - rootTurn), Math.abs(rootTurn)), Dimension.ROTATION);
        Expr movement = datum("v_0", rootMovement, Dimension.LENGTH);
        Expr swing = turn.times(Expr.datum("L", member.length(), Dimension.LENGTH));
        Expr offset = datum(
                "t",
                RoundOff.ofSum(tipMovement - rootMovement - carried, Math.abs(rootMovement) + Math.abs(carried)),
                Dimension.LENGTH);
        return List.of(
                explanation(member),
                line("$θ$", outwards > 0 ? turn.plus(area) : turn.minus(area), tipTurn, Dimension.ROTATION),
                line(
                        "$v$",
                        (outwards > 0 ? movement.plus(swing) : movement.minus(swing)).plus(offset),
                        tipMovement,
                        Dimension.LENGTH));
    }

    private Block explanation(Member member) {
        boolean curls = telling.structure().loadsOn(member).stream()
                .anyMatch(load -> load instanceof MemberLoad.Temperature heat && heat.top() != heat.bottom());
        return telling.notation()
                .paragraph(
                        "Node {} turns through $θ_0$ and moves $v_0$ "
                                + (telling.is(StructureType.BEAM) ? "upwards" : "along local <axis.y>")
                                + ", and carries the overhang with it. By the moment–area theorems, bending adds $A_M$, the area of the"
                                + " overhang’s $M$/$EI$ diagram ({}){}, and $t$, the moment of that area about the tip. So at node {},",
                        member.node(overhang.root()).name(),
                        Telling.link(Step.DIAGRAMS),
                        curls ? " with the curvature from heat added" : "",
                        member.node(overhang.root().other()).name());
    }

    private Block line(String symbol, Expr formula, double value, Dimension dimension) {
        Printer printer = telling.printer(Step.BACK_SUBSTITUTION, Step.SOLVE, Step.FIXED_END);
        return telling.notation()
                .equation(symbol)
                .worked(formula, printer, printer.amount(value, dimension, telling.flexibility()))
                .build();
    }

    private Expr datum(String symbol, double value, Dimension dimension) {
        return new Expr.Datum(symbol, value, dimension, telling.flexibility(), Ids.D);
    }
}
