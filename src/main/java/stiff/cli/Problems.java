package stiff.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import stiff.input.InputException;
import stiff.input.ProblemFile;
import stiff.render.OutputFile;
import stiff.render.Warnings;
import stiff.solver.Solution;
import stiff.solver.UnstableStructureException;

/** Solves problem files for the commands, and tells the user what is doubtful or unstable in them. */
final class Problems {
    private Problems() {}

    /** An unstable structure is explained on the terminal before its exception goes on to set the exit status. */
    static Solution solve(ProblemFile file, Terminal terminal) {
        try {
            Solution solution = file.solve();
            Warnings.of(file, solution.warnings()).forEach(terminal::warn);
            return solution;
        } catch (UnstableStructureException unstable) {
            explain(file, unstable, terminal);
            throw unstable;
        } catch (InputException unworkable) {
            file.warnings().forEach(terminal::warn);
            throw unworkable;
        }
    }

    static void explain(ProblemFile file, UnstableStructureException unstable, Terminal terminal) {
        Warnings.of(file, unstable.warnings()).forEach(terminal::warn);
        terminal.say(file.explain(unstable).text());
    }

    /** Refuses to write a result over one of the files that it is made from. */
    static void requireDifferent(Path input, @Nullable Path output) {
        try {
            if (output != null && Files.exists(output) && Files.exists(input) && Files.isSameFile(input, output)) {
                throw new InputException(
                        output.toString(),
                        0,
                        "The output would replace this input file.",
                        "Give another name after -o.");
            }
        } catch (IOException e) {
            throw OutputFile.cannotWrite(input, e);
        }
    }
}
