package org.petersen.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.petersen.check.Checks;
import org.petersen.check.InterfaceBalance;
import org.petersen.check.Verdict;
import org.petersen.exchange.internal.columns.Column;
import org.petersen.exchange.internal.columns.Table;
import org.petersen.exchange.internal.conversion.SampleTable;
import org.petersen.html.Page;
import org.petersen.internal.Ordered;
import org.petersen.library.Library;
import org.petersen.model.Interface;
import org.petersen.model.Item;
import org.petersen.model.Model;
import picocli.CommandLine.Option;

/** What {@code check} adds for an interface: the option {@code --samples}, and each property in and out. */
final class InterfaceReport {
    /** Of a long series, the text shows so many rows at its start and at its end, and the first that is open. */
    private static final int ENDS = 20;

    @Option(
            names = "--samples",
            paramLabel = "FILE",
            description = "For an interface: also balance these samples, a table as for translate.")
    private @Nullable Path file;

    ItemCheck check(Item item, Map<String, Double> settings, Subcommand command) {
        if (file == null || !(item instanceof Interface link)) {
            command.refuse("a model or a plant", "--samples");
            return ItemCheck.of(item);
        }
        Model origin = Library.origin(link);
        Model destination = Library.destination(link);
        SampleTable samples = new SampleTable(Table.read(file), link, origin, destination, settings);
        command.warn(samples.warnings());
        if (!samples.passed().isEmpty()) {
            command.note(List.of(file + ": these columns are not balanced, and translate passes them on: "
                    + samples.passed().stream().map(Column::header).collect(Collectors.joining(", ")) + "."));
        }
        Page page = new Page(link, Checks.run(link, origin, destination, samples.byLine()));
        return new ItemCheck(item, List.of(page), List.of(), Optional.empty());
    }

    private static List<InterfaceBalance> balances(ItemCheck checked) {
        return checked.item() instanceof Interface
                ? checked.parts().get(0).report().interfaceBalances()
                : List.of();
    }

    static void print(ItemCheck checked, PrintWriter out) {
        for (InterfaceBalance balance : balances(checked)) {
            List<InterfaceBalance.Row> rows = balance.samples();
            boolean differs = rows.stream().anyMatch(row -> row.byModels().orElse(row.residual()) != row.residual());
            int columns = differs ? 6 : 5;
            TextTable table = new TextTable()
                    .row(List.of(
                                    balance.property() + ", " + balance.unit() + "/m3",
                                    "in",
                                    "out",
                                    "declared loss",
                                    "residual",
                                    "by the models")
                            .subList(0, columns));
            List<InterfaceBalance.Row> shown = shown(rows);
            shown.forEach(row -> table.row(List.of(
                            row.sample(),
                            row.in(),
                            row.out(),
                            row.lost(),
                            row.residual(),
                            row.byModels().orElse(Double.NaN))
                    .subList(0, columns)));
            table.print(out);
            if (shown.size() < rows.size()) {
                out.println("and " + (rows.size() - shown.size()) + " more, which --json lists");
            }
            out.println();
        }
    }

    private static List<InterfaceBalance.Row> shown(List<InterfaceBalance.Row> rows) {
        int open = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).residual() != 0)
                .findFirst()
                .orElse(0);
        return IntStream.range(0, rows.size())
                .filter(i -> i < ENDS || i >= rows.size() - ENDS || i == open)
                .mapToObj(rows::get)
                .toList();
    }

    static void addJson(List<ItemCheck> checks, Map<String, Object> report) {
        Map<String, Object> interfaces = new LinkedHashMap<>();
        for (ItemCheck checked : checks) {
            if (!balances(checked).isEmpty()) {
                interfaces.put(checked.item().about().source(), json(balances(checked)));
            }
        }
        if (!interfaces.isEmpty()) {
            report.put("interfaces", interfaces);
        }
    }

    private static Map<String, Object> json(List<InterfaceBalance> balances) {
        Map<String, Object> samples = new LinkedHashMap<>();
        balances.get(0).samples().forEach(row -> samples.put(row.sample(), row.given()));
        Map<String, Object> properties = new LinkedHashMap<>();
        for (InterfaceBalance balance : balances) {
            Map<String, Object> json = new LinkedHashMap<>();
            json.put("unit", balance.unit());
            json.put(
                    "closes",
                    Set.of(Verdict.CLOSES, Verdict.CLOSES_AT_GIVEN_VALUES).contains(balance.verdict()));
            json.put("in", balance.in());
            json.put("out", balance.out());
            json.put("losses", balance.losses());
            json.put(
                    "totals",
                    balance.samples().stream().map(InterfaceReport::json).toList());
            properties.put(balance.property(), json);
        }
        return Ordered.with(Map.of("properties", properties), "samples", samples);
    }

    private static Map<String, Object> json(InterfaceBalance.Row row) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("sample", row.sample());
        json.put("in", row.in());
        json.put("out", row.out());
        json.put("lost", row.lost());
        json.put("residual", row.residual());
        row.byModels().ifPresent(residual -> json.put("byModels", residual));
        return json;
    }
}
