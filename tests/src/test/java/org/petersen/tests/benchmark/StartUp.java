package org.petersen.tests.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.tests.benchmark.Bench.Timing;

/** Short commands against a program that only reads the same file. */
final class StartUp {
    private static final double GOAL = 1.5;

    private StartUp() {}

    static void run(Bench bench) throws IOException {
        int count = 2 * bench.repeats + 1;
        Timing bare = Bench.fastest(bench.times(bare(bench), count));
        bench.say("%nJSBML alone: %.2f s, %.2f s of CPU time, %.0f MB", bare.seconds(), bare.cpu(), bare.megabytes());
        for (List<?> words :
                List.of(List.of("check", "asm1"), List.of("doc", "asm1", "--out", bench.work.resolve("pages")))) {
            Timing ours = Bench.fastest(bench.times(bench.petersen(words), count));
            String work = "`" + words.get(0) + " asm1`";
            bench.say("%s: %.2f s, %.2f s of CPU time, %.0f MB", work, ours.seconds(), ours.cpu(), ours.megabytes());
            double ratio = ours.seconds() / bare.seconds();
            bench.conclude(
                    ratio <= GOAL,
                    work + ", whole process",
                    ours.summary(),
                    "JSBML alone: " + bare.summary(),
                    Bench.text("**%.2f** times the time", ratio),
                    "at most 1.5");
        }
    }

    /** With only the libraries that JSBML needs, and the launcher's garbage collector. */
    private static List<String> bare(Bench bench) throws IOException {
        String jars;
        try (Stream<Path> files = Files.list(bench.root.resolve("target/app/lib"))) {
            jars = files.filter(jar ->
                            jar.getFileName().toString().matches("(petersen-jsbml|jigsaw|stax|woodstox|reload4j).*"))
                    .map(Path::toString)
                    .sorted()
                    .collect(Collectors.joining(File.pathSeparator));
        }
        return Bench.command(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                List.of("-XX:+UseSerialGC", "-cp", bench.work.resolve("classes") + File.pathSeparator + jars),
                BareJsbml.class.getName(),
                bench.root.resolve("model-library/src/main/resources/org/petersen/library/asm1.xml"));
    }
}
