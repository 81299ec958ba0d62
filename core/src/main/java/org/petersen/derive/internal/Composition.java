package org.petersen.derive.internal;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.petersen.InputException;
import org.petersen.internal.Ordered;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Property;
import org.petersen.model.internal.AmountUnits;

/** The contents of each component: from the user's table, and else from its model if that has all the properties. */
public final class Composition {
    private final Sides sides;
    private final Chemistry chemistry;
    private final Map<Key, Substance> table;
    private final Map<Key, Map<String, Double>> contents = new LinkedHashMap<>();
    private final List<String> properties;

    /** With an empty table, the properties are those that both models conserve. */
    public Composition(Sides sides, Map<Key, Substance> table, Chemistry chemistry) {
        this.sides = sides;
        this.chemistry = chemistry;
        this.table = Ordered.copyOf(table);
        table.forEach((key, substance) -> {
            try {
                contents.put(key, substance.contents(modelUnit(key), chemistry));
            } catch (InputException e) {
                throw e.at(substance.place() + ", " + key.id());
            }
        });
        Set<String> found = new LinkedHashSet<>();
        if (table.isEmpty()) {
            found.addAll(conserved(sides.origin()).keySet());
            found.retainAll(conserved(sides.destination()).keySet());
        }
        contents.values().forEach(row -> found.addAll(row.keySet()));
        properties = found.stream()
                .sorted((a, b) -> Integer.compare(rank(a), rank(b)))
                .toList();
        if (properties.isEmpty()) {
            throw new InputException("the two models conserve no property of the same name, so there is nothing to"
                    + " balance. Give a table of compositions.");
        }
        for (boolean origin : List.of(true, false)) {
            borrow(origin);
        }
    }

    private static int rank(String property) {
        return property.equals(Chemistry.COD) ? 0 : property.equals(Chemistry.CHARGE) ? 2 : 1;
    }

    /** By the name that each has here. */
    static Map<String, Property> conserved(Model model) {
        Map<String, Property> conserved = new LinkedHashMap<>();
        model.properties().stream()
                .filter(Property::conserved)
                .forEach(property -> conserved.put(Chemistry.property(property.id()), property));
        return conserved;
    }

    private void borrow(boolean origin) {
        Model model = sides.model(origin);
        Map<String, Property> own = conserved(model);
        if (!own.keySet().containsAll(properties)) {
            return;
        }
        Definitions definitions = new Definitions(model.formulas());
        for (Component component : model.components()) {
            Map<String, Double> row = new LinkedHashMap<>();
            for (String name : properties) {
                Property property = Ordered.get(own, name);
                double content =
                        definitions.value(component.content(property.id())).orElse(Double.NaN);
                row.put(
                        name,
                        content == 0
                                ? 0
                                : content * size(property, name) * AmountUnits.perCubicMetre(component.unit()));
            }
            if (row.values().stream().allMatch(Double::isFinite)) {
                contents.putIfAbsent(new Key(origin, component.id()), row);
            }
        }
    }

    /** One of the property's units in grams, or in moles of charge. Solids and the like are counted as they are. */
    private double size(Property property, String name) {
        Measure unit = Measure.parse(property.unit()).orElse(null);
        if (unit == null) {
            return Double.NaN;
        }
        Optional<Double> mass = chemistry.molarMass(name);
        boolean solids = !Chemistry.isElement(name) && !name.equals(Chemistry.COD) && unit.isMass();
        if (name.equals(Chemistry.CHARGE) || solids) {
            return unit.size();
        }
        boolean fits = unit.basis().isEmpty() || name.equals(unit.isDemand() ? Chemistry.COD : unit.basis());
        return fits ? unit.size() * (unit.isMass() ? 1 : mass.orElse(Double.NaN)) : Double.NaN;
    }

    List<String> properties() {
        return properties;
    }

    boolean has(Key key) {
        return contents.containsKey(key);
    }

    /** 0 for a component without a composition. */
    double of(Key key, String property) {
        return contents.getOrDefault(key, Map.of()).getOrDefault(property, 0.0);
    }

    /** Whether it holds anything that is balanced, by its composition here or, lacking one, by its model. */
    boolean holdsAnything(Key key) {
        return has(key)
                ? properties.stream().anyMatch(property -> of(key, property) != 0)
                : sides.component(key).stream()
                        .flatMap(component -> component.contents().entrySet().stream())
                        .anyMatch(content -> properties.contains(Chemistry.property(content.getKey()))
                                && !content.getValue().is(0));
    }

    /** Its largest content, by which components in very different units can be compared. */
    double size(Key key) {
        return properties.stream()
                .mapToDouble(property -> Math.abs(of(key, property)))
                .max()
                .orElseThrow();
    }

    /** Whether it has an oxygen demand, as the source-sink components and the electron acceptors have not. */
    boolean isProduct(Key key) {
        return of(key, Chemistry.COD) > 1e-3 * size(key);
    }

    boolean same(Key a, Key b) {
        return properties.stream().allMatch(property -> Math.abs(of(a, property) - of(b, property)) <= 1e-12 * size(a));
    }

    void require(Key key, String place) {
        if (has(key)) {
            return;
        }
        throw new InputException(place + ": "
                + (sides.component(key).isPresent()
                        ? sides.name(key) + " has no composition in " + String.join(", ", properties)
                                + ". Add its row to the table of compositions."
                        : sides.name(key.origin()) + " has no component " + key.id()
                                + ". If it is an auxiliary one, add its row to the table of compositions."
                                + sides.hint(key)));
    }

    /** Of its concentration; empty if nobody says. */
    String unit(Key key) {
        String own = modelUnit(key);
        return own.isEmpty() && !amount(key).isEmpty() ? amount(key) + "/m3" : own;
    }

    /** What one unit of its concentration puts into 1 m3, as in {@code kg COD}; empty if that is not known. */
    String amount(Key key) {
        String unit = Optional.ofNullable(table.get(key))
                .map(substance -> substance.countedIn(modelUnit(key)))
                .orElse(modelUnit(key));
        return Measure.parse(unit).map(Measure::toString).orElse("");
    }

    private String modelUnit(Key key) {
        return sides.component(key).map(Component::unit).orElse("");
    }
}
