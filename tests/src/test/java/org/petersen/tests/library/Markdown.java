package org.petersen.tests.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.petersen.tests.Outside;

/** A specification, or a part of one. */
record Markdown(String text) {
    static Markdown read(String name) {
        try {
            return new Markdown(Files.readString(Outside.shared("spec/" + name + ".md")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What stands under a heading of the second level; empty if there is none. */
    Markdown section(String heading) {
        return new Markdown(Stream.of(text.split("\n## "))
                .filter(part -> part.startsWith(heading + "\n"))
                .findFirst()
                .orElse(""));
    }

    List<Markdown> subsections() {
        return Stream.of(text.split("\n### ")).skip(1).map(Markdown::new).toList();
    }

    /** The first group of a pattern that must occur. */
    String find(String pattern) {
        Matcher match = Pattern.compile(pattern).matcher(text);
        assertThat(match.find()).as(pattern).isTrue();
        return match.group(1);
    }

    /** The rows of the table whose first column has this header, each as header and cell. */
    List<Map<String, String>> table(String firstHeader) {
        List<List<String>> lines = text.lines()
                .dropWhile(line -> !line.startsWith("| " + firstHeader + " |"))
                .takeWhile(line -> line.startsWith("|"))
                .map(line -> Stream.of(line.replace("`", "").split("\\|"))
                        .skip(1)
                        .map(String::strip)
                        .toList())
                .toList();
        List<Map<String, String>> rows = new ArrayList<>();
        for (int i = 2; i < lines.size(); i++) {
            Map<String, String> row = new LinkedHashMap<>();
            for (int j = 0; j < lines.get(0).size(); j++) {
                row.put(lines.get(0).get(j), lines.get(i).get(j));
            }
            rows.add(row);
        }
        return rows;
    }

    /** The names and numbers of a list such as "S_O = 2, X_I = 25 600" or "S_O 2, X_I 25 600". */
    static Map<String, Double> values(String list) {
        Map<String, Double> values = new LinkedHashMap<>();
        Pattern.compile("([A-Z]_\\w+)(?: =)?\\s(\\d+(?:\\h\\d{3})?(?:\\.\\d+)?(?:e-\\d+)?)")
                .matcher(list)
                .results()
                .forEach(match ->
                        values.put(match.group(1), Double.valueOf(match.group(2).replaceAll("\\h", ""))));
        return values;
    }
}
