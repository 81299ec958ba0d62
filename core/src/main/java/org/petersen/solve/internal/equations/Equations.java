package org.petersen.solve.internal.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.petersen.InputException;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Definitions;
import org.petersen.math.internal.Derivatives;
import org.petersen.math.internal.Graph;
import org.petersen.solve.internal.code.Routine;
import org.petersen.system.EquationSystem;
import org.petersen.system.Guard;
import org.petersen.system.Variable;

/** An equation system as M y' = f(t, y), with its assigned variables written out and its formulas compiled. Thread-safe. */
public final class Equations {
    private static final double TIE = 1e-2;

    private final EquationSystem system;
    private final Layout layout;
    private final Definitions definitions;
    private final Tables tables;
    private final List<Expr> formulas;
    private final Routine rates;
    private final Routine guards;
    private final EventCode events;
    private final Switches timed;
    private final Switches moving;
    private final Lazy<List<Map<Expr, Expr>>> gradients = new Lazy<>(this::differentiate);
    private final Lazy<Jacobian> exact =
            new Lazy<>(() -> new Jacobian(layout(), gradients.get(), (row, column) -> true, formula -> formula));
    private final Lazy<Jacobian> pruned = new Lazy<>(this::prune);
    private final Lazy<Routine> drift = new Lazy<>(this::compileDrift);
    private final Lazy<StartValues> start = new Lazy<>(() -> new StartValues(this));

    private final AtomicBoolean warmed = new AtomicBoolean();

    public Equations(EquationSystem system) {
        this.system = system;
        layout = new Layout(system);
        definitions = new Definitions(system.assignments());
        List<Expr> sides = new ArrayList<>();
        for (int state = 0; state < layout.states(); state++) {
            sides.add(definitions.expand(Ordered.get(system.derivatives(), layout.unknown(state))));
        }
        sides.addAll(Matching.order(
                system, system.constraints().stream().map(definitions::expand).toList()));
        tables = new Tables(sides, layout);
        Jumps jumps = new Jumps(layout);
        formulas = sides.stream().map(tables::shorten).map(jumps::hold).toList();
        rates = layout.compile(formulas);
        guards = layout.compile(system.guards().stream()
                .map(Guard::violated)
                .map(definitions::expand)
                .map(tables::shorten)
                .toList());
        events = new EventCode(system.events(), layout, definitions, jumps);
        timed = jumps.timed();
        moving = jumps.moving();
    }

    public EquationSystem system() {
        return system;
    }

    public Layout layout() {
        return layout;
    }

    /** The formula without assigned variables. */
    public synchronized Expr expand(Expr formula) {
        return tables.shorten(definitions.expand(formula));
    }

    /** Compiles a user's formulas. */
    public Routine compile(List<Expr> outputs) {
        for (Expr node : Graph.nodes(outputs)) {
            if (node.op() == Op.CALL) {
                throw new InputException(system.name() + ": the function '" + node.name() + "' is not defined.");
            }
            if (node.op() == Op.SYMBOL) {
                variable(node.name());
            }
        }
        return layout.compile(outputs.stream().map(this::expand).toList());
    }

    /** Refuses an unknown id. */
    public Variable variable(String id) {
        Variable variable = system.variables().get(id);
        if (variable == null) {
            throw new InputException(system.name() + ": there is no variable '" + id + "'."
                    + Names.hint(id, system.variables().keySet()));
        }
        return variable;
    }

    /** The slot of a variable that a user wants to set to a value, if that can be done. */
    public int settable(String id, double value) {
        if (variable(id).kind() == Variable.Kind.ASSIGNED) {
            throw new InputException(system.name() + ": '" + id + "' follows from a formula and cannot be set.");
        }
        if (Double.isNaN(value)) {
            throw new InputException(system.name() + ": '" + id + "' cannot be set to NaN. Give a number.");
        }
        return layout.slot(id);
    }

    /** The derivatives of the states, and then the constraints. */
    public Routine rates() {
        return rates;
    }

    /** Whether each guard is violated. */
    public Routine guards() {
        return guards;
    }

    public Tables tables() {
        return tables;
    }

    public EventCode events() {
        return events;
    }

    /** The switches that depend on the time and parameters only. */
    public Switches timed() {
        return timed;
    }

    /** The switches that depend on unknowns or inputs. */
    public Switches moving() {
        return moving;
    }

    public StartValues start() {
        return start.get();
    }

    public Jacobian exact() {
        return exact.get();
    }

    /** Constraints need the exact Jacobian, whatever the hints say. */
    public boolean canPrune() {
        return !system.stiffCouplings().isEmpty() && system.constraints().isEmpty();
    }

    public Jacobian pruned() {
        return pruned.get();
    }

    /** True for the first caller only, who is to prepare the code for the steps. */
    public boolean claimWarmUp() {
        return !warmed.getAndSet(true);
    }

    /** The derivative of the rates by the time, also through the inputs. */
    public Routine drift() {
        return drift.get();
    }

    private List<Map<Expr, Expr>> differentiate() {
        Set<Expr> unknowns = new HashSet<>();
        for (int slot = 0; slot < layout.unknowns(); slot++) {
            unknowns.add(Expr.symbol(layout.unknown(slot)));
        }
        return Derivatives.gradients(formulas, unknowns);
    }

    private Jacobian prune() {
        BiPredicate<String, String> keep = (row, column) -> {
            Set<String> stiff = system.stiffCouplings().get(row);
            return stiff == null || stiff.contains(column);
        };
        Map<Expr, Expr> known = nearTies();
        return new Jacobian(layout, gradients.get(), keep, entry -> Graph.fold(entry, known, Expr::withArgs));
    }

    /**
     * Replacements that give a minimum the slope of its first argument also when that is slightly the greater. A settler's layers rest on
     * such ties, where the slope of the other side is that of an unstable scheme and makes the steps fail.
     */
    private Map<Expr, Expr> nearTies() {
        Map<Expr, Expr> tests = new HashMap<>();
        for (Expr node : Graph.nodes(formulas)) {
            if (node.op() == Op.MIN
                    && !node.arg(0).args().isEmpty()
                    && !node.arg(1).args().isEmpty()) {
                Expr b = node.arg(1);
                tests.put(
                        Expr.of(Op.LE, node.arg(0), b),
                        Expr.of(Op.LE, node.arg(0), b.plus(Expr.of(Op.ABS, b).times(TIE))));
            }
        }
        return tests;
    }

    private Routine compileDrift() {
        Map<Expr, Expr> known = layout.slopes();
        BiFunction<Expr, List<Expr>, Expr> chain =
                (node, args) -> args.stream().allMatch(d -> d.is(0)) ? Expr.ZERO : Derivatives.chain(node, args);
        return layout.compile(
                formulas.stream().map(f -> Graph.fold(f, known, chain)).toList());
    }
}
