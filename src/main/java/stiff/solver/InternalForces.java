package stiff.solver;

import java.util.List;
import java.util.stream.Stream;
import stiff.model.Axis;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.MemberLoad;
import stiff.model.Section;
import stiff.model.Structure;
import stiff.model.StructureType;
import stiff.model.Vector2;
import stiff.numbers.RoundOff;

/**
 * Integrates a member's loads from its {@code from} end. Tension is positive, a positive moment stretches the -local-y
 * face, and V = dM/dx. A load at either end is part of the end forces and makes no jump inside the span.
 */
final class InternalForces {
    private final Member member;

    private final List<Double> endForces;
    private final Curve axial;
    private final Curve shear;
    private final Curve moment;
    /** What the strains add to a movement of the member as a rigid body, along it and across it. */
    private final Curve stretch;

    private final Curve slope;
    private final Curve sag;

    InternalForces(Structure structure, Member member, List<Double> endForces, double forceNoise) {
        this.member = member;
        this.endForces = endForces;
        List<MemberLoad> loads = structure.loadsOn(member);
        SpanLoads span = new SpanLoads(member, loads);
        axial = span.intensity(Axis.X, -1).integral(span.jumps(Axis.X, atStart(Axis.X), -1), forceNoise);
        shear = span.intensity(Axis.Y, 1).integral(span.jumps(Axis.Y, atStart(Axis.Y), 1), forceNoise);
        moment = shear.integral(span.jumps(Axis.RZ, atStart(Axis.RZ), -1), forceNoise * member.length());
        Section section = member.section();
        boolean beam = structure.type() == StructureType.BEAM;
        stretch = axial.transformed(beam || member.rigid() ? 0 : 1 / section.ea(), beam ? 0 : freeStrain(loads), 0)
                .integral();

        slope = moment.transformed(section.ei() == 0 ? 0 : 1 / section.ei(), freeCurvature(loads), 0)
                .integral();
        sag = slope.integral();
    }

    /** The axial strain that heat and misfit give a member that nothing holds. */
    static double freeStrain(List<MemberLoad> loads) {
        double strain = 0;
        for (MemberLoad load : loads) {
            if (load instanceof MemberLoad.Temperature heat) {
                strain += load.member().section().alpha() * heat.mean();
            } else if (load instanceof MemberLoad.Misfit misfit) {
                strain += misfit.excess() / load.member().length();
            }
        }
        return strain;
    }

    private static double freeCurvature(List<MemberLoad> loads) {
        double curvature = 0;
        for (MemberLoad load : loads) {
            curvature += load instanceof MemberLoad.Temperature heat ? heat.curvature() : 0;
        }
        return curvature;
    }

    MemberResult between(List<Double> displacements) {
        double chord = (displacements.get(4) - displacements.get(1) - sag.endValue()) / member.length();
        return new MemberResult(
                member,
                endForces,
                displacements,
                axial,
                shear,
                moment,
                sag.transformed(1, displacements.get(1), chord),
                stretch.transformed(1, displacements.get(0), 0));
    }

    /** For an overhang, whose root alone has a known movement (in the member's axes) and rotation. */
    MemberResult from(End root, Vector2 movement, double rotation) {
        double sign = root == End.FROM ? 1 : -1;
        double tipRotation = sum(rotation, sign * slope.endValue());
        double rise = sum((root == End.FROM ? rotation : tipRotation) * member.length(), sag.endValue());
        List<Double> atRoot = List.of(movement.x(), movement.y(), rotation);
        List<Double> atTip =
                List.of(sum(movement.x(), sign * stretch.endValue()), sum(movement.y(), sign * rise), tipRotation);
        return between((root == End.FROM ? Stream.of(atRoot, atTip) : Stream.of(atTip, atRoot))
                .flatMap(List::stream)
                .toList());
    }

    private static double sum(double a, double b) {
        return RoundOff.below(a + b, 1e-12 * Math.abs(a));
    }

    private double atStart(Axis axis) {
        return endForces.get(End.FROM.slot(axis));
    }
}
