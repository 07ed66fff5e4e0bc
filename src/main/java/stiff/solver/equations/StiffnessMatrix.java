package stiff.solver.equations;

import java.util.List;
import java.util.Optional;

/** A symmetric matrix that is put together piece by piece, and then factorised. */
public interface StiffnessMatrix {
    static StiffnessMatrix sparse(int size) {
        return new SparseStiffness(size);
    }

    /** A dense matrix in many more digits than a double's; empty where there are no unknowns, or too many. */
    static Optional<StiffnessMatrix> precise(int size) {
        return size == 0 || size > PreciseStiffness.MOST_UNKNOWNS
                ? Optional.empty()
                : Optional.of(new PreciseStiffness(size));
    }

    /** Adds a stiffness that couples two combinations of the unknowns. */
    void add(List<Share> left, List<Share> right, double stiffness);

    /** Empty if round-off has spoilt a pivot. */
    Optional<Factorisation> factorise();
}
