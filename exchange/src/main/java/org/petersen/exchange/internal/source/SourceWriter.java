package org.petersen.exchange.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.petersen.InputException;
import org.petersen.internal.Ordered;
import org.petersen.internal.UserFiles;
import org.petersen.math.Expr;
import org.petersen.system.EquationSystem;
import org.petersen.system.Variable;

/** Fills a language's template with a program. */
public final class SourceWriter {
    /** A hole that has a line to itself takes that line with it if it stays empty. */
    private static final Pattern HOLE = Pattern.compile("(?m)^@([a-z-]+)@\\n|@([a-z-]+)@");

    private final Program program;
    private final Language language;
    private final Vocabulary vocabulary;
    private final Map<String, String> holes = new HashMap<>();

    private SourceWriter(Program program, Language language) {
        this.program = program;
        this.language = language;
        vocabulary = new Vocabulary(program, language);
    }

    /** Returns warnings. */
    public static List<String> write(Subject subject, Path file) {
        String name = String.valueOf(file.getFileName());
        Language language = Stream.of(new CLanguage(), new PythonLanguage(), new MatlabLanguage())
                .filter(candidate -> name.toLowerCase(Locale.ROOT).endsWith("." + candidate.extension()))
                .findFirst()
                .orElseThrow(() -> new InputException(file + ": source code is written as .c, .py or .m."));
        Program program = new Program(subject);
        List<String> warnings = new ArrayList<>(subject.warnings());
        unforeseeable(program, language).ifPresent(warnings::add);
        String template = Stream.of("equations.", "tables.", "driver.")
                .map(part -> resource(part + language.extension()))
                .collect(Collectors.joining());
        String stem = name.substring(0, name.lastIndexOf('.'));
        String function = functionName(stem, language, template);
        if (language instanceof MatlabLanguage && !function.equals(stem)) {
            warnings.add(file + ": MATLAB and Octave cannot call a function of this name. Rename the file to "
                    + function + ".m.");
        }
        UserFiles.write(file, new SourceWriter(program, language).fill(template, function));
        return warnings;
    }

    /** A warning about the events that a driver must search for, unless the language cannot do that at all. */
    private static Optional<String> unforeseeable(Program program, Language language) {
        EquationSystem system = program.subject.system();
        List<String> ids = IntStream.range(0, program.triggers.size())
                .filter(i -> !program.breaks.isForeseeable(program.triggers.get(i)))
                .mapToObj(i -> system.events().get(i).id())
                .toList();
        if (ids.isEmpty()) {
            return Optional.empty();
        }
        String events = (ids.size() == 1 ? "event '" : "events '") + String.join("', '", ids) + "'";
        if (!language.findsRoots()) {
            throw new InputException(
                    system.name() + ": MATLAB code cannot express " + events
                            + ": a trigger must be a test of the time, or of a linear formula of it. Convert it to .c, .py or .xml.");
        }
        return Optional.of("The program looks for " + events + " at the end of each step of its solver, and misses"
                + " a trigger that comes and goes within a step. Its option --steps can shorten the steps.");
    }

    /** A function file must not hide what it calls or defines. */
    private static String functionName(String stem, Language language, String template) {
        return new Identifiers(name -> language.isReserved(name)
                        || Pattern.compile("(?m)^[^%'\\n]*(?<![\\w.])" + name + "\\((?![:\\d])")
                                .matcher(template)
                                .find())
                .fresh(stem);
    }

    private String fill(String template, String function) {
        holes.put("name", function);
        holes.putAll(new Listings(program, vocabulary, language).all());
        setUp();
        List<Variable> states = program.states;
        List<String> columns = List.copyOf(program.subject.outputs().keySet());
        List<String> ids = states.stream().map(Variable::id).toList();
        function("rates", "dydt", program.rates, ids::get, i -> "d/dt " + ids.get(i));
        function("outputs", "out", program.outputs, columns::get, columns::get);
        function("guards", "out", program.guards, i -> "", i -> "");
        function("triggers", "out", program.triggers, i -> "", i -> "");
        function("effects", "out", program.effects, i -> "", i -> "");
        function("timed", "out", program.breaks.timed, i -> "", i -> "");
        function("moving", "out", program.breaks.moving, i -> "", i -> "");
        function("jacobian", "J", program.jacobian.entries, i -> "", i -> "");
        return HOLE.matcher(template).replaceAll(hole -> {
            boolean line = hole.group(1) != null;
            String text = Ordered.get(holes, hole.group(line ? 1 : 2));
            return Matcher.quoteReplacement(line && !text.isEmpty() ? text + "\n" : text);
        });
    }

    private void setUp() {
        List<Expr> formulas = Stream.of(program.dependent.values(), program.constants, program.starts)
                .flatMap(part -> part.stream())
                .toList();
        Block block = new Block(program, vocabulary, language, formulas, true);
        program.dependent.forEach((symbol, formula) -> block.assign(
                language.member(Ordered.get(vocabulary.members, symbol)),
                formula,
                symbol.name(),
                vocabulary.describe(Ordered.get(program.subject.system().variables(), symbol.name()))));
        program.constants.forEach(constant -> block.text(constant, ""));
        for (int i = 0; i < program.starts.size(); i++) {
            String id = program.states.get(i).id();
            block.assign(language.element("y", i), program.starts.get(i), id, id);
        }
        holes.put("set-up", block.toString());
    }

    private void function(
            String name, String array, List<Expr> formulas, IntFunction<String> user, IntFunction<String> remark) {
        Block block = new Block(program, vocabulary, language, formulas, false);
        for (int i = 0; i < formulas.size(); i++) {
            block.assign(language.element(array, i), formulas.get(i), user.apply(i), remark.apply(i));
        }
        holes.put(name, block.toString());
        holes.put(name + "-count", Integer.toString(formulas.size()));
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(SourceWriter.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
