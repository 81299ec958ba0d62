<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" xmlns:p="urn:petersen:sbml:1"
      xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="growth_2" timeUnits="d" extentUnits="gram">
    <annotation><p:model><p:property id="COD" conserved="true"/></p:model></annotation>

    <listOfUnitDefinitions>
      <unitDefinition id="m3">
        <listOfUnits><unit kind="metre" exponent="3" scale="0" multiplier="1"/></listOfUnits>
      </unitDefinition>
      <unitDefinition id="per_d">
        <listOfUnits><unit kind="second" exponent="-1" scale="0" multiplier="86400"/></listOfUnits>
      </unitDefinition>
      <unitDefinition id="g_per_m3">
        <listOfUnits>
          <unit kind="gram" exponent="1" scale="0" multiplier="1"/>
          <unit kind="metre" exponent="-3" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="d">
        <listOfUnits><unit kind="second" exponent="1" scale="0" multiplier="86400"/></listOfUnits>
      </unitDefinition>
    </listOfUnitDefinitions>

    <listOfCompartments><compartment id="V" spatialDimensions="3" size="1" units="m3" constant="true"/></listOfCompartments>

    <listOfSpecies>
      <species id="S_S" initialConcentration="1" compartment="V" substanceUnits="gram" hasOnlySubstanceUnits="false" boundaryCondition="false"
               constant="false">
        <annotation>
          <p:component phase="soluble" unit="g COD/m3">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_O" initialConcentration="1" compartment="V" substanceUnits="gram" hasOnlySubstanceUnits="false" boundaryCondition="false"
               constant="false">
        <annotation>
          <p:component phase="soluble" unit="g O2/m3">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_BH" initialConcentration="1" compartment="V" substanceUnits="gram" hasOnlySubstanceUnits="false" boundaryCondition="false"
               constant="false">
        <annotation>
          <p:component phase="particulate" unit="g COD/m3">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
    </listOfSpecies>

    <listOfParameters>
      <parameter id="Y_H" value="0.67" units="dimensionless" constant="true">
        <annotation><p:parameter unit="g COD/g COD" min="0.4" max="0.8"/></annotation>
      </parameter>
      <parameter id="mu" value="4" units="per_d" constant="true"><annotation><p:parameter unit="1/d"/></annotation></parameter>
      <parameter id="K_S" value="10" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3"/></annotation>
      </parameter>
    </listOfParameters>

    <listOfInitialAssignments>
      <initialAssignment symbol="nu_1_S_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>1</cn><ci>Y_H</ci></apply></math>
      </initialAssignment>
      <!-- nu_1_S_O = (1 - Y_H)/Y_H -->
      <initialAssignment symbol="nu_1_S_O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><apply><minus/><cn>1</cn><ci>Y_H</ci></apply><ci>Y_H</ci></apply>
        </math>
      </initialAssignment>
    </listOfInitialAssignments>

    <listOfReactions>
      <!-- 1. mu*S_S/(K_S + S_S)*X_BH -->
      <reaction id="growth" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_1_S_S" species="S_S" constant="true"/>
          <speciesReference id="nu_1_S_O" species="S_O" constant="true"/>
        </listOfReactants>
        <listOfProducts><speciesReference species="X_BH" stoichiometry="1" constant="true"/></listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci>
              <apply><divide/><apply><times/><ci>mu</ci><ci>S_S</ci></apply><apply><plus/><ci>K_S</ci><ci>S_S</ci></apply></apply>
              <ci>X_BH</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
