package org.petersen.sbml.internal.matrix;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.petersen.internal.Dependencies;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.model.Process;
import org.petersen.sbml.internal.document.Ids;
import org.petersen.sbml.internal.document.Level;
import org.petersen.sbml.internal.document.Meta;
import org.petersen.sbml.internal.document.SbmlAssignment;
import org.petersen.sbml.internal.document.SbmlElement;
import org.petersen.sbml.internal.document.SbmlEvent;
import org.petersen.sbml.internal.document.SbmlFunction;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlRule;
import org.petersen.sbml.internal.document.SbmlSpecies;
import org.petersen.sbml.internal.document.UnitDefinitions;
import org.petersen.sbml.internal.mathml.MathMl;
import org.petersen.sbml.internal.mathml.MathWriter;
import org.petersen.sbml.internal.xml.Xml;

/** An SBML model that is being brought in line with an item. It takes formulas and ids in the item's terms. */
final class ModelDraft {
    final SbmlModel.Builder model;
    final UnitDefinitions units;

    private final Ids ids;
    private final Map<String, String> quantityIds = new HashMap<>();
    private final Map<String, String> functionIds = new HashMap<>();
    private final Map<String, Expr> formulas;
    private final Set<String> varying = new HashSet<>();

    /**
     * Starts from a model without local parameters.
     *
     * @param names all that the item declares, and all that its formulas name
     * @param states the quantities that change over time by themselves
     */
    ModelDraft(SbmlModel start, Set<String> names, Map<String, Expr> formulas, Collection<String> states) {
        model = start.toBuilder();
        units = new UnitDefinitions(model.unitDefinitions);
        this.formulas = formulas;
        ids = Ids.of(start);
        Set<String> quantities = new HashSet<>();
        Stream.of(start.compartments(), start.species(), start.parameters())
                .forEach(list -> quantities.addAll(SbmlElement.byId(list).keySet()));
        names.stream()
                .filter(Ids::isValid)
                .forEach(name -> quantityIds.put(name, quantities.contains(name) ? name : ids.fresh(name)));
        quantityIds.put(
                Process.UNKNOWN.name(),
                start.parameters().stream()
                        .filter(Annotations::isUnknown)
                        .map(SbmlElement::id)
                        .findFirst()
                        .orElseGet(() -> names.contains(Process.UNKNOWN.name()) ? ids.fresh("unknown") : ""));
        names.forEach(this::id);
        varying.addAll(states);
        for (List<String> group : Dependencies.groups(formulas.keySet(), this::needs)) {
            if (group.stream().map(formulas::get).anyMatch(formula -> formula != null && varies(formula))) {
                varying.addAll(group);
            }
        }
    }

    private Set<String> needs(String name) {
        return formulas.getOrDefault(name, Expr.ZERO).symbols();
    }

    /** The SBML id of a quantity. */
    String id(String name) {
        return quantityIds.computeIfAbsent(name, ids::fresh);
    }

    String fresh(String wish) {
        return ids.fresh(wish);
    }

    boolean varies(Expr formula) {
        return Graph.nodes(List.of(formula)).stream()
                .anyMatch(node -> node.op() == Op.TIME || (node.op() == Op.SYMBOL && varying.contains(node.name())));
    }

    /** The names in a formula, and in the formulas behind them. */
    List<String> reach(Expr formula) {
        return Dependencies.groups(formula.symbols(), this::needs).stream()
                .flatMap(List::stream)
                .toList();
    }

    /** A formula in SBML's terms. */
    Expr math(Expr formula) {
        return Graph.fold(formula, (node, args) -> switch (node.op()) {
            case NUMBER -> node.unit().isEmpty() ? node : Expr.number(node.value(), units.id(node.unit()));
            case SYMBOL -> symbol(id(node.name()));
            case CALL -> Expr.call(function(node.name()), args);
            default -> node.withArgs(args);
        });
    }

    /** The {@code math} element of an annotation, in which numbers have no units. */
    Xml annotationMath(Expr formula) {
        Expr bare =
                Graph.fold(formula, (node, args) -> node.isNumber() ? Expr.number(node.value()) : node.withArgs(args));
        return new MathWriter(Level.L3V2).value(math(bare));
    }

