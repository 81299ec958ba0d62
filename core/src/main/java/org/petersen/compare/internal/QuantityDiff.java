package org.petersen.compare.internal;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.petersen.compare.Difference.Site;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.model.Compartment;
import org.petersen.model.Component;
import org.petersen.model.Derived;
import org.petersen.model.Part;
import org.petersen.model.Quantity;
import org.petersen.model.Role;

/** Compares what two models declare: components, compartments, parameters and derived results. */
final class QuantityDiff {
    private final Matching matching;
    private final Frame frame;
    private final FormulaDiff formulas;
    private final Differences found;
    private final Side first;
    private final Side second;

    QuantityDiff(Matching matching, Frame frame, FormulaDiff formulas, Differences found) {
        this.matching = matching;
        this.frame = frame;
        this.formulas = formulas;
        this.found = found;
        first = frame.first();
        second = frame.second();
    }

    void run() {
        unpaired(first);
        unpaired(second);
        for (Quantity own : first.quantities()) {
            frame.partner(first, own.id()).ifPresent(id -> compare(own, second.quantity(id)));
        }
    }

    private void unpaired(Side side) {
        boolean inFirst = side.equals(first);
        for (Quantity quantity : side.quantities()) {
            String id = quantity.id();
            boolean step = side.definitions().containsKey(id) && !side.isResult(id);
            if (step || frame.partner(side, id).isPresent()) {
                continue;
            }
            String lead = "only " + Differences.letter(inFirst) + " has ";
            // A constant that the other writes as a number, and a formula that nothing uses, change no result.
            boolean idle = side.isFixed(id) || (quantity instanceof Derived derived && !derived.composite());
            Differences.Entry entry = idle
                    ? found.note(
                            kind(quantity),
                            lead
                                    + (side.isFixed(id)
                                            ? "a name for the constant|constants "
                                            : "the unused formula|formulas "),
                            id,
                            "")
                    : found.difference(
                            kind(quantity), lead + "the " + noun(quantity) + "|" + noun(quantity) + "s ", id, "");
            entry.at(inFirst, site(side, id, ""));
        }
    }

    private void compare(Quantity own, Quantity theirs) {
        String id = own.id();
        boolean defined = first.definitions().containsKey(id);
        boolean bothDefined = defined && second.definitions().containsKey(theirs.id());
        if (bothDefined && !first.isResult(id) && !second.isResult(theirs.id())) {
            return;
        }
        if (!id.equals(theirs.id()) && !(own instanceof Compartment)) {
            String reason = matching.quantities().reason(id);
            found.note(
                            "renamed",
                            "taken as the same" + (reason.isEmpty() ? "" : ", by their " + reason) + ": ",
                            id + " = " + theirs.id(),
                            "")
                    .at(site(first, id, ""), site(second, theirs.id(), ""));
        }
        units(own, theirs);
        if (!own.label().roles().isEmpty() && !theirs.label().roles().isEmpty()) {
            trait(
                    own,
                    theirs,
                    "role",
                    quantity -> Names.listed(quantity.label().roles().stream()
                            .sorted()
                            .map(Role::toString)
                            .toList()));
        }
        if (own instanceof Component) {
            trait(own, theirs, "phase", quantity -> phase((Component) quantity));
        }
        if (bothDefined) {
            formulas.compare(formulas.definition(id));
        } else {
            if (defined || second.definitions().containsKey(theirs.id())) {
                found.difference("parameter", "only " + Differences.letter(defined) + " has a formula for ", id, "")
                        .at(value(first, own), value(second, theirs));
            }
            values(own, theirs);
        }
    }

    private static String phase(Component component) {
        return component.phase()
                + (component.tracked() ? "" : " (untracked)")
                + (component.partOf().isPresent() ? " (part of a total)" : "");
    }

    private void trait(Quantity own, Quantity theirs, String trait, Function<Quantity, String> text) {
        if (!text.apply(own).equals(text.apply(theirs))) {
            found.difference(
                            kind(own),
                            "the " + trait + " of ",
                            own.id(),
                            " is " + text.apply(own) + " in A and " + text.apply(theirs) + " in B")
                    .at(site(first, own.id(), ""), site(second, theirs.id(), ""));
        }
    }

    private void units(Quantity own, Quantity theirs) {
        Site a = site(first, own.id(), own.unit());
        Site b = site(second, theirs.id(), theirs.unit());
        if (own.unit().isEmpty() != theirs.unit().isEmpty()) {
            found.note(
                            "uncompared",
                            "where " + Differences.letter(own.unit().isEmpty())
                                    + " gives no unit, it is taken to be the other's",
                            "",
                            "")
                    .at(a, b);
        } else if (!Units.same(own.unit(), theirs.unit())) {
            String tail = " is " + own.unit() + " in A and " + theirs.unit() + " in B";
            if (Units.factor(own.unit(), theirs.unit()).isPresent() || Units.contradict(own.unit(), theirs.unit())) {
                found.difference("unit", "the unit of ", own.id(), tail).at(a, b);
            } else {
                found.difference("unit", "the unit of ", own.id(), tail + ", and no conversion is known")
                        .at(a, b);
            }
        }
    }

    private void values(Quantity own, Quantity theirs) {
        OptionalDouble a = first.value(own.id());
        OptionalDouble b = second.value(theirs.id());
        String what = own instanceof Component ? "initial value" : own instanceof Compartment ? "size" : "value";
        if (a.isPresent() && b.isPresent()) {
            double factor = Units.factor(own.unit(), theirs.unit()).orElse(1);
            double converted = a.getAsDouble() * factor;
            if (converted != b.getAsDouble() && !Estimate.of(converted).agrees(Estimate.of(b.getAsDouble()))) {
                found.difference(
                                kind(own),
                                "the " + what + " of " + own.id() + " is "
                                        + FormulaDiff.against(converted, b.getAsDouble())
                                        + (factor == 1 ? "" : ", both in " + theirs.unit()))
                        .at(value(first, own), value(second, theirs));
            }
        } else if (a.isPresent() != b.isPresent()) {
            String lead = Differences.letter(a.isEmpty()) + " gives no " + what + " for ";
            (own instanceof Component
                            ? found.note("uncompared", lead, own.id(), "")
                            : found.difference("parameter", lead, own.id(), ""))
                    .at(site(first, own.id(), ""), site(second, theirs.id(), ""));
        }
    }

    private static Site value(Side side, Quantity quantity) {
        Expr formula = side.model().formulas().get(quantity.id());
        OptionalDouble value = side.value(quantity.id());
        String text =
                formula != null ? formula.toString() : value.isPresent() ? Numbers.exact(value.getAsDouble()) : "";
        return site(side, quantity.id(), quantity.id() + " = " + (text + " " + quantity.unit()).strip());
    }

    private static Site site(Side side, String id, String text) {
        return side.site(Part.quantity(id), text);
    }

    private static String kind(Quantity quantity) {
        return quantity instanceof Component ? "component" : quantity instanceof Derived ? "derived" : "parameter";
    }

    private static String noun(Quantity quantity) {
        return quantity instanceof Compartment
                ? "compartment"
                : quantity instanceof Derived ? "result" : kind(quantity);
    }
}
