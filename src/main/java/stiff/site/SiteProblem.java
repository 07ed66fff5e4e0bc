package stiff.site;

import java.util.Optional;
import stiff.input.ProblemFile;
import stiff.input.ProblemSource;
import stiff.model.NotationName;
import stiff.solver.Solution;

/** A problem and its place on the site. Both slugs are safe in a path. */
public record SiteProblem(String setSlug, String slug, ProblemSource source, Outcome outcome) {
    /** The problem as it was posed, if its file could be used. */
    public Optional<ProblemFile> file() {
        if (outcome instanceof Outcome.Solved solved) {
            return Optional.of(solved.file());
        }
        return outcome instanceof Outcome.Unstable unstable ? Optional.of(unstable.file()) : Optional.empty();
    }

    public Optional<Solution> solution() {
        return outcome instanceof Outcome.Solved solved ? Optional.of(solved.solution()) : Optional.empty();
    }

    public String title() {
        return file().map(file -> file.problem().title()).orElse(source.slug());
    }

    /** What names it within the whole site, such as frames/example-2. */
    public String id() {
        return setSlug + "/" + slug;
    }

    /** The end of the editor's address that opens it there. */
    public String editorFragment() {
        return "#example=" + id();
    }

    /** The name of its problem file, within its folder. */
    String fileName() {
        return slug + ".yaml";
    }

    /** The folder of its pages and downloads, from the top of the site, with a final slash. */
    String folder() {
        return SiteSet.FOLDER + id() + "/";
    }

    /** The path of its worked solution. */
    String page() {
        return folder() + Shell.HOME;
    }

    /** The path of its worked solution in one notation. It must have been solved. */
    public String page(NotationName notation, SiteOptions options) {
        return folder()
                + Edition.first(solution().orElseThrow(), options).in(notation).fileName();
    }
}
