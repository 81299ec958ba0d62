package org.petersen.math;

import java.lang.ref.WeakReference;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.petersen.math.internal.Arithmetic;
import org.petersen.math.internal.Derivatives;
import org.petersen.math.internal.Graph;
import org.petersen.math.internal.Simplifier;

/**
 * A formula. Expressions are immutable and hash-consed: equal ones are the same object, so a formula is a graph in which
 * every common subexpression stands once.
 *
 * <p>{@link #parse} and {@link #of} keep a formula as it was written. The arithmetic methods ({@link #plus} and so on)
 * fold constants and drop zeros and ones as they build.
 */
public final class Expr {
    /** In 64 parts, so that the threads of a sweep seldom wait for each other. */
    private static final List<Map<Expr, WeakReference<Expr>>> POOLS = Stream.<Map<Expr, WeakReference<Expr>>>generate(
                    WeakHashMap::new)
            .limit(64)
            .toList();

    public static final Expr ZERO = number(0);
    public static final Expr ONE = number(1);
    /** The simulation time, written {@code time}. */
    public static final Expr TIME = of(Op.TIME);

    private final Op op;
    private final List<Expr> args;
    private final double value;
    private final String text;
    private final int hash;

    private Expr(Op op, List<Expr> args, double value, String text) {
        this.op = op;
        this.args = args;
        this.value = value;
        this.text = text;
        // From the structure alone, so that hash order, and with it every result, is the same in each run.
        int mixed =
                (((op.name().hashCode() * 31 + args.hashCode()) * 31 + Double.hashCode(value)) * 31 + text.hashCode())
                        * 0x9E3779B9;
        this.hash = mixed ^ (mixed >>> 15);
    }

    private static Expr intern(Op op, List<Expr> args, double value, String text) {
        Expr fresh = new Expr(op, args, value, text);
        Map<Expr, WeakReference<Expr>> pool = POOLS.get(fresh.hash >>> 26);
        synchronized (pool) {
            WeakReference<Expr> reference = pool.get(fresh);
            Expr known = reference == null ? null : reference.get();
            if (known != null) {
                return known;
            }
            pool.put(fresh, new WeakReference<>(fresh));
            return fresh;
        }
    }

    /**
     * Reads infix notation: {@code + - * / ^}, comparisons, {@code && || !}, and calls such as {@code if(c, a, b)}. A
     * power binds tighter than a sign and groups from the right. Names may hold dots.
     *
     * @throws org.petersen.InputException with the place in the text
     */
    public static Expr parse(String formula) {
        return new Parser(formula).parse();
    }

    /** A number without a unit. */
    public static Expr number(double value) {
        return number(value, "");
    }

    /** A number with a unit, such as {@code g COD/m3}. One with the empty unit fits anything. */
    public static Expr number(double value, String unit) {
        return intern(Op.NUMBER, List.of(), value == 0 ? 0 : value, unit);
    }

    /** A name, such as that of a component or a parameter. */
    public static Expr symbol(String name) {
        return intern(Op.SYMBOL, List.of(), 0, name);
    }

    /** A call of a function that is no {@link Op}. It can be printed, but not evaluated. */
    public static Expr call(String function, List<Expr> args) {
        return intern(Op.CALL, List.copyOf(args), 0, function);
    }

    /**
     * An operation on its arguments, exactly as given.
     *
     * @throws IllegalArgumentException for a number, a symbol or a call, and for the wrong number of arguments
     */
    public static Expr of(Op op, Expr... args) {
        if (op == Op.NUMBER || op == Op.SYMBOL || args.length != op.arity()) {
            throw new IllegalArgumentException(op + " cannot be made of " + args.length + " arguments");
        }
        return intern(op, List.of(args), 0, "");
    }

    /** The sum of the terms, which for none is 0. */
    public static Expr sum(Collection<Expr> terms) {
        return terms.stream().reduce(ZERO, Expr::plus);
    }

    /** {@code then} where the condition holds, and else {@code otherwise}. */
    public static Expr choose(Expr condition, Expr then, Expr otherwise) {
        return Simplifier.build(Op.IF, condition, then, otherwise);
    }

    public Op op() {
        return op;
    }

    /** The operands from left to right; none for a number, a symbol or the time. */
    public List<Expr> args() {
        return args;
    }

