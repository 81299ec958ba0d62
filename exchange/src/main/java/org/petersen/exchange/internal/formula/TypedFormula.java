package org.petersen.exchange.internal.formula;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.petersen.InputException;
import org.petersen.internal.Limits;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;

/**
 * Reads a formula as people type it. It is respelled for {@link Expr#parse}, with a placeholder for each name, call and
 * number, so that precedence is the same as everywhere else.
 */
public final class TypedFormula {
    private static final String LETTERS = "[\\p{L}\\p{M}\\p{N}_']";
    private static final Pattern NAME = Pattern.compile("[\\p{L}_]" + LETTERS + "*+(?:\\.\\p{L}" + LETTERS + "*+)*+");
    private static final Pattern TAIL = Pattern.compile("," + LETTERS + "++");
    private static final Pattern POINT = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern COMMA = Pattern.compile("\\d+,\\d+([eE][+-]?\\d+)?");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern UNIT = Pattern.compile(" '([^']*)'");
    private static final Pattern SIGN = Pattern.compile("\\*\\*|&&|\\|\\||[<>=!]=|[-+*/^<>!]");
    private static final Pattern OPEN = Pattern.compile("\\s*\\(");
    private static final Pattern POWER = Pattern.compile("\\s*(\\^|\\*\\*)");
    private static final Pattern OTHERWISE = Pattern.compile(",\\s*True\\s*\\)\\s*\\)");

    private final String text;
    private final Scope scope;
    private final boolean hasSemicolon;
    private final boolean commasAreInDoubt;
    private final Map<String, Expr> placeholders = new HashMap<>();
    private int at;
    private int depth;
    private boolean commaSeparates;

    private TypedFormula(String text, Scope scope) {
        this.text = text;
        this.scope = scope;
        hasSemicolon = text.contains(";");
        commasAreInDoubt = scope.hasDecimalCommas() && !hasSemicolon && text.matches("(?s).*\\d,\\d.*");
    }

    /** Throws an {@link InputException} with the bare cause. */
    public static Expr read(String formula, Scope scope) {
        Bounds.requireShort(formula, Limits.CELL_FORMULA_CHARACTERS);
        TypedFormula reader = new TypedFormula(Spelling.plain(formula), scope);
        Expr whole = reader.group();
        if (reader.at < reader.text.length()) {
            throw new InputException("'" + reader.text.charAt(reader.at) + "' is out of place");
        }
        return whole;
    }

    /** All up to a closing bracket or a separator. */
    private Expr group() {
        Bounds.requireShallow(++depth);
        StringBuilder respelled = new StringBuilder();
        Expr before = null;
        boolean divides = false;
        while (skipBlanks() && ")]},;".indexOf(text.charAt(at)) < 0) {
            String sign = take(SIGN);
            if (sign != null) {
                boolean ends = before != null && (sign.equals("+") || sign.equals("-") || sign.equals("*"));
                divides = !ends && (divides || sign.equals("/") || sign.equals("^") || sign.equals("**"));
                respelled.append(sign).append(' ');
                before = null;
                continue;
            }
            boolean bracket = "([{".indexOf(text.charAt(at)) >= 0;
            Expr operand = operand();
            if (before != null) {
                requireProduct(before, operand, bracket, divides);
                respelled.append('*');
            }
            String placeholder = "v" + placeholders.size();
            placeholders.put(placeholder, operand);
            respelled.append(placeholder).append(' ');
            before = operand;
        }
        depth--;
        try {
            return Graph.fold(Expr.parse(respelled.toString()), this::restore);
        } catch (InputException e) {
            throw new InputException("a number or a name is missing beside an operator", e);
        }
    }

    private Expr restore(Expr node, List<Expr> args) {
        if (node.op() == Op.POW && args.get(0).equals(Expr.number(Math.E))) {
            return Expr.of(Op.EXP, args.get(1));
        }
        return switch (node.op()) {
            case SYMBOL -> Ordered.get(placeholders, node.name());
            case NEG -> Functions.negated(args.get(0));
            default -> node.withArgs(args);
        };
    }

    /** {@code 2.86 Y_H} is a product. {@code 1/2.86 Y_H} has two readings, and two words may be a remark. */
    private void requireProduct(Expr before, Expr operand, boolean bracket, boolean divides) {
        if (divides) {
            throw new InputException("a product without '*' follows '/' or '^', which can be read in two ways");
        }
        boolean words = !bracket
                && before.op() == Op.SYMBOL
                && Stream.of(before, operand)
                        .filter(factor -> factor.op() == Op.SYMBOL)
                        .anyMatch(factor -> !scope.declared().contains(factor.name())
                                && !factor.name().contains("_"));
        if (words
                || (operand.isNumber() && !bracket)
                || (operand.op() == Op.SYMBOL && operand.name().equals("x"))) {
            throw new InputException("an operator is missing");
        }
        scope.assumed("factors that stand side by side are multiplied");
    }

