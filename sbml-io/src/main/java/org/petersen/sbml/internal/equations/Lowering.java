package org.petersen.sbml.internal.equations;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.petersen.InputException;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Definitions;
import org.petersen.sbml.internal.document.Inliner;
import org.petersen.sbml.internal.document.SbmlCompartment;
import org.petersen.sbml.internal.document.SbmlConstraint;
import org.petersen.sbml.internal.document.SbmlDocument;
import org.petersen.sbml.internal.document.SbmlElement;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlParameter;
import org.petersen.sbml.internal.document.SbmlReaction;
import org.petersen.sbml.internal.document.SbmlRule;
import org.petersen.sbml.internal.document.SbmlSpecies;
import org.petersen.sbml.internal.matrix.UnitTexts;
import org.petersen.sbml.internal.xml.Xml;
import org.petersen.sbml.internal.xml.XmlNode;
import org.petersen.system.Guard;
import org.petersen.system.Variable;
import org.petersen.system.internal.Kinetics;

/** Writes the equations of a document without submodels. */
public final class Lowering {
    private final SbmlModel model;
    private final Map<String, Double> settings;
    private final EquationsDraft draft = new EquationsDraft();
    private final ChangeCauses causes;
    private final Map<String, Expr> initials;
    private final Map<String, SpeciesPool> pools = new LinkedHashMap<>();

    /** The concentrations that diluted species are given at the start. */
    private final Map<String, Expr> startConcentrations = new HashMap<>();

    private Lowering(SbmlModel model, Map<String, Double> settings) {
        this.model = model;
        this.settings = settings;
        causes = new ChangeCauses(model, draft.warnings);
        initials = model.initialFormulas();
    }

    /**
     * Lowers a document.
     *
     * @param settings start values by the names that users select, of which a later one wins
     */
    public static SbmlEquations lower(SbmlDocument document, Map<String, Double> settings) {
        try {
            document.requireSupportedPackages();
            SbmlModel model = Inliner.withoutFunctions(document.model());
            SupportCheck.require(model);
            Lowering lowering = new Lowering(model, settings);
            lowering.draft.warnings.addAll(0, document.warnings());
            lowering.write();
            String timeUnit = document.choosesTimeUnit() ? new UnitTexts(document.model()).time() : "";
            return new SbmlEquations(document.source(), timeUnit, lowering.draft, lowering.defaultColumns());
        } catch (InputException e) {
            throw e.at(document.source());
        }
    }

    private void write() {
        model.compartments().forEach(c -> quantity(c, c.size(), "the compartment '" + c.id() + "' has no size"));
        model.parameters().forEach(p -> quantity(p, p.value(), "the parameter '" + p.id() + "' has no value"));
        Map<String, SbmlCompartment> compartments = SbmlElement.byId(model.compartments());
        model.species().forEach(species -> species(species, Ordered.get(compartments, species.compartment())));
        Map<String, Expr> changes = new HashMap<>();
        Map<String, Expr> factors = new HashMap<>();
        for (SbmlSpecies species : model.species()) {
            factors.put(
                    species.id(),
                    model.conversionFactor(species).map(Expr::symbol).orElse(Expr.ONE));
        }
        model.reactions().forEach(reaction -> reaction(reaction, changes));
        draft.derivatives.putAll(causes.rateRules);
        pools.values().stream()
                .filter(pool -> causes.reacting.contains(pool.id()))
                .forEach(pool ->
                        reacting(pool, Ordered.get(changes, pool.id()).times(Ordered.get(factors, pool.id()))));
        model.rules().stream()
                .filter(rule -> rule.kind() == SbmlRule.Kind.ALGEBRAIC)
                .forEach(rule -> rule.math().ifPresent(draft.constraints::add));
        model.constraints().forEach(this::constraint);
        settings.forEach(this::requireSettable);
        new EventLowering(draft, pools, causes).addAll(model.events());
        new RatesOfChange(draft).resolve();
        startFromConcentrations();
    }

    private Optional<Expr> setting(String name) {
        return Optional.ofNullable(settings.get(name)).map(Expr::number);
    }

    private static Optional<Expr> number(OptionalDouble value) {
        return value.stream().mapToObj(Expr::number).findFirst();
    }

    private Expr quantity(SbmlElement element, OptionalDouble value, String lack) {
        String id = element.id();
        Optional<Expr> start =
                setting(id).or(() -> Optional.ofNullable(initials.get(id))).or(() -> number(value));
        Expr symbol = declare(element, id, start, lack);
        draft.columns.put(id, symbol);
        return symbol;
    }

