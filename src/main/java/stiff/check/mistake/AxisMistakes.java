package stiff.check.mistake;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import stiff.model.End;
import stiff.solver.Element;
import stiff.trace.Derivation;
import stiff.trace.Ids;
import stiff.trace.Table;

/** Mistakes in a member's direction, and in passing between its axes and the structure's. */
final class AxisMistakes {
    private static final String REVERSED =
            "you worked from its far end. Its direction and the order of its rows both run from its near end to its far end, as the problem gives them.";

    private final Site site;
    private final String t;
    private final List<Mistake> mistakes = new ArrayList<>();

    private AxisMistakes(Site site) {
        this.site = site;
        this.t = site.symbol(Ids.T);
    }

    static List<Mistake> of(Site site) {
        AxisMistakes axes = new AxisMistakes(site);
        if (site.has(Ids.T)) {
            if (site.element().form() == Element.Form.FRAME) {
                axes.transposed();
            }
            axes.cosines();
            axes.untransformed();
        }
        axes.endsExchanged();
        return axes.mistakes;
    }

    private void transposed() {
        Misstep turnedBack = Misstep.reading(site.id(Ids.T), earlier -> transpose(earlier.apply(site.id(Ids.T))));
        String local = site.symbol(Ids.K_LOCAL);
        add(
                Cause.WRONG_ORDER,
                "you formed " + t + local + t + "ᵀ, or wrote " + t + "ᵀ for " + t + ". The transpose comes first: " + t
                        + "ᵀ" + local + t + ".",
                turnedBack,
                Ids.K_GLOBAL);
        add(
                Cause.TRANSPOSED_T,
                "you wrote " + t + "ᵀ for " + t + ". The first row of " + t
                        + " holds both direction cosines as they are; the minus sign belongs in the second.",
                Misstep.changing(this::transpose),
                Ids.T);
        for (String part : List.of(Ids.QF_GLOBAL, Ids.D_LOCAL, Ids.Q_GLOBAL)) {
            add(
                    Cause.TRANSPOSED_T,
                    "you exchanged " + t + " and " + t + "ᵀ in finding " + site.symbol(part) + ". " + t
                            + " turns global figures into local ones, and " + t + "ᵀ turns them back.",
                    turnedBack,
                    part);
        }
    }

    private void cosines() {
        String x = site.symbol(Ids.LAMBDA_X);
        String y = site.symbol(Ids.LAMBDA_Y);
        String swapped = "you exchanged " + x + " and " + y + ". " + x
                + " is the member's horizontal run over its length, and " + y + " its vertical rise over its length.";
        mistakes.add(site.mistake(Cause.SWAPPED_LAMBDAS, swapped, workedAs(Ids.LAMBDA_Y), Ids.LAMBDA_X)
                .and(site.id(Ids.LAMBDA_Y), workedAs(Ids.LAMBDA_X)));
        add(
                Cause.SWAPPED_LAMBDAS,
                "you exchanged " + x + " and " + y + " within " + t + ". " + x + " stands on its diagonal.",
                (quantity, how, earlier) -> Misstep.rightly(quantity, how, id -> earlier.apply(otherCosine(id))),
                Ids.T);
        add(Cause.REVERSED_MEMBER, REVERSED, Misstep.times(-1), Ids.LAMBDA_X, Ids.LAMBDA_Y);
        add(
                Cause.REVERSED_MEMBER,
                "you wrote " + t + " as if from its far end, so that both direction cosines have the wrong sign.",
                Misstep.misreading(datum -> -1),
                Ids.T);
    }

    private void untransformed() {
        untransformed(Ids.K_LOCAL, Ids.K_GLOBAL, earlier -> site.asGlobal(earlier.apply(site.id(Ids.K_LOCAL))));
        untransformed(Ids.QF_LOCAL, Ids.QF_GLOBAL, earlier -> site.asGlobal(earlier.apply(site.id(Ids.QF_LOCAL))));
        untransformed(Ids.D_GLOBAL, Ids.D_LOCAL, earlier -> site.asLocal(earlier.apply(site.id(Ids.D_GLOBAL))));
        untransformed(Ids.Q_LOCAL, Ids.Q_GLOBAL, earlier -> site.asGlobal(earlier.apply(site.id(Ids.Q_LOCAL))));
        Element element = site.element();
        add(
                Cause.NOT_TRANSFORMED,
                "you took its own axes for the structure's, as if " + t + " were the identity matrix.",
                Misstep.changing(table -> Table.of(
                        table.rows(),
                        table.columns(),
                        (row, column) -> element.localSlots()
                                        .get(row)
                                        .equals(element.globalSlots().get(column))
                                ? 1
                                : 0)),
                Ids.T);
        mistakes.add(site.mistake(
                        Cause.NOT_TRANSFORMED,
                        "you gave its end forces in the structure's axes where its own are wanted. Multiply them by "
                                + t + ".",
                        Misstep.changing(local -> site.asLocal(site.solution()
                                .trace()
                                .table(site.id(Ids.T))
                                .transposed()
                                .times(local))),
                        Ids.Q_LOCAL)
                .rarely());
    }

    private void untransformed(String used, String wanted, Function<Function<String, Table>, Table> copy) {
        add(
                Cause.NOT_TRANSFORMED,
                "you used " + site.symbol(used) + " as " + site.symbol(wanted)
                        + ". Its axes are not the structure's, so the figures must be turned with " + t + ".",
                (quantity, how, earlier) -> copy.apply(earlier),
                wanted);
    }

    private void endsExchanged() {
        List<Integer> slots = site.element().globalSlots();
        if (slots.stream().filter(slot -> Element.endOf(slot) == End.FROM).count() * 2 == slots.size()) {
            for (String part : List.of(Ids.K_GLOBAL, Ids.QF_GLOBAL, Ids.D_GLOBAL, Ids.Q_GLOBAL)) {
                add(
                        Cause.REVERSED_MEMBER,
                        "you listed " + site.symbol(part) + " from its far end. The rows of the near end come first.",
                        Misstep.changing(Tables::endsExchanged),
                        part);
            }
        }
    }

    private void add(Cause cause, String what, Misstep step, String... parts) {
        mistakes.add(site.mistake(cause, what, step, parts));
    }

    private Misstep workedAs(String part) {
        Derivation other = site.solution().trace().get(site.id(part)).derivation();
        return (quantity, how, earlier) -> Misstep.rightly(quantity, other, earlier);
    }

    /** The id of every direction cosine ends in its axis. */
    private static String otherCosine(String id) {
        return id.substring(0, id.length() - 1) + (id.endsWith("x") ? "y" : "x");
    }

    /** T lacks the column of a rotation that is not a coordinate, so rows and columns are paired by their slots. */
    private Table transpose(Table table) {
        List<Integer> slots = site.element().globalSlots();
        return Table.of(
                table.rows(),
                table.columns(),
                (row, column) -> slots.contains(row) ? table.get(slots.get(column), slots.indexOf(row)) : 0);
    }
}
