package stiff.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Follows the manual as a user of the zip would, in a folder whose name has spaces. A code block with a file name after
 * its language is saved under that name, and each command in an sh block is run.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The commands are for sh.")
class ManualIT {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)(?: (\\S+))?\\n(.*?)^```");
    private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]+))?\\)");
    private static final Pattern EXIT_STATUS = Pattern.compile("#.*exit status (\\d)");
    /** The server and the whole site have tests of their own, and Maven is what runs this one. */
    private static final Pattern TESTED_ELSEWHERE =
            Pattern.compile("(\\./stiff (serve|site *(#.*)?$)|curl |mvn |git |cd |java src/).*");

    @TempDir
    static Path temporary;

    private static Path folder;

    @BeforeAll
    static void unzip() throws Exception {
        Path parent = Files.createDirectory(temporary.resolve("my programs"));
        Files.copy(Path.of("target/stiff.zip"), parent.resolve("stiff.zip"));
        assertThat(Shell.run(parent, "\"$JAVA_HOME/bin/jar\" xf stiff.zip && chmod +x stiff/stiff", temporary)
                        .status())
                .isZero();
        folder = parent.resolve("stiff");
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @Test
    void theZipHoldsTheLaunchersAndNotices() {
        assertThat(List.of("stiff.jar", "stiff", "stiff.cmd", "LICENSE", "docs/third-party-notices.md"))
                .allSatisfy(name -> assertThat(folder.resolve(name)).isNotEmptyFile());
    }

    @Test
    void everyCommandWorks() throws Exception {
        int commands = 0;
        for (Path page : pages()) {
            for (var block : BLOCK.matcher(Files.readString(page)).results().toList()) {
                if (block.group(2) != null) {
                    Files.createDirectories(folder.resolve(block.group(2)).getParent());
                    Files.writeString(folder.resolve(block.group(2)), block.group(3));
                } else if (block.group(1).equals("sh")) {
                    commands += run(page, block.group(3));
                }
            }
        }
        assertThat(commands).isGreaterThan(10);
    }

    private static int run(Path page, String block) throws Exception {
        List<String> commands = block.lines()
                .filter(TESTED_ELSEWHERE.asMatchPredicate().negate())
                .toList();
        for (String command : commands) {
            // The LaTeX tests compile every shipped problem.
            Shell shell = Shell.run(
                    folder,
                    command.replaceFirst(" && pdflatex \\S+", "").replaceFirst("^java ", "\"\\$JAVA_HOME/bin/java\" "),
                    temporary);
            int expected = EXIT_STATUS
                    .matcher(command)
                    .results()
                    .mapToInt(status -> Integer.parseInt(status.group(1)))
                    .findFirst()
                    .orElse(0);
            assertThat(shell.status())
                    .as("%s: %s%n%s", page, command, shell.output())
                    .isEqualTo(expected);
        }
        return commands.size();
    }

    @Test
    void theJavaExamplePrintsWhatTheManualSays() throws Exception {
        var blocks = BLOCK.matcher(Files.readString(Path.of("docs/java-api.md")))
                .results()
                .toList();
        Files.writeString(folder.resolve("Example.java"), blocks.get(0).group(3));

        assertThat(Shell.run(folder, "\"$JAVA_HOME/bin/java\" -cp stiff.jar Example.java", temporary)
                        .output())
                .isEqualTo(blocks.get(2).group(3));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhereAndTheReadmeListsThePage(Path page) throws IOException {
        for (var link : LINK.matcher(Files.readString(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(heading -> heading.replaceAll("[^\\w -]", "")
                                        .strip()
                                        .replace(' ', '-')
                                        .toLowerCase(Locale.ROOT)))
                        .contains(link.group(2));
            }
        }
        if (page.getParent() != null) {
            assertThat(Files.readString(Path.of("README.md"))).contains("(docs/" + page.getFileName() + ")");
        }
    }
}
