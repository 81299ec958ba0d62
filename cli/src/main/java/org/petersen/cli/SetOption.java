package org.petersen.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.petersen.InputException;
import org.petersen.math.Expr;
import org.petersen.model.Item;
import picocli.CommandLine.Option;

/** The option {@code --set}. */
final class SetOption {
    @Option(
            names = "--set",
            paramLabel = "ID=VALUE",
            order = 50,
            description =
                    "Change a parameter or setting, as in Y_H=0.6 for a model, or tank5.kla=120 and asm1.mu_A=0.45 for a plant. Repeatable.")
    private List<String> assignments = new ArrayList<>();

    /** By id, in the order given. */
    Map<String, Double> values() {
        Map<String, Double> values = new LinkedHashMap<>();
        for (String assignment : assignments) {
            int sign = assignment.indexOf('=');
            if (sign < 1) {
                throw new InputException("--set " + assignment + ": write ID=VALUE.");
            }
            String id = assignment.substring(0, sign).strip();
            // The last one wins, also over another name for the same quantity, such as S and [S].
            values.remove(id);
            values.put(id, number(assignment, assignment.substring(sign + 1).strip()));
        }
        return values;
    }

    Item applyTo(Item item) {
        return apply(item, values(), Item::with);
    }

    /** Puts the option in front of the message for a value that is refused. */
    static <T> T apply(T target, Map<String, Double> values, Setter<T> setter) {
        T changed = target;
        for (Map.Entry<String, Double> value : values.entrySet()) {
            try {
                changed = setter.with(changed, value.getKey(), value.getValue());
            } catch (InputException e) {
                throw e.at("--set " + value.getKey());
            }
        }
        return changed;
    }

    interface Setter<T> {
        T with(T target, String id, double value);
    }

    /** A formula of numbers, such as 1/96, is a number too. */
    private static double number(String assignment, String text) {
        String fault = "--set " + assignment + ": '" + text + "' is not a number."
                + (text.contains(",") ? " Write a decimal point." : "");
        Expr value;
        try {
            value = Expr.parse(text).simplify();
        } catch (InputException e) {
            throw new InputException(fault, e);
        }
        if (!value.isNumber() || !Double.isFinite(value.value())) {
            throw new InputException(fault);
        }
        return value.value();
    }
}
