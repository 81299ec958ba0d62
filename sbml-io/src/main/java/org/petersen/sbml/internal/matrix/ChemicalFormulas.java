package org.petersen.sbml.internal.matrix;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.petersen.internal.Molecule;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.model.Process;
import org.petersen.model.Property;
import org.petersen.sbml.internal.document.SbmlReaction;
import org.petersen.sbml.internal.document.SbmlSpecies;

/** The composition that the {@code chemicalFormula} and {@code charge} of the package fbc give to species. */
final class ChemicalFormulas {
    private static final Pattern FBC = Pattern.compile("http://www\\.sbml\\.org/sbml/level3/version\\d/fbc/version\\d");
    private static final String CHARGE = "charge";
    private static final String BIOMASS_PRODUCTION = "SBO:0000629";

    private final Map<String, Map<String, Double>> atoms = new HashMap<>();
    private final Map<String, Double> charges = new HashMap<>();
    private final Set<String> properties = new TreeSet<>();

    ChemicalFormulas(List<SbmlSpecies> species, List<String> warnings) {
        for (SbmlSpecies one : species) {
            attribute(one, "chemicalFormula").ifPresent(formula -> {
                // The size of a polymer is open, and the charge has its own attribute.
                Optional<Molecule> read =
                        Molecule.parse(formula).filter(m -> m.charge() == 0 && !formula.contains(")n"));
                if (read.isPresent()) {
                    atoms.put(one.id(), read.get().atoms());
                } else {
                    warnings.add("The chemical formula '" + formula + "' of '" + one.id()
                            + "' cannot be read, and is taken as unknown. Write it as in C6H12O6.");
                }
            });
            Numbers.parse(attribute(one, CHARGE).orElse("")).ifPresent(charge -> charges.put(one.id(), charge));
        }
        atoms.values().forEach(counts -> properties.addAll(counts.keySet()));
        // Some tools write a charge of 0 for every species, which says nothing.
        if (!charges.isEmpty() && (!atoms.isEmpty() || charges.values().stream().anyMatch(charge -> charge != 0))) {
            properties.add(CHARGE);
        }
    }

    List<Property> properties() {
        return properties.stream().map(id -> new Property(id, "", "mol", true)).toList();
    }

    /** A species without a formula, or without a charge, has an unknown one. */
    Map<String, Expr> contents(SbmlSpecies one) {
        Map<String, Double> own = atoms.get(one.id());
        Map<String, Expr> contents = new LinkedHashMap<>();
        for (String id : properties) {
            Double count = id.equals(CHARGE) ? charges.get(one.id()) : own == null ? null : own.getOrDefault(id, 0.0);
            contents.put(id, count == null ? Process.UNKNOWN : Expr.number(count));
        }
        contents.values().removeIf(content -> content.is(0));
        return contents;
    }

    /** Such models write an exchange as a reaction with one side, and growth as one that is not meant to balance. */
    Optional<String> exchange(SbmlReaction reaction) {
        boolean open = reaction.reactants().isEmpty()
                || reaction.products().isEmpty()
                || reaction.meta().sboTerm().equals(BIOMASS_PRODUCTION);
        return Optional.of("the outside").filter(outside -> open && !properties.isEmpty());
    }

    private static Optional<String> attribute(SbmlSpecies one, String name) {
        return one.meta().foreign().attributes().stream()
                .filter(attribute -> attribute.name().equals(name)
                        && FBC.matcher(attribute.namespace()).matches())
                .map(attribute -> attribute.value().strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }
}
