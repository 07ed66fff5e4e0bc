package stiff.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stiff.model.Axis;
import stiff.model.End;
import stiff.model.Member;
import stiff.numbers.RoundOff;
import stiff.solver.equations.Factorisation;
import stiff.solver.equations.StiffnessMatrix;
import stiff.solver.member.MemberState;
import stiff.solver.member.MemberWorking;
import stiff.trace.Ids;
import stiff.trace.Label;
import stiff.trace.Labels;
import stiff.trace.Table;

/**
 * Solves for the displacements that balance every joint. The first pass is exactly K11 Du = Qnet - K12 Dk. Later passes
 * solve again for what the members' own forces still leave over, which wins back the digits lost to very stiff members.
 */
final class Balance {
    private static final int MOST_PASSES = 200;
    private static final int MOST_STALLS = 4;

    /** A pass that leaves more than this share of what went before has met round-off. */
    private static final double PROGRESS = 0.9;
    // All are fractions of the largest force, or of the largest movement.
    private static final double PERFECT = 1e-15;
    private static final double NEARLY_PERFECT = 1e-14;
    private static final double ACCEPTABLE = 1e-10;
    private static final double NOISE = 1e-11;
    private static final double TINY = 1e-13;
    private static final double SLIGHT = 1e-8;
    private static final double VISIBLE = 1e-5;

    /** Forces this many times the loads are not of the loads' making. */
    private static final double LOCKED_IN = 1e3;

    private final Working working;

    private final List<MemberState> members;
    private final double[] springs;
    private final double[] displacements;
    private final double typicalLength;
    private double digitsLost;
    private double forceScale;
    private double forceNoise;

    /** The largest applied force; infinite where there is none. */
    private double loadScale;

    private Balance(Working working) {
        this.working = working;
        members = Batch.map(working.members().size(), i -> {
            MemberWorking member = working.members().get(i);
            return member.unmoved(working.coordinates().indicesOf(member.element()));
        });
        springs = working.springs();
        displacements = new double[springs.length];
        typicalLength = working.structure().members().stream()
                .mapToDouble(Member::length)
                .average()
                .orElseThrow();
    }

    static Balance find(Working working) {
        return attempt(working, Balance::factorise)
                .or(() -> attempt(working, Balance::factorisePrecisely))
                .orElseThrow(Factorisation::tooSensitive);
    }

    private static Optional<Balance> attempt(Working working, Function<Balance, Optional<Factorisation>> method) {
        Balance balance = new Balance(working);
        return method.apply(balance).filter(balance::converges).map(factorisation -> balance);
    }

    private Optional<Factorisation> factorise() {
        if (working.coordinates().large()) {
            return assembled(StiffnessMatrix.sparse(working.unknowns().labels().size()))
                    .factorise();
        }
        Table k11 = working.recorder().table(Ids.K11);
        return k11.isEmpty() ? Optional.of(Factorisation.EMPTY) : Factorisation.dense(k11.toMatrix());
    }

    private Optional<Factorisation> factorisePrecisely() {
        return StiffnessMatrix.precise(working.unknowns().labels().size())
                .flatMap(k11 -> assembled(k11).factorise());
    }

    /** K11, straight from the members and springs. */
    private StiffnessMatrix assembled(StiffnessMatrix k11) {
        Unknowns unknowns = working.unknowns();
        members.forEach(member -> member.addTo(k11, unknowns::combine));
        for (int i = 0; i < springs.length; i++) {
            k11.add(unknowns.sharesOf(i), unknowns.sharesOf(i), springs[i]);
        }
        return k11;
    }

    private boolean converges(Factorisation factorisation) {
        digitsLost = factorisation.digitsLost();
        Unknowns unknowns = working.unknowns();
        move(unknowns.imposed());
        double[] leftOver = unknowns.reduce(unbalanced());
        Labels labels = working.coordinates().labels();
        double error = Double.POSITIVE_INFINITY;
        double step = Double.POSITIVE_INFINITY;
        int stalls = 0;
        boolean balanced = false;
        for (int pass = 0; pass < MOST_PASSES && stalls < (balanced ? 1 : MOST_STALLS); pass++) {
            double[] change = unknowns.expand(factorisation.solve(leftOver));
            move(change);
            leftOver = unknowns.reduce(unbalanced());
            measureForces();
            double errorBefore = error;
            double stepBefore = step;
            error = largest(leftOver, unknowns.labels(), 1 / typicalLength);
            step = largest(change, labels, typicalLength);
            if (error <= PERFECT * Math.min(forceScale, LOCKED_IN * loadScale)) {
                return Double.isFinite(forceScale);
            }
            stalls += error < PROGRESS * errorBefore || step < PROGRESS * stepBefore ? 0 : 1;
            // In a long chain tiny errors at every joint add up, and only the size of the last correction shows it.
            boolean settled = step <= SLIGHT * largest(displacements, labels, typicalLength)
                    || error <= Math.min(NEARLY_PERFECT * forceScale, SLIGHT * loadScale);
            balanced = settled && error <= ACCEPTABLE * forceScale;
        }
        return balanced && Double.isFinite(forceScale);
    }

