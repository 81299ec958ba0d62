package org.petersen.plant.internal;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.math.Expr;
import org.petersen.model.Model;
import org.petersen.plant.Block;
import org.petersen.plant.Evaluation;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;

/** What can be refused in a plant before any equation is written. */
public final class Validation {
    private static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");
    private static final Set<String> RESERVED = Set.of("time", "protocol", "generator", "NaN", "Infinity");

    private Validation() {}

    public static void require(Plant plant) {
        requireNames(plant);
        Wiring wiring = new Wiring(plant);
        plant.units().values().forEach(unit -> requireSettings(unit, wiring.model(unit)));
        plant.controls().values().forEach(Validation::requireSettings);
        for (String stream : plant.evaluation().map(Validation::streams).orElse(List.of())) {
            if (!wiring.streams().contains(stream)) {
                throw new InputException("the evaluation names '" + stream + "', which is no stream of the plant."
                        + Names.hint(stream, wiring.streams()));
            }
        }
        plant.evaluation().ifPresent(evaluation -> requireUntreatedInEffluent(evaluation, wiring));
    }

    private static List<String> streams(Evaluation evaluation) {
        return Stream.of(
                        List.of(evaluation.influent(), evaluation.effluent()),
                        evaluation.sludge(),
                        evaluation.untreated(),
                        evaluation.pumping().keySet())
                .flatMap(Collection::stream)
                .toList();
    }

    /** Their BOD5 is added to the effluent's by their flows, so all of each must arrive there unchanged. */
    private static void requireUntreatedInEffluent(Evaluation evaluation, Wiring wiring) {
        for (String stream : evaluation.untreated()) {
            if (!wiring.throughMixers(stream).contains(evaluation.effluent())) {
                throw new InputException("the evaluation takes '" + stream
                        + "' as untreated, but that stream does not flow straight into '" + evaluation.effluent()
                        + "'. Name the last stream of the bypass.");
            }
        }
    }

    private static void requireNames(Plant plant) {
        Set<String> seen = new HashSet<>();
        for (Set<String> names : List.of(
                plant.models().keySet(),
                plant.variables().keySet(),
                plant.units().keySet(),
                plant.controls().keySet())) {
            for (String name : names) {
                if (!NAME.matcher(name).matches()) {
                    throw new InputException("'" + name
                            + "' cannot stand in a formula. Use letters, digits and '_', and begin with a letter.");
                }
                if (RESERVED.contains(name) || !seen.add(name)) {
                    throw new InputException(
                            "the name '" + name + "' is taken. Give each model, variable, unit and block its own.");
                }
            }
        }
    }

    private static void requireSettings(Unit unit, Model model) {
        UnitProcess process = UnitProcess.of(unit.type());
        requireSettings(
                unit.type().toString(), process.settings(), unit.settings(), message -> Wiring.error(unit, message));
        List<String> valueKeys = process.valueKeys(unit, model);
        unit.values().forEach((key, value) -> {
            if (!valueKeys.contains(key)) {
                throw Wiring.error(unit, "it takes no value for '" + key + "'." + Names.hint(key, valueKeys));
            }
        });
        if (unit.conversion().isPresent() != (unit.type() == UnitType.INTERFACE)) {
            throw Wiring.error(
                    unit,
                    unit.conversion().isPresent()
                            ? "only an interface unit takes an interface."
                            : "'interface' is missing.");
        }
    }

    private static void requireSettings(Block block) {
        BlockLaw law = BlockLaw.of(block.type());
        requireSettings(
                block.type().toString(),
                law.settings(block),
                block.settings(),
                message -> BlockLaw.error(block, message));
        law.require(block);
    }

    private static void requireSettings(
            String type, List<Setting> known, Map<String, Expr> given, Function<String, InputException> error) {
        Set<String> keys = known.stream().map(Setting::key).collect(Collectors.toCollection(LinkedHashSet::new));
        for (String key : given.keySet()) {
            if (!keys.contains(key)) {
                throw error.apply("the type " + type + " has no setting '" + key + "'." + Names.hint(key, keys));
            }
        }
        for (Setting setting : known) {
            Optional<Expr> value = setting.in(given).map(Expr::simplify);
            if (value.isEmpty() && setting.required()) {
                throw error.apply("'" + setting.key() + "' is missing. "
                        + (setting.unit().isEmpty() ? "Add it." : "Give it in " + setting.unit() + "."));
            }
            Optional<String> fault = value.flatMap(setting::fault);
            if (fault.isPresent()) {
                throw error.apply(fault.get());
            }
        }
    }
}
