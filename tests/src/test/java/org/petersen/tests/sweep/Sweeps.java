package org.petersen.tests.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.petersen.tests.Cli;
import org.petersen.tests.Outside;

/** What the tests of sweeps share. */
final class Sweeps {
    /** It compiles and settles in a moment. */
    static final Path TANK = Outside.ROOT.resolve("examples/single-tank.json");

    private Sweeps() {}

    static Cli sweep(Object... arguments) {
        return Cli.run(words("sweep", arguments).toArray());
    }

    /** With lists and arrays spread out. */
    static List<String> words(Object... arguments) {
        return Stream.of(arguments)
                .flatMap(word -> word instanceof Object[] many
                        ? words(many).stream()
                        : word instanceof List<?> list ? words(list.toArray()).stream() : Stream.of(word.toString()))
                .toList();
    }

    static List<Map<String, String>> rows(String csv) {
        try (CSVParser parser =
                CSVParser.parse(csv, CSVFormat.DEFAULT.builder().setHeader().get())) {
            return parser.stream().map(CSVRecord::toMap).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double[] column(List<Map<String, String>> rows, String name) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get(name)))
                .toArray();
    }

    /** For a refusal that may follow notes and warnings. */
    static void assertRefused(Cli run, String... parts) {
        assertThat(run.exit()).as(run.err()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err().lines().filter(line -> line.startsWith("error: ")))
                .singleElement()
                .asString()
                .contains(parts);
    }
}
