package org.petersen.derive.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.petersen.InputException;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;

/**
 * What a table says that a component is made of.
 *
 * @param unit the amount that the row is about, or empty for the model's unit
 * @param formula a chemical formula, or empty if there are numbers
 * @param numbers by property
 * @param fractions true if the numbers are known to be per gram of the substance
 */
public record Substance(String place, String unit, String formula, Map<String, Double> numbers, boolean fractions) {
    /** How far a rounded row may be from its own unit. */
    private static final double SLACK = 0.005;

    public Substance {
        numbers = Ordered.copyOf(numbers);
    }

    /** The unit in which the component is counted, given the model's, which is empty for an auxiliary one. */
    String countedIn(String modelUnit) {
        return !modelUnit.isEmpty() ? modelUnit : !unit.isEmpty() ? unit : formula.isEmpty() ? "" : "mol";
    }

    /** The contents of one unit of the component, with the oxygen demand wherever the elements give it. */
    Map<String, Double> contents(String modelUnit, Chemistry chemistry) {
        String counted = countedIn(modelUnit);
        Map<String, Double> contents = new LinkedHashMap<>(formula.isEmpty() ? numbers : chemistry.mole(formula));
        if (!formula.isEmpty() || fractions || (contents.containsKey("H") && contents.containsKey("O"))) {
            contents.putIfAbsent(Chemistry.COD, chemistry.demand(contents));
        }
        Optional<Measure> measure = Measure.parse(counted);
        double factor;
        if (formula.isEmpty() && !isPerGram(measure)) {
            factor = conversion(counted, chemistry);
            measure.ifPresent(known -> requireOneUnit(known, contents, factor, chemistry));
        } else {
            Measure known = measure.orElseThrow(() -> new InputException("the unit '" + counted
                    + "' does not say how much of the substance is meant. Give one such as g COD, g N or mol."));
            factor = known.size()
                    / counted(known, contents, chemistry).orElseGet(() -> whole(known, contents, chemistry));
        }
        if (!Double.isFinite(factor)) {
            throw new InputException(
                    "it is counted in " + counted + ", but holds none of that. Check its composition.");
        }
        contents.replaceAll((property, content) -> content * factor);
        return contents;
    }

    /** Numbers that sum to 1 are mass fractions also where the header does not say so. */
    private boolean isPerGram(Optional<Measure> measure) {
        double sum = Chemistry.mass(numbers);
        if (fractions && Math.abs(sum - 1) > SLACK) {
            throw new InputException("the mass fractions sum to " + Numbers.rounded(sum) + ". Make them sum to 1.");
        }
        return fractions
                || (!numbers.containsKey(Chemistry.COD)
                        && numbers.containsKey("O")
                        && Math.abs(sum - 1) <= SLACK
                        && measure.filter(known ->
                                        known.isMass() || !known.basis().isEmpty())
                                .isPresent());
    }

    /** How many grams or moles of the measure's basis these contents hold, if the basis is one of the properties. */
    private static Optional<Double> counted(Measure measure, Map<String, Double> contents, Chemistry chemistry) {
        if (measure.kind().equals("eq")) {
            return Optional.ofNullable(contents.get(Chemistry.CHARGE)).map(Math::abs);
        }
        String property = measure.isDemand() ? Chemistry.COD : measure.basis();
        return Optional.ofNullable(contents.get(property))
                .map(grams -> Math.abs(grams)
                        / (measure.isMass() ? 1 : chemistry.molarMass(property).orElse(Double.NaN)));
    }

    /** The same where the measure counts the substance itself. */
    private double whole(Measure measure, Map<String, Double> contents, Chemistry chemistry) {
        if (Chemistry.isElement(measure.basis()) || measure.kind().equals("eq")) {
            return 0;
        }
        if (measure.isMass() || !formula.isEmpty()) {
            return measure.isMass() ? Chemistry.mass(contents) : 1;
        }
        return Chemistry.mass(contents)
                / chemistry
                        .molarMass(measure.basis())
                        .orElseThrow(() -> new InputException(
                                "it is counted in moles, and mass fractions give no molar mass. Give its formula."));
    }

    /** How many of the row's units make one of the model's. */
    private double conversion(String counted, Chemistry chemistry) {
        if (unit.isEmpty() || unit.equals(counted)) {
            return 1;
        }
        Measure row = Measure.parse(unit).orElse(null);
        Measure model = Measure.parse(counted).orElse(null);
        if (row != null && model != null) {
            boolean same = row.basis().equals(model.basis()) || (row.isDemand() && model.isDemand());
            if (row.kind().equals(model.kind())
                    && (same || row.basis().isEmpty() || model.basis().isEmpty())) {
                return model.size() / row.size();
            }
            Optional<Double> mass = chemistry.molarMass(row.basis());
            if (same && mass.isPresent() && row.isMass() != model.isMass()) {
                return model.size() / row.size() * (row.isMass() ? mass.get() : 1 / mass.get());
            }
        }
        throw new InputException("the row is per " + unit + ", but the model counts the component in " + counted
                + ". Give its contents in that unit.");
    }

    private static void requireOneUnit(
            Measure measure, Map<String, Double> contents, double factor, Chemistry chemistry) {
        double units = counted(measure, contents, chemistry).orElse(Double.NaN) * factor / measure.size();
        if (Math.abs(units - 1) > SLACK) {
            throw new InputException("by this row 1 " + measure + " holds " + Numbers.rounded(units) + " " + measure
                    + ". Give grams per unit of the component, or mass fractions under headers such as alpha_C.");
        }
    }
}
