package org.petersen.plant;

import java.util.LinkedHashMap;
import java.util.Map;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.plant.internal.BlockLaw;
import org.petersen.plant.internal.Sensor;
import org.petersen.plant.internal.SensorClass;

/**
 * A sensor, controller or actuator of a plant. Formulas use its output by its id. It is immutable: each {@code with} gives a
 * copy with one setting more or changed. The keys are those of plant files, and {@link Plant.Builder#build} checks them.
 *
 * <pre>{@code
 * Block.of("oxygen", BlockType.PI).with("input", "tank5.S_O").with("setpoint", 2).with("gain", 25).with("integralTime", 0.002);
 * }</pre>
 */
public final class Block {
    private final String id;
    private final BlockType type;
    private final String sensorClass;
    private final Map<String, Expr> settings;

    private Block(String id, BlockType type, String sensorClass, Map<String, Expr> settings) {
        this.id = id;
        this.type = type;
        this.sensorClass = sensorClass;
        this.settings = Ordered.copyOf(settings);
    }

    /** A block with no settings yet. A sensor needs a class, and so comes from {@link #sensor}. */
    public static Block of(String id, BlockType type) {
        return new Block(id, type, "", Map.of());
    }

    /** A sensor of class {@code A}, {@code B0}, {@code B1}, {@code C0}, {@code C1}, {@code D} or {@code ideal}. */
    public static Block sensor(String id, String sensorClass) {
        return new Block(id, BlockType.SENSOR, sensorClass, Map.of());
    }

    public String id() {
        return id;
    }

    public BlockType type() {
        return type;
    }

    /** Empty for any block but a sensor. */
    public String sensorClass() {
        return sensorClass;
    }

    /**
     * Those that were given, each a number or a formula. A schedule has {@code time1}, {@code value1} and so on, and what a
     * plant file nests has a key such as {@code faults.drift.share}.
     */
    public Map<String, Expr> settings() {
        return settings;
    }

    public Block with(String key, Expr value) {
        return new Block(id, type, sensorClass, Ordered.with(settings, key, value));
    }

    public Block with(String key, double value) {
        return with(key, Expr.number(value));
    }

    public Block with(String key, String formula) {
        return with(key, Expr.parse(formula));
    }

    Block ideal() {
        return switch (type) {
            case SENSOR -> {
                Map<String, Expr> kept = new LinkedHashMap<>(settings);
                Sensor.IMPERFECTIONS.forEach(kept::remove);
                yield new Block(id, type, SensorClass.IDEAL.toString(), kept);
            }
            case ACTUATOR -> with(BlockLaw.ORDER, 0);
            default -> this;
        };
    }
}
