package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.petersen.cli.Main;

/** What helps a person at the keyboard: suggestions, completion and colour. */
class TerminalTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            chek asm1                        | Did you mean 'check'?
            sim bsm1                         | Did you mean 'simulate'?
            chek --help                      | Did you mean 'check'?
            help chek                        | Did you mean 'check'?
            --verison                        | Did you mean '--version'?
            check asm1 --jsno                | Did you mean '--json'?
            check asm1 -json                 | Did you mean '--json'?
            doc asm1 --output=site           | Did you mean '--out'?
            steady bsm1 extra                | 'extra' is one argument too many
            check ams1                       | Did you mean 'asm1'?
            check ASM2D                      | Did you mean 'asm2d'?
            steady bsm1_closed_loop          | Did you mean 'bsm1-closed-loop'?
            check asm1 --set YH=0.6          | Did you mean 'Y_H'?
            steady bsm1 --set wastge.flow=1  | Did you mean 'wastage.flow'?
            steady bsm1 --set wastage.flwo=1 | Did you mean 'flow'?
            steady asm1 --select X_BHH       | Did you mean
            convert asm1 a.xml --level L2V5  | L2V4
            """)
    void aSlipGetsASuggestion(String command, String suggestion) {
        Cli.run((Object[]) command.split(" ")).isRefusedWith(suggestion);
    }

    @Test
    void bashCompletesCommandsOptionsValuesNamesAndFiles() {
        Outside.require(Files.isExecutable(Path.of("/bin/bash")), "bash");
        Cli.write(folder, "petersen.bash", Cli.run("completion", "bash").ok());
        Cli.write(folder, "rain week.csv", "");
        Cli run = Child.run(new ProcessBuilder("/bin/bash", "-c", """
                source petersen.bash
                tab() {
                  COMP_WORDS=(petersen "$@") COMP_CWORD=$#
                  _petersen petersen "${COMP_WORDS[$#]}" "${COMP_WORDS[$# - 1]}"
                  echo "${COMPREPLY[*]}"
                }
                tab sim; tab --v; tab simulate bsm1 --run-; tab check rwq; tab convert asm1 a.xml --level L2
                tab convert asm1 a.xml --level = L2; tab simulate bsm1 --influent r; tab simulate bsm1 --rtol r
                """).directory(folder.toFile()));
        assertThat(run.ok().lines().map(line -> line.replaceFirst("(rwqm1).*", "$1")))
                .containsExactly("simulate", "--version", "--run-in", "rwqm1", "L2V4", "L2V4", "rain week.csv", "");
    }

    @ParameterizedTest
    @CsvSource({
        "true, '', --help, true",
        "true, '', chek, true",
        "true, 1, chek, false",
        "true, 1, --help, false",
        "false, '', --help, false",
        "false, '', chek, false"
    })
    void colourIsOnlyForATerminalThatDoesNotDeclineIt(
            boolean terminal, String noColour, String argument, boolean coloured) {
        Outside.require(
                Files.isExecutable(Path.of("/usr/bin/script"))
                        && System.getProperty("os.name").equals("Linux"),
                "Linux's script");
        List<String> java = Child.command(Main.class, argument);
        String quoted = java.stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
        ProcessBuilder builder = new ProcessBuilder(
                terminal
                        ? List.of(
                                "script",
                                "-qc",
                                quoted,
                                folder.resolve("typescript").toString())
                        : java);
        builder.environment().put("TERM", "xterm");
        builder.environment().put("NO_COLOR", noColour);
        Cli run = Child.run(builder);
        assertThat(run.out() + run.err()).contains("check");
        assertThat((run.out() + run.err()).contains("\033[")).isEqualTo(coloured);
    }
}
