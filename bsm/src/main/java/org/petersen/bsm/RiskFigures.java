package org.petersen.bsm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.petersen.bsm.internal.RiskIndex;
import org.petersen.system.TimeSeries;

/**
 * The settling risks over the window, and the criteria that sum them up.
 *
 * @param interval between two samples, in days; 0 at a steady state
 * @param oxygenPlace where the oxygen was taken
 */
record RiskFigures(TimeSeries series, double interval, String oxygenPlace) {
    private static final double ANY = 0.0001;

    Map<String, Measure> criteria() {
        Map<String, Measure> criteria = new LinkedHashMap<>();
        for (boolean distributed : List.of(false, true)) {
            for (RiskIndex index : RiskIndex.values()) {
                String name = index.words() + (index == RiskIndex.BULKING_OXYGEN ? " in " + oxygenPlace : "");
                statistics(series.column(index.id(distributed)), name)
                        .forEach((statistic, value) -> criteria.put(index.key(distributed, statistic), value));
            }
        }
        return criteria;
    }

    static Map<String, String> units(boolean overTime) {
        Map<String, double[]> none = new LinkedHashMap<>();
        for (RiskIndex index : RiskIndex.values()) {
            none.put(index.id(false), new double[1]);
            none.put(index.id(true), new double[1]);
        }
        Map<String, String> units = new LinkedHashMap<>();
        new RiskFigures(new TimeSeries(new double[1], none), overTime ? 1 : 0, "")
                .criteria()
                .forEach((key, figure) -> units.put(key, figure.unit()));
        return units;
    }

    private Map<String, Measure> statistics(double[] risk, String name) {
        double sum = 0;
        int severe = 0;
        int any = 0;
        int spell = 0;
        int longest = 0;
        double start = Double.NaN;
        for (int k = 0; k < risk.length; k++) {
            sum += risk[k];
            any += risk[k] > ANY ? 1 : 0;
            severe += risk[k] > RiskIndex.SEVERE ? 1 : 0;
            spell = risk[k] > RiskIndex.SEVERE ? spell + 1 : 0;
            if (spell > longest) {
                longest = spell;
                start = series.time(k - spell + 1);
            }
        }
        Map<String, Measure> values = new LinkedHashMap<>();
        values.put("mean", new Measure(sum / risk.length, "-", name));
        if (interval > 0) {
            values.put("severe_percent", new Measure(100.0 * severe / risk.length, "%", "share of the time above 0.8"));
            values.put("any_percent", new Measure(100.0 * any / risk.length, "%", "share of the time above 0.0001"));
            values.put("longest_days", new Measure(longest * interval, "d", "longest spell above 0.8"));
            values.put("longest_start", new Measure(start, "d", "start of that spell"));
        }
        return values;
    }
}
