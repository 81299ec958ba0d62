package org.petersen.sbml.internal.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.petersen.InputException;
import org.petersen.internal.Dependencies;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.plant.Influent;
import org.petersen.plant.Plant;
import org.petersen.plant.Protocol;
import org.petersen.plant.internal.Glossary;
import org.petersen.plant.internal.PlantEquations;
import org.petersen.sbml.internal.document.Ids;
import org.petersen.sbml.internal.document.Level;
import org.petersen.sbml.internal.document.Meta;
import org.petersen.sbml.internal.document.SbmlAssignment;
import org.petersen.sbml.internal.document.SbmlConstraint;
import org.petersen.sbml.internal.document.SbmlDocument;
import org.petersen.sbml.internal.document.SbmlEvent;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlParameter;
import org.petersen.sbml.internal.document.SbmlRule;
import org.petersen.sbml.internal.document.UnitDefinitions;
import org.petersen.solve.Tolerances;
import org.petersen.solve.internal.CompiledSystem;
import org.petersen.solve.internal.Simulation;
import org.petersen.system.EquationSystem;
import org.petersen.system.Event;
import org.petersen.system.Guard;
import org.petersen.system.Variable;

/** A plant as an SBML document of parameters and rules, which starts at the steady state. */
public final class PlantExport {
    /** Names that the infix formulas of libSBML and of simulators give a meaning of their own, in any case. */
    private static final Set<String> RESERVED =
            Set.of("time", "pi", "avogadro", "exponentiale", "inf", "infinity", "nan", "notanumber", "true", "false");

    private final EquationSystem system;
    private final FlatSystem flat;
    private final Glossary glossary;
    private final Ids taken = new Ids(List.of());
    private final Map<String, String> ids = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final SbmlModel.Builder model = SbmlModel.builder(Meta.NONE);
    private final UnitDefinitions definitions = new UnitDefinitions(model.unitDefinitions);
    private final Map<Expr, Expr> translated = new HashMap<>();

    /** Finds the steady state. {@code alsoWanted} are variables that must stay, by their ids in the plant or in SBML. */
    public PlantExport(Plant plant, Optional<Influent> influent, List<String> alsoWanted) {
        PlantEquations equations = PlantEquations.of(plant);
        system = equations.system();
        if (!system.constraints().isEmpty()) {
            throw new InputException(system.name() + ": it has algebraic equations, which plain SBML should not have.");
        }
        flat = new FlatSystem(system);
        glossary = new Glossary(plant, equations);
        warnings.addAll(equations.warnings());
        glossary.undriven().ifPresent(warnings::add);
        nameAll();
        Set<String> wanted = glossary.wanted();
        alsoWanted.forEach(name -> wanted.add(variable(name)));
        system.events().forEach(event -> event.formulas().forEach(formula -> wanted.addAll(formula.symbols())));
        influent.ifPresent(table -> InfluentFormulas.variables(
                        table, system, plant.influent().id() + ".table.time")
                .forEach(variable -> {
                    flat.variables.put(variable.id(), variable);
                    wanted.add(variable.id());
                }));
        settle();
        flat.keep(wanted);
        flat.inlineSingleUses(wanted);
        flat.nameRepeatedParts();
        nameAll();
        model.meta = Meta.of(fresh(plant.about().id()), plant.about().name())
                .withNotes(Provenance.notes(plant, influent, warnings));
        influent.ifPresent(table -> warnOf(table, plant.protocol()));
        write();
    }

