package stiff.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stiff.model.NodeLoad;
import stiff.model.NotationName;
import stiff.model.Problem;
import stiff.model.Structure;
import stiff.model.StructureType;
import stiff.numbers.NumberStyle;
import stiff.render.RenderOptions;
import stiff.render.html.HtmlWriter;
import stiff.render.text.TextWriter;
import stiff.solver.Solution;
import stiff.solver.Solver;
import stiff.testing.Course;
import stiff.trace.Ids;
import stiff.trace.Quantity;
import stiff.trace.Step;
import stiff.trace.Table;
import stiff.trace.Trace;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Document;
import stiff.worksheet.block.Matrix;
import stiff.worksheet.block.Sheet;

class BlankSheetTest {
    private static final SheetOptions BLANK = SheetOptions.DEFAULT.withKind(SheetKind.BLANK);
    private static final List<Step> WORKING = List.of(
            Step.MEMBERS,
            Step.FIXED_END,
            Step.ASSEMBLY,
            Step.PARTITION,
            Step.SOLVE,
            Step.BACK_SUBSTITUTION,
            Step.REACTIONS);
    private static final double MARKER = 7654.32;

    @Test
    void isTheSameWhateverTheHiddenValuesAre() {
        int turn = 0;
        for (Solution solution : Sheets.samples()) {
            Solution other = Solver.solve(otherwiseLoaded(solution.problem()));
            for (int count : List.of(0, 1 + turn % 5)) {
                Set<Step> given = Set.copyOf(WORKING.subList(0, count));
                SheetOptions options = BLANK.withGiven(given).withNotation(NotationName.values()[turn % 4]);
                Sheet changed = Composer.compose(falsified(solution, given, other), options);
                assertThat(changed.equals(Composer.compose(solution, options)))
                        .as("%s, given %s", changed.title(), given)
                        .isTrue();
            }
            turn++;
        }
    }

