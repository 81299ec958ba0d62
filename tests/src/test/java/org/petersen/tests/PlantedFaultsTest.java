package org.petersen.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.petersen.check.Cause;
import org.petersen.check.CheckReport;
import org.petersen.check.Checks;
import org.petersen.check.Finding;
import org.petersen.check.Severity;
import org.petersen.check.Verdict;
import org.petersen.internal.Ordered;
import org.petersen.library.Library;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Process;
import org.petersen.model.Property;
import org.petersen.model.Role;

/** Plants single faults in every model of the library, and counts how often the check names the cell. The figures in the manual are those of {@code -Dfaults=10}. */
class PlantedFaultsTest {
    private static final int PER_KIND = Integer.getInteger("faults", 2);
    private static final long SEED = Long.getLong("seed", 4);

    /** A faulty model, and the components of the cells that differ. */
    private record Fault(Model model, String process, Set<String> cells) {}

    private enum Slip {
        SIGN,
        SIGN_OF_A_TERM,
        MISSING,
        WRONG_COLUMN,
        WRONG_ROW,
        BRACKETS,
        FACTOR,
        PRODUCT,
        CONTENT
    }

    /** Without asm1-tox, whose matrix is that of asm1 and would count twice. */
    static List<Model> models() {
        return Library.names().stream()
                .filter(name -> !name.equals("asm1-tox"))
                .map(Library::open)
                .flatMap(item -> item instanceof Model model ? Stream.of(model) : Stream.empty())
                .toList();
    }

    @Test
    void everyFaultIsFoundAndNineInTenAreNamedFirst() {
        Map<String, int[]> counts = new TreeMap<>();
        for (Model model : models()) {
            CheckReport unchanged = Checks.run(model);
            assertThat(unchanged.findings()).noneMatch(finding -> finding.severity() == Severity.ERROR);
            Set<String> before =
                    alarms(unchanged).stream().map(Finding::message).collect(Collectors.toSet());
            for (Slip slip : Slip.values()) {
                for (Fault fault : faults(model, slip)) {
                    List<Finding> alarms = alarms(Checks.run(fault.model)).stream()
                            .filter(finding -> !before.contains(finding.message()))
                            .filter(finding ->
                                    fault.process.isEmpty() || finding.process().equals(Optional.of(fault.process)))
                            .toList();
                    String name = model.about().id() + " " + slip + " " + fault.process + " " + fault.cells;
                    assertThat(alarms).as(name).isNotEmpty();
                    boolean first = namesFirst(alarms.get(0), slip, fault);
                    if (!first && Boolean.getBoolean("misses")) {
                        System.out.println(
                                "missed " + name + ": " + alarms.get(0).message());
                    }
                    tally(
                            counts,
                            first,
                            "all",
                            "kind " + slip,
                            "model " + model.about().id());
                }
            }
        }
        counts.forEach((key, count) -> System.out.println(key + ": " + count[0] + " of " + count[1] + " named first"));
        int[] all = Ordered.get(counts, "all");
        assertThat(all[1]).isGreaterThan(5 * PER_KIND * models().size());
        assertThat(all[0]).isGreaterThanOrEqualTo((int) Math.ceil(0.9 * all[1]));
    }

    private static void tally(Map<String, int[]> counts, boolean first, String... keys) {
        for (String key : keys) {
            int[] count = counts.computeIfAbsent(key, unused -> new int[2]);
            count[0] += first ? 1 : 0;
            count[1]++;
        }
    }

    private static boolean namesFirst(Finding finding, Slip slip, Fault fault) {
        return finding.causes().stream()
                .limit(1)
                .anyMatch(cause -> slip == Slip.PRODUCT
                        ? cause.mend().contains(" N2 ")
                        : (cause.kind() == Cause.Kind.CONTENT) == (slip == Slip.CONTENT)
                                && cause.component()
                                        .filter(fault.cells::contains)
                                        .isPresent());
    }

    /** To be taken for rounding is not to be found. */
    private static List<Finding> alarms(CheckReport report) {
        return report.findings().stream()
                .filter(finding -> finding.verdict()
                        .filter(verdict -> verdict == Verdict.BROKEN || verdict == Verdict.CLOSES_AT_GIVEN_VALUES)
                        .isPresent())
                .toList();
    }

    private static List<Fault> faults(Model model, Slip slip) {
        Random random = new Random(SEED + slip.name().hashCode());
        List<Supplier<Optional<Fault>>> sites = new ArrayList<>();
        for (Component component : model.components()) {
            if (slip == Slip.CONTENT) {
                component.contents().keySet().forEach(id -> sites.add(() -> inContent(model, component, id, random)));
            } else if (slip == Slip.PRODUCT) {
                sites.add(() -> Optional.of(component)
                        .filter(c -> c.has(Role.DINITROGEN))
                        .map(c -> without(model, c)));
            } else {
                model.processes().stream()
                        .filter(process -> !process.coefficient(component.id()).is(0)
                                && process.exchange().isEmpty())
                        .forEach(process -> sites.add(() -> inCell(model, process, component.id(), slip, random)));
            }
        }
        Collections.shuffle(sites, random);
        List<Fault> faults = new ArrayList<>();
        for (int i = 0; i < sites.size() && faults.size() < PER_KIND; i++) {
            sites.get(i).get().filter(fault -> changesABalance(model, fault)).ifPresent(faults::add);
        }
        return faults;
    }

