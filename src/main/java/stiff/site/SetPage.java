package stiff.site;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stiff.render.html.HtmlFragment;
import stiff.render.html.Markup;
import stiff.render.markdown.Markdown;

/** A set's introduction and its problems. {@code sets} are all those of the site. */
record SetPage(Shell shell, SiteSet set, List<SiteSet> sets) {
    // In a README these lead to a problem file beside it, and to a neighbouring set or its README.
    private static final Pattern PROBLEM_LINK = Pattern.compile("(?i)href=\"(?:\\./)?([^\"/]+)\\.(?:ya?ml|json)\"");
    private static final Pattern SET_LINK = Pattern.compile("(?i)href=\"\\.\\./([^\"/]+)(?:/|/README\\.md)?\"");

    byte[] bytes() {
        String body = shell.render(
                "set",
                Map.of(
                        "root", Page.root(set.page()),
                        "title", set.title(),
                        "introduction", introduction(),
                        "cards", Cards.html(shell, set, set.page())));
        return shell.page(new Page(set.page(), set.title(), "", body));
    }

    private String introduction() {
        String html = new HtmlFragment(shell.options().publisher().render())
                .prose(Markdown.parse(set.source().introduction()))
                .html();
        Map<String, String> problems = new HashMap<>();
        set.problems().forEach(each -> problems.put(Markup.escape(each.source().slug()), each.slug()));
        Map<String, String> neighbours = new HashMap<>();
        sets.forEach(each -> neighbours.putIfAbsent(Markup.escape(each.source().slug()), "../" + each.slug()));
        return redirected(redirected(html, PROBLEM_LINK, problems), SET_LINK, neighbours);
    }

    /** Points links at the site's folders, which are given by the names that they had. Other links stay as they are. */
    private static String redirected(String html, Pattern links, Map<String, String> folders) {
        return links.matcher(html).replaceAll(link -> {
            String folder = folders.get(decoded(link.group(1)));
            return Matcher.quoteReplacement(
                    folder == null ? link.group() : "href=\"" + folder + "/" + Shell.HOME + "\"");
        });
    }

    // In a path a plus is not a space, and people leave a per cent sign as it is.
    private static String decoded(String name) {
        return URLDecoder.decode(
                name.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
    }
}
