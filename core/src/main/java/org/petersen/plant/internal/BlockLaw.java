package org.petersen.plant.internal;

import java.util.List;
import org.petersen.InputException;
import org.petersen.math.Expr;
import org.petersen.plant.Block;
import org.petersen.plant.BlockType;

/** One type of control block: what it takes, and the equations that it writes. */
public interface BlockLaw {
    String INPUT = "input";
    String MIN = "min";
    String MAX = "max";
    String ORDER = "order";
    String TIME_CONSTANT = "timeConstant";

    static BlockLaw of(BlockType type) {
        return switch (type) {
            case SENSOR -> new Sensor();
            case ACTUATOR -> new Actuator();
            case PI -> new Pid(false);
            case PID -> new Pid(true);
            case ON_OFF -> new OnOff();
            case SCHEDULE -> new Schedule();
            case FILTER -> new Filter();
        };
    }

    List<Setting> settings(Block block);

    default List<String> settingKeys(Block block) {
        return settings(block).stream().map(Setting::key).toList();
    }

    /** Refuses settings that do not fit together. */
    default void require(Block block) {}

    /** Returns the block's output. */
    Expr write(BlockScope block);

    static String name(Block block) {
        return block.type() + " '" + block.id() + "'";
    }

    static InputException error(Block block, String message) {
        return new InputException(name(block) + ": " + message);
    }
}
