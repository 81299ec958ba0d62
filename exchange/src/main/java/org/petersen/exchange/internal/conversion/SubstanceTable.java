package org.petersen.exchange.internal.conversion;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.petersen.InputException;
import org.petersen.derive.internal.Chemistry;
import org.petersen.derive.internal.Composition;
import org.petersen.derive.internal.Key;
import org.petersen.derive.internal.Sides;
import org.petersen.derive.internal.Substance;
import org.petersen.exchange.internal.text.DelimitedText;
import org.petersen.internal.Names;

/** Reads the compositions of two models' components: formulas, mass fractions, or grams per unit. */
public final class SubstanceTable {
    private static final Pattern FRACTION = Pattern.compile("^(?i:alpha|α)[ _]?");
    private static final List<String> WORDS =
            List.of("model", "component", "unit", "formula", "name", "description", "source");

    private final ListedRows table;
    private final Sides sides;
    private final Map<Integer, String> properties = new LinkedHashMap<>();
    private final Map<String, Double> masses = new LinkedHashMap<>();
    private final Map<Key, Substance> substances = new LinkedHashMap<>();
    private final boolean fractions;

    private SubstanceTable(Path file, Sides sides) {
        this.sides = sides;
        table = new ListedRows(file, "component", "model,component,unit,C,H,O,N,P,charge");
        fractions = table.header().stream().anyMatch(FRACTION.asPredicate());
        for (int i = 0; i < table.header().size(); i++) {
            String header = table.header().get(i);
            if (!WORDS.contains(Names.bare(header)) && !ListedRows.isRemark(header)) {
                String property = Chemistry.property(FRACTION.matcher(header).replaceFirst(""));
                boolean known = Chemistry.isElement(property)
                        || List.of(Chemistry.COD, Chemistry.CHARGE).contains(property);
                if (!known || properties.containsValue(property)) {
                    throw new InputException(file + ": the column '" + header + "' is "
                            + (known ? "there twice" : "not an element's symbol, COD, ThOD or charge")
                            + ". Rename or remove it.");
                }
                properties.put(i, property);
            }
        }
    }

    /** Rows of other models are passed over, so that one table can serve many interfaces. */
    public static Composition read(Path file, Sides sides) {
        SubstanceTable reader = new SubstanceTable(file, sides);
        reader.table.forEach(reader::add);
        if (reader.substances.isEmpty()) {
            throw new InputException(
                    file + ": it has no row for " + sides.origin().about().id() + " or "
                            + sides.destination().about().id() + ". Check its column 'model'.");
        }
        return new Composition(sides, reader.substances, new Chemistry(reader.masses));
    }

    private void add(DelimitedText.Row row) {
        int keyword = row.cell(0).matches("(?i)atomic.?mass|parameter") ? 0 : Math.max(0, table.column("model"));
        if (Names.bare(row.cell(keyword)).equals("atomicmass")) {
            Map.Entry<String, Double> mass = table.define(row, keyword);
            if (!Chemistry.isElement(mass.getKey()) || mass.getValue() <= 0) {
                throw new InputException("an atomic mass needs an element's symbol and a positive number.");
            }
            masses.put(mass.getKey(), mass.getValue());
            return;
        }
        if (Names.bare(row.cell(keyword)).equals("parameter")) {
            table.define(row, keyword);
            return;
        }
        table.requireFits(row);
        Substance substance = substance(row);
        for (String id : ListedRows.components(row.cell(table.column("component")))) {
            for (Key key : sides.keys(ListedRows.cell(row, table.column("model")), id)) {
                if (substances.put(key, substance) != null) {
                    throw new InputException(key.id() + " has a row already. Remove one of them.");
                }
            }
        }
    }

    private Substance substance(DelimitedText.Row row) {
        String formula = ListedRows.cell(row, table.column("formula"));
        Map<String, Double> numbers = new LinkedHashMap<>();
        properties.forEach((column, property) -> {
            // A blank is 0, except that the oxygen demand then follows from the elements.
            if (!row.cell(column).isEmpty() || !property.equals(Chemistry.COD)) {
                numbers.put(property, row.cell(column).isEmpty() ? 0 : table.number(row.cell(column), row));
            }
        });
        boolean blank = properties.keySet().stream().map(row::cell).allMatch(String::isEmpty);
        if (blank == formula.isEmpty()) {
            throw new InputException("it has " + (blank ? "neither a formula nor" : "both a formula and")
                    + " numbers. Give one of the two.");
        }
        return new Substance(table.place(row), ListedRows.cell(row, table.column("unit")), formula, numbers, fractions);
    }
}
