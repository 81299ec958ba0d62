package org.petersen.cli;

import java.util.List;
import java.util.stream.Stream;
import org.petersen.internal.Names;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what is wrong with a command line, and what was probably meant. */
final class Misuse {
    private Misuse() {}

    static String explain(ParameterException e) {
        CommandSpec command = e.getCommandLine().getCommandSpec();
        // A mistyped option also leaves a required one missing, which would be the less useful thing to hear.
        List<String> unmatched = e instanceof UnmatchedArgumentException left
                ? left.getUnmatched()
                : e.getCommandLine().getUnmatchedArguments();
        String cause = unmatched.isEmpty()
                ? String.valueOf(e.getMessage()).replaceFirst("^Error: ", "") + "."
                : unknown(unmatched.get(0), command);
        return cause + " See '" + command.qualifiedName() + " --help'.";
    }

    private static String unknown(String word, CommandSpec command) {
        if (word.startsWith("-")) {
            String name = word.replaceFirst("=.*", "");
            List<String> options = command.options().stream()
                    .filter(option -> !option.hidden())
                    .flatMap(option -> Stream.of(option.names()))
                    .filter(option -> option.startsWith("--"))
                    .toList();
            return "'" + name + "' is not an option of '" + command.qualifiedName() + "'." + hint(name, options);
        }
        return command.subcommands().isEmpty()
                ? "'" + word + "' is one argument too many. Put a name that has a space in quotes."
                : "'" + word + "' is not a command."
                        + hint(word, List.copyOf(command.subcommands().keySet()));
    }

    /** People also cut names short, {@code sim}, and spell them out, {@code --output}. */
    private static String hint(String word, List<String> known) {
        String bare = Names.bare(word);
        List<String> alike = known.stream()
                .filter(name ->
                        bare.length() > 1 && (Names.bare(name).startsWith(bare) || bare.startsWith(Names.bare(name))))
                .toList();
        return alike.size() == 1 ? Names.hint(alike.get(0), alike) : Names.hint(word, known);
    }
}
