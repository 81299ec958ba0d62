package org.petersen.exchange.internal;

import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.petersen.internal.Names;

/** Whether a unit in a table's header is the expected one, in another spelling. Nothing is converted. */
final class UnitSpellings {
    private static final Pattern AMOUNT_OF = Pattern.compile("^(k?g|mg|k?mol|mmol)(.*?)(m3|l)$");
    private static final Map<String, String> PER_LITRE = Map.of("mg", "g", "g", "kg", "mmol", "mol", "mol", "kmol");

    private UnitSpellings() {}

    static boolean agree(String stated, String expected) {
        Spelling given = Spelling.of(stated);
        Spelling wanted = Spelling.of(expected);
        if (given.measure.isEmpty() || expected.isEmpty()) {
            return true;
        }
        // mg NH4/l is not mg N/l, so a basis that is stated must agree too.
        return given.measure.equals(wanted.measure) && (given.basis.isEmpty() || given.basis.equals(wanted.basis));
    }

    private record Spelling(String measure, String basis) {
        static Spelling of(String unit) {
            String bare = Names.bare(Normalizer.normalize(unit, Normalizer.Form.NFKC))
                    .replaceFirst("(days?|d1)$", "d")
                    .replaceFirst("l1$", "l")
                    .replaceFirst("^(deg(rees?)?|o)?c(elsius)?$", "degc");
            Matcher amount = AMOUNT_OF.matcher(bare);
            if (!amount.matches()) {
                return new Spelling(bare, "");
            }
            String measure =
                    amount.group(3).equals("l") ? PER_LITRE.getOrDefault(amount.group(1), bare) : amount.group(1);
            return new Spelling(measure + "/m3", amount.group(2).replaceFirst("^(nh4|nh3|no3|nox)n$", "n"));
        }
    }
}
