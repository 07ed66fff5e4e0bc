package stiff.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The launcher is for sh.")
class LauncherIT {
    private static final String FROM_ARCHIVE = "stiff.solver.Solver source: shared objects file";
    private static final String EXAMPLE = "problem-sets/frames/example-2.yaml";

    @TempDir
    Path temporary;

    private String sh(String command) throws Exception {
        Shell shell = Shell.run(temporary, "PROJECT='" + Path.of("").toAbsolutePath() + "' && " + command, temporary);
        assertThat(shell.status()).as(shell.output()).isZero();
        return shell.output();
    }

    /** The classes that a run loads, and where each came from. */
    private String classesLoadedBy(String launcher) throws Exception {
        // The launcher turns off all logging that comes before its own flags, so this goes after them.
        return sh("_JAVA_OPTIONS=-Xlog:class+load " + launcher + " solve \"$PROJECT/" + EXAMPLE + "\" -o out.json");
    }

    @Test
    void aCheckoutInAFolderWithSpacesBuildsItselfOnceAndAgainWhenItChanges() throws Exception {
        sh("mkdir -p 'my clone/src' && cd \"$PROJECT\" && cp -R stiff pom.xml .mvn templates problem-sets site"
                + " \"$OLDPWD/my clone\" && cp -R src/main \"$OLDPWD/my clone/src\"");

        assertThat(sh("cd 'my clone' && ./stiff solve " + EXAMPLE)).contains("building the program", "30362.9");
        assertThat(classesLoadedBy("'my clone/stiff'")).contains(FROM_ARCHIVE).doesNotContain("building the program");

        Files.setLastModifiedTime(
                temporary.resolve("my clone").resolve(EXAMPLE),
                FileTime.from(Instant.now().plusSeconds(60)));
        sh("mkdir bin && printf '#!/bin/sh\\nexit 1\\n' >bin/mvn && chmod +x bin/mvn");
        Shell failed = Shell.run(temporary, "PATH=\"$PWD/bin:$PATH\" 'my clone/stiff' --version", temporary);
        assertThat(failed.status()).isEqualTo(70);
        assertThat(failed.output()).contains("The build failed").doesNotContain("Stiffness Tutor");
    }

    @Test
    void theArchiveIsMadeAgainWhenTheFolderMoves() throws Exception {
        sh(
                "mkdir here && cp \"$JAR\" \"$PROJECT/stiff\" here && here/stiff --version && mv here there && ln -s there/stiff link");

        assertThat(classesLoadedBy("./link")).contains(FROM_ARCHIVE);
    }

    @Test
    void aNewJarIsRunInPlaceOfTheCachedCopyWhateverItsDate() throws Exception {
        sh("mkdir 'my stiff' && cp \"$PROJECT/stiff\" 'my stiff' && echo broken >'my stiff/stiff.jar'");
        assertThat(Shell.run(temporary, "'my stiff/stiff' --version", temporary).status())
                .isNotZero();

        sh("cp \"$JAR\" 'my stiff' && touch -t 200001010000 'my stiff/stiff.jar'");
        assertThat(sh("'my stiff/stiff' --version")).startsWith("Stiffness Tutor");
    }
}
