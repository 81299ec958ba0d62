package org.petersen.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.bsm.MassBalance;
import org.petersen.bsm.Measure;
import org.petersen.bsm.Result;
import org.petersen.bsm.internal.CostTerm;
import org.petersen.bsm.internal.Limit;
import org.petersen.bsm.internal.Published;
import org.petersen.html.internal.ReportXml;
import org.petersen.html.internal.Tag;
import org.petersen.html.internal.plant.PlantXml;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.model.Derived;
import org.petersen.model.Model;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;

/** The result of a plant as the report XML that run.xsl reads. */
final class RunXml {
    private final Plant plant;
    private final Result result;
    private final Tag report;

    private RunXml(Plant plant, Result result) {
        this.plant = plant;
        this.result = result;
        this.report = ReportXml.of(plant).set("kind", result.run().isPresent() ? "Run report" : "Steady-state report");
    }

    static Tag of(Plant plant, Result result, RunInputs inputs, RunCharts charts) {
        RunXml xml = new RunXml(plant, result);
        xml.addRun(inputs.warnings());
        xml.addCriteria(inputs.published(result));
        String effluent = charts.effluent(result);
        xml.addEffluent(effluent, charts.limited(effluent));
        xml.addCosts();
        xml.addStreams();
        result.balances().forEach(xml::addBalance);
        result.run().ifPresent(run -> charts.addTo(xml.report, result, run));
        xml.report.add(inputs.tag());
        xml.report.add(PlantXml.unlinked(plant));
        return xml.report;
    }

    private void addRun(List<String> warnings) {
        Stream.concat(warnings.stream(), result.warnings().stream())
                .forEach(
                        text -> report.add("finding").set("severity", "warning").text(sentence(text)));
        result.notes()
                .forEach(text -> report.add("finding").set("severity", "note").text(text));
        result.run()
                .ifPresent(run -> report.add("run")
                        .set("from", run.from())
                        .set("to", run.to())
                        .set("steps", String.valueOf(run.steps()))
                        .set("rejected", String.valueOf(run.rejected())));
    }

    /** A warning is worded to follow a colon. It may start with an id, which must keep its case. */
    private static String sentence(String text) {
        return text.matches("(?s)(the|an?|no|sensors|washout) .*")
                ? text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1)
                : text;
    }

    private void addCriteria(Published published) {
        Tag ring = report.add("ring").set("title", published.title());
        published.reasons().forEach(reason -> ring.add("reason").text(reason));
        Map<String, Double> figures = published.figures();
        result.criteria().forEach((key, figure) -> {
            Tag criterion = measure(report.add("criterion"), key, figure);
            Double theirs = figures.get(key);
            if (theirs != null) {
                criterion
                        .set("ring", theirs)
                        .set("off", String.format(Locale.ROOT, "%+.3f", 100 * (figure.value() / theirs - 1)));
            }
            for (String end : List.of("min", "max")) {
                Optional.ofNullable(figures.get(key + "." + end)).ifPresent(value -> criterion.set(end, value));
            }
        });
    }

    private void addEffluent(String stream, Map<Limit, String> limited) {
        Tag effluent = report.add("effluent").set("id", stream).set("flow", result.value(stream, "Q"));
        limited.forEach((limit, id) -> {
            Measure mean = Ordered.get(Ordered.get(result.streams(), stream), id);
            Tag quantity = measure(effluent.add("quantity"), limit.key(), mean).set("name", limit.name());
            if (plant.evaluation().isPresent()) {
                boolean above = result.run().isPresent()
                        ? result.criterion(limit.key() + "_viol_count") > 0
                        : mean.value() > limit.value();
                quantity.set("limit", limit.value()).set("above", String.valueOf(above));
            }
        });
    }

    private void addCosts() {
        plant.evaluation().stream()
                .flatMap(evaluation -> CostTerm.of(result::criterion, evaluation.sludgeWeight()).stream())
                .filter(term -> term.value() != 0)
                .forEach(term -> report.add("cost")
                        .set("name", term.name())
                        .set("rule", term.rule())
                        .set("value", term.value()));
    }

    /** What enters and what leaves, and the composites of each digester. */
    private void addStreams() {
        for (Unit unit : plant.units().values()) {
            boolean end = unit.type() == UnitType.INFLUENT || unit.type() == UnitType.OUTLET;
            if (end || unit.settings().containsKey("headspace")) {
                Model model = plant.model(unit.id());
                Set<String> composites = model.derived().stream()
                        .filter(Derived::composite)
                        .map(Derived::id)
                        .collect(Collectors.toSet());
                Tag stream = report.add("stream").set("id", unit.id());
                Ordered.get(result.streams(), unit.id()).forEach((key, figure) -> {
                    if (end || composites.contains(key)) {
                        measure(stream.add("quantity"), key, figure);
                    }
                });
            }
        }
    }

    private void addBalance(MassBalance balance) {
        MassBalance.Account whole = balance.plant();
        DoubleUnaryOperator shown = value -> BalanceReport.shown(value, balance);
        Tag tag = report.add("balance")
                .set("property", balance.property())
                .set("in", whole.in())
                .set("out", whole.out())
                .set("stored", shown.applyAsDouble(whole.stored()))
                .set("residual", Numbers.rounded(shown.applyAsDouble(whole.residual()), 3));
        if (whole.in() != 0) {
            tag.set("share", Numbers.rounded(100 * shown.applyAsDouble(whole.residual()) / Math.abs(whole.in()), 2));
        }
        whole.declared().forEach((name, gain) -> {
            if (shown.applyAsDouble(gain) != 0) {
                tag.add("term").set("name", name).set("value", gain);
            }
        });
    }

    private static Tag measure(Tag tag, String key, Measure figure) {
        return tag.set("key", key)
                .set("value", figure.value())
                .set("unit", figure.unit())
                .set("name", figure.name());
    }
}
