<?xml version="1.0" encoding="UTF-8"?>
<!--
  Activated Sludge Model No. 3 (ASM3).

  On its own this file is a batch reactor of 1 m3, unaerated until KLa is set. Time is in days. The elements with the prefix p
  add units with their basis, contents and roles; a simulator may ignore them.
-->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core"
      xmlns:p="urn:petersen:sbml:1" level="3" version="2">
  <model id="asm3" name="Activated Sludge Model No. 3" substanceUnits="gram" timeUnits="d" volumeUnits="m3" extentUnits="gram">
    <annotation>
      <p:model version="1.0">
        <p:description>
          Carbon oxidation, nitrification and denitrification in activated sludge. Heterotrophs store substrate before they
          grow on it, and decay is endogenous respiration.
        </p:description>
        <p:citation>
          Gujer W., Henze M., Mino T. and van Loosdrecht M. (1999). Activated Sludge Model No. 3. Water Science and Technology
          39(1), 183-193.
        </p:citation>
        <p:citation>
          Henze M., Gujer W., Mino T. and van Loosdrecht M. (2000). Activated Sludge Models ASM1, ASM2, ASM2d and ASM3. IWA
          Scientific and Technical Report No. 9, IWA Publishing, London.
        </p:citation>
        <p:reservation>
          Compared with three independent implementations, not with the publication. They are WaterTAP, the Modelica
          WasteWater library and aquakin. The corrections of Hauduc et al. (2010) were not available, so do not cite this file
          as corrected after them.
        </p:reservation>
        <p:reservation>
          The oxygen equivalents of nitrate are the exact 64/14 and 40/14, not the customary 4.57 and 2.86, which leave the
          COD balance open.
        </p:reservation>
        <p:reservation>
          Anoxic respiration of nitrifiers has its own nitrate constant, K_A_NOX, where two of the implementations reuse
          K_NOX. Its rate constant is 0.05 1/d, where one has 0.5.
        </p:reservation>
        <p:reservation>
          A rate constant follows temperature through its values at 10 and 20 degC. Changing only one of the two also changes
          how steeply it does so.
        </p:reservation>
        <p:reservation>
          Aeration and the composites are additions, made as in the benchmark's ASM1. The composite TSS is X_SS, which may
          include mineral solids, but never less than what the other components weigh. No rate depends on X_SS, so it falls
          below 0 if it is given too low.
        </p:reservation>
        <p:property id="COD" name="chemical oxygen demand" unit="g COD" conserved="true"/>
        <p:property id="N" name="nitrogen" unit="g N" conserved="true"/>
        <p:property id="charge" name="ionic charge" unit="mol" conserved="true"/>
        <p:property id="TSS" name="suspended solids, less the state that totals them" unit="g SS" conserved="true"/>
      </p:model>
    </annotation>

    <!-- ==================== Units ==================== -->

    <listOfUnitDefinitions>
      <unitDefinition id="d">
        <listOfUnits><unit kind="second" exponent="1" scale="0" multiplier="86400"/></listOfUnits>
      </unitDefinition>
      <unitDefinition id="degC" name="degree Celsius; SBML has no unit with an offset">
        <listOfUnits><unit kind="kelvin" exponent="1" scale="0" multiplier="1"/></listOfUnits>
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
      <unitDefinition id="mol_per_m3">
        <listOfUnits>
          <unit kind="mole" exponent="1" scale="0" multiplier="1"/>
          <unit kind="metre" exponent="-3" scale="0" multiplier="1"/>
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
      <!-- The 13 states -->
      <species id="S_O2" name="dissolved oxygen" compartment="V" initialConcentration="2" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g O2/m3" symbol="S_{O2}" roles="oxygen" aliases="SO2 S_O SO DO">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_I" name="soluble inert organic matter" compartment="V" initialConcentration="30" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g COD/m3" symbol="S_{I}" aliases="SI Si S_U">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_SI</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_S" name="readily degradable substrate" compartment="V" initialConcentration="5" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g COD/m3" symbol="S_{S}" roles="substrate" aliases="SS Ss S_B">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_SS</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_NH4" name="ammonium and ammonia" compartment="V" initialConcentration="2" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g N/m3" symbol="S_{NH4}" roles="ammonium" aliases="SNH4 S_NH SNH S_NHx SNHx">
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="charge">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>1</cn><cn>14</cn></apply></math>
            </p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_N2" name="dissolved nitrogen gas" compartment="V" initialConcentration="15" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g N/m3" symbol="S_{N2}" roles="dinitrogen" aliases="SN2 N2">
            <p:content property="COD">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>-24</cn><cn>14</cn></apply></math>
            </p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_NOX" name="nitrate and nitrite" compartment="V" initialConcentration="10" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g N/m3" symbol="S_{NOX}" roles="nitrate" aliases="SNOX S_NOx S_NO SNO S_NO3 SNO3">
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
      <species id="S_ALK" name="alkalinity" compartment="V" initialConcentration="5" substanceUnits="mole"
               conversionFactor="mol_per_g_extent" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="mol HCO3/m3" symbol="S_{ALK}" roles="alkalinity"
                       aliases="SALK Salk S_Alk S_HCO SHCO S_HCO3">
            <p:content property="charge"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_I" name="particulate inert organic matter" compartment="V" initialConcentration="1000" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g COD/m3" symbol="X_{I}" aliases="XI Xi X_U">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_XI</ci></math></p:content>
            <p:content property="TSS"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_SS_XI</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_S" name="slowly degradable substrate" compartment="V" initialConcentration="100" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g COD/m3" symbol="X_{S}" aliases="XS Xs XC_B">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_XS</ci></math></p:content>
            <p:content property="TSS"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_SS_XS</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_H" name="heterotrophic biomass" compartment="V" initialConcentration="1000" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g COD/m3" symbol="X_{H}" roles="biomass" aliases="XH X_BH XBH X_B,H X_OHO">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_BM</ci></math></p:content>
            <p:content property="TSS"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_SS_BM</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_STO" name="substrate stored in heterotrophs" compartment="V" initialConcentration="100"
               substanceUnits="gram" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g COD/m3" symbol="X_{STO}" aliases="XSTO X_OHO_Stor">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="TSS"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_SS_STO</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_A" name="nitrifying biomass" compartment="V" initialConcentration="100" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g COD/m3" symbol="X_{A}" roles="biomass"
                       aliases="XA X_AUT XAUT X_BA XBA X_B,A X_ANO">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_BM</ci></math></p:content>
            <p:content property="TSS"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_SS_BM</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_SS" name="suspended solids, as a state" compartment="V" initialConcentration="1875" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g SS/m3" symbol="X_{SS}" aliases="XSS X_TSS XTSS X_TS TSS">
            <p:content property="TSS"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
    </listOfSpecies>

    <!-- ==================== Parameters ==================== -->

    <listOfParameters>
      <!-- Stoichiometry -->
      <parameter id="f_SI" name="share of hydrolysis that yields soluble inerts" value="0" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="f_{SI}" aliases="fSI" min="0" max="0.5"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="Y_STO_O2" name="yield of stored substrate on readily degradable substrate, aerobic" value="0.85"
                 units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="Y_{STO,O2}" min="0.425" max="0.95"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="Y_STO_NOX" name="yield of stored substrate on readily degradable substrate, anoxic" value="0.8"
                 units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="Y_{STO,NOX}" aliases="Y_STO_NO" min="0.4" max="0.95"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="Y_H_O2" name="yield of heterotrophs on stored substrate, aerobic" value="0.63" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="Y_{H,O2}" min="0.315" max="0.945"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="Y_H_NOX" name="yield of heterotrophs on stored substrate, anoxic" value="0.54" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="Y_{H,NOX}" aliases="Y_H_NO" min="0.27" max="0.81"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="Y_A" name="yield of nitrifiers on nitrate formed" value="0.24" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g N" symbol="Y_{A}" aliases="YA Y_AUT Y_ANO" min="0.12" max="0.36"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="f_XI" name="inert share of respired biomass" value="0.2" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="f_{XI}" aliases="fXI f_I" min="0" max="0.5"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>

      <!-- Contents of the components -->
      <parameter id="i_N_SI" name="nitrogen in soluble inerts" value="0.01" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="i_{N,SI}" min="0" max="0.1"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="i_N_SS" name="nitrogen in readily degradable substrate" value="0.03" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="i_{N,SS}" min="0" max="0.1"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="i_N_XI" name="nitrogen in particulate inerts" value="0.02" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="i_{N,XI}" min="0" max="0.1"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="i_N_XS" name="nitrogen in slowly degradable substrate" value="0.04" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="i_{N,XS}" min="0" max="0.1"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="i_N_BM" name="nitrogen in biomass" value="0.07" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="i_{N,BM}" aliases="iNBM i_XB" min="0.04" max="0.12"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="i_SS_XI" name="suspended solids in particulate inerts" value="0.75" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g SS/g COD" symbol="i_{SS,XI}" aliases="i_TSS_XI i_TS_XI" min="0.45" max="1.12"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="i_SS_XS" name="suspended solids in slowly degradable substrate" value="0.75" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g SS/g COD" symbol="i_{SS,XS}" aliases="i_TSS_XS i_TS_XS" min="0.45" max="1.12"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="i_SS_BM" name="suspended solids in biomass" value="0.9" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g SS/g COD" symbol="i_{SS,BM}" aliases="i_TSS_BM i_TS_BM" min="0.54" max="1.35"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="i_SS_STO" name="suspended solids in stored substrate" value="0.6" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g SS/g COD" symbol="i_{SS,STO}" aliases="i_TSS_STO i_TS_STO" min="0.36" max="0.9"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>

      <!-- Rate constants, at 20 degC and at 10 degC. Each pair sets a temperature dependence. -->
      <parameter id="k_H" name="hydrolysis rate constant at 20 degC" value="3" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{H}" min="0.6" max="15" source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="k_H_10" name="hydrolysis rate constant at 10 degC" value="2" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{H,10}" min="0.4" max="10"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="k_STO" name="storage rate constant at 20 degC" value="5" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{STO}" min="1" max="25" source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="k_STO_10" name="storage rate constant at 10 degC" value="2.5" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{STO,10}" min="0.5" max="12.5"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="mu_H" name="maximum growth rate of heterotrophs at 20 degC" value="2" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="μ_{H}" aliases="muH mu_mH mu_max_H" min="0.4" max="10"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="mu_H_10" name="maximum growth rate of heterotrophs at 10 degC" value="1" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="μ_{H,10}" min="0.2" max="5" source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="b_H_O2" name="rate constant of endogenous respiration of heterotrophs, aerobic at 20 degC" value="0.2"
                 units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="b_{H,O2}" min="0.04" max="1"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="b_H_O2_10" name="rate constant of endogenous respiration of heterotrophs, aerobic at 10 degC" value="0.1"
                 units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="b_{H,O2,10}" min="0.02" max="0.5"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="b_H_NOX" name="rate constant of endogenous respiration of heterotrophs, anoxic at 20 degC" value="0.1"
                 units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="b_{H,NOX}" aliases="b_H_NO" min="0.02" max="0.5"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="b_H_NOX_10" name="rate constant of endogenous respiration of heterotrophs, anoxic at 10 degC" value="0.05"
                 units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="b_{H,NOX,10}" min="0.01" max="0.25"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="b_STO_O2" name="rate constant of respiration of stored substrate, aerobic at 20 degC" value="0.2"
                 units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="b_{STO,O2}" min="0.04" max="1"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="b_STO_O2_10" name="rate constant of respiration of stored substrate, aerobic at 10 degC" value="0.1"
                 units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="b_{STO,O2,10}" min="0.02" max="0.5"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="b_STO_NOX" name="rate constant of respiration of stored substrate, anoxic at 20 degC" value="0.1"
                 units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="b_{STO,NOX}" aliases="b_STO_NO" min="0.02" max="0.5"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="b_STO_NOX_10" name="rate constant of respiration of stored substrate, anoxic at 10 degC" value="0.05"
                 units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="b_{STO,NOX,10}" min="0.01" max="0.25"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="mu_A" name="maximum growth rate of nitrifiers at 20 degC" value="1" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="μ_{A}" aliases="muA mu_AUT mu_max_A" min="0.2" max="5"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="mu_A_10" name="maximum growth rate of nitrifiers at 10 degC" value="0.35" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="μ_{A,10}" min="0.07" max="1.75"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="b_A_O2" name="rate constant of endogenous respiration of nitrifiers, aerobic at 20 degC" value="0.15"
                 units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="b_{A,O2}" min="0.03" max="0.75"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="b_A_O2_10" name="rate constant of endogenous respiration of nitrifiers, aerobic at 10 degC" value="0.05"
                 units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="b_{A,O2,10}" min="0.01" max="0.25"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="b_A_NOX" name="rate constant of endogenous respiration of nitrifiers, anoxic at 20 degC" value="0.05"
                 units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="b_{A,NOX}" aliases="b_A_NO" min="0.01" max="0.25"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="b_A_NOX_10" name="rate constant of endogenous respiration of nitrifiers, anoxic at 10 degC" value="0.02"
                 units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="b_{A,NOX,10}" min="0.004" max="0.1"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>

      <!-- Half-saturation constants, limits and reduction factors -->
      <parameter id="K_X" name="half-saturation of hydrolysis in X_S/X_H" value="1" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="K_{X}" aliases="KX" min="0.1" max="10"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="eta_NOX" name="anoxic factor" value="0.6" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="η_{NOX}" aliases="eta_NO eta_NO3" min="0" max="1"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="K_O2" name="half-saturation of heterotrophs for oxygen" value="0.2" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g O2/m3" symbol="K_{O2}" min="0.02" max="2"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="K_NOX" name="half-saturation of heterotrophs for nitrate" value="0.5" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{NOX}" aliases="K_NO K_NO3" min="0.05" max="5"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="K_S" name="substrate half-saturation" value="2" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g COD/m3" symbol="K_{S}" min="0.2" max="20"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="K_STO" name="half-saturation of growth in X_STO/X_H" value="1" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="K_{STO}" min="0.1" max="10"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="K_NH4" name="half-saturation of heterotrophs for ammonium as a nutrient" value="0.01" units="g_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{NH4}" aliases="K_NH" min="0.001" max="0.1"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="K_ALK" name="half-saturation of heterotrophs for alkalinity" value="0.1" units="mol_per_m3" constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/m3" symbol="K_{ALK}" aliases="K_HCO" min="0.01" max="1"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="K_A_NH4" name="half-saturation of nitrifiers for ammonium" value="1" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{A,NH4}" aliases="K_A_NH K_NH4_A" min="0.1" max="10"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="K_A_O2" name="half-saturation of nitrifiers for oxygen" value="0.5" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g O2/m3" symbol="K_{A,O2}" aliases="K_A_O K_O2_A" min="0.05" max="5"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="K_A_NOX" name="half-saturation of nitrifiers for nitrate" value="0.5" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{A,NOX}" aliases="K_A_NO K_NOX_A" min="0.05" max="5"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>
      <parameter id="K_A_ALK" name="half-saturation of nitrifiers for alkalinity" value="0.5" units="mol_per_m3" constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/m3" symbol="K_{A,ALK}" aliases="K_A_HCO K_ALK_A" min="0.05" max="5"
                       source="Gujer et al. (1999), through open implementations"/>
        </annotation>
      </parameter>

      <!-- Operating conditions -->
      <parameter id="T" name="temperature" value="20" units="degC" constant="true">
        <annotation>
          <p:parameter unit="degC" symbol="T" roles="temperature" aliases="Temp TEMP temperature" min="0" max="40"/>
        </annotation>
      </parameter>
      <parameter id="KLa" name="oxygen transfer coefficient at 15 degC" value="0" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="K_{La}" roles="aeration" aliases="kLa kla K_La" min="0" max="1000"/>
        </annotation>
      </parameter>

      <!-- Factors of the composites -->
      <parameter id="f_BOD" name="BOD5 per degradable COD in treated water" value="0.25" units="dimensionless" constant="true">
        <annotation><p:parameter unit="-" symbol="f_{BOD}" min="0" max="1" source="Gernaey et al. (2014), for ASM1"/></annotation>
      </parameter>
      <parameter id="f_BOD_raw" name="BOD5 per degradable COD in raw wastewater" value="0.65" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="-" symbol="f_{BOD,raw}" min="0" max="1" source="Gernaey et al. (2014), for ASM1"/>
        </annotation>
      </parameter>
      <parameter id="f_P_BOD" name="share of biomass that exerts no BOD" value="0.2" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="f_{P,BOD}" min="0" max="0.5" source="the inert share of biomass in this model"/>
        </annotation>
      </parameter>

      <!-- For SBML's unit rules only: rates are in g and alkalinity is in mol. The molar masses are in the coefficients. -->
      <parameter id="mol_per_g_extent" name="unit of a coefficient of alkalinity" value="1" units="mol_per_g" constant="true">
        <annotation><p:parameter unit="mol/g" symbol="u_{mol}" fixed="true"/></annotation>
      </parameter>

      <!-- Temperature dependence -->
      <parameter id="k_H_T" name="hydrolysis rate constant at T" units="per_d" constant="false">
        <annotation><p:parameter unit="1/d" symbol="k_{H,T}"/></annotation>
      </parameter>
      <parameter id="k_STO_T" name="storage rate constant at T" units="per_d" constant="false">
        <annotation><p:parameter unit="1/d" symbol="k_{STO,T}"/></annotation>
      </parameter>
      <parameter id="mu_H_T" name="maximum growth rate of heterotrophs at T" units="per_d" constant="false">
        <annotation><p:parameter unit="1/d" symbol="μ_{H,T}"/></annotation>
      </parameter>
      <parameter id="b_H_O2_T" name="rate constant of endogenous respiration of heterotrophs, aerobic at T" units="per_d"
                 constant="false">
        <annotation><p:parameter unit="1/d" symbol="b_{H,O2,T}"/></annotation>
      </parameter>
      <parameter id="b_H_NOX_T" name="rate constant of endogenous respiration of heterotrophs, anoxic at T" units="per_d"
                 constant="false">
        <annotation><p:parameter unit="1/d" symbol="b_{H,NOX,T}"/></annotation>
      </parameter>
      <parameter id="b_STO_O2_T" name="rate constant of respiration of stored substrate, aerobic at T" units="per_d"
                 constant="false">
        <annotation><p:parameter unit="1/d" symbol="b_{STO,O2,T}"/></annotation>
      </parameter>
      <parameter id="b_STO_NOX_T" name="rate constant of respiration of stored substrate, anoxic at T" units="per_d"
                 constant="false">
        <annotation><p:parameter unit="1/d" symbol="b_{STO,NOX,T}"/></annotation>
      </parameter>
      <parameter id="mu_A_T" name="maximum growth rate of nitrifiers at T" units="per_d" constant="false">
        <annotation><p:parameter unit="1/d" symbol="μ_{A,T}"/></annotation>
      </parameter>
      <parameter id="b_A_O2_T" name="rate constant of endogenous respiration of nitrifiers, aerobic at T" units="per_d"
                 constant="false">
        <annotation><p:parameter unit="1/d" symbol="b_{A,O2,T}"/></annotation>
      </parameter>
      <parameter id="b_A_NOX_T" name="rate constant of endogenous respiration of nitrifiers, anoxic at T" units="per_d"
                 constant="false">
        <annotation><p:parameter unit="1/d" symbol="b_{A,NOX,T}"/></annotation>
      </parameter>
      <parameter id="KLa_T" name="oxygen transfer coefficient at T" units="per_d" constant="false">
        <annotation><p:parameter unit="1/d" symbol="K_{La,T}"/></annotation>
      </parameter>
      <parameter id="theta" name="absolute temperature over 100 K" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="θ"/></annotation>
      </parameter>
      <parameter id="SO_sat" name="oxygen saturation, scaled to 8 at 15 degC" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g O2/m3" symbol="S_{O,sat}" aliases="SOsat S_O_sat S_O2_sat"/></annotation>
      </parameter>

      <!-- Concentrations as the biological rates see them -->
      <parameter id="S_O2_pos" name="S_O2, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g O2/m3" symbol="S_{O2}^{+}"/></annotation>
      </parameter>
      <parameter id="S_S_pos" name="S_S, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{S}^{+}"/></annotation>
      </parameter>
      <parameter id="S_NH4_pos" name="S_NH4, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NH4}^{+}"/></annotation>
      </parameter>
      <parameter id="S_NOX_pos" name="S_NOX, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NOX}^{+}"/></annotation>
      </parameter>
      <parameter id="S_ALK_pos" name="S_ALK, or 0 if it is negative" units="mol_per_m3" constant="false">
        <annotation><p:parameter unit="mol HCO3/m3" symbol="S_{ALK}^{+}"/></annotation>
      </parameter>
      <parameter id="X_S_pos" name="X_S, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{S}^{+}"/></annotation>
      </parameter>
      <parameter id="X_H_pos" name="X_H, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{H}^{+}"/></annotation>
      </parameter>
      <parameter id="X_STO_pos" name="X_STO, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{STO}^{+}"/></annotation>
      </parameter>
      <parameter id="X_A_pos" name="X_A, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{A}^{+}"/></annotation>
      </parameter>

      <!-- Terms in a ratio of two components -->
      <parameter id="sat_XS" name="saturation of hydrolysis" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="sat_{XS}"/></annotation>
      </parameter>
      <parameter id="sat_STO" name="saturation of growth on stored substrate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="sat_{STO}"/></annotation>
      </parameter>

      <!-- Composites, reported with every stream -->
      <parameter id="TSS" name="total suspended solids" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g SS/m3" symbol="TSS" roles="solids" composite="true"/></annotation>
      </parameter>
      <parameter id="COD" name="chemical oxygen demand" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="COD" aliases="COD_tot TCOD" composite="true"/></annotation>
      </parameter>
      <parameter id="TKN" name="total Kjeldahl nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="TKN" aliases="S_NKj SNKj" composite="true"/></annotation>
      </parameter>
      <parameter id="N_tot" name="total nitrogen, without nitrogen gas" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="N_{tot}" aliases="Ntot TN" composite="true"/></annotation>
      </parameter>
      <parameter id="BOD5" name="five-day biochemical oxygen demand of treated water" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g O2/m3" symbol="BOD_{5}" aliases="BOD_5" composite="true"/></annotation>
      </parameter>
      <parameter id="BOD5_raw" name="five-day biochemical oxygen demand of raw wastewater" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g O2/m3" symbol="BOD_{5,raw}" composite="true"/></annotation>
      </parameter>
    </listOfParameters>

    <!-- ==================== Constant formulas: a consumed component is a reactant with a positive formula ==================== -->

    <listOfInitialAssignments>
      <!-- Coefficients of process 1: hydrolysis -->
      <initialAssignment symbol="nu_1_X_SS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_SS_XS</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_1_S_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>f_SI</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_1_S_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SI</ci></apply>
        </math>
      </initialAssignment>
      <!-- nu_1_S_NH4 = i_N_XS - (1 - f_SI)*i_N_SS - f_SI*i_N_SI -->
      <initialAssignment symbol="nu_1_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <ci>i_N_XS</ci>
              <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SI</ci></apply><ci>i_N_SS</ci></apply>
            </apply>
            <apply><times/><ci>f_SI</ci><ci>i_N_SI</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_1_S_ALK = (i_N_XS - (1 - f_SI)*i_N_SS - f_SI*i_N_SI)/14 -->
      <initialAssignment symbol="nu_1_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><minus/>
              <apply><minus/>
                <ci>i_N_XS</ci>
                <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SI</ci></apply><ci>i_N_SS</ci></apply>
              </apply>
              <apply><times/><ci>f_SI</ci><ci>i_N_SI</ci></apply>
            </apply>
            <cn sbml:units="dimensionless">14</cn>
          </apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 2: aerobic storage of readily degradable substrate -->
      <initialAssignment symbol="nu_2_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_STO_O2</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_2_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_SS</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_2_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><ci>i_N_SS</ci><cn sbml:units="dimensionless">14</cn></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_2_X_STO">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>Y_STO_O2</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_2_X_SS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>Y_STO_O2</ci><ci>i_SS_STO</ci></apply></math>
      </initialAssignment>

      <!-- Coefficients of process 3: anoxic storage of readily degradable substrate -->
      <!-- nu_3_S_NOX = 14*(1 - Y_STO_NOX)/40 -->
      <initialAssignment symbol="nu_3_S_NOX">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <cn sbml:units="dimensionless">14</cn>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_STO_NOX</ci></apply>
            </apply>
            <cn sbml:units="dimensionless">40</cn>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_3_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_SS</ci></math>
      </initialAssignment>
      <!-- nu_3_S_N2 = 14*(1 - Y_STO_NOX)/40 -->
      <initialAssignment symbol="nu_3_S_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <cn sbml:units="dimensionless">14</cn>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_STO_NOX</ci></apply>
            </apply>
            <cn sbml:units="dimensionless">40</cn>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_3_S_ALK = i_N_SS/14 + (1 - Y_STO_NOX)/40 -->
      <initialAssignment symbol="nu_3_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><divide/><ci>i_N_SS</ci><cn sbml:units="dimensionless">14</cn></apply>
            <apply><divide/>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_STO_NOX</ci></apply>
              <cn sbml:units="dimensionless">40</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_3_X_STO">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>Y_STO_NOX</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_3_X_SS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>Y_STO_NOX</ci><ci>i_SS_STO</ci></apply></math>
      </initialAssignment>

      <!-- Coefficients of process 4: aerobic growth of heterotrophs -->
      <initialAssignment symbol="nu_4_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_H_O2</ci></apply><ci>Y_H_O2</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_4_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_BM</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_4_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><ci>i_N_BM</ci><cn sbml:units="dimensionless">14</cn></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_4_X_STO">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_H_O2</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_4_X_SS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><apply><divide/><ci>i_SS_STO</ci><ci>Y_H_O2</ci></apply><ci>i_SS_BM</ci></apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 5: anoxic growth of heterotrophs -->
      <initialAssignment symbol="nu_5_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_BM</ci></math>
      </initialAssignment>
      <!-- nu_5_S_NOX = 14*(1 - Y_H_NOX)/(40*Y_H_NOX) -->
      <initialAssignment symbol="nu_5_S_NOX">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <cn sbml:units="dimensionless">14</cn>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_H_NOX</ci></apply>
            </apply>
            <apply><times/><cn sbml:units="dimensionless">40</cn><ci>Y_H_NOX</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_5_X_STO">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_H_NOX</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_5_X_SS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><apply><divide/><ci>i_SS_STO</ci><ci>Y_H_NOX</ci></apply><ci>i_SS_BM</ci></apply>
        </math>
      </initialAssignment>
      <!-- nu_5_S_N2 = 14*(1 - Y_H_NOX)/(40*Y_H_NOX) -->
      <initialAssignment symbol="nu_5_S_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <cn sbml:units="dimensionless">14</cn>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_H_NOX</ci></apply>
            </apply>
            <apply><times/><cn sbml:units="dimensionless">40</cn><ci>Y_H_NOX</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_5_S_ALK = (1 - Y_H_NOX)/(40*Y_H_NOX) - i_N_BM/14 -->
      <initialAssignment symbol="nu_5_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_H_NOX</ci></apply>
              <apply><times/><cn sbml:units="dimensionless">40</cn><ci>Y_H_NOX</ci></apply>
            </apply>
            <apply><divide/><ci>i_N_BM</ci><cn sbml:units="dimensionless">14</cn></apply>
          </apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 6: aerobic endogenous respiration of heterotrophs -->
      <initialAssignment symbol="nu_6_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_6_X_SS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_SS_BM</ci><apply><times/><ci>f_XI</ci><ci>i_SS_XI</ci></apply></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_6_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_N_BM</ci><apply><times/><ci>f_XI</ci><ci>i_N_XI</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_6_S_ALK = (i_N_BM - f_XI*i_N_XI)/14 -->
      <initialAssignment symbol="nu_6_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><minus/><ci>i_N_BM</ci><apply><times/><ci>f_XI</ci><ci>i_N_XI</ci></apply></apply>
            <cn sbml:units="dimensionless">14</cn>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_6_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>f_XI</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 7: anoxic endogenous respiration of heterotrophs -->
      <!-- nu_7_S_NOX = 14*(1 - f_XI)/40 -->
      <initialAssignment symbol="nu_7_S_NOX">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <cn sbml:units="dimensionless">14</cn>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply>
            </apply>
            <cn sbml:units="dimensionless">40</cn>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_7_X_SS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_SS_BM</ci><apply><times/><ci>f_XI</ci><ci>i_SS_XI</ci></apply></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_7_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_N_BM</ci><apply><times/><ci>f_XI</ci><ci>i_N_XI</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_7_S_N2 = 14*(1 - f_XI)/40 -->
      <initialAssignment symbol="nu_7_S_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <cn sbml:units="dimensionless">14</cn>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply>
            </apply>
            <cn sbml:units="dimensionless">40</cn>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_7_S_ALK = (i_N_BM - f_XI*i_N_XI)/14 + (1 - f_XI)/40 -->
      <initialAssignment symbol="nu_7_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><divide/>
              <apply><minus/><ci>i_N_BM</ci><apply><times/><ci>f_XI</ci><ci>i_N_XI</ci></apply></apply>
              <cn sbml:units="dimensionless">14</cn>
            </apply>
            <apply><divide/>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply>
              <cn sbml:units="dimensionless">40</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_7_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>f_XI</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 8: aerobic respiration of stored substrate -->
      <initialAssignment symbol="nu_8_X_SS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_SS_STO</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 9: anoxic respiration of stored substrate -->
      <initialAssignment symbol="nu_9_S_NOX">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">14</cn><cn sbml:units="dimensionless">40</cn></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_9_X_SS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_SS_STO</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_9_S_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">14</cn><cn sbml:units="dimensionless">40</cn></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_9_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><cn sbml:units="dimensionless">40</cn></apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 10: growth of nitrifiers -->
      <!-- nu_10_S_O2 = (64/14 - Y_A)/Y_A -->
      <initialAssignment symbol="nu_10_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><minus/>
              <apply><divide/><cn sbml:units="dimensionless">64</cn><cn sbml:units="dimensionless">14</cn></apply>
              <ci>Y_A</ci>
            </apply>
            <ci>Y_A</ci>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_10_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><ci>i_N_BM</ci><apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_A</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_10_S_ALK = i_N_BM/14 + 2/(14*Y_A) -->
      <initialAssignment symbol="nu_10_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><divide/><ci>i_N_BM</ci><cn sbml:units="dimensionless">14</cn></apply>
            <apply><divide/>
              <cn sbml:units="dimensionless">2</cn>
              <apply><times/><cn sbml:units="dimensionless">14</cn><ci>Y_A</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_10_S_NOX">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_A</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_10_X_SS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_SS_BM</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 11: aerobic endogenous respiration of nitrifiers -->
      <initialAssignment symbol="nu_11_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_11_X_SS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_SS_BM</ci><apply><times/><ci>f_XI</ci><ci>i_SS_XI</ci></apply></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_11_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_N_BM</ci><apply><times/><ci>f_XI</ci><ci>i_N_XI</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_11_S_ALK = (i_N_BM - f_XI*i_N_XI)/14 -->
      <initialAssignment symbol="nu_11_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><minus/><ci>i_N_BM</ci><apply><times/><ci>f_XI</ci><ci>i_N_XI</ci></apply></apply>
            <cn sbml:units="dimensionless">14</cn>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_11_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>f_XI</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 12: anoxic endogenous respiration of nitrifiers -->
      <!-- nu_12_S_NOX = 14*(1 - f_XI)/40 -->
      <initialAssignment symbol="nu_12_S_NOX">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <cn sbml:units="dimensionless">14</cn>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply>
            </apply>
            <cn sbml:units="dimensionless">40</cn>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_12_X_SS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_SS_BM</ci><apply><times/><ci>f_XI</ci><ci>i_SS_XI</ci></apply></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_12_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_N_BM</ci><apply><times/><ci>f_XI</ci><ci>i_N_XI</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_12_S_N2 = 14*(1 - f_XI)/40 -->
      <initialAssignment symbol="nu_12_S_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <cn sbml:units="dimensionless">14</cn>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply>
            </apply>
            <cn sbml:units="dimensionless">40</cn>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12_S_ALK = (i_N_BM - f_XI*i_N_XI)/14 + (1 - f_XI)/40 -->
      <initialAssignment symbol="nu_12_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><divide/>
              <apply><minus/><ci>i_N_BM</ci><apply><times/><ci>f_XI</ci><ci>i_N_XI</ci></apply></apply>
              <cn sbml:units="dimensionless">14</cn>
            </apply>
            <apply><divide/>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply>
              <cn sbml:units="dimensionless">40</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_12_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>f_XI</ci></math>
      </initialAssignment>
    </listOfInitialAssignments>

    <!-- ==================== Derived quantities ==================== -->

    <listOfRules>
      <!-- Temperature dependence -->
      <!-- k_H_T = k_H*(k_H/k_H_10)^((T - 20)/10) -->
      <assignmentRule variable="k_H_T">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>k_H</ci>
            <apply><power/>
              <apply><divide/><ci>k_H</ci><ci>k_H_10</ci></apply>
              <apply><divide/><apply><minus/><ci>T</ci><cn sbml:units="degC">20</cn></apply><cn sbml:units="degC">10</cn></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- k_STO_T = k_STO*(k_STO/k_STO_10)^((T - 20)/10) -->
      <assignmentRule variable="k_STO_T">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>k_STO</ci>
            <apply><power/>
              <apply><divide/><ci>k_STO</ci><ci>k_STO_10</ci></apply>
              <apply><divide/><apply><minus/><ci>T</ci><cn sbml:units="degC">20</cn></apply><cn sbml:units="degC">10</cn></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- mu_H_T = mu_H*(mu_H/mu_H_10)^((T - 20)/10) -->
      <assignmentRule variable="mu_H_T">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>mu_H</ci>
            <apply><power/>
              <apply><divide/><ci>mu_H</ci><ci>mu_H_10</ci></apply>
              <apply><divide/><apply><minus/><ci>T</ci><cn sbml:units="degC">20</cn></apply><cn sbml:units="degC">10</cn></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- b_H_O2_T = b_H_O2*(b_H_O2/b_H_O2_10)^((T - 20)/10) -->
      <assignmentRule variable="b_H_O2_T">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>b_H_O2</ci>
            <apply><power/>
              <apply><divide/><ci>b_H_O2</ci><ci>b_H_O2_10</ci></apply>
              <apply><divide/><apply><minus/><ci>T</ci><cn sbml:units="degC">20</cn></apply><cn sbml:units="degC">10</cn></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- b_H_NOX_T = b_H_NOX*(b_H_NOX/b_H_NOX_10)^((T - 20)/10) -->
      <assignmentRule variable="b_H_NOX_T">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>b_H_NOX</ci>
            <apply><power/>
              <apply><divide/><ci>b_H_NOX</ci><ci>b_H_NOX_10</ci></apply>
              <apply><divide/><apply><minus/><ci>T</ci><cn sbml:units="degC">20</cn></apply><cn sbml:units="degC">10</cn></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- b_STO_O2_T = b_STO_O2*(b_STO_O2/b_STO_O2_10)^((T - 20)/10) -->
      <assignmentRule variable="b_STO_O2_T">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>b_STO_O2</ci>
            <apply><power/>
              <apply><divide/><ci>b_STO_O2</ci><ci>b_STO_O2_10</ci></apply>
              <apply><divide/><apply><minus/><ci>T</ci><cn sbml:units="degC">20</cn></apply><cn sbml:units="degC">10</cn></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- b_STO_NOX_T = b_STO_NOX*(b_STO_NOX/b_STO_NOX_10)^((T - 20)/10) -->
      <assignmentRule variable="b_STO_NOX_T">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>b_STO_NOX</ci>
            <apply><power/>
              <apply><divide/><ci>b_STO_NOX</ci><ci>b_STO_NOX_10</ci></apply>
              <apply><divide/><apply><minus/><ci>T</ci><cn sbml:units="degC">20</cn></apply><cn sbml:units="degC">10</cn></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- mu_A_T = mu_A*(mu_A/mu_A_10)^((T - 20)/10) -->
      <assignmentRule variable="mu_A_T">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>mu_A</ci>
            <apply><power/>
              <apply><divide/><ci>mu_A</ci><ci>mu_A_10</ci></apply>
              <apply><divide/><apply><minus/><ci>T</ci><cn sbml:units="degC">20</cn></apply><cn sbml:units="degC">10</cn></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- b_A_O2_T = b_A_O2*(b_A_O2/b_A_O2_10)^((T - 20)/10) -->
      <assignmentRule variable="b_A_O2_T">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>b_A_O2</ci>
            <apply><power/>
              <apply><divide/><ci>b_A_O2</ci><ci>b_A_O2_10</ci></apply>
              <apply><divide/><apply><minus/><ci>T</ci><cn sbml:units="degC">20</cn></apply><cn sbml:units="degC">10</cn></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- b_A_NOX_T = b_A_NOX*(b_A_NOX/b_A_NOX_10)^((T - 20)/10) -->
      <assignmentRule variable="b_A_NOX_T">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>b_A_NOX</ci>
            <apply><power/>
              <apply><divide/><ci>b_A_NOX</ci><ci>b_A_NOX_10</ci></apply>
              <apply><divide/><apply><minus/><ci>T</ci><cn sbml:units="degC">20</cn></apply><cn sbml:units="degC">10</cn></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- KLa_T = KLa*1.024^((T - 15)/1) -->
      <assignmentRule variable="KLa_T">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>KLa</ci>
            <apply><power/>
              <cn sbml:units="dimensionless">1.024</cn>
              <apply><divide/><apply><minus/><ci>T</ci><cn sbml:units="degC">15</cn></apply><cn sbml:units="degC">1</cn></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- theta = (T + 273.15)/100 -->
      <assignmentRule variable="theta">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><plus/><ci>T</ci><cn sbml:units="kelvin">273.15</cn></apply>
            <cn sbml:units="kelvin">100</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- SO_sat = (8/10.50237016)*6791.5*56.12*exp(-66.7354 + 87.4755/theta + 24.4526*ln(theta)) -->
      <assignmentRule variable="SO_sat">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <apply><divide/><cn sbml:units="g_per_m3">8</cn><cn sbml:units="dimensionless">10.50237016</cn></apply>
            <cn sbml:units="dimensionless">6791.5</cn><cn sbml:units="dimensionless">56.12</cn>
            <apply><exp/>
              <apply><plus/>
                <cn sbml:units="dimensionless">-66.7354</cn>
                <apply><divide/><cn sbml:units="dimensionless">87.4755</cn><ci>theta</ci></apply>
                <apply><times/><cn sbml:units="dimensionless">24.4526</cn><apply><ln/><ci>theta</ci></apply></apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>

      <!-- The biological rates see a negative concentration as 0. The states themselves are never reset. -->
      <assignmentRule variable="S_O2_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>S_O2</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="S_S_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>S_S</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="S_NH4_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_NH4</ci><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_NOX_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_NOX</ci><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_ALK_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_ALK</ci><cn sbml:units="mol_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="X_S_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>X_S</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="X_H_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>X_H</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="X_STO_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>X_STO</ci><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="X_A_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>X_A</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>

      <!-- Terms in a ratio of two components, multiplied out and set to 0 where they would be 0/0 -->
      <!-- sat_XS = if(K_X*X_H_pos + X_S_pos > 0, X_S_pos/(K_X*X_H_pos + X_S_pos), 0) -->
      <assignmentRule variable="sat_XS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece>
              <apply><divide/>
                <ci>X_S_pos</ci>
                <apply><plus/><apply><times/><ci>K_X</ci><ci>X_H_pos</ci></apply><ci>X_S_pos</ci></apply>
              </apply>
              <apply><gt/>
                <apply><plus/><apply><times/><ci>K_X</ci><ci>X_H_pos</ci></apply><ci>X_S_pos</ci></apply>
                <cn sbml:units="g_per_m3">0</cn>
              </apply>
            </piece>
            <otherwise><cn sbml:units="dimensionless">0</cn></otherwise>
          </piecewise>
        </math>
      </assignmentRule>
      <!-- sat_STO = if(K_STO*X_H_pos + X_STO_pos > 0, X_STO_pos/(K_STO*X_H_pos + X_STO_pos), 0) -->
      <assignmentRule variable="sat_STO">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece>
              <apply><divide/>
                <ci>X_STO_pos</ci>
                <apply><plus/><apply><times/><ci>K_STO</ci><ci>X_H_pos</ci></apply><ci>X_STO_pos</ci></apply>
              </apply>
              <apply><gt/>
                <apply><plus/><apply><times/><ci>K_STO</ci><ci>X_H_pos</ci></apply><ci>X_STO_pos</ci></apply>
                <cn sbml:units="g_per_m3">0</cn>
              </apply>
            </piece>
            <otherwise><cn sbml:units="dimensionless">0</cn></otherwise>
          </piecewise>
        </math>
      </assignmentRule>

      <!-- Composites, reported with every stream -->
      <!-- TSS = max(X_SS, i_SS_XI*X_I + i_SS_XS*X_S + i_SS_BM*(X_H + X_A) + i_SS_STO*X_STO) -->
      <assignmentRule variable="TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/>
            <ci>X_SS</ci>
            <apply><plus/>
              <apply><times/><ci>i_SS_XI</ci><ci>X_I</ci></apply>
              <apply><times/><ci>i_SS_XS</ci><ci>X_S</ci></apply>
              <apply><times/><ci>i_SS_BM</ci><apply><plus/><ci>X_H</ci><ci>X_A</ci></apply></apply>
              <apply><times/><ci>i_SS_STO</ci><ci>X_STO</ci></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="COD">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><ci>S_I</ci><ci>S_S</ci><ci>X_I</ci><ci>X_S</ci><ci>X_H</ci><ci>X_STO</ci><ci>X_A</ci></apply>
        </math>
      </assignmentRule>
      <!-- TKN = S_NH4 + i_N_SI*S_I + i_N_SS*S_S + i_N_XI*X_I + i_N_XS*X_S + i_N_BM*(X_H + X_A) -->
      <assignmentRule variable="TKN">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <ci>S_NH4</ci>
            <apply><times/><ci>i_N_SI</ci><ci>S_I</ci></apply>
            <apply><times/><ci>i_N_SS</ci><ci>S_S</ci></apply>
            <apply><times/><ci>i_N_XI</ci><ci>X_I</ci></apply>
            <apply><times/><ci>i_N_XS</ci><ci>X_S</ci></apply>
            <apply><times/><ci>i_N_BM</ci><apply><plus/><ci>X_H</ci><ci>X_A</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="N_tot">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci>TKN</ci><ci>S_NOX</ci></apply></math>
      </assignmentRule>
      <!-- BOD5 = f_BOD*(S_S + X_S + X_STO + (1 - f_P_BOD)*(X_H + X_A)) -->
      <assignmentRule variable="BOD5">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>f_BOD</ci>
            <apply><plus/>
              <ci>S_S</ci><ci>X_S</ci><ci>X_STO</ci>
              <apply><times/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_P_BOD</ci></apply>
                <apply><plus/><ci>X_H</ci><ci>X_A</ci></apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- BOD5_raw = f_BOD_raw*(S_S + X_S + X_STO + (1 - f_P_BOD)*(X_H + X_A)) -->
      <assignmentRule variable="BOD5_raw">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>f_BOD_raw</ci>
            <apply><plus/>
              <ci>S_S</ci><ci>X_S</ci><ci>X_STO</ci>
              <apply><times/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_P_BOD</ci></apply>
                <apply><plus/><ci>X_H</ci><ci>X_A</ci></apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
    </listOfRules>

    <!-- ==================== Processes: each law is the volume times the rate in its comment ==================== -->

    <listOfReactions>
      <!-- 1. k_H_T*sat_XS*X_H_pos -->
      <reaction id="hydrolysis" name="hydrolysis" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference species="X_S" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_1_X_SS" species="X_SS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_1_S_I" species="S_I" constant="true"/>
          <speciesReference id="nu_1_S_S" species="S_S" constant="true"/>
          <speciesReference id="nu_1_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_1_S_ALK" species="S_ALK" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="X_H"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>V</ci><ci>k_H_T</ci><ci>sat_XS</ci><ci>X_H_pos</ci></apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 2. k_STO_T*(S_O2_pos/(K_O2 + S_O2_pos))*(S_S_pos/(K_S + S_S_pos))*X_H_pos -->
      <reaction id="storage_aer" name="aerobic storage of readily degradable substrate" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_2_S_O2" species="S_O2" constant="true"/>
          <speciesReference species="S_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_2_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_2_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_2_X_STO" species="X_STO" constant="true"/>
          <speciesReference id="nu_2_X_SS" species="X_SS" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="X_H"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_STO_T</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_S_pos</ci><apply><plus/><ci>K_S</ci><ci>S_S_pos</ci></apply></apply>
              <ci>X_H_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 3. k_STO_T*eta_NOX*(K_O2/(K_O2 + S_O2_pos))*(S_NOX_pos/(K_NOX + S_NOX_pos))*(S_S_pos/(K_S + S_S_pos))*X_H_pos -->
      <reaction id="storage_anox" name="anoxic storage of readily degradable substrate" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference species="S_S" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_3_S_NOX" species="S_NOX" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_3_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_3_S_N2" species="S_N2" constant="true"/>
          <speciesReference id="nu_3_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_3_X_STO" species="X_STO" constant="true"/>
          <speciesReference id="nu_3_X_SS" species="X_SS" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
          <modifierSpeciesReference species="X_H"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_STO_T</ci><ci>eta_NOX</ci>
              <apply><divide/><ci>K_O2</ci><apply><plus/><ci>K_O2</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NOX_pos</ci><apply><plus/><ci>K_NOX</ci><ci>S_NOX_pos</ci></apply></apply>
              <apply><divide/><ci>S_S_pos</ci><apply><plus/><ci>K_S</ci><ci>S_S_pos</ci></apply></apply>
              <ci>X_H_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 4. mu_H_T*(S_O2_pos/(K_O2 + S_O2_pos))*(S_NH4_pos/(K_NH4 + S_NH4_pos))*(S_ALK_pos/(K_ALK +
           S_ALK_pos))*sat_STO*X_H_pos -->
      <reaction id="growth_H_aer" name="aerobic growth of heterotrophs" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_4_S_O2" species="S_O2" constant="true"/>
          <speciesReference id="nu_4_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_4_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_4_X_STO" species="X_STO" constant="true"/>
          <speciesReference id="nu_4_X_SS" species="X_SS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="X_H" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>mu_H_T</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NH4_pos</ci><apply><plus/><ci>K_NH4</ci><ci>S_NH4_pos</ci></apply></apply>
              <apply><divide/><ci>S_ALK_pos</ci><apply><plus/><ci>K_ALK</ci><ci>S_ALK_pos</ci></apply></apply>
              <ci>sat_STO</ci><ci>X_H_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 5. mu_H_T*eta_NOX*(K_O2/(K_O2 + S_O2_pos))*(S_NOX_pos/(K_NOX + S_NOX_pos))*(S_NH4_pos/(K_NH4 +
           S_NH4_pos))*(S_ALK_pos/(K_ALK + S_ALK_pos))*sat_STO*X_H_pos -->
      <reaction id="growth_H_anox" name="anoxic growth of heterotrophs" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_5_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_5_S_NOX" species="S_NOX" constant="true"/>
          <speciesReference id="nu_5_X_STO" species="X_STO" constant="true"/>
          <speciesReference id="nu_5_X_SS" species="X_SS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_5_S_N2" species="S_N2" constant="true"/>
          <speciesReference id="nu_5_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference species="X_H" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>mu_H_T</ci><ci>eta_NOX</ci>
              <apply><divide/><ci>K_O2</ci><apply><plus/><ci>K_O2</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NOX_pos</ci><apply><plus/><ci>K_NOX</ci><ci>S_NOX_pos</ci></apply></apply>
              <apply><divide/><ci>S_NH4_pos</ci><apply><plus/><ci>K_NH4</ci><ci>S_NH4_pos</ci></apply></apply>
              <apply><divide/><ci>S_ALK_pos</ci><apply><plus/><ci>K_ALK</ci><ci>S_ALK_pos</ci></apply></apply>
              <ci>sat_STO</ci><ci>X_H_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 6. b_H_O2_T*(S_O2_pos/(K_O2 + S_O2_pos))*X_H_pos -->
      <reaction id="resp_H_aer" name="aerobic endogenous respiration of heterotrophs" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_6_S_O2" species="S_O2" constant="true"/>
          <speciesReference species="X_H" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_6_X_SS" species="X_SS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_6_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_6_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_6_X_I" species="X_I" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>b_H_O2_T</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2</ci><ci>S_O2_pos</ci></apply></apply>
              <ci>X_H_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 7. b_H_NOX_T*(K_O2/(K_O2 + S_O2_pos))*(S_NOX_pos/(K_NOX + S_NOX_pos))*X_H_pos -->
      <reaction id="resp_H_anox" name="anoxic endogenous respiration of heterotrophs" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_7_S_NOX" species="S_NOX" constant="true"/>
          <speciesReference species="X_H" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_7_X_SS" species="X_SS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_7_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_7_S_N2" species="S_N2" constant="true"/>
          <speciesReference id="nu_7_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_7_X_I" species="X_I" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>b_H_NOX_T</ci>
              <apply><divide/><ci>K_O2</ci><apply><plus/><ci>K_O2</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NOX_pos</ci><apply><plus/><ci>K_NOX</ci><ci>S_NOX_pos</ci></apply></apply>
              <ci>X_H_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 8. b_STO_O2_T*(S_O2_pos/(K_O2 + S_O2_pos))*X_STO_pos -->
      <reaction id="resp_STO_aer" name="aerobic respiration of stored substrate" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference species="S_O2" stoichiometry="1" constant="true"/>
          <speciesReference species="X_STO" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_8_X_SS" species="X_SS" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>b_STO_O2_T</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2</ci><ci>S_O2_pos</ci></apply></apply>
              <ci>X_STO_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 9. b_STO_NOX_T*(K_O2/(K_O2 + S_O2_pos))*(S_NOX_pos/(K_NOX + S_NOX_pos))*X_STO_pos -->
      <reaction id="resp_STO_anox" name="anoxic respiration of stored substrate" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_9_S_NOX" species="S_NOX" constant="true"/>
          <speciesReference species="X_STO" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_9_X_SS" species="X_SS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_9_S_N2" species="S_N2" constant="true"/>
          <speciesReference id="nu_9_S_ALK" species="S_ALK" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>b_STO_NOX_T</ci>
              <apply><divide/><ci>K_O2</ci><apply><plus/><ci>K_O2</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NOX_pos</ci><apply><plus/><ci>K_NOX</ci><ci>S_NOX_pos</ci></apply></apply>
              <ci>X_STO_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 10. mu_A_T*(S_O2_pos/(K_A_O2 + S_O2_pos))*(S_NH4_pos/(K_A_NH4 + S_NH4_pos))*(S_ALK_pos/(K_A_ALK +
           S_ALK_pos))*X_A_pos -->
      <reaction id="growth_A" name="growth of nitrifiers" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_10_S_O2" species="S_O2" constant="true"/>
          <speciesReference id="nu_10_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_10_S_ALK" species="S_ALK" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_10_S_NOX" species="S_NOX" constant="true"/>
          <speciesReference species="X_A" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_10_X_SS" species="X_SS" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>mu_A_T</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_A_O2</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NH4_pos</ci><apply><plus/><ci>K_A_NH4</ci><ci>S_NH4_pos</ci></apply></apply>
              <apply><divide/><ci>S_ALK_pos</ci><apply><plus/><ci>K_A_ALK</ci><ci>S_ALK_pos</ci></apply></apply>
              <ci>X_A_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 11. b_A_O2_T*(S_O2_pos/(K_A_O2 + S_O2_pos))*X_A_pos -->
      <reaction id="resp_A_aer" name="aerobic endogenous respiration of nitrifiers" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_11_S_O2" species="S_O2" constant="true"/>
          <speciesReference species="X_A" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_11_X_SS" species="X_SS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_11_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_11_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_11_X_I" species="X_I" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>b_A_O2_T</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_A_O2</ci><ci>S_O2_pos</ci></apply></apply>
              <ci>X_A_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 12. b_A_NOX_T*(K_A_O2/(K_A_O2 + S_O2_pos))*(S_NOX_pos/(K_A_NOX + S_NOX_pos))*X_A_pos -->
      <reaction id="resp_A_anox" name="anoxic endogenous respiration of nitrifiers" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_12_S_NOX" species="S_NOX" constant="true"/>
          <speciesReference species="X_A" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_12_X_SS" species="X_SS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_12_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_12_S_N2" species="S_N2" constant="true"/>
          <speciesReference id="nu_12_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_12_X_I" species="X_I" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>b_A_NOX_T</ci>
              <apply><divide/><ci>K_A_O2</ci><apply><plus/><ci>K_A_O2</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NOX_pos</ci><apply><plus/><ci>K_A_NOX</ci><ci>S_NOX_pos</ci></apply></apply>
              <ci>X_A_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 13. KLa_T*(SO_sat - S_O2) -->
      <reaction id="aeration" name="aeration" compartment="V" reversible="true">
        <annotation><p:process exchange="air"/></annotation>
        <listOfProducts>
          <speciesReference species="S_O2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>V</ci><ci>KLa_T</ci><apply><minus/><ci>SO_sat</ci><ci>S_O2</ci></apply></apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
