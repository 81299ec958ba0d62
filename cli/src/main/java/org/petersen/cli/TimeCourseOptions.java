package org.petersen.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give the rows of a model's time course. */
final class TimeCourseOptions {
    @Option(
            names = "--start",
            paramLabel = "T",
            order = 10,
            description = "For a model: the time of the first row. The run itself starts at 0.")
    @Nullable
    Double start;

    @Option(
            names = "--duration",
            paramLabel = "T",
            order = 11,
            description = "For a model: the time from the first row to the last.")
    @Nullable
    Double duration;

    @Option(
            names = "--steps",
            paramLabel = "N",
            order = 12,
            description = "For a model: print N + 1 rows. Default: 100.")
    int steps = 100;
}
