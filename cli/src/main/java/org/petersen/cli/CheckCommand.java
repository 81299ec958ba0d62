package org.petersen.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.petersen.check.Cause;
import org.petersen.check.Finding;
import org.petersen.html.HtmlDoc;
import org.petersen.model.Item;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Check balances, units and rates, and name the likely causes. Exits with 1 on an error.",
        footer = "%nExample: petersen check asm1 --set Y_H=0.6")
final class CheckCommand extends Subcommand {
    @Parameters(
            paramLabel = "ITEM",
            arity = "1..*",
            description = "A model, interface or plant: a file, or a library name.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--html",
            paramLabel = "FILE",
            description = "Also write the findings and balance tables as a page.")
    private @Nullable Path html;

    @Mixin
    private StylesheetOption styling = new StylesheetOption();

    @Mixin
    private OpenOptions opening = new OpenOptions();

    @Mixin
    private InterfaceReport interfaces = new InterfaceReport();

    @Override
    public Integer call() {
        if (html != null) {
            styling.prepare("report");
        }
        List<ItemCheck> checks = names.stream()
                .map(name -> opening.fill(name, this))
                .map(filled ->
                        interfaces.check(filled.item(), opening.values(), this).with(filled.findings()))
                .toList();
        if (html != null) {

            HtmlDoc.writeReport(
                    checks.stream().map(checked -> checked.page(page -> page)).toList(), html, styling.theme());
        } else {
            refuse("a check without --html", "--stylesheet");
        }
        boolean ok = checks.stream().allMatch(ItemCheck::ok);
        if (json) {
            Map<String, Object> report = new LinkedHashMap<>();
            report.put("ok", ok);
            report.put(
                    "summary",
                    checks.stream()
                            .flatMap(c -> c.parts().stream())
                            .map(part -> part.report().summary())
                            .toList());
            report.put(
                    "findings",
                    checks.stream()
                            .flatMap(c -> c.findings().stream().map(finding -> json(c.item(), finding)))
                            .toList());
            Map<String, Object> balances = new LinkedHashMap<>();
            checks.forEach(checked -> checked.balances()
                    .ifPresent(plant -> balances.put(checked.item().about().source(), plant.json())));
            if (!balances.isEmpty()) {
                report.put("balances", balances);
            }
            InterfaceReport.addJson(checks, report);
            out().print(JsonText.of(report));
        } else {
            checks.forEach(this::print);
        }
        return ok ? Main.FINE : Main.FOUND_ERRORS;
    }

    private void print(ItemCheck checked) {
        InterfaceReport.print(checked, out());
        checked.findings().forEach(finding -> out().println(finding.severity() + ": " + finding.message()));
        checked.parts()
                .forEach(part -> out().println((part.report().ok() ? "ok: " : "FAILED: ")
                        + part.item().about().source() + ": " + part.report().summary()));
        checked.balances().ifPresent(balances -> {
            balances.printUnits(out());
            balances.printPlant(out());
            out().println();
            out().println((checked.ok() ? "ok: " : "FAILED: ") + balances.summary());
        });
    }

    private static Map<String, Object> json(Item item, Finding finding) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("item", item.about().source());
        json.put("severity", finding.severity());
        json.put("kind", finding.kind());
        finding.process().ifPresent(process -> json.put("process", process));
        finding.property().ifPresent(property -> json.put("property", property));
        finding.residual().ifPresent(residual -> json.put("residual", residual));
        finding.formula().ifPresent(formula -> json.put("formula", formula));
        finding.verdict()
                .ifPresent(verdict -> json.put("verdict", verdict.name().toLowerCase(Locale.ROOT)));
        finding.place().ifPresent(place -> json.put("place", place));
        if (!finding.causes().isEmpty()) {
            json.put("causes", finding.causes().stream().map(CheckCommand::json).toList());
        }
        json.put("message", finding.message());
        return json;
    }

    private static Map<String, Object> json(Cause cause) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("kind", cause.kind());
        cause.component().ifPresent(component -> json.put("component", component));
        cause.cell().ifPresent(cell -> json.put("cell", cell));
        json.put("mend", cause.mend());
        return json;
    }
}
