package org.petersen.exchange.internal.conversion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.petersen.InputException;
import org.petersen.derive.internal.Conversion;
import org.petersen.derive.internal.Key;
import org.petersen.derive.internal.Recipe;
import org.petersen.derive.internal.Sides;
import org.petersen.exchange.internal.text.DelimitedText;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.model.About;

/** Reads conversions, listed with a row for each coefficient or as a matrix with a column for each component. */
public final class ConversionTable {
    private static final String LAYOUT = "conversion,model,component,coefficient";
    private static final Pattern QUALIFIED = Pattern.compile("(.+)[ .:]+([^ .:]+)");
    private static final Set<String> TEXTS = Set.of("id", "name", "description", "version", "citation", "reservation");

    private final ListedRows table;
    private final Sides sides;
    private final int name;
    private final int model;
    private final int component;
    private final int coefficient;
    private final Map<String, Conversion> conversions = new LinkedHashMap<>();
    private final Map<String, List<String>> texts = new HashMap<>();
    private final Set<Key> stripped = new LinkedHashSet<>();
    private final Map<Key, Key> copies = new LinkedHashMap<>();
    private final Map<Key, Double> typical = new LinkedHashMap<>();
    private String current = "";

    private ConversionTable(Path file, Sides sides) {
        this.sides = sides;
        table = new ListedRows(file, "conversion", LAYOUT);
        name = table.column("conversion");
        model = table.column("model");
        component = table.column("component");
        coefficient = table.column("coefficient", "value");
        if (component < 0 != coefficient < 0) {
            throw new InputException(file + ": a column is missing. The header should be " + LAYOUT + ".");
        }
    }

    public static Recipe read(Path file, Sides sides) {
        ConversionTable reader = new ConversionTable(file, sides);
        reader.table.forEach(reader::add);
        if (reader.conversions.isEmpty()) {
            throw new InputException(file + ": it lists no conversion. Add rows under the header.");
        }
        return new Recipe(
                reader.about(),
                List.copyOf(reader.conversions.values()),
                reader.stripped,
                reader.copies,
                reader.typical);
    }

    private void add(DelimitedText.Row row) {
        // A blank continues the conversion above.
        current = row.cell(name).isEmpty() ? current : row.cell(name);
        String keyword = Names.bare(current);
        if (current.isEmpty()) {
            throw new InputException("the conversion has no name. Give it a name or a number.");
        } else if (TEXTS.contains(keyword)) {
            List<String> parts = new ArrayList<>(row.cells());
            parts.remove(current);
            parts.removeIf(String::isEmpty);
            texts.computeIfAbsent(keyword, key -> new ArrayList<>()).add(String.join(", ", parts));
        } else if (keyword.equals("parameter")) {
            table.define(row, Math.min(name, row.cells().size()));
        } else {
            table.requireFits(row);
            if (component < 0) {
                addMatrixRow(row);
            } else {
                ListedRows.components(row.cell(component))
                        .forEach(id -> addCell(ListedRows.cell(row, model), id, row.cell(coefficient), row));
            }
        }
    }

    private void addMatrixRow(DelimitedText.Row row) {
        for (int i = 0; i < row.cells().size(); i++) {
            if (i != name && !row.cell(i).isEmpty()) {
                Matcher header = QUALIFIED.matcher(table.header().get(i));
                boolean qualified = header.matches();
                addCell(
                        qualified ? header.group(1) : "",
                        qualified ? header.group(2) : table.header().get(i),
                        row.cell(i),
                        row);
            }
        }
    }

    private void addCell(String side, String id, String cell, DelimitedText.Row row) {
        Key key = sides.key(side, id);
        boolean fresh = switch (Names.bare(current)) {
            case "stripped" -> stripped.add(sides.require(key, true));
            case "copy" -> copies.put(sides.require(key, false), sides.require(sides.key("to", cell), false)) == null;
            case "typical" -> typical.put(sides.require(key, true), table.number(cell, row)) == null;
            default -> addEntry(key, cell, row);
        };
        if (!fresh) {
            throw new InputException("'" + current + "' has " + key.id() + " twice. Remove one of them.");
        }
    }

    private boolean addEntry(Key key, String cell, DelimitedText.Row row) {
        Conversion before =
                conversions.getOrDefault(current, new Conversion(current, table.place(row), Map.of(), Set.of()));
        Set<Key> unknowns = new LinkedHashSet<>(before.unknowns());
        boolean unknown = cell.equals("?") && unknowns.add(key);
        double value = cell.equals("?") ? 0 : table.number(cell, row);
        if (unknown || value != 0) {
            conversions.put(
                    current,
                    new Conversion(current, before.place(), Ordered.with(before.entries(), key, value), unknowns));
        }
        return !before.entries().containsKey(key);
    }

    private About about() {
        String from = sides.origin().about().id();
        String to = sides.destination().about().id();
        return new About(
                text("id", from + "_" + to).replaceAll("\\W", "_"),
                text("name", "Continuity-based interface from " + from + " to " + to),
                text("description", "Derived from conversions that each balance the same properties."),
                text("version", ""),
                texts.getOrDefault("citation", List.of()),
                texts.getOrDefault("reservation", List.of()),
                table.source());
    }

    private String text(String keyword, String otherwise) {
        return String.join(" ", texts.getOrDefault(keyword, List.of(otherwise)));
    }
}
