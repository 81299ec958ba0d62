package org.petersen.exchange.internal.tables;

import java.util.Collection;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.petersen.math.Expr;
import org.petersen.model.internal.Unreadable;

/**
 * What one cell of a table is to hold.
 *
 * @param content a text, a flag, a list of texts, or a formula
 */
record Value(Object content) {
    static final Value BLANK = new Value("");

    static Value of(Optional<?> content) {
        return content.map(Value::new).orElse(BLANK);
    }

    static Value of(OptionalDouble number) {
        return number.isPresent() ? new Value(Expr.number(number.getAsDouble())) : BLANK;
    }

    boolean isBlank() {
        return text().isEmpty();
    }

    Optional<Expr> formula() {
        return content instanceof Expr formula ? Optional.of(formula) : Optional.empty();
    }

    OptionalDouble number() {
        return content instanceof Expr formula && formula.isNumber() && Double.isFinite(formula.value())
                ? OptionalDouble.of(formula.value())
                : OptionalDouble.empty();
    }

    /** A formula that could not be read goes back as it was typed. */
    String text() {
        if (content instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        if (content instanceof Collection<?> items) {
            return items.stream().map(String::valueOf).collect(Collectors.joining("; "));
        }
        if (content instanceof Expr formula && Unreadable.isCell(formula)) {
            return formula.arg(0).name();
        }
        return content.toString();
    }
}
