package org.petersen.sbml.internal.matrix;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.petersen.internal.Dependencies;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.model.Process;
import org.petersen.sbml.internal.document.Inliner;
import org.petersen.sbml.internal.document.SbmlCompartment;
import org.petersen.sbml.internal.document.SbmlElement;
import org.petersen.sbml.internal.document.SbmlModel;
import org.petersen.sbml.internal.document.SbmlParameter;
import org.petersen.sbml.internal.document.SbmlReaction;
import org.petersen.sbml.internal.document.SbmlRule;
import org.petersen.sbml.internal.document.SbmlSpecies;

/**
 * Restates the formulas of an SBML model in the terms of a matrix, where a species is a concentration, a number's unit is
 * text, and reactions and coefficients have no names. The model has no local parameters.
 */
final class FormulaMeanings {
    private final SbmlModel model;
    private final UnitTexts units;
    private final Inliner functions;
    private final Map<String, Expr> rules;
    private final Map<String, Expr> initials;
    private final Map<String, SbmlSpecies> species;
    private final Map<String, SbmlReaction> reactions;
    private final Map<String, SbmlReaction.Reference> references;
    private final Map<String, SbmlParameter> parameters;
    private final Map<String, Expr> always = new HashMap<>();
    private final Map<String, Expr> atStart = new HashMap<>();

    FormulaMeanings(SbmlModel model, UnitTexts units) {
        this.model = model;
        this.units = units;
        functions = new Inliner(model.functions());
        rules = model.ruleFormulas(SbmlRule.Kind.ASSIGNMENT);
        initials = model.initialFormulas();
        species = SbmlElement.byId(model.species());
        reactions = SbmlElement.byId(model.reactions());
        references = SbmlElement.byId(model.references());
        parameters = SbmlElement.byId(model.parameters());
        Map<String, SbmlElement> all = SbmlElement.byId(model.elements());
        for (List<String> group : Dependencies.groups(all.keySet(), this::needs)) {
            String id = group.get(0);
            if (Dependencies.isCircle(group, this::needs)) {
                throw Ordered.get(all, id)
                        .meta()
                        .error("the value of '" + String.join("', '", group)
                                + "' is defined in a circle. Give one of them a value of its own.");
            }
            resolve(id);
        }
    }

    private Optional<Expr> definition(String id) {
        SbmlReaction reaction = reactions.get(id);
        return reaction != null ? reaction.math() : Optional.ofNullable(rules.getOrDefault(id, initials.get(id)));
    }

    /** What a delay or a rate of change names is not needed for the value at hand. */
    private Set<String> needs(String id) {
        return definition(id)
                .map(formula -> Graph.<Expr>fold(
                                functions.inline(formula),
                                (node, args) -> node.op() == Op.CALL ? Expr.ZERO : node.withArgs(args))
                        .symbols())
                .orElse(Set.of());
    }

    private void resolve(String id) {
        SbmlSpecies one = species.get(id);
        if (one != null) {
            if (one.hasOnlySubstanceUnits()) {
                always.put(id, Expr.of(Op.MUL, Expr.symbol(id), Expr.symbol(one.compartment())));
            }
            (rules.containsKey(id) ? rule(one).map(this::started) : initial(one))
                    .ifPresent(value -> atStart.put(id, value));
        } else if (references.containsKey(id)) {
            always.put(id, coefficient(Ordered.get(references, id)));
        } else if (reactions.containsKey(id)) {
            definition(id).ifPresent(law -> always.put(id, of(law)));
        } else if (parameters.containsKey(id) && Annotations.isUnknown(parameters.get(id))) {
            always.put(id, Process.UNKNOWN);
        } else if (parameters.containsKey(id) && rules.containsKey(id)) {
            Expr formula = of(Ordered.get(rules, id));
            Expr value = started(formula);
            if (!value.equals(formula)) {
                atStart.put(id, value);
            }
        }
    }

    /** A formula that holds at every moment. */
    Expr of(Expr formula) {
        return Graph.fold(
                model.functions().isEmpty() ? formula : functions.inline(formula), (node, args) -> switch (node.op()) {
                    case NUMBER -> Expr.number(node.value(), units.text(node.unit()));
                    case SYMBOL -> always.getOrDefault(node.name(), node);
                    // A reaction over its compartment is its rate per volume.
                    case DIV ->
                        Optional.of(args.get(0))
                                .filter(law -> node.arg(0).op() == Op.SYMBOL
                                        && reactions.containsKey(node.arg(0).name()))
                                .flatMap(law -> without(law, args.get(1)))
                                .orElseGet(() -> node.withArgs(args));
                    default -> node.withArgs(args);
                });
    }

    /** The formula with what changes over time put at its initial value. */
    private Expr started(Expr formula) {
        return Graph.fold(formula, (node, args) -> switch (node.op()) {
            case TIME -> Expr.ZERO;
            case SYMBOL -> atStart.getOrDefault(node.name(), node);
            default -> node.withArgs(args);
        });
    }

    Optional<Expr> rule(String id) {
        return Optional.ofNullable(rules.get(id)).map(this::of);
    }

    /** The concentration that an assignment rule gives. */
    Optional<Expr> rule(SbmlSpecies one) {
        return rule(one.id())
                .map(formula -> one.hasOnlySubstanceUnits() ? perVolume(formula, one.compartment()) : formula);
    }

    /** The initial assignment, or else the value of the attribute. */
    Optional<Expr> initial(String id, OptionalDouble value) {
        return Optional.ofNullable(initials.get(id))
                .map(formula -> started(of(formula)))
                .or(() -> number(value));
    }

    /** The initial concentration. */
    Optional<Expr> initial(SbmlSpecies one) {
        boolean amount = initials.containsKey(one.id())
                ? one.hasOnlySubstanceUnits()
                : one.initialAmount().isPresent();
        return initial(one.id(), amount ? one.initialAmount() : one.initialConcentration())
                .map(value -> amount && !value.is(0) ? perVolume(value, one.compartment()) : value);
    }

    /** The size of a compartment at the start, as a formula. */
    Optional<Expr> size(SbmlCompartment compartment) {
        return rule(compartment.id()).map(this::started).or(() -> initial(compartment.id(), compartment.size()));
    }

    /** The stoichiometry of a reactant or product. One that is not given is 1, as in Level 2. */
    Expr coefficient(SbmlReaction.Reference reference) {
        return rule(reference.id())
                .or(() -> initial(reference.id(), reference.stoichiometry()))
                .orElse(Expr.ONE);
    }

    private static Optional<Expr> number(OptionalDouble value) {
        return value.isPresent() ? Optional.of(Expr.number(value.getAsDouble())) : Optional.empty();
    }

    /** The formula without the compartment among its factors, or else divided by it. */
    static Expr perVolume(Expr formula, String compartment) {
        Expr volume = Expr.symbol(compartment);
        return without(formula, volume).orElseGet(() -> Expr.of(Op.DIV, formula, volume));
    }

    static Optional<Expr> without(Expr product, Expr factor) {
        if (product.equals(factor)) {
            return Optional.of(Expr.ONE);
        }
        if (product.op() != Op.MUL && product.op() != Op.DIV) {
            return Optional.empty();
        }
        Expr left = product.arg(0);
        Expr right = product.arg(1);
        if (product.op() == Op.MUL
                && (left.equals(factor)
                        || (right.equals(factor) && without(left, factor).isEmpty()))) {
            return Optional.of(left.equals(factor) ? right : left);
        }
        return without(left, factor).map(rest -> Expr.of(product.op(), rest, right));
    }
}
