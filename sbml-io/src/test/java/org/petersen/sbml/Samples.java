package org.petersen.sbml;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.petersen.math.Expr;
import org.petersen.math.internal.Definitions;
import org.petersen.model.Model;
import org.petersen.model.Process;
import org.petersen.system.internal.Kinetics;

/** Small SBML files, put together from their parts. */
final class Samples {
    static final String L3 =
            "<sbml xmlns='http://www.sbml.org/sbml/level3/version2/core' xmlns:p='urn:petersen:sbml:1' level='3' version='2'>";
    static final String L2 = "<sbml xmlns='http://www.sbml.org/sbml/level2/version4' level='2' version='4'>";

    /** A is held as an amount in 2 litres, and turns into B in 5 litres. C follows from B. */
    static final String NETWORK = file(L2, """
            <listOfFunctionDefinitions><functionDefinition id='first'>
              {<lambda><bvar><ci>k</ci></bvar><bvar><ci>x</ci></bvar><apply><times/><ci>k</ci><ci>x</ci></apply></lambda>}
            </functionDefinition></listOfFunctionDefinitions>
            <listOfCompartments><compartment id='in' size='2' outside='out'/><compartment id='out' size='5'/></listOfCompartments>
            <listOfSpecies>
              <species id='A' compartment='in' initialAmount='6' hasOnlySubstanceUnits='true' charge='-1'/>
              <species id='B' compartment='out' initialConcentration='1'/>
              <species id='C' compartment='out'/>
            </listOfSpecies>
            <listOfParameters>
              <parameter id='k' value='100'/><parameter id='n' value='3'/><parameter id='B0'/><parameter id='flux' constant='false'/>
            </listOfParameters>
            <listOfInitialAssignments><initialAssignment symbol='B0'>{<ci>B</ci>}</initialAssignment></listOfInitialAssignments>
            <listOfRules>
              <assignmentRule variable='C'>{<apply><times/><cn>2</cn><ci>B</ci></apply>}</assignmentRule>
              <assignmentRule variable='flux'>{<ci>r</ci>}</assignmentRule>
            </listOfRules>
            <listOfReactions><reaction id='r'>
              <listOfReactants><speciesReference species='A'/></listOfReactants>
              <listOfProducts><speciesReference species='B'><stoichiometryMath>{<ci>n</ci>}</stoichiometryMath></speciesReference></listOfProducts>
              <kineticLaw>{<apply><ci>first</ci><ci>k</ci><ci>A</ci></apply>}
                <listOfParameters><parameter id='k' value='0.5'/></listOfParameters>
              </kineticLaw>
            </reaction></listOfReactions>
            """);

    private Samples() {}

    /** A file whose content starts in line 2. Braces stand for a {@code math} element. */
    static String file(String root, String content) {
        return root + "<model id='m'>\n"
                + content.replace("{", "<math xmlns='http://www.w3.org/1998/Math/MathML'>")
                        .replace("}", "</math>") + "</model></sbml>";
    }

    static Model model(String xml) {
        return (Model) Sbml.read(xml.getBytes(StandardCharsets.UTF_8), "m.xml");
    }

    /** The value of a formula, with the given concentrations. */
    static double value(Model model, Expr formula, Map<String, Double> concentrations) {
        Map<String, Double> values = new HashMap<>(concentrations);
        model.compartments().forEach(compartment -> values.put(compartment.id(), compartment.size()));
        return new Definitions(model.formulas()).expand(formula).evaluate(values);
    }

    /** How fast a component's concentration changes. */
    static double change(Model model, String component, Map<String, Double> concentrations) {
        return value(
                model,
                Kinetics.conversionRates(
                                model, (Process process) -> process.rate().orElseThrow())
                        .get(component),
                concentrations);
    }
}
