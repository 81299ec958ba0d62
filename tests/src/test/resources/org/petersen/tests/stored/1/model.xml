<?xml version="1.0" encoding="UTF-8"?>
<!--
  Activated Sludge Model No. 1 (ASM1), as the benchmark plants BSM1 and BSM2 use it.

  On its own this file is a batch reactor of 1 m3, unaerated until KLa is set. Time is in days. The elements with the prefix p
  add units with their basis, contents and roles; a simulator may ignore them.
-->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" xmlns:p="urn:petersen:sbml:1"
      xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="asm1" name="Activated Sludge Model No. 1" substanceUnits="gram" timeUnits="d" volumeUnits="m3" extentUnits="gram">
    <annotation>
      <p:model version="1.0">
        <p:description>
          Carbon oxidation, nitrification and denitrification in activated sludge, with the parameters, temperature dependence
          and aeration of the benchmark plants BSM1 and BSM2.
        </p:description>
        <p:citation>
          Henze M., Grady C. P. L. Jr., Gujer W., Marais G. v. R. and Matsuo T. (1987). Activated Sludge Model No. 1. IAWPRC
          Scientific and Technical Report No. 1, London.
        </p:citation>
        <p:citation>
          Gernaey K. V., Jeppsson U., Vanrolleghem P. A. and Copp J. B., eds. (2014). Benchmarking of Control Strategies for
          Wastewater Treatment Plants. IWA Scientific and Technical Report No. 23, IWA Publishing, London.
        </p:citation>
        <p:reservation>
          Heterotrophs grow whether or not ammonium is left, and no rate depends on alkalinity. Under unusual loads S_NH and
          S_ALK can therefore fall below 0.
        </p:reservation>
        <p:reservation>
          The oxygen equivalents 2.86 and 4.57 are rounded from 40/14 and 64/14, as published, and the COD contents of nitrate
          and nitrogen gas are rounded to match. The benchmark figures depend on the rounded values.
        </p:reservation>
        <p:reservation>
          A rate constant follows temperature through its values at 10 and 15 degC. Changing only one of the two also changes
          how steeply it does so.
        </p:reservation>
        <p:property id="COD" name="chemical oxygen demand" unit="g COD" conserved="true"/>
        <p:property id="N" name="nitrogen" unit="g N" conserved="true"/>
        <p:property id="charge" name="ionic charge" unit="mol" conserved="true"/>
        <p:property id="TSS" name="total suspended solids" unit="g SS" conserved="false"/>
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
      <unitDefinition id="m3_per_g_d">
        <listOfUnits>
          <unit kind="metre" exponent="3" scale="0" multiplier="1"/>
          <unit kind="gram" exponent="-1" scale="0" multiplier="1"/>
          <unit kind="second" exponent="-1" scale="0" multiplier="86400"/>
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
      <!-- The 13 states, in the published order -->
      <species id="S_I" name="soluble inert organic matter" compartment="V" initialConcentration="30" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g COD/m3" symbol="S_{I}" aliases="SI Si S_U">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_S" name="readily degradable substrate" compartment="V" initialConcentration="5" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g COD/m3" symbol="S_{S}" roles="substrate" aliases="SS Ss S_B">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_I" name="particulate inert organic matter" compartment="V" initialConcentration="1000"
               substanceUnits="gram" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g COD/m3" symbol="X_{I}" aliases="XI Xi X_U_Inf">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_XP</ci></math></p:content>
            <p:content property="TSS"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_S" name="slowly degradable substrate" compartment="V" initialConcentration="100" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g COD/m3" symbol="X_{S}" aliases="XS Xs XC_B">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="TSS"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_BH" name="heterotrophic biomass" compartment="V" initialConcentration="500" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g COD/m3" symbol="X_{BH}" roles="biomass"
                       aliases="XBH Xbh X_B_H X_B,H X_H XH X_OHO">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_XB</ci></math></p:content>
            <p:content property="TSS"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_BA" name="autotrophic biomass" compartment="V" initialConcentration="100" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g COD/m3" symbol="X_{BA}" roles="biomass"
                       aliases="XBA Xba X_B_A X_B,A X_A XA X_AUT X_ANO">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_XB</ci></math></p:content>
            <p:content property="TSS"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_P" name="inert products of decay" compartment="V" initialConcentration="100" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g COD/m3" symbol="X_{P}" aliases="XP Xp X_D XD X_U_E">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_XP</ci></math></p:content>
            <p:content property="TSS"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_O" name="dissolved oxygen" compartment="V" initialConcentration="2" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g O2/m3" symbol="S_{O}" roles="oxygen" aliases="SO So S_O2 SO2 DO">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_NO" name="nitrate and nitrite" compartment="V" initialConcentration="20" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g N/m3" symbol="S_{NO}" roles="nitrate"
                       aliases="SNO Sno S_NO3 SNO3 S_NOx SNOx S_NOX">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-4.57</cn></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="charge">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>-1</cn><cn>14</cn></apply></math>
            </p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_NH" name="ammonium and ammonia" compartment="V" initialConcentration="2" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g N/m3" symbol="S_{NH}" roles="ammonium" aliases="SNH Snh S_NH4 SNH4 S_NHx SNHx">
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="charge">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>1</cn><cn>14</cn></apply></math>
            </p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_ND" name="soluble organic nitrogen" compartment="V" initialConcentration="1" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g N/m3" symbol="S_{ND}" aliases="SND Snd S_NS SNS S_B_N">
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_ND" name="particulate organic nitrogen" compartment="V" initialConcentration="1" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g N/m3" symbol="X_{ND}" aliases="XND Xnd X_NS XNS XC_B_N">
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_ALK" name="alkalinity" compartment="V" initialConcentration="7" substanceUnits="mole"
               conversionFactor="mol_per_g_extent" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="mol HCO3/m3" symbol="S_{ALK}" roles="alkalinity"
                       aliases="SALK Salk S_Alk S_HCO SHCO">
            <p:content property="charge"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <!-- Not a state: the product of denitrification, named so that COD and nitrogen balance -->
      <species id="S_N2" name="nitrogen gas" compartment="V" initialConcentration="0" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false">
        <annotation>
          <p:component phase="gas" unit="g N/m3" symbol="S_{N2}" roles="dinitrogen" aliases="SN2 N2">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-1.71</cn></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
    </listOfSpecies>

    <!-- ==================== Parameters ==================== -->
    <listOfParameters>
      <!-- Stoichiometry -->
      <parameter id="Y_H" name="heterotrophic yield" value="0.6" units="dimensionless" constant="true">
        <annotation><p:parameter unit="g COD/g COD" symbol="Y_{H}" aliases="YH Y_OHO" min="0.3" max="0.8"/></annotation>
      </parameter>
      <parameter id="Y_A" name="autotrophic yield" value="0.24" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g N" symbol="Y_{A}" aliases="YA Y_ANO" min="0.05" max="0.35"
                       source="Gernaey et al. (2014), Table A.1"/>
        </annotation>
      </parameter>
      <parameter id="f_P" name="inert share of decayed biomass" value="0.08" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="f_{P}" aliases="fP f_D fD" min="0" max="0.3" source="Gernaey et al. (2014), Table A.1"/>
        </annotation>
      </parameter>
      <parameter id="i_XB" name="nitrogen in biomass" value="0.08" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="i_{XB}" aliases="iXB i_N_XB i_NBM" min="0.04" max="0.12"
                       source="Gernaey et al. (2014), Table A.1"/>
        </annotation>
      </parameter>
      <parameter id="i_XP" name="nitrogen in particulate inerts and decay products" value="0.06" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="i_{XP}" aliases="iXP i_N_XD i_N_XP" min="0" max="0.12"
                       source="Gernaey et al. (2014), Table A.1"/>
        </annotation>
      </parameter>
      <!-- Rate constants, each at 15 degC and at 10 degC. The pair sets its temperature dependence. -->
      <parameter id="mu_H" name="maximum heterotrophic growth rate at 15 degC" value="4" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="μ_{H}" aliases="muH mu_mH u_max_H" min="0.5" max="15"
                       source="Gernaey et al. (2014), Table A.2"/>
        </annotation>
      </parameter>
      <parameter id="mu_H_10" name="maximum heterotrophic growth rate at 10 degC" value="3" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="μ_{H,10}" min="0.5" max="15" source="Gernaey et al. (2014), Table A.2"/>
        </annotation>
      </parameter>
      <parameter id="b_H" name="heterotrophic decay rate at 15 degC" value="0.3" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="b_{H}" aliases="bH" min="0.02" max="2" source="Gernaey et al. (2014), Table A.2"/>
        </annotation>
      </parameter>
      <parameter id="b_H_10" name="heterotrophic decay rate at 10 degC" value="0.2" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="b_{H,10}" min="0.02" max="2" source="Gernaey et al. (2014), Table A.2"/>
        </annotation>
      </parameter>
      <parameter id="mu_A" name="maximum autotrophic growth rate at 15 degC" value="0.5" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="μ_{A}" aliases="muA mu_mA u_max_A" min="0.1" max="1.5"
                       source="Gernaey et al. (2014), Table A.2"/>
        </annotation>
      </parameter>
      <parameter id="mu_A_10" name="maximum autotrophic growth rate at 10 degC" value="0.3" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="μ_{A,10}" min="0.1" max="1.5" source="Gernaey et al. (2014), Table A.2"/>
        </annotation>
      </parameter>
      <parameter id="b_A" name="autotrophic decay rate at 15 degC" value="0.05" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="b_{A}" aliases="bA" min="0.01" max="0.3" source="Gernaey et al. (2014), Table A.2"/>
        </annotation>
      </parameter>
      <parameter id="b_A_10" name="autotrophic decay rate at 10 degC" value="0.03" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="b_{A,10}" min="0.01" max="0.3" source="Gernaey et al. (2014), Table A.2"/>
        </annotation>
      </parameter>
      <parameter id="k_h" name="maximum hydrolysis rate at 15 degC" value="3" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="g COD/(g COD d)" symbol="k_{h}" aliases="kh" min="0.5" max="10"
                       source="Gernaey et al. (2014), Table A.2"/>
        </annotation>
      </parameter>
      <parameter id="k_h_10" name="maximum hydrolysis rate at 10 degC" value="2.5" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="g COD/(g COD d)" symbol="k_{h,10}" min="0.5" max="10" source="Gernaey et al. (2014), Table A.2"/>
        </annotation>
      </parameter>
      <parameter id="k_a" name="ammonification rate at 15 degC" value="0.05" units="m3_per_g_d" constant="true">
        <annotation>
          <p:parameter unit="m3/(g COD d)" symbol="k_{a}" aliases="ka" min="0.01" max="0.3"
                       source="Gernaey et al. (2014), Table A.2"/>
        </annotation>
      </parameter>
      <parameter id="k_a_10" name="ammonification rate at 10 degC" value="0.04" units="m3_per_g_d" constant="true">
        <annotation>
          <p:parameter unit="m3/(g COD d)" symbol="k_{a,10}" min="0.01" max="0.3" source="Gernaey et al. (2014), Table A.2"/>
        </annotation>
      </parameter>
      <!-- Half-saturation constants and anoxic factors -->
      <parameter id="K_S" name="half-saturation of heterotrophs for substrate" value="10" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g COD/m3" symbol="K_{S}" aliases="KS" min="1" max="200" source="Gernaey et al. (2014), Table A.2"/>
        </annotation>
      </parameter>
      <parameter id="K_OH" name="half-saturation of heterotrophs for oxygen" value="0.2" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g O2/m3" symbol="K_{OH}" aliases="KOH K_O_H K_O,H" min="0.01" max="1"
                       source="Gernaey et al. (2014), Table A.2"/>
        </annotation>
      </parameter>
      <parameter id="K_NO" name="half-saturation of heterotrophs for nitrate" value="0.5" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{NO}" aliases="KNO K_NO3" min="0.05" max="2"
                       source="Gernaey et al. (2014), Table A.2"/>
        </annotation>
      </parameter>
      <parameter id="K_NH" name="half-saturation of autotrophs for ammonium" value="1" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{NH}" aliases="KNH K_NH4" min="0.1" max="5"
                       source="Gernaey et al. (2014), Table A.2"/>
        </annotation>
      </parameter>
      <parameter id="K_OA" name="half-saturation of autotrophs for oxygen" value="0.4" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g O2/m3" symbol="K_{OA}" aliases="KOA K_O_A K_O,A" min="0.05" max="2"
                       source="Gernaey et al. (2014), Table A.2"/>
        </annotation>
      </parameter>
      <parameter id="K_X" name="half-saturation of hydrolysis" value="0.1" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="K_{X}" aliases="KX" min="0.005" max="1"
                       source="Gernaey et al. (2014), Table A.2"/>
        </annotation>
      </parameter>
      <parameter id="eta_g" name="anoxic factor for growth" value="0.8" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="η_{g}" aliases="etag ny_g cf_g" min="0" max="1"
                       source="Gernaey et al. (2014), Table A.2"/>
        </annotation>
      </parameter>
      <parameter id="eta_h" name="anoxic factor for hydrolysis" value="0.8" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="η_{h}" aliases="etah ny_h cf_h" min="0" max="1"
                       source="Gernaey et al. (2014), Table A.2"/>
        </annotation>
      </parameter>
      <!-- Operating conditions -->
      <parameter id="T" name="temperature" value="15" units="degC" constant="true">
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
      <parameter id="i_TSS" name="suspended solids per particulate COD" value="0.75" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g SS/g COD" symbol="i_{TSS}" min="0.5" max="1.2" source="Gernaey et al. (2014)"/>
        </annotation>
      </parameter>
      <parameter id="f_BOD" name="BOD5 per degradable COD in treated water" value="0.25" units="dimensionless" constant="true">
        <annotation><p:parameter unit="-" symbol="f_{BOD}" min="0" max="1" source="Gernaey et al. (2014)"/></annotation>
      </parameter>
      <parameter id="f_BOD_raw" name="BOD5 per degradable COD in raw wastewater" value="0.65" units="dimensionless"
                 constant="true">
        <annotation><p:parameter unit="-" symbol="f_{BOD,raw}" min="0" max="1" source="Gernaey et al. (2014)"/></annotation>
      </parameter>
      <parameter id="f_P_BOD" name="share of biomass that exerts no BOD" value="0.08" units="dimensionless" constant="true">
        <annotation><p:parameter unit="-" symbol="f_{P,BOD}" min="0" max="0.3" source="Gernaey et al. (2014)"/></annotation>
      </parameter>
      <!-- For SBML's unit rules only: rates are in g and alkalinity is in mol. The 1/14 is in the coefficients. -->
      <parameter id="mol_per_g_extent" name="unit of a coefficient of alkalinity" value="1" units="mol_per_g" constant="true">
        <annotation><p:parameter unit="mol/g" symbol="u_{mol}" fixed="true"/></annotation>
      </parameter>
      <!-- Temperature dependence -->
      <parameter id="mu_H_T" name="maximum heterotrophic growth rate at T" units="per_d" constant="false">
        <annotation><p:parameter unit="1/d" symbol="μ_{H,T}"/></annotation>
      </parameter>
      <parameter id="b_H_T" name="heterotrophic decay rate at T" units="per_d" constant="false">
        <annotation><p:parameter unit="1/d" symbol="b_{H,T}"/></annotation>
      </parameter>
      <parameter id="mu_A_T" name="maximum autotrophic growth rate at T" units="per_d" constant="false">
        <annotation><p:parameter unit="1/d" symbol="μ_{A,T}"/></annotation>
      </parameter>
      <parameter id="b_A_T" name="autotrophic decay rate at T" units="per_d" constant="false">
        <annotation><p:parameter unit="1/d" symbol="b_{A,T}"/></annotation>
      </parameter>
      <parameter id="k_h_T" name="maximum hydrolysis rate at T" units="per_d" constant="false">
        <annotation><p:parameter unit="g COD/(g COD d)" symbol="k_{h,T}"/></annotation>
      </parameter>
      <parameter id="k_a_T" name="ammonification rate at T" units="m3_per_g_d" constant="false">
        <annotation><p:parameter unit="m3/(g COD d)" symbol="k_{a,T}"/></annotation>
      </parameter>
      <parameter id="KLa_T" name="oxygen transfer coefficient at T" units="per_d" constant="false">
        <annotation><p:parameter unit="1/d" symbol="K_{La,T}"/></annotation>
      </parameter>
      <parameter id="theta" name="absolute temperature over 100 K" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="θ"/></annotation>
      </parameter>
      <parameter id="SO_sat" name="oxygen saturation, scaled to 8 at 15 degC" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g O2/m3" symbol="S_{O,sat}" aliases="SOsat S_O_sat"/></annotation>
      </parameter>
      <!-- Concentrations as the biological rates see them -->
      <parameter id="S_S_pos" name="S_S, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{S}^{+}"/></annotation>
      </parameter>
      <parameter id="X_S_pos" name="X_S, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{S}^{+}"/></annotation>
      </parameter>
      <parameter id="X_BH_pos" name="X_BH, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{BH}^{+}"/></annotation>
      </parameter>
      <parameter id="X_BA_pos" name="X_BA, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{BA}^{+}"/></annotation>
      </parameter>
      <parameter id="S_O_pos" name="S_O, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g O2/m3" symbol="S_{O}^{+}"/></annotation>
      </parameter>
      <parameter id="S_NO_pos" name="S_NO, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NO}^{+}"/></annotation>
      </parameter>
      <parameter id="S_NH_pos" name="S_NH, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NH}^{+}"/></annotation>
      </parameter>
      <parameter id="S_ND_pos" name="S_ND, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{ND}^{+}"/></annotation>
      </parameter>
      <parameter id="X_ND_pos" name="X_ND, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="X_{ND}^{+}"/></annotation>
      </parameter>
      <!-- Switches and hydrolysis -->
      <parameter id="aer" name="aerobic switch of heterotrophs" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="aer"/></annotation>
      </parameter>
      <parameter id="anox" name="anoxic switch of heterotrophs" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="anox"/></annotation>
      </parameter>
      <parameter id="hyd" name="specific rate of hydrolysis" units="per_d" constant="false">
        <annotation><p:parameter unit="1/d" symbol="hyd"/></annotation>
      </parameter>
      <!-- Composites, reported with every stream -->
      <parameter id="TSS" name="total suspended solids" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g SS/m3" symbol="TSS" roles="solids" aliases="X_TSS XTSS" composite="true"/></annotation>
      </parameter>
      <parameter id="COD" name="chemical oxygen demand" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="COD" aliases="COD_tot TCOD" composite="true"/></annotation>
      </parameter>
      <parameter id="TKN" name="total Kjeldahl nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="TKN" aliases="S_NKj SNKj" composite="true"/></annotation>
      </parameter>
      <parameter id="N_tot" name="total nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="N_{tot}" aliases="Ntot TN" composite="true"/></annotation>
      </parameter>
      <parameter id="BOD5" name="five-day biochemical oxygen demand" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g O2/m3" symbol="BOD_{5}" aliases="BOD_5" composite="true"/></annotation>
      </parameter>
      <parameter id="BOD5_raw" name="BOD5 by the factor for raw wastewater" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g O2/m3" symbol="BOD_{5,raw}" composite="true"/></annotation>
      </parameter>
    </listOfParameters>

    <!-- ==================== Constant formulas: a consumed component is a reactant with a positive formula ==================== -->
    <listOfInitialAssignments>
      <!-- Coefficients of process 1: aerobic growth of heterotrophs -->
      <initialAssignment symbol="nu_1_S_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_H</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_1_S_O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_H</ci></apply><ci>Y_H</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_1_S_NH">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_XB</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_1_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><ci>i_XB</ci><cn sbml:units="dimensionless">14</cn></apply>
        </math>
      </initialAssignment>
      <!-- Coefficients of process 2: anoxic growth of heterotrophs -->
      <initialAssignment symbol="nu_2_S_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_H</ci></apply>
        </math>
      </initialAssignment>
      <!-- nu_2_S_NO = (1 - Y_H)/(2.86*Y_H) -->
      <initialAssignment symbol="nu_2_S_NO">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_H</ci></apply>
            <apply><times/><cn sbml:units="dimensionless">2.86</cn><ci>Y_H</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_2_S_NH">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_XB</ci></math>
      </initialAssignment>
      <!-- nu_2_S_ALK = (1 - Y_H)/(14*2.86*Y_H) - i_XB/14 -->
      <initialAssignment symbol="nu_2_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_H</ci></apply>
              <apply><times/><cn sbml:units="dimensionless">14</cn><cn sbml:units="dimensionless">2.86</cn><ci>Y_H</ci></apply>
            </apply>
            <apply><divide/><ci>i_XB</ci><cn sbml:units="dimensionless">14</cn></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_2_S_N2 = (1 - Y_H)/(2.86*Y_H) -->
      <initialAssignment symbol="nu_2_S_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_H</ci></apply>
            <apply><times/><cn sbml:units="dimensionless">2.86</cn><ci>Y_H</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- Coefficients of process 3: aerobic growth of autotrophs -->
      <initialAssignment symbol="nu_3_S_O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><apply><minus/><cn sbml:units="dimensionless">4.57</cn><ci>Y_A</ci></apply><ci>Y_A</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_3_S_NH">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><ci>i_XB</ci><apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_A</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_3_S_ALK = i_XB/14 + 1/(7*Y_A) -->
      <initialAssignment symbol="nu_3_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><divide/><ci>i_XB</ci><cn sbml:units="dimensionless">14</cn></apply>
            <apply><divide/>
              <cn sbml:units="dimensionless">1</cn>
              <apply><times/><cn sbml:units="dimensionless">7</cn><ci>Y_A</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_3_S_NO">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_A</ci></apply>
        </math>
      </initialAssignment>
      <!-- Coefficients of process 4: decay of heterotrophs -->
      <initialAssignment symbol="nu_4_X_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_P</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_4_X_P">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>f_P</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_4_X_ND">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_XB</ci><apply><times/><ci>f_P</ci><ci>i_XP</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- Coefficients of process 5: decay of autotrophs -->
      <initialAssignment symbol="nu_5_X_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_P</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_5_X_P">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>f_P</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_5_X_ND">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_XB</ci><apply><times/><ci>f_P</ci><ci>i_XP</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- Coefficients of process 6: ammonification of soluble organic nitrogen -->
      <initialAssignment symbol="nu_6_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><cn sbml:units="dimensionless">14</cn></apply>
        </math>
      </initialAssignment>
    </listOfInitialAssignments>

    <!-- ==================== Derived quantities ==================== -->
    <listOfRules>
      <!-- Temperature dependence -->
      <!-- mu_H_T = mu_H*(mu_H/mu_H_10)^((T - 15)/5) -->
      <!-- A constant of 0 switches its process off, also below 15 degC, where the power would have no value. -->
      <assignmentRule variable="mu_H_T">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece><cn sbml:units="per_d">0</cn><apply><eq/><ci>mu_H</ci><cn sbml:units="per_d">0</cn></apply></piece>
            <otherwise>
              <apply><times/>
                <ci>mu_H</ci>
                <apply><power/>
                  <apply><divide/><ci>mu_H</ci><ci>mu_H_10</ci></apply>
                  <apply><divide/>
                    <apply><minus/><ci>T</ci><cn sbml:units="degC">15</cn></apply>
                    <cn sbml:units="degC">5</cn>
                  </apply>
                </apply>
              </apply>
            </otherwise>
          </piecewise>
        </math>
      </assignmentRule>
      <!-- b_H_T = b_H*(b_H/b_H_10)^((T - 15)/5) -->
      <assignmentRule variable="b_H_T">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece><cn sbml:units="per_d">0</cn><apply><eq/><ci>b_H</ci><cn sbml:units="per_d">0</cn></apply></piece>
            <otherwise>
              <apply><times/>
                <ci>b_H</ci>
                <apply><power/>
                  <apply><divide/><ci>b_H</ci><ci>b_H_10</ci></apply>
                  <apply><divide/>
                    <apply><minus/><ci>T</ci><cn sbml:units="degC">15</cn></apply>
                    <cn sbml:units="degC">5</cn>
                  </apply>
                </apply>
              </apply>
            </otherwise>
          </piecewise>
        </math>
      </assignmentRule>
      <!-- mu_A_T = mu_A*(mu_A/mu_A_10)^((T - 15)/5) -->
      <assignmentRule variable="mu_A_T">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece><cn sbml:units="per_d">0</cn><apply><eq/><ci>mu_A</ci><cn sbml:units="per_d">0</cn></apply></piece>
            <otherwise>
              <apply><times/>
                <ci>mu_A</ci>
                <apply><power/>
                  <apply><divide/><ci>mu_A</ci><ci>mu_A_10</ci></apply>
                  <apply><divide/>
                    <apply><minus/><ci>T</ci><cn sbml:units="degC">15</cn></apply>
                    <cn sbml:units="degC">5</cn>
                  </apply>
                </apply>
              </apply>
            </otherwise>
          </piecewise>
        </math>
      </assignmentRule>
      <!-- b_A_T = b_A*(b_A/b_A_10)^((T - 15)/5) -->
      <assignmentRule variable="b_A_T">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece><cn sbml:units="per_d">0</cn><apply><eq/><ci>b_A</ci><cn sbml:units="per_d">0</cn></apply></piece>
            <otherwise>
              <apply><times/>
                <ci>b_A</ci>
                <apply><power/>
                  <apply><divide/><ci>b_A</ci><ci>b_A_10</ci></apply>
                  <apply><divide/>
                    <apply><minus/><ci>T</ci><cn sbml:units="degC">15</cn></apply>
                    <cn sbml:units="degC">5</cn>
                  </apply>
                </apply>
              </apply>
            </otherwise>
          </piecewise>
        </math>
      </assignmentRule>
      <!-- k_h_T = k_h*(k_h/k_h_10)^((T - 15)/5) -->
      <assignmentRule variable="k_h_T">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece><cn sbml:units="per_d">0</cn><apply><eq/><ci>k_h</ci><cn sbml:units="per_d">0</cn></apply></piece>
            <otherwise>
              <apply><times/>
                <ci>k_h</ci>
                <apply><power/>
                  <apply><divide/><ci>k_h</ci><ci>k_h_10</ci></apply>
                  <apply><divide/>
                    <apply><minus/><ci>T</ci><cn sbml:units="degC">15</cn></apply>
                    <cn sbml:units="degC">5</cn>
                  </apply>
                </apply>
              </apply>
            </otherwise>
          </piecewise>
        </math>
      </assignmentRule>
      <!-- k_a_T = k_a*(k_a/k_a_10)^((T - 15)/5) -->
      <assignmentRule variable="k_a_T">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece><cn sbml:units="m3_per_g_d">0</cn><apply><eq/><ci>k_a</ci><cn sbml:units="m3_per_g_d">0</cn></apply></piece>
            <otherwise>
              <apply><times/>
                <ci>k_a</ci>
                <apply><power/>
                  <apply><divide/><ci>k_a</ci><ci>k_a_10</ci></apply>
                  <apply><divide/>
                    <apply><minus/><ci>T</ci><cn sbml:units="degC">15</cn></apply>
                    <cn sbml:units="degC">5</cn>
                  </apply>
                </apply>
              </apply>
            </otherwise>
          </piecewise>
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
            <cn sbml:units="dimensionless">6791.5</cn>
            <cn sbml:units="dimensionless">56.12</cn>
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
      <assignmentRule variable="S_S_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>S_S</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="X_S_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>X_S</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="X_BH_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>X_BH</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="X_BA_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>X_BA</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="S_O_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>S_O</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="S_NO_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>S_NO</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="S_NH_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>S_NH</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="S_ND_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>S_ND</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="X_ND_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>X_ND</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <!-- Switches and hydrolysis. The usual form of hydrolysis, in X_S/X_BH, is multiplied out to stay defined at 0. -->
      <assignmentRule variable="aer">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><ci>S_O_pos</ci><apply><plus/><ci>K_OH</ci><ci>S_O_pos</ci></apply></apply>
        </math>
      </assignmentRule>
      <!-- anox = (K_OH/(K_OH + S_O_pos))*(S_NO_pos/(K_NO + S_NO_pos)) -->
      <assignmentRule variable="anox">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <apply><divide/><ci>K_OH</ci><apply><plus/><ci>K_OH</ci><ci>S_O_pos</ci></apply></apply>
            <apply><divide/><ci>S_NO_pos</ci><apply><plus/><ci>K_NO</ci><ci>S_NO_pos</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- hyd = if(K_X*X_BH_pos + X_S_pos > 0, k_h_T*(X_BH_pos/(K_X*X_BH_pos + X_S_pos))*(aer + eta_h*anox), 0) -->
      <assignmentRule variable="hyd">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece>
              <apply><times/>
                <ci>k_h_T</ci>
                <apply><divide/>
                  <ci>X_BH_pos</ci>
                  <apply><plus/><apply><times/><ci>K_X</ci><ci>X_BH_pos</ci></apply><ci>X_S_pos</ci></apply>
                </apply>
                <apply><plus/><ci>aer</ci><apply><times/><ci>eta_h</ci><ci>anox</ci></apply></apply>
              </apply>
              <apply><gt/>
                <apply><plus/><apply><times/><ci>K_X</ci><ci>X_BH_pos</ci></apply><ci>X_S_pos</ci></apply>
                <cn sbml:units="g_per_m3">0</cn>
              </apply>
            </piece>
            <otherwise><cn sbml:units="per_d">0</cn></otherwise>
          </piecewise>
        </math>
      </assignmentRule>
      <!-- Composites, reported with every stream -->
      <!-- TSS = i_TSS*(X_I + X_S + X_BH + X_BA + X_P) -->
      <assignmentRule variable="TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>i_TSS</ci>
            <apply><plus/><ci>X_I</ci><ci>X_S</ci><ci>X_BH</ci><ci>X_BA</ci><ci>X_P</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="COD">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><ci>S_I</ci><ci>S_S</ci><ci>X_I</ci><ci>X_S</ci><ci>X_BH</ci><ci>X_BA</ci><ci>X_P</ci></apply>
        </math>
      </assignmentRule>
      <!-- TKN = S_NH + S_ND + X_ND + i_XB*(X_BH + X_BA) + i_XP*(X_I + X_P) -->
      <assignmentRule variable="TKN">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <ci>S_NH</ci>
            <ci>S_ND</ci>
            <ci>X_ND</ci>
            <apply><times/><ci>i_XB</ci><apply><plus/><ci>X_BH</ci><ci>X_BA</ci></apply></apply>
            <apply><times/><ci>i_XP</ci><apply><plus/><ci>X_I</ci><ci>X_P</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="N_tot">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci>TKN</ci><ci>S_NO</ci></apply></math>
      </assignmentRule>
      <!-- BOD5 = f_BOD*(S_S + X_S + (1 - f_P_BOD)*(X_BH + X_BA)) -->
      <assignmentRule variable="BOD5">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>f_BOD</ci>
            <apply><plus/>
              <ci>S_S</ci>
              <ci>X_S</ci>
              <apply><times/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_P_BOD</ci></apply>
                <apply><plus/><ci>X_BH</ci><ci>X_BA</ci></apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- BOD5_raw = f_BOD_raw*(S_S + X_S + (1 - f_P_BOD)*(X_BH + X_BA)) -->
      <assignmentRule variable="BOD5_raw">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>f_BOD_raw</ci>
            <apply><plus/>
              <ci>S_S</ci>
              <ci>X_S</ci>
              <apply><times/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_P_BOD</ci></apply>
                <apply><plus/><ci>X_BH</ci><ci>X_BA</ci></apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
    </listOfRules>

    <!-- ==================== Processes: each law is the volume times the rate in its comment ==================== -->
    <listOfReactions>
      <!-- 1. mu_H_T*(S_S_pos/(K_S + S_S_pos))*aer*X_BH_pos -->
      <reaction id="aerobic_growth_H" name="aerobic growth of heterotrophs" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_1_S_S" species="S_S" constant="true"/>
          <speciesReference id="nu_1_S_O" species="S_O" constant="true"/>
          <speciesReference id="nu_1_S_NH" species="S_NH" constant="true"/>
          <speciesReference id="nu_1_S_ALK" species="S_ALK" constant="true"/>
        </listOfReactants>
        <listOfProducts><speciesReference species="X_BH" stoichiometry="1" constant="true"/></listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci>
              <ci>mu_H_T</ci>
              <apply><divide/><ci>S_S_pos</ci><apply><plus/><ci>K_S</ci><ci>S_S_pos</ci></apply></apply>
              <ci>aer</ci>
              <ci>X_BH_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <!-- 2. mu_H_T*(S_S_pos/(K_S + S_S_pos))*anox*eta_g*X_BH_pos -->
      <reaction id="anoxic_growth_H" name="anoxic growth of heterotrophs" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_2_S_S" species="S_S" constant="true"/>
          <speciesReference id="nu_2_S_NO" species="S_NO" constant="true"/>
          <speciesReference id="nu_2_S_NH" species="S_NH" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="X_BH" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_2_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_2_S_N2" species="S_N2" constant="true"/>
        </listOfProducts>
        <listOfModifiers><modifierSpeciesReference species="S_O"/></listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci>
              <ci>mu_H_T</ci>
              <apply><divide/><ci>S_S_pos</ci><apply><plus/><ci>K_S</ci><ci>S_S_pos</ci></apply></apply>
              <ci>anox</ci>
              <ci>eta_g</ci>
              <ci>X_BH_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <!-- 3. mu_A_T*(S_NH_pos/(K_NH + S_NH_pos))*(S_O_pos/(K_OA + S_O_pos))*X_BA_pos -->
      <reaction id="aerobic_growth_A" name="aerobic growth of autotrophs" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_3_S_O" species="S_O" constant="true"/>
          <speciesReference id="nu_3_S_NH" species="S_NH" constant="true"/>
          <speciesReference id="nu_3_S_ALK" species="S_ALK" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="X_BA" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_3_S_NO" species="S_NO" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci>
              <ci>mu_A_T</ci>
              <apply><divide/><ci>S_NH_pos</ci><apply><plus/><ci>K_NH</ci><ci>S_NH_pos</ci></apply></apply>
              <apply><divide/><ci>S_O_pos</ci><apply><plus/><ci>K_OA</ci><ci>S_O_pos</ci></apply></apply>
              <ci>X_BA_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <!-- 4. b_H_T*X_BH_pos -->
      <reaction id="decay_H" name="decay of heterotrophs" compartment="V" reversible="false">
        <listOfReactants><speciesReference species="X_BH" stoichiometry="1" constant="true"/></listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_4_X_S" species="X_S" constant="true"/>
          <speciesReference id="nu_4_X_P" species="X_P" constant="true"/>
          <speciesReference id="nu_4_X_ND" species="X_ND" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>V</ci><ci>b_H_T</ci><ci>X_BH_pos</ci></apply></math>
        </kineticLaw>
      </reaction>
      <!-- 5. b_A_T*X_BA_pos -->
      <reaction id="decay_A" name="decay of autotrophs" compartment="V" reversible="false">
        <listOfReactants><speciesReference species="X_BA" stoichiometry="1" constant="true"/></listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_5_X_S" species="X_S" constant="true"/>
          <speciesReference id="nu_5_X_P" species="X_P" constant="true"/>
          <speciesReference id="nu_5_X_ND" species="X_ND" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>V</ci><ci>b_A_T</ci><ci>X_BA_pos</ci></apply></math>
        </kineticLaw>
      </reaction>
      <!-- 6. k_a_T*S_ND_pos*X_BH_pos -->
      <reaction id="ammonification" name="ammonification of soluble organic nitrogen" compartment="V" reversible="false">
        <listOfReactants><speciesReference species="S_ND" stoichiometry="1" constant="true"/></listOfReactants>
        <listOfProducts>
          <speciesReference species="S_NH" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_6_S_ALK" species="S_ALK" constant="true"/>
        </listOfProducts>
        <listOfModifiers><modifierSpeciesReference species="X_BH"/></listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>V</ci><ci>k_a_T</ci><ci>S_ND_pos</ci><ci>X_BH_pos</ci></apply>
          </math>
        </kineticLaw>
      </reaction>
      <!-- 7. hyd*X_S_pos -->
      <reaction id="hydrolysis" name="hydrolysis of organic matter" compartment="V" reversible="false">
        <listOfReactants><speciesReference species="X_S" stoichiometry="1" constant="true"/></listOfReactants>
        <listOfProducts><speciesReference species="S_S" stoichiometry="1" constant="true"/></listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="X_BH"/>
          <modifierSpeciesReference species="S_O"/>
          <modifierSpeciesReference species="S_NO"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>V</ci><ci>hyd</ci><ci>X_S_pos</ci></apply></math>
        </kineticLaw>
      </reaction>
      <!-- 8. hyd*X_ND_pos -->
      <reaction id="hydrolysis_N" name="hydrolysis of organic nitrogen" compartment="V" reversible="false">
        <listOfReactants><speciesReference species="X_ND" stoichiometry="1" constant="true"/></listOfReactants>
        <listOfProducts><speciesReference species="S_ND" stoichiometry="1" constant="true"/></listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="X_S"/>
          <modifierSpeciesReference species="X_BH"/>
          <modifierSpeciesReference species="S_O"/>
          <modifierSpeciesReference species="S_NO"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>V</ci><ci>hyd</ci><ci>X_ND_pos</ci></apply></math>
        </kineticLaw>
      </reaction>
      <!-- 9. KLa_T*(SO_sat - S_O) -->
      <reaction id="aeration" name="aeration" compartment="V" reversible="true">
        <annotation><p:process exchange="air"/></annotation>
        <listOfProducts><speciesReference species="S_O" stoichiometry="1" constant="true"/></listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>V</ci><ci>KLa_T</ci><apply><minus/><ci>SO_sat</ci><ci>S_O</ci></apply></apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
