package org.petersen.sbml.internal.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.petersen.InputException;
import org.petersen.internal.Limits;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.plant.Influent;
import org.petersen.system.EquationSystem;
import org.petersen.system.TimeSeries;
import org.petersen.system.Variable;

/** Writes a time series into a system, as formulas of the time. */
final class InfluentFormulas {

    private final double[] times;
    private final Expr clock;

    private InfluentFormulas(double[] times, Expr clock) {
        this.times = times;
        this.clock = clock;
    }

    /**
     * The variables that take the place of the inputs. A column that never changes stays a parameter.
     *
     * @param clock the id of a further variable, which is the time at which the table is read
     */
    static List<Variable> variables(Influent influent, EquationSystem system, String clock) {
        TimeSeries series = influent.series();
        List<String> varying = series.names().stream()
                .filter(name -> Arrays.stream(series.column(name)).anyMatch(value -> value != series.value(name, 0)))
                .toList();
        requireSmall(influent, varying.size());
        InfluentFormulas table = new InfluentFormulas(series.times(), Expr.symbol(clock));
        List<Variable> variables = new ArrayList<>();
        variables.add(new Variable(clock, Variable.Kind.ASSIGNED, Expr.TIME, system.timeUnit()));
        for (String id : series.names()) {
            Variable input = system.variables().get(id);
            if (input == null || input.kind() != Variable.Kind.INPUT) {
                throw new InputException(influent.source() + ": '" + id + "' is not a plain number in " + system.name()
                        + ", so a table cannot take its place. Make it one there.");
            }
            double[] values = series.column(id);
            variables.add(
                    varying.contains(id)
                            ? new Variable(
                                    id,
                                    Variable.Kind.ASSIGNED,
                                    table.between(values, -1, values.length - 1),
                                    input.unit())
                            : new Variable(id, Variable.Kind.PARAMETER, Expr.number(values[0]), input.unit()));
        }
        return variables;
    }

    private static void requireSmall(Influent influent, int columns) {
        TimeSeries series = influent.series();
        if ((long) series.rows() * columns > Limits.EXPORTED_INFLUENT_VALUES) {
            int rows = Limits.EXPORTED_INFLUENT_VALUES / columns;
            throw new InputException(influent.source() + ": " + series.rows() + " rows of " + columns
                    + " changing columns are too many for an SBML file, which takes " + Limits.EXPORTED_INFLUENT_VALUES
                    + " values. Keep at most " + rows + " rows (those up to day "
                    + Numbers.rounded(series.time(rows - 1)) + "), or use longer intervals.");
        }
    }

    /** A search by halving among the pieces that start at these rows. Piece -1 is all before the first row. */
    private Expr between(double[] values, int first, int last) {
        if (first == last) {
            return piece(values, first);
        }
        int middle = (first + last + 1) / 2;
        Expr early = between(values, first, middle - 1);
        Expr late = between(values, middle, last);
        return early.equals(late)
                ? early
                : Expr.of(Op.IF, Expr.of(Op.LT, clock, Expr.number(times[middle])), early, late);
    }

    private Expr piece(double[] values, int row) {
        if (row < 0 || row == values.length - 1) {
            return Expr.number(values[Math.max(row, 0)]);
        }
        double slope = (values[row + 1] - values[row]) / (times[row + 1] - times[row]);
        return Expr.number(values[row]).plus(Expr.number(slope).times(clock.minus(Expr.number(times[row]))));
    }
}
