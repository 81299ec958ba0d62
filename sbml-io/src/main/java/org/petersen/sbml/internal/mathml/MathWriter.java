package org.petersen.sbml.internal.mathml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.petersen.InputException;
import org.petersen.internal.Limits;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Derivatives;
import org.petersen.math.internal.Graph;
import org.petersen.sbml.internal.document.Level;
import org.petersen.sbml.internal.xml.Xml;
import org.petersen.sbml.internal.xml.XmlWriter;

/** Writes formulas as the MathML of one level of SBML. */
public final class MathWriter {
    private static final Set<Op> CHAINS = EnumSet.of(Op.ADD, Op.MUL, Op.AND, Op.OR, Op.XOR, Op.MIN, Op.MAX);

    private static final int LONGEST_NESTED_SUM = 30;

    private final Level level;

    public MathWriter(Level level) {
        this.level = level;
    }

    /** A {@code math} element for a number. */
    public Xml value(Expr formula) {
        return element("math").add(top(formula, false));
    }

    /** A {@code math} element for a truth value. */
    public Xml condition(Expr formula) {
        return element("math").add(top(formula, true));
    }

    public Xml function(List<String> arguments, Expr body) {
        List<Xml> variables = arguments.stream()
                .map(name -> element("bvar").add(element("ci").addText(name)))
                .toList();
        return element("math").add(element("lambda").add(variables).add(top(body, false)));
    }

    /** Gives a {@code math} element the annotations that it was read with. */
    public static Xml annotated(Xml math, List<Xml> semantics) {
        return semantics.isEmpty()
                ? math
                : math.withContent(
                        List.of(element("semantics").add(math.content()).add(semantics)));
    }

    private Xml top(Expr formula, boolean truth) {
        Expr written = level.equals(Level.L3V2) ? withRatesOfNames(formula) : EarlyMath.of(formula, truth);
        if (Graph.size(written) > Limits.XML_ELEMENTS) {
            throw new InputException(
                    "a formula is too large to write out. Give its repeated parts names of their own.");
        }
        return node(written, truth, 0);
    }

    /** SBML allows only a name in {@code rateOf}, where a matrix or a conversion factor may have put a formula. */
    private static Expr withRatesOfNames(Expr formula) {
        return Graph.fold(
                formula,
                (node, args) -> node.op() == Op.CALL && node.name().equals(MathMl.RATE_OF) && args.size() == 1
                        ? rate(args.get(0))
                        : node.withArgs(args));
    }

    private static Expr rate(Expr formula) {
        return Graph.fold(formula, (node, rates) -> switch (node.op()) {
            case SYMBOL, CALL -> Expr.call(MathMl.RATE_OF, List.of(node));
            case NUMBER -> Expr.ZERO;
            case TIME -> Expr.ONE;
            default -> Derivatives.chain(node, rates);
        });
    }

    private static Xml element(String name) {
        return Xml.of(MathMl.NAMESPACE, name);
    }

    private static Xml symbol(String name) {
        return element("csymbol")
                .with("encoding", "text")
                .with("definitionURL", MathMl.SYMBOLS + name)
                .addText(name);
    }

    private Xml node(Expr node, boolean truth, int depth) {
        XmlWriter.requireDepth(depth);
        return switch (node.op()) {
            case NUMBER ->
                truth && (node.equals(Expr.ONE) || node.equals(Expr.ZERO))
                        ? element(node.is(1) ? "true" : "false")
                        : number(node);
            case SYMBOL -> element("ci").addText(node.name());
            case TIME -> symbol("time");
            case IF -> piecewise(node, truth, depth + 1);
            case CALL ->
                apply(
                        switch (node.name()) {
                            case MathMl.DELAY -> symbol("delay");
                            case MathMl.RATE_OF -> symbol("rateOf");
                            default -> element("ci").addText(node.name());
                        },
                        node.args(),
                        false,
                        depth);
            default -> operation(node, depth);
        };
    }

    private Xml operation(Expr node, int depth) {
        List<Expr> terms = terms(node);
        if (terms.size() > LONGEST_NESTED_SUM) {
            return apply(element("plus"), terms, false, depth);
        }
        Deque<Expr> args = new ArrayDeque<>(node.args());
        while (CHAINS.contains(node.op()) && args.element().op() == node.op()) {
            Expr first = args.pop();
            args.push(first.arg(1));
            args.push(first.arg(0));
        }
        return apply(element(MathMl.element(node.op())), List.copyOf(args), EarlyMath.LOGIC.contains(node.op()), depth);
    }

    /** The terms of a run of sums and differences. Written flat, they are added in the same order. */
    private static List<Expr> terms(Expr sum) {
        Deque<Expr> terms = new ArrayDeque<>();
        Expr rest = sum;
        for (; rest.op() == Op.ADD || rest.op() == Op.SUB; rest = rest.arg(0)) {
            terms.push(rest.op() == Op.ADD ? rest.arg(1) : Expr.of(Op.NEG, rest.arg(1)));
        }
        terms.push(rest);
        return List.copyOf(terms);
    }

    private Xml apply(Xml operator, List<Expr> args, boolean truth, int depth) {
        List<Xml> parts = new ArrayList<>(List.of(operator));
        for (Expr arg : args) {
            parts.add(node(arg, truth, depth + 1));
        }
        return element("apply").add(parts);
    }

    private Xml piecewise(Expr first, boolean truth, int depth) {
        List<Xml> pieces = new ArrayList<>();
        Expr rest = first;
        for (; rest.op() == Op.IF; rest = rest.arg(2)) {
            pieces.add(element("piece").add(node(rest.arg(1), truth, depth), node(rest.arg(0), true, depth)));
        }
        if (!rest.isNumber() || !Double.isNaN(rest.value())) {
            pieces.add(element("otherwise").add(node(rest, truth, depth)));
        }
        return element("piecewise").add(pieces);
    }

    private Xml number(Expr number) {
        double value = number.value();
        if (!Double.isFinite(value)) {
            Xml size = element(Double.isNaN(value) ? "notanumber" : "infinity");
            return value < 0 ? element("apply").add(element("minus"), size) : size;
        }
        if (number.unit().isEmpty() && (value == Math.PI || value == Math.E)) {
            return element(value == Math.PI ? "pi" : "exponentiale");
        }
        if (number.unit().isEmpty() && value == MathMl.AVOGADRO && level.level() == 3) {
            return symbol("avogadro");
        }
        Xml cn = element("cn");
        if (!number.unit().isEmpty() && level.level() == 3) {
            cn = cn.withAttributes(List.of(new Xml.Attribute(level.namespace(), "sbml", "units", number.unit())));
        }
        String[] parts = Numbers.exact(value).split("e", -1);
        return parts.length == 1
                ? cn.addText(parts[0])
                : cn.with("type", "e-notation")
                        .addText(parts[0])
                        .add(element("sep"))
                        .addText(parts[1]);
    }
}
