package stiff.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stiff.model.Structure;
import stiff.numbers.RoundOff;
import stiff.solver.equations.Share;
import stiff.trace.Labels;

/** Maps between all the coordinates, in code order, and the independent unknowns: D = Gamma Du + imposed. */
final class Unknowns {

    private static final double CANCELLED = 1e-14;

    private final Labels labels;
    private final List<List<Share>> shares = new ArrayList<>();
    private final double[] imposed;

    Unknowns(Structure structure, Coordinates coordinates, List<Tie> ties) {
        labels = coordinates.labels(Coordinate.Status.FREE);
        imposed = new double[coordinates.all().size()];
        for (Coordinate coordinate : coordinates.all()) {
            imposed[shares.size()] = structure.settlement(coordinate.node(), coordinate.axis());
            shares.add(coordinate.status() == Coordinate.Status.FREE ? List.of(share(coordinate, 1)) : List.of());
        }
        for (Tie tie : ties) {
            int index = coordinates.indexOf(tie.tied().freedom());
            imposed[index] = tie.imposed();
            shares.set(
                    index,
                    tie.parts().stream()
                            .map(part -> share(part.free(), part.coefficient()))
                            .toList());
        }
    }

    private Share share(Coordinate free, double coefficient) {
        return new Share(labels.indexOf(free.label().code()), coefficient);
    }

    Labels labels() {
        return labels;
    }

    /** A row of Gamma. */
    List<Share> sharesOf(int coordinate) {
        return shares.get(coordinate);
    }

    /** A weighted sum of rows of Gamma, without the unknowns that cancel. */
    List<Share> combine(int[] coordinates, double[] weights) {
        Map<Integer, Double> sums = new LinkedHashMap<>();
        for (int i = 0; i < coordinates.length; i++) {
            for (Share share : weights[i] == 0 ? List.<Share>of() : shares.get(coordinates[i])) {
                sums.merge(
                        share.unknown(),
                        weights[i] * share.coefficient(),
                        (a, b) -> Math.abs(a + b) <= CANCELLED * Math.abs(a) ? null : a + b);
            }
        }
        List<Share> combined = new ArrayList<>();
        for (Map.Entry<Integer, Double> sum : sums.entrySet()) {
            combined.add(new Share(sum.getKey(), sum.getValue()));
        }
        return combined;
    }

    /** The displacements when every unknown is zero. */
    double[] imposed() {
        return imposed.clone();
    }

    /** Gamma times the unknowns. */
    double[] expand(double[] unknowns) {
        double[] all = new double[shares.size()];
        for (int i = 0; i < all.length; i++) {
            for (Share share : shares.get(i)) {
                all[i] += share.coefficient() * unknowns[share.unknown()];
            }
        }
        return all;
    }

    /** Gamma times the unknowns, plus what is imposed; zero where the terms cancel to this fraction of their size. */
    double[] complete(double[] unknowns, double roundOff) {
        double[] all = expand(unknowns);
        for (int i = 0; i < all.length; i++) {
            double gross = 0;
            for (Share share : shares.get(i)) {
                gross += Math.abs(share.coefficient() * unknowns[share.unknown()]);
            }
            all[i] = RoundOff.below(all[i] + imposed[i], roundOff * gross);
        }
        return all;
    }

    /** The stiffness of each unknown when every coordinate has only a stiffness of its own. */
    double[] diagonal(double[] stiffnesses) {
        double[] diagonal = new double[labels.size()];
        for (int i = 0; i < stiffnesses.length; i++) {
            for (Share share : shares.get(i)) {
                diagonal[share.unknown()] += share.coefficient() * share.coefficient() * stiffnesses[i];
            }
        }
        return diagonal;
    }

    /** The transpose of Gamma times forces on all the coordinates: their work on each unknown. */
    double[] reduce(double[] forces) {
        double[] reduced = new double[labels.size()];
        for (int i = 0; i < forces.length; i++) {
            for (Share share : shares.get(i)) {
                reduced[share.unknown()] += share.coefficient() * forces[i];
            }
        }
        return reduced;
    }
}
