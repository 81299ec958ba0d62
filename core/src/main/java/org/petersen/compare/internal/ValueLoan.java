package org.petersen.compare.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.petersen.InputException;
import org.petersen.check.Severity;
import org.petersen.internal.Names;
import org.petersen.internal.Numbers;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.math.internal.Algebra;
import org.petersen.model.Derived;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Parameter;
import org.petersen.model.Part;
import org.petersen.model.Process;
import org.petersen.model.Quantity;
import org.petersen.model.Role;
import org.petersen.model.internal.Copies;

/** Gives a table the parameter values of another model, in the table's own names and units. */
final class ValueLoan {
    private final Matching matching;
    private final Side table;
    private final Side lender;
    private final boolean supplied;
    private final Remarks remarks;
    private final LoanUnits units;
    private final Map<Part, String> places;
    private final String from;
    private final Map<String, Parameter> parameters = new LinkedHashMap<>();
    private final List<Derived> derived;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Optional<Expr>> translated = new HashMap<>();
    private final List<String> brought = new ArrayList<>();

    ValueLoan(
            Model own,
            Matching matching,
            boolean supplied,
            Remarks remarks,
            LoanUnits units,
            Map<Part, String> places) {
        this.matching = matching;
        this.supplied = supplied;
        this.remarks = remarks;
        this.units = units;
        this.places = places;
        table = matching.first();
        lender = matching.second();
        from = lender.model().about().source();
        own.parameters().forEach(parameter -> parameters.put(parameter.id(), parameter));
        derived = new ArrayList<>(own.derived());
        table.quantities().forEach(quantity -> taken.add(quantity.id()));
    }

    List<Parameter> parameters() {
        return List.copyOf(parameters.values());
    }

    List<Derived> derived() {
        return derived;
    }

    void lend() {
        List<String> lent = new ArrayList<>();
        List<String> doubtful = new ArrayList<>();
        for (Quantity quantity : table.quantities()) {
            Optional<Quantity> partner =
                    matching.quantities().second(quantity.id()).map(lender::quantity);
            if (partner.isPresent() && quantity instanceof Parameter parameter) {
                lend(parameters.getOrDefault(parameter.id(), parameter), partner.get(), lent, doubtful);
            } else if (supplied
                    && quantity instanceof Derived formula
                    && partner.filter(this::hasValue).isPresent()) {
                throw new InputException(from + ": '" + formula.id() + "' follows from " + formula.formula() + " in "
                        + table.model().about().source() + " and cannot be set. Give one of its parameters instead.");
            }
        }
        if (supplied) {
            lender.model().parameters().stream().filter(this::hasValue).forEach(parameter -> translate(parameter.id()));
        }
        remarks.list(
                Severity.NOTE,
                "borrowed",
                (supplied ? "took " : "borrowed ") + "from " + from + temperature() + " ",
                lent,
                "");

        remarks.list(
                Severity.WARNING,
                "units",
                "the table uses other units than " + from + ", and gives none for ",
                doubtful,
                ", which stay in those of " + from + ". State their units to have them converted");
        if (!supplied) {
            remarks.list(
                    Severity.NOTE, "borrowed", "added from " + from + ", for the borrowed formulas, ", brought, "");
            constants();
        }
    }

    private boolean hasValue(Quantity theirs) {
        return lender.model().formulas().containsKey(theirs.id());
    }

    private String temperature() {
        return lender.model()
                .find(Role.TEMPERATURE)
                .filter(t -> !supplied && lender.value(t.id()).isPresent())
                .map(t -> ", which is at "
                        + (Numbers.rounded(lender.value(t.id()).orElseThrow()) + " " + t.unit()).strip() + ",")
                .orElse("");
    }

    private void lend(Parameter own, Quantity theirs, List<String> lent, List<String> doubtful) {
        Optional<String> custom = units.of(own, theirs);
        String unit = custom.orElse(theirs.unit());
        Label label = label(Copies.of(own.label(), own.id(), unit), theirs.label());
        boolean wanted = hasValue(theirs) && (supplied || own.value().isEmpty());
        OptionalDouble factor =
                wanted ? units.factor(own.id(), unit, theirs.unit()) : Units.factor(unit, theirs.unit());
        if (supplied && wanted && factor.isEmpty()) {
            throw new InputException(lender.site(Part.quantity(theirs.id()), "").place() + ": " + theirs.id()
                    + " is given in " + theirs.unit()
                    + ", which cannot be converted to the model's " + unit + ". Give it in that unit.");
        }
        Optional<Expr> value = wanted && factor.isPresent()
                ? valueOf(theirs).map(v -> scaled(v, 1 / factor.getAsDouble()))
                : Optional.empty();
        Parameter model = theirs instanceof Parameter parameter && factor.isPresent() ? parameter : own;
        // A range that comes with a converted value is converted with it.
        double scale = model.equals(own) ? 1 : 1 / factor.orElse(1);
        parameters.put(
                own.id(),
                new Parameter(
                        label,
                        value.or(own::value),
                        own.min().isPresent()
                                ? own.min()
                                : model.min().stream().map(min -> min * scale).findFirst(),
                        own.max().isPresent()
                                ? own.max()
                                : model.max().stream().map(max -> max * scale).findFirst(),
                        value.isEmpty() ? own.source() : model.source().isEmpty() ? lenderName() : model.source(),
                        own.fixed() || model.fixed()));
        if (value.isPresent()) {
            lent.add(own.id() + " = " + shown(value.get()) + (supplied && !Units.isPure(unit) ? " " + unit : "")
                    + own.value()
                            .filter(old -> !old.equals(value.get()))
                            .map(old -> " (in place of " + old + ")")
                            .orElse(""));
            place(own.id(), theirs.id());
            if (custom.isEmpty() && !Units.isPure(unit) && units.differ()) {
                doubtful.add(own.id());
            }
        }
    }

