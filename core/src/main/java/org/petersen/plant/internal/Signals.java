package org.petersen.plant.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.petersen.internal.Dependencies;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.plant.Plant;
import org.petersen.plant.Unit;
import org.petersen.system.EquationSystem;
import org.petersen.system.Variable;

/** What can be settled about control blocks only once the whole plant is written. */
final class Signals {
    private Signals() {}

    /** A lag starts at its input, or at 0 if that depends on the lag itself. The steady state is the same. */
    static void breakStartCircles(Ledger ledger) {
        if (ledger.followers.isEmpty()) {
            return;
        }
        Function<String, List<String>> needs = id -> ledger.formula(id).symbols().stream()
                .filter(ledger.variables::containsKey)
                .toList();
        Dependencies.groups(ledger.variables.keySet(), needs).stream()
                .filter(group -> group.size() > 1)
                .flatMap(List::stream)
                .filter(ledger.followers::contains)
                .forEach(id -> ledger.redefine(id, Expr.ZERO));
    }

    /** A block's signals get their units from what it measures, and from what it sets. */
    static void handOnUnits(Ledger ledger, Set<String> blocks) {
        boolean changed = !blocks.isEmpty();
        while (changed) {
            changed = false;
            for (Map.Entry<String, String> pair : ledger.alike) {
                changed |= handOn(ledger, blocks, pair.getKey(), pair.getValue());
                changed |= handOn(ledger, blocks, pair.getValue(), pair.getKey());
            }
        }
    }

    private static boolean handOn(Ledger ledger, Set<String> blocks, String from, String to) {
        Variable source = ledger.variables.get(from);
        Variable target = ledger.variables.get(to);
        if (source == null
                || target == null
                || source.unit().isEmpty()
                || !target.unit().isEmpty()) {
            return false;
        }
        boolean ofBlock = blocks.contains(Wiring.owner(to));
        if (ofBlock) {
            ledger.variables.put(to, new Variable(to, target.kind(), target.formula(), source.unit()));
        }
        return ofBlock;
    }

    /** A tank answers its aeration and its dose within minutes, so what sets those belongs in the pruned Jacobian. */
    static EquationSystem coupleTanks(Plant plant, EquationSystem system, Definitions definitions) {
        EquationSystem.Builder coupled = null;
        for (Unit unit : plant.units().values()) {
            List<String> drivers = Stream.of("kla", "carbon")
                    .filter(unit.settings()::containsKey)
                    .flatMap(key -> definitions.expand(Expr.symbol(unit.id() + "." + key)).symbols().stream())
                    .filter(system.derivatives()::containsKey)
                    .toList();
            if (drivers.isEmpty()) {
                continue;
            }
            coupled = coupled == null ? system.toBuilder() : coupled;
            for (Map.Entry<String, Set<String>> row : system.stiffCouplings().entrySet()) {
                if (row.getKey().startsWith(unit.id() + ".") && !row.getValue().isEmpty()) {
                    coupled.stiffCouplings(
                            row.getKey(),
                            Stream.concat(row.getValue().stream(), drivers.stream())
                                    .toList());
                }
            }
        }
        return coupled == null ? system : coupled.build();
    }
}
