package stiff.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import stiff.model.Structure;
import stiff.solver.member.MemberWorking;
import stiff.trace.Derivation;
import stiff.trace.Recorder;
import stiff.trace.Term;

/** What the steps from assembly onwards share: the numbered model, and the record so far. */
record Working(
        Structure structure,
        Coordinates coordinates,
        List<MemberWorking> members,
        List<RigidConstraint> constraints,
        Unknowns unknowns,
        Recorder recorder) {
    boolean hasTies() {
        return coordinates.all().stream().anyMatch(coordinate -> coordinate.status() == Coordinate.Status.TIED);
    }

    /** The spring stiffness on each coordinate, in code order. */
    double[] springs() {
        return coordinates.all().stream()
                .mapToDouble(coordinate -> structure.spring(coordinate.node(), coordinate.axis()))
                .toArray();
    }

    /** One term for each member's quantity of this kind. */
    List<Term> memberTerms(String part) {
        return members.stream()
                .map(member -> Term.plus(member.element().id(part)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The derivation, or none where it would need matrices that a large structure does not record. */
    List<Derivation> unlessLarge(Derivation derivation) {
        return coordinates.large() ? List.of() : List.of(derivation);
    }
}
