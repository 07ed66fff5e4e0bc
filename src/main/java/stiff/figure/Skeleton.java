package stiff.figure;

import static stiff.figure.Geometry.step;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import stiff.figure.Label.Outline;
import stiff.figure.Shape.Pen;
import stiff.model.End;
import stiff.model.Member;
import stiff.model.Node;
import stiff.model.Structure;
import stiff.model.StructureType;
import stiff.model.Support;
import stiff.model.Vector2;

/** The members, joints and supports that every drawing of a whole structure starts from. */
record Skeleton(Canvas canvas, View view, Ink ink, double size) {
    private static final double HINGE = 3.8;
    /** On shorter members than this, circles would hide the structure. */
    private static final double SHORTEST_HINGED = 16;

    static Skeleton of(Canvas canvas, View view, Ink ink) {
        return new Skeleton(canvas, view, ink, view.crowded() ? 0.45 : 1);
    }

    Pen pen(Member member) {
        double weight = member.bar() ? 2 : 3.2;
        return Pens.line(
                ink,
                view.crowded()
                        ? Math.max(0.5, Math.min(1.6, view.typicalPixels() / 25))
                        : weight * Math.max(size, 0.65));
    }

    void members() {
        for (Member member : view.structure().members()) {
            canvas.line(view.at(member.from()), view.at(member.to()), pen(member));
        }
    }

    /** A hollow line. */
    static void overhang(Canvas canvas, Vector2 a, Vector2 b, Ink ink) {
        canvas.line(a, b, Pens.line(ink, 4));
        canvas.line(a, b, Pens.line(Ink.PAPER, 1.8));
    }

    List<SupportPainter> supports(Ink supportInk) {
        List<SupportPainter> painters = new ArrayList<>();
        Thinning thinning = new Thinning(view, 5);
        for (Support support : view.structure().supports()) {
            if (thinning.admits(view.at(support.node()))) {
                SupportPainter painter = new SupportPainter(canvas, view, support, size, supportInk);
                painter.draw();
                painters.add(painter);
            }
        }
        return painters;
    }

    /** Open circles at hinges and released ends; with {@code dots}, a dot at every other node. */
    void joints(boolean dots) {
        if (view.crowded() && view.typicalPixels() < SHORTEST_HINGED) {
            return;
        }
        for (Node node : view.structure().nodes()) {
            if (pinJointed(view.structure(), node)) {
                hinge(view.at(node));
                continue;
            }
            if (dots && !view.crowded()) {
                canvas.circle(view.at(node), 2.8 * size, Pens.solid(ink));
            }
            for (Member member : view.structure().membersAt(node)) {
                End end = member.endAt(node);
                if (member.pinned(end)) {
                    Span span = view.span(member);
                    hinge(step(
                            span.end(end), span.beyond(end), -Math.min(9 * Math.max(size, 0.65), span.pixels() / 3)));
                }
            }
        }
    }

    /** Whether no member is joined rigidly to the node. */
    static boolean pinJointed(Structure structure, Node node) {
        return node.hinge() || structure.membersAt(node).stream().allMatch(member -> member.pinned(member.endAt(node)));
    }

    private void hinge(Vector2 at) {
        canvas.circle(at, HINGE * Math.max(size, 0.65), Pens.outline(ink, Ink.PAPER));
    }

    void nodeNames() {

        for (Node node : view.crowded() ? List.<Node>of() : view.structure().nodes()) {
            canvas.label(view.tightBeam() ? nameOutside(node) : nodeName(node));
        }
    }

    /** Names every node of a crowded structure, all in the same manner, or none if there is no room. */
    void crowdedNodeNames() {
        Function<Node, Label> names = node -> view.structure().type() == StructureType.FRAME
                ? nodeName(view.structure(), node, view.at(node), new Vector2(1, -1).unit())
                : nameOutside(node);
        if (view.hasRoomAtNodes(names, 1)) {
            view.structure().nodes().forEach(node -> canvas.label(names.apply(node)));
        }
    }

    /** Below a beam, and above or below a truss, beyond any support or load. */
    Label nameOutside(Node node) {
        List<Spot> spots = new ArrayList<>();
        for (double gap : new double[] {9, 23, 31, 50, 68}) {
            spots.add(new Spot(view.at(node), view.outwards(node), gap, false));
        }
        return nodeName(node).at(spots);
    }

    Label nodeName(Node node) {
        Vector2 at = view.at(node);
        Vector2 preferred = new Vector2(at.x() > 1 ? 1 : -1, at.y() < -1 ? -1 : 1).unit();
        return nodeName(view.structure(), node, at, preferred);
    }

    /** Numbers are circled, so that they cannot be taken for values. */
    static Label nodeName(Structure structure, Node node, Vector2 at, Vector2 preferred) {
        List<Spot> spots = new ArrayList<>();
        for (double gap : new double[] {6, 13, 21, 29}) {
            spots.addAll(Spot.round(at, preferred, gap));
            if (gap > 10) {
                spots.addAll(Spot.round(at, Geometry.turned(preferred, 22), gap));
            }
        }
        String name = Amounts.shortName(node.name());
        boolean numbered = Amounts.isNumber(name)
                || Amounts.isNumber(structure.nodes().get(0).name());
        return numbered
                ? Label.of(Text.of(name), Ink.STRUCTURE, spots).outlined(Outline.ROUND)
                : Label.of(Text.bold(name), Ink.STRUCTURE, spots);
    }

    Label memberName(Member member) {
        Span span = view.span(member);
        // Loads lie outside a frame, but a truss has its web to keep clear.
        Vector2 side = view.outside(member).times(view.structure().type() == StructureType.TRUSS ? 1 : -1);
        List<Spot> spots = Spot.alongside(span.from(), span.to(), side, 7);
        spots.addAll(Spot.alongside(span.from(), span.to(), side, 15));

        Label name = Label.of(Text.of(Amounts.shortName(member.name())), Ink.MUTED, spots)
                .outlined(Outline.SQUARE);
        return view.inWeb(member) ? name.astride(span.from(), span.to()) : name;
    }
}
