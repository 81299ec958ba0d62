package org.petersen.tests;

import java.util.List;

/** Commands that between them start every library that could log. */
final class EveryLibrary {
    private EveryLibrary() {}

    public static void main(String[] arguments) {
        for (String command : List.of(
                "convert asm1 m.xlsx", "check m.xlsx --json", "doc asm1 --out site", "simulate asm1 --duration 0.01")) {
            Cli run = Cli.run((Object[]) command.split(" "));
            run.ok();
            System.err.print(run.err());
        }
    }
}
