package org.petersen.sbml.internal.mathml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.petersen.InputException;
import org.petersen.internal.Limits;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.sbml.internal.document.Ids;

/**
 * Reads the infix formulas of Level 1. Its rules are not ours: a sign binds tighter than a power, powers group from the
 * left, and {@code log} is the natural logarithm.
 */
public final class Level1Formula {
    private static final Pattern TOKEN = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?|\\w+|\\S");
    private static final List<Map<String, Op>> BINDINGS =
            List.of(Map.of("+", Op.ADD, "-", Op.SUB), Map.of("*", Op.MUL, "/", Op.DIV), Map.of("^", Op.POW));
    private static final Map<String, String> ELEMENTS = Map.of(
            "log", "ln", "log10", "log", "pow", "power", "sqrt", "root", "ceil", "ceiling", "acos", "arccos", "asin",
            "arcsin", "atan", "arctan");

    private final Deque<String> tokens = new ArrayDeque<>();
    private final Set<String> declared;

    private Level1Formula(String text, Set<String> declared) {
        TOKEN.matcher(text).results().forEach(match -> tokens.add(match.group()));
        this.declared = declared;
    }

    /** Reads a formula, in which a declared name wins over a constant such as {@code pi}. */
    public static Expr parse(String text, Set<String> declared) {
        try {
            if (text.length() > Limits.FORMULA_CHARACTERS) {
                throw new InputException("it is longer than " + Limits.FORMULA_CHARACTERS + " characters.");
            }
            Level1Formula parser = new Level1Formula(text, declared);
            Expr formula = parser.operation(0, 0);
            if (!parser.tokens.isEmpty()) {
                throw new InputException("'" + parser.tokens.element() + "' is out of place.");
            }
            return formula;
        } catch (InputException e) {
            throw e.at("the formula '" + Names.shortened(text) + "' cannot be read");
        }
    }

    private Expr operation(int binding, int depth) {
        if (binding == BINDINGS.size()) {
            return operand(depth + 1);
        }
        Expr left = operation(binding + 1, depth);
        while (!tokens.isEmpty() && BINDINGS.get(binding).containsKey(tokens.element())) {
            left = Expr.of(Ordered.get(BINDINGS.get(binding), tokens.remove()), left, operation(binding + 1, depth));
        }
        return left;
    }

    private Expr operand(int depth) {
        if (tokens.isEmpty() || depth > Limits.FORMULA_DEPTH) {
            throw new InputException(
                    tokens.isEmpty()
                            ? "it ends too early."
                            : "it is nested more than " + Limits.FORMULA_DEPTH + " deep.");
        }
        if (take("-")) {
            return Expr.of(Op.NEG, operand(depth + 1));
        }
        if (take("(")) {
            return closed(operation(0, depth));
        }
        String token = tokens.remove();
        if (!Ids.isValid(token)) {
            return Expr.number(
                    Numbers.parse(token).orElseThrow(() -> new InputException("'" + token + "' is out of place.")));
        }
        if (!take("(")) {
            String constant = token.equals("INF")
                    ? "infinity"
                    : token.equals("NaN") ? "notanumber" : token.toLowerCase(Locale.ROOT);
            Double value = declared.contains(token) ? null : MathMl.CONSTANTS.get(constant);
            return value == null ? Expr.symbol(token) : Expr.number(value);
        }
        List<Expr> args = new ArrayList<>();
        if (take(")")) {
            return call(token, args);
        }
        do {
            args.add(operation(0, depth));
        } while (take(","));
        return closed(call(token, args));
    }

    private static Expr call(String name, List<Expr> args) {
        if (args.size() == 2 && (name.equals("root") || name.equals("log"))) {
            return name.equals("root")
                    ? Operators.root(args.get(0), args.get(1))
                    : Operators.log(args.get(0), args.get(1));
        }
        String element = ELEMENTS.getOrDefault(name, name);
        return switch (name) {
            case "sqr" -> Expr.of(Op.POW, Operators.exactly(1, name, args)[0], Expr.number(2));
            case "piecewise" -> Operators.piecewise(args);
            default -> Operators.exists(element) ? Operators.apply(element, args) : Expr.call(name, args);
        };
    }

    private Expr closed(Expr inner) {
        if (!take(")")) {
            throw new InputException("')' is missing.");
        }
        return inner;
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }
}
