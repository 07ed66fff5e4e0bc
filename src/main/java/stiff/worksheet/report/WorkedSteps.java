package stiff.worksheet.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import stiff.solver.Solution;
import stiff.trace.Ids;
import stiff.worksheet.Composer;
import stiff.worksheet.SheetOptions;
import stiff.worksheet.block.Block;

/** The passages of a worked solution in which its quantities are found. */
final class WorkedSteps {
    private final Map<String, List<Block>> passages = new HashMap<>();

    WorkedSteps(Solution solution) {
        index(Composer.compose(solution, SheetOptions.DEFAULT).blocks());
    }

    /** The quantity's equation, after the words and equations that lead up to it; empty if the sheet has none. */
    List<Block> passage(String id) {
        // A part of K is explained by the sums that made K, and the displacements by their equations.
        String before = id.matches("K[12][12]") ? Ids.K : id.equals(Ids.DU) ? Ids.K11 : "";
        return Stream.of(before, id)
                .flatMap(each -> passages.getOrDefault(each, List.of()).stream())
                .toList();
    }

    private void index(List<Block> blocks) {
        List<Block> leadUp = new ArrayList<>();
        for (Block block : blocks) {
            if (block instanceof Block.Section || block instanceof Block.Row) {
                index(block.blocks());
            } else if (block instanceof Block.Paragraph) {
                leadUp.clear();
                leadUp.add(block);
            } else if (block instanceof Block.Equation equation) {
                leadUp.add(equation.withoutIds());
                List<String> ids = equation.pieces().stream()
                        .flatMap(piece -> Stream.ofNullable(piece.id()))
                        .toList();
                ids.forEach(id -> passages.putIfAbsent(id, List.copyOf(leadUp)));
                if (!ids.isEmpty()) {
                    leadUp.clear();
                }
            }
        }
    }
}
