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
    void fewCoordinatesWithTooManyLoadsKeepTheirMatricesAndChosenMembers() {
        String load = "{member: all, uniform: 10, dir: down}";
        String beam = continuousBeam(10).replace(load, (load + ", ").repeat(15) + "MORE");
        assertThat(memberIds(beam.replace("MORE", "{node: N1, m: 1}"), ".qF_global"))
                .hasSize(10);
        String over = beam.replace("MORE", "{member: 4, couple: 1, at: 1}");
        assertThat(memberIds(over, ".qF_global")).containsExactly("member.1.qF_global", "member.10.qF_global");
        assertThat(Sheets.text(over))
                .contains("shown for members 1 and 10 only")
                .doesNotContain("too large to");
    }

    @Test
    void fewCoordinatesWithTooManyMembersKeepChosenMembers() {
        // Fifteen joints on a parabola, each joined to every other.
        StringBuilder nodes = new StringBuilder("nodes:\n");
        StringBuilder members = new StringBuilder("members:\n");
        for (int i = 0; i < 15; i++) {
            nodes.append("  N" + i + ": [" + i + ", " + i * i / 10.0 + "]\n");
            for (int j = 0; j < i; j++) {
                members.append("  " + j + "-" + i + ": {from: N" + j + ", to: N" + i + "}\n");
            }
        }
        String truss = "type: truss\n" + nodes + members + "supports: {N0: pin, N14: pin}\nloads: [{node: N7, fy: -1}]";
        assertThat(memberIds(truss, ".k_global")).containsExactly("member.0-1.k_global", "member.13-14.k_global");
    }

    private static List<String> memberIds(String problem, String ending) {
        return Sheets.ids(Composer.compose(Sheets.solve(problem), SheetOptions.DEFAULT)).stream()
                .filter(id -> id.endsWith(ending))
                .toList();
    }

    @Test
    void repeatedDataAreGivenOnce() {
        assertThat(Sheets.text(Composer.compose(BEAM, SheetOptions.DEFAULT)))
                .containsOnlyOnce("Members 1–60 uniform load of 10 kN/m down")
                .containsOnlyOnce("flexural rigidity EI throughout");
    }

    @Test
    void noNodeIsNamedAsMovingFurthestWhenNoneMoves() {
        assertThat(Sheets.text(Composer.compose(BEAM, SheetOptions.DEFAULT))).doesNotContain("Movement of a node");
        assertThat(Sheets.text(continuousBeam(60).replace("  N7: roller\n", "")))
                .contains("Movement of a node node N7");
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
