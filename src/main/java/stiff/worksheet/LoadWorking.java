package stiff.worksheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import stiff.figure.Figures;
import stiff.model.Axis;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.MemberLoad;
import stiff.solver.Element;
import stiff.solver.LoadEffect;
import stiff.trace.Expr;
import stiff.trace.Step;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.given.LoadWords;
import stiff.worksheet.print.Boxes;
import stiff.worksheet.print.Printer;
import stiff.worksheet.print.Wording;

/** One load's fixed-end forces: its symbols, its components, the table's formulas and a sketch. */
record LoadWorking(Telling telling) {
    private static final Set<String> SECTION = Set.of("E", "I", "A", "EI", "AE");

    List<Block> pinnedEnds(LoadEffect effect) {
        Member member = effect.member();
        Notation notation = telling.notation();
        End propped = member.propped();
        List<Block> blocks = new ArrayList<>();
        if (propped != null) {
            blocks.add(Boxes.note(notation.say(
                    "**Propped shortcut.** The end at node {} is free to turn, so we take it as pinned and use the"
                            + " table for a propped cantilever, yet keep the full stiffness matrix. The forces come out"
                            + " right, but the rotation solved for there will not be the true one; {} corrects it.",
                    member.node(propped).name(),
                    Telling.link(Step.BACK_SUBSTITUTION))));
        }
        List<String> pinned = Stream.of(End.values())
                .filter(member::pinned)
                .map(end -> member.node(end).name())
                .toList();
        if (!pinned.isEmpty() && bends(member)) {

            blocks.add(notation.paragraph(
                    "It is pinned at {}, so it is held there against moving but not against turning, and has no moment there.",
                    Wording.named("node", pinned)));
        }
        return blocks;
    }

    private boolean bends(Member member) {
        return telling.solution().effectsOn(member).stream()
                .flatMap(effect -> effect.bothFixed().stream())
                .anyMatch(force -> Element.axisOf(force.slot()) != Axis.X);
    }

    List<Block> blocks(LoadEffect effect, String title) {
        Notation notation = telling.notation();
        Typesetter typesetter = telling.typesetter(Step.FIXED_END);
        Printer figures = telling.printer(Step.FIXED_END, Step.MEMBERS);
        List<Block> blocks = new ArrayList<>();
        MemberLoad load = effect.load();
        blocks.add(notation.paragraph(
                "**{}:** {}.{}{}",
                title,
                load == null
                        ? notation.say(
                                "settlement, which moves end <far> by $Δ$ along local <axis.y> relative to end <near>")
                        : new LoadWords(telling.printer(), notation.axes()).of(load),
                data(effect),
                notation.say(explanation(effect))));
        effect.terms().stream()
                .sorted(Comparator.comparing(LoadWorking::order))
                .forEach(term -> blocks.add(typesetter.equation(term, figures)));
        for (Axis axis : Axis.values()) {
            List<Block> pair = effect.forces().stream()
                    .filter(force -> Element.axisOf(force.slot()) == axis)
                    .<Block>map(force -> typesetter.equation(force.formula(), figures))
                    .toList();
            if (!pair.isEmpty()) {
                blocks.add(Boxes.row(pair));
            }
        }
        blocks.add(new Block.Figure(
                Figures.fixedEndSketch(telling.solution(), effect, telling.numbers(), !telling.hides(Step.FIXED_END)),
                List.of()));
        return blocks;
    }

    /** Components first, then the load's moments by number, then the forces before any end is pinned. */
    private static String order(Expr.Named term) {
        String symbol = term.symbol();
        if (symbol.endsWith("^0")) {
            return "3";
        }
        return symbol.matches("[HS]_\\d") ? "2" + symbol : "1";
    }

    /** The load's own figures, by the symbols that the formulas give them. */
    private List<Inline> data(LoadEffect effect) {
        Map<String, Expr.Datum> data = new TreeMap<>();
        effect.forces().forEach(force -> collect(force.formula(), data));
        List<List<Inline>> values = data.values().stream()
                .map(datum -> telling.notation()
                        .say(
                                "<" + datum.symbol() + "> = {}",
                                telling.printer().given(datum.given(), datum.dimension())))
                .toList();
        return values.isEmpty() ? List.of() : Wording.of(" Here {}.", Wording.joined(values, ", "));
    }

    private static void collect(Expr expr, Map<String, Expr.Datum> data) {
        if (expr instanceof Expr.Datum datum && datum.id() == null && !SECTION.contains(datum.symbol())) {
            data.putIfAbsent(datum.symbol(), datum);
        }
        expr.operands().forEach(operand -> collect(operand, data));
    }

    private static String explanation(LoadEffect effect) {
        List<String> terms = effect.terms().stream().map(Expr.Named::symbol).toList();
        StringBuilder words = new StringBuilder();
        if (effect.load() instanceof MemberLoad.Distributed spread && spread.projected() && has(terms, "w.*")) {
            words.append(" The factor between bars turns it into a load per length of member.");
        }
        if (has(terms, "P|w(_\\d)?")) {
            String letter = terms.contains("P") ? "P" : "w";
            words.append(" We resolve it into $" + letter + "$ across the member and $" + letter + "_x$ along it.");
        }
        if (has(terms, "S_\\d")) {
            words.append(" As it covers part of the span, we use its moments about end <near>: $S_n$ is the integral of"
                    + " $wx^n$ from $x_1$ to $x_2$.");
        }
        if (has(terms, "H_\\d")) {
            words.append(" Along the member, $H_0$ is its total and $H_1$ the integral of $xw_x$.");
        }
        if (effect.load() instanceof MemberLoad.Temperature || effect.load() instanceof MemberLoad.Misfit) {
            words.append(" The held ends must undo the change of shape that the member would make if it were free.");
        }
        if (has(terms, ".*\\^0")) {
            words.append(" We first find the forces with both ends fixed, marked 0, and then let go of ")
                    .append(
                            effect.pinned().size() == 2
                                    ? "both moments, which changes the shears."
                                    : "the pinned end’s moment: half of it carries over, and the shears change to balance.");
        }
        return words.toString();
    }

    private static boolean has(List<String> symbols, String pattern) {
        return symbols.stream().anyMatch(symbol -> symbol.matches(pattern));
    }
}
