package stiff.input.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import stiff.input.Fields;
import stiff.input.Limits;
import stiff.input.Parameter;
import stiff.input.Report;
import stiff.input.Words;
import stiff.input.YamlNode;
import stiff.input.value.Expression;
import stiff.input.value.Quantity;
import stiff.input.value.Scope;
import stiff.input.value.ValueException;
import stiff.model.Dimension;
import stiff.model.Units;

/** Writes out the values of a parameter that is given by from, to and step. */
final class ParameterRange {
    static final Fields.Keys KEYS = new Fields.Keys("a parameter's range", "from", "to", "step", "default");

    private final Fields fields;
    private final Scope scope;
    private final Report report;
    private final Map<String, Quantity> given = new HashMap<>();
    private Quantity unit = Quantity.of(1);

    ParameterRange(YamlNode node, Units units, Report report) {
        this.fields = new Fields(node, KEYS, report);
        this.scope = new Scope(units, Dimension.NONE, true, Map.of());
        this.report = report;
    }

    Optional<Parameter> read() {
        fields.keys().forEach(this::evaluate);
        if (!fields.understood() || given.size() < fields.keys().size()) {
            return Optional.empty();
        } else if (!fields.has("from") || !fields.has("to")) {
            return refuse("from", "The range has no from or no to.", "Write it as {from: 4, to: 8, step: 0.5}.");
        }
        BigDecimal from = number("from", BigDecimal.ZERO);
        BigDecimal to = number("to", from);
        BigDecimal step = number("step", BigDecimal.ONE);
        BigDecimal span = to.subtract(from);
        if (step.signum() == 0 || span.signum() * step.signum() < 0) {
            return refuse("step", "The step never leads from the first value to the last.", "Check its size and sign.");
        }
        double steps = Math.floor(span.doubleValue() / step.doubleValue() + 1e-9);
        if (!(steps < Limits.PARAMETER_VALUES)) {
            String limit = Limits.print(Limits.PARAMETER_VALUES);
            return refuse("step", "The range has more values than the limit of " + limit + ".", "Use a larger step.");
        }
        BigDecimal standard = number("default", from);
        if (standard.compareTo(from.min(to)) < 0 || standard.compareTo(from.max(to)) > 0) {
            report.warn(fields.at("default"), "The default lies outside the range.", "Check from, to and default.");
        }
        List<String> values = IntStream.rangeClosed(0, (int) steps)
                .mapToObj(i -> text(from.add(step.multiply(BigDecimal.valueOf(i)))))
                .toList();
        return Optional.of(new Parameter(fields.node().key(), text(standard), values));
    }

    private void evaluate(String key) {
        YamlNode node = fields.at(key);
        try {
            Quantity quantity = Expression.evaluate(node.text(), scope);
            boolean fits = quantity.bare()
                    || (quantity.typed() != null
                            && (unit.bare() || unit.dimension().equals(quantity.dimension())));
            if (!fits || quantity.symbol().present() || !Measure.NUMBER.holds(quantity.value())) {
                report.error(
                        node,
                        Words.quote(node.text()) + " does not fit this range.",
                        "Give numbers in one unit, or list the values.");
                return;
            }
            unit = unit.bare() ? quantity : unit;
            given.put(key, quantity);
        } catch (ValueException e) {
            Values.refuse(report, node, node.text(), e);
        }
    }

    /** In the first unit that the range names; its bare numbers are in that unit too. */
    private BigDecimal number(String key, BigDecimal absent) {
        Quantity quantity = given.get(key);
        if (quantity == null) {
            return absent;
        }
        Quantity.Typed typed = unit.typed();
        return BigDecimal.valueOf(
                quantity.bare() || typed == null ? quantity.value() : Quantity.tidy(quantity.value() / typed.scale()));
    }

    private String text(BigDecimal value) {
        return Parameters.withUnit(
                value.round(new MathContext(15)).stripTrailingZeros().toPlainString(), unit);
    }

    private Optional<Parameter> refuse(String key, String cause, String remedy) {
        report.error(fields.at(key), cause, remedy);
        return Optional.empty();
    }
}