    /** A derived constant is lent as its number, since what it follows from is not the table's. */
    private Optional<Expr> valueOf(Quantity theirs) {
        if (theirs instanceof Parameter parameter) {
            return parameter.value().flatMap(this::translate);
        }
        return lender.value(theirs.id()).stream().mapToObj(Expr::number).findFirst();
    }

    private static String shown(Expr value) {
        return value.isNumber() ? Numbers.rounded(value.value()) : value.toString();
    }

    /** Values for the names that the table has where the lender writes a number. */
    private void constants() {
        List<String> found = new ArrayList<>();
        List<String> open = new ArrayList<>();
        Literals literals = new Literals(matching);
        for (Quantity quantity : table.free()) {
            Parameter own = parameters.getOrDefault(quantity.id(), (Parameter) quantity);
            if (own.value().isEmpty()) {
                Optional<Expr> value =
                        matching.quantities().second(own.id()).isEmpty() ? literals.of(own.id()) : Optional.empty();
                value.ifPresent(number -> parameters.put(
                        own.id(), new Parameter(own.label(), value, own.min(), own.max(), lenderName(), true)));
                (value.isPresent() ? found : open)
                        .add(own.id() + value.map(number -> " = " + number).orElse(""));
            }
        }
        remarks.list(
                Severity.NOTE,
                "borrowed",
                "borrowed ",
                found,
                ", where the coefficients of " + from + " have the number itself");
        remarks.list(
                Severity.NOTE,
                "unmatched",
                from + " has no value for ",
                open,
                ". Give values with --parameters or --set");
    }

    /** The table's own label, with what it leaves blank taken from the other. */
    Label label(Label own, Label theirs) {
        return new Label(
                own.id(),
                own.name(),
                own.unit().isEmpty() ? theirs.unit() : own.unit(),
                own.symbol(),
                own.aliases(),
                own.roles().isEmpty() ? theirs.roles() : own.roles());
    }

    static Expr scaled(Expr formula, double factor) {
        return factor == 1 || formula.is(0) ? formula : Algebra.tidy(Expr.of(Op.MUL, formula, Expr.number(factor)));
    }

    /** A formula of the lender's in the table's names; empty if it needs what the table cannot have. */
    Optional<Expr> translate(Expr formula) {
        Map<String, Expr> names = new HashMap<>();
        for (String id : formula.symbols()) {
            Optional<Expr> own = id.equals(Process.UNKNOWN.name()) ? Optional.empty() : translate(id);
            if (own.isEmpty()) {
                return own;
            }
            names.put(id, own.get());
        }
        return Optional.of(formula.substitute(names));
    }

    private Optional<Expr> translate(String id) {
        if (!translated.containsKey(id)) {
            // Empty while it is being worked out, which ends a circle of definitions.
            translated.put(id, Optional.empty());
            translated.put(id, counterpart(id));
        }
        return Ordered.get(translated, id);
    }

    private Optional<Expr> counterpart(String id) {
        if (lender.quantities().stream().noneMatch(q -> q.id().equals(id))) {
            return Optional.empty();
        }
        Quantity theirs = lender.quantity(id);
        Optional<String> own = matching.quantities().first(id);
        if (own.isPresent()) {
            String unit = units.of(table.quantity(own.get()), theirs).orElse("");
            return units.factor(own.get(), unit, theirs.unit()).stream()
                    .mapToObj(factor -> scaled(Expr.symbol(own.get()), factor))
                    .findFirst();
        }
        return theirs instanceof Parameter || theirs instanceof Derived ? bring(theirs) : Optional.empty();
    }

    private Optional<Expr> bring(Quantity theirs) {
        Optional<Expr> given = Optional.ofNullable(lender.model().formulas().get(theirs.id()));
        Optional<Expr> value = given.flatMap(this::translate);
        if (given.isPresent() && value.isEmpty()) {
            return value;
        }
        String id = Names.claim(theirs.id(), taken);
        Label label = Copies.of(theirs.label(), id, theirs.unit());
        if (theirs instanceof Parameter p) {
            parameters.put(id, new Parameter(label, value, p.min(), p.max(), p.source(), p.fixed()));
        } else {
            derived.add(new Derived(label, value.orElseThrow(), false));
        }
        if (value.isPresent()) {
            brought.add(id + " = " + shown(value.get()));
        }
        place(id, theirs.id());
        return Optional.of(Expr.symbol(id));
    }

    private void place(String own, String theirs) {
        places.put(
                Part.quantity(own), lender.model().place(Part.quantity(theirs)).orElse(from));
    }

    /** A parameter's source is published with the model, so it leaves out the lender's folders. */
    private String lenderName() {
        return from.replaceFirst("^.*[/\\\\](?=.)", "");
    }
}
