package stiff.solver;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.MemberLoad;
import stiff.trace.Expr;

/**
 * One load's fixed-end forces in the member's axes, as formulas. In them P and w act towards local -y, as in the
 * usual tables, P_x and w_x along local +x, and a couple M counter-clockwise.
 *
 * @param load null for the settlement of a beam worked with rotations only, which acts through its fixed-end forces
 * @param pinned the ends taken as pinned, because they are released or propped
 * @param forces the formulas by slot, in order; a slot that is left out is zero
 * @param bothFixed the same if neither end were pinned
 */
public record LoadEffect(
        Member member, @Nullable MemberLoad load, Set<End> pinned, List<EndForce> forces, List<EndForce> bothFixed) {
    public LoadEffect {
        pinned = Set.copyOf(pinned);
        forces = List.copyOf(forces);
        bothFixed = List.copyOf(bothFixed);
    }

    /** The symbols are N_i, V_i, M_i, N_j, V_j and M_j, with a superscript 0 for a value before ends are pinned. */
    public record EndForce(int slot, Expr.Named formula) {}

    public double force(int slot) {
        return valueAt(forces, slot);
    }

    /** The force if neither end were pinned. */
    public double forceWithBothFixed(int slot) {
        return valueAt(bothFixed, slot);
    }

    private static double valueAt(List<EndForce> forces, int slot) {
        for (EndForce force : forces) {
            if (force.slot() == slot) {
                return force.formula().value() + 0.0;
            }
        }
        return 0;
    }

    /** The intermediate results that the formulas use, such as the load's components, each after those it needs. */
    public List<Expr.Named> terms() {
        Set<Expr.Named> terms = new LinkedHashSet<>();
        forces.forEach(force -> collect(force.formula().formula(), terms));
        return List.copyOf(terms);
    }

    private static void collect(Expr expr, Set<Expr.Named> terms) {
        expr.operands().forEach(operand -> collect(operand, terms));
        if (expr instanceof Expr.Named named) {
            terms.add(named);
        }
    }
}
