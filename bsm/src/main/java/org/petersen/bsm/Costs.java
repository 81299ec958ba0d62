package org.petersen.bsm;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.petersen.InputException;
import org.petersen.bsm.internal.CostTerm;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.model.Role;
import org.petersen.plant.Evaluation;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;
import org.petersen.plant.internal.Flow;
import org.petersen.plant.internal.Wiring;

/** The operating cost index and its terms. */
final class Costs {
    private static final String ENERGY = "kWh/d";
    private static final String SOLIDS = "kg SS/d";
    /** 8 g O2/m3 at saturation, never corrected for temperature, at 1.8 kg O2 per kWh. */
    private static final double KWH_PER_KLA_M3 = 8 / 1800.0;
    /** 0.005 kW/m3, in any tank that is aerated too little to be mixed by its air. */
    private static final double MIXING_KWH_PER_M3_DAY = 24 * 0.005;

    static final double MIXED_BY_AIR_FROM_KLA = 20;
    private static final double KWH_PER_M3_KELVIN = 1000 * 4.186 / 3600;

    private final Plant plant;
    private final Wiring wiring;
    private final List<Unit> works;
    private final Streams streams;
    private final Evaluation evaluation;
    private final Window window;
    private final Figures figures;

    Costs(Plant plant, Streams streams, Evaluation evaluation, Window window, Figures figures) {
        this.plant = plant;
        this.wiring = new Wiring(plant);
        this.works = wiring.works(evaluation);
        this.streams = streams;
        this.evaluation = evaluation;
        this.window = window;
        this.figures = figures;
    }

    void add(List<String> notes) {
        DoubleSupplier aeration =
                overTanks(tank -> get(tank, "volume").times(get(tank, "kla")).times(KWH_PER_KLA_M3));
        DoubleSupplier pumping = window.mean(Expr.sum(evaluation.pumping().entrySet().stream()
                .map(pump -> Streams.flow(pump.getKey()).times(pump.getValue()))
                .toList()));
        DoubleSupplier carbon = overTanks(
                tank -> get(tank, "carbon").times(get(tank, "carbonStrength")).times(1e-3));
        DoubleSupplier mixing = overTanks(Costs::mixing);
        DoubleSupplier methane = gas("M_ch4");
        DoubleSupplier heating = overTanks(Costs::heating);
        DoubleSupplier disposed = window.mean(
                Expr.sum(evaluation.sludge().stream().map(this::solidsLoad).toList()));
        DoubleSupplier stored = gain(inventory());
        DoubleSupplier storedWithDigester = gain(inventory().plus(digesterInventory(notes)));
        DoubleSupplier sludge = () -> disposed.getAsDouble() + stored.getAsDouble();
        DoubleSupplier bookSludge = () -> disposed.getAsDouble() + storedWithDigester.getAsDouble();
        DoubleSupplier escaped = window.mean(solidsLoad(evaluation.effluent()));
        Map<String, DoubleSupplier> terms =
                Map.of("AE", aeration, "PE", pumping, "EC", carbon, "ME", mixing, "MP", methane, "HE", heating);

        figures.add("OCI", "-", "operating cost index", () -> index(Ordered.with(terms, "SP", sludge)));
        figures.add("AE", ENERGY, "aeration energy", aeration);
        figures.add("PE", ENERGY, "pumping energy", pumping);
        figures.add("SP", SOLIDS, "sludge for disposal", sludge);
        figures.add("EC", "kg COD/d", "external carbon", carbon);
        figures.add("ME", ENERGY, "mixing energy", mixing);
        figures.add("MP", "kg CH4/d", "methane production", methane);
        figures.add("HE", ENERGY, "heating energy", heating);
        figures.add("SP_book", SOLIDS, "SP with the change in the digester's solids", bookSludge);
        figures.add("OCI_book", "-", "OCI with SP_book", () -> index(Ordered.with(terms, "SP", bookSludge)));
        figures.add("sludge_to_effluent", SOLIDS, "solids in the effluent", escaped);
        figures.add(
                "total_sludge",
                SOLIDS,
                "SP and solids in the effluent",
                () -> sludge.getAsDouble() + escaped.getAsDouble());
        figures.add("H2", "kg H2/d", "hydrogen production", gas("M_h2"));
        figures.add("CO2", "kg CO2/d", "carbon dioxide production", gas("M_co2"));
        figures.add("Q_gas", "m3/d", "gas flow at atmospheric pressure", gas("Q_gas"));
    }

