package stiff.figure;

import static stiff.figure.Geometry.step;

import java.util.List;
import java.util.function.ToDoubleFunction;
import stiff.model.Factor;
import stiff.model.Member;
import stiff.model.Problem;
import stiff.model.Structure;
import stiff.model.Vector2;
import stiff.numbers.NumberStyle;

/** The problem as it is posed. */
final class StructureFigure {
    private final Canvas canvas = new Canvas();
    private final Problem problem;
    private final Structure structure;
    private final Amounts amounts;
    private final View view;
    private final Skeleton skeleton;
    private final Legend legend = new Legend(canvas);

    StructureFigure(Problem problem, View view, NumberStyle style) {
        this.problem = problem;
        this.structure = problem.structure();
        this.amounts = Amounts.of(problem, style);
        this.view = view;
        this.skeleton = Skeleton.of(canvas, view, Ink.STRUCTURE);
    }

    static Drawing thumbnail(Problem problem) {
        Canvas canvas = new Canvas();
        View view = Fitting.thumbnail(problem.structure());
        Skeleton skeleton = new Skeleton(canvas, view, Ink.STRUCTURE, view.crowded() ? 0.3 : 0.55);
        skeleton.supports(Ink.STRUCTURE);
        skeleton.members();
        if (!view.crowded()) {
            new LoadOutline(canvas, view).draw();
        }
        skeleton.joints(false);
        return canvas.finish(Descriptions.outline(problem.structure()));
    }

    Drawing draw() {
        List<SupportPainter> supports = skeleton.supports(Ink.STRUCTURE);
        skeleton.members();
        if (view.crowded()) {
            LoadOutline outline = new LoadOutline(canvas, view);
            outline.draw();
            skeleton.joints(false);
            skeleton.crowdedNodeNames();
            outline.explain(legend, amounts);
        } else {
            structure.members().stream()
                    .filter(Member::overhang)
                    .forEach(member ->
                            Skeleton.overhang(canvas, view.at(member.from()), view.at(member.to()), Ink.STRUCTURE));
            skeleton.joints(true);
            details(supports);
        }
        new Dimensions(canvas, amounts).overall(view);
        if (!view.toScale()) {
            legend.note("Not to scale");
        }
        legend.draw();
        return canvas.finish(Descriptions.posed(structure, amounts));
    }

    private void details(List<SupportPainter> supports) {
        List<LoadStack> loads = new LoadPainter(canvas, view).onMembers(amounts);
        new LoadPainter(canvas, view).onNodes(amounts);
        supports.forEach(support -> support.annotate(amounts));
        rigidity();
        overhangs();
        for (int i = 0; i < loads.size(); i++) {
            loadPositions(structure.members().get(i), loads.get(i));
        }

        skeleton.nodeNames();
        boolean sectionsDiffer = problem.symbol().present()
                && structure.members().stream()
                                .mapToDouble(this::multiple)
                                .filter(value -> value > 0)
                                .distinct()
                                .count()
                        > 1;
        for (Member member : structure.members()) {
            canvas.label(skeleton.memberName(member));
            if (sectionsDiffer && multiple(member) > 0) {
                Span span = view.span(member);
                List<Spot> beside = Spot.alongside(span.from(), span.to(), view.outside(member), 6);
                canvas.label(amounts.multiple(multiple(member)), Ink.STRUCTURE, beside);
            }
        }
    }

    private double multiple(Member member) {
        return problem.symbol().equals(Factor.EA)
                ? member.section().ea()
                : member.bar() ? 0 : member.section().ei();
    }

    private void loadPositions(Member member, LoadStack loads) {
        List<Double> stations = Dimensions.stations(member, structure.loadsOn(member));
        if (stations.size() <= 2 || Dimensions.inOverallChain(view, member)) {
            return;
        }
        Span span = view.span(member);
        ToDoubleFunction<Vector2> offset = side -> loads.height(side) == 0 ? 32 : loads.height(side) + 28;
        Vector2 side =
                Geometry.cheapest(List.of(loads.freeSide(), loads.freeSide().times(-1)), each -> {
                    Vector2 shift = each.times(offset.applyAsDouble(each));
                    return shift.length() / 2
                            + canvas.obstacles()
                                            .along(List.of(
                                                    span.from().plus(shift),
                                                    span.to().plus(shift)))
                                    / 2;
                });
        new Dimensions(canvas, amounts).along(span, stations, side, offset.applyAsDouble(side));
    }

    /** Two strokes across a member, as geometry marks a length that stays the same. */
    private void rigidity() {
        List<Member> rigid = structure.members().stream().filter(Member::rigid).toList();
        for (Member member : rigid) {
            Span span = view.span(member);
            strokes(Geometry.between(span.from(), span.to(), 0.22), span.along());
        }
        if (!rigid.isEmpty()) {
            legend.key("axially rigid", (a, b) -> {
                canvas.line(a, b, Pens.MEMBER);
                strokes(Geometry.between(a, b, 0.5), Vector2.RIGHT);
            });
        }
    }

    private void overhangs() {
        if (structure.members().stream().anyMatch(Member::overhang)) {
            legend.key("overhang, replaced by statics", (a, b) -> Skeleton.overhang(canvas, a, b, Ink.STRUCTURE));
        }
    }

    private void strokes(Vector2 at, Vector2 along) {
        for (double shift : new double[] {-2, 2}) {
            Vector2 middle = step(at, along, shift);
            canvas.line(
                    step(middle, along.normal(), -6), step(middle, along.normal(), 6), Pens.line(Ink.STRUCTURE, 1.2));
        }
    }
}
