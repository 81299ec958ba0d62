package org.petersen.compare.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.petersen.compare.Diff;
import org.petersen.compare.Difference;
import org.petersen.math.Expr;
import org.petersen.math.internal.Algebra;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Part;
import org.petersen.model.Process;
import org.petersen.model.Property;

/** Compares two models: what they declare, their matrices and their composition. */
public final class ModelDiff {
    private final Matching matching;
    private final Frame frame;
    private final Side first;
    private final Side second;
    private final Differences found;
    private final FormulaDiff formulas;
    private final List<Column> columns = new ArrayList<>();

    /** A component of both models, and what B's coefficients for it are times A's on account of its unit. */
    private record Column(Component first, Component second, Expr factor) {}

    private ModelDiff(Model a, Model b, Differences found) {
        this.found = found;
        matching = new Matching(a, b, false);
        frame = matching.frame();
        first = frame.first();
        second = frame.second();
        formulas = new FormulaDiff(frame, found);
        for (Component own : a.components()) {
            frame.partner(first, own.id()).ifPresent(id -> columns.add(column(own, (Component) second.quantity(id))));
        }
    }

    public static Diff run(Model a, Model b) {
        return run(a, b, new Differences());
    }

    static Diff run(Model a, Model b, Differences found) {
        ModelDiff diff = new ModelDiff(a, b, found);
        new QuantityDiff(diff.matching, diff.frame, diff.formulas, found).run();
        diff.processes();
        diff.composition();
        diff.formulas.reportDefinitions();
        new OmissionDiff(diff.frame, found).run();
        return found.result();
    }

    /** A column follows its unit unless the unit of the rates has changed with it. */
    private Column column(Component own, Component theirs) {
        Column plain = new Column(own, theirs, Expr.ONE);
        Column converted = new Column(
                own, theirs, Expr.number(Units.factor(own.unit(), theirs.unit()).orElse(1)));
        return !converted.equals(plain) && agreeing(converted) > agreeing(plain) ? converted : plain;
    }

    private long agreeing(Column column) {
        return matching.processes().all().entrySet().stream()
                .filter(rows -> formulas.agree(
                        first.effect(first.process(rows.getKey()), column.first),
                        second.effect(second.process(rows.getValue()), column.second),
                        column.factor))
                .count();
    }

    private void processes() {
        Pairs pairs = matching.processes();
        first.processIds().stream().filter(id -> pairs.second(id).isEmpty()).forEach(id -> unpaired(first, id));
        second.processIds().stream().filter(id -> pairs.first(id).isEmpty()).forEach(id -> unpaired(second, id));
        List<Point> probes = new Draws(frame).probes();
        for (Process own : first.model().processes()) {
            pairs.second(own.id()).map(second::process).ifPresent(theirs -> process(own, theirs, probes));
        }
    }

    private void unpaired(Side side, String process) {
        found.difference(
                        "process",
                        "only " + Differences.letter(side.equals(first)) + " has the process|processes ",
                        side.title(process),
                        "")
                .at(side.equals(first), rate(side, side.process(process)));
    }

