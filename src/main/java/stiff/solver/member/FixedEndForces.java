package stiff.solver.member;

import java.util.ArrayList;
import java.util.List;
import stiff.model.Axis;
import stiff.model.Member;
import stiff.model.Problem;
import stiff.model.Structure;
import stiff.solver.Element;
import stiff.solver.LoadEffect;
import stiff.trace.Derivation;
import stiff.trace.Expr;
import stiff.trace.Ids;
import stiff.trace.Labels;
import stiff.trace.Measure;
import stiff.trace.Operand;
import stiff.trace.Recorder;
import stiff.trace.Term;

/** Adds up the loads on a member and records its fixed-end force vectors. */
final class FixedEndForces {
    private FixedEndForces() {}

    static List<LoadEffect> record(Recorder recorder, Problem problem, Element element, MemberData data) {
        List<LoadEffect> effects = effects(problem, element, data);
        List<Expr> totals = new ArrayList<>();
        for (int slot : element.localSlots()) {
            totals.add(total(effects, slot).signed(element.beamSign(slot)));
        }
        Measure force = Measure.ByAxis.FORCE;
        if (element.form() == Element.Form.BEAM) {
            recorder.formulas(element.id(Ids.QF_GLOBAL), element.globalLabels(), Labels.SINGLE, force, totals);
        } else {
            recorder.formulas(element.id(Ids.QF_LOCAL), element.localLabels(), Labels.SINGLE, force, totals);
            recorder.vector(
                    element.id(Ids.QF_GLOBAL),
                    element.globalLabels(),
                    force,
                    Derivation.Sum.of(
                            Term.plus(Operand.transposeOf(element.id(Ids.T)), Operand.of(element.id(Ids.QF_LOCAL)))));
        }
        return effects;
    }

    private static List<LoadEffect> effects(Problem problem, Element element, MemberData data) {
        Structure structure = problem.structure();
        Member member = element.member();
        List<LoadEffect> effects = new ArrayList<>();
        structure.loadsOn(member).forEach(load -> effects.add(new FixedEndTable(element, data).of(load)));
        if (problem.numbering().rotationsOnly()) {
            double rise = structure.settlement(member.to(), Axis.Y) - structure.settlement(member.from(), Axis.Y);
            if (rise != 0) {
                effects.add(new FixedEndTable(element, data)
                        .ofChordMovement(rise * member.direction().x()));
            }
        }
        effects.removeIf(effect -> effect.forces().isEmpty());
        return List.copyOf(effects);
    }

    private static Expr total(List<LoadEffect> effects, int slot) {
        List<Expr> parts = new ArrayList<>();
        for (LoadEffect effect : effects) {
            for (LoadEffect.EndForce force : effect.forces()) {
                if (force.slot() == slot) {
                    parts.add(force.formula());
                }
            }
        }
        return sum(parts);
    }

    // Halving keeps the tree shallow, however many loads a member has.
    private static Expr sum(List<Expr> parts) {
        if (parts.size() <= 1) {
            return parts.isEmpty() ? Expr.Num.ZERO : parts.get(0);
        }
        int half = (parts.size() + 1) / 2;
        return sum(parts.subList(0, half)).plus(sum(parts.subList(half, parts.size())));
    }
}
