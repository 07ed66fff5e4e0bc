package stiff.check.mistake;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import stiff.model.Member;
import stiff.solver.Element;
import stiff.solver.Solution;
import stiff.trace.Ids;
import stiff.trace.Table;

/**
 * A member at which mistakes can be made.
 *
 * @param symbols the printed symbol for a structure's id or a member's part, such as K11 or k_local
 */
record Site(Solution solution, Element element, UnaryOperator<String> symbols) {
    Member member() {
        return element.member();
    }

    String who() {
        return "member " + member().name();
    }

    String id(String part) {
        return element.id(part);
    }

    boolean has(String part) {
        return solution.trace().find(id(part)).isPresent();
    }

    String symbol(String part) {
        return symbols.apply(part);
    }

    /** A mistake that works each of these parts of the member in the same wrong way. */
    Mistake mistake(Cause cause, String what, Misstep step, String... parts) {
        return Mistake.of(
                cause, who(), what, step, Arrays.stream(parts).map(this::id).toArray(String[]::new));
    }

    List<StiffnessTerm> terms() {
        return StiffnessTerm.ALL.stream().filter(term -> has(term.part())).toList();
    }

    /** The part that holds the fixed-end forces as they come from the table. */
    String tabulated() {
        return has(Ids.QF_LOCAL) ? Ids.QF_LOCAL : Ids.QF_GLOBAL;
    }

    /** A local vector or matrix, taken for a global one. */
    Table asGlobal(Table local) {
        return Tables.copied(local, element.localSlots(), element.globalSlots(), element.globalLabels());
    }

    Table asLocal(Table global) {
        return Tables.copied(global, element.globalSlots(), element.localSlots(), element.localLabels());
    }
}
