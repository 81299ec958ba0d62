package org.petersen.html.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.petersen.check.InterfaceBalance;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Interface;

/**
 * What goes where in an interface, at its typical sample. An input sends each output its own amount times the output's
 * derivative by it. That is exact for formulas that are linear between their kinks; for others the rest goes through
 * a common pool. An input may also divert matter from one output to another, as organic nitrogen turns sugars into
 * amino acids, so the flows are traced from where the property enters to where it ends.
 */
final class FlowXml {
    private static final int DIGITS = 4;
    private static final double STEP = 1e-6;

    /** The share of the total below which a flow is the noise of the differences. */
    private static final double NOISE = 1e-7;

    private final Interface link;
    private final Definitions typical;
    private final Map<String, Definitions> lowered = new HashMap<>();

    /** A term of the balance. For an output or a loss, it is proportional to the formula. */
    private record Node(String side, String id, double amount, Expr formula) {}

    private FlowXml(Interface link) {
        this.link = link;
        Map<String, Expr> formulas = new HashMap<>(link.formulas());
        link.inputs().values().forEach(input -> formulas.putIfAbsent(input, Expr.ZERO));
        typical = new Definitions(formulas);
        link.inputs().forEach((component, input) -> {
            Map<String, Expr> changed = new HashMap<>(formulas);
            changed.computeIfPresent(input, (id, value) -> value.times(1 - STEP));
            lowered.put(component, new Definitions(changed));
        });
    }

    /** A {@code flow} for each property of which the typical sample has a known amount. */
    static List<Tag> of(Interface link, List<InterfaceBalance> balances) {
        FlowXml xml = new FlowXml(link);
        return balances.stream().flatMap(balance -> xml.flow(balance).stream()).toList();
    }

    private Optional<Tag> flow(InterfaceBalance balance) {
        List<Node> nodes = nodes(balance);
        double scale = nodes.stream().mapToDouble(node -> Math.abs(node.amount)).sum();
        if (!(scale > 0 && Double.isFinite(scale))) {
            return Optional.empty();
        }
        Tracing tracing = network(nodes);
        Tag flow = new Tag("flow").set("property", balance.property()).set("unit", balance.unit());
        Sankey picture = new Sankey();
        Map<Integer, Sankey.Node> drawn = new LinkedHashMap<>();
        for (int i = 0; i < nodes.size(); i++) {
            double supply = tracing.supply(i);
            if (Math.abs(supply) > NOISE * scale) {
                Tag tag = flow.add(supply > 0 ? "source" : "sink")
                        .set("n", i)
                        .set("side", nodes.get(i).side)
                        .set("id", nodes.get(i).id)
                        .set("amount", Numbers.rounded(Math.abs(supply), DIGITS));
                drawn.put(i, picture.add(tag, supply));
            }
        }
        drawn.forEach((i, from) -> {
            double[] ends = tracing.supply(i) > 0 ? tracing.ends(i) : new double[nodes.size()];
            drawn.forEach((j, to) -> {
                if (ends[j] > NOISE * scale) {
                    Tag tag = flow.add("band").set("from", i).set("to", j);
                    picture.join(tag.set("amount", Numbers.rounded(ends[j], DIGITS)), from, to, ends[j]);
                }
            });
        });
        return Optional.of(flow.set("height", picture.layOut()));
    }

    /** The pool comes last. What stays in it is what the balance lacks. */
    private List<Node> nodes(InterfaceBalance balance) {
        List<Node> nodes = new ArrayList<>();
        balance.in().forEach((id, amount) -> nodes.add(new Node("in", id, amount, Expr.ZERO)));
        balance.out()
                .forEach((id, amount) -> nodes.add(
                        new Node("out", id, amount, Expr.symbol(link.outputs().getOrDefault(id, id)))));
        link.conserves().stream()
                .filter(claim -> claim.property().equals(balance.property()))
                .forEach(claim -> claim.losses()
                        .forEach((name, formula) -> nodes.add(
                                new Node("loss", name, balance.losses().getOrDefault(name, 0.0), formula))));
        link.inputs().keySet().stream()
                .filter(id -> !balance.in().containsKey(id))
                .forEach(id -> nodes.add(new Node("in", id, 0, Expr.ZERO)));
        nodes.add(new Node("open", "", 0, Expr.ZERO));
        return nodes;
    }

    private Tracing network(List<Node> nodes) {
        Tracing tracing = new Tracing(nodes.size());
        int pool = nodes.size() - 1;
        for (int i = 0; i < pool; i++) {
            for (int j = 0; j < pool; j++) {
                if (nodes.get(i).side.equals("in") && !nodes.get(j).side.equals("in")) {
                    tracing.add(i, j, response(nodes.get(i), nodes.get(j)));
                }
            }
        }
        for (int i = 0; i < pool; i++) {
            Node node = nodes.get(i);
            tracing.add(i, pool, (node.side.equals("in") ? node.amount : -node.amount) - tracing.supply(i));
        }
        return tracing;
    }

    private double response(Node input, Node output) {
        double ratio = ValuesXml.value(lowered.getOrDefault(input.id, typical), output.formula)
                / ValuesXml.value(typical, output.formula);
        double elasticity = (1 - ratio) / STEP;
        // At a jump there is no derivative to go by.
        return Math.abs(elasticity) < 0.1 / STEP ? elasticity * output.amount : 0;
    }
}
