package stiff.figure;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import stiff.model.End;
import stiff.model.MemberLoad;
import stiff.model.Vector2;
import stiff.solver.Element;
import stiff.solver.LoadEffect;

/** A case of the table of fixed-end forces, labelled with the symbols of its formulas. */
final class LoadCaseFigure {
    private static final double LENGTH = 170;
    private static final double HEIGHT = 28;
    private static final double BESIDE = 10;
    private static final Arrow SPREAD = Arrow.light(Ink.LOAD);

    private final Canvas canvas = new Canvas();
    private final LoadEffect effect;
    private final Span span;

    LoadCaseFigure(LoadEffect effect) {
        this.effect = effect;
        span = Span.alone(effect.member(), Vector2.RIGHT, LENGTH);
    }

    Drawing draw() {
        canvas.line(span.from(), span.to(), Pens.MEMBER);
        for (End end : End.values()) {
            Sketching.hold(
                    canvas, span.end(end), span.beyond(end), effect.pinned().contains(end));
        }
        for (LoadEffect.EndForce force : effect.forces()) {
            End end = Element.endOf(force.slot());
            new EndForceArrows(canvas, span, end, Geometry.DOWN, effect.pinned().contains(end) ? 14 : 11)
                    .draw(
                            Element.axisOf(force.slot()),
                            1,
                            symbol(force.formula().symbol()));
        }
        String words = load(Objects.requireNonNull(effect.load()));
        canvas.balance();
        return canvas.finish("A member of length L, " + (effect.pinned().isEmpty() ? "fixed" : "held")
                + " at both ends, with " + words + ". The end forces are drawn in their positive directions.");
    }

    static Drawing axialCut() {
        Canvas canvas = new Canvas();
        Vector2 start = new Vector2(-90, 0);
        Vector2 cut = new Vector2(70, 0);
        double loaded = -40;
        canvas.line(start, cut, Pens.MEMBER);
        canvas.line(new Vector2(cut.x() + 2, -12), new Vector2(cut.x() + 2, 22), Sketching.BEFORE);
        Arrow.REACTION.drawLabelled(canvas, List.of(new Vector2(-136, 0), new Vector2(-95, 0)), start, symbol("N_i"));
        Arrow.bold(Ink.DIAGRAM)
                .drawLabelled(canvas, List.of(new Vector2(76, 0), new Vector2(118, 0)), cut, symbol("N"));
        along(canvas, loaded, cut.x());
        above(canvas, (loaded + cut.x()) / 2, BESIDE + 3, "w_x");
        Sketching.dimension(canvas, start.x(), loaded, -28, symbol("x_1"));
        Sketching.dimension(canvas, start.x(), cut.x(), -52, symbol("x"));
        return canvas.finish("The part of a member from end i to a cut at x. The end force, the load from x1 to the"
                + " cut and the tension N on the cut all point to the right.");
    }

    /** Draws the load and its dimensions, and names it. */
    private String load(MemberLoad load) {
        if (load instanceof MemberLoad.Distributed spread) {
            return distributed(spread);
        } else if (load instanceof MemberLoad.Point point) {
            Vector2 at = span.at(point.at());
            boolean axial = span.direction(point.direction()).y() == 0;
            List<Vector2> path = axial
                    ? List.of(at.plus(new Vector2(0, BESIDE)), at.plus(new Vector2(36, BESIDE)))
                    : List.of(at.plus(new Vector2(0, 40)), at.plus(new Vector2(0, 3)));
            canvas.line(at, path.get(axial ? 0 : 1), Pens.line(Ink.LOAD, 1));
            Arrow.LOAD.drawLabelled(canvas, path, at, symbol(axial ? "P_x" : "P"));
            position(at.x());
            return "a point load " + (axial ? "along" : "across") + " it";
        } else if (load instanceof MemberLoad.Couple couple) {
            Vector2 at = span.at(couple.at());
            canvas.circle(at, 2.4, Pens.solid(Ink.LOAD));
            Arrow.LOAD.drawCurved(canvas, Geometry.arc(at, 16, Vector2.UP, 200), at, symbol("M"));
            position(at.x());
            return "a counter-clockwise couple";
        }
        length(-36);
        if (load instanceof MemberLoad.Temperature heat && heat.curvature() != 0) {
            above(canvas, 0, 2, "T_t");
            canvas.label(symbol("T_b"), Ink.LOAD, List.of(Spot.beside(new Vector2(24, -2), Geometry.DOWN)));
            return "one rise of temperature on top and another beneath";
        }
        boolean heated = load instanceof MemberLoad.Temperature;
        above(canvas, 0, 2, heated ? "ΔT" : "ΔL");
        return heated ? "a rise of temperature" : "an excess of length";
    }

