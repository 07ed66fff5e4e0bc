package stiff.solver.stability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import stiff.model.Axis;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.Node;
import stiff.model.Structure;
import stiff.model.StructureType;
import stiff.model.Support;
import stiff.model.Vector2;
import stiff.solver.equations.NullVector;

/**
 * The structure as rigid bodies and loose pins, with one equation for each thing that a member or support forbids. A
 * body's turn is measured by the movement at its rim, so that every coefficient is a pure number no larger than 1.
 */
final class Linkage {
    private static final double STILL = 1e-6;

    private final Structure structure;
    private final List<Vector2> directions;
    private final Map<String, Body> bodies = new HashMap<>();
    private final List<Map<Integer, Double>> equations = new ArrayList<>();
    private int unknowns;

    /** Its unknowns are numbered from {@code first}: a slide in each direction, then a turn unless it is a loose pin. */
    private record Body(int first, Vector2 centre, double radius) {}

    private Linkage(Structure structure, BiPredicate<Member, End> joined) {
        this.structure = structure;
        directions = structure.type() == StructureType.BEAM ? List.of(Vector2.UP) : List.of(Vector2.RIGHT, Vector2.UP);
        structure.nodes().stream()
                .filter(node -> !bodies.containsKey(node.name()))
                .forEach(node -> gather(node, joined));
        structure
                .members()
                .forEach(member -> connect(member, joined.test(member, End.FROM), joined.test(member, End.TO)));
        structure.supports().forEach(support -> support(support, joined));
    }

    /** Each connected part as a single body, to find what the supports fail to hold. */
    static Linkage ofConnectedParts(Structure structure) {
        return new Linkage(structure, (member, end) -> true);
    }

    static Linkage ofRigidJoints(Structure structure) {
        return new Linkage(structure, Linkage::rigidlyJoined);
    }

    private static boolean rigidlyJoined(Member member, End end) {
        return !member.pinned(end) && !member.node(end).hinge();
    }

    private void gather(Node start, BiPredicate<Member, End> joined) {
        List<Node> nodes = new ArrayList<>(List.of(start));
        Set<String> seen = new HashSet<>(Set.of(start.name()));
        List<Vector2> points = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            points.add(node.position());
            for (Member member : structure.membersAt(node)) {
                End far = member.endAt(node).other();
                if (joined.test(member, far.other())) {
                    points.add(member.node(far).position());
                    if (joined.test(member, far) && seen.add(member.node(far).name())) {
                        nodes.add(member.node(far));
                    }
                }
            }
        }
        Vector2 centre = points.stream().reduce(Vector2.ZERO, Vector2::plus).times(1.0 / points.size());
        Body body = new Body(
                unknowns,
                centre,
                points.stream()
                        .mapToDouble(point -> point.minus(centre).length())
                        .max()
                        .orElseThrow());
        unknowns += directions.size() + (body.radius() > 0 ? 1 : 0);
        nodes.forEach(node -> bodies.put(node.name(), body));
    }

    private void connect(Member member, boolean joinedFrom, boolean joinedTo) {
        if (bodyOf(member.from()).first() == bodyOf(member.to()).first()) {
            return;
        }
        if (joinedFrom || joinedTo) {
            // The member is part of one body, and its pinned end must stay on the other.
            Vector2 pin = (joinedFrom ? member.to() : member.from()).position();
            directions.forEach(direction -> keepTogether(member, pin, pin, direction));
        } else {
            keepTogether(member, member.from().position(), member.to().position(), member.direction());
        }
    }

    private void keepTogether(Member member, Vector2 onFrom, Vector2 onTo, Vector2 direction) {
        Map<Integer, Double> equation = movement(bodyOf(member.from()), onFrom, direction);
        equation.putAll(movement(bodyOf(member.to()), onTo, direction.times(-1)));
        equations.add(equation);
    }

    private void support(Support support, BiPredicate<Member, End> joined) {
        Node node = support.node();
        Body body = bodyOf(node);
        if (support.holds(Axis.X)) {
            equations.add(movement(body, node.position(), support.xAxis()));
        }
        if (support.holds(Axis.Y)) {
            equations.add(movement(body, node.position(), support.xAxis().normal()));
        }
        if (support.holds(Axis.RZ)
                && structure.membersAt(node).stream().anyMatch(member -> joined.test(member, member.endAt(node)))) {
            equations.add(Map.of(body.first() + directions.size(), 1.0));
        }
    }

    /** How far a point of a body moves along a direction, for a unit value of each of the body's unknowns. */
    private Map<Integer, Double> movement(Body body, Vector2 point, Vector2 along) {
        Map<Integer, Double> coefficients = new TreeMap<>();
        for (int i = 0; i < directions.size(); i++) {
            coefficients.put(body.first() + i, directions.get(i).dot(along));
        }
        if (body.radius() > 0) {
            coefficients.put(
                    body.first() + directions.size(), point.minus(body.centre()).cross(along) / body.radius());
        }
        return coefficients;
    }

    private Body bodyOf(Node node) {
        return Objects.requireNonNull(bodies.get(node.name()));
    }

    /** The movement of each node that moves, in a motion that breaks no equation by more than the tolerance. */
    Optional<Map<String, Vector2>> motion(double tolerance) {
        return NullVector.find(equations, unknowns, tolerance).map(values -> {
            Map<String, Vector2> motion = new LinkedHashMap<>();
            structure
                    .nodes()
                    .forEach(node -> motion.put(
                            node.name(),
                            new Vector2(moved(node, Vector2.RIGHT, values), moved(node, Vector2.UP, values))));
            Vector2 largest = Collections.max(motion.values(), Comparator.comparingDouble(Vector2::length));
            // Either sense is a motion; rightwards or downwards is how people expect to see it.
            double scale = (largest.x() >= largest.y() ? 1 : -1) / largest.length();
            motion.replaceAll((name, movement) -> movement.times(scale));
            motion.values().removeIf(movement -> movement.length() < Math.max(STILL, 10 * tolerance));
            return motion;
        });
    }

    private double moved(Node node, Vector2 along, double[] values) {
        return movement(bodyOf(node), node.position(), along).entrySet().stream()
                .mapToDouble(entry -> entry.getValue() * values[entry.getKey()])
                .sum();
    }

    /** The nodes of the first body that moves. */
    List<Node> partThatMoves(Map<String, Vector2> motion) {
        Body body = bodies.get(motion.keySet().iterator().next());
        return structure.nodes().stream()
                .filter(node -> bodyOf(node).equals(body))
                .toList();
    }
}
