package org.petersen.sbml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.petersen.math.Expr;
import org.petersen.sbml.internal.document.Level;
import org.petersen.sbml.internal.mathml.MathWriter;
import org.petersen.sbml.internal.xml.XmlWriter;
import org.petersen.solve.Runs;
import org.petersen.solve.Tolerances;

/** Level 3 models in a few words. A formula in braces is infix, and {@code rateOf} is the csymbol. */
final class Sketch {
    private static final Pattern FORMULA = Pattern.compile("\\{([^}]*)}");
    private static final List<String> LISTS = List.of(
            "compartment:Compartments",
            "species:Species",
            "parameter:Parameters",
            "initialAssignment:InitialAssignments",
            "\\w+Rule:Rules",
            "constraint:Constraints",
            "reaction:Reactions",
            "event:Events");

    private Sketch() {}

    /** The content of a model, with each element in its list. */
    static String content(String... elements) {
        StringBuilder xml = new StringBuilder();
        for (String list : LISTS) {
            String[] names = list.split(":", 2);
            String items = Stream.of(elements)
                    .filter(element -> element.matches("(?s)<" + names[0] + "\\b.*"))
                    .collect(Collectors.joining("\n"));
            xml.append(items.isEmpty() ? "" : "<listOf" + names[1] + ">" + items + "</listOf" + names[1] + ">\n");
        }
        Stream.of(elements).filter(element -> element.startsWith("<c:")).forEach(xml::append);
        return FORMULA.matcher(xml).replaceAll(match -> Matcher.quoteReplacement(mathMl(match.group(1))));
    }

    private static String mathMl(String formula) {
        Expr parsed = Expr.parse(formula.replaceAll("rateOf|delay", "sbml.$0"));
        return XmlWriter.write(new MathWriter(Level.L3V2).value(parsed), List.of())
                .replaceAll("<\\?.*\\?>|\\n *", "");
    }

    static String file(String... elements) {
        return Samples.L3 + "<model id='m'>\n" + content(elements) + "</model></sbml>";
    }

    static SbmlSystem read(String xml) {
        return SbmlSystem.read(xml.getBytes(StandardCharsets.UTF_8), "m.xml");
    }

    static SbmlSystem system(String... elements) {
        return read(file(elements));
    }

    static String compartment(String id, String attributes) {
        return "<compartment id='" + id + "' " + attributes + " constant='false'/>";
    }

    /** In the compartment V. */
    static String species(String id, String attributes) {
        return "<species id='" + id + "' compartment='V' " + attributes
                + " hasOnlySubstanceUnits='false' boundaryCondition='false' constant='false'/>";
    }

    static String constant(String id, double value) {
        return "<parameter id='" + id + "' value='" + value + "' constant='true'/>";
    }

    static String variable(String id, double value) {
        return constant(id, value).replace("true", "false");
    }

    static String rule(String kind, String variable, String formula) {
        return "<" + kind + "Rule" + (variable.isEmpty() ? "" : " variable='" + variable + "'") + ">{" + formula + "}</"
                + kind + "Rule>";
    }

    static String initially(String id, String formula) {
        return "<initialAssignment symbol='" + id + "'>{" + formula + "}</initialAssignment>";
    }

    /** A reaction that removes one species. */
    static String decay(String id, String species, String law, String locals) {
        return "<reaction id='" + id + "' reversible='false'><listOfReactants><speciesReference species='" + species
                + "' stoichiometry='1' constant='true'/></listOfReactants><kineticLaw>{" + law + "}"
                + (locals.isEmpty() ? "" : "<listOfLocalParameters>" + locals + "</listOfLocalParameters>")
                + "</kineticLaw></reaction>";
    }

    /** Its assignments are given as {@code x=formula}. */
    static String event(String trigger, String extra, String... assignments) {
        return "<event useValuesFromTriggerTime='true'><trigger initialValue='true' persistent='true'>{" + trigger
                + "}</trigger>" + extra + "<listOfEventAssignments>"
                + Stream.of(assignments)
                        .map(text -> text.replaceFirst(
                                "(\\w+)=(.*)", "<eventAssignment variable='$1'>{$2}</eventAssignment>"))
                        .collect(Collectors.joining())
                + "</listOfEventAssignments></event>";
    }

    static Runs.TimeCourse run(SbmlSystem sbml, double duration, String... names) {
        return Runs.timeCourse(sbml.system(), sbml.select(List.of(names)), 0, duration, 1, Tolerances.PRECISE);
    }

    static void assertAt(SbmlSystem sbml, double time, String name, double expected) {
        assertThat(run(sbml, time, name).series().value(name, 1)).as(name).isCloseTo(expected, withinPercentage(1e-5));
    }
}
