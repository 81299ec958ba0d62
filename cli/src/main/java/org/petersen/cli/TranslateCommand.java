package org.petersen.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.petersen.exchange.internal.columns.Column;
import org.petersen.exchange.internal.columns.Table;
import org.petersen.exchange.internal.conversion.Samples;
import org.petersen.exchange.internal.text.CsvLine;
import org.petersen.internal.Numbers;
import org.petersen.library.Library;
import org.petersen.model.Interface;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "translate",
        description = "Turn samples of one model's components into another's, and print them as CSV.",
        footer = "%nExample: petersen translate asm1-adm1 sludge.csv --set pH=7.2")
final class TranslateCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "INTERFACE", description = "A file, or a library name.")
    private String name = "";

    @Parameters(
            index = "1",
            paramLabel = "SAMPLES.csv",
            description =
                    "A row for each sample. A column named after a parameter, such as pH, sets it; others, such as time and flow, are passed on.")
    private Path file = Path.of("");

    @Mixin
    private SetOption settings = new SetOption();

    @Override
    public Integer call() {
        Interface given = Library.conversion(name);
        Samples samples = Samples.translate(
                Table.read(file), given, Library.origin(given), Library.destination(given), settings.values());
        warn(samples.warnings());
        if (json) {
            out().print(JsonText.of(Map.of(
                    "samples",
                    IntStream.range(0, samples.rows().size())
                            .mapToObj(row -> json(samples, row))
                            .toList())));
            return Main.FINE;
        }
        out().print(CsvLine.of(
                Stream.concat(samples.passed().stream().map(Column::header), samples.components().stream())
                        .toList()));
        for (int row = 0; row < samples.rows().size(); row++) {
            List<String> cells = new ArrayList<>();
            for (Column column : samples.passed()) {
                cells.add(column.text(row));
            }
            samples.rows().get(row).values().forEach(value -> cells.add(Numbers.exact(value)));
            out().print(CsvLine.of(cells));
        }
        return Main.FINE;
    }

    private static Map<String, Object> json(Samples samples, int row) {
        Map<String, Object> sample = new LinkedHashMap<>();
        samples.passed()
                .forEach(column -> sample.put(
                        column.header(), Double.isNaN(column.value(row)) ? column.text(row) : column.value(row)));
        sample.putAll(samples.rows().get(row));
        return sample;
    }
}
