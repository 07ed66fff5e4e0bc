package stiff.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import stiff.input.ProblemSet;
import stiff.render.Format;

/** Does a little of each everyday job, so that the launcher can archive the classes that they load. */
public final class WarmUp {
    // Enough coordinates for the sparse solver.
    private static final int LONG_FRAME = 30;

    private final Main main = new Main(new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream()));
    private final Path problem;
    private final Path output;

    private WarmUp(Path folder) {
        problem = folder.resolve("problem.yaml");
        output = folder.resolve("output");
    }

    public static void main(String[] args) throws IOException {
        Main.configureLibraries();
        Path folder = Files.createTempDirectory("stiff-");
        WarmUp warmUp = new WarmUp(folder);
        try {
            warmUp.run();
        } finally {
            Files.deleteIfExists(warmUp.problem);
            Files.deleteIfExists(warmUp.output);
            Files.delete(folder);
        }
    }

    private void run() throws IOException {
        Files.writeString(problem, longFrame());
        solve(Format.JSON);
        for (ProblemSet set : ProblemSet.bundled()) {
            Files.writeString(
                    problem, set.problems().get(set.problems().size() - 1).text());
            solve(Format.HTML);
        }
        Stream.of(Format.values()).forEach(this::solve);
        Files.writeString(output, "Du: {1: 1}");
        main.run("check", problem.toString(), output.toString());
    }

    private void solve(Format format) {
        main.run("solve", problem.toString(), "--format", format.name(), "-o", output.toString());
    }

    private static String longFrame() {
        StringBuilder nodes = new StringBuilder("nodes:\n  n0: [0, 0]\n");
        StringBuilder members = new StringBuilder("members:\n");
        for (int i = 1; i <= LONG_FRAME; i++) {
            nodes.append("  n" + i + ": [" + i + ", 0]\n");
            members.append("  m" + i + ": {from: n" + (i - 1) + ", to: n" + i + "}\n");
        }
        return "type: frame\nsection: {E: 200 GPa, A: 1 m^2, I: 1 m^4}\nsupports: {n0: fixed}\n"
                + "loads: [{member: m1, uniform: 1, dir: down}]\n" + nodes + members;
    }
}
