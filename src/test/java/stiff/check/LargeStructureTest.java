package stiff.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stiff.check.Marking.check;
import static stiff.check.Marking.summary;

import org.junit.jupiter.api.Test;
import stiff.solver.Solution;
import stiff.solver.Solver;
import stiff.testing.Structures;

/** Each 2 m span is fixed at both ends under 12 kN/m, so its ends carry wL/2 = 12 kN and wL²/12 = 4 kN·m. */
class LargeStructureTest {
    private static final Solution BEAM = beam(1000);

    private static Solution beam(int spans) {
        StringBuilder nodes = new StringBuilder("nodes:\n  N0: 0\n");
        StringBuilder members = new StringBuilder("members:\n");
        StringBuilder supports = new StringBuilder("supports:\n  N0: fixed\n");
        for (int i = 1; i <= spans; i++) {
            nodes.append("  N" + i + ": " + 2 * i + "\n");
            members.append("  " + i + ": {from: N" + (i - 1) + ", to: N" + i + "}\n");
            supports.append("  N" + i + ": fixed\n");
        }
        return Solver.solve(
                Structures.parse("loads: [{member: all, uniform: 12, dir: down}]\n" + nodes + members + supports));
    }

    @Test
    void reactionsAreMarkedAndCarried() {
        assertThat(summary(check(BEAM, "R: {1: 12, 2: 4, 3: 24}"))).isEqualTo("R correct");
        assertThat(summary(check(BEAM, "R: {1: 12, 2: -4, 3: 24}"))).isEqualTo("R sign");
        assertThat(summary(check(BEAM, "member.1.q_global: [17, 4, 12, -4]\nR: {1: 17, 2: 4, 3: 24}")))
                .endsWith("R carried");
    }

    @Test
    void aMatrixThatIsNotKeptIsRefusedWithTheReason() {
        assertThatThrownBy(() -> check(BEAM, "k11: [[1]]")).hasMessageContaining("not kept past 60 coordinates");
    }
}
