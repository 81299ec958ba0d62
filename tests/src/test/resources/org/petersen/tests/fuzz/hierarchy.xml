<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2"
      xmlns:c="http://www.sbml.org/sbml/level3/version1/comp/version1" c:required="true">
  <model id="whole">
    <listOfCompartments><compartment id="V" size="2" spatialDimensions="3" constant="true">
      <c:listOfReplacedElements><c:replacedElement c:submodelRef="tank" c:portRef="volume"/></c:listOfReplacedElements>
    </compartment></listOfCompartments>
    <listOfParameters>
      <parameter id="f" value="2" constant="true"/>
      <parameter id="x" value="1" constant="false"/>
      <parameter id="y" value="1" constant="false"/>
    </listOfParameters>
    <listOfRules>
      <rateRule variable="x"><math xmlns="http://www.w3.org/1998/Math/MathML"><apply><root/><degree><cn>3</cn></degree><ci>f</ci></apply></math></rateRule>
      <algebraicRule><math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>x</ci><ci>y</ci></apply></math></algebraicRule>
    </listOfRules>
    <listOfEvents><event id="reset" useValuesFromTriggerTime="true">
      <trigger initialValue="false" persistent="true"><math xmlns="http://www.w3.org/1998/Math/MathML"><apply><gt/><ci>x</ci><cn>2</cn></apply></math></trigger>
      <delay><math xmlns="http://www.w3.org/1998/Math/MathML"><cn type="rational">1<sep/>2</cn></math></delay>
      <listOfEventAssignments><eventAssignment variable="x"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0</cn></math></eventAssignment></listOfEventAssignments>
    </event></listOfEvents>
    <c:listOfSubmodels><c:submodel c:id="tank" c:modelRef="part" c:timeConversionFactor="f">
      <c:listOfDeletions><c:deletion c:idRef="spare"/></c:listOfDeletions>
    </c:submodel></c:listOfSubmodels>
  </model>
  <c:listOfModelDefinitions><c:modelDefinition id="part">
    <listOfFunctionDefinitions><functionDefinition id="twice">
      <math xmlns="http://www.w3.org/1998/Math/MathML"><lambda><bvar><ci>a</ci></bvar><apply><plus/><ci>a</ci><ci>a</ci></apply></lambda></math>
    </functionDefinition></listOfFunctionDefinitions>
    <listOfCompartments><compartment id="W" size="1" constant="true"/></listOfCompartments>
    <listOfSpecies>
      <species id="S" compartment="W" initialAmount="1" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters><parameter id="spare" constant="true"/></listOfParameters>
    <listOfReactions><reaction id="r" reversible="false">
      <listOfReactants><speciesReference id="used" species="S" stoichiometry="1" constant="true"/></listOfReactants>
      <kineticLaw><math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>k</ci><apply><ci>twice</ci><ci>S</ci></apply></apply></math>
        <listOfLocalParameters><localParameter id="k" value="0.5"/></listOfLocalParameters></kineticLaw>
    </reaction></listOfReactions>
    <c:listOfPorts><c:port c:id="volume" c:idRef="W"/></c:listOfPorts>
  </c:modelDefinition></c:listOfModelDefinitions>
</sbml>
