package org.petersen.plant.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.math.Expr;
import org.petersen.model.Model;
import org.petersen.plant.Evaluation;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;

/** What can be refused in a plant before any equation is written. */
public final class Validation {
    private static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");
    private static final Set<String> RESERVED = Set.of("time", "protocol", "NaN", "Infinity");

    private Validation() {}

    public static void require(Plant plant) {
        requireNames(plant);
        Wiring wiring = new Wiring(plant);
        plant.units().values().forEach(unit -> requireSettings(unit, wiring.model(unit)));
        for (String stream : plant.evaluation().map(Evaluation::streams).orElse(List.of())) {
            if (!wiring.streams().contains(stream)) {
                throw new InputException("the evaluation names '" + stream + "', which is no stream of the plant."
                        + Names.hint(stream, wiring.streams()));
            }
        }
        plant.evaluation().ifPresent(evaluation -> requireUntreatedInEffluent(evaluation, wiring));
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
                plant.units().keySet())) {
            for (String name : names) {
                if (!NAME.matcher(name).matches()) {
                    throw new InputException("'" + name
                            + "' cannot stand in a formula. Use letters, digits and '_', and begin with a letter.");
                }
                if (RESERVED.contains(name) || !seen.add(name)) {
                    throw new InputException(
                            "the name '" + name + "' is taken. Give each model, variable and unit its own.");
                }
            }
        }
    }

    private static void requireSettings(Unit unit, Model model) {
        UnitProcess process = UnitProcess.of(unit.type());
        for (String key : unit.settings().keySet()) {
            if (!process.settingKeys().contains(key)) {
                throw Wiring.error(
                        unit,
                        "the type " + unit.type() + " has no setting '" + key + "'."
                                + Names.hint(key, process.settingKeys()));
            }
        }
        process.settings().forEach(setting -> requireInRange(unit, setting));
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

    private static void requireInRange(Unit unit, Setting setting) {
        Optional<Expr> given = setting.in(unit).map(Expr::simplify);
        if (given.isEmpty()) {
            if (setting.required()) {
                throw Wiring.error(unit, "'" + setting.key() + "' is missing. Give it in " + setting.unit() + ".");
            }
            return;
        }
        Expr value = given.get();
        boolean wrong = value.isNumber()
                ? !Double.isFinite(value.value())
                        || setting.range().violatedBy(value).is(1)
                : setting.range() == Setting.Range.COUNT;
        if (wrong) {
            String negative = value.isNumber() && value.value() < 0 ? "negative, " : "";
            throw Wiring.error(
                    unit, "'" + setting.key() + "' is " + negative + value + ", but must be " + setting.range() + ".");
        }
    }
}
