package stiff.site;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stiff.input.Message;
import stiff.model.NotationName;
import stiff.model.Units;
import stiff.render.Publisher;
import stiff.render.html.HtmlWriter;
import stiff.site.practice.Marks;
import stiff.site.practice.PracticeSheet;
import stiff.solver.Solution;
import stiff.trace.Step;
import stiff.worksheet.Composer;
import stiff.worksheet.block.Document;

/** One problem's pages and downloads. */
record ProblemFiles(Shell shell, SiteSet set, SiteProblem problem) {
    Map<String, Supplier<byte[]>> files() {
        Map<String, Supplier<byte[]>> files = new LinkedHashMap<>();
        if (problem.outcome() instanceof Outcome.Solved solved) {
            addSolved(solved.solution(), files);
        } else if (problem.outcome() instanceof Outcome.Unstable unstable) {
            files.put(problem.page(), () -> page(problem.page(), problem.title(), "", motion(unstable)));
        } else if (problem.outcome() instanceof Outcome.Refused refused) {
            files.put(problem.page(), () -> page(problem.page(), problem.title(), "", errors(refused)));
        }
        problem.file()
                .ifPresent(file -> files.put(
                        problem.folder() + problem.fileName(), () -> file.text().getBytes(StandardCharsets.UTF_8)));
        return files;
    }

    private void addSolved(Solution solution, Map<String, Supplier<byte[]>> files) {
        Edition first = Edition.first(solution, shell.options());
        for (NotationName notation : NotationName.values()) {
            Edition worked = first.in(notation);
            files.put(problem.folder() + worked.fileName(), () -> worked(solution, worked));
            Edition practice = worked.withPractice(true);
            if (PracticeSheet.suits(solution)) {
                files.put(problem.folder() + practice.fileName(), () -> practice(solution, practice));
            }
        }
        for (Download download : Download.values()) {
            files.put(
                    problem.folder() + download.fileName(problem),
                    () -> download.bytes(solution, shell.options().publisher()));
        }
    }

    private byte[] worked(Solution solution, Edition edition) {
        String path = problem.folder() + edition.fileName();
        return page(
                path,
                problem.title(),
                toolbar(solution, edition),
                explained(LiveSheet.html(solution, publisher(edition)), solution, path));
    }

    private byte[] practice(Solution solution, Edition edition) {
        String path = problem.folder() + edition.fileName();
        Publisher publisher = publisher(edition);
        Units units = solution.problem().units();
        String notes = shell.render("practice", Map.of("units", units.force() + " and " + units.length()));
        String sheet =
                HtmlWriter.fragment(Document.of(PracticeSheet.of(solution, publisher.sheet())), publisher.render());

        String noted = sheet.replaceFirst("(?=<section )", Matcher.quoteReplacement(notes));
        return page(
                path,
                "Practice: " + problem.title(),
                toolbar(solution, edition),
                explained(noted, solution, path) + marks(solution, edition));
    }

    private String marks(Solution solution, Edition edition) {
        // Entries are kept under this name, so those for an earlier version of the problem are not loaded.
        String version = problem.folder()
                + Integer.toHexString(problem.file().orElseThrow().text().hashCode());
        return LiveSheet.data("marks", json -> {
            json.writeStartObject();
            json.writeStringField("problem", version);
            json.writeStringField("working", edition.withPractice(false).fileName());
            new Marks(solution, publisher(edition).sheet()).write(json);
            json.writeEndObject();
        });
    }

    private Publisher publisher(Edition edition) {
        Publisher given = shell.options().publisher();
        return new Publisher(given.sheet().withNotation(edition.notation()), given.render());
    }

    private String motion(Outcome.Unstable unstable) {
        Publisher publisher = shell.options().publisher();
        return HtmlWriter.fragment(
                Document.of(Composer.unstable(unstable.file().problem(), unstable.reason(), publisher.sheet())),
                publisher.render());
    }

    // The file goes by its own name alone, as its folders are the instructor's business.
    private String errors(Outcome.Refused refused) {
        String name = problem.source().name().replaceFirst("(?s).*[/\\\\]", "");
        List<String> errors = refused.errors().stream()
                .map(error -> new Message(name, error.line(), error.place(), error.cause(), error.remedy()).text())
                .toList();
        return shell.render("refused", Map.of("title", problem.title(), "errors", errors));
    }

    /** Puts the links to the pages that explain a step under its heading. */
    private String explained(String sheet, Solution solution, String path) {
        String html = sheet;
        for (Step step : Step.values()) {
            List<Map<String, Object>> links = shell.parts().stream()
                    .flatMap(part -> part.explaining(step, solution).stream())
                    .map(link -> link.from(path))
                    .toList();
            Matcher heading = Pattern.compile("(?s)<section [^>]*id=\"" + step.id() + "\">.*?</h2>")
                    .matcher(html);
            if (!links.isEmpty() && heading.find()) {
                html = html.substring(0, heading.end())
                        + shell.render("explained", Map.of("links", links))
                        + html.substring(heading.end());
            }
        }
        return html;
    }

    private String toolbar(Solution solution, Edition edition) {
        return new Toolbar(problem, edition, PracticeSheet.suits(solution)).html(shell);
    }

    private byte[] page(String path, String title, String toolbar, String sheet) {
        int index = set.problems().indexOf(problem);
        Map<String, Object> variables =
                new HashMap<>(Map.of("root", Page.root(path), "toolbar", toolbar, "sheet", sheet));
        variables.put("set", new Link(set.title(), set.page()).from(path));
        neighbour(index - 1).ifPresent(link -> variables.put("previous", link.from(path)));
        neighbour(index + 1).ifPresent(link -> variables.put("next", link.from(path)));
        if (problem.file().isPresent()) {
            variables.put("source", problem.fileName());
            if (shell.options().editor()) {
                variables.put("editor", Page.root(path) + Shell.EDITOR.path() + problem.editorFragment());
            }
        }
        return shell.page(new Page(path, title, "", shell.render("problem", variables)));
    }

    private Optional<Link> neighbour(int index) {
        return index < 0 || index >= set.problems().size()
                ? Optional.empty()
                : Optional.of(set.problems().get(index)).map(other -> new Link(other.title(), other.page()));
    }
}
