package org.petersen.tests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.petersen.tests.Cli;
import org.petersen.tests.Outside;

/** Follows each tutorial as its reader would: saves its files, runs its commands, and looks for what it promises. */
class TutorialsTest {
    private static final Path TUTORIALS = Outside.ROOT.resolve("docs/tutorials");
    private static final Pattern STEP = Pattern.compile("(.*?)```(\\w+)\n(.*?)```", Pattern.DOTALL);
    private static final Pattern SAVE = Pattern.compile("Save this as `(.+?)`");
    private static final Pattern COMMAND = Pattern.compile("petersen (.+?)(?: +# exits with (\\d))?");
    private static final Pattern FILE = Pattern.compile("[\\w/-]+\\.(csv|tsv|xlsx|json|xml|omex|html|tex|py|m|c)");

    @TempDir
    Path folder;

    static Stream<String> tutorials() {
        return Stream.of(TUTORIALS.toFile().list()).sorted();
    }

    @ParameterizedTest
    @MethodSource("tutorials")
    void worksAsWritten(String tutorial) throws IOException {
        String text = Files.readString(TUTORIALS.resolve(tutorial));
        String printed = "";
        for (MatchResult step : STEP.matcher(text).results().toList()) {
            switch (step.group(2)) {
                case "sh" -> {
                    for (String line : step.group(3).lines().toList()) {
                        printed = run(line);
                    }
                }
                case "text" ->
                    assertThat(printed)
                            .containsSubsequence(
                                    step.group(3).replace("…\n", "").split("\n"));
                default -> {
                    Matcher save = SAVE.matcher(step.group(1));
                    assertThat(save.find()).as("a name for " + step.group(3)).isTrue();
                    Cli.write(folder, save.group(1), step.group(3));
                }
            }
        }
        assertThat(text).contains("```sh");
        Pattern.compile("`(\\w+/\\w+\\.html)`")
                .matcher(text)
                .results()
                .forEach(page -> assertThat(folder.resolve(page.group(1))).isNotEmptyFile());
    }

    /** A JVM cannot change its working folder, so the paths are made absolute, and relative again in the output. */
    private String run(String line) {
        Matcher command = COMMAND.matcher(line);
        assertThat(command.matches()).as(line).isTrue();
        List<String> arguments = new ArrayList<>();
        String before = "";
        for (String word : command.group(1).replace("'", "").split(" ")) {
            Path home = word.startsWith("examples/") ? Outside.ROOT : folder;
            boolean path = FILE.matcher(word).matches() || before.equals("--out");
            arguments.add(path ? home.resolve(word).toString() : word);
            before = word;
        }
        Cli run = Cli.run(arguments.toArray());
        int exit = command.group(2) == null ? 0 : Integer.parseInt(command.group(2));
        assertThat(run.exit()).as(line + "\n" + run.err() + run.out()).isEqualTo(exit);
        return run.out()
                .replace(folder + File.separator, "")
                .replace(Outside.ROOT + File.separator, "")
                .replace(File.separator, "/");
    }
}
