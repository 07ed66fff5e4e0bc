package stiff.figure;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import stiff.model.Axis;
import stiff.model.Dimension;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.MemberLoad;
import stiff.model.MemberLoad.Couple;
import stiff.model.MemberLoad.Distributed;
import stiff.model.MemberLoad.Misfit;
import stiff.model.MemberLoad.Point;
import stiff.model.MemberLoad.Temperature;
import stiff.model.Node;
import stiff.model.Structure;
import stiff.model.Vector2;

/** Words for those who cannot see a drawing. */
final class Descriptions {
    private static final int MOST_LISTED = 12;

    private Descriptions() {}

    /** A sentence that lists the first few items, or nothing if there are none. */
    static <T> String sentence(String opening, List<T> items, Function<T, String> words) {
        if (items.isEmpty()) {
            return "";
        }
        StringJoiner list = new StringJoiner("; ", " " + opening + ": ", ".");
        items.stream().limit(MOST_LISTED).map(words).forEach(list::add);
        if (items.size() > MOST_LISTED) {
            list.add("and " + (items.size() - MOST_LISTED) + " more");
        }
        return list.toString();
    }

    static String outline(Structure structure) {
        int members = structure.members().size();
        return "A " + structure.type().word() + " of " + members + (members == 1 ? " member" : " members") + " and "
                + structure.nodes().size() + " nodes.";
    }

    static String posed(Structure structure, Amounts amounts) {
        return outline(structure)
                + sentence(
                        "Members",
                        structure.members(),
                        member -> member.name() + " from " + member.from().name() + " to "
                                + member.to().name() + ", "
                                + extent(member, amounts))
                + sentence(
                        "Supports",
                        structure.supports(),
                        support -> SupportKind.of(support, structure.type()).words() + " at "
                                + support.node().name())
                + sentence(
                        "Hinges", structure.nodes().stream().filter(Node::hinge).toList(), Node::name)
                + sentence(
                        "Loads at nodes",
                        structure.nodeLoads(),
                        load -> action(load.force(), load.m(), amounts) + " at "
                                + load.node().name())
                + sentence(
                        "Loads on members",
                        structure.memberLoads(),
                        load -> load(load, amounts) + " on member "
                                + load.member().name());
    }

    /** As the dimensions give it. A sloping member's length is for the student to find. */
    private static String extent(Member member, Amounts amounts) {
        Vector2 span = member.to().position().minus(member.from().position());
        if (span.x() == 0 || span.y() == 0) {
            return amounts.of(member.length(), Dimension.LENGTH).spoken();
        }
        return amounts.of(Math.abs(span.x()), Dimension.LENGTH).spoken() + " across and "
                + amounts.of(Math.abs(span.y()), Dimension.LENGTH).spoken() + (span.y() > 0 ? " up" : " down");
    }

    static String place(Member member, double distance, Amounts amounts) {
        if (distance <= 0 || distance >= member.length()) {
            return "at " + member.node(distance <= 0 ? End.FROM : End.TO).name() + " in member " + member.name();
        }
        return "in member " + member.name() + ", "
                + amounts.of(distance, Dimension.LENGTH).spoken() + " from "
                + member.from().name();
    }

    /** A force in global axes and a couple. */
    static String action(Vector2 force, double moment, Amounts amounts) {
        StringJoiner parts = new StringJoiner(", ").setEmptyValue("nothing");
        for (Axis axis : Axis.values()) {
            double value = axis == Axis.X ? force.x() : axis == Axis.Y ? force.y() : moment;
            if (value != 0) {
                parts.add(amounts.magnitude(value, axis.force()).spoken() + " " + sense(axis, value));
            }
        }
        return parts.toString();
    }

    static String sense(Axis axis, double value) {
        return switch (axis) {
            case X -> value > 0 ? "to the right" : "to the left";
            case Y -> value > 0 ? "up" : "down";
            case RZ -> value > 0 ? "counter-clockwise" : "clockwise";
        };
    }

    static String load(MemberLoad load, Amounts amounts) {
        if (load instanceof Point point) {
            return "a point load of "
                    + amounts.magnitude(point.force(), Dimension.FORCE).spoken();
        }
        if (load instanceof Distributed spread) {
            String first =
                    amounts.magnitude(spread.w1(), Dimension.FORCE_PER_LENGTH).spoken();
            return spread.uniform()
                    ? "a uniform load of " + first
                    : "a load varying from " + first + " to "
                            + amounts.magnitude(spread.w2(), Dimension.FORCE_PER_LENGTH)
                                    .spoken();
        }
        if (load instanceof Couple couple) {
            return "a couple of " + action(Vector2.ZERO, couple.moment(), amounts);
        }
        if (load instanceof Temperature heat) {
            String top =
                    "a temperature change of " + amounts.temperature(heat.top()).spoken();
            return heat.top() == heat.bottom()
                    ? top
                    : top + " on top and " + amounts.temperature(heat.bottom()).spoken() + " below";
        }
        return "a misfit of "
                + amounts.of(((Misfit) load).excess(), Dimension.LENGTH).spoken();
    }
}