    public SbmlDocument document() {
        return new SbmlDocument(system.name(), Level.L3V2, Meta.NONE, model.build(), List.of());
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The SBML ids of some variables, or if none is named, of all that leaves the plant. */
    public List<String> columns(List<String> names) {
        return (names.isEmpty() ? glossary.outlets() : names)
                .stream().map(name -> Ordered.get(ids, variable(name))).toList();
    }

    private String variable(String name) {
        return ids.containsKey(name)
                ? name
                : ids.keySet().stream()
                        .filter(id -> name.equals(ids.get(id)))
                        .findFirst()
                        .orElseThrow(() -> new InputException(system.name() + ": there is no variable '" + name + "'."
                                + Names.hint(name, ids.keySet())));
    }

    /** In a clash, the plain spelling goes to a state or a reported quantity before a setting or a user's variable. */
    private void nameAll() {
        flat.variables.values().stream()
                .sorted(Comparator.comparing((Variable v) -> v.kind() != Variable.Kind.STATE)
                        .thenComparing(v -> !v.id().contains(".")))
                .forEach(variable -> ids.computeIfAbsent(variable.id(), this::fresh));
    }

    private String fresh(String wish) {
        return taken.fresh(RESERVED.contains(wish.toLowerCase(Locale.ROOT)) ? wish + "_" : wish);
    }

    private void settle() {
        Simulation simulation = CompiledSystem.of(system).start(0, Tolerances.PLANT);
        simulation.settle();
        warnings.addAll(simulation.warnings());
        for (Variable state : system.variables(Variable.Kind.STATE)) {
            flat.variables.put(state.id(), FlatSystem.withFormula(state, Expr.number(simulation.value(state.id()))));
        }
        // An on-off controller remembers its position in a parameter.
        for (Event event : system.events()) {
            for (String id : event.assignments().keySet()) {
                flat.variables.put(
                        id, FlatSystem.withFormula(Ordered.get(flat.variables, id), Expr.number(simulation.value(id))));
            }
        }
    }

    private void warnOf(Influent influent, Protocol protocol) {
        warnings.addAll(influent.warnings());
        double first = influent.series().time(0);
        if (first > protocol.interval()) {
            warnings.add(influent.source() + " starts at day " + Numbers.rounded(first)
                    + ", but SBML starts at day 0. Its first row holds until then.");
        }
        if (protocol.runIn() > 0) {
            warnings.add("The file starts from the steady state, without the run-in of "
                    + Numbers.rounded(protocol.runIn()) + " d that the plant's protocol has.");
        }
    }

    private void write() {
        model.units.put("timeUnits", definitions.id(system.timeUnit()));
        Set<String> jumping = new HashSet<>();
        flat.events.forEach(event -> jumping.addAll(event.assignments().keySet()));
        UnitInference units = new UnitInference(flat.variables, definitions);
        flat.variables.values().forEach(v -> declare(v, units.of(v), jumping.contains(v.id())));
        // Each rule follows those that it needs, for simulators that take them as they come.
        Dependencies.groups(
                        flat.variables.keySet(),
                        id -> Ordered.get(flat.variables, id).formula().symbols())
                .stream()
                .flatMap(List::stream)
                .map(id -> Ordered.get(flat.variables, id))
                .filter(variable -> variable.kind() == Variable.Kind.ASSIGNED)
                .forEach(variable -> rule(SbmlRule.Kind.ASSIGNMENT, variable.id(), variable.formula()));
        flat.derivatives.forEach((id, formula) -> rule(SbmlRule.Kind.RATE, id, formula));
        flat.guards.forEach(this::constrain);
        flat.events.forEach(this::schedule);
    }

    private void declare(Variable variable, String unit, boolean jumps) {
        String id = Ordered.get(ids, variable.id());
        boolean assigned = variable.kind() == Variable.Kind.ASSIGNED;
        boolean valued = !assigned && variable.formula().isNumber();
        model.parameters.add(new SbmlParameter(
                Meta.of(id, glossary.name(variable.id())),
                valued ? OptionalDouble.of(variable.formula().value()) : OptionalDouble.empty(),
                unit,
                !assigned && !jumps && variable.kind() != Variable.Kind.STATE));
        if (!assigned && !valued) {
            model.initialAssignments.add(SbmlAssignment.of(id, math(variable.formula())));
        }
    }

    private void rule(SbmlRule.Kind kind, String variable, Expr formula) {
        model.rules.add(SbmlRule.of(kind, Ordered.get(ids, variable), math(formula)));
    }

    private void constrain(Guard guard) {
        Expr violated = math(guard.violated());
        Expr holds = switch (violated.op()) {
            case LT -> Expr.of(Op.GE, violated.arg(0), violated.arg(1));
            case GT -> Expr.of(Op.LE, violated.arg(0), violated.arg(1));
            default -> Expr.of(Op.NOT, violated);
        };
        String message = (guard.subject() + ". " + guard.advice()).strip();
        model.constraints.add(
                new SbmlConstraint(Meta.NONE, Optional.of(holds), List.of(Provenance.paragraph(message))));
    }

    private void schedule(Event event) {
        Function<Expr, SbmlEvent.Formula> formula = value -> new SbmlEvent.Formula(Meta.NONE, Optional.of(math(value)));
        model.events.add(new SbmlEvent(
                Meta.of(fresh(event.id())),
                event.valuesFromTriggerTime(),
                Optional.of(new SbmlEvent.Trigger(
                        Meta.NONE, Optional.of(math(event.trigger())), event.initiallyTrue(), event.persistent())),
                event.delay().map(formula),
                event.priority().map(formula),
                event.assignments().entrySet().stream()
                        .map(jump -> SbmlAssignment.of(Ordered.get(ids, jump.getKey()), math(jump.getValue())))
                        .toList()));
    }

    private Expr math(Expr formula) {
        return Graph.fold(formula, translated, (node, args) -> switch (node.op()) {
            case SYMBOL -> Expr.symbol(Ordered.get(ids, node.name()));
            case NUMBER -> Expr.number(node.value(), definitions.id(node.unit()));
            default -> node.withArgs(args);
        });
    }
}
