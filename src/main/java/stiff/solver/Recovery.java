package stiff.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stiff.model.Axis;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.Node;
import stiff.model.NodeLoad;
import stiff.model.Structure;
import stiff.model.Support;
import stiff.model.Turning;
import stiff.model.Vector2;
import stiff.numbers.RoundOff;
import stiff.solver.member.MemberWorking;
import stiff.trace.Ids;
import stiff.trace.Table;

/** Turns the members' end values into results for every node, support and member, overhangs included. */
final class Recovery {
    private final Working working;
    private final Structure structure;
    private final Balance balance;
    private final Map<String, MemberResult> members = new HashMap<>();
    private final Map<String, Vector2> tipMovements = new HashMap<>();

    private Recovery(Working working, Balance balance) {
        this.working = working;
        this.structure = working.structure();
        this.balance = balance;
    }

    /** Records each member's back-substitution, given the rigid members' tensions, and gathers the results. */
    static Results of(Working working, Balance balance, Table tensions, List<Overhang> tipsFirst) {
        return new Recovery(working, balance).results(tensions, tipsFirst);
    }

    private Results results(Table tensions, List<Overhang> tipsFirst) {
        Batch.map(working.members().size(), i -> backSubstitute(i, tensions))
                .forEach(result -> members.put(result.member().name(), result));
        for (int i = tipsFirst.size() - 1; i >= 0; i--) {
            add(tipsFirst.get(i));
        }
        return new Results(
                structure.nodes().stream()
                        .map(node -> new Results.Displacement(node, movement(node), rotation(node)))
                        .toList(),
                structure.supports().stream().map(this::reaction).toList(),
                structure.members().stream().map(this::resultOf).toList());
    }

    private MemberResult backSubstitute(int index, Table tensions) {
        MemberWorking own = working.members().get(index);
        Member member = own.element().member();
        List<Double> endForces = balance.endForces(index, tensions.at(member.name()));
        return internalForces(member, endForces).between(own.backSubstitute(endForces, balance::noise));
    }

    private void add(Overhang overhang) {
        Member member = overhang.member();
        Node root = member.node(overhang.root());
        MemberResult result = internalForces(member, overhang.endForces())
                .from(
                        overhang.root(),
                        Turning.toAxes(movement(root), member.direction()),
                        Objects.requireNonNull(rotation(root)));
        members.put(member.name(), result);
        End tip = overhang.root().other();
        List<Double> local = result.endDisplacements();
        tipMovements.put(
                member.node(tip).name(),
                Turning.fromAxes(
                        new Vector2(local.get(tip.slot(Axis.X)), local.get(tip.slot(Axis.Y))), member.direction()));
    }

    private InternalForces internalForces(Member member, List<Double> endForces) {
        return new InternalForces(structure, member, endForces, balance.noise(Axis.Y));
    }

    private MemberResult resultOf(Member member) {
        return Objects.requireNonNull(members.get(member.name()));
    }

    private Vector2 movement(Node node) {
        Vector2 tip = tipMovements.get(node.name());
        return tip != null
                ? tip
                : Turning.fromAxes(
                        new Vector2(displacement(node, Axis.X), displacement(node, Axis.Y)), structure.xAxisAt(node));
    }

    private double displacement(Node node, Axis axis) {
        return working.coordinates()
                .at(node, axis)
                .map(coordinate ->
                        working.recorder().table(Ids.D).at(coordinate.label().code()))
                .orElseGet(() -> structure.settlement(node, axis));
    }

    // A member's end is asked before D, which lacks part of a propped end's rotation.
    private @Nullable Double rotation(Node node) {
        List<Member> meeting = structure.membersAt(node);
        if (node.hinge() && meeting.size() > 1) {
            return null;
        }
        for (Member member : meeting) {
            if (!member.pinned(member.endAt(node)) && members.containsKey(member.name())) {
                return resultOf(member).endRotation(member.endAt(node));
            }
        }
        return working.coordinates().at(node, Axis.RZ).isPresent() ? displacement(node, Axis.RZ) : null;
    }

    /** What the members' ends need at a node, less the loads that act there. */
    private Results.Reaction reaction(Support support) {
        Node node = support.node();
        Vector2 force = Vector2.ZERO;
        double moment = 0;
        for (Member member : structure.membersAt(node)) {
            force = force.plus(resultOf(member).globalForce(member.endAt(node)));
            moment += resultOf(member).endForce(member.endAt(node), Axis.RZ);
        }
        for (NodeLoad load : structure.loadsAt(node)) {
            force = force.minus(load.force());
            moment -= load.m();
        }
        Vector2 turned = force.toAxes(support.xAxis());
        return new Results.Reaction(
                support,
                new Vector2(held(support, Axis.X, turned.x()), held(support, Axis.Y, turned.y())),
                held(support, Axis.RZ, moment));
    }

    private double held(Support support, Axis axis, double force) {
        return support.holds(axis) ? RoundOff.below(force, balance.noise(axis)) : 0;
    }
}
