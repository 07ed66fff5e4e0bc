package stiff.classroom;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import stiff.input.InputException;
import stiff.input.Message;
import stiff.input.TextFile;

/**
 * Works out whose each file is. Learning platforms put files in folders and add to their names, so the ids are looked
 * for as whole words anywhere in the path; failing that, in the line that heads an answers file.
 */
final class Submissions {
    private static final int DEEPEST = 6;
    private static final Pattern ANSWERS_FILE = Pattern.compile("(?i).*\\.(ya?ml|txt|json)");
    private static final Pattern HEADER = Pattern.compile("(?m)^# Answers file: (\\S+)");

    private final Assignment assignment;
    private final Path folder;
    private final Map<Variant, List<Path>> byOwner = new HashMap<>();
    private final List<Path> strays = new ArrayList<>();
    private final Map<String, List<Variant>> byWords = new HashMap<>();

    /** {@code outputs} are the files and folders that marking writes, which may lie among the submissions. */
    Submissions(Assignment assignment, Path folder, List<Path> outputs) {
        this.assignment = assignment;
        this.folder = folder;
        assignment
                .variants()
                .forEach(variant -> byWords.computeIfAbsent(words(variant.stem()), unused -> new ArrayList<>())
                        .add(variant));
        if (!Files.isDirectory(folder)) {
            throw new InputException(
                    folder.toString(),
                    0,
                    "There is no such folder of submissions.",
                    "Put the answers files in one folder, unzipped, and name that.");
        }
        try (Stream<Path> paths = Files.walk(folder, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
            paths.filter(path -> Files.isRegularFile(path) && !hidden(folder.relativize(path)))
                    .filter(path ->
                            outputs.stream().noneMatch(output -> whole(path).startsWith(whole(output))))
                    .sorted()
                    .forEach(this::place);
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    folder.toString(),
                    0,
                    "The folder cannot be read (" + e.getMessage() + ").",
                    "Check its permissions.");
        }
    }

    /** The first line of a variant's answers file. */
    static String header(Variant variant) {
        return "# Answers file: " + variant.stem() + " (keep this line, and the file's name)\n";
    }

    /** The variant that a file's first line says it was made for. */
    static Optional<String> headedFor(String text) {
        return HEADER.matcher(text).results().findFirst().map(header -> header.group(1));
    }

    private static Path whole(Path path) {
        return path.toAbsolutePath().normalize();
    }

    private static boolean hidden(Path relative) {
        return StreamSupport.stream(relative.spliterator(), false)
                .map(Path::toString)
                .anyMatch(name -> name.startsWith(".") || name.equals("__MACOSX"));
    }

    private void place(Path file) {
        String path = words(folder.relativize(file).toString());
        String name = file.getFileName().toString();
        Optional<Variant> variant = longest(words(name), byWords.keySet(), stem -> stem)
                .flatMap(stem -> owner(stem, name))
                .or(() -> bySeparateWords(path)
                        .map(found -> hasShortNumber(found) ? byHeader(file).orElse(found) : found))
                .or(() -> byHeader(file));
        variant.ifPresentOrElse(
                owner -> byOwner.computeIfAbsent(owner, unused -> new ArrayList<>())
                        .add(file),
                () -> strays.add(file));
    }

    /** The 1 of "homework (1)" or "week 1" is weaker evidence for student 1 than the file's own first line. */
    private static boolean hasShortNumber(Variant variant) {
        return variant.student().id().matches("[0-9]{1,2}");
    }

    private Optional<Variant> bySeparateWords(String path) {
        List<Exercise> exercises = assignment.exercises();
        Optional<Exercise> exercise = longest(path, exercises, each -> words(each.slug()))
                .or(() -> exercises.size() == 1 ? Optional.of(exercises.get(0)) : Optional.empty());
        return exercise.flatMap(found -> {
            String rest = path.replaceFirst(Pattern.quote(words(found.slug())), " ");
            return longest(rest, assignment.students(), student -> words(FileNames.safe(student.id())))
                    .flatMap(student -> owner(FileNames.safe(student.id()) + "-" + found.slug(), ""));
        });
    }

    private Optional<Variant> byHeader(Path file) {
        try {
            return headedFor(TextFile.read(file)).flatMap(stem -> owner(stem, stem));
        } catch (InputException notText) {
            return Optional.empty();
        }
    }

    /** Ids such as a.b and a-b have the same words, and are told apart only by their exact spelling. */
    private Optional<Variant> owner(String stem, String spelling) {
        List<Variant> alike = byWords.getOrDefault(words(stem), List.of());
        List<Variant> owners = alike.size() == 1
                ? alike
                : alike.stream()
                        .filter(variant -> spelling.contains(variant.stem()))
                        .toList();
        return owners.size() == 1 ? Optional.of(owners.get(0)) : Optional.empty();
    }

    /** The one candidate in the text; several will do only if the longest holds the others, as a-b holds a. */
    private static <T> Optional<T> longest(String text, Collection<T> candidates, Function<T, String> words) {
        List<T> found = candidates.stream()
                .filter(each -> text.contains(words.apply(each)))
                .toList();
        return found.stream()
                .filter(each ->
                        found.stream().allMatch(other -> words.apply(each).contains(words.apply(other))))
                .findFirst();
    }

    /** Lower-case words, each between spaces. */
    private static String words(String text) {
        return (" " + text.toLowerCase(Locale.ROOT) + " ").replaceAll("[^\\p{L}\\p{N}]+", " ");
    }

    /** A variant's answers files; if it has none, whatever else was handed in for it, such as a scan. */
    List<Path> filesOf(Variant variant) {
        List<Path> files = byOwner.getOrDefault(variant, List.of());
        List<Path> answers = files.stream()
                .filter(file -> ANSWERS_FILE.matcher(file.toString()).matches())
                .toList();
        return answers.isEmpty() ? files : answers;
    }

    /** A file's name within the folder. */
    String nameOf(Path file) {
        return folder.relativize(file).toString().replace('\\', '/');
    }

    /** A file's text. An error gives its name within the folder, since the student will read it too. */
    String text(Path file) {
        try {
            return TextFile.read(file);
        } catch (InputException unreadable) {
            Message why = unreadable.messages().get(0);
            throw new InputException(nameOf(file), why.line(), why.cause(), why.remedy());
        }
    }

    /** The files that belong to nobody. */
    List<String> strays() {
        return strays.stream().map(this::nameOf).toList();
    }
}
