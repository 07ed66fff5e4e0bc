package stiff.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import stiff.model.Axis;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.Vector2;
import stiff.solver.Element;
import stiff.solver.MemberResult;
import stiff.solver.Solution;
import stiff.trace.Derivation;
import stiff.trace.Expr;
import stiff.trace.Ids;

/** A held member with one end displacement of 1. The shape, the forces and their names are the solver's. */
final class UnitDisplacementFigure {
    private static final double LENGTH = 210;
    private static final double UNIT = 36;
    // The slope at which a rotation of 1 is drawn.
    private static final double SLOPE = 0.62;
    private static final int SLOTS = 6;
    private static final Pattern TERM = Pattern.compile("(\\d*)(\\w+)/L\\^?(\\d?)");

    private final Canvas canvas = new Canvas();
    private final Member member;
    private final MemberResult result;
    private final List<Expr> stiffness;
    private final Span span;
    private final End moved;
    private final Axis motion;

    UnitDisplacementFigure(Solution solution) {
        member = solution.structure().members().get(0);
        result = solution.results().member(member.name());
        stiffness = ((Derivation.Formulas)
                        solution.trace().get(Ids.of(member, Ids.K_LOCAL)).derivation())
                .cells();
        span = Span.alone(member, Vector2.RIGHT, LENGTH);
        int slot = IntStream.range(0, SLOTS)
                .filter(each -> solution.structure()
                        .supportAt(member.node(Element.endOf(each)))
                        .filter(support -> support.settlement(Element.axisOf(each)) == 1)
                        .isPresent())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No support of the member has a settlement of 1."));
        moved = Element.endOf(slot);
        motion = Element.axisOf(slot);
    }

    Drawing draw() {
        double scale = motion == Axis.RZ ? SLOPE * LENGTH / member.length() : UNIT;
        List<Vector2> shape = Sketching.bent(span, result, scale);
        // A member that only changes length would hide its old self.
        Vector2 lift = Vector2.UP.times(motion == Axis.X ? 24 : 0);
        canvas.line(span.from().plus(lift), span.to().plus(lift), Sketching.BEFORE);
        canvas.path(shape, Pens.MEMBER);
        List<String> forces = new ArrayList<>();
        for (End end : End.values()) {
            forces.addAll(end(end, shape.get(end == End.FROM ? 0 : shape.size() - 1)));
        }
        unit();
        for (End end : End.values()) {
            double x = member.length() * (end == End.FROM ? 0.07 : 0.93);
            Vector2 near = Geometry.step(span.at(x), result.movementAt(x), scale);
            Vector2 side = end == moved && motion == Axis.Y ? Vector2.UP : Geometry.DOWN;
            Sketching.name(canvas, near, side, Text.symbol(member.node(end).name()));
        }
        // Every column gets the same frame, so that a set of them lines up.
        canvas.include(new Box(-LENGTH / 2, motion == Axis.X ? -30 : -70, LENGTH / 2, motion == Axis.X ? 50 : 76));
        canvas.balance();
        return canvas.finish("A member whose end " + member.node(moved).name() + " is "
                + (motion == Axis.RZ ? "turned counter-clockwise" : "moved " + Descriptions.sense(motion, 1))
                + " by 1. It needs " + String.join("; ", forces) + ".");
    }

    /** Draws an end's support and forces, and returns the forces in words. */
    private List<String> end(End end, Vector2 at) {
        boolean turned = end == moved && motion == Axis.RZ;
        Sketching.hold(canvas, at, turned ? tangent().times(-1) : span.beyond(end), member.pinned(end));
        Vector2 shift = at.minus(span.end(end));
        Span level = new Span(member, span.from().plus(shift), span.to().plus(shift));
        EndForceArrows arrows = new EndForceArrows(canvas, level, end, Geometry.DOWN, member.pinned(end) ? 14 : 11);
        List<String> words = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            Expr entry = stiffness.get(end.slot(axis) * SLOTS + moved.slot(motion));
            if (entry.value() != 0) {
                double force = result.endForce(end, axis);
                arrows.draw(axis, force, term(entry));
                words.add(term(entry).spoken() + " " + Descriptions.sense(axis, force) + " at "
                        + member.node(end).name());
            }
        }
        return words;
    }

    /** From the end that is turned, into the member. */
    private Vector2 tangent() {
        return new Vector2(1, SLOPE).unit().times(moved == End.FROM ? 1 : -1);
    }

    private void unit() {
        Vector2 at = span.end(moved);
        Vector2 inwards = span.beyond(moved).times(-1);
        List<Vector2> path = switch (motion) {
            case X -> List.of(at.plus(new Vector2(0, 32)), at.plus(new Vector2(UNIT, 32)));
            case Y -> List.of(Geometry.step(at, inwards, 22), at.plus(new Vector2(22 * inwards.x(), UNIT - 4)));
            case RZ -> Sketching.angle(at, 84, inwards, tangent());
        };
        if (motion == Axis.RZ) {
            canvas.line(at, Geometry.step(at, tangent(), 96), Pens.line(Ink.LOAD, 0.8));
        }
        Arrow.IMPOSED.draw(canvas, path);
        Vector2 middle = Geometry.between(path.get(0), path.get(path.size() - 1), motion == Axis.RZ ? 0.75 : 0.5);
        canvas.label(Text.of("1"), Ink.LOAD, Spot.round(middle, motion == Axis.X ? Vector2.UP : inwards, 9));
    }

    private static Text term(Expr entry) {
        Expr size = entry instanceof Expr.Call negated ? negated.argument() : entry;
        Matcher term = TERM.matcher(((Expr.Datum) size).symbol());
        if (!term.matches()) {
            throw new IllegalStateException("Not a stiffness term: " + size);
        }
        // Set close, the stroke would read as another italic I.
        return Text.of(term.group(1))
                .italic(term.group(2))
                .plain(" / ")
                .italic("L")
                .sup(term.group(3));
    }
}
