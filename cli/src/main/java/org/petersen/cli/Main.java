package org.petersen.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.SolverException;
import org.petersen.internal.Numbers;
import org.petersen.internal.UserFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code petersen} command. */
@Command(
        name = "petersen",
        description = "Checks, documents and simulates wastewater process models and plants.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        footer = {
            "%nA model, an interface or a plant is a file, or a library name.",
            "Exit code 0: fine. 1: errors or differences found. 2: unusable input.",
            "          3: the solver failed.",
            "%nExample: petersen check asm1"
        })
public final class Main {
    static final int FINE = 0;
    static final int FOUND_ERRORS = 1;
    static final int UNUSABLE = 2;
    static final int SOLVER_FAILED = 3;
    /** A fault of Petersen's own, which a script must not take for a failed check. */
    static final int BROKEN = 70;

    private static final List<Class<?>> COMMANDS = List.of(
            ListCommand.class,
            CheckCommand.class,
            DiffCommand.class,
            ConvertCommand.class,
            DocCommand.class,
            TranslateCommand.class,
            DeriveCommand.class,
            SteadyCommand.class,
            SimulateCommand.class,
            SweepCommand.class,
            MergeCommand.class,
            InfluentCommand.class,
            DetectionCommand.class,
            CompletionCommand.class);

    private Main() {}

    public static void main(String[] arguments) {
        UserFiles.cleanUpAtExit();
        PrintWriter err = Terminal.err();
        // Where a file goes to standard output, what is said about it must not end up inside it.
        boolean taken = Stream.of(arguments)
                .anyMatch(word -> UserFiles.isStandardOutput(word.substring(word.indexOf('=') + 1)));
        System.exit(run(taken ? err : Terminal.out(), err, Terminal.outHasColour(), arguments));
    }

    /** Runs a command and returns its exit code. Results go to {@code out}; progress, warnings and errors to {@code err}. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return run(out, err, false, arguments);
    }

    private static int run(PrintWriter out, PrintWriter err, boolean colour, String[] typed) {
        String[] arguments = typed.length > 0 && typed[0].equals("help")
                ? Stream.concat(Stream.of(typed).skip(1), Stream.of("--help")).toArray(String[]::new)
                : typed;
        CommandLine line = parser(arguments.length == 0 ? "" : arguments[0])
                .setOut(out)
                .setErr(err)
                .setColorScheme(Help.defaultColorScheme(colour ? Help.Ansi.ON : Help.Ansi.OFF))
                .setExecutionStrategy(Main::execute)
                .setParameterExceptionHandler((e, unused) -> misused(e, arguments.length == 0, err))
                .setExecutionExceptionHandler((e, command, parsed) -> failed(e, err));
        try {
            int exit = line.execute(arguments);
            return out.checkError()
                    ? failed(new InputException("the output could not be written in full. Is the disk full?"), err)
                    : exit;
        } catch (OutOfMemoryError e) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return failed(
                    new InputException(
                            "the " + megabytes
                                    + " MB of memory that Java may use are not enough. Allow more, as in PETERSEN_OPTS=-Xmx8g.",
                            e),
                    err);
        } catch (StackOverflowError e) {
            return failed(new InputException("the input is nested too deeply.", e), err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** With the named command alone if there is one, since reading the options of all takes time. */
    private static CommandLine parser(String name) {
        for (Class<?> command : COMMANDS) {
            if (command.getAnnotation(Command.class).name().equals(name)) {
                return parser(List.of(command));
            }
        }
        return whole();
    }

    static CommandLine whole() {
        return parser(COMMANDS);
    }

    private static CommandLine parser(List<Class<?>> commands) {
        CommandLine line = new CommandLine(new Main());
        commands.forEach(line::addSubcommand);
        line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_FOOTER, Main::footer);
        return line.setHelpSectionMap(line.getHelpSectionMap())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Double.class, Main::number)
                .registerConverter(Integer.class, Main::count)
                .registerConverter(int.class, Main::count);
    }

    /** An example is not wrapped, so that it can be copied. */
    private static String footer(Help help) {
        UsageMessageSpec usage = help.commandSpec().usageMessage();
        StringBuilder text = new StringBuilder();
        for (String line : usage.footer()) {
            int width = line.contains(" petersen ") ? line.length() + usage.width() : usage.width();
            Help.join(help.ansi(), width, true, new String[] {line}, text);
        }
        return text.toString();
    }

    private static int execute(ParseResult parsed) {
        CommandLine root = parsed.commandSpec().commandLine();
        // picocli would answer 'petersen chek --help' with the general help, and not mention the slip.
        if (!parsed.unmatched().isEmpty()) {
            throw new CommandLine.UnmatchedArgumentException(root, parsed.unmatched());
        }
        try {
            return UserFiles.together(() -> new CommandLine.RunLast().execute(parsed));
        } catch (InputException e) {
            return failed(e, root.getErr());
        }
    }

    private static Double number(String text) {
        return Numbers.parse(text)
                .orElseThrow(() -> new CommandLine.TypeConversionException("'" + text + "' is not a number"));
    }

    private static Integer count(String text) {
        double value = number(text);
        if (value != (int) value) {
            throw new CommandLine.TypeConversionException(
                    "'" + text + "' is not a whole number up to " + Integer.MAX_VALUE);
        }
        return (int) value;
    }

    private static int misused(ParameterException e, boolean bare, PrintWriter err) {
        if (bare) {
            e.getCommandLine().usage(err, Help.Ansi.OFF);
        } else {
            err.println("error: " + Misuse.explain(e));
        }
        return UNUSABLE;
    }

    private static int failed(Exception e, PrintWriter err) {
        if (e instanceof InputException || e instanceof SolverException) {
            err.println("error: " + e.getMessage());
            return e instanceof SolverException ? SOLVER_FAILED : UNUSABLE;
        }
        err.println(
                "error: Petersen itself is at fault here. Please report this, with your input and the lines below.");
        e.printStackTrace(err);
        return BROKEN;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Petersen "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
