package stiff.figure;

import static stiff.figure.Geometry.step;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import stiff.model.Dimension;
import stiff.model.Member;
import stiff.model.MemberLoad;
import stiff.model.MemberLoad.Couple;
import stiff.model.MemberLoad.Distributed;
import stiff.model.MemberLoad.Point;
import stiff.model.Vector2;

/** Chains of dimension lines. */
record Dimensions(Canvas canvas, Amounts amounts) {
    private static final double STAND_OFF = 16;
    private static final int MOST_LINKS = 20;
    private static final double SIDE_STAND_OFF = 12;

    /** The least room, in pixels, in which each link of a crowded structure is given its own length. */
    private static final double LEVEL_LINK = 44;

    private static final double UPRIGHT_LINK = 20;

    /** A point to measure to, and its distance along the chain in the problem's units. */
    private record Station(double distance, Vector2 point) {}

    /** The distances from the {@code from} node at which loads act, start or stop, with the two ends. */
    static List<Double> stations(Member member, List<MemberLoad> loads) {
        TreeSet<Double> stations = new TreeSet<>(List.of(0.0, member.length()));
        for (MemberLoad load : loads) {
            if (load instanceof Point point) {
                stations.add(point.at() + 0.0);
            } else if (load instanceof Couple couple) {
                stations.add(couple.at() + 0.0);
            } else if (load instanceof Distributed spread) {
                stations.addAll(List.of(spread.start() + 0.0, spread.end()));
            }
        }
        return List.copyOf(stations);
    }

    /** A chain beside a member, through the given distances along it. */
    void along(Span span, List<Double> distances, Vector2 side, double offset) {
        List<Station> stations = new ArrayList<>();
        distances.forEach(distance -> stations.add(new Station(distance, span.at(distance))));
        chain(merged(stations, side), side, span.from().dot(side) + offset, this::length);
    }

    /** Whether a member lies along an edge of the drawing, so that the chain there can place its loads. */
    static boolean inOverallChain(View view, Member member) {
        return aloneAbove(view, member) || onEdge(view, member, Vector2.RIGHT) || onEdge(view, member, Geometry.LEFT);
    }

    /** A level member with no other over or under it, as every span of a beam is. */
    private static boolean aloneAbove(View view, Member member) {
        double left = Math.min(member.from().x(), member.to().x());
        double right = Math.max(member.from().x(), member.to().x());
        return member.from().y() == member.to().y()
                && view.structure().members().stream()
                        .noneMatch(other -> !other.name().equals(member.name())
                                && Math.min(other.from().x(), other.to().x()) < right
                                && Math.max(other.from().x(), other.to().x()) > left);
    }

    private static boolean onEdge(View view, Member member, Vector2 side) {
        Box extent = view.extent();
        double edge = side.x() > 0 ? extent.right() : extent.left();
        return view.at(member.from()).x() == edge
                && view.at(member.to()).x() == edge
                && (extent.width() > 0 || side.x() > 0);
    }

    /** Chains below and beside all that has been drawn. */
    void overall(View view) {
        Box drawn = canvas.settle();
        Box extent = view.extent();
        List<Station> across = loadStations(view, member -> aloneAbove(view, member), Vector2.RIGHT);
        List<Station> left = loadStations(view, member -> onEdge(view, member, Geometry.LEFT), Vector2.UP);
        List<Station> right = loadStations(view, member -> onEdge(view, member, Vector2.RIGHT), Vector2.UP);
        boolean roomOnRight = drawn.right() - extent.right() <= extent.left() - drawn.left() + 25;
        boolean onLeft = !left.isEmpty() || (right.isEmpty() && !roomOnRight);
        boolean onRight = !right.isEmpty() || !onLeft;
        overall(view, across, Geometry.DOWN, STAND_OFF - drawn.bottom());
        if (onLeft) {
            overall(view, left, Geometry.LEFT, SIDE_STAND_OFF - drawn.left());
        }
        if (onRight) {
            overall(view, right, Vector2.RIGHT, SIDE_STAND_OFF + drawn.right());
        }
    }

