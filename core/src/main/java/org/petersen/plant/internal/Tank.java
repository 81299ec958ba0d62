package org.petersen.plant.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Component;
import org.petersen.model.Derived;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Phase;
import org.petersen.model.Process;
import org.petersen.model.Quantity;
import org.petersen.model.Role;
import org.petersen.plant.Unit;
import org.petersen.plant.internal.Setting.Range;
import org.petersen.system.internal.Kinetics;

/** A stirred tank of constant volume in which the model's processes run. With a headspace it is a digester. */
final class Tank implements UnitProcess {
    private static final String VOLUME = "volume";
    private static final String HEADSPACE = "headspace";
    private static final String KLA = "kla";
    private static final String CARBON = "carbon";
    private static final String TEMPERATURE = "temperature";

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.required(VOLUME, "m3", Range.SIZE),
                Setting.optional(HEADSPACE, "m3", Range.SIZE),
                Setting.standard(KLA, "1/d", Range.NOT_NEGATIVE, 0),
                Setting.standard(CARBON, "m3/d", Range.NOT_NEGATIVE, 0),
                Setting.standard("carbonStrength", "g COD/m3", Range.NOT_NEGATIVE, 400_000),
                Setting.optional(TEMPERATURE, "degC", Range.ANY));
    }

    @Override
    public List<String> valueKeys(Unit unit, Model model) {
        return model.parameters().stream()
                .filter(parameter -> !parameter.has(Role.TEMPERATURE) && !parameter.has(Role.AERATION))
                .map(Parameter::id)
                .toList();
    }

    @Override
    public void write(UnitScope unit) {
        Model model = unit.model();
        requireRole(unit, KLA, Role.AERATION, "a parameter");
        requireRole(unit, CARBON, Role.SUBSTRATE, "a component");
        unit.doubt(model.parameters());
        Flow feed = unit.feed();
        Expr outflow = unit.define(Flow.Q, feed.rate().plus(unit.get(CARBON)), UnitScope.FLOW.unit());
        Expr dilution = outflow.over(unit.get(VOLUME));
        Expr temperature = unit.has(TEMPERATURE)
                ? unit.define(Flow.T, unit.get(TEMPERATURE), UnitScope.TEMPERATURE.unit())
                : unit.mixedTemperature(Flow.T, dilution);

        Map<String, Expr> meaning = bind(unit, temperature);
        for (Process process : model.processes()) {
            unit.define("rate." + process.id(), Kinetics.rate(model, process).substitute(meaning), "");
        }
        Map<String, Expr> conversion = Kinetics.conversionRates(model, process -> unit.get("rate." + process.id()));
        Function<Component, Predicate<String>> reactsWith = partners(unit);
        List<Label> reported = new ArrayList<>(List.of(UnitScope.FLOW, UnitScope.TEMPERATURE));
        for (Component component :
                model.components().stream().filter(Component::tracked).toList()) {
            Expr change = Ordered.get(conversion, component.id()).substitute(meaning);
            Expr start = unit.start(component);
            unit.state(
                    component.id(),
                    start,
                    transport(unit, component, dilution).plus(change),
                    component.unit(),
                    stiffWith(unit, component, reactsWith.apply(component)));
            unit.guard(Kinetics.notNegative(
                    "unit '" + unit.unit().id() + "': " + component.id(), unit.get(component.id()), start));
            reported.add(component.label());
        }
        model.derived().stream()
                .filter(d -> d.composite() || d.has(Role.SOLIDS))
                .forEach(d -> reported.add(d.label()));
        unit.report(unit.unit().id(), reported);
        unit.holds(unit.get(VOLUME), Flow.named(unit.unit().id(), model));
        account(unit, meaning);
    }

    /** What crosses the tank's wall besides its water: the dose, the model's exchanges, and products that it does not track. */
    private static void account(UnitScope unit, Map<String, Expr> meaning) {
        Model model = unit.model();
        Accounts accounts = unit.accounts();
        model.find(Role.SUBSTRATE)
                .ifPresent(substrate -> accounts.declare(
                        "carbon dose",
                        property -> unit.get(CARBON)
                                .times(accounts.content(
                                        property, Map.of(substrate.id(), unit.get("carbonStrength"))))));
        for (Component component : model.components()) {
            if (component.tracked() && !component.transported()) {
                accounts.hold(
                        Ordered.get(meaning, component.compartment()),
                        Map.of(component.id(), unit.get(component.id())));
            }
            for (Process process : model.processes()) {
                // An exchange is declared by what it does to the tracked components, so not by its other side too.
                if (!process.coefficient(component.id()).is(0)
                        && component.tracked() == process.exchange().isPresent()) {
                    Expr made = Expr.symbol(process.compartment())
                            .times(component.yieldIn(process))
                            .substitute(meaning)
                            .times(unit.get("rate." + process.id()));
                    String name = component.tracked()
                            ? process.exchange()
                                    .map(with -> "exchange with " + with)
                                    .orElseThrow()
                            : "leaving as " + component.id();
                    accounts.declare(
                            name,
                            property -> accounts.content(
                                    property, Map.of(component.id(), component.tracked() ? made : made.negate())));
                }
            }
        }
    }

    private static Expr transport(UnitScope unit, Component component, Expr dilution) {
        if (!component.transported()) {
            return Expr.ZERO;
        }
        Expr volume = unit.get(VOLUME);
        Expr gain = unit.feed().rate().over(volume).times(unit.feed().get(component));
        if (unit.model().find(Role.SUBSTRATE).filter(component::equals).isPresent()) {
            gain = gain.plus(unit.get(CARBON).times(unit.get("carbonStrength")).over(volume));
        }
        return gain.minus(dilution.times(unit.get(component.id())));
    }

    /** Defines the model's quantities for this tank, and returns what each of the model's ids means here. */
    private static Map<String, Expr> bind(UnitScope unit, Expr temperature) {
        Model model = unit.model();
        Map<String, Expr> given = unit.unit().values();
        Map<String, Expr> meaning = new HashMap<>(unit.modelScope().sharedParameters());
        meaning.keySet().removeAll(given.keySet());
        meaning.putAll(volumes(unit));
        model.find(Role.TEMPERATURE).ifPresent(t -> meaning.put(t.id(), ModelScope.inUnitOf(t, temperature)));
        model.find(Role.AERATION).ifPresent(kla -> meaning.put(kla.id(), unit.get(KLA)));
        List<Quantity> own = model.quantities().stream()
                .filter(q -> !meaning.containsKey(q.id()))
                .toList();
        own.forEach(quantity -> meaning.put(quantity.id(), unit.get(quantity.id())));

        Map<String, Expr> formulas = new HashMap<>(model.formulas());
        model.components().stream()
                .filter(c -> !c.tracked())
                .forEach(c -> formulas.put(c.id(), c.initial().orElse(Expr.ZERO)));
        for (Quantity quantity : own) {
            Expr formula = formulas.get(quantity.id());
            if (formula != null) {
                unit.given(
                        quantity.id(), given.getOrDefault(quantity.id(), formula.substitute(meaning)), quantity.unit());
            }
        }
        return meaning;
    }

    /** The liquid is where the transported components are. One more compartment is the headspace. */
    private static Map<String, Expr> volumes(UnitScope unit) {
        Model model = unit.model();
        Set<String> liquid =
                model.transported().stream().map(Component::compartment).collect(Collectors.toSet());
        int others = model.compartments().size() - liquid.size();
        if (liquid.size() != 1 || others > 1) {
            throw unit.error("a tank has one liquid and at most one headspace, but "
                    + model.about().source()
                    + " has other compartments. Put its components in one, and mark gases with the phase 'gas'.");
        }
        if ((others == 1) != unit.has(HEADSPACE)) {
            throw unit.error(
                    others == 1
                            ? "'headspace' is missing, and its model has a gas compartment. Give it in m3."
                            : "its model has no gas compartment. Remove 'headspace'.");
        }
        Map<String, Expr> volumes = new HashMap<>();
        model.compartments().forEach(c -> volumes.put(c.id(), unit.get(liquid.contains(c.id()) ? VOLUME : HEADSPACE)));
        return volumes;
    }

    private static void requireRole(UnitScope unit, String setting, Role role, String kind) {
        boolean used = !unit.unit().settings().getOrDefault(setting, Expr.ZERO).is(0);
        if (used && unit.model().find(role).isEmpty()) {
            throw unit.error("'" + setting + "' would have no effect. Give " + kind + " of "
                    + unit.model().about().source() + " the role '" + role + "'.");
        }
    }

    /** For each component, the ids that its conversion depends on; all, if a value of the tank follows its own contents. */
    private static Function<Component, Predicate<String>> partners(UnitScope unit) {
        if (Stream.concat(unit.unit().settings().values().stream(), unit.unit().values().values().stream())
                .flatMap(formula -> formula.symbols().stream())
                .anyMatch(id -> id.startsWith(unit.id("")))) {
            return component -> id -> true;
        }
        Model model = unit.model();
        Definitions derived =
                new Definitions(model.derived().stream().collect(Collectors.toMap(Derived::id, Derived::formula)));
        Map<String, Expr> conversion = Kinetics.conversionRates(model, process -> Kinetics.rate(model, process));
        return component ->
                derived.expand(Ordered.get(conversion, component.id())).symbols()::contains;
    }

    /** Its partners in the tank, and itself one tank upstream. In a digester the particulates are slow. */
    private static List<String> stiffWith(UnitScope unit, Component component, Predicate<String> partner) {
        Predicate<Component> fast = c -> c.tracked() && (!unit.has(HEADSPACE) || c.phase() != Phase.PARTICULATE);
        List<String> states = new ArrayList<>();
        if (fast.test(component)) {
            unit.model().components().stream()
                    .filter(fast)
                    .filter(other -> partner.test(other.id()))
                    .forEach(other -> states.add(unit.id(other.id())));
        }
        unit.wiring().tanksUpstream(unit.unit()).forEach(tank -> states.add(tank.id() + "." + component.id()));
        return states;
    }
}
