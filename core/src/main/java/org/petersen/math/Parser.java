package org.petersen.math;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.petersen.InputException;
import org.petersen.internal.Limits;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;

/** Reads infix formulas by precedence climbing. */
final class Parser {
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.]*");

    private final String text;
    private int at;
    private int depth;

    Parser(String text) {
        this.text = text;
    }

    Expr parse() {
        if (text.length() > Limits.FORMULA_CHARACTERS) {
            throw error("it is longer than " + Limits.FORMULA_CHARACTERS + " characters");
        }
        Expr formula = operation(0);
        if (at < text.length()) {
            throw error(text.charAt(at) == ')' ? "this ')' closes nothing" : "an operator is missing");
        }
        return formula;
    }

    /** An operand, with all following operators that bind at least so tightly. */
    private Expr operation(int weakest) {
        if (++depth > Limits.FORMULA_DEPTH) {
            throw error("it is nested more than " + Limits.FORMULA_DEPTH + " deep");
        }
        Expr left = operand();
        for (Syntax.Infix infix = infix(); infix != null && infix.binding() >= weakest; infix = infix()) {
            at += infix.sign().length();
            left = Expr.of(infix.op(), left, operation(infix.op() == Op.POW ? Syntax.PREFIX : infix.binding() + 1));
        }
        depth--;
        return left;
    }

    private Syntax.@Nullable Infix infix() {
        skipBlanks();
        return Syntax.INFIX.stream()
                .filter(infix -> text.startsWith(infix.sign(), at))
                .findFirst()
                .orElse(null);
    }

    private Expr operand() {
        if (take('-')) {
            Expr operand = operation(Syntax.PREFIX);
            return operand.isNumber() && operand.value() > 0 ? Expr.number(-operand.value()) : Expr.of(Op.NEG, operand);
        }
        if (take('+')) {
            return operation(Syntax.PREFIX);
        }
        if (take('!')) {
            return Expr.of(Op.NOT, operation(Syntax.PREFIX));
        }
        if (take('(')) {
            Expr inner = operation(0);
            close();
            return inner;
        }
        String number = take(NUMBER);
        if (number != null) {
            return Expr.number(Numbers.parse(number).orElseThrow(() -> error("the number before this is too large")));
        }
        String name = take(NAME);
        if (name == null) {
            throw error("a number, a name or '(' is missing");
        }
        return take('(') ? call(name) : Syntax.CONSTANTS.getOrDefault(name, Expr.symbol(name));
    }

    private Expr call(String name) {
        List<Expr> args = new ArrayList<>();
        if (!take(')')) {
            do {
                args.add(operation(0));
            } while (take(','));
            close();
        }
        Op op = Syntax.FUNCTIONS.get(name);
        if (op == null) {
            return Expr.call(name, args);
        }
        if ((op == Op.MIN || op == Op.MAX) && args.size() > 2) {
            return args.stream().reduce((a, b) -> Expr.of(op, a, b)).orElseThrow();
        }
        if (args.size() != op.arity()) {
            throw error(name + " takes " + op.arity() + (op.arity() == 1 ? " argument" : " arguments") + ", not "
                    + args.size());
        }
        return Expr.of(op, args.toArray(Expr[]::new));
    }

    private void close() {
        if (!take(')')) {
            throw error("')' is missing");
        }
    }

    private boolean take(char sign) {
        skipBlanks();
        boolean found = at < text.length() && text.charAt(at) == sign;
        at += found ? 1 : 0;
        return found;
    }

    private @Nullable String take(Pattern token) {
        Matcher match = token.matcher(text).region(at, text.length());
        if (!match.lookingAt()) {
            return null;
        }
        at = match.end();
        return match.group();
    }

    private void skipBlanks() {
        while (at < text.length()
                && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
            at++;
        }
    }

    private InputException error(String cause) {
        String shown = Names.shortened(text);
        String place = at < text.length() ? "at character " + (at + 1) : "at its end";
        return new InputException("the formula '" + shown + "' cannot be read " + place + ": " + cause + ".");
    }
}