    private static List<Station> loadStations(View view, Predicate<Member> chosen, Vector2 axis) {
        List<Station> found = new ArrayList<>();
        for (Member member : view.structure().members()) {
            if (!view.crowded() && chosen.test(member)) {
                List<Double> distances = stations(member, view.structure().loadsOn(member));
                for (double distance : distances.subList(1, distances.size() - 1)) {
                    found.add(new Station(
                            member.pointAt(distance).dot(axis),
                            view.span(member).at(distance)));
                }
            }
        }
        return found;
    }

    /** The nodes and the given loads; or just the two outermost, if there are too many to read. */
    private void overall(View view, List<Station> loads, Vector2 side, double level) {
        List<Station> all = new ArrayList<>(loads);
        view.structure()
                .nodes()
                .forEach(node -> all.add(new Station(side.x() == 0 ? node.x() : node.y(), view.at(node))));
        List<Station> stations = merged(all, side);
        int links = stations.size() - 1;
        DoubleSummaryStatistics gaps = IntStream.range(0, links)
                .mapToDouble(i ->
                        stations.get(i + 1).point.minus(stations.get(i).point).dot(side.normal()))
                .map(Math::abs)
                .summaryStatistics();
        boolean roomy = !view.crowded()
                || (links <= MOST_LINKS / 2 && gaps.getMin() >= (side.x() == 0 ? LEVEL_LINK : UPRIGHT_LINK));
        if (links <= 1 || (links <= MOST_LINKS && roomy)) {
            chain(stations, side, level, this::length);
        } else {
            boolean equal = view.toScale() && gaps.getMax() - gaps.getMin() < 1e-6 * gaps.getMax();
            chain(
                    List.of(stations.get(0), stations.get(links)),
                    side,
                    level,
                    total -> equal ? multiple(links, total, side) : length(total));
        }
    }

    private List<Text> length(double length) {
        return List.of(amounts.of(length, Dimension.LENGTH));
    }

    /** Such as 30 × 6 m = 180 m; on two lines beside a drawing, to keep it narrow. */
    private List<Text> multiple(int links, double total, Vector2 side) {
        Text product = Text.of(links + " × ").then(amounts.of(total / links, Dimension.LENGTH));
        Text result = Text.of("= ").then(amounts.of(total, Dimension.LENGTH));
        return side.x() == 0 ? List.of(product.plain(" ").then(result)) : List.of(product, result);
    }

    /** In order, keeping of those at one distance the point nearest to the chain. */
    private static List<Station> merged(List<Station> all, Vector2 side) {
        List<Station> sorted = new ArrayList<>(all);
        sorted.sort(Comparator.comparingDouble(Station::distance));
        double tolerance = 1e-7 * (sorted.get(sorted.size() - 1).distance - sorted.get(0).distance) + 1e-12;
        List<Station> stations = new ArrayList<>();
        for (Station station : sorted) {
            int last = stations.size() - 1;
            if (last < 0 || station.distance - stations.get(last).distance > tolerance) {
                stations.add(station);
            } else if (station.point.dot(side) > stations.get(last).point.dot(side)) {
                stations.set(last, station);
            }
        }
        return stations;
    }

    /** {@code level} is the chain's distance from the origin towards {@code side}. */
    private void chain(List<Station> stations, Vector2 side, double level, DoubleFunction<List<Text>> words) {
        if (stations.size() < 2) {
            return;
        }
        List<Vector2> marks = new ArrayList<>();
        for (Station station : stations) {
            double reach = level - station.point.dot(side);
            Vector2 mark = step(station.point, side, reach);
            marks.add(mark);
            canvas.guide(step(mark, side, 4), side.times(-1), reach - 2);
        }
        canvas.line(marks.get(0), marks.get(marks.size() - 1), Pens.HAIRLINE);
        Vector2 slash = Geometry.turned(side, -45).times(4.5);
        marks.forEach(mark -> canvas.line(mark.minus(slash), mark.plus(slash), Pens.line(Ink.MUTED, 1.1)));
        for (int i = 1; i < marks.size(); i++) {
            Vector2 middle = Geometry.between(marks.get(i - 1), marks.get(i), 0.5);
            List<Spot> spots = List.of(
                    Spot.beside(middle, side),
                    Spot.beside(middle, side.times(-1)),
                    new Spot(middle, side, 5, false),
                    new Spot(middle, side.times(-1), 5, false));
            canvas.label(
                    Label.of(words.apply(stations.get(i).distance - stations.get(i - 1).distance), Ink.MUTED, spots));
        }
    }
}
