package org.petersen.bsm;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.internal.BalanceTerm;
import org.petersen.plant.internal.PlantEquations;

/** Sums the balance terms of a plant over the window. */
final class Balances {
    private final Plant plant;
    private final Map<BalanceTerm, DoubleSupplier> terms = new LinkedHashMap<>();

    record Drawn(String property, Map<String, MassBalance.Account> units, MassBalance.Account plant)
            implements MassBalance {
        Drawn {
            units = Ordered.copyOf(units);
        }
    }

    record Sums(double in, double out, Map<String, Double> declared, double stored) implements MassBalance.Account {
        Sums {
            declared = Ordered.copyOf(declared);
        }
    }

    Balances(Plant plant, PlantEquations equations, Window window) {
        this.plant = plant;
        for (BalanceTerm term : equations.balanceTerms()) {
            Expr formula = term.formula();
            switch (term.kind()) {
                case HELD -> terms.put(term, window.growth(formula));
                case RECAST -> terms.put(term, window.weightedGrowth(formula.arg(0), formula.arg(1)));
                default -> terms.put(term, window.timeAverage(formula));
            }
        }
    }

    List<MassBalance> read() {
        Map<String, List<BalanceTerm>> byProperty = new LinkedHashMap<>();
        terms.keySet()
                .forEach(term -> byProperty
                        .computeIfAbsent(term.property(), key -> new ArrayList<>())
                        .add(term));
        return byProperty.entrySet().stream()
                .map(entry -> balance(entry.getKey(), entry.getValue()))
                .toList();
    }

    private MassBalance balance(String property, List<BalanceTerm> all) {
        Map<String, MassBalance.Account> units = new LinkedHashMap<>();
        Map<String, Double> declared = new LinkedHashMap<>();
        double in = 0;
        double out = 0;
        double stored = 0;
        for (Unit unit : plant.units().values()) {
            MassBalance.Account account = account(
                    all.stream().filter(term -> term.unit().equals(unit.id())).toList());
            switch (unit.type()) {
                case INFLUENT -> in += account.out();
                case OUTLET -> out += account.out();
                default -> units.put(unit.id(), account);
            }
            account.declared().forEach((name, gain) -> declared.merge(name, gain, Double::sum));
            stored += account.stored();
        }
        return new Drawn(property, units, new Sums(in, out, declared, stored));
    }

    private MassBalance.Account account(List<BalanceTerm> own) {
        Map<BalanceTerm.Kind, Double> sums = new EnumMap<>(BalanceTerm.Kind.class);
        Map<String, Double> declared = new LinkedHashMap<>();
        for (BalanceTerm term : own) {
            double value = Ordered.get(terms, term).getAsDouble();
            if (term.name().isEmpty()) {
                sums.merge(term.kind(), value, Double::sum);
            } else if (value != 0) {
                declared.merge(term.name(), value, Double::sum);
            }
        }
        return new Sums(
                sums.getOrDefault(BalanceTerm.Kind.IN, 0.0),
                sums.getOrDefault(BalanceTerm.Kind.OUT, 0.0),
                declared,
                sums.getOrDefault(BalanceTerm.Kind.HELD, 0.0));
    }
}