    public Expr arg(int index) {
        return args.get(index);
    }

    public boolean isNumber() {
        return op == Op.NUMBER;
    }

    /** Whether this is that very number, in whatever unit. */
    public boolean is(double number) {
        return op == Op.NUMBER && value == number;
    }

    /** The value of a number. Anything else throws an {@link IllegalStateException}: see {@link #evaluate}. */
    public double value() {
        require(op == Op.NUMBER, "a number");
        return value;
    }

    /** The unit of a number, or empty. */
    public String unit() {
        require(op == Op.NUMBER, "a number");
        return text;
    }

    /** The name of a symbol or of a called function. */
    public String name() {
        require(op == Op.SYMBOL || op == Op.CALL, "a symbol or a call");
        return text;
    }

    private void require(boolean holds, String kind) {
        if (!holds) {
            throw new IllegalStateException("'" + this + "' is not " + kind);
        }
    }

    public Expr plus(Expr other) {
        return Simplifier.build(Op.ADD, this, other);
    }

    public Expr minus(Expr other) {
        return Simplifier.build(Op.SUB, this, other);
    }

    public Expr times(Expr other) {
        return Simplifier.build(Op.MUL, this, other);
    }

    public Expr times(double factor) {
        return times(number(factor));
    }

    /** This divided by the other. */
    public Expr over(Expr other) {
        return Simplifier.build(Op.DIV, this, other);
    }

    public Expr negate() {
        return Simplifier.build(Op.NEG, this);
    }

    public Expr min(Expr other) {
        return Simplifier.build(Op.MIN, this, other);
    }

    public Expr max(Expr other) {
        return Simplifier.build(Op.MAX, this, other);
    }

    /** The same operation on other {@link #args}, with nothing folded: the step by which a formula is rewritten. */
    public Expr withArgs(List<Expr> others) {
        if (others.equals(args)) {
            return this;
        }
        return op == Op.CALL ? call(text, others) : of(op, others.toArray(Expr[]::new));
    }

    /** The names that it uses, in order of appearance. The time and the names of functions are not among them. */
    public Set<String> symbols() {
        Set<String> names = new LinkedHashSet<>();
        for (Expr node : Graph.nodes(List.of(this))) {
            if (node.op == Op.SYMBOL) {
                names.add(node.text);
            }
        }
        return names;
    }

    /** Replaces symbols, all at once; the replacements are not searched again. */
    public Expr substitute(Map<String, Expr> replacements) {
        return Graph.fold(
                this,
                (node, args) ->
                        node.op == Op.SYMBOL ? replacements.getOrDefault(node.text, node) : node.withArgs(args));
    }

    /** Folds constants, drops zeros, ones and the units of numbers. Like any algebra it takes {@code 0*x} for 0. */
    public Expr simplify() {
        return Graph.fold(this, Simplifier::rebuild);
    }

    /**
     * The derivative by a symbol, or by the time as {@code time}. At a kink it is that of one side, and a jump counts as
     * flat.
     *
     * @throws org.petersen.InputException if it would need the derivative of an unknown function
     */
    public Expr derivative(String symbol) {
        Set<Expr> variables = symbol.equals(TIME.toString()) ? Set.of(TIME, symbol(symbol)) : Set.of(symbol(symbol));
        return sum(Derivatives.gradients(List.of(this), variables).get(0).values());
    }

    /**
     * The value, given those of its symbols, and that of the time as {@code time}.
     *
     * @throws org.petersen.InputException if a symbol has no value, or the formula calls an unknown function
     */
    public double evaluate(Map<String, Double> values) {
        return Graph.<Double>fold(this, (node, args) -> Arithmetic.evaluate(node, args, values));
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Arguments are interned, and comparing them deeply would not scale.
    public boolean equals(@Nullable Object other) {
        if (this == other) {
            return true;
        }
        if (!(other instanceof Expr that) || hash != that.hash || op != that.op || args.size() != that.args.size()) {
            return false;
        }
        for (int i = 0; i < args.size(); i++) {
            if (args.get(i) != that.args.get(i)) {
                return false;
            }
        }
        return Double.compare(value, that.value) == 0 && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Infix notation that {@link #parse} reads back. The units of numbers are left out. */
    @Override
    public String toString() {
        return Printer.print(this);
    }
}
