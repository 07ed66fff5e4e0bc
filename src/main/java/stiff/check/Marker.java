package stiff.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import stiff.check.mistake.Catalogue;
import stiff.check.mistake.Cause;
import stiff.check.mistake.Misstep;
import stiff.check.mistake.Mistake;
import stiff.check.mistake.Tables;
import stiff.input.answers.Answer;
import stiff.solver.Solution;
import stiff.trace.Ids;
import stiff.trace.Quantity;
import stiff.trace.Table;

/** Marks the answers one by one in the order of the steps, so that each error is known before it is carried. */
final class Marker {
    private static final int TELLING_FIGURES = 3;
    private static final double VERY_CLOSE = 1e-3;
    /** Each reading or mistake works a quantity's ancestors again. Past so many, only the likeliest reading is tried. */
    private static final int MOST_ANCESTORS = 3000;

    private final Solution solution;
    private final List<Answer> answers;
    private final double tolerance;
    private final Dependencies dependencies;
    private final StudentWork work;
    private final Diagnoser diagnoser;
    private final Wording wording;
    private final Map<String, Mistake> found = new LinkedHashMap<>();

    Marker(Solution solution, List<Answer> answers, double tolerance, UnaryOperator<String> symbols) {
        this.dependencies = new Dependencies(solution.trace());
        this.solution = solution;
        this.answers = answers;
        this.tolerance = tolerance;
        this.work = new StudentWork(dependencies);
        this.diagnoser = new Diagnoser(new Catalogue(solution, symbols), dependencies, work, answers, this::truth);
        this.wording = new Wording(solution, symbols);
    }

    List<QuantityMark> mark() {
        List<QuantityMark> marks = new ArrayList<>();
        answers.forEach(answer -> marks.add(mark(answer)));
        return marks;
    }

    private Yardstick truth(Quantity quantity) {
        return Yardstick.of(solution, quantity, tolerance);
    }

    private QuantityMark mark(Answer answer) {
        Yardstick truth = truth(answer.quantity());
        boolean searched = dependencies.ancestors(answer.id()).size() <= MOST_ANCESTORS;
        Attempt attempt = searched
                ? closest(answer, truth)
                : Attempt.all(answer, truth, work.likeliest())
                        .min(Attempt.CLOSEST)
                        .orElseThrow();
        List<String> errors = work.errorsBefore(answer.id());
        Set<Answer.Entry> misses = new HashSet<>(attempt.misses());
        List<CellMark> cells = new ArrayList<>();
        for (Answer.Entry entry : answer.entries()) {
            // What follows from right figures is right, even where their rounding has moved it.
            Verdict verdict = errors.isEmpty() || truth.accepts(entry) ? Verdict.CORRECT : Verdict.CARRIED;
            cells.add(new CellMark(
                    entry.row(),
                    entry.column(),
                    entry.value(),
                    entry.in(truth.table()),
                    entry.in(attempt.own().table()),
                    misses.contains(entry) ? Verdict.WRONG : verdict));
        }
        List<Table> sources = new ArrayList<>(List.of(attempt.own().table(), truth.table()));
        Diagnosis diagnosis = misses.isEmpty()
                ? null
                : diagnose(attempt, searched ? diagnoser.find(attempt) : Optional.empty(), sources);
        work.add(answer, sources);
        boolean carries = cells.stream().anyMatch(cell -> cell.verdict() == Verdict.CARRIED);
        return new QuantityMark(
                answer.quantity(), cells, diagnosis, carries ? work.errorsCarriedInto(answer.id()) : List.of());
    }

    private Attempt closest(Answer answer, Yardstick truth) {
        List<Attempt> attempts = new ArrayList<>();
        List<Reworking> readings = work.readings(answer.id());
        for (Reworking reading : readings) {
            Attempt.all(answer, truth, reading).forEach(attempts::add);
            Attempt best = Collections.min(attempts, Attempt.CLOSEST);
            if (best.strays() == 0) {
                return best;
            }
        }
        if (attempts.stream().noneMatch(attempt -> attempt.misses().isEmpty())) {
            // Only the likeliest readings, which come first, are allowed for the digits that were not typed.
            int ways = answer.quantity().derivations().size();
            for (Attempt likely : List.copyOf(attempts.subList(0, ways * ways))) {
                attempts.add(likely.allowing(work.spread(answer.quantity(), likely.how(), likely.from())));
            }
            work.roundedReadings(answer.id()).stream()
                    .flatMap(reading -> Attempt.all(answer, truth, reading))
                    .filter(Marker::isTelling)
                    .forEach(attempts::add);
        }
        return Collections.min(attempts, Attempt.CLOSEST);
    }

    /** A working that is rounded at every step is one of many, so it must give several figures, or one very closely. */
    private static boolean isTelling(Attempt attempt) {
        List<Answer.Entry> figures = attempt.answer().entries().stream()
                .filter(entry -> entry.value() != 0)
                .toList();
        return attempt.strays() == 0
                && (figures.size() >= TELLING_FIGURES
                        || figures.stream()
                                .allMatch(entry ->
                                        Math.abs(entry.in(attempt.own().table()) / entry.value() - 1) < VERY_CLOSE));
    }

    /** Also puts what the mistake gives at the head of the tables that the figures may have been rounded from. */
    private Diagnosis diagnose(Attempt attempt, Optional<Diagnoser.Fit> fit, List<Table> sources) {
        String id = attempt.answer().id();
        if (fit.isEmpty()) {
            attempt.misses().stream()
                    .flatMap(entry -> CellSlip.of(attempt, entry).stream())
                    .map(CellSlip::factor)
                    .distinct()
                    .forEach(factor -> sources.add(Tables.map(attempt.own().table(), value -> value * factor)));
            work.addError(id, miscopiedDisplacements(attempt.answer()));
            return wording.cellByCell(attempt);
        }
        Mistake mistake = fit.get().mistake();
        String repeats = found.entrySet().stream()
                .filter(earlier -> earlier.getValue().what().equals(mistake.what())
                        && (earlier.getValue().steps().containsKey(id) || mistake.cause() == Cause.UNITS))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
        sources.add(0, fit.get().table());
        found.put(id, mistake);
        work.addError(id, fit.get().whole() ? mistake.steps() : Map.of());
        return wording.of(attempt, fit.get(), repeats);
    }

    /** A member's displacements are copies of the structure's, so a wrong one may be wrong for its neighbours too. */
    private static Map<String, Misstep> miscopiedDisplacements(Answer answer) {
        if (!Ids.part(answer.id()).equals(Ids.D_GLOBAL)) {
            return Map.of();
        }
        Table own = answer.table(Answer.Entry::value);
        return Map.of(
                Ids.D,
                Misstep.changing(all -> Table.vector(all.rows(), row -> {
                    int at = own.rows().indexOf(all.rows().get(row).code());
                    return at < 0 || Double.isNaN(own.get(at)) ? all.get(row) : own.get(at);
                })));
    }
}
