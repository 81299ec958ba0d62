package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.petersen.check.Severity;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Part;
import org.petersen.model.Process;
import org.petersen.model.Property;
import org.petersen.model.Quantity;

/** Finds units that contradict each other. */
final class UnitCheck {
    private final Model model;
    private final Findings findings;
    private final FormulaUnits units;
    private final Values values;
    private final Set<String> clashes = new HashSet<>();
    private final Map<Process, Dimension> rates = new LinkedHashMap<>();

    private UnitCheck(Model model, Values values, Findings findings) {
        this.model = model;
        this.findings = findings;
        this.values = values;
        units = new FormulaUnits(model, values);
    }

    /** Returns the number of rates whose unit is known. */
    static int run(Model model, Values values, Findings findings) {
        UnitCheck check = new UnitCheck(model, values, findings);
        model.formulas().forEach(check::definition);
        model.components().forEach(check::contents);
        model.processes().forEach(check::process);
        check.clocks();
        check.noteUnknown();
        return check.rates.size();
    }

    private Optional<Dimension> unit(Expr formula, Part part, String subject) {
        return units.of(formula, clash -> {
            // Formulas share their parts, and one report of each is enough.
            if (clashes.add(clash)) {
                report(part, subject + " " + clash + ".");
            }
        });
    }

    private void definition(String id, Expr formula) {
        Part part = Part.quantity(id);
        unit(formula, part, "the formula of '" + id + "'")
                .ifPresent(found -> units.of(id)
                        .filter(declared ->
                                !(declared.isPure() || found.isPure() ? found.loose() : found).fits(declared))
                        .ifPresent(declared -> report(
                                part,
                                "'" + id + "' is declared in " + declared + ", but its formula gives " + found + ".")));
    }

    private void contents(Component component) {
        for (Property property : model.properties()) {
            Part part = Part.content(component.id(), property.id());
            String subject = "the " + property.id() + " content of " + component.id();
            Dimension content =
                    unit(component.content(property.id()), part, subject).orElse(null);
            Dimension own = units.of(component.id()).orElse(null);
            Dimension whole = units.parse(property.unit()).orElse(null);
            if (content == null || own == null || whole == null) {
                continue;
            }
            Dimension held = ratio(content).times(own);
            if (Stream.of("m3", "L", "m2", "1")
                    .noneMatch(
                            size -> held.times(units.parse(size).orElseThrow()).fits(whole))) {
                report(
                        part,
                        subject + " is in " + content + ", which does not turn " + own + " into " + whole
                                + " per volume.");
            }
        }
    }

    /** People write "-" for a ratio such as g N/g COD. */
    private static Dimension ratio(Dimension unit) {
        return unit.isPure() ? unit.loose() : unit;
    }

    /** What one cell says of the unit in which its process is measured: one of several, with a conversion factor. */
    private record Claim(Component component, String coefficient, List<Dimension> extents) {
        boolean fits(Dimension extent) {
            return extents.stream().anyMatch(extent::fits);
        }
    }

    private void process(Process process) {
        String subject = "the rate of '" + process.id() + "'";
        Optional<Dimension> rate = process.rate().flatMap(formula -> unit(formula, Part.rate(process.id()), subject));
        List<Claim> claims = new ArrayList<>();
        List<Claim> ones = new ArrayList<>();
        for (Component component : model.components()) {
            Expr coefficient = process.coefficient(component.id());
            if (coefficient.is(0)) {
                continue;
            }
            Optional<Dimension> unit = unit(coefficient, cell(process, component), subject(process, component));
            unit.flatMap(known -> claim(process, component, ratio(known))).ifPresent(claims::add);
            if (unit.isEmpty()
                    && coefficient.symbols().isEmpty()
                    && Math.abs(values.of(coefficient).value()) == 1) {
                ones.add(claim(process, component, Dimension.NONE).orElse(new Claim(component, "", List.of())));
            }
        }
        rate.ifPresent(unit -> rates.put(process, unit));
        if (rate.isPresent()
                && rate.get().time() != -1
                && claims.stream().allMatch(c -> c.extents.get(0).time() == 0)) {
            report(Part.rate(process.id()), subject + " is in " + rate.get() + ", which is not per unit of time.");
            rates.remove(process);
            return;
        }
        Optional<Dimension> extent = rate.map(Dimension::timeless);
        // A 1 may stand for any ratio, but a process is measured in at least one of the components that have it.
        if (extent.isPresent()
                && !ones.isEmpty()
                && Stream.concat(ones.stream(), claims.stream())
                        .noneMatch(claim -> claim.extents.isEmpty() || claim.fits(extent.get()))) {
            report(
                    Part.rate(process.id()),
                    subject + " is in " + rate.get() + ", but it changes "
                            + ones.get(0).component.id() + ", which is in "
                            + ones.get(0).component.unit() + ", one to one.");
        } else {
            compare(process, claims, extent);
        }
    }