    private void move(double[] change) {
        Arrays.setAll(displacements, i -> displacements[i] + change[i]);
        members.forEach(member -> member.move(change));
    }

    /** The joint loads less what members and springs carry, on every coordinate. */
    double[] unbalanced() {
        Table loads = working.recorder().table(Ids.Q);
        double[] unbalanced = new double[displacements.length];
        Arrays.setAll(unbalanced, i -> loads.get(i) - springs[i] * displacements[i]);
        members.forEach(member -> member.relieve(unbalanced));
        return unbalanced;
    }

    private void measureForces() {
        Table loads = working.recorder().table(Ids.Q);
        double applied = largest(loads.toArray(), loads.rows(), 1 / typicalLength);
        double carried = 0;
        double softest = Double.POSITIVE_INFINITY;
        for (MemberState member : members) {
            applied = Math.max(applied, member.loadScale());
            carried = Math.max(carried, member.forceScale());
            softest = Math.min(softest, member.softest());
        }
        for (int i = 0; i < springs.length; i++) {
            double arm = loads.rows().get(i).axis() == Axis.RZ ? typicalLength : 1;
            softest = springs[i] > 0 ? Math.min(softest, springs[i] / (arm * arm)) : softest;
        }
        loadScale = applied > 0 ? applied : Double.POSITIVE_INFINITY;
        // With no load every force may be zero. The yardstick is then the least that the movements could have caused.
        if (applied == 0 && Double.isFinite(softest)) {
            applied = softest * largest(displacements, loads.rows(), typicalLength);
        }
        forceScale = Math.max(applied, carried);
        // A huge force locked into one member must not make the loads on the others look like round-off.
        forceNoise = NOISE * Math.min(forceScale, Math.max(LOCKED_IN * applied, carried / LOCKED_IN));
    }

    private static double largest(double[] values, Labels labels, double rotationWeight) {
        double largest = 0;
        for (int i = 0; i < values.length; i++) {
            largest = Math.max(largest, Math.abs(values[i]) * (labels.get(i).axis() == Axis.RZ ? rotationWeight : 1));
        }
        return largest;
    }

    /** The six end forces of the member at an index, with the tension that it carries if it is rigid. */
    List<Double> endForces(int member, double rigidTension) {
        double[] all = members.get(member).endForces();
        all[End.FROM.slot(Axis.X)] -= rigidTension;
        all[End.TO.slot(Axis.X)] += rigidTension;
        List<Double> forces = new ArrayList<>();
        for (int slot = 0; slot < all.length; slot++) {
            forces.add(RoundOff.below(all[slot], noise(Element.axisOf(slot))));
        }
        return forces;
    }

    double digitsLost() {
        return digitsLost;
    }

    /** Whether locked-in forces are so huge that their round-off shows in the forces of the loads. */
    boolean loadsAreDwarfed() {
        return forceNoise > VISIBLE * loadScale;
    }

    /** Below this a force or moment is round-off. */
    double noise(Axis axis) {
        return forceNoise * (axis == Axis.RZ ? typicalLength : 1);
    }

    /** D, with zero for a movement that is only round-off: too small to make a force, or tiny and making a slight one. */
    Table displacements() {
        Labels labels = working.coordinates().labels();
        double[] direct = springs.clone();
        members.forEach(member -> member.addTo(direct));
        double tiny = TINY * largest(displacements, labels, typicalLength);
        Unknowns unknowns = working.unknowns();
        double[] resistance = unknowns.diagonal(direct);
        double[] solved = new double[resistance.length];
        for (int i = 0; i < solved.length; i++) {
            Label label = unknowns.labels().get(i);
            double value = displacements[labels.indexOf(label.code())];
            double force = Math.abs(value) * resistance[i];
            boolean slight = Math.abs(value) * (label.axis() == Axis.RZ ? typicalLength : 1) <= tiny;
            solved[i] = force <= noise(label.axis()) * (slight ? SLIGHT / NOISE : 0.01) ? 0 : value;
        }
        double[] all = unknowns.complete(solved, NOISE);
        return Table.vector(labels, i -> all[i]);
    }
}
