package org.petersen.tests.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.petersen.compare.Diff;
import org.petersen.compare.Difference;
import org.petersen.internal.Ordered;
import org.petersen.library.Library;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Component;
import org.petersen.model.Derived;
import org.petersen.model.Interface;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Part;
import org.petersen.model.Process;

/** Seeded changes to the library's items. {@code -Drounds=10} tries ten times as many. */
class DiffMutationTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 1);

    /** A model with one fault, the part that has it, and words that the message must hold. */
    private record Mutant(Model model, Part part, String... words) {}

    static Stream<String> models() {
        return Library.names().stream().filter(name -> Library.open(name) instanceof Model);
    }

    static Stream<String> interfaces() {
        return Library.names().stream().filter(name -> Library.open(name) instanceof Interface);
    }

    @ParameterizedTest
    @MethodSource("models")
    void orderSpellingAndAlgebraAreNoDifference(String name) {
        Model model = Library.model(name);
        Random random = new Random(name.hashCode());

        for (int round = 0; round < ROUNDS; round++) {
            Model disguised = Edits.disguised(model, random);
            Diff diff = random.nextBoolean() ? Diff.of(model, disguised) : Diff.of(disguised, model);
            assertThat(diff.differences()).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void parametersAreKnownByWhatTheyDo(String name) {
        Model model = Library.model(name);
        Map<String, String> names = new HashMap<>();
        model.processes().stream()
                .flatMap(p -> Stream.concat(p.rate().stream(), p.stoichiometry().values().stream()))
                .flatMap(formula -> Edits.inlined(model, formula).symbols().stream())
                .filter(id -> model.parameters().stream().anyMatch(p -> p.id().equals(id) && !p.fixed()))
                .forEach(id -> names.putIfAbsent(id, "zz" + names.size()));
        assertThat(Diff.of(model, Edits.renamed(model, names, new Random(1))).differences())
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("models")
    void eachFaultIsNamedOnceAtItsPlace(String name) {
        Model model = Library.model(name);
        Random random = new Random(name.hashCode());
        List<String> missed = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Mutant mutant : mutants(model, random)) {
                List<Difference> found = Diff.of(model, Edits.renamed(mutant.model, Map.of(), random))
                        .differences();
                boolean named = found.size() == 1
                        && found.get(0).first().stream()
                                .anyMatch(site -> site.part().equals(mutant.part))
                        && Stream.of(mutant.words).allMatch(found.get(0).message()::contains);
                if (!named) {
                    missed.add(mutant.part + " " + List.of(mutant.words) + ": "
                            + found.stream().map(Difference::message).toList());
                }
            }
        }
        assertThat(missed).isEmpty();
    }

    private static List<Mutant> mutants(Model model, Random random) {
        List<Mutant> mutants = new ArrayList<>();
        for (double factor : new double[] {-1, 1.001, 0}) {
            Process row = Edits.pick(
                    model.processes().stream()
                            .filter(p -> p.stoichiometry().size() > 2)
                            .toList(),
                    random);
            String id = Edits.pick(row.stoichiometry().keySet(), random);
            mutants.add(new Mutant(
                    Edits.coefficient(model, row.id(), id, row.coefficient(id).times(factor)),
                    Part.coefficient(row.id(), id),
                    id));
        }
        Definitions values = new Definitions(model.formulas());
        Parameter parameter = Edits.pick(
                model.parameters().stream()
                        .filter(p ->
                                !p.fixed() && p.value().filter(Expr::isNumber).isPresent())
                        .toList(),
                random);
        mutants.add(new Mutant(
                model.with(
                        parameter.id(),
                        values.value(Expr.symbol(parameter.id())).orElseThrow() * 1.01 + 1e-9),
                Part.quantity(parameter.id()),
                "the value of " + parameter.id()));
        Component holder = Edits.pick(
                model.components().stream().filter(c -> !c.contents().isEmpty()).toList(), random);
        String property = Edits.pick(holder.contents().keySet(), random);
        mutants.add(new Mutant(
                Edits.component(
                        model,
                        holder.id(),
                        label -> label,
                        all -> Ordered.with(
                                all, property, holder.content(property).times(14))),
                Part.content(holder.id(), property),
                "14 times"));
        Process dropped = Edits.pick(model.processes(), random);
        mutants.add(new Mutant(
                model.toBuilder()
                        .processes(model.processes().stream()
                                .filter(p -> !p.equals(dropped))
                                .toList())
                        .build(),
                Part.rate(dropped.id()),
                "only A has"));
        mutants.add(wrongComponent(model, random));
        swappedConstants(model, random).ifPresent(mutants::add);
        return mutants;
    }

    private static Mutant wrongComponent(Model model, Random random) {
        Set<String> states =
                model.components().stream().map(Component::id).collect(Collectors.toCollection(LinkedHashSet::new));
        Process row = Edits.pick(
                model.processes().stream()
                        .filter(p -> !Collections.disjoint(
                                states,
                                Edits.inlined(model, p.rate().orElseThrow()).symbols()))
                        .toList(),
                random);
        Expr rate = Edits.inlined(model, row.rate().orElseThrow());
        String right =
                Edits.pick(rate.symbols().stream().filter(states::contains).toList(), random);
        states.removeAll(rate.symbols());
        String wrong = Edits.pick(states, random);
        return new Mutant(
                Edits.rate(model, row.id(), rate.substitute(Map.of(right, Expr.symbol(wrong)))),
                Part.rate(row.id()),
                "B has " + wrong + " where A has " + right);
    }

    /** Half-saturation constants, which never stand symmetrically in a rate. */
    private static Optional<Mutant> swappedConstants(Model model, Random random) {
        Function<Process, List<String>> constants =
                p -> Edits.inlined(model, p.rate().orElseThrow()).symbols().stream()
                        .filter(id -> id.startsWith("K_")
                                && model.parameters().stream()
                                        .anyMatch(k ->
                                                k.id().equals(id) && k.unit().endsWith("/m3")))
                        .collect(Collectors.toCollection(ArrayList::new));
        List<Process> rows = model.processes().stream()
                .filter(p -> constants.apply(p).size() > 1)
                .toList();
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        Process row = Edits.pick(rows, random);
        List<String> two = constants.apply(row);
        Collections.shuffle(two, random);
        Expr rate = Edits.inlined(model, row.rate().orElseThrow())
                .substitute(Map.of(two.get(0), Expr.symbol(two.get(1)), two.get(1), Expr.symbol(two.get(0))));
        return Optional.of(new Mutant(
                Edits.rate(model, row.id(), rate), Part.rate(row.id()), two.get(0), two.get(1), "changed places"));
    }

    @ParameterizedTest
    @MethodSource("interfaces")
    void aChangedAssignmentOfAnInterfaceIsNamedOnce(String name) {
        Interface link = (Interface) Library.open(name);
        Random random = new Random(name.hashCode());
        assertThat(Diff.of(link, assigning(link, step -> Edits.rewritten(step.formula(), random)))
                        .differences())
                .isEmpty();
        for (int round = 0; round < 3 * ROUNDS; round++) {
            Derived target = Edits.pick(
                    link.assignments().stream()
                            .filter(step -> !step.formula().is(0))
                            .toList(),
                    random);
            Diff diff = Diff.of(
                    link,
                    assigning(link, step -> step.equals(target) ? step.formula().times(1.01) : step.formula()));
            assertThat(diff.differences()).as(target.id()).hasSize(1);
            assertThat(diff.differences().get(0).first().get(0).part()).isEqualTo(Part.quantity(target.id()));
        }
    }

    private static Interface assigning(Interface link, Function<Derived, Expr> formula) {
        return new Interface(
                link.about(),
                link.origin(),
                link.destination(),
                link.parameters(),
                link.assignments().stream()
                        .map(step -> Edits.formula(step, formula.apply(step)))
                        .toList(),
                link.inputs(),
                link.outputs(),
                link.conserves(),
                link.warnings());
    }
}
