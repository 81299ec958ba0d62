package org.petersen.exchange.internal.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.exchange.internal.formula.Spelling;
import org.petersen.exchange.internal.sheet.Cell;
import org.petersen.internal.Names;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.model.About;
import org.petersen.model.Compartment;
import org.petersen.model.Component;
import org.petersen.model.Label;
import org.petersen.model.Model;
import org.petersen.model.Part;
import org.petersen.model.Process;
import org.petersen.model.Property;
import org.petersen.model.internal.Unreadable;

/** Makes a model of an inventory. Gaps stay gaps. */
final class Assembler {
    /** How the publications write a coefficient that follows from continuity: v_1_NH4, or x1, y2, z3. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(?i:v|nu)_?\\d+_?\\p{L}\\w*|[xyzt]_?\\d{1,2}");

    private static final Pattern RATE = Pattern.compile("rho_?([1-9]\\d?)");

    private final Inventory inventory;
    private final Formulas formulas;
    private final Map<Part, String> places = new LinkedHashMap<>();
    private final Map<String, Cell> withUnits = new HashMap<>();
    /** The names that formulas use, each with its first place. */
    private final Map<String, Cell> used = new LinkedHashMap<>();

    private final List<String> placeholders = new ArrayList<>();

    Assembler(Inventory inventory) {
        this.inventory = inventory;
        formulas = new Formulas(inventory);
        inventory
                .all(Kind.NUMBER_UNITS)
                .forEach(
                        entry -> entry.get(Field.WITH_UNITS).ifPresent(cell -> withUnits.put(entry.name.text(), cell)));
    }

