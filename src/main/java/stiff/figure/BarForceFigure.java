package stiff.figure;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import stiff.numbers.NumberStyle;
import stiff.solver.Curve.Point;
import stiff.solver.MemberResult;
import stiff.solver.Solution;

/** A truss with each bar's force written on it, marked T or C. */
final class BarForceFigure {

    private BarForceFigure() {}

    static Drawing draw(Solution solution, NumberStyle style) {
        Canvas canvas = new Canvas();
        Amounts amounts = Amounts.of(solution.problem(), style);
        View view = Fitting.usual(solution.structure());
        Skeleton skeleton = Skeleton.of(canvas, view, Ink.STRUCTURE);
        skeleton.supports(Ink.MUTED);
        List<MemberResult> bars = solution.results().members();

        for (MemberResult bar : bars) {
            Span span = view.span(bar.member());
            canvas.line(span.from(), span.to(), pen(greatest(bar), view.crowded() ? 0.5 : 1));
        }
        skeleton.joints(false);
        List<MemberResult> labelled = view.crowded() ? extremes(bars) : bars;
        for (MemberResult bar : labelled) {
            Span span = view.span(bar.member());
            Label label = Label.of(
                    force(bar, amounts),
                    ink(greatest(bar)),
                    Spot.alongside(span.from(), span.to(), view.outside(bar.member()), 4.5));
            if (view.crowded()) {
                label = label.over(
                        Text.of("member " + Amounts.shortName(bar.member().name())));
            } else if (view.inWeb(bar.member())) {
                label = label.astride(span.from(), span.to());
            }
            canvas.label(label);
        }
        skeleton.nodeNames();
        new Legend(canvas)
                .note(DiagramKind.AXIAL.heading(amounts.units()))
                .key("T tension", (a, b) -> canvas.line(a, b, pen(1, 1)))
                .key("C compression", (a, b) -> canvas.line(a, b, pen(-1, 1)))
                .draw();
        return canvas.finish("The truss with its bar forces, T for tension and C for compression."
                + Descriptions.sentence(
                        "In " + amounts.units().force(),
                        labelled,
                        bar -> "member " + bar.member().name() + ", "
                                + force(bar, amounts).spoken()));
    }

    private static List<MemberResult> extremes(List<MemberResult> bars) {
        Comparator<MemberResult> byForce = Comparator.comparingDouble(BarForceFigure::greatest);
        return Stream.of(Collections.max(bars, byForce), Collections.min(bars, byForce))
                .distinct()
                .toList();
    }

    private static double greatest(MemberResult bar) {
        double most = bar.axial().max().value();
        double least = bar.axial().min().value();
        return most >= -least ? most : least;
    }

    /** A bar that is loaded along its length gets the range of its force. */
    private static Text force(MemberResult bar, Amounts amounts) {
        Point most = bar.axial().max();
        Point least = bar.axial().min();
        Text first = force(most.at() <= least.at() ? most.value() : least.value(), amounts);
        Text second = force(most.at() <= least.at() ? least.value() : most.value(), amounts);
        return first.equals(second) ? first : first.plain(" to ").then(second);
    }

    private static Text force(double tension, Amounts amounts) {
        return amounts.number(Math.abs(tension)).plain(tension > 0 ? " T" : tension < 0 ? " C" : "");
    }

    private static Ink ink(double tension) {
        return tension > 0 ? Ink.DIAGRAM : tension < 0 ? Ink.LOAD : Ink.MUTED;
    }

    private static Shape.Pen pen(double tension, double weight) {
        return tension == 0
                ? Pens.dashed(Ink.MUTED, 1.2 * weight)
                : Pens.line(ink(tension), (tension > 0 ? 1.8 : 3.4) * weight);
    }
}
