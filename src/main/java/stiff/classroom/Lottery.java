package stiff.classroom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import stiff.input.InputException;
import stiff.input.Message;
import stiff.input.ProblemFile;
import stiff.input.ProblemReader;
import stiff.input.roster.Student;
import stiff.model.Finding;
import stiff.render.Warnings;
import stiff.solver.Solution;
import stiff.solver.UnstableStructureException;
import stiff.worksheet.report.AnswersTemplate;

/** Draws one exercise's variants for a class: each usable, and all different while the ranges allow. */
final class Lottery {
    private static final int MOST_WARNINGS = 3;

    private final ProblemFile original;
    private final Exercise exercise;
    private final Combinations combinations;
    private final Map<Map<String, String>, Optional<List<String>>> askedIfUsable = new HashMap<>();
    private final Set<Map<String, String>> taken = new HashSet<>();
    private final Set<Message> warnings = new LinkedHashSet<>();
    private List<Message> firstFailure = List.of();
    private boolean unstable;
    private int repeats;

    Lottery(ProblemFile original, Exercise exercise, String seed) {
        this.original = original;
        this.exercise = exercise;
        this.combinations = new Combinations(original.parameters(), seed);
    }

    /** Students are served in roster order, after those who have been handed a variant of this very problem. */
    List<Variant> draw(List<Student> students, List<Variant> handedOut) {
        Map<String, Map<String, String>> kept = new HashMap<>();
        handedOut.stream()
                .filter(variant -> variant.exercise().equals(exercise))
                .forEach(variant -> kept.put(variant.student().id(), variant.values()));
        students.stream()
                .map(student -> kept.get(student.id()))
                .filter(Objects::nonNull)
                .forEach(taken::add);
        List<Variant> variants = new ArrayList<>();
        for (Student student : students) {
            Map<String, String> values = Optional.ofNullable(kept.get(student.id()))
                    .filter(this::usable)
                    .orElseGet(() -> draw(student));
            variants.add(new Variant(student, exercise, values, asked(values).orElseThrow()));
        }
        return variants;
    }

    private Map<String, String> draw(Student student) {
        Optional<Map<String, String>> fresh = firstChoice(student, values -> !taken.contains(values) && usable(values));
        fresh.ifPresentOrElse(taken::add, () -> repeats++);
        return fresh.or(() -> firstChoice(student, this::usable)).orElseThrow(this::noneUsable);
    }

    private Optional<Map<String, String>> firstChoice(Student student, Predicate<Map<String, String>> acceptable) {
        return combinations.choicesOf(student.id()).filter(acceptable).findFirst();
    }

    private boolean usable(Map<String, String> values) {
        return asked(values).isPresent();
    }

    private Optional<List<String>> asked(Map<String, String> values) {
        return askedIfUsable.computeIfAbsent(values, this::attempt);
    }

    private Optional<List<String>> attempt(Map<String, String> values) {
        try {
            ProblemFile file = ProblemReader.parse(original.name(), original.text(), values);
            Solution solution = file.solve();
            Warnings.of(file, solution.warnings()).stream()
                    .filter(warning -> warnings.size() < MOST_WARNINGS)
                    .forEach(warnings::add);
            return Optional.of(AnswersTemplate.of(solution).ids());
        } catch (InputException invalid) {
            return failed(invalid.messages());
        } catch (UnstableStructureException mechanism) {
            unstable |= firstFailure.isEmpty();
            return failed(List.of(original.explain(mechanism)));
        }
    }

    private Optional<List<String>> failed(List<Message> why) {
        firstFailure = firstFailure.isEmpty() ? why : firstFailure;
        return Optional.empty();
    }

    private NoUsableVariantException noneUsable() {
        Message summary = original.locate(new Finding(
                List.of("parameters"), "No variant of this problem can be solved; the first failed as follows.", ""));
        return new NoUsableVariantException(
                Stream.concat(Stream.of(summary), firstFailure.stream()).toList(), unstable);
    }

    List<Message> warnings() {
        List<Message> all = new ArrayList<>(warnings);
        if (repeats > 0) {
            all.add(original.locate(new Finding(
                    List.of("parameters"),
                    "The ranges allow only " + taken.size() + " distinct usable "
                            + (taken.size() == 1 ? "variant" : "variants") + ", so " + repeats
                            + (repeats == 1 ? " student repeats" : " students repeat") + " another's.",
                    "Add parameters, or widen their ranges.")));
        }
        return all;
    }
}
