package stiff.solver;

import java.util.List;
import java.util.function.ToDoubleFunction;
import stiff.model.LoadDirection;
import stiff.model.Member;
import stiff.model.MemberLoad;
import stiff.model.Node;
import stiff.model.NodeLoad;
import stiff.model.Vector2;
import stiff.numbers.RoundOff;

/**
 * A force in global axes at a point, and a counter-clockwise couple.
 *
 * @param owner the name of the node or member that it acts on
 */
public record Resultant(Source source, String owner, Vector2 force, double couple, Vector2 at) {
    public enum Source {
        REACTION,
        NODE_LOAD,
        MEMBER_LOAD,
        OVERHANG
    }

    static Resultant of(NodeLoad load) {
        return new Resultant(
                Source.NODE_LOAD,
                load.node().name(),
                load.force(),
                load.m(),
                load.node().position());
    }

    /** None for heat and misfit; two triangles for a linear load that changes sign, whose total may be zero. */
    static List<Resultant> of(MemberLoad load) {
        Member member = load.member();
        if (load instanceof MemberLoad.Point point) {
            return List.of(force(member, point.direction(), point.force(), point.at()));
        }
        if (load instanceof MemberLoad.Couple couple) {
            return List.of(new Resultant(
                    Source.MEMBER_LOAD, member.name(), Vector2.ZERO, couple.moment(), member.pointAt(couple.at())));
        }
        if (load instanceof MemberLoad.Distributed spread) {
            return spread.w1() * spread.w2() < 0
                    ? List.of(trapezoid(spread, spread.w1(), 0), trapezoid(spread, 0, spread.w2()))
                    : List.of(trapezoid(spread, spread.w1(), spread.w2()));
        }
        return List.of();
    }

    private static Resultant trapezoid(MemberLoad.Distributed load, double w1, double w2) {
        double length = load.end() - load.start();
        double centroid = w1 == w2 ? length / 2 : length * (w1 + 2 * w2) / (3 * (w1 + w2));
        return force(
                load.member(), load.direction(), load.projection() * length * (w1 + w2) / 2, load.start() + centroid);
    }

    private static Resultant force(Member member, LoadDirection direction, double size, double at) {
        return new Resultant(
                Source.MEMBER_LOAD, member.name(), direction.on(member).times(size), 0, member.pointAt(at));
    }

    /** The one force and couple at a node that these amount to. */
    static NodeLoad movedTo(Node node, List<Resultant> resultants) {
        return new NodeLoad(
                node,
                total(resultants, each -> each.force().x()),
                total(resultants, each -> each.force().y()),
                total(resultants, each -> each.momentAbout(node.position())));
    }

    private static double total(List<Resultant> resultants, ToDoubleFunction<Resultant> part) {
        return RoundOff.ofSum(
                resultants.stream().mapToDouble(part).sum(),
                resultants.stream().mapToDouble(part).map(Math::abs).sum());
    }

    /** The lever arm from a point, free of round-off. */
    public Vector2 armFrom(Vector2 point) {
        double gross = at.length() + point.length();
        return new Vector2(RoundOff.ofSum(at.x() - point.x(), gross), RoundOff.ofSum(at.y() - point.y(), gross));
    }

    public double momentAbout(Vector2 point) {
        Vector2 arm = armFrom(point);
        return RoundOff.ofSum(arm.cross(force), arm.length() * force.length()) + couple;
    }
}
