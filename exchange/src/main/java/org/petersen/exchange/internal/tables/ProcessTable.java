package org.petersen.exchange.internal.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.exchange.internal.matrix.Field;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Graph;
import org.petersen.model.Component;
import org.petersen.model.Model;
import org.petersen.model.Process;
import org.petersen.model.Property;
import org.petersen.model.internal.Unreadable;

/** QSDsan's process table, whose cells SymPy reads. It has no place for derived quantities or conversion factors. */
final class ProcessTable {
    private static final Set<String> KEYWORDS = Set.of(
            ("False None True and as assert async await break class continue def del elif else except finally for from"
                            + " global if import in is lambda nonlocal not or pass raise return try while with yield")
                    .split(" "));
    /** SymPy's parser writes the first four around numbers and names, so a parameter must hide none of these. */
    private static final Set<String> SYMPY =
            Set.of("Integer Float Symbol Function Min Max Abs And Or Xor Not Piecewise exp ln sqrt floor".split(" "));

    private static final Map<Op, String> FUNCTIONS = Map.of(
            Op.MIN, "Min", Op.MAX, "Max", Op.ABS, "Abs", Op.AND, "And", Op.OR, "Or", Op.XOR, "Xor", Op.NOT, "Not");

    private final Model model;
    private final Map<String, Expr> derived = new HashMap<>();
    private final boolean rated;

    ProcessTable(Model model) {
        this.model = model;
        model.derived().forEach(quantity -> derived.put(quantity.id(), quantity.formula()));
        rated = model.processes().stream().anyMatch(process -> process.rate().isPresent());
    }

    List<List<Value>> rows() {
        List<Value> header = Page.texts(
                Stream.concat(Stream.of(""), model.components().stream().map(Component::id)));
        header.addAll(Page.texts(Stream.concat(
                Stream.of(Field.CONSERVED_FOR.heading())
                        .filter(any -> !model.conservedFor().isEmpty()),
                Stream.of("").filter(any -> rated))));
        List<List<Value>> rows = new ArrayList<>(List.of(header));
        for (Process process : model.processes()) {
            try {
                rows.add(row(process));
            } catch (InputException e) {
                throw e.at(model.about().source() + ": process '" + process.id() + "'");
            }
        }
        return rows;
    }

    /** The processes that have no coefficient of 1 or -1, which QSDsan takes as the reference of a row. */
    List<String> withoutReference() {
        return model.processes().stream()
                .filter(process -> reference(process).isPresent())
                .map(Process::id)
                .toList();
    }

    private List<Value> row(Process process) {
        List<Value> row = Page.texts(Stream.of(process.id()));
        // QSDsan would scale such a row itself, and leave its rate as it was.
        Expr scale = process.rate().flatMap(any -> reference(process)).orElse(Expr.ONE);
        coefficients(process).forEach(coefficient -> row.add(cell(scaled(coefficient, scale))));
        if (!model.conservedFor().isEmpty()) {
            List<String> all = model.properties().stream()
                    .filter(Property::conserved)
                    .map(Property::id)
                    .toList();
            row.add(new Value(String.join(
                    ",", model.conservedFor().getOrDefault(process.id(), all.isEmpty() ? List.of("all") : all))));
        }
        if (rated) {
            row.add(process.rate()
                    .map(rate -> rate.is(0) ? new Value(rate) : cell(scale.is(1) ? rate : scale.times(rate)))
                    .orElse(Value.BLANK));
        }
        return row;
    }

    private static Expr scaled(Expr coefficient, Expr scale) {
        Expr simple = coefficient.simplify();
        if (simple.equals(scale) || simple.equals(scale.negate())) {
            return Expr.number(simple.equals(scale) ? 1 : -1);
        }
        return scale.is(1) || coefficient.equals(Process.UNKNOWN) ? coefficient : coefficient.over(scale);
    }

    /** The size of the first coefficient that is given, unless one is 1 or -1. */
    private Optional<Expr> reference(Process process) {
        List<Expr> given = coefficients(process).stream()
                .filter(cell -> !cell.equals(Process.UNKNOWN) && !Unreadable.isCell(cell))
                .map(Expr::simplify)
                .filter(cell -> !cell.is(0))
                .toList();
        return given.stream().anyMatch(cell -> cell.is(1) || cell.is(-1))
                ? Optional.empty()
                : Stream.concat(given.stream().filter(Expr::isNumber), given.stream())
                        .findFirst()
                        .map(cell -> cell.toString().startsWith("-") ? cell.negate() : cell);
    }

