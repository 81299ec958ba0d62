package org.petersen.bsm.influent.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.petersen.model.Phase;

/**
 * The differential equations of rain, soil, first flush and sewer.
 *
 * <p>The states are the rain's filter, the soil's level, the sediment's solids (kg) and what it holds of each settling
 * fraction (g). Then come the tanks of the sewer, each with its volume (m3) and its masses (g), all of which drain alike.
 */
final class Catchment implements DormandPrince.Equations {
    private static final int RAIN = 0;
    private static final int SOIL = 1;
    private static final int SEDIMENT = 2;
    private static final int STORE = 3;
    private static final int TANKS_PER_AREA = 3;
    /** The mm/d of rain for each unit by which the filter exceeds its threshold. */
    private static final double INTENSITY = 10;
    /** In m. Groundwater stops over this band of the level, since an abrupt stop chatters when the level rests there. */
    private static final double BAND = 2e-5;

    private final Parameters parameters;
    private final Sources sources;
    private final Fractionation fractionation;
    private final int[] settling;
    private final double[] solids;
    private final int width;
    private final int firstTank;
    private final int subAreas;
    private final double rainMemory;
    private final double rainThreshold;
    private final double rainFlow;
    private final double sealedShare;
    private final double soilArea;
    private final double soilIntake;
    private final double soilLevelMax;
    private final double invertLevel;
    private final double infiltration;
    private final double aquiferLoss;
    private final double settleable;
    private final double capacity;
    private final double flushFlow;
    private final int flushExponent;
    private final double flushRate;
    /** A tank drains at this times the root of its volume, per day. */
    private final double drainage;

    /** In g/d: the loaded fractions, then the discharges. */
    private final double[] loads;

    private final double[] feed;
    private double groundwater;

    Catchment(Parameters parameters, Sources sources, int discharges) {
        List<Fraction> loaded = Fraction.LOADED;
        this.parameters = parameters;
        this.sources = sources;
        fractionation = new Fractionation(parameters);
        settling = IntStream.range(0, loaded.size())
                .filter(i -> loaded.get(i).phase() == Phase.PARTICULATE)
                .toArray();
        solids = Arrays.stream(settling)
                .mapToDouble(i -> loaded.get(i).data().number("solids") / 1000)
                .toArray();
        loads = new double[loaded.size() + discharges];
        width = 1 + loads.length;
        feed = new double[width];
        firstTank = STORE + settling.length;
        subAreas = parameters.whole("subAreas");
        rainMemory = parameters.get("rainMemory");
        rainThreshold = parameters.get("rainThreshold");
        rainFlow = parameters.get("rain") * INTENSITY * parameters.get("runoff");
        sealedShare = parameters.get("sealedShare");
        soilArea = parameters.get("soilArea");
        soilIntake = parameters.get("permeability") * soilArea;
        soilLevelMax = parameters.get("soilLevelMax");
        invertLevel = parameters.get("invertLevel");
        infiltration = parameters.get("infiltration");
        aquiferLoss = parameters.get("aquiferLoss");
        settleable = parameters.get("settleableShare");
        capacity = parameters.get("sedimentCapacity");
        flushFlow = parameters.get("flushFlow");
        flushExponent = parameters.whole("flushExponent");
        flushRate = parameters.get("flushRate");
        double area = parameters.get("tankArea");
        drainage = parameters.get("tankOutflow") / (area * Math.sqrt(area));
    }

    /** A clean sewer with a millimetre of water. */
    double[] start() {
        double[] state = new double[firstTank + subAreas * TANKS_PER_AREA * width];
        state[SOIL] = parameters.get("soilLevel");
        for (int tank = firstTank; tank < state.length; tank += width) {
            state[tank] = 0.001 * parameters.get("tankArea");
        }
        return state;
    }

    /** In m3/d. */
    void groundwater(double flow) {
        groundwater = flow;
    }

    /** In g/d. It enters the sewer after the sediment. */
    void discharge(int index, double load) {
        loads[Fraction.LOADED.size() + index] = load;
    }

    /** The days until rain starts or stops, if the weather stays as it is; infinite if it never does. */
    double untilRainChanges(double[] state) {
        double ratio = (state[RAIN] - sources.weather) / (rainThreshold - sources.weather);
        return ratio > 1 ? rainMemory * StrictMath.log(ratio) : Double.POSITIVE_INFINITY;
    }

    double outflow(double[] state) {
        double volume = state[state.length - width];
        return drainage * Math.sqrt(volume) * volume;
    }

    /** In the outflow, by the order of the loads. */
    double concentration(double[] state, int index) {
        int last = state.length - width;
        return state[last + 1 + index] / state[last];
    }

    @Override
    public void derive(double[] state, double[] rates) {
        rates[RAIN] = (sources.weather - state[RAIN]) / rainMemory;
        double rain = rainFlow * Sources.clip(state[RAIN] - rainThreshold, 0, 1000);
        double runoff = sealedShare * rain;
        double flow = sources.flow + runoff + soil(rain - runoff, state[SOIL], rates);
        fractionation.loads(sources, flow, runoff, loads);
        firstFlush(flow, state, rates);
        double part = 1.0 / subAreas;
        feed[0] = part * flow;
        for (int i = 0; i < loads.length; i++) {
            feed[1 + i] = part * loads[i];
        }
        sewer(state, rates);
    }

    /** What reaches the sewer through the soil, or over it. */
    private double soil(double rain, double level, double[] rates) {
        double absorbed = Math.min(rain, soilIntake);
        double seepage = level > invertLevel ? infiltration * Math.sqrt(level - invertLevel) : 0;
        double open = Sources.clip(0.5 + (soilLevelMax - level) / BAND, 0, 1);
        rates[SOIL] = (absorbed + open * groundwater - seepage - aquiferLoss * level) / soilArea;
        return seepage + rain - absorbed;
    }

    private void firstFlush(double flow, double[] state, double[] rates) {
        double ratio = flushFlow / flow;
        double power = 1;
        for (int i = 0; i < flushExponent; i++) {
            power *= ratio;
        }
        double scour = flushRate / (1 + power);
        double deposit = settleable * (1 - state[SEDIMENT] / capacity);
        double growth = 0;
        for (int i = 0; i < settling.length; i++) {
            double kept = deposit * loads[settling[i]] - scour * state[STORE + i];
            rates[STORE + i] = kept;
            loads[settling[i]] -= kept;
            growth += solids[i] * kept;
        }
        rates[SEDIMENT] = growth;
    }

    private void sewer(double[] state, double[] rates) {
        double above = 0;
        for (int tank = 0, at = firstTank; at < state.length; tank++, at += width) {
            double drain = drainage * Math.sqrt(state[at]);
            double fed = tank % TANKS_PER_AREA == 0 ? 1 : 0;
            int upstream = tank == 0 ? at : at - width;
            for (int i = 0; i < width; i++) {
                rates[at + i] = fed * feed[i] + above * state[upstream + i] - drain * state[at + i];
            }
            above = drain;
        }
    }
}
