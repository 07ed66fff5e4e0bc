package stiff.worksheet.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stiff.input.answers.YamlKey;
import stiff.model.Axis;
import stiff.model.Member;
import stiff.model.Node;
import stiff.model.Units;
import stiff.solver.Coordinate;
import stiff.solver.Solution;
import stiff.trace.Ids;
import stiff.trace.Label;
import stiff.trace.Labels;
import stiff.trace.Measure;
import stiff.trace.Quantity;
import stiff.trace.Step;

/**
 * An answers file to fill in. It holds no answer, and can be checked as soon as one place in it is filled.
 *
 * @param ids the quantities that it asks for, in the order of the steps
 */
public record AnswersTemplate(String text, List<String> ids) {
    private static final Set<String> NOT_ASKED =
            Set.of(Ids.C, Ids.GAMMA, Ids.DC, Ids.QTIED, Ids.N, Ids.D, Ids.QRHS, Ids.K21, Ids.K22);
    private static final String INSTRUCTIONS = """
            # Put your own figures in place of each _ and leave the rest: only what you fill in is checked.
            # Fractions (2/3), units (13.2 mm) and multiples of EI (0.5EI, 45/EI) are all understood.
            # Under a matrix you may add a common multiplier (scale: 1000) or put the codes in your own order.
            # To paste a matrix from Excel, MATLAB or NumPy, write "values: |" and indent its rows below that.
            """;

    public AnswersTemplate {
        ids = List.copyOf(ids);
    }

    /** Asks for every step of a hand calculation; of a structure too large for one, only for the results. */
    public static AnswersTemplate of(Solution solution) {
        return of(solution, quantity -> isAsked(solution, quantity.id()));
    }

    /** Asks for the quantities that pass a test. */
    public static AnswersTemplate of(Solution solution, Predicate<Quantity> asked) {
        StringBuilder text =
                new StringBuilder(comment("Answers for " + solution.problem().title())).append(INSTRUCTIONS);
        text.append(numbering(solution));
        List<String> ids = new ArrayList<>();
        UnaryOperator<String> symbols = CheckSymbols.of(solution);
        for (Step step : Step.values()) {
            List<Quantity> quantities = solution.trace().quantities(step).stream()
                    .filter(quantity -> !quantity.table().isEmpty() && asked.test(quantity))
                    .toList();
            text.append(quantities.isEmpty() ? "" : "\n" + comment("---- " + step.title() + " ----"));
            for (Quantity quantity : quantities) {
                text.append(entry(quantity, symbols.apply(quantity.id()), solution));
                ids.add(quantity.id());
            }
        }
        return new AnswersTemplate(text.toString(), ids);
    }

    private static boolean isAsked(Solution solution, String id) {
        String part = Ids.part(id);
        if (solution.coordinates().large()) {
            return id.equals(Ids.DU) || id.equals(Ids.R);
        } else if (id.equals(Ids.K12) || id.equals(Ids.DK)) {
            return solution.trace().table(Ids.DK).largest() > 0;
        } else if (part.equals(Ids.QF_LOCAL) || part.equals(Ids.QF_GLOBAL)) {
            return !solution.effects().getOrDefault(Ids.member(id), List.of()).isEmpty();
        } else if (id.equals(Ids.QF)) {
            return solution.effects().values().stream().anyMatch(effects -> !effects.isEmpty());
        }
        return !NOT_ASKED.contains(id) && !part.startsWith("theta") && !part.matches("lambda_[ij].");
    }

    private static String numbering(Solution solution) {
        StringBuilder text = new StringBuilder("#\n")
                .append(
                        comment(
                                "Code numbers (right, up and counter-clockwise are positive; * is in an inclined support's axes):"));
        Map<String, List<Coordinate>> byNode = solution.coordinates().all().stream()
                .collect(Collectors.groupingBy(coordinate -> coordinate.node().name()));
        for (Node node : solution.structure().nodes()) {
            String codes = byNode.getOrDefault(node.name(), List.of()).stream()
                    .sorted(Comparator.comparing(Coordinate::axis))
                    .map(AnswersTemplate::coordinate)
                    .collect(Collectors.joining(", "));
            text.append(codes.isEmpty() ? "" : comment("  node " + node.name() + ": " + codes));
        }
        return text.toString();
    }

    private static String coordinate(Coordinate coordinate) {
        Member member = coordinate.freedom().member();
        return (coordinate.axis() == Axis.RZ ? "rotation" : coordinate.axis().word())
                + (member == null ? "" : " of member " + member.name())
                + " = " + coordinate.label().printed();
    }

    private static String entry(Quantity quantity, String symbol, Solution solution) {
        String unit = units(quantity, solution.problem().units());

        String words = CheckSymbols.notation(solution).describe(quantity.id());
        String label = "  "
                + comment((words.contains(symbol) && symbol.length() > 1 ? "" : symbol + ", ")
                        + words
                        + (unit.isEmpty() ? "" : " (" + unit + ")"));
        String key = YamlKey.of(quantity.id()) + ":";
        Labels rows = quantity.table().rows();
        Labels columns = quantity.table().columns();
        if (quantity.isScalar()) {
            return key + " _" + label;
        } else if (quantity.isVector()) {
            return key
                    + rows.list().stream().map(row -> code(row) + ": _").collect(Collectors.joining(", ", " {", "}"))
                    + label;
        }
        String codes = rows.equals(columns)
                ? "  codes: " + codes(rows)
                : "  rows: " + codes(rows) + "  cols: " + codes(columns);
        String row = "    - [" + String.join(", ", Collections.nCopies(columns.size(), "_")) + "]\n";
        return key + label + codes + "  values:\n" + row.repeat(rows.size());
    }

    /** The units of a quantity's cells, or the symbol of which they are coefficients; empty for pure numbers. */
    private static String units(Quantity quantity, Units units) {
        if (quantity.factor().present()) {
            return "coefficients of " + quantity.factor().text();
        } else if (quantity.measure() == Measure.ByAxis.STIFFNESS) {
            return units.force() + " and " + units.length();
        }
        return IntStream.range(0, quantity.table().rows().size())
                .mapToObj(row -> units.label(quantity.dimension(row, 0)))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static String codes(Labels labels) {
        return labels.list().stream().map(AnswersTemplate::code).collect(Collectors.joining(", ", "[", "]\n"));
    }

    private static String code(Label label) {
        return YamlKey.of(label.code()) + (label.starred() ? "*" : "");
    }

    /** A user's title or name cannot break out of its line. */
    private static String comment(String text) {
        return "# " + text.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ") + "\n";
    }
}
