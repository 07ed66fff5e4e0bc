package stiff.site;

import java.util.Objects;
import stiff.model.NotationName;
import stiff.solver.Solution;

/**
 * One of a solved problem's pages.
 *
 * @param usual the notation that the problem opens in
 */
record Edition(NotationName notation, NotationName usual, boolean practice) {
    String fileName() {
        if (practice) {
            return notation == usual ? "practice.html" : "practice-" + notation.word() + ".html";
        }
        return notation == usual ? Shell.HOME : notation.word() + ".html";
    }

    Edition in(NotationName other) {
        return new Edition(other, usual, practice);
    }

    Edition withPractice(boolean wanted) {
        return new Edition(notation, usual, wanted);
    }

    /** A problem's first page: the worked solution in the notation asked for, or else in its own. */
    static Edition first(Solution solution, SiteOptions options) {
        NotationName usual = Objects.requireNonNullElse(
                options.publisher().sheet().notation(), solution.problem().notation());
        return new Edition(usual, usual, false);
    }
}
