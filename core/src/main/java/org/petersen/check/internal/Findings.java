package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.petersen.check.Finding;
import org.petersen.check.Severity;
import org.petersen.internal.Numbers;
import org.petersen.model.About;

/** Collects the findings on one item, and words what they have in common. */
final class Findings {
    private final String source;
    private final List<Finding> all = new ArrayList<>();

    Findings(About about) {
        source = about.source();
    }

    void add(Severity severity, String kind, String text) {
        add(severity, kind, "", "", Double.NaN, text);
    }

    /** An empty process or property, and a residual that is not finite, are left out. */
    void add(Severity severity, String kind, String process, String property, double residual, String text) {
        all.add(new Finding(
                severity,
                kind,
                Optional.of(process).filter(id -> !id.isEmpty()),
                Optional.of(property).filter(id -> !id.isEmpty()),
                Double.isFinite(residual) ? OptionalDouble.of(residual) : OptionalDouble.empty(),
                source + ": " + text));
    }

    List<Finding> list() {
        return List.copyOf(all);
    }

    /** Such as "loses 0.06 g N" or "gains 2 mol of charge". */
    static String change(double residual, String unit, String property) {
        return (residual < 0 ? "loses " : "gains ") + amount(Math.abs(residual), unit, property);
    }

    static String amount(double value, String unit, String property) {
        boolean named = List.of(unit.split(" ")).contains(property);
        return (Numbers.rounded(value) + " " + unit).strip() + (named ? "" : " of " + property);
    }

    /** Such as "COD, N and charge". */
    static String listed(Collection<String> words) {
        List<String> list = List.copyOf(words);
        int last = list.size() - 1;
        return last < 1 ? String.join("", list) : String.join(", ", list.subList(0, last)) + " and " + list.get(last);
    }
}
