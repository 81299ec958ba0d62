package org.petersen.bsm.influent.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.petersen.InputException;
import org.petersen.exchange.internal.columns.Column;
import org.petersen.exchange.internal.columns.Table;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;

/** The profiles in use: Petersen's own, but for the tables that a folder holds. */
public final class Profiles {
    public static final Profiles OWN = new Profiles(Optional.empty(), Map.of(), List.of());

    /** Columns of the industry's week that only help a reader to find a slot. */
    private static final Set<String> CAPTIONS = Set.of("weekday", "starthour");

    private final Optional<Path> folder;
    private final Map<Profile, Map<String, double[]>> given;
    private final List<String> warnings;

    private Profiles(Optional<Path> folder, Map<Profile, Map<String, double[]>> given, List<String> warnings) {
        this.folder = folder;
        this.given = given;
        this.warnings = warnings;
    }

    public static Profiles read(Path folder) {
        String files = String.join(", ", files());
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + ": there is no such folder. Name the folder that holds " + files + ".");
        }
        Map<Profile, Map<String, double[]>> given = new EnumMap<>(Profile.class);
        List<String> warnings = new ArrayList<>();
        for (Profile profile : Profile.values()) {
            Path file = folder.resolve(profile.file);
            if (Files.exists(file)) {
                given.put(profile, columns(profile, Table.read(file), warnings));
            } else {
                warnings.add(folder + ": it has no " + profile.file + ", so Petersen's own profile stands in.");
            }
        }
        if (given.isEmpty()) {
            throw new InputException(folder + ": it holds no profile. Name the files " + files + ".");
        }
        return new Profiles(Optional.of(folder), given, List.copyOf(warnings));
    }

    public static List<String> files() {
        return Arrays.stream(Profile.values()).map(profile -> profile.file).toList();
    }

    Optional<Path> folder() {
        return folder;
    }

    List<String> warnings() {
        return warnings;
    }

    /** A column as a function of the hours since Monday 1 July. */
    IntToDoubleFunction hourly(Profile profile, String column) {
        Map<String, double[]> table = given.get(profile);
        double[] values = table == null ? profile.own(column) : Ordered.get(table, column);
        return hour -> values[hour / profile.hoursPerRow % profile.rows];
    }

    private static Map<String, double[]> columns(Profile profile, Table table, List<String> warnings) {
        if (table.rows() != profile.rows) {
            throw new InputException(table.source() + ": it has " + table.rows() + " rows of numbers, but needs "
                    + profile.rows + ", for '" + profile.index + "' 0 to " + (profile.rows - 1) + ".");
        }
        List<Column> free = new ArrayList<>(table.columns());
        int[] places = places(profile, table, take(table, free, profile.index));
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (String name : profile.columns()) {
            Column column = take(table, free, name)
                    .orElseThrow(() -> new InputException(table.source() + ": there is no column '" + name
                            + "'. It needs " + String.join(", ", profile.columns()) + "."));
            Column plain = table.convert(column, "1");
            plain.conversion().ifPresent(warnings::add);
            double[] factors = factors(table, plain, places);
            double mean = Series.mean(factors);
            double usual = profile.mean().orElse(1);
            if (Math.abs(mean / usual - 1) > (profile.mean().isPresent() ? 0.05 : 0.3)) {
                warnings.add(table.source() + ": column '" + column.header() + "' has the mean "
                        + Numbers.rounded(mean, 3) + ", where about " + Numbers.exact(usual)
                        + " gives the totals that the parameters state. It is used as it is.");
            }
            columns.put(name, factors);
        }
        free.stream()
                .filter(column -> !column.isBlank() && !CAPTIONS.contains(Names.bare(column.name())))
                .forEach(column -> warnings.add(table.source() + ": column '" + column.header() + "' is not used."));
        return columns;
    }

    private static Optional<Column> take(Table table, List<Column> free, String name) {
        List<Column> found = free.stream()
                .filter(column -> Names.bare(column.name()).equals(Names.bare(name)))
                .toList();
        if (found.size() > 1) {
            throw new InputException(table.source() + ": two columns are named '" + name + "'. Remove one of them.");
        }
        free.removeAll(found);
        return found.stream().findFirst();
    }

    /** Where each row belongs: by its index, or without that column in the order of the file. */
    private static int[] places(Profile profile, Table table, Optional<Column> index) {
        int[] places = IntStream.range(0, profile.rows).toArray();
        if (index.isEmpty()) {
            return places;
        }
        Set<Integer> seen = new HashSet<>();
        for (int row = 0; row < places.length; row++) {
            double value = index.get().value(row);
            places[row] = (int) value;
            if (places[row] != value || value < 0 || value >= profile.rows || !seen.add(places[row])) {
                throw new InputException(table.place(row) + ": '" + profile.index + "' is '"
                        + index.get().text(row)
                        + "'. Number the rows from 0 to " + (profile.rows - 1) + ", each once"
                        + (profile == Profile.HOUSEHOLD_DAY ? "." : ", starting on a Monday."));
            }
        }
        return places;
    }

    private static double[] factors(Table table, Column column, int[] places) {
        double[] numbers = table.numbers(column);
        double[] factors = new double[numbers.length];
        for (int row = 0; row < numbers.length; row++) {
            if (numbers[row] < 0) {
                throw new InputException(table.place(row) + ", column '" + column.header() + "': the factor "
                        + column.text(row) + " is negative. Give 0 or more.");
            }
            factors[places[row]] = numbers[row];
        }
        return factors;
    }
}
