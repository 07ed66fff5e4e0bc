package stiff.figure;

import static stiff.figure.Geometry.step;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import stiff.model.Axis;
import stiff.model.Member;
import stiff.model.Node;
import stiff.model.Structure;
import stiff.model.StructureType;
import stiff.model.Vector2;
import stiff.solver.Coordinate;
import stiff.solver.Coordinate.Status;
import stiff.solver.Coordinates;
import stiff.solver.Solution;

/** The model: numbered nodes and members, and an arrow for each coordinate. */
final class CodeNumberFigure {
    private final Canvas canvas = new Canvas();
    private final Solution solution;
    private final Structure structure;
    private final View view;
    private final Skeleton skeleton;
    private final boolean listed;

    CodeNumberFigure(Solution solution, View view) {
        this.solution = solution;
        this.structure = solution.structure();
        this.view = view;
        this.listed = view.crowded() || view.tightTruss();
        this.skeleton = Skeleton.of(canvas, view, listed ? Ink.MUTED : Ink.FAINT);
    }

    Drawing draw() {
        Legend legend = new Legend(canvas);
        skeleton.supports(skeleton.ink());
        if (listed) {
            skeleton.members();
            skeleton.joints(false);
            new CodeLists(skeleton, solution.coordinates()).draw(legend);
        } else {
            withArrows();
            explain(legend);
        }
        canvas.group("legend", legend::draw);
        return canvas.finish(description());
    }

    private void withArrows() {
        structure.members().forEach(member -> canvas.group(key(member), () -> member(member)));
        new Skeleton(canvas, view, Ink.STRUCTURE, 1).joints(true);
        // Rotations come last, to take whichever corner the straight arrows leave.
        solution.coordinates().all().stream()
                .sorted(Comparator.comparing(coordinate -> coordinate.axis() == Axis.RZ))
                .forEach(coordinate -> canvas.group("code:" + coordinate.code(), () -> coordinate(coordinate)));
        for (Node node : structure.nodes()) {
            // A beam's names go underneath, leaving the top to the code numbers.
            canvas.label(structure.type() == StructureType.BEAM ? skeleton.nameOutside(node) : skeleton.nodeName(node));
        }
        for (Member member : structure.members()) {
            canvas.group(key(member), () -> canvas.label(skeleton.memberName(member)));
        }
    }

    private static String key(Member member) {
        return "member:" + member.name();
    }

    private void member(Member member) {
        Span span = view.span(member);
        if (member.overhang()) {
            Skeleton.overhang(canvas, span.from(), span.to(), Ink.FAINT);
        } else {
            canvas.line(span.from(), span.to(), skeleton.pen(member));

            // Off centre where there is room, since diagonals cross at their middles.
            chevron(
                    Geometry.between(
                            span.from(), span.to(), view.inWeb(member) ? 0.68 : span.pixels() > 130 ? 0.6 : 0.55),
                    span.along());
        }
    }

    private void chevron(Vector2 tip, Vector2 along) {
        Vector2 back = step(tip, along, -8);
        canvas.path(
                List.of(step(back, along.normal(), 4.5), tip, step(back, along.normal(), -4.5)),
                Pens.line(Ink.MUTED, 1.5));
    }

    private void coordinate(Coordinate coordinate) {
        Arrow arrow = arrow(coordinate.status());
        Member own = coordinate.freedom().member();
        List<Spot> spots = coordinate.axis() != Axis.RZ
                ? movement(coordinate, arrow)
                : own == null ? rotation(coordinate.node(), arrow) : rotation(own, coordinate.node(), arrow);
        canvas.label(number(coordinate.status(), coordinate.label().printed()), arrow.ink(), spots);
    }

    private List<Spot> movement(Coordinate coordinate, Arrow arrow) {
        Vector2 at = view.at(coordinate.node());
        Vector2 direction = Geometry.along(coordinate.axis(), structure.xAxisAt(coordinate.node()));
        Vector2 tip = step(at, direction, reach(coordinate.node()));
        arrow.draw(canvas, step(at, direction, 4), tip);
        List<Spot> spots = new ArrayList<>(Spot.round(tip, direction, 3).subList(0, 3));
        for (double back : new double[] {3, 10}) {
            spots.add(new Spot(step(tip, direction, -back), direction.normal(), 6, false));
            spots.add(new Spot(step(tip, direction, -back), direction.normal().times(-1), 6, false));
        }
        return spots;
    }

