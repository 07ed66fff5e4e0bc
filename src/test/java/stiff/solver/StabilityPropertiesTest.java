package stiff.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import stiff.model.Axis;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.NodeLoad;
import stiff.model.Problem;
import stiff.model.Structure;
import stiff.model.StructureType;
import stiff.model.Support;
import stiff.solver.oracle.Kinematics;
import stiff.testing.Structures;

/** The verdict on stability against a rank test, and the results against the oracle wherever there are any. */
class StabilityPropertiesTest {
    @Property(seed = "21", tries = 500)
    void jumbles(@ForAll(supplier = Seeds.class) long seed) {
        assertRightVerdict(withEveryShortcut(Jumble.problem(seed), seed));
    }

    @Property(seed = "22", tries = 150)
    void weakenedStructures(@ForAll(supplier = Seeds.class) long seed) {
        Problem problem = Remodel.withoutShortcuts(Structures.problem(seed));
        Random random = new Random(seed);
        Structure pinned = Remodel.members(Remodel.loaded(problem.structure(), List.of()), m -> {
            Set<End> releases = Stream.of(End.values())
                    .filter(end -> m.releases().contains(end) || (!m.bar() && random.nextInt(5) == 0))
                    .collect(Collectors.toSet());
            return Remodel.withEnds(m, releases, null, false);
        });
        List<Member> members = new ArrayList<>(pinned.members());
        Member spare = members.get(random.nextInt(members.size()));
        if (pinned.membersAt(spare.from()).size() > 1
                && pinned.membersAt(spare.to()).size() > 1
                && random.nextBoolean()) {
            members.remove(spare);
        }
        List<Support> supports = pinned.supports().stream()
                .filter(support -> random.nextInt(8) > 0)
                .toList();
        List<NodeLoad> loads = pinned.nodes().stream()
                .map(node -> new NodeLoad(node, 0, -1, 0))
                .toList();
        assertRightVerdict(problem.withStructure(
                new Structure(pinned.type(), pinned.nodes(), members, supports, loads, List.of())));
    }

    private static void assertRightVerdict(Problem problem) {
        Kinematics kinematics = new Kinematics(problem.structure());
        Problem inMillimetres = problem.withStructure(Remodel.moved(problem.structure(), 0, 1000, 1));
        if (kinematics.stable()) {
            Solution solution = Solver.solve(problem);
            Gauge.of(solution, 1e-6).agreesWithOracle(solution);
            TraceChecks.assertDerivable(solution);
            TraceChecks.assertNoRoundOff(solution);
            assertThat(Solver.solve(inMillimetres).coordinates().labels())
                    .isEqualTo(solution.coordinates().labels());
            return;
        }
        Mechanism mechanism = catchThrowableOfType(UnstableStructureException.class, () -> Solver.solve(problem))
                .mechanism();
        assertThat(mechanism.movements()).isNotEmpty();
        assertThat(kinematics.misfit(mechanism)).isLessThan(1e-5);
        assertThatThrownBy(() -> Solver.solve(inMillimetres)).isInstanceOf(UnstableStructureException.class);
    }

    /** On odd seeds, marks free-ended members as overhangs, and others as propped where they end alone on a support. */
    private static Problem withEveryShortcut(Problem problem, long seed) {
        Structure structure = problem.structure();
        if (seed % 2 == 0
                || structure.type() == StructureType.TRUSS
                || structure.members().size() == 1) {
            return problem;
        }
        return problem.withStructure(Remodel.members(structure, m -> {
            Optional<Support> support = structure.supportAt(m.from());
            boolean alone = structure.membersAt(m.from()).size() == 1;
            boolean overhang = alone && support.isEmpty();
            boolean propped = !overhang
                    && !m.pinned(End.FROM)
                    && (m.from().hinge() || (alone && !support.orElseThrow().holds(Axis.RZ)));
            return Remodel.withEnds(m, m.releases(), propped ? End.FROM : null, overhang);
        }));
    }
}
