package stiff.check.mistake;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stiff.input.Words;
import stiff.model.Conversion;
import stiff.model.Dimension;
import stiff.model.Problem;
import stiff.trace.Expr;
import stiff.trace.Ids;
import stiff.trace.Quantity;

/** Figures put into a member's formulas in the units in which the problem gave them. */
final class UnitMistakes {
    private static final int MOST_KINDS = 4;

    private UnitMistakes() {}

    static List<Mistake> of(Site site) {
        List<Quantity> formulas = Stream.concat(
                        site.terms().stream().map(StiffnessTerm::part),
                        Stream.of(Ids.L, Ids.LAMBDA_X, Ids.LAMBDA_Y, site.tabulated()))
                .filter(site::has)
                .map(part -> site.solution().trace().get(site.id(part)))
                .toList();
        Map<Expr.Datum, Conversion> converted = new LinkedHashMap<>();
        for (Quantity quantity : formulas) {
            for (Expr.Datum datum : Inputs.data(quantity.derivation())) {
                site.solution().problem().conversions().stream()
                        .filter(conversion -> isOf(conversion, datum))
                        .findFirst()
                        .ifPresent(conversion -> converted.put(datum, conversion));
            }
        }
        List<Conversion> kinds =
                converted.values().stream().distinct().limit(MOST_KINDS).toList();
        List<Mistake> mistakes = new ArrayList<>();
        for (int subset = 1; subset < 1 << kinds.size(); subset++) {
            int chosen = subset;
            List<Conversion> left = IntStream.range(0, kinds.size())
                    .filter(i -> (chosen >> i & 1) == 1)
                    .mapToObj(kinds::get)
                    .toList();
            String what = Words.list(
                    left.stream()
                            .map(each -> each.symbol() + " in " + each.typedUnit())
                            .toList(),
                    "and");
            mistakes.add(unconverted(site, formulas, what, datum -> {
                Conversion conversion = converted.get(datum);
                return conversion != null && left.contains(conversion) ? ratio(conversion) : 1;
            }));
        }
        lengthUnits(site.solution().problem()).forEach((unit, ratio) -> {
            mistakes.add(unconverted(
                    site,
                    formulas,
                    "the lengths in " + unit,
                    datum -> datum.id() == null && isLength(datum) ? ratio : 1));
            List<Quantity> terms = formulas.subList(0, site.terms().size());
            mistakes.add(unconverted(site, terms, "L in " + unit, datum -> isLength(datum) ? ratio : 1));
        });
        return mistakes;
    }

    /** The other units in which the problem gives lengths, with the number of each in the problem's own. */
    static Map<String, Double> lengthUnits(Problem problem) {
        Map<String, Double> units = new LinkedHashMap<>();
        problem.conversions().stream()
                .filter(conversion -> conversion.dimension().equals(Dimension.LENGTH))
                .forEach(conversion -> units.putIfAbsent(conversion.typedUnit(), ratio(conversion)));
        return units;
    }

    static String advice(Problem problem) {
        return " Convert every figure to " + problem.units().force() + " and "
                + problem.units().length() + " first.";
    }

    private static Mistake unconverted(
            Site site, List<Quantity> formulas, String what, ToDoubleFunction<Expr.Datum> factor) {
        String[] touched = formulas.stream()
                .filter(quantity ->
                        Inputs.data(quantity.derivation()).stream().anyMatch(datum -> factor.applyAsDouble(datum) != 1))
                .map(Quantity::id)
                .toArray(String[]::new);
        return Mistake.of(
                Cause.UNITS,
                site.who(),
                "you left " + what + "." + advice(site.solution().problem()),
                Misstep.misreading(factor),
                touched);
    }

    private static boolean isOf(Conversion conversion, Expr.Datum datum) {
        return datum.id() == null
                && !isLength(datum)
                && datum.dimension().equals(conversion.dimension())
                && Math.abs(Math.abs(datum.given() / conversion.value()) - 1) < 1e-9;
    }

    private static boolean isLength(Expr.Datum datum) {
        return datum.dimension().equals(Dimension.LENGTH);
    }

    private static double ratio(Conversion conversion) {
        return conversion.typedValue() / conversion.value();
    }
}
