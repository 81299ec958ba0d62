package org.petersen.exchange.internal.tables;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.petersen.exchange.internal.formula.Spelling;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.model.Model;

/** Turns the formulas of a model into those of a spreadsheet, where they are constant and it has their functions. */
final class Live {
    private static final Map<Op, String> SIGNS =
            Map.of(Op.ADD, "+", Op.SUB, "-", Op.MUL, "*", Op.DIV, "/", Op.POW, "^");
    private static final Set<Op> FUNCTIONS = EnumSet.of(Op.MIN, Op.MAX, Op.ABS, Op.SQRT, Op.EXP, Op.LN, Op.LOG10);
    /** Names that a spreadsheet would take for an address or a truth value. */
    private static final Pattern RESERVED =
            Pattern.compile("(?i)[a-z]{1,3}\\d+|(r\\d*)?(c\\d*)?|true|false|(r\\d+|r?\\d*c\\d+)\\D.*");

    private static final int LONGEST = 8000;
    private static final int ATOM = 5;

    private final Map<String, String> names = new LinkedHashMap<>();
    private final Map<String, Double> values = new HashMap<>();

    private record Text(String text, int binding) {
        String bound(int needed) {
            return binding >= needed ? text : "(" + text + ")";
        }
    }

    Live(Model model) {
        Set<String> taken = new HashSet<>();
        Map<String, Expr> open = new LinkedHashMap<>(model.formulas());
        model.compartments().forEach(compartment -> open.put(compartment.id(), Expr.number(compartment.size())));
        // A parameter without a value gets its name too, so that filling it in brings the balances to life.
        model.parameters().stream()
                .filter(parameter -> parameter.value().isEmpty())
                .forEach(parameter -> name(parameter.id(), taken));
        int before;
        do {
            before = open.size();
            for (String id : List.copyOf(open.keySet())) {
                Expr formula = Ordered.get(open, id);
                if (formula(formula).isPresent()) {
                    name(id, taken);
                    value(formula).ifPresent(value -> values.put(id, value));
                    open.remove(id);
                }
            }
        } while (open.size() < before);
    }

    /** Spreadsheets ignore case, so K_H and k_H cannot both keep their names. */
    private void name(String id, Set<String> taken) {
        String name = RESERVED.matcher(id).matches() ? "_" + Spelling.id(id) : Spelling.id(id);
        while (!taken.add(name.toLowerCase(Locale.ROOT))) {
            name += "_";
        }
        names.put(id, name);
    }

    /** The defined name of a constant. */
    Optional<String> name(String id) {
        return Optional.ofNullable(names.get(id));
    }

    OptionalDouble value(Expr formula) {
        double value = isExpressible(formula) && values.keySet().containsAll(formula.symbols())
                ? formula.evaluate(values)
                : Double.NaN;
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Without its {@code =}. */
    Optional<String> formula(Expr formula) {
        return isExpressible(formula)
                ? Optional.of(Graph.fold(formula, this::text).text()).filter(text -> text.length() <= LONGEST)
                : Optional.empty();
    }

    private boolean isExpressible(Expr formula) {
        return Graph.nodes(List.of(formula)).stream().allMatch(node -> switch (node.op()) {
            // A spreadsheet keeps 15 digits; text keeps them all.
            case NUMBER ->
                Double.isFinite(node.value())
                        && (formula.isNumber()
                                || BigDecimal.valueOf(node.value())
                                                .stripTrailingZeros()
                                                .precision()
                                        <= 15);
            case SYMBOL -> names.containsKey(node.name());
            default -> node.op() == Op.NEG || SIGNS.containsKey(node.op()) || FUNCTIONS.contains(node.op());
        });
    }

    /** With brackets wherever Excel's precedence differs from that of mathematics, so that both read it alike. */
    private Text text(Expr node, List<Text> args) {
        return switch (node.op()) {
            case NUMBER -> new Text(Numbers.exact(node.value()).toUpperCase(Locale.ROOT), node.value() < 0 ? 2 : ATOM);
            case SYMBOL -> new Text(Ordered.get(names, node.name()), ATOM);
            case NEG -> new Text("-" + args.get(0).bound(ATOM), 2);
            case ADD, SUB -> operation(node, args, 1, 1, args.get(1).text().startsWith("-") ? ATOM : 2);
            case MUL, DIV -> operation(node, args, 2, 2, 3);
            case POW -> operation(node, args, 3, ATOM, ATOM);
            default ->
                new Text(
                        args.stream()
                                .map(Text::text)
                                .collect(Collectors.joining(",", node.op().name() + "(", ")")),
                        ATOM);
        };
    }

    private static Text operation(Expr node, List<Text> args, int binding, int left, int right) {
        return new Text(
                args.get(0).bound(left) + SIGNS.get(node.op()) + args.get(1).bound(right), binding);
    }
}
