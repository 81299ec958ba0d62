package org.petersen.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.petersen.library.Library;
import org.petersen.math.Expr;
import org.petersen.model.Model;
import org.petersen.model.Process;
import org.petersen.model.Quantity;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;
import org.petersen.sbml.Sbml;
import org.petersen.tests.benchmark.Bench.Timing;

/** BSM2 over a tenth of the days, and then with ten times the days, the tanks or the processes. */
final class Scaling {
    private static final int TEN = 10;

    private Scaling() {}

    static void run(Bench bench, int days) throws IOException {
        bench.say("%n| BSM2 | Steps | Solver, s | Process, s | CPU, s | Peak MB |%n|%s", "---|".repeat(6));
        int tenth = Math.max(days / TEN, 1);
        Timing base = simulate(bench, tenth + " days", "bsm2", tenth, bench.repeats);
        compare(bench, "days", "bsm2", TEN * tenth, base);
        compare(bench, "tanks", plant(bench, "tanks.json", "\"units\": {" + tanks() + "}"), tenth, base);
        Sbml.write(withMoreProcesses(Library.model("asm1")), bench.work.resolve("processes.xml"));
        String models = "\"models\": {\"asm1\": {\"source\": \"processes.xml\"}}";
        compare(bench, "processes", plant(bench, "processes.json", models), tenth, base);
    }

    private static void compare(Bench bench, String what, Object plant, int days, Timing base) throws IOException {
        Timing large = simulate(bench, "ten times the " + what, plant, days, 1);
        double time = large.seconds() / base.seconds();
        double memory = large.megabytes() / base.megabytes();
        bench.conclude(
                time <= 15 && memory <= TEN,
                "Ten times the " + what + ", whole process",
                large.summary(),
                "BSM2, a tenth of the days: " + base.summary(),
                Bench.text(
                        "**%.1f** times the time (solver alone: %.1f), **%.1f** times the memory",
                        time, large.statistic("seconds") / base.statistic("seconds"), memory),
                "at most 15 and 10");
    }

    private static Timing simulate(Bench bench, String title, Object plant, int days, int count) throws IOException {
        List<String> command = bench.petersen(
                List.of("simulate", plant, "--json", "--influent", bench.influent()),
                List.of("--set", "protocol.duration=" + days),
                List.of("--set", "protocol.evaluateFrom=" + Race.evaluateFrom(days)));
        Timing run = Bench.fastest(bench.times(command, count));
        bench.say(
                "| %s | %,.0f | %.2f | %.2f | %.2f | %.0f |",
                title, run.statistic("steps"), run.statistic("seconds"), run.seconds(), run.cpu(), run.megabytes());
        return run;
    }

    private static Path plant(Bench bench, String name, String change) throws IOException {
        return Files.writeString(bench.work.resolve(name), "{\"format\": 1, \"extends\": \"bsm2\", " + change + "}");
    }

    /** Each tank of the activated sludge as ten in series, of the same volume together. */
    private static String tanks() {
        List<String> units = new ArrayList<>();
        for (Unit tank : Library.plant("bsm2").units().values()) {
            if (tank.type() != UnitType.TANK || tank.settings().containsKey("headspace")) {
                continue;
            }
            String before = tank.in().get(0);
            for (int part = 1; part <= TEN; part++) {
                String id = part == TEN ? tank.id() : tank.id() + "_" + part;
                units.add("\"%s\": {\"type\": \"tank\", \"in\": \"%s\", \"volume\": %s, \"kla\": %s, \"carbon\": %s}"
                        .formatted(
                                id,
                                before,
                                share(tank, "volume", TEN),
                                share(tank, "kla", 1),
                                share(tank, "carbon", TEN)));
                before = id;
            }
        }
        return String.join(",\n", units);
    }

    private static double share(Unit tank, String setting, int parts) {
        return tank.settings().getOrDefault(setting, Expr.ZERO).value() / parts;
    }

    /** Each biological process as ten that share its rate. Their arguments differ slightly, so no compiler can merge them. */
    private static Model withMoreProcesses(Model model) {
        Set<String> names = model.quantities().stream().map(Quantity::id).collect(Collectors.toSet());
        List<Process> processes = new ArrayList<>();
        for (Process process : model.processes()) {
            if (process.exchange().isPresent()) {
                processes.add(process);
                continue;
            }
            for (int copy = 0; copy < TEN; copy++) {
                Map<String, Expr> shifted = new HashMap<>();
                for (String name : names) {
                    shifted.put(name, Expr.symbol(name).times(1 + (copy - 4.5) / 1000));
                }
                processes.add(new Process(
                        process.id() + "_" + copy,
                        process.name(),
                        process.compartment(),
                        process.stoichiometry(),
                        process.rate().map(rate -> rate.substitute(shifted).times(1.0 / TEN)),
                        process.exchange()));
            }
        }
        return model.toBuilder()
                .about(model.about().withoutOriginal())
                .processes(processes)
                .build();
    }
}
