package org.petersen.bsm.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.petersen.internal.Ordered;

/** The rule tables of the settling risks, read from {@code settling-risk.txt}, which describes its own format. */
public final class RiskRules {
    private static final String OUTPUT = "risk";
    private static final Map<String, RuleTable> TABLES = read();

    private RiskRules() {}

    public static RuleTable table(String name) {
        return Ordered.get(TABLES, name);
    }

    private static Map<String, RuleTable> read() {
        List<List<List<String>>> sections = sections();
        Map<String, List<FuzzySet>> sets = new HashMap<>();
        for (List<List<String>> section : sections) {
            if (section.get(0).get(0).equals("sets")) {
                sets.put(
                        section.get(0).get(1),
                        section.stream().skip(1).map(RiskRules::set).toList());
            }
        }
        List<FuzzySet> outputs = Ordered.get(sets, OUTPUT);
        Centroid centroid = new Centroid(outputs);
        Map<String, RuleTable> tables = new HashMap<>();
        for (List<List<String>> section : sections) {
            List<String> head = section.get(0);
            if (head.get(0).equals("rules")) {
                List<RuleTable.Row> rows = section.stream()
                        .skip(1)
                        .map(line -> row(line, Ordered.get(sets, head.get(2)), outputs))
                        .toList();
                tables.put(head.get(1), new RuleTable(rows, Ordered.get(sets, head.get(3)), centroid));
            }
        }
        return tables;
    }

    private static FuzzySet set(List<String> words) {
        return new FuzzySet(
                words.get(0),
                words.get(1).equals("-") ? Double.NEGATIVE_INFINITY : Double.parseDouble(words.get(1)),
                Double.parseDouble(words.get(2)),
                words.get(3).equals("-") ? Double.POSITIVE_INFINITY : Double.parseDouble(words.get(3)));
    }

    private static RuleTable.Row row(List<String> words, List<FuzzySet> inputs, List<FuzzySet> outputs) {
        int[] cells = words.stream()
                .skip(1)
                .mapToInt(cell -> cell.equals("-") ? RuleTable.NONE : outputs.indexOf(named(cell, outputs)))
                .toArray();
        return new RuleTable.Row(
                named(words.get(0).replace("!", ""), inputs), words.get(0).startsWith("!"), cells);
    }

    private static FuzzySet named(String name, List<FuzzySet> sets) {
        return sets.stream().filter(set -> set.name().equals(name)).findFirst().orElseThrow();
    }

    /** Each is a line with the indented ones under it, as words. */
    private static List<List<List<String>>> sections() {
        List<List<List<String>>> sections = new ArrayList<>();
        for (String line : ResourceRow.lines(RiskRules.class, "settling-risk.txt")) {
            String content = line.replaceFirst("#.*", "").strip();
            if (content.isEmpty()) {
                continue;
            }
            if (!line.startsWith(" ")) {
                sections.add(new ArrayList<>());
            }
            sections.get(sections.size() - 1).add(List.of(content.split(" +", -1)));
        }
        return sections;
    }
}
