package stiff.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stiff.input.Words;
import stiff.model.Axis;
import stiff.model.Vector2;
import stiff.numbers.NumberStyle;
import stiff.numbers.RoundOff;
import stiff.solver.Coordinate;
import stiff.solver.Solution;
import stiff.trace.Ids;

/** Adds up a student's reactions. The true ones balance the loads, so what is left over is the sum of their errors. */
record Imbalance(Solution solution, double tolerance) {
    /** The reactions, and the forces of the springs. */
    private static final List<String> SUPPORT_FORCES = List.of(Ids.R, Ids.RS);

    Optional<Observation> of(List<QuantityMark> marks) {
        if (solution.problem().numbering().rotationsOnly()) {
            return Optional.empty();
        }
        Map<String, CellMark> byCode = new HashMap<>();
        for (QuantityMark mark : marks) {
            if (SUPPORT_FORCES.contains(mark.id())) {
                mark.cells()
                        .forEach(cell -> byCode.put(
                                mark.quantity().table().rows().get(cell.row()).code(), cell));
            }
        }
        List<String> sums = new ArrayList<>();
        List<String> amounts = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            double excess = excess(axis, byCode);
            if (excess != 0) {
                sums.add(name(axis));
                amounts.add(name(axis) + " add up to "
                        + NumberStyle.DEFAULT.brief().format(excess).text() + " "
                        + solution.problem().units().label(axis.force()));
            }
        }
        if (sums.isEmpty()) {
            return Optional.empty();
        }
        String lead = "Your reactions are not in equilibrium with the loads: ";
        return Optional.of(new Observation(
                Observation.Kind.EQUILIBRIUM,
                Ids.R,
                lead + Words.list(amounts, "and") + ", where there should be nothing left.",
                lead + Words.list(sums, "and") + " do not balance."));
    }

    /** Zero if rounding could explain it, or if a force that belongs in the sum was not given. */
    private double excess(Axis sum, Map<String, CellMark> byCode) {
        double excess = 0;
        double largest = 0;
        for (Coordinate coordinate : solution.coordinates().all()) {
            double share = isSupported(coordinate) ? share(coordinate, sum) : 0;
            if (Math.abs(share) > 1e-12) {
                CellMark cell = byCode.get(coordinate.label().code());
                if (cell == null) {
                    return 0;
                }
                excess += share * (cell.given() - cell.expected());
                largest = Math.max(
                        largest, Math.abs(share) * Math.max(Math.abs(cell.given()), Math.abs(cell.expected())));
            }
        }
        return RoundOff.below(
                excess,
                tolerance * largest + 1e-3 * solution.trace().table(Ids.R).largest());
    }

    private boolean isSupported(Coordinate coordinate) {
        return SUPPORT_FORCES.stream()
                .flatMap(id -> solution.trace().find(id).stream())
                .anyMatch(forces ->
                        forces.table().rows().indexOf(coordinate.label().code()) >= 0);
    }

    /** What a unit force on a coordinate adds to one of the three sums. */
    private double share(Coordinate coordinate, Axis sum) {
        if (coordinate.axis() == Axis.RZ) {
            return sum == Axis.RZ ? 1 : 0;
        }
        Vector2 along = solution.structure().xAxisAt(coordinate.node());
        Vector2 force = coordinate.axis() == Axis.X ? along : along.normal();
        Vector2 arm = coordinate
                .node()
                .position()
                .minus(solution.equilibrium().pivot().position());
        return switch (sum) {
            case X -> force.x();
            case Y -> force.y();
            case RZ -> arm.cross(force);
        };
    }

    private String name(Axis sum) {
        return switch (sum) {
            case X -> "the horizontal forces";
            case Y -> "the vertical forces";
            case RZ -> "the moments about " + Names.node(solution.equilibrium().pivot());
        };
    }
}