    @Test
    void aGivenStepDoesNotQuoteAHiddenOne() {
        List<Solution> samples = Sheets.samples();
        for (int i = 0; i < samples.size(); i++) {
            Solution solution = samples.get(i);
            // All steps but one are given, so only that one's own figures can give the marker away.
            Step hidden = WORKING.get(i % WORKING.size());
            Set<Step> given = EnumSet.complementOf(EnumSet.of(hidden));
            Solution marked = falsified(solution, given, solution);
            SheetOptions options = BLANK.withGiven(given).withNotation(NotationName.values()[i % 4]);
            Sheet sheet = Composer.compose(marked, options);
            assertThat(Sheets.pieces(sheet)
                            .filter(piece -> piece instanceof Matrix matrix
                                    && marked.trace().quantities(hidden).stream()
                                            .anyMatch(quantity -> options.notationFor(marked.problem())
                                                    .describe(quantity.id())
                                                    .equals(matrix.name())))
                            .flatMap(piece -> Sheets.cells((Matrix) piece).stream()))
                    .as("%s, hiding %s", sheet.title(), hidden)
                    .noneMatch(row -> row.toString().replace(".", "").contains("765432"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"example-4", "15-5", "15-8", "braced-portal"})
    void noResultIsAnywhereInTheFile(String slug) {
        Solution solution = Course.solution(slug);
        List<String> results = solution.trace().quantities().stream()
                .filter(quantity -> quantity.isVector()
                        && solution.trace().stepOf(quantity.id()).compareTo(Step.SOLVE) >= 0)
                .flatMap(quantity ->
                        IntStream.range(0, quantity.table().rows().size()).mapToObj(quantity.table()::get))
                .flatMap(value -> Stream.of(NumberStyle.DEFAULT, NumberStyle.DEFAULT.brief())
                        .map(style -> style.format(value).digits()))
                .filter(digits -> digits.length() > 4)
                .distinct()
                .toList();
        assertThat(results).anyMatch(readable(solution, SheetOptions.DEFAULT)::contains);
        assertThat(results).noneMatch(readable(solution, BLANK)::contains);
    }

    @Test
    void theDrawingsDoNotGiveASlopingMembersLength() {
        Solution solution = Sheets.solve("""
         type: frame
         units: {force: kN, length: m}
         section: {E: 200 GPa, A: 600 mm^2, I: 60e6 mm^4}
         nodes: {A: [0, 0], B: [2, 3]}
         members: {1: {from: A, to: B}}
         supports: {A: fixed}
         loads: [{member: 1, uniform: 4, dir: down}]
         """);
        assertThat(readable(solution, SheetOptions.DEFAULT)).contains("3.606", "3.60555");
        assertThat(readable(solution, BLANK)).doesNotContain("3.606", "3.60555");
    }

    @Test
    void keepsTheFormulasAndShowsTheGivenSteps() {
        Solution solution = Course.solution("example-1");
        Sheet sheet = Composer.compose(solution, BLANK.withGiven(Set.of(Step.MEMBERS)));
        assertThat(Sheets.text(sheet)).contains("12EI/L³", "= 666.667 kN/m");
        assertThat(Sheets.cells(Sheets.matrix(sheet, "K11")))
                .hasSize(5)
                .allSatisfy(row -> assertThat(row).allMatch(cell -> cell.matches("_+")));
        assertThat(Sheets.matrix(sheet, "K11").rowLabels()).containsExactly("1", "2", "3", "4", "5");
    }

    @Test
    void leavesOutTheNoteBesideTheAnswers() {
        Solution solution = Course.solution("15-4");
        Block note = new Block.Markdown(solution.problem().note());
        assertThat(Block.all(Composer.compose(solution, SheetOptions.DEFAULT).blocks()))
                .contains(note);
        assertThat(Block.all(Composer.compose(solution, BLANK).blocks())).doesNotContain(note);
    }

    /** The page without its styles and its drawings' coordinates, in which any digits may turn up by chance. */
    private static String readable(Solution solution, SheetOptions options) {
        Document document = Document.of(Composer.compose(solution, options));
        return HtmlWriter.fragment(document, RenderOptions.DEFAULT)
                        .replaceAll(" (d|points|viewBox|transform|style|c?[xy][12]?|r|width|height)=\"[^\"]*\"", "")
                + TextWriter.write(document);
    }

    private static Problem otherwiseLoaded(Problem problem) {
        Structure structure = problem.structure();
        boolean beam = structure.type() == StructureType.BEAM;
        List<NodeLoad> loads = structure.nodes().stream()
                .map(node -> new NodeLoad(node, beam ? 0 : 1e7, 3e7, 0))
                .toList();
        return problem.withStructure(new Structure(
                structure.type(), structure.nodes(), structure.members(), structure.supports(), loads, List.of()));
    }

    /** The solution with a marker for every value of the steps that are not given, and another solution's results. */
    private static Solution falsified(Solution solution, Set<Step> given, Solution other) {
        Map<Step, List<Quantity>> steps = new EnumMap<>(Step.class);
        for (Step step : Step.values()) {
            boolean kept = step == Step.MODEL || given.contains(step);
            steps.put(
                    step,
                    solution.trace().quantities(step).stream()
                            .map(quantity -> kept ? quantity : marked(quantity))
                            .toList());
        }
        return new Solution(
                solution.problem(),
                solution.coordinates(),
                solution.elements(),
                solution.overhangs(),
                solution.constraints(),
                solution.ties(),
                solution.effects(),
                new Trace(steps),
                given.contains(Step.SOLVE) ? solution.elimination() : other.elimination(),
                other.results(),
                other.equilibrium(),
                other.warnings());
    }

    // The drawing shows which members lie along the axes and which supports stay put, so T and Dk keep their 0s and 1s.
    private static Quantity marked(Quantity quantity) {
        Table table = quantity.table();
        boolean patterned = quantity.id().endsWith(".T") || quantity.id().equals(Ids.DK);
        Table changed = Table.of(table.rows(), table.columns(), (row, column) -> {
            double value = table.get(row, column);
            return patterned && (value == 0 || value == 1) ? value : MARKER;
        });
        return new Quantity(quantity.id(), changed, quantity.measure(), quantity.factor(), quantity.derivations());
    }
}