    private Expr operand() {
        int kind = "([{".indexOf(text.charAt(at));
        if (kind >= 0) {
            at++;
            Expr inner = group();
            close(")]}".charAt(kind));
            return inner;
        }
        String digits = commaSeparates ? null : take(COMMA);
        digits = digits == null ? take(POINT) : digits;
        if (digits != null) {
            return number(digits);
        }
        String name = name();
        boolean declared = scope.declared().contains(name);
        boolean known = Functions.find(name).isPresent() || name.equalsIgnoreCase("log");
        // Y_H (1 - f) is a product, and so is any declared name before a bracket.
        boolean call = known || (!declared && !(name.contains("_") && text.startsWith(" ", at)));
        if (call && take(OPEN) != null) {
            return name.equals("Piecewise") ? pieces() : call(name);
        }
        if (!declared && name.equals("e") && sees(POWER)) {
            return Expr.number(Math.E);
        }
        return !declared && Set.of("time", "Infinity", "NaN").contains(name) ? Expr.parse(name) : scope.symbol(name);
    }

    private Expr number(String digits) {
        if (THOUSANDS.matcher(digits).matches() && digits.contains(",") != scope.hasDecimalCommas()) {
            if (digits.contains(",")) {
                throw new InputException("'" + digits + "' may be a fraction or thousands");
            }
            scope.assumed("a point is a decimal sign, though other cells have decimal commas");
        }
        boolean percent = skipBlanksBefore('%');
        double value = Numbers.parse(digits.replace(',', '.'))
                .orElseThrow(() -> new InputException("'" + Names.shortened(digits) + "' is too large"));
        String unit = take(UNIT);
        return Expr.number(
                percent ? BigDecimal.valueOf(value).movePointLeft(2).doubleValue() : value,
                unit == null ? "" : unit.substring(2, unit.length() - 1));
    }

    private boolean skipBlanksBefore(char sign) {
        int found = text.startsWith(" ", at) ? at + 1 : at;
        boolean there = found < text.length() && text.charAt(found) == sign;
        at = there ? found + 1 : at;
        return there;
    }

    /** The longest declared spelling, such as {@code NH4-N}, or else a plain name, which may hold commas. */
    private String name() {
        int start = at;
        if (take(NAME) == null) {
            throw new InputException("'" + Character.toString(text.codePointAt(at)) + "' has no meaning in a formula");
        }
        while (!commaSeparates && sees(TAIL)) {
            take(TAIL);
        }
        for (String spelling : scope.declared()) {
            int end = start + spelling.length();
            if (end > at && text.startsWith(spelling, start) && endsName(end)) {
                at = end;
            }
        }
        return text.substring(start, at);
    }

    private boolean endsName(int end) {
        String rest = text.substring(end).stripLeading();
        return rest.isEmpty() || "+-*/^)]},;<>=".indexOf(rest.charAt(0)) >= 0;
    }

    /** SymPy's pairs of a value and its condition, of which the last must be {@code True}. */
    private Expr pieces() {
        boolean outer = commaSeparates;
        commaSeparates = true;
        List<Expr> cases = new ArrayList<>();
        while (take(OPEN) != null) {
            Expr value = group();
            if (take(OTHERWISE) != null) {
                commaSeparates = outer;
                for (int i = cases.size() - 2; i >= 0; i -= 2) {
                    value = Expr.of(Op.IF, cases.get(i + 1), cases.get(i), value);
                }
                return value;
            }
            if (!skipBlanksBefore(',')) {
                break;
            }
            cases.addAll(List.of(value, group()));
            close(')');
            skipBlanksBefore(',');
        }
        throw new InputException("Piecewise takes pairs such as (a, b > 0), and (c, True) as the last");
    }

    private Expr call(String name) {
        Optional<Op> op = Functions.find(name);
        boolean outer = commaSeparates;
        commaSeparates = !hasSemicolon && op.filter(known -> known.arity() == 1).isEmpty();
        List<Expr> args = new ArrayList<>();
        if (skipBlanks() && text.charAt(at) != ')') {
            args.add(group());
            while (skipBlanksBefore(',') || skipBlanksBefore(';')) {
                args.add(group());
            }
        }
        close(')');
        commaSeparates = outer;
        boolean log = name.equalsIgnoreCase("log");
        if (args.size() > (log ? 1 : 2) && (log || op.isPresent()) && commasAreInDoubt) {
            throw new InputException("its commas may be decimal signs or separate arguments; separate these by ';'");
        }
        if (log && !args.isEmpty()) {
            if (args.size() > 1) {
                return Functions.logarithm(args);
            }
            scope.assumed("log is the natural logarithm; write ln or log10 to be sure");
            return Expr.of(Op.LN, args.get(0));
        }
        if (op.filter(known -> known.arity() == 2).isPresent() && args.size() < 2) {
            throw new InputException(name + " needs two arguments");
        }

        return op.map(known -> Functions.apply(known, args)).orElseGet(() -> Expr.call(Spelling.id(name), args));
    }

    private void close(char bracket) {
        if (!skipBlanksBefore(bracket)) {
            throw new InputException("'" + bracket + "' is missing");
        }
    }

    private boolean sees(Pattern token) {
        return token.matcher(text).region(at, text.length()).lookingAt();
    }

    private @Nullable String take(Pattern token) {
        Matcher match = token.matcher(text).region(at, text.length());
        if (!match.lookingAt()) {
            return null;
        }
        at = match.end();
        return match.group();
    }

    /** Whether anything follows them. */
    private boolean skipBlanks() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length();
    }
}
