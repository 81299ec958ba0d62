package org.petersen.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs each common command once, briefly, so that archive.sh can archive the classes that they load.
 */
public final class Training {
    private static final String SHORT = " --set protocol.duration=0.5 --set protocol.evaluateFrom=0.25";

    /** A word that starts with a slash is a file in a temporary folder. */
    private static final List<String> COMMANDS = List.of(
            "list",
            "check asm1",
            "check asm1-adm1 --json",
            "doc asm1 --out /pages",
            "convert asm1 /asm1.xml",
            "diff asm1 /asm1.xml",
            "simulate asm1 --duration 0.01 --steps 1",
            "steady bsm1",
            "influent --out /influent.csv.gz --set days=1",
            "simulate bsm2-closed-loop --influent /influent.csv.gz --json --out /run" + SHORT);

    private Training() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("petersen");
        int exit = run(folder, new PrintWriter(System.err, true, StandardCharsets.UTF_8));
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
        System.exit(exit);
    }

    /** Returns the highest exit code. */
    static int run(Path folder, PrintWriter err) {
        int exit = Main.FINE;
        for (String command : COMMANDS) {
            String[] words = Stream.of(command.split(" "))
                    .map(word -> word.startsWith("/")
                            ? folder.resolve(word.substring(1)).toString()
                            : word)
                    .toArray(String[]::new);
            exit = Math.max(exit, Main.run(new PrintWriter(Writer.nullWriter()), err, words));
        }
        return exit;
    }
}
