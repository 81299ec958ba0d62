package org.petersen.sbml.internal.matrix;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.math.Expr;
import org.petersen.model.Component;
import org.petersen.model.Interface;
import org.petersen.model.Item;
import org.petersen.model.Model;
import org.petersen.model.Process;
import org.petersen.model.Quantity;

/**
 * What models and interfaces have in common, for the writer.
 *
 * @param annotated the names in the formulas and lists that only annotations hold
 */
record ItemParts(
        List<Quantity> quantities,
        List<Process> processes,
        Map<String, Expr> formulas,
        List<String> states,
        Set<String> annotated) {
    static final ItemParts NONE = new ItemParts(List.of(), List.of(), Map.of(), List.of(), Set.of());

    static ItemParts of(Item item) {
        Set<String> annotated = new LinkedHashSet<>();
        if (item instanceof Model model) {
            for (Component component : model.components()) {
                component.contents().values().forEach(content -> annotated.addAll(content.symbols()));
                component.conversionFactor().ifPresent(annotated::add);
            }
            model.fractions().forEach(annotated::addAll);
            List<String> states = model.components().stream()
                    .filter(Component::tracked)
                    .map(Component::id)
                    .toList();
            return new ItemParts(model.quantities(), model.processes(), model.formulas(), states, annotated);
        }
        if (!(item instanceof Interface bridge)) {
            throw new InputException("this is a plant, which PlantSbml writes as SBML.");
        }
        bridge.conserves().stream()
                .flatMap(balance ->
                        Stream.concat(balance.contents().values().stream(), balance.losses().values().stream()))
                .forEach(formula -> annotated.addAll(formula.symbols()));
        List<Quantity> quantities = Stream.<Quantity>concat(bridge.parameters().stream(), bridge.assignments().stream())
                .toList();
        return new ItemParts(quantities, List.of(), bridge.formulas(), List.of(), annotated);
    }

    /** The ids of the quantities, and then the names that are used without being declared. */
    Set<String> names() {
        List<Expr> all = new ArrayList<>(formulas.values());
        Set<String> names = new LinkedHashSet<>();
        for (Quantity quantity : quantities) {
            names.add(quantity.id());
            if (quantity instanceof Component component) {
                component.initial().ifPresent(all::add);
            }
        }
        for (Process process : processes) {
            all.addAll(process.stoichiometry().values());
            process.rate().ifPresent(all::add);
        }
        all.forEach(formula -> names.addAll(formula.symbols()));
        names.addAll(annotated);
        return names;
    }
}
