package org.petersen.exchange.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.petersen.InputException;
import org.petersen.internal.Limits;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;

/** Reads a spreadsheet's formula by Excel's rules: a sign binds tighter than a power, and powers group from the left. */
public final class LiveFormula {
    private static final Pattern TOKEN = Pattern.compile("\\s*+((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?"
            + "|(?:(?:'(?:[^']|'')++'|[\\p{L}\\p{N}_.]++)!)?[\\p{L}_$\\\\][\\p{L}\\p{N}_.$]*+(?::[$A-Za-z0-9]++)?"
            + "|<=|>=|<>|\\S)");
    private static final Pattern LINK = Pattern.compile("\\[[^\\[\\]]*+\\][^!\\[]*+!");
    private static final List<Map<String, Op>> LEVELS = List.of(
            Map.of("=", Op.EQ, "<>", Op.NE, "<", Op.LT, "<=", Op.LE, ">", Op.GT, ">=", Op.GE),
            Map.of("+", Op.ADD, "-", Op.SUB),
            Map.of("*", Op.MUL, "/", Op.DIV),
            Map.of("^", Op.POW));

    /** What the references of a formula stand for. */
    public interface References {
        /** One formula for a name or a cell, and one for each cell of a range. The sheet may be empty. */
        List<Expr> resolve(String sheet, String reference);
    }

    private final Deque<String> tokens = new ArrayDeque<>();
    private final References references;
    private int depth;

    private LiveFormula(References references) {
        this.references = references;
    }

    /** Throws an {@link InputException} with the bare cause. */
    public static Expr read(String formula, References references) {
        Bounds.requireShort(formula, Limits.LIVE_FORMULA_CHARACTERS);
        if (LINK.matcher(formula).find()) {
            throw new InputException("it refers to another workbook, and links are not followed");
        }
        LiveFormula reader = new LiveFormula(references);
        TOKEN.matcher(formula.strip()).results().forEach(match -> reader.tokens.add(match.group(1)));
        Expr whole = reader.operation(0);
        if (!reader.tokens.isEmpty()) {
            throw new InputException("'" + reader.tokens.element() + "' is out of place");
        }
        return whole;
    }

    private Expr operation(int level) {
        if (level == LEVELS.size()) {
            Expr operand = signed();
            while (take("%")) {
                operand = Expr.of(Op.DIV, operand, Expr.number(100));
            }
            return operand;
        }
        Expr left = operation(level + 1);
        while (!tokens.isEmpty() && LEVELS.get(level).containsKey(tokens.element())) {
            Op op = Ordered.get(LEVELS.get(level), tokens.remove());
            left = Expr.of(op, left, operation(level + 1));
        }
        return left;
    }

    private Expr signed() {
        Bounds.requireShallow(++depth);
        Expr operand = take("-") ? Functions.negated(signed()) : take("+") || take("@") ? signed() : operand();
        depth--;
        return operand;
    }

    private Expr operand() {
        if (take("(")) {
            Expr inner = operation(0);
            close();
            return inner;
        }
        if (tokens.isEmpty()) {
            throw new InputException("it ends too early");
        }
        String token = tokens.remove();
        OptionalDouble number = Numbers.parse(token);
        if (number.isPresent()) {
            return Expr.number(number.getAsDouble());
        }
        if (token.length() == 1 && !Character.isLetter(token.charAt(0))) {
            throw new InputException(token.equals("#") ? "it holds an error value" : "'" + token + "' is out of place");
        }
        if (take("(")) {
            return call(token.replaceFirst("(?i)^_xl[a-z]+\\.", ""));
        }
        if (token.contains(":")) {
            throw new InputException("the range " + token + " stands where one value is needed");
        }
        return resolve(token).get(0);
    }

    private List<Expr> resolve(String token) {
        int mark = token.lastIndexOf('!');
        String sheet =
                token.substring(0, Math.max(0, mark)).replaceAll("^'|'$", "").replace("''", "'");
        return references.resolve(sheet, token.substring(mark + 1));
    }

    private Expr call(String name) {
        List<List<Expr>> groups = new ArrayList<>();
        if (!take(")")) {
            do {
                boolean range = !tokens.isEmpty() && tokens.element().contains(":");
                groups.add(range ? resolve(tokens.remove()) : List.of(operation(0)));
            } while (take(","));
            close();
        }
        List<Expr> args = groups.stream().flatMap(List::stream).toList();
        String upper = name.toUpperCase(Locale.ROOT);
        if (upper.equals("SUMPRODUCT") && !groups.isEmpty()) {
            return sumOfProducts(groups);
        }
        if (upper.equals("LOG") && !args.isEmpty()) {
            return args.size() == 1 ? Expr.of(Op.LOG10, args.get(0)) : Functions.logarithm(args);
        }
        if (upper.equals("PI") && args.isEmpty()) {
            return Expr.number(Math.PI);
        }
        Op op = Functions.find(upper.equals("INT") ? "floor" : name)
                .orElseThrow(() -> new InputException("Petersen does not know the function " + name));
        return Functions.apply(op, args);
    }

    private static Expr sumOfProducts(List<List<Expr>> ranges) {
        int size = ranges.get(0).size();
        if (ranges.stream().anyMatch(range -> range.size() != size)) {
            throw new InputException("the ranges of SUMPRODUCT differ in size");
        }
        return Expr.sum(IntStream.range(0, size)
                .mapToObj(i -> ranges.stream().map(range -> range.get(i)).reduce(Expr.ONE, Expr::times))
                .toList());
    }

    private void close() {
        if (!take(")")) {
            throw new InputException("')' is missing");
        }
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }
}
