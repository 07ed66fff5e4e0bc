package stiff.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import stiff.model.Axis;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.NodeLoad;
import stiff.model.Structure;
import stiff.model.Support;
import stiff.model.Vector2;
import stiff.solver.Coordinate;
import stiff.solver.Element;
import stiff.solver.Overhang;
import stiff.trace.Ids;
import stiff.trace.Labels;
import stiff.trace.Quantity;
import stiff.trace.Step;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.print.Boxes;
import stiff.worksheet.print.EquationBuilder;
import stiff.worksheet.print.Grids;
import stiff.worksheet.print.Wording;

/** Step 5: the code-number table, and the structure's matrix and load vectors with their sums visible. */
final class AssemblyStep {
    private final Telling telling;
    private final Notation notation;
    private final boolean freeOnly;
    private final Labels shown;
    private final List<Block> blocks = new ArrayList<>();

    AssemblyStep(Telling telling) {
        this.telling = telling;
        this.notation = telling.notation();
        this.freeOnly = telling.notation().assemblesFreeOnly(telling.solution());
        this.shown = freeOnly
                ? telling.labels(Coordinate.Status.FREE)
                : telling.solution().coordinates().labels();
    }

    List<Block> blocks() {
        blocks.add(notation.paragraph(
                freeOnly
                        ? "Each entry of a member’s <k_global> whose row and column are both degrees of freedom is"
                                + " added into <K11> at those code numbers. Entries at restrained coordinates are passed over."
                        : notation.text("assembly")));
        blocks.addAll(codeTable());
        if (telling.large()) {
            blocks.add(notation.paragraph("The assembled matrix and load vectors are too large to print."));
            return blocks;
        }
        stiffness();
        jointLoads();
        blocks.add(Boxes.row(assembled(Ids.Q), assembled(Ids.QF)));
        if (freeOnly) {
            blocks.add(new Block.Fold(
                    Wording.of("The same over all the coordinates, restrained ones too"),
                    List.of(
                            telling.definition(Ids.K),
                            Boxes.row(telling.definition(Ids.Q), telling.definition(Ids.QF)))));
        }
        return blocks;
    }

    private List<Block> codeTable() {
        List<Element> elements = telling.large()
                ? telling.selection().elements()
                : telling.solution().elements();
        if (elements.isEmpty()) {
            return List.of();
        }
        List<Integer> slots = elements.stream()
                .flatMap(element -> element.globalSlots().stream())
                .distinct()
                .sorted()
                .toList();
        List<List<Inline>> header = Grids.header("Member", "Nodes");
        slots.forEach(slot -> header.add(notation.say("<"
                + (Element.axisOf(slot) == Axis.RZ
                        ? "theta"
                        : Element.axisOf(slot).word()) + (Element.endOf(slot) == End.FROM ? "_i>" : "_j>"))));
        return Grids.of(header, 2, elements, element -> {
            Member member = element.member();
            List<List<Inline>> row = new ArrayList<>();
            row.add(List.of(
                    new Inline.Share(telling.position(member.name()), "", Wording.of("**{}**", member.name()))));
            row.add(Wording.of("{} to {}", member.from().name(), member.to().name()));
            for (int slot : slots) {
                int index = element.globalSlots().indexOf(slot);
                row.add(
                        index < 0
                                ? Grids.NOTHING
                                : Wording.text(element.globalLabels().get(index).printed()));
            }
            return row;
        });
    }

    private void stiffness() {
        String symbol = freeOnly ? "<K11>" : "<K>";
        Quantity whole = telling.quantity(Ids.K);
        Shares shares = Shares.of(telling, Ids.K);
        boolean springs = telling.has(Ids.RS);
        if (springs) {
            blocks.add(notation.paragraph("A spring adds its stiffness on the diagonal, at its own code number."));
        }
        if (!telling.hides(Step.ASSEMBLY, Step.MEMBERS)
                && (springs || telling.solution().elements().size() > 1)) {
            int exponent = telling.exponent(Ids.K);
            blocks.add(notation.paragraph("Each share is tagged with the member that it comes from:"));
            blocks.add(notation.equation(symbol + " =")
                    .add(shares.matrix(notation.describe(Ids.K), shown, shown, telling.printer(), exponent)
                            .factor(whole.factor(), exponent))
                    .build());
            blocks.add(notation.paragraph("Adding up gives a symmetric matrix:"));
        }
        blocks.add(notation.equation(symbol + " =")
                .add(freeOnly ? telling.part(Ids.K, whole.table().select(shown, shown)) : telling.matrix(Ids.K))
                .build());
    }

    private void jointLoads() {
        Structure structure = telling.structure();
        for (Support support : structure.supports()) {
            Vector2 force = Stream.concat(
                            structure.loadsAt(support.node()).stream(),
                            telling.solution().overhangs().stream()
                                    .map(Overhang::transferred)
                                    .filter(load -> load.node().equals(support.node())))
                    .map(NodeLoad::force)
                    .reduce(Vector2.ZERO, Vector2::plus);
            if (support.inclined() && force.length() > 0) {
                blocks.add(notation.paragraph(
                        "The force on node {} must first be resolved along its support’s axes:",
                        support.node().name()));
                blocks.add(new SupportAxes(notation, telling.printer(Step.ASSEMBLY), support).fromGlobal(force));
            }
        }
        blocks.add(notation.paragraph(
                "The loads applied straight to the joints go into {}, and the members’ fixed-end forces into {}, again by code number.",
                notation.say(loadSymbol(Ids.Q)),
                notation.say(loadSymbol(Ids.QF))));
    }

    private String loadSymbol(String id) {
        return "<" + id + (freeOnly ? ".free>" : ">");
    }

    private Block assembled(String id) {
        EquationBuilder equation = notation.equation(loadSymbol(id));
        Shares shares = Shares.of(telling, id);
        boolean few = telling.structure().nodeLoads().size() <= Grids.MOST_ROWS;
        if (few && !telling.hides(Step.ASSEMBLY, Step.FIXED_END) && shares.overlap(shown)) {
            equation.add("=", shares.matrix(notation.describe(id), shown, Labels.SINGLE, telling.printer(), 0));
        }
        return equation.add("=", freeOnly ? telling.rows(id, shown) : telling.matrix(id))
                .build();
    }
}
