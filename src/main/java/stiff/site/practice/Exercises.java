package stiff.site.practice;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import stiff.solver.Solution;
import stiff.trace.Ids;
import stiff.trace.Quantity;
import stiff.trace.Step;
import stiff.trace.Trace;
import stiff.worksheet.Notation;
import stiff.worksheet.report.AnswersTemplate;

/** The quantities that a student is asked for: those of an answers file, less what would only be copied or is too big to type. */
final class Exercises {
    private static final int MOST_CELLS = 400;
    private static final List<String> SAME_AS_GLOBAL =
            List.of(Ids.T, Ids.K_LOCAL, Ids.QF_LOCAL, Ids.D_LOCAL, Ids.Q_LOCAL);

    private final Trace trace;
    private final boolean assemblesFreeOnly;
    private final List<Quantity> all;

    Exercises(Solution solution, Notation notation) {
        trace = solution.trace();
        assemblesFreeOnly = notation.assemblesFreeOnly(solution);
        Set<String> passedOver = new HashSet<>(assemblesFreeOnly ? List.of(Ids.K, Ids.Q, Ids.QF) : List.of());
        solution.elements().stream()
                .filter(solution::aligned)
                .forEach(element -> SAME_AS_GLOBAL.forEach(part -> passedOver.add(element.id(part))));
        all = AnswersTemplate.of(solution).ids().stream()
                .filter(id -> !passedOver.contains(id))
                .map(trace::get)
                .filter(quantity -> quantity.table().rows().size()
                                * quantity.table().columns().size()
                        <= MOST_CELLS)
                .toList();
    }

    List<Quantity> all() {
        return all;
    }

    List<Quantity> in(Step step) {
        return all.stream().filter(quantity -> stepOf(quantity.id()) == step).toList();
    }

    private Step stepOf(String id) {
        return id.equals(Ids.K11) && assemblesFreeOnly ? Step.ASSEMBLY : trace.stepOf(id);
    }
}
