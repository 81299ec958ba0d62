package org.petersen.model.internal;

import java.util.Map;
import org.petersen.math.Expr;
import org.petersen.model.Component;
import org.petersen.model.Label;
import org.petersen.model.Parameter;
import org.petersen.model.Phase;
import org.petersen.model.Process;

/** The parts of a model with some of their fields replaced. */
public final class Copies {
    private Copies() {}

    public static Component of(Component own, Label label, Phase phase, Map<String, Expr> contents) {
        return new Component(
                label,
                phase,
                own.compartment(),
                contents,
                own.initial(),
                own.tracked(),
                own.partOf(),
                own.conversionFactor());
    }

    public static Parameter of(Parameter own, Label label) {
        return new Parameter(label, own.value(), own.min(), own.max(), own.source(), own.fixed());
    }

    public static Process of(Process own, Map<String, Expr> stoichiometry) {
        return new Process(own.id(), own.name(), own.compartment(), stoichiometry, own.rate(), own.exchange());
    }

    public static Label of(Label own, String id, String unit) {
        return new Label(id, own.name(), unit, own.symbol(), own.aliases(), own.roles());
    }
}
