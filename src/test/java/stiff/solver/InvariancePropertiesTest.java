package stiff.solver;

import static stiff.solver.Gauge.STATIONS;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.Numbering;
import stiff.model.Problem;
import stiff.model.Structure;
import stiff.model.StructureType;
import stiff.model.Vector2;
import stiff.solver.oracle.Reading;
import stiff.testing.Structures;

/** Results belong to the structure, not to the way that it is described. */
@PropertyDefaults(tries = 60)
class InvariancePropertiesTest {
    private static final double TOLERANCE = 1e-8;

    private static Results solve(Problem problem, Structure changed) {
        return Solver.solve(problem.withStructure(changed)).results();
    }

    @Property(seed = "1")
    void renumbering(@ForAll(supplier = Seeds.class) long seed) {
        Problem problem = Structures.problem(seed);
        Solution solution = Solver.solve(problem);
        Numbering other = new Numbering(!problem.numbering().byNode(), false, List.of());
        Results shuffled = solve(problem.withNumbering(other), Remodel.shuffled(problem.structure(), new Random(seed)));
        Gauge.of(solution, TOLERANCE).sameResults(shuffled, solution.results());
    }

    @Property(seed = "2")
    void shortcuts(@ForAll(supplier = Seeds.class) long seed) {
        Problem problem = Structures.problem(StructureType.BEAM, seed);
        Solution full = Solver.solve(Remodel.withoutShortcuts(problem));
        Gauge.of(full, TOLERANCE).sameResults(Solver.solve(problem).results(), full.results());
    }

    @Property(seed = "3")
    void memberDirection(@ForAll(supplier = Seeds.class) long seed) {
        Problem problem = Structures.problem(seed);
        Solution solution = Solver.solve(problem);
        Results reversed = solve(problem, Remodel.reversed(problem.structure()));
        Gauge gauge = Gauge.of(solution, TOLERANCE);
        for (MemberResult result : solution.results().members()) {
            MemberResult other = reversed.member(result.member().name());
            double l = result.member().length();
            for (double station : STATIONS) {
                Reading read = Reading.of(other, l - station * l);
                gauge.reading(
                        new Reading(read.movement(), read.axial(), read.shear(), -read.moment()),
                        Reading.of(result, station * l));
            }
            gauge.force(other.globalForce(End.TO), result.globalForce(End.FROM));
            gauge.rotation(other.endRotation(End.TO), result.endRotation(End.FROM));
        }
    }

    @Property(seed = "4")
    void aRigidTurn(@ForAll(supplier = Seeds.class) long seed) {
        Problem problem = Structures.problem(seed % 3 == 0 ? StructureType.TRUSS : StructureType.FRAME, seed);
        assertMovesWith(problem, 1 + seed % 359, 1, 1);
    }

    @Property(seed = "5")
    void theUnitSystem(@ForAll(supplier = Seeds.class) long seed) {
        assertMovesWith(Structures.problem(seed), 0, 1000, 1000);
        assertMovesWith(Structures.problem(seed), 0, 1 / 0.0254, 1 / 4448.2216);
    }

    private static void assertMovesWith(Problem problem, double degrees, double length, double force) {
        Solution solution = Solver.solve(problem);
        Results moved = solve(problem, Remodel.moved(problem.structure(), degrees, length, force));
        Gauge gauge = Gauge.of(solution, TOLERANCE);
        Vector2 axis = Vector2.atDegrees(degrees);
        for (MemberResult result : solution.results().members()) {
            for (double station : STATIONS) {
                double x = station * result.member().length();
                Reading read = Reading.of(moved.member(result.member().name()), x * length);
                gauge.reading(
                        new Reading(
                                read.movement().toAxes(axis).times(1 / length),
                                read.axial() / force,
                                read.shear() / force,
                                read.moment() / force / length),
                        Reading.of(result, x));
            }
        }
        for (Results.Reaction reaction : solution.results().reactions()) {
            Results.Reaction other = moved.reaction(reaction.support().node().name());
            gauge.force(other.force().toAxes(axis).times(1 / force), reaction.force());
            gauge.moment(other.moment() / force / length, reaction.moment());
        }
    }

    @Property(seed = "6")
    void splittingAMember(@ForAll(supplier = Seeds.class) long seed) {
        Problem problem = Remodel.withoutShortcuts(
                Structures.problem(seed % 3 == 0 ? StructureType.BEAM : StructureType.FRAME, seed));
        Solution solution = Solver.solve(problem);
        List<Member> members = problem.structure().members();
        Member member = members.get((int) (seed / 3 % members.size()));
        double cut = 0.4321 * member.length();
        Results split = solve(problem, Remodel.split(problem.structure(), member, cut));
        Gauge gauge = Gauge.of(solution, TOLERANCE);
        for (double station : STATIONS) {
            double x = station * member.length();
            gauge.reading(
                    Reading.of(split.member(member.name() + (x < cut ? ".1" : ".2")), x < cut ? x : x - cut),
                    Reading.of(solution.results().member(member.name()), x));
        }
        gauge.sameReactions(split, solution.results());
    }

    @Property(seed = "7")
    void rigidMembersAreTheLimitOfOneGrowingEa(@ForAll(supplier = Seeds.class) long seed) {
        Problem problem = Structures.problem(StructureType.FRAME, seed);
        Solution rigid = Solver.solve(problem);
        double ei = problem.structure().members().get(0).section().ei();
        for (double ratio : new double[] {1e7, 1e11}) {
            Structure elastic = Remodel.withAxialStiffness(
                    problem.structure(),
                    member -> member.rigid() ? ratio * ei : member.section().ea());
            Gauge.of(rigid, 1e5 / ratio).sameResults(solve(problem, elastic), rigid.results());
        }
    }
}
