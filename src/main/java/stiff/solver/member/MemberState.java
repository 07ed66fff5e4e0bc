package stiff.solver.member;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import stiff.model.Axis;
import stiff.model.MemberLoad;
import stiff.solver.Element;
import stiff.solver.LoadEffect;
import stiff.solver.equations.Share;
import stiff.solver.equations.StiffnessMatrix;
import stiff.trace.Ids;
import stiff.trace.Recorder;
import stiff.trace.Table;

/**
 * A member's end forces q' = k' T d + q'F, built up as displacements are added. They are kept as the tension and the two
 * end moments, which answer to the stretch and to each end's turn from the chord. The shears follow by statics, so a
 * member is in equilibrium however stiff it is, and a movement as a rigid body puts no force in it.
 */
public final class MemberState {
    /** The slots of the tension and the two end moments. */
    private static final List<Integer> BASIC = List.of(3, 2, 5);

    private final double length;
    private final int[] positions;

    /** The six local end movements for a unit displacement of each coordinate. */
    private final double[][] toLocal;

    /** Likewise the stretch and the two turns. */
    private final double[][] toStrain;

    /** The diagonal of k in global axes. */
    private final double[] direct;

    private final double[][] stiffness = new double[3][3];
    private final double[] basic = new double[3];

    /** The end forces of the loads alone on a simply supported span. */
    private final double[] simple = new double[6];

    private double loadScale;

    MemberState(Element element, int[] positions, Recorder recorder, List<LoadEffect> effects) {
        this.length = element.member().length();
        this.positions = positions;
        toLocal = new double[6][positions.length];
        toStrain = new double[3][positions.length];
        direct = new double[positions.length];
        readTransformation(element, recorder);
        readStiffness(element, recorder);
        for (int column = 0; column < positions.length; column++) {
            double chord = (toLocal[4][column] - toLocal[1][column]) / length;
            toStrain[0][column] = toLocal[3][column] - toLocal[0][column];
            toStrain[1][column] = toLocal[2][column] - chord;
            toStrain[2][column] = toLocal[5][column] - chord;
        }
        effects.forEach(this::add);
    }

    private void readTransformation(Element element, Recorder recorder) {
        List<Integer> slots = element.localSlots();
        if (element.form() == Element.Form.BEAM) {
            for (int row = 0; row < slots.size(); row++) {
                toLocal[slots.get(row)][row] = element.beamSign(slots.get(row));
            }
            return;
        }
        Table t = recorder.table(element.id(Ids.T));
        for (int row = 0; row < slots.size(); row++) {
            for (int column = 0; column < positions.length; column++) {
                toLocal[slots.get(row)][column] = t.get(row, column);
            }
        }
    }

    private void readStiffness(Element element, Recorder recorder) {
        Table global = recorder.table(element.id(Ids.K_GLOBAL));
        for (int i = 0; i < direct.length; i++) {
            direct[i] = global.get(i, i);
        }
        List<Integer> slots = element.localSlots();
        Table k = element.form() == Element.Form.BEAM ? global : recorder.table(element.id(Ids.K_LOCAL));
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                int row = slots.indexOf(BASIC.get(i));
                int column = slots.indexOf(BASIC.get(j));
                stiffness[i][j] = row < 0 || column < 0 ? 0 : k.get(row, column);
            }
        }
    }

    private void add(LoadEffect effect) {
        double[] fixed = IntStream.range(0, 6).mapToDouble(effect::force).toArray();
        Arrays.setAll(basic, i -> basic[i] + fixed[BASIC.get(i)]);
        if (effect.load() == null
                || effect.load() instanceof MemberLoad.Temperature
                || effect.load() instanceof MemberLoad.Misfit) {
            return;
        }
        double shear = (fixed[2] + fixed[5]) / length;
        simple[0] += fixed[0] + fixed[3];
        simple[1] += fixed[1] - shear;
        simple[4] += fixed[4] + shear;
        loadScale = Math.max(loadScale, largest(fixed));
    }

    /** Turns a weighted sum of coordinates into one of the independent unknowns. */
    public interface Combiner {
        List<Share> combine(int[] coordinates, double[] weights);
    }

    /**
     * Adds the member's part of K11 by way of its three strains. Whatever both ends share cancels in those, which keeps
     * the equations sparse along a chain of rigid members.
     */
    public void addTo(StiffnessMatrix k11, Combiner unknowns) {
        List<List<Share>> strains = new ArrayList<>();
        for (double[] strain : toStrain) {
            strains.add(unknowns.combine(positions, strain));
        }
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                k11.add(strains.get(i), strains.get(j), stiffness[i][j]);
            }
        }
    }

    /** Adds the member's part of the diagonal of K. */
    public void addTo(double[] diagonal) {
        for (int i = 0; i < positions.length; i++) {
            diagonal[positions[i]] += direct[i];
        }
    }

    /** N, V, M at {@code from}, then at {@code to}, in the member's axes. */
    public double[] endForces() {
        double shear = (basic[1] + basic[2]) / length;
        return new double[] {simple[0] - basic[0], simple[1] + shear, basic[1], basic[0], simple[4] - shear, basic[2]};
    }

    /** Adds the forces of further displacements of the structure's coordinates. */
    public void move(double[] displacements) {
        if (positions.length == 0) {
            return;
        }
        double[] own = new double[positions.length];
        for (int i = 0; i < own.length; i++) {
            own[i] = displacements[positions[i]];
        }
        for (int j = 0; j < 3; j++) {
            // A stiff member's strain is a tiny difference of large movements, so this sum keeps extra digits.
            double strain = MathArrays.linearCombination(toStrain[j], own);
            for (int i = 0; i < 3; i++) {
                basic[i] += stiffness[i][j] * strain;
            }
        }
    }

    /** Takes what this member carries away from the forces on the structure's coordinates. */
    public void relieve(double[] unbalanced) {
        double[] forces = endForces();
        for (int column = 0; column < positions.length; column++) {
            for (int slot = 0; slot < 6; slot++) {
                unbalanced[positions[column]] -= toLocal[slot][column] * forces[slot];
            }
        }
    }

    /** The size of the forces applied along the member; heat, misfit and settlement apply none. */
    public double loadScale() {
        return loadScale;
    }

    public double forceScale() {
        return largest(endForces());
    }

    private double largest(double[] forces) {
        double largest = 0;
        for (int slot = 0; slot < 6; slot++) {
            largest = Math.max(largest, Math.abs(forces[slot]) / (Element.axisOf(slot) == Axis.RZ ? length : 1));
        }
        return largest;
    }

    /** The smallest force per unit movement with which it resists; infinite if it resists nothing. */
    public double softest() {
        double softest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 3; i++) {
            if (stiffness[i][i] > 0) {
                softest = Math.min(softest, i == 0 ? stiffness[i][i] : stiffness[i][i] / (length * length));
            }
        }
        return softest;
    }
}
