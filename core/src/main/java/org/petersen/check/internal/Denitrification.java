package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.petersen.math.Expr;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Property;
import org.petersen.model.Role;
import org.petersen.model.internal.AmountUnits;
import org.petersen.model.internal.Copies;

/**
 * Many tables leave out N2. A slip in a row that denitrifies is then a second fault, which shows once the nitrate is
 * counted net of the N2 that it becomes.
 *
 * @param net the model with that composition
 * @param oxidised the ids of its nitrate and nitrite
 */
record Denitrification(Model net, List<String> oxidised) {
    /** Empty if the model has N2, or no nitrate. */
    static Optional<Denitrification> of(Model model, Values point) {
        Optional<String> cod = property(model, "COD");
        Optional<String> nitrogen = property(model, "N");
        if (cod.isEmpty() || nitrogen.isEmpty()) {
            return Optional.empty();
        }
        List<Component> components = new ArrayList<>();
        List<String> oxidised = new ArrayList<>();
        for (Component c : model.components()) {
            double demand = point.of(c.content(nitrogen.get())).value() == 1
                    ? point.of(c.content(cod.get())).value()
                    : 0;
            if (c.has(Role.DINITROGEN) || Math.abs(demand + 24.0 / 14) < 0.02) {
                return Optional.empty();
            }
            Map<String, Expr> contents = new LinkedHashMap<>(c.contents());
            if (demand < -2.8) {
                oxidised.add(c.id());
                contents.remove(nitrogen.get());
                contents.put(cod.get(), net(c.content(cod.get()), demand));
            }
            components.add(Copies.of(c, c.label(), c.phase(), contents));
        }
        return oxidised.isEmpty()
                ? Optional.empty()
                : Optional.of(new Denitrification(
                        model.toBuilder().components(components).build(), oxidised));
    }

    /** With the table's own rounding. One that counts nitrate as 2.86 is net already. */
    private static Expr net(Expr content, double demand) {
        if (demand > -2.9) {
            return content;
        }
        return demand == -4.57 ? Expr.number(-2.86) : content.plus(Expr.parse("24/14"));
    }

    private static Optional<String> property(Model model, String basis) {
        return model.properties().stream()
                .filter(p -> AmountUnits.basis(p).equals(basis))
                .map(Property::id)
                .findFirst();
    }
}
