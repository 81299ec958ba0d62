package org.petersen.compare.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import org.petersen.check.Severity;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.model.Compartment;
import org.petersen.model.Component;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Part;
import org.petersen.model.Phase;
import org.petersen.model.Process;
import org.petersen.model.Property;
import org.petersen.model.Quantity;
import org.petersen.model.Role;
import org.petersen.model.internal.Copies;
import org.petersen.model.internal.Quantities;
import org.petersen.model.internal.Spellings;

/** Gives a table the composition and the labels of another model, and has {@link ValueLoan} give it the values. */
final class Borrowing {
    private final Model table;
    private final Matching matching;
    private final Model lender;
    private final boolean supplied;
    private final Remarks remarks;
    private final LoanUnits units;
    private final ValueLoan values;
    private final String from;
    private final Map<String, Map<String, Expr>> contents = new HashMap<>();
    private final Map<Part, String> places;

    /** With {@code supplied} the other model's figures replace the table's; else they only fill its gaps. */
    Borrowing(Model table, Matching matching, boolean supplied, Remarks remarks) {
        this.table = table;
        this.matching = matching;
        this.supplied = supplied;
        this.remarks = remarks;
        lender = matching.second().model();
        from = lender.about().source();
        places = new LinkedHashMap<>(table.places());
        units = new LoanUnits(matching, remarks);
        values = new ValueLoan(table, matching, supplied, remarks, units, places);
        table.components()
                .forEach(component -> contents.put(component.id(), new LinkedHashMap<>(component.contents())));
    }

    Model run() {
        spellings();
        List<Property> properties = composition();
        List<Component> components = components();
        values.lend();
        return table.toBuilder()
                .properties(properties)
                .components(components)
                .processes(table.processes().stream().map(this::withExchange).toList())
                .parameters(values.parameters())
                .derived(values.derived())
                .fractions(fractions())
                .conservedFor(conservedFor(properties))
                .places(places)
                .build();
    }

    /** Aeration is an exchange under any name. A row that consumes the same component is not. */
    private Process withExchange(Process own) {
        Optional<Process> theirs = matching.processes()
                .second(own.id())
                .map(matching.second()::process)
                .filter(p -> p.exchange().isPresent() && own.exchange().isEmpty())
                .filter(p -> p.stoichiometry().size() == own.stoichiometry().size())
                .filter(p -> own.stoichiometry().entrySet().stream()
                        .allMatch(cell -> matching.quantities()
                                .second(cell.getKey())
                                .map(p::coefficient)
                                .equals(Optional.of(cell.getValue()))));
        if (theirs.isEmpty()) {
            return own;
        }
        remarks.add(
                Severity.NOTE,
                "borrowed",
                "'" + own.id() + "' is taken for an exchange with the outside, like '"
                        + theirs.get().id() + "' of " + from);
        return new Process(
                own.id(),
                own.name(),
                own.compartment(),
                own.stoichiometry(),
                own.rate(),
                theirs.get().exchange());
    }

    private void spellings() {
        List<String> renamed = new ArrayList<>();
        Pairs pairs = matching.quantities();
        for (Quantity own : matching.first().quantities()) {
            String id = own.id();
            pairs.second(id)
                    .filter(theirs -> !theirs.equals(id) && !(own instanceof Compartment))
                    .ifPresent(theirs -> renamed.add(id + " as " + theirs
                            + (pairs.reason(id).isEmpty() ? "" : " (by its " + pairs.reason(id) + ")")));
            if (pairs.second(id).isEmpty()) {
                remarks.list(
                        Severity.WARNING,
                        "unmatched",
                        id + " has no sure match in " + from + ", where ",
                        pairs.candidates(id),
                        " would fit it or another alike. Give it the name that is meant");
            }
        }
        remarks.list(Severity.NOTE, "borrowed", "in the names of " + from + ", took ", renamed, "");
    }

    private Optional<Component> partner(Component own) {
        return matching.quantities().second(own.id()).map(id ->
                (Component) matching.second().quantity(id));
    }

    private List<Property> composition() {
        Map<String, Property> properties = new LinkedHashMap<>();
        table.properties().forEach(property -> properties.put(property.id(), property));
        Set<String> taken = new LinkedHashSet<>();
        for (Property theirs : lender.properties()) {
            Optional<Property> own = matching.properties().first(theirs.id()).map(id -> Ordered.get(properties, id));
            Property property = own.map(
                            p -> p.unit().isEmpty() ? new Property(p.id(), p.name(), theirs.unit(), p.conserved()) : p)
                    .orElseGet(() -> new Property(
                            theirs.id(), theirs.name(), theirs.unit(), theirs.conserved() && canClose(theirs)));
            properties.put(property.id(), property);
            for (Component component : table.components()) {
                if (own.isEmpty()) {
                    Ordered.get(contents, component.id()).put(property.id(), Process.UNKNOWN);
                }
                if (lend(component, property, theirs)) {
                    taken.add(property.id());
                }
            }
        }
        remarks.list(
                Severity.NOTE,
                "borrowed",
                (supplied ? "took" : "borrowed") + " the contents of ",
                taken,
                " from " + from);
        if (!lender.properties().isEmpty()) {
            unmatched();
        }
        return List.copyOf(properties.values());
    }

