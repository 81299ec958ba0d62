package org.petersen.bsm.influent.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.petersen.InputException;
import org.petersen.bsm.internal.ResourceRow;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.model.Phase;

/** The generator's parameters, each within its range. Some have no value until they are given one. */
public final class Parameters {
    static final List<ResourceRow> POLLUTANTS = ResourceRow.read(Parameters.class, "pollutants.txt");

    private static final double LARGE = 1e8;
    private static final Map<String, Range> RANGES = ranges();

    public static final Parameters DEFAULTS = new Parameters(Map.of());

    private final Map<String, Double> given;

    private record Range(double standard, double lowest, double highest, boolean whole) {
        static Range upTo(double highest, double standard) {
            return new Range(standard, 0, highest, false);
        }
    }

    private Parameters(Map<String, Double> given) {
        this.given = given;
    }

    public static List<String> keys() {
        return List.copyOf(RANGES.keySet());
    }

    /** The groups of keys whose values must sum to 1. */
    public static List<List<String>> shares() {
        return Fraction.LOADED.stream()
                .filter(Fraction::shares)
                .map(Fraction::pool)
                .distinct()
                .map(pool -> Fraction.of(pool).stream()
                        .map(member -> member.key("share"))
                        .toList())
                .toList();
    }

    public Parameters with(String key, double value) {
        Range range = RANGES.get(key);
        if (range == null) {
            throw new InputException("the influent generator has no parameter '" + key + "'." + hint(key));
        }
        if (!(value >= range.lowest && value <= range.highest) || (range.whole && value != Math.rint(value))) {
            throw new InputException("the influent generator's '" + key + "' is " + Numbers.exact(value)
                    + ", but must be " + (range.whole ? "a whole number " : "") + "from " + Numbers.exact(range.lowest)
                    + " to " + Numbers.exact(range.highest) + ".");
        }
        return new Parameters(Ordered.with(given, key, value));
    }

    /** All that have a value. */
    public Map<String, Double> values() {
        Map<String, Double> values = new LinkedHashMap<>();
        RANGES.keySet().stream().filter(this::has).forEach(key -> values.put(key, get(key)));
        return Ordered.copyOf(values);
    }

    boolean has(String key) {
        return !Double.isNaN(get(key));
    }

    /** NaN if it has no value. */
    double get(String key) {
        return given.getOrDefault(key, Ordered.get(RANGES, key).standard);
    }

    int whole(String key) {
        return (int) get(key);
    }

    double share(Fraction fraction) {
        return fraction.shares() ? get(fraction.key("share")) : 1;
    }

    /** Refuses values that do not fit together. They are set one at a time, so this comes last. */
    void requireConsistent() {
        for (Fraction fraction : Fraction.LOADED) {
            List<Fraction> group = Fraction.of(fraction.pool());
            double sum = group.stream().mapToDouble(this::share).sum();
            if (Math.abs(sum - 1) > 1e-6) {
                throw new InputException("the influent generator's "
                        + group.stream().map(member -> member.key("share")).collect(Collectors.joining(", "))
                        + " add up to " + Numbers.rounded(sum) + ". Set them so that they make 1.");
            }
        }
        for (String source : List.of(".perPerson", ".industry")) {
            if (get("NH4" + source) > get("TKN" + source)) {
                throw new InputException("the influent generator's 'NH4" + source + "' is above 'TKN" + source
                        + "', which includes it. Raise that too, to at least " + Numbers.exact(get("NH4" + source))
                        + ".");
            }
        }
        if (get("groundwaterAmplitude") > get("groundwater")) {
            throw new InputException("the influent generator's 'groundwaterAmplitude' is above 'groundwater', so that"
                    + " the soil's inflow would turn negative. Set it to at most "
                    + Numbers.exact(get("groundwater")) + ".");
        }
    }

    private static String hint(String key) {
        String hint = Names.hint(key, RANGES.keySet());
        if (hint.isEmpty() && Names.bare(key).contains("sewer")) {
            return " The length of the sewer is 'subAreas'.";
        }
        return hint.isEmpty()
                ? " The main ones are population, rain, subAreas, seed and days; docs/influent.md lists them all."
                : hint;
    }

    private static Map<String, Range> ranges() {
        Map<String, Range> ranges = new LinkedHashMap<>();
        for (ResourceRow row : ResourceRow.read(Parameters.class, "parameters.txt")) {
            boolean whole = row.text("kind").equals("whole");
            ranges.put(row.id(), new Range(row.number("default"), row.number("lowest"), row.number("highest"), whole));
        }
        for (ResourceRow row : POLLUTANTS) {
            for (String name : List.of("perPerson", "householdVariance", "industry", "industryVariance")) {
                ranges.put(row.id() + "." + name, Range.upTo(LARGE, row.number(name)));
            }
        }
        Fraction.ALL.forEach(fraction -> addRanges(fraction, ranges));
        return ranges;
    }

    private static void addRanges(Fraction fraction, Map<String, Range> ranges) {
        ResourceRow data = fraction.data();
        switch (fraction.pool()) {
            case CONSTANT -> {
                // A constant particulate would pass by the sewer's sediment and the clarifier.
                if (fraction.phase() == Phase.SOLUBLE) {
                    ranges.put(fraction.key("concentration"), Range.upTo(LARGE, data.number("share")));
                }
            }
            case DISCHARGE -> {
                for (String level : Discharges.LEVELS) {
                    ranges.put(fraction.key(level + "Share"), Range.upTo(1, Double.NaN));
                    ranges.put(fraction.key(level + "Load"), Range.upTo(LARGE, Double.NaN));
                }
            }
            default -> {
                if (fraction.shares()) {
                    ranges.put(fraction.key("share"), Range.upTo(1, data.number("share")));
                }
                ranges.put(fraction.key("variance"), Range.upTo(LARGE, data.number("variance")));
                ranges.put(fraction.key("ceiling"), new Range(data.number("ceiling"), 1, LARGE, false));
            }
        }
    }
}
