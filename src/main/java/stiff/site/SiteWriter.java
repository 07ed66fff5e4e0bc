package stiff.site;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import stiff.input.InputException;
import stiff.render.Progress;

/** Writes a site's files into a folder, on every core. */
public final class SiteWriter {
    private final Manifest manifest;
    private final SortedMap<String, Throwable> faults = new ConcurrentSkipListMap<>();

    private SiteWriter(Manifest manifest) {
        this.manifest = manifest;
    }

    /**
     * Writes the files, and removes those of an earlier run that are no longer wanted.
     *
     * @return the files that a fault of the program kept from being made, by path; the others are written
     * @throws InputException if the folder cannot be written, holds a file in the way, or a user's template is faulty
     */
    public static SortedMap<String, Throwable> write(
            Map<String, Supplier<byte[]>> files, Path folder, Consumer<String> progress) {
        Manifest manifest = new Manifest(folder);
        manifest.claim(files.keySet());
        SiteWriter writer = new SiteWriter(manifest);
        Progress.map(
                List.copyOf(files.entrySet()),
                file -> writer.write(file.getKey(), file.getValue()),
                done -> progress.accept(done + " of " + files.size() + " files"));
        manifest.keepOnly(files.keySet());
        return writer.faults;
    }

    private String write(String path, Supplier<byte[]> content) {
        try {
            manifest.write(path, content.get());
        } catch (InputException everyFileWouldFail) {
            throw everyFileWouldFail;
        } catch (RuntimeException | StackOverflowError fault) {
            faults.put(path, fault);
        }
        return path;
    }
}