    /** The number goes in the clearest corner, away from the straight arrows' numbers. */
    private List<Spot> rotation(Node node, Arrow arrow) {
        Vector2 at = view.at(node);
        double radius = 0.5 * reach(node);
        List<Vector2> corners = new ArrayList<>();
        for (int degrees : new int[] {135, 45, 225, 315, 180, 270}) {
            corners.add(Geometry.turned(structure.xAxisAt(node), degrees));
        }
        Vector2 corner = Geometry.cheapest(
                corners,
                each -> canvas.obstacles().along(Geometry.arc(at, radius + 2, each, 50))
                        + canvas.obstacles().under(Box.around(step(at, each, radius + 13), 14, 14)));
        arrow.draw(canvas, Geometry.arc(at, radius, Geometry.turned(corner, -36), 140));
        return Arrow.spotsOutside(Geometry.arc(at, radius + 1, corner, 48), at);
    }

    /** At a hinge, the arc cuts across the member that it belongs to. */
    private List<Spot> rotation(Member own, Node node, Arrow arrow) {
        Vector2 spoke = view.span(own).beyond(own.endAt(node)).times(-1);
        Vector2 centre = step(view.at(node), spoke, 9);
        List<Vector2> arc = Geometry.arc(centre, 15, spoke, 120);
        arrow.draw(canvas, arc);
        return Arrow.spotsOutside(arc, centre);
    }

    /** Arrows shorten where members are short, to stay clear of the next node's. */
    private double reach(Node node) {
        double reach = 40;
        for (Member member : structure.membersAt(node)) {
            reach = Math.min(reach, 0.38 * view.span(member).pixels());
        }
        return Math.max(26, reach);
    }

    private static Arrow arrow(Status status) {
        return switch (status) {
            case FREE -> new Arrow(Ink.FREE, 1.8, 9, false, false);
            case TIED -> new Arrow(Ink.TIED, 1.4, 8, false, true);
            case RESTRAINED -> new Arrow(Ink.STRUCTURE, 1.1, 8, true, false);
        };
    }

    /** Code numbers in the style of their status. */
    static Text number(Status status, String printed) {
        return switch (status) {
            case FREE -> Text.bold(printed);
            case TIED -> Text.of("(" + printed + ")");
            case RESTRAINED -> Text.of(printed);
        };
    }

    private void explain(Legend legend) {
        for (Status status : Status.values()) {
            if (!solution.coordinates().with(status).isEmpty()) {
                legend.key(words(status), (a, b) -> arrow(status).draw(canvas, a, b));
            }
        }
        legend.key("member direction", (a, b) -> {
            canvas.line(a, b, Pens.line(Ink.FAINT, 3.2));
            chevron(Geometry.between(a, b, 0.68), Vector2.RIGHT);
        });
        explainStars(solution.coordinates(), legend);
        if (!solution.overhangs().isEmpty()) {
            legend.key("overhang", (a, b) -> Skeleton.overhang(canvas, a, b, Ink.FAINT));
        }
    }

    static void explainStars(Coordinates coordinates, Legend legend) {
        if (coordinates.all().stream().anyMatch(coordinate -> coordinate.label().starred())) {
            legend.note("* in the support’s own axes");
        }
    }

    private static String words(Status status) {
        return switch (status) {
            case FREE -> "free";
            case TIED -> "tied by rigid members";
            case RESTRAINED -> "restrained";
        };
    }

    private String description() {
        StringBuilder text = new StringBuilder("The model with its code numbers.");
        for (Status status : Status.values()) {
            text.append(Descriptions.sentence(
                    "Coordinates that are " + words(status),
                    solution.coordinates().with(status),
                    CodeNumberFigure::meaning));
        }
        return text.toString();
    }

    private static String meaning(Coordinate coordinate) {
        Member own = coordinate.freedom().member();
        String movement =
                coordinate.axis() == Axis.RZ ? "rotation" : coordinate.axis().word();
        return coordinate.label().printed() + ", " + movement + (own == null ? "" : " of member " + own.name()) + " at "
                + coordinate.node().name();
    }
}
