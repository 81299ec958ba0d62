package org.petersen.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.petersen.bsm.internal.sweep.Line;
import org.petersen.bsm.internal.sweep.Manifest;
import org.petersen.bsm.internal.sweep.Summary;

/** The rows of a sweep and their summary, as CSV and tables or as JSON. */
final class SweepReport {
    /** Below this R2, regression coefficients are not taken as measures of importance. */
    private static final double LINEAR = 0.7;
    /** A setting with a smaller coefficient accounts for less than 1 % of the variance. */
    private static final double MATTERS = 0.1;

    private static final int MOST_SETTINGS = 5;

    private final Manifest manifest;
    private final Subcommand command;
    private final Optional<Path> file;
    private boolean headed;

    SweepReport(Manifest manifest, Subcommand command, Optional<Path> file) {
        this.manifest = manifest;
        this.command = command;
        this.file = file;
    }

    /** For rows that go to no file, in their order. */
    void print(Line line) {
        if (!command.json) {
            head();
            command.out().print(line.text() + "\n");
            command.out().flush();
        }
    }

    private void head() {
        command.out().print(headed ? "" : manifest.header());
        headed = true;
    }

    /** Returns the exit code, which tells of failure only if no row has a result. */
    int finish(Collection<Line> lines) {
        List<Line> failed = lines.stream().filter(line -> !line.ok()).toList();
        tell(failed, "failed");
        tell(
                lines.stream()
                        .filter(line -> line.ok() && !line.message().isEmpty())
                        .toList(),
                "gave warnings");
        Optional<Summary> summary = Summary.of(manifest, lines);
        if (command.json) {
            Map<String, Object> json = new LinkedHashMap<>();
            json.put("rows", lines.stream().map(manifest::values).toList());
            json.put("failed", failed.size());
            summary.ifPresent(found -> json.put("summary", json(found)));
            command.out().print(JsonText.of(json));
        } else if (file.isPresent()) {
            command.out()
                    .println(file.get() + ": " + counted(lines.size(), "row")
                            + (manifest.shard().count() > 1 ? " of shard " + manifest.shard() : "") + ", "
                            + failed.size() + " failed");
            summary.ifPresent(found -> print(found, failed.size(), command.out()));
        } else {
            head();
            summary.ifPresent(found -> print(found, failed.size(), command.err()));
        }
        return failed.isEmpty() || failed.size() < lines.size() ? Main.FINE : Main.SOLVER_FAILED;
    }

    private void tell(List<Line> lines, String what) {
        lines.stream()
                .findFirst()
                .ifPresent(first -> command.warn(List.of(counted(lines.size(), "row") + " " + what
                        + "; see the column 'message'. Row " + first.number() + ": " + first.message())));
    }

    static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private void print(Summary summary, int failed, PrintWriter out) {
        TextTable spreads = new TextTable()
                .row(List.of("over " + summary.rows() + " rows", "mean", "sd", "min", "5 %", "median", "95 %", "max"));
        TextTable effects = new TextTable()
                .row(List.of("", "R2", "the settings that matter, by standardised regression coefficient"));
        List<String> remarks = new ArrayList<>();
        manifest.headline().forEach((output, unit) -> {
            Summary.Spread s = summary.spread(output);
            if (s.varies()) {
                spreads.row(List.of(output, s.mean(), s.sd(), s.min(), s.p5(), s.median(), s.p95(), s.max(), unit));
            }
            summary.fit(output).ifPresent(fit -> {
                effects.row(List.of(
                        output,
                        TextTable.fixed(fit.rSquared(), 2),
                        (fit.rSquared() < LINEAR ? "* " : "") + mattering(fit)));
                if (fit.rSquared() < LINEAR) {
                    remarks.add(
                            "* Far from linear, so the coefficients may miss a setting that matters. Plot the rows.");
                }
            });
        });
        if (manifest.headline().keySet().stream()
                .noneMatch(output -> summary.spread(output).varies())) {
            remarks.add("None of the main outputs varies with these settings.");
        }
        if (summary.rows() < 3 * summary.neededRows()) {
            remarks.add("To tell which settings matter takes at least " + summary.neededRows()
                    + " rows, and to rely on it " + 3 * summary.neededRows() + " or more.");
        }
        if (failed > 0) {
            remarks.add("What failed is left out, so these figures hold only for the settings that can be run.");
        }
        spreads.printUnlessEmpty(out, 1);
        effects.printUnlessEmpty(out, 1);
        out.print(remarks.isEmpty() ? "" : System.lineSeparator());
        remarks.stream().distinct().forEach(out::println);
    }

    private static String mattering(Summary.Fit fit) {
        List<String> effects = fit.effects().stream()
                .filter(effect -> effect.significant() && Math.abs(effect.coefficient()) >= MATTERS)
                .map(effect -> String.format(Locale.ROOT, "%s %+.2f", effect.setting(), effect.coefficient()))
                .toList();
        if (effects.size() > MOST_SETTINGS) {
            return String.join(", ", effects.subList(0, MOST_SETTINGS)) + " and " + (effects.size() - MOST_SETTINGS)
                    + " more";
        }
        return effects.isEmpty() ? "none stands out" : String.join(", ", effects);
    }

    private static Map<String, Object> json(Summary summary) {
        Map<String, Object> outputs = new LinkedHashMap<>();
        for (String output : summary.outputs()) {
            Summary.Spread spread = summary.spread(output);
            Map<String, Object> json = new LinkedHashMap<>();
            json.put("count", spread.count());
            json.put("mean", spread.mean());
            json.put("sd", spread.sd());
            json.put("min", spread.min());
            json.put("p5", spread.p5());
            json.put("median", spread.median());
            json.put("p95", spread.p95());
            json.put("max", spread.max());
            summary.fit(output).ifPresent(fit -> {
                Map<String, Object> effects = new LinkedHashMap<>();
                fit.effects().forEach(effect -> effects.put(effect.setting(), json(effect)));
                json.put("r2", fit.rSquared());
                json.put("effects", effects);
            });
            outputs.put(output, json);
        }
        return outputs;
    }

    private static Map<String, Double> json(Summary.Effect effect) {
        Map<String, Double> json = new LinkedHashMap<>();
        json.put("coefficient", effect.coefficient());
        json.put("error", effect.error());
        json.put("spearman", effect.rankCorrelation());
        return json;
    }
}
