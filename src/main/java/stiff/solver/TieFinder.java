package stiff.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import stiff.model.InvalidProblemException;
import stiff.model.Structure;
import stiff.numbers.RoundOff;

/** Eliminates one translation for each independent constraint of the rigid members. No penalty stiffness is used. */
final class TieFinder {
    /** Coefficients are ratios of direction cosines, so this is a pure number. */
    static final double NEGLIGIBLE = 1e-10;
    // A preferred pivot is passed over when it is this much smaller than the best one.
    private static final double WEAK_PIVOT = 0.05;

    /** A bent chain of n members needs about n²/2 terms, and this many fill about 150 MB. */
    private static final int MOST_TERMS = 1_000_000;

    private final Structure structure;
    private final Comparator<Freedom> eliminateLast;
    private final Map<Freedom, Combination> ties = new LinkedHashMap<>();
    private final Map<Freedom, List<Combination>> users = new HashMap<>();
    private int terms;

    /** A sum of multiples of free translations, plus a constant. */
    private static final class Combination {
        final Map<Freedom, Double> parts = new LinkedHashMap<>();
        double constant;
        double grossConstant;

        void add(Freedom freedom, double coefficient) {
            if (Math.abs(parts.merge(freedom, coefficient, Double::sum)) < NEGLIGIBLE) {
                parts.remove(freedom);
            }
        }

        void add(Combination other, double multiple) {
            other.parts.forEach((freedom, coefficient) -> add(freedom, coefficient * multiple));
            addConstant(other.constant * multiple);
        }

        void addConstant(double value) {
            grossConstant += Math.abs(value);
            constant = RoundOff.below(constant + value, NEGLIGIBLE * grossConstant);
        }
    }

    /** Keeps as unknowns the user's lowest code numbers; without those, the sways of the earliest nodes. */
    TieFinder(
            Structure structure,
            Freedoms freedoms,
            Map<Freedom, Integer> usersCodes,
            List<RigidConstraint> constraints) {
        this.structure = structure;
        Map<Freedom, Integer> rank = new HashMap<>(usersCodes);
        List<Freedom> list = freedoms.list();
        for (int i = 0; !constraints.isEmpty() && i < list.size(); i++) {
            rank.putIfAbsent(list.get(i), list.get(i).axis().index() * list.size() + i);
        }
        eliminateLast = Comparator.comparingInt(freedom -> rank.getOrDefault(freedom, 0));
        constraints.forEach(this::impose);
    }

    private void impose(RigidConstraint constraint) {
        Combination zero = new Combination();
        zero.addConstant(-constraint.lengthening());
        constraint.coefficients().forEach((freedom, coefficient) -> {
            Combination tie = ties.get(freedom);
            if (tie != null) {
                zero.add(tie, coefficient);
            } else if (structure.restrains(freedom.node(), freedom.axis())) {
                zero.addConstant(coefficient * structure.settlement(freedom.node(), freedom.axis()));
            } else {
                zero.add(freedom, coefficient);
            }
        });
        if (!zero.parts.isEmpty()) {
            eliminateOne(zero);
        } else if (zero.constant != 0) {
            String name = constraint.member().name();
            throw new InvalidProblemException(
                    List.of("members", name),
                    "Member " + name
                            + " is axially rigid and is held at both ends, so it cannot follow the settlement, heat or misfit.",
                    "Give it `axial: elastic` and an area, or free one of the supports along it.");
        }
    }

    private void eliminateOne(Combination zero) {
        double largest =
                zero.parts.values().stream().mapToDouble(Math::abs).max().orElseThrow();
        Map.Entry<Freedom, Double> pivot = zero.parts.entrySet().stream()
                .filter(entry -> Math.abs(entry.getValue()) >= WEAK_PIVOT * largest)
                .max(Map.Entry.comparingByKey(eliminateLast))
                .orElseThrow();
        Freedom tied = pivot.getKey();
        Combination tie = new Combination();
        tie.add(zero, -1 / pivot.getValue());
        tie.parts.remove(tied);
        for (Combination earlier : users.getOrDefault(tied, List.of())) {
            Double multiple = earlier.parts.remove(tied);
            if (multiple != null) {
                tie.parts.keySet().stream()
                        .filter(free -> !earlier.parts.containsKey(free))
                        .forEach(free -> use(free, earlier));
                earlier.add(tie, multiple);
            }
        }
        users.remove(tied);
        tie.parts.keySet().forEach(free -> use(free, tie));
        ties.put(tied, tie);
    }

    private void use(Freedom free, Combination user) {
        if (++terms > MOST_TERMS) {
            throw new InvalidProblemException(
                    List.of("axial"),
                    "Too many sloping rigid members follow one another: each joint's movement would depend on all the earlier ones.",
                    "Use `axial: elastic` and give the members an area.");
        }
        users.computeIfAbsent(free, unused -> new ArrayList<>()).add(user);
    }

    Set<Freedom> tied() {
        return ties.keySet();
    }

    List<Tie> numbered(Coordinates coordinates) {
        return coordinates.with(Coordinate.Status.TIED).stream()
                .map(coordinate -> {
                    Combination tie = Objects.requireNonNull(ties.get(coordinate.freedom()));
                    List<Tie.Part> parts = tie.parts.entrySet().stream()
                            .map(entry -> new Tie.Part(
                                    coordinates.find(entry.getKey()).orElseThrow(), entry.getValue()))
                            .sorted(Comparator.comparingInt(part -> part.free().code()))
                            .toList();
                    return new Tie(coordinate, parts, tie.constant);
                })
                .toList();
    }
}
