package stiff.web;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import stiff.input.ClassPathFolder;
import stiff.render.Templates;
import stiff.site.Page;
import stiff.site.Shell;
import stiff.site.Site;
import stiff.site.SiteSet;

/** The editor's page, its scripts, and the text of each problem that it can start from. */
final class EditorFiles {
    static final String PAGE = Shell.EDITOR.path();

    private static final ClassPathFolder OWN = new ClassPathFolder("site/editor");
    private static final ClassPathFolder CODE_MIRROR =
            new ClassPathFolder("META-INF/resources/webjars/codemirror/5.65.19");

    private EditorFiles() {}

    static Map<String, Supplier<byte[]>> of(Site site) {
        Map<String, Supplier<byte[]>> files = new HashMap<>();
        files.put(PAGE, () -> page(site));
        OWN.files().forEach(name -> files.put("editor/" + name, () -> OWN.bytes(name)));
        for (String file : List.of("lib/codemirror.js", "lib/codemirror.css", "mode/yaml/yaml.js")) {
            files.put("editor/codemirror" + file.substring(file.lastIndexOf('/')), () -> CODE_MIRROR.bytes(file));
        }
        site.problems()
                .forEach(problem -> files.put(
                        "editor/examples/" + problem.id(),
                        () -> problem.source().text().getBytes(StandardCharsets.UTF_8)));
        return files;
    }

    private static byte[] page(Site site) {
        Templates templates = Templates.of(site.shell().options().publisher().render());
        List<Map<String, Object>> sets =
                site.sets().stream().map(EditorFiles::listing).toList();
        String body = templates.render("html/editor/editor.html", Map.of("sets", sets));
        return site.shell().page(new Page(PAGE, Shell.EDITOR.label(), templates.text("html/editor/head.html"), body));
    }

    private static Map<String, Object> listing(SiteSet set) {
        return Map.of(
                "title",
                set.title(),
                "problems",
                set.problems().stream()
                        .map(problem -> Map.of("title", problem.title(), "link", problem.editorFragment()))
                        .toList());
    }
}
