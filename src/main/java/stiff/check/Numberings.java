package stiff.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import stiff.input.InputException;
import stiff.input.Words;
import stiff.input.answers.Answer;
import stiff.input.answers.Answers;
import stiff.model.InvalidProblemException;
import stiff.model.Member;
import stiff.model.Numbering;
import stiff.solver.Freedom;
import stiff.solver.Solution;
import stiff.solver.Solver;

/** The numberings of the coordinates that a student's answers might follow, each as the solution under it. */
record Numberings(Solution solution, Answers answers, double tolerance) {
    /** The folded ids of the quantities that have a row for every coordinate. */
    private static final Set<String> FULL_SIZE = Set.of("k", "q", "qf", "d");

    /**
     * A numbering other than the problem's.
     *
     * @param searched it was found by exchanging codes until the figures fitted, and is neither customary nor written
     */
    record Candidate(Solution solution, boolean searched) {}

    /** Likeliest first, and each once. */
    List<Candidate> candidates() {
        boolean rotations = solution.problem().numbering().rotationsOnly();
        List<Solution> starts = new ArrayList<>(List.of(solution));
        for (boolean byNode : List.of(false, true)) {
            solved(new Numbering(byNode, rotations, List.of())).ifPresent(starts::add);
        }
        numbered(solution, WrittenCodes.of(solution, answers)).ifPresent(starts::add);
        List<Solution> searched = new ArrayList<>();
        Answers structures = answers.only(id -> !isMembers(id));
        starts.forEach(start -> permuted(start, structures, true).ifPresent(searched::add));
        permuted(solution, answers.only(id -> FULL_SIZE.contains(Words.fold(id))), false)
                .ifPresent(searched::add);
        Set<String> seen = new HashSet<>(Set.of(CodesLine.of(solution)));
        return Stream.concat(
                        starts.stream().map(start -> new Candidate(start, false)),
                        searched.stream().map(found -> new Candidate(found, true)))
                .filter(candidate -> seen.add(CodesLine.of(candidate.solution())))
                .toList();
    }

    /** Whether an id, in any letter case, is that of a member's quantity. */
    static boolean isMembers(String id) {
        return Words.fold(id).startsWith("member.");
    }

    /** The share of the figures that are the true ones under a numbering; negative if they do not even fit it. */
    double shareRight(Solution numbered) {
        return placed(numbered, answers).stream()
                .flatMap(answer -> {
                    Yardstick truth = Yardstick.of(numbered, answer.quantity(), tolerance);
                    return answer.entries().stream().map(truth::accepts);
                })
                .mapToInt(right -> right ? 1 : 0)
                .average()
                .orElse(-1);
    }

    private Optional<Solution> permuted(Solution start, Answers used, boolean keepingStatus) {
        List<Answer> placed = placed(start, used);
        return placed.isEmpty()
                ? Optional.empty()
                : numbered(start, new CodeSearch(start, placed, tolerance, keepingStatus).find());
    }

    private static List<Answer> placed(Solution numbered, Answers used) {
        try {
            return used.placedIn(numbered);
        } catch (InputException unsuited) {
            return List.of();
        }
    }

    /** The solution in which each coordinate of {@code start}, in code order, has a new number; none for no numbers. */
    private Optional<Solution> numbered(Solution start, List<Integer> numbers) {
        List<Numbering.Code> codes = new ArrayList<>();
        for (int i = 0; i < numbers.size(); i++) {
            Freedom freedom = start.coordinates().all().get(i).freedom();
            Member member = freedom.member();
            codes.add(new Numbering.Code(
                    freedom.node().name(), freedom.axis(), member == null ? null : member.name(), numbers.get(i)));
        }
        return codes.isEmpty()
                ? Optional.empty()
                : solved(new Numbering(false, start.problem().numbering().rotationsOnly(), codes));
    }

    private Optional<Solution> solved(Numbering numbering) {
        try {
            return Optional.of(Solver.solve(solution.problem().withNumbering(numbering)));
        } catch (InvalidProblemException unworkable) {
            return Optional.empty();
        }
    }
}
