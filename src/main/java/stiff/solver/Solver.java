package stiff.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stiff.model.Axis;
import stiff.model.Finding;
import stiff.model.InvalidProblemException;
import stiff.model.Problem;
import stiff.model.Structure;
import stiff.solver.member.MemberWorking;
import stiff.solver.stability.GeometryWarnings;
import stiff.solver.stability.Stability;
import stiff.trace.Derivation;
import stiff.trace.Ids;
import stiff.trace.Labels;
import stiff.trace.Measure;
import stiff.trace.Recorder;
import stiff.trace.Step;
import stiff.trace.Table;
import stiff.trace.Term;

/** The direct stiffness method, in the order of the hand calculation. */
public final class Solver {
    private final Problem problem;
    private final Structure structure;
    private final Recorder recorder;
    private final List<Finding> warnings = new ArrayList<>();

    private Solver(Problem problem) {
        this.problem = problem;
        this.structure = problem.structure();
        this.recorder = new Recorder(problem.symbol());
    }

    /**
     * Solves a problem and records the working.
     *
     * @throws InvalidProblemException if it cannot be worked as posed
     * @throws UnstableStructureException if the structure can move without straining
     */
    public static Solution solve(Problem problem) {
        return new Solver(problem).solve();
    }

    private Solution solve() {
        requireSolvable();

        Freedoms freedoms = Freedoms.of(problem);
        Map<Freedom, Integer> usersCodes = CodeNumbers.users(problem, freedoms, warnings);
        List<RigidConstraint> constraints = RigidConstraint.of(structure);
        TieFinder tieFinder = new TieFinder(structure, freedoms, usersCodes, constraints);
        Coordinates coordinates = CodeNumbers.assign(problem, freedoms, tieFinder.tied(), usersCodes);
        List<Tie> ties = tieFinder.numbered(coordinates);
        List<Element> elements = structure.members().stream()
                .filter(member -> !member.overhang())
                .map(member -> Element.of(structure, member, coordinates))
                .toList();
        List<Overhang> overhangs = Overhangs.replace(structure);
        List<MemberWorking> members = recordMembers(elements);
        Working working = new Working(
                structure, coordinates, members, constraints, new Unknowns(structure, coordinates, ties), recorder);

        RigidMembers rigidMembers = new RigidMembers(working);
        rigidMembers.recordConstraints();

        Assembly.record(working, overhangs);
        new Partition(working).record();
        Balance balance = Balance.find(working);
        recordDisplacements(working, balance);
        recorder.begin(Step.BACK_SUBSTITUTION);
        Table tensions = rigidMembers.recordForces(balance.unbalanced(), balance.noise(Axis.X));
        Results results = Recovery.of(working, balance, tensions, overhangs);
        Reactions.record(working, results);

        warnings.addAll(ResultWarnings.of(problem, results, balance));
        return new Solution(
                problem,
                coordinates,
                elements,
                overhangs,
                constraints,
                ties,
                effects(members),
                recorder.trace(),
                Elimination.of(working),
                results,
                Equilibrium.of(structure, results),
                warnings);
    }

    private void requireSolvable() {
        PosingRules.check(problem);
        warnings.addAll(GeometryWarnings.of(structure));
        Optional<Mechanism> mechanism = Stability.mechanism(structure, warnings);
        if (mechanism.isPresent()) {
            throw new UnstableStructureException(mechanism.get(), warnings);
        }
    }

    private List<MemberWorking> recordMembers(List<Element> elements) {
        List<Recorder> recorders =
                elements.stream().map(element -> recorder.add(element.member())).toList();
        return Batch.map(elements.size(), i -> new MemberWorking(problem, elements.get(i), recorders.get(i)));
    }

    private void recordDisplacements(Working working, Balance balance) {
        recorder.begin(Step.SOLVE);
        Table all = balance.displacements();
        Measure measure = Measure.ByAxis.DISPLACEMENT;
        recorder.known(
                Ids.DU,
                all.select(working.unknowns().labels(), Labels.SINGLE),
                measure,
                working.unlessLarge(new Derivation.Solve(Ids.K11, Partition.rightSide(recorder))));
        recorder.known(
                Ids.D,
                all,
                measure,
                working.hasTies()
                        ? working.unlessLarge(
                                Derivation.Sum.of(Term.plus(Ids.GAMMA, Ids.DU), Term.plus(Ids.DK), Term.plus(Ids.DC)))
                        : List.of(Derivation.Sum.of(Term.plus(Ids.DU), Term.plus(Ids.DK))));
    }

    private static Map<String, List<LoadEffect>> effects(List<MemberWorking> members) {
        Map<String, List<LoadEffect>> effects = new LinkedHashMap<>();
        members.forEach(member -> effects.put(member.element().member().name(), member.effects()));
        return effects;
    }
}
