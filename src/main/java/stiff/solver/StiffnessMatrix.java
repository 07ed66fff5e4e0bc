package stiff.solver;

import java.util.List;
import java.util.Optional;

/** A symmetric matrix that is put together piece by piece, and then factorised. */
interface StiffnessMatrix {
    /** Adds a stiffness that couples two combinations of the unknowns. */
    void add(List<Share> left, List<Share> right, double stiffness);

    /** Empty if round-off has spoilt a pivot. */
    Optional<Factorisation> factorise();
}
