package stiff.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stiff.cli.Run;
import stiff.testing.Course;

/** The jar alone, copied elsewhere, with no system fonts and no locale. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The commands are for sh.")
class JarIT {
    private static final String STIFF =
            "LC_ALL=C FONTCONFIG_FILE=\"$PWD/fonts.conf\" \"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -Xmx512m -Duser.home=\"$PWD/home\" -jar copy.jar ";

    @TempDir
    Path temporary;

    private Path folder;

    @BeforeEach
    void copyTheJar() throws IOException {
        folder = Files.createDirectories(temporary.resolve("my work/home")).getParent();
        Files.copy(Shell.JAR, folder.resolve("copy.jar"));
        Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
        Files.writeString(folder.resolve("frame.yaml"), Course.yaml("example-4"));
    }

    private String stiff(String arguments) throws Exception {
        Shell shell = Shell.run(folder, STIFF + arguments, temporary);
        assertThat(shell.status()).as(shell.output()).isZero();
        return shell.output();
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "json", "html", "tex", "pdf"})
    void everyFormatIsTheSameAsFromAnotherProcess(String format) throws Exception {
        assertThat(stiff("solve frame.yaml -o out --format " + format)).isEmpty();
        assertThat(folder.resolve("out"))
                .hasBinaryContent(Run.stiff("solve", folder.resolve("frame.yaml"), "--format", format)
                        .bytes());
    }

    @Test
    void itAssignsChecksAndGrades() throws Exception {
        stiff("assign frame.yaml --count 1 --seed 1 -o week --format pdf --lms moodle,qti");
        Files.writeString(Files.createDirectory(folder.resolve("inbox")).resolve("001.yaml"), "member.1.AE/L: 150000");
        stiff("check frame.yaml inbox/001.yaml");
        stiff("grade week inbox -o marks.csv");

        assertThat(Files.readString(folder.resolve("marks.csv"))).contains(",marked,");
    }

    @Test
    void itWritesTheWholeSite() throws Exception {
        assertThat(stiff("site")).contains("index.html");
        assertThat(folder.resolve("target/site/sets/frames/example-4/index.html"))
                .content(StandardCharsets.UTF_8)
                .contains("Example 4");
    }

    @Test
    void itKeepsTheLicencesAndNothingUnderThePlainGpl() throws IOException {
        try (ZipFile jar = new ZipFile(Shell.JAR.toFile())) {
            assertThat(jar.stream().map(entry -> entry.getName()))
                    .contains("LICENSE", "docs/third-party-notices.md")
                    .noneMatch(name -> name.matches(".*jlatexmath/fonts/(greek|cyrillic).*"));
            assertThat(new String(
                            jar.getInputStream(jar.getEntry("META-INF/LICENSE")).readAllBytes(),
                            StandardCharsets.UTF_8))
                    .contains("JLaTeXMath", "Apache License");
        }
    }
}
