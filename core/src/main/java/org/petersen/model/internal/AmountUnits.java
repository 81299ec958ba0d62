package org.petersen.model.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.petersen.internal.Element;
import org.petersen.internal.UnitParser;
import org.petersen.internal.UnitParser.Term;
import org.petersen.model.Property;

/** Converts between units of one property, such as {@code kmol N} and {@code g N}. */
public final class AmountUnits {
    private AmountUnits() {}

    /** How many of {@code to} make one of {@code from}, if that is known. */
    public static OptionalDouble factor(String from, String to, String property) {
        if (from.strip().equals(to.strip())) {
            return OptionalDouble.of(1);
        }
        Term a = amount(from).orElse(null);
        Term b = amount(to).orElse(null);
        if (a == null || b == null || !basis(a, property).equals(basis(b, property))) {
            return OptionalDouble.empty();
        }
        double factor = a.symbol().size() / b.symbol().size();
        if (isMass(a) == isMass(b)) {
            return OptionalDouble.of(factor);
        }
        return molarMass(basis(a, property)).stream()
                .mapToDouble(mass -> isMass(a) ? factor / mass : factor * mass)
                .findFirst();
    }

    /** In g/mol. A mole of COD is one of O2. */
    private static Optional<Double> molarMass(String basis) {
        return basis.equals("COD") || basis.equals("O2")
                ? molarMass("O").map(mass -> 2 * mass)
                : Element.of(basis).map(Element::mass);
    }

    /** How many of the volumes in a concentration's unit make 1 m3. */
    public static double perCubicMetre(String concentration) {
        double count = 1;
        for (Term term : UnitParser.parse(concentration).orElse(List.of())) {
            String kind = term.symbol().kind();
            if (kind.equals("litre") || kind.equals("metre")) {
                count *= Math.pow(10, (term.symbol().scale() - (kind.equals("litre") ? 3 : 0)) * term.power());
            }
        }
        return count;
    }

    /** What a property measures: the basis of its unit, or else its id. */
    public static String basis(Property property) {
        return amount(property.unit()).map(term -> basis(term, property.id())).orElse(property.id());
    }

    /** The amount in a concentration, such as {@code g COD} in {@code gCOD.m-3}. */
    public static Optional<String> amountIn(String concentration) {
        return UnitParser.parse(concentration)
                .filter(terms -> terms.size() == 2 && terms.get(0).symbol().isAmount())
                .map(terms -> (terms.get(0).symbol().text() + " " + terms.get(0).basis()).strip());
    }

    private static Optional<Term> amount(String unit) {
        return UnitParser.parse(unit)
                .filter(terms -> terms.size() == 1)
                .map(terms -> terms.get(0))
                .filter(term -> term.symbol().isAmount() && term.power() == 1);
    }

    private static String basis(Term unit, String property) {
        return unit.basis().isEmpty() ? property : unit.basis();
    }

    private static boolean isMass(Term unit) {
        return unit.symbol().kind().equals("gram");
    }
}