    static List<String> items(String text) {
        return Arrays.stream(text.split(";", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** Without warnings: these are in the inventory. */
    Model model(String id) {
        List<Compartment> compartments =
                inventory.all(Kind.COMPARTMENT).stream().map(this::compartment).toList();
        if (compartments.isEmpty()) {
            compartments = List.of(new Compartment(Label.of(freeId(Model.LIQUID), "m3"), 1));
        }
        String liquid = compartments.get(0).id();
        List<Process> processes = withRatesWrittenOut(processes(liquid));
        List<Component> components = inventory.all(Kind.COMPONENT).stream()
                .map(entry -> component(entry, liquid))
                .toList();
        Definitions definitions = new Definitions(inventory, this::formula, formulas::isUnavailable, used);
        definitions.collect();
        inventory.quantities().forEach(entry -> {
            Cell cell = entry.kind == Kind.COMPONENT
                    ? entry.name
                    : entry.definition().orElse(entry.name);
            places.put(Part.quantity(entry.id()), cell.place());
            Attributes.unknownRoles(entry)
                    .forEach(word -> inventory.warn(entry.name, "'" + word + "' is no role, and is passed over."));
        });
        inventory.warnings.addAll(formulas.assumptions());
        if (!placeholders.isEmpty()) {
            inventory.notes.add(
                    "Taken for coefficients that follow from continuity, like '?': " + Report.list(placeholders) + ".");
        }
        Model model = Model.builder(about(id))
                .compartments(compartments)
                .properties(inventory.all(Kind.PROPERTY).stream()
                        .map(entry -> property(entry, components))
                        .toList())
                .components(components)
                .parameters(definitions.parameters())
                .derived(definitions.derived())
                .processes(processes)
                .fractions(all("sum to 1").stream()
                        .map(group -> List.of(group.split("[;,+\\s]+", -1)))
                        .toList())
                .omissions(all("omission"))
                .conservedFor(conservedFor(processes))
                .places(places)
                .build();
        return Temperatures.applied(model, inventory, formulas);
    }

    private String freeId(String wish) {
        boolean taken = Stream.concat(inventory.quantities(), inventory.spare.stream())
                        .anyMatch(entry -> entry.id().equals(wish))
                || inventory.all(Kind.PROCESS).stream()
                        .flatMap(process -> Stream.concat(process.cells.values().stream(), process.factors.stream()))
                        .anyMatch(cell -> Looks.names(cell).contains(wish));
        return taken ? freeId(wish + "_tank") : wish;
    }

    private List<String> all(String key) {
        return inventory.about.getOrDefault(key, List.of());
    }

    private About about(String id) {
        return new About(
                Spelling.id(all("id").stream().findFirst().orElse(id)),
                String.join(" ", all("name")),
                String.join("\n\n", all("description")),
                String.join(" ", all("version")),
                all("citation"),
                all("reservation"),
                inventory.book.source());
    }

    private Expr formula(Part part, Cell cell) {
        Expr formula = formulas.read(cell);
        Cell marked = withUnits.get(NumberUnits.key(part));
        if (marked != null
                && NumberUnits.dropped(formulas.read(marked)).toString().equals(formula.toString())) {
            formula = formulas.read(marked);
        }
        if (!Unreadable.isCell(formula)) {
            formula.symbols().forEach(name -> used.putIfAbsent(name, cell));
        }
        return formula;
    }

    private Compartment compartment(Entry entry) {
        Expr size = entry.definition().map(formulas::read).orElse(Expr.ONE).simplify();
        if (!size.isNumber()) {
            throw new InputException(entry.name.place() + ": the size of " + entry.id() + " must be a number.");
        }
        return new Compartment(Attributes.label(entry), size.value());
    }

    private List<Process> processes(String liquid) {
        List<Process> processes = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        Map<String, Long> mentions = inventory.all(Kind.PROCESS).stream()
                .flatMap(process -> Stream.concat(process.cells.values().stream(), process.factors.stream()))
                .flatMap(cell -> Looks.names(cell).stream())
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        for (Entry entry : inventory.all(Kind.PROCESS)) {
            String id = Names.claim(entry.id(), ids);
            if (!id.equals(entry.id())) {
                inventory.warn(
                        entry.name,
                        "'" + entry.name.text() + "' names an earlier process too. This one is called " + id + ".");
            }
            processes.add(new Process(
                    id,
                    entry.text(Field.DESCRIPTION),
                    Attributes.reference(entry, Field.COMPARTMENT).orElse(liquid),
                    stoichiometry(id, entry, mentions),
                    rate(id, entry),
                    entry.get(Field.EXCHANGE).map(Cell::text).filter(with -> !with.matches("(?i)|-|0|no|none|false"))));
        }
        return processes;
    }

    /** The publications write one rate in terms of an earlier one, as in rho_7*X_ND/X_S. */
    private List<Process> withRatesWrittenOut(List<Process> processes) {
        for (String name : List.copyOf(used.keySet())) {
            Matcher numbered = RATE.matcher(name);
            int index = numbered.matches() ? Integer.parseInt(numbered.group(1)) - 1 : processes.size();
            if (index >= processes.size()
                    || Stream.concat(inventory.quantities(), inventory.spare.stream())
                            .anyMatch(entry -> entry.id().equals(name))
                    || processes.stream()
                            .flatMap(p -> p.stoichiometry().values().stream())
                            .anyMatch(cell -> cell.symbols().contains(name))) {
                continue;
            }
            Process named = processes.get(index);
            named.rate()
                    .filter(rate -> !rate.symbols().contains(name) && !Unreadable.isCell(rate))
                    .ifPresent(rate -> {
                        inventory.note(
                                Ordered.get(used, name), name + " is taken for the rate of '" + named.id() + "'.");
                        used.remove(name);
                        processes.replaceAll(p -> new Process(
                                p.id(),
                                p.name(),
                                p.compartment(),
                                p.stoichiometry(),
                                p.rate().map(own -> own.substitute(Map.of(name, rate))),
                                p.exchange()));
                    });
        }
        return processes;
    }

    private Map<String, Expr> stoichiometry(String process, Entry entry, Map<String, Long> mentions) {
        Map<String, Expr> coefficients = new LinkedHashMap<>();
        entry.cells.forEach((component, cell) -> {
            Part part = Part.coefficient(process, component);
            places.put(part, cell.place());
            Expr coefficient = isUnknown(cell, mentions) ? Process.UNKNOWN : formula(part, cell);
            if (!coefficient.is(0)) {
                coefficients.put(component, coefficient);
            }
        });
        return coefficients;
    }

    private boolean isUnknown(Cell cell, Map<String, Long> mentions) {
        if (cell.isLive() || !Looks.symbol(cell.text())) {
            return !cell.isLive() && cell.text().matches("\\?+");
        }
        String id = Spelling.id(cell.text());
        boolean placeholder = PLACEHOLDER.matcher(id).matches()
                && mentions.getOrDefault(id, 0L) == 1
                && Stream.concat(inventory.quantities(), inventory.spare.stream())
                        .noneMatch(entry -> entry.id().equals(id)
                                && (entry.kind != Kind.PARAMETER
                                        || entry.definition().isPresent()
                                        || inventory.about.containsKey("format")));
        if (placeholder) {
            placeholders.add(cell.text());
        }
        return placeholder;
    }

    private Optional<Expr> rate(String process, Entry entry) {
        Part part = Part.rate(process);
        entry.factors.stream().findFirst().ifPresent(cell -> places.put(part, cell.place()));
        List<Cell> cells = entry.factors.stream()
                .filter(cell -> !Looks.empty(cell) && !cell.text().equals("?"))
                .toList();
        List<Expr> factors = cells.stream().map(cell -> formula(part, cell)).toList();
        for (int i = 0; i < factors.size(); i++) {
            if (Unreadable.isCell(factors.get(i))) {
                places.put(part, cells.get(i).place());
                return Optional.of(factors.get(i));
            }
        }
        return factors.stream().reduce((a, b) -> a.is(1) ? b : b.is(1) ? a : Expr.of(Op.MUL, a, b));
    }

    private Map<String, List<String>> conservedFor(List<Process> processes) {
        Map<String, List<String>> conserved = new LinkedHashMap<>();
        for (int i = 0; i < processes.size(); i++) {
            String id = processes.get(i).id();
            inventory
                    .all(Kind.PROCESS)
                    .get(i)
                    .get(Field.CONSERVED_FOR)
                    .filter(cell -> !cell.text().equalsIgnoreCase("all"))
                    .ifPresent(cell -> conserved.put(
                            id,
                            Arrays.stream(cell.text().split("[,;\\s]+", -1))
                                    .filter(word -> !word.isEmpty() && !word.equalsIgnoreCase("none"))
                                    .map(word ->
                                            inventory.find(Kind.PROPERTY, word).isPresent()
                                                    ? word
                                                    : Conserved.of(word).orElse(word))
                                    .toList()));
        }
        return conserved;
    }

    private Component component(Entry entry, String liquid) {
        Map<String, Expr> contents = new LinkedHashMap<>();
        entry.cells.forEach((property, cell) -> {
            Part part = Part.content(entry.id(), property);
            places.put(part, cell.place());
            Optional.of(formula(part, cell))
                    .filter(content -> !content.is(0))
                    .ifPresent(content -> contents.put(property, content));
        });
        return new Component(
                Attributes.label(entry),
                Attributes.phase(entry),
                Attributes.reference(entry, Field.COMPARTMENT).orElse(liquid),
                contents,
                entry.get(Field.INITIAL)
                        .or(() -> entry.get(Field.VALUE))
                        .map(cell -> formula(Part.quantity(entry.id()), cell)),
                Attributes.flag(entry, Field.TRACKED, true),
                Attributes.reference(entry, Field.PART_OF),
                Attributes.reference(entry, Field.FACTOR));
    }

    private static Property property(Entry entry, List<Component> components) {
        return new Property(
                entry.id(),
                entry.text(Field.DESCRIPTION),
                entry.text(Field.UNIT),
                Attributes.flag(entry, Field.CONSERVED, Conserved.closes(entry.id(), components)));
    }
}
