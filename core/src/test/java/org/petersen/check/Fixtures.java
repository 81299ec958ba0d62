package org.petersen.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.petersen.math.Expr;
import org.petersen.model.Component;
import org.petersen.model.Label;
import org.petersen.model.Parameter;
import org.petersen.model.Phase;

/** Short ways to write the parts of a model. */
final class Fixtures {
    private Fixtures() {}

    /** From text such as {@code "A: -1/Y; B: 1"}. */
    static Map<String, Expr> formulas(String text) {
        Map<String, Expr> formulas = new LinkedHashMap<>();
        for (String entry : text.isEmpty() ? new String[0] : text.split("; ", -1)) {
            int colon = entry.indexOf(':');
            formulas.put(entry.substring(0, colon), Expr.parse(entry.substring(colon + 1)));
        }
        return formulas;
    }

    /** A parameter that is {@code none} has no value. */
    static List<Parameter> parameters(String text) {
        return formulas(text).entrySet().stream()
                .map(entry -> new Parameter(
                        Label.of(entry.getKey()),
                        Optional.of(entry.getValue()).filter(value -> !value.equals(Expr.symbol("none"))),
                        OptionalDouble.empty(),
                        OptionalDouble.empty(),
                        "",
                        entry.getKey().startsWith("fixed")))
                .toList();
    }

    static Component component(String id, String unit, String contents) {
        return Component.of(Label.of(id, unit), Phase.SOLUBLE, formulas(contents));
    }

    static List<Finding> of(Severity severity, CheckReport report) {
        return report.findings().stream().filter(f -> f.severity() == severity).toList();
    }
}
