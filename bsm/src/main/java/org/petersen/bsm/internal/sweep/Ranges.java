package org.petersen.bsm.internal.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;
import org.petersen.model.Parameter;
import org.petersen.model.Role;
import org.petersen.model.internal.Quantities;
import org.petersen.plant.Plant;

/** The ranges that a user states for a plant, held against its values and the plausible ranges of its parameters. */
public final class Ranges {
    private static final String SYNTAX = "write ID=LOW:HIGH, ID=LOW:HIGH:log, ID=25% or ID alone.";

    private final Settable settable;
    private final List<String> warnings;
    private final Map<String, Range> ranges = new LinkedHashMap<>();
    private final Set<String> named = new HashSet<>();

    /** What was stated of a range. A number that was not is NaN. */
    record Stated(double low, double high, double percent, Range.Scale scale) {}

    public Ranges(Plant plant, List<String> warnings) {
        this.settable = new Settable(plant);
        this.warnings = warnings;
    }

    /** Adds those of a table. */
    public void read(Path file) {
        RangesFile.read(file, this, settable, warnings);
    }

    /** Adds one such as {@code a.b=1:2}, {@code a.b=1:100:log}, {@code a.b=25%} or {@code a.b}. */
    public void add(String text) {
        String[] sides = text.split("=", 2);
        List<String> parts = new ArrayList<>(List.of((sides.length == 2 ? sides[1].strip() : "").split(":", -1)));
        boolean scaled = parts.get(parts.size() - 1).matches("\\p{L}+");
        Range.Scale scale = Range.Scale.of(scaled ? parts.remove(parts.size() - 1) : "");
        String first = parts.isEmpty() ? "" : parts.get(0);
        if (parts.size() == 2) {
            add(sides[0].strip(), new Stated(number(first), number(parts.get(1)), Double.NaN, scale));
        } else if (parts.size() < 2 && (first.isEmpty() || first.matches(".+%"))) {
            add(sides[0].strip(), new Stated(Double.NaN, Double.NaN, number(first.replaceFirst("%$", "")), scale));
        } else {
            throw new InputException(SYNTAX);
        }
    }

    private static double number(String text) {
        return text.isBlank()
                ? Double.NaN
                : Numbers.parse(text.strip())
                        .orElseThrow(() -> new InputException("'" + text + "' is not a number: " + SYNTAX));
    }

    /** A range for one id goes before one for {@code model.*}, whichever comes first. */
    void add(String id, Stated stated) {
        if (!named.add(id)) {
            throw new InputException(id + " has two ranges. Remove one of them.");
        }
        if (!id.endsWith(".*")) {
            settable.refusal(id, stated.low, stated.high).ifPresent(refusal -> {
                throw refusal;
            });
            ranges.put(id, range(id, stated));
            return;
        }
        if (!Double.isNaN(stated.low) || !Double.isNaN(stated.high)) {
            throw new InputException(id + " takes a percentage, or nothing for the plausible ranges, but no ends.");
        }
        boolean relative = !Double.isNaN(stated.percent);
        String owner = Settable.owner(id);
        List<String> ids = settable.parameters(owner).stream()
                .filter(p -> !p.fixed() && !p.has(Role.TEMPERATURE) && !p.has(Role.AERATION))
                .filter(p ->
                        p.value().filter(value -> value.symbols().isEmpty()).isPresent())
                .filter(p -> relative || (p.min().isPresent() && p.max().isPresent()))
                .map(p -> owner + "." + p.id())
                .filter(each -> settable.value(each).stream().anyMatch(value -> value != 0 || !relative))
                .toList();
        if (ids.isEmpty()) {
            throw new InputException(
                    "'" + owner + "' has no parameters " + (relative ? "to vary." : "with a plausible range.")
                            + Names.hint(owner, settable.plant().models().keySet()));
        }
        ids.forEach(each -> ranges.computeIfAbsent(each, key -> range(key, stated)));
    }

    private Range range(String id, Stated stated) {
        Optional<Parameter> parameter = settable.parameter(id);
        double min = parameter.map(p -> p.min().orElse(Double.NaN)).orElse(Double.NaN);
        double max = parameter.map(p -> p.max().orElse(Double.NaN)).orElse(Double.NaN);
        if (parameter.filter(Parameter::fixed).isPresent()) {
            warnings.add(id + " is a physical constant or a conversion of units, and is varied all the same.");
        }
        if (!Double.isNaN(stated.percent)) {
            return around(id, stated, min, max);
        }
        double low = Double.isNaN(stated.low) ? min : stated.low;
        double high = Double.isNaN(stated.high) ? max : stated.high;
        if (Double.isNaN(low) || Double.isNaN(high)) {
            throw new InputException(id + " has no plausible range of its own. Give both ends, or a percentage.");
        }
        parameter
                .flatMap(p -> Quantities.doubt(p, low).or(() -> Quantities.doubt(p, high)))
                .ifPresent(doubt -> warnings.add(
                        "in a part of its range " + Settable.owner(id) + "." + doubt + " It is drawn as stated."));
        return new Range(id, low, high, stated.scale);
    }

    /** Cut to the plausible range, whose ends are NaN where there are none. */
    private Range around(String id, Stated stated, double min, double max) {
        double value = settable.value(id).orElse(0);
        if (!Double.isNaN(stated.low) || !Double.isNaN(stated.high) || stated.percent <= 0) {
            throw new InputException(id + " needs either its two ends or a percentage above 0.");
        }
        if (value == 0) {
            throw new InputException(id + " is 0 or no constant in the plant, so a percentage of it makes no range."
                    + " Give both ends.");
        }
        if (value < min || value > max) {
            throw new InputException(id + " is " + Numbers.rounded(value) + ", which is outside its plausible range,"
                    + " so a percentage cannot be cut to that. Give both ends.");
        }
        double low = value - Math.abs(value) * stated.percent / 100;
        double high = value + Math.abs(value) * stated.percent / 100;
        Range range = new Range(id, low < min ? min : low, high > max ? max : high, stated.scale);
        if (low < min || high > max) {
            warnings.add("the range of " + id + " is cut to what is plausible, " + Numbers.rounded(range.low()) + " to "
                    + Numbers.rounded(range.high()) + ". To go beyond, give both ends.");
        }
        return range;
    }

    /** A Latin hypercube of so many rows. */
    public Design draw(int rows, long seed) {
        Design.requireSize(rows, "--samples");
        return new Hypercube(ranges, settable, warnings).draw(rows, seed);
    }
}
