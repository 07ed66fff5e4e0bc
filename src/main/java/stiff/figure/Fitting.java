package stiff.figure;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import stiff.model.Member;
import stiff.model.Node;
import stiff.model.Structure;
import stiff.model.StructureType;
import stiff.model.Vector2;

/**
 * Chooses the scale at which a structure is drawn, and whether its members then have room for their labels.
 *
 * @param scale in pixels to a unit of length
 */
record Fitting(Structure structure, double scale, boolean crowded) {
    private static final double WIDTH = 470;
    private static final double WIDEST = 520;
    private static final double HEIGHT = 270;
    private static final double TALLEST = 620;
    private static final double LONGEST_MEMBER = 360;
    private static final double ROOMY_MEMBER = 160;

    private static final double SHORTEST_GAP = 76;
    private static final double SMALL_WIDTH = 255;
    private static final double SMALL_HEIGHT = 135;
    private static final int MOST_IN_SMALL = 4;
    static final int ALWAYS_LABELLED = 12;
    private static final int MOST_LOADS = 200;

    /** To scale, as small as leaves a typical member room for its labels. */
    static View usual(Structure structure) {
        return of(structure, WIDEST).toScale();
    }

    /** Paints with short members spread, and once more on a narrower view if the labels overran the page. */
    static Drawing onPage(Structure structure, Function<View, Drawing> painter) {
        View view = of(structure, WIDEST).spread(WIDEST);
        Drawing drawing = painter.apply(view);
        if (drawing.width() <= Canvas.PAGE_WIDTH) {
            return drawing;
        }
        double width = view.extent().width();
        double narrower = Math.max(0.7 * width, width - (drawing.width() - Canvas.PAGE_WIDTH) - 4);
        return narrower > 0 ? painter.apply(of(structure, narrower).spread(narrower)) : drawing;
    }

    /** Small enough for two diagrams to stand abreast, if there are few enough members for that. */
    static View small(Structure structure) {
        if (structure.members().size() > MOST_IN_SMALL) {
            return usual(structure);
        }
        Fitting fitting = within(structure, SMALL_WIDTH, SMALL_HEIGHT);
        return structure.type() == StructureType.BEAM ? fitting.spread(SMALL_WIDTH) : fitting.toScale();
    }

    /** Whether this is a frame so simple that its names, loads and dimensions find room on a small view. */
    static boolean labelsFitSmall(Structure structure) {
        return structure.type() == StructureType.FRAME
                && structure.members().size() <= MOST_IN_SMALL
                && loads(structure) <= 2 * MOST_IN_SMALL;
    }

    static View thumbnail(Structure structure) {
        return within(structure, 190, 100).toScale();
    }

    private static Fitting of(Structure structure, double widest) {
        Box extent = extent(structure);
        double[] lengths = lengths(structure);
        double typical = median(lengths);
        double usual = Math.min(fit(extent, WIDTH, HEIGHT), LONGEST_MEMBER / lengths[lengths.length - 1]);
        double scale = Math.min(Math.max(usual, ROOMY_MEMBER / typical), fit(extent, widest, TALLEST));
        return new Fitting(
                structure,
                scale,
                loads(structure) > MOST_LOADS || crowded(structure.type(), lengths.length, typical * scale));
    }

    private static Fitting within(Structure structure, double width, double height) {
        double scale = fit(extent(structure), width, height);
        return new Fitting(
                structure,
                scale,
                structure.members().size() > ALWAYS_LABELLED && median(lengths(structure)) * scale < 18);
    }

    /** A frame's members carry the most labels, and so need the most room; a beam has open space on both sides. */
    private static boolean crowded(StructureType type, int members, double typicalPixels) {
        return members > ALWAYS_LABELLED
                && switch (type) {
                    case FRAME -> members > 36 || typicalPixels < 80;
                    case TRUSS -> members > 70 || typicalPixels < 60;
                    case BEAM -> typicalPixels < 44;
                };
    }

    private static int loads(Structure structure) {
        return structure.memberLoads().size() + structure.nodeLoads().size();
    }

    private static double[] lengths(Structure structure) {
        if (structure.members().isEmpty()) {
            // Nodes that wait for their members, in the editor.
            return new double[] {structure.size() > 0 ? structure.size() : 1};
        }
        return structure.members().stream().mapToDouble(Member::length).sorted().toArray();
    }

    private static double median(double[] sorted) {
        return sorted[sorted.length / 2];
    }

    private static Box extent(Structure structure) {
        return Box.of(structure.nodes().stream().map(Node::position).toList());
    }

    private static double fit(Box extent, double width, double height) {
        return Math.min(width / extent.width(), height / extent.height());
    }

    private View toScale() {
        Vector2 middle = extent(structure).centre();
        return view(node -> node.position().minus(middle).times(scale), true);
    }

    /** With very short members lengthened to hold their symbols, where that changes no member's slope. */
    private View spread(double widest) {
        boolean square = structure.members().stream()
                .allMatch(member -> member.from().x() == member.to().x()
                        || member.from().y() == member.to().y());
        if (crowded
                || !square
                || structure.members().stream().allMatch(member -> member.length() * scale >= 0.6 * SHORTEST_GAP)) {
            return toScale();
        }
        ToDoubleFunction<Node> x = spread(Node::x, widest);
        ToDoubleFunction<Node> y = spread(Node::y, TALLEST);
        return view(node -> new Vector2(x.applyAsDouble(node), y.applyAsDouble(node)), false);
    }

    private ToDoubleFunction<Node> spread(ToDoubleFunction<Node> coordinate, double room) {
        // Adding zero turns -0 into 0.
        ToDoubleFunction<Node> station = node -> coordinate.applyAsDouble(node) + 0.0;
        double[] stations = structure.nodes().stream()
                .mapToDouble(station)
                .sorted()
                .distinct()
                .toArray();
        double[] pixels = new double[stations.length];
        for (int i = 1; i < stations.length; i++) {
            pixels[i] = pixels[i - 1] + Math.max(SHORTEST_GAP, (stations[i] - stations[i - 1]) * scale);
        }
        double total = pixels[pixels.length - 1];
        return node -> (pixels[Arrays.binarySearch(stations, station.applyAsDouble(node))] - total / 2)
                * Math.min(1, room / total);
    }

    private View view(Function<Node, Vector2> places, boolean toScale) {
        Box extent = Box.of(structure.nodes().stream().map(places).toList());
        return new View(structure, places, extent, median(lengths(structure)) * scale, crowded, toScale);
    }
}
