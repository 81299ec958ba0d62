package org.petersen.tests.sbml;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.math.Expr;
import org.petersen.sbml.SbmlSystem;
import org.petersen.solve.Runs;
import org.petersen.solve.Tolerances;
import org.petersen.system.TimeSeries;

/** One time-course case of the SBML Test Suite: its settings, its expected results and its model at each level. */
record SuiteCase(Path folder, Map<String, String> settings) {
    enum Verdict {
        PASSED,
        REFUSED,
        WRONG
    }

    record Outcome(Path file, Verdict verdict, String detail) {
        @Override
        public String toString() {
            return file.getFileName() + " " + verdict + ": " + detail;
        }
    }

    static SuiteCase in(Path folder) {
        Map<String, String> settings = new HashMap<>();
        for (String line : lines(folder.resolve(folder.getFileName() + "-settings.txt"))) {
            String[] pair = line.split(":", 2);
            settings.put(pair[0].strip(), pair[1].strip());
        }
        return new SuiteCase(folder, settings);
    }

    String id() {
        return folder.getFileName().toString();
    }

    /** The others are flux-balance cases. */
    boolean isTimeCourse() {
        return !settings.get("duration").isEmpty();
    }

    List<Path> models() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches("\\d+-sbml-l\\dv\\d\\.xml"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Outcome run(Path model) {
        try {
            SbmlSystem sbml = SbmlSystem.read(model);
            Map<String, Expr> columns = new LinkedHashMap<>();
            for (String id : list("variables")) {
                columns.put(id, sbml.select(list("concentration").contains(id) ? "[" + id + "]" : id));
            }
            int steps = (int) setting("steps");
            TimeSeries series = Runs.timeCourse(
                            sbml.system(), columns, setting("start"), setting("duration"), steps, Tolerances.PRECISE)
                    .series();
            return firstDifference(series)
                    .map(difference -> new Outcome(model, Verdict.WRONG, difference))
                    .orElse(new Outcome(model, Verdict.PASSED, ""));
        } catch (InputException e) {
            return new Outcome(model, Verdict.REFUSED, e.getMessage());
        } catch (RuntimeException e) {
            return new Outcome(model, Verdict.WRONG, e.toString());
        }
    }

    private Optional<String> firstDifference(TimeSeries series) {
        List<String> lines = lines(folder.resolve(id() + "-results.csv"));
        List<String> header = split(lines.get(0));
        if (lines.size() != series.rows() + 1
                || !header.subList(1, header.size()).equals(series.names())) {
            return Optional.of("expected " + (lines.size() - 1) + " rows of " + header);
        }
        for (int row = 0; row < series.rows(); row++) {
            List<String> cells = split(lines.get(row + 1));
            for (int column = 0; column < header.size(); column++) {
                double expected = number(cells.get(column));
                double found = column == 0 ? series.time(row) : series.value(header.get(column), row);
                if (!agrees(found, expected)) {
                    return Optional.of(
                            header.get(column) + " is " + found + " at " + series.time(row) + ", not " + expected);
                }
            }
        }
        return Optional.empty();
    }

    private boolean agrees(double found, double expected) {
        return Double.isFinite(expected)
                ? Math.abs(found - expected) <= setting("absolute") + setting("relative") * Math.abs(expected)
                : Double.compare(found, expected) == 0;
    }

    private double setting(String key) {
        return number(settings.get(key));
    }

    private List<String> list(String key) {
        return split(settings.get(key));
    }

    private static double number(String text) {
        return Double.parseDouble(text.replaceAll("(?i)inf$", "Infinity").replaceAll("(?i)nan", "NaN"));
    }

    private static List<String> split(String text) {
        return Stream.of(text.split(",", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .filter(line -> !line.isBlank())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
