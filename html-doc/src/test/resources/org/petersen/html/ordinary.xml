<?xml version="1.0" encoding="UTF-8"?>
<!-- SBML as another tool might write it: no annotations, and much that is no part of a matrix. -->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="enzyme" name="Enzyme &lt;script&gt;alert(1)&lt;/script&gt;" substanceUnits="mmol" volumeUnits="litre">
    <notes>
      <body xmlns="http://www.w3.org/1999/xhtml">
        <p onclick="alert(2)">At 20 °C, <a href="javascript:alert(3)">5 µg</a> &amp; more.</p>
        <p><img src="picture.png"/>A second paragraph.<script>alert(4)</script></p>
      </body>
    </notes>
    <listOfFunctionDefinitions>
      <functionDefinition id="monod">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <lambda>
            <bvar><ci>S</ci></bvar><bvar><ci>k</ci></bvar>
            <apply><divide/><ci>S</ci><apply><plus/><ci>k</ci><ci>S</ci></apply></apply>
          </lambda>
        </math>
      </functionDefinition>
    </listOfFunctionDefinitions>
    <listOfUnitDefinitions>
      <unitDefinition id="mmol">
        <listOfUnits><unit kind="mole" exponent="1" scale="-3" multiplier="1"/></listOfUnits>
      </unitDefinition>
    </listOfUnitDefinitions>
    <listOfCompartments><compartment id="cell" spatialDimensions="3" size="2" constant="true"/></listOfCompartments>
    <listOfSpecies>
      <species id="S" name="&quot; onmouseover=&quot;alert(5)" compartment="cell" initialConcentration="10"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="P" compartment="cell" initialAmount="0"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="k" value="1.5e-7" constant="true"/>
      <parameter id="age" value="0" constant="false"/>
    </listOfParameters>
    <listOfRules>
      <rateRule variable="age"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>k</ci></math></rateRule>
    </listOfRules>
    <listOfReactions>
      <reaction id="turnover" reversible="false">
        <listOfReactants><speciesReference species="S" stoichiometry="2" constant="true"/></listOfReactants>
        <listOfProducts><speciesReference species="P" stoichiometry="1" constant="true"/></listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><ci>monod</ci><ci>S</ci><ci>k</ci></apply></math>
          <listOfLocalParameters><localParameter id="k" value="0.25"/></listOfLocalParameters>
        </kineticLaw>
      </reaction>
    </listOfReactions>
    <listOfEvents>
      <event id="dose" useValuesFromTriggerTime="true">
        <trigger initialValue="true" persistent="true">
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><geq/>
              <csymbol encoding="text" definitionURL="http://www.sbml.org/sbml/symbols/time">t</csymbol><cn>3</cn>
            </apply>
          </math>
        </trigger>
        <listOfEventAssignments>
          <eventAssignment variable="S"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>10</cn></math></eventAssignment>
        </listOfEventAssignments>
      </event>
    </listOfEvents>
  </model>
</sbml>
