package stiff.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Times whole runs of the launcher. It needs only the JDK: from the project's folder, run
 * {@code java src/test/java/stiff/benchmark/Benchmark.java}, with words after it to pick jobs by name.
 */
public final class Benchmark {
    private static final String EXAMPLE = "problem-sets/frames/example-4.yaml";
    private static final int EDITS = 200;

    private final Path scratch;
    private final List<String> wanted;

    private Benchmark(Path scratch, List<String> wanted) {
        this.scratch = scratch;
        this.wanted = wanted;
    }

    public static void main(String[] args) throws Exception {
        Path scratch = Files.createTempDirectory("stiff-benchmark");
        try {
            new Benchmark(scratch, List.of(args)).run();
        } finally {
            delete(scratch);
        }
    }

    private void run() throws Exception {
        finish(launcher("--version").start());
        System.out.println("| Job | Runs | Measured | Target |\n| --- | --- | --- | --- |");
        time("Example 4 to HTML", 21, "1.0 s", "solve", EXAMPLE, "--format", "html");
        time("Example 4 to PDF", 5, "3.5 s", "solve", EXAMPLE, "--format", "pdf");
        edits();
        time("30 x 30 bay frame (1,830 members) to JSON", 5, "1.5 s", "solve", frame(30, false), "--format", "json");
        time(
                "60 x 60 (7,260 members), nodes shuffled, to JSON",
                5,
                "4 s",
                "solve",
                frame(60, true),
                "--format",
                "json");
        time(
                "99 x 99 (19,701 members), nodes shuffled, to JSON",
                3,
                "none",
                "solve",
                frame(99, true),
                "--format",
                "json");
        time("site, everything shipped", 3, "30 s", "site");
        time(
                "assign, 300 students x 5 problems, HTML",
                3,
                "60 s",
                "assign",
                "problem-sets/homework",
                "--count",
                "300",
                "--seed",
                "1");
    }

    private boolean isWanted(String job) {
        return wanted.isEmpty() || wanted.stream().anyMatch(job::contains);
    }

    private void time(String job, int runs, String target, String... arguments) throws Exception {
        if (!isWanted(job)) {
            return;
        }
        Path output = scratch.resolve("output");
        double[] seconds = new double[runs];
        for (int i = 0; i < runs; i++) {
            ProcessBuilder process = launcher(arguments);
            process.command().addAll(List.of("-o", output.toString()));
            long start = System.nanoTime();
            finish(process.start());
            seconds[i] = (System.nanoTime() - start) / 1e9;
            delete(output);
        }
        System.out.printf(Locale.ROOT, "| %s | %d | %.2f s | %s |%n", job, runs, percentile(seconds, 50), target);
    }

    /** Each edit moves a node, so its formulas and drawings are new. The first is sent after a user's pause of 5 s. */
    private void edits() throws Exception {
        String job = "an edit to a new worksheet in serve, 95th percentile";
        if (!isWanted(job)) {
            return;
        }
        Process server = launcher("serve", "--port", "0").start();
        try (BufferedReader messages = server.errorReader()) {
            String address = messages.lines()
                    .flatMap(line -> Pattern.compile("http://127\\.0\\.0\\.1:\\d+/")
                            .matcher(line)
                            .results())
                    .findFirst()
                    .orElseThrow()
                    .group();
            Thread.sleep(5000);
            String example = Files.readString(Path.of(EXAMPLE));
            double[] milliseconds = new double[EDITS];
            for (int i = 0; i < EDITS; i++) {
                String edit = example.replace("B: [8, 3]", "B: [" + (600 + i) + "/100, 3]");
                long start = System.nanoTime();
                String reply = post(address + "editor/api/solve", edit);
                milliseconds[i] = (System.nanoTime() - start) / 1e6;
                if (!reply.contains("\"solved\"")) {
                    throw new IllegalStateException(reply);
                }
            }
            System.out.printf(Locale.ROOT, "| %s | %d | %.0f ms | 50 ms |%n", job, EDITS, percentile(milliseconds, 95));
        } finally {
            server.descendants().forEach(ProcessHandle::destroy);
            server.destroy();
            server.waitFor();
        }
    }

    /** The JDK's older client, which takes far less of the two cores from the server than the newer one. */
    private static String post(String address, String body) throws IOException {
        URLConnection connection = URI.create(address).toURL().openConnection(Proxy.NO_PROXY);
        connection.setDoOutput(true);
        connection.setRequestProperty("Content-Type", "text/plain");
        connection.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
        try (InputStream reply = connection.getInputStream()) {
            return new String(reply.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }

    /** Bays of 6 m and storeys of 3.5 m on fixed feet, with every beam loaded and wind on one side. */
    private String frame(int bays, boolean shuffled) throws IOException {
        List<String> nodes = new ArrayList<>();
        StringBuilder members = new StringBuilder("members:\n");
        StringBuilder supports = new StringBuilder("supports:\n");
        StringBuilder loads = new StringBuilder("loads:\n");
        for (int level = 0; level <= bays; level++) {
            for (int line = 0; line <= bays; line++) {
                String here = line + "_" + level;
                nodes.add("  n" + here + ": [" + 6 * line + ", " + 3.5 * level + "]\n");
                if (level == 0) {
                    supports.append("  n" + here + ": fixed\n");
                    continue;
                }
                members.append("  c" + here + ": {from: n" + line + "_" + (level - 1) + ", to: n" + here + "}\n");
                if (line == 0) {
                    loads.append("  - {node: n" + here + ", fx: 10}\n");
                } else {
                    members.append("  b" + here + ": {from: n" + (line - 1) + "_" + level + ", to: n" + here + "}\n");
                    loads.append("  - {member: b" + here + ", uniform: 20, dir: down}\n");
                }
            }
        }
        if (shuffled) {
            Collections.shuffle(nodes, new Random(1));
        }
        String head = "type: frame\nsection: {E: 200 GPa, A: 20000 mm^2, I: 500e6 mm^4}\nnodes:\n";
        return Files.writeString(
                        scratch.resolve("frame-" + bays + ".yaml"),
                        head + String.join("", nodes) + members + supports + loads)
                .toString();
    }

    private static ProcessBuilder launcher(String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(System.getProperty("os.name").startsWith("Windows") ? "stiff.cmd" : "./stiff"));
        command.addAll(List.of(arguments));
        ProcessBuilder process = new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        process.environment().merge("JAVA_TOOL_OPTIONS", "-Xmx512m", (own, limit) -> own + " " + limit);
        return process;
    }

    private static void finish(Process process) throws Exception {
        String messages = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(messages);
        }
    }

    private static double percentile(double[] values, int percent) {
        return Arrays.stream(values).sorted().toArray()[(values.length * percent + 99) / 100 - 1];
    }

    private static void delete(Path path) throws IOException {
        try (Stream<Path> paths = Files.walk(path)) {
            for (Path each : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(each);
            }
        }
    }
}