    private Expr symbol(String id) {
        return find(model.species, id)
                .filter(SbmlSpecies::hasOnlySubstanceUnits)
                .map(amount -> Expr.of(Op.DIV, Expr.symbol(id), Expr.symbol(amount.compartment())))
                .orElse(Expr.symbol(id));
    }

    /** A function that nobody has defined is declared without a body. */
    private String function(String name) {
        if (name.equals(MathMl.DELAY)
                || name.equals(MathMl.RATE_OF)
                || find(model.functions, name).isPresent()) {
            return name;
        }
        return functionIds.computeIfAbsent(name, key -> {
            String id = ids.fresh(key);
            model.functions.add(new SbmlFunction(Meta.of(id), List.of(), Optional.empty()));
            return id;
        });
    }

    /**
     * Says what an id stands for, in place of what was said before.
     *
     * @param always true for an assignment rule, false for an initial value
     * @return the value for the element's own attribute, if the formula is a number
     */
    OptionalDouble define(String id, Optional<Expr> formula, boolean always) {
        Optional<Expr> math =
                formula.filter(value -> always || !value.isNumber()).map(this::math);
        Meta before = Stream.<SbmlElement>concat(
                        model.initialAssignments.stream()
                                .filter(old -> old.variable().equals(id)),
                        model.rules.stream().filter(old -> assigns(old, id)))
                .map(SbmlElement::meta)
                .findFirst()
                .orElse(Meta.NONE);
        Meta meta = before.withComments(formula.filter(value ->
                        value.args().stream().anyMatch(arg -> !arg.args().isEmpty()))
                .map(value -> comment(id + " = " + value))
                .orElse(List.of()));
        replace(
                model.initialAssignments,
                old -> old.variable().equals(id),
                math.filter(value -> !always).map(value -> new SbmlAssignment(meta, id, math)));
        replace(
                model.rules,
                old -> assigns(old, id),
                math.filter(value -> always).map(value -> new SbmlRule(meta, SbmlRule.Kind.ASSIGNMENT, id, math)));
        return math.isEmpty() && formula.isPresent()
                ? OptionalDouble.of(formula.get().value())
                : OptionalDouble.empty();
    }

    /** A formula as people read it, unless it is too long to help. */
    static List<String> comment(String text) {
        return text.length() > 240 ? List.of() : List.of(" " + text + " ");
    }

    private static boolean assigns(SbmlRule rule, String id) {
        return rule.kind() == SbmlRule.Kind.ASSIGNMENT && rule.variable().equals(id);
    }

    /** Removes a quantity or a coefficient, with the rules for it. */
    void remove(String id) {
        if (id.isEmpty()) {
            return;
        }
        for (SbmlEvent event : model.events) {
            if (event.assignments().stream()
                    .anyMatch(assignment -> assignment.variable().equals(id))) {
                throw event.meta()
                        .error("an event of the file sets '" + id
                                + "', which the model no longer has. Remove the event from the file first.");
            }
        }
        Stream.of(model.compartments, model.species, model.parameters)
                .forEach(list -> list.removeIf(old -> old.id().equals(id)));
        model.initialAssignments.removeIf(old -> old.variable().equals(id));
        model.rules.removeIf(old -> old.variable().equals(id));
    }

    static <T extends SbmlElement> Optional<T> find(List<T> list, String id) {
        return list.stream().filter(element -> element.id().equals(id)).findFirst();
    }

    /** Puts an element in the place of the one with its id, or else at the end. */
    static <T extends SbmlElement> void put(List<T> list, T element) {
        replace(list, old -> old.id().equals(element.id()), Optional.of(element));
    }

    private static <T> void replace(List<T> list, Predicate<T> old, Optional<T> element) {
        int place = IntStream.range(0, list.size())
                .filter(i -> old.test(list.get(i)))
                .findFirst()
                .orElse(list.size());
        list.removeIf(old);
        element.ifPresent(present -> list.add(place, present));
    }

    /** Puts the elements with these ids in this order, in the places that they had among the others. */
    static <T extends SbmlElement> void order(List<T> list, List<String> ids) {
        Map<String, T> byId = SbmlElement.byId(list);
        Iterator<T> next = ids.stream()
                .filter(byId::containsKey)
                .map(id -> Ordered.get(byId, id))
                .iterator();
        Set<String> moved = Set.copyOf(ids);
        list.replaceAll(element -> moved.contains(element.id()) ? next.next() : element);
    }
}
