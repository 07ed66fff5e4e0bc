package stiff.worksheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stiff.model.InvalidProblemException;
import stiff.model.NotationName;
import stiff.render.Inlines;
import stiff.solver.Solution;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Sheet;
import stiff.worksheet.print.Wording;

/** Past a readable size, a sheet keeps the data, the results and chosen members, and says what it leaves out. */
class LargeSheetTest {
    private static final Solution BEAM = Sheets.solve(continuousBeam(60));

    @Test
    void keepsChosenMembersAndSaysWhatIsLeftOut() {
        Solution solution = Sheets.solve(continuousBeam(500));
        for (NotationName notation : NotationName.values()) {
            Sheet sheet = Composer.compose(
                    solution, SheetOptions.DEFAULT.withNotation(notation).withMembers(List.of("7")));
            assertThat(Sheets.ids(sheet)).isNotEmpty().allMatch(id -> id.startsWith("member.7."));
            assertThat(Sheets.text(sheet))
                    .contains("shown for member 7 only", "too large to read", "stops after 200 of its 501 rows");
        }
        for (SheetKind kind : SheetKind.values()) {
            assertThat(Sheets.text(Composer.compose(solution, SheetOptions.DEFAULT.withKind(kind))))
                    .hasSizeLessThan(40_000);
        }
        assertThatThrownBy(() -> Composer.compose(solution, SheetOptions.DEFAULT.withMembers(List.of("X"))))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining("no member X");
    }

    @Test
    void repeatedDataAreGivenOnce() {
        assertThat(Sheets.text(Composer.compose(BEAM, SheetOptions.DEFAULT)))
                .containsOnlyOnce("Members 1–60 uniform load of 10 kN/m down")
                .containsOnlyOnce("flexural rigidity EI throughout");
    }

    @Test
    void theReactionsAreBalancedAgainstTheLoads() {
        // 10 kN/m over 240 m, whose resultant acts 120 m from the first support.
        assertThat(Sheets.text(Composer.compose(BEAM, SheetOptions.DEFAULT)))
                .contains("ΣF_y = 2400 − 2400 = 0", "= 288000 − 288000 = 0");
    }

    @Test
    void aLongTableIsSetInPartsThatLoseNoRowAndKeepAMembersEndsTogether() {
        List<Block.Grid> parts = Sheets.all(Composer.compose(BEAM, SheetOptions.DEFAULT), Block.Grid.class)
                .filter(grid -> Inlines.plain(grid.header().get(1)).equals("End"))
                .toList();
        assertThat(parts).hasSizeGreaterThan(1).allMatch(part -> part.rows().size() % 2 == 0);
        assertThat(parts.stream().flatMap(part -> part.rows().stream()).map(row -> Inlines.plain(row.get(0))))
                .containsExactlyElementsOf(IntStream.range(0, 120)
                        .mapToObj(end -> Integer.toString(end / 2 + 1))
                        .toList());
    }

    @Test
    void consecutiveNamesAreToldAsRuns() {
        assertThat(Wording.inRuns("member", List.of("1", "2", "3", "5", "6", "A", "09", "10", "11", "12")))
                .isEqualTo("members 1–3, 5, 6, A, 09 and 10–12");
    }

    private static String continuousBeam(int spans) {
        StringBuilder nodes = new StringBuilder("nodes:\n  N0: 0\n");
        StringBuilder members = new StringBuilder("members:\n");
        StringBuilder supports = new StringBuilder("supports:\n  N0: pin\n");
        for (int i = 1; i <= spans; i++) {
            nodes.append("  N" + i + ": " + 4 * i + "\n");
            members.append("  " + i + ": {from: N" + (i - 1) + ", to: N" + i + "}\n");
            supports.append("  N" + i + ": roller\n");
        }
        return "type: beam\nunits: {force: kN, length: m}\n" + nodes + members + supports
                + "loads: [{member: all, uniform: 10, dir: down}]\n";
    }
}
