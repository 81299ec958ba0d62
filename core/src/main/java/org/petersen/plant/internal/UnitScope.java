package org.petersen.plant.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Definitions;
import org.petersen.math.internal.Simplifier;
import org.petersen.model.Component;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.internal.Quantities;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;
import org.petersen.system.Guard;
import org.petersen.system.Variable;

/** What a unit process writes its equations with. Keys are relative to the unit: {@code volume} is {@code tank1.volume}. */
public final class UnitScope {
    static final Label FLOW = new Label(Flow.Q, "flow", "m3/d", "", List.of(), Set.of());
    static final Label TEMPERATURE = new Label(Flow.T, "temperature", "degC", "", List.of(), Set.of());
    /** Remainders are differences of large flows, so one that should be 0 can be just below it. */
    private static final Expr ROUNDING = Expr.number(-1e-6);

    private final Lowering lowering;
    private final Ledger ledger;
    private final Unit unit;
    private final Set<String> startKeys = new LinkedHashSet<>();

    UnitScope(Lowering lowering, Ledger ledger, Unit unit) {
        this.lowering = lowering;
        this.ledger = ledger;
        this.unit = unit;
    }

    Unit unit() {
        return unit;
    }

    Wiring wiring() {
        return lowering.wiring();
    }

    /** The model of the unit's outflow. */
    Model model() {
        return wiring().model(unit);
    }

    ModelScope modelScope() {
        return lowering.scope(unit);
    }

    /** Whether the plant has one temperature throughout, and so no states for it. */
    boolean isothermal() {
        return lowering.isothermal();
    }

    /** A flow of the plant's order of size, for states that are flows to start from. */
    Expr typicalFlow() {
        return Flow.variable(lowering.mainInfluent().id(), Flow.Q);
    }

    Expr typicalTemperature() {
        return Flow.variable(lowering.mainInfluent().id(), Flow.T);
    }

    String id(String key) {
        return unit.id() + "." + key;
    }

    Expr get(String key) {
        return Expr.symbol(id(key));
    }

    boolean has(String setting) {
        return unit.settings().containsKey(setting);
    }

    /** All that flows in, mixed. */
    Flow feed() {
        return Flow.named(id("in"), wiring().feedModel(unit));
    }

    Expr define(String key, Expr formula, String unitText) {
        return ledger.add(id(key), Variable.Kind.ASSIGNED, formula, unitText);
    }

    /** A value that the plant gives for this unit. An influent's can be driven by a time series. */
    Expr given(String key, Expr value, String unitText) {
        return ledger.addGiven(
                id(key),
                unit.type() == UnitType.INFLUENT ? Variable.Kind.INPUT : Variable.Kind.PARAMETER,
                value,
                unitText);
    }

    /** Declares a state that is stiff only in itself and in the given other states. */
    void state(String key, Expr start, Expr derivative, String unitText, Collection<String> stiffWith) {
        state(key, start, derivative, unitText);
        ledger.system.stiffCouplings(id(key), stiffWith);
    }

    void state(String key, Expr start, Expr derivative, String unitText) {
        ledger.add(id(key), Variable.Kind.STATE, start, unitText);
        ledger.system.derivative(id(key), derivative);
    }

    /** The start value that the plant gives under a key, or else the standard one. */
    Expr start(String key, Expr standard) {
        startKeys.add(key);
        return unit.initial().getOrDefault(key, standard);
    }

    Expr start(Component component) {
        Expr standard =
                new Definitions(model().formulas()).expand(component.initial().orElse(Expr.ZERO));
        return start(component.id(), standard);
    }

    /** Writes a well-mixed volume without reactions, under a prefix, and returns its contents. */
    Flow stirred(String prefix, Expr dilution) {
        Flow feed = feed();
        for (Component component : model().transported()) {
            String key = prefix + component.id();
            state(
                    key,
                    start(component),
                    dilution.times(feed.get(component).minus(get(key))),
                    component.unit(),
                    List.of());
        }
        return Flow.of(model(), feed.rate(), mixedTemperature(prefix + Flow.T, dilution), c -> get(prefix + c.id()));
    }

