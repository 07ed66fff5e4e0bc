package stiff.site;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import stiff.input.ProblemSet;
import stiff.site.lessons.Lessons;

/** A whole site as data. Its problems are solved at once; a file is made each time it is asked for, on any thread. */
public final class Site {
    private final List<SiteSet> sets;
    private final Shell shell;
    private final Map<String, Supplier<byte[]>> files = new LinkedHashMap<>();

    private Site(List<SiteSet> sets, Shell shell) {
        this.sets = sets;
        this.shell = shell;
        files.put(Shell.HOME, () -> new HomePage(shell, sets).bytes());
        files.putAll(Assets.files(shell.options()));
        shell.parts().forEach(part -> files.putAll(part.files(shell)));
        for (SiteSet set : sets) {
            files.put(set.page(), () -> new SetPage(shell, set, sets).bytes());
            set.problems().forEach(problem -> files.putAll(new ProblemFiles(shell, set, problem).files()));
        }
    }

    /** A problem that cannot be solved gets a page that says why; see {@link SiteProblem#outcome}. */
    public static Site of(List<ProblemSet> sets, SiteOptions options) {
        List<SiteSet> solved = SiteSet.solve(sets);
        return new Site(solved, new Shell(options, List.of(new Lessons(solved, options))));
    }

    /** Every file by its path from the top of the site, with forward slashes. The home page is first. */
    public Map<String, Supplier<byte[]>> files() {
        return Collections.unmodifiableMap(files);
    }

    public List<SiteSet> sets() {
        return sets;
    }

    public List<SiteProblem> problems() {
        return sets.stream().flatMap(set -> set.problems().stream()).toList();
    }

    public Shell shell() {
        return shell;
    }
}
