package stiff.api;

import java.nio.file.Path;
import java.util.Map;
import stiff.input.Message;
import stiff.input.ProblemFile;
import stiff.input.ProblemReader;
import stiff.render.Warnings;
import stiff.solver.Solution;
import stiff.solver.UnstableStructureException;

/** Solves problem files. Any method may throw {@link StiffException}, and may be called from any thread. */
public final class Stiff {
    private Stiff() {}

    public static WorkedSolution solve(Path file) {
        return solve(file, Map.of());
    }

    /** Solves a file with some parameters set, such as span to "7". */
    public static WorkedSolution solve(Path file, Map<String, String> parameters) {
        return StiffException.onBadInput(() -> solve(ProblemReader.read(file, parameters)));
    }

    /** Solves a problem from the text of its file. */
    public static WorkedSolution solveText(String problem) {
        return StiffException.onBadInput(() -> solve(ProblemReader.parse("problem", problem, Map.of())));
    }

    private static WorkedSolution solve(ProblemFile file) {
        try {
            Solution solution = file.solve();

            return new WorkedSolution(
                    solution,
                    Warnings.of(file, solution.warnings()).stream()
                            .map(Message::text)
                            .toList());
        } catch (UnstableStructureException unstable) {
            throw new StiffException(file.explain(unstable).text(), true);
        }
    }
}
