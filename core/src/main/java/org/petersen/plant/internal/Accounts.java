package org.petersen.plant.internal;

import java.util.Map;
import java.util.function.Function;
import org.petersen.math.Expr;
import org.petersen.plant.Unit;
import org.petersen.plant.UnitType;

/** The terms of one unit's balances. */
final class Accounts {
    private final Lowering lowering;
    private final Ledger ledger;
    private final Unit unit;

    Accounts(Lowering lowering, Ledger ledger, Unit unit) {
        this.lowering = lowering;
        this.ledger = ledger;
        this.unit = unit;
    }

    /** Adds a term to the balance of each property. */
    void add(BalanceTerm.Kind kind, String name, Function<String, Expr> byProperty) {
        for (String property : lowering.balanced()) {
            Expr formula = byProperty.apply(property);
            if (!formula.is(0)) {
                ledger.terms.add(new BalanceTerm(property, unit.id(), kind, name, formula));
            }
        }
    }

    void declare(String name, Function<String, Expr> gain) {
        add(BalanceTerm.Kind.DECLARED, name, gain);
    }

    /** In kg/m3, what these concentrations of the unit's own model hold. */
    Expr content(String property, Map<String, Expr> concentrations) {
        return lowering.scope(unit).content(property, concentrations);
    }

    Expr feedContent(String property, Map<String, Expr> concentrations) {
        return lowering.scope(lowering.wiring().producer(unit.in().get(0))).content(property, concentrations);
    }

    void hold(Expr volume, Map<String, Expr> concentrations) {
        add(BalanceTerm.Kind.HELD, "", property -> volume.times(content(property, concentrations)));
    }

    /** Takes each stream as its producer has it, so that the unit's mixing is checked too. */
    void addStreams(UnitProcess process) {
        for (String stream : unit.in()) {
            Flow flow = Flow.named(stream, lowering.wiring().feedModel(unit));
            Expr rate = unit.type() == UnitType.PUMP ? Flow.variable(unit.id(), "flow") : flow.rate();
            add(BalanceTerm.Kind.IN, "", property -> rate.times(feedContent(property, flow.concentrations())));
        }
        for (String outlet : process.outlets()) {
            Flow flow =
                    Flow.named(Wiring.stream(unit, outlet), lowering.wiring().model(unit));
            add(BalanceTerm.Kind.OUT, "", property -> flow.rate().times(content(property, flow.concentrations())));
        }
    }
}
