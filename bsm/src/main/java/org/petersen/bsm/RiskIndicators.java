package org.petersen.bsm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Phase;
import org.petersen.model.Role;
import org.petersen.plant.Unit;
import org.petersen.plant.internal.Flow;
import org.petersen.system.EquationSystem;

/** What the settling risks are inferred from, as formulas of a plant's variables. */
final class RiskIndicators {
    static final String NEEDS = "solids, biomass, oxygen, nitrate and the composites COD, N_tot and BOD5_raw";

    private static final double SOLIDS_PER_BIOMASS = 0.75;
    private static final double OXYGEN_PER_NITRATE = 2.86;
    /** Stands in for a divisor of 0. The quotient then lies far out in an open-ended set. */
    private static final Expr TINY = Expr.number(1e-30);
    /** In days. An endless age, while nothing leaves, would never fade from its filter. */
    private static final Expr OLDEST = Expr.number(1e4);

    private final Streams streams;
    private final SludgeLoop loop;
    private final List<Unit> tanks;
    private final String first;
    private final String last;
    private final String underflow;
    private final String settlerFeed;
    private final Model model;

    RiskIndicators(Streams streams, SludgeLoop loop) {
        this.streams = streams;
        this.loop = loop;
        tanks = loop.tanks();
        first = tanks.get(0).id();
        last = tanks.get(tanks.size() - 1).id();
        underflow = loop.settler() + ".underflow";
        settlerFeed = loop.settler() + ".in";
        model = streams.model(last);
    }

    /** Whether the model of a stream declares what the indicators need. */
    static boolean isDeclared(Streams streams, String stream) {
        return Stream.of(Role.SOLIDS, Role.BIOMASS, Role.OXYGEN, Role.NITRATE)
                        .allMatch(role -> streams.find(stream, role).isPresent())
                && Stream.of("COD", "N_tot", Streams.RAW_BOD)
                        .allMatch(composite -> streams.find(stream, composite).isPresent());
    }

    /** COD removed per biomass and day. */
    Expr removedLoad(List<String> feeds, String effluent) {
        Expr leaving = Streams.flow(loop.settler() + ".overflow").times(Flow.variable(effluent, "COD"));
        return over(withCarbon(feeds, feed -> Flow.variable(feed, "COD")).minus(leaving), biomass());
    }

    /** BOD5 fed per biomass and day. */
    Expr fedLoad(List<String> feeds) {
        return over(withCarbon(feeds, feed -> Flow.variable(feed, Streams.RAW_BOD)), biomass());
    }

    Expr bodPerNitrogen(List<String> feeds) {
        return ratio(feeds, feed -> Flow.variable(feed, Streams.RAW_BOD), feed -> Flow.variable(feed, "N_tot"));
    }

    /** Readily per slowly degradable substrate. */
    Expr readiness(List<String> feeds) {
        return ratio(feeds, feed -> substrate(feed, Phase.SOLUBLE), feed -> substrate(feed, Phase.PARTICULATE));
    }

    /** The solids in the tanks over those that leave in a day. */
    Expr sludgeAge() {
        Expr held = overTanks(tank -> Flow.variable(tank, "inventory"));
        return over(held, load(loop.exits(), stream -> get(stream, Role.SOLIDS)))
                .min(OLDEST);
    }

    Expr substrate() {
        return substrate(first, Phase.SOLUBLE);
    }

    Expr nitrate() {
        return inSettlerFeed(Role.NITRATE);
    }

    Expr temperature() {
        return Flow.variable(settlerFeed, Flow.T);
    }

    /** The days until so much nitrogen gas has formed in the settled sludge, less the days that it stays there. */
    Expr marginToBubbles(Expr nitrogenLimit) {
        Expr toBubbles =
                over(nitrogenLimit.plus(inSettlerFeed(Role.OXYGEN).times(1 / OXYGEN_PER_NITRATE)), denitrification());
        Expr returned = Expr.sum(loop.returns().stream().map(Streams::flow).toList());
        Expr sludgeVolume = over(Flow.variable(loop.settler(), "inventory"), get(underflow, Role.SOLIDS));
        return toBubbles.minus(sludgeVolume.over(returned.plus(Expr.ONE)));
    }

