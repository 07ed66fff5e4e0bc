package stiff.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import stiff.classroom.NoUsableVariantException;
import stiff.classroom.lms.Platform;
import stiff.input.InputException;
import stiff.input.Words;
import stiff.model.NotationName;
import stiff.render.Format;
import stiff.render.Paper;
import stiff.render.html.HtmlWriter;
import stiff.solver.UnstableStructureException;
import stiff.trace.Step;
import stiff.worksheet.SheetKind;

/** The entry point: picks the command, and turns every failure into a message and an exit status. */
public final class Main {
    private final Terminal terminal;

    Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] args) {
        configureLibraries();
        loadPageLibrariesEarly(args);
        System.exit(new Main(new Terminal(
                        new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err)))
                .run(args));
    }

    static void configureLibraries() {
        System.setProperty("java.awt.headless", "true");
        // No output follows a locale, so Java need not load its data for them.
        System.setProperty("java.locale.providers", "SPI");
        // Picocli would load all of these to read dates, which no option takes.
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    }

    /**
     * A page's libraries take as long to load as all the rest, so a second core starts on them before the options are
     * read. A wrong guess costs only that core's time.
     */
    private static void loadPageLibrariesEarly(String[] args) {
        for (String argument : args) {
            if (argument.endsWith("html") || argument.endsWith("pdf")) {
                Thread loader = new Thread(HtmlWriter::warmUp, "library loader");
                loader.setDaemon(true);
                // Whatever fails here fails again in the real job, which reports it.
                loader.setUncaughtExceptionHandler((thread, failure) -> {});
                loader.start();
                return;
            }
        }
    }

    int run(String... args) {
        try {
            return commandLine(args.length == 0 ? "" : args[0]).execute(args);
        } catch (OutOfMemoryError full) {
            terminal.say(
                    "stiff: The job needs more memory than Java was given. Make it smaller, or set JAVA_TOOL_OPTIONS=-Xmx2g.");
            return ExitStatus.BAD_INPUT;
        } catch (RuntimeException | StackOverflowError | LinkageError fault) {
            return failure(fault);
        }
    }

    private Map<String, Supplier<Object>> commands() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("solve", () -> new SolveCommand(terminal));
        commands.put("check", () -> new CheckCommand(terminal));
        commands.put("site", () -> new SiteCommand(terminal));
        commands.put("serve", () -> new ServeCommand(terminal));
        commands.put("assign", () -> new AssignCommand(terminal));
        commands.put("grade", () -> new GradeCommand(terminal));
        return commands;
    }

    private CommandLine commandLine(String wanted) {
        CommandSpec root = CommandSpec.create()
                .name("stiff")
                .version("Stiffness Tutor "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(development)"));
        root.usageMessage()
                .description("Worked solutions by the direct stiffness method, for plane beams, frames and trusses.")
                .footer(
                        "",
                        "Start with 'stiff site' to read the examples, or 'stiff serve' to enter a problem in your browser.");
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        CommandLine line = withHelp(new CommandLine(root));
        Map<String, Supplier<Object>> commands = commands();
        // Reading a command's annotations takes time, so the others are left out when one is named.
        commands.forEach((name, command) -> {
            if (name.equals(wanted) || !commands.containsKey(wanted)) {
                line.addSubcommand(name, withHelp(new CommandLine(command.get())));
            }
        });
        readWords(line, Format.class);
        readWords(line, NotationName.class);
        readWords(line, Paper.class);
        readWords(line, SheetKind.class);
        readWords(line, Step.class);
        readWords(line, Platform.class);
        line.registerConverter(Path.class, Main::path);
        return line.setExpandAtFiles(false)
                .setOut(terminal.outWriter())
                .setUsageHelpWidth(100)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setParameterExceptionHandler((misuse, args) -> misuse(misuse, args.length == 0))
                .setExecutionExceptionHandler((fault, command, parsed) -> failure(fault));
    }

    private static CommandLine withHelp(CommandLine line) {
        line.getCommandSpec()
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build());
        line.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
        return line;
    }

    private static <E extends Enum<E>> void readWords(CommandLine line, Class<E> type) {
        line.registerConverter(type, new WordConverter<>(type));
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException("'" + name
                    + "' has characters that this system's file names cannot hold. Rename it, or use a UTF-8 locale.");
        }
    }

    private int misuse(ParameterException misuse, boolean noArguments) {
        CommandLine line = misuse.getCommandLine();
        if (noArguments) {
            terminal.say(line.getUsageMessage().stripTrailing());
            return ExitStatus.BAD_INPUT;
        }
        String name = line.getCommandSpec().qualifiedName();
        terminal.say(name + ": " + misuse.getMessage());
        if (misuse instanceof UnmatchedArgumentException unmatched) {
            List<String> choices = Stream.concat(
                            line.getSubcommands().keySet().stream(),
                            line.getCommandSpec().optionsMap().keySet().stream())
                    .toList();
            unmatched.getUnmatched().stream()
                    .limit(1)
                    .flatMap(word -> Words.nearest(word, choices).stream())
                    .forEach(choice -> terminal.say("Did you mean " + choice + "?"));
        }
        terminal.say("Run '" + name + " --help' to see what it takes.");
        return ExitStatus.BAD_INPUT;
    }

    private int failure(Throwable fault) {
        if (fault instanceof InputException bad) {
            bad.messages().forEach(message -> terminal.say(message.text()));
            return ExitStatus.BAD_INPUT;
        }
        if (fault instanceof NoUsableVariantException none) {
            none.messages().forEach(message -> terminal.say(message.text()));
            return none.unstable() ? ExitStatus.UNSTABLE : ExitStatus.BAD_INPUT;
        }
        if (fault instanceof UnstableStructureException) {
            return ExitStatus.UNSTABLE;
        }
        terminal.say("stiff: This is a fault of the program, not of your file: " + fault
                + ". Please report it, with the file and the command.");
        if (System.getenv("STIFF_DEBUG") != null) {
            Stream.of(fault.getStackTrace()).forEach(frame -> terminal.say("    at " + frame));
        }
        return ExitStatus.PROGRAM_FAULT;
    }
}
