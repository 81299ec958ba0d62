package org.petersen.tests.reports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.petersen.library.Library;
import org.petersen.math.Expr;
import org.petersen.model.About;
import org.petersen.plant.Block;
import org.petersen.plant.BlockType;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;

/** Plants that nobody would build, with branches, recycles and controllers anywhere. */
final class RandomPlants {
    private final Random random;
    private final Map<String, Unit> units = new LinkedHashMap<>();
    private final List<String> open = new ArrayList<>();
    private final List<String> tanks = new ArrayList<>();

    private RandomPlants(long seed) {
        random = new Random(seed);
    }

    static Plant of(long seed, int size) {
        return new RandomPlants(seed).build(seed, size);
    }

    private Plant build(long seed, int size) {
        for (int i = 0; i <= seed % 3; i++) {
            open.add(add(UnitType.INFLUENT, List.of(), "flow", 100));
        }
        tanks.add(add(UnitType.TANK, List.of(take()), "volume", 100));
        open.addAll(tanks);
        while (units.size() < size) {
            grow();
        }
        add(UnitType.OUTLET, List.of(take()), "", 0);
        for (String stream : open) {
            String id = random.nextBoolean() ? anyTank() : add(UnitType.OUTLET, List.of(), "", 0);
            Unit old = units.get(id);
            Unit joined = Unit.of(
                    id,
                    old.type(),
                    Stream.concat(old.in().stream(), Stream.of(stream)).toArray(String[]::new));
            units.put(id, old.type() == UnitType.TANK ? joined.withSetting("volume", Expr.number(100)) : joined);
        }
        Plant.Builder plant = Plant.builder(About.of("random" + seed)).model("m", Library.model("asm1"));
        for (int i = 0; i < seed % 4; i++) {
            plant.control(Block.of("loop" + i, BlockType.ON_OFF)
                    .with("input", anyTank() + ".S_O")
                    .with("onAt", 1)
                    .with("offAt", 2));
            String tank = anyTank();
            units.put(tank, units.get(tank).withSetting("kla", Expr.symbol("loop" + i)));
        }
        units.values().forEach(plant::unit);
        return plant.build();
    }

    private void grow() {
        List<String> feed = open.size() > 2 && random.nextInt(3) == 0 ? List.of(take(), take()) : List.of(take());
        switch (random.nextInt(8)) {
            case 0, 1 -> {
                String id = add(UnitType.SPLITTER, feed, "fraction", 0.3 * random.nextInt(3));
                open.addAll(List.of(id, id + ".rest"));
            }
            case 2 -> {
                String id = add(UnitType.PRIMARY_CLARIFIER, feed, "volume", 100);
                open.addAll(List.of(id + ".underflow", id + ".overflow"));
            }
            case 3 -> open.add(add(UnitType.MIXER, feed, "", 0));
            default -> {
                String id = add(UnitType.TANK, feed, "volume", 100);
                tanks.add(id);
                open.add(id);
            }
        }
    }

    private String add(UnitType type, List<String> feed, String key, double value) {
        String id = "Wm".repeat(random.nextInt(5)) + "u" + units.size();
        Unit unit = Unit.of(id, type, feed.toArray(String[]::new));
        unit = key.isEmpty() ? unit : unit.withSetting(key, Expr.number(value));
        units.put(id, type == UnitType.INFLUENT ? unit.withModel("m") : unit);
        return id;
    }

    private String take() {
        return open.remove(random.nextBoolean() ? open.size() - 1 : random.nextInt(open.size()));
    }

    private String anyTank() {
        return tanks.get(random.nextInt(tanks.size()));
    }
}
