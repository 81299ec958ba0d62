package org.petersen.solve.internal.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;

/**
 * Finds the long piecewise formulas of the time by which SBML writes a table. Their pieces differ in little but their
 * numbers, so one short formula takes their place, whose numbers a run looks up whenever a piece begins.
 */
public final class Tables {
    private static final int LEAST_CHOICES = 12;
    private static final int MOST_SHAPES = 32;
    private static final int MOST_NUMBERS = 24;
    private static final int DEEPEST = 10;
    private static final Set<Op> ARITHMETIC = EnumSet.of(Op.ADD, Op.SUB, Op.MUL, Op.DIV, Op.NEG, Op.POW);

    private final Layout layout;
    private final List<Table> tables = new ArrayList<>();
    private final Map<Expr, Expr> replacements = new HashMap<>();

    /** A row holds the index of its piece's shape, and then the numbers in it. */
    private static final class Table {
        final double[] starts;
        final double[][] rows;
        final int[] slots;

        Table(double[] starts, double[][] rows, int[] slots) {
            this.starts = starts;
            this.rows = rows;
            this.slots = slots;
        }

        int row(double time) {
            int found = Arrays.binarySearch(starts, time + 0.0);
            return found >= 0 ? found : -found - 2;
        }
    }

    Tables(List<Expr> formulas, Layout layout) {
        this.layout = layout;
        List<Expr> nodes = Graph.nodes(formulas);
        Set<Expr> seen = new HashSet<>();
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Expr node = nodes.get(i);
            if (node.op() == Op.IF && !seen.contains(node)) {
                Set<Expr> choices = Pieces.choices(node);
                seen.addAll(choices);
                if (choices.size() >= LEAST_CHOICES) {
                    tabulate(node, new Pieces(node, choices));
                }
            }
        }
    }

    private void tabulate(Expr root, Pieces pieces) {
        List<Expr> symbols = new ArrayList<>(List.of(layout.newParameter()));
        List<Expr> shapes = new ArrayList<>();
        double[][] rows = new double[pieces.starts.length][];
        for (int row = 0; row < rows.length; row++) {
            List<Double> numbers = new ArrayList<>(List.of(0.0));
            Expr shape = shape(pieces.formulas[row], 0, numbers, symbols);
            if (!shapes.contains(shape)) {
                shapes.add(shape);
            }
            if (shapes.size() > MOST_SHAPES) {
                return;
            }
            numbers.set(0, (double) shapes.indexOf(shape));
            rows[row] = numbers.stream().mapToDouble(Double::doubleValue).toArray();
        }
        Expr formula = shapes.get(0);
        for (int i = 1; i < shapes.size(); i++) {
            formula = Expr.choose(Expr.of(Op.EQ, symbols.get(0), Expr.number(i)), shapes.get(i), formula);
        }
        replacements.put(root, formula);
        tables.add(new Table(
                pieces.starts, rows, symbols.stream().mapToInt(layout::slot).toArray()));
    }

    /** The formula with a symbol for each number that it adds to the list. An exponent stays as it is. */
    private Expr shape(Expr node, int depth, List<Double> numbers, List<Expr> symbols) {
        if (numbers.size() > MOST_NUMBERS || depth > DEEPEST) {
            return node;
        }
        if (node.isNumber()) {
            numbers.add(node.value());
            if (symbols.size() < numbers.size()) {
                symbols.add(layout.newParameter());
            }
            return symbols.get(numbers.size() - 1);
        }
        if (!ARITHMETIC.contains(node.op())) {
            return node;
        }
        List<Expr> args = new ArrayList<>();
        for (Expr arg : node.args()) {
            args.add(node.op() == Op.POW && !args.isEmpty() ? arg : shape(arg, depth + 1, numbers, symbols));
        }
        return node.withArgs(args);
    }

    /** The formula with its tables replaced. Not thread-safe. */
    Expr shorten(Expr formula) {
        return tables.isEmpty() ? formula : Graph.fold(formula, replacements, Expr::withArgs);
    }

    /** Puts the numbers that hold at a time into their slots, and tells whether there are any. */
    public boolean load(double time, double[] values) {
        for (int t = 0; t < tables.size(); t++) {
            Table table = tables.get(t);
            double[] row = table.rows[table.row(time)];
            for (int i = 0; i < row.length; i++) {
                values[table.slots[i]] = row[i];
            }
        }
        return !tables.isEmpty();
    }

    /** The first later time at which a piece begins, or infinity. */
    public double nextStart(double time) {
        double next = Double.POSITIVE_INFINITY;
        for (int t = 0; t < tables.size(); t++) {
            Table table = tables.get(t);
            int row = table.row(time) + 1;
            next = row < table.starts.length ? Math.min(next, table.starts[row]) : next;
        }
        return next;
    }
}
