package org.petersen.derive.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.model.Component;
import org.petersen.model.Derived;
import org.petersen.model.Label;
import org.petersen.model.Parameter;

/**
 * Writes the rates one after the other, and each product as a sum over the conversions. Short coefficients stand in the
 * formulas, and the others become parameters. Signs are kept by hand, as the simplifier would drop a 1 with its unit.
 */
final class FormulaWriter {
    private static final int SHORT = 4;

    final List<Parameter> parameters = new ArrayList<>();
    final List<Derived> assignments = new ArrayList<>();

    private final Sides sides;
    private final Composition composition;
    private final Set<String> ids = new HashSet<>();
    private final Map<Key, Label> ports = new HashMap<>();
    private final Map<Conversion, Rate> rates = new HashMap<>();

    /** A rate is counted in the unit of one of its components. */
    private record Rate(String id, Key unit) {}

    FormulaWriter(Sides sides, Composition composition) {
        this.sides = sides;
        this.composition = composition;
    }

    /** The quantity that stands for a component. */
    Label port(Key key) {
        return ports.computeIfAbsent(key, unused -> {
            String prefix = !sides.carried(key) ? "aux_" : key.origin() ? "in_" : "out_";
            String name =
                    sides.component(key).map(Component::label).map(Label::name).orElse("auxiliary " + key.id());
            String symbol = key.id().replaceFirst("^([^_]+)_(.+)$", "$1_{$2}");
            return label(
                    prefix + key.id(),
                    name,
                    composition.unit(key),
                    key.id().matches("[A-Za-z]\\w*") ? symbol + "^{" + prefix.replace("_", "") + "}" : "");
        });
    }

    Label label(String wanted, String name, String unit, String symbol) {
        String id = Names.claim(wanted.replaceAll("\\W+", "_"), ids);
        return new Label(id, name, unit, symbol, List.of(), Set.of());
    }

    Expr rate(Conversion conversion) {
        return Expr.symbol(Ordered.get(rates, conversion).id());
    }

    void rates(Rates order, List<Conversion> all) {
        for (Rates.Step step : order.steps()) {
            List<Conversion> earlier = all.stream().filter(rates::containsKey).toList();
            List<Expr> left = step.components().stream()
                    .map(key -> made(Expr.symbol(port(key).id()), key, earlier))
                    .toList();
            double[][] inverse = step.inverse();
            for (int j = 0; j < inverse.length; j++) {
                Conversion conversion = step.conversions().get(j);
                Label label = declare(conversion, step.components().get(j));
                Expr formula = inverse.length == 1
                        ? single(conversion, step.components().get(0), left.get(0))
                        : coupled(conversion, step.components(), left, inverse[j]);
                assignments.add(new Derived(label, formula, false));
            }
        }
    }

    private Label declare(Conversion conversion, Key pivot) {
        Key unit = Stream.concat(Stream.of(pivot), conversion.entries().keySet().stream())
                .filter(key -> Math.abs(conversion.of(key)) == 1)
                .findFirst()
                .orElse(pivot);
        Label label = label(
                "rho_" + conversion.name(),
                "rate of conversion '" + conversion.name() + "'",
                composition.unit(unit),
                "ρ_{" + subscript(conversion.name()) + "}");
        rates.put(conversion, new Rate(label.id(), unit));
        return label;
    }

    private static String subscript(String text) {
        return text.replaceAll("[^\\p{L}\\p{N}]+", ",");
    }

    private Expr single(Conversion conversion, Key key, Expr left) {
        Expr factor = coefficient(conversion, key);
        boolean taken = factor.isNumber() && factor.value() < 0;
        Expr size = taken ? factor.negate() : factor;
        Expr signed = taken ? left : Expr.of(Op.NEG, left);
        return size.equals(Expr.number(1, "-")) ? signed : Expr.of(Op.DIV, signed, size);
    }

    private Expr coupled(Conversion conversion, List<Key> components, List<Expr> left, double[] weights) {
        Expr sum = Expr.ZERO;
        for (int k = 0; k < weights.length; k++) {
            Key key = components.get(k);
            if (weights[k] != 0) {
                String unit = ratio(Ordered.get(rates, conversion).unit(), key);
                Supplier<Label> label = () -> label(
                        "w_" + conversion.name() + "_" + key.id(),
                        "rate of conversion '" + conversion.name() + "' per " + key.id() + " that is left",
                        unit,
                        "w_{" + subscript(conversion.name() + " " + key.id()) + "}");
                sum = plus(sum, factor(weights[k], unit, label, "continuity"), left.get(k));
            }
        }
        return sum;
    }

    /** Defines a component as what the conversions make of it, and returns its id here. */
    String product(Key key, List<Conversion> conversions) {
        assignments.add(new Derived(port(key), made(Expr.ZERO, key, conversions), false));
        return port(key).id();
    }

    private Expr made(Expr start, Key key, List<Conversion> conversions) {
        Expr sum = start;
        for (Conversion conversion : conversions) {
            sum = conversion.of(key) == 0 ? sum : plus(sum, coefficient(conversion, key), rate(conversion));
        }
        return sum;
    }

    private Expr coefficient(Conversion conversion, Key key) {
        String unit = ratio(key, Ordered.get(rates, conversion).unit());
        Supplier<Label> label = () -> label(
                "nu_" + conversion.name() + "_" + port(key).id(),
                sides.name(key) + " in conversion '" + conversion.name() + "'",
                unit,
                "ν_{" + subscript(conversion.name() + " " + key.id().replace("_", "")) + "}^{"
                        + port(key).id().replaceFirst("_.*", "") + "}");
        return factor(conversion.of(key), unit, label, conversion.unknowns().contains(key) ? "continuity" : "given");
    }

    private Expr factor(double exact, String unit, Supplier<Label> naming, String source) {
        double value = Continuity.tidy(exact);
        if (BigDecimal.valueOf(value).stripTrailingZeros().precision() <= SHORT) {
            return Expr.number(value, unit);
        }
        Label label = naming.get();
        OptionalDouble none = OptionalDouble.empty();
        parameters.add(new Parameter(label, Optional.of(Expr.number(value)), none, none, source, true));
        return Expr.symbol(label.id());
    }

    private String ratio(Key above, Key below) {
        String a = composition.amount(above);
        String b = composition.amount(below);
        return a.equals(b) ? "-" : a.isEmpty() || b.isEmpty() ? "" : a + "/" + b;
    }

    private static Expr plus(Expr sum, Expr factor, Expr quantity) {
        boolean negative = factor.isNumber() && factor.value() < 0;
        Expr size = negative ? factor.negate() : factor;
        Expr term = size.equals(Expr.number(1, "-")) ? quantity : Expr.of(Op.MUL, size, quantity);
        if (sum.is(0)) {
            return negative ? Expr.of(Op.NEG, term) : term;
        }
        return Expr.of(negative ? Op.SUB : Op.ADD, sum, term);
    }
}
