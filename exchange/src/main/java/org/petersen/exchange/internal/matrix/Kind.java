package org.petersen.exchange.internal.matrix;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.petersen.internal.Names;

/** What a row of a list declares. */
public enum Kind {
    COMPARTMENT("compartments", "compartments?"),
    PROPERTY("properties", "propert(y|ies)"),
    COMPONENT("components", ".*components?|(state)?var(iable)?s?|species|states?"),
    PARAMETER("parameters", ".*parameters?|param?s?|pars|constants?"),
    DERIVED("derived quantities", "(derived|calculated|auxiliary).*"),
    PROCESS("processes", "process(es)?|pros|reactions?|rates?|kinetics"),
    FUNCTION("functions", "fun(ction)?s?"),
    NUMBER_UNITS("units of numbers", "unitsofnumbers");

    private final String plural;
    private final Pattern words;

    Kind(String plural, String words) {
        this.plural = plural;
        this.words = Pattern.compile(words);
    }

    public String plural() {
        return plural;
    }

    /** The kind that a title, a sheet's name or a column of types means. */
    static Optional<Kind> of(String title) {
        String bare = Names.bare(title);
        return Arrays.stream(values())
                .filter(kind -> kind.words.matcher(bare).matches())
                .findFirst();
    }
}
