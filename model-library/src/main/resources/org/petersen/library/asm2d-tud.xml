<?xml version="1.0" encoding="UTF-8"?>
<!--
  ASM2d with the Delft metabolic Bio-P model (ASM2d+TUD).

  On its own this file is a batch reactor of 1 m3, unaerated until KLa is set. Time is in days. The elements with the prefix p
  add units with their basis, contents and roles; a simulator may ignore them.
-->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core"
      xmlns:p="urn:petersen:sbml:1" level="3" version="2">
  <model id="asm2d_tud" name="ASM2d with the Delft metabolic Bio-P model" substanceUnits="gram" timeUnits="d" volumeUnits="m3"
         extentUnits="gram">
    <annotation>
      <p:model version="1.0">
        <p:description>
          The hydrolysis, heterotrophs and nitrifiers of ASM2d, with a metabolic model of phosphorus-accumulating organisms
          that keep PHA, glycogen and polyphosphate and spend them on maintenance.
        </p:description>
        <p:citation>
          Meijer S. C. F. (2004). Theoretical and practical aspects of modelling activated sludge processes. PhD thesis, Delft
          University of Technology.
        </p:citation>
        <p:reservation>
          Provisional: the kinetics are not checked against the publication, and hold at 20 degC only. They rest on one
          implementation, aquakin. The corrections of Hauduc et al. (2010) were not available, so do not cite this file as
          corrected after them.
        </p:reservation>
        <p:reservation>
          The upper limit to glycogen in its two formation rates, and f_GLY_max, are unconfirmed. They
          replace a term of the source that sets no limit.
        </p:reservation>
        <p:reservation>
          T changes only the aeration. The biological rates stay those for 20 degC at any temperature.
        </p:reservation>
        <p:reservation>
          K_A_PAO, K_NH4_PAO, K_P_PAO, K_ALK_PAO and K_P_A have the values of the heterotrophs, whose constants the source
          uses in their place. The thesis may have other half-saturation constants for the growth of PAO and for storage of
          polyphosphate; this is unconfirmed.
        </p:reservation>
        <p:reservation>
          Formation of glycogen releases oxygen or nitrate, and takes up nitrogen gas without limit, because it corrects what
          the consumption of PHA has booked. Anaerobic maintenance uses alkalinity whether or not any is left.
        </p:reservation>
        <p:reservation>
          The usual rates of storage divide by the store, and turn negative when it is full. Here the divisor is at least
          f_PP_min or f_GLY_min times the PAO, and storage stops at a full store.
        </p:reservation>
        <p:reservation>
          Aeration and the composites are additions, made as in the benchmark's ASM1. The composite TSS is X_TSS, which may
          include mineral solids, but never less than what the other components weigh. No rate depends on X_TSS, so it falls
          below 0 if it is given too low.
        </p:reservation>
        <p:property id="COD" name="chemical oxygen demand" unit="g COD" conserved="true"/>
        <p:property id="N" name="nitrogen" unit="g N" conserved="true"/>
        <p:property id="P" name="phosphorus" unit="g P" conserved="true"/>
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
      <!-- The 18 states -->
      <species id="S_O2" name="dissolved oxygen" compartment="V" initialConcentration="2" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g O2/m3" symbol="S_{O2}" roles="oxygen" aliases="SO2 S_O SO DO">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_F" name="fermentable, readily degradable substrate" compartment="V" initialConcentration="2"
               substanceUnits="gram" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g COD/m3" symbol="S_{F}" aliases="SF">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_SF</ci></math></p:content>
            <p:content property="P"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_SF</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_A" name="acetate and other products of fermentation" compartment="V" initialConcentration="2"
               substanceUnits="gram" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g COD/m3" symbol="S_{A}" roles="substrate" aliases="SA S_Ac S_VFA">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="charge">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>-1</cn><cn>64</cn></apply></math>
            </p:content>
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
      <species id="S_NO3" name="nitrate and nitrite" compartment="V" initialConcentration="10" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g N/m3" symbol="S_{NO3}" roles="nitrate" aliases="SNO3 S_NO SNO S_NOX S_NOx SNOX">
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
      <species id="S_PO4" name="orthophosphate" compartment="V" initialConcentration="2" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g P/m3" symbol="S_{PO4}" aliases="SPO4 S_PO SPO S_IP">
            <p:content property="P"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="charge">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>-1.5</cn><cn>31</cn></apply></math>
            </p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_I" name="soluble inert organic matter" compartment="V" initialConcentration="30" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g COD/m3" symbol="S_{I}" aliases="SI Si S_U">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_SI</ci></math></p:content>
            <p:content property="P"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_SI</ci></math></p:content>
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
            <p:content property="P"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_XI</ci></math></p:content>
            <p:content property="TSS"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_XI</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_S" name="slowly degradable substrate" compartment="V" initialConcentration="100" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g COD/m3" symbol="X_{S}" aliases="XS Xs XC_B">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_XS</ci></math></p:content>
            <p:content property="P"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_XS</ci></math></p:content>
            <p:content property="TSS"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_XS</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_H" name="heterotrophic biomass" compartment="V" initialConcentration="1000" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g COD/m3" symbol="X_{H}" roles="biomass" aliases="XH X_BH XBH X_B,H X_OHO">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_BM</ci></math></p:content>
            <p:content property="P"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_BM</ci></math></p:content>
            <p:content property="TSS"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_BM</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_PAO" name="phosphorus-accumulating organisms (PAO)" compartment="V" initialConcentration="400"
               substanceUnits="gram" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g COD/m3" symbol="X_{PAO}" roles="biomass" aliases="XPAO">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_BM</ci></math></p:content>
            <p:content property="P"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_BM</ci></math></p:content>
            <p:content property="TSS"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_BM</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_PP" name="polyphosphate in PAO" compartment="V" initialConcentration="60" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g P/m3" symbol="X_{PP}" aliases="XPP X_PAO_PP">
            <p:content property="P"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="charge">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>-1</cn><cn>31</cn></apply></math>
            </p:content>
            <p:content property="TSS"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_PP</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_PHA" name="polyhydroxyalkanoates (PHA) in PAO" compartment="V" initialConcentration="20"
               substanceUnits="gram" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g COD/m3" symbol="X_{PHA}" aliases="XPHA X_PAO_PHA X_PAO_Stor">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="TSS"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_PHA</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_GLY" name="glycogen in PAO" compartment="V" initialConcentration="80" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g COD/m3" symbol="X_{GLY}" aliases="XGLY X_Gly X_PAO_Gly">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="TSS"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_GLY</ci></math></p:content>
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
            <p:content property="P"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_BM</ci></math></p:content>
            <p:content property="TSS"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_BM</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_TSS" name="suspended solids, as a state" compartment="V" initialConcentration="2448" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g SS/m3" symbol="X_{TSS}" aliases="XTSS X_SS XSS TSS">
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
                       source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="Y_H" name="yield of heterotrophs" value="0.63" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="Y_{H}" aliases="YH Y_OHO" min="0.315" max="0.945"
                       source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="Y_A" name="yield of nitrifiers on nitrate formed" value="0.24" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g N" symbol="Y_{A}" aliases="YA Y_AUT Y_ANO" min="0.12" max="0.36"
                       source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="f_XI" name="inert share of lysed heterotrophs and nitrifiers" value="0.1" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="f_{XI}" aliases="fXI f_I" min="0" max="0.5"
                       source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="Y_PO4_AN" name="phosphate released per acetate stored, anaerobic" value="0.35" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="Y_{PO4,AN}" min="0.175" max="0.525"
                       source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="Y_SA_AN" name="yield of PHA on acetate stored, anaerobic" value="1.5" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="Y_{SA,AN}" min="1" max="2" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="Y_PO4_NO" name="phosphate released per acetate stored, anoxic" value="0.23" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="Y_{PO4,NO}" min="0.115" max="0.345"
                       source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="Y_SA_NO" name="yield of PHA on acetate stored, anoxic" value="0.71" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="Y_{SA,NO}" min="0.355" max="0.95"
                       source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="Y_PHA_NO" name="PHA consumed per PAO formed, anoxic" value="1.72" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="Y_{PHA,NO}" min="1" max="2.58" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="Y_PP_NO" name="yield of polyphosphate on PAO spent, anoxic" value="3.02" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="Y_{PP,NO}" min="1" max="4.53" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="Y_GLY_NO" name="yield of glycogen on PAO spent, anoxic" value="1.18" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="Y_{GLY,NO}" min="1" max="1.77" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="Y_PHA_O" name="PHA consumed per PAO formed, aerobic" value="1.39" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="Y_{PHA,O}" min="1" max="2.08" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="Y_PP_O" name="yield of polyphosphate on PAO spent, aerobic" value="4.42" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="Y_{PP,O}" min="1" max="6.63" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="Y_GLY_O" name="yield of glycogen on PAO spent, aerobic" value="1.11" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="Y_{GLY,O}" min="1" max="1.67" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>

      <!-- Contents of the components -->
      <parameter id="i_N_SI" name="nitrogen in soluble inerts" value="0.01" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="i_{N,SI}" min="0" max="0.1" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_N_SF" name="nitrogen in fermentable substrate" value="0.03" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="i_{N,SF}" min="0" max="0.1" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_N_XI" name="nitrogen in particulate inerts" value="0.03" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="i_{N,XI}" min="0" max="0.1" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_N_XS" name="nitrogen in slowly degradable substrate" value="0.03" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="i_{N,XS}" min="0" max="0.1" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_N_BM" name="nitrogen in biomass" value="0.07" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="i_{N,BM}" aliases="iNBM i_XB" min="0.04" max="0.12"
                       source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_P_SI" name="phosphorus in soluble inerts" value="0" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="i_{P,SI}" min="0" max="0.03" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_P_SF" name="phosphorus in fermentable substrate" value="0.01" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="i_{P,SF}" min="0" max="0.03" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_P_XI" name="phosphorus in particulate inerts" value="0.01" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="i_{P,XI}" min="0" max="0.03" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_P_XS" name="phosphorus in slowly degradable substrate" value="0.01" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="i_{P,XS}" min="0" max="0.03" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_P_BM" name="phosphorus in biomass" value="0.02" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="i_{P,BM}" min="0.005" max="0.04" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_TSS_XI" name="suspended solids in particulate inerts" value="0.75" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g SS/g COD" symbol="i_{TSS,XI}" aliases="i_SS_XI" min="0.45" max="1.12"
                       source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_TSS_XS" name="suspended solids in slowly degradable substrate" value="0.75" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g SS/g COD" symbol="i_{TSS,XS}" aliases="i_SS_XS" min="0.45" max="1.12"
                       source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_TSS_BM" name="suspended solids in biomass" value="0.9" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g SS/g COD" symbol="i_{TSS,BM}" aliases="i_SS_BM" min="0.54" max="1.35"
                       source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_TSS_PP" name="suspended solids in polyphosphate" value="3.23" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g SS/g P" symbol="i_{TSS,PP}" aliases="i_SS_PP" min="1.94" max="4.84"
                       source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_TSS_PHA" name="suspended solids in PHA" value="0.6" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g SS/g COD" symbol="i_{TSS,PHA}" aliases="i_SS_PHA" min="0.36" max="0.9"
                       source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_TSS_GLY" name="suspended solids in glycogen" value="0.84" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g SS/g COD" symbol="i_{TSS,GLY}" aliases="i_SS_GLY" min="0.504" max="1.26"
                       source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>

      <!-- Rate constants, at 20 degC -->
      <parameter id="k_h" name="hydrolysis rate constant" value="3" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{h}" min="0.6" max="15" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="mu_H" name="maximum growth rate of heterotrophs" value="6" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="μ_{H}" aliases="muH mu_mH mu_max_H" min="1.2" max="30"
                       source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="q_fe" name="maximum fermentation rate" value="3" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="q_{fe}" min="0.6" max="15" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="b_H" name="rate constant of lysis of heterotrophs" value="0.4" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="b_{H}" aliases="bH" min="0.08" max="2" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="q_Ac" name="maximum anaerobic acetate uptake" value="8" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="q_{Ac}" min="1.6" max="40" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="q_Ac_NO" name="maximum anoxic acetate uptake" value="1.2" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="q_{Ac,NO}" min="0.24" max="6" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="k_PHA" name="rate constant of PHA consumption" value="5.51" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{PHA}" min="1.1" max="27.5" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="k_PP" name="rate constant of polyphosphate formation" value="0.1" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="(g P/g COD)2/d" symbol="k_{PP}" min="0.02" max="0.5" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="k_GLY" name="rate constant of glycogen formation" value="0.93" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{GLY}" min="0.186" max="4.65" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="m_AN" name="rate constant of anaerobic maintenance" value="0.05" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="g P/(g COD d)" symbol="m_{AN}" min="0.01" max="0.25" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="m_NO" name="rate constant of anoxic maintenance" value="0.09" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="m_{NO}" min="0.018" max="0.45" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="m_O" name="rate constant of aerobic maintenance" value="0.06" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="m_{O}" min="0.012" max="0.3" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="mu_A" name="maximum growth rate of nitrifiers" value="1" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="μ_{A}" aliases="muA mu_AUT mu_max_A" min="0.2" max="5"
                       source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="b_A" name="rate constant of lysis of nitrifiers" value="0.15" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="b_{A}" aliases="bA b_AUT" min="0.03" max="0.75"
                       source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>

      <!-- Half-saturation constants, limits and reduction factors -->
      <parameter id="eta_NO3_HYD" name="anoxic factor for hydrolysis" value="0.8" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="η_{NO3,HYD}" aliases="eta_NO3" min="0" max="1"
                       source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="eta_fe" name="anaerobic factor for hydrolysis" value="0.2" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="η_{fe}" min="0" max="1" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_O2_HYD" name="half-saturation of hydrolysis for oxygen" value="0.2" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g O2/m3" symbol="K_{O2,HYD}" aliases="K_O2" min="0.02" max="2"
                       source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_NO3_HYD" name="half-saturation of hydrolysis for nitrate" value="0.5" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{NO3,HYD}" aliases="K_NO3" min="0.05" max="5"
                       source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_X" name="half-saturation of hydrolysis in X_S/(X_H + X_PAO)" value="0.1" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="K_{X}" aliases="KX" min="0.01" max="1"
                       source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="eta_NO3_H" name="anoxic factor for growth of heterotrophs" value="0.8" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="η_{NO3,H}" min="0" max="1" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_O2_H" name="half-saturation of heterotrophs for oxygen" value="0.2" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g O2/m3" symbol="K_{O2,H}" aliases="K_OH" min="0.02" max="2"
                       source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_F" name="half-saturation of growth on fermentable substrate" value="4" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g COD/m3" symbol="K_{F}" min="0.4" max="40" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_fe" name="half-saturation of fermentation" value="20" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g COD/m3" symbol="K_{fe}" min="2" max="200" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_A_H" name="half-saturation of growth on acetate" value="4" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g COD/m3" symbol="K_{A,H}" min="0.4" max="40" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_NO3_H" name="half-saturation of heterotrophs for nitrate" value="0.5" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{NO3,H}" min="0.05" max="5" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_NH4_H" name="half-saturation of heterotrophs for ammonium as a nutrient" value="0.05" units="g_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{NH4,H}" min="0.005" max="0.5" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_P_H" name="half-saturation of heterotrophs for phosphate as a nutrient" value="0.01" units="g_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="g P/m3" symbol="K_{P,H}" min="0.001" max="0.1" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_ALK_H" name="half-saturation of heterotrophs for alkalinity" value="0.1" units="mol_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/m3" symbol="K_{ALK,H}" min="0.01" max="1" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="eta_NO3_PAO" name="anoxic factor for PAO" value="0.8" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="η_{NO3,PAO}" min="0" max="1" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_O2_PAO" name="half-saturation of PAO for oxygen" value="0.2" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g O2/m3" symbol="K_{O2,PAO}" min="0.02" max="2" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_NO3_PAO" name="half-saturation of PAO for nitrate" value="0.5" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{NO3,PAO}" min="0.05" max="5" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_A_PAO" name="half-saturation of PAO for acetate" value="4" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g COD/m3" symbol="K_{A,PAO}" min="0.4" max="40" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_NH4_PAO" name="half-saturation of PAO for ammonium as a nutrient" value="0.05" units="g_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{NH4,PAO}" min="0.005" max="0.5" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_P_PAO" name="half-saturation of PAO for phosphate" value="0.01" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g P/m3" symbol="K_{P,PAO}" min="0.001" max="0.1" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_ALK_PAO" name="half-saturation of PAO for alkalinity" value="0.1" units="mol_per_m3" constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/m3" symbol="K_{ALK,PAO}" min="0.01" max="1" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_PP" name="half-saturation for polyphosphate" value="0.01" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g P/m3" symbol="K_{PP}" min="0.001" max="0.1" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_PHA" name="half-saturation for PHA" value="0.01" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g COD/m3" symbol="K_{PHA}" min="0.001" max="0.1" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_GLY" name="half-saturation for glycogen" value="0.01" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g COD/m3" symbol="K_{GLY}" min="0.001" max="0.1" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_fPHA" name="half-saturation for X_PHA/X_PAO" value="0.2" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="K_{fPHA}" min="0.02" max="2" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="f_PP_max" name="largest X_PP/X_PAO" value="0.35" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="f_{PP,max}" min="0.175" max="0.7" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_fPP" name="half-saturation for the room left for polyphosphate" value="0.01" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="K_{fPP}" min="0.001" max="0.1" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="f_GLY_max" name="largest X_GLY/X_PAO" value="0.5" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="f_{GLY,max}" min="0.25" max="1" source="unconfirmed"/>
        </annotation>
      </parameter>
      <parameter id="K_fGLY" name="half-saturation for the room left for glycogen" value="0.01" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="K_{fGLY}" min="0.001" max="0.1" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_O2_A" name="half-saturation of nitrifiers for oxygen" value="0.5" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g O2/m3" symbol="K_{O2,A}" min="0.05" max="5" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_NH4_A" name="half-saturation of nitrifiers for ammonium" value="1" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{NH4,A}" min="0.1" max="10" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_P_A" name="half-saturation of nitrifiers for phosphate as a nutrient" value="0.01" units="g_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="g P/m3" symbol="K_{P,A}" min="0.001" max="0.1" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_ALK_A" name="half-saturation of nitrifiers for alkalinity" value="0.5" units="mol_per_m3" constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/m3" symbol="K_{ALK,A}" min="0.05" max="5" source="Meijer (2004), through aquakin alone"/>
        </annotation>
      </parameter>

      <!-- Guards for rates that divide by a store -->
      <parameter id="f_PP_min" name="least X_PP/X_PAO in the divisor of polyphosphate storage" value="0.0001"
                 units="dimensionless" constant="true">
        <annotation><p:parameter unit="g P/g COD" symbol="f_{PP,min}" fixed="true"/></annotation>
      </parameter>
      <parameter id="f_GLY_min" name="least X_GLY/X_PAO in the divisor of glycogen formation" value="0.0001"
                 units="dimensionless" constant="true">
        <annotation><p:parameter unit="g COD/g COD" symbol="f_{GLY,min}" fixed="true"/></annotation>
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
      <parameter id="f_P_BOD" name="share of biomass that exerts no BOD" value="0.1" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="f_{P,BOD}" min="0" max="0.5" source="the inert share of biomass in this model"/>
        </annotation>
      </parameter>

      <!-- For SBML's unit rules only: rates are in g and alkalinity is in mol. The molar masses are in the coefficients. -->
      <parameter id="mol_per_g_extent" name="unit of a coefficient of alkalinity" value="1" units="mol_per_g" constant="true">
        <annotation><p:parameter unit="mol/g" symbol="u_{mol}" fixed="true"/></annotation>
      </parameter>

      <!-- Aeration, which alone depends on the temperature -->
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
      <parameter id="S_F_pos" name="S_F, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{F}^{+}"/></annotation>
      </parameter>
      <parameter id="S_A_pos" name="S_A, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{A}^{+}"/></annotation>
      </parameter>
      <parameter id="S_NH4_pos" name="S_NH4, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NH4}^{+}"/></annotation>
      </parameter>
      <parameter id="S_NO3_pos" name="S_NO3, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NO3}^{+}"/></annotation>
      </parameter>
      <parameter id="S_PO4_pos" name="S_PO4, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g P/m3" symbol="S_{PO4}^{+}"/></annotation>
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
      <parameter id="X_PAO_pos" name="X_PAO, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{PAO}^{+}"/></annotation>
      </parameter>
      <parameter id="X_PP_pos" name="X_PP, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g P/m3" symbol="X_{PP}^{+}"/></annotation>
      </parameter>
      <parameter id="X_PHA_pos" name="X_PHA, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{PHA}^{+}"/></annotation>
      </parameter>
      <parameter id="X_GLY_pos" name="X_GLY, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{GLY}^{+}"/></annotation>
      </parameter>
      <parameter id="X_A_pos" name="X_A, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{A}^{+}"/></annotation>
      </parameter>

      <!-- Terms in a ratio of two components -->
      <parameter id="sat_XS" name="saturation of hydrolysis" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="sat_{XS}"/></annotation>
      </parameter>
      <parameter id="share_F" name="share of S_F in the readily degradable substrate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="share_{F}"/></annotation>
      </parameter>
      <parameter id="share_A" name="share of S_A in the readily degradable substrate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="share_{A}"/></annotation>
      </parameter>
      <parameter id="sat_PHA" name="saturation of PAO with PHA" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="sat_{PHA}"/></annotation>
      </parameter>
      <parameter id="drive_PP" name="PAO per polyphosphate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g COD/g P" symbol="drive_{PP}"/></annotation>
      </parameter>
      <parameter id="room_PP" name="room left for polyphosphate" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g P/m3" symbol="room_{PP}"/></annotation>
      </parameter>
      <parameter id="inh_PP" name="slowing of storage as the polyphosphate store fills" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="inh_{PP}"/></annotation>
      </parameter>
      <parameter id="drive_GLY" name="PHA per glycogen" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g COD/g COD" symbol="drive_{GLY}"/></annotation>
      </parameter>
      <parameter id="room_GLY" name="room left for glycogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="room_{GLY}"/></annotation>
      </parameter>
      <parameter id="inh_GLY" name="slowing of storage as the glycogen store fills" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="inh_{GLY}"/></annotation>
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
      <parameter id="P_tot" name="total phosphorus" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g P/m3" symbol="P_{tot}" aliases="Ptot TP" composite="true"/></annotation>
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
      <!-- Coefficients of process 1: aerobic hydrolysis -->
      <initialAssignment symbol="nu_1_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_XS</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_1_S_F">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SI</ci></apply>
        </math>
      </initialAssignment>
      <!-- nu_1_S_NH4 = i_N_XS - (1 - f_SI)*i_N_SF - f_SI*i_N_SI -->
      <initialAssignment symbol="nu_1_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <ci>i_N_XS</ci>
              <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SI</ci></apply><ci>i_N_SF</ci></apply>
            </apply>
            <apply><times/><ci>f_SI</ci><ci>i_N_SI</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_1_S_PO4 = i_P_XS - (1 - f_SI)*i_P_SF - f_SI*i_P_SI -->
      <initialAssignment symbol="nu_1_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <ci>i_P_XS</ci>
              <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SI</ci></apply><ci>i_P_SF</ci></apply>
            </apply>
            <apply><times/><ci>f_SI</ci><ci>i_P_SI</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_1_S_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>f_SI</ci></math>
      </initialAssignment>
      <!-- nu_1_S_ALK = (i_N_XS - (1 - f_SI)*i_N_SF - f_SI*i_N_SI)/14 - 1.5*(i_P_XS - (1 - f_SI)*i_P_SF - f_SI*i_P_SI)/31 -->
      <initialAssignment symbol="nu_1_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><minus/>
                <apply><minus/>
                  <ci>i_N_XS</ci>
                  <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SI</ci></apply><ci>i_N_SF</ci></apply>
                </apply>
                <apply><times/><ci>f_SI</ci><ci>i_N_SI</ci></apply>
              </apply>
              <cn sbml:units="dimensionless">14</cn>
            </apply>
            <apply><divide/>
              <apply><times/>
                <cn sbml:units="dimensionless">1.5</cn>
                <apply><minus/>
                  <apply><minus/>
                    <ci>i_P_XS</ci>
                    <apply><times/>
                      <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SI</ci></apply>
                      <ci>i_P_SF</ci>
                    </apply>
                  </apply>
                  <apply><times/><ci>f_SI</ci><ci>i_P_SI</ci></apply>
                </apply>
              </apply>
              <cn sbml:units="dimensionless">31</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 2: anoxic hydrolysis -->
      <initialAssignment symbol="nu_2_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_XS</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_2_S_F">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SI</ci></apply>
        </math>
      </initialAssignment>
      <!-- nu_2_S_NH4 = i_N_XS - (1 - f_SI)*i_N_SF - f_SI*i_N_SI -->
      <initialAssignment symbol="nu_2_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <ci>i_N_XS</ci>
              <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SI</ci></apply><ci>i_N_SF</ci></apply>
            </apply>
            <apply><times/><ci>f_SI</ci><ci>i_N_SI</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_2_S_PO4 = i_P_XS - (1 - f_SI)*i_P_SF - f_SI*i_P_SI -->
      <initialAssignment symbol="nu_2_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <ci>i_P_XS</ci>
              <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SI</ci></apply><ci>i_P_SF</ci></apply>
            </apply>
            <apply><times/><ci>f_SI</ci><ci>i_P_SI</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_2_S_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>f_SI</ci></math>
      </initialAssignment>
      <!-- nu_2_S_ALK = (i_N_XS - (1 - f_SI)*i_N_SF - f_SI*i_N_SI)/14 - 1.5*(i_P_XS - (1 - f_SI)*i_P_SF - f_SI*i_P_SI)/31 -->
      <initialAssignment symbol="nu_2_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><minus/>
                <apply><minus/>
                  <ci>i_N_XS</ci>
                  <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SI</ci></apply><ci>i_N_SF</ci></apply>
                </apply>
                <apply><times/><ci>f_SI</ci><ci>i_N_SI</ci></apply>
              </apply>
              <cn sbml:units="dimensionless">14</cn>
            </apply>
            <apply><divide/>
              <apply><times/>
                <cn sbml:units="dimensionless">1.5</cn>
                <apply><minus/>
                  <apply><minus/>
                    <ci>i_P_XS</ci>
                    <apply><times/>
                      <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SI</ci></apply>
                      <ci>i_P_SF</ci>
                    </apply>
                  </apply>
                  <apply><times/><ci>f_SI</ci><ci>i_P_SI</ci></apply>
                </apply>
              </apply>
              <cn sbml:units="dimensionless">31</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 3: anaerobic hydrolysis -->
      <initialAssignment symbol="nu_3_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_XS</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_3_S_F">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SI</ci></apply>
        </math>
      </initialAssignment>
      <!-- nu_3_S_NH4 = i_N_XS - (1 - f_SI)*i_N_SF - f_SI*i_N_SI -->
      <initialAssignment symbol="nu_3_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <ci>i_N_XS</ci>
              <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SI</ci></apply><ci>i_N_SF</ci></apply>
            </apply>
            <apply><times/><ci>f_SI</ci><ci>i_N_SI</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_3_S_PO4 = i_P_XS - (1 - f_SI)*i_P_SF - f_SI*i_P_SI -->
      <initialAssignment symbol="nu_3_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <ci>i_P_XS</ci>
              <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SI</ci></apply><ci>i_P_SF</ci></apply>
            </apply>
            <apply><times/><ci>f_SI</ci><ci>i_P_SI</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_3_S_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>f_SI</ci></math>
      </initialAssignment>
      <!-- nu_3_S_ALK = (i_N_XS - (1 - f_SI)*i_N_SF - f_SI*i_N_SI)/14 - 1.5*(i_P_XS - (1 - f_SI)*i_P_SF - f_SI*i_P_SI)/31 -->
      <initialAssignment symbol="nu_3_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><minus/>
                <apply><minus/>
                  <ci>i_N_XS</ci>
                  <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SI</ci></apply><ci>i_N_SF</ci></apply>
                </apply>
                <apply><times/><ci>f_SI</ci><ci>i_N_SI</ci></apply>
              </apply>
              <cn sbml:units="dimensionless">14</cn>
            </apply>
            <apply><divide/>
              <apply><times/>
                <cn sbml:units="dimensionless">1.5</cn>
                <apply><minus/>
                  <apply><minus/>
                    <ci>i_P_XS</ci>
                    <apply><times/>
                      <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SI</ci></apply>
                      <ci>i_P_SF</ci>
                    </apply>
                  </apply>
                  <apply><times/><ci>f_SI</ci><ci>i_P_SI</ci></apply>
                </apply>
              </apply>
              <cn sbml:units="dimensionless">31</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 4: aerobic growth of heterotrophs on fermentable substrate -->
      <initialAssignment symbol="nu_4_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_H</ci></apply><ci>Y_H</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_4_S_F">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_H</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_4_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_N_BM</ci><apply><divide/><ci>i_N_SF</ci><ci>Y_H</ci></apply></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_4_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_P_BM</ci><apply><divide/><ci>i_P_SF</ci><ci>Y_H</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_4_S_ALK = 1.5*(i_P_SF/Y_H - i_P_BM)/31 - (i_N_SF/Y_H - i_N_BM)/14 -->
      <initialAssignment symbol="nu_4_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><times/>
                <cn sbml:units="dimensionless">1.5</cn>
                <apply><minus/><apply><divide/><ci>i_P_SF</ci><ci>Y_H</ci></apply><ci>i_P_BM</ci></apply>
              </apply>
              <cn sbml:units="dimensionless">31</cn>
            </apply>
            <apply><divide/>
              <apply><minus/><apply><divide/><ci>i_N_SF</ci><ci>Y_H</ci></apply><ci>i_N_BM</ci></apply>
              <cn sbml:units="dimensionless">14</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_4_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_BM</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 5: aerobic growth of heterotrophs on acetate -->
      <initialAssignment symbol="nu_5_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_H</ci></apply><ci>Y_H</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_5_S_A">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_H</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_5_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_BM</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_5_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_BM</ci></math>
      </initialAssignment>
      <!-- nu_5_S_ALK = 1/(64*Y_H) + 1.5*i_P_BM/31 - i_N_BM/14 -->
      <initialAssignment symbol="nu_5_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/>
                <cn sbml:units="dimensionless">1</cn>
                <apply><times/><cn sbml:units="dimensionless">64</cn><ci>Y_H</ci></apply>
              </apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">1.5</cn><ci>i_P_BM</ci></apply>
                <cn sbml:units="dimensionless">31</cn>
              </apply>
            </apply>
            <apply><divide/><ci>i_N_BM</ci><cn sbml:units="dimensionless">14</cn></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_5_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_BM</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 6: anoxic growth of heterotrophs on fermentable substrate -->
      <initialAssignment symbol="nu_6_S_F">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_H</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_6_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_N_BM</ci><apply><divide/><ci>i_N_SF</ci><ci>Y_H</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_6_S_NO3 = 14*(1 - Y_H)/(40*Y_H) -->
      <initialAssignment symbol="nu_6_S_NO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <cn sbml:units="dimensionless">14</cn>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_H</ci></apply>
            </apply>
            <apply><times/><cn sbml:units="dimensionless">40</cn><ci>Y_H</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_6_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_P_BM</ci><apply><divide/><ci>i_P_SF</ci><ci>Y_H</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_6_S_N2 = 14*(1 - Y_H)/(40*Y_H) -->
      <initialAssignment symbol="nu_6_S_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <cn sbml:units="dimensionless">14</cn>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_H</ci></apply>
            </apply>
            <apply><times/><cn sbml:units="dimensionless">40</cn><ci>Y_H</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_6_S_ALK = (i_N_SF/Y_H - i_N_BM)/14 + (1 - Y_H)/(40*Y_H) - 1.5*(i_P_SF/Y_H - i_P_BM)/31 -->
      <initialAssignment symbol="nu_6_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/>
                <apply><minus/><apply><divide/><ci>i_N_SF</ci><ci>Y_H</ci></apply><ci>i_N_BM</ci></apply>
                <cn sbml:units="dimensionless">14</cn>
              </apply>
              <apply><divide/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_H</ci></apply>
                <apply><times/><cn sbml:units="dimensionless">40</cn><ci>Y_H</ci></apply>
              </apply>
            </apply>
            <apply><divide/>
              <apply><times/>
                <cn sbml:units="dimensionless">1.5</cn>
                <apply><minus/><apply><divide/><ci>i_P_SF</ci><ci>Y_H</ci></apply><ci>i_P_BM</ci></apply>
              </apply>
              <cn sbml:units="dimensionless">31</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_6_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_BM</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 7: anoxic growth of heterotrophs on acetate -->
      <initialAssignment symbol="nu_7_S_A">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_H</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_7_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_BM</ci></math>
      </initialAssignment>
      <!-- nu_7_S_NO3 = 14*(1 - Y_H)/(40*Y_H) -->
      <initialAssignment symbol="nu_7_S_NO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <cn sbml:units="dimensionless">14</cn>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_H</ci></apply>
            </apply>
            <apply><times/><cn sbml:units="dimensionless">40</cn><ci>Y_H</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_7_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_BM</ci></math>
      </initialAssignment>
      <!-- nu_7_S_N2 = 14*(1 - Y_H)/(40*Y_H) -->
      <initialAssignment symbol="nu_7_S_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <cn sbml:units="dimensionless">14</cn>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_H</ci></apply>
            </apply>
            <apply><times/><cn sbml:units="dimensionless">40</cn><ci>Y_H</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_7_S_ALK = (1 - Y_H)/(40*Y_H) + 1/(64*Y_H) + 1.5*i_P_BM/31 - i_N_BM/14 -->
      <initialAssignment symbol="nu_7_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_H</ci></apply>
                <apply><times/><cn sbml:units="dimensionless">40</cn><ci>Y_H</ci></apply>
              </apply>
              <apply><divide/>
                <cn sbml:units="dimensionless">1</cn>
                <apply><times/><cn sbml:units="dimensionless">64</cn><ci>Y_H</ci></apply>
              </apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">1.5</cn><ci>i_P_BM</ci></apply>
                <cn sbml:units="dimensionless">31</cn>
              </apply>
            </apply>
            <apply><divide/><ci>i_N_BM</ci><cn sbml:units="dimensionless">14</cn></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_7_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_BM</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 8: fermentation -->
      <!-- nu_8_S_ALK = 1/64 + 1.5*i_P_SF/31 - i_N_SF/14 -->
      <initialAssignment symbol="nu_8_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/><cn sbml:units="dimensionless">1</cn><cn sbml:units="dimensionless">64</cn></apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">1.5</cn><ci>i_P_SF</ci></apply>
                <cn sbml:units="dimensionless">31</cn>
              </apply>
            </apply>
            <apply><divide/><ci>i_N_SF</ci><cn sbml:units="dimensionless">14</cn></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_8_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_SF</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_8_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_SF</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 9: lysis of heterotrophs -->
      <!-- nu_9_X_TSS = i_TSS_BM - f_XI*i_TSS_XI - (1 - f_XI)*i_TSS_XS -->
      <initialAssignment symbol="nu_9_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/><ci>i_TSS_BM</ci><apply><times/><ci>f_XI</ci><ci>i_TSS_XI</ci></apply></apply>
            <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply><ci>i_TSS_XS</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_9_S_NH4 = i_N_BM - f_XI*i_N_XI - (1 - f_XI)*i_N_XS -->
      <initialAssignment symbol="nu_9_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/><ci>i_N_BM</ci><apply><times/><ci>f_XI</ci><ci>i_N_XI</ci></apply></apply>
            <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply><ci>i_N_XS</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_9_S_PO4 = i_P_BM - f_XI*i_P_XI - (1 - f_XI)*i_P_XS -->
      <initialAssignment symbol="nu_9_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/><ci>i_P_BM</ci><apply><times/><ci>f_XI</ci><ci>i_P_XI</ci></apply></apply>
            <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply><ci>i_P_XS</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_9_S_ALK = (i_N_BM - f_XI*i_N_XI - (1 - f_XI)*i_N_XS)/14 - 1.5*(i_P_BM - f_XI*i_P_XI - (1 - f_XI)*i_P_XS)/31 -->
      <initialAssignment symbol="nu_9_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><minus/>
                <apply><minus/><ci>i_N_BM</ci><apply><times/><ci>f_XI</ci><ci>i_N_XI</ci></apply></apply>
                <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply><ci>i_N_XS</ci></apply>
              </apply>
              <cn sbml:units="dimensionless">14</cn>
            </apply>
            <apply><divide/>
              <apply><times/>
                <cn sbml:units="dimensionless">1.5</cn>
                <apply><minus/>
                  <apply><minus/><ci>i_P_BM</ci><apply><times/><ci>f_XI</ci><ci>i_P_XI</ci></apply></apply>
                  <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply><ci>i_P_XS</ci></apply>
                </apply>
              </apply>
              <cn sbml:units="dimensionless">31</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_9_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>f_XI</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_9_X_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 10: anaerobic storage of acetate -->
      <initialAssignment symbol="nu_10_X_PP">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>Y_PO4_AN</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_10_X_GLY">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>Y_SA_AN</ci><cn sbml:units="dimensionless">1</cn></apply>
        </math>
      </initialAssignment>
      <!-- nu_10_X_TSS = Y_PO4_AN*i_TSS_PP - Y_SA_AN*i_TSS_PHA - (1 - Y_SA_AN)*i_TSS_GLY -->
      <initialAssignment symbol="nu_10_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><times/><ci>Y_PO4_AN</ci><ci>i_TSS_PP</ci></apply>
              <apply><times/><ci>Y_SA_AN</ci><ci>i_TSS_PHA</ci></apply>
            </apply>
            <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_SA_AN</ci></apply><ci>i_TSS_GLY</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_10_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>Y_PO4_AN</ci></math>
      </initialAssignment>
      <!-- nu_10_S_ALK = 1/64 - 0.5*Y_PO4_AN/31 -->
      <initialAssignment symbol="nu_10_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/><cn sbml:units="dimensionless">1</cn><cn sbml:units="dimensionless">64</cn></apply>
            <apply><divide/>
              <apply><times/><cn sbml:units="dimensionless">0.5</cn><ci>Y_PO4_AN</ci></apply>
              <cn sbml:units="dimensionless">31</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_10_X_PHA">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>Y_SA_AN</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 11: anaerobic maintenance -->
      <initialAssignment symbol="nu_11_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">0.5</cn><cn sbml:units="dimensionless">31</cn></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_11_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_PP</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 12: anoxic storage of acetate -->
      <!-- nu_12_S_NO3 = 14*(1 - Y_SA_NO)/40 -->
      <initialAssignment symbol="nu_12_S_NO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <cn sbml:units="dimensionless">14</cn>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_SA_NO</ci></apply>
            </apply>
            <cn sbml:units="dimensionless">40</cn>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_12_X_PP">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>Y_PO4_NO</ci></math>
      </initialAssignment>
      <!-- nu_12_X_TSS = Y_PO4_NO*i_TSS_PP - Y_SA_NO*i_TSS_PHA -->
      <initialAssignment symbol="nu_12_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><times/><ci>Y_PO4_NO</ci><ci>i_TSS_PP</ci></apply>
            <apply><times/><ci>Y_SA_NO</ci><ci>i_TSS_PHA</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12_S_N2 = 14*(1 - Y_SA_NO)/40 -->
      <initialAssignment symbol="nu_12_S_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <cn sbml:units="dimensionless">14</cn>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_SA_NO</ci></apply>
            </apply>
            <cn sbml:units="dimensionless">40</cn>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_12_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>Y_PO4_NO</ci></math>
      </initialAssignment>
      <!-- nu_12_S_ALK = (1 - Y_SA_NO)/40 + 1/64 - 0.5*Y_PO4_NO/31 -->
      <initialAssignment symbol="nu_12_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_SA_NO</ci></apply>
                <cn sbml:units="dimensionless">40</cn>
              </apply>
              <apply><divide/><cn sbml:units="dimensionless">1</cn><cn sbml:units="dimensionless">64</cn></apply>
            </apply>
            <apply><divide/>
              <apply><times/><cn sbml:units="dimensionless">0.5</cn><ci>Y_PO4_NO</ci></apply>
              <cn sbml:units="dimensionless">31</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_12_X_PHA">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>Y_SA_NO</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 13: anoxic consumption of PHA -->
      <initialAssignment symbol="nu_13_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>i_N_BM</ci><ci>Y_PHA_NO</ci></apply></math>
      </initialAssignment>
      <!-- nu_13_S_NO3 = 14*(Y_PHA_NO - 1)/(40*Y_PHA_NO) -->
      <initialAssignment symbol="nu_13_S_NO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <cn sbml:units="dimensionless">14</cn>
              <apply><minus/><ci>Y_PHA_NO</ci><cn sbml:units="dimensionless">1</cn></apply>
            </apply>
            <apply><times/><cn sbml:units="dimensionless">40</cn><ci>Y_PHA_NO</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_13_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>i_P_BM</ci><ci>Y_PHA_NO</ci></apply></math>
      </initialAssignment>
      <initialAssignment symbol="nu_13_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_TSS_PHA</ci><apply><divide/><ci>i_TSS_BM</ci><ci>Y_PHA_NO</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_13_S_N2 = 14*(Y_PHA_NO - 1)/(40*Y_PHA_NO) -->
      <initialAssignment symbol="nu_13_S_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <cn sbml:units="dimensionless">14</cn>
              <apply><minus/><ci>Y_PHA_NO</ci><cn sbml:units="dimensionless">1</cn></apply>
            </apply>
            <apply><times/><cn sbml:units="dimensionless">40</cn><ci>Y_PHA_NO</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_13_S_ALK = (Y_PHA_NO - 1)/(40*Y_PHA_NO) + 1.5*i_P_BM/(31*Y_PHA_NO) - i_N_BM/(14*Y_PHA_NO) -->
      <initialAssignment symbol="nu_13_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/>
                <apply><minus/><ci>Y_PHA_NO</ci><cn sbml:units="dimensionless">1</cn></apply>
                <apply><times/><cn sbml:units="dimensionless">40</cn><ci>Y_PHA_NO</ci></apply>
              </apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">1.5</cn><ci>i_P_BM</ci></apply>
                <apply><times/><cn sbml:units="dimensionless">31</cn><ci>Y_PHA_NO</ci></apply>
              </apply>
            </apply>
            <apply><divide/><ci>i_N_BM</ci><apply><times/><cn sbml:units="dimensionless">14</cn><ci>Y_PHA_NO</ci></apply></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_13_X_PAO">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_PHA_NO</ci></apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 14: anoxic storage of polyphosphate -->
      <!-- nu_14_S_NO3 = 14/(40*Y_PP_NO) -->
      <initialAssignment symbol="nu_14_S_NO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <cn sbml:units="dimensionless">14</cn>
            <apply><times/><cn sbml:units="dimensionless">40</cn><ci>Y_PP_NO</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_14_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><cn sbml:units="dimensionless">1</cn><apply><divide/><ci>i_P_BM</ci><ci>Y_PP_NO</ci></apply></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_14_X_PAO">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_PP_NO</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_14_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>i_N_BM</ci><ci>Y_PP_NO</ci></apply></math>
      </initialAssignment>
      <!-- nu_14_S_N2 = 14/(40*Y_PP_NO) -->
      <initialAssignment symbol="nu_14_S_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <cn sbml:units="dimensionless">14</cn>
            <apply><times/><cn sbml:units="dimensionless">40</cn><ci>Y_PP_NO</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_14_S_ALK = i_N_BM/(14*Y_PP_NO) + 1/(40*Y_PP_NO) - 1.5*(i_P_BM/Y_PP_NO - 1)/31 - 1/31 -->
      <initialAssignment symbol="nu_14_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><plus/>
                <apply><divide/>
                  <ci>i_N_BM</ci>
                  <apply><times/><cn sbml:units="dimensionless">14</cn><ci>Y_PP_NO</ci></apply>
                </apply>
                <apply><divide/>
                  <cn sbml:units="dimensionless">1</cn>
                  <apply><times/><cn sbml:units="dimensionless">40</cn><ci>Y_PP_NO</ci></apply>
                </apply>
              </apply>
              <apply><divide/>
                <apply><times/>
                  <cn sbml:units="dimensionless">1.5</cn>
                  <apply><minus/>
                    <apply><divide/><ci>i_P_BM</ci><ci>Y_PP_NO</ci></apply>
                    <cn sbml:units="dimensionless">1</cn>
                  </apply>
                </apply>
                <cn sbml:units="dimensionless">31</cn>
              </apply>
            </apply>
            <apply><divide/><cn sbml:units="dimensionless">1</cn><cn sbml:units="dimensionless">31</cn></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_14_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_TSS_PP</ci><apply><divide/><ci>i_TSS_BM</ci><ci>Y_PP_NO</ci></apply></apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 15: anoxic formation of glycogen -->
      <!-- nu_15_S_N2 = 14*(Y_GLY_NO - 1)/(40*Y_GLY_NO) -->
      <initialAssignment symbol="nu_15_S_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <cn sbml:units="dimensionless">14</cn>
              <apply><minus/><ci>Y_GLY_NO</ci><cn sbml:units="dimensionless">1</cn></apply>
            </apply>
            <apply><times/><cn sbml:units="dimensionless">40</cn><ci>Y_GLY_NO</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_15_S_ALK = (Y_GLY_NO - 1)/(40*Y_GLY_NO) + 1.5*i_P_BM/(31*Y_GLY_NO) - i_N_BM/(14*Y_GLY_NO) -->
      <initialAssignment symbol="nu_15_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/>
                <apply><minus/><ci>Y_GLY_NO</ci><cn sbml:units="dimensionless">1</cn></apply>
                <apply><times/><cn sbml:units="dimensionless">40</cn><ci>Y_GLY_NO</ci></apply>
              </apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">1.5</cn><ci>i_P_BM</ci></apply>
                <apply><times/><cn sbml:units="dimensionless">31</cn><ci>Y_GLY_NO</ci></apply>
              </apply>
            </apply>
            <apply><divide/><ci>i_N_BM</ci><apply><times/><cn sbml:units="dimensionless">14</cn><ci>Y_GLY_NO</ci></apply></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_15_X_PAO">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_GLY_NO</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_15_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>i_N_BM</ci><ci>Y_GLY_NO</ci></apply></math>
      </initialAssignment>
      <!-- nu_15_S_NO3 = 14*(Y_GLY_NO - 1)/(40*Y_GLY_NO) -->
      <initialAssignment symbol="nu_15_S_NO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <cn sbml:units="dimensionless">14</cn>
              <apply><minus/><ci>Y_GLY_NO</ci><cn sbml:units="dimensionless">1</cn></apply>
            </apply>
            <apply><times/><cn sbml:units="dimensionless">40</cn><ci>Y_GLY_NO</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_15_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>i_P_BM</ci><ci>Y_GLY_NO</ci></apply></math>
      </initialAssignment>
      <initialAssignment symbol="nu_15_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_TSS_GLY</ci><apply><divide/><ci>i_TSS_BM</ci><ci>Y_GLY_NO</ci></apply></apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 16: anoxic maintenance -->
      <initialAssignment symbol="nu_16_S_NO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">14</cn><cn sbml:units="dimensionless">40</cn></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_16_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_BM</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_16_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_BM</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_16_S_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">14</cn><cn sbml:units="dimensionless">40</cn></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_16_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_BM</ci></math>
      </initialAssignment>
      <!-- nu_16_S_ALK = i_N_BM/14 + 1/40 - 1.5*i_P_BM/31 -->
      <initialAssignment symbol="nu_16_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/><ci>i_N_BM</ci><cn sbml:units="dimensionless">14</cn></apply>
              <apply><divide/><cn sbml:units="dimensionless">1</cn><cn sbml:units="dimensionless">40</cn></apply>
            </apply>
            <apply><divide/>
              <apply><times/><cn sbml:units="dimensionless">1.5</cn><ci>i_P_BM</ci></apply>
              <cn sbml:units="dimensionless">31</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 17: aerobic consumption of PHA -->
      <initialAssignment symbol="nu_17_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><apply><minus/><ci>Y_PHA_O</ci><cn sbml:units="dimensionless">1</cn></apply><ci>Y_PHA_O</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_17_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>i_N_BM</ci><ci>Y_PHA_O</ci></apply></math>
      </initialAssignment>
      <initialAssignment symbol="nu_17_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>i_P_BM</ci><ci>Y_PHA_O</ci></apply></math>
      </initialAssignment>
      <!-- nu_17_S_ALK = i_N_BM/(14*Y_PHA_O) - 1.5*i_P_BM/(31*Y_PHA_O) -->
      <initialAssignment symbol="nu_17_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/><ci>i_N_BM</ci><apply><times/><cn sbml:units="dimensionless">14</cn><ci>Y_PHA_O</ci></apply></apply>
            <apply><divide/>
              <apply><times/><cn sbml:units="dimensionless">1.5</cn><ci>i_P_BM</ci></apply>
              <apply><times/><cn sbml:units="dimensionless">31</cn><ci>Y_PHA_O</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_17_X_PAO">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_PHA_O</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_17_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><apply><divide/><ci>i_TSS_BM</ci><ci>Y_PHA_O</ci></apply><ci>i_TSS_PHA</ci></apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 18: aerobic storage of polyphosphate -->
      <initialAssignment symbol="nu_18_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_PP_O</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_18_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><cn sbml:units="dimensionless">1</cn><apply><divide/><ci>i_P_BM</ci><ci>Y_PP_O</ci></apply></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_18_X_PAO">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_PP_O</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_18_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>i_N_BM</ci><ci>Y_PP_O</ci></apply></math>
      </initialAssignment>
      <!-- nu_18_S_ALK = i_N_BM/(14*Y_PP_O) - 1.5*(i_P_BM/Y_PP_O - 1)/31 - 1/31 -->
      <initialAssignment symbol="nu_18_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><divide/><ci>i_N_BM</ci><apply><times/><cn sbml:units="dimensionless">14</cn><ci>Y_PP_O</ci></apply></apply>
              <apply><divide/>
                <apply><times/>
                  <cn sbml:units="dimensionless">1.5</cn>
                  <apply><minus/>
                    <apply><divide/><ci>i_P_BM</ci><ci>Y_PP_O</ci></apply>
                    <cn sbml:units="dimensionless">1</cn>
                  </apply>
                </apply>
                <cn sbml:units="dimensionless">31</cn>
              </apply>
            </apply>
            <apply><divide/><cn sbml:units="dimensionless">1</cn><cn sbml:units="dimensionless">31</cn></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_18_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_TSS_PP</ci><apply><divide/><ci>i_TSS_BM</ci><ci>Y_PP_O</ci></apply></apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 19: aerobic formation of glycogen -->
      <initialAssignment symbol="nu_19_X_PAO">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_GLY_O</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_19_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><apply><minus/><ci>Y_GLY_O</ci><cn sbml:units="dimensionless">1</cn></apply><ci>Y_GLY_O</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_19_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>i_N_BM</ci><ci>Y_GLY_O</ci></apply></math>
      </initialAssignment>
      <initialAssignment symbol="nu_19_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>i_P_BM</ci><ci>Y_GLY_O</ci></apply></math>
      </initialAssignment>
      <!-- nu_19_S_ALK = i_N_BM/(14*Y_GLY_O) - 1.5*i_P_BM/(31*Y_GLY_O) -->
      <initialAssignment symbol="nu_19_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/><ci>i_N_BM</ci><apply><times/><cn sbml:units="dimensionless">14</cn><ci>Y_GLY_O</ci></apply></apply>
            <apply><divide/>
              <apply><times/><cn sbml:units="dimensionless">1.5</cn><ci>i_P_BM</ci></apply>
              <apply><times/><cn sbml:units="dimensionless">31</cn><ci>Y_GLY_O</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_19_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_TSS_GLY</ci><apply><divide/><ci>i_TSS_BM</ci><ci>Y_GLY_O</ci></apply></apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 20: aerobic maintenance -->
      <initialAssignment symbol="nu_20_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_BM</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_20_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_BM</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_20_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_BM</ci></math>
      </initialAssignment>
      <!-- nu_20_S_ALK = i_N_BM/14 - 1.5*i_P_BM/31 -->
      <initialAssignment symbol="nu_20_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/><ci>i_N_BM</ci><cn sbml:units="dimensionless">14</cn></apply>
            <apply><divide/>
              <apply><times/><cn sbml:units="dimensionless">1.5</cn><ci>i_P_BM</ci></apply>
              <cn sbml:units="dimensionless">31</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 21: growth of nitrifiers -->
      <!-- nu_21_S_O2 = (64/14 - Y_A)/Y_A -->
      <initialAssignment symbol="nu_21_S_O2">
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
      <initialAssignment symbol="nu_21_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><ci>i_N_BM</ci><apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_A</ci></apply></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_21_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_BM</ci></math>
      </initialAssignment>
      <!-- nu_21_S_ALK = i_N_BM/14 + 2/(14*Y_A) - 1.5*i_P_BM/31 -->
      <initialAssignment symbol="nu_21_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/><ci>i_N_BM</ci><cn sbml:units="dimensionless">14</cn></apply>
              <apply><divide/>
                <cn sbml:units="dimensionless">2</cn>
                <apply><times/><cn sbml:units="dimensionless">14</cn><ci>Y_A</ci></apply>
              </apply>
            </apply>
            <apply><divide/>
              <apply><times/><cn sbml:units="dimensionless">1.5</cn><ci>i_P_BM</ci></apply>
              <cn sbml:units="dimensionless">31</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_21_S_NO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_A</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_21_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_BM</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 22: lysis of nitrifiers -->
      <!-- nu_22_X_TSS = i_TSS_BM - f_XI*i_TSS_XI - (1 - f_XI)*i_TSS_XS -->
      <initialAssignment symbol="nu_22_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/><ci>i_TSS_BM</ci><apply><times/><ci>f_XI</ci><ci>i_TSS_XI</ci></apply></apply>
            <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply><ci>i_TSS_XS</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_22_S_NH4 = i_N_BM - f_XI*i_N_XI - (1 - f_XI)*i_N_XS -->
      <initialAssignment symbol="nu_22_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/><ci>i_N_BM</ci><apply><times/><ci>f_XI</ci><ci>i_N_XI</ci></apply></apply>
            <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply><ci>i_N_XS</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_22_S_PO4 = i_P_BM - f_XI*i_P_XI - (1 - f_XI)*i_P_XS -->
      <initialAssignment symbol="nu_22_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/><ci>i_P_BM</ci><apply><times/><ci>f_XI</ci><ci>i_P_XI</ci></apply></apply>
            <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply><ci>i_P_XS</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_22_S_ALK = (i_N_BM - f_XI*i_N_XI - (1 - f_XI)*i_N_XS)/14 - 1.5*(i_P_BM - f_XI*i_P_XI - (1 - f_XI)*i_P_XS)/31 -->
      <initialAssignment symbol="nu_22_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><minus/>
                <apply><minus/><ci>i_N_BM</ci><apply><times/><ci>f_XI</ci><ci>i_N_XI</ci></apply></apply>
                <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply><ci>i_N_XS</ci></apply>
              </apply>
              <cn sbml:units="dimensionless">14</cn>
            </apply>
            <apply><divide/>
              <apply><times/>
                <cn sbml:units="dimensionless">1.5</cn>
                <apply><minus/>
                  <apply><minus/><ci>i_P_BM</ci><apply><times/><ci>f_XI</ci><ci>i_P_XI</ci></apply></apply>
                  <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply><ci>i_P_XS</ci></apply>
                </apply>
              </apply>
              <cn sbml:units="dimensionless">31</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_22_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>f_XI</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_22_X_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply>
        </math>
      </initialAssignment>
    </listOfInitialAssignments>

    <!-- ==================== Derived quantities ==================== -->

    <listOfRules>
      <!-- Aeration, which alone depends on the temperature -->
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
      <assignmentRule variable="S_F_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>S_F</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="S_A_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>S_A</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="S_NH4_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_NH4</ci><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_NO3_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_NO3</ci><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_PO4_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_PO4</ci><cn sbml:units="g_per_m3">0</cn></apply>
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
      <assignmentRule variable="X_PAO_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>X_PAO</ci><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="X_PP_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>X_PP</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="X_PHA_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>X_PHA</ci><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="X_GLY_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>X_GLY</ci><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="X_A_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>X_A</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>

      <!-- Terms in a ratio of two components, multiplied out and set to 0 where they would be 0/0 -->
      <!-- sat_XS = if(K_X*(X_H_pos + X_PAO_pos) + X_S_pos > 0, X_S_pos/(K_X*(X_H_pos + X_PAO_pos) + X_S_pos), 0) -->
      <assignmentRule variable="sat_XS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece>
              <apply><divide/>
                <ci>X_S_pos</ci>
                <apply><plus/>
                  <apply><times/><ci>K_X</ci><apply><plus/><ci>X_H_pos</ci><ci>X_PAO_pos</ci></apply></apply>
                  <ci>X_S_pos</ci>
                </apply>
              </apply>
              <apply><gt/>
                <apply><plus/>
                  <apply><times/><ci>K_X</ci><apply><plus/><ci>X_H_pos</ci><ci>X_PAO_pos</ci></apply></apply>
                  <ci>X_S_pos</ci>
                </apply>
                <cn sbml:units="g_per_m3">0</cn>
              </apply>
            </piece>
            <otherwise><cn sbml:units="dimensionless">0</cn></otherwise>
          </piecewise>
        </math>
      </assignmentRule>
      <!-- share_F = if(S_F_pos + S_A_pos > 0, S_F_pos/(S_F_pos + S_A_pos), 0) -->
      <assignmentRule variable="share_F">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece>
              <apply><divide/><ci>S_F_pos</ci><apply><plus/><ci>S_F_pos</ci><ci>S_A_pos</ci></apply></apply>
              <apply><gt/><apply><plus/><ci>S_F_pos</ci><ci>S_A_pos</ci></apply><cn sbml:units="g_per_m3">0</cn></apply>
            </piece>
            <otherwise><cn sbml:units="dimensionless">0</cn></otherwise>
          </piecewise>
        </math>
      </assignmentRule>
      <!-- share_A = if(S_F_pos + S_A_pos > 0, S_A_pos/(S_F_pos + S_A_pos), 0) -->
      <assignmentRule variable="share_A">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece>
              <apply><divide/><ci>S_A_pos</ci><apply><plus/><ci>S_F_pos</ci><ci>S_A_pos</ci></apply></apply>
              <apply><gt/><apply><plus/><ci>S_F_pos</ci><ci>S_A_pos</ci></apply><cn sbml:units="g_per_m3">0</cn></apply>
            </piece>
            <otherwise><cn sbml:units="dimensionless">0</cn></otherwise>
          </piecewise>
        </math>
      </assignmentRule>
      <!-- sat_PHA = if(K_fPHA*X_PAO_pos + X_PHA_pos > 0, X_PHA_pos/(K_fPHA*X_PAO_pos + X_PHA_pos), 0) -->
      <assignmentRule variable="sat_PHA">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece>
              <apply><divide/>
                <ci>X_PHA_pos</ci>
                <apply><plus/><apply><times/><ci>K_fPHA</ci><ci>X_PAO_pos</ci></apply><ci>X_PHA_pos</ci></apply>
              </apply>
              <apply><gt/>
                <apply><plus/><apply><times/><ci>K_fPHA</ci><ci>X_PAO_pos</ci></apply><ci>X_PHA_pos</ci></apply>
                <cn sbml:units="g_per_m3">0</cn>
              </apply>
            </piece>
            <otherwise><cn sbml:units="dimensionless">0</cn></otherwise>
          </piecewise>
        </math>
      </assignmentRule>
      <!-- drive_PP = if(max(X_PP_pos, f_PP_min*X_PAO_pos) > 0, X_PAO_pos/max(X_PP_pos, f_PP_min*X_PAO_pos), 0) -->
      <assignmentRule variable="drive_PP">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece>
              <apply><divide/>
                <ci>X_PAO_pos</ci>
                <apply><max/><ci>X_PP_pos</ci><apply><times/><ci>f_PP_min</ci><ci>X_PAO_pos</ci></apply></apply>
              </apply>
              <apply><gt/>
                <apply><max/><ci>X_PP_pos</ci><apply><times/><ci>f_PP_min</ci><ci>X_PAO_pos</ci></apply></apply>
                <cn sbml:units="g_per_m3">0</cn>
              </apply>
            </piece>
            <otherwise><cn sbml:units="dimensionless">0</cn></otherwise>
          </piecewise>
        </math>
      </assignmentRule>
      <!-- room_PP = max(f_PP_max*X_PAO_pos - X_PP_pos, 0) -->
      <assignmentRule variable="room_PP">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/>
            <apply><minus/><apply><times/><ci>f_PP_max</ci><ci>X_PAO_pos</ci></apply><ci>X_PP_pos</ci></apply>
            <cn sbml:units="g_per_m3">0</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- inh_PP = if(K_fPP*X_PAO_pos + room_PP > 0, room_PP/(K_fPP*X_PAO_pos + room_PP), 0) -->
      <assignmentRule variable="inh_PP">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece>
              <apply><divide/>
                <ci>room_PP</ci>
                <apply><plus/><apply><times/><ci>K_fPP</ci><ci>X_PAO_pos</ci></apply><ci>room_PP</ci></apply>
              </apply>
              <apply><gt/>
                <apply><plus/><apply><times/><ci>K_fPP</ci><ci>X_PAO_pos</ci></apply><ci>room_PP</ci></apply>
                <cn sbml:units="g_per_m3">0</cn>
              </apply>
            </piece>
            <otherwise><cn sbml:units="dimensionless">0</cn></otherwise>
          </piecewise>
        </math>
      </assignmentRule>
      <!-- drive_GLY = if(max(X_GLY_pos, f_GLY_min*X_PAO_pos) > 0, X_PHA_pos/max(X_GLY_pos, f_GLY_min*X_PAO_pos), 0) -->
      <assignmentRule variable="drive_GLY">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece>
              <apply><divide/>
                <ci>X_PHA_pos</ci>
                <apply><max/><ci>X_GLY_pos</ci><apply><times/><ci>f_GLY_min</ci><ci>X_PAO_pos</ci></apply></apply>
              </apply>
              <apply><gt/>
                <apply><max/><ci>X_GLY_pos</ci><apply><times/><ci>f_GLY_min</ci><ci>X_PAO_pos</ci></apply></apply>
                <cn sbml:units="g_per_m3">0</cn>
              </apply>
            </piece>
            <otherwise><cn sbml:units="dimensionless">0</cn></otherwise>
          </piecewise>
        </math>
      </assignmentRule>
      <!-- room_GLY = max(f_GLY_max*X_PAO_pos - X_GLY_pos, 0) -->
      <assignmentRule variable="room_GLY">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/>
            <apply><minus/><apply><times/><ci>f_GLY_max</ci><ci>X_PAO_pos</ci></apply><ci>X_GLY_pos</ci></apply>
            <cn sbml:units="g_per_m3">0</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- inh_GLY = if(K_fGLY*X_PAO_pos + room_GLY > 0, room_GLY/(K_fGLY*X_PAO_pos + room_GLY), 0) -->
      <assignmentRule variable="inh_GLY">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece>
              <apply><divide/>
                <ci>room_GLY</ci>
                <apply><plus/><apply><times/><ci>K_fGLY</ci><ci>X_PAO_pos</ci></apply><ci>room_GLY</ci></apply>
              </apply>
              <apply><gt/>
                <apply><plus/><apply><times/><ci>K_fGLY</ci><ci>X_PAO_pos</ci></apply><ci>room_GLY</ci></apply>
                <cn sbml:units="g_per_m3">0</cn>
              </apply>
            </piece>
            <otherwise><cn sbml:units="dimensionless">0</cn></otherwise>
          </piecewise>
        </math>
      </assignmentRule>

      <!-- Composites, reported with every stream -->
      <!-- TSS = max(X_TSS, i_TSS_XI*X_I + i_TSS_XS*X_S + i_TSS_BM*(X_H + X_PAO + X_A) + i_TSS_PP*X_PP + i_TSS_PHA*X_PHA +
           i_TSS_GLY*X_GLY) -->
      <assignmentRule variable="TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/>
            <ci>X_TSS</ci>
            <apply><plus/>
              <apply><times/><ci>i_TSS_XI</ci><ci>X_I</ci></apply>
              <apply><times/><ci>i_TSS_XS</ci><ci>X_S</ci></apply>
              <apply><times/><ci>i_TSS_BM</ci><apply><plus/><ci>X_H</ci><ci>X_PAO</ci><ci>X_A</ci></apply></apply>
              <apply><times/><ci>i_TSS_PP</ci><ci>X_PP</ci></apply>
              <apply><times/><ci>i_TSS_PHA</ci><ci>X_PHA</ci></apply>
              <apply><times/><ci>i_TSS_GLY</ci><ci>X_GLY</ci></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- COD = S_F + S_A + S_I + X_I + X_S + X_H + X_PAO + X_PHA + X_GLY + X_A -->
      <assignmentRule variable="COD">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <ci>S_F</ci><ci>S_A</ci><ci>S_I</ci><ci>X_I</ci><ci>X_S</ci><ci>X_H</ci><ci>X_PAO</ci><ci>X_PHA</ci><ci>X_GLY</ci>
            <ci>X_A</ci>
          </apply>
        </math>
      </assignmentRule>
      <!-- TKN = S_NH4 + i_N_SF*S_F + i_N_SI*S_I + i_N_XI*X_I + i_N_XS*X_S + i_N_BM*(X_H + X_PAO + X_A) -->
      <assignmentRule variable="TKN">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <ci>S_NH4</ci>
            <apply><times/><ci>i_N_SF</ci><ci>S_F</ci></apply>
            <apply><times/><ci>i_N_SI</ci><ci>S_I</ci></apply>
            <apply><times/><ci>i_N_XI</ci><ci>X_I</ci></apply>
            <apply><times/><ci>i_N_XS</ci><ci>X_S</ci></apply>
            <apply><times/><ci>i_N_BM</ci><apply><plus/><ci>X_H</ci><ci>X_PAO</ci><ci>X_A</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="N_tot">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci>TKN</ci><ci>S_NO3</ci></apply></math>
      </assignmentRule>
      <!-- P_tot = S_PO4 + X_PP + i_P_SF*S_F + i_P_SI*S_I + i_P_XI*X_I + i_P_XS*X_S + i_P_BM*(X_H + X_PAO + X_A) -->
      <assignmentRule variable="P_tot">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <ci>S_PO4</ci><ci>X_PP</ci>
            <apply><times/><ci>i_P_SF</ci><ci>S_F</ci></apply>
            <apply><times/><ci>i_P_SI</ci><ci>S_I</ci></apply>
            <apply><times/><ci>i_P_XI</ci><ci>X_I</ci></apply>
            <apply><times/><ci>i_P_XS</ci><ci>X_S</ci></apply>
            <apply><times/><ci>i_P_BM</ci><apply><plus/><ci>X_H</ci><ci>X_PAO</ci><ci>X_A</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- BOD5 = f_BOD*(S_F + S_A + X_S + X_PHA + X_GLY + (1 - f_P_BOD)*(X_H + X_PAO + X_A)) -->
      <assignmentRule variable="BOD5">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>f_BOD</ci>
            <apply><plus/>
              <ci>S_F</ci><ci>S_A</ci><ci>X_S</ci><ci>X_PHA</ci><ci>X_GLY</ci>
              <apply><times/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_P_BOD</ci></apply>
                <apply><plus/><ci>X_H</ci><ci>X_PAO</ci><ci>X_A</ci></apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- BOD5_raw = f_BOD_raw*(S_F + S_A + X_S + X_PHA + X_GLY + (1 - f_P_BOD)*(X_H + X_PAO + X_A)) -->
      <assignmentRule variable="BOD5_raw">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>f_BOD_raw</ci>
            <apply><plus/>
              <ci>S_F</ci><ci>S_A</ci><ci>X_S</ci><ci>X_PHA</ci><ci>X_GLY</ci>
              <apply><times/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_P_BOD</ci></apply>
                <apply><plus/><ci>X_H</ci><ci>X_PAO</ci><ci>X_A</ci></apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
    </listOfRules>

    <!-- ==================== Processes: each law is the volume times the rate in its comment ==================== -->

    <listOfReactions>
      <!-- 1. k_h*(S_O2_pos/(K_O2_HYD + S_O2_pos))*sat_XS*(X_H_pos + X_PAO_pos) -->
      <reaction id="hydrolysis_aer" name="aerobic hydrolysis" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference species="X_S" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_1_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_1_S_F" species="S_F" constant="true"/>
          <speciesReference id="nu_1_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_1_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_1_S_I" species="S_I" constant="true"/>
          <speciesReference id="nu_1_S_ALK" species="S_ALK" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
          <modifierSpeciesReference species="X_H"/>
          <modifierSpeciesReference species="X_PAO"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_h</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_HYD</ci><ci>S_O2_pos</ci></apply></apply>
              <ci>sat_XS</ci>
              <apply><plus/><ci>X_H_pos</ci><ci>X_PAO_pos</ci></apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 2. k_h*eta_NO3_HYD*(K_O2_HYD/(K_O2_HYD + S_O2_pos))*(S_NO3_pos/(K_NO3_HYD + S_NO3_pos))*sat_XS*(X_H_pos +
           X_PAO_pos) -->
      <reaction id="hydrolysis_anox" name="anoxic hydrolysis" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference species="X_S" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_2_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_2_S_F" species="S_F" constant="true"/>
          <speciesReference id="nu_2_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_2_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_2_S_I" species="S_I" constant="true"/>
          <speciesReference id="nu_2_S_ALK" species="S_ALK" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
          <modifierSpeciesReference species="S_NO3"/>
          <modifierSpeciesReference species="X_H"/>
          <modifierSpeciesReference species="X_PAO"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_h</ci><ci>eta_NO3_HYD</ci>
              <apply><divide/><ci>K_O2_HYD</ci><apply><plus/><ci>K_O2_HYD</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NO3_pos</ci><apply><plus/><ci>K_NO3_HYD</ci><ci>S_NO3_pos</ci></apply></apply>
              <ci>sat_XS</ci>
              <apply><plus/><ci>X_H_pos</ci><ci>X_PAO_pos</ci></apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 3. k_h*eta_fe*(K_O2_HYD/(K_O2_HYD + S_O2_pos))*(K_NO3_HYD/(K_NO3_HYD + S_NO3_pos))*sat_XS*(X_H_pos + X_PAO_pos) -->
      <reaction id="hydrolysis_anaer" name="anaerobic hydrolysis" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference species="X_S" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_3_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_3_S_F" species="S_F" constant="true"/>
          <speciesReference id="nu_3_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_3_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_3_S_I" species="S_I" constant="true"/>
          <speciesReference id="nu_3_S_ALK" species="S_ALK" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
          <modifierSpeciesReference species="S_NO3"/>
          <modifierSpeciesReference species="X_H"/>
          <modifierSpeciesReference species="X_PAO"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_h</ci><ci>eta_fe</ci>
              <apply><divide/><ci>K_O2_HYD</ci><apply><plus/><ci>K_O2_HYD</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>K_NO3_HYD</ci><apply><plus/><ci>K_NO3_HYD</ci><ci>S_NO3_pos</ci></apply></apply>
              <ci>sat_XS</ci>
              <apply><plus/><ci>X_H_pos</ci><ci>X_PAO_pos</ci></apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 4. mu_H*(S_O2_pos/(K_O2_H + S_O2_pos))*(S_F_pos/(K_F + S_F_pos))*share_F*(S_NH4_pos/(K_NH4_H +
           S_NH4_pos))*(S_PO4_pos/(K_P_H + S_PO4_pos))*(S_ALK_pos/(K_ALK_H + S_ALK_pos))*X_H_pos -->
      <reaction id="growth_H_SF_aer" name="aerobic growth of heterotrophs on fermentable substrate" compartment="V"
                reversible="false">
        <listOfReactants>
          <speciesReference id="nu_4_S_O2" species="S_O2" constant="true"/>
          <speciesReference id="nu_4_S_F" species="S_F" constant="true"/>
          <speciesReference id="nu_4_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_4_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_4_S_ALK" species="S_ALK" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="X_H" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_4_X_TSS" species="X_TSS" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_A"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>mu_H</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_H</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_F_pos</ci><apply><plus/><ci>K_F</ci><ci>S_F_pos</ci></apply></apply>
              <ci>share_F</ci>
              <apply><divide/><ci>S_NH4_pos</ci><apply><plus/><ci>K_NH4_H</ci><ci>S_NH4_pos</ci></apply></apply>
              <apply><divide/><ci>S_PO4_pos</ci><apply><plus/><ci>K_P_H</ci><ci>S_PO4_pos</ci></apply></apply>
              <apply><divide/><ci>S_ALK_pos</ci><apply><plus/><ci>K_ALK_H</ci><ci>S_ALK_pos</ci></apply></apply>
              <ci>X_H_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 5. mu_H*(S_O2_pos/(K_O2_H + S_O2_pos))*(S_A_pos/(K_A_H + S_A_pos))*share_A*(S_NH4_pos/(K_NH4_H +
           S_NH4_pos))*(S_PO4_pos/(K_P_H + S_PO4_pos))*(S_ALK_pos/(K_ALK_H + S_ALK_pos))*X_H_pos -->
      <reaction id="growth_H_SA_aer" name="aerobic growth of heterotrophs on acetate" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_5_S_O2" species="S_O2" constant="true"/>
          <speciesReference id="nu_5_S_A" species="S_A" constant="true"/>
          <speciesReference id="nu_5_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_5_S_PO4" species="S_PO4" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_5_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference species="X_H" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_5_X_TSS" species="X_TSS" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_F"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>mu_H</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_H</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_A_pos</ci><apply><plus/><ci>K_A_H</ci><ci>S_A_pos</ci></apply></apply>
              <ci>share_A</ci>
              <apply><divide/><ci>S_NH4_pos</ci><apply><plus/><ci>K_NH4_H</ci><ci>S_NH4_pos</ci></apply></apply>
              <apply><divide/><ci>S_PO4_pos</ci><apply><plus/><ci>K_P_H</ci><ci>S_PO4_pos</ci></apply></apply>
              <apply><divide/><ci>S_ALK_pos</ci><apply><plus/><ci>K_ALK_H</ci><ci>S_ALK_pos</ci></apply></apply>
              <ci>X_H_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 6. mu_H*eta_NO3_H*(K_O2_H/(K_O2_H + S_O2_pos))*(S_NO3_pos/(K_NO3_H + S_NO3_pos))*(S_F_pos/(K_F +
           S_F_pos))*share_F*(S_NH4_pos/(K_NH4_H + S_NH4_pos))*(S_PO4_pos/(K_P_H + S_PO4_pos))*(S_ALK_pos/(K_ALK_H +
           S_ALK_pos))*X_H_pos -->
      <reaction id="growth_H_SF_anox" name="anoxic growth of heterotrophs on fermentable substrate" compartment="V"
                reversible="false">
        <listOfReactants>
          <speciesReference id="nu_6_S_F" species="S_F" constant="true"/>
          <speciesReference id="nu_6_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_6_S_NO3" species="S_NO3" constant="true"/>
          <speciesReference id="nu_6_S_PO4" species="S_PO4" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_6_S_N2" species="S_N2" constant="true"/>
          <speciesReference id="nu_6_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference species="X_H" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_6_X_TSS" species="X_TSS" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
          <modifierSpeciesReference species="S_A"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>mu_H</ci><ci>eta_NO3_H</ci>
              <apply><divide/><ci>K_O2_H</ci><apply><plus/><ci>K_O2_H</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NO3_pos</ci><apply><plus/><ci>K_NO3_H</ci><ci>S_NO3_pos</ci></apply></apply>
              <apply><divide/><ci>S_F_pos</ci><apply><plus/><ci>K_F</ci><ci>S_F_pos</ci></apply></apply>
              <ci>share_F</ci>
              <apply><divide/><ci>S_NH4_pos</ci><apply><plus/><ci>K_NH4_H</ci><ci>S_NH4_pos</ci></apply></apply>
              <apply><divide/><ci>S_PO4_pos</ci><apply><plus/><ci>K_P_H</ci><ci>S_PO4_pos</ci></apply></apply>
              <apply><divide/><ci>S_ALK_pos</ci><apply><plus/><ci>K_ALK_H</ci><ci>S_ALK_pos</ci></apply></apply>
              <ci>X_H_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 7. mu_H*eta_NO3_H*(K_O2_H/(K_O2_H + S_O2_pos))*(S_NO3_pos/(K_NO3_H + S_NO3_pos))*(S_A_pos/(K_A_H +
           S_A_pos))*share_A*(S_NH4_pos/(K_NH4_H + S_NH4_pos))*(S_PO4_pos/(K_P_H + S_PO4_pos))*(S_ALK_pos/(K_ALK_H +
           S_ALK_pos))*X_H_pos -->
      <reaction id="growth_H_SA_anox" name="anoxic growth of heterotrophs on acetate" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_7_S_A" species="S_A" constant="true"/>
          <speciesReference id="nu_7_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_7_S_NO3" species="S_NO3" constant="true"/>
          <speciesReference id="nu_7_S_PO4" species="S_PO4" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_7_S_N2" species="S_N2" constant="true"/>
          <speciesReference id="nu_7_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference species="X_H" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_7_X_TSS" species="X_TSS" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
          <modifierSpeciesReference species="S_F"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>mu_H</ci><ci>eta_NO3_H</ci>
              <apply><divide/><ci>K_O2_H</ci><apply><plus/><ci>K_O2_H</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NO3_pos</ci><apply><plus/><ci>K_NO3_H</ci><ci>S_NO3_pos</ci></apply></apply>
              <apply><divide/><ci>S_A_pos</ci><apply><plus/><ci>K_A_H</ci><ci>S_A_pos</ci></apply></apply>
              <ci>share_A</ci>
              <apply><divide/><ci>S_NH4_pos</ci><apply><plus/><ci>K_NH4_H</ci><ci>S_NH4_pos</ci></apply></apply>
              <apply><divide/><ci>S_PO4_pos</ci><apply><plus/><ci>K_P_H</ci><ci>S_PO4_pos</ci></apply></apply>
              <apply><divide/><ci>S_ALK_pos</ci><apply><plus/><ci>K_ALK_H</ci><ci>S_ALK_pos</ci></apply></apply>
              <ci>X_H_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 8. q_fe*(K_O2_H/(K_O2_H + S_O2_pos))*(K_NO3_H/(K_NO3_H + S_NO3_pos))*(S_F_pos/(K_fe + S_F_pos))*(S_ALK_pos/(K_ALK_H
           + S_ALK_pos))*X_H_pos -->
      <reaction id="fermentation" name="fermentation" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference species="S_F" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_8_S_ALK" species="S_ALK" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="S_A" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_8_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_8_S_PO4" species="S_PO4" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
          <modifierSpeciesReference species="S_NO3"/>
          <modifierSpeciesReference species="X_H"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>q_fe</ci>
              <apply><divide/><ci>K_O2_H</ci><apply><plus/><ci>K_O2_H</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>K_NO3_H</ci><apply><plus/><ci>K_NO3_H</ci><ci>S_NO3_pos</ci></apply></apply>
              <apply><divide/><ci>S_F_pos</ci><apply><plus/><ci>K_fe</ci><ci>S_F_pos</ci></apply></apply>
              <apply><divide/><ci>S_ALK_pos</ci><apply><plus/><ci>K_ALK_H</ci><ci>S_ALK_pos</ci></apply></apply>
              <ci>X_H_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 9. b_H*X_H_pos -->
      <reaction id="lysis_H" name="lysis of heterotrophs" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference species="X_H" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_9_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_9_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_9_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_9_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_9_X_I" species="X_I" constant="true"/>
          <speciesReference id="nu_9_X_S" species="X_S" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>V</ci><ci>b_H</ci><ci>X_H_pos</ci></apply></math>
        </kineticLaw>
      </reaction>

      <!-- 10. q_Ac*(K_O2_PAO/(K_O2_PAO + S_O2_pos))*(K_NO3_PAO/(K_NO3_PAO + S_NO3_pos))*(S_A_pos/(K_A_PAO +
           S_A_pos))*(X_GLY_pos/(K_GLY + X_GLY_pos))*(X_PP_pos/(K_PP + X_PP_pos))*X_PAO_pos -->
      <reaction id="storage_SA_anaer" name="anaerobic storage of acetate" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference species="S_A" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_10_X_PP" species="X_PP" constant="true"/>
          <speciesReference id="nu_10_X_GLY" species="X_GLY" constant="true"/>
          <speciesReference id="nu_10_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_10_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_10_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_10_X_PHA" species="X_PHA" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
          <modifierSpeciesReference species="S_NO3"/>
          <modifierSpeciesReference species="X_PAO"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>q_Ac</ci>
              <apply><divide/><ci>K_O2_PAO</ci><apply><plus/><ci>K_O2_PAO</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>K_NO3_PAO</ci><apply><plus/><ci>K_NO3_PAO</ci><ci>S_NO3_pos</ci></apply></apply>
              <apply><divide/><ci>S_A_pos</ci><apply><plus/><ci>K_A_PAO</ci><ci>S_A_pos</ci></apply></apply>
              <apply><divide/><ci>X_GLY_pos</ci><apply><plus/><ci>K_GLY</ci><ci>X_GLY_pos</ci></apply></apply>
              <apply><divide/><ci>X_PP_pos</ci><apply><plus/><ci>K_PP</ci><ci>X_PP_pos</ci></apply></apply>
              <ci>X_PAO_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 11. m_AN*(K_O2_PAO/(K_O2_PAO + S_O2_pos))*(K_NO3_PAO/(K_NO3_PAO + S_NO3_pos))*(X_PP_pos/(K_PP +
           X_PP_pos))*X_PAO_pos -->
      <reaction id="maintenance_anaer" name="anaerobic maintenance" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_11_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference species="X_PP" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_11_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="S_PO4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
          <modifierSpeciesReference species="S_NO3"/>
          <modifierSpeciesReference species="X_PAO"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>m_AN</ci>
              <apply><divide/><ci>K_O2_PAO</ci><apply><plus/><ci>K_O2_PAO</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>K_NO3_PAO</ci><apply><plus/><ci>K_NO3_PAO</ci><ci>S_NO3_pos</ci></apply></apply>
              <apply><divide/><ci>X_PP_pos</ci><apply><plus/><ci>K_PP</ci><ci>X_PP_pos</ci></apply></apply>
              <ci>X_PAO_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 12. q_Ac_NO*(K_O2_PAO/(K_O2_PAO + S_O2_pos))*(S_NO3_pos/(K_NO3_PAO + S_NO3_pos))*(S_A_pos/(K_A_PAO +
           S_A_pos))*(X_PP_pos/(K_PP + X_PP_pos))*X_PAO_pos -->
      <reaction id="storage_SA_anox" name="anoxic storage of acetate" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference species="S_A" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_12_S_NO3" species="S_NO3" constant="true"/>
          <speciesReference id="nu_12_X_PP" species="X_PP" constant="true"/>
          <speciesReference id="nu_12_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_12_S_N2" species="S_N2" constant="true"/>
          <speciesReference id="nu_12_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_12_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_12_X_PHA" species="X_PHA" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
          <modifierSpeciesReference species="X_PAO"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>q_Ac_NO</ci>
              <apply><divide/><ci>K_O2_PAO</ci><apply><plus/><ci>K_O2_PAO</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NO3_pos</ci><apply><plus/><ci>K_NO3_PAO</ci><ci>S_NO3_pos</ci></apply></apply>
              <apply><divide/><ci>S_A_pos</ci><apply><plus/><ci>K_A_PAO</ci><ci>S_A_pos</ci></apply></apply>
              <apply><divide/><ci>X_PP_pos</ci><apply><plus/><ci>K_PP</ci><ci>X_PP_pos</ci></apply></apply>
              <ci>X_PAO_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 13. k_PHA*eta_NO3_PAO*(K_O2_PAO/(K_O2_PAO + S_O2_pos))*(S_NO3_pos/(K_NO3_PAO + S_NO3_pos))*(S_NH4_pos/(K_NH4_PAO +
           S_NH4_pos))*(S_PO4_pos/(K_P_PAO + S_PO4_pos))*(S_ALK_pos/(K_ALK_PAO + S_ALK_pos))*sat_PHA*X_PAO_pos -->
      <reaction id="consumption_PHA_anox" name="anoxic consumption of PHA" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_13_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_13_S_NO3" species="S_NO3" constant="true"/>
          <speciesReference id="nu_13_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference species="X_PHA" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_13_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_13_S_N2" species="S_N2" constant="true"/>
          <speciesReference id="nu_13_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_13_X_PAO" species="X_PAO" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_PHA</ci><ci>eta_NO3_PAO</ci>
              <apply><divide/><ci>K_O2_PAO</ci><apply><plus/><ci>K_O2_PAO</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NO3_pos</ci><apply><plus/><ci>K_NO3_PAO</ci><ci>S_NO3_pos</ci></apply></apply>
              <apply><divide/><ci>S_NH4_pos</ci><apply><plus/><ci>K_NH4_PAO</ci><ci>S_NH4_pos</ci></apply></apply>
              <apply><divide/><ci>S_PO4_pos</ci><apply><plus/><ci>K_P_PAO</ci><ci>S_PO4_pos</ci></apply></apply>
              <apply><divide/><ci>S_ALK_pos</ci><apply><plus/><ci>K_ALK_PAO</ci><ci>S_ALK_pos</ci></apply></apply>
              <ci>sat_PHA</ci><ci>X_PAO_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 14. k_PP*eta_NO3_PAO*(K_O2_PAO/(K_O2_PAO + S_O2_pos))*(S_NO3_pos/(K_NO3_PAO +
           S_NO3_pos))*drive_PP*(S_PO4_pos/(K_P_PAO + S_PO4_pos))*(X_PHA_pos/(K_PHA + X_PHA_pos))*inh_PP*X_PAO_pos -->
      <reaction id="storage_PP_anox" name="anoxic storage of polyphosphate" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_14_S_NO3" species="S_NO3" constant="true"/>
          <speciesReference id="nu_14_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_14_X_PAO" species="X_PAO" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_14_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_14_S_N2" species="S_N2" constant="true"/>
          <speciesReference id="nu_14_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference species="X_PP" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_14_X_TSS" species="X_TSS" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
          <modifierSpeciesReference species="X_PHA"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_PP</ci><ci>eta_NO3_PAO</ci>
              <apply><divide/><ci>K_O2_PAO</ci><apply><plus/><ci>K_O2_PAO</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NO3_pos</ci><apply><plus/><ci>K_NO3_PAO</ci><ci>S_NO3_pos</ci></apply></apply>
              <ci>drive_PP</ci>
              <apply><divide/><ci>S_PO4_pos</ci><apply><plus/><ci>K_P_PAO</ci><ci>S_PO4_pos</ci></apply></apply>
              <apply><divide/><ci>X_PHA_pos</ci><apply><plus/><ci>K_PHA</ci><ci>X_PHA_pos</ci></apply></apply>
              <ci>inh_PP</ci><ci>X_PAO_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 15. k_GLY*eta_NO3_PAO*(K_O2_PAO/(K_O2_PAO + S_O2_pos))*(S_NO3_pos/(K_NO3_PAO +
           S_NO3_pos))*drive_GLY*(X_PHA_pos/(K_PHA + X_PHA_pos))*inh_GLY*(S_ALK_pos/(K_ALK_PAO + S_ALK_pos))*X_PAO_pos -->
      <reaction id="formation_GLY_anox" name="anoxic formation of glycogen" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_15_S_N2" species="S_N2" constant="true"/>
          <speciesReference id="nu_15_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_15_X_PAO" species="X_PAO" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_15_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_15_S_NO3" species="S_NO3" constant="true"/>
          <speciesReference id="nu_15_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference species="X_GLY" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_15_X_TSS" species="X_TSS" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
          <modifierSpeciesReference species="X_PHA"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_GLY</ci><ci>eta_NO3_PAO</ci>
              <apply><divide/><ci>K_O2_PAO</ci><apply><plus/><ci>K_O2_PAO</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NO3_pos</ci><apply><plus/><ci>K_NO3_PAO</ci><ci>S_NO3_pos</ci></apply></apply>
              <ci>drive_GLY</ci>
              <apply><divide/><ci>X_PHA_pos</ci><apply><plus/><ci>K_PHA</ci><ci>X_PHA_pos</ci></apply></apply>
              <ci>inh_GLY</ci>
              <apply><divide/><ci>S_ALK_pos</ci><apply><plus/><ci>K_ALK_PAO</ci><ci>S_ALK_pos</ci></apply></apply>
              <ci>X_PAO_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 16. m_NO*(K_O2_PAO/(K_O2_PAO + S_O2_pos))*(S_NO3_pos/(K_NO3_PAO + S_NO3_pos))*X_PAO_pos -->
      <reaction id="maintenance_anox" name="anoxic maintenance" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_16_S_NO3" species="S_NO3" constant="true"/>
          <speciesReference species="X_PAO" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_16_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_16_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_16_S_N2" species="S_N2" constant="true"/>
          <speciesReference id="nu_16_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_16_S_ALK" species="S_ALK" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>m_NO</ci>
              <apply><divide/><ci>K_O2_PAO</ci><apply><plus/><ci>K_O2_PAO</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NO3_pos</ci><apply><plus/><ci>K_NO3_PAO</ci><ci>S_NO3_pos</ci></apply></apply>
              <ci>X_PAO_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 17. k_PHA*(S_O2_pos/(K_O2_PAO + S_O2_pos))*(S_NH4_pos/(K_NH4_PAO + S_NH4_pos))*(S_PO4_pos/(K_P_PAO +
           S_PO4_pos))*(S_ALK_pos/(K_ALK_PAO + S_ALK_pos))*sat_PHA*X_PAO_pos -->
      <reaction id="consumption_PHA_aer" name="aerobic consumption of PHA" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_17_S_O2" species="S_O2" constant="true"/>
          <speciesReference id="nu_17_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_17_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_17_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference species="X_PHA" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_17_X_PAO" species="X_PAO" constant="true"/>
          <speciesReference id="nu_17_X_TSS" species="X_TSS" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_PHA</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_PAO</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NH4_pos</ci><apply><plus/><ci>K_NH4_PAO</ci><ci>S_NH4_pos</ci></apply></apply>
              <apply><divide/><ci>S_PO4_pos</ci><apply><plus/><ci>K_P_PAO</ci><ci>S_PO4_pos</ci></apply></apply>
              <apply><divide/><ci>S_ALK_pos</ci><apply><plus/><ci>K_ALK_PAO</ci><ci>S_ALK_pos</ci></apply></apply>
              <ci>sat_PHA</ci><ci>X_PAO_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 18. k_PP*(S_O2_pos/(K_O2_PAO + S_O2_pos))*drive_PP*(S_PO4_pos/(K_P_PAO + S_PO4_pos))*(X_PHA_pos/(K_PHA +
           X_PHA_pos))*inh_PP*X_PAO_pos -->
      <reaction id="storage_PP_aer" name="aerobic storage of polyphosphate" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_18_S_O2" species="S_O2" constant="true"/>
          <speciesReference id="nu_18_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_18_X_PAO" species="X_PAO" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_18_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_18_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference species="X_PP" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_18_X_TSS" species="X_TSS" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="X_PHA"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_PP</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_PAO</ci><ci>S_O2_pos</ci></apply></apply>
              <ci>drive_PP</ci>
              <apply><divide/><ci>S_PO4_pos</ci><apply><plus/><ci>K_P_PAO</ci><ci>S_PO4_pos</ci></apply></apply>
              <apply><divide/><ci>X_PHA_pos</ci><apply><plus/><ci>K_PHA</ci><ci>X_PHA_pos</ci></apply></apply>
              <ci>inh_PP</ci><ci>X_PAO_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 19. k_GLY*(S_O2_pos/(K_O2_PAO + S_O2_pos))*drive_GLY*(X_PHA_pos/(K_PHA + X_PHA_pos))*inh_GLY*X_PAO_pos -->
      <reaction id="formation_GLY_aer" name="aerobic formation of glycogen" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_19_X_PAO" species="X_PAO" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_19_S_O2" species="S_O2" constant="true"/>
          <speciesReference id="nu_19_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_19_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_19_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference species="X_GLY" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_19_X_TSS" species="X_TSS" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="X_PHA"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_GLY</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_PAO</ci><ci>S_O2_pos</ci></apply></apply>
              <ci>drive_GLY</ci>
              <apply><divide/><ci>X_PHA_pos</ci><apply><plus/><ci>K_PHA</ci><ci>X_PHA_pos</ci></apply></apply>
              <ci>inh_GLY</ci><ci>X_PAO_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 20. m_O*(S_O2_pos/(K_O2_PAO + S_O2_pos))*X_PAO_pos -->
      <reaction id="maintenance_aer" name="aerobic maintenance" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference species="S_O2" stoichiometry="1" constant="true"/>
          <speciesReference species="X_PAO" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_20_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_20_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_20_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_20_S_ALK" species="S_ALK" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>m_O</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_PAO</ci><ci>S_O2_pos</ci></apply></apply>
              <ci>X_PAO_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 21. mu_A*(S_O2_pos/(K_O2_A + S_O2_pos))*(S_NH4_pos/(K_NH4_A + S_NH4_pos))*(S_PO4_pos/(K_P_A +
           S_PO4_pos))*(S_ALK_pos/(K_ALK_A + S_ALK_pos))*X_A_pos -->
      <reaction id="growth_A" name="growth of nitrifiers" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_21_S_O2" species="S_O2" constant="true"/>
          <speciesReference id="nu_21_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_21_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_21_S_ALK" species="S_ALK" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_21_S_NO3" species="S_NO3" constant="true"/>
          <speciesReference species="X_A" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_21_X_TSS" species="X_TSS" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>mu_A</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_A</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NH4_pos</ci><apply><plus/><ci>K_NH4_A</ci><ci>S_NH4_pos</ci></apply></apply>
              <apply><divide/><ci>S_PO4_pos</ci><apply><plus/><ci>K_P_A</ci><ci>S_PO4_pos</ci></apply></apply>
              <apply><divide/><ci>S_ALK_pos</ci><apply><plus/><ci>K_ALK_A</ci><ci>S_ALK_pos</ci></apply></apply>
              <ci>X_A_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 22. b_A*X_A_pos -->
      <reaction id="lysis_A" name="lysis of nitrifiers" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference species="X_A" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_22_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_22_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_22_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_22_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_22_X_I" species="X_I" constant="true"/>
          <speciesReference id="nu_22_X_S" species="X_S" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>V</ci><ci>b_A</ci><ci>X_A_pos</ci></apply></math>
        </kineticLaw>
      </reaction>

      <!-- 23. KLa_T*(SO_sat - S_O2) -->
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
