package stiff.worksheet.given;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stiff.figure.Figures;
import stiff.model.Dimension;
import stiff.model.End;
import stiff.model.Factor;
import stiff.model.Member;
import stiff.model.Problem;
import stiff.model.Structure;
import stiff.model.StructureType;
import stiff.numbers.NumberStyle;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.print.AxisNames;
import stiff.worksheet.print.Grids;
import stiff.worksheet.print.Printer;
import stiff.worksheet.print.Wording;

/** Step 1: the statement, the drawing and the given data. */
public final class GivenData {
    private static final int MOST_SEPARATE_LOADS = 12;

    private final Problem problem;
    private final Structure structure;
    private final Printer printer;
    private final AxisNames axes;

    public GivenData(Problem problem, NumberStyle numbers, AxisNames axes) {
        this.problem = problem;
        this.structure = problem.structure();
        this.printer = new Printer(problem.units(), numbers);
        this.axes = axes;
    }

    public List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(
                problem.statement().isBlank()
                        ? new Block.Paragraph(Wording.of(
                                "Use the stiffness method to find the displacements, reactions and member forces of this {}.",
                                structure.type().word()))
                        : new Block.Markdown(problem.statement()));
        blocks.add(new Block.Figure(Figures.structure(problem, printer.style()), List.of()));
        Sections sections = new Sections(problem, printer);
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
            blocks.addAll(sections.summary());
            return blocks;
        }
        blocks.addAll(Grids.beside(
                Stream.concat(nodes().stream(), members(sections).stream()).toList()));
        blocks.addAll(loads());
        return blocks;
    }

    private List<Block> nodes() {
        boolean beam = structure.type() == StructureType.BEAM;
        List<Inline> unit = printer.unit(Dimension.LENGTH, Factor.NONE);
        List<List<Inline>> header = Grids.header("Node", "Support");
        header.add(Grids.heading("$" + axes.x() + "$", unit));
        if (!beam) {
            header.add(Grids.heading("$" + axes.y() + "$", unit));
        }
        SupportWords supports = new SupportWords(problem, printer, axes);
        return Grids.narrow(header, 2, structure.nodes(), node -> {
            List<List<Inline>> row = Grids.cells(node.name());
            row.add(supports.of(node));
            row.add(List.of(printer.given(node.x())));
            if (!beam) {
                row.add(List.of(printer.given(node.y())));
            }
            return row;
        });
    }

    /** A long table leaves the sections to a summary, rather than repeat them row after row. */
    private List<Block> members(Sections sections) {
        List<List<Inline>> header = Grids.header("Member", "Nodes");
        if (Grids.isLong(structure.members())) {
            return Stream.concat(
                            Grids.narrow(header, 2, structure.members(), this::member).stream(),
                            sections.summary().stream())
                    .toList();
        }
        return Grids.of(
                sections.withHeadings(header),
                2,
                structure.members(),
                member -> sections.withCells(member(member), member.section()));
    }

    private List<List<Inline>> member(Member member) {
        return Grids.cells(
                member.name(), member.from().name() + " to " + member.to().name() + remarks(member));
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
        LoadWords words = new LoadWords(printer, axes);
        List<List<List<Inline>>> rows = new ArrayList<>(
                loadRows("Node", structure.nodeLoads(), load -> load.node().name(), words::of));
        rows.addAll(loadRows(
                "Member", structure.memberLoads(), load -> load.member().name(), words::of));
        if (!rows.isEmpty()) {
            return Grids.of(Grids.header("On", "Load"), 2, rows, row -> row);
        }
        boolean settles = structure.supports().stream()
                .anyMatch(support -> support.settlements().values().stream().anyMatch(value -> value != 0));
        return List.of(new Block.Paragraph(Wording.of(
                settles
                        ? "No load acts: only the movement of the supports can strain the structure."
                        : "No load acts and no support moves, so nothing strains the structure.")));
    }

    /** A row for each load; or, where there are many, for each that reads differently. */
    private <T> List<List<List<Inline>>> loadRows(
            String noun, List<T> loads, Function<T, String> owner, Function<T, List<Inline>> words) {
        if (structure.nodeLoads().size() + structure.memberLoads().size() <= MOST_SEPARATE_LOADS) {
            return loads.stream()
                    .map(load -> List.of(Wording.text(noun + " " + owner.apply(load)), words.apply(load)))
                    .toList();
        }
        Map<List<Inline>, List<String>> owners = loads.stream()
                .collect(Collectors.groupingBy(
                        words, LinkedHashMap::new, Collectors.mapping(owner, Collectors.toList())));
        List<List<List<Inline>>> rows = new ArrayList<>();
        owners.forEach((load, names) -> rows.add(List.of(Wording.text(Wording.inRuns(noun, names)), load)));
        return rows;
    }
}
