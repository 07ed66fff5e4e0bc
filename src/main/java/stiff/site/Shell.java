package stiff.site;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import stiff.render.Templates;

/** The header, footer, styles and script that every page of a site has. */
public final class Shell {
    static final String HOME = "index.html";
    public static final Link EDITOR = new Link("Editor", "editor/index.html");
    private static final Link PROBLEMS = new Link("Problems", HOME + "#problems");

    private final SiteOptions options;
    private final List<SitePart> parts;

    Shell(SiteOptions options, List<SitePart> parts) {
        this.options = options;
        this.parts = List.copyOf(parts);
    }

    public SiteOptions options() {
        return options;
    }

    /** A whole page, as UTF-8. */
    public byte[] page(Page page) {
        Map<String, Object> variables = Map.of(
                "root", Page.root(page.path()),
                "title", page.title(),
                "head", page.head(),
                "body", page.body(),
                "entries", entries(page.path()));
        return render("shell", variables).getBytes(StandardCharsets.UTF_8);
    }

    List<SitePart> parts() {
        return parts;
    }

    /** Fills in one of the templates under html/site. */
    String render(String template, Map<String, Object> variables) {
        return Templates.of(options.publisher().render()).render("html/site/" + template + ".html", variables);
    }

    private List<Map<String, Object>> entries(String path) {
        List<Map<String, Object>> entries = new ArrayList<>();
        entries.add(entry(PROBLEMS, path, SiteSet.FOLDER));
        Stream.concat(parts.stream().map(SitePart::entry), options.editor() ? Stream.of(EDITOR) : Stream.empty())
                .forEach(link -> entries.add(entry(link, path, link.path().replaceFirst("/.*", "/"))));
        return entries;
    }

    private static Map<String, Object> entry(Link link, String path, String folder) {
        return Map.of("link", link.from(path), "current", path.startsWith(folder));
    }
}
