package org.petersen.exchange.internal.source;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.petersen.exchange.internal.formula.Spelling;

/** Hands out names that are valid and distinct in one scope. */
final class Identifiers {
    /** MATLAB reads 63 characters, and this leaves room for a number. */
    private static final int LONGEST = 55;

    private final Predicate<String> reserved;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> counts = new HashMap<>();

    Identifiers(Predicate<String> reserved) {
        this.reserved = reserved;
    }

    /** The same scope with more names, which this one does not learn of. */
    Identifiers inner() {
        return new Identifiers(reserved.or(taken::contains));
    }

    String fresh(String wish) {
        String plain = plain(wish);
        String stem = reserved.test(plain) ? "v_" + plain : plain;
        return isFree(stem) ? stem : next(stem + "_", 2);
    }

    /** Such as {@code tank1_term3}, for a part of {@code tank1.S_O}. */
    String part(String user, String word) {
        int dot = user.indexOf('.');
        String stem = plain(dot < 0 ? word : user.substring(0, Math.min(dot, LONGEST / 2)) + "_" + word);
        return next(reserved.test(stem) ? "v_" + stem : stem, 1);
    }

    private String next(String stem, int first) {
        String name;
        do {
            name = stem + counts.merge(stem, first, (count, unused) -> count + 1);
        } while (!isFree(name));
        return name;
    }

    private boolean isFree(String name) {
        return !reserved.test(name) && taken.add(name);
    }

    private static String plain(String wish) {
        String name = Spelling.id(wish).replaceAll("[^A-Za-z0-9_]", "_");
        String lettered = Character.isLetter(name.charAt(0)) ? name : "v" + name;
        return lettered.substring(0, Math.min(lettered.length(), LONGEST));
    }
}
