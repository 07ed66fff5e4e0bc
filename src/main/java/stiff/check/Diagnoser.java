package stiff.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stiff.check.mistake.Catalogue;
import stiff.check.mistake.Cause;
import stiff.check.mistake.Mistake;
import stiff.input.answers.Answer;
import stiff.trace.Ids;
import stiff.trace.Quantity;
import stiff.trace.Table;

/** Finds the mistake that reproduces a wrong answer, by working the steps again with each known one. */
final class Diagnoser {
    /**
     * A mistake that gives the student's figures.
     *
     * @param from the working without the mistake
     * @param whole it gives all the figures; otherwise only the wrong ones, as when one entry lacks a member
     * @param rivals other kinds of mistake that nothing in the student's work rules out
     */
    record Fit(Mistake mistake, Attempt from, Table table, boolean whole, List<Cause> rivals) {}

    /** The most that the chance of a fit by coincidence may be. */
    private static final double COINCIDENCE = 0.05;
    /** The same where a single figure is all the evidence for a mistake in some other step. */
    private static final double LONE_COINCIDENCE = 0.01;
    /** The cells of K that may be assembled again for one report, so that any file is marked quickly. */
    private static final long EFFORT = 12_000_000;

    private static final int LEAST_EFFORT = 300;
    private static final int WITNESSES = 12;
    private static final int RIVALS = 8;
    private static final double MUCH_CLOSER = 100;
    private static final Set<Cause> IN_SINGLE_CELLS = Set.of(
            Cause.MISSING_MEMBER,
            Cause.WRONG_TERM,
            Cause.FIXED_END_OMITTED,
            Cause.FIXED_END_SIGN,
            Cause.FIXED_END_FORMULA,
            Cause.SETTLEMENT_OMITTED);

    private final Catalogue catalogue;
    private final Dependencies dependencies;
    private final StudentWork work;
    private final List<Answer> answers;
    private final Function<Quantity, Yardstick> truths;
    private long effort;

    Diagnoser(
            Catalogue catalogue,
            Dependencies dependencies,
            StudentWork work,
            List<Answer> answers,
            Function<Quantity, Yardstick> truths) {
        this.catalogue = catalogue;
        this.dependencies = dependencies;
        this.work = work;
        this.answers = answers;
        this.truths = truths;
    }

    /** The most specific mistake that fits; none where a sign, a power of ten or a slip is all that can be said. */
    Optional<Fit> find(Attempt attempt) {
        String id = attempt.answer().id();
        List<Attempt> bases = bases(attempt);
        boolean plain = attempt.misses().stream()
                .allMatch(entry -> CellSlip.of(attempt, entry).isPresent());
        // One figure with the wrong sign is no evidence of a mistake in some step that was not entered.
        boolean ownStepOnly = plain && attempt.misses().size() == 1;
        Set<String> unentered = ownStepOnly ? Set.of() : dependencies.ancestors(id, each -> !work.isComplete(each));
        List<Mistake> near = candidates(attempt, unentered);
        if (plain) {
            return search(bases, only(near, mistake -> isMoreThanASlip(mistake, id)), true);
        }
        // A step that was entered rightly may have been done again, wrongly, on the way to this one.
        Predicate<String> right = each -> work.hasEntered(each) && !work.isWrong(each);
        Reworking afresh = new Reworking(dependencies, attempt.from().premises().without(right));
        List<Attempt> again =
                Attempt.all(attempt.answer(), attempt.truth(), afresh).toList();
        Set<String> behindRight = dependencies.ancestors(id, each -> !work.isWrong(each));
        behindRight.removeAll(unentered);
        List<Mistake> far = only(
                candidates(attempt, behindRight),
                mistake -> !Collections.disjoint(mistake.steps().keySet(), behindRight));
        Predicate<Mistake> common = mistake -> !mistake.rare();
        Predicate<Mistake> close = mistake -> mistake.steps().containsKey(id)
                || !Collections.disjoint(mistake.steps().keySet(), dependencies.inputs(attempt.how()));
        Predicate<Mistake> inCells = common.and(close).and(mistake -> IN_SINGLE_CELLS.contains(mistake.cause()));
        return search(bases, only(near, common), true)
                .or(() -> search(again, only(far, common), true))
                .or(() -> search(List.of(attempt), only(near, inCells), false))
                .or(() -> search(again, only(far, inCells), false))
                .or(() -> search(bases, only(near, Mistake::rare), true))
                .or(() -> search(again, only(far, close.and(Mistake::rare)), true));
    }

    private static List<Mistake> only(List<Mistake> mistakes, Predicate<Mistake> wanted) {
        return mistakes.stream().filter(wanted).toList();
    }

    private static boolean isMoreThanASlip(Mistake mistake, String id) {
        return switch (mistake.cause()) {
            case SIGN -> mistake.steps().containsKey(id) && !mistake.rare();
            case POWER_OF_TEN, SLIP -> false;
            case FIXED_END_FORMULA -> !mistake.rare() || mistake.steps().containsKey(id);
            default -> !mistake.rare();
        };
    }

    /** The closest working, and the likeliest ones where they give something else. */
    private List<Attempt> bases(Attempt closest) {
        List<Attempt> bases = new ArrayList<>(List.of(closest));
        Stream.of(closest.from(), work.likeliest(), work.asTyped())
                .flatMap(from -> Attempt.all(closest.answer(), closest.truth(), from))
                .forEach(other -> {
                    if (bases.stream()
                            .noneMatch(base -> base.how().equals(other.how()) && Evidence.alike(base, other))) {
                        bases.add(other);
                    }
                });
        return bases;
    }

