package org.petersen.check.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.math.Expr;
import org.petersen.model.Component;
import org.petersen.model.Role;

/**
 * What models are usually like. Components of the same composition mend a balance equally well, so these scores, in
 * rough log odds, decide between them.
 */
final class Habits {
    private final List<Row> rows;
    private final RateCheck rates;
    private final Values point;

    Habits(List<Row> rows, RateCheck rates, Values point) {
        this.rows = rows;
        this.rates = rates;
        this.point = point;
    }

    /** How much more usual a row looks with other coefficients. */
    double gain(Row row, Map<Component, Expr> cells) {
        double gain = 0;
        for (Map.Entry<Component, Expr> cell : cells.entrySet()) {
            gain += score(row, cell.getKey(), cell.getValue())
                    - score(row, cell.getKey(), row.coefficient(cell.getKey()));
        }
        List<Double> before =
                row.involved().stream().map(c -> value(row.coefficient(c))).toList();
        List<Double> after = Stream.concat(row.involved().stream(), cells.keySet().stream())
                .map(c -> value(cells.getOrDefault(c, row.coefficient(c))))
                .toList();
        return gain + shape(after) - shape(before);
    }

    /** A row is scaled so that one coefficient is 1 or -1. */
    private static double shape(List<Double> coefficients) {
        return coefficients.stream().anyMatch(x -> Math.abs(Math.abs(x) - 1) < 1e-9) ? 1.5 : 0;
    }

    private double score(Row row, Component component, Expr formula) {
        double value = value(formula);
        double sign = formula.is(0) ? 0 : value < 0 ? -1 : 1;
        return byRate(row, component, sign)
                + byColumn(row, component, sign)
                + byLikeness(row, component, sign)
                + (Math.abs(value) > 30 ? -1 : 0);
    }

    /** What a process consumes limits its rate, and what limits a rate is consumed or, if it is biomass, grows. */
    private double byRate(Row row, Component component, double sign) {
        if (row.process().rate().isEmpty()) {
            return 0;
        }
        if (!rates.stopsWithout(row, component)) {
            return sign >= 0 ? 0 : RateCheck.isBookkeeping(component) ? 0 : -1.5;
        }
        return sign < 0 ? 2 : sign > 0 && component.has(Role.BIOMASS) ? 2 : 0;
    }

    /** What other processes consume is made somewhere, and the other way round. */
    private double byColumn(Row row, Component component, double sign) {
        Set<Double> signs = rows.stream()
                .filter(other -> !other.equals(row))
                .map(other -> sign(other, component))
                .collect(Collectors.toSet());
        if (sign == 0 || signs.contains(sign)) {
            return 0;
        }
        return signs.contains(-sign) ? 1.5 : component.partOf().isPresent() ? -2 : 0.3;
    }

    /** A row is likely to have what the rows that are most like it have. */
    private double byLikeness(Row row, Component component, double sign) {
        double votes = 0;
        double all = 0.05;
        for (Row other : rows) {
            if (!other.equals(row)) {
                long shared = row.involved().stream()
                        .filter(c -> !c.equals(component) && sign(row, c) == sign(other, c))
                        .count();
                long either = Stream.concat(row.involved().stream(), other.involved().stream())
                        .map(Component::id)
                        .filter(id -> !id.equals(component.id()))
                        .distinct()
                        .count();
                double weight = Math.pow((double) shared / Math.max(1, either), 3);
                all += weight;
                votes += sign(other, component) == sign ? weight : 0;
            }
        }
        return 1.2 * votes / all;
    }

    private double sign(Row row, Component component) {
        Expr coefficient = row.coefficient(component);
        return coefficient.is(0) ? 0 : value(coefficient) < 0 ? -1 : 1;
    }

    private double value(Expr formula) {
        return point.of(formula).value();
    }
}
