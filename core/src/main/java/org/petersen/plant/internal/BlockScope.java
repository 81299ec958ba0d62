package org.petersen.plant.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.plant.Block;
import org.petersen.plant.BlockType;
import org.petersen.plant.Plant;
import org.petersen.system.Event;
import org.petersen.system.Guard;
import org.petersen.system.Variable;

/** What a control block writes its equations with. Keys are relative to the block: {@code gain} is {@code oxygen.gain}. */
public final class BlockScope {
    private final Plant plant;
    private final Ledger ledger;
    private final Block block;

    BlockScope(Plant plant, Ledger ledger, Block block) {
        this.plant = plant;
        this.ledger = ledger;
        this.block = block;
    }

    void write() {
        BlockLaw law = BlockLaw.of(block.type());
        for (Setting setting : law.settings(block)) {
            setting.in(block.settings()).ifPresent(value -> write(setting, value));
        }
        if (has(BlockLaw.MIN) && has(BlockLaw.MAX)) {
            Expr span = get(BlockLaw.MAX).minus(get(BlockLaw.MIN));
            refuse(Expr.of(Op.LT, span, Expr.ZERO), span, "'max' less 'min' is negative", "Correct the limits.");
        }
        ledger.add(block.id(), Variable.Kind.ASSIGNED, law.write(this), "");
    }

    private void write(Setting setting, Expr value) {
        if (setting.range().shapesEquations()) {
            return;
        }
        Expr variable = ledger.addGiven(id(setting.key()), Variable.Kind.PARAMETER, value, setting.unit());
        if (!value.simplify().isNumber() && setting.range() != Setting.Range.ANY) {
            String fault = "'" + setting.key() + "' is not " + setting.range();
            refuse(setting.range().violatedBy(variable), variable, fault, "Limit its formula with min and max.");
        }
    }

    Block block() {
        return block;
    }

    String id(String key) {
        return block.id() + "." + key;
    }

    Expr get(String key) {
        return Expr.symbol(id(key));
    }

    Expr output() {
        return Expr.symbol(block.id());
    }

    boolean has(String key) {
        return ledger.variables.containsKey(id(key));
    }

    Expr getOr(String key, Expr standard) {
        return has(key) ? get(key) : standard;
    }

    int count(String key, int standard) {
        Expr given = block.settings().get(key);
        return given == null ? standard : (int) given.simplify().value();
    }

    Expr define(String key, Expr formula) {
        return ledger.add(id(key), Variable.Kind.ASSIGNED, formula, "");
    }

    /** A value that only events change. */
    Expr memory(String key, double start) {
        return ledger.add(id(key), Variable.Kind.PARAMETER, Expr.number(start), "");
    }

    /** A value that a run can drive with a series. */
    Expr input(String key, double start) {
        return ledger.add(id(key), Variable.Kind.INPUT, Expr.number(start), "");
    }

    Expr state(String key, Expr start, Expr derivative) {
        ledger.system.derivative(id(key), derivative);
        return ledger.add(id(key), Variable.Kind.STATE, start, "");
    }

    /** Equal first-order lags in series, which start at their input. */
    Expr lags(String key, Expr input, int order, Expr timeConstant) {
        Expr signal = input;
        for (int i = 1; i <= order; i++) {
            signal = state(key + i, input, signal.minus(get(key + i)).over(timeConstant));
            ledger.followers.add(signal.name());
        }
        return signal;
    }

    /** Within {@code min} and {@code max}, as far as the block has them. */
    Expr limited(Expr value) {
        Expr capped = has(BlockLaw.MAX) ? value.min(get(BlockLaw.MAX)) : value;
        return has(BlockLaw.MIN) ? capped.max(get(BlockLaw.MIN)) : capped;
    }

    void when(String name, Expr trigger, Map<String, Expr> changes) {
        Map<String, Expr> assignments = new TreeMap<>();
        changes.forEach((key, value) -> assignments.put(id(key), value));
        ledger.system.event(
                new Event(id(name), trigger, false, true, true, Optional.empty(), Optional.empty(), assignments));
    }

    /** Declares that two variables have one unit, so that it can be handed on to the one that lacks it. */
    void alike(Expr one, Expr other) {
        ledger.alike(one, other);
    }

    void refuse(Expr violated, Expr value, String fault, String advice) {
        ledger.system.guard(new Guard(violated, value, true, BlockLaw.name(block) + ": " + fault, advice));
    }

    void warn(Expr violated, Expr value, String fault, String advice) {
        ledger.system.guard(new Guard(violated, value, false, BlockLaw.name(block) + ": " + fault, advice));
    }

    /** A setting with the sensors and filters in it replaced by what they measure. */
    Expr trueValue(String key) {
        return unmeasured(Ordered.get(block.settings(), key), new HashMap<>());
    }

    private Expr unmeasured(Expr formula, Map<String, Expr> known) {
        Map<String, Expr> meanings = new HashMap<>();
        for (String name : formula.symbols()) {
            if (known.putIfAbsent(name, Expr.symbol(name)) == null) {
                behind(name).ifPresent(source -> known.put(name, unmeasured(source, known)));
            }
            meanings.put(name, Ordered.get(known, name));
        }
        return formula.substitute(meanings);
    }

    private Optional<Expr> behind(String name) {
        Block other = plant.controls().get(name);
        if (other != null && (other.type() == BlockType.SENSOR || other.type() == BlockType.FILTER)) {
            return Optional.of(Ordered.get(other.settings(), BlockLaw.INPUT));
        }
        return Optional.ofNullable(plant.variables().get(name))
                .filter(formula -> !formula.symbols().isEmpty());
    }
}
