package stiff.figure;

import static stiff.figure.Geometry.step;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import stiff.model.Axis;
import stiff.model.Dimension;
import stiff.model.MemberLoad;
import stiff.model.MemberLoad.Couple;
import stiff.model.MemberLoad.Distributed;
import stiff.model.MemberLoad.Misfit;
import stiff.model.MemberLoad.Point;
import stiff.model.MemberLoad.Temperature;
import stiff.model.NodeLoad;
import stiff.model.Structure;
import stiff.model.StructureType;
import stiff.model.Vector2;

/** Shows where loads act and which way, without their values, on a thumbnail or a crowded structure. */
record LoadOutline(Canvas canvas, View view) {
    private static final Arrow SMALL = Arrow.light(Ink.LOAD);
    private static final double TALLEST = 14;
    private static final double ARROW_CELL = 9;

    void draw() {
        Thinning single = new Thinning(view, ARROW_CELL);
        Thinning spread = new Thinning(view, ARROW_CELL);
        for (NodeLoad load : view.structure().nodeLoads()) {
            Vector2 at = view.at(load.node());
            if (single.admits(at)) {
                // A force that would push along a member is drawn pulling from the other side.
                Vector2 pull = load.force().length() > 0 ? load.force().unit() : Vector2.ZERO;
                boolean hidden = view.spokes(load.node()).stream().anyMatch(spoke -> spoke.dot(pull) < -0.95);
                push(hidden ? step(at, pull, 23) : at, pull, 20);
                turn(at, load.m());
            }
        }
        for (MemberLoad load : view.structure().memberLoads()) {
            Span span = view.span(load.member());
            if (load instanceof Distributed distributed) {
                band(distributed, span, spread);
            } else if (load instanceof Point point && single.admits(span.at(point.at()))) {
                push(span.at(point.at()), span.direction(point.direction()).times(point.force()), 22);
            } else if (load instanceof Couple couple && single.admits(span.at(couple.at()))) {
                turn(span.at(couple.at()), couple.moment());
            }
        }
    }

    /** Says how large the loads are, and what the outline cannot show. */
    void explain(Legend legend, Amounts amounts) {
        Structure structure = view.structure();
        DoubleStream forces = DoubleStream.concat(
                structure.nodeLoads().stream().mapToDouble(load -> load.force().length()),
                loads(Point.class).mapToDouble(Point::force));
        DoubleStream couples = DoubleStream.concat(
                structure.nodeLoads().stream().mapToDouble(NodeLoad::m),
                loads(Couple.class).mapToDouble(Couple::moment));
        DoubleStream intensities = loads(Distributed.class).mapToDouble(DistributedLoadPainter::peak);
        sizes(forces, Dimension.FORCE, amounts)
                .ifPresent(size -> legend.key(Text.of("forces ").then(size), (a, b) -> SMALL.draw(canvas, a, b)));
        sizes(couples, Dimension.MOMENT, amounts)
                .ifPresent(size -> legend.note(Text.of("couples ").then(size)));
        sizes(intensities, Dimension.FORCE_PER_LENGTH, amounts)
                .ifPresent(size -> legend.key(
                        Text.of("distributed loads ").then(size),
                        (a, b) -> block(
                                step(a, Vector2.UP, -4),
                                step(b, Vector2.UP, -4),
                                step(a, Vector2.UP, 4),
                                step(b, Vector2.UP, 4))));
        StringJoiner missing = new StringJoiner(", ", "Not drawn: ", "").setEmptyValue("");
        if (structure.supports().stream()
                .anyMatch(support -> Stream.of(Axis.values()).anyMatch(axis -> support.settlement(axis) != 0))) {
            missing.add("settlement");
        }
        loads(Temperature.class).findFirst().ifPresent(any -> missing.add("temperature"));
        loads(Misfit.class).findFirst().ifPresent(any -> missing.add("misfit"));
        if (missing.length() > 0) {
            legend.note(missing.toString());
        }
    }

    private <T extends MemberLoad> Stream<T> loads(Class<T> kind) {
        return view.structure().memberLoads().stream().filter(kind::isInstance).map(kind::cast);
    }

    private static Optional<Text> sizes(DoubleStream values, Dimension dimension, Amounts amounts) {
        DoubleSummaryStatistics sizes =
                values.map(Math::abs).filter(size -> size > 0).summaryStatistics();
        return sizes.getCount() == 0
                ? Optional.empty()
                : Optional.of(Text.of(sizes.getMin() == sizes.getMax() ? "of " : "up to ")
                        .then(amounts.of(sizes.getMax(), dimension)));
    }

    /** Between close storeys it is too low to hold arrows, and only its side of the member shows its direction. */
    private void band(Distributed load, Span span, Thinning thinning) {
        double peak = DistributedLoadPainter.peak(load);
        if (peak == 0) {
            return;
        }
        boolean open = !view.crowded() || view.structure().type() == StructureType.BEAM;
        double height = open ? TALLEST : Math.min(TALLEST, 0.35 * view.typicalPixels());
        Vector2 direction = span.direction(load.direction());
        Vector2 a = span.at(load.start());
        Vector2 b = span.at(load.end());
        Vector2 topA = step(a, direction, -height * load.w1() / peak);
        Vector2 topB = step(b, direction, -height * load.w2() / peak);
        block(a, b, topA, topB);
        int gaps = (int) Math.max(1, Math.round(b.minus(a).length() / 13));
        for (int i = 0; i <= gaps; i++) {
            Vector2 tip = Geometry.between(a, b, (double) i / gaps);
            Vector2 arrow = tip.minus(Geometry.between(topA, topB, (double) i / gaps));
            if (arrow.length() - 1.5 > SMALL.head() && thinning.admits(tip)) {
                push(tip, arrow, arrow.length() - 1.5);
            }
        }
    }

    private void block(Vector2 a, Vector2 b, Vector2 topA, Vector2 topB) {
        canvas.shade(List.of(a, topA, topB, b), Ink.LOAD_FILL);
        canvas.line(topA, topB, Pens.line(Ink.LOAD, 0.8));
    }

    private void push(Vector2 at, Vector2 force, double length) {
        if (force.length() > 0) {
            SMALL.draw(canvas, step(at, force.unit(), -length - 1.5), step(at, force.unit(), -1.5));
        }
    }

    private void turn(Vector2 at, double moment) {
        if (moment != 0) {
            SMALL.draw(canvas, Geometry.arc(at, 10, Vector2.UP, moment > 0 ? 220 : -220));
        }
    }
}
