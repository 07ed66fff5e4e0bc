package stiff.input.answers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import stiff.input.Report;
import stiff.solver.Solution;
import stiff.trace.Quantity;

/** The figures of an answers file, as they were typed. */
public final class Answers {
    private final String name;
    private final List<Written> written;
    private final Map<String, String> headings;

    Answers(String name, List<Written> written, Map<String, String> headings) {
        this.name = name;
        this.written = List.copyOf(written);
        this.headings = Map.copyOf(headings);
    }

    /** What messages call the file. */
    public String name() {
        return name;
    }

    /** The text after {@code student} or {@code problem}; empty where the file has none. */
    public String heading(String key) {
        return headings.getOrDefault(key, "");
    }

    /**
     * Puts each figure into its cell, in the problem's units. Blank quantities are left out; the rest come in the order
     * of the steps.
     *
     * @throws InputException with every id, size, code number and value that does not suit the solution
     */
    public List<Answer> placedIn(Solution solution) {
        Report report = new Report(name);
        IdFinder ids = new IdFinder(solution, report);
        Map<String, Answer> placed = new HashMap<>();
        for (Written each : written) {
            ids.find(each.node())
                    .filter(quantity -> !each.isBlank())
                    .ifPresent(quantity ->
                            placed.put(quantity.id(), new Placement(each, quantity, solution, report).place()));
        }
        report.throwIfErrors();
        return solution.trace().quantities().stream()
                .map(Quantity::id)
                .filter(placed::containsKey)
                .map(placed::get)
                .toList();
    }

    /** The code numbers that the student wrote against a quantity's rows, in their order; empty if there are none. */
    public List<String> codesOf(String id) {
        return written.stream()
                .filter(each -> each.node().key().equalsIgnoreCase(id))
                .findFirst()
                .map(each ->
                        each.rowCodes().stream().map(Written::withoutSymbol).toList())
                .orElse(List.of());
    }

    /** The answers whose ids, as typed, pass a test. */
    public Answers only(Predicate<String> wanted) {
        return new Answers(
                name,
                written.stream().filter(each -> wanted.test(each.node().key())).toList(),
                headings);
    }
}
