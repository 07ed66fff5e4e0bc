package stiff.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stiff.model.Axis;
import stiff.model.End;
import stiff.model.Factor;
import stiff.model.LoadDirection;
import stiff.model.Member;
import stiff.model.MemberLoad;
import stiff.model.Node;
import stiff.model.NodeLoad;
import stiff.model.NotationName;
import stiff.model.Numbering;
import stiff.model.Problem;
import stiff.model.Section;
import stiff.model.Structure;
import stiff.model.Support;
import stiff.model.Units;
import stiff.model.Vector2;

/** Copies of a structure that are described differently, or changed in one respect. */
final class Remodel {
    static final Numbering FREE_FIRST = new Numbering(false, false, List.of());

    private Remodel() {}

    static Problem problem(Structure structure) {
        return new Problem(
                "Test",
                "",
                "",
                new Units("kN", "m"),
                Factor.NONE,
                structure,
                FREE_FIRST,
                NotationName.LECTURE,
                List.of());
    }

    static Member member(Member old, Node from, Node to, Section section) {
        return new Member(
                old.name(), from, to, section, old.releases(), old.bar(), old.rigid(), old.propped(), old.overhang());
    }

    /** The same member with its ends treated differently. */
    static Member withEnds(Member old, Set<End> releases, End propped, boolean overhang) {
        return new Member(
                old.name(), old.from(), old.to(), old.section(), releases, old.bar(), old.rigid(), propped, overhang);
    }

    /** The same load on another member, with its distances and its forces multiplied. */
    static MemberLoad load(MemberLoad load, Member on, double length, double force) {
        DoubleUnaryOperator place = x -> x == load.member().length() ? on.length() : x * length;
        if (load instanceof MemberLoad.Point point) {
            return new MemberLoad.Point(on, force * point.force(), place.applyAsDouble(point.at()), point.direction());
        }
        if (load instanceof MemberLoad.Couple couple) {
            return new MemberLoad.Couple(on, force * length * couple.moment(), place.applyAsDouble(couple.at()));
        }
        if (load instanceof MemberLoad.Distributed spread) {
            return new MemberLoad.Distributed(
                    on,
                    spread.w1() * force / length,
                    spread.w2() * force / length,
                    place.applyAsDouble(spread.start()),
                    place.applyAsDouble(spread.end()),
                    spread.direction(),
                    spread.projected());
        }
        return load instanceof MemberLoad.Temperature heat
                ? new MemberLoad.Temperature(on, heat.top(), heat.bottom())
                : new MemberLoad.Misfit(on, length * ((MemberLoad.Misfit) load).excess());
    }

    static Structure members(Structure old, UnaryOperator<Member> change) {
        return members(old, change, (load, on) -> load(load, on, 1, 1));
    }

    private static Structure members(
            Structure old, UnaryOperator<Member> change, BiFunction<MemberLoad, Member, MemberLoad> reload) {
        return new Structure(
                old.type(),
                old.nodes(),
                old.members().stream().map(change).toList(),
                old.supports(),
                old.nodeLoads(),
                old.memberLoads().stream()
                        .map(load -> reload.apply(load, change.apply(load.member())))
                        .toList());
    }

    static Problem withoutShortcuts(Problem problem) {
        return problem.withNumbering(FREE_FIRST)
                .withStructure(members(problem.structure(), m -> withEnds(m, m.releases(), null, false)));
    }

    /** Each member's EA replaced, and none left rigid. */
    static Structure withAxialStiffness(Structure old, ToDoubleFunction<Member> ea) {
        return members(
                old,
                m -> new Member(
                        m.name(),
                        m.from(),
                        m.to(),
                        section(m.section(), m.section().ei(), ea.applyAsDouble(m)),
                        m.releases(),
                        m.bar(),
                        false,
                        m.propped(),
                        m.overhang()));
    }

    static Section section(Section old, double ei, double ea) {
        return new Section(ei, ea, null, null, null, old.alpha(), old.depth());
    }

    static Structure shuffled(Structure old, Random random) {
        return new Structure(
                old.type(),
                shuffled(old.nodes(), random),
                shuffled(old.members(), random),
                shuffled(old.supports(), random),
                shuffled(old.nodeLoads(), random),
                shuffled(old.memberLoads(), random));
    }

