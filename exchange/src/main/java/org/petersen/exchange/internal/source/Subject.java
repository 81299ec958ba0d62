package org.petersen.exchange.internal.source;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.petersen.math.Expr;
import org.petersen.model.About;
import org.petersen.system.EquationSystem;

/**
 * What is to be written.
 *
 * @param outputs the columns that the driver prints
 * @param abouts the item, and then those that it is made of
 * @param meaning a variable in words, or empty
 * @param feed for each input that a table of the influent or of samples must give, the headers that mean it
 * @param settles whether a run starts from the steady state
 */
public record Subject(
        EquationSystem system,
        Map<String, Expr> outputs,
        List<About> abouts,
        UnaryOperator<String> meaning,
        Map<String, List<String>> feed,
        boolean settles,
        List<String> warnings) {}