    private double index(Map<String, DoubleSupplier> terms) {
        return CostTerm.of(key -> Ordered.get(terms, key).getAsDouble(), evaluation.sludgeWeight()).stream()
                .mapToDouble(CostTerm::value)
                .reduce(0, Double::sum);
    }

    private static Expr mixing(Unit tank) {
        Expr still = Expr.of(Op.LT, get(tank, "kla"), Expr.number(MIXED_BY_AIR_FROM_KLA));
        return Expr.choose(still, get(tank, "volume").times(MIXING_KWH_PER_M3_DAY), Expr.ZERO);
    }

    private static Expr heating(Unit tank) {
        return tank.settings().containsKey("temperature")
                ? get(tank, "T")
                        .minus(get(tank, "in.T"))
                        .times(get(tank, "in.Q"))
                        .times(KWH_PER_M3_KELVIN)
                : Expr.ZERO;
    }

    private DoubleSupplier gas(String composite) {
        return overTanks(tank -> isDigester(tank)
                ? require(streams.find(tank.id(), composite), tank.id(), "a composite " + composite)
                : Expr.ZERO);
    }

    private Expr solidsLoad(String stream) {
        return Streams.flow(stream)
                .times(require(streams.find(stream, Role.SOLIDS), stream, "solids"))
                .times(1e-3);
    }

    /** The published figures leave the digester out. */
    private Expr inventory() {
        return Expr.sum(works.stream()
                .filter(unit -> !isDigester(unit))
                .flatMap(unit -> streams.find(unit.id(), "inventory").stream())
                .toList());
    }

    /** The book counts a digester's solids as they are after the interface behind it. */
    private Expr digesterInventory(List<String> notes) {
        Expr total = Expr.ZERO;
        for (Unit digester : works.stream().filter(Costs::isDigester).toList()) {
            Set<String> way = wiring.throughMixers(digester.id());
            Optional<Expr> solids = works.stream()
                    .filter(unit -> unit.type() == UnitType.INTERFACE && !Collections.disjoint(unit.in(), way))
                    .findFirst()
                    .flatMap(unit -> streams.find(unit.id(), Role.SOLIDS))
                    .or(() -> streams.find(digester.id(), Role.SOLIDS));
            if (solids.isEmpty() && window.length() > 0) {
                notes.add("SP_book and OCI_book leave out '" + digester.id()
                        + "', since no interface straight behind it gives its solids.");
            }
            total = total.plus(get(digester, "volume").times(solids.orElse(Expr.ZERO)));
        }
        return total;
    }

    /** In kg/d, from the first sample to the last, which is one interval before the end of the window. */
    private DoubleSupplier gain(Expr grams) {
        Supplier<double[]> series = window.series(grams);
        return () -> {
            double[] mass = series.get();
            return mass.length == 1 ? 0 : (mass[mass.length - 1] - mass[0]) / window.length() / 1000;
        };
    }

    private DoubleSupplier overTanks(Function<Unit, Expr> term) {
        return window.mean(Expr.sum(works.stream()
                .filter(unit -> unit.type() == UnitType.TANK)
                .map(term)
                .toList()));
    }

    private Expr require(Optional<Expr> quantity, String stream, String what) {
        return quantity.orElseThrow(() -> new InputException(plant.about().source() + ": the evaluation needs " + what
                + " in '" + stream + "', but " + streams.model(stream).about().source()
                + " has none. Declare that in the model,"
                + " or remove the evaluation."));
    }

    static boolean isDigester(Unit unit) {
        return unit.settings().containsKey("headspace");
    }

    private static Expr get(Unit unit, String key) {
        return Flow.variable(unit.id(), key);
    }
}
