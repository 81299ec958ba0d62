package org.petersen.plant.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Component;
import org.petersen.model.Derived;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Property;
import org.petersen.model.Quantity;
import org.petersen.model.Role;
import org.petersen.model.internal.AmountUnits;
import org.petersen.model.internal.Quantities;
import org.petersen.system.Variable;
import org.petersen.system.internal.Kinetics;

/** A model as all units of a plant share it: its parameters, and its composites as formulas of a stream. */
final class ModelScope {
    static final List<String> BALANCED = List.of("COD", "N", "P");

    private final Model model;
    /** By property, the kg/m3 that a unit of each component's concentration holds. */
    private final Map<String, Map<String, Expr>> contents = new HashMap<>();

    private final Map<String, Expr> shared = new LinkedHashMap<>();
    private final Map<Derived, Expr> composites = new LinkedHashMap<>();

    ModelScope(String name, Model model, Ledger ledger) {
        this.model = model;
        Kinetics.requireComplete(model);
        Map<String, Expr> local = new HashMap<>(model.formulas());
        for (Parameter parameter : model.parameters()) {
            Expr value = Kinetics.value(model.about(), parameter);
            if (value.symbols().isEmpty()) {
                shared.put(
                        parameter.id(),
                        ledger.addGiven(name + "." + parameter.id(), Variable.Kind.PARAMETER, value, parameter.unit()));
                local.remove(parameter.id());
                Expr number = value.simplify();
                if (number.isNumber()) {
                    Quantities.doubt(parameter, number.value())
                            .ifPresent(doubt -> ledger.warnings.add(name + "." + doubt));
                }
            }
        }
        Set<String> known = new HashSet<>(shared.keySet());
        model.transported().forEach(component -> known.add(component.id()));
        Definitions definitions = new Definitions(local);
        for (Derived derived : model.derived()) {
            if (derived.composite() || derived.has(Role.SOLIDS)) {
                Expr formula = definitions.expand(derived.formula());
                if (known.containsAll(formula.symbols())) {
                    composites.put(derived, formula);
                }
            }
        }
        for (Property property : model.properties()) {
            if (BALANCED.contains(property.id())) {
                readContents(property, definitions);
            }
        }
    }

    /** A property with an unknown unit or content cannot be balanced, and is left out. */
    private void readContents(Property property, Definitions definitions) {
        OptionalDouble kilograms = AmountUnits.factor(property.unit(), "kg", property.id());
        Map<String, Expr> byComponent = new HashMap<>();
        for (Component component : model.components()) {
            Expr content = definitions.expand(component.content(property.id()));
            if (kilograms.isEmpty() || !shared.keySet().containsAll(content.symbols())) {
                return;
            }
            byComponent.put(
                    component.id(),
                    content.substitute(shared)
                            .times(kilograms.getAsDouble() * AmountUnits.perCubicMetre(component.unit())));
        }
        contents.put(property.id(), byComponent);
    }

    boolean holds(String property) {
        return contents.containsKey(property);
    }

    /** In kg/m3. A model without the property holds none of it. */
    Expr content(String property, Map<String, Expr> concentrations) {
        Map<String, Expr> byComponent = contents.getOrDefault(property, Map.of());
        return Expr.sum(concentrations.entrySet().stream()
                .map(entry ->
                        byComponent.getOrDefault(entry.getKey(), Expr.ZERO).times(entry.getValue()))
                .toList());
    }

    /** The plant's variables for the parameters that are plain numbers. One that is a formula follows in each unit. */
    Map<String, Expr> sharedParameters() {
        return shared;
    }

    /** The composites that follow from what a stream carries. A digester's pH, say, does not. */
    Map<Derived, Expr> composites(Flow flow) {
        Map<String, Expr> meaning = new HashMap<>(shared);
        meaning.putAll(flow.concentrations());
        model.find(Role.TEMPERATURE).ifPresent(t -> meaning.put(t.id(), inUnitOf(t, flow.temperature())));
        Map<Derived, Expr> formulas = new LinkedHashMap<>();
        composites.forEach((derived, formula) -> formulas.put(derived, formula.substitute(meaning)));
        return formulas;
    }

    /** The suspended solids of a stream, if the model says what they are. */
    Optional<Expr> solids(Flow flow) {
        return model.find(Role.SOLIDS)
                .map(solids -> solids instanceof Derived derived
                        ? composites(flow).get(derived)
                        : flow.concentrations().get(solids.id()));
    }

    static Expr inUnitOf(Quantity temperature, Expr celsius) {
        return temperature.unit().equals("K") ? celsius.plus(Expr.number(273.15)) : celsius;
    }
}
