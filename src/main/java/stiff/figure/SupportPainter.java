package stiff.figure;

import static stiff.figure.Geometry.step;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import stiff.model.Axis;
import stiff.model.Support;
import stiff.model.Vector2;

/** Draws one support on the side of its node that the members leave free. */
final class SupportPainter {
    // Cosines of the angle between a symbol's axis and the nearest member.
    private static final double CLEAR_OF_TRIANGLE = 0.62;
    private static final double CLEAR_OF_WALL = -0.3;
    private static final double HANGING = -0.62;

    private final Canvas canvas;
    private final Support support;
    private final SupportKind kind;
    private final Vector2 node;
    private final double size;
    private final Ink ink;
    /** The directions of the members, and then of the symbols drawn so far. */
    private final List<Vector2> occupied;

    private final int members;
    private final Map<Axis, Vector2> springEnds = new EnumMap<>(Axis.class);
    private Vector2 ground;

    SupportPainter(Canvas canvas, View view, Support support, double size, Ink ink) {
        this.canvas = canvas;
        this.support = support;
        this.kind = SupportKind.of(support, view.structure().type());
        this.node = view.at(support.node());
        this.size = size;
        this.ink = ink;
        this.occupied = view.spokes(support.node());
        this.members = occupied.size();
        this.ground = node;
    }

    void draw() {
        List<Vector2> upright = List.of(axis(Axis.Y).times(-1), axis(Axis.Y));
        List<Vector2> level = node.x() > 0
                ? List.of(axis(Axis.X), axis(Axis.X).times(-1))
                : List.of(axis(Axis.X).times(-1), axis(Axis.X));
        List<Vector2> any = List.of(upright.get(0), level.get(0), level.get(1), upright.get(1));
        List<Vector2> restrained = support.restrains(Axis.Y) ? upright : level;
        ground = switch (kind) {
            case FIXED -> fixed(any);
            case PIN ->
                symbol(side(nearness(upright.get(1)) < HANGING ? upright : any, CLEAR_OF_TRIANGLE))
                        .pin();
            case ROLLER -> symbol(side(restrained, CLEAR_OF_TRIANGLE)).roller();
            case SLIDER -> slider(restrained);
            case LOCK -> new SupportSymbol(canvas, node, upright.get(0), size, ink).lock();
            case SPRINGS_ONLY -> node;
        };
        if (support.spring(Axis.Y) > 0) {
            springEnds.put(Axis.Y, spring(side(upright, 0.8)));
        }
        if (support.spring(Axis.X) > 0) {
            springEnds.put(Axis.X, spring(side(level, 0.8)));
        }
        if (support.spring(Axis.RZ) > 0) {
            List<Vector2> round = new ArrayList<>(any);
            any.forEach(direction -> round.add(Geometry.turned(direction, 45)));
            springEnds.put(Axis.RZ, symbol(side(round, 0.3)).spiral());
        }
    }

    private Vector2 fixed(List<Vector2> sides) {
        Vector2 wall = side(sides, -0.5);
        return nearness(wall) <= CLEAR_OF_WALL
                ? symbol(wall).fixed()
                : symbol(side(sides, CLEAR_OF_TRIANGLE)).clamp();
    }

    private Vector2 slider(List<Vector2> sides) {
        Vector2 wall = side(sides, CLEAR_OF_WALL);
        double standOff = nearness(wall) <= CLEAR_OF_WALL ? 0 : 10;
        return symbol(wall).slider(standOff);
    }

    /** A spring starts beyond a slider's plate, and steps aside from a member that it would lie on. */
    private Vector2 spring(Vector2 out) {
        Vector2 start = kind == SupportKind.SLIDER ? step(node, out, 14 * size) : node;
        if (nearness(out) > 0.95) {
            start = step(node, side(List.of(out.normal(), out.normal().times(-1)), -1), 17 * size);
            canvas.line(node, start, Pens.line(ink, 1.2));
        }
        occupied.add(out);
        return new SupportSymbol(canvas, start, out, size, ink).spring();
    }

    private SupportSymbol symbol(Vector2 out) {
        occupied.add(out);
        return new SupportSymbol(canvas, node, out, size, ink);
    }

    /** The first side that is clear enough, or else the clearest. */
    private Vector2 side(List<Vector2> sides, double clearEnough) {
        return Geometry.cheapest(sides, side -> Math.max(0, nearness(side) - clearEnough));
    }

    private double nearness(Vector2 direction) {
        double nearest = -1;
        for (Vector2 other : occupied) {
            nearest = Math.max(nearest, other.dot(direction));
        }
        return nearest;
    }

