package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** What tests need from outside the project. Where it is missing a test is skipped, or with CI=true fails. */
public final class Outside {
    /** The project's own folder. */
    public static final Path ROOT =
            Path.of(System.getProperty("petersen.root", "..")).toAbsolutePath().normalize();

    private static final String PYTHON = "/usr/bin/python3";

    private static final Map<String, Boolean> IMPORTABLE = new ConcurrentHashMap<>();

    private Outside() {}

    /** A file or folder of reference data, which is kept in {@code shared} beside the project. */
    public static Path shared(String name) {
        Path path = ROOT.resolveSibling("shared").resolve(name);
        require(Files.exists(path), "the reference data " + path);
        return path;
    }

    /** Runs Debian's Python, which must have the named modules, and returns what it printed. */
    public static String python(String modules, String... arguments) {
        require(
                Files.isExecutable(Path.of(PYTHON))
                        && IMPORTABLE.computeIfAbsent(
                                modules,
                                key -> run(List.of(PYTHON, "-c", "import " + key))
                                                .exit()
                                        == 0),
                "Python with " + modules);
        Output output =
                run(Stream.concat(Stream.of(PYTHON), Stream.of(arguments)).toList());
        assertThat(output.exit()).as(output.text()).isZero();
        return output.text();
    }

    public static void require(boolean present, String what) {
        if (!present && "true".equals(System.getenv("CI"))) {
            fail("this test needs " + what);
        } else if (!present) {
            abort("this test needs " + what);
        }
    }

    /** The exit code of a program, and its standard output and error together. */
    public record Output(int exit, String text) {}

    public static Output run(List<String> command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Output(process.waitFor(), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
