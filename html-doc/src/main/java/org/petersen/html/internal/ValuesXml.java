package org.petersen.html.internal;

import static net.sf.saxon.sapling.Saplings.elem;
import static org.petersen.html.internal.Saxon.parent;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.sf.saxon.sapling.SaplingElement;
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

    static List<SaplingElement> of(Item item) {
        if (item instanceof Interface link) {
            return new ValuesXml(link.formulas()).values(link.formulas());
        }
        if (!(item instanceof Model model)) {
            return List.of();
        }
        ValuesXml xml = new ValuesXml(model.formulas());
        List<SaplingElement> elements = xml.values(model.formulas());
        model.processes()
                .forEach(process -> elements.add(parent("process", xml.values(process.stoichiometry()))
                        .withAttr("id", process.id())
                        .withAttr("name", process.name())));
        model.components()
                .forEach(component -> elements.add(parent("component", xml.values(component.contents()))
                        .withAttr("id", component.id())
                        .withAttr("name", component.label().name())));
        return elements;
    }

    private List<SaplingElement> values(Map<String, Expr> formulas) {
        List<SaplingElement> elements = new ArrayList<>();
        formulas.forEach((id, formula) -> {
            double value = value(definitions, formula);
            if (Double.isFinite(value)) {
                elements.add(elem("value")
                        .withAttr("id", id)
                        .withAttr("exact", Numbers.exact(value))
                        .withText(Numbers.rounded(value, DIGITS)));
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
