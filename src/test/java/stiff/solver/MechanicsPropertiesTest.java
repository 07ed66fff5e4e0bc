package stiff.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.apache.commons.math3.linear.RealMatrix;
import stiff.model.Axis;
import stiff.model.End;
import stiff.model.LoadDirection;
import stiff.model.Member;
import stiff.model.MemberLoad;
import stiff.model.Node;
import stiff.model.NodeLoad;
import stiff.model.Problem;
import stiff.model.Section;
import stiff.model.Structure;
import stiff.model.StructureType;
import stiff.model.Support;
import stiff.model.Vector2;
import stiff.solver.oracle.Oracle;
import stiff.testing.Structures;
import stiff.trace.Ids;
import stiff.trace.Table;

/** Laws that every solution obeys. */
@PropertyDefaults(tries = 100)
class MechanicsPropertiesTest {
    @Property(seed = "11", tries = 300)
    void agreesWithAnIndependentFormulation(@ForAll(supplier = Seeds.class) long seed) {
        Solution solution = Solver.solve(Structures.problem(seed));
        Gauge.of(solution, 1e-8).agreesWithOracle(solution);
    }

    @Property(seed = "12")
    void theStructureAndEachMemberAreInEquilibrium(@ForAll(supplier = Seeds.class) long seed) {
        Solution solution = Solver.solve(Structures.problem(seed));
        Structure structure = solution.structure();
        Gauge gauge = Gauge.of(solution, 1e-9);
        List<Resultant> whole = new ArrayList<>();
        for (MemberResult result : solution.results().members()) {
            Member member = result.member();
            List<Resultant> free = new ArrayList<>();
            structure.loadsOn(member).forEach(load -> free.addAll(Resultant.of(load)));
            whole.addAll(free);
            for (End end : End.values()) {
                free.add(at(member.node(end), result.globalForce(end), result.endForce(end, Axis.RZ)));
            }
            assertBalanced(gauge, free);
        }
        structure.nodeLoads().forEach(load -> whole.add(at(load.node(), load.force(), load.m())));
        solution.results()
                .reactions()
                .forEach(each -> whole.add(at(each.support().node(), each.force(), each.moment())));
        assertBalanced(gauge, whole);
        assertThat(solution.equilibrium().sums())
                .isEqualTo(new NodeLoad(solution.equilibrium().pivot(), 0, 0, 0));
    }

    private static Resultant at(Node node, Vector2 force, double couple) {
        return new Resultant(Resultant.Source.NODE_LOAD, node.name(), force, couple, node.position());
    }

    private static void assertBalanced(Gauge gauge, List<Resultant> forces) {
        gauge.force(forces.stream().map(Resultant::force).reduce(Vector2.ZERO, Vector2::plus), Vector2.ZERO);
        gauge.moment(
                forces.stream()
                        .mapToDouble(each -> each.at().cross(each.force()) + each.couple())
                        .sum(),
                0);
    }

    @Property(seed = "13")
    void theStiffnessMatrixIsSymmetric(@ForAll(supplier = Seeds.class) long seed) {
        RealMatrix k =
                Solver.solve(Structures.problem(seed)).trace().table(Ids.K).toMatrix();
        assertThat(k.subtract(k.transpose()).getNorm()).isLessThanOrEqualTo(1e-14 * k.getNorm());
    }

    @Property(seed = "14")
    void maxwellBettiHolds(@ForAll(supplier = Seeds.class) long seed) {
        Problem problem = Structures.problem(seed);
        Random random = new Random(seed);
        MemberLoad.Point first = unitLoad(problem.structure(), random);
        MemberLoad.Point second = unitLoad(problem.structure(), random);
        Solution underFirst = under(problem, first);
        Solution underSecond = under(problem, second);
        double scale =
                Gauge.of(underFirst, 0).movement() + Gauge.of(underSecond, 0).movement();
        assertThat(work(second, underFirst)).isCloseTo(work(first, underSecond), within(1e-9 * scale));
    }

    private static MemberLoad.Point unitLoad(Structure structure, Random random) {
        Member member =
                structure.members().get(random.nextInt(structure.members().size()));
        LoadDirection direction = switch (structure.type()) {
            case BEAM -> LoadDirection.DOWN;
            case TRUSS -> LoadDirection.LOCAL_X;
            case FRAME -> LoadDirection.values()[random.nextInt(LoadDirection.values().length)];
        };
        return new MemberLoad.Point(member, 1, random.nextDouble() * member.length(), direction);
    }

    private static Solution under(Problem problem, MemberLoad load) {
        return Solver.solve(problem.withStructure(Remodel.loaded(problem.structure(), List.of(load))));
    }

    private static double work(MemberLoad.Point load, Solution other) {
        return other.results()
                .member(load.member().name())
                .movementAt(load.at())
                .dot(load.direction().on(load.member()));
    }

