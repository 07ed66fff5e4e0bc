package stiff.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.Vector2;
import stiff.solver.oracle.Oracle;
import stiff.solver.oracle.Reading;

/** Compares values to a fraction of a solution's own largest force or movement. */
record Gauge(double force, double movement, double length, double tolerance) {
    /** Where members are read: close to both ends, and at places where no load stands. */
    static final List<Double> STATIONS = List.of(1e-6, 0.2137, 0.5419, 0.8773, 1 - 1e-6);

    static Gauge of(Solution solution, double tolerance) {
        double length = solution.structure().size();
        double force = 1;
        double movement = 1e-9;
        for (MemberResult member : solution.results().members()) {
            for (int slot = 0; slot < 6; slot++) {
                force = Math.max(force, Math.abs(member.endForces().get(slot)) / (slot % 3 == 2 ? length : 1));
            }
            for (double station : STATIONS) {
                movement = Math.max(
                        movement,
                        member.movementAt(station * member.member().length()).length());
            }
        }
        // Where nothing moves, the yardstick is a little of what the forces could bend.
        double bending = solution.structure().members().stream()
                .filter(member -> member.section().ei() > 0)
                .mapToDouble(member ->
                        Math.pow(member.length(), 3) / member.section().ei())
                .max()
                .orElse(0);
        return new Gauge(force, Math.max(movement, 1e-3 * force * bending), length, tolerance);
    }

    void force(double actual, double expected) {
        same("force", actual, expected, force);
    }

    void force(Vector2 actual, Vector2 expected) {
        force(actual.x(), expected.x());
        force(actual.y(), expected.y());
    }

    void moment(double actual, double expected) {
        same("moment", actual, expected, force * length);
    }

    void movement(Vector2 actual, Vector2 expected) {
        same("x", actual.x(), expected.x(), movement);
        same("y", actual.y(), expected.y(), movement);
    }

    void rotation(double actual, double expected) {
        same("rotation", actual, expected, 10 * movement / length);
    }

    void endForces(List<Double> actual, List<Double> expected) {
        for (int slot = 0; slot < 6; slot++) {
            same("end force " + slot, actual.get(slot), expected.get(slot), force * (slot % 3 == 2 ? length : 1));
        }
    }

    void reading(Reading actual, Reading expected) {
        movement(actual.movement(), expected.movement());
        force(actual.axial(), expected.axial());
        force(actual.shear(), expected.shear());
        moment(actual.moment(), expected.moment());
    }

    void reaction(Results.Reaction actual, Results.Reaction expected) {
        force(actual.force(), expected.force());
        moment(actual.moment(), expected.moment());
    }

    void sameReactions(Results actual, Results expected) {
        expected.reactions()
                .forEach(each -> reaction(actual.reaction(each.support().node().name()), each));
    }

    void sameResults(Results actual, Results expected) {
        for (Results.Displacement each : expected.displacements()) {
            Results.Displacement other = actual.displacement(each.node().name());
            movement(other.movement(), each.movement());
            assertThat(other.rotation() == null).isEqualTo(each.rotation() == null);
            if (each.rotation() != null) {
                rotation(other.rotation(), each.rotation());
            }
        }
        sameReactions(actual, expected);
        for (MemberResult each : expected.members()) {
            MemberResult other = actual.member(each.member().name());
            endForces(other.endForces(), each.endForces());
            Stream.of(End.values()).forEach(end -> rotation(other.endRotation(end), each.endRotation(end)));
            double middle = STATIONS.get(2) * each.member().length();
            reading(Reading.of(other, middle), Reading.of(each, middle));
        }
    }

    void agreesWithOracle(Solution solution) {
        Oracle oracle = new Oracle(solution.structure());
        for (Results.Displacement each : solution.results().displacements()) {
            movement(each.movement(), oracle.movement(each.node()));
            if (each.rotation() != null && !each.node().hinge()) {
                rotation(each.rotation(), oracle.rotation(each.node()));
            }
        }
        solution.results().reactions().forEach(each -> reaction(each, oracle.reaction(each.support())));
        for (MemberResult result : solution.results().members()) {
            Member member = result.member();
            endForces(result.endForces(), oracle.endForces(member));
            Stream.of(End.values()).forEach(end -> rotation(result.endRotation(end), oracle.endRotation(member, end)));
            for (double station : STATIONS) {
                double x = station * member.length();
                reading(Reading.of(result, x), oracle.reading(member, x));
            }
        }
    }

    private void same(String what, double actual, double expected, double scale) {
        if (!(Math.abs(actual - expected) <= tolerance * scale)) {
            assertThat(actual).as(what).isCloseTo(expected, within(tolerance * scale));
        }
    }
}
