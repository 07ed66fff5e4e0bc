package stiff.check.mistake;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import stiff.solver.Solution;
import stiff.trace.Derivation;
import stiff.trace.Ids;
import stiff.trace.Operand;
import stiff.trace.Term;

/** Mistakes in the structure's equations: with fixed-end forces, joint loads, settlement and springs. */
final class LoadMistakes {
    private LoadMistakes() {}

    static List<Mistake> of(Solution solution, UnaryOperator<String> symbols) {
        String fixedEnd = symbols.apply(Ids.QF);
        String reversed =
                " The fixed-end forces hold the joints still, so they act on the joints reversed: subtract them from the joint loads.";
        String addBack =
                " The reactions also carry the loads on the members, so add the fixed-end forces at the supports.";
        List<Mistake> mistakes = new ArrayList<>(List.of(
                of(
                        Cause.FIXED_END_SIGN,
                        "You added " + fixedEnd + " to the loads." + reversed,
                        Misstep.scaling(Ids.QF, -1),
                        Ids.QNET),
                of(
                        Cause.FIXED_END_OMITTED,
                        "You left " + fixedEnd + " out of the loads." + reversed,
                        Misstep.scaling(Ids.QF, 0),
                        Ids.QNET),
                of(
                        Cause.FIXED_END_OMITTED,
                        "You did not add " + fixedEnd + " back." + addBack,
                        Misstep.scaling(Ids.QF, 0),
                        Ids.R),
                of(
                        Cause.FIXED_END_SIGN,
                        "You subtracted " + fixedEnd + " from the reactions." + addBack,
                        Misstep.scaling(Ids.QF, -1),
                        Ids.R),
                of(
                        Cause.SLIP,
                        "You left out a load that acts on a support itself. It goes straight into the reaction, reversed.",
                        Misstep.scaling(Ids.Q, 0),
                        Ids.R),
                of(
                                Cause.SLIP,
                                "You put the reversed fixed-end forces into Q. Here Q holds the joint loads alone; give the total as Qnet.",
                                (quantity, how, earlier) -> Misstep.rightly(
                                        quantity,
                                        Derivation.Sum.of(Term.plus(Ids.Q), Term.minus(Ids.QF)),
                                        solution.trace()::table),
                                Ids.Q)
                        .rarely(),
                of(
                        Cause.MISSING_MEMBER,
                        "You left the springs out of " + symbols.apply(Ids.K)
                                + ". Each adds its stiffness to the diagonal entry of its coordinate.",
                        Misstep.dropping(from(Operand.Origin.SPRING)),
                        Ids.K),
                of(
                        Cause.MISSING_MEMBER,
                        "You left out an overhang. Its force and couple load the joint that carries it.",
                        Misstep.dropping(from(Operand.Origin.OVERHANG)),
                        Ids.Q)));
        if (solution.trace().table(Ids.DK).largest() > 0) {
            mistakes.addAll(settlement(solution, symbols));
        }
        return mistakes;
    }

    private static List<Mistake> settlement(Solution solution, UnaryOperator<String> symbols) {
        String product = symbols.apply(Ids.K12) + symbols.apply(Ids.DK);
        String rule = " A support that moves loads the free coordinates: subtract " + product
                + " from the loads before solving.";
        Misstep unmoved = Misstep.scaling(Ids.DK, 0);
        List<Mistake> mistakes = new ArrayList<>(List.of(
                of(
                        Cause.SETTLEMENT_OMITTED,
                        "You dropped " + product + "." + rule,
                        (quantity, how, earlier) -> earlier.apply(Ids.QNET),
                        Ids.QRHS),
                of(Cause.SETTLEMENT_OMITTED, "You took the supports as unmoved." + rule, Misstep.times(0), Ids.DK),
                of(
                        Cause.SETTLEMENT_OMITTED,
                        "You left the settlement out of the members' end displacements. A restrained coordinate takes its value from "
                                + symbols.apply(Ids.DK) + ".",
                        unmoved,
                        Ids.D),
                of(
                        Cause.SETTLEMENT_OMITTED,
                        "You dropped " + symbols.apply(Ids.K22) + symbols.apply(Ids.DK) + " from the reactions.",
                        unmoved,
                        Ids.R),
                of(Cause.SIGN, "You added " + product + "." + rule, Misstep.scaling(Ids.DK, -1), Ids.QRHS)));
        if (solution.trace().find(Ids.QRHS).isPresent()) {
            mistakes.add(of(
                            Cause.SLIP,
                            "You took " + product
                                    + " into Qnet. Here Qnet is the joint loads less the fixed-end forces; give the total as Qrhs.",
                            (quantity, how, earlier) -> solution.trace().table(Ids.QRHS),
                            Ids.QNET)
                    .rarely());
        }
        UnitMistakes.lengthUnits(solution.problem())
                .forEach((unit, ratio) -> mistakes.add(of(
                        Cause.UNITS,
                        "You left the settlement in " + unit + "." + UnitMistakes.advice(solution.problem()),
                        Misstep.times(ratio, 1),
                        Ids.DK)));
        return mistakes;
    }

    private static Mistake of(Cause cause, String what, Misstep step, String id) {
        return Mistake.of(cause, "", what, step, id);
    }

    private static Predicate<Term> from(Operand.Origin origin) {
        return term -> term.operands().get(0) instanceof Operand.Fixed fixed && fixed.origin() == origin;
    }
}
