package org.petersen.bsm.influent.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.petersen.math.Expr;
import org.petersen.model.About;
import org.petersen.model.Component;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;
import org.petersen.plant.internal.PlantEquations;
import org.petersen.solve.Tolerances;
import org.petersen.solve.internal.CompiledSystem;
import org.petersen.solve.internal.Probe;
import org.petersen.solve.internal.Simulation;

/** Passes a series through a plant that is nothing but the primary clarifier. */
final class Clarifier {
    private static final String IN = "sewer";
    private static final String OUT = "primary.overflow";

    private Clarifier() {}

    static Series overflow(Series raw, Parameters parameters) {
        List<String> names = List.copyOf(raw.columns().keySet());
        CompiledSystem system =
                CompiledSystem.of(PlantEquations.of(plant(raw, parameters)).system());
        Probe probe = system.probe(names.stream().map(Clarifier::variable).toList());
        Simulation simulation = system.start(0, Tolerances.PLANT);
        simulation.settle();
        simulation.drive(raw.of(IN));
        double[][] settled = new double[names.size()][raw.rows()];
        double[] values = new double[names.size()];
        for (int row = 0; row < raw.rows(); row++) {
            simulation.advanceTo(Series.day(row));
            simulation.read(probe, values);
            for (int i = 0; i < values.length; i++) {
                settled[i][row] = values[i];
            }
        }
        Map<String, double[]> columns = new LinkedHashMap<>();
        names.forEach(name -> columns.put(name, settled[names.indexOf(name)]));
        return new Series(columns);
    }

    private static Expr variable(String column) {
        return Expr.symbol(
                OUT + "." + (column.equals(Series.FLOW) ? "Q" : column.equals(Series.TEMPERATURE) ? "T" : column));
    }

    private static Plant plant(Series raw, Parameters parameters) {
        List<Component> components = Fraction.ALL.stream()
                .filter(fraction -> raw.columns().containsKey(fraction.id()))
                .map(fraction -> Component.of(Label.of(fraction.id(), "g/m3"), fraction.phase(), Map.of()))
                .toList();
        Unit sewer = Unit.of(IN, UnitType.INFLUENT).withModel("sewage");
        for (Map.Entry<String, double[]> column : raw.columns().entrySet()) {
            String name = column.getKey();
            Expr first = Expr.number(column.getValue()[0]);
            boolean setting = name.equals(Series.FLOW) || name.equals(Series.TEMPERATURE);
            sewer = setting ? sewer.withSetting(name, first) : sewer.withValue(name, first);
        }
        return Plant.builder(About.of("the influent generator's primary clarifier"))
                .model(
                        "sewage",
                        Model.builder(About.of("sewage")).components(components).build())
                .unit(sewer)
                .unit(Unit.of("primary", UnitType.PRIMARY_CLARIFIER, IN)
                        .withSetting("volume", Expr.number(parameters.get("primaryVolume")))
                        .withSetting("underflowShare", Expr.number(parameters.get("primaryUnderflow"))))
                .unit(Unit.of("settled", UnitType.OUTLET, OUT))
                .unit(Unit.of("sludge", UnitType.OUTLET, "primary.underflow"))
                .build();
    }
}
