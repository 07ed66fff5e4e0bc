package stiff.site.lessons;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import stiff.figure.LessonFigures;
import stiff.model.Axis;
import stiff.model.End;
import stiff.solver.Element;
import stiff.solver.LoadEffect;
import stiff.trace.Expr;
import stiff.worksheet.Notation;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.block.Piece;
import stiff.worksheet.print.Grids;
import stiff.worksheet.print.Wording;

/** An entry of the table of fixed-end forces: a sketch beside the solver's own formulas. */
record LoadCase(LoadEffect effect, Notation notation) {
    List<Block> blocks(List<Inline> title) {
        List<List<List<Inline>>> rows = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            List<List<Inline>> ends =
                    Stream.of(End.values()).map(end -> force(end.slot(axis))).toList();
            if (effect.forces().stream().anyMatch(force -> Element.axisOf(force.slot()) == axis)) {
                rows.add(List.of(Wording.of("$" + "NVM".charAt(axis.index()) + "$"), ends.get(0), ends.get(1)));
            }
        }
        List<List<Inline>> header = Grids.header("Force", "At $i$", "At $j$");
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(List.of(new Inline.Styled(Inline.Style.BOLD, title))));
        blocks.add(new Block.Row(
                List.of(new Block.Figure(LessonFigures.loadCase(effect), List.of()), new Block.Grid(header, rows, 3))));
        // The sketch already shows what b is.
        List<Block> terms = effect.terms().stream()
                .filter(term -> !term.symbol().equals("b"))
                .sorted(Comparator.comparing(Expr.Named::symbol))
                .<Block>map(term -> notation.equation("<" + term.symbol() + ">")
                        .formula(term.formula())
                        .build())
                .toList();
        if (!terms.isEmpty()) {
            blocks.add(new Block.Row(terms));
        }
        return blocks;
    }

    private List<Inline> force(int slot) {
        Expr formula = effect.forces().stream()
                .filter(force -> force.slot() == slot)
                .map(force -> force.formula().formula())
                .findFirst()
                .orElse(Expr.Num.ZERO);
        return notation.equation().formula(formula).build().pieces().stream()
                .flatMap(piece -> ((Piece.Phrase) piece).content().stream())
                .map(inline -> inline instanceof Inline.Formula small
                        ? new Inline.Formula("\\displaystyle " + small.tex(), small.text())
                        : inline)
                .toList();
    }
}
