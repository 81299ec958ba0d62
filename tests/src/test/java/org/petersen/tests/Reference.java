package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The published results, as rows of their tidy tables. */
public final class Reference {
    private Reference() {}

    /** The rows whose column has this value. There must be some. */
    public static List<Map<String, String>> rows(String file, String column, String value) {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (CSVParser parser = CSVParser.parse(Outside.shared("reference/" + file), StandardCharsets.UTF_8, format)) {
            List<Map<String, String>> rows = parser.stream()
                    .map(CSVRecord::toMap)
                    .filter(row -> row.get(column).equals(value))
                    .toList();
            assertThat(rows).as("%s in %s", value, file).isNotEmpty();
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** MATLAB's plants have hydraulic delays, which move a sample that is near a limit across it. */
    static double allowedInViolations(String variable, double expected, JsonNode run) {
        double days = run.at("/window/to").asDouble() - run.at("/window/from").asDouble();
        double sample = variable.endsWith("count") ? 0.5 : variable.endsWith("days") ? 1.0 / 96 : 100 / (96 * days);
        return expected == 0 ? 0 : 2.01 * sample + 0.005 * expected;
    }

    public static double value(Map<String, String> row) {
        return Double.parseDouble(row.get("value"));
    }
}
