package stiff.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import stiff.model.NotationName;
import stiff.render.Format;
import stiff.render.Publisher;
import stiff.testing.Course;
import stiff.worksheet.block.Matrix;
import stiff.worksheet.block.Sheet;

/** What a sheet says must be true of its own problem. */
class WordingTest {
    private static String text(String slug) {
        return Sheets.text(Composer.compose(Course.solution(slug), SheetOptions.DEFAULT));
    }

    @Test
    void aStatementKeepsANumberWithItsUnit() {
        String html =
                new String(Publisher.DEFAULT.solution(Course.solution("15-6"), Format.HTML), StandardCharsets.UTF_8);
        assertThat(Jsoup.parse(html).select(".measure").eachText()).containsExactly("6 m", "8 m", "10 kN/m");
    }

    @Test
    void anOverhangBendsAsTheCantileverFormulasSay() {
        // With w = 3 and L = 4, wL³/6 = 32 and wL⁴/8 = 96. The supports turn through 16/EI and −16/EI.
        assertThat(text("15-10"))
                .containsPattern("16/EI − \\(−32/EI\\) = 48 ")
                .containsPattern("−96/EI\\) = −160 ")
                .contains("without the free ends of overhangs");
    }

    @Test
    void aBeamsTableMeasuresFromTheLeftEndLikeItsDiagram() {
        // The middle of three equal 12 m spans, loaded symmetrically.
        assertThat(text("15-9")).contains("27.84 at 18 m");
    }

    @Test
    void localAxesAreDefinedWhereTheyAreUsed() {
        assertThat(text("example-3")).contains("a quarter turn counter-clockwise", "3 kN/m towards local −y′");
        assertThat(text("15-1")).doesNotContain("local", "arms");
    }

    @Test
    void nothingIsSaidOfWhatTheProblemDoesNotHave() {
        assertThat(text("3-short-diagonal")).doesNotContain("shear", "Arm");
        assertThat(text("3-spring-prop")).doesNotContain("No support moves");
        assertThat(text("15-3")).doesNotContain("take off any load");
        assertThat(text("15-10")).contains("take off any load");
        assertThat(text("steel-frame")).doesNotContain(" in in ");
    }

    @Test
    void kassimalisGlobalAxesAreCapitalsThroughout() {
        String text = Sheets.text(Composer.compose(
                Course.solution("example-4"), SheetOptions.DEFAULT.withNotation(NotationName.KASSIMALI)));
        assertThat(text)
                .contains("along X and Y", "X (m)", "R_X*", "ΣF_Y", "Δ_X", "Arm Y", "local x axis")
                .doesNotContainPattern("[FRΔ]_[xy]|[xy]\\*|(along|Arm) [xy]\\b|y \\(m\\)");
    }

    @Test
    void withoutMemberLoadsNoVectorOfZerosIsAddedOrTakenAway() {
        for (String slug : List.of("example-1", "3-inclined-roller", "1-portal")) {
            for (NotationName notation : NotationName.values()) {
                Sheet sheet = Composer.compose(Course.solution(slug), SheetOptions.DEFAULT.withNotation(notation));
                assertThat(Sheets.pieces(sheet)
                                .filter(piece -> piece instanceof Matrix matrix
                                        && matrix.name().equals("assembled fixed-end forces")))
                        .as("%s, %s", slug, notation)
                        .hasSizeBetween(1, notation == NotationName.KASSIMALI ? 2 : 1);
                assertThat(Sheets.text(sheet))
                        .contains("is zero and drops out")
                        .doesNotContain("added back", "add the FEM");
            }
        }
    }
}
