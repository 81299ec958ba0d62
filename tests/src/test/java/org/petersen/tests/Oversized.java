package org.petersen.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.petersen.internal.Limits;

/** Makes input that is too large, too deep or circular, each by its name. */
final class Oversized {
    private static final String CORE =
            "<sbml xmlns='http://www.sbml.org/sbml/level3/version2/core' level='3' version='2'";
    private static final String COMP =
            CORE + " xmlns:c='http://www.sbml.org/sbml/level3/version1/comp/version1' c:required='true'>";
    private static final String K = "<ci>k</ci>";
    private static final String X = "<ci>x</ci>";

    private Oversized() {}

    static Path make(Path file) throws IOException {
        switch (file.getFileName().toString()) {
            case "huge.xml" -> sparse(file, Limits.FILE_MEGABYTES + 1);
            case "large.xml" -> sparse(file, Limits.FILE_MEGABYTES - 1);
            case "huge.xml.gz" -> gzipped(file, Limits.FILE_MEGABYTES + 1);
            case "entries.omex" ->
                Archives.zip(
                        file,
                        IntStream.range(0, 2 * Limits.ARCHIVE_ENTRIES + 2)
                                .mapToObj(Integer::toString)
                                .toArray(String[]::new));
            case "huge.omex" -> declaring(file, (int) Limits.bytes(Limits.ARCHIVE_MEGABYTES));
            case "lying.omex" -> declaring(file, 10);
            case "points.omex" ->
                archive(file, Archives.plain().replace("numberOfPoints=\"2\"", "numberOfPoints=\"2000000000\""));
            case "circle.omex" ->
                archive(
                        file,
                        Archives.plain()
                                .replace("<listOfModels>", "<listOfModels><model id='n' source='#m'/>")
                                .replace("./decay.xml", "#n"));
            default -> Files.writeString(file, text(file.getFileName().toString()));
        }
        return file;
    }

