package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.math.internal.Algebra;

/** The phrases that the messages of the checks share. */
final class Wording {
    private static final int LISTED = 8;
    private static final int LONGEST = 70;

    private Wording() {}

    /** Such as "loses 0.06 g N" or "gains 2 mol of charge". */
    static String change(double residual, String unit, String property) {
        return (residual < 0 ? "loses " : "gains ") + amount(Math.abs(residual), unit, property);
    }

    static String amount(double value, String unit, String property) {
        boolean named = unit.equals(property) || unit.strip().contains(" ");
        return (Numbers.rounded(value) + " " + unit).strip() + (named ? "" : " of " + property);
    }

    /** A formula, cut short if it is long. */
    static String brief(Expr formula) {
        if (Algebra.length(formula) > 100 * LONGEST) {
            return "a long formula";
        }
        String text = formula.toString();
        return text.length() <= LONGEST ? text : text.substring(0, LONGEST - 4) + " ...";
    }

    /** The first few in quotes, and the number of the rest. */
    static String some(Collection<String> ids) {
        List<String> words = new ArrayList<>();
        ids.stream().limit(LISTED).forEach(id -> words.add("'" + id + "'"));
        if (ids.size() > LISTED) {
            words.add((ids.size() - LISTED) + " more");
        }
        return Names.listed(words);
    }
}
