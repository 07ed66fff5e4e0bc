package stiff.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import stiff.model.Member;
import stiff.model.StructureType;
import stiff.model.Vector2;
import stiff.numbers.NumberStyle;
import stiff.solver.Curve.Point;
import stiff.solver.Solution;

/** A diagram of axial force, shear or moment, drawn on the structure. */
final class DiagramFigure {
    private static final double BEAM_HEIGHT = 125;
    private static final double FULL_SIZE_BEAM = 359;
    private static final double BEAM_ORDINATE = 80;
    private static final double FRAME_ORDINATE = 54;
    /** Ordinates below this many pixels would be hidden by the member's own line. */
    private static final double TOO_FINE = 0.6;
    /** A beam's members that share a strip this many pixels wide are painted as one. */
    private static final double STRIP = 0.5;

    private final Canvas canvas = new Canvas();
    private final Solution solution;
    private final DiagramKind kind;
    private final Amounts amounts;
    private final View view;
    private final boolean beam;
    private final List<Plot> plots;
    private final Extreme highest;
    private final Extreme lowest;
    private final double scale;
    /** A beam's outline runs on through a node, to the next member's ordinate there. */
    private final Map<String, List<Vector2>> ordinatesAtNodes = new LinkedHashMap<>();

    private record Extreme(Plot plot, Point point) {}

    DiagramFigure(Solution solution, DiagramKind kind, NumberStyle style, View view) {
        this.solution = solution;
        this.kind = kind;
        this.amounts = Amounts.of(solution.problem(), style);
        this.view = view;
        this.beam = solution.structure().type() == StructureType.BEAM;
        this.plots = solution.results().members().stream()
                .map(result -> Plot.of(result, kind, view))
                .toList();
        this.highest = extreme(plots, 1);
        this.lowest = extreme(plots, -1);
        this.scale = scale(Math.max(0, highest.point.value()), Math.max(0, -lowest.point.value()));
    }

    private static Extreme extreme(List<Plot> plots, int sign) {
        Extreme best = new Extreme(plots.get(0), plots.get(0).keyPoints().get(0));
        for (Plot plot : plots) {
            for (Point point : plot.keyPoints()) {
                if (sign * (point.value() - best.point.value()) > 1e-9 * Math.abs(point.value())) {
                    best = new Extreme(plot, point);
                }
            }
        }
        return best;
    }

    private double scale(double above, double below) {
        double largest = Math.max(above, below);
        if (largest == 0) {
            return 0;
        }
        if (beam) {
            double shrink = Math.min(1, view.extent().width() / FULL_SIZE_BEAM);
            return shrink * Math.min(BEAM_HEIGHT / (above + below), BEAM_ORDINATE / largest);
        }
        double share = kind == DiagramKind.MOMENT ? 0.32 : 0.22;
        return Math.min(FRAME_ORDINATE, share * view.typicalPixels()) / largest;
    }

    Drawing draw() {
        DiagramLabels labels = new DiagramLabels(canvas, view, amounts, scale);
        DiagramSigns signs = new DiagramSigns(view, scale);
        if (scale > 0) {
            paintAll(signs);
        }
        joinAtNodes();
        Skeleton skeleton = DiagramAxes.draw(canvas, view);
        Legend legend =
                new Legend(canvas).note(kind.heading(amounts.units()).plain(scale == 0 ? " is zero throughout" : ""));
        if (view.crowded() && scale > 0) {
            labels.extreme(highest.plot, highest.point);
            labels.extreme(lowest.plot, lowest.point);
            legend.note("Only the extremes are labelled.");
        } else if (scale > 0) {
            labels.all(plots, kind, legend);
        }
        DiagramAxes.nameNodes(skeleton);
        signs.write(canvas);
        legend.draw();
        if (beam) {
            canvas.balance();
        }
        return canvas.finish(description());
    }

    private void paintAll(DiagramSigns signs) {
        Map<Long, List<Plot>> strips = new LinkedHashMap<>();
        for (Plot plot : plots) {
            if (beam && view.crowded() && plot.span().pixels() < STRIP / 2) {
                strips.computeIfAbsent(Math.round(plot.span().middle().x() / STRIP), unused -> new ArrayList<>())
                        .add(plot);
            } else {
                paint(plot, signs);
            }
        }
        strips.values().forEach(this::paintStrip);
    }

