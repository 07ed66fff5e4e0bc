package stiff.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stiff.input.InputException;
import stiff.input.Message;
import stiff.input.ProblemFile;
import stiff.input.ProblemReader;
import stiff.input.ProblemSet;
import stiff.input.ProblemSource;
import stiff.render.Format;
import stiff.render.Publisher;
import stiff.render.json.TraceJson;
import stiff.solver.Solution;
import stiff.solver.UnstableStructureException;
import stiff.trace.Step;
import stiff.worksheet.Composer;
import stiff.worksheet.SheetKind;
import stiff.worksheet.block.Document;
import stiff.worksheet.block.Sheet;

@Command(name = "solve", description = "Write the worked solution of a problem, or of a folder of problems.")
final class SolveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE|FOLDER", description = "A problem file, or a folder of them.")
    private Path input = Path.of("");

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Option(
            names = "--sheet",
            paramLabel = "KIND",
            description = "worked (default), blank (a fill-in handout) or key (a marker's key).")
    private SheetKind kind = SheetKind.WORKED;

    @Option(
            names = "--given",
            paramLabel = "STEP",
            split = ",",
            description =
                    "Steps that a blank sheet shows filled in: members, fixed-end, assembly, partition, solve, back-substitution, reactions, diagrams.")
    private List<Step> given = new ArrayList<>();

    @Option(
            names = "--members",
            paramLabel = "NAME",
            split = ",",
            description = "The members whose working a large structure's sheet shows.")
    private List<String> members = new ArrayList<>();

    @Mixin
    private StyleOptions style = new StyleOptions();

    @Mixin
    private ParameterOptions parameters = new ParameterOptions();

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (kind == SheetKind.BLANK && output.format() == Format.JSON) {
            throw new InputException(
                    "--sheet", 0, "JSON holds every answer, so it has no blank form.", "Use text, html, tex or pdf.");
        }
        if (kind != SheetKind.BLANK && !given.isEmpty()) {
            throw new InputException(
                    "--given", 0, "Only a blank sheet has given steps.", "Add --sheet blank, or leave out --given.");
        }
        Publisher publisher = new Publisher(
                style.sheet().withKind(kind).withGiven(Set.copyOf(given)).withMembers(members), style.render());

        return Files.isDirectory(input) ? solveSet(publisher) : solveOne(publisher);
    }

    private int solveOne(Publisher publisher) {
        Problems.requireDifferent(input, output.file());
        ProblemFile file = ProblemReader.read(input, parameters.overrides());
        requireMembers(file);
        try {
            if (output.format() == Format.JSON) {
                terminal.deliver(TraceJson.of(Problems.solve(file, terminal)), output.file());
            } else {
                // No variable holds the solution, so a large one gives up its memory before the page is written.
                Sheet sheet = Composer.compose(Problems.solve(file, terminal), publisher.sheet());
                terminal.deliver(publisher.document(Document.of(sheet), output.format()), output.file());
            }
            return ExitStatus.DONE;
        } catch (UnstableStructureException unstable) {
            if (output.format() == Format.HTML) {
                Sheet motion = Composer.unstable(file.problem(), unstable, publisher.sheet());
                terminal.deliver(publisher.document(Document.of(motion), Format.HTML), output.file());
            }
            return ExitStatus.UNSTABLE;
        }
    }

    private void requireMembers(ProblemFile file) {
        for (String name : members) {
            if (file.problem().structure().members().stream()
                    .noneMatch(member -> member.name().equals(name))) {
                throw new InputException(
                        file.name(), 0, "There is no member " + name + ".", "Check the names after --members.");
            }
        }
    }

    /** Every file is tried, so that one run reports all that is wrong; a document with a problem missing is not written. */
    private int solveSet(Publisher publisher) {
        ProblemSet set = ProblemSet.read(input);
        SetOverrides overrides = new SetOverrides(parameters.overrides());
        List<Solution> solutions = new ArrayList<>();
        List<Message> errors = new ArrayList<>();
        for (ProblemSource source : set.problems()) {
            try {
                Problems.requireDifferent(Path.of(source.name()), output.file());
                solutions.add(Problems.solve(overrides.read(source), terminal));
            } catch (InputException bad) {
                errors.addAll(bad.messages());
            } catch (UnstableStructureException explained) {
                terminal.say(source.name() + ": The set is not written while this problem is unstable.");
            }
        }
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
        if (solutions.size() < set.problems().size()) {
            return ExitStatus.UNSTABLE;
        }
        overrides.requireAllUsed(input);
        terminal.deliver(publisher.set(set.title(), set.introduction(), solutions, output.format()), output.file());
        return ExitStatus.DONE;
    }
}
