package org.petersen.bsm.internal.sweep;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.exchange.internal.text.CsvLine;
import org.petersen.internal.Ordered;
import org.petersen.internal.UserFiles;

/** What a file of results is of. It is kept beside that file, as lines of CSV with a key and its values. */
public final class Manifest {
    public static final String EXTENSION = ".sweep";
    static final List<String> OWN_COLUMNS = List.of("row", "status", "message", "check");

    static final String FORMAT = "petersen sweep";
    static final String VERSION = "1";
    static final String COMMAND = "command";
    static final String SHARD = "shard";
    static final String COUNT = "number of rows";
    static final String LABELS = "labels";
    static final String SETTINGS = "settings";
    static final String OUTPUTS = "outputs";
    static final String HEADLINE = "main outputs";
    static final String UNITS = "their units";
    static final String FACTORS = "drawn";
    static final String LOGARITHMIC = "logarithmic";

    private final Map<String, List<String>> entries;
    private final String identity;

    Manifest(Map<String, List<String>> entries) {
        this.entries = Ordered.copyOf(entries);
        identity = Checksum.of(decisive(entries.keySet().stream()).map(this::line));
    }

    /** All shards of a sweep agree in these, however their commands were typed. */
    private static Stream<String> decisive(Stream<String> keys) {
        return keys.filter(key -> !key.equals(COMMAND) && !key.equals(SHARD));
    }

    static Path beside(Path results) {
        return results.resolveSibling(results.getFileName() + EXTENSION);
    }

    static Manifest read(Path results) {
        Path file = beside(results);
        Map<String, List<String>> entries = new LinkedHashMap<>();
        new String(UserFiles.readOwn(file), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.isBlank())
                .map(Line::cells)
                .filter(cells -> !cells.isEmpty())
                .forEach(cells -> entries.put(cells.get(0), cells.subList(1, cells.size())));
        Manifest manifest = new Manifest(entries);
        if (!manifest.text(FORMAT).equals(VERSION)
                || !manifest.text(COUNT).matches("\\d{1,6}")
                || !manifest.text(SHARD).matches("[1-9]\\d*/[1-9]\\d*")) {
            throw new InputException(
                    file + ": it is damaged, or from a later Petersen. Copy it again, or run the sweep anew.");
        }
        return manifest;
    }

    void write(Path results) {
        String text = entries.keySet().stream().map(this::line).collect(Collectors.joining());
        UserFiles.writeNow(beside(results), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    private String line(String key) {
        return CsvLine.of(Stream.concat(Stream.of(key), list(key).stream()).toList());
    }

    /** The same sweep with all its rows. */
    Manifest whole() {
        return new Manifest(Ordered.with(entries, SHARD, List.of(Shard.WHOLE.toString())));
    }

    String identity() {
        return identity;
    }

    /** The first thing in which another sweep differs, in a phrase. */
    Optional<String> difference(Manifest other) {
        return decisive(Stream.concat(entries.keySet().stream(), other.entries.keySet().stream()))
                .filter(key -> !line(key).equals(other.line(key)))
                .findFirst()
                .map(key -> "it differs in the " + key
                        + (text(key).length() + other.text(key).length() > 60
                                ? ""
                                : " (" + other.text(key) + ", not " + text(key) + ")"));
    }

    public String command() {
        return text(COMMAND);
    }

    public Shard shard() {
        return Shard.parse(text(SHARD));
    }

    /** The numbers of the rows that its file is to have. */
    public List<Integer> rows() {
        return shard().rows(Integer.parseInt(text(COUNT)));
    }

    public List<String> columns() {
        return Stream.of(
                        OWN_COLUMNS.subList(0, 1),
                        list(LABELS),
                        list(SETTINGS),
                        OWN_COLUMNS.subList(1, 2),
                        list(OUTPUTS),
                        OWN_COLUMNS.subList(2, 4))
                .flatMap(List::stream)
                .toList();
    }

    /** The first line of its file, with its end. */
    public String header() {
        return CsvLine.of(columns());
    }

    /** The place of the column {@code status}, which the outputs follow. */
    int status() {
        return 1 + list(LABELS).size() + list(SETTINGS).size();
    }

    /** A row's cells by their columns, with numbers as such. What is empty there is NaN. */
    public Map<String, Object> values(Line line) {
        List<String> columns = columns();
        List<String> cells = line.cells();
        Map<String, Object> values = new LinkedHashMap<>();
        for (int i = 0; i < columns.size() - 1; i++) {
            boolean text = (i > 0 && i <= list(LABELS).size()) || i == status() || i == columns.size() - 2;
            values.put(columns.get(i), text ? cells.get(i) : Line.number(cells.get(i)));
        }
        return values;
    }

    /** The units of the outputs that a summary for people shows. */
    public Map<String, String> headline() {
        Map<String, String> units = new LinkedHashMap<>();
        list(HEADLINE).forEach(output -> units.put(output, list(UNITS).get(units.size())));
        return units;
    }

    List<String> list(String key) {
        return entries.getOrDefault(key, List.of());
    }

    private String text(String key) {
        return String.join(" ", list(key));
    }
}