    private static <T> List<T> shuffled(List<T> items, Random random) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }

    /** Every member typed from its other end. */
    static Structure reversed(Structure old) {
        return members(
                old,
                m -> new Member(
                        m.name(),
                        m.to(),
                        m.from(),
                        m.section(),
                        m.releases().stream().map(End::other).collect(Collectors.toSet()),
                        m.bar(),
                        m.rigid(),
                        m.propped() == null ? null : m.propped().other(),
                        m.overhang()),
                Remodel::reversed);
    }

    private static MemberLoad reversed(MemberLoad load, Member on) {
        double l = on.length();
        if (load instanceof MemberLoad.Point point) {
            int sign = point.direction().isLocal() ? -1 : 1;
            return new MemberLoad.Point(on, sign * point.force(), l - point.at(), point.direction());
        }
        if (load instanceof MemberLoad.Distributed w) {
            int sign = w.direction().isLocal() ? -1 : 1;
            return new MemberLoad.Distributed(
                    on, sign * w.w2(), sign * w.w1(), l - w.end(), l - w.start(), w.direction(), w.projected());
        }
        if (load instanceof MemberLoad.Couple couple) {
            return new MemberLoad.Couple(on, couple.moment(), l - couple.at());
        }
        return load instanceof MemberLoad.Temperature heat
                ? new MemberLoad.Temperature(on, heat.bottom(), heat.top())
                : load(load, on, 1, 1);
    }

    /** Turned about the origin, with every length and force multiplied. */
    static Structure moved(Structure old, double degrees, double length, double force) {
        Vector2 axis = Vector2.atDegrees(degrees);
        UnaryOperator<Node> node = each -> {
            Vector2 at = each.position().fromAxes(axis).times(length);
            return new Node(each.name(), at.x(), at.y(), each.hinge());
        };
        UnaryOperator<Member> member = each -> {
            Section s = each.section();
            Section scaled = new Section(
                    s.ei() * force * length * length, s.ea() * force, null, null, null, s.alpha(), s.depth() * length);
            return member(each, node.apply(each.from()), node.apply(each.to()), scaled);
        };
        return new Structure(
                old.type(),
                old.nodes().stream().map(node).toList(),
                old.members().stream().map(member).toList(),
                old.supports().stream()
                        .map(support -> new Support(
                                node.apply(support.node()),
                                support.restrained(),
                                support.angle() + degrees,
                                scaled(support.settlements(), length, 1),
                                scaled(support.springs(), force / length, force * length)))
                        .toList(),
                old.nodeLoads().stream()
                        .map(load -> {
                            Vector2 f = load.force().fromAxes(axis).times(force);
                            return new NodeLoad(node.apply(load.node()), f.x(), f.y(), load.m() * force * length);
                        })
                        .toList(),
                old.memberLoads().stream()
                        .flatMap(load -> degrees == 0 ? Stream.of(load) : inLocalAxes(load))
                        .map(load -> load(load, member.apply(load.member()), length, force))
                        .toList());
    }

    private static Map<Axis, Double> scaled(Map<Axis, Double> values, double along, double about) {
        Map<Axis, Double> scaled = new EnumMap<>(Axis.class);
        values.forEach((axis, value) -> scaled.put(axis, value * (axis == Axis.RZ ? about : along)));
        return scaled;
    }

    private static Stream<MemberLoad> inLocalAxes(MemberLoad load) {
        Member m = load.member();
        Stream<LoadDirection> axes = Stream.of(LoadDirection.LOCAL_X, LoadDirection.LOCAL_Y);
        if (load instanceof MemberLoad.Point p) {
            return axes.map(way ->
                    new MemberLoad.Point(m, p.force() * p.direction().on(m).dot(way.on(m)), p.at(), way));
        }
        if (load instanceof MemberLoad.Distributed w) {
            return axes.map(way -> {
                double share = w.projection() * w.direction().on(m).dot(way.on(m));
                return new MemberLoad.Distributed(m, share * w.w1(), share * w.w2(), w.start(), w.end(), way, false);
            });
        }
        return Stream.of(load);
    }

    /** A member cut at a distance into two, named with .1 and .2 added and listed last, that are rigidly joined. */
    static Structure split(Structure old, Member member, double at) {
        Vector2 place = member.pointAt(at);
        Node cut = new Node("cut " + member.name(), place.x(), place.y(), false);
        Member first = half(member, End.FROM, member.from(), cut);
        Member second = half(member, End.TO, cut, member.to());
        List<Member> members = new ArrayList<>(old.members());
        members.remove(member);
        members.addAll(List.of(first, second));
        List<MemberLoad> loads = new ArrayList<>();
        for (MemberLoad load : old.memberLoads()) {
            if (load.member().equals(member)) {
                part(load, first, 0, at).ifPresent(loads::add);
                part(load, second, at, member.length()).ifPresent(loads::add);
            } else {
                loads.add(load);
            }
        }
        List<Node> nodes = Stream.concat(old.nodes().stream(), Stream.of(cut)).toList();
        return new Structure(old.type(), nodes, members, old.supports(), old.nodeLoads(), loads);
    }

    private static Member half(Member whole, End kept, Node from, Node to) {
        Set<End> releases = whole.pinned(kept) ? Set.of(kept) : Set.of();
        String name = whole.name() + (kept == End.FROM ? ".1" : ".2");
        return new Member(name, from, to, whole.section(), releases, false, whole.rigid(), null, false);
    }

    private static Optional<MemberLoad> part(MemberLoad load, Member on, double low, double high) {
        DoubleUnaryOperator place = x -> x == high ? on.length() : x - low;
        if (load instanceof MemberLoad.Point p) {
            return Optional.<MemberLoad>of(
                            new MemberLoad.Point(on, p.force(), place.applyAsDouble(p.at()), p.direction()))
                    .filter(unused -> low <= p.at() && p.at() <= high);
        }
        if (load instanceof MemberLoad.Couple c) {
            return Optional.<MemberLoad>of(new MemberLoad.Couple(on, c.moment(), place.applyAsDouble(c.at())))
                    .filter(unused -> low <= c.at() && c.at() <= high);
        }
        if (load instanceof MemberLoad.Distributed w) {
            double a = Math.max(low, w.start());
            double b = Math.min(high, w.end());
            double slope = (w.w2() - w.w1()) / (w.end() - w.start());
            return Optional.<MemberLoad>of(new MemberLoad.Distributed(
                            on,
                            w.w1() + slope * (a - w.start()),
                            w.w1() + slope * (b - w.start()),
                            a - low,
                            place.applyAsDouble(b),
                            w.direction(),
                            w.projected()))
                    .filter(unused -> a < b);
        }
        return Optional.of(load(load, on, on.length() / load.member().length(), 1));
    }

    /** With these loads alone, and no settlement. */
    static Structure loaded(Structure old, List<MemberLoad> memberLoads) {
        List<Support> still = old.supports().stream()
                .map(each -> new Support(each.node(), each.restrained(), each.angle(), Map.of(), each.springs()))
                .toList();
        return new Structure(old.type(), old.nodes(), old.members(), still, List.of(), memberLoads);
    }
}
