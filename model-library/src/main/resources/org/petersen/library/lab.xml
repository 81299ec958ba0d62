<?xml version="1.0" encoding="UTF-8"?>
<!--
  The routine measurements of a wastewater sample, as the origin of the interfaces lab-asm1, lab-asm2d and lab-asm3.

  The values are the influent of the benchmark plant BSM1, with phosphorus of our own choosing.
-->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core"
      xmlns:p="urn:petersen:sbml:1" level="3" version="2">
  <model id="lab" name="Laboratory measurements of wastewater" substanceUnits="gram" timeUnits="d" volumeUnits="m3"
         extentUnits="gram">
    <annotation>
      <p:model version="1.0">
        <p:description>
          Total and filtered COD, Kjeldahl nitrogen, ammonium, nitrate, total phosphorus, phosphate and alkalinity, as
          components from which an interface makes those of a model.
        </p:description>
        <p:reservation>
          A list of measurements, not a process model. Its four processes say how the measurements move together, so that a
          check can prove that nothing is counted twice. Their rate constants are 0.
        </p:reservation>
        <p:reservation>
          Alkalinity is in mol/m3, which is meq/L. Divide mg CaCO3/L by 50. Ammonium and nitrate are counted as N, and
          phosphate as P.
        </p:reservation>
        <p:reservation>Nothing in it settles. Convert a stream to a process model before any tank or clarifier.</p:reservation>
        <p:property id="COD" name="chemical oxygen demand" unit="g COD" conserved="true"/>
        <p:property id="N" name="nitrogen" unit="g N" conserved="true"/>
        <p:property id="P" name="phosphorus" unit="g P" conserved="true"/>
        <p:property id="charge" name="ionic charge" unit="mol" conserved="true"/>
      </p:model>
    </annotation>

    <!-- ==================== Units ==================== -->

    <listOfUnitDefinitions>
      <unitDefinition id="d">
        <listOfUnits><unit kind="second" exponent="1" scale="0" multiplier="86400"/></listOfUnits>
      </unitDefinition>
      <unitDefinition id="m3">
        <listOfUnits><unit kind="metre" exponent="3" scale="0" multiplier="1"/></listOfUnits>
      </unitDefinition>
      <unitDefinition id="g_per_m3">
        <listOfUnits>
          <unit kind="gram" exponent="1" scale="0" multiplier="1"/>
          <unit kind="metre" exponent="-3" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="mol_per_g">
        <listOfUnits>
          <unit kind="mole" exponent="1" scale="0" multiplier="1"/>
          <unit kind="gram" exponent="-1" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="per_d">
        <listOfUnits><unit kind="second" exponent="-1" scale="0" multiplier="86400"/></listOfUnits>
      </unitDefinition>
    </listOfUnitDefinitions>

    <!-- ==================== Volumes ==================== -->

    <listOfCompartments>
      <compartment id="V" name="reactor" spatialDimensions="3" size="1" units="m3" constant="true"/>
    </listOfCompartments>

    <!-- ==================== Components ==================== -->

    <listOfSpecies>
      <!-- The measurements. A part holds no COD, N or P of its own, since its total counts them. -->
      <species id="COD_total" name="total COD" compartment="V" initialConcentration="381.19" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g COD/m3" symbol="COD_{tot}" aliases="COD CODt COD_t COD_tot TCOD tCOD">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="COD_filtered" name="COD of the filtered sample, a part of the total" compartment="V"
               initialConcentration="99.5" substanceUnits="gram" hasOnlySubstanceUnits="false" boundaryCondition="false"
               constant="false">
        <annotation>
          <p:component phase="soluble" unit="g COD/m3" symbol="COD_{f}"
                       aliases="CODf COD_f COD_filt COD_sol CODs COD_soluble sCOD fCOD ffCOD filtered_COD soluble_COD"/>
        </annotation>
      </species>
      <species id="N_Kjeldahl" name="total Kjeldahl nitrogen" compartment="V" initialConcentration="54.43" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g N/m3" symbol="TKN" aliases="TKN NKj N_Kj Kjeldahl">
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="N_ammonium" name="ammonium and ammonia, a part of the Kjeldahl nitrogen" compartment="V"
               initialConcentration="31.56" substanceUnits="gram" hasOnlySubstanceUnits="false" boundaryCondition="false"
               constant="false">
        <annotation>
          <p:component phase="soluble" unit="g N/m3" symbol="NH_{4}" roles="ammonium"
                       aliases="NH4 NH4_N NH4-N NHx NH3-N ammonium ammonia S_NH4 S_NH">
            <p:content property="charge">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>1</cn><cn>14</cn></apply></math>
            </p:content>
          </p:component>
        </annotation>
      </species>
      <species id="N_nitrate" name="nitrate and nitrite" compartment="V" initialConcentration="0" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g N/m3" symbol="NO_{3}" roles="nitrate"
                       aliases="NO3 NO3_N NO3-N NOx NOx-N nitrate S_NO3 S_NO">
            <p:content property="COD">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>-64</cn><cn>14</cn></apply></math>
            </p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="charge">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>-1</cn><cn>14</cn></apply></math>
            </p:content>
          </p:component>
        </annotation>
      </species>
      <species id="P_total" name="total phosphorus" compartment="V" initialConcentration="9" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g P/m3" symbol="TP" aliases="TP P P_tot Ptot total_P">
            <p:content property="P"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="P_phosphate" name="orthophosphate, a part of the total phosphorus" compartment="V" initialConcentration="5.4"
               substanceUnits="gram" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g P/m3" symbol="PO_{4}" aliases="PO4 PO4_P PO4-P OP ortho-P phosphate S_PO4">
            <p:content property="charge">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>-1.5</cn><cn>31</cn></apply></math>
            </p:content>
          </p:component>
        </annotation>
      </species>
      <species id="ALK" name="alkalinity" compartment="V" initialConcentration="7" substanceUnits="mole"
               conversionFactor="mol_per_g_extent" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="mol HCO3/m3" symbol="Alk" roles="alkalinity" aliases="alkalinity Alk S_ALK">
            <p:content property="charge"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>

      <!-- Not a state: named so that COD balances -->
      <species id="S_O2" name="oxygen from the air" compartment="V" initialConcentration="0" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false">
        <annotation>
          <p:component phase="gas" unit="g O2/m3" symbol="S_{O2}" aliases="O2">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
    </listOfSpecies>

    <!-- ==================== Parameters ==================== -->

    <listOfParameters>
      <!-- Changes in a sample that is kept. All are off. -->
      <parameter id="k_oxi" name="first-order rate constant of oxidation of filtered COD" value="0" units="per_d" constant="true">
        <annotation><p:parameter unit="1/d" symbol="k_{oxi}" min="0" max="5"/></annotation>
      </parameter>
      <parameter id="k_amm" name="first-order rate constant of ammonification" value="0" units="per_d" constant="true">
        <annotation><p:parameter unit="1/d" symbol="k_{amm}" min="0" max="5"/></annotation>
      </parameter>
      <parameter id="k_nit" name="first-order rate constant of nitrification" value="0" units="per_d" constant="true">
        <annotation><p:parameter unit="1/d" symbol="k_{nit}" min="0" max="5"/></annotation>
      </parameter>
      <parameter id="k_rel" name="first-order rate constant of release of phosphate" value="0" units="per_d" constant="true">
        <annotation><p:parameter unit="1/d" symbol="k_{rel}" min="0" max="5"/></annotation>
      </parameter>

      <!-- For SBML's unit rules only: rates are in g and alkalinity is in mol -->
      <parameter id="mol_per_g_extent" name="unit of a coefficient of alkalinity" value="1" units="mol_per_g" constant="true">
        <annotation><p:parameter unit="mol/g" symbol="u_{mol}" fixed="true"/></annotation>
      </parameter>
    </listOfParameters>

    <!-- ==================== Constant formulas: a consumed component is a reactant with a positive formula ==================== -->

    <listOfInitialAssignments>
      <!-- Coefficients of process 2: ammonification -->
      <initialAssignment symbol="nu_2_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><cn sbml:units="dimensionless">14</cn></apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 3: nitrification -->
      <initialAssignment symbol="nu_3_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">2</cn><cn sbml:units="dimensionless">14</cn></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_3_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">64</cn><cn sbml:units="dimensionless">14</cn></apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 4: release of bound phosphorus as phosphate -->
      <initialAssignment symbol="nu_4_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1.5</cn><cn sbml:units="dimensionless">31</cn></apply>
        </math>
      </initialAssignment>
    </listOfInitialAssignments>

    <!-- ==================== Processes: each law is the volume times the rate in its comment ==================== -->

    <listOfReactions>
      <!-- 1. k_oxi*max(min(COD_filtered, COD_total), 0) -->
      <reaction id="oxidation" name="oxidation of filtered COD" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference species="COD_total" stoichiometry="1" constant="true"/>
          <speciesReference species="COD_filtered" stoichiometry="1" constant="true"/>
          <speciesReference species="S_O2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_oxi</ci>
              <apply><max/><apply><min/><ci>COD_filtered</ci><ci>COD_total</ci></apply><cn sbml:units="g_per_m3">0</cn></apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 2. k_amm*max(N_Kjeldahl - N_ammonium, 0) -->
      <reaction id="ammonification" name="ammonification" compartment="V" reversible="false">
        <listOfProducts>
          <speciesReference species="N_ammonium" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_2_ALK" species="ALK" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="N_Kjeldahl"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_amm</ci>
              <apply><max/><apply><minus/><ci>N_Kjeldahl</ci><ci>N_ammonium</ci></apply><cn sbml:units="g_per_m3">0</cn></apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 3. k_nit*max(min(N_ammonium, N_Kjeldahl), 0) -->
      <reaction id="nitrification" name="nitrification" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference species="N_Kjeldahl" stoichiometry="1" constant="true"/>
          <speciesReference species="N_ammonium" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_3_ALK" species="ALK" constant="true"/>
          <speciesReference id="nu_3_S_O2" species="S_O2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="N_nitrate" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_nit</ci>
              <apply><max/><apply><min/><ci>N_ammonium</ci><ci>N_Kjeldahl</ci></apply><cn sbml:units="g_per_m3">0</cn></apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 4. k_rel*max(P_total - P_phosphate, 0) -->
      <reaction id="phosphate_release" name="release of bound phosphorus as phosphate" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_4_ALK" species="ALK" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="P_phosphate" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="P_total"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_rel</ci>
              <apply><max/><apply><minus/><ci>P_total</ci><ci>P_phosphate</ci></apply><cn sbml:units="g_per_m3">0</cn></apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
