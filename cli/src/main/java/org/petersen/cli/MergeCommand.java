package org.petersen.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.petersen.bsm.internal.sweep.Merged;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge",
        description =
                "Join the shards of a sweep, and refuse any that are missing, unfinished, doubled or of another sweep.",
        footer = "%nExample: petersen merge shards/*.csv --out results.csv")
final class MergeCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "SHARD.csv",
            description = "What 'sweep --shard I/N --out' wrote, in any order.")
    private List<Path> shards = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE", description = "The CSV file for all rows. Default: standard output.")
    private @Nullable Path file;

    @Override
    public Integer call() {
        if (file != null) {
            requireNotInput(file, shards.stream().map(Path::toString).toList());
        }
        Merged merged = Merged.of(shards);
        SweepReport report = new SweepReport(merged.manifest(), this, Optional.ofNullable(file));
        if (file == null) {
            merged.lines().forEach(report::print);
        } else {
            merged.write(file);
        }
        return report.finish(merged.lines());
    }
}
