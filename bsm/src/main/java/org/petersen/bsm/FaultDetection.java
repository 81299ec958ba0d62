package org.petersen.bsm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;

/**
 * The benchmark's index of how reliably a monitoring method detects faults, from 0 to 100 % (Gernaey et al. 2014, section 6.5).
 *
 * <pre>{@code
 * double j = FaultDetection.standard().with("P_FAL_0", 2).evaluate(fault, alarm).get("J").value();
 * }</pre>
 *
 * A missed fault costs {@code P_FAC_0} at first, and rises towards {@code P_FAC_sat} with the time constant
 * {@code tau_FAC}, in samples. An alarm that drops during the fault moves it on by {@code k_switch} samples. A false
 * alarm costs {@code P_FAL_0}. Immutable.
 */
public final class FaultDetection {
    private static final String FIRST = "P_FAC_0";
    private static final String SATURATED = "P_FAC_sat";
    private static final String FALSE_ALARM = "P_FAL_0";
    private static final String SWITCH = "k_switch";
    private static final String TIME_CONSTANT = "tau_FAC";

    private final Map<String, Double> parameters;
    private final Set<String> assumed;

    private FaultDetection(Map<String, Double> parameters, Set<String> assumed) {
        this.parameters = parameters;
        this.assumed = assumed;
    }

    /** With the benchmark's time constant of three samples of 15 minutes. The other values are assumptions. */
    public static FaultDetection standard() {
        Map<String, Double> values = new LinkedHashMap<>();
        values.put(FIRST, 1.0);
        values.put(SATURATED, 5.0);
        values.put(FALSE_ALARM, 1.0);
        values.put(SWITCH, 2.0);
        values.put(TIME_CONSTANT, 3.0);
        return new FaultDetection(Ordered.copyOf(values), Set.of(FIRST, SATURATED, FALSE_ALARM, SWITCH));
    }

    /** A copy with one of its {@link #parameters} changed. */
    public FaultDetection with(String parameter, double value) {
        if (!parameters.containsKey(parameter)) {
            throw new InputException("the detection index has no parameter '" + parameter + "'."
                    + Names.hint(parameter, parameters.keySet()));
        }
        boolean positive = parameter.equals(TIME_CONSTANT);
        if (!Double.isFinite(value) || value < 0 || (positive && value == 0)) {
            throw new InputException("'" + parameter + "' is " + Numbers.rounded(value) + ", but must be "
                    + (positive ? "above 0." : "at least 0."));
        }
        return new FaultDetection(
                Ordered.with(parameters, parameter, value),
                assumed.stream().filter(id -> !id.equals(parameter)).collect(Collectors.toUnmodifiableSet()));
    }

    /** The five values, by their names. */
    public Map<String, Double> parameters() {
        return parameters;
    }

    /** The parameters that still have Petersen's own value, for want of a published one. */
    public List<String> assumptions() {
        return parameters.keySet().stream().filter(assumed::contains).toList();
    }

    /**
     * Scores the alarms against the faults, each given for the same, evenly spaced samples.
     *
     * @return {@code J}; {@code J_FAC} and {@code J_FAL} for missed faults and false alarms alone; and the penalties
     *     {@code G_FAC}, {@code G_FAC_max}, {@code G_FAL} and {@code G_FAL_max}. An index is NaN if no penalty could
     *     arise, as {@code J_FAC} is without a fault.
     */
    public Map<String, Measure> evaluate(boolean[] fault, boolean[] alarm) {
        if (fault.length != alarm.length) {
            throw new InputException("there are " + fault.length + " samples of the fault, but " + alarm.length
                    + " of the alarm. Give both for the same samples.");
        }
        double missed = 0;
        double missable = 0;
        double falseAlarms = 0;
        double normal = 0;
        double k = 0;
        for (int i = 0; i < fault.length; i++) {
            if (fault[i]) {
                k += k > 0 && alarm[i - 1] && !alarm[i] ? 1 + get(SWITCH) : 1;
                double penalty = get(FIRST) - (get(SATURATED) - get(FIRST)) * Math.expm1(-k / get(TIME_CONSTANT));
                missable += penalty;
                missed += alarm[i] ? 0 : penalty;
            } else {
                k = 0;
                normal += get(FALSE_ALARM);
                falseAlarms += alarm[i] ? get(FALSE_ALARM) : 0;
            }
        }
        Map<String, Measure> figures = new LinkedHashMap<>();
        figures.put("J", index(missed + falseAlarms, missable + normal, "reliability"));
        figures.put("J_FAC", index(missed, missable, "reliability against missed faults"));
        figures.put("J_FAL", index(falseAlarms, normal, "reliability against false alarms"));
        figures.put("G_FAC", new Measure(missed, "-", "penalty for missed faults"));
        figures.put("G_FAC_max", new Measure(missable, "-", "the same if all were missed"));
        figures.put("G_FAL", new Measure(falseAlarms, "-", "penalty for false alarms"));
        figures.put("G_FAL_max", new Measure(normal, "-", "the same if the alarm were always on"));
        return Ordered.copyOf(figures);
    }

    private static Measure index(double penalty, double most, String name) {
        return new Measure(100 * (1 - penalty / most), "%", name);
    }

    private double get(String parameter) {
        return Ordered.get(parameters, parameter);
    }
}
