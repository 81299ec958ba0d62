package org.petersen.html.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.petersen.InputException;
import org.petersen.internal.Numbers;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Interface;
import org.petersen.model.Item;
import org.petersen.model.Model;

/** What an item's formulas come to at its parameter values. One that needs a concentration has no entry. */
final class ValuesXml {
    private static final int DIGITS = 4;

    private final Definitions definitions;

    private ValuesXml(Map<String, Expr> formulas) {
        definitions = new Definitions(formulas);
    }

    static List<Tag> of(Item item) {
        if (item instanceof Interface link) {
            return new ValuesXml(link.formulas()).values(link.formulas());
        }
        if (!(item instanceof Model model)) {
            return List.of();
        }
        ValuesXml xml = new ValuesXml(model.formulas());
        List<Tag> elements = xml.values(model.formulas());
        model.processes()
                .forEach(process -> elements.add(new Tag("process")
                        .addAll(xml.values(process.stoichiometry()))
                        .set("id", process.id())
                        .set("name", process.name())));
        model.components()
                .forEach(component -> elements.add(new Tag("component")
                        .addAll(xml.values(component.contents()))
                        .set("id", component.id())
                        .set("name", component.label().name())));
        return elements;
    }

    private List<Tag> values(Map<String, Expr> formulas) {
        List<Tag> elements = new ArrayList<>();
        formulas.forEach((id, formula) -> {
            double value = value(definitions, formula);
            if (Double.isFinite(value)) {
                elements.add(new Tag("value")
                        .set("id", id)
                        .set("exact", Numbers.exact(value))
                        .text(Numbers.rounded(value, DIGITS)));
            }
        });
        return elements;
    }

    /** NaN if it has none. The check reports why. */
    static double value(Definitions definitions, Expr formula) {
        try {
            return definitions.value(formula).orElse(Double.NaN);
        } catch (InputException e) {
            return Double.NaN;
        }
    }
}
