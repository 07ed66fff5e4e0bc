package stiff.solver;

import java.util.List;
import stiff.model.Axis;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.Vector2;

/**
 * What happens in one member, in its own axes. Tension is positive, a positive moment stretches the -local-y face, and
 * V = dM/dx.
 *
 * @param endForces N, V, M at {@code from}, then at {@code to}, acting on the member
 * @param endDisplacements likewise; the rotations are the member's own
 * @param deflection the movement along local y, that of the ends included
 * @param stretch the movement along local x
 */
public record MemberResult(
        Member member,
        List<Double> endForces,
        List<Double> endDisplacements,
        Curve axial,
        Curve shear,
        Curve moment,
        Curve deflection,
        Curve stretch) {
    public MemberResult {
        endForces = withoutNegativeZeros(endForces);
        endDisplacements = withoutNegativeZeros(endDisplacements);
    }

    private static List<Double> withoutNegativeZeros(List<Double> values) {
        Double[] plain = new Double[values.size()];
        for (int i = 0; i < plain.length; i++) {
            plain[i] = values.get(i) + 0.0;
        }
        return List.of(plain);
    }

    public double endForce(End end, Axis axis) {
        return endForces.get(end.slot(axis));
    }

    public double endRotation(End end) {
        return endDisplacements.get(end.slot(Axis.RZ));
    }

    /** The force on one end, in global axes. */
    public Vector2 globalForce(End end) {
        return new Vector2(endForce(end, Axis.X), endForce(end, Axis.Y)).fromAxes(member.direction());
    }

    /** The movement, in global axes, of the point at a distance from the {@code from} end. */
    public Vector2 movementAt(double distance) {
        return new Vector2(stretch.value(distance), deflection.value(distance)).fromAxes(member.direction());
    }
}
