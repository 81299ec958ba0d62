package org.petersen.check.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.petersen.internal.Element;
import org.petersen.internal.Molecule;
import org.petersen.model.Property;
import org.petersen.model.Role;
import org.petersen.model.internal.AmountUnits;

/** Recognises, by its composition, a product that leaves the water and that models often do not track. */
final class Products {
    private static final List<Map.Entry<String, Molecule>> MOLECULES = Stream.of("N2", "N2O", "CO2", "CH4", "H2O", "H2")
            .map(formula -> Map.entry(formula, Molecule.parse(formula).orElseThrow()))
            .toList();

    /** Enough for 1.71 to pass for 24/14. */
    private static final double SHARE = 0.005;

    /** A molecule that would close a gap, and whether more than one balance points to it. */
    record Product(String name, String amount, boolean telling) {}

    private Products() {}

    static Optional<Product> closing(Gap gap) {
        for (Map.Entry<String, Molecule> molecule : MOLECULES) {
            Map<String, Double> atoms = molecule.getValue().atoms();
            double[] column = gap.properties().stream()
                    .mapToDouble(property -> content(atoms, property))
                    .toArray();
            if (gap.needed(column, SHARE) > 0 || (atoms.containsKey("N") && denitrifies(gap, column))) {
                int main = IntStream.range(0, column.length)
                        .filter(k -> column[k] > 0)
                        .findFirst()
                        .orElse(0);
                if (Math.abs(gap.residuals()[main]) <= gap.rounded()[main]) {
                    continue;
                }
                Property property = gap.properties().get(main);
                boolean telling = Arrays.stream(column).filter(x -> x != 0).count() > 1
                        || (atoms.containsKey("N") && usesNitrate(gap));
                String amount = Wording.amount(-gap.residuals()[main], property.unit(), property.id());
                return Optional.of(new Product(molecule.getKey(), amount, telling));
            }
        }
        return Optional.empty();
    }

    /** Where nitrate counts as -2.86 g COD, N2 counts as none, and only nitrogen is lost: all that nitrate gave. */
    private static boolean denitrifies(Gap gap, double[] column) {
        double[] nitrogen = Arrays.stream(column).map(x -> Math.max(x, 0)).toArray();
        return gap.needed(nitrogen, 0) > 0
                && gap.row().involved().stream().anyMatch(component -> {
                    double[] own = gap.column(component);
                    int k = gap.sharpest(nitrogen);
                    return Arrays.stream(own).anyMatch(x -> x < -own[k])
                            && Math.abs(gap.cell(component) * own[k] / gap.residuals()[k] - 1) < SHARE;
                });
    }

    private static boolean usesNitrate(Gap gap) {
        return gap.row().involved().stream()
                .anyMatch(component -> component.has(Role.NITRATE) && gap.cell(component) < 0);
    }

    /** In moles of O2, each of which takes four electrons. */
    private static double oxygenDemand(Map<String, Double> atoms) {
        return Element.ALL.stream()
                .mapToDouble(element -> element.valence() * atoms.getOrDefault(element.symbol(), 0.0) / 4)
                .sum();
    }

    /** In a mole. A property without a unit is taken as grams. */
    private static double content(Map<String, Double> atoms, Property property) {
        String basis = AmountUnits.basis(property);
        double moles =
                List.of("COD", "ThOD", "O2").contains(basis) ? oxygenDemand(atoms) : atoms.getOrDefault(basis, 0.0);
        String unit = property.unit().isBlank() ? "g" : property.unit().replace("ThOD", "COD");
        return moles
                * AmountUnits.factor("mol", unit, basis.replace("ThOD", "COD")).orElse(0);
    }
}
