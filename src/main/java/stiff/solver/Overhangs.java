package stiff.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import stiff.model.Axis;
import stiff.model.End;
import stiff.model.Finding;
import stiff.model.Member;
import stiff.model.Node;
import stiff.model.NodeLoad;
import stiff.model.Structure;
import stiff.model.Vector2;
import stiff.numbers.RoundOff;

/** Replaces overhangs by statics, working inwards, since one overhang may carry another. */
final class Overhangs {
    private Overhangs() {}

    record Placed(Member member, End root) {}

    /** Whether a node belongs to overhangs alone, and so has no coordinates. */
    static boolean isFreeEnd(Structure structure, Node node) {
        for (Member member : structure.membersAt(node)) {
            if (!member.overhang()) {
                return false;
            }
        }
        return structure.supportAt(node).isEmpty();
    }

    /** The overhangs, each before the one that carries it. Those with no free end are reported. */
    static List<Placed> tipsFirst(Structure structure, Consumer<Finding> report) {
        List<Member> marked =
                structure.members().stream().filter(Member::overhang).toList();
        Deque<Member> waiting = new ArrayDeque<>(marked);
        Set<String> done = new HashSet<>();
        // How many of the members at each free node are still to be placed.
        Map<String, Integer> left = new HashMap<>();
        structure.nodes().stream()
                .filter(node -> isFreeEnd(structure, node))
                .forEach(node -> left.put(node.name(), structure.membersAt(node).size()));
        List<Placed> order = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Member member = waiting.removeFirst();
            for (End tip : End.values()) {
                if (left.getOrDefault(member.node(tip).name(), 0) == 1 && done.add(member.name())) {
                    order.add(new Placed(member, tip.other()));
                    Node root = member.node(tip.other());
                    if (left.containsKey(root.name()) && left.merge(root.name(), -1, Integer::sum) == 1) {
                        waiting.addAll(structure.membersAt(root));
                    }
                }
            }
        }
        marked.stream()
                .filter(member -> !done.contains(member.name()))
                .forEach(member -> report.accept(new Finding(
                        List.of("members", member.name(), "overhang"),
                        "Member " + member.name() + " is marked as an overhang, but neither of its ends is free.",
                        "Remove `overhang`; it is only for a member that ends with no support and no other member.")));
        return order;
    }

    static List<Overhang> replace(Structure structure) {
        Map<String, List<Resultant>> carried = new HashMap<>();
        List<Overhang> overhangs = new ArrayList<>();
        for (Placed placed : tipsFirst(structure, finding -> {})) {
            Member member = placed.member();
            Node root = member.node(placed.root());
            Node tip = member.node(placed.root().other());
            List<Resultant> atTip = new ArrayList<>(carried.getOrDefault(tip.name(), List.of()));
            structure.loadsAt(tip).forEach(load -> atTip.add(Resultant.of(load)));
            List<Resultant> loads = new ArrayList<>();
            structure.loadsOn(member).forEach(load -> loads.addAll(Resultant.of(load)));
            loads.addAll(atTip);
            NodeLoad transferred = Resultant.movedTo(root, loads);
            Double[] forces = new Double[6];
            put(forces, member, placed.root(), transferred, -1);
            put(forces, member, placed.root().other(), Resultant.movedTo(tip, atTip), 1);
            overhangs.add(new Overhang(member, placed.root(), loads, transferred, List.of(forces)));
            carried.computeIfAbsent(root.name(), name -> new ArrayList<>())
                    .add(new Resultant(
                            Resultant.Source.OVERHANG,
                            member.name(),
                            transferred.force(),
                            transferred.m(),
                            root.position()));
        }
        return overhangs;
    }

    private static void put(Double[] forces, Member member, End end, NodeLoad load, int sign) {
        Vector2 local = load.force().times(sign).toAxes(member.direction());
        forces[end.slot(Axis.X)] = RoundOff.ofSum(local.x(), local.length());
        forces[end.slot(Axis.Y)] = RoundOff.ofSum(local.y(), local.length());
        forces[end.slot(Axis.RZ)] = sign * load.m() + 0.0;
    }
}
