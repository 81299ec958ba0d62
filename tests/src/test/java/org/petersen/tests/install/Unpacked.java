package org.petersen.tests.install;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.petersen.tests.Outside;

/** The zip, unpacked into one folder and used from another. Both names have a space, unless one is given. */
final class Unpacked {
    static final String JAVA_HOME = System.getProperty("java.home");

    final Path home;
    final Path work;
    final Path cache;

    Unpacked(Path folder) throws IOException {
        this(folder, "my programs");
    }

    Unpacked(Path folder, String into) throws IOException {
        Path zip = Path.of(System.getProperty("petersen.zip", "petersen.zip"));
        Outside.require(Files.exists(zip), "the zip that 'mvn package' builds");
        Path programs = folder.resolve(into);
        try (ZipFile file = ZipFile.builder().setPath(zip).get()) {
            for (ZipArchiveEntry entry : Collections.list(file.getEntries())) {
                if (!entry.isDirectory()) {
                    Path target = programs.resolve(entry.getName());
                    Files.createDirectories(target.getParent());
                    try (InputStream content = file.getInputStream(entry)) {
                        Files.copy(content, target);
                    }
                    target.toFile().setExecutable((entry.getUnixMode() & 0100) != 0);
                }
            }
        }
        home = programs.resolve(zip.getFileName().toString().replace(".zip", ""));
        work = Files.createDirectory(folder.resolve("my work"));
        cache = folder.resolve("my cache");
    }

    record Output(int exit, String out, String err) {}

    Output petersen(Map<String, String> environment, String... arguments) throws IOException, InterruptedException {
        return run(
                environment,
                Stream.concat(Stream.of(home.resolve("petersen")), Stream.of(arguments))
                        .toArray());
    }

    /** Leaves nothing running, since no archive is made unless the environment asks for one. */
    Output run(Map<String, String> environment, Object... command) throws IOException, InterruptedException {
        Path out = work.resolveSibling("out.txt");
        Path err = work.resolveSibling("err.txt");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(Object::toString).toList())
                .directory(work.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        Map<String, String> variables = builder.environment();
        variables.keySet().removeIf(name -> name.startsWith("PETERSEN_") || name.matches(".*JAVA.*OPTIONS"));
        variables.putAll(Map.of("JAVA_HOME", JAVA_HOME, "PETERSEN_ARCHIVE", "off", "XDG_CACHE_HOME", cache.toString()));
        variables.putAll(environment);
        int exit = builder.start().waitFor();
        return new Output(exit, Files.readString(out), Files.readString(err));
    }

    List<Path> jars() throws IOException {
        return files(home.resolve("lib")).stream()
                .filter(file -> file.toString().endsWith(".jar"))
                .toList();
    }

    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
