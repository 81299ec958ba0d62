package org.petersen.plant.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.petersen.internal.Ordered;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Role;
import org.petersen.plant.Block;
import org.petersen.plant.Plant;
import org.petersen.plant.UnitType;
import org.petersen.system.Variable;

/** Which of a plant's variables a reader looks for, and what they are in words. */
public final class Glossary {
    private static final Set<UnitType> SHOWN = EnumSet.of(UnitType.INFLUENT, UnitType.TANK, UnitType.OUTLET);

    private final Plant plant;
    private final PlantEquations equations;
    private final Map<String, String> meanings = new HashMap<>();

    public Glossary(Plant plant, PlantEquations equations) {
        this.plant = plant;
        this.equations = equations;
        plant.models().forEach(this::describe);
        equations.streams().forEach((stream, layout) -> {
            describe(stream, layout.model());
            layout.quantities().forEach(label -> meanings.put(stream + "." + label.id(), label.name()));
        });
    }

    private void describe(String owner, Model model) {
        model.quantities()
                .forEach(q -> meanings.put(owner + "." + q.id(), q.label().name()));
    }

    /** In words, or empty. */
    public String meaning(String id) {
        return meanings.getOrDefault(id, "");
    }

    /** The id in the plant comes first, since some simulators show only names and need them distinct. */
    public String name(String id) {
        String meaning = meaning(id);
        return meaning.isEmpty() ? id : id + ": " + meaning;
    }

    /**
     * All of influents, tanks and outlets; the flow and the solids of the streams between them; and what units work out
     * for themselves. A parameter is not among them, so that one on which nothing depends is not offered for changing.
     */
    public Set<String> wanted() {
        Set<String> wanted = new LinkedHashSet<>(plant.variables().keySet());
        equations.system().variables(Variable.Kind.ASSIGNED).forEach(variable -> wanted.add(variable.id()));
        wanted.removeIf(id -> id.startsWith(Wiring.owner(id) + ".in."));
        equations.streams().forEach((stream, layout) -> {
            for (Label label : layout.quantities()) {
                if (SHOWN.contains(type(stream))
                        || label.id().equals(Flow.Q)
                        || label.roles().contains(Role.SOLIDS)) {
                    wanted.add(stream + "." + label.id());
                } else {
                    wanted.remove(stream + "." + label.id());
                }
            }
        });
        return wanted;
    }

    /** The variables of what leaves the plant. */
    public List<String> outlets() {
        return equations.streams().entrySet().stream()
                .filter(stream -> type(stream.getKey()) == UnitType.OUTLET)
                .flatMap(stream ->
                        stream.getValue().quantities().stream().map(label -> stream.getKey() + "." + label.id()))
                .toList();
    }

    /** A warning for a run outside Petersen, where nothing draws the noise and the faults. */
    public Optional<String> undriven() {
        List<String> ids = new ArrayList<>();
        for (Block block : plant.controls().values()) {
            String noise = block.id() + "." + Sensor.NOISE;
            if (equations.system().variables().containsKey(noise)) {
                ids.add(noise);
            }
            if (Faults.drawn(block)) {
                ids.add(block.id() + "." + Faults.FAULT);
            }
        }
        return ids.isEmpty()
                ? Optional.empty()
                : Optional.of("Noise and random faults are not drawn in the export. These inputs stay constant unless"
                        + " you drive them: " + String.join(", ", ids) + ".");
    }

    private UnitType type(String stream) {
        return Ordered.get(plant.units(), Wiring.owner(stream)).type();
    }
}
