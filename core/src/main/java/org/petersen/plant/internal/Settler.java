package org.petersen.plant.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.model.Component;
import org.petersen.model.Phase;
import org.petersen.model.Role;
import org.petersen.plant.Unit;
import org.petersen.plant.internal.Setting.Range;

/** The layered secondary settler of Takács, Patry and Nolasco (1991), with its layers numbered from the top. */
final class Settler implements UnitProcess {
    private static final Setting LAYERS = Setting.standard("layers", "-", Range.COUNT, 10);
    private static final Setting FEED_LAYER = Setting.standard("feedLayer", "-", Range.COUNT, 5);

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.required("area", "m2", Range.SIZE),
                Setting.required("height", "m", Range.SIZE),
                LAYERS,
                FEED_LAYER,
                Setting.standard("v0", "m/d", Range.NOT_NEGATIVE, 474),
                Setting.standard("v0_max", "m/d", Range.NOT_NEGATIVE, 250),
                Setting.standard("r_h", "m3/g", Range.NOT_NEGATIVE, 0.000576),
                Setting.standard("r_p", "m3/g", Range.NOT_NEGATIVE, 0.00286),
                Setting.standard("f_ns", "-", Range.FRACTION, 0.00228),
                Setting.standard("X_t", "g/m3", Range.NOT_NEGATIVE, 3000));
    }

    @Override
    public List<String> outlets() {
        return List.of(OVERFLOW, UNDERFLOW);
    }

    @Override
    public void write(UnitScope unit) {
        int layers = count(unit, LAYERS);
        int feedLayer = count(unit, FEED_LAYER);
        if (layers < 2 || feedLayer > layers) {
            throw unit.error("it has " + layers + " layers and is fed in layer " + feedLayer
                    + ". It needs at least 2 layers, and 'feedLayer' must be one of them.");
        }
        List<Unit> pumps = unit.wiring().consumers(unit.id(UNDERFLOW));
        Expr underflow = Expr.sum(
                pumps.stream().map(pump -> Flow.variable(pump.id(), "flow")).toList());
        new Column(unit, layers, feedLayer, underflow).write();
        String pumped = pumps.stream().map(pump -> pump.id() + ".flow").collect(Collectors.joining(" and "));
        unit.requireForward(OVERFLOW, "More is pumped from the underflow than flows in: lower " + pumped + ".");
    }

    private static int count(UnitScope unit, Setting setting) {
        return (int) setting.in(unit.unit()).orElseThrow().simplify().value();
    }

    /** The layers of one settler. */
    private static final class Column {
        private final UnitScope unit;
        private final int layers;
        private final int feedLayer;
        private final Flow feed;
        private final Expr underflow;
        private final Expr overflow;
        private final Expr thickness;
        private final Expr feedSolids;
        private final String solids;

        Column(UnitScope unit, int layers, int feedLayer, Expr underflow) {
            this.unit = unit;
            this.layers = layers;
            this.feedLayer = feedLayer;
            this.feed = unit.feed();
            this.underflow = underflow;
            this.overflow = feed.rate().minus(underflow);
            this.thickness = unit.get("height").over(Expr.number(layers));
            this.feedSolids = unit.solids(feed);
            this.solids = unit.model().find(Role.SOLIDS).orElseThrow().id();
        }

        void write() {
            carry(
                    solids,
                    "g/m3",
                    feedSolids,
                    unit.start(solids, Expr.ZERO),
                    j -> flux(j - 1).minus(flux(j)).over(thickness));
            for (Component component : unit.model().transported()) {
                if (component.phase() != Phase.PARTICULATE) {
                    carry(component.id(), component.unit(), feed.get(component), unit.start(component), j -> Expr.ZERO);
                }
            }
            if (!unit.isothermal()) {
                carry(
                        Flow.T,
                        "degC",
                        feed.temperature(),
                        unit.start(Flow.T, unit.typicalTemperature()),
                        j -> Expr.ZERO);
            }
            // A list of start values may be for more layers than the settler has been given since.
            unit.unit().initial().keySet().stream()
                    .filter(key -> key.matches("layer\\d+\\." + Pattern.quote(solids)))
                    .forEach(key -> unit.start(key, Expr.ZERO));
            unit.outlet(OVERFLOW, drawn(1, overflow));
            unit.outlet(UNDERFLOW, drawn(layers, underflow));
            Expr total = Expr.sum(
                    IntStream.rangeClosed(1, layers).mapToObj(this::solids).toList());
            unit.define("inventory", unit.get("area").times(thickness).times(total), "g");
            account(unit.get("area").times(thickness), total);
            unit.define("blanket", thickness.times(blanketInLayers()), "m");
        }

        /** All solids take on the make-up of the present feed, which makes and destroys matter while that changes. */
        private void account(Expr layerVolume, Expr totalSolids) {
            Accounts accounts = unit.accounts();
            Map<String, Expr> particulates = new LinkedHashMap<>();
            Map<String, Expr> dissolved = new LinkedHashMap<>();
            for (Component component : unit.model().transported()) {
                if (component.phase() == Phase.PARTICULATE) {
                    particulates.put(component.id(), feed.get(component));
                } else {
                    dissolved.put(
                            component.id(),
                            Expr.sum(IntStream.rangeClosed(1, layers)
                                    .mapToObj(j -> unit.get(key(j, component.id())))
                                    .toList()));
                }
            }
            accounts.hold(layerVolume, dissolved);
            Function<String, Expr> held = property -> Expr.of(
                    Op.MUL,
                    layerVolume.times(totalSolids),
                    Flow.ratio(accounts.content(property, particulates), feedSolids));
            accounts.add(BalanceTerm.Kind.HELD, "", held);
            accounts.add(BalanceTerm.Kind.RECAST, "settler solids following the feed's make-up", held);
        }

        /** The states of one quantity, which the water carries up and down from the feed layer. */
        private void carry(String quantity, String unitText, Expr inFeed, Expr start, IntFunction<Expr> settling) {
            Expr volume = unit.get("area").times(thickness);
            for (int j = 1; j <= layers; j++) {
                Expr source = j == feedLayer ? inFeed : unit.get(key(j < feedLayer ? j + 1 : j - 1, quantity));
                Expr rate = j == feedLayer ? feed.rate() : j < feedLayer ? overflow : underflow;
                Expr change = rate.over(volume)
                        .times(source.minus(unit.get(key(j, quantity))))
                        .plus(settling.apply(j));
                List<String> neighbours = IntStream.of(j - 1, j + 1)
                        .filter(k -> k >= 1 && k <= layers)
                        .mapToObj(k -> unit.id(key(k, quantity)))
                        .toList();
                unit.state(key(j, quantity), unit.start(key(j, quantity), start), change, unitText, neighbours);
            }
        }

        /** What settles from a layer into the one below. Above the feed, only a thick layer holds it back. */
        private Expr flux(int j) {
            if (j == 0 || j == layers) {
                return Expr.ZERO;
            }
            Expr limited = freeFlux(j).min(freeFlux(j + 1));
            return j >= feedLayer
                    ? limited
                    : Expr.choose(Expr.of(Op.LE, solids(j + 1), unit.get("X_t")), freeFlux(j), limited);
        }

        private Expr freeFlux(int j) {
            Expr settleable = solids(j).minus(unit.get("f_ns").times(feedSolids));
            Expr hindered = Expr.of(Op.EXP, unit.get("r_h").times(settleable).negate());
            Expr flocculent = Expr.of(Op.EXP, unit.get("r_p").times(settleable).negate());
            Expr velocity = unit.get("v0")
                    .times(hindered.minus(flocculent))
                    .min(unit.get("v0_max"))
                    .max(Expr.ZERO);
            return velocity.times(solids(j));
        }

        /** The particulates of a layer have the present make-up of the feed. */
        private Flow drawn(int j, Expr rate) {
            Flow thickened = feed.separated(rate, Flow.ratio(solids(j), feedSolids));
            Expr temperature = unit.isothermal() ? feed.temperature() : unit.get(key(j, Flow.T));
            return Flow.of(
                    unit.model(),
                    rate,
                    temperature,
                    c -> c.phase() == Phase.PARTICULATE ? thickened.get(c) : unit.get(key(j, c.id())));
        }

        /** The benchmark's interpolation above the unbroken run of thick layers at the bottom. */
        private Expr blanketInLayers() {
            Expr threshold = unit.get("X_t");
            Expr height = Expr.number(layers);
            for (int thin = 1; thin <= layers; thin++) {
                Expr part = thin == 1
                        ? solids(1).over(solids(2))
                        : solids(thin)
                                .plus(solids(thin - 1))
                                .over((thin == layers ? threshold : solids(thin + 1)).minus(solids(thin - 1)));
                height = Expr.choose(
                        Expr.of(Op.LT, solids(thin), threshold),
                        Expr.number(layers - thin).plus(part),
                        height);
            }
            return height;
        }

        private Expr solids(int j) {
            return unit.get(key(j, solids));
        }

        private static String key(int j, String quantity) {
            return "layer" + j + "." + quantity;
        }
    }
}
