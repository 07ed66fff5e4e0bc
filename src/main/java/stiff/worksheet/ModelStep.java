package stiff.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stiff.figure.Figures;
import stiff.model.Conversion;
import stiff.model.Dimension;
import stiff.model.Node;
import stiff.model.Problem;
import stiff.numbers.NumberStyle;
import stiff.solver.Coordinate;
import stiff.solver.Coordinates;
import stiff.trace.Expr;
import stiff.trace.Label;
import stiff.trace.Labels;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.print.Boxes;
import stiff.worksheet.print.Grids;
import stiff.worksheet.print.Printer;
import stiff.worksheet.print.Symbols;
import stiff.worksheet.print.Wording;

/** Step 2: units, coordinates and the count of unknowns. */
final class ModelStep {
    private final Telling telling;
    private final Notation notation;
    private final Problem problem;
    private final Coordinates coordinates;
    private final List<Block> blocks = new ArrayList<>();

    ModelStep(Telling telling) {
        this.telling = telling;
        this.notation = telling.notation();
        this.problem = telling.solution().problem();
        this.coordinates = telling.solution().coordinates();
    }

    List<Block> blocks() {
        units();
        blocks.add(notation.paragraph(
                "Each way in which a node can move is a coordinate, and gets a code number. {} Movements and forces"
                        + " are positive {}.",
                movements(),
                switch (problem.structure().type()) {
                    case BEAM -> "upwards and counter-clockwise";
                    case FRAME -> "to the right, upwards and counter-clockwise";
                    case TRUSS -> "to the right and upwards";
                }));
        blocks.add(new Block.Figure(Figures.codeNumbers(telling.solution()), telling.large() ? List.of() : codes()));
        blocks.addAll(new FeatureNotes(telling).blocks());
        count();
        if (!telling.solution().constraints().isEmpty()) {
            blocks.add(new RigidConstraints(telling).block());
        }
        if (telling.large()) {
            blocks.add(Boxes.note(Wording.of(
                    "With {} coordinates, the structure’s own matrices are too large to read; they are printed for up"
                            + " to {}. This sheet keeps the drawings, the working of chosen members and the results.",
                    coordinates.all().size(),
                    Coordinates.READABLE)));
        }
        return blocks;
    }

    private void units() {
        List<Conversion> conversions = problem.conversions();
        blocks.add(notation.paragraph(
                "We work with forces in {} and lengths in {}{}. Figures are printed to {}, but carried unrounded.{}",
                problem.units().force(),
                problem.units().length().equals("in")
                        ? "inches"
                        : problem.units().length(),
                problem.symbol().present()
                        ? Wording.of(", and keep $" + problem.symbol().printedSymbol() + "$ as a symbol")
                        : List.of(),
                Wording.count(telling.numbers().digits(), "significant digit"),
                conversions.isEmpty() ? "" : " Data in other units are converted first:"));
        conversions.stream().limit(Grids.MOST_ROWS).forEach(each -> blocks.add(conversion(each)));
        if (conversions.size() > Grids.MOST_ROWS) {
            blocks.add(notation.paragraph(
                    "Not shown: {}.", Wording.count(conversions.size() - Grids.MOST_ROWS, "more conversion")));
        }
    }

    private Block conversion(Conversion conversion) {
        Printer printer = telling.printer();
        return notation.equation()
                .add(Symbols.inlines(Symbols.fromTrace(conversion.symbol())))
                .result(Wording.of("{} {}", printer.given(conversion.typedValue()), conversion.typedUnit()))
                .result(printer.given(conversion.value(), conversion.dimension()))
                .add(conversion.owner().isEmpty() ? List.of() : Wording.of("({})", conversion.owner()))
                .build();
    }

    private List<Inline> movements() {
        if (problem.numbering().rotationsOnly()) {
            return Wording.of("Every node of this beam is held vertically, so we use the rotations alone.");
        }
        return notation.say(
                switch (problem.structure().type()) {
                    case BEAM -> "A beam’s node has two: a movement along <y> and a rotation.";
                    case FRAME -> "A frame’s node has three: movements along <x> and <y>, and a rotation.";
                    case TRUSS -> "A truss’s node has two: movements along <x> and <y>.";
                });
    }

    private List<Inline> codes() {
        StringJoiner caption = new StringJoiner(" ");
        for (Coordinate.Status status : Coordinate.Status.values()) {
            Labels labels = coordinates.labels(status);
            if (labels.size() > 0) {
                String name = switch (status) {
                    case FREE -> "Free";
                    case TIED -> "Tied by rigid members";
                    case RESTRAINED -> "Restrained";
                };
                caption.add(name + ": " + codes(labels) + ".");
            }
        }
        return Wording.text(caption.toString());
    }

    static String codes(Labels labels) {
        return labels.list().stream().map(Label::printed).collect(Collectors.joining(", "));
    }

    private void count() {
        int each = problem.numbering().rotationsOnly()
                ? 1
                : problem.structure().type().axes().size();
        int idle = coordinates.idleJoints().size();
        int joints =
                (int) Stream.concat(coordinates.all().stream().map(Coordinate::node), coordinates.idleJoints().stream())
                        .map(Node::name)
                        .distinct()
                        .count();
        int extra = coordinates.all().size() - each * joints + idle;
        int restrained = coordinates.with(Coordinate.Status.RESTRAINED).size();
        int tied = coordinates.with(Coordinate.Status.TIED).size();
        List<List<Inline>> words = new ArrayList<>(List.of(Wording.of(
                "$j$ counts the nodes{}",
                joints < problem.structure().nodes().size() ? " (without the free ends of overhangs)" : "")));
        Expr count = Expr.product(each, Expr.datum("j", joints, Dimension.NONE));
        if (extra > 0) {
            count = count.plus(term("h", extra, "the extra rotations at hinges", words));
        }
        if (idle > 0) {
            count = count.minus(term("p", idle, "the dropped rotations of pinned joints", words));
        }
        count = count.minus(term("r", restrained, "the restrained coordinates", words));
        if (tied > 0) {
            count = count.minus(term("c", tied, "the independent constraints of rigid members", words));
        }
        int last = words.size() - 1;
        blocks.add(notation.paragraph(
                "If {} and {}, the number of unknown displacements is",
                Wording.joined(words.subList(0, last), ", "),
                words.get(last)));
        Printer whole = new Printer(problem.units(), NumberStyle.DEFAULT);
        blocks.add(notation.equation()
                .formula(count)
                .arithmetic(count, whole)
                .result(List.of(
                        whole.number(coordinates.with(Coordinate.Status.FREE).size())))
                .build());
    }

    private static Expr term(String symbol, int value, String meaning, List<List<Inline>> words) {
        words.add(Wording.of("$" + symbol + "$ " + meaning));
        return Expr.datum(symbol, value, Dimension.NONE);
    }
}
