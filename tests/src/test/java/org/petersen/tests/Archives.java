package org.petersen.tests;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.petersen.internal.UserFiles;

/** The parts of archives as other tools write them, around a model whose solution is known. */
public final class Archives {
    static final String MATH = "<math xmlns='http://www.w3.org/1998/Math/MathML'>";

    /** [S] = 10 exp(-k t) in a volume of 2, with k = 0.5; and clock = t. */
    public static final String DECAY = """
            <sbml xmlns="http://www.sbml.org/sbml/level2/version4" level="2" version="4"><model id="decay">
              <listOfCompartments><compartment id="V" size="2"/></listOfCompartments>
              <listOfSpecies><species id="S" compartment="V" initialAmount="20"/></listOfSpecies>
              <listOfParameters><parameter id="k" value="7"/><parameter id="clock" constant="false"/></listOfParameters>
              <listOfRules><assignmentRule variable="clock"><math xmlns="http://www.w3.org/1998/Math/MathML">
                <csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time">t</csymbol>
              </math></assignmentRule></listOfRules>
              <listOfReactions><reaction id="r" reversible="false">
                <listOfReactants><speciesReference species="S"/></listOfReactants>
                <kineticLaw><math xmlns="http://www.w3.org/1998/Math/MathML">
                    <apply><times/><ci>V</ci><ci>k</ci><ci>S</ci></apply></math>
                  <listOfParameters><parameter id="k" value="0.5"/></listOfParameters></kineticLaw>
              </reaction></listOfReactions>
            </model></sbml>""";

    static final String S = "/sbml:sbml/sbml:model/sbml:listOfSpecies/sbml:species[@id='S']";
    static final String MODEL = "<model id='m' language='urn:sedml:language:sbml' source='./decay.xml'/>";
    static final String COURSE = """
            <uniformTimeCourse id="sim" initialTime="0" outputStartTime="0" outputEndTime="2" numberOfPoints="2">
              <algorithm kisaoID="KISAO:0000560"/></uniformTimeCourse>""";
    static final String TASK = "<task id='t' modelReference='m' simulationReference='sim'/>";

    private Archives() {}

    static String generator(String id, String task, String target, String symbol) {
        return "<dataGenerator id='" + id + "'><listOfVariables><variable id='x' taskReference='" + task + "'"
                + (target.isEmpty() ? "" : " target=\"" + target + "\"")
                + (symbol.isEmpty() ? "" : " symbol='" + symbol + "'")
                + "/></listOfVariables>" + MATH + "<ci> x </ci></math></dataGenerator>";
    }

    static String report(String id, String... generators) {
        return Stream.of(generators)
                .map(name -> "<dataSet id='set_" + name + "' label='" + name + "' dataReference='" + name + "'/>")
                .collect(Collectors.joining(
                        "", "<report id='" + id + "'><listOfDataSets>", "</listOfDataSets></report>"));
    }

    static String sed(String models, String simulations, String tasks, String generators, String outputs) {
        return "<?xml version='1.0'?>\n<!-- by another tool -->\n"
                + "<sedML xmlns='http://sed-ml.org/sed-ml/level1/version2' level='1' version='2'>"
                + "<listOfSimulations>" + simulations + "</listOfSimulations><listOfModels>" + models
                + "</listOfModels>"
                + "<listOfTasks>" + tasks + "</listOfTasks><listOfDataGenerators>" + generators
                + "</listOfDataGenerators>"
                + "<listOfOutputs>" + outputs + "</listOfOutputs></sedML>";
    }

    /** A report of [S] at the times 0, 1 and 2. */
    public static String plain() {
        return sed(
                MODEL,
                COURSE,
                TASK,
                generator("t0", "t", "", "urn:sedml:symbol:time") + generator("S", "t", S, ""),
                report("out", "t0", "S"));
    }

    public static String manifest(String master) {
        return "<omexManifest xmlns='http://identifiers.org/combine.specifications/omex-manifest'><content location='./"
                + master
                + "' format='http://identifiers.org/combine.specifications/sed-ml.level-1.version-2' master='true'/></omexManifest>";
    }

    /** Packs names and texts, given in turn. */
    public static Path zip(Path file, String... namesAndTexts) {
        UserFiles.write(file, out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                for (int i = 0; i < namesAndTexts.length; i += 2) {
                    zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
                    zip.write(namesAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
                }
            }
        });
        return file;
    }
}
