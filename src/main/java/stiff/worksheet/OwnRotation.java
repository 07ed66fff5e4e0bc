package stiff.worksheet;

import java.util.ArrayList;
import java.util.List;
import stiff.model.Axis;
import stiff.model.Dimension;
import stiff.model.End;
import stiff.model.Member;
import stiff.solver.Element;
import stiff.trace.Expr;
import stiff.trace.Ids;
import stiff.trace.Step;
import stiff.worksheet.block.Block;
import stiff.worksheet.print.Printer;

/** The true rotation of a released or propped end, which is not among the solved displacements. */
record OwnRotation(Telling telling, Element element, End end) {
    private static final Step STEP = Step.BACK_SUBSTITUTION;

    List<Block> blocks() {
        String id = element.id(Ids.ownRotation(end));
        if (!telling.has(id)) {
            return List.of();
        }
        Member member = element.member();
        List<Block> blocks = new ArrayList<>();
        String moments = telling.solution().effectsOn(member).isEmpty() && member.propped() != end
                ? ""
                : " A moment marked 0 is the loads’ fixed-end moment with both ends fixed.";
        blocks.add(telling.notation()
                .paragraph(
                        (member.propped() == end
                                        ? "The **true rotation** at node {} is the solved one, $D$, plus the turn that"
                                                + " the load causes in the propped member."
                                        : "The pinned end at node {} turns on its own, by just enough to make its moment"
                                                + " zero. Here $v$ is an end’s movement along local <axis.y>, and $θ$ its rotation.")
                                + moments,
                        member.node(end).name()));
        blocks.addAll(bothFixed(id));
        blocks.add(telling.typesetter(STEP)
                .scalar(telling.quantity(id), telling.printer(STEP, Step.SOLVE, Step.FIXED_END, Step.MEMBERS)));
        return blocks;
    }

    /** The moments with both ends fixed that a rotation's formula uses, load by load. */
    private List<Block> bothFixed(String id) {
        List<Block> blocks = new ArrayList<>();
        Expr formula = Typesetter.formulas(telling.quantity(id)).get(0);
        Printer printer = telling.printer(STEP, Step.FIXED_END, Step.MEMBERS);
        for (End held : End.values()) {
            String symbol = held == End.FROM ? "M_i^0" : "M_j^0";
            List<Expr> parts = telling.solution().effectsOn(element.member()).stream()
                    .filter(effect -> effect.load() != null || element.member().propped() != null)
                    .flatMap(effect -> effect.bothFixed().stream())
                    .filter(force -> force.slot() == held.slot(Axis.RZ))
                    .map(force -> force.formula().formula())
                    .toList();
            if (uses(formula, symbol) && !parts.isEmpty() && parts.size() <= FixedEndStep.MOST_LOADS) {
                Expr sum = parts.stream().reduce(Expr::plus).orElseThrow();
                blocks.add(new Typesetter(telling.notation(), printer)
                        .equation(new Expr.Named(symbol, sum, Dimension.MOMENT)));
            }
        }
        return blocks;
    }

    private static boolean uses(Expr formula, String symbol) {
        return (formula instanceof Expr.Datum datum && datum.symbol().equals(symbol))
                || formula.operands().stream().anyMatch(operand -> uses(operand, symbol));
    }
}
