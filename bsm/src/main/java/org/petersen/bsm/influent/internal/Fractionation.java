package org.petersen.bsm.influent.internal;

import java.util.List;

/** Turns the loads of the sources into the concentrations of the loaded fractions. */
final class Fractionation {
    private static final double FLOOR = 0.1;

    private final double inertCod;
    /** Per g of particulate COD. */
    private final double boundNitrogen;

    private final int[] pool;
    private final double[] share;
    private final double[] ceiling;
    private final double[] pools = new double[Fraction.Pool.values().length];

    @SuppressWarnings("EnumOrdinal") // As the index of an array.
    Fractionation(Parameters parameters) {
        List<Fraction> all = Fraction.LOADED;
        inertCod = parameters.get("inertCod");
        boundNitrogen = Fraction.of(Fraction.Pool.PARTICULATE_COD).stream()
                .mapToDouble(f -> parameters.share(f) * f.data().number("nitrogen"))
                .sum();
        pool = all.stream().mapToInt(f -> f.pool().ordinal()).toArray();
        share = all.stream().mapToDouble(parameters::share).toArray();
        ceiling =
                all.stream().mapToDouble(f -> parameters.get(f.key("ceiling"))).toArray();
    }

    /** Writes what each fraction brings, in g/d. Only run-off from sealed ground dilutes the inert COD. */
    void loads(Sources sources, double flow, double runoff, double[] into) {
        double solubleCod = sources.loads[0];
        double particulateCod = sources.loads[1];
        double ammonium = sources.loads[2];
        double inert = Math.min(inertCod * (flow - runoff), solubleCod);
        // In the order of Fraction.Pool.
        pools[0] = inert;
        pools[1] = solubleCod - inert;
        pools[2] = particulateCod;
        pools[3] = ammonium;
        pools[4] = Math.max(0, sources.loads[3] - ammonium - boundNitrogen * particulateCod);
        for (int i = 0; i < share.length; i++) {
            into[i] = Sources.clip(
                    share[i] * pools[pool[i]] + flow * sources.scatter[i], FLOOR * flow, ceiling[i] * flow);
        }
    }
}
