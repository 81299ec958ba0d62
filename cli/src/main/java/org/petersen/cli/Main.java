package org.petersen.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.petersen.InputException;
import org.petersen.SolverException;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code petersen} command. */
@Command(
        name = "petersen",
        description = "Checks, documents and simulates wastewater process models and plants.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        subcommands = {
            ListCommand.class,
            CheckCommand.class,
            DiffCommand.class,
            ConvertCommand.class,
            DocCommand.class,
            TranslateCommand.class,
            DeriveCommand.class,
            SteadyCommand.class,
            SimulateCommand.class,
            InfluentCommand.class,
            DetectionCommand.class
        })
public final class Main {
    static final int FINE = 0;
    static final int FOUND_ERRORS = 1;
    static final int UNUSABLE = 2;
    static final int SOLVER_FAILED = 3;
    /** A fault of Petersen's own, which a script must not take for a failed check. */
    static final int BROKEN = 70;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
    }

    /** Runs a command and returns its exit code. Results go to {@code out}; progress, warnings and errors to {@code err}. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Double.class, Main::number)
                .setParameterExceptionHandler((e, unused) -> misused(e, err))
                .setExecutionExceptionHandler((e, command, parsed) -> failed(e, err));
        try {
            int exit = line.execute(arguments);
            return out.checkError()
                    ? failed(new InputException("the output could not be written in full."), err)
                    : exit;
        } catch (OutOfMemoryError e) {
            return failed(
                    new InputException("there is not enough memory. Allow more, as in PETERSEN_OPTS=-Xmx8g.", e), err);
        } catch (StackOverflowError e) {
            return failed(new InputException("the input is nested too deeply.", e), err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static Double number(String text) {
        return Numbers.parse(text)
                .orElseThrow(() -> new CommandLine.TypeConversionException("'" + text + "' is not a number"));
    }

    private static int misused(ParameterException e, PrintWriter err) {
        CommandLine command = e.getCommandLine();
        if (command.getParseResult() != null
                && command.getParseResult().originalArgs().isEmpty()) {
            command.usage(err);
            return UNUSABLE;
        }
        String hint = e instanceof CommandLine.UnmatchedArgumentException unmatched
                        && !command.getSubcommands().isEmpty()
                ? Names.hint(
                        unmatched.getUnmatched().get(0),
                        command.getSubcommands().keySet())
                : "";
        err.println("error: " + String.valueOf(e.getMessage()).replaceFirst("^Error: ", "") + "." + hint + " See '"
                + command.getCommandSpec().qualifiedName() + " --help'.");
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

    private static PrintWriter writer(FileDescriptor stream) {
        OutputStream bytes = new FileOutputStream(stream) {
            @Override
            public void write(byte[] data, int from, int length) throws IOException {
                try {
                    super.write(data, from, length);
                } catch (IOException e) {
                    // A reader that has seen enough, such as head, is no failure. A full disk is.
                    if (!String.valueOf(e.getMessage()).contains("pipe")) {
                        throw e;
                    }
                }
            }
        };
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8)));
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
