package org.petersen.bsm;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.plant.Block;
import org.petersen.plant.BlockType;
import org.petersen.plant.Plant;
import org.petersen.plant.internal.BlockLaw;
import org.petersen.plant.internal.Pid;
import org.petersen.plant.internal.PlantEquations;
import org.petersen.plant.internal.Wiring;

/** Which of a plant's control blocks act on it, and what is doubtful about the others. */
final class Controls {
    private static final Set<BlockType> CONTINUOUS = EnumSet.of(BlockType.PI, BlockType.PID);
    /** These have a use though no unit follows them. */
    private static final Set<BlockType> WATCHING = EnumSet.of(BlockType.SENSOR, BlockType.FILTER, BlockType.ON_OFF);

    private final Plant plant;
    private final Set<String> acting;
    private final Map<String, DoubleSupplier> saturation = new LinkedHashMap<>();

    Controls(Plant plant) {
        this.plant = plant;
        acting = plant.controls().isEmpty()
                ? Set.of()
                : behind(PlantEquations.of(plant).system().variables().values().stream()
                        .filter(variable -> !plant.variables().containsKey(variable.id())
                                && !plant.controls().containsKey(Wiring.owner(variable.id())))
                        .flatMap(variable -> variable.formula().symbols().stream()));
    }

    /** The blocks that some variables belong to or depend on, other than through the plant's units. */
    private Set<String> behind(Stream<String> ids) {
        Deque<String> open = ids.map(Wiring::owner).collect(Collectors.toCollection(ArrayDeque::new));
        Set<String> seen = new HashSet<>();
        while (!open.isEmpty()) {
            String name = open.remove();
            if (seen.add(name)) {
                Block block = plant.controls().get(name);
                (block == null ? Stream.ofNullable(plant.variables().get(name)) : block.settings().values().stream())
                        .forEach(formula -> formula.symbols().forEach(id -> open.add(Wiring.owner(id))));
            }
        }
        seen.retainAll(plant.controls().keySet());
        return seen;
    }

    private Stream<Block> blocks() {
        return plant.controls().values().stream();
    }

    List<Block> acting() {
        return blocks().filter(block -> acting.contains(block.id())).toList();
    }

    /** An on-off block that sets nothing is an alarm. */
    List<ControlLoop> loops() {
        return blocks().filter(block -> block.type() == BlockType.ON_OFF
                        ? acting.contains(block.id())
                        : CONTINUOUS.contains(block.type()))
                .map(block ->
                        new ControlLoop(block.id(), Expr.symbol(block.id() + "." + Pid.ERROR), Expr.symbol(block.id())))
                .toList();
    }

    List<String> alarms() {
        return blocks().filter(block -> block.type() == BlockType.ON_OFF && !acting.contains(block.id()))
                .map(block ->
                        "'" + block.id() + "' sets nothing, so it counts as an alarm and has no controller criteria.")
                .toList();
    }

    /** Has a run's window note how much of the time each controller is at each of its limits. */
    void watchLimits(Window window) {
        for (Block block : acting()) {
            for (String limit : List.of(BlockLaw.MIN, BlockLaw.MAX)) {
                if (CONTINUOUS.contains(block.type()) && block.settings().containsKey(limit)) {
                    Expr there = Expr.of(Op.EQ, Expr.symbol(block.id()), Expr.symbol(block.id() + "." + limit));
                    saturation.put(
                            BlockLaw.name(block) + " is at its '" + limit + "'",
                            window.mean(Expr.choose(there, Expr.ONE, Expr.ZERO)));
                }
            }
        }
    }

    /** A program may act on what it has read. */
    List<String> warnings(Collection<String> read) {
        Set<String> followed = behind(read.stream());
        Set<String> watched =
                behind(blocks().filter(block -> WATCHING.contains(block.type())).map(Block::id));
        List<String> idle = blocks().filter(block -> !acting.contains(block.id()) && !followed.contains(block.id()))
                .filter(block -> block.type() == BlockType.SCHEDULE
                        ? !watched.contains(block.id())
                        : !WATCHING.contains(block.type()))
                .map(block -> "'" + block.id() + "'")
                .toList();
        Stream<String> open = idle.isEmpty()
                ? Stream.empty()
                : Stream.of("no unit follows " + String.join(", ", idle) + ", so the plant runs without that control."
                        + " A setting follows a block by naming it, as in \"kla\": \"aeration5\".");
        Stream<String> stuck = saturation.entrySet().stream()
                .filter(limit -> limit.getValue().getAsDouble() == 1)
                .map(limit -> limit.getKey() + " in every sample, so it does not hold its setpoint."
                        + " Check the sign of its gain, its limits and its sensor.");
        return Stream.concat(open, stuck).toList();
    }
}
