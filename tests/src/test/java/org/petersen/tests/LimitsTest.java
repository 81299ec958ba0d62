package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.petersen.internal.Limits;
import org.petersen.internal.Numbers;

/** Input at and past each limit, under a heap of 512 MB. */
class LimitsTest {
    /** A command on a file of {@link Oversized}, its exit code, and a part of what it says. */
    private static final String TRIALS = """
            check huge.xml                        | 2 | the file is larger than 256 MB
            check large.xml                       | 2 | the XML is larger than 64 MB
            check huge.xml.gz                     | 2 | unpacked, the file is larger than 256 MB
            check elements.xml                    | 2 | more than 1000000 elements
            check attributes.xml                  | 2 | more than 1000000 attributes
            check too-deep.xml                    | 2 | nested more than 400 deep
            check entities.xml                    | 2 | DOCTYPE
            check entries.omex                    | 2 | 10001 entries
            simulate huge.omex                    | 2 | larger than 128 MB
            simulate lying.omex                   | 2 | damaged
            simulate points.omex                  | 2 | 50000000 values
            simulate circle.omex                  | 2 | derived from itself
            check functions.xml                   | 2 | expand to more than 1000000 operations
            check function-circle.xml             | 2 | calls itself
            steady rule-circle.xml                | 2 | a0
            check level1-deep.xml                 | 2 | nested more than 200 deep
            check level1-long.xml                 | 2 | longer than 2000000 characters
            check levels.xml                      | 2 | more than 50 levels
            check doubling.xml                    | 2 | more than 300000 elements
            check copied-formulas.xml             | 2 | more than 1000000 operations
            convert copied-notes.xml out.xml      | 2 | larger than 64 MB
            check submodel-circle.xml             | 2 | contains itself
            check external-circle.xml             | 2 | leads back to itself
            check external-chain.xml              | 2 | more than 50 levels
            check cell-deep.csv                   | 1 | nested more than 100 deep
            check cell-digits.csv                 | 1 | cannot be read
            check cell-name.csv                   | 1 | nothing can be checked
            convert picture.xml out.xml           | 0 | out.xml
            check deep.xml                        | 0 | 1 of 1 rates
            simulate deep.xml --duration 1000     | 0 | 1000,0.36787
            convert deep.xml out.xml              | 0 | out.xml
            check long-sum.xml                    | 0 | 1 of 1 rates
            simulate long-sum.xml --duration 0.2  | 0 | 0.2,0.36787
            convert long-sum.xml out.c            | 0 | out.c
            check rules.xml                       | 0 | 1 of 1 rates
            simulate rules.xml --duration 0.5     | 0 | 0.5,0.36787
            convert rules.xml out.tsv             | 2 | more than 2000000 characters
            check rule-chain.xml                  | 0 | 1 of 1 rates
            simulate rule-chain.xml --duration 1000 | 0 | 1000,0.36787
            """;

    @Test
    void whatIsTooMuchIsRefusedInOneLineAndWhatIsLargeWorks(@TempDir Path folder) {
        String report = Child.run(new ProcessBuilder(Child.command(LimitsTest.class)).directory(folder.toFile()))
                .ok();
        List<String> results = report.lines().toList();
        List<String> trials = TRIALS.lines().toList();
        assertThat(results).hasSameSizeAs(trials);
        SoftAssertions softly = new SoftAssertions();
        for (int i = 0; i < trials.size(); i++) {
            String[] trial = trials.get(i).split(" *\\| ", 3);
            String[] result = results.get(i).split("\t", 3);
            System.out.println(result[0] + " s of CPU: " + trial[0]);
            softly.assertThat(result[1]).as(trial[0] + ": " + result[2]).isEqualTo(trial[1]);
            softly.assertThat(result[2]).as(trial[0]).contains(trial[2]);
            if (trial[1].equals("2")) {
                softly.assertThat(result[2]).as(trial[0]).matches("(warning: [^\t]*\t)*error: [^\t]{1,500}\t");
            }
        }
        softly.assertAll();
    }

    @Test
    void theManualStatesEveryLimit() throws IOException, IllegalAccessException {
        String manual = Files.readString(Outside.ROOT.resolve("docs/limits.md"));
        for (Field limit : Limits.class.getFields()) {
            long value = limit.getLong(null);
            String text = value >= 1_000_000
                    ? Numbers.exact(value / 1e6) + " million"
                    : String.format(Locale.ROOT, "%,d", value);
            assertThat(manual).as(limit.getName()).containsPattern("(?<![\\d,])" + text + "(?![\\d]|,\\d)");
        }
    }

    /** Prints the CPU time, the exit code and the text of each trial, or of those commands that are given. */
    public static void main(String[] commands) throws IOException {
        for (String trial :
                commands.length > 0 ? List.of(commands) : TRIALS.lines().toList()) {
            String[] words = trial.replaceFirst(" *\\|.*", "").split(" ", -1);
            Path file = Oversized.make(Path.of(words[1]));
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            Cli run = Cli.run(Stream.of(words).toArray());
            double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
            System.out.printf(
                    Locale.ROOT,
                    "%.2f\t%d\t%s%n",
                    seconds,
                    run.exit(),
                    (run.err() + run.out()).replaceAll("\\R", "\t"));
            Files.delete(file);
        }
    }
}
