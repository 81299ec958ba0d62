package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.petersen.check.Cause;
import org.petersen.check.Finding;
import org.petersen.check.Severity;
import org.petersen.check.Verdict;
import org.petersen.model.About;
import org.petersen.model.Part;
import org.petersen.model.Property;

/** Collects the findings on one item. */
final class Findings {

    private final String source;
    private final Map<Part, String> places;
    private final List<Finding> all = new ArrayList<>();

    Findings(About about) {
        this(about, Map.of());
    }

    Findings(About about, Map<Part, String> places) {
        this.places = places;
        source = about.source();
    }

    void add(Severity severity, String kind, String text) {
        add(severity, kind, "", "", Double.NaN, text);
    }

    /** An empty process or property, and a residual that is not finite, are left out. */
    void add(Severity severity, String kind, String process, String property, double residual, String text) {
        all.add(new Finding(
                severity,
                kind,
                Optional.of(process).filter(id -> !id.isEmpty()),
                Optional.of(property).filter(id -> !id.isEmpty()),
                Double.isFinite(residual) ? OptionalDouble.of(residual) : OptionalDouble.empty(),
                source + ": " + text));
    }

    /** Says what was not checked. */
    void note(String text) {
        add(Severity.NOTE, "unchecked", text);
    }

    /** About one part of a model, whose address opens the message. */
    void add(Severity severity, String kind, Part part, String text) {
        Optional<String> place = place(part);
        all.add(new Finding(
                severity,
                kind,
                Optional.of(part.row())
                        .filter(id -> part.equals(Part.rate(id)) || part.equals(Part.coefficient(id, part.column()))),
                Optional.of(part.row()).filter(id -> part.equals(Part.content(part.column(), id))),
                OptionalDouble.empty(),
                place.orElse(source) + ": " + text,
                place,
                Optional.empty(),
                Optional.empty(),
                List.of()));
    }

    /** About one balance. The address is that of the likeliest cause, or else of the row. */
    void add(Row row, Property property, Judgement judgement, List<Cause> causes, String text) {
        Optional<String> place = causes.stream()
                .limit(1)
                .flatMap(cause -> cause.cell().stream())
                .findFirst()
                .or(() -> row.involved().stream()
                        .filter(component -> !component.content(property.id()).is(0))
                        .flatMap(component -> place(Part.coefficient(row.id(), component.id())).stream())
                        .findFirst());
        double residual = judgement.residual();
        all.add(new Finding(
                judgement.severity(),
                judgement.verdict() == Verdict.EXCHANGE ? "exchange" : "balance",
                Optional.of(row.id()),
                Optional.of(property.id()),
                Double.isFinite(residual) ? OptionalDouble.of(residual) : OptionalDouble.empty(),
                place.orElse(source) + ": process '" + row.id() + "' " + text,
                place,
                Optional.of(judgement.verdict()),
                row.formula(property),
                causes));
    }

    private Optional<String> place(Part part) {
        return Optional.ofNullable(places.get(part));
    }

    List<Finding> list() {
        return List.copyOf(all);
    }
}
