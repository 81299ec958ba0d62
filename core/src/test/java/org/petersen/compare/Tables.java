package org.petersen.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.petersen.math.Expr;
import org.petersen.model.About;
import org.petersen.model.Component;
import org.petersen.model.Derived;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Phase;
import org.petersen.model.Process;
import org.petersen.model.Property;

/** Small models, written in a line or two. */
final class Tables {
    private Tables() {}

    /** From "a = 1; b = 2". */
    static Map<String, Expr> cells(String text) {
        Map<String, Expr> cells = new LinkedHashMap<>();
        for (String cell : text.split(";", -1)) {
            String[] parts = cell.split("=", 2);
            if (parts.length == 2) {
                cells.put(
                        parts[0].strip(),
                        parts[1].isBlank() || parts[1].strip().equals("?") ? Process.UNKNOWN : Expr.parse(parts[1]));
            }
        }
        return cells;
    }

    static Component component(String id, String unit, String contents) {
        return Component.of(Label.of(id, unit), Phase.SOLUBLE, cells(contents));
    }

    static Process process(String id, String coefficients, String rate) {
        return new Process(
                id,
                "",
                Model.LIQUID,
                cells(coefficients),
                Optional.of(rate).filter(text -> !text.isEmpty()).map(Expr::parse),
                Optional.empty());
    }

    static Parameter parameter(String id, String unit, String value) {
        return new Parameter(
                Label.of(id, unit),
                Optional.of(value).filter(text -> !text.isEmpty()).map(Expr::parse),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                "",
                false);
    }

    /** It conserves every property that a component holds. */
    static Model model(String id, Object... parts) {
        List<Component> components = among(parts, Component.class);
        return Model.builder(About.of(id))
                .properties(components.stream()
                        .flatMap(c -> c.contents().keySet().stream())
                        .distinct()
                        .map(property -> new Property(property, "", "", true))
                        .toList())
                .components(components)
                .parameters(among(parts, Parameter.class))
                .derived(among(parts, Derived.class))
                .processes(among(parts, Process.class))
                .build();
    }

    private static <T> List<T> among(Object[] parts, Class<T> kind) {
        return Stream.of(parts).filter(kind::isInstance).map(kind::cast).toList();
    }
}