    private void process(Process own, Process theirs, List<Point> probes) {
        String title = first.title(own.id());
        Expr scale = scale(own, theirs, probes);
        for (Column column : columns) {
            Expr a = own.coefficient(column.first.id());
            Expr b = theirs.coefficient(column.second.id());
            if (!a.is(0) || !b.is(0)) {
                formulas.compare(new FormulaDiff.Pair(
                        "coefficient",
                        "the coefficient of " + column.first.id() + " in " + title,
                        first.site(Part.coefficient(own.id(), column.first.id()), a),
                        second.site(Part.coefficient(theirs.id(), column.second.id()), b),
                        first.effect(own, column.first),
                        second.effect(theirs, column.second),
                        scale.times(column.factor)));
            }
        }
        if (own.rate().isPresent() && theirs.rate().isPresent()) {
            formulas.compare(new FormulaDiff.Pair(
                    "rate",
                    "the rate of " + title + (scale.is(1) ? "" : ", after allowing for its scaled row,"),
                    rate(first, own),
                    rate(second, theirs),
                    own.rate().get(),
                    theirs.rate().get(),
                    Expr.ONE.over(scale)));
        } else if (own.rate().isPresent() || theirs.rate().isPresent()) {
            found.difference("rate", Differences.letter(own.rate().isEmpty()) + " gives no rate for ", title, "")
                    .at(rate(first, own), rate(second, theirs));
        } else {
            found.note("uncompared", "neither model gives a rate for ", title, "")
                    .at(rate(first, own), rate(second, theirs));
        }
        if (own.exchange().isPresent() != theirs.exchange().isPresent()) {
            found.difference(
                            "process",
                            "only " + Differences.letter(own.exchange().isPresent())
                                    + " declares an exchange with the outside for ",
                            title,
                            "")
                    .at(rate(first, own), rate(second, theirs));
        }
    }

    /** What B's row is times A's. */
    private Expr scale(Process own, Process theirs, List<Point> probes) {
        Fingerprint a = Fingerprint.of(frame, first, own);
        Fingerprint b = Fingerprint.of(frame, second, theirs);
        Map<String, Expr> converted = new LinkedHashMap<>(a.cells());
        columns.forEach(
                column -> converted.computeIfPresent(column.first.id(), (id, cell) -> cell.times(column.factor)));
        Fingerprint comparable = new Fingerprint(own, converted, a.rate(), a.rateVariables(), a.words());
        Expr scale = comparable
                .pivot(b, probes)
                .map(id -> b.cell(id).over(comparable.cell(id)))
                .orElse(Expr.ONE);
        if (!scale.is(1)) {
            found.note("scaled", "B's row is A's times " + Algebra.tidy(scale) + " in ", first.title(own.id()), "")
                    .at(rate(first, own), rate(second, theirs));
        }
        return scale;
    }

    private static Difference.Site rate(Side side, Process process) {
        return side.site(
                Part.rate(process.id()), process.rate().map(Expr::toString).orElse(""));
    }

    private void composition() {
        Pairs pairs = matching.properties();
        for (Property own : first.model().properties()) {
            Optional<Property> theirs = second.model().properties().stream()
                    .filter(property -> pairs.second(own.id()).equals(Optional.of(property.id())))
                    .findFirst();
            theirs.ifPresentOrElse(
                    property -> property(own, property),
                    () -> found.difference("composition", "only A has the property|properties ", own.id(), ""));
        }
        second.model().properties().stream()
                .filter(property -> pairs.first(property.id()).isEmpty())
                .forEach(property ->
                        found.difference("composition", "only B has the property|properties ", property.id(), ""));
    }

    private void property(Property own, Property theirs) {
        if (own.conserved() != theirs.conserved()) {
            found.difference(
                    "composition", "only " + Differences.letter(own.conserved()) + " conserves ", own.id(), "");
        }
        if (!own.unit().isEmpty() && !theirs.unit().isEmpty() && !Units.same(own.unit(), theirs.unit())) {
            found.difference(
                    "unit",
                    "the unit of the property ",
                    own.id(),
                    " is " + own.unit() + " in A and " + theirs.unit() + " in B");
        }
        for (Column column : columns) {
            Expr a = column.first.content(own.id());
            Expr b = column.second.content(theirs.id());
            Expr converted = Expr.number(Units.factor(own.unit(), theirs.unit()).orElse(1)
                    / Units.factor(column.first.unit(), column.second.unit()).orElse(1));
            formulas.compare(new FormulaDiff.Pair(
                    "composition",
                    "the " + own.id() + " content of " + column.first.id(),
                    first.site(Part.content(column.first.id(), own.id()), a),
                    second.site(Part.content(column.second.id(), theirs.id()), b),
                    a,
                    b,
                    formulas.agree(a, b, converted) ? converted : Expr.ONE));
        }
    }
}
