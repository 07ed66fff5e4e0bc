package stiff.solver.stability;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import stiff.model.Axis;
import stiff.model.Finding;
import stiff.model.Member;
import stiff.model.Names;
import stiff.model.Node;
import stiff.model.Structure;
import stiff.model.StructureType;
import stiff.model.Vector2;
import stiff.numbers.NumberStyle;
import stiff.numbers.RoundOff;
import stiff.solver.Mechanism;

/** Says what moves, why, and what would stop it. */
final class MechanismWording {
    private static final int MOST_NAMES = 8;
    private static final double SAME = 1e-6;
    private static final double FOLD = 1e-3;

    private MechanismWording() {}

    /** A connected part that moves as one body. */
    static Mechanism unsupported(Structure structure, Map<String, Vector2> motion, List<Node> part) {
        String subject = part.size() == structure.nodes().size()
                ? "the " + structure.type().word()
                : "the part with nodes " + list(part.stream().map(Node::name).toList());
        String moving = list(List.copyOf(motion.keySet()));
        Vector2 first = movement(part.get(0), motion);
        boolean slides = part.stream()
                .allMatch(node -> movement(node, motion).minus(first).length() < SAME);
        if (part.stream().allMatch(node -> structure.supportAt(node).isEmpty())) {
            return mechanism(
                    "supports",
                    "Nothing holds " + subject + ": it has no supports, so " + moving + " can move freely.",
                    part.size() == structure.nodes().size()
                            ? "Add supports under `supports`."
                            : "Support it, or join it to the rest with a member.",
                    motion);
        }
        if (slides) {
            String way = Math.abs(first.y()) < SAME
                    ? "horizontally"
                    : Math.abs(first.x()) < SAME ? "vertically" : "along the line on which its rollers run";
            return mechanism(
                    "supports",
                    "Nothing holds " + subject + " " + way + ": " + moving + " can slide together.",
                    "Make one of the supports a pin, or add one that holds that direction.",
                    motion);
        }
        String centre = part.stream()
                .filter(node -> !motion.containsKey(node.name()))
                .findFirst()
                .map(Node::name)
                .orElseGet(() -> centreOfTurning(structure, motion, part.get(0)));
        return mechanism(
                "supports",
                "Nothing stops " + subject + " from turning about " + centre + ": " + moving + " can swing round it.",
                "Add a support whose reaction does not pass through that point"
                        + (structure.type() == StructureType.TRUSS ? "." : ", or fix a support against rotation."),
                motion);
    }

    private static String centreOfTurning(Structure structure, Map<String, Vector2> motion, Node node) {
        double turn = turn(structure.membersAt(node).get(0), motion);
        Vector2 centre = node.position().plus(movement(node, motion).normal().times(1 / turn));
        DoubleFunction<String> print = value -> NumberStyle.DEFAULT
                .brief()
                .format(RoundOff.below(value, SAME * structure.size()))
                .text();
        return "the point (" + print.apply(centre.x()) + ", " + print.apply(centre.y())
                + "), where the lines of all its reactions meet";
    }

    static Mechanism internal(Structure structure, Map<String, Vector2> motion) {
        List<Node> moving = structure.nodes().stream()
                .filter(node -> motion.containsKey(node.name()))
                .toList();
        Node first = moving.get(0);
        String cause = moving.size() == 1
                ? "Node " + first.name() + " can move without straining any member, so the "
                        + structure.type().word() + " is a mechanism."
                : "Nodes " + list(List.copyOf(motion.keySet()))
                        + " form a mechanism: they can move without straining any member.";
        String remedy;
        if (moving.size() == 1 && structure.membersAt(first).stream().allMatch(Member::bar)) {
            cause += structure.membersAt(first).size() == 1
                    ? " Only one bar reaches it."
                    : " The bars that meet there lie in one line.";
            remedy = "Add a bar to " + first.name() + " from another direction, or support it.";
        } else if (structure.type() == StructureType.TRUSS) {
            remedy = "Add a bar so that every panel is a triangle, or support a node that moves.";
        } else {
            List<String> folds = folds(structure, motion);
            cause += folds.isEmpty() ? "" : " It folds at " + list(folds) + ".";
            remedy = (folds.size() == 1 ? "Make that joint rigid" : "Make one of the pinned joints rigid")
                    + (structure.type() == StructureType.BEAM ? ", or" : ", add a brace, or")
                    + " support a node that moves.";
        }
        return new Mechanism(new Finding(List.of("nodes", first.name()), cause, remedy), motion, null);
    }

    /** The joints at which members turn by different amounts, or turn against a support that holds rotation. */
    private static List<String> folds(Structure structure, Map<String, Vector2> motion) {
        double least = FOLD / structure.size();
        List<String> folds = new ArrayList<>();
        for (Node node : structure.nodes()) {
            var turns = structure.membersAt(node).stream()
                    .mapToDouble(member -> turn(member, motion))
                    .summaryStatistics();
            if (structure.holds(node, Axis.RZ)) {
                turns.accept(0);
            }
            if (turns.getMax() - turns.getMin() > least) {
                folds.add(node.name());
            }
        }
        return folds;
    }

    private static double turn(Member member, Map<String, Vector2> motion) {
        return member.direction().cross(movement(member.to(), motion).minus(movement(member.from(), motion)))
                / member.length();
    }

    private static Vector2 movement(Node node, Map<String, Vector2> motion) {
        return motion.getOrDefault(node.name(), Vector2.ZERO);
    }

    static Mechanism spinning(Node node) {
        return new Mechanism(
                new Finding(
                        List.of("loads", "node", node.name(), "m"),
                        "Every member is pinned at " + node.name()
                                + ", so nothing stops the couple there from spinning the joint.",
                        "Put the couple on the end of a member, or join one member rigidly to the joint."),
                Map.of(),
                node);
    }

    static Finding nearly(Map<String, Vector2> motion) {
        List<String> moving = List.copyOf(motion.keySet());
        return new Finding(
                List.of("nodes", moving.get(0)),
                "The structure is very nearly a mechanism: " + list(moving)
                        + " can move with almost no strain, so the results hang on the last digits of the coordinates.",
                "Look for three hinges that are almost in line, or reactions that almost meet at one point.");
    }

    private static Mechanism mechanism(String key, String cause, String remedy, Map<String, Vector2> motion) {
        return new Mechanism(new Finding(List.of(key), cause, remedy), motion, null);
    }

    private static String list(List<String> names) {
        return Names.list(names, "and", MOST_NAMES);
    }
}