    private static Optional<Fault> inCell(Model model, Process process, String id, Slip slip, Random random) {
        Expr cell = process.coefficient(id);
        int step = random.nextBoolean() ? 1 : -1;
        if (slip == Slip.WRONG_COLUMN) {
            return neighbour(model.components().stream().map(Component::id).toList(), id, step)
                    .filter(next -> process.coefficient(next).is(0))
                    .map(next -> new Fault(
                            with(with(model, process.id(), id, Expr.ZERO), process.id(), next, cell),
                            process.id(),
                            Set.of(id, next)));
        }
        if (slip == Slip.WRONG_ROW) {
            return neighbour(model.processes(), process, step)
                    .filter(next ->
                            next.coefficient(id).is(0) && next.exchange().isEmpty())
                    .map(next -> new Fault(
                            with(with(model, process.id(), id, Expr.ZERO), next.id(), id, cell),
                            process.id(),
                            Set.of(id)));
        }
        List<Expr> variants = switch (slip) {
            case SIGN -> List.of(cell.negate());
            case MISSING -> List.of(Expr.ZERO);
            case FACTOR -> List.of(scaled(cell, random));
            case SIGN_OF_A_TERM -> retyped(cell, " [+-] ", match -> match.contains("+") ? " - " : " + ");
            default ->
                retyped(
                        cell,
                        "(?<![\\w])\\((?:[^()]|\\([^()]*\\))*\\)",
                        match -> match.substring(1, match.length() - 1));
        };
        return variants.isEmpty()
                ? Optional.empty()
                : Optional.of(new Fault(
                        with(model, process.id(), id, variants.get(random.nextInt(variants.size()))),
                        process.id(),
                        Set.of(id)));
    }

    private static Expr scaled(Expr formula, Random random) {
        Expr factor = Expr.number(List.of(14, 1000, 12, 31).get(random.nextInt(4)));
        return random.nextBoolean() ? formula.times(factor) : formula.over(factor);
    }

    private static List<Expr> retyped(Expr cell, String pattern, UnaryOperator<String> change) {
        String text = cell.toString();
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(m -> Expr.parse(text.substring(0, m.start()) + change.apply(m.group()) + text.substring(m.end())))
                .toList();
    }

    private static <T> Optional<T> neighbour(List<T> list, T item, int step) {
        return Optional.of(list.indexOf(item) + step)
                .filter(i -> i >= 0 && i < list.size())
                .map(list::get);
    }

    private static Optional<Fault> inContent(Model model, Component c, String property, Random random) {
        Expr old = c.content(property);
        Expr content = List.of(old.negate(), Expr.ZERO, scaled(old, random)).get(random.nextInt(3));
        List<Component> components = new ArrayList<>(model.components());
        components.set(
                components.indexOf(c),
                new Component(
                        c.label(),
                        c.phase(),
                        c.compartment(),
                        Ordered.with(c.contents(), property, content),
                        c.initial(),
                        c.tracked(),
                        c.partOf(),
                        c.conversionFactor()));
        return Optional.of(new Fault(model.toBuilder().components(components).build(), "", Set.of(c.id())));
    }

    private static Fault without(Model model, Component product) {
        Model rest = model;
        for (Process process : model.processes()) {
            rest = with(rest, process.id(), product.id(), Expr.ZERO);
        }
        List<Component> others =
                model.components().stream().filter(c -> !c.equals(product)).toList();
        return new Fault(rest.toBuilder().components(others).build(), "", Set.of());
    }

    static Model with(Model model, String process, String component, Expr coefficient) {
        List<Process> processes = new ArrayList<>(model.processes());
        processes.replaceAll(p -> {
            Map<String, Expr> row = new LinkedHashMap<>(p.stoichiometry());
            if (p.id().equals(process)) {
                row.put(component, coefficient);
                row.values().removeIf(cell -> cell.is(0));
            }
            return new Process(p.id(), p.name(), p.compartment(), row, p.rate(), p.exchange());
        });
        return model.toBuilder().processes(processes).build();
    }

    /** Decided by plain arithmetic at the given values, without the check. */
    private static boolean changesABalance(Model model, Fault fault) {
        Definitions values = new Definitions(model.formulas());
        return IntStream.range(0, model.processes().size())
                .filter(j -> model.processes().get(j).exchange().isEmpty())
                .filter(j ->
                        fault.process.isEmpty() || model.processes().get(j).id().equals(fault.process))
                .anyMatch(j -> model.properties().stream()
                        .filter(Property::conserved)
                        .anyMatch(property -> {
                            double change =
                                    residual(fault.model, j, property, values) - residual(model, j, property, values);
                            return Double.isFinite(change) && Math.abs(change) > 1e-9;
                        }));
    }

    private static double residual(Model model, int row, Property property, Definitions values) {
        return model.components().stream()
                .mapToDouble(
                        c -> values.value(c.yieldIn(model.processes().get(row)).times(c.content(property.id())))
                                .orElse(Double.NaN))
                .sum();
    }
}