    private Vector2 axis(Axis axis) {
        return Geometry.along(axis, support.xAxis());
    }

    /** Adds the angle, the springs' stiffnesses and the settlements to a support that has been drawn. */
    void annotate(Amounts amounts) {
        if (support.angle() % 90 != 0) {
            angle(amounts);
        }
        if (kind == SupportKind.LOCK) {
            canvas.label(Text.of("no rotation"), Ink.MUTED, Spot.round(node, Geometry.DOWN, 13));
        }
        springEnds.forEach((axis, end) -> {
            Text name = axis == Axis.RZ ? Text.symbol("k").sub("θ") : Text.symbol("k");
            Vector2 out = end.minus(node).unit();
            List<Spot> spots =
                    new ArrayList<>(Spot.round(step(end, out, 3), Math.abs(out.x()) > 0.9 ? Geometry.DOWN : out, 6));
            if (Math.abs(out.x()) > 0.7) {
                spots.add(0, new Spot(end, Geometry.DOWN, 15, false));
                spots.add(1, new Spot(end, Geometry.DOWN, 30, false));
            }
            spots.addAll(Spot.round(end, Geometry.DOWN, 15).subList(0, 3));
            canvas.label(name.plain(" = ").then(amounts.spring(support.spring(axis), axis)), ink, spots);
        });
        for (Axis axis : List.of(Axis.RZ, Axis.X, Axis.Y)) {
            if (support.settlement(axis) != 0) {
                settlement(axis, support.settlement(axis), amounts);
            }
        }
    }

    /** Marks the angle that the support's ground line makes with the level, or a wall with the upright. */
    private void angle(Amounts amounts) {
        Vector2 foot = kind == SupportKind.SPRINGS_ONLY
                ? springEnds.values().iterator().next()
                : ground;
        Vector2 firstSide = occupied.size() > members ? occupied.get(members) : Geometry.DOWN;
        boolean square = Math.abs(firstSide.dot(support.xAxis()) * firstSide.cross(support.xAxis())) < 0.01;
        Vector2 surface = square ? firstSide.normal() : support.xAxis();
        Vector2 datum = Math.abs(surface.dot(support.xAxis())) > 0.9 ? Vector2.RIGHT : Vector2.UP;
        // The wedge opens into the ground, under the symbol, from the low end of the slope.
        Vector2 rising = Geometry.facing(surface, Geometry.facing(datum.normal(), firstSide.times(-1)));
        Vector2 corner = step(foot, rising, -30);
        Vector2 flat = Geometry.facing(datum, rising);

        double degrees = Math.abs(Math.IEEEremainder(support.angle(), 180));
        Vector2 bisector = rising.plus(flat).unit();
        canvas.line(corner, step(corner, rising, 62), Pens.line(ink, 1));
        canvas.line(corner, step(corner, flat, 62), Pens.HAIRLINE);
        canvas.path(Geometry.arc(corner, 55, bisector, (int) Math.round(degrees)), Pens.HAIRLINE);
        canvas.label(amounts.number(degrees).plain("°"), ink, Spot.round(step(corner, bisector, 56), bisector, 4));
    }

    private void settlement(Axis axis, double amount, Amounts amounts) {
        Text size = amounts.imposed(amount, axis.displacement());
        if (axis == Axis.RZ) {
            JointArrows.couple(
                    canvas,
                    Arrow.IMPOSED,
                    node,
                    amount,
                    33,
                    Text.symbol("θ").plain(" = ").then(size));
            return;
        }
        Vector2 direction = axis(axis).times(Math.signum(amount));
        Vector2 out = ground.equals(node) ? Geometry.DOWN : ground.minus(node).unit();
        Vector2 behind = step(ground, out, 12 + 14 * Math.abs(out.dot(direction)));
        List<List<Vector2>> options = new ArrayList<>();
        for (Vector2 middle : List.of(
                behind,
                step(ground, out.normal(), 30),
                step(ground, out.normal(), -30),
                step(behind, out, 18),
                step(behind, out.normal(), 30),
                step(behind, out.normal(), -30))) {
            options.add(List.of(step(middle, direction, -13), step(middle, direction, 13)));
        }
        List<Vector2> path = Geometry.cheapest(options, canvas.obstacles()::along);
        Arrow.IMPOSED.draw(canvas, path);
        Vector2 middle = Geometry.between(path.get(0), path.get(1), 0.5);
        List<Spot> spots =
                new ArrayList<>(Spot.round(middle, Geometry.upperSide(direction).times(-1), 7));
        spots.addAll(Spot.round(middle, Geometry.DOWN, 17));
        canvas.label(Text.of("Δ = ").then(size), Ink.LOAD, spots);
    }
}
