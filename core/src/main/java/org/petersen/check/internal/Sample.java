package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.model.Interface;
import org.petersen.model.Model;

/**
 * What an interface is fed, and the values that follow.
 *
 * @param name as a message calls it
 * @param concentrations of every component that the origin's streams carry, whether or not the interface reads it
 */
record Sample(String name, Map<String, Double> concentrations, Values values) {
    private static final int RANDOM = 500;
    private static final long SEED = 2009;

    /**
     * The typical sample, then each component alone, which best shows where a fault is, then random mixtures. These
     * lack some components and spread the others over six decades, so that each of them runs short in some.
     */
    static List<Sample> draw(Interface link, Model origin) {
        Map<String, Expr> formulas = link.formulas();
        Values given = new Values(formulas, Map.of());
        Map<String, Double> typical = new LinkedHashMap<>();
        origin.transported().forEach(component -> typical.put(component.id(), 0.0));
        link.inputs().forEach((id, input) -> typical.put(id, given.of(input).value()));
        List<Sample> samples = new ArrayList<>(List.of(new Sample("the typical sample", typical, given)));
        typical.forEach((id, value) -> samples.add(of(link, formulas, Map.of(id, size(value)))));
        Random random = new Random(SEED);
        for (int i = 0; i < RANDOM; i++) {
            double present = 0.3 + 0.7 * random.nextDouble();
            Map<String, Double> mixture = new LinkedHashMap<>();
            typical.forEach((id, value) -> {
                if (random.nextDouble() < present) {
                    // Three digits, so that a message gives the sample exactly.
                    double drawn = size(value) * Math.pow(10, 6 * random.nextDouble() - 3);
                    mixture.put(id, Double.parseDouble(Numbers.rounded(drawn, 3)));
                }
            });
            samples.add(of(link, formulas, mixture));
        }
        return samples;
    }

    private static double size(double typical) {
        return typical > 0 && Double.isFinite(typical) ? typical : 1;
    }

    private static Sample of(Interface link, Map<String, Expr> formulas, Map<String, Double> concentrations) {
        Map<String, Double> set = new HashMap<>();
        link.inputs().forEach((id, input) -> set.put(input, concentrations.getOrDefault(id, 0.0)));
        String name = concentrations.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + Numbers.exact(entry.getValue()))
                .collect(Collectors.joining(", ", "a sample of only ", ""));
        return new Sample(concentrations.isEmpty() ? "pure water" : name, concentrations, new Values(formulas, set));
    }
}