    private String distributed(MemberLoad.Distributed load) {
        double left = span.at(load.start()).x();
        double right = span.at(load.end()).x();
        boolean axial = span.direction(load.direction()).y() == 0;
        if (axial) {
            along(canvas, left, right);
        } else {
            across(load, left, right);
        }
        double peak = Math.max(load.w1(), load.w2());
        DoubleUnaryOperator top = w -> axial ? BESIDE + 3 : HEIGHT * w / peak + 3;
        String letter = axial ? "w_x" : "w_";
        if (load.uniform()) {
            above(canvas, (left + right) / 2, top.applyAsDouble(peak), letter);
        } else if (load.wholeSpan() && !axial && load.w1() * load.w2() == 0) {
            above(canvas, load.w1() == 0 ? right - 14 : left + 14, top.applyAsDouble(peak), letter);
        } else {
            above(canvas, left + 14, top.applyAsDouble(load.w1()) + 3, letter + "1");
            above(canvas, right - 14, top.applyAsDouble(load.w2()) + 3, letter + "2");
        }
        if (load.wholeSpan()) {
            length(-28);
        } else {
            Sketching.dimension(canvas, span.from().x(), left, -24, symbol("x_1"));
            Sketching.dimension(canvas, span.from().x(), right, -46, symbol("x_2"));
        }
        return (load.uniform() ? "a uniform load " : "a linearly varying load ")
                + (axial ? "along " : "across ")
                + (load.wholeSpan() ? "it" : "a part of it");
    }

    private void across(MemberLoad.Distributed load, double left, double right) {
        double scale = HEIGHT / Math.max(load.w1(), load.w2());
        Vector2 first = new Vector2(left + 2, load.w1() * scale + 2);
        Vector2 last = new Vector2(right - 2, load.w2() * scale + 2);
        canvas.shade(List.of(new Vector2(first.x(), 0), first, last, new Vector2(last.x(), 0)), Ink.LOAD_FILL);
        canvas.line(first, last, Pens.line(Ink.LOAD, 1));
        int gaps = (int) Math.round((right - left) / 18);
        for (int i = 0; i <= gaps; i++) {
            Vector2 tail = Geometry.between(first, last, (double) i / gaps);
            if (tail.y() > SPREAD.head() + 4) {
                SPREAD.draw(canvas, tail, new Vector2(tail.x(), 2.5));
            }
        }
    }

    private static void along(Canvas canvas, double left, double right) {
        int count = (int) Math.round((right - left) / 22);
        double pitch = (right - left) / count;
        for (int i = 0; i < count; i++) {
            SPREAD.draw(
                    canvas, new Vector2(left + i * pitch + 2, BESIDE), new Vector2(left + (i + 1) * pitch - 2, BESIDE));
        }
    }

    private void position(double x) {
        boolean central = x == 0;
        Text half = Text.symbol("L").plain("/2");
        Sketching.dimension(canvas, span.from().x(), x, -28, central ? half : symbol("a"));
        Sketching.dimension(canvas, x, span.to().x(), -28, central ? half : symbol("b"));
    }

    private void length(double y) {
        Sketching.dimension(canvas, span.from().x(), span.to().x(), y, symbol("L"));
    }

    private static void above(Canvas canvas, double x, double y, String name) {
        canvas.label(symbol(name), Ink.LOAD, Spot.round(new Vector2(x, y), Vector2.UP, 3));
    }

    /** A letter, and a subscript after an underscore. */
    private static Text symbol(String name) {
        int split = name.indexOf('_');
        return split < 0
                ? Text.symbol(name)
                : Text.symbol(name.substring(0, split)).sub(name.substring(split + 1));
    }
}
