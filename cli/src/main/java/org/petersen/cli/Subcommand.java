package org.petersen.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.petersen.InputException;
import org.petersen.internal.UserFiles;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command has: its two output streams, and the choice between text and JSON. */
abstract class Subcommand implements Callable<Integer> {
    private final Set<String> noted = new HashSet<>();
    private final Set<String> warned = new HashSet<>();

    @Option(names = "--json", order = 100, description = "Print JSON, with numbers at full precision.")
    boolean json;

    @Spec
    private @Nullable CommandSpec spec;

    PrintWriter out() {
        return Objects.requireNonNull(spec).commandLine().getOut();
    }

    PrintWriter err() {
        return Objects.requireNonNull(spec).commandLine().getErr();
    }

    /** Says each warning once. */
    void warn(Collection<String> warnings) {
        warnings.stream().filter(warned::add).forEach(warning -> err().println("warning: " + warning));
        err().flush();
    }

    /** Says each note once. */
    void note(List<String> notes) {
        notes.stream().filter(noted::add).forEach(note -> err().println("note: " + note));
        err().flush();
    }

    void show(PlantReport report) {
        warn(report.result().warnings());
        if (json) {
            note(report.result().notes());
            out().print(report.json());
        } else {
            report.print(out(), noted);
        }
    }

    /** The whole command line, from the command's name on. */
    List<String> arguments() {
        return Objects.requireNonNull(spec)
                .root()
                .commandLine()
                .getParseResult()
                .originalArgs();
    }

    boolean given(String option) {
        return Objects.requireNonNull(spec).commandLine().getParseResult().hasMatchedOption(option);
    }

    /** Refuses options that were given but mean nothing for this kind of item, so that none is silently ignored. */
    void refuse(String kind, String... options) {
        for (String option : options) {
            if (given(option)) {
                throw new InputException(option + " does not apply to " + kind + ". Leave it out.");
            }
        }
    }

    /** The same for every option but these. */
    void refuseAllBut(String kind, String... options) {
        Objects.requireNonNull(spec).options().stream()
                .map(OptionSpec::longestName)
                .filter(option -> !List.of(options).contains(option))
                .forEach(option -> refuse(kind, option));
    }

    /** Refuses now, ahead of long work, what would be refused when it is written: an output that is also an input. */
    static void requireNotInput(Path output, Collection<String> inputs) {
        UserFiles.requireNotInput(output, inputs.stream().map(Path::of).toList());
    }
}
