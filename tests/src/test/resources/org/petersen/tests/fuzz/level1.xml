<sbml xmlns="http://www.sbml.org/sbml/level1" level="1" version="2"><model name="old">
  <listOfUnitDefinitions><unitDefinition name="substance">
    <listOfUnits><unit kind="mole" scale="-3" exponent="1"/></listOfUnits>
  </unitDefinition></listOfUnitDefinitions>
  <listOfCompartments><compartment name="V" volume="2"/><compartment name="W" outside="V"/></listOfCompartments>
  <listOfSpecies>
    <species name="S" compartment="V" initialAmount="1" units="substance" charge="1"/>
    <species name="P" compartment="W" initialAmount="0" boundaryCondition="true"/>
  </listOfSpecies>
  <listOfParameters><parameter name="k" value="1"/><parameter name="x" value="0"/></listOfParameters>
  <listOfRules>
    <speciesConcentrationRule species="P" formula="2*S"/>
    <parameterRule name="x" type="rate" formula="-k^2"/>
  </listOfRules>
  <listOfReactions><reaction name="r" reversible="false">
    <listOfReactants><speciesReference species="S" stoichiometry="1" denominator="2"/></listOfReactants>
    <listOfProducts><speciesReference species="P"/></listOfProducts>
    <kineticLaw formula="k*S/(K + S)"><listOfParameters><parameter name="K" value="3"/></listOfParameters></kineticLaw>
  </reaction></listOfReactions>
</model></sbml>
