package stiff.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stiff.model.NotationName;
import stiff.render.Inlines;
import stiff.render.math.Formulas;
import stiff.solver.Solution;
import stiff.trace.Quantity;
import stiff.trace.Step;
import stiff.trace.Table;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.block.Matrix;
import stiff.worksheet.block.Sheet;

/** What must hold for every structure, in every notation and kind of sheet. */
class EverySheetTest {
    private static final Pattern PUBLISHED = Pattern.compile(
            "member\\..*\\.(L|lambda_[xy]|.*/L.*|k_.*|T|qF_.*|d_.*|q_.*)" + "|K|Q|QF|K[12][12]|Dk|Qnet|Du|R");
    private static final Pattern UNFIT = Pattern.compile(
            "−0(?![.0-9])|-\\d|\\dE[-−]?\\d|NaN|Infinity|×10⁻(¹[⁴-⁹]|[²³][⁰¹²³⁴-⁹])|[<>$@#]|\\{}|\\*\\*|null");

    @ParameterizedTest
    @ValueSource(strings = {"LECTURE", "HIBBELER", "KASSIMALI", "JOINT_LOAD"})
    void isSoundInEveryNotationAndKind(NotationName notation) {
        for (Solution solution : Sheets.samples()) {
            for (SheetKind kind : SheetKind.values()) {
                Sheet sheet = Composer.compose(
                        solution, SheetOptions.DEFAULT.withNotation(notation).withKind(kind));
                String name = sheet.title() + ", " + sheet.subtitle();
                assertThat(UNFIT.matcher(Sheets.text(sheet)).results().map(found -> found.group()))
                        .as(name)
                        .isEmpty();
                List<String> ids = Sheets.ids(sheet);
                assertThat(Stream.concat(
                                ids.stream(),
                                Sheets.all(sheet, Block.Section.class).map(Block.Section::id)))
                        .as(name)
                        .doesNotHaveDuplicates();
                if (kind != SheetKind.KEY) {
                    assertThat(sheet.blocks().stream()
                                    .filter(Block.Section.class::isInstance)
                                    .map(block -> ((Block.Section) block).id()))
                            .containsExactlyElementsOf(
                                    Stream.of(Step.values()).map(Step::id).toList());
                    assertThat(solution.trace().quantities().stream()
                                    .map(Quantity::id)
                                    .filter(PUBLISHED.asMatchPredicate()))
                            .as(name)
                            .isSubsetOf(ids);
                }
                if (kind != SheetKind.BLANK) {
                    Sheets.pieces(sheet)
                            .filter(piece -> piece instanceof Matrix matrix && matrix.id() != null)
                            .forEach(piece -> assertShowsItsQuantity((Matrix) piece, solution));
                }
            }
        }
    }

    @Test
    void everyFormulaIsSetAndFitsAPhone() {
        Map<String, String> byShape = new TreeMap<>();
        int turn = 0;
        for (Solution solution : Sheets.samples()) {
            Sheet sheet =
                    Composer.compose(solution, SheetOptions.DEFAULT.withNotation(NotationName.values()[turn++ % 4]));
            // Formulas that differ only in their digits are alike, so the longest of each shape stands for all.
            Sheets.formulas(sheet)
                    .forEach(formula -> byShape.merge(
                            formula.tex().replaceAll("[0-9.]+", "9"),
                            formula.tex(),
                            (a, b) -> a.length() >= b.length() ? a : b));
        }
        assertThat(byShape).hasSizeGreaterThan(200);
        assertThat(byShape.values().stream()
                        .filter(tex ->
                                !tex.matches("[ -~]+") || Formulas.display(tex).width() > 21))
                .isEmpty();
    }

    private static void assertShowsItsQuantity(Matrix matrix, Solution solution) {
        Quantity quantity = solution.trace().get(matrix.id());
        Table table = quantity.table();
        assertThat(matrix.rows()).hasSize(table.rows().size());
        for (int row = 0; row < table.rows().size(); row++) {
            for (int column = 0; column < table.columns().size(); column++) {
                Inline.Value cell = (Inline.Value)
                        matrix.rows().get(row).get(column).content().get(0);
                double expected = table.get(row, column);
                if (Math.abs(cell.numeral().value() * Math.pow(10, matrix.exponent()) - expected)
                        > 5.1e-6 * Math.abs(expected)) {
                    throw new AssertionError(matrix.id() + " shows " + cell + " for " + expected);
                }
            }
        }
        if (table.largest() > 0 && quantity.factor().present()) {
            assertThat(Inlines.plain(matrix.factor()))
                    .endsWith((quantity.factor().power() < 0 ? "1/" : "")
                            + quantity.factor().printedSymbol());
        }
    }
}
