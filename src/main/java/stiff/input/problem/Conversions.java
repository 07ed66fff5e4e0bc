package stiff.input.problem;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stiff.input.Words;
import stiff.input.value.Quantity;
import stiff.model.Conversion;

/** The values that were typed in other units than the problem's, each once however often it was typed. */
final class Conversions {
    private static final int OWNERS_NAMED = 3;

    private record Use(String symbol, Quantity quantity, String unit, Measure measure, Set<String> owners) {}

    private final Map<List<Object>, Use> uses = new LinkedHashMap<>();

    void add(String symbol, String owner, Quantity quantity, Measure measure) {
        Quantity.Typed typed = quantity.typed();
        // The working quotes an angle in degrees, which no Dimension can say.
        if (typed != null
                && typed.converts()
                && quantity.value() != 0
                && measure != Measure.ANGLE
                && !quantity.symbol().present()) {
            uses.computeIfAbsent(
                            List.of(symbol, typed.unit(), quantity.value(), measure),
                            unused -> new Use(symbol, quantity, typed.unit(), measure, new LinkedHashSet<>()))
                    .owners()
                    .add(owner);
        }
    }

    List<Conversion> list() {
        return uses.values().stream()
                .map(use -> new Conversion(
                        use.symbol(),
                        joined(use.owners()),
                        use.quantity().typedValue(),
                        use.unit(),
                        use.quantity().value(),
                        use.measure().dimension()))
                .toList();
    }

    private static String joined(Set<String> names) {
        if (names.contains("")) {
            return "";
        }
        return names.size() > OWNERS_NAMED
                ? names.iterator().next() + " and " + (names.size() - 1) + " others"
                : Words.list(names, "and");
    }
}
