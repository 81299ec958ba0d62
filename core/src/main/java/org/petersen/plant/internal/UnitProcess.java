package org.petersen.plant.internal;

import java.util.List;
import org.petersen.model.Model;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;

/** One type of unit: what it takes, and the equations that it writes for whatever model its feed has. */
public interface UnitProcess {
    /** The outlet that goes by the unit's own name. */
    String MAIN = "";

    String REST = "rest";
    String OVERFLOW = "overflow";
    String UNDERFLOW = "underflow";

    static UnitProcess of(UnitType type) {
        return switch (type) {
            case INFLUENT -> new Inlet();
            case TANK -> new Tank();
            case SETTLER -> new Settler();
            case PRIMARY_CLARIFIER -> new PrimaryClarifier();
            case THICKENER -> new Thickener(70_000);
            case DEWATERING -> new Thickener(280_000);
            case STORAGE -> new Storage();
            case MIXER, OUTLET -> new Junctions.Mixer();
            case SPLITTER -> new Junctions.Splitter();
            case BYPASS -> new Junctions.Bypass();
            case PUMP -> new Junctions.Pump();
            case INTERFACE -> new Conversion();
            case LAG -> new Lag();
        };
    }

    List<Setting> settings();

    default List<String> settingKeys() {
        return settings().stream().map(Setting::key).toList();
    }

    default List<String> outlets() {
        return List.of(MAIN);
    }

    /** The keys that {@link Unit#values} may have, given the model of the unit's outflow. */
    default List<String> valueKeys(Unit unit, Model model) {
        return List.of();
    }

    void write(UnitScope unit);
}