    /** The mistakes in the answer's own step or in these earlier ones: common before rare, then its own step first. */
    private List<Mistake> candidates(Attempt attempt, Set<String> earlier) {
        String id = attempt.answer().id();
        return catalogue.around(id).stream()
                .filter(mistake -> mistake.steps().containsKey(id)
                        || mistake.steps().keySet().stream().anyMatch(earlier::contains))
                .sorted(Comparator.comparing(Mistake::rare)
                        .thenComparing(mistake -> !mistake.steps().containsKey(id)))
                .toList();
    }

    private Optional<Fit> search(List<Attempt> bases, List<Mistake> mistakes, boolean whole) {
        List<Fit> fits = new ArrayList<>();
        int tried = 0;
        for (Mistake mistake : mistakes) {
            if (fits.size() == RIVALS) {
                break;
            }
            for (int i = 0; i < bases.size() && affords(bases.get(i), mistake); i++) {
                Attempt base = bases.get(i);
                Table table = base.with(mistake);
                tried += i == 0 && Evidence.changes(base, table) ? 1 : 0;
                if (Math.max(1, tried) * Evidence.chance(base, table, whole) <= coincidence(base, mistake)
                        && isBorneOut(mistake, base)) {
                    fits.add(new Fit(mistake, base, table, whole, List.of()));
                    break;
                }
            }
        }
        return fits.size() < 2 ? fits.stream().findFirst() : Optional.of(bestWitnessed(fits));
    }

    private static double coincidence(Attempt base, Mistake mistake) {
        if (base.misses().size() > 1) {
            return COINCIDENCE;
        } else if (mistake.cause() == Cause.WRONG_CODE_NUMBERS
                && base.quantity().isVector()) {
            // A member can be misplaced in so many ways that one of them gives almost any figure.
            return LONE_COINCIDENCE / 10;
        }
        return mistake.steps().containsKey(base.answer().id()) ? COINCIDENCE : LONE_COINCIDENCE;
    }

    private boolean affords(Attempt base, Mistake mistake) {
        if (mistake.steps().containsKey(base.answer().id()) && !mistake.rare()) {
            return true;
        }
        long size = dependencies.trace().table(Ids.Q).rows().size();
        effort += Math.max(LEAST_EFFORT, size * size);
        return effort < EFFORT;
    }

    /** One direction cosine alone shows a wrong sign; it takes the other, or later work, to show a member reversed. */
    private boolean isBorneOut(Mistake mistake, Attempt base) {
        if (!base.quantity().isScalar()
                || !Set.of(Cause.REVERSED_MEMBER, Cause.SWAPPED_LAMBDAS).contains(mistake.cause())) {
            return true;
        }
        String member = Ids.member(base.answer().id());
        List<Answer> pair = answers.stream()
                .filter(answer -> Ids.member(answer.id()).equals(member)
                        && mistake.steps().containsKey(answer.id()))
                .toList();
        return pair.stream().allMatch(answer -> gives(mistake, base, answer))
                && (pair.size() > 1
                        || mistake.cause() == Cause.SWAPPED_LAMBDAS
                        || witnesses(base.answer(), Set.of()).stream()
                                .anyMatch(answer -> gives(mistake, base, answer)));
    }

    /** Where several mistakes give the same figures, the student's later work may tell them apart. */
    private Fit bestWitnessed(List<Fit> fits) {
        Set<String> reworked = fits.stream()
                .flatMap(fit -> fit.mistake().steps().keySet().stream())
                .collect(Collectors.toSet());
        List<Answer> witnesses = witnesses(fits.get(0).from().answer(), reworked);
        List<Long> agreeing = fits.stream()
                .map(fit -> witnesses.stream()
                        .filter(answer -> gives(fit.mistake(), fit.from(), answer))
                        .count())
                .toList();
        List<Fit> level = IntStream.range(0, fits.size())
                .filter(i -> agreeing.get(i).equals(Collections.max(agreeing)))
                .mapToObj(fits::get)
                .toList();
        ToDoubleFunction<Fit> chance = fit -> Evidence.chance(fit.from(), fit.table(), fit.whole());
        double least = level.stream().mapToDouble(chance).min().orElseThrow();
        List<Fit> close = level.stream()
                .filter(fit -> chance.applyAsDouble(fit) <= MUCH_CLOSER * least)
                .toList();
        Fit best = close.get(0);
        List<Cause> rivals = close.stream()
                .map(fit -> fit.mistake().cause())
                .distinct()
                .skip(1)
                .toList();
        return new Fit(best.mistake(), best.from(), best.table(), best.whole(), rivals);
    }

    /** The next answers that can tell: those that are not the true ones, and those that a rival would have spoilt. */
    private List<Answer> witnesses(Answer wrong, Set<String> reworked) {
        return answers.stream()
                .dropWhile(answer -> !answer.id().equals(wrong.id()))
                .skip(1)
                .filter(answer -> reworked.contains(answer.id())
                        || !answer.entries().stream().allMatch(truths.apply(answer.quantity())::accepts))
                .limit(WITNESSES)
                .toList();
    }

    private boolean gives(Mistake mistake, Attempt base, Answer answer) {
        Reworking mistaken = base.from().with(mistake);
        Yardstick truth = truths.apply(answer.quantity());
        return answer.quantity().derivations().stream()
                .map(how -> truth.about(
                        mistaken.step(answer.quantity(), how, mistake.steps().get(answer.id()))))
                .anyMatch(yardstick -> answer.entries().stream().allMatch(yardstick::accepts));
    }
}
