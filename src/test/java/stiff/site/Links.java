package stiff.site;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Reads a site's pages, and follows every link in them. */
final class Links {
    private static final String TOP = "/top/";

    private Links() {}

    static Document page(Site site, String path) {
        return Jsoup.parse(new String(site.files().get(path).get(), StandardCharsets.UTF_8));
    }

    /** The ids on a page, and the addresses that it links to or loads. */
    private record Page(List<String> ids, List<String> links, List<String> loaded) {
        static Page of(Document page) {
            List<String> loaded = new ArrayList<>(page.select("[src]").eachAttr("src"));
            loaded.addAll(page.select("link[href], use[href]").eachAttr("href"));
            return new Page(
                    page.select("[id]").eachAttr("id"),
                    page.select("a[href]").eachAttr("href"),
                    loaded.stream().distinct().toList());
        }
    }

    /** Links to no file or no anchor, anything loaded from outside the site, and ids used twice. */
    static List<String> faults(Site site) {
        Map<String, Page> pages = site.files().keySet().parallelStream()
                .filter(path -> path.endsWith(".html"))
                .collect(Collectors.toMap(path -> path, path -> Page.of(page(site, path))));
        List<String> faults = new ArrayList<>();
        pages.forEach((path, page) -> {
            if (Set.copyOf(page.ids()).size() < page.ids().size()) {
                faults.add(path + " has an id twice");
            }
            Stream.concat(
                            page.links().stream().filter(link -> !link.matches("(https?|mailto):.*")),
                            page.loaded().stream().filter(link -> !link.startsWith("data:")))
                    .filter(link -> !leadsSomewhere(URI.create(TOP + path).resolve(link), site, pages))
                    .forEach(link -> faults.add(path + " -> " + link));
        });
        return faults;
    }

    private static boolean leadsSomewhere(URI address, Site site, Map<String, Page> pages) {
        if (address.isAbsolute() || !address.getPath().startsWith(TOP)) {
            return false;
        }
        String path = address.getPath().substring(TOP.length());
        return site.files().containsKey(path)
                && (address.getFragment() == null || pages.get(path).ids().contains(address.getFragment()));
    }
}