    Expr mixedTemperature(String key, Expr dilution) {
        if (isothermal()) {
            return define(key, feed().temperature(), TEMPERATURE.unit());
        }
        Expr derivative = dilution.times(feed().temperature().minus(get(key)));
        state(key, start(Flow.T, typicalTemperature()), derivative, TEMPERATURE.unit(), List.of());
        return get(key);
    }

    Expr solids(Flow flow) {
        return modelScope()
                .solids(flow)
                .orElseThrow(() ->
                        error("it separates solids, but " + model().about().source()
                                + " does not say what they are. Give a composite of that model the role 'solids'."));
    }

    Accounts accounts() {
        return new Accounts(lowering, ledger, unit);
    }

    /** Declares what the unit holds in a volume: its terms in the balances, and its solids if the model has any. */
    void holds(Expr volume, Flow contents) {
        accounts().hold(volume, contents.concentrations());
        modelScope().solids(contents).ifPresent(solids -> define("inventory", volume.times(solids), "g"));
    }

    void outlet(String outlet, Flow flow) {
        String stream = Wiring.stream(unit, outlet);
        List<Label> labels = defineFlow(stream, flow);
        modelScope().composites(Flow.named(stream, flow.model())).forEach((composite, formula) -> {
            ledger.add(stream + "." + composite.id(), Variable.Kind.ASSIGNED, formula, composite.unit());
            labels.add(composite.label());
        });
        report(stream, labels);
    }

    void report(String stream, List<Label> labels) {
        ledger.streams.put(stream, new PlantEquations.StreamLayout(model(), labels));
    }

    /** Defines the variables of a flow under a name, but for those that are the unit's own states or inputs already. */
    List<Label> defineFlow(String name, Flow flow) {
        Map<Label, Expr> quantities = new LinkedHashMap<>();
        quantities.put(FLOW, flow.rate());
        quantities.put(TEMPERATURE, flow.temperature());
        flow.model().transported().forEach(component -> quantities.put(component.label(), flow.get(component)));
        quantities.forEach((label, formula) -> {
            if (!formula.equals(Flow.variable(name, label.id()))) {
                ledger.add(name + "." + label.id(), Variable.Kind.ASSIGNED, formula, label.unit());
            }
        });
        return new ArrayList<>(quantities.keySet());
    }

    /** Stops the run where an outlet, which is what set flows leave over, would run backwards. */
    void requireForward(String outlet, String advice) {
        String stream = Wiring.stream(unit, outlet);
        Expr rate = Flow.variable(stream, Flow.Q);
        guard(
                Simplifier.build(Op.LT, rate, ROUNDING),
                rate,
                true,
                "the flow of '" + stream + "' in m3/d is negative",
                advice);
    }

    void guard(Expr violated, Expr value, boolean fatal, String fault, String advice) {
        guard(new Guard(violated, value, fatal, "unit '" + unit.id() + "': " + fault, advice));
    }

    void guard(Guard guard) {
        ledger.system.guard(guard);
    }

    void warn(String message) {
        ledger.warnings.add("unit '" + unit.id() + "': " + message);
    }

    /** Warns of numbers that the plant gives this unit for parameters, outside their plausible ranges. */
    void doubt(List<Parameter> parameters) {
        for (Parameter parameter : parameters) {
            Expr given = unit.values().get(parameter.id());
            if (given != null && given.isNumber()) {
                Quantities.doubt(parameter, given.value()).ifPresent(this::warn);
            }
        }
    }

    void requireStartsUsed() {
        for (String key : unit.initial().keySet()) {
            if (!startKeys.contains(key)) {
                throw error("it has no state '" + key + "' to start from." + Names.hint(key, startKeys));
            }
        }
    }

    InputException error(String message) {
        return Wiring.error(unit, message);
    }
}
