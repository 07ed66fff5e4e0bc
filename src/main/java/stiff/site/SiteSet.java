package stiff.site;

import java.util.ArrayList;
import java.util.List;
import stiff.input.ProblemSet;
import stiff.input.ProblemSource;
import stiff.render.Parallel;

/** A problem set and its place on the site. */
public record SiteSet(String slug, ProblemSet source, List<SiteProblem> problems) {
    static final String FOLDER = "sets/";

    public SiteSet {
        problems = List.copyOf(problems);
    }

    /** Solves the problems of all the sets. */
    static List<SiteSet> solve(List<ProblemSet> sets) {
        Slugs slugs = new Slugs("set");
        return sets.stream().map(set -> solve(set, slugs.next(set.slug()))).toList();
    }

    private static SiteSet solve(ProblemSet set, String slug) {
        List<Outcome> outcomes = Parallel.map(set.problems(), Outcome::of);
        Slugs slugs = new Slugs("problem");
        List<SiteProblem> problems = new ArrayList<>();
        for (ProblemSource source : set.problems()) {
            problems.add(new SiteProblem(slug, slugs.next(source.slug()), source, outcomes.get(problems.size())));
        }
        return new SiteSet(slug, set, problems);
    }

    public String title() {
        return source.title();
    }

    /** The path of its own page. */
    String page() {
        return FOLDER + slug + "/" + Shell.HOME;
    }
}
