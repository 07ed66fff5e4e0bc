package stiff.worksheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stiff.model.End;
import stiff.model.Member;
import stiff.solver.Element;
import stiff.trace.Expr;
import stiff.trace.Ids;
import stiff.trace.Label;
import stiff.trace.Table;
import stiff.worksheet.block.Block;
import stiff.worksheet.print.Boxes;
import stiff.worksheet.print.MatrixBuilder;
import stiff.worksheet.print.Wording;

/** The members' matrices in symbols, each pattern once. They are the solver's own formulas. */
record GeneralMatrices(Telling telling) {
    List<Block> blocks() {
        Map<List<String>, List<Element>> byPattern = new LinkedHashMap<>();
        for (Element element : telling.selection().elements()) {
            byPattern
                    .computeIfAbsent(cells(stiffnessId(element)), unused -> new ArrayList<>())
                    .add(element);
        }
        List<Block> blocks = new ArrayList<>();
        for (List<Element> alike : byPattern.values()) {
            Element first = alike.get(0);
            String who = byPattern.size() == 1
                    ? "every member" + (telling.selection().complete() ? "" : " shown")
                    : Wording.named(
                            "member",
                            alike.stream().map(each -> each.member().name()).toList());
            blocks.add(telling.notation().paragraph("For {}" + pattern(first), who));
            blocks.add(
                    Boxes.row(Stream.concat(Stream.of(stiffnessId(first)), transformationId(alike, byPattern).stream())
                            .map(this::general)
                            .toList()));
        }
        return blocks;
    }

    private static String stiffnessId(Element element) {
        return element.id(element.form() == Element.Form.BEAM ? Ids.K_GLOBAL : Ids.K_LOCAL);
    }

    /** T is shown with the first pattern of each form, from the plainest member that has it. */
    private Optional<String> transformationId(List<Element> alike, Map<List<String>, List<Element>> byPattern) {
        Element.Form form = alike.get(0).form();
        List<Element> ofForm = byPattern.values().stream()
                .flatMap(List::stream)
                .filter(element -> element.form() == form)
                .toList();
        if (form == Element.Form.BEAM || !ofForm.get(0).equals(alike.get(0))) {
            return Optional.empty();
        }
        return ofForm.stream()
                .min(Comparator.<Element>comparingInt(
                                element -> -element.globalSlots().size())
                        .thenComparing(element ->
                                element.globalLabels().list().stream().anyMatch(Label::starred)))
                .map(element -> element.id(Ids.T));
    }

    private String pattern(Element element) {
        Member member = element.member();
        StringBuilder words = new StringBuilder();
        boolean near = member.pinned(End.FROM);
        boolean far = member.pinned(End.TO);
        if (element.form() == Element.Form.BAR) {
            words.append(", only the movements along the axis matter, one at each end");
        } else if (near && far) {
            words.append(", both ends are pinned, so there is no bending stiffness");
        } else if (near || far) {
            words.append(", end <")
                    .append(near ? "near" : "far")
                    .append("> is released. Setting its moment to zero and eliminating its rotation turns 12, 6 and 4"
                            + " into 3, and empties that row and column");
        } else if (element.form() == Element.Form.FRAME) {
            words.append(", the rows are the axial force, shear and moment at <near>, then at <far>");
        } else {
            words.append(
                    element.localSlots().size() == 2
                            ? ", the rows are the moments at <near> and <far>"
                            : ", the rows are the shear and moment at <near>, then at <far>");
        }
        if (member.rigid()) {
            words.append(". An axially rigid member has its constraint in place of $AE$/$L$ terms");
        }
        if (telling.reversed(member) && element.localSlots().size() > 2) {
            words.append(". As it runs from right to left, the terms that link a shear to a rotation change sign");
        }
        return words + ":";
    }

    private Block general(String id) {
        Table table = telling.table(id);
        List<String> cells = cells(id);
        Notation notation = telling.notation();
        MatrixBuilder matrix = new MatrixBuilder(
                "general " + notation.describe(Ids.part(id)),
                table.rows(),
                table.columns(),
                (row, column) -> notation.say(cells.get(row * table.columns().size() + column)));
        return notation.equation("<" + Ids.part(id) + "> =")
                .add(matrix.unlabelled())
                .build();
    }

    private List<String> cells(String id) {
        return Typesetter.formulas(telling.quantity(id)).stream()
                .map(GeneralMatrices::cell)
                .toList();
    }

    private static String cell(Expr expr) {
        if (expr instanceof Expr.Call negated) {
            return "−" + cell(negated.argument());
        }
        return expr instanceof Expr.Datum datum ? "<" + datum.symbol() + ">" : Long.toString(Math.round(expr.value()));
    }
}
