package org.petersen.sbml.internal.document;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.petersen.math.Expr;

/** A reaction. Its id in a formula is the value of its kinetic law, in extent per time. */
public record SbmlReaction(
        Meta meta,
        boolean reversible,
        boolean fast,
        String compartment,
        List<Reference> reactants,
        List<Reference> products,
        List<Reference> modifiers,
        Optional<Law> law)
        implements SbmlElement {
    public SbmlReaction {
        reactants = List.copyOf(reactants);
        products = List.copyOf(products);
        modifiers = List.copyOf(modifiers);
    }

    /** A species reference. A formula of Level 2 becomes an assignment rule for its id. */
    public record Reference(Meta meta, String species, OptionalDouble stoichiometry, boolean constant)
            implements SbmlElement {
        public static Reference modifier(String species) {
            return new Reference(Meta.NONE, species, OptionalDouble.empty(), true);
        }
    }

    /** A kinetic law. Its local parameters hide whatever else has their ids. */
    public record Law(Meta meta, Optional<Expr> math, List<SbmlParameter> parameters) implements SbmlElement {
        public Law {
            parameters = List.copyOf(parameters);
        }
    }

    /** The reactants and then the products. */
    public List<Reference> participants() {
        return Stream.concat(reactants.stream(), products.stream()).toList();
    }

    public Optional<Expr> math() {
        return law.flatMap(Law::math);
    }

    public List<SbmlParameter> localParameters() {
        return law.map(Law::parameters).orElse(List.of());
    }

    public SbmlReaction withLaw(Optional<Law> other) {
        return new SbmlReaction(meta, reversible, fast, compartment, reactants, products, modifiers, other);
    }

    public SbmlReaction mapMath(UnaryOperator<Expr> change) {
        return withLaw(law.map(old -> new Law(old.meta(), old.math().map(change), old.parameters())));
    }
}
