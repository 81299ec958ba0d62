package org.petersen.exchange.internal.source;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.petersen.math.Expr;
import org.petersen.model.About;
import org.petersen.model.Label;
import org.petersen.system.EquationSystem;

/**
 * What is to be written.
 *
 * @param outputs the columns that the driver prints
 * @param abouts the item, and then those that it is made of
 * @param label the unit and the meaning of a variable, as far as the equations do not give them, and the other headers
 *     under which a table may give it
 * @param feed the inputs that a table of the influent or of samples must give
 * @param settles whether a run starts from the steady state
 */
public record Subject(
        EquationSystem system,
        Map<String, Expr> outputs,
        List<About> abouts,
        Function<String, Label> label,
        Set<String> feed,
        boolean settles,
        List<String> warnings) {}