    /** Only the range of the strip's values, and the jumps at its two edges, can be seen. */
    private void paintStrip(List<Plot> strip) {
        Box extent = Box.of(strip.stream()
                .flatMap(plot -> Stream.of(plot.span().from(), plot.span().to()))
                .toList());
        Extreme high = extreme(strip, 1);
        Extreme low = extreme(strip, -1);
        Vector2 top = high.plot.tip(high.point, scale);
        Vector2 bottom = low.plot.tip(low.point, scale);
        if (top.y() > 0) {
            shadeStrip(extent, top.y(), Ink.POSITIVE_FILL);
        }
        if (bottom.y() < 0) {
            shadeStrip(extent, bottom.y(), Ink.NEGATIVE_FILL);
        }
        canvas.line(top, bottom, pen());
        Map<String, List<Vector2>> tips = new LinkedHashMap<>();
        strip.forEach(plot -> noteEnds(plot, tips));
        tips.forEach((node, found) -> {
            if (found.size() == 1) {
                ordinatesAtNodes
                        .computeIfAbsent(node, unused -> new ArrayList<>())
                        .addAll(found);
            }
        });
    }

    private void shadeStrip(Box extent, double height, Ink ink) {
        canvas.shade(
                List.of(
                        new Vector2(extent.left(), 0),
                        new Vector2(extent.left(), height),
                        new Vector2(extent.right(), height),
                        new Vector2(extent.right(), 0)),
                ink);
    }

    private void noteEnds(Plot plot, Map<String, List<Vector2>> tips) {
        Member member = plot.span().member();
        List<Point> points = plot.keyPoints();
        tips.computeIfAbsent(member.from().name(), unused -> new ArrayList<>()).add(plot.tip(points.get(0), scale));
        tips.computeIfAbsent(member.to().name(), unused -> new ArrayList<>())
                .add(plot.tip(points.get(points.size() - 1), scale));
    }

    private void paint(Plot plot, DiagramSigns signs) {
        List<Point> samples = plot.samples();
        if (view.crowded() && !beam && samples.stream().allMatch(point -> Math.abs(point.value()) * scale < TOO_FINE)) {
            return;
        }
        for (List<Point> lobe : lobes(samples)) {
            shade(plot, lobe);
            if (!view.crowded()) {
                signs.offer(plot, lobe);
            }
        }
        outline(plot, samples);
    }

    /** The stretches over which the value keeps one sign. */
    private static List<List<Point>> lobes(List<Point> samples) {
        List<List<Point>> lobes = new ArrayList<>();
        int start = 0;
        for (int i = 1; i < samples.size(); i++) {
            if (samples.get(i).value() == 0 || i == samples.size() - 1) {
                List<Point> lobe = samples.subList(start, i + 1);
                if (lobe.get(0).value() != 0 || lobe.get(1).value() != 0) {
                    lobes.add(lobe);
                }
                start = i;
            }
        }
        return lobes;
    }

    private void shade(Plot plot, List<Point> lobe) {
        List<Vector2> area = new ArrayList<>(List.of(plot.span().at(lobe.get(0).at())));
        lobe.forEach(point -> area.add(plot.tip(point, scale)));
        area.add(plot.span().at(lobe.get(lobe.size() - 1).at()));
        canvas.shade(area, lobe.get(0).value() + lobe.get(1).value() > 0 ? Ink.POSITIVE_FILL : Ink.NEGATIVE_FILL);
    }

    private void outline(Plot plot, List<Point> samples) {
        List<Vector2> line = new ArrayList<>();
        samples.forEach(point -> line.add(plot.tip(point, scale)));
        if (beam) {
            noteEnds(plot, ordinatesAtNodes);
        } else {
            line.add(0, plot.span().from());
            line.add(plot.span().to());
        }
        canvas.path(line, pen());
    }

    private void joinAtNodes() {
        for (List<Vector2> tips : ordinatesAtNodes.values()) {
            Vector2 other =
                    tips.size() > 1 ? tips.get(1) : new Vector2(tips.get(0).x(), 0);
            if (other.minus(tips.get(0)).length() > 0.01) {
                canvas.line(tips.get(0), other, pen());
            }
        }
    }

    private Shape.Pen pen() {
        return Pens.line(Ink.DIAGRAM, view.crowded() ? 0.7 : 1.5);
    }

    private String description() {
        if (scale == 0) {
            return kind.title() + " diagram: zero throughout.";
        }
        return kind.title() + " diagram of the " + solution.structure().type().word() + ". The highest value is "
                + words(highest) + ", and the lowest " + words(lowest) + ".";
    }

    private String words(Extreme extreme) {
        return amounts.of(extreme.point.value(), kind.dimension()).spoken() + " "
                + Descriptions.place(extreme.plot.span().member(), extreme.point.at(), amounts);
    }
}
