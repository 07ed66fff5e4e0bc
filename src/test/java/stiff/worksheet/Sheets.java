package stiff.worksheet;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stiff.render.Inlines;
import stiff.solver.Solution;
import stiff.solver.Solver;
import stiff.testing.Course;
import stiff.testing.Structures;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.block.Matrix;
import stiff.worksheet.block.Piece;
import stiff.worksheet.block.Sheet;

/** Finds things in a composed sheet. */
final class Sheets {
    private Sheets() {}

    static Solution solve(String yaml) {
        return Solver.solve(Structures.parse(yaml));
    }

    /** Every bundled problem, and generated structures that mix all the features. */
    static List<Solution> samples() {
        return Samples.ALL;
    }

    private static final class Samples {
        static final List<Solution> ALL = Stream.concat(
                        Course.allSlugs().stream().map(Course::solution),
                        IntStream.range(0, 40).mapToObj(seed -> Solver.solve(Structures.problem(seed))))
                .toList();
    }

    static <T extends Block> Stream<T> all(Sheet sheet, Class<T> kind) {
        return Block.all(sheet.blocks()).filter(kind::isInstance).map(kind::cast);
    }

    static Stream<Piece> pieces(Sheet sheet) {
        return all(sheet, Block.Equation.class).flatMap(equation -> equation.pieces().stream());
    }

    static Matrix matrix(Sheet sheet, String id) {
        return (Matrix)
                pieces(sheet).filter(piece -> id.equals(piece.id())).findFirst().orElseThrow();
    }

    static List<List<String>> cells(Matrix matrix) {
        return matrix.rows().stream()
                .map(row ->
                        row.stream().map(cell -> Inlines.plain(cell.content())).toList())
                .toList();
    }

    /** Every stretch of running text: paragraphs, phrases, cells and captions. */
    static Stream<List<Inline>> texts(Sheet sheet) {
        return Block.all(sheet.blocks()).flatMap(block -> {
            if (block instanceof Block.Paragraph paragraph) {
                return Stream.of(paragraph.content());
            } else if (block instanceof Block.Equation equation) {
                return equation.pieces().stream().flatMap(Sheets::texts);
            } else if (block instanceof Block.Grid grid) {
                return Stream.concat(
                        grid.header().stream(), grid.rows().stream().flatMap(List::stream));
            } else if (block instanceof Block.Fold fold) {
                return Stream.of(fold.summary());
            }
            return block instanceof Block.Figure figure ? Stream.of(figure.caption()) : Stream.empty();
        });
    }

    private static Stream<List<Inline>> texts(Piece piece) {
        return piece instanceof Matrix matrix
                ? Stream.concat(
                        Stream.of(matrix.factor()),
                        matrix.rows().stream().flatMap(List::stream).map(Matrix.Cell::content))
                : Stream.of(((Piece.Phrase) piece).content());
    }

    static String text(Sheet sheet) {
        return texts(sheet).map(Inlines::plain).collect(Collectors.joining(" "));
    }

    static String text(String yaml) {
        return text(Composer.compose(solve(yaml), SheetOptions.DEFAULT));
    }

    static Stream<Inline.Formula> formulas(Sheet sheet) {
        return texts(sheet)
                .flatMap(List::stream)
                .filter(Inline.Formula.class::isInstance)
                .map(Inline.Formula.class::cast);
    }

    static List<String> ids(Sheet sheet) {
        return pieces(sheet).map(Piece::id).filter(Objects::nonNull).toList();
    }
}
