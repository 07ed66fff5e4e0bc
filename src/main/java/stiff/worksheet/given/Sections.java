package stiff.worksheet.given;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import stiff.model.Dimension;
import stiff.model.Factor;
import stiff.model.Problem;
import stiff.model.Section;
import stiff.worksheet.block.Block;
import stiff.worksheet.block.Inline;
import stiff.worksheet.print.Grids;
import stiff.worksheet.print.Printer;
import stiff.worksheet.print.Wording;

/** The members' properties, as columns of a table or as a sentence. Only those that some member has are told. */
public final class Sections {
    private static final int MOST_IN_A_SENTENCE = 4;

    private final Printer printer;
    private final Map<Section, List<String>> members = new LinkedHashMap<>();
    private final List<Property> properties;

    private record Property(String symbol, Dimension dimension, Factor factor, ToDoubleFunction<Section> value) {
        double of(Section section) {
            return value.applyAsDouble(section);
        }

        /** A multiple of the section's symbol cannot be headed by that symbol. */
        String words() {
            return symbol.equals("EI") ? "flexural rigidity" : "axial rigidity";
        }
    }

    public Sections(Problem problem, Printer printer) {
        this.printer = printer;
        problem.structure()
                .members()
                .forEach(member -> members.computeIfAbsent(member.section(), unused -> new ArrayList<>())
                        .add(member.name()));
        this.properties = properties(problem.symbol()).stream()
                .filter(property -> members.keySet().stream().anyMatch(section -> property.of(section) != 0))
                .toList();
    }

    /** Whether there is nothing to tell but the symbol itself, EI or AE, for every member. */
    public boolean isOnlyTheSymbol() {
        return members.keySet().stream()
                .allMatch(section -> properties.stream()
                        .allMatch(property -> property.factor().present() && property.of(section) == 1));
    }

    /** Each section once, with the members that have it. */
    public List<Block> summary() {
        if (members.size() > MOST_IN_A_SENTENCE) {
            return Grids.of(
                    withHeadings(Grids.header("Section of")),
                    1,
                    List.copyOf(members.entrySet()),
                    group -> withCells(Grids.cells(Wording.inRuns("member", group.getValue())), group.getKey()));
        }
        Section first = members.keySet().iterator().next();
        List<Property> common = properties.stream()
                .filter(property ->
                        members.keySet().stream().allMatch(section -> property.of(section) == property.of(first)))
                .toList();
        List<Property> varying = properties.stream()
                .filter(property -> !common.contains(property))
                .toList();
        List<List<Inline>> clauses = new ArrayList<>(clause(common, first, "throughout"));
        members.forEach(
                (section, names) -> clauses.addAll(clause(varying, section, "for " + Wording.inRuns("member", names))));
        return clauses.isEmpty()
                ? List.of()
                : List.of(new Block.Paragraph(Wording.of("**Sections:** {}.", Wording.joined(clauses, "; "))));
    }

    /** Adds a heading for each property. */
    List<List<Inline>> withHeadings(List<List<Inline>> header) {
        properties.forEach(property -> header.add(
                property.factor().present()
                        ? Wording.text(Wording.capitalised(property.words()))
                        : Grids.heading(
                                "$" + property.symbol() + "$", printer.unit(property.dimension(), Factor.NONE))));
        return header;
    }

    /** Adds a cell for each property. */
    List<List<Inline>> withCells(List<List<Inline>> row, Section section) {
        for (Property property : properties) {
            if (property.of(section) == 0) {
                row.add(Grids.NOTHING);
            } else {
                row.add(
                        property.factor().present()
                                ? amount(property, section)
                                : List.of(printer.given(property.of(section))));
            }
        }
        return row;
    }

    private List<List<Inline>> clause(List<Property> told, Section section, String whose) {
        List<List<Inline>> values = told.stream()
                .filter(property -> property.of(section) != 0)
                .map(property -> Wording.of(
                        property.factor().present() ? property.words() + " {}" : "$" + property.symbol() + "$ = {}",
                        amount(property, section)))
                .toList();
        return values.isEmpty() ? List.of() : List.of(Wording.of("{} {}", Wording.joined(values, ", "), whose));
    }

    private List<Inline> amount(Property property, Section section) {
        return printer.given(property.of(section), property.dimension(), property.factor());
    }

    private static List<Property> properties(Factor symbol) {
        Factor none = Factor.NONE;
        return List.of(
                new Property("E", Dimension.STRESS, none, section -> orZero(section.e())),
                new Property("A", Dimension.AREA, none, section -> orZero(section.a())),
                new Property("I", Dimension.SECOND_MOMENT, none, section -> orZero(section.i())),
                new Property(
                        "AE",
                        Dimension.FORCE,
                        symbol,
                        section -> section.e() == null || section.a() == null ? section.ea() : 0),
                new Property(
                        "EI",
                        Dimension.FLEXURAL_RIGIDITY,
                        symbol,
                        section -> section.e() == null || section.i() == null ? section.ei() : 0),
                new Property("α", Dimension.EXPANSION, none, Section::alpha),
                new Property("h", Dimension.LENGTH, none, Section::depth));
    }

    private static double orZero(@Nullable Double value) {
        return value == null ? 0 : value;
    }
}
