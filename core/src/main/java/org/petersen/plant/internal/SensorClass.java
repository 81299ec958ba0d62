package org.petersen.plant.internal;

import java.util.Arrays;
import org.petersen.plant.Block;

/** The sensor classes of Rieger et al. (2003), as the benchmarks define them. Times are in minutes. */
public enum SensorClass {
    A(2, 1, 0),
    B0(8, 10, 0),
    B1(8, 10, 5),
    C0(8, 20, 0),
    C1(8, 20, 5),
    D(0, 0, 30),
    IDEAL(0, 0, 0);

    static final double MINUTES_A_DAY = 1440;

    final int order;
    final double responseTime;
    final double interval;

    SensorClass(int order, double responseTime, double interval) {
        this.order = order;
        this.responseTime = responseTime / MINUTES_A_DAY;
        this.interval = interval / MINUTES_A_DAY;
    }

    public static SensorClass of(Block sensor) {
        return Arrays.stream(values())
                .filter(known -> known.toString().equalsIgnoreCase(sensor.sensorClass()))
                .findFirst()
                .orElseThrow(() -> BlockLaw.error(
                        sensor,
                        "there is no class '" + sensor.sensorClass() + "'. Choose from: A, B0, B1, C0, C1, D, ideal."));
    }

    /** The time to 90 % of a step, in time constants. */
    double timeConstants() {
        return order == 2 ? 3.89 : 11.7724;
    }

    @Override
    public String toString() {
        return this == IDEAL ? "ideal" : name();
    }
}