    private void unmatched() {
        List<String> open = table.components().stream()
                .filter(own -> partner(own).isEmpty()
                        && Ordered.get(contents, own.id()).containsValue(Process.UNKNOWN))
                .map(Component::id)
                .toList();
        remarks.list(
                Severity.NOTE,
                "unmatched",
                from + " has no match for the component ",
                open,
                supplied ? "" : ". Give the contents with --composition");
        List<String> spare = Quantities.ids(lender.components()).stream()
                .filter(id -> matching.quantities().first(id).isEmpty())
                .toList();
        // A supplied catalogue may list many more components than one model has.
        if (!supplied || spare.size() < table.components().size()) {
            remarks.list(
                    supplied ? Severity.WARNING : Severity.NOTE,
                    "unmatched",
                    "no column matches ",
                    spare,
                    " of " + from + "; none is added");
        }
    }

    private boolean lend(Component component, Property property, Property theirs) {
        Map<String, Expr> own = Ordered.get(contents, component.id());
        Optional<Component> partner = partner(component);
        if (partner.isEmpty() || !(supplied || Process.UNKNOWN.equals(own.get(property.id())))) {
            return false;
        }
        Expr content = partner.get().content(theirs.id());
        OptionalDouble perComponent =
                units.factor(component.id(), component.unit(), partner.get().unit());
        OptionalDouble perProperty = units.factor(property.id(), property.unit(), theirs.unit());
        Optional<Expr> formula = values.translate(content);
        if (perComponent.isEmpty() || perProperty.isEmpty() || formula.isEmpty()) {
            return false;
        }
        own.put(property.id(), ValueLoan.scaled(formula.get(), perComponent.getAsDouble() / perProperty.getAsDouble()));
        own.values().removeIf(value -> value.is(0));
        Part part = Part.content(component.id(), property.id());
        // A finding on the table must not send the user to a line of the library.
        if (supplied) {
            places.put(
                    part,
                    lender.place(Part.content(partner.get().id(), theirs.id())).orElse(from));
        }
        return true;
    }

    /**
     * Solids and charge balance only through a component that does nothing but keep their count. A table without that
     * column does not set out to conserve them.
     */
    private boolean canClose(Property property) {
        for (Component counter : lender.components()) {
            Expr content = counter.content(property.id());
            boolean counts = counter.contents().size() == 1
                    && matching.second().value(content).orElse(0) < 0
                    && !counter.has(Role.OXYGEN);
            boolean needed = matching.processes().all().values().stream()
                    .anyMatch(id -> !matching.second()
                            .process(id)
                            .coefficient(counter.id())
                            .is(0));
            if (counts && needed && matching.quantities().first(counter.id()).isEmpty()) {
                remarks.add(
                        Severity.NOTE,
                        "unmatched",
                        property.id() + " is not checked: " + from + " balances it with " + counter.id()
                                + ", which no column matches");
                return false;
            }
        }
        return true;
    }

    private List<Component> components() {
        Map<String, List<String>> gained = new LinkedHashMap<>();
        List<Component> components = new ArrayList<>();
        for (Component own : table.components()) {
            Component theirs = partner(own).orElse(own);
            Label label = values.label(own.label(), theirs.label());
            // Soluble is what a table's components are unless it says more. A gas would need its compartment.
            Phase phase =
                    own.phase() == Phase.SOLUBLE && theirs.phase() == Phase.PARTICULATE ? theirs.phase() : own.phase();
            BiConsumer<String, Boolean> gain =
                    (what, changed) -> gained.computeIfAbsent(what, unused -> new ArrayList<>())
                            .addAll(changed ? List.of(own.id()) : List.of());
            gain.accept("unit", !label.unit().equals(own.unit()));
            gain.accept("role", !label.roles().equals(own.label().roles()));
            gain.accept("phase", phase != own.phase());
            components.add(Copies.of(own, label, phase, Ordered.get(contents, own.id())));
        }
        gained.values().removeIf(List::isEmpty);
        List<String> phrases = gained.entrySet().stream()
                .map(what -> "the " + what.getKey() + " of "
                        + (what.getValue().size() == components.size()
                                ? "every component"
                                : String.join(", ", what.getValue())))
                .toList();
        if (!phrases.isEmpty()) {
            remarks.add(Severity.NOTE, "borrowed", "took from " + from + " " + String.join("; ", phrases));
        }
        return components;
    }

    /** Without its groups that sum to 1, a perturbation would break balances that hold by design. */
    private List<List<String>> fractions() {
        Set<String> declared = Set.copyOf(Quantities.ids(values.parameters()));
        List<List<String>> groups = new ArrayList<>(table.fractions());
        for (List<String> theirs : lender.fractions()) {
            List<String> own = theirs.stream()
                    .flatMap(id -> matching.quantities().first(id).stream())
                    .filter(declared::contains)
                    .toList();
            // A table with one more fraction in the same processes has a group of its own.
            boolean whole = own.size() == theirs.size() && !hasOtherFraction(own);
            if (whole && groups.stream().allMatch(group -> Collections.disjoint(group, own))) {
                groups.add(own);
            }
        }
        return groups;
    }

    private boolean hasOtherFraction(List<String> group) {
        return table.processes().stream()
                .map(process -> process.stoichiometry().values().stream()
                        .flatMap(cell -> cell.symbols().stream())
                        .toList())
                .filter(names -> !Collections.disjoint(names, group))
                .flatMap(List::stream)
                .anyMatch(id -> !id.equals(Process.UNKNOWN.name())
                        && matching.quantities().second(id).isEmpty());
    }

    /** The table named what its processes conserve before it knew how the properties are spelled. */
    private Map<String, List<String>> conservedFor(List<Property> properties) {
        List<Label> labels = Matching.propertyLabels(properties);
        Map<String, List<String>> respelled = new LinkedHashMap<>();
        table.conservedFor()
                .forEach((process, ids) -> respelled.put(
                        process,
                        ids.stream()
                                .map(id -> Spellings.find(id, labels)
                                        .map(Label::id)
                                        .orElse(id))
                                .toList()));
        return respelled;
    }
}
