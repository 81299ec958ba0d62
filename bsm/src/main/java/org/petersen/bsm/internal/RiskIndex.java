package org.petersen.bsm.internal;

import java.util.List;

/** The settling risks: six causes, and three that are the highest of others. */
public enum RiskIndex {
    BULKING_OXYGEN("bulking_DO", "bulking from low oxygen"),
    BULKING_LOAD("bulking_load", "bulking from a low load"),
    BULKING_NITROGEN("bulking_N", "bulking from a lack of nitrogen"),
    FOAMING_LOAD("foaming_load", "foaming from a low load"),
    FOAMING_SUBSTRATE("foaming_substrate", "foaming from readily degradable substrate"),
    RISING("rising", "rising sludge"),
    BULKING("bulking", "bulking"),
    FOAMING("foaming", "foaming"),
    OVERALL("overall", "any settling problem");

    /** The start of the key of every criterion that is a risk. */
    public static final String PREFIX = "risk_";

    /** A risk above this is severe. */
    public static final double SEVERE = 0.8;

    private final String id;
    private final String words;

    RiskIndex(String id, String words) {
        this.id = id;
        this.words = words;
    }

    /** The name of its series, in the variant of the benchmark's report or in that of the simulator files. */
    public String id(boolean distributed) {
        return distributed ? "distributed_" + id : id;
    }

    /** The key of one of its criteria, such as that for {@code mean}. */
    public String key(boolean distributed, String statistic) {
        return PREFIX + id(distributed) + "_" + statistic;
    }

    public String words() {
        return words;
    }

    /** Those of which it is the highest. Empty for a cause. */
    public List<RiskIndex> parts() {
        return switch (this) {
            case BULKING -> List.of(BULKING_OXYGEN, BULKING_LOAD, BULKING_NITROGEN);
            case FOAMING -> List.of(FOAMING_LOAD, FOAMING_SUBSTRATE);
            case OVERALL -> List.of(BULKING, FOAMING, RISING);
            default -> List.of();
        };
    }
}
