package stiff.figure;

import static stiff.figure.Geometry.step;

import java.util.ArrayList;
import java.util.List;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.StructureType;
import stiff.model.Vector2;
import stiff.numbers.NumberStyle;
import stiff.solver.MemberResult;
import stiff.solver.Results;
import stiff.solver.Solution;

/** The deflected shape, exaggerated, over the undeformed structure. */
final class DeflectionFigure {
    private static final double LARGEST = 36;

    private static final int SEARCH_STEPS = 16;

    private record Movement(MemberResult result, double at, Vector2 vector) {}

    private final Canvas canvas = new Canvas();
    private final Solution solution;
    private final Amounts amounts;
    private final View view;

    DeflectionFigure(Solution solution, NumberStyle style) {
        this.solution = solution;
        this.amounts = Amounts.of(solution.problem(), style);
        this.view = Fitting.usual(solution.structure());
    }

    Drawing draw() {
        Movement largest = largest();
        double size = largest.vector.length();
        double room = view.crowded() ? 20 : Math.min(LARGEST, Math.max(14, 0.22 * view.typicalPixels()));
        double scale = size == 0 ? 0 : room / size;
        Skeleton skeleton = new Skeleton(canvas, view, Ink.FAINT, view.crowded() ? 0.45 : 0.8);
        skeleton.supports(Ink.MUTED);
        skeleton.members();
        for (MemberResult result : solution.results().members()) {
            canvas.path(
                    Sketching.bent(view.span(result.member()), result, scale),
                    Pens.line(Ink.DIAGRAM, view.crowded() ? 0.8 : 2.2));
        }
        if (!view.crowded()) {
            joints(scale);
        }
        if (size > 0) {
            mark(largest, scale);
        }
        skeleton.nodeNames();
        new Legend(canvas)
                .note(size == 0 ? "Nothing moves." : "Deflected shape, exaggerated")
                .draw();
        if (solution.structure().type() == StructureType.BEAM) {
            canvas.balance();
        }
        return canvas.finish(
                size == 0
                        ? "The deflected shape: nothing moves."
                        : "The deflected shape, exaggerated. The largest movement is "
                                + amounts.movement(size).spoken() + " "
                                + Descriptions.place(largest.result.member(), largest.at, amounts) + ".");
    }

    private void joints(double scale) {
        for (Results.Displacement displacement : solution.results().displacements()) {
            Vector2 at = step(view.at(displacement.node()), displacement.movement(), scale);
            boolean pinned = Skeleton.pinJointed(solution.structure(), displacement.node());
            canvas.circle(
                    at, pinned ? 3.2 : 2.2, pinned ? Pens.outline(Ink.DIAGRAM, Ink.PAPER) : Pens.solid(Ink.DIAGRAM));
        }
    }

    private void mark(Movement largest, double scale) {
        Member member = largest.result.member();
        Vector2 from = view.span(member).at(largest.at);
        Vector2 to = step(from, largest.vector, scale);
        Arrow.light(Ink.STRUCTURE).draw(canvas, from, to);
        Text size = Text.symbol("δ").sub("max").plain(" = ").then(amounts.movement(largest.vector.length()));
        List<Spot> spots = new ArrayList<>(Spot.round(to, largest.vector.unit(), 6));
        spots.addAll(Spot.round(from, largest.vector.unit().times(-1), 6).subList(0, 3));
        Label label = Label.of(size, Ink.STRUCTURE, spots);
        if (largest.at > 0 && largest.at < member.length()) {
            label = label.over(amounts.position(member, largest.at));
        } else if (view.crowded()) {
            label = label.over(Text.of("at " + Amounts.node(member.node(largest.at > 0 ? End.TO : End.FROM))));
        }
        canvas.label(label);
    }

    private Movement largest() {
        List<Movement> best = new ArrayList<>();
        solution.results().members().forEach(result -> best.add(coarse(result)));
        double most = best.stream()
                .mapToDouble(movement -> movement.vector.length())
                .max()
                .orElse(0);
        Movement largest = best.get(0);
        for (Movement movement : best) {
            Movement exact = movement.vector.length() > 0.9 * most ? refined(movement) : movement;
            if (exact.vector.length() > largest.vector.length() * (1 + 1e-9)) {
                largest = exact;
            }
        }
        return largest;
    }

    private static Movement coarse(MemberResult result) {
        Movement best = at(result, 0);
        for (int i = 1; i <= SEARCH_STEPS; i++) {
            Movement next = at(
                    result,
                    i == SEARCH_STEPS
                            ? result.member().length()
                            : result.member().length() * i / SEARCH_STEPS);
            best = next.vector.length() > best.vector.length() * (1 + 1e-9) ? next : best;
        }
        return best;
    }

    /** Closes in on the peak by halving the step. An end that is the peak stays exactly the end. */
    private static Movement refined(Movement coarse) {
        double length = coarse.result.member().length();
        Movement best = coarse;
        for (double step = length / SEARCH_STEPS / 2; step > 1e-8 * length; step /= 2) {
            for (double x : new double[] {best.at - step, best.at + step}) {
                Movement next = x > 0 && x < length ? at(coarse.result, x) : best;
                best = next.vector.length() > best.vector.length() * (1 + 1e-14) ? next : best;
            }
        }
        return best;
    }

    private static Movement at(MemberResult result, double x) {
        return new Movement(result, x, result.movementAt(x));
    }
}
