package stiff.trace;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Every quantity of a solution, by step and in the order of a hand calculation. */
public final class Trace {
    private record Entry(Step step, Quantity quantity) {}

    private final Map<Step, List<Quantity>> bySteps = new EnumMap<>(Step.class);

    /** Made when first needed: a large trace is often only written out in order. */
    private volatile @Nullable Map<String, Entry> byId;

    public Trace(Map<Step, List<Quantity>> steps) {
        steps.forEach((step, quantities) -> bySteps.put(step, List.copyOf(quantities)));
    }

    public List<Quantity> quantities() {
        return bySteps.values().stream().flatMap(List::stream).toList();
    }

    public List<Quantity> quantities(Step step) {
        return bySteps.getOrDefault(step, List.of());
    }

    public Optional<Quantity> find(String id) {
        return Optional.ofNullable(index().get(id)).map(Entry::quantity);
    }

    public Quantity get(String id) {
        return entry(id).quantity();
    }

    public Table table(String id) {
        return get(id).table();
    }

    public Step stepOf(String id) {
        return entry(id).step();
    }

    private Entry entry(String id) {
        return Objects.requireNonNull(index().get(id), id);
    }

    private Map<String, Entry> index() {
        Map<String, Entry> index = byId;
        if (index == null) {
            index = new HashMap<>();
            for (Step step : bySteps.keySet()) {
                for (Quantity quantity : quantities(step)) {
                    index.put(quantity.id(), new Entry(step, quantity));
                }
            }
            byId = index;
        }
        return index;
    }
}