    private Optional<Claim> claim(Process process, Component component, Dimension coefficient) {
        Optional<Dimension> own = units.of(component.id());
        if (!component.compartment().equals(process.compartment())) {
            own = own.flatMap(unit -> units.of(component.compartment()).map(unit::times))
                    .flatMap(amount -> units.of(process.compartment()).map(amount::over));
        }
        Optional<Dimension> plain = own.map(unit -> unit.over(coefficient));
        String factor = component.conversionFactor().orElse("");
        if (plain.isEmpty() || (!factor.isEmpty() && units.of(factor).isEmpty())) {
            return Optional.empty();
        }
        List<Dimension> extents = new ArrayList<>();
        // A factor of 1 only satisfies SBML, which has one unit for all reactions.
        if (factor.isEmpty() || values.of(factor).value() == 1) {
            extents.add(plain.get().timeless());
        }
        units.of(factor).ifPresent(unit -> extents.add(plain.get().over(unit).timeless()));
        return Optional.of(new Claim(component, coefficient.toString(), extents))
                .filter(claim -> coefficient.time() == 0);
    }

    /** Without a rate, the cell that most others agree with stands for it. */
    private void compare(Process process, List<Claim> claims, Optional<Dimension> ofRate) {
        Optional<Dimension> extent = ofRate.or(() -> claims.stream()
                .map(claim -> claim.extents.get(0))
                .max(Comparator.comparingLong(unit ->
                        claims.stream().filter(claim -> claim.fits(unit)).count())));
        for (Claim claim : claims) {
            if (!claim.fits(extent.orElseThrow())) {
                report(
                        cell(process, claim.component),
                        subject(process, claim.component) + " is in " + claim.coefficient + ", which does not turn "
                                + (ofRate.isPresent() ? "the rate's " : "the other coefficients' ") + extent.get()
                                + " into " + claim.component.unit() + ".");
            }
        }
    }

    /** All rates must count time in the same unit: that of most of them, and in a tie the longer one. */
    private void clocks() {
        List<Process> timed = rates.keySet().stream()
                .filter(process -> Ordered.get(rates, process).time() == -1)
                .toList();
        ToDoubleFunction<Process> clock = process -> Ordered.get(rates, process).clock();
        BiPredicate<Process, Process> agree = (a, b) -> Dimension.near(clock.applyAsDouble(a), clock.applyAsDouble(b));
        timed.stream()
                .max(Comparator.<Process>comparingLong(a ->
                                timed.stream().filter(b -> agree.test(a, b)).count())
                        .thenComparing(Comparator.comparingDouble(clock).reversed()))
                .ifPresent(usual -> timed.stream()
                        .filter(process -> !agree.test(usual, process))
                        .forEach(process -> report(
                                Part.rate(process.id()),
                                "the rate of '" + process.id() + "' is in " + rates.get(process) + ", and that of '"
                                        + usual.id() + "' in " + rates.get(usual) + ". Use one unit of time.")));
    }

    private void noteUnknown() {
        List<String> unread = model.quantities().stream()
                .map(Quantity::unit)
                .filter(unit -> !unit.isBlank() && units.parse(unit).isEmpty())
                .distinct()
                .toList();
        if (!unread.isEmpty()) {
            findings.note("these units are not understood, and fit anything: " + Wording.some(unread) + ".");
        }
        List<String> bare = model.quantities().stream()
                .filter(quantity ->
                        quantity.unit().isBlank() && units.of(quantity.id()).isEmpty())
                .map(Quantity::id)
                .toList();
        if (!bare.isEmpty()) {
            findings.note("units were not checked for what has none: " + Wording.some(bare) + ".");
        }
    }

    private static Part cell(Process process, Component component) {
        return Part.coefficient(process.id(), component.id());
    }

    private static String subject(Process process, Component component) {
        return "the coefficient of " + component.id() + " in '" + process.id() + "'";
    }

    private void report(Part part, String text) {
        findings.add(Severity.ERROR, "units", part, text);
    }
}