    @Property(seed = "15")
    void everyFixedEndFormulaAgreesWithNumericalIntegration(@ForAll(supplier = Seeds.class) long seed) {
        Problem problem = Structures.problem(StructureType.FRAME, seed);
        for (MemberLoad load : problem.structure().memberLoads()) {
            for (Set<End> pinned : List.of(Set.<End>of(), Set.of(End.FROM), Set.of(End.TO), Set.of(End.values()))) {
                Structure held = heldAtBothEnds(load, pinned);
                Solution solution =
                        Solver.solve(problem.withNumbering(Remodel.FREE_FIRST).withStructure(held));
                Member member = held.members().get(0);
                Table formulas = solution.trace().table(Ids.of(member, Ids.QF_LOCAL));
                Gauge.of(solution, 1e-11)
                        .endForces(
                                IntStream.range(0, 6).mapToObj(formulas::get).toList(),
                                new Oracle(held).endForces(member));
            }
        }
    }

    private static Structure heldAtBothEnds(MemberLoad load, Set<End> pinned) {
        Member old = load.member();
        List<Node> ends = Stream.of(old.from(), old.to())
                .map(node -> new Node(node.name(), node.x(), node.y(), false))
                .toList();
        Section section = Remodel.section(old.section(), 3e4, 5e5);
        Member member = new Member("1", ends.get(0), ends.get(1), section, pinned, false, false, null, false);
        List<Support> fixed = ends.stream()
                .map(node -> new Support(node, Set.of(Axis.values()), 0, Map.of(), Map.of()))
                .toList();
        return new Structure(
                StructureType.FRAME,
                ends,
                List.of(member),
                fixed,
                List.of(),
                List.of(Remodel.load(load, member, 1, 1)));
    }

    @Property(seed = "16")
    void deflectedShapesCloseOnTheEndMovementsAndRotations(@ForAll(supplier = Seeds.class) long seed) {
        Solution solution = Solver.solve(Structures.problem(seed));
        Gauge gauge = Gauge.of(solution, 1e-8);
        for (MemberResult result : solution.results().members()) {
            List<Curve.Piece> pieces = result.deflection().pieces();
            for (End end : End.values()) {
                Curve.Piece piece = pieces.get(end == End.FROM ? 0 : pieces.size() - 1);
                double x = end == End.FROM ? 0 : piece.end();
                gauge.rotation(
                        piece.polynomial().polynomialDerivative().value(x - piece.start()), result.endRotation(end));
                gauge.movement(
                        result.movementAt(x),
                        solution.results()
                                .displacement(result.member().node(end).name())
                                .movement());
            }
        }
    }

    @Property(seed = "17")
    void noPointOfADiagramLiesBeyondItsExtremes(@ForAll(supplier = Seeds.class) long seed) {
        for (MemberResult result :
                Solver.solve(Structures.problem(seed)).results().members()) {
            for (Curve curve : List.of(result.axial(), result.shear(), result.moment(), result.deflection())) {
                double slack = 1e-8
                        * (Math.abs(curve.max().value()) + Math.abs(curve.min().value()));
                var sampled = IntStream.rangeClosed(0, 50)
                        .mapToDouble(i -> curve.value(curve.length() * i / 50))
                        .summaryStatistics();
                assertThat(sampled.getMax()).isLessThanOrEqualTo(curve.max().value() + slack);
                assertThat(sampled.getMin()).isGreaterThanOrEqualTo(curve.min().value() - slack);
            }
        }
    }

    @Property(seed = "18")
    void eachQuantityFollowsFromEarlierOnes(@ForAll(supplier = Seeds.class) long seed) {
        TraceChecks.assertDerivable(Solver.solve(Structures.problem(seed)));
    }

    @Property(seed = "19", tries = 300)
    void roundOffComesOutAsZero(@ForAll(supplier = Seeds.class) long seed) {
        TraceChecks.assertNoRoundOff(Solver.solve(Structures.problem(seed)));
    }

    @Property(seed = "20")
    void aFewHugeSectionsCostNoAccuracy(@ForAll(supplier = Seeds.class) long seed) {
        Problem problem = Structures.problem(seed);
        double huge = seed % 5 < 3 ? 1e10 : 1e15;
        Structure stiffened = Remodel.members(problem.structure(), member -> {
            int choice = new Random(seed * 31 + member.name().hashCode() * 1_000_003L).nextInt(5);
            Section old = member.section();
            Section section =
                    Remodel.section(old, old.ei() * (choice == 0 ? huge : 1), old.ea() * (choice < 3 ? huge : 1));
            return Remodel.member(member, member.from(), member.to(), section);
        });
        Solution solution = Solver.solve(problem.withStructure(Remodel.withAxialStiffness(
                stiffened,
                member -> member.rigid() ? 1e6 * huge : member.section().ea())));
        Assume.that(solution.warnings().stream()
                .noneMatch(warning -> warning.cause().contains("locks in")));
        Gauge own = Gauge.of(solution, 1e-6);
        double usual = Gauge.of(Solver.solve(problem), 0).movement();
        new Gauge(own.force(), Math.max(own.movement(), usual), own.length(), 1e-6).agreesWithOracle(solution);
    }
}
