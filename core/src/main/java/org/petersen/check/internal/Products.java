package org.petersen.check.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.petersen.model.Property;
import org.petersen.model.Role;

/** Recognises, by its composition, a product that leaves the water and that models often do not track. */
final class Products {
    /** A molecule by its atoms. */
    private record Molecule(String name, int c, int h, int o, int n) {
        /** In moles of O2, where ammonia has none. */
        double oxygenDemand() {
            return c + (h - 3.0 * n) / 4 - o / 2.0;
        }
    }

    private static final List<Molecule> MOLECULES = List.of(
            new Molecule("N2", 0, 0, 0, 2),
            new Molecule("N2O", 0, 0, 1, 2),
            new Molecule("CO2", 1, 0, 2, 0),
            new Molecule("CH4", 1, 4, 0, 0),
            new Molecule("H2O", 0, 2, 1, 0),
            new Molecule("H2", 0, 2, 0, 0));

    /** Enough for 1.71 to pass for 24/14. */
    private static final double SHARE = 0.005;

    /** A molecule that would close a gap, and whether more than one balance points to it. */
    record Product(String name, String amount, boolean telling) {}

    private Products() {}

    static Optional<Product> closing(Gap gap) {
        for (Molecule molecule : MOLECULES) {
            double[] column = gap.properties().stream()
                    .mapToDouble(property -> content(molecule, property))
                    .toArray();
            if (gap.needed(column, SHARE) > 0 || (molecule.n > 0 && denitrifies(gap, column))) {
                int main = IntStream.range(0, column.length)
                        .filter(k -> column[k] > 0)
                        .findFirst()
                        .orElse(0);
                if (Math.abs(gap.residuals()[main]) <= gap.rounded()[main]) {
                    continue;
                }
                Property property = gap.properties().get(main);
                boolean telling =
                        Arrays.stream(column).filter(x -> x != 0).count() > 1 || (molecule.n > 0 && usesNitrate(gap));
                String amount = Findings.amount(-gap.residuals()[main], property.unit(), property.id());
                return Optional.of(new Product(molecule.name, amount, telling));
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

    /** In a mole. A property without a unit is taken as grams. */
    private static double content(Molecule molecule, Property property) {
        String basis = AmountUnits.basis(property);
        double moles = switch (basis) {
            case "COD", "ThOD", "O2" -> molecule.oxygenDemand();
            case "C" -> molecule.c;
            case "H" -> molecule.h;
            case "O" -> molecule.o;
            case "N" -> molecule.n;
            default -> 0;
        };
        String unit = property.unit().isBlank() ? "g" : property.unit().replace("ThOD", "COD");
        return moles
                * AmountUnits.factor("mol", unit, basis.replace("ThOD", "COD")).orElse(0);
    }
}
