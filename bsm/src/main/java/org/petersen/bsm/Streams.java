package org.petersen.bsm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Role;
import org.petersen.plant.Evaluation;
import org.petersen.plant.Plant;
import org.petersen.plant.internal.Flow;
import org.petersen.plant.internal.PlantEquations;
import org.petersen.system.EquationSystem;

/** The quantities of a plant's streams as the benchmark reports them. */
final class Streams {
    static final String BOD = "BOD5";
    static final String RAW_BOD = "BOD5_raw";

    private final Plant plant;
    private final PlantEquations equations;

    Streams(Plant plant, PlantEquations equations) {
        this.plant = plant;
        this.equations = equations;
    }

    static Expr flow(String stream) {
        return Flow.variable(stream, Flow.Q);
    }

    EquationSystem system() {
        return equations.system();
    }

    Model model(String stream) {
        return Ordered.get(equations.streams(), stream).model();
    }

    /** A variable of a stream or a unit, if it has one. */
    Optional<Expr> find(String owner, String key) {
        if (!equations.system().variables().containsKey(owner + "." + key)) {
            return Optional.empty();
        }
        return Optional.of(key.equals(BOD) ? bod(owner) : Flow.variable(owner, key));
    }

    Optional<Expr> find(String stream, Role role) {
        return model(stream).find(role).flatMap(quantity -> find(stream, quantity.id()));
    }

    /** Raw water has more BOD5 per COD than treated water, and keeps it when it is bypassed to the effluent. */
    private Expr bod(String stream) {
        Expr treated = Flow.variable(stream, BOD);
        Optional<Evaluation> evaluation = plant.evaluation();
        if (evaluation.isEmpty()) {
            return treated;
        }
        List<String> untreated = evaluation.get().untreated();
        if (stream.equals(evaluation.get().influent()) || untreated.contains(stream)) {
            return find(stream, RAW_BOD).orElse(treated);
        }
        if (!stream.equals(evaluation.get().effluent())) {
            return treated;
        }
        Expr extra = Expr.sum(untreated.stream()
                .flatMap(part ->
                        find(part, BOD).map(raw -> flow(part).times(raw.minus(Flow.variable(part, BOD)))).stream())
                .toList());
        return treated.plus(Flow.ratio(extra, flow(stream)));
    }

    /** Flow-weighted means, but plain ones of what is itself a flow, such as gas. A stream that never flows has those of what it would carry. */
    Supplier<Map<String, Map<String, Measure>>> means(Window window) {
        Map<String, Figures> figures = new LinkedHashMap<>();
        equations.streams().forEach((stream, layout) -> {
            Figures quantities = figures.computeIfAbsent(stream, key -> new Figures());
            DoubleSupplier flow = window.mean(flow(stream));
            for (Label label : layout.quantities()) {
                Expr value = find(stream, label.id()).orElseThrow();
                DoubleSupplier plain = window.mean(value);
                boolean weighted = window.length() > 0 && !label.unit().endsWith("/d");
                DoubleSupplier load = weighted ? window.mean(flow(stream).times(value)) : plain;
                quantities.add(
                        label.id(),
                        label.unit(),
                        label.name(),
                        () -> weighted && flow.getAsDouble() > 0
                                ? load.getAsDouble() / flow.getAsDouble()
                                : plain.getAsDouble());
            }
        });
        return () -> {
            Map<String, Map<String, Measure>> means = new LinkedHashMap<>();
            figures.forEach(
                    (stream, quantities) -> means.put(stream, quantities.read().values()));
            return means;
        };
    }
}
