package stiff.render;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import stiff.input.InputException;

/** Writes a file whole or not at all. */
public final class OutputFile {
    private OutputFile() {}

    /** Writes what a file holds, without its all being in memory at once. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;

        default byte[] bytes() {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try {
                writeTo(bytes);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return bytes.toByteArray();
        }
    }

    public static void write(Path file, byte[] content) {
        write(file, out -> out.write(content));
    }

    /** Makes any missing folders. A failure is an {@link InputException} and leaves an earlier file as it was. */
    public static void write(Path file, Content content) {
        if (Files.isDirectory(file)) {
            throw new InputException(
                    file.toString(),
                    0,
                    "This is a folder, so it cannot be written as a file.",
                    "Give the name of a file.");
        }
        try {
            if (!Files.exists(file)) {
                replace(file.toAbsolutePath(), content);
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), content);
            } else {
                // A device or a pipe cannot be swapped for a finished copy.
                fill(file, content);
            }
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        Path draft = file.resolveSibling(
                ".stiff-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        Path folder = draft.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        try {
            fill(draft, content, StandardOpenOption.CREATE_NEW);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void fill(Path file, Content content, OpenOption... options) throws IOException {
        try (OutputStream out = Files.newOutputStream(file, options)) {
            content.writeTo(out);
        }
    }

    /** The error for a file or folder that could not be written. */
    public static InputException cannotWrite(Path path, IOException failure) {
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        if (failure instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (failure instanceof FileAlreadyExistsException) {
            reason = "a file stands where its folder should be";
        }
        return new InputException(
                path.toString(),
                0,
                "This cannot be written" + (reason == null ? "." : " (" + reason + ")."),
                "Choose another place, or close the file if it is open in another program.");
    }
}
