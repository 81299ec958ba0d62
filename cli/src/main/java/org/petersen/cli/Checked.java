package org.petersen.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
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

/** The models and interfaces that a name on the command line stands for, each with its check. */
record Checked(Item item, List<Page> parts, List<Finding> own) {
    static Checked of(Item item) {
        if (item instanceof Model model) {
            return new Checked(item, List.of(new Page(model, Checks.run(model))), List.of());
        }
        if (item instanceof Interface conversion) {
            CheckReport report = Checks.run(conversion, Library.origin(conversion), Library.destination(conversion));
            return new Checked(item, List.of(new Page(conversion, report)), List.of());
        }
        Plant plant = (Plant) item;
        List<Finding> own = new ArrayList<>();
        plant.lower().warnings().forEach(warning -> own.add(finding(Severity.WARNING, "wiring", warning)));
        own.add(finding(
                Severity.NOTE,
                "unchecked",
                plant.about().source()
                        + ": its wiring, models and interfaces were checked, but not the plant-wide balances."));
        List<Page> parts = new ArrayList<>();
        plant.models().values().forEach(model -> parts.add(new Page(model, Checks.run(model))));
        for (Unit unit : plant.units().values()) {
            unit.conversion()
                    .map(conversion -> withNumbers(conversion, unit))
                    .ifPresent(conversion -> parts.add(new Page(
                            conversion,
                            Checks.run(conversion, plant.model(unit.in().get(0)), plant.model(unit.id())))));
        }
        return new Checked(item, parts, own);
    }

    boolean ok() {
        return parts.stream().allMatch(part -> part.report().ok());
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

    private static Finding finding(Severity severity, String kind, String message) {
        return new Finding(severity, kind, Optional.empty(), Optional.empty(), OptionalDouble.empty(), message);
    }
}
