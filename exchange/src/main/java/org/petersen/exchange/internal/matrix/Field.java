package org.petersen.exchange.internal.matrix;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.petersen.exchange.internal.formula.Spelling;
import org.petersen.exchange.internal.sheet.Cell;
import org.petersen.internal.Names;

/** What a column of a table says, and the headings under which people write it. */
public enum Field {
    ID("id", "id|ids|identifier|abbreviation|abbr|code"),
    SYMBOL("symbol", "(parameter|component|variable|process)?(symbols?|symb|notation)"),
    PARAMETER("parameter", "(kinetic|stoichiometric|model)?(parameters?|params?|pars?|constants?)(name)?"),
    COMPONENT("component", "[ij]?(components?|(state)?variables?|species|states?|compounds?)(name)?[ij]?"),
    PROCESS("process", "[ij]?(process(es)?|reactions?|conversions?|prozess|processus|proceso)(name)?[ij]?"),
    PROPERTY("property", "propert(y|ies)|conservatives?"),
    NAME("name", "names?|nom|nombre"),
    DESCRIPTION("description", ".*descriptions?|desc|meaning|definition|explanation|characteri[sz]ation|beschreibung"),
    UNIT("unit", "units?|dimensions?|einheit|unite"),
    THETA("theta", ".*(theta|arrhenius).*|temp(erature)?(factor|coefficient|correction)"),
    INITIAL("initial", "(initial|start)(value|concentration|condition|state)?s?"),
    MIN("min", "min(imum)?(value)?|lower(bound|limit)?"),
    MAX("max", "max(imum)?(value)?|upper(bound|limit)?"),
    VALUE("value", "(typical|default|parameter|used)?(values?|default|wert|valeur|valor)(at)?(t?\\d+(deg|o)?c)?|size"),
    CONSERVED_FOR("conserved_for", "conservedfor"),
    RATE(
            "rate",
            "(process|reaction|kinetic)?(rates?|kinetics)(equation|expression|law|formula|eq)?s?(rho)?j?"
                    + "((term|factor)\\d+)?|rhoj?"),
    FORMULA("formula", "formulas?|expressions?|equations?|(stoichiometric)?coefficients?|stoichiometry"),
    TYPE("type", "type|kind"),
    PHASE("phase", "phase|particlesize"),
    PRINTED("printed as", "printedas|tex|latex"),
    ALIASES("other spellings", "otherspellings|alias(es)?"),
    ROLES("roles", "roles?"),
    COMPARTMENT("compartment", "compartments?"),
    TRACKED("tracked", "tracked"),
    PART_OF("part of", "partof"),
    FACTOR("conversion factor", "conversionfactor"),
    SOURCE("source", "sources?|references?|refs?|literature"),
    FIXED("fixed", "fixed"),
    COMPOSITE("composite", "composite"),
    CONSERVED("conserved", "conserved"),
    EXCHANGE("exchange with", "exchange(with)?"),
    MEASURED_AS("measured as", "measuredas"),
    WITH_UNITS("with the units of its numbers", "withtheunitsofitsnumbers"),
    REMARK("remarks", "notes?|comments?|remarks?|nr|number|index|(process|parameter|component)(id|no|nr|number)");

    private static final Pattern ASIDE = Pattern.compile("(?<=\\S)\\s*[(\\[].*", Pattern.DOTALL);
    private static final Pattern ANY = Pattern.compile(
            Arrays.stream(values()).map(field -> field.headings.pattern()).collect(Collectors.joining("|")));

    private final String heading;
    private final Pattern headings;

    Field(String heading, String headings) {
        this.heading = heading;
        this.headings = Pattern.compile(headings);
    }

    /** As Petersen writes it. */
    public String heading() {
        return heading;
    }

    /** The heading without case, separators, and what follows in brackets. */
    static String bare(String heading) {
        return Names.bare(Spelling.id(ASIDE.matcher(heading).replaceFirst("")));
    }

    static Optional<Field> of(Cell cell) {
        String text = cell.text();
        if (text.length() > 60
                || text.length() < 2
                || (Character.isDigit(text.charAt(text.length() - 1)) && text.length() < 5)) {
            return text.equals("θ") ? Optional.of(THETA) : text.equals("ρ") ? Optional.of(RATE) : Optional.empty();
        }
        String bare = bare(text);
        // P_ar and I_D are symbols, and so is theta_H.
        if (!ANY.matcher(bare).matches() || text.matches("\\p{L}_.*|(theta|θ)_?\\p{L}{1,3}(_.*)?")) {
            return Optional.empty();
        }
        return Arrays.stream(values())
                .filter(field -> field.headings.matcher(bare).matches())
                .findFirst();
    }
}
