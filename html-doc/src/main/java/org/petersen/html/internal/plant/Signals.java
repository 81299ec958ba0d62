package org.petersen.html.internal.plant;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.plant.Block;
import org.petersen.plant.BlockType;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;
import org.petersen.plant.internal.BlockLaw;
import org.petersen.plant.internal.UnitProcess;

/**
 * Who measures and who sets what. Controllers and schedules are drawn, and so is a setting's formula if it reads the
 * plant. Sensors, filters, actuators and named variables only pass a signal on.
 */
public final class Signals {
    private static final Set<BlockType> PASSING = Set.of(BlockType.SENSOR, BlockType.FILTER, BlockType.ACTUATOR);

    private final Plant plant;
    /** What each controller reads, by its name: plant variables and other controllers. */
    private final Map<String, Set<String>> reads = new LinkedHashMap<>();
    /** The settings that each one moves, as plant variables. */
    private final Map<String, Set<String>> sets = new LinkedHashMap<>();

    public Signals(Plant plant) {
        this.plant = plant;
        plant.controls().forEach((id, block) -> {
            if (!PASSING.contains(block.type())) {
                reads.put(id, origins(block.settings().values(), id));
            }
        });
        // In a cascade, a controller moves a setting of another.
        for (String id : controllers()) {
            Ordered.get(plant.controls(), id)
                    .settings()
                    .forEach((key, formula) -> origins(List.of(formula), id).stream()
                            .filter(plant.controls()::containsKey)
                            .forEach(outer -> add(outer, id + "." + key)));
        }
        Map<Expr, String> formulas = new HashMap<>();
        for (Unit unit : plant.units().values()) {
            unit.settings().forEach((key, formula) -> {
                String setting = unit.id() + "." + key;
                Set<String> origins = origins(List.of(formula), setting);
                if (plant.controls().keySet().containsAll(origins)) {
                    origins.forEach(controller -> add(controller, setting));
                } else if (!key.equals("temperature")) {
                    String name = formulas.computeIfAbsent(formula, same -> setting);
                    reads.put(name, origins);
                    add(name, setting);
                }
            });
        }
    }

    private void add(String controller, String setting) {
        sets.computeIfAbsent(controller, key -> new LinkedHashSet<>()).add(setting);
    }

    /** The controllers by id. A formula goes by the first setting that has it. */
    public Set<String> controllers() {
        return reads.keySet();
    }

    /** The variables of units that a controller reads, as they truly are. */
    List<String> measured(String controller) {
        return Ordered.get(reads, controller).stream()
                .filter(origin -> !plant.controls().containsKey(origin))
                .toList();
    }

    /** The variable that shows best what a controller reads: the true value behind its sensor, if there is just one. */
    public Optional<String> input(String controller) {
        Block block = plant.controls().get(controller);
        if (block == null) {
            return measured(controller).stream().findFirst();
        }
        Set<String> seen = new HashSet<>();
        Expr input = block.settings().get(BlockLaw.INPUT);
        while (input != null && input.op() == Op.SYMBOL && seen.add(input.name())) {
            Block before = plant.controls().get(input.name());
            if (before == null || !PASSING.contains(before.type())) {
                return Optional.of(input.name());
            }
            input = before.settings().get(BlockLaw.INPUT);
        }
        return Optional.ofNullable(input).map(formula -> controller + "." + BlockLaw.INPUT);
    }

    public List<String> set(String controller) {
        return List.copyOf(sets.getOrDefault(controller, Set.of()));
    }

    /** A node for each controller, and a link for each pair that a signal joins. */
    List<Link> links(Network network, List<Node> nodes) {
        Map<String, Node> own = new LinkedHashMap<>();
        controllers().forEach(id -> own.put(id, node(id)));
        nodes.addAll(own.values());
        Set<Link> links = new LinkedHashSet<>();
        own.forEach((id, node) -> {
            for (String origin : Ordered.get(reads, id)) {
                Node from =
                        plant.controls().containsKey(origin) ? Ordered.get(own, origin) : network.node(owner(origin));
                links.add(new Link(from, "", node, Link.Kind.SIGNAL));
            }
            set(id).stream()
                    .map(Signals::owner)
                    .filter(plant.units()::containsKey)
                    .forEach(unit -> links.add(new Link(node, "", network.node(unit), Link.Kind.SIGNAL)));
        });
        return List.copyOf(links);
    }

    private Node node(String id) {
        Block block = plant.controls().get(id);
        // One that measures nothing follows other controllers, or else the clock.
        String from = quantities(measured(id).isEmpty() ? List.copyOf(Ordered.get(reads, id)) : measured(id));
        String task = ((from.isEmpty() ? "time" : from) + " → " + quantities(set(id))).replaceFirst(" → $", "");
        return block == null
                ? new Node(id, "formula", Shape.CONTROLLER, List.of("formula", task))
                : new Node(id, block.type().toString(), Shape.CONTROLLER, List.of(id, task));
    }

    private static String quantities(List<String> variables) {
        return variables.stream()
                .map(id -> id.substring(id.lastIndexOf('.') + 1))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    static String owner(String variable) {
        return variable.replaceFirst("\\..*", "");
    }

    private Set<String> origins(Collection<Expr> formulas, String reader) {
        Set<String> origins = new LinkedHashSet<>();
        follow(formulas, new HashSet<>(Set.of(reader)), origins);
        origins.remove(reader);
        return origins;
    }

    private void follow(Collection<Expr> formulas, Set<String> seen, Set<String> origins) {
        for (Expr formula : formulas) {
            formula.symbols().stream().sorted().filter(seen::add).forEach(symbol -> follow(symbol, seen, origins));
        }
    }

    private void follow(String symbol, Set<String> seen, Set<String> origins) {
        Block block = plant.controls().get(owner(symbol));
        Unit unit = plant.units().get(owner(symbol));
        String key = symbol.substring(symbol.indexOf('.') + 1);
        if (plant.variables().containsKey(symbol)) {
            follow(List.of(Ordered.get(plant.variables(), symbol)), seen, origins);
        } else if (block != null && PASSING.contains(block.type())) {
            follow(block.settings().values(), seen, origins);
        } else if (block != null) {
            origins.add(block.id());
        } else if (unit != null
                && unit.type() != UnitType.INFLUENT
                && UnitProcess.of(unit.type()).settingKeys().contains(key)) {
            follow(List.of(unit.settings().getOrDefault(key, Expr.ZERO)), seen, origins);
        } else if (unit != null) {
            origins.add(symbol);
        }
    }
}
