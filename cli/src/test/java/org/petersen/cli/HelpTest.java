package org.petersen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class HelpTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?:Examples?: |^ +)petersen (.*?)(?: [>|] .*)?$");
    private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+");

    static Set<String> commands() {
        return Main.whole().getSubcommands().keySet();
    }

    private static String said(String... arguments) {
        StringWriter text = new StringWriter();
        assertThat(Main.run(new PrintWriter(text), new PrintWriter(text), arguments))
                .as(text.toString())
                .isZero();
        return text.toString();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandHasAnExampleThatParsesAndCanBeCopied(String name) {
        String help = said(name, "--help");
        CommandLine command = Main.whole().getSubcommands().get(name);
        String footer = String.join(
                        "%n", command.getCommandSpec().usageMessage().footer())
                .replace("%n", "\n")
                .replace("%%", "%");
        List<String> examples = footer.lines()
                .flatMap(line -> EXAMPLE.matcher(line).results())
                .map(example -> example.group(1))
                .toList();
        assertThat(examples).anyMatch(example -> (example + " ").startsWith(name + " "));
        for (String example : examples) {
            String[] words = WORD.matcher(example)
                    .results()
                    .map(word -> word.group().replaceAll("^['\"]|['\"]$", ""))
                    .toArray(String[]::new);
            assertThat(Main.whole().parseArgs(words).hasSubcommand()).isTrue();
            assertThat(help).as("on one line").contains("petersen " + example);
        }
        assertThat(command.getCommandSpec().args())
                .allSatisfy(argument -> assertThat(argument.description())
                        .as(argument.toString())
                        .isNotEmpty());
        assertThat(help.replaceAll("\\s+", " ")).as("no word is broken").contains(footer.replaceAll("\\s+", " "));
        assertThat(said("help", name)).isEqualTo(help).doesNotContain("\033");
        assertThat(said("--help")).containsPattern("(?m)^  " + name + " +[A-Z]");
        assertThat(said(name, "--version")).isEqualTo(said("--version")).matches("(?i)petersen \\S.*\\R");
    }
}
