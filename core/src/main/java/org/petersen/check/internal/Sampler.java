package org.petersen.check.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.model.Interface;
import org.petersen.model.Model;
import org.petersen.model.Parameter;

/** Makes the samples of one interface. The random ones are seeded. */
final class Sampler {
    private static final long SEED = 2009;
    private static final int STEPS = 300;

    private final Interface link;
    private final Map<String, Expr> formulas;
    private final Map<String, Double> typical = new LinkedHashMap<>();
    private final Random random = new Random(SEED);
    private int drawn;

    Sampler(Interface link, Model origin) {
        this.link = link;
        formulas = link.formulas();
        Values given = new Values(formulas, Map.of());
        origin.transported().forEach(component -> typical.put(component.id(), 0.0));
        link.inputs().forEach((id, input) -> typical.put(id, given.of(input).value()));
    }

    Sample typical() {
        return new Sample(Sample.Kind.REAL, "typical", "the typical sample", typical, new Values(formulas, Map.of()));
    }

    /** A user's sample, which may set parameters too. */
    Sample named(String name, Map<String, Double> given) {
        List<String> known = Stream.concat(
                        typical.keySet().stream(), link.constants().stream().map(Parameter::id))
                .toList();
        for (String id : given.keySet()) {
            if (!known.contains(id)) {
                throw new InputException(link.about().source() + ": the sample '" + name + "' sets '" + id
                        + "', which is neither a component of the origin nor a parameter." + Names.hint(id, known));
            }
        }
        return new Sample(Sample.Kind.REAL, name, "the sample at " + name, given, values(given));
    }

    /** Each component alone, which best shows where a fault is. */
    Stream<Sample> pure() {
        return typical.keySet().stream().map(id -> drawn(Sample.Kind.PURE, id + " alone", Map.of(id, size(id))));
    }

    /** A mixture lacks some components and spreads the others over six decades, so that each runs short in some. */
    Sample mixture() {
        double present = 0.3 + 0.7 * random.nextDouble();
        Map<String, Double> mixture = new LinkedHashMap<>();
        for (String id : typical.keySet()) {
            if (random.nextDouble() < present) {
                mixture.put(id, around(size(id), 3));
            }
        }
        return random(mixture);
    }

    /**
     * Changes one value at a time and keeps what does not lower the margin, until that is above 0. Parameters move only
     * if concentrations alone do not get there, and only where it helps.
     */
    Optional<Sample> climb(Map<String, Double> start, ToDoubleFunction<Values> margin) {
        List<String> ids = List.copyOf(typical.keySet());
        List<Parameter> free = link.constants().stream()
                .filter(p -> !p.fixed() && p.value().filter(Expr::isNumber).isPresent())
                .toList();
        Map<String, Double> best = start;
        double highest = margin.applyAsDouble(values(best));
        for (int step = 0; step < 3 * STEPS && highest <= 0 && !ids.isEmpty(); step++) {
            Map<String, Double> trial = new LinkedHashMap<>(best);
            boolean retune = step >= STEPS && step % 2 == 0 && !free.isEmpty();
            if (retune) {
                Parameter parameter = free.get(random.nextInt(free.size()));
                trial.put(parameter.id(), plausible(parameter));
            } else {
                String id = ids.get(random.nextInt(ids.size()));
                double moved = Math.min(around(trial.getOrDefault(id, size(id)), 2), 1e9 * size(id));
                trial.compute(id, (key, old) -> random.nextInt(4) == 0 || moved < 1e-9 * size(id) ? null : moved);
            }
            double reached = margin.applyAsDouble(values(trial));
            if (reached > highest || (reached == highest && !retune)) {
                best = trial;
                highest = reached;
            }
        }
        return highest > 0 ? Optional.of(random(filled(best, margin))) : Optional.empty();
    }

    /** With typical amounts wherever the branch allows, since a balance of next to nothing proves little. */
    private Map<String, Double> filled(Map<String, Double> sample, ToDoubleFunction<Values> margin) {
        Map<String, Double> full = sample;
        for (String id : typical.keySet()) {
            Map<String, Double> trial = Ordered.with(full, id, size(id));
            full = margin.applyAsDouble(values(trial)) > 0 ? trial : full;
        }
        return full;
    }

    /** Within its range, or else within a factor of 2. */
    private double plausible(Parameter parameter) {
        double value = parameter.value().orElseThrow().value();
        double min = parameter.min().orElse(Math.min(value / 2, value * 2));
        double max = parameter.max().orElse(Math.max(value / 2, value * 2));
        return Double.parseDouble(Numbers.rounded(min + (max - min) * random.nextDouble(), 3));
    }

    private Sample random(Map<String, Double> given) {
        boolean retuned = !typical.keySet().containsAll(given.keySet());
        String title = "random " + ++drawn + (retuned ? ", other parameters" : "");
        return drawn(retuned ? Sample.Kind.RETUNED : Sample.Kind.RANDOM, title, given);
    }

    /** Three digits, so that a message gives the sample exactly. */
    private double around(double value, int decades) {
        return Double.parseDouble(Numbers.rounded(value * Math.pow(10, decades * (2 * random.nextDouble() - 1)), 3));
    }

    private double size(String id) {
        double value = Ordered.get(typical, id);
        return value > 0 && Double.isFinite(value) ? value : 1;
    }

    private Sample drawn(Sample.Kind kind, String title, Map<String, Double> concentrations) {
        String name = concentrations.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + Numbers.exact(entry.getValue()))
                .collect(Collectors.joining(", ", "a sample of only ", ""));
        return new Sample(
                kind, title, concentrations.isEmpty() ? "pure water" : name, concentrations, values(concentrations));
    }

    private Values values(Map<String, Double> given) {
        Map<String, Double> set = new HashMap<>(given);
        set.keySet().removeAll(typical.keySet());
        link.inputs().forEach((id, input) -> set.put(input, given.getOrDefault(id, 0.0)));
        return new Values(formulas, set);
    }
}
