package org.petersen.tests.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.tests.Cli;
import org.petersen.tests.Outside;

/** A language, and how to run an exported program in it. */
enum Target {
    C("c", "/usr/include/suitesparse/klu.h", "/usr/include/cvode/cvode.h", "/usr/bin/gcc"),
    PYTHON("py", "/usr/bin/python3", "/usr/lib/python3/dist-packages/scipy"),
    OCTAVE("m", "/usr/bin/octave-cli");

    private final String extension;
    private final List<String> needs;

    Target(String extension, String... needs) {
        this.extension = extension;
        this.needs = List.of(needs);
    }

    Path file(Path folder) {
        needs.forEach(path -> Outside.require(Files.exists(Path.of(path)), path));
        return folder.resolve("exported." + extension);
    }

    Path convert(Object item, Path folder, Object... options) {
        Cli.run(Stream.concat(Stream.of("convert", item, file(folder)), Stream.of(options))
                        .toArray())
                .ok();
        return file(folder);
    }

    Cli run(Path file, Object... options) {
        List<String> words = Stream.of(options).map(Object::toString).toList();
        Path folder = file.getParent();
        return switch (this) {
            case C -> execute(folder, List.of(compiled(file).toString()), words);
            case PYTHON -> execute(folder, List.of("/usr/bin/python3", file.toString()), words);
            case OCTAVE ->
                octave(
                        folder,
                        words.stream().map(w -> "'" + w + "'").collect(Collectors.joining(",", "exported(", ")")));
        };
    }

    /** The message of each of some runs that must fail. They share one interpreter, which is slow to start. */
    List<String> failures(Path file, List<String> runs) {
        if (this == C) {
            return runs.stream()
                    .map(options -> run(file, (Object[]) options.split(" ")))
                    .map(run -> run.exit() == 0 ? "" : run.err())
                    .toList();
        }
        String all = runs.stream().collect(Collectors.joining("', '", "'", "'"));
        Cli run = this == OCTAVE
                ? octave(file.getParent(), """
                        for run = {%s}
                            try, words = strsplit(run{1}); x = exported(words{:}); catch failure, disp(failure.message); end
                        end
                        """.formatted(all))
                : execute(file.getParent(), List.of("/usr/bin/python3", "-c"), List.of("""
                        import contextlib, exported, io, sys
                        for run in [%s]:
                            sys.argv[1:], err = run.split(), io.StringIO()
                            try:
                                with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(err):
                                    exported.main()
                            except SystemExit as end:
                                print(err.getvalue().splitlines()[-1] if end.code else "")
                        """.formatted(all)));
        return run.ok().lines().toList();
    }

    static Cli octave(Path folder, String statements) {
        return execute(folder, List.of("/usr/bin/octave-cli", "--norc", "--no-history", "--eval"), List.of(statements));
    }

    /** Any warning of the compiler fails the test. */
    static Path compiled(Path file) {
        Path program = file.resolveSibling(file.getFileName() + ".out");
        if (!Files.exists(program)) {
            execute(
                            file.getParent(),
                            List.of("gcc", "-Wall", "-Werror", "-trigraphs", file.toString(), "-o", program.toString()),
                            List.of("-I/usr/include/suitesparse", "-lsundials_cvode", "-lsundials_sunlinsolklu", "-lm"))
                    .ok();
        }
        return program;
    }

    static Cli execute(Path folder, List<String> command, List<String> arguments) {
        List<String> all = new ArrayList<>(command);
        all.addAll(arguments);
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        try {
            ProcessBuilder builder = new ProcessBuilder(all)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment().put("OPENBLAS_NUM_THREADS", "1");
            builder.environment().put("LC_ALL", "C.UTF-8");
            Process process = builder.start();
            boolean ended = process.waitFor(3, TimeUnit.MINUTES);
            process.destroyForcibly();
            assertThat(ended).as("%s ends", all).isTrue();
            return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
