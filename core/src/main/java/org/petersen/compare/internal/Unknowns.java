package org.petersen.compare.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.petersen.check.Finding;
import org.petersen.check.Severity;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.internal.Algebra;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Part;
import org.petersen.model.Process;
import org.petersen.model.Property;
import org.petersen.model.internal.Copies;

/** Solves the {@code ?} coefficients of one process from the conservation rules, by elimination on formulas. */
final class Unknowns {
    /** A rule that misses by a smaller share of its terms is left to the check, which can name a rounded constant. */
    private static final double ROUNDING = 0.005;

    /** More solutions than this are counted, not listed. */
    private static final int LISTED = 12;

    private final Side side;
    private final Process process;
    private final Remarks remarks;
    private final List<ConservationRule> rules = new ArrayList<>();
    private final List<String> unusable = new ArrayList<>();
    private final Map<String, ConservationRule> pivots = new LinkedHashMap<>();

    private Unknowns(Side side, Process process, Remarks remarks) {
        this.side = side;
        this.process = process;
        this.remarks = remarks;
        List<String> only = side.model().conservedFor().get(process.id());
        for (Property property : side.model().properties()) {
            if (only == null ? property.conserved() && process.exchange().isEmpty() : only.contains(property.id())) {
                ConservationRule.of(side.model(), process, property.id())
                        .ifPresentOrElse(rules::add, () -> unusable.add(property.id()));
            }
        }
        rules.removeIf(rule -> rule.weights().isEmpty());
    }

    static Model solve(Model model, Remarks remarks) {
        if (model.properties().stream().noneMatch(Property::conserved)
                || model.processes().stream().allMatch(p -> open(p).isEmpty())) {
            return model;
        }
        Side side = new Side(model);
        List<Process> processes = new ArrayList<>();
        List<String> solved = new ArrayList<>();
        for (Process process : model.processes()) {
            Map<String, Expr> solutions =
                    open(process).isEmpty() ? Map.of() : new Unknowns(side, process, remarks).solutions();
            Map<String, Expr> row = new LinkedHashMap<>(process.stoichiometry());
            solutions.forEach((id, value) -> {
                row.compute(id, (unused, old) -> value.is(0) ? null : value);
                solved.add(id + " in " + side.title(process.id()) + " is " + value);
            });
            processes.add(Copies.of(process, row));
        }
        if (!solved.isEmpty()) {
            remarks.add(
                    Severity.NOTE,
                    "unknown",
                    "solved " + solved.size()
                            + " '?' from the conservation rules, so the balances that gave them close by construction"
                            + (solved.size() > LISTED
                                    ? ". 'convert' writes the formulas"
                                    : ": " + String.join("; ", solved)));
        }
        return model.toBuilder().processes(processes).build();
    }

    private static List<String> open(Process process) {
        return process.stoichiometry().keySet().stream()
                .filter(id -> process.coefficient(id).equals(Process.UNKNOWN))
                .toList();
    }

    private Map<String, Expr> solutions() {
        while (eliminate()) {
            rules.removeIf(rule -> rule.weights().isEmpty() && rule.rest().is(0));
        }
        Set<String> contradicting = new HashSet<>();
        rules.stream()
                .filter(rule -> rule.weights().isEmpty())
                .forEach(rule -> contradicting.addAll(contradiction(rule)));
        Map<String, Expr> solutions = new LinkedHashMap<>();
        List<String> free = new ArrayList<>();
        for (String id : open(process)) {
            ConservationRule rule = pivots.get(id);
            if (rule != null && !Collections.disjoint(rule.sources(), contradicting)) {
                continue;
            }
            if (rule != null && rule.weights().size() == 1) {
                solutions.put(id, rule.solution(id));
            } else {
                free.add(id);
            }
        }
        if (!free.isEmpty()) {
            String cause = unusable.isEmpty()
                    ? "the conservation rules leave " + (free.size() == 1 ? "it" : "them")
                            + " free. Give a value for one"
                    : "a content or coefficient is missing for the balance of " + Names.listed(unusable);
            report(
                    Severity.WARNING,
                    free.get(0),
                    Optional.empty(),
                    OptionalDouble.empty(),
                    "the solution for " + Names.listed(free) + " in " + side.title(process.id())
                            + (unusable.isEmpty() ? " is not unique" : " is not known") + ", and '?' stays: " + cause);
        }
        return solutions;
    }

    /** Takes the rule with the fewest unknowns, and divides by a number rather than by a parameter. */
    private boolean eliminate() {
        Optional<Map.Entry<ConservationRule, String>> choice = rules.stream()
                .flatMap(rule -> rule.weights().keySet().stream().map(id -> Map.entry(rule, id)))
                .filter(entry -> Math.abs(side.value(weight(entry)).orElse(1)) > 1e-14)
                .min(Comparator.<Map.Entry<ConservationRule, String>>comparingInt(
                                entry -> entry.getKey().weights().size())
                        .thenComparingInt(entry -> weight(entry).symbols().size())
                        .thenComparingDouble(entry -> Algebra.length(weight(entry))));
        choice.ifPresent(entry -> {
            rules.remove(entry.getKey());
            rules.replaceAll(rule -> rule.without(entry.getValue(), entry.getKey()));
            pivots.replaceAll((id, rule) -> rule.without(entry.getValue(), entry.getKey()));
            pivots.put(entry.getValue(), entry.getKey());
        });
        return choice.isPresent();
    }

    private static Expr weight(Map.Entry<ConservationRule, String> entry) {
        return Ordered.get(entry.getKey().weights(), entry.getValue());
    }

    /** The properties that cannot all be conserved, if this rule, which has no unknown left, does not hold. */
    private Set<String> contradiction(ConservationRule rule) {
        OptionalDouble residual = side.value(rule.rest());
        double size = 0;
        for (Component component : side.model().components()) {
            ConservationRule pivot = pivots.get(component.id());
            Expr coefficient = pivot == null ? component.yieldIn(process) : pivot.solution(component.id());
            size += Math.abs(side.value(coefficient.times(component.content(rule.property())))
                    .orElse(0));
        }
        if (Math.abs(residual.orElse(0)) <= ROUNDING * size + 1e-14) {
            return Set.of();
        }
        List<String> cells = open(process).stream()
                .filter(id -> pivots.containsKey(id)
                        && !Collections.disjoint(Ordered.get(pivots, id).sources(), rule.sources()))
                .toList();
        List<String> others = rule.sources().stream()
                .filter(id -> !id.equals(rule.property()))
                .toList();
        report(
                Severity.ERROR,
                cells.get(0),
                Optional.of(rule.property()),
                residual,
                "no solution exists for " + Names.listed(cells) + " in " + side.title(process.id())
                        + ", and '?' stays: where "
                        + Names.listed(others) + (others.size() == 1 ? " is" : " are") + " conserved, "
                        + rule.property() + " is off by "
                        + Numbers.rounded(residual.orElseThrow())
                        + ". Mend a coefficient that is given, or make one more of them '?'");
        return rule.sources();
    }

    private void report(
            Severity severity, String component, Optional<String> property, OptionalDouble residual, String text) {
        String place = side.site(Part.coefficient(process.id(), component), "").place();
        remarks.add(new Finding(
                severity,
                "unknown",
                Optional.of(process.id()),
                property,
                residual.stream().filter(Double::isFinite).findFirst(),
                place + ": " + text + "."));
    }
}