    /** The model's own use of nitrate, as in the last tank, but with the underflow's particulates and no oxygen. */
    private Expr denitrification() {
        EquationSystem system = streams.system();
        Map<String, Expr> kinetics = new HashMap<>();
        Stream.concat(
                        model.derived().stream().map(derived -> last + "." + derived.id()),
                        model.processes().stream().map(process -> last + ".rate." + process.id()))
                .filter(system.assignments()::containsKey)
                .forEach(id -> kinetics.put(id, Ordered.get(system.assignments(), id)));
        Map<String, Expr> settled = new HashMap<>();
        model.transported()
                .forEach(c -> settled.put(
                        last + "." + c.id(),
                        c.has(Role.OXYGEN)
                                ? Expr.ZERO
                                : Flow.variable(c.phase() == Phase.PARTICULATE ? underflow : settlerFeed, c.id())));
        Stream.of(Flow.Q, "in." + Flow.Q).forEach(flow -> settled.put(last + "." + flow, Expr.ZERO));
        Expr change = Ordered.get(system.derivatives(), get(last, Role.NITRATE).name());
        return new Definitions(kinetics).expand(change).substitute(settled).negate();
    }

    /** One concentration with the carbon dose mixed in, over another without it, as the benchmark has it. */
    private Expr ratio(List<String> feeds, Function<String, Expr> dosed, Function<String, Expr> plain) {
        Expr flow = load(feeds, feed -> Expr.ONE);
        Expr mixed = over(withCarbon(feeds, dosed), flow.plus(overTanks(tank -> Flow.variable(tank, "carbon"))));
        return over(mixed, feeds.size() == 1 ? plain.apply(feeds.get(0)) : over(load(feeds, plain), flow));
    }

    private Expr withCarbon(List<String> feeds, Function<String, Expr> concentration) {
        return load(feeds, concentration)
                .plus(overTanks(tank -> Flow.variable(tank, "carbon").times(Flow.variable(tank, "carbonStrength"))));
    }

    private Expr biomass() {
        return overTanks(tank -> Flow.variable(tank, "volume").times(total(tank, c -> c.has(Role.BIOMASS))))
                .times(SOLIDS_PER_BIOMASS);
    }

    /** Substrate is what exerts a BOD and is no biomass. */
    private Expr substrate(String stream, Phase phase) {
        Set<String> degradable = new Definitions(streams.model(stream).formulas())
                .expand(Expr.symbol(Streams.RAW_BOD))
                .symbols();
        return total(stream, c -> c.phase() == phase && !c.has(Role.BIOMASS) && degradable.contains(c.id()));
    }

    private Expr total(String stream, Predicate<Component> counted) {
        return Expr.sum(streams.model(stream).transported().stream()
                .filter(counted)
                .map(component -> Flow.variable(stream, component.id()))
                .toList());
    }

    private Expr overTanks(Function<String, Expr> term) {
        return Expr.sum(tanks.stream().map(Unit::id).map(term).toList());
    }

    private Expr inSettlerFeed(Role role) {
        return Flow.variable(settlerFeed, model.find(role).orElseThrow().id());
    }

    private Expr get(String stream, Role role) {
        return streams.find(stream, role).orElseThrow();
    }

    private static Expr load(List<String> carriers, Function<String, Expr> concentration) {
        return Expr.sum(carriers.stream()
                .map(stream -> Streams.flow(stream).times(concentration.apply(stream)))
                .toList());
    }

    private static Expr over(Expr dividend, Expr divisor) {
        return dividend.over(Expr.of(Op.MAX, divisor, TINY));
    }
}
