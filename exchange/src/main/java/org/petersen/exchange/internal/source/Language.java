package org.petersen.exchange.internal.source;

import java.util.List;
import java.util.Optional;
import org.petersen.math.Expr;
import org.petersen.math.Op;

/** How a language spells things. What is the same in every program is in its template. */
interface Language {
    /** The extension of its files, which is also that of its template. */
    String extension();

    /** Keywords, and the names that formulas and the code around them need. */
    boolean isReserved(String name);

    /** Whether its driver can find the events whose times cannot be found ahead. */
    default boolean findsRoots() {
        return true;
    }

    /** A floating-point literal. */
    String number(double value);

    /** A literal for text without control characters. */
    String string(String text);

    /** One line, for text without control characters. */
    String comment(String text);

    /** For {@code NE}, {@code AND}, {@code OR} and {@code NOT}. */
    String sign(Op op);

    /** Empty if this power needs a function. */
    Optional<String> powerSign(Expr power);

    String function(Op op);

    String choice(String condition, String then, String otherwise);

    /** 1 or 0. */
    String numberOf(String truth);

    /** A setting or a constant. */
    default String member(String name) {
        return "p." + name;
    }

    /** The index of the first element of an array. */
    default int origin() {
        return 0;
    }

    default String element(String array, int place) {
        return array + "[" + place + "]";
    }

    /** What declares a local variable. */
    default String local(String name, boolean truth) {
        return name;
    }

    /** An assignment, whose value has been broken into lines. */
    String assignment(String target, List<String> lines);

    /** A row of a table. */
    String row(List<String> cells);

    /** What a table of settings holds to reach a member. */
    default String handle(String member) {
        return string(member);
    }

    /** Ends a line that goes on. */
    default String continuation() {
        return "";
    }
}