    private Expr declare(SbmlElement element, String variable, Optional<Expr> start, String lack) {
        Variable.Kind kind = causes.kind(element.id());
        return draft.add(
                variable,
                kind,
                switch (kind) {
                    case ASSIGNED -> Ordered.get(causes.assignmentRules, element.id());
                    case ALGEBRAIC -> start.orElse(Expr.ONE); // Only a first guess.
                    default -> start.orElseGet(() -> draft.missing(element, lack + ". Give it one."));
                });
    }

    private void species(SbmlSpecies species, SbmlCompartment compartment) {
        SpeciesPool pool = new SpeciesPool(species.id(), Expr.symbol(compartment.id()), form(species, compartment));
        pools.put(pool.id(), pool);
        Optional<Expr> amount = number(species.initialAmount());
        Optional<Expr> concentration = number(species.initialConcentration());
        Optional<String> set = settings.keySet().stream()
                .filter(name -> name.equals(pool.id()) || name.equals(pool.bracketed()))
                .reduce((first, last) -> last);
        Optional<Expr> given = set.flatMap(this::setting).or(() -> Optional.ofNullable(initials.get(pool.id())));
        if (given.isPresent()) {
            boolean isAmount = set.orElse(pool.column()).equals(pool.id());
            amount = given.filter(value -> isAmount);
            concentration = given.filter(value -> !isAmount);
        }
        if (set.filter(pool.id()::equals).isPresent()
                && pool.form() != SpeciesPool.Form.AMOUNT
                && compartment.size().orElse(0) != 1) {
            draft.warnings.add("'" + pool.id() + "' is set as an amount in '" + compartment.id()
                    + "'. To set its concentration, write '" + pool.bracketed() + "'.");
        }
        Optional<Expr> start =
                amount.isPresent() ? amount.map(pool::fromAmount) : concentration.map(pool::fromConcentration);
        declare(species, pool.carrier(), start, "the species '" + pool.id() + "' has no initial value");
        if (pool.form() == SpeciesPool.Form.DILUTED) {
            draft.add(pool.id(), Variable.Kind.ASSIGNED, pool.amount().over(pool.size()));
            concentration.ifPresent(value -> startConcentrations.put(pool.id(), value));
        }
        draft.columns.put(pool.id(), pool.amount());
        draft.columns.put(pool.bracketed(), pool.concentration());
    }

    private SpeciesPool.Form form(SbmlSpecies species, SbmlCompartment compartment) {
        String id = compartment.id();
        boolean sized = compartment.size().isPresent()
                || initials.containsKey(id)
                || settings.containsKey(id)
                || causes.varies(id);
        if (species.hasOnlySubstanceUnits()
                || (!sized && compartment.spatialDimensions().orElse(3) == 0)) {
            return SpeciesPool.Form.AMOUNT;
        }
        // Without a size an amount can still be followed, as long as nothing asks for the concentration.
        boolean diluted =
                causes.varies(id) || (!sized && species.initialAmount().isPresent());
        return diluted && !causes.isRuled(species.id()) ? SpeciesPool.Form.DILUTED : SpeciesPool.Form.CONCENTRATION;
    }

    /** A start value may use a given concentration even where the size depends on that start value. */
    private void startFromConcentrations() {
        if (startConcentrations.isEmpty()) {
            return;
        }
        Map<String, Expr> formulas = draft.assignments();
        formulas.putAll(startConcentrations);
        Definitions atStart = new Definitions(formulas);
        draft.variables.replaceAll((id, variable) -> variable.kind() == Variable.Kind.ASSIGNED
                ? variable
                : new Variable(id, variable.kind(), atStart.expand(variable.formula()), variable.unit()));
    }

