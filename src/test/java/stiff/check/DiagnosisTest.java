package stiff.check;

import static org.assertj.core.api.Assertions.assertThat;
import static stiff.check.Marking.check;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stiff.check.mistake.Cause;
import stiff.solver.Solution;
import stiff.solver.Solver;
import stiff.testing.Course;
import stiff.testing.Structures;
import stiff.trace.Quantity;

class DiagnosisTest {
    private static Diagnosis first(String slug, String answers) {
        return check(slug, answers.replace("¶", "\n"))
                .firstError()
                .orElseThrow()
                .diagnosis();
    }

    /** Example 2's member 1 has L = 7.5, cosines 0.8 and 0.6 and EI = 12000; member 2 carries 3 kN/m over 6 m. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            sign               @ example-2 @ member.1.lambda_x: -0.8¶member.1.lambda_y: 0.6
            sign               @ example-2 @ member.1.lambda_x: -0.8
            sign               @ example-2 @ member.2.qF_local: [0, -9, -9, 0, -9, 9]
            sign               @ example-2 @ Qnet: [0, -9, -9]¶Du: [-4.575e-4, 1.794e-3, 5.278e-4]
            sign               @ 15-10     @ Qnet: [8, 0, -8]¶Du: [-16, 0, 16]
            power-of-ten       @ example-2 @ Du: [0.4575, -1.794, -5.278e-4]
            power-of-ten       @ example-2 @ K11: [[30.3629, 7.51616, 0.768], [6.64512, 0.976], [14.4]]
            units              @ example-2 @ member.1.AE/L: 0.016
            units              @ example-2 @ member.1.4EI/L: 6.4e15
            units              @ example-2 @ member.1.4EI/L: 6.4e9
            wrong-term         @ example-2 @ member.1.12EI/L^3: 2560
            wrong-term         @ example-2 @ member.1.4EI/L: 3200¶member.1.2EI/L: 6400
            wrong-term         @ example-2 @ member.1.4EI/L: 6400¶member.1.k_local: {codes: [3, 6], values: [[3200, 6400], [6400, 3200]]}
            wrong-term         @ example-2 @ member.1.k_local: {codes: [3, 6], values: [[6400, 3200], [3200, 3200]]}
            transposed-T       @ example-2 @ member.1.T: {4: {1: 0.8, 2: -0.6}, 5: {1: 0.6, 2: 0.8}}
            swapped-lambdas    @ example-2 @ member.1.lambda_x: 0.6¶member.1.lambda_y: 0.8
            swapped-lambdas    @ example-2 @ member.1.lambda_x: 0.8¶member.1.T: {4: {1: 0.6, 2: 0.8}, 5: {1: -0.8, 2: 0.6}}
            reversed-member    @ example-2 @ member.1.lambda_x: -0.8¶member.1.lambda_y: -0.6
            reversed-member    @ example-2 @ member.1.T: {4: {1: -0.8, 2: -0.6}, 5: {1: 0.6, 2: -0.8}}
            reversed-member    @ example-2 @ member.2.q_global: [-9.15, 11.25, -14.70, 9.15, 6.75, 1.19]
            wrong-order        @ example-2 @ member.1.k_global: {codes: [1, 2, 3], values: [[10363, -7516, -768], [5978, -1024], [6400]]}
            not-transformed    @ example-2 @ member.1.k_global: {codes: [1, 2, 3], values: [[16000, 0, 0], [341.3, -1280], [6400]]}
            not-transformed    @ example-2 @ K11: [[36000, 0, 0], [1008, 720], [14400]]
            missing-member     @ example-2 @ K11: [[20000, 0, 0], [666.7, 2000], [8000]]
            missing-member     @ example-2 @ K11: [[30363, 7516, 768], [6645, 976], [8000]]
            wrong-code-numbers @ example-2 @ K11: [[30363, 7516, 768], [6645, -3024], [14400]]
            fixed-end-sign     @ example-2 @ Qnet: [0, 9, 9]
            fixed-end-sign     @ example-2 @ Du: [-4.575e-4, 1.794e-3, 5.278e-4]
            fixed-end-omitted  @ example-2 @ member.2.q_global: [9.15, -2.25, -7.81, -9.15, 2.25, -5.70]
            fixed-end-formula  @ example-2 @ member.2.qF_local: [0, 9, 13.5, 0, 9, -13.5]
            fixed-end-formula  @ example-2 @ QF: {1: 0, 2: 9, 3: 13.5}
            slip               @ example-2 @ member.1.AE/L: 17300
            """)
    void namesTheMostSpecificCause(String code, String slug, String answers) {
        assertThat(first(slug, answers).code()).isEqualTo(code);
    }

    @Test
    void saysWhichMemberAnEntryLacks() {
        Diagnosis diagnosis =
                first("example-1", "K11: {codes: [1, 2, 3], values: [[666.667, 0, 2000], [20666.7, -2000], [16000]]}");
        assertThat(diagnosis.message()).startsWith("K11(1,1) lacks member 1's 20000: both members meet at B.");
        assertThat(diagnosis.hint()).contains("K11(1,1)", "member 1").doesNotContain("20000", "20666");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            member.1.6EI/L^2: 2100  @ 6 × E × I / L² = 6 × 2×10⁸ × 6×10⁻⁵ / 6² = 2000
            K: {3: {3: 17100}}      @ 8000 + 8000 = 16000
            K11: {3: {3: 17100}}    @ 8000 + 8000 = 16000
            Du: {5: 7.7e-4}         @ equation 5
            """)
    void showsTheSubstitutionOfASlip(String answers, String working) {
        assertThat(first("example-1", answers).message()).contains(working);
    }

    @Test
    void writesGreekLettersAndAnglesAsABookDoes() {
        Solution solution = Solver.solve(Structures.parse("""
                type: frame
                section: {E: 200 GPa, A: 5000 mm^2, I: 1e8 mm^4, alpha: 1.2e-5}
                nodes: {A: [0, 0], B: [4, 0]}
                members: {1: {from: A, to: B}}
                supports: {A: fixed, B: {type: roller, angle: -60}}
                loads: [{member: 1, temperature: 10}]
                """));
        // cos 60° = 0.5, and AEαΔT = 10⁶ × 1.2×10⁻⁴ = 120.
        assertThat(check(solution, "member.1.lambda_jx: 0.61")
                        .quantities()
                        .get(0)
                        .diagnosis()
                        .message())
                .contains("× cos β + ", "1 × cos(−60°) + 0 × sin(−60°) = 0.5");
        assertThat(check(solution, "member.1.qF_local: {1: 133}")
                        .quantities()
                        .get(0)
                        .diagnosis()
                        .message())
                .contains("α × ΔT", "= 120");
    }

    @Test
    void marksTheSameMistakeInASisterTermAsARepeat() {
        CheckReport report = check("example-2", "member.1.4EI/L: 6.4e15\nmember.1.2EI/L: 3.2e15");
        assertThat(report.quantities().get(1).diagnosis().repeats()).isEqualTo("member.1.4EI/L");
    }

    @Test
    void seldomFindsACauseForARandomSlip() {
        Random random = new Random(3);
        int slips = 0;
        int named = 0;
        for (String slug : Course.slugs()) {
            Solution solution = Course.solution(slug);
            for (int i = 0; i < 15; i++) {
                List<Quantity> quantities = solution.trace().quantities().stream()
                        .filter(quantity -> quantity.table().largest() > 0)
                        .toList();
                Quantity quantity = quantities.get(random.nextInt(quantities.size()));
                double factor = random.nextBoolean() ? random.nextDouble(1.06, 1.9) : random.nextDouble(0.3, 0.94);
                boolean[] done = {false};
                String answers = Marking.written(quantity, value -> {
                    boolean slipped =
                            !done[0] && Math.abs(value) == quantity.table().largest();
                    done[0] |= slipped;
                    return slipped ? value * factor : value;
                });
                CheckReport report = check(solution, answers);
                assertThat(report.correct()).as(slug + " " + answers).isFalse();
                slips++;
                named += report.firstError().orElseThrow().diagnosis().cause() == Cause.SLIP ? 0 : 1;
            }
        }
        System.out.println("Random slips: " + slips + ", given a cause: " + named);
        assertThat(named).isLessThanOrEqualTo(slips / 20);
    }
}
