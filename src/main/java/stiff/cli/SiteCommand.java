package stiff.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stiff.input.ProblemSet;
import stiff.render.Publisher;
import stiff.render.Warnings;
import stiff.site.Outcome;
import stiff.site.SetFolders;
import stiff.site.Site;
import stiff.site.SiteOptions;
import stiff.site.SiteWriter;

@Command(
        name = "site",
        description = "Write a web site of worked solutions, practice pages and downloads, which needs no server.")
final class SiteCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "SETS",
            description = "Folders of problem files, or folders of such folders. Default: the bundled sets.")
    private List<Path> folders = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder to write into. Default: target/site.")
    private Path output = Path.of("target", "site");

    @Mixin
    private StyleOptions style = new StyleOptions();

    SiteCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        SiteOptions options = new SiteOptions(new Publisher(style.sheet(), style.render()), false);
        Site site = Site.of(folders.isEmpty() ? ProblemSet.bundled() : SetFolders.read(folders), options);
        terminal.say("Writing the site to " + output + ".");
        Map<String, Throwable> faults = SiteWriter.write(site.files(), output, line -> terminal.say("  " + line));
        // Told after the progress, so that it does not scroll away.
        List<Integer> statuses = site.problems().stream()
                .map(problem -> report(problem.outcome()))
                .toList();
        faults.forEach((path, fault) -> terminal.say(path + ": A fault of the program kept this file from being made: "
                + fault + ". Please report it, with the problem file."));
        long unsolved =
                statuses.stream().filter(status -> status != ExitStatus.DONE).count();
        terminal.say("Problems solved: " + (statuses.size() - unsolved)
                + (unsolved == 0 ? "." : " of " + statuses.size() + ". The pages of the others say what is wrong."));
        terminal.say("Open " + output.toAbsolutePath().normalize().resolve("index.html") + " in your browser.");
        if (!faults.isEmpty()) {
            return ExitStatus.PROGRAM_FAULT;
        }
        return Stream.of(ExitStatus.BAD_INPUT, ExitStatus.UNSTABLE)
                .filter(statuses::contains)
                .findFirst()
                .orElse(ExitStatus.DONE);
    }

    private int report(Outcome outcome) {
        if (outcome instanceof Outcome.Refused refused) {
            refused.errors().forEach(error -> terminal.say(error.text()));
            return ExitStatus.BAD_INPUT;
        } else if (outcome instanceof Outcome.Unstable unstable) {

            Problems.explain(unstable.file(), unstable.reason(), terminal);
            return ExitStatus.UNSTABLE;
        } else if (outcome instanceof Outcome.Solved solved) {
            Warnings.of(solved.file(), solved.solution().warnings()).forEach(terminal::warn);
        }
        return ExitStatus.DONE;
    }
}
