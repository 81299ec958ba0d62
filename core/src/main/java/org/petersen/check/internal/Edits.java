package org.petersen.check.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.petersen.InputException;
import org.petersen.check.Cause;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Algebra;
import org.petersen.math.internal.Signs;

/** The formulas that one slip of the pen would have turned into a given one. */
final class Edits {
    /** Atomic masses, prefixes, the COD of a mole, hours in a day, and the COD of nitrate. */
    private static final List<Double> FACTORS = List.of(
            14.0, 1000.0, 12.0, 31.0, 32.0, 64.0, 16.0, 24.0, 100.0, 14000.0, 12000.0, 31000.0, 1e6, 2.86, 4.57);

    private static final int LONGEST = 300;
    private static final Pattern TOKEN = Pattern.compile("\\d[\\d.]*(?:e-?\\d+)?|[\\p{L}_][\\p{L}\\p{N}_.]*|\\S");

    /** A candidate, with a phrase that says what had gone wrong. */
    record Edit(Cause.Kind kind, Expr formula, String slip) {}

    private Edits() {}

    static List<Edit> of(Expr formula) {
        List<Edit> edits = new ArrayList<>();
        edits.add(new Edit(Cause.Kind.SIGN, Signs.negated(formula), "a flipped sign"));
        boolean small = Algebra.length(formula) <= LONGEST;
        if (small) {
            eachTerm(formula, Signs::negated)
                    .forEach(other -> edits.add(new Edit(Cause.Kind.SIGN, other, "the flipped sign of a term")));
            bracketed(formula).forEach(other -> edits.add(new Edit(Cause.Kind.BRACKETS, other, "lost brackets")));
        }
        for (double factor : FACTORS) {
            String slip = "a unit factor of " + Numbers.exact(factor);
            for (Op op : List.of(Op.DIV, Op.MUL)) {
                UnaryOperator<Expr> scale = term -> Expr.of(op, term, Expr.number(factor));
                edits.add(new Edit(Cause.Kind.FACTOR, scale.apply(formula), slip));
                if (small) {
                    eachTerm(formula, scale).forEach(other -> edits.add(new Edit(Cause.Kind.FACTOR, other, slip)));
                }
            }
        }
        return edits;
    }

    /** The formula once for each term of each sum in it, with that term changed. */
    private static List<Expr> eachTerm(Expr formula, UnaryOperator<Expr> change) {
        List<Expr> results = new ArrayList<>();
        for (int i = 0; i < formula.args().size(); i++) {
            List<Expr> others = new ArrayList<>(eachTerm(formula.arg(i), change));
            if (isSum(formula) && (i > 0 || !isSum(formula.arg(0)))) {
                others.add(change.apply(formula.arg(i)));
            }
            for (Expr other : others) {
                List<Expr> args = new ArrayList<>(formula.args());
                args.set(i, other);
                results.add(
                        isSum(formula) && i == 1 && other.toString().startsWith("-") && !isSum(other)
                                ? Expr.of(formula.op() == Op.ADD ? Op.SUB : Op.ADD, args.get(0), Signs.negated(other))
                                : formula.withArgs(args));
            }
        }
        return results;
    }

    private static boolean isSum(Expr formula) {
        return formula.op() == Op.ADD || formula.op() == Op.SUB;
    }

    /** The formula with one more pair of brackets, wherever they can stand. */
    private static Set<Expr> bracketed(Expr formula) {
        String text = formula.toString();
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        Set<Expr> results = new LinkedHashSet<>();
        for (int first = 0; first < tokens.size(); first++) {
            if (first > 0 && !"+-*/^(,".contains(tokens.get(first - 1).group())) {
                continue;
            }
            int depth = 0;
            for (int last = first; last < tokens.size() && depth >= 0; last++) {
                String token = tokens.get(last).group();
                depth += token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
                if (depth == 0 && last > first + 1 && !"+-*/^,".contains(token)) {
                    int from = tokens.get(first).start();
                    int to = tokens.get(last).end();
                    read(text.substring(0, from) + "(" + text.substring(from, to) + ")" + text.substring(to))
                            .ifPresent(results::add);
                }
            }
        }
        return results;
    }

    private static Optional<Expr> read(String text) {
        try {
            return Optional.of(Expr.parse(text));
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
