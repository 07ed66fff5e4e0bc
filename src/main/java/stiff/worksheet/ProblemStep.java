package stiff.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stiff.figure.Figures;
import stiff.model.Dimension;
import stiff.model.End;
import stiff.model.Factor;
import stiff.model.Member;
import stiff.model.Problem;
import stiff.model.Section;
import stiff.model.Structure;
import stiff.model.StructureType;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.print.Boxes;
import stiff.worksheet.print.Grids;
import stiff.worksheet.print.Printer;
import stiff.worksheet.print.Wording;

/** Step 1: the statement, the drawing and the given data. */
final class ProblemStep {
    private final Problem problem;
    private final Structure structure;
    private final Printer printer;
    private final LoadWords loads;

    private record Property(String symbol, Dimension dimension, Factor factor, ToDoubleFunction<Section> value) {}

    ProblemStep(Problem problem, SheetOptions options) {
        this.problem = problem;
        this.structure = problem.structure();
        this.printer = new Printer(problem.units(), options.numbers());
        this.loads = new LoadWords(printer, options.notationFor(problem));
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(
                problem.statement().isBlank()
                        ? new Block.Paragraph(Wording.of(
                                "Use the stiffness method to find the displacements, reactions and member forces of this {}.",
                                structure.type().word()))
                        : new Block.Markdown(problem.statement()));
        blocks.add(new Block.Figure(Figures.structure(problem, printer.style()), List.of()));
        if (structure.members().size() > Grids.MOST_ROWS) {
            blocks.add(new Block.Paragraph(Wording.of(
                    "It has {}, {}, {} and {}, which are too many to list here.",
                    Wording.count(structure.nodes().size(), "node"),
                    Wording.count(structure.members().size(), "member"),
                    Wording.count(structure.supports().size(), "support"),
                    Wording.count(
                            structure.nodeLoads().size()
                                    + structure.memberLoads().size(),
                            "load"))));
            return blocks;
        }
        blocks.add(Boxes.row(Stream.concat(nodes().stream(), members().stream()).toList()));
        blocks.addAll(loads());
        return blocks;
    }

    private List<Block> nodes() {
        boolean beam = structure.type() == StructureType.BEAM;
        List<Inline> unit = printer.unit(Dimension.LENGTH, Factor.NONE);
        List<List<Inline>> header = Grids.header("Node", "Support");
        header.add(Grids.heading("$x$", unit));
        if (!beam) {
            header.add(Grids.heading("$y$", unit));
        }
        return Grids.of(header, 2, structure.nodes(), node -> {
            List<List<Inline>> row = Grids.cells(node.name());
            row.add(SupportWords.of(problem, node, printer));
            row.add(List.of(printer.given(node.x())));
            if (!beam) {
                row.add(List.of(printer.given(node.y())));
            }
            return row;
        });
    }

    private List<Block> members() {
        List<Property> properties = properties().stream()
                .filter(property -> structure.members().stream()
                        .anyMatch(member -> property.value().applyAsDouble(member.section()) != 0))
                .toList();
        List<List<Inline>> header = Grids.header("Member", "Nodes");
        properties.forEach(property -> header.add(
                property.factor().present()
                        ? Wording.of(property.symbol().equals("EI") ? "Flexural rigidity" : "Axial rigidity")
                        : Grids.heading(
                                "$" + property.symbol() + "$", printer.unit(property.dimension(), Factor.NONE))));
        return Grids.of(header, 2, structure.members(), member -> {
            List<List<Inline>> row = Grids.cells(
                    member.name(), member.from().name() + " to " + member.to().name() + remarks(member));
            properties.forEach(property -> row.add(cell(property, member.section())));
            return row;
        });
    }

    private List<Inline> cell(Property property, Section section) {
        double value = property.value().applyAsDouble(section);
        if (value == 0) {
            return Grids.NOTHING;
        }
        return property.factor().present()
                ? printer.given(value, property.dimension(), property.factor())
                : List.of(printer.given(value));
    }

    private List<Property> properties() {
        Factor none = Factor.NONE;
        return List.of(
                new Property("E", Dimension.STRESS, none, section -> orZero(section.e())),
                new Property("A", Dimension.AREA, none, section -> orZero(section.a())),
                new Property("I", Dimension.SECOND_MOMENT, none, section -> orZero(section.i())),
                new Property(
                        "AE",
                        Dimension.FORCE,
                        problem.symbol(),
                        section -> section.e() == null || section.a() == null ? section.ea() : 0),
                new Property(
                        "EI",
                        Dimension.FLEXURAL_RIGIDITY,
                        problem.symbol(),
                        section -> section.e() == null || section.i() == null ? section.ei() : 0),
                new Property("α", Dimension.EXPANSION, none, Section::alpha),
                new Property("h", Dimension.LENGTH, none, Section::depth));
    }

    private static double orZero(@Nullable Double value) {
        return value == null ? 0 : value;
    }

    private String remarks(Member member) {
        StringBuilder remarks = new StringBuilder();
        List<String> released = Stream.of(End.values())
                .filter(member.releases()::contains)
                .map(end -> member.node(end).name())
                .toList();
        if (member.bar() && structure.type() != StructureType.TRUSS) {
            remarks.append(", pin-ended");
        } else if (!member.bar() && !released.isEmpty()) {
            remarks.append(", released at ").append(Wording.list(released));
        }
        return remarks + (member.rigid() ? ", axially rigid" : "");
    }

    private List<Block> loads() {
        List<Supplier<List<List<Inline>>>> rows = new ArrayList<>();
        structure
                .nodeLoads()
                .forEach(load ->
                        rows.add(() -> List.of(Wording.of("Node {}", load.node().name()), loads.of(load))));
        structure
                .memberLoads()
                .forEach(load -> rows.add(
                        () -> List.of(Wording.of("Member {}", load.member().name()), loads.of(load))));
        if (!rows.isEmpty()) {
            return Grids.of(Grids.header("On", "Load"), 2, rows, Supplier::get);
        }
        boolean settles = structure.supports().stream()
                .anyMatch(support -> support.settlements().values().stream().anyMatch(value -> value != 0));
        return List.of(new Block.Paragraph(Wording.of(
                settles
                        ? "No load acts: only the movement of the supports can strain the structure."
                        : "No load acts and no support moves, so nothing strains the structure.")));
    }
}