    private void reaction(SbmlReaction reaction, Map<String, Expr> changes) {
        Map<String, Expr> locals = new HashMap<>();
        for (SbmlParameter local : reaction.localParameters()) {
            String id = reaction.id() + "." + local.id();
            Expr value = setting(id)
                    .or(() -> number(local.value()))
                    .orElseGet(() -> draft.missing(local, "the parameter '" + id + "' has no value. Give it one."));
            locals.put(local.id(), draft.add(id, Variable.Kind.PARAMETER, value));
            draft.columns.put(id, Expr.symbol(id));
        }
        Expr law = reaction.math().map(math -> math.substitute(locals)).orElseGet(() -> withoutLaw(reaction));
        Expr rate = draft.add(reaction.id(), Variable.Kind.ASSIGNED, law);
        draft.columns.put(reaction.id(), rate);
        // The net coefficient comes first, so that a catalyst's cancels exactly.
        Map<String, Expr> net = new LinkedHashMap<>();
        reaction.products().forEach(r -> net.merge(r.species(), coefficient(r, reaction), Expr::plus));
        reaction.reactants()
                .forEach(r -> net.merge(r.species(), coefficient(r, reaction).negate(), Expr::plus));
        net.forEach((species, coefficient) -> changes.merge(species, coefficient.times(rate), Expr::plus));
    }

    private Expr withoutLaw(SbmlReaction reaction) {
        if (reaction.law().isEmpty()) {
            return draft.missing(
                    reaction,
                    "the reaction '" + reaction.id() + "' has no kinetic law. Give it one: Petersen does not solve"
                            + " flux-balance models (the package fbc).");
        }
        draft.warnings.add("The kinetic law of '" + reaction.id() + "' has no formula, so its rate is taken as 0.");
        return Expr.ZERO;
    }

    private Expr coefficient(SbmlReaction.Reference reference, SbmlReaction reaction) {
        String lack = "'" + reference.species() + "' has no stoichiometry in the reaction '" + reaction.id() + "'";
        return reference.id().isEmpty()
                ? number(reference.stoichiometry()).orElseGet(() -> draft.missing(reference, lack + ". Give it one."))
                : quantity(reference, reference.stoichiometry(), lack);
    }

    private void reacting(SpeciesPool pool, Expr change) {
        draft.derivatives.put(pool.carrier(), pool.fromAmount(change));
        Expr start = Ordered.get(draft.variables, pool.carrier()).formula();
        draft.guards.add(Kinetics.notNegative("'" + pool.id() + "'", Expr.symbol(pool.carrier()), start));
    }

    private void constraint(SbmlConstraint constraint) {
        constraint.math().ifPresent(math -> {
            boolean compares = EnumSet.range(Op.LT, Op.NE).contains(math.op());
            String message = text(constraint.message()).strip().replaceAll("\\s+", " ");
            draft.guards.add(new Guard(
                    Expr.of(Op.NOT, math),
                    compares ? math.arg(math.arg(0).isNumber() ? 1 : 0) : math,
                    false,
                    "The constraint " + math + " does not hold",
                    ("The model does not vouch for results from there on. " + message).strip()));
        });
    }

    private static String text(List<XmlNode> nodes) {
        return nodes.stream()
                .map(node -> node instanceof Xml element
                        ? text(element.content())
                        : node instanceof XmlNode.Text plain ? plain.text() : "")
                .collect(Collectors.joining());
    }

    private void requireSettable(String name, double value) {
        if (!draft.columns.containsKey(name)) {
            throw SbmlEquations.unknown(name, draft.columns.keySet());
        }
        String id = name.replaceAll("[\\[\\]]", "");
        String variable = pools.containsKey(id) ? Ordered.get(pools, id).carrier() : id;
        Variable.Kind kind = Ordered.get(draft.variables, variable).kind();
        if (kind == Variable.Kind.ASSIGNED || kind == Variable.Kind.ALGEBRAIC) {
            throw new InputException(
                    "'" + id + "' follows from a formula at all times and cannot be set. Set what it depends on.");
        }
        if (Double.isNaN(value)) {
            throw new InputException("'" + name + "' cannot be set to NaN. Give a number.");
        }
    }

    private List<String> defaultColumns() {
        List<String> names = new ArrayList<>();
        model.species().stream()
                .filter(s -> isDriven(s.id()) || !(s.boundaryCondition() || s.constant()))
                .forEach(s -> names.add(Ordered.get(pools, s.id()).column()));
        List<String> others = draft.columns.keySet().stream()
                .filter(name -> !pools.containsKey(name) && draft.variables.containsKey(name))
                .toList();
        others.stream().filter(this::isDriven).forEach(names::add);
        if (names.isEmpty()) {
            pools.values().forEach(pool -> names.add(pool.column()));
            names.addAll(others);
        }
        return names;
    }

    private boolean isDriven(String id) {
        return causes.varies(id) && causes.kind(id) != Variable.Kind.ASSIGNED;
    }
}
