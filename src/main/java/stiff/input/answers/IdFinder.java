package stiff.input.answers;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import stiff.input.Limits;
import stiff.input.Report;
import stiff.input.Words;
import stiff.input.YamlNode;
import stiff.input.value.Characters;
import stiff.solver.Coordinates;
import stiff.solver.Solution;
import stiff.trace.Quantity;
import stiff.trace.Trace;

/** Finds the quantity that a key names, in any letter case, and offers the nearest id for one that names none. */
final class IdFinder {
    private static final Pattern STRUCTURE_MATRIX = Pattern.compile("k(?:[12][12])?");

    private final Trace trace;
    private final boolean large;
    private final Report report;
    private final Map<String, String> byFolded = new HashMap<>();
    private final Map<String, YamlNode> seen = new HashMap<>();

    IdFinder(Solution solution, Report report) {
        this.trace = solution.trace();
        this.large = solution.coordinates().large();
        this.report = report;
        trace.quantities().forEach(quantity -> byFolded.putIfAbsent(fold(quantity.id()), quantity.id()));
    }

    private static String fold(String id) {
        return Words.fold(Characters.plain(id)).replace(".ea/l", ".ae/l");
    }

    Optional<Quantity> find(YamlNode node) {
        Optional<Quantity> found = trace.find(node.key())
                .or(() -> Optional.ofNullable(byFolded.get(fold(node.key()))).map(trace::get));
        if (found.isEmpty()) {
            if (large && STRUCTURE_MATRIX.matcher(fold(node.key())).matches()) {
                report.error(
                        node,
                        Words.quote(node.key()) + " cannot be checked: the structure's own matrices are not kept past "
                                + Coordinates.READABLE + " coordinates.",
                        "Leave it out; the members' matrices, Qnet, Du and R can be checked.");
            } else if (!report.full()) {
                report.error(
                        node,
                        Words.quote(node.key()) + " is not a quantity of this problem.",
                        Words.offer(nearest(node.key())));
            }
            return found;
        }
        YamlNode first = seen.putIfAbsent(found.get().id(), node);
        if (first != null) {
            report.error(
                    node,
                    Words.quote(node.key()) + " is a duplicate: it is already given on line " + first.line() + ".",
                    "Keep one of the two.");
        }
        return found;
    }

    private String nearest(String typed) {
        List<String> ids = trace.quantities().stream().map(Quantity::id).toList();
        String folded = fold(typed.substring(0, Math.min(typed.length(), 2 * Limits.NAME_LENGTH)));
        return Words.nearest(folded, ids)
                .orElseGet(() -> Collections.max(ids, Comparator.comparingDouble(id -> likeness(folded, fold(id)))));
    }

    /** The share of their pairs of letters that two words have in common, the start of a word counting as a letter. */
    private static double likeness(String typed, String id) {
        String one = "^" + typed;
        String other = "^" + id;
        long shared = IntStream.range(1, other.length())
                .filter(i -> one.contains(other.substring(i - 1, i + 1)))
                .count();
        return (double) shared / (one.length() + other.length());
    }
}
