package stiff.figure;

import java.util.ArrayList;
import java.util.List;
import stiff.model.Axis;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.Node;
import stiff.model.Support;
import stiff.model.Vector2;
import stiff.numbers.NumberStyle;
import stiff.solver.MemberResult;
import stiff.solver.Solution;

/** A frame with every joint clamped and one of them turned, and the moment at each member's end. */
final class UnitRotationFigure {
    private static final double WIDTH = 300;
    // The slope at which a rotation of 1 is drawn.
    private static final double SLOPE = 0.6;

    private final Canvas canvas = new Canvas();
    private final Solution solution;
    private final Amounts amounts;
    private final Box extent;
    private final double scale;

    UnitRotationFigure(Solution solution) {
        this.solution = solution;
        amounts = Amounts.of(solution.problem(), NumberStyle.DEFAULT);
        extent =
                Box.of(solution.structure().nodes().stream().map(Node::position).toList());
        scale = WIDTH / Math.max(extent.width(), extent.height());
    }

    Drawing draw() {
        List<String> moments = new ArrayList<>();
        solution.results().members().forEach(result -> moments.addAll(member(result)));
        solution.structure().supports().forEach(this::clamp);
        canvas.include(Box.around(Vector2.ZERO, extent.width() * scale + 70, extent.height() * scale + 70));
        return canvas.finish("A frame with its joints clamped and one turned through 1. The counter-clockwise end"
                + " moments are " + String.join("; ", moments) + ".");
    }

    private List<String> member(MemberResult result) {
        Member member = result.member();
        Span span = new Span(member, place(member.from()), place(member.to()));
        List<Vector2> shape = Sketching.bent(span, result, SLOPE * scale);
        canvas.line(span.from(), span.to(), Sketching.BEFORE);
        canvas.path(shape, Pens.line(Ink.STRUCTURE, 2.4));
        Vector2 bulge = shape.get(shape.size() / 2).minus(span.middle());
        Vector2 hollow = Geometry.facing(span.across(), bulge.times(-1));
        List<String> moments = new ArrayList<>();
        for (End end : End.values()) {
            double moment = result.endForce(end, Axis.RZ);
            if (moment != 0) {
                Text text = amounts.number(moment).plain(" ").italic("EI");
                Vector2 near = Geometry.step(span.end(end), span.beyond(end), -24);
                Vector2 further = Geometry.step(near, span.beyond(end), -16);
                canvas.label(text, Ink.REACTION, Spot.alongside(near, further, hollow, 4));
                moments.add(text.spoken() + " at " + member.node(end).name() + " of " + member.name());
            }
        }
        return moments;
    }

    private void clamp(Support support) {
        Vector2 at = place(support.node());
        boolean turned = support.settlement(Axis.RZ) != 0;
        Vector2 facing = new Vector2(1, turned ? SLOPE : 0).unit();
        canvas.polygon(
                Box.around(Vector2.ZERO, 12, 12).corners().stream()
                        .map(corner -> at.plus(corner.fromAxes(facing)))
                        .toList(),
                turned ? Pens.outline(Ink.LOAD, Ink.LOAD_FILL) : Pens.outline(Ink.MUTED, Ink.SUPPORT_FILL));
        Vector2 outwards = at.y() > 0 ? Vector2.UP : Geometry.DOWN;
        Text name = Text.bold(support.node().name());
        canvas.label(
                turned ? Text.symbol("θ").sub(support.node().name()).plain(" = 1") : name,
                turned ? Ink.LOAD : Ink.STRUCTURE,
                Spot.round(at, outwards, turned ? 24 : 10));
    }

    private Vector2 place(Node node) {
        return node.position().minus(extent.centre()).times(scale);
    }
}