    private List<Expr> coefficients(Process process) {
        return model.components().stream()
                .map(component -> coefficient(process, component))
                .toList();
    }

    /** What a unit of the rate does to the component's concentration, also in another compartment. */
    private Expr coefficient(Process process, Component component) {
        Expr written = process.coefficient(component.id());
        if (written.is(0) || written.equals(Process.UNKNOWN)) {
            return written;
        }
        Expr own = component.conversionFactor().isEmpty() ? written : component.yieldIn(process);
        return component.compartment().equals(process.compartment())
                        || model.compartments().size() < 2
                ? own
                : own.times(Expr.symbol(process.compartment())).over(Expr.symbol(component.compartment()));
    }

    private Value cell(Expr formula) {
        if (formula.isNumber() || formula.equals(Process.UNKNOWN)) {
            return formula.is(0) ? Value.BLANK : new Value(formula);
        }
        Expr whole = formula;
        for (int round = 0;
                round < derived.size() && !Collections.disjoint(whole.symbols(), derived.keySet());
                round++) {
            whole = whole.substitute(derived);
        }
        String text =
                number(Graph.fold(whole, ProcessTable::forSympy)).toString().replace("^", "**");
        return new Value(text.startsWith("-") ? "(" + text + ")" : text);
    }

    /** Only in words that Petersen reads back. Python's own {@code ==} would compare formulas, not their values. */
    private static Expr forSympy(Expr node, List<Expr> parts) {
        boolean logic = Set.of(Op.AND, Op.OR, Op.XOR, Op.NOT).contains(node.op());
        List<Expr> args =
                parts.stream().map(part -> logic ? truth(part) : number(part)).toList();
        return switch (node.op()) {
            case MIN, MAX, ABS, AND, OR, XOR, NOT -> Expr.call(FUNCTIONS.getOrDefault(node.op(), ""), args);
            case IF -> piecewise(truth(parts.get(0)), args.get(1), args.get(2));
            case EQ -> equal(args.get(0), args.get(1));
            case NE -> Expr.call("Not", List.of(equal(args.get(0), args.get(1))));
            case LOG10 -> Expr.of(Op.DIV, Expr.of(Op.LN, args.get(0)), Expr.of(Op.LN, Expr.number(10)));
            case CEIL -> Expr.of(Op.NEG, Expr.of(Op.FLOOR, Expr.of(Op.NEG, args.get(0))));
            case REM, QUOTIENT, TIME -> throw refusal("'" + node + "'");
            // QSDsan would run it as Python.
            case CALL ->
                throw refusal(
                        Unreadable.isCell(node)
                                ? "a cell that is not a formula"
                                : "the unknown function '" + node.name() + "'");
            default -> {
                if (node.op() == Op.SYMBOL && KEYWORDS.contains(node.name())) {
                    throw refusal("the name '" + node.name() + "', a keyword of Python");
                }
                if (node.op() == Op.SYMBOL && SYMPY.contains(node.name())) {
                    throw refusal("the name '" + node.name() + "', which SymPy needs for itself");
                }
                yield node.withArgs(args);
            }
        };
    }

    private static InputException refusal(String what) {
        return new InputException("QSDsan's table cannot express " + what + ". Write .csv or .xlsx instead.");
    }

    private static boolean isTruth(Expr part) {
        return Set.of(Op.LT, Op.LE, Op.GT, Op.GE).contains(part.op())
                || (part.op() == Op.CALL && Set.of("And", "Or", "Xor", "Not").contains(part.name()));
    }

    private static Expr truth(Expr part) {
        return isTruth(part) ? part : Expr.call("Not", List.of(equal(part, Expr.ZERO)));
    }

    private static Expr number(Expr part) {
        return isTruth(part) ? piecewise(part, Expr.ONE, Expr.ZERO) : part;
    }

    private static Expr equal(Expr a, Expr b) {
        return Expr.call("And", List.of(Expr.of(Op.LE, a, b), Expr.of(Op.GE, a, b)));
    }

    /** A call without a name prints as a tuple. */
    private static Expr piecewise(Expr condition, Expr then, Expr otherwise) {
        return Expr.call(
                "Piecewise",
                List.of(
                        Expr.call("", List.of(then, condition)),
                        Expr.call("", List.of(otherwise, Expr.symbol("True")))));
    }
}
