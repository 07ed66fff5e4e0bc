package stiff.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static stiff.figure.LayoutTest.assertTidy;
import static stiff.figure.Samples.STYLE;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stiff.model.Problem;
import stiff.solver.Solution;
import stiff.solver.Solver;
import stiff.testing.Structures;

/** What is kept of a structure that has too many members or loads to label each. */
class CrowdedTest {
    @Test
    void hundredsOfLoadsOnOneMemberGoUnlabelled() {
        Solution solution =
                Samples.beam("nodes: {A: 0, B: 5}\nmembers: {1: {from: A, to: B}}\nsupports: {A: fixed}\nloads:\n"
                        + "  - {member: 1, point: 7, at: 2, dir: down}\n".repeat(300));
        Samples.wholeDrawings(solution, STYLE)
                .forEach(drawing ->
                        assertThat(Reading.of(drawing).texts(Ink.LOAD)).isEmpty());
        assertThat(Reading.of(Figures.codeNumbers(solution)).texts()).contains("2", "3", "4", "free");
        Drawing body = Figures.freeBody(solution, solution.structure().members().get(0), STYLE);
        assertThat(Reading.of(body).texts()).contains("2100 kN", "4200 kN·m", "Its 300 loads are too many to draw.");
    }

    @Test
    void aLargeFrameKeepsOnlyAFewLabels() {
        Solution solution = Samples.grid(15, 15);
        for (Drawing drawing : Samples.wholeDrawings(solution, STYLE)) {
            assertTidy(drawing);
            assertThat(Reading.of(drawing).texts().size()).isLessThan(8);
            assertThat(drawing.description().length()).isLessThan(2000);
        }
        // The feet of the inner columns carry 15 storeys of one 6 m beam and one 3.5 m column, at 10 kN/m.
        List<String> extremes =
                Reading.of(Figures.diagram(solution, DiagramKind.AXIAL, STYLE)).texts(Ink.STRUCTURE);
        assertThat(extremes).anyMatch(text -> text.matches("−14[234]\\d"));
    }

    @Test
    void aSixByFiveFrameKeepsItsNamesCodesAndBays() {
        Solution solution = Samples.grid(6, 5);
        Samples.wholeDrawings(solution, STYLE).forEach(LayoutTest::assertTidy);
        List<String> posed =
                Reading.of(Figures.structure(solution.problem(), STYLE)).texts();
        assertThat(posed).filteredOn(text -> text.matches("n._.")).hasSize(42);
        assertThat(posed).filteredOn("6 m"::equals).hasSize(6);
        assertThat(posed).filteredOn("3.5 m"::equals).hasSize(5);
        // The 35 free nodes take the codes up to 105, and the 7 feet the rest.
        assertThat(Reading.of(Figures.codeNumbers(solution)).texts(Ink.FREE))
                .hasSize(42)
                .contains("1–3", "103–105", "124–126");
    }

    @Test
    void equalBaysAreCountedWhereTheyCannotBeDimensioned() {
        assertThat(Reading.of(Figures.structure(Samples.grid(15, 25).problem(), STYLE))
                        .texts())
                .containsExactly("15 × 6 m = 90 m", "25 × 3.5 m", "= 87.5 m", "distributed loads of 10 kN/m");
    }

    @Test
    void aLongBeamKeepsItsHingeAndSaysWhatIsNotDrawn() {
        Problem problem =
                Structures.parse("type: beam\nsection: {EI: 1000}\nnodes: {" + each(15, "N%1$d: %1$d") + "}\nmembers: {"
                        + each(14, "%2$d: {from: N%1$d, to: N%2$d}") + "}\n" + """
                hinges: [N7]
                supports: {N0: fixed, N14: {type: roller, settlement: {y: -0.01}}}
                loads: [{member: all, uniform: 2, dir: down}, {node: N3, fy: -5}, {member: 9, point: 8, at: 0.5, dir: down}]
                """);
        Reading reading = Reading.of(Figures.structure(problem, STYLE));
        assertThat(reading.texts())
                .contains("N7", "forces up to 8 kN", "distributed loads of 2 kN/m", "Not drawn: settlement");
        // The roller's two wheels, and the hinge.
        assertThat(reading.all(Shape.Circle.class)).hasSize(3);
        assertThat(reading.all(Shape.Polyline.class))
                .filteredOn(area -> area.pen().fill() == Ink.LOAD_FILL)
                .hasSize(14 + 1);
    }

    @Test
    void aLongTrussListsItsCodesAndShowsBothReactions() {
        Solution solution = Solver.solve(Structures.parse("type: truss\nnodes: {" + each(13, "L%1$d: [%1$d, 0]") + ", "
                + each(12, "U%1$d: [%1$d.5, 1]") + "}\nmembers: {"
                + each(
                        12,
                        "a%1$d: {from: L%1$d, to: L%2$d}, b%1$d: {from: L%1$d, to: U%1$d}, c%1$d: {from: U%1$d, to: L%2$d}")
                + ", "
                + each(11, "d%1$d: {from: U%1$d, to: U%2$d}")
                + "}\nsupports: {L0: pin, L12: roller}\nloads: [{node: L3, fy: -40}]\n"));
        Samples.wholeDrawings(solution, STYLE).forEach(LayoutTest::assertTidy);
        assertThat(Reading.of(Figures.codeNumbers(solution)).texts(Ink.FREE))
                .containsExactlyInAnyOrder(each(50, "%2$d").split(", ", -1));
        assertThat(Reading.of(Figures.reactions(solution, STYLE)).texts(Ink.REACTION))
                .containsExactly("30 kN at L0", "10 kN at L12");
    }

    @Test
    void spansThinnerThanAPixelArePaintedTogether() {
        Solution solution = Samples.beam("nodes: {" + each(5001, "N%1$d: %1$d") + "}\nmembers: {"
                + each(5000, "%2$d: {from: N%1$d, to: N%2$d}") + "}\nsupports: {" + each(5001, "N%1$d: fixed")
                + "}\nloads: [{member: all, uniform: 24, dir: down}]");
        Drawing diagram = Figures.diagram(solution, DiagramKind.MOMENT, STYLE);
        List<Shape.Polyline> tints = diagram.shapes().stream()
                .flatMap(shape ->
                        shape instanceof Shape.Polyline line && line.closed() ? Stream.of(line) : Stream.empty())
                .toList();
        assertThat(tints).hasSizeLessThan(2500);
        // Each span hogs by wL²/12 and sags by wL²/24.
        assertThat(tallest(tints, Ink.NEGATIVE_FILL) / tallest(tints, Ink.POSITIVE_FILL))
                .isCloseTo(2, within(1e-6));
    }

    private static double tallest(List<Shape.Polyline> tints, Ink ink) {
        return tints.stream()
                .filter(tint -> tint.pen().fill() == ink)
                .map(tint -> Box.of(tint.points()))
                .mapToDouble(box -> box.top() - box.bottom())
                .max()
                .orElseThrow();
    }

    /** The pattern filled in with i and i + 1, for each i below the count. */
    private static String each(int count, String pattern) {
        return IntStream.range(0, count)
                .mapToObj(i -> String.format(Locale.ROOT, pattern, i, i + 1))
                .collect(Collectors.joining(", "));
    }
}
