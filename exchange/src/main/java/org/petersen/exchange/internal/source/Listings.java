package org.petersen.exchange.internal.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.internal.Ordered;
import org.petersen.math.Expr;
import org.petersen.math.Op;
import org.petersen.model.About;
import org.petersen.solve.Tolerances;
import org.petersen.system.EquationSystem;
import org.petersen.system.Event;
import org.petersen.system.Guard;
import org.petersen.system.Variable;

/** The heading and the tables of a program. */
final class Listings {
    private static final String INDENT = "    ";
    /** For plants, since other solvers' errors add up faster than Petersen's. */
    private static final Tolerances PLANT = new Tolerances(1e-6, 1e-8);

    private final Program program;
    private final Subject subject;
    private final EquationSystem system;
    private final Vocabulary vocabulary;
    private final Language language;

    Listings(Program program, Vocabulary vocabulary, Language language) {
        this.program = program;
        this.vocabulary = vocabulary;
        this.language = language;
        subject = program.subject;
        system = subject.system();
    }

    /** By the name of their place in a template. */
    Map<String, String> all() {
        Map<String, String> all = new HashMap<>();
        Tolerances tolerances = subject.settles() ? PLANT : Tolerances.PRECISE;
        all.put("heading", heading());
        all.put("settles", flag(subject.settles()));
        all.put("rtol", language.number(tolerances.relative()));
        all.put("atol", language.number(tolerances.absolute()));
        all.put("members", list(vocabulary.members.values().stream()));
        all.put("settings", rows(program.settings, this::setting));
        all.put("states", rows(program.states, state -> row(vocabulary.describe(state), string(state.id()))));
        all.put("columns", rows(subject.outputs().keySet(), this::column));
        all.put("guard-table", rows(system.guards(), this::guard));
        all.put("event-table", rows(system.events(), this::event));
        all.put("targets", targets());
        all.put("row-starts", indices(program.jacobian.rowStarts));
        all.put("jacobian-columns", indices(program.jacobian.columns));
        return all;
    }

    private String heading() {
        List<String> paragraphs = new ArrayList<>();
        for (About about : subject.abouts()) {
            paragraphs.add(about.id()
                    + (about.name().isEmpty() ? "" : ": " + about.name())
                    + (about.version().isEmpty() ? "" : ", version " + about.version()));
            paragraphs.add(about.description());
            about.citations().forEach(citation -> paragraphs.add("Source: " + citation));
            about.reservations().forEach(reservation -> paragraphs.add("Reservation: " + reservation));
        }
        paragraphs.addAll(subject.warnings());
        paragraphs.add(system.timeUnit().isEmpty() ? "" : "The unit of time is " + system.timeUnit() + ".");
        return paragraphs.stream()
                .map(Texts::flat)
                .filter(paragraph -> !paragraph.isEmpty())
                .flatMap(paragraph -> Texts.lines(paragraph).stream())
                .map(language::comment)
                .collect(Collectors.joining("\n"));
    }

    private String setting(Program.Setting setting) {
        Variable variable = setting.variable();
        List<String> headers = subject.label().apply(variable.id()).aliases();
        boolean input = variable.kind() == Variable.Kind.INPUT
                && setting.symbol().name().equals(variable.id());
        return row(
                vocabulary.describe(variable),
                string(variable.id()),
                language.number(setting.value()),
                language.handle(Ordered.get(vocabulary.members, setting.symbol())),
                input ? (subject.feed().contains(variable.id()) ? "FEED" : "INPUT") : "FIXED",
                string(String.join(",", headers)));
    }

    private String column(String name) {
        Expr formula = Ordered.get(subject.outputs(), name);
        Variable variable = formula.op() == Op.SYMBOL ? system.variables().get(formula.name()) : null;
        return row(variable == null ? "" : vocabulary.describe(variable), string(name));
    }

    private String guard(Guard guard) {
        return row("", flag(guard.fatal()), string(guard.subject()), string(guard.advice()));
    }

    private String event(Event event) {
        return row(
                "",
                string(event.id()),
                flag(event.initiallyTrue()),
                flag(event.persistent()),
                flag(event.valuesFromTriggerTime()));
    }

    /** For each effect, its event and the state that it changes. */
    private String targets() {
        List<String> ids = program.states.stream().map(Variable::id).toList();
        List<String> rows = new ArrayList<>();
        for (int event = 0; event < system.events().size(); event++) {
            for (String id : system.events().get(event).assignments().keySet()) {
                rows.add(row(id, index(event), index(ids.indexOf(id))));
            }
        }
        return rows(rows, row -> row);
    }

    private String indices(List<Integer> places) {
        return list(places.stream().map(this::index));
    }

    private String list(Stream<String> items) {
        String text = items.map(item -> item + ",").collect(Collectors.joining(" "));
        return text.isEmpty() ? "" : rows(Texts.lines(text), line -> line + language.continuation());
    }

    private static <T> String rows(Collection<T> items, Function<T, String> row) {
        return items.stream().map(item -> INDENT + row.apply(item)).collect(Collectors.joining("\n"));
    }

    private String row(String remark, String... cells) {
        return language.row(List.of(cells)) + (remark.isEmpty() ? "" : "  " + language.comment(Texts.flat(remark)));
    }

    private String string(String text) {
        return language.string(Texts.flat(text));
    }

    private String index(int place) {
        return Integer.toString(place + language.origin());
    }

    private static String flag(boolean holds) {
        return holds ? "1" : "0";
    }
}
