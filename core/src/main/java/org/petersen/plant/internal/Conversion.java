package org.petersen.plant.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.petersen.InputException;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.model.Derived;
import org.petersen.model.Interface;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.internal.AmountUnits;
import org.petersen.model.internal.Quantities;
import org.petersen.plant.Unit;
import org.petersen.plant.internal.Setting.Range;
import org.petersen.system.internal.Kinetics;

/** An interface between two models, as a unit without volume. */
final class Conversion implements UnitProcess {
    private static final String TEMPERATURE = "temperature";

    @Override
    public List<Setting> settings() {
        return List.of(Setting.optional(TEMPERATURE, "degC", Range.ANY));
    }

    @Override
    public List<String> valueKeys(Unit unit, Model model) {
        return unit.conversion().stream()
                .flatMap(conversion -> conversion.constants().stream())
                .map(Parameter::id)
                .toList();
    }

    @Override
    public void write(UnitScope unit) {
        Interface conversion = unit.unit().conversion().orElseThrow();
        Flow feed = unit.feed();
        try {
            Quantities.requireFits(conversion, feed.model(), unit.model());
        } catch (InputException e) {
            String misfit = "its interface leads from '" + conversion.origin() + "' to '" + conversion.destination()
                    + "', and does not fit a feed of '" + feed.model().about().id() + "' and an outflow of '"
                    + unit.model().about().id() + "'. Change its 'interface', 'in' or 'model'. ";
            throw new InputException(misfit + "In detail, " + e.getMessage(), e)
                    .at("unit '" + unit.unit().id() + "'");
        }
        List<String> unread = feed.concentrations().keySet().stream()
                .filter(id -> !conversion.inputs().containsKey(id))
                .toList();
        if (!unread.isEmpty()) {
            unit.warn(conversion.about().source() + " has no input for " + String.join(", ", unread)
                    + ", which is lost there.");
        }
        unit.doubt(conversion.constants());
        // Its own quantities go under a prefix, since their ids may be those of the outflow's components.
        Map<String, Expr> meaning = new HashMap<>();
        conversion.constants().forEach(parameter -> meaning.put(parameter.id(), unit.get(parameter.id())));
        conversion.assignments().forEach(derived -> meaning.put(derived.id(), unit.get("step." + derived.id())));
        conversion
                .inputs()
                .forEach((component, input) -> meaning.put(input, Ordered.get(feed.concentrations(), component)));
        for (Parameter parameter : conversion.constants()) {
            Expr given = unit.unit().values().get(parameter.id());
            Expr value = given != null
                    ? given
                    : Kinetics.value(conversion.about(), parameter).substitute(meaning);
            unit.given(parameter.id(), value, parameter.unit());
        }
        for (Derived derived : conversion.assignments()) {
            unit.define("step." + derived.id(), derived.formula().substitute(meaning), derived.unit());
        }
        for (Interface.Warning warning : conversion.warnings()) {
            Expr when = Ordered.get(meaning, warning.when());
            unit.guard(
                    Expr.of(Op.GT, when, Expr.ZERO),
                    when,
                    false,
                    "'" + warning.when() + "' is above 0",
                    warning.message());
        }
        Expr temperature = unit.has(TEMPERATURE) ? unit.get(TEMPERATURE) : feed.temperature();
        Flow outflow = Flow.of(unit.model(), feed.rate(), temperature, component -> {
            String output = conversion.outputs().get(component.id());
            return output == null ? Expr.ZERO : Ordered.get(meaning, output);
        });
        unit.outlet(MAIN, outflow);
        account(unit, conversion, meaning, outflow);
    }

    /** The interface's losses, and what it gains by counting a component differently from its model. */
    private static void account(UnitScope unit, Interface conversion, Map<String, Expr> meaning, Flow outflow) {
        Accounts accounts = unit.accounts();
        Flow feed = unit.feed();
        Map<String, Interface.Conservation> claims = new HashMap<>();
        conversion.conserves().stream()
                .filter(claim ->
                        AmountUnits.factor(claim.unit(), "kg", claim.property()).isPresent())
                .forEach(claim -> claims.put(claim.property(), claim));
        accounts.declare(
                "not claimed by an interface",
                property -> claims.containsKey(property)
                        ? Expr.ZERO
                        : feed.rate()
                                .times(accounts.content(property, outflow.concentrations())
                                        .minus(accounts.feedContent(property, feed.concentrations()))));
        for (Interface.Conservation claim : conversion.conserves()) {
            String property = claim.property();
            if (!claims.containsKey(property)) {
                continue;
            }
            double kilograms = AmountUnits.factor(claim.unit(), "kg", property).orElseThrow();
            UnaryOperator<Expr> inKilograms =
                    formula -> formula.substitute(meaning).times(kilograms);
            BiConsumer<String, Expr> declare = (name, gain) -> accounts.declare(
                    name, asked -> asked.equals(property) ? feed.rate().times(gain) : Expr.ZERO);
            claim.losses()
                    .forEach((name, loss) ->
                            declare.accept(name, inKilograms.apply(loss).negate()));
            Expr in =
                    recount(claim, conversion.inputs(), feed, inKilograms, one -> accounts.feedContent(property, one));
            Expr out =
                    recount(claim, conversion.outputs(), outflow, inKilograms, one -> accounts.content(property, one));
            declare.accept(BalanceTerm.OWN_COMPOSITION, out.minus(in));
        }
    }

    /** How much more a flow holds by its model's composition than by the interface's. */
    private static Expr recount(
            Interface.Conservation claim,
            Map<String, String> ports,
            Flow flow,
            UnaryOperator<Expr> inKilograms,
            Function<Map<String, Expr>, Expr> byModel) {
        List<Expr> terms = new ArrayList<>();
        ports.forEach((component, port) -> {
            Expr own = claim.contents().get(port);
            if (own != null) {
                Expr concentration = Ordered.get(flow.concentrations(), component);
                terms.add(byModel.apply(Map.of(component, concentration))
                        .minus(inKilograms.apply(own).times(concentration)));
            }
        });
        return Expr.sum(terms);
    }
}
