package stiff.site;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stiff.worksheet.print.Wording;

/** The home page: what the tutor does, shown on the site's own problems, and then all of them. */
record HomePage(Shell shell, List<SiteSet> sets) {
    byte[] bytes() {
        Map<String, Object> variables = new HashMap<>();
        variables.put("editor", shell.options().editor());
        variables.put("parts", shell.parts().stream().map(SitePart::homeSection).toList());
        variables.put("sets", sets.stream().map(this::set).toList());
        variables.putAll(new Showcase(shell.options(), sets).variables());
        return shell.page(
                new Page(Shell.HOME, "The direct stiffness method, step by step", "", shell.render("home", variables)));
    }

    private Map<String, Object> set(SiteSet set) {
        return Map.of(
                "link", new Link(set.title(), set.page()).from(Shell.HOME),
                "count", Wording.count(set.problems().size(), "problem"),
                "cards", Cards.html(shell, set, Shell.HOME));
    }
}
