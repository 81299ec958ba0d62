package org.petersen.bsm.influent.internal;

import java.util.List;
import org.petersen.bsm.internal.ResourceRow;
import org.petersen.model.Phase;

/** A component of the generated wastewater, and what it is made from. */
record Fraction(String id, Phase phase, Pool pool, ResourceRow data) {
    static final List<Fraction> ALL = ResourceRow.read(Fraction.class, "fractions.txt").stream()
            .map(row -> new Fraction(row.id(), Phase.valueOf(row.text("phase")), Pool.valueOf(row.text("pool")), row))
            .toList();

    /** Those that come from households and industry. */
    static final List<Fraction> LOADED = ALL.stream()
            .filter(fraction -> fraction.pool != Pool.CONSTANT && fraction.pool != Pool.DISCHARGE)
            .toList();

    enum Pool {
        INERT_COD,
        DEGRADABLE_COD,
        PARTICULATE_COD,
        AMMONIUM,
        ORGANIC_N,
        CONSTANT,
        DISCHARGE
    }

    static List<Fraction> of(Pool pool) {
        return ALL.stream().filter(fraction -> fraction.pool == pool).toList();
    }

    /** Whether it divides its pool with others, so that its share can be set. */
    boolean shares() {
        return of(pool).size() > 1;
    }

    String key(String name) {
        return id + "." + name;
    }
}
