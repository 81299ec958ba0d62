package org.petersen.plant.internal;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.petersen.InputException;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Definitions;
import org.petersen.math.internal.Graph;
import org.petersen.model.Label;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;
import org.petersen.system.EquationSystem;
import org.petersen.system.Variable;

/** Has every unit write its equations, and makes them explicit. */
public final class Lowering {
    private final Plant plant;
    private final Wiring wiring;
    private final Ledger ledger;
    private final Map<String, ModelScope> models = new HashMap<>();

    private Lowering(Plant plant) {
        this.plant = plant;
        this.wiring = new Wiring(plant);
        this.ledger = new Ledger(plant.about().source());
    }

    public static PlantEquations of(Plant plant) {
        Set<Unit> lagged = new LinkedHashSet<>();
        while (true) {
            Lowering attempt = new Lowering(plant);
            Optional<Unit> implicit;
            try {
                attempt.write(lagged);
                implicit = new Loops(attempt.ledger).solve();
            } catch (InputException e) {
                throw e.at(plant.about().source());
            }
            if (implicit.isEmpty()) {
                return attempt.finish();
            }
            lagged.add(implicit.get());
        }
    }

    Wiring wiring() {
        return wiring;
    }

    ModelScope scope(Unit unit) {
        return Ordered.get(models, wiring.modelName(unit));
    }

    /** The properties of which plant-wide balances can be drawn. */
    List<String> balanced() {
        return ModelScope.BALANCED.stream()
                .filter(property -> models.values().stream().anyMatch(model -> model.holds(property)))
                .toList();
    }

    boolean isothermal() {
        return plant.variables().containsKey(Plant.TEMPERATURE);
    }

    Unit mainInfluent() {
        return plant.influent();
    }

    private void write(Set<Unit> lagged) {
        plant.variables()
                .forEach((name, value) -> ledger.addGiven(
                        name, Variable.Kind.PARAMETER, value, name.equals(Plant.TEMPERATURE) ? "degC" : ""));
        plant.models().forEach((name, model) -> models.put(name, new ModelScope(name, model, ledger)));
        for (Unit unit : plant.units().values()) {
            UnitScope scope = new UnitScope(this, ledger, unit);
            UnitProcess process = UnitProcess.of(unit.type());
            process.settings()
                    .forEach(setting -> setting.in(unit).ifPresent(value -> writeSetting(scope, setting, value)));
            if (!unit.in().isEmpty()) {
                writeFeed(scope, lagged.contains(unit));
            }
            process.write(scope);
            scope.accounts().addStreams(process);
            scope.requireStartsUsed();
        }
        plant.controls().values().forEach(block -> new BlockScope(plant, ledger, block).write());
    }

    private void writeSetting(UnitScope scope, Setting setting, Expr value) {
        Expr variable = scope.given(setting.key(), value, setting.unit());
        if (value.simplify().isNumber() || setting.range() == Setting.Range.ANY) {
            return;
        }
        String fault = "'" + setting.key() + "' is not " + setting.range();
        scope.guard(setting.range().violatedBy(variable), variable, true, fault, "Limit its formula with min and max.");
        if (setting.range() == Setting.Range.SIZE) {
            ledger.sizes.add(variable.name());
        }
    }

    private void writeFeed(UnitScope scope, boolean lagged) {
        Unit unit = scope.unit();
        Flow feed = Flow.mix(unit.in().stream()
                .map(stream -> Flow.named(stream, wiring.feedModel(unit)))
                .toList());
        if (unit.type() == UnitType.PUMP) {
            feed = feed.withRate(scope.get("flow"));
        }
        if (isothermal()) {
            feed = new Flow(feed.model(), feed.rate(), Expr.symbol(Plant.TEMPERATURE), feed.concentrations());
        }
        if (lagged) {
            scope.warn("the loop through it has no closed form, so its feed was given a lag of "
                    + Numbers.exact(Lag.FAST) + " d. Steady states are not affected.");
            feed = Lag.of(scope, "in.lag.", feed, Expr.number(Lag.FAST));
        }
        for (Label label : scope.defineFlow(scope.id("in"), feed)) {
            if (!lagged && unit.type() != UnitType.PUMP) {
                ledger.feeds.put(scope.id("in." + label.id()), unit);
            }
        }
    }

    private PlantEquations finish() {
        Signals.breakStartCircles(ledger);
        Signals.handOnUnits(ledger, plant.controls().keySet());
        EquationSystem system = ledger.build();
        Definitions definitions = new Definitions(system.assignments());
        for (String size : ledger.sizes) {
            boolean varies = Graph.nodes(List.of(definitions.expand(Expr.symbol(size)))).stream()
                    .anyMatch(node -> node.op() == Op.TIME
                            || (node.op() == Op.SYMBOL
                                    && Ordered.get(system.variables(), node.name())
                                                    .kind()
                                            != Variable.Kind.PARAMETER));
            if (varies) {
                throw new InputException(
                        system.name() + ": '" + size + "' changes with time, which would make or destroy"
                                + " matter. Give it a constant value, or use a storage tank.");
            }
        }
        List<String> warnings = ledger.warnings.stream()
                .map(warning -> system.name() + ": " + warning)
                .toList();
        return new PlantEquations(
                Signals.coupleTanks(plant, system, definitions), ledger.streams, ledger.terms, warnings);
    }
}