    private static String text(String name) {
        return switch (name) {
            case "elements.xml" ->
                annotated("<a b='c'>d</a>".repeat(Limits.XML_ELEMENTS / 2) + "<a/>\n".repeat(Limits.XML_ELEMENTS / 2));
            case "attributes.xml" ->
                annotated(("<a" + each(500, i -> " b" + i + "=''") + "/>").repeat(Limits.XML_ATTRIBUTES / 500));
            case "picture.xml" -> annotated("<a src='" + "A".repeat(2_000_000) + "'/>");
            case "too-deep.xml" -> annotated("<a>".repeat(100_000) + "</a>".repeat(100_000));
            case "deep.xml" ->
                decay(
                        "",
                        "",
                        "<apply><abs/>".repeat(Limits.XML_DEPTH - 10) + K + "</apply>".repeat(Limits.XML_DEPTH - 10));
            case "long-sum.xml" -> decay("", "", "<apply><plus/>" + K.repeat(5000) + "</apply>");
            case "entities.xml" ->
                "<!DOCTYPE sbml [<!ENTITY e0 'x'>"
                        + each(30, i -> "<!ENTITY e" + (i + 1) + " '" + ("&e" + i + ";").repeat(10) + "'>") + "]>"
                        + annotated("&e30;");
            case "functions.xml" ->
                decay(function(0, sum(X, X)) + each(60, i -> function(i + 1, call(i, call(i, X)))), "", call(60, K));
            case "function-circle.xml" -> decay(function(0, call(1, X)) + function(1, call(0, X)), "", call(0, K));
            case "rules.xml" ->
                decay(
                        "",
                        rule(0, K) + each(60, i -> rule(i + 1, sum(name(i), name(i)))),
                        "<apply><divide/>" + name(60) + name(59) + "</apply>");
            case "rule-chain.xml" -> decay("", rule(0, K) + each(3000, i -> rule(i + 1, name(i))), name(3000));
            case "rule-circle.xml" -> decay("", rule(0, name(1)) + rule(1, name(0)), name(0));
            case "level1-deep.xml" -> level1("(".repeat(100_000) + "1" + ")".repeat(100_000));
            case "level1-long.xml" -> level1("1+".repeat(Limits.FORMULA_CHARACTERS / 2) + "1");
            case "levels.xml" -> hierarchy(Limits.SUBMODEL_DEPTH + 1, 1, "");
            case "doubling.xml" ->
                hierarchy(
                        40,
                        2,
                        "<listOfParameters>" + each(100, i -> "<parameter id='k" + i + "' constant='true'/>")
                                + "</listOfParameters>");
            case "copied-formulas.xml" ->
                hierarchy(
                        14,
                        2,
                        "<listOfParameters><parameter id='k' constant='true'/></listOfParameters><listOfConstraints><constraint>"
                                + math("<apply><and/>" + "<true/>".repeat(2000) + "</apply>")
                                + "</constraint></listOfConstraints>");
            case "copied-notes.xml" ->
                hierarchy(
                        10,
                        2,
                        "<listOfParameters><parameter id='k' constant='true'><annotation><a xmlns='urn:a'>"
                                + "A".repeat(1_000_000) + "</a></annotation></parameter></listOfParameters>");
            case "submodel-circle.xml" -> hierarchy(3, 1, submodels(2, 1));
            case "external-circle.xml" -> externals(name, 3, 0);
            case "external-chain.xml" -> externals(name, 5000, 5000);
            case "cell-deep.csv" ->
                "process,S_A,S_B\np,-1," + "(".repeat(10_000) + "1" + ")".repeat(10_000) + "\nq,1,-1\n";
            case "cell-digits.csv" -> "process,S_A,S_B\np,-1," + "1".repeat(200_000) + "x\nq,1,-1\n";
            case "cell-name.csv" -> "process,S_A,S_B\np,-1,a" + "_".repeat(50_000) + "é\nq,1,-1\n";
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static String each(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    private static String math(String formula) {
        return Archives.MATH + formula + "</math>";
    }

    private static String sum(String a, String b) {
        return "<apply><plus/>" + a + b + "</apply>";
    }

    private static String name(int rule) {
        return "<ci>a" + rule + "</ci>";
    }

    private static String rule(int number, String formula) {
        return "<assignmentRule variable='a" + number + "'>" + math(formula) + "</assignmentRule>";
    }

    private static String call(int function, String argument) {
        return "<apply><ci>f" + function + "</ci>" + argument + "</apply>";
    }

    private static String function(int number, String body) {
        return "<functionDefinition id='f" + number + "'>" + math("<lambda><bvar>" + X + "</bvar>" + body + "</lambda>")
                + "</functionDefinition>";
    }

    /** S decays from 1, with a formula as its rate constant. The parameter k is 0.001. */
    private static String decay(String functions, String rules, String constant) {
        String species =
                "' compartment='V' initialConcentration='1' hasOnlySubstanceUnits='false' boundaryCondition='false' constant='false'/>";
        return CORE + "><model id='m'><listOfFunctionDefinitions>" + functions + "</listOfFunctionDefinitions>"
                + "<listOfCompartments><compartment id='V' size='1' constant='true'/></listOfCompartments>"
                + "<listOfSpecies><species id='S" + species + "<species id='P" + species + "</listOfSpecies>"
                + "<listOfParameters><parameter id='k' value='0.001' constant='true'/>"
                + each(
                        rules.split("</assignmentRule>", -1).length - 1,
                        i -> "<parameter id='a" + i + "' constant='false'/>")
                + "</listOfParameters><listOfRules>" + rules
                + "</listOfRules><listOfReactions><reaction id='r' reversible='false'>"
                + "<listOfReactants><speciesReference species='S' stoichiometry='1' constant='true'/></listOfReactants>"
                + "<listOfProducts><speciesReference species='P' stoichiometry='1' constant='true'/></listOfProducts>"
                + "<kineticLaw>" + math("<apply><times/><ci>V</ci><ci>S</ci>" + constant + "</apply>")
                + "</kineticLaw></reaction></listOfReactions></model></sbml>";
    }

    private static String annotated(String content) {
        return decay("", "", K)
                .replace(
                        "<model id='m'>",
                        "<model id='m'><annotation><a xmlns='urn:a'>" + content + "</a></annotation>");
    }

    private static String level1(String formula) {
        return "<sbml xmlns='http://www.sbml.org/sbml/level1' level='1' version='2'><model>"
                + "<listOfCompartments><compartment name='V'/></listOfCompartments>"
                + "<listOfParameters><parameter name='k'/></listOfParameters>"
                + "<listOfRules><parameterRule name='k' formula='" + formula + "'/></listOfRules></model></sbml>";
    }

    private static String submodels(int definition, int copies) {
        return "<c:listOfSubmodels>"
                + each(copies, i -> "<c:submodel c:id='s" + i + "' c:modelRef='d" + definition + "'/>")
                + "</c:listOfSubmodels>";
    }

    private static String hierarchy(int levels, int copies, String innermost) {
        return COMP + "<model id='m'>" + submodels(levels, 1) + "</model><c:listOfModelDefinitions>"
                + each(
                        levels + 1,
                        i -> "<c:modelDefinition id='d" + i + "'>" + (i == 0 ? innermost : submodels(i - 1, copies))
                                + "</c:modelDefinition>")
                + "</c:listOfModelDefinitions></sbml>";
    }

    /** Each external model is the next one, in the same file. */
    private static String externals(String file, int count, int afterLast) {
        return COMP + "<model id='m'>" + submodels(0, 1) + "</model><c:listOfExternalModelDefinitions>"
                + each(
                        count,
                        i -> "<c:externalModelDefinition c:id='d" + i + "' c:source='" + file + "' c:modelRef='d"
                                + (i + 1 < count ? i + 1 : afterLast) + "'/>")
                + "</c:listOfExternalModelDefinitions></sbml>";
    }

    private static void sparse(Path file, int megabytes) throws IOException {
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.writeBytes(CORE + ">");
            out.setLength(Limits.bytes(megabytes));
        }
    }

    /** Packed pieces may follow each other, so one megabyte is packed once. */
    private static void gzipped(Path file, int megabytes) throws IOException {
        ByteArrayOutputStream piece = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(piece)) {
            out.write(" ".repeat(1 << 20).getBytes(UTF_8));
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int i = 0; i < megabytes; i++) {
                piece.writeTo(out);
            }
        }
    }

    private static Path archive(Path file, String experiment) {
        return Archives.zip(
                file, "manifest.xml", Archives.manifest("sim.xml"), "sim.xml", experiment, "decay.xml", Archives.DECAY);
    }

    /** An archive whose directory gives this size for its last entry. */
    private static void declaring(Path file, int size) throws IOException {
        byte[] zip = Files.readAllBytes(archive(file, Archives.plain()));
        int header = new String(zip, ISO_8859_1).lastIndexOf("PK\1\2");
        Files.write(
                file,
                ByteBuffer.wrap(zip)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(header + 24, size)
                        .array());
    }
}
