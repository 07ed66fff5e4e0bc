package stiff.worksheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import stiff.figure.DiagramKind;
import stiff.model.Dimension;
import stiff.solver.Curve;
import stiff.solver.MemberResult;
import stiff.solver.Results;
import stiff.trace.Step;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.print.Grids;
import stiff.worksheet.print.Printer;
import stiff.worksheet.print.Wording;

/** The largest results of a structure that has too many to read through. */
record Extremes(Telling telling) {
    List<Block> blocks() {
        if (!telling.large() || telling.hides(Step.ANSWERS)) {
            return List.of();
        }
        Printer printer = telling.printer(Step.ANSWERS).brief();
        Results results = telling.solution().results();
        Results.Displacement furthest = Collections.max(
                results.displacements(),
                Comparator.comparingDouble(each -> each.movement().length()));
        List<List<List<Inline>>> rows = new ArrayList<>();
        if (furthest.movement().length() > 0) {
            rows.add(List.of(
                    Wording.of("Movement of a node"),
                    Wording.of("node {}", furthest.node().name()),
                    printer.amount(furthest.movement().length(), Dimension.LENGTH, telling.flexibility())));
        }
        for (DiagramKind kind : DiagramKind.of(telling.structure().type())) {
            List<MemberResult> members = results.members();
            double[] sizes =
                    members.stream().mapToDouble(result -> size(result, kind)).toArray();
            int worst = IntStream.range(0, sizes.length)
                    .reduce((a, b) -> sizes[b] > sizes[a] ? b : a)
                    .orElseThrow();
            rows.add(List.of(
                    Wording.text(kind.title()),
                    Wording.of("member {}", members.get(worst).member().name()),
                    printer.amount(sizes[worst], kind == DiagramKind.MOMENT ? Dimension.MOMENT : Dimension.FORCE)));
        }
        return List.of(
                telling.notation()
                        .paragraph(
                                "The first table gives the largest values; the others follow the file’s order. The JSON output holds every result in full."),
                new Block.Grid(Grids.header("Largest", "Where", "Size"), rows, 2));
    }

    private static double size(MemberResult result, DiagramKind kind) {
        Curve curve = switch (kind) {
            case AXIAL -> result.axial();
            case SHEAR -> result.shear();
            case MOMENT -> result.moment();
        };
        return curve.keyPoints().stream()
                .mapToDouble(point -> Math.abs(point.value()))
                .max()
                .orElse(0);
    }
}
