package stiff.site;

import java.util.Map;
import stiff.figure.Figures;
import stiff.render.html.SvgWriter;
import stiff.solver.Solution;
import stiff.trace.Ids;
import stiff.worksheet.print.Wording;

/** A set's problems as a grid of thumbnails. */
final class Cards {
    private Cards() {}

    /** The grid, for the page at this path. */
    static String html(Shell shell, SiteSet set, String page) {
        return shell.render(
                "cards",
                Map.of(
                        "cards",
                        set.problems().stream()
                                .map(problem -> card(problem, page))
                                .toList()));
    }

    private static Map<String, Object> card(SiteProblem problem, String page) {
        return Map.of(
                "link", new Link(problem.title(), problem.page()).from(page),
                "drawing",
                        problem.file()
                                .map(file -> SvgWriter.write(Figures.thumbnail(file.problem())))
                                .orElse(""),
                "solved", problem.solution().isPresent(),
                "note",
                        problem.solution()
                                .map(Cards::summary)
                                .orElse(problem.file().isPresent() ? "Unstable" : "Its file has errors"));
    }

    private static String summary(Solution solution) {
        int unknowns = solution.trace().table(Ids.DU).rows().size();
        return Wording.capitalised(solution.structure().type().word()) + ", " + Wording.count(unknowns, "unknown");
    }
}
