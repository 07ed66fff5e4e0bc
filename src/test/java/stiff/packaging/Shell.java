package stiff.packaging;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** The outcome of a command run by {@code sh} in a folder. */
record Shell(int status, String output) {
    static final Path JAR = Path.of("target/stiff.jar").toAbsolutePath();

    /** The launcher's cache is kept in {@code cache}, and so out of the developer's own. */
    static Shell run(Path folder, String command, Path cache) throws IOException, InterruptedException {
        Path log = Files.createTempFile("stiff-", ".log");
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("XDG_CACHE_HOME", cache.toString());
        builder.environment().put("JAR", JAR.toString());
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            if (!process.waitFor(10, TimeUnit.MINUTES)) {
                throw new IllegalStateException("Never ended: " + command);
            }
            return new Shell(process.exitValue(), new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
        } finally {
            process.destroyForcibly();
            Files.delete(log);
        }
    }
}
