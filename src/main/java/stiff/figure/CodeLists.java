package stiff.figure;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import stiff.model.Axis;
import stiff.model.Node;
import stiff.model.StructureType;
import stiff.model.Vector2;
import stiff.solver.Coordinate;
import stiff.solver.Coordinate.Status;
import stiff.solver.Coordinates;

/** The code numbers of a crowded structure, listed at each node in place of arrows. */
final class CodeLists {
    private static final Vector2 CORNER = new Vector2(1, 1).unit();

    private final Skeleton skeleton;
    private final View view;
    private final Coordinates coordinates;
    private final Map<String, List<Coordinate>> byNode;

    CodeLists(Skeleton skeleton, Coordinates coordinates) {
        this.skeleton = skeleton;
        this.view = skeleton.view();
        this.coordinates = coordinates;
        this.byNode = coordinates.all().stream()
                .sorted(Comparator.comparing(Coordinate::axis))
                .collect(Collectors.groupingBy(coordinate -> coordinate.node().name()));
    }

    void draw(Legend legend) {
        skeleton.crowdedNodeNames();
        if (view.hasRoomAtNodes(this::list, 2)) {
            view.structure().nodes().stream()
                    .filter(node -> byNode.containsKey(node.name()))
                    .forEach(node -> skeleton.canvas().label(list(node)));
            explain(legend);
        } else {
            legend.note("Too many coordinates to label: there are "
                    + coordinates.all().size() + ".");
        }
    }

    /** A beam or a truss has room above and below but little beside, so there each number has its own line. */
    private Label list(Node node) {
        List<Coordinate> own = byNode.getOrDefault(node.name(), List.of());
        Vector2 at = view.at(node);
        StructureType type = view.structure().type();
        if (type == StructureType.FRAME) {
            // In any other corner it could be taken for a neighbour's.
            return Label.of(inLine(own), Ink.FREE, List.of(new Spot(at, CORNER, 6, true)));
        }
        Vector2 side = type == StructureType.BEAM ? Vector2.UP : view.outwards(node);
        List<Spot> spots = DoubleStream.of(6, 29, 44, 52)
                .mapToObj(gap -> new Spot(at, side, gap, false))
                .toList();
        return Label.of(own.stream().map(CodeLists::number).toList(), Ink.FREE, spots);
    }

    private static Text inLine(List<Coordinate> own) {
        if (isRun(own)) {
            return CodeNumberFigure.number(
                    own.get(0).status(),
                    own.get(0).code() + "–" + own.get(own.size() - 1).code());
        }
        return own.stream()
                .map(CodeLists::number)
                .reduce((line, next) -> line.plain(", ").then(next))
                .orElse(Text.EMPTY);
    }

    /** Three or more in a row that differ in nothing but their numbers. */
    private static boolean isRun(List<Coordinate> own) {
        return own.size() > 2
                && IntStream.range(0, own.size())
                        .allMatch(i -> own.get(i).code() == own.get(0).code() + i
                                && own.get(i).status() == own.get(0).status()
                                && !own.get(i).label().starred());
    }

    private static Text number(Coordinate coordinate) {
        return CodeNumberFigure.number(coordinate.status(), coordinate.label().printed());
    }

    private void explain(Legend legend) {
        legend.note(coordinates.all().stream()
                .map(Coordinate::axis)
                .distinct()
                .sorted()
                .map(axis -> axis == Axis.RZ ? "rotation" : axis.word())
                .collect(Collectors.joining(", ", "Code numbers at each node: ", "")));
        legend.note(Text.bold("bold").plain(" if free"));
        if (!coordinates.with(Status.TIED).isEmpty()) {
            legend.note("in brackets if tied by rigid members");
        }
        CodeNumberFigure.explainStars(coordinates, legend);
    }
}
