package org.petersen.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.petersen.library.Library;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The script holds all names itself, so that the Tab key starts no JVM. */
@Command(
        name = "completion",
        description = "Print a script with which the Tab key completes commands, options and library names.",
        footer = {
            "%nSave it, and add 'source FILE' to ~/.bashrc, or to ~/.zshrc after compinit.",
            "%nExample: petersen completion bash > petersen.bash"
        })
final class CompletionCommand implements Callable<Integer> {
    /** The labels of arguments that a library name can stand for. */
    private static final String ITEM = "ITEM|MODEL|PLANT|INTERFACE|IN|A|B";

    enum Shell {
        BASH,
        ZSH
    }

    @Parameters(paramLabel = "bash|zsh", description = "Your shell.")
    private Shell shell = Shell.BASH;

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public Integer call() {
        CommandSpec root = Main.whole().getCommandSpec();
        String cases = root.subcommands().values().stream()
                .flatMap(command -> cases(command.getCommandSpec()))
                .collect(Collectors.joining("\n"));
        String script = template("completion.sh")
                        .replace("@LIBRARY@", String.join(" ", Library.names()))
                        .replace(
                                "@COMMANDS@",
                                String.join(" ", root.subcommands().keySet()))
                        .replace("@CASES@", cases)
                + template("completion." + shell.name().toLowerCase(Locale.ROOT));
        Objects.requireNonNull(spec).commandLine().getOut().print(script);
        return Main.FINE;
    }

    /** Branches on "command previous-word current-word". */
    private static Stream<String> cases(CommandSpec command) {
        String name = command.name();
        List<OptionSpec> options =
                command.options().stream().filter(option -> !option.hidden()).toList();
        Stream<String> values = options.stream()
                .filter(option -> option.arity().min() > 0)
                .map(option -> branch("'" + name + " " + option.longestName() + " '*", offer(option)));
        String names = options.stream().map(OptionSpec::longestName).collect(Collectors.joining(" "));
        String first = command.positionalParameters().stream()
                .findFirst()
                .map(CompletionCommand::offer)
                .orElse("");
        return Stream.concat(
                values,
                Stream.of(
                        branch("'" + name + " '*' -'*", "choices='" + names + "'"), branch("'" + name + " '*", first)));
    }

    private static String branch(String pattern, String action) {
        return "    " + pattern + ") " + action + " ;;";
    }

    private static String offer(ArgSpec argument) {
        String label = argument.paramLabel();
        if (label.matches("\\w+(\\|\\w+)+")) {
            return "choices='" + label.replace('|', ' ') + "'";
        }
        if (label.matches(ITEM)) {
            return "choices=$library files=yes";
        }
        return argument.isPositional() || label.matches(".*(FILE|DIR).*") ? "files=yes" : "";
    }

    private static String template(String name) {
        try (InputStream in = Objects.requireNonNull(CompletionCommand.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
