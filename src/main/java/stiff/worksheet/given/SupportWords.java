package stiff.worksheet.given;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import stiff.model.Axis;
import stiff.model.Dimension;
import stiff.model.Node;
import stiff.model.Problem;
import stiff.model.Structure;
import stiff.model.StructureType;
import stiff.model.Support;
import stiff.worksheet.block.Inline;
import stiff.worksheet.print.AxisNames;
import stiff.worksheet.print.Grids;
import stiff.worksheet.print.Printer;
import stiff.worksheet.print.Wording;

/** Says how a node is held. */
record SupportWords(Problem problem, Printer printer, AxisNames axes) {

    List<Inline> of(Node node) {
        List<List<Inline>> parts = new ArrayList<>();
        Structure structure = problem.structure();
        structure.supportAt(node).ifPresent(support -> {
            if (!support.restrained().isEmpty()) {
                parts.add(kind(support, structure.type()));
            }
            if (support.inclined()) {
                parts.add(Wording.of("axes turned {}°", printer.given(support.angle())));
            }
            for (Axis axis : structure.type().axes()) {
                if (support.spring(axis) > 0) {
                    Dimension stiffness = axis.force().over(axis.displacement());
                    parts.add(Wording.of(
                            "spring of {} in {}",
                            printer.given(support.spring(axis), stiffness, problem.symbol()),
                            axes.global(axis, support.inclined())));
                }
                if (support.settlement(axis) != 0) {
                    parts.add(Wording.of(
                            "moves {} in {}",
                            printer.given(
                                    support.settlement(axis),
                                    axis.displacement(),
                                    problem.symbol().inverse()),
                            axes.global(axis, support.inclined())));
                }
            }
        });
        if (node.hinge()) {
            parts.add(Wording.of(structure.supportAt(node).isPresent() ? "hinge" : "none (internal hinge)"));
        }
        return parts.isEmpty() ? Grids.NOTHING : Wording.joined(parts, ", ");
    }

    private List<Inline> kind(Support support, StructureType type) {
        boolean x = support.restrains(Axis.X);
        boolean y = support.restrains(Axis.Y);
        boolean turn = support.restrains(Axis.RZ) && type != StructureType.TRUSS;
        if (y && turn && (x || type == StructureType.BEAM)) {
            return Wording.of("fixed");
        } else if (y && !turn) {
            return Wording.of(x ? "pin" : "roller");
        } else if (turn && !y && (x || type == StructureType.BEAM)) {
            return Wording.of("slider");
        }
        List<List<Inline>> held = Stream.of(Axis.values())
                .filter(support::restrains)
                .map(axis -> axes.global(axis, support.inclined()))
                .toList();
        return Wording.of("held in {}", Wording.joined(held, " and "));
    }
}
