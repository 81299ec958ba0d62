package org.petersen.tests.pages;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.petersen.library.Library;
import org.petersen.model.Interface;
import org.petersen.model.Item;
import org.petersen.model.Model;
import org.petersen.tests.Cli;
import org.petersen.tests.Outside;

/** The site of the library's models and interfaces and of two plants, made once for all tests of a JVM. */
final class LibrarySite {
    static final Path FOLDER =
            Outside.ROOT.resolve("tests/target/library-site" + System.getProperty("petersen.fork", ""));

    private static final Map<String, Class<?>> KINDS = new ConcurrentHashMap<>();

    private static Cli run;

    private LibrarySite() {}

    static synchronized Cli run() {
        if (run == null) {
            clear();
            run = Cli.run(Stream.concat(Stream.of("doc", "--out", FOLDER), names().stream())
                    .toArray());
        }
        run.ok();
        return run;
    }

    /** It stays after the tests, to be looked at. */
    private static void clear() {
        try (Stream<Path> files = Files.walk(Files.createDirectories(FOLDER))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path page(String name) {
        run();
        return FOLDER.resolve(name + ".html");
    }

    static Path download(String file) {
        run();
        return FOLDER.resolve("downloads").resolve(file);
    }

    static List<String> names() {
        return Stream.of(names(Model.class), names(Interface.class), Stream.of("bsm1", "bsm2-closed-loop"))
                .flatMap(names -> names)
                .toList();
    }

    static Stream<String> names(Class<? extends Item> kind) {
        return Library.names().stream()
                .filter(name -> kind.isAssignableFrom(
                        KINDS.computeIfAbsent(name, key -> Library.open(key).getClass())));
    }
}
