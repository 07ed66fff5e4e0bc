package stiff.check.mistake;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import stiff.solver.Solution;
import stiff.trace.Ids;
import stiff.trace.Labels;
import stiff.trace.Quantity;
import stiff.trace.Table;

/** A lost sign or a misplaced decimal point in a step that the student did not enter, which shows only later. */
final class Slips {
    private Slips() {}

    static List<Mistake> of(Site site) {
        List<Mistake> mistakes = new ArrayList<>();
        String signs =
                " They are the forces of the fixed ends on the member, so they oppose the load, and counter-clockwise moments are positive.";
        if (!site.solution().effectsOn(site.member()).isEmpty()) {
            mistakes.add(site.mistake(
                    Cause.SIGN,
                    "the fixed-end forces have the opposite sign." + signs,
                    Misstep.times(-1),
                    site.tabulated()));
            mistakes.add(site.mistake(
                    Cause.SIGN,
                    "the fixed-end moments have the opposite sign." + signs,
                    Misstep.times(1, -1),
                    site.tabulated()));
            mistakes.addAll(inOneEntry(
                    site.solution().trace().get(site.id(site.tabulated())),
                    site.who(),
                    site.symbol(site.tabulated()),
                    -1));
        }
        for (String part : List.of(Ids.LAMBDA_X, Ids.LAMBDA_Y)) {
            if (site.has(part)) {
                mistakes.add(site.mistake(
                                Cause.SIGN,
                                site.symbol(part)
                                        + " has the opposite sign. Subtract the near end's coordinate from the far end's.",
                                Misstep.times(-1),
                                part)
                        .rarely());
            }
        }
        for (StiffnessTerm term : site.terms()) {
            for (double factor : List.of(10.0, 0.1, 1e3, 1e-3)) {
                mistakes.add(site.mistake(
                                Cause.POWER_OF_TEN,
                                site.symbol(term.part()) + " is too " + (factor > 1 ? "large" : "small")
                                        + " by a power of ten.",
                                Misstep.times(factor),
                                term.part())
                        .rarely());
            }
        }
        return mistakes;
    }

    static List<Mistake> ofStructure(Solution solution, UnaryOperator<String> symbols) {
        List<Mistake> mistakes = new ArrayList<>();
        for (String id : List.of(Ids.Q, Ids.DK, Ids.QNET, Ids.DU)) {
            mistakes.addAll(inOneEntry(solution.trace().get(id), "", symbols.apply(id), -1));
        }
        for (double factor : List.of(10.0, 0.1, 100.0, 0.01, 1e3, 1e-3)) {
            mistakes.addAll(inOneEntry(solution.trace().get(Ids.DU), "", symbols.apply(Ids.DU), factor));
        }
        return mistakes;
    }

    private static List<Mistake> inOneEntry(Quantity vector, String who, String symbol, double factor) {
        Labels rows = vector.table().rows();
        String fault = factor < 0 ? " has the opposite sign." : " is out by a power of ten.";
        return IntStream.range(0, rows.size())
                .filter(row -> vector.table().get(row) != 0)
                .mapToObj(slipped -> Mistake.of(
                                factor < 0 ? Cause.SIGN : Cause.POWER_OF_TEN,
                                who,
                                (who.isEmpty() ? "Entry " : "entry ")
                                        + rows.get(slipped).printed() + " of " + symbol + fault,
                                Misstep.changing(table ->
                                        Table.vector(rows, row -> table.get(row) * (row == slipped ? factor : 1))),
                                vector.id())
                        .rarely())
                .toList();
    }
}
