package stiff.worksheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stiff.model.Axis;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.Node;
import stiff.model.Section;
import stiff.model.StructureType;
import stiff.numbers.NumberStyle;
import stiff.numbers.Numeral;
import stiff.solver.Element;
import stiff.trace.Ids;
import stiff.trace.Quantity;
import stiff.trace.Step;
import stiff.trace.Table;
import stiff.worksheet.block.Block;
import stiff.worksheet.print.Boxes;

/** Step 3: each member's geometry, stiffness terms and matrices. */
final class MembersStep {
    private final Telling telling;
    private final Typesetter typesetter;
    private final Map<String, List<Quantity>> termsByMember;
    private final Map<Likeness, Member> firstWithTerms = new HashMap<>();

    /** Members that agree in these have the same stiffness terms. */
    private record Likeness(Section section, Numeral length, List<String> terms) {}

    MembersStep(Telling telling) {
        this.telling = telling;
        this.typesetter = telling.typesetter(Step.MEMBERS);
        this.termsByMember = telling.solution().trace().quantities(Step.MEMBERS).stream()
                .filter(quantity -> Notation.isStiffnessTerm(quantity.id()))
                .collect(Collectors.groupingBy(quantity -> Ids.member(quantity.id())));
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(telling.notation()
                .paragraph("A member’s stiffness matrix gives the forces at its ends from the displacements of its"
                        + " ends. Each member runs from its end <near> to its end <far>. "
                        + (telling.is(StructureType.BEAM)
                                ? "A beam lies along the global <x> axis, so nothing needs to be transformed."
                                : "Its local <axis.x> axis points that way, and its local <axis.y> axis is a quarter"
                                        + " turn counter-clockwise from it. We write <k_local> in these axes, then turn it into the structure’s"
                                        + " axes with <T>, so that members can be added together. "
                                        + telling.notation().text("direction"))));
        blocks.addAll(telling.selection().notice());
        blocks.addAll(new GeneralMatrices(telling).blocks());
        telling.selection()
                .elements()
                .forEach(element -> blocks.add(telling.section(Step.MEMBERS, element.member(), member(element))));
        return blocks;
    }

    private List<Block> member(Element element) {
        Member member = element.member();
        Notation notation = telling.notation().about(member);
        List<Block> blocks = new ArrayList<>();
        blocks.add(notation.paragraph(
                "From node {} to node {}, with code numbers {}.{}",
                member.from().name(),
                member.to().name(),
                ModelStep.codes(element.globalLabels()),
                telling.reversed(member)
                        ? notation.say(" It runs from right to left, so its local <axis.y> axis points down. Its matrix"
                                + " and vectors are written with <y> up, like all the others.")
                        : List.of()));
        blocks.add(typesetter.equation(telling.quantity(element.id(Ids.L))));
        if (element.form() == Element.Form.BEAM) {
            terms(element, blocks);
            blocks.add(telling.definition(element.id(Ids.K_GLOBAL)));
            return blocks;
        }
        blocks.add(pair(element.id(Ids.LAMBDA_X), element.id(Ids.LAMBDA_Y)));
        Stream.of(End.values()).forEach(end -> inclined(element, end, blocks));
        terms(element, blocks);
        transform(element, notation, blocks);
        return blocks;
    }

    private Block pair(String first, String second) {
        return Boxes.row(typesetter.equation(telling.quantity(first)), typesetter.equation(telling.quantity(second)));
    }

    private void inclined(Element element, End end, List<Block> blocks) {
        String x = element.id(Ids.inclinedLambda(end, Axis.X));
        if (telling.has(x)) {
            Node node = element.member().node(end);
            double angle = telling.structure().supportAt(node).orElseThrow().angle();
            blocks.add(telling.notation()
                    .paragraph(
                            "At node {} the support’s axes are turned through $β$ = {}°, so that end’s rows of <T> take"
                                    + " the member’s direction from <x>* instead of <x>:",
                            node.name(),
                            typesetter.printer().given(angle)));
            blocks.add(pair(x, element.id(Ids.inclinedLambda(end, Axis.Y))));
        }
    }

    private void terms(Element element, List<Block> blocks) {
        Member member = element.member();
        List<Quantity> terms = termsByMember.getOrDefault(member.name(), List.of());
        if (terms.isEmpty()) {
            return;
        }
        Likeness likeness = new Likeness(
                member.section(),
                NumberStyle.DEFAULT.withDigits(NumberStyle.MAX_DIGITS).format(member.length()),
                terms.stream().map(term -> Ids.part(term.id())).toList());
        Member twin = firstWithTerms.putIfAbsent(likeness, member);
        if (twin == null) {
            terms.forEach(term -> blocks.add(typesetter.equation(term)));
            return;
        }
        Notation notation = telling.notation();
        blocks.add(notation.paragraph("It has the length and section of member {}, so again", twin.name()));
        blocks.add(Boxes.row(terms.stream()
                .<Block>map(term -> notation.equation()
                        .formula(Typesetter.formulas(term).get(0))
                        .result(term.id(), typesetter.amount(term))
                        .build())
                .toList()));
    }

    private void transform(Element element, Notation notation, List<Block> blocks) {
        String local = element.id(Ids.K_LOCAL);
        String t = element.id(Ids.T);
        String global = element.id(Ids.K_GLOBAL);
        if (telling.solution().aligned(element)) {
            blocks.add(telling.definition(local));
            blocks.add(notation.equation("Its axes are the global ones, so")
                    .add(telling.anchor(t), notation.say("<T> = <identity>."))
                    .build());
            blocks.add(notation.equation("<k_global> = <k_local> =")
                    .add(telling.matrix(global))
                    .build());
            return;
        }
        Block stiffness = telling.definition(local);
        Block turn = telling.definition(t);
        Block turnBack =
                notation.equation("<T>$^T$ =").add(telling.transposed(t)).build();
        blocks.addAll(
                element.form() == Element.Form.BAR
                        ? List.of(Boxes.row(stiffness, turn, turnBack))
                        : List.of(stiffness, Boxes.row(turn, turnBack)));
        if (element.form() == Element.Form.FRAME
                && element.globalSlots().size() < element.localSlots().size()) {
            blocks.add(
                    notation.paragraph("<T> has no column for the rotation of a pinned end that has no code number."));
        }
        if (!telling.hides(Step.MEMBERS)) {
            Table product = telling.table(local).times(telling.table(t));
            blocks.add(new Block.Fold(
                    notation.say("The first product, <k_local><T>"),
                    List.of(notation.equation("<k_local><T> =")
                            .add(telling.figures("first product", product, local, Step.MEMBERS))
                            .build())));
        }
        blocks.add(notation.equation("<k_global> = <T>$^T$<k_local><T> =")
                .add(telling.matrix(global))
                .build());
    }
}
