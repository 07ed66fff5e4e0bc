package stiff.check;

import static org.assertj.core.api.Assertions.assertThat;
import static stiff.check.Marking.check;
import static stiff.check.Marking.summary;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stiff.solver.Solution;
import stiff.testing.Course;
import stiff.trace.Ids;

/** The true values are the printed ones; the carried ones are worked out in the comments. */
class MarkingRulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            example-1   @ member.1.12EI/L^3: 673                               @ true
            example-1   @ member.1.12EI/L^3: 674                               @ false
            example-1   @ K11: {codes: [1], values: [[21000]]}                 @ true
            example-1   @ K11: {codes: [1], values: [[2.10e4]]}                @ false
            example-1   @ K11: {codes: [1], values: [[20000]]}                 @ false
            example-1   @ Du: {1: 0.013}                                       @ true
            example-1   @ Du: {1: 13 mm}                                       @ true
            example-1   @ Du: {1: 1.3×10^-2}                                   @ true
            example-1   @ Du: {1: 0.0130}                                      @ false
            example-1   @ Du: {1: 13/1000}                                     @ false
            example-1   @ Du: {1: 0.01}                                        @ false
            example-1   @ Du: {1: 0.01316, 2: 0}                               @ false
            example-1   @ member.1.q_global: [0.003, -1.87, -0.004, 0, 1.87, -11.22] @ true
            example-1   @ member.1.q_global: {4: 0.1}                          @ false
            example-5   @ member.2.q_global: {7: 0.003, 8: 46.69}              @ true
            steel-frame @ member.1.k_local: {2: {2: 14}}                       @ false
            steel-frame @ member.1.k_local: {2: {2: 0}}                        @ false
            steel-frame @ member.1.k_local: {1: {2: 0.5}}                      @ false
            steel-frame @ member.1.k_global: {1: {2: 7.5e-14}}                 @ true
            """)
    void marksOneCellAsAHandCalculationDeserves(String slug, String answers, boolean correct) {
        assertThat(check(slug, answers).correct()).isEqualTo(correct);
    }

    @Test
    void allowsForTheFourDecimalsThatMatlabPrints() {
        String rows = "\n    1.0e+05 *\n    %s 0.0154\n    0.0154 2.4650";
        String answers = "member.1.k_local:\n  codes: [2, 3]\n  values: |" + rows;
        assertThat(check("steel-frame", answers.formatted("0.0001")).correct()).isTrue();
        assertThat(check("steel-frame", answers.formatted("0.0002")).correct()).isFalse();
    }

    @Test
    void theToleranceCanBeChanged() {
        String answers = "member.1.AE/L: 20150";
        assertThat(check(Course.solution("example-1"), answers, 0.005).correct())
                .isFalse();
        assertThat(check(Course.solution("example-1"), answers, 0.008).correct())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            # With K11(1,1) = 1.3, D1 = -50/(1.3 - 0.125) = -42.553, and R3 = 40 - 10 - 0.09375 (D1 + D2) = 31.995.
            K11: [[1.3, 0.25], [0.25, 0.5]]¶Du: [-42.55, 21.28]  @ K11 slip, Du carried
            K11: {1: {1: 1.3}}¶Du: {2: 21.28}                    @ K11 slip, Du carried
            K11: {1: {1: 1.3}}¶member.2.d_global: {1: -42.55}    @ K11 slip, member.2.d_global carried
            K11: [[1.3, 0.25], [0.25, 0.5]]¶Du: [-48, 24]        @ K11 slip, Du correct
            K11: [[1.3, 0.25], [0.25, 0.5]]¶Du: [42.55, 21.28]   @ K11 slip, Du sign
            # 4EI/L = 0.8 makes K11(1,1) = 1.3 too.
            member.1.4EI/L: 0.8¶Du: [-42.55, 21.28]              @ member.1.4EI/L slip, Du carried
            # K11 was only miscopied: Du is the true K11's answer to the wrong load.
            K11: {1: {1: 1.3}}¶Qnet: [-57, 0]¶Du: [-54.72, 27.36] @ K11 slip, Qnet slip, Du carried
            member.1.d_global: {1: -41}¶member.2.d_global: {1: -41} @ member.1.d_global slip, member.2.d_global carried
            K11: [[1, 1], [1, 1]]¶Du: [5, 7]                     @ K11 slip, Du slip
            """)
    void blamesOneSlipOnce(String answers, String expected) {
        assertThat(summary(check("15-6", answers.replace("¶", "\n")))).isEqualTo(expected);
    }

    @Test
    void aFigureThatFollowsFromRoundedOnesIsCorrect() {
        // 20000 (0.0132 - 0.01316) = 0.8, where the true axial force is nothing.
        CheckReport report = check("example-1", "Du: {4: 0.0132, 1: 0.01316}\nmember.1.q_global: {4: 0.8}");
        assertThat(summary(report)).isEqualTo("Du correct, member.1.q_global correct");
        assertThat(report.observations()).extracting(Observation::kind).containsExactly(Observation.Kind.ROUNDING);
    }

    @Test
    void roundedEarlierFiguresExcuseNothingElse() {
        String printed = Marking.course("printed", "example-4");
        assertThat(Marking.wrongCells(check("example-4", printed.replace("[8.49, -39.02", "[8.8, -39.02"))))
                .containsExactly("q_global(4)");
    }

    @Test
    void countsOneTriangleAsBoth() {
        QuantityMark mark =
                check("15-6", "K11: [[1.3, 0.25], [0.5]]").quantities().get(0);
        assertThat(List.of(mark.size(), mark.given(), mark.right())).containsExactly(4, 4, 3);
    }

    @Test
    void namesTheNodeThatMomentsAreTakenAbout() {
        // The reactions to 150 kN at 3 m from node 1, all reversed, leave twice its moment.
        Solution solution = Course.solution("15-1");
        CheckReport report = check(solution, Marking.written(solution.trace().get(Ids.R), value -> -value));
        assertThat(report.observations().get(0).message()).contains("the moments about node 1 add up to −900 kN·m");
    }

    @Test
    void pointsOutWhatTheStudentCouldHaveSeen() {
        assertThat(check("15-6", "K11: [[-1.167, 0.25], [-0.25, 0.5]]").observations())
                .extracting(Observation::kind)
                .containsExactly(Observation.Kind.NOT_SYMMETRIC, Observation.Kind.NEGATIVE_DIAGONAL);
        assertThat(check("two-span-beam", Marking.course("misprints", "two-span-beam"))
                        .observations())
                .singleElement()
                .satisfies(seen -> assertThat(seen.message()).containsPattern("vertical forces add up to (4|3\\.99)"));
        assertThat(check("15-4", Marking.course("misprints", "15-4"))
                        .observations()
                        .get(0)
                        .hint())
                .contains("vertical forces", "do not balance");
        assertThat(check("two-span-beam", "R: {5: 91.2}").observations()).isEmpty();
    }
}
