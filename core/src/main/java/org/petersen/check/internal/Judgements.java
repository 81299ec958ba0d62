package org.petersen.check.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.petersen.internal.Ordered;
import org.petersen.model.Model;
import org.petersen.model.Property;

/** The verdict on every balance of a model. */
final class Judgements {
    private final Model model;
    private final List<Row> rows;
    private final Rounding rounding;
    private final Map<Row, Map<Property, Judgement>> all = new LinkedHashMap<>();
    private final List<Row> open;

    Judgements(Model model, List<Row> rows, Trials trials) {
        this.model = model;
        this.rows = rows;
        rounding = new Rounding(rows, trials.filled());
        Judge judge = new Judge(trials, rounding);
        for (Row row : rows) {
            Map<Property, Judgement> own = new LinkedHashMap<>();
            model.properties().forEach(property -> own.put(property, judge.judge(row, property)));
            all.put(row, own);
        }
        open = rows.stream()
                .filter(row -> !properties(row, Judgement::isOpen).isEmpty())
                .toList();
    }

    Model model() {
        return model;
    }

    List<Row> rows() {
        return rows;
    }

    Rounding rounding() {
        return rounding;
    }

    /** The rows with a balance whose cause is to be sought. */
    List<Row> open() {
        return open;
    }

    Judgement of(Row row, Property property) {
        return Ordered.get(Ordered.get(all, row), property);
    }

    /** Whether the balance was put to the test, with something in it. */
    boolean counts(Row row, Property property) {
        return of(row, property).decided()
                && row.process().exchange().isEmpty()
                && !row.holding(property).isEmpty();
    }

    List<Property> properties(Row row, Predicate<Judgement> test) {
        return model.properties().stream()
                .filter(property -> test.test(of(row, property)))
                .toList();
    }
}
