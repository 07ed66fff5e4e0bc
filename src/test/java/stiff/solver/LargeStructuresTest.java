package stiff.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stiff.solver.Expect.close;
import static stiff.solver.Expect.movement;
import static stiff.solver.Expect.reaction;
import static stiff.solver.Large.EA;
import static stiff.solver.Large.EI;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stiff.model.InvalidProblemException;
import stiff.model.Member;
import stiff.model.Problem;
import stiff.model.Structure;
import stiff.model.StructureType;
import stiff.testing.Structures;
import stiff.trace.Ids;
import stiff.trace.Step;

/** The sparse path, which structures of more than 60 coordinates take. */
class LargeStructuresTest {
    @Property(seed = "31", tries = 40)
    void aMemberCutIntoManyPiecesGivesTheDenseResults(@ForAll(supplier = Seeds.class) long seed) {
        Problem problem = Remodel.withoutShortcuts(
                Structures.problem(seed % 3 == 0 ? StructureType.BEAM : StructureType.FRAME, seed));
        Structure structure = problem.structure();
        Member rest = structure.members().get(0);
        double piece = rest.length() / 31.7;
        for (int i = 0; i < 30; i++) {
            structure = Remodel.split(structure, rest, piece);
            rest = structure.members().get(structure.members().size() - 1);
        }
        Solution dense = Solver.solve(problem);
        Solution sparse = Solver.solve(problem.withStructure(Remodel.shuffled(structure, new Random(seed))));
        assertThat(dense.coordinates().large()).isFalse();
        assertThat(sparse.coordinates().large()).isTrue();
        Gauge gauge = Gauge.of(dense, 1e-8);
        gauge.sameReactions(sparse.results(), dense.results());
        dense.results()
                .displacements()
                .forEach(each -> gauge.movement(
                        sparse.results().displacement(each.node().name()).movement(), each.movement()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {EA, 2e16, Double.POSITIVE_INFINITY})
    void aBuildingAgreesWithTheOracle(double ea) {
        Solution solution = Solver.solve(Large.building(3, 5, ea));
        assertThat(solution.trace().find(Ids.K)).isEmpty();
        Gauge.of(solution, 1e-8).agreesWithOracle(solution);
    }

    @ParameterizedTest
    @ValueSource(doubles = {EA, Double.POSITIVE_INFINITY})
    void whatIsRecordedStillFollowsFromEarlierQuantities(double ea) {
        TraceChecks.assertDerivable(Solver.solve(Large.building(3, 5, ea)));
    }

    @Test
    void equalSpansActAsFixedEndedBeams() {
        Results results = Solver.solve(Large.continuousBeam(2000)).results();
        reaction(results, Large.name(0, 0), 0, 24, 16);
        reaction(results, Large.name(4000, 0), 0, 48, 0);
        assertThat(results.displacements()).allMatch(each -> each.rotation() == 0);
    }

    @Test
    void membersWorkedAtTheSameTimeAreRecordedInFileOrder() {
        Solution solution = Solver.solve(Large.continuousBeam(600));
        assertThat(solution.trace().quantities(Step.FIXED_END))
                .extracting(quantity -> Ids.member(quantity.id()))
                .isEqualTo(solution.structure().members().stream()
                        .map(Member::name)
                        .toList());
        TraceChecks.assertDerivable(solution);
    }

    @Test
    void thousandsOfLoadsOnOneMemberAddUp() {
        Curve moment =
                Solver.solve(Large.loadedSpan(10_000)).results().member("1").moment();
        close(moment.max().value(), 10_000.0 * 10_000 / 8);
        close(moment.value(100), 100 * 9900 / 2.0);
    }

    @Test
    void thousandsOfMembersAtOneNodeShareItsLoad() {
        Problem wheel = Large.wheel(250);
        // By symmetry the hub does not turn, so each spoke resists with EA/L along it and 3EI/L³ across it.
        double stiffness = wheel.structure().members().stream()
                .mapToDouble(spoke ->
                        EA / spoke.length() * Math.pow(spoke.direction().y(), 2)
                                + 3
                                        * EI
                                        / Math.pow(spoke.length(), 3)
                                        * Math.pow(spoke.direction().x(), 2))
                .sum();
        movement(Solver.solve(wheel).results(), Large.name(0, 0), 0, -1 / stiffness);
    }

    @Test
    void anOverlapAtAHubIsStillPointedOut() {
        Structure wheel = Large.wheel(10).structure();
        Member spoke = wheel.members().get(0);
        List<Member> members = new ArrayList<>(wheel.members());
        members.add(new Member("twin", spoke.to(), spoke.from(), spoke.section(), Set.of(), false, false, null, false));
        Structure doubled = new Structure(wheel.type(), wheel.nodes(), members, wheel.supports(), List.of(), List.of());
        assertThat(Solver.solve(Remodel.problem(doubled)).warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.cause()).contains(spoke.name() + " and twin overlap"));
    }

    @Test
    void aLongChainKeepsItsDigits() {
        int pieces = 10_000;
        Results results = Solver.solve(Large.cantilever(pieces)).results();
        movement(results, Large.name(pieces, 0), 0, -Math.pow(pieces, 3) / (3 * EI));
        reaction(results, Large.name(0, 0), 0, 1, pieces);
    }

    @Test
    void aLongTrussAgreesWithVirtualWork() {
        int panels = 500;
        // Counting from the tip, panel i has chords of 4i and 4(i - 1), a diagonal of 5 and, but for the first, a post
        // of 3.
        double work = IntStream.rangeClosed(1, panels)
                .mapToDouble(i -> 64.0 * i * i + 64.0 * (i - 1) * (i - 1) + 125 + (i == 1 ? 0 : 27))
                .sum();
        Results results = Solver.solve(Large.cantileverTruss(panels)).results();
        close(results.displacement(Large.name(4 * panels, 0)).movement().y(), -work / (3 * EA));
    }

    @Test
    void aBentChainOfRigidMembersAgreesWithVirtualWork() {
        // The moment is the horizontal distance from the tip, and each 4 of that is 5 of member.
        Results results = Solver.solve(Large.zigzag(200)).results();
        close(results.displacement(Large.name(800, 0)).movement().y(), -1.25 * Math.pow(800, 3) / (3 * EI));
    }

    @Test
    void aBentChainOfTooManyRigidMembersIsRefused() {
        assertThatThrownBy(() -> Solver.solve(Large.zigzag(2000)))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining("Too many sloping rigid members");
    }

    @Test
    void oneMissingDiagonalAmongHundredsIsFound() {
        Structure whole = Large.cantileverTruss(300).structure();
        List<Member> members = whole.members().stream()
                .filter(member -> !(member.from().name().equals(Large.name(1196, 3))
                        && member.to().y() == 0))
                .toList();
        Structure weakened =
                new Structure(whole.type(), whole.nodes(), members, whole.supports(), List.of(), List.of());
        assertThatThrownBy(() -> Solver.solve(Remodel.problem(weakened)))
                .isInstanceOfSatisfying(
                        UnstableStructureException.class,
                        refusal -> assertThat(refusal.mechanism().movements())
                                .containsOnlyKeys(Large.name(1200, 0), Large.name(1200, 3)));
    }
}
