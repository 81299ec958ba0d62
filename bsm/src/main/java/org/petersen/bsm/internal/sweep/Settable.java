package org.petersen.bsm.internal.sweep;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.bsm.influent.InfluentGenerator;
import org.petersen.bsm.influent.internal.Parameters;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Interface;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;
import org.petersen.plant.internal.PlantEquations;
import org.petersen.system.Variable;

/** What a plant says of the ids that can be set in it. */
final class Settable {
    static final String GENERATOR = "generator.";
    /** An id is unknown if so many of its values, and some plain ones, are all refused. */
    private static final int TRIED = 20;

    private final Plant plant;
    private final Map<String, Variable> variables;
    private final Definitions constants;

    Settable(Plant plant) {
        this.plant = plant;
        variables = PlantEquations.of(plant).system().variables();
        Map<String, Expr> formulas = new HashMap<>();
        variables.forEach((id, variable) -> {
            if (variable.kind() != Variable.Kind.STATE && variable.kind() != Variable.Kind.ALGEBRAIC) {
                formulas.put(id, variable.formula());
            }
        });
        constants = new Definitions(formulas);
    }

    Plant plant() {
        return plant;
    }

    /** The id that a table means, where a spreadsheet may have changed its case. Of two that fit, none is guessed at. */
    String spelled(String name) {
        List<String> alike =
                variables.keySet().stream().filter(name::equalsIgnoreCase).toList();
        return alike.size() == 1 && !alike.contains(name) && refusal(name).isPresent() ? alike.get(0) : name;
    }

    /** Why nothing can be set under this id. That some of these values are out of range is no reason. */
    Optional<InputException> refusal(String id, double... values) {
        double[] tried = DoubleStream.concat(
                        DoubleStream.of(values)
                                .filter(Double::isFinite)
                                .distinct()
                                .limit(TRIED),
                        DoubleStream.concat(value(id).stream(), DoubleStream.of(1, 0)))
                .toArray();
        Optional<InputException> first = Optional.empty();
        for (double value : tried) {
            try {
                Plant changed = plant.with(id, value);
                // These two kinds of id are looked at only when they are used.
                InfluentGenerator.of(changed);
                if (id.contains(".initial.")) {
                    PlantEquations.of(changed);
                }
                return Optional.empty();
            } catch (InputException e) {
                first = first.or(() -> Optional.of(e));
            }
        }
        return first;
    }

    /** The plant's own value, if that is a constant. */
    OptionalDouble value(String id) {
        if (id.startsWith(GENERATOR)) {
            return InfluentGenerator.of(plant).stream()
                    .flatMap(generator ->
                            Stream.ofNullable(generator.parameters().get(key(id))))
                    .mapToDouble(Double::doubleValue)
                    .findFirst();
        }
        if (variables.containsKey(id)) {
            return constants.value(Expr.symbol(id));
        }
        return parameter(id).isPresent()
                ? new Definitions(model(owner(id)).orElseThrow().formulas()).value(Expr.symbol(key(id)))
                : OptionalDouble.empty();
    }

    /** Empty if it is not known. */
    String unit(String id) {
        Variable variable = variables.get(id);
        if (variable != null) {
            return variable.unit();
        }
        return id.startsWith("protocol.") && !id.endsWith(".seed")
                ? "d"
                : parameter(id).map(Parameter::unit).orElse("");
    }

    /** The parameter of a model or interface that an id sets, for the whole plant or in one unit. */
    Optional<Parameter> parameter(String id) {
        return parameters(owner(id)).stream()
                .filter(parameter -> parameter.id().equals(key(id)))
                .findFirst();
    }

    List<Parameter> parameters(String owner) {
        return Optional.ofNullable(plant.units().get(owner))
                .flatMap(Unit::conversion)
                .map(Interface::constants)
                .or(() -> model(owner).map(Model::parameters))
                .orElse(List.of());
    }

    /** The ids that must sum to 1 with this one, itself among them. Empty if it is in no such group. */
    List<String> fractions(String id) {
        List<List<String>> groups = id.startsWith(GENERATOR)
                ? Parameters.shares()
                : model(owner(id)).map(Model::fractions).orElse(List.of());
        return groups.stream()
                .filter(group -> group.contains(key(id)))
                .limit(1)
                .flatMap(List::stream)
                .map(member -> owner(id) + "." + member)
                .toList();
    }

    private Optional<Model> model(String owner) {
        Unit unit = plant.units().get(owner);
        return Optional.ofNullable(
                unit != null && unit.type() == UnitType.TANK
                        ? plant.model(owner)
                        : plant.models().get(owner));
    }

    static String owner(String id) {
        return id.substring(0, Math.max(0, id.indexOf('.')));
    }

    private static String key(String id) {
        return id.substring(id.indexOf('.') + 1);
    }
}
