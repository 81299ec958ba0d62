package org.petersen.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.petersen.SolverException;
import org.petersen.bsm.Benchmark;
import org.petersen.bsm.Result;
import org.petersen.check.CheckReport;
import org.petersen.check.Checks;
import org.petersen.check.Finding;
import org.petersen.check.Severity;
import org.petersen.html.Page;
import org.petersen.library.Library;
import org.petersen.math.Expr;
import org.petersen.model.Interface;
import org.petersen.model.Item;
import org.petersen.model.Model;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.internal.PlantEquations;

/**
 * The check of what a name on the command line stands for.
 *
 * @param parts its models and interfaces, each with its own check
 * @param own for a plant, the findings on its wiring and balances
 */
record ItemCheck(Item item, List<Page> parts, List<Finding> own, Optional<BalanceReport> balances) {
    static ItemCheck of(Item item) {
        List<Page> parts = parts(item);
        if (!(item instanceof Plant plant)) {
            return new ItemCheck(item, parts, List.of(), Optional.empty());
        }
        List<Finding> own = new ArrayList<>();
        if (!parts.stream().allMatch(part -> part.report().ok())) {
            own.add(finding(
                    Severity.NOTE,
                    "unchecked",
                    plant.about().source()
                            + ": the plant-wide balances were not checked, since a part of the plant fails."));
            return new ItemCheck(item, parts, own, Optional.empty());
        }
        Result steady = Benchmark.of(plant).steady();
        BalanceReport balances = new BalanceReport(plant, steady.balances());
        own.addAll(balances.findings());
        List<String> told = own.stream().map(Finding::message).toList();
        steady.warnings().stream()
                .filter(warning -> !told.contains(warning))
                .forEach(warning -> own.add(finding(Severity.WARNING, "plant", warning)));
        return new ItemCheck(item, parts, own, Optional.of(balances));
    }

    /** A plant without a steady state still has a page, on which that is an error. */
    static ItemCheck evenIfUnsteady(Item item) {
        try {
            return of(item);
        } catch (SolverException e) {
            Finding failure = finding(Severity.ERROR, "plant", String.valueOf(e.getMessage()));
            return new ItemCheck(item, parts(item), List.of(failure), Optional.empty());
        }
    }

    /** The item's page, and for a plant its parts, each with what {@code finish} adds. */
    Page page(UnaryOperator<Page> finish) {
        List<Page> finished = parts.stream().map(finish).toList();
        return item instanceof Plant
                ? finish.apply(new Page(item, PlantCheck.of(this))).withParts(finished)
                : finished.get(0);
    }

    /** With what was found while its model was completed. */
    ItemCheck with(List<Finding> more) {
        return new ItemCheck(item, parts.stream().map(part -> with(part, more)).toList(), own, balances);
    }

    private static Page with(Page page, List<Finding> more) {
        CheckReport report = page.report();
        List<Finding> findings =
                Stream.concat(more.stream(), report.findings().stream()).toList();
        return new Page(
                page.item(), new CheckReport(report.summary(), findings, report.tables(), report.interfaceBalances()));
    }

    static List<Page> parts(Item item) {
        if (item instanceof Model model) {
            return List.of(new Page(model, Checks.run(model)));
        }
        if (item instanceof Interface conversion) {
            return List.of(new Page(
                    conversion, Checks.run(conversion, Library.origin(conversion), Library.destination(conversion))));
        }
        Plant plant = (Plant) item;
        // The wiring comes first: an interface can be checked only between the models that it fits.
        PlantEquations.of(plant);
        List<Page> parts = new ArrayList<>();
        plant.models().values().forEach(model -> parts.add(new Page(model, Checks.run(model))));
        for (Unit unit : plant.units().values()) {
            unit.conversion()
                    .map(conversion -> withNumbers(conversion, unit))
                    .ifPresent(conversion -> parts.add(new Page(
                            conversion,
                            Checks.run(conversion, plant.model(unit.in().get(0)), plant.model(unit.id())))));
        }
        return parts;
    }

    boolean ok() {
        return parts.stream().allMatch(part -> part.report().ok())
                && own.stream().noneMatch(finding -> finding.severity() == Severity.ERROR);
    }

    List<Finding> findings() {
        return Stream.concat(parts.stream().flatMap(part -> part.report().findings().stream()), own.stream())
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
    }

    private static Interface withNumbers(Interface conversion, Unit unit) {
        Interface changed = conversion;
        for (Map.Entry<String, Expr> value : unit.values().entrySet()) {
            changed = value.getValue().isNumber()
                    ? changed.with(value.getKey(), value.getValue().value())
                    : changed;
        }
        return changed;
    }

    static Finding finding(Severity severity, String kind, String message) {
        return new Finding(severity, kind, Optional.empty(), Optional.empty(), OptionalDouble.empty(), message);
    }
}
