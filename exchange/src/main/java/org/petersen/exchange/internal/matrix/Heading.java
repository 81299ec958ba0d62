package org.petersen.exchange.internal.matrix;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.petersen.exchange.internal.formula.Spelling;
import org.petersen.exchange.internal.sheet.Cell;

/** The heading of a component, which may bring a number, a unit or a description: {@code 2 S_S (g COD/m3)}. */
record Heading(String symbol, String unit, String description) {
    private static final Pattern PARTS = Pattern.compile(
            "(?:\\d{1,3}[.):]?\\s+)?(.+?)(?:(?:\\s+\\(|\\s*\\[|\\((?=.*/))(.*)[)\\]]|\\s*\\n(.*))?", Pattern.DOTALL);

    /** Empty for a number, a formula, a sentence, or a word that heads some other column. */
    static Optional<Heading> of(Cell cell) {
        Matcher parts = PARTS.matcher(cell.text());
        if (cell.text().length() > 100 || !parts.matches() || Field.of(cell).isPresent()) {
            return Optional.empty();
        }
        String first = parts.group(1).strip();
        String aside = (parts.group(2) != null ? parts.group(2) : Objects.toString(parts.group(3), "")).strip();
        if (Looks.symbol(first)) {
            boolean unit = aside.contains("/") || Looks.unit(cell.withText(aside));
            return Optional.of(new Heading(first, unit ? aside : "", unit ? "" : aside));
        }
        if (!first.matches("\\p{L}[\\p{L}\\p{N}_,.-]*( \\p{L}[\\p{L}\\p{N}_,.-]*){0,4}")) {
            return Optional.empty();
        }
        return Optional.of(Looks.symbol(aside) ? new Heading(aside, "", first) : new Heading(first, aside, ""));
    }

    String id() {
        return Spelling.id(symbol);
    }
}
