<?xml version="1.0" encoding="UTF-8"?>
<!--
  ASM3 with the EAWAG Bio-P module (ASM3+BioP).

  On its own this file is a batch reactor of 1 m3, unaerated until KLa is set. Time is in days. The elements with the prefix p
  add units with their basis, contents and roles; a simulator may ignore them.
-->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core"
      xmlns:p="urn:petersen:sbml:1" level="3" version="2">
  <model id="asm3_biop" name="ASM3 with the EAWAG Bio-P module" substanceUnits="gram" timeUnits="d" volumeUnits="m3"
         extentUnits="gram">
    <annotation>
      <p:model version="1.0">
        <p:description>
          ASM3 in a Swiss calibration, with phosphorus as a nutrient and with phosphorus-accumulating organisms that store
          readily degradable substrate without fermentation.
        </p:description>
        <p:citation>
          Rieger L., Koch G., Kühni M., Gujer W. and Siegrist H. (2001). The EAWAG Bio-P module for activated sludge model No.
          3. Water Research 35(16), 3887-3903.
        </p:citation>
        <p:citation>
          Gujer W., Henze M., Mino T. and van Loosdrecht M. (1999). Activated Sludge Model No. 3. Water Science and Technology
          39(1), 183-193.
        </p:citation>
        <p:reservation>
          Rates and parameters rest on one implementation, and hold at 20 degC only. That source is aquakin; the publication
          was not at hand. The corrections of Hauduc et al. (2010) were not available, so do not cite this file as corrected
          after them.
        </p:reservation>
        <p:reservation>
          T changes only the aeration. The biological rates stay those for 20 degC at any temperature.
        </p:reservation>
        <p:reservation>
          K_NOX_A, K_PO4_A, K_NOX_PAO, K_S_PAO, K_NH4_PAO, K_PO4_PAO and K_ALK_PAO have the values of the heterotrophs, whose
          constants the source uses in their place. The publication may have 0.05 g N/m3 for K_NH4_PAO; this is unconfirmed.
        </p:reservation>
        <p:reservation>Lysis of polyphosphate uses alkalinity whether or not any is left.</p:reservation>
        <p:reservation>
          Storage of polyphosphate stops when the store is full. In the usual form its rate turns negative there, and then has
          a pole.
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
      <!-- The 17 states -->
      <species id="S_O2" name="dissolved oxygen" compartment="V" initialConcentration="2" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g O2/m3" symbol="S_{O2}" roles="oxygen" aliases="SO2 S_O SO DO">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_S" name="readily degradable substrate" compartment="V" initialConcentration="5" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g COD/m3" symbol="S_{S}" roles="substrate" aliases="SS Ss S_B">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_SS</ci></math></p:content>
            <p:content property="P"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_SS</ci></math></p:content>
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
      <species id="S_ALK" name="alkalinity" compartment="V" initialConcentration="5" substanceUnits="mole"
               conversionFactor="mol_per_g_extent" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="mol HCO3/m3" symbol="S_{ALK}" roles="alkalinity"
                       aliases="SALK Salk S_Alk S_HCO SHCO S_HCO3">
            <p:content property="charge"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-1</cn></math></p:content>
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
      <species id="X_STO" name="substrate stored in heterotrophs" compartment="V" initialConcentration="100"
               substanceUnits="gram" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g COD/m3" symbol="X_{STO}" aliases="XSTO X_OHO_Stor">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="TSS"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_STO</ci></math></p:content>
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
            <p:content property="TSS"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_STO</ci></math></p:content>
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
      <species id="X_TSS" name="suspended solids, as a state" compartment="V" initialConcentration="2440.8" substanceUnits="gram"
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
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="Y_STO_O2" name="yield of stored substrate on readily degradable substrate, aerobic" value="0.8"
                 units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="Y_{STO,O2}" min="0.4" max="0.95"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="Y_STO_NOX" name="yield of stored substrate on readily degradable substrate, anoxic" value="0.7"
                 units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="Y_{STO,NOX}" aliases="Y_STO_NO" min="0.35" max="0.95"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="Y_H_O2" name="yield of heterotrophs on stored substrate, aerobic" value="0.8" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="Y_{H,O2}" min="0.4" max="0.95"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="Y_H_NOX" name="yield of heterotrophs on stored substrate, anoxic" value="0.65" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="Y_{H,NOX}" aliases="Y_H_NO" min="0.325" max="0.95"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="Y_A" name="yield of nitrifiers on nitrate formed" value="0.24" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g N" symbol="Y_{A}" aliases="YA Y_AUT Y_ANO" min="0.12" max="0.36"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="Y_PAO_O2" name="yield of PAO on PHA, aerobic" value="0.6" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="Y_{PAO,O2}" min="0.3" max="0.9"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="Y_PAO_NOX" name="yield of PAO on PHA, anoxic" value="0.5" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="Y_{PAO,NOX}" min="0.25" max="0.75"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="Y_PO4" name="polyphosphate spent per PHA stored" value="0.35" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="Y_{PO4}" min="0.175" max="0.525"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="Y_PHA" name="PHA spent per polyphosphate stored" value="0.2" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g P" symbol="Y_{PHA}" min="0.1" max="0.3"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="f_XI" name="inert share of respired biomass" value="0.2" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="f_{XI}" aliases="fXI f_I" min="0" max="0.5"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>

      <!-- Contents of the components -->
      <parameter id="i_N_SI" name="nitrogen in soluble inerts" value="0.01" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="i_{N,SI}" min="0" max="0.1" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_N_SS" name="nitrogen in readily degradable substrate" value="0.03" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="i_{N,SS}" min="0" max="0.1" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_N_XI" name="nitrogen in particulate inerts" value="0.03" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="i_{N,XI}" min="0" max="0.1" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_N_XS" name="nitrogen in slowly degradable substrate" value="0.035" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="i_{N,XS}" min="0" max="0.1" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_N_BM" name="nitrogen in biomass" value="0.07" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="i_{N,BM}" aliases="iNBM i_XB" min="0.04" max="0.12"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_P_SI" name="phosphorus in soluble inerts" value="0" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="i_{P,SI}" min="0" max="0.03"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_P_SS" name="phosphorus in readily degradable substrate" value="0" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="i_{P,SS}" min="0" max="0.03"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_P_XI" name="phosphorus in particulate inerts" value="0.01" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="i_{P,XI}" min="0" max="0.03"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_P_XS" name="phosphorus in slowly degradable substrate" value="0.005" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="i_{P,XS}" min="0" max="0.03"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_P_BM" name="phosphorus in biomass" value="0.014" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="i_{P,BM}" min="0.005" max="0.04"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_TSS_XI" name="suspended solids in particulate inerts" value="0.75" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g SS/g COD" symbol="i_{TSS,XI}" aliases="i_SS_XI" min="0.45" max="1.12"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_TSS_XS" name="suspended solids in slowly degradable substrate" value="0.75" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g SS/g COD" symbol="i_{TSS,XS}" aliases="i_SS_XS" min="0.45" max="1.12"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_TSS_BM" name="suspended solids in biomass" value="0.9" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g SS/g COD" symbol="i_{TSS,BM}" aliases="i_SS_BM" min="0.54" max="1.35"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_TSS_STO" name="suspended solids in stored substrate and PHA" value="0.6" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g SS/g COD" symbol="i_{TSS,STO}" aliases="i_SS_STO" min="0.36" max="0.9"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="i_TSS_PP" name="suspended solids in polyphosphate" value="3.23" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g SS/g P" symbol="i_{TSS,PP}" aliases="i_SS_PP" min="1.94" max="4.84"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>

      <!-- Rate constants, at 20 degC -->
      <parameter id="k_H" name="hydrolysis rate constant" value="9" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{H}" min="1.8" max="45" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="k_STO" name="storage rate constant" value="12.5" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{STO}" min="2.5" max="62.5" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="mu_H" name="maximum growth rate of heterotrophs" value="3" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="μ_{H}" aliases="muH mu_mH mu_max_H" min="0.6" max="15"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="b_H" name="rate constant of aerobic endogenous respiration of heterotrophs" value="0.3" units="per_d"
                 constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="b_{H}" aliases="bH" min="0.06" max="1.5"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="b_STO" name="rate constant of aerobic respiration of stored substrate" value="0.3" units="per_d"
                 constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="b_{STO}" min="0.06" max="1.5" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="mu_A" name="maximum growth rate of nitrifiers" value="0.9" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="μ_{A}" aliases="muA mu_AUT mu_max_A" min="0.18" max="4.5"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="b_A" name="rate constant of aerobic endogenous respiration of nitrifiers" value="0.2" units="per_d"
                 constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="b_{A}" aliases="bA b_AUT" min="0.04" max="1"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="q_PHA" name="rate constant of PHA storage" value="6" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="q_{PHA}" min="1.2" max="30" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="q_PP" name="rate constant of polyphosphate storage" value="1.5" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="g P/(g COD d)" symbol="q_{PP}" min="0.3" max="7.5"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="mu_PAO" name="maximum growth rate of PAO" value="1" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="μ_{PAO}" min="0.2" max="5" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="b_PAO" name="rate constant of aerobic endogenous respiration of PAO" value="0.2" units="per_d"
                 constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="b_{PAO}" min="0.04" max="1" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="b_PP" name="rate constant of aerobic lysis of polyphosphate" value="0.2" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="b_{PP}" min="0.04" max="1" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="b_PHA" name="rate constant of aerobic respiration of PHA" value="0.2" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="b_{PHA}" min="0.04" max="1" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>

      <!-- Half-saturation constants, limits and reduction factors -->
      <parameter id="K_X" name="half-saturation of hydrolysis in X_S/X_H" value="1" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="K_{X}" aliases="KX" min="0.1" max="10"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="eta_NOX_H" name="anoxic factor for storage and growth, heterotrophs" value="0.8" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="-" symbol="η_{NOX,H}" min="0" max="1" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="eta_end_H" name="anoxic factor for respiration of heterotrophs and stored substrate" value="0.33"
                 units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="η_{end,H}" min="0" max="1" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_O2_H" name="half-saturation of heterotrophs for oxygen" value="0.2" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g O2/m3" symbol="K_{O2,H}" aliases="K_OH" min="0.02" max="2"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_NOX_H" name="half-saturation of heterotrophs for nitrate" value="0.5" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{NOX,H}" min="0.05" max="5" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_S_H" name="half-saturation of heterotrophs for substrate" value="10" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g COD/m3" symbol="K_{S,H}" min="1" max="100" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_STO" name="half-saturation of growth in X_STO/X_H" value="0.1" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="K_{STO}" min="0.01" max="1"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_NH4_H" name="half-saturation of heterotrophs for ammonium as a nutrient" value="0.01" units="g_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{NH4,H}" min="0.001" max="0.1"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_PO4_H" name="half-saturation of heterotrophs for phosphate as a nutrient" value="0.01" units="g_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="g P/m3" symbol="K_{PO4,H}" min="0.001" max="0.1"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_ALK_H" name="half-saturation of heterotrophs for alkalinity" value="0.1" units="mol_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/m3" symbol="K_{ALK,H}" min="0.01" max="1"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="eta_end_A" name="anoxic factor for respiration of nitrifiers" value="0.5" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="-" symbol="η_{end,A}" min="0" max="1" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_O2_A" name="half-saturation of nitrifiers for oxygen" value="0.5" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g O2/m3" symbol="K_{O2,A}" min="0.05" max="5" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_NOX_A" name="half-saturation of nitrifiers for nitrate" value="0.5" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{NOX,A}" min="0.05" max="5" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_NH4_A" name="half-saturation of nitrifiers for ammonium" value="1" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{NH4,A}" min="0.1" max="10" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_PO4_A" name="half-saturation of nitrifiers for phosphate as a nutrient" value="0.01" units="g_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="g P/m3" symbol="K_{PO4,A}" min="0.001" max="0.1"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_ALK_A" name="half-saturation of nitrifiers for alkalinity" value="0.5" units="mol_per_m3" constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/m3" symbol="K_{ALK,A}" min="0.05" max="5"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="eta_NOX_PAO" name="anoxic factor for polyphosphate storage and PAO growth" value="0.6" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="-" symbol="η_{NOX,PAO}" min="0" max="1" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="eta_end_PAO" name="anoxic factor for respiration of PAO" value="0.33" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="η_{end,PAO}" min="0" max="1" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="eta_lys_PP" name="anoxic factor for lysis of polyphosphate" value="0.33" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="-" symbol="η_{lys,PP}" min="0" max="1" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="eta_resp_PHA" name="anoxic factor for respiration of PHA" value="0.33" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="η_{resp,PHA}" min="0" max="1" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_O2_PAO" name="half-saturation of PAO for oxygen" value="0.2" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g O2/m3" symbol="K_{O2,PAO}" min="0.02" max="2"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_NOX_PAO" name="half-saturation of PAO for nitrate" value="0.5" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{NOX,PAO}" min="0.05" max="5"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_S_PAO" name="half-saturation of PAO for substrate" value="10" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g COD/m3" symbol="K_{S,PAO}" min="1" max="100" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_NH4_PAO" name="half-saturation of PAO for ammonium as a nutrient" value="0.01" units="g_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{NH4,PAO}" min="0.001" max="0.1"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_PO4_PAO" name="half-saturation of PAO for phosphate as a nutrient" value="0.01" units="g_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="g P/m3" symbol="K_{PO4,PAO}" min="0.001" max="0.1"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_ALK_PAO" name="half-saturation of PAO for alkalinity" value="0.1" units="mol_per_m3" constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/m3" symbol="K_{ALK,PAO}" min="0.01" max="1"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_PO4_PP" name="phosphate half-saturation of polyphosphate storage" value="0.2" units="g_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="g P/m3" symbol="K_{PO4,PP}" min="0.02" max="2" source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_PP" name="half-saturation for X_PP/X_PAO" value="0.05" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="K_{PP}" min="0.005" max="0.5"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_MAX" name="largest X_PP/X_PAO" value="0.2" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="K_{MAX}" aliases="K_max K_PP_max" min="0.1" max="0.4"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_IPP" name="inhibition constant of polyphosphate storage" value="0.05" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="K_{IPP}" min="0.005" max="0.5"
                       source="Rieger et al. (2001), through aquakin alone"/>
        </annotation>
      </parameter>
      <parameter id="K_PHA" name="half-saturation for X_PHA/X_PAO" value="0.1" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g COD/g COD" symbol="K_{PHA}" min="0.01" max="1"
                       source="Rieger et al. (2001), through aquakin alone"/>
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
      <parameter id="S_S_pos" name="S_S, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{S}^{+}"/></annotation>
      </parameter>
      <parameter id="S_NH4_pos" name="S_NH4, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NH4}^{+}"/></annotation>
      </parameter>
      <parameter id="S_NOX_pos" name="S_NOX, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NOX}^{+}"/></annotation>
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
      <parameter id="X_STO_pos" name="X_STO, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{STO}^{+}"/></annotation>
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
      <parameter id="sat_PP" name="saturation of PAO with polyphosphate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="sat_{PP}"/></annotation>
      </parameter>
      <parameter id="sat_PHA" name="saturation of PAO with PHA" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="sat_{PHA}"/></annotation>
      </parameter>
      <parameter id="room_PP" name="room left for polyphosphate" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g P/m3" symbol="room_{PP}"/></annotation>
      </parameter>
      <parameter id="inh_PP" name="slowing of storage as the polyphosphate store fills" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="inh_{PP}"/></annotation>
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
      <!-- Coefficients of process 1: hydrolysis -->
      <initialAssignment symbol="nu_1_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_XS</ci></math>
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
      <!-- nu_1_S_PO4 = i_P_XS - (1 - f_SI)*i_P_SS - f_SI*i_P_SI -->
      <initialAssignment symbol="nu_1_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <ci>i_P_XS</ci>
              <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SI</ci></apply><ci>i_P_SS</ci></apply>
            </apply>
            <apply><times/><ci>f_SI</ci><ci>i_P_SI</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_1_S_ALK = (i_N_XS - (1 - f_SI)*i_N_SS - f_SI*i_N_SI)/14 - 1.5*(i_P_XS - (1 - f_SI)*i_P_SS - f_SI*i_P_SI)/31 -->
      <initialAssignment symbol="nu_1_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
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
            <apply><divide/>
              <apply><times/>
                <cn sbml:units="dimensionless">1.5</cn>
                <apply><minus/>
                  <apply><minus/>
                    <ci>i_P_XS</ci>
                    <apply><times/>
                      <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SI</ci></apply>
                      <ci>i_P_SS</ci>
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
      <initialAssignment symbol="nu_1_S_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>f_SI</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 2: aerobic storage of stored substrate -->
      <initialAssignment symbol="nu_2_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_STO_O2</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_2_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_SS</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_2_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_SS</ci></math>
      </initialAssignment>
      <!-- nu_2_S_ALK = i_N_SS/14 - 1.5*i_P_SS/31 -->
      <initialAssignment symbol="nu_2_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/><ci>i_N_SS</ci><cn sbml:units="dimensionless">14</cn></apply>
            <apply><divide/>
              <apply><times/><cn sbml:units="dimensionless">1.5</cn><ci>i_P_SS</ci></apply>
              <cn sbml:units="dimensionless">31</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_2_X_STO">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>Y_STO_O2</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_2_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>Y_STO_O2</ci><ci>i_TSS_STO</ci></apply></math>
      </initialAssignment>

      <!-- Coefficients of process 3: anoxic storage of stored substrate -->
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
      <initialAssignment symbol="nu_3_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_SS</ci></math>
      </initialAssignment>
      <!-- nu_3_S_ALK = i_N_SS/14 + (1 - Y_STO_NOX)/40 - 1.5*i_P_SS/31 -->
      <initialAssignment symbol="nu_3_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/><ci>i_N_SS</ci><cn sbml:units="dimensionless">14</cn></apply>
              <apply><divide/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_STO_NOX</ci></apply>
                <cn sbml:units="dimensionless">40</cn>
              </apply>
            </apply>
            <apply><divide/>
              <apply><times/><cn sbml:units="dimensionless">1.5</cn><ci>i_P_SS</ci></apply>
              <cn sbml:units="dimensionless">31</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_3_X_STO">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>Y_STO_NOX</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_3_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>Y_STO_NOX</ci><ci>i_TSS_STO</ci></apply></math>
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
      <initialAssignment symbol="nu_4_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_BM</ci></math>
      </initialAssignment>
      <!-- nu_4_S_ALK = i_N_BM/14 - 1.5*i_P_BM/31 -->
      <initialAssignment symbol="nu_4_S_ALK">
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
      <initialAssignment symbol="nu_4_X_STO">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_H_O2</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_4_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_TSS_BM</ci><apply><divide/><ci>i_TSS_STO</ci><ci>Y_H_O2</ci></apply></apply>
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
      <initialAssignment symbol="nu_5_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_BM</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_5_X_STO">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_H_NOX</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_5_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><apply><divide/><ci>i_TSS_STO</ci><ci>Y_H_NOX</ci></apply><ci>i_TSS_BM</ci></apply>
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
      <!-- nu_5_S_ALK = (1 - Y_H_NOX)/(40*Y_H_NOX) + 1.5*i_P_BM/31 - i_N_BM/14 -->
      <initialAssignment symbol="nu_5_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_H_NOX</ci></apply>
                <apply><times/><cn sbml:units="dimensionless">40</cn><ci>Y_H_NOX</ci></apply>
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

      <!-- Coefficients of process 6: aerobic endogenous respiration of heterotrophs -->
      <initialAssignment symbol="nu_6_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_6_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_TSS_BM</ci><apply><times/><ci>f_XI</ci><ci>i_TSS_XI</ci></apply></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_6_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_N_BM</ci><apply><times/><ci>f_XI</ci><ci>i_N_XI</ci></apply></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_6_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_P_BM</ci><apply><times/><ci>f_XI</ci><ci>i_P_XI</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_6_S_ALK = (i_N_BM - f_XI*i_N_XI)/14 - 1.5*(i_P_BM - f_XI*i_P_XI)/31 -->
      <initialAssignment symbol="nu_6_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><minus/><ci>i_N_BM</ci><apply><times/><ci>f_XI</ci><ci>i_N_XI</ci></apply></apply>
              <cn sbml:units="dimensionless">14</cn>
            </apply>
            <apply><divide/>
              <apply><times/>
                <cn sbml:units="dimensionless">1.5</cn>
                <apply><minus/><ci>i_P_BM</ci><apply><times/><ci>f_XI</ci><ci>i_P_XI</ci></apply></apply>
              </apply>
              <cn sbml:units="dimensionless">31</cn>
            </apply>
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
      <initialAssignment symbol="nu_7_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_TSS_BM</ci><apply><times/><ci>f_XI</ci><ci>i_TSS_XI</ci></apply></apply>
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
      <initialAssignment symbol="nu_7_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_P_BM</ci><apply><times/><ci>f_XI</ci><ci>i_P_XI</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_7_S_ALK = (i_N_BM - f_XI*i_N_XI)/14 + (1 - f_XI)/40 - 1.5*(i_P_BM - f_XI*i_P_XI)/31 -->
      <initialAssignment symbol="nu_7_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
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
            <apply><divide/>
              <apply><times/>
                <cn sbml:units="dimensionless">1.5</cn>
                <apply><minus/><ci>i_P_BM</ci><apply><times/><ci>f_XI</ci><ci>i_P_XI</ci></apply></apply>
              </apply>
              <cn sbml:units="dimensionless">31</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_7_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>f_XI</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 8: aerobic respiration of stored substrate -->
      <initialAssignment symbol="nu_8_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_STO</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 9: anoxic respiration of stored substrate -->
      <initialAssignment symbol="nu_9_S_NOX">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">14</cn><cn sbml:units="dimensionless">40</cn></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_9_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_STO</ci></math>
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
      <initialAssignment symbol="nu_10_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_BM</ci></math>
      </initialAssignment>
      <!-- nu_10_S_ALK = i_N_BM/14 + 2/(14*Y_A) - 1.5*i_P_BM/31 -->
      <initialAssignment symbol="nu_10_S_ALK">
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
      <initialAssignment symbol="nu_10_S_NOX">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_A</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_10_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_BM</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 11: aerobic endogenous respiration of nitrifiers -->
      <initialAssignment symbol="nu_11_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_11_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_TSS_BM</ci><apply><times/><ci>f_XI</ci><ci>i_TSS_XI</ci></apply></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_11_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_N_BM</ci><apply><times/><ci>f_XI</ci><ci>i_N_XI</ci></apply></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_11_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_P_BM</ci><apply><times/><ci>f_XI</ci><ci>i_P_XI</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_11_S_ALK = (i_N_BM - f_XI*i_N_XI)/14 - 1.5*(i_P_BM - f_XI*i_P_XI)/31 -->
      <initialAssignment symbol="nu_11_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><minus/><ci>i_N_BM</ci><apply><times/><ci>f_XI</ci><ci>i_N_XI</ci></apply></apply>
              <cn sbml:units="dimensionless">14</cn>
            </apply>
            <apply><divide/>
              <apply><times/>
                <cn sbml:units="dimensionless">1.5</cn>
                <apply><minus/><ci>i_P_BM</ci><apply><times/><ci>f_XI</ci><ci>i_P_XI</ci></apply></apply>
              </apply>
              <cn sbml:units="dimensionless">31</cn>
            </apply>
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
      <initialAssignment symbol="nu_12_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_TSS_BM</ci><apply><times/><ci>f_XI</ci><ci>i_TSS_XI</ci></apply></apply>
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
      <initialAssignment symbol="nu_12_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_P_BM</ci><apply><times/><ci>f_XI</ci><ci>i_P_XI</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_12_S_ALK = (i_N_BM - f_XI*i_N_XI)/14 + (1 - f_XI)/40 - 1.5*(i_P_BM - f_XI*i_P_XI)/31 -->
      <initialAssignment symbol="nu_12_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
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
            <apply><divide/>
              <apply><times/>
                <cn sbml:units="dimensionless">1.5</cn>
                <apply><minus/><ci>i_P_BM</ci><apply><times/><ci>f_XI</ci><ci>i_P_XI</ci></apply></apply>
              </apply>
              <cn sbml:units="dimensionless">31</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_12_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>f_XI</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 13: storage of PHA -->
      <!-- nu_13_S_ALK = 1.5*(i_P_SS + Y_PO4)/31 - i_N_SS/14 - Y_PO4/31 -->
      <initialAssignment symbol="nu_13_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">1.5</cn><apply><plus/><ci>i_P_SS</ci><ci>Y_PO4</ci></apply></apply>
                <cn sbml:units="dimensionless">31</cn>
              </apply>
              <apply><divide/><ci>i_N_SS</ci><cn sbml:units="dimensionless">14</cn></apply>
            </apply>
            <apply><divide/><ci>Y_PO4</ci><cn sbml:units="dimensionless">31</cn></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_13_X_PP">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>Y_PO4</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_13_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><apply><times/><ci>Y_PO4</ci><ci>i_TSS_PP</ci></apply><ci>i_TSS_STO</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_13_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_SS</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_13_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci>i_P_SS</ci><ci>Y_PO4</ci></apply></math>
      </initialAssignment>

      <!-- Coefficients of process 14: aerobic storage of polyphosphate -->
      <initialAssignment symbol="nu_14_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>Y_PHA</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_14_X_PHA">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>Y_PHA</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_14_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">0.5</cn><cn sbml:units="dimensionless">31</cn></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_14_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_TSS_PP</ci><apply><times/><ci>Y_PHA</ci><ci>i_TSS_STO</ci></apply></apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 15: anoxic storage of polyphosphate -->
      <!-- nu_15_S_NOX = 14*Y_PHA/40 -->
      <initialAssignment symbol="nu_15_S_NOX">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/><cn sbml:units="dimensionless">14</cn><ci>Y_PHA</ci></apply>
            <cn sbml:units="dimensionless">40</cn>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_15_X_PHA">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>Y_PHA</ci></math>
      </initialAssignment>
      <!-- nu_15_S_N2 = 14*Y_PHA/40 -->
      <initialAssignment symbol="nu_15_S_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/><cn sbml:units="dimensionless">14</cn><ci>Y_PHA</ci></apply>
            <cn sbml:units="dimensionless">40</cn>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_15_S_ALK = Y_PHA/40 + 0.5/31 -->
      <initialAssignment symbol="nu_15_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><divide/><ci>Y_PHA</ci><cn sbml:units="dimensionless">40</cn></apply>
            <apply><divide/><cn sbml:units="dimensionless">0.5</cn><cn sbml:units="dimensionless">31</cn></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_15_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_TSS_PP</ci><apply><times/><ci>Y_PHA</ci><ci>i_TSS_STO</ci></apply></apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 16: aerobic growth of PAO -->
      <initialAssignment symbol="nu_16_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_PAO_O2</ci></apply><ci>Y_PAO_O2</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_16_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_BM</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_16_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_BM</ci></math>
      </initialAssignment>
      <!-- nu_16_S_ALK = i_N_BM/14 - 1.5*i_P_BM/31 -->
      <initialAssignment symbol="nu_16_S_ALK">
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
      <initialAssignment symbol="nu_16_X_PHA">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_PAO_O2</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_16_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><apply><divide/><ci>i_TSS_STO</ci><ci>Y_PAO_O2</ci></apply><ci>i_TSS_BM</ci></apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 17: anoxic growth of PAO -->
      <initialAssignment symbol="nu_17_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_BM</ci></math>
      </initialAssignment>
      <!-- nu_17_S_NOX = 14*(1 - Y_PAO_NOX)/(40*Y_PAO_NOX) -->
      <initialAssignment symbol="nu_17_S_NOX">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <cn sbml:units="dimensionless">14</cn>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_PAO_NOX</ci></apply>
            </apply>
            <apply><times/><cn sbml:units="dimensionless">40</cn><ci>Y_PAO_NOX</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_17_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_BM</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_17_X_PHA">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>Y_PAO_NOX</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_17_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><apply><divide/><ci>i_TSS_STO</ci><ci>Y_PAO_NOX</ci></apply><ci>i_TSS_BM</ci></apply>
        </math>
      </initialAssignment>
      <!-- nu_17_S_N2 = 14*(1 - Y_PAO_NOX)/(40*Y_PAO_NOX) -->
      <initialAssignment symbol="nu_17_S_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <cn sbml:units="dimensionless">14</cn>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_PAO_NOX</ci></apply>
            </apply>
            <apply><times/><cn sbml:units="dimensionless">40</cn><ci>Y_PAO_NOX</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_17_S_ALK = (1 - Y_PAO_NOX)/(40*Y_PAO_NOX) + 1.5*i_P_BM/31 - i_N_BM/14 -->
      <initialAssignment symbol="nu_17_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_PAO_NOX</ci></apply>
                <apply><times/><cn sbml:units="dimensionless">40</cn><ci>Y_PAO_NOX</ci></apply>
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

      <!-- Coefficients of process 18: aerobic endogenous respiration of PAO -->
      <initialAssignment symbol="nu_18_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_18_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_TSS_BM</ci><apply><times/><ci>f_XI</ci><ci>i_TSS_XI</ci></apply></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_18_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_N_BM</ci><apply><times/><ci>f_XI</ci><ci>i_N_XI</ci></apply></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_18_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_P_BM</ci><apply><times/><ci>f_XI</ci><ci>i_P_XI</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_18_S_ALK = (i_N_BM - f_XI*i_N_XI)/14 - 1.5*(i_P_BM - f_XI*i_P_XI)/31 -->
      <initialAssignment symbol="nu_18_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><minus/><ci>i_N_BM</ci><apply><times/><ci>f_XI</ci><ci>i_N_XI</ci></apply></apply>
              <cn sbml:units="dimensionless">14</cn>
            </apply>
            <apply><divide/>
              <apply><times/>
                <cn sbml:units="dimensionless">1.5</cn>
                <apply><minus/><ci>i_P_BM</ci><apply><times/><ci>f_XI</ci><ci>i_P_XI</ci></apply></apply>
              </apply>
              <cn sbml:units="dimensionless">31</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_18_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>f_XI</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 19: anoxic endogenous respiration of PAO -->
      <!-- nu_19_S_NOX = 14*(1 - f_XI)/40 -->
      <initialAssignment symbol="nu_19_S_NOX">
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
      <initialAssignment symbol="nu_19_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_TSS_BM</ci><apply><times/><ci>f_XI</ci><ci>i_TSS_XI</ci></apply></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_19_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_N_BM</ci><apply><times/><ci>f_XI</ci><ci>i_N_XI</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_19_S_N2 = 14*(1 - f_XI)/40 -->
      <initialAssignment symbol="nu_19_S_N2">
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
      <initialAssignment symbol="nu_19_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>i_P_BM</ci><apply><times/><ci>f_XI</ci><ci>i_P_XI</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_19_S_ALK = (i_N_BM - f_XI*i_N_XI)/14 + (1 - f_XI)/40 - 1.5*(i_P_BM - f_XI*i_P_XI)/31 -->
      <initialAssignment symbol="nu_19_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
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
            <apply><divide/>
              <apply><times/>
                <cn sbml:units="dimensionless">1.5</cn>
                <apply><minus/><ci>i_P_BM</ci><apply><times/><ci>f_XI</ci><ci>i_P_XI</ci></apply></apply>
              </apply>
              <cn sbml:units="dimensionless">31</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_19_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>f_XI</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 20: aerobic lysis of polyphosphate -->
      <initialAssignment symbol="nu_20_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">0.5</cn><cn sbml:units="dimensionless">31</cn></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_20_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_PP</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 21: anoxic lysis of polyphosphate -->
      <initialAssignment symbol="nu_21_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">0.5</cn><cn sbml:units="dimensionless">31</cn></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_21_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_PP</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 22: aerobic respiration of PHA -->
      <initialAssignment symbol="nu_22_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_STO</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 23: anoxic respiration of PHA -->
      <initialAssignment symbol="nu_23_S_NOX">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">14</cn><cn sbml:units="dimensionless">40</cn></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_23_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_TSS_STO</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_23_S_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">14</cn><cn sbml:units="dimensionless">40</cn></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_23_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><cn sbml:units="dimensionless">40</cn></apply>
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
      <assignmentRule variable="X_STO_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>X_STO</ci><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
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
      <!-- sat_PP = if(K_PP*X_PAO_pos + X_PP_pos > 0, X_PP_pos/(K_PP*X_PAO_pos + X_PP_pos), 0) -->
      <assignmentRule variable="sat_PP">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece>
              <apply><divide/>
                <ci>X_PP_pos</ci>
                <apply><plus/><apply><times/><ci>K_PP</ci><ci>X_PAO_pos</ci></apply><ci>X_PP_pos</ci></apply>
              </apply>
              <apply><gt/>
                <apply><plus/><apply><times/><ci>K_PP</ci><ci>X_PAO_pos</ci></apply><ci>X_PP_pos</ci></apply>
                <cn sbml:units="g_per_m3">0</cn>
              </apply>
            </piece>
            <otherwise><cn sbml:units="dimensionless">0</cn></otherwise>
          </piecewise>
        </math>
      </assignmentRule>
      <!-- sat_PHA = if(K_PHA*X_PAO_pos + X_PHA_pos > 0, X_PHA_pos/(K_PHA*X_PAO_pos + X_PHA_pos), 0) -->
      <assignmentRule variable="sat_PHA">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece>
              <apply><divide/>
                <ci>X_PHA_pos</ci>
                <apply><plus/><apply><times/><ci>K_PHA</ci><ci>X_PAO_pos</ci></apply><ci>X_PHA_pos</ci></apply>
              </apply>
              <apply><gt/>
                <apply><plus/><apply><times/><ci>K_PHA</ci><ci>X_PAO_pos</ci></apply><ci>X_PHA_pos</ci></apply>
                <cn sbml:units="g_per_m3">0</cn>
              </apply>
            </piece>
            <otherwise><cn sbml:units="dimensionless">0</cn></otherwise>
          </piecewise>
        </math>
      </assignmentRule>
      <!-- room_PP = max(K_MAX*X_PAO_pos - X_PP_pos, 0) -->
      <assignmentRule variable="room_PP">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/>
            <apply><minus/><apply><times/><ci>K_MAX</ci><ci>X_PAO_pos</ci></apply><ci>X_PP_pos</ci></apply>
            <cn sbml:units="g_per_m3">0</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- inh_PP = if(K_IPP*X_PAO_pos + room_PP > 0, room_PP/(K_IPP*X_PAO_pos + room_PP), 0) -->
      <assignmentRule variable="inh_PP">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece>
              <apply><divide/>
                <ci>room_PP</ci>
                <apply><plus/><apply><times/><ci>K_IPP</ci><ci>X_PAO_pos</ci></apply><ci>room_PP</ci></apply>
              </apply>
              <apply><gt/>
                <apply><plus/><apply><times/><ci>K_IPP</ci><ci>X_PAO_pos</ci></apply><ci>room_PP</ci></apply>
                <cn sbml:units="g_per_m3">0</cn>
              </apply>
            </piece>
            <otherwise><cn sbml:units="dimensionless">0</cn></otherwise>
          </piecewise>
        </math>
      </assignmentRule>

      <!-- Composites, reported with every stream -->
      <!-- TSS = max(X_TSS, i_TSS_XI*X_I + i_TSS_XS*X_S + i_TSS_BM*(X_H + X_PAO + X_A) + i_TSS_STO*(X_STO + X_PHA) +
           i_TSS_PP*X_PP) -->
      <assignmentRule variable="TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/>
            <ci>X_TSS</ci>
            <apply><plus/>
              <apply><times/><ci>i_TSS_XI</ci><ci>X_I</ci></apply>
              <apply><times/><ci>i_TSS_XS</ci><ci>X_S</ci></apply>
              <apply><times/><ci>i_TSS_BM</ci><apply><plus/><ci>X_H</ci><ci>X_PAO</ci><ci>X_A</ci></apply></apply>
              <apply><times/><ci>i_TSS_STO</ci><apply><plus/><ci>X_STO</ci><ci>X_PHA</ci></apply></apply>
              <apply><times/><ci>i_TSS_PP</ci><ci>X_PP</ci></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- COD = S_S + S_I + X_I + X_S + X_H + X_STO + X_PAO + X_PHA + X_A -->
      <assignmentRule variable="COD">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <ci>S_S</ci><ci>S_I</ci><ci>X_I</ci><ci>X_S</ci><ci>X_H</ci><ci>X_STO</ci><ci>X_PAO</ci><ci>X_PHA</ci><ci>X_A</ci>
          </apply>
        </math>
      </assignmentRule>
      <!-- TKN = S_NH4 + i_N_SS*S_S + i_N_SI*S_I + i_N_XI*X_I + i_N_XS*X_S + i_N_BM*(X_H + X_PAO + X_A) -->
      <assignmentRule variable="TKN">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <ci>S_NH4</ci>
            <apply><times/><ci>i_N_SS</ci><ci>S_S</ci></apply>
            <apply><times/><ci>i_N_SI</ci><ci>S_I</ci></apply>
            <apply><times/><ci>i_N_XI</ci><ci>X_I</ci></apply>
            <apply><times/><ci>i_N_XS</ci><ci>X_S</ci></apply>
            <apply><times/><ci>i_N_BM</ci><apply><plus/><ci>X_H</ci><ci>X_PAO</ci><ci>X_A</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="N_tot">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci>TKN</ci><ci>S_NOX</ci></apply></math>
      </assignmentRule>
      <!-- P_tot = S_PO4 + X_PP + i_P_SS*S_S + i_P_SI*S_I + i_P_XI*X_I + i_P_XS*X_S + i_P_BM*(X_H + X_PAO + X_A) -->
      <assignmentRule variable="P_tot">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <ci>S_PO4</ci><ci>X_PP</ci>
            <apply><times/><ci>i_P_SS</ci><ci>S_S</ci></apply>
            <apply><times/><ci>i_P_SI</ci><ci>S_I</ci></apply>
            <apply><times/><ci>i_P_XI</ci><ci>X_I</ci></apply>
            <apply><times/><ci>i_P_XS</ci><ci>X_S</ci></apply>
            <apply><times/><ci>i_P_BM</ci><apply><plus/><ci>X_H</ci><ci>X_PAO</ci><ci>X_A</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- BOD5 = f_BOD*(S_S + X_S + X_STO + X_PHA + (1 - f_P_BOD)*(X_H + X_PAO + X_A)) -->
      <assignmentRule variable="BOD5">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>f_BOD</ci>
            <apply><plus/>
              <ci>S_S</ci><ci>X_S</ci><ci>X_STO</ci><ci>X_PHA</ci>
              <apply><times/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_P_BOD</ci></apply>
                <apply><plus/><ci>X_H</ci><ci>X_PAO</ci><ci>X_A</ci></apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- BOD5_raw = f_BOD_raw*(S_S + X_S + X_STO + X_PHA + (1 - f_P_BOD)*(X_H + X_PAO + X_A)) -->
      <assignmentRule variable="BOD5_raw">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>f_BOD_raw</ci>
            <apply><plus/>
              <ci>S_S</ci><ci>X_S</ci><ci>X_STO</ci><ci>X_PHA</ci>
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
      <!-- 1. k_H*sat_XS*X_H_pos -->
      <reaction id="hydrolysis" name="hydrolysis" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference species="X_S" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_1_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_1_S_S" species="S_S" constant="true"/>
          <speciesReference id="nu_1_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_1_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_1_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_1_S_I" species="S_I" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="X_H"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>V</ci><ci>k_H</ci><ci>sat_XS</ci><ci>X_H_pos</ci></apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 2. k_STO*(S_O2_pos/(K_O2_H + S_O2_pos))*(S_S_pos/(K_S_H + S_S_pos))*X_H_pos -->
      <reaction id="storage_aer" name="aerobic storage of stored substrate" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_2_S_O2" species="S_O2" constant="true"/>
          <speciesReference species="S_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_2_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_2_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_2_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_2_X_STO" species="X_STO" constant="true"/>
          <speciesReference id="nu_2_X_TSS" species="X_TSS" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="X_H"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_STO</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_H</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_S_pos</ci><apply><plus/><ci>K_S_H</ci><ci>S_S_pos</ci></apply></apply>
              <ci>X_H_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 3. k_STO*eta_NOX_H*(K_O2_H/(K_O2_H + S_O2_pos))*(S_NOX_pos/(K_NOX_H + S_NOX_pos))*(S_S_pos/(K_S_H +
           S_S_pos))*X_H_pos -->
      <reaction id="storage_anox" name="anoxic storage of stored substrate" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference species="S_S" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_3_S_NOX" species="S_NOX" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_3_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_3_S_N2" species="S_N2" constant="true"/>
          <speciesReference id="nu_3_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_3_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_3_X_STO" species="X_STO" constant="true"/>
          <speciesReference id="nu_3_X_TSS" species="X_TSS" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
          <modifierSpeciesReference species="X_H"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_STO</ci><ci>eta_NOX_H</ci>
              <apply><divide/><ci>K_O2_H</ci><apply><plus/><ci>K_O2_H</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NOX_pos</ci><apply><plus/><ci>K_NOX_H</ci><ci>S_NOX_pos</ci></apply></apply>
              <apply><divide/><ci>S_S_pos</ci><apply><plus/><ci>K_S_H</ci><ci>S_S_pos</ci></apply></apply>
              <ci>X_H_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 4. mu_H*(S_O2_pos/(K_O2_H + S_O2_pos))*(S_NH4_pos/(K_NH4_H + S_NH4_pos))*(S_PO4_pos/(K_PO4_H +
           S_PO4_pos))*(S_ALK_pos/(K_ALK_H + S_ALK_pos))*sat_STO*X_H_pos -->
      <reaction id="growth_H_aer" name="aerobic growth of heterotrophs" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_4_S_O2" species="S_O2" constant="true"/>
          <speciesReference id="nu_4_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_4_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_4_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_4_X_STO" species="X_STO" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="X_H" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_4_X_TSS" species="X_TSS" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>mu_H</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_H</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NH4_pos</ci><apply><plus/><ci>K_NH4_H</ci><ci>S_NH4_pos</ci></apply></apply>
              <apply><divide/><ci>S_PO4_pos</ci><apply><plus/><ci>K_PO4_H</ci><ci>S_PO4_pos</ci></apply></apply>
              <apply><divide/><ci>S_ALK_pos</ci><apply><plus/><ci>K_ALK_H</ci><ci>S_ALK_pos</ci></apply></apply>
              <ci>sat_STO</ci><ci>X_H_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 5. mu_H*eta_NOX_H*(K_O2_H/(K_O2_H + S_O2_pos))*(S_NOX_pos/(K_NOX_H + S_NOX_pos))*(S_NH4_pos/(K_NH4_H +
           S_NH4_pos))*(S_PO4_pos/(K_PO4_H + S_PO4_pos))*(S_ALK_pos/(K_ALK_H + S_ALK_pos))*sat_STO*X_H_pos -->
      <reaction id="growth_H_anox" name="anoxic growth of heterotrophs" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_5_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_5_S_NOX" species="S_NOX" constant="true"/>
          <speciesReference id="nu_5_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_5_X_STO" species="X_STO" constant="true"/>
          <speciesReference id="nu_5_X_TSS" species="X_TSS" constant="true"/>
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
              <ci>V</ci><ci>mu_H</ci><ci>eta_NOX_H</ci>
              <apply><divide/><ci>K_O2_H</ci><apply><plus/><ci>K_O2_H</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NOX_pos</ci><apply><plus/><ci>K_NOX_H</ci><ci>S_NOX_pos</ci></apply></apply>
              <apply><divide/><ci>S_NH4_pos</ci><apply><plus/><ci>K_NH4_H</ci><ci>S_NH4_pos</ci></apply></apply>
              <apply><divide/><ci>S_PO4_pos</ci><apply><plus/><ci>K_PO4_H</ci><ci>S_PO4_pos</ci></apply></apply>
              <apply><divide/><ci>S_ALK_pos</ci><apply><plus/><ci>K_ALK_H</ci><ci>S_ALK_pos</ci></apply></apply>
              <ci>sat_STO</ci><ci>X_H_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 6. b_H*(S_O2_pos/(K_O2_H + S_O2_pos))*X_H_pos -->
      <reaction id="resp_H_aer" name="aerobic endogenous respiration of heterotrophs" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_6_S_O2" species="S_O2" constant="true"/>
          <speciesReference species="X_H" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_6_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_6_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_6_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_6_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_6_X_I" species="X_I" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>b_H</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_H</ci><ci>S_O2_pos</ci></apply></apply>
              <ci>X_H_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 7. b_H*eta_end_H*(K_O2_H/(K_O2_H + S_O2_pos))*(S_NOX_pos/(K_NOX_H + S_NOX_pos))*X_H_pos -->
      <reaction id="resp_H_anox" name="anoxic endogenous respiration of heterotrophs" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_7_S_NOX" species="S_NOX" constant="true"/>
          <speciesReference species="X_H" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_7_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_7_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_7_S_N2" species="S_N2" constant="true"/>
          <speciesReference id="nu_7_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_7_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_7_X_I" species="X_I" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>b_H</ci><ci>eta_end_H</ci>
              <apply><divide/><ci>K_O2_H</ci><apply><plus/><ci>K_O2_H</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NOX_pos</ci><apply><plus/><ci>K_NOX_H</ci><ci>S_NOX_pos</ci></apply></apply>
              <ci>X_H_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 8. b_STO*(S_O2_pos/(K_O2_H + S_O2_pos))*X_STO_pos -->
      <reaction id="resp_STO_aer" name="aerobic respiration of stored substrate" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference species="S_O2" stoichiometry="1" constant="true"/>
          <speciesReference species="X_STO" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_8_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>b_STO</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_H</ci><ci>S_O2_pos</ci></apply></apply>
              <ci>X_STO_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 9. b_STO*eta_end_H*(K_O2_H/(K_O2_H + S_O2_pos))*(S_NOX_pos/(K_NOX_H + S_NOX_pos))*X_STO_pos -->
      <reaction id="resp_STO_anox" name="anoxic respiration of stored substrate" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_9_S_NOX" species="S_NOX" constant="true"/>
          <speciesReference species="X_STO" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_9_X_TSS" species="X_TSS" constant="true"/>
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
              <ci>V</ci><ci>b_STO</ci><ci>eta_end_H</ci>
              <apply><divide/><ci>K_O2_H</ci><apply><plus/><ci>K_O2_H</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NOX_pos</ci><apply><plus/><ci>K_NOX_H</ci><ci>S_NOX_pos</ci></apply></apply>
              <ci>X_STO_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 10. mu_A*(S_O2_pos/(K_O2_A + S_O2_pos))*(S_NH4_pos/(K_NH4_A + S_NH4_pos))*(S_PO4_pos/(K_PO4_A +
           S_PO4_pos))*(S_ALK_pos/(K_ALK_A + S_ALK_pos))*X_A_pos -->
      <reaction id="growth_A" name="growth of nitrifiers" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_10_S_O2" species="S_O2" constant="true"/>
          <speciesReference id="nu_10_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_10_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_10_S_ALK" species="S_ALK" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_10_S_NOX" species="S_NOX" constant="true"/>
          <speciesReference species="X_A" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_10_X_TSS" species="X_TSS" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>mu_A</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_A</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NH4_pos</ci><apply><plus/><ci>K_NH4_A</ci><ci>S_NH4_pos</ci></apply></apply>
              <apply><divide/><ci>S_PO4_pos</ci><apply><plus/><ci>K_PO4_A</ci><ci>S_PO4_pos</ci></apply></apply>
              <apply><divide/><ci>S_ALK_pos</ci><apply><plus/><ci>K_ALK_A</ci><ci>S_ALK_pos</ci></apply></apply>
              <ci>X_A_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 11. b_A*(S_O2_pos/(K_O2_A + S_O2_pos))*X_A_pos -->
      <reaction id="resp_A_aer" name="aerobic endogenous respiration of nitrifiers" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_11_S_O2" species="S_O2" constant="true"/>
          <speciesReference species="X_A" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_11_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_11_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_11_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_11_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_11_X_I" species="X_I" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>b_A</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_A</ci><ci>S_O2_pos</ci></apply></apply>
              <ci>X_A_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 12. b_A*eta_end_A*(K_O2_A/(K_O2_A + S_O2_pos))*(S_NOX_pos/(K_NOX_A + S_NOX_pos))*X_A_pos -->
      <reaction id="resp_A_anox" name="anoxic endogenous respiration of nitrifiers" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_12_S_NOX" species="S_NOX" constant="true"/>
          <speciesReference species="X_A" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_12_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_12_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_12_S_N2" species="S_N2" constant="true"/>
          <speciesReference id="nu_12_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_12_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_12_X_I" species="X_I" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>b_A</ci><ci>eta_end_A</ci>
              <apply><divide/><ci>K_O2_A</ci><apply><plus/><ci>K_O2_A</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NOX_pos</ci><apply><plus/><ci>K_NOX_A</ci><ci>S_NOX_pos</ci></apply></apply>
              <ci>X_A_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 13. q_PHA*(S_S_pos/(K_S_PAO + S_S_pos))*(S_ALK_pos/(K_ALK_PAO + S_ALK_pos))*sat_PP*X_PAO_pos -->
      <reaction id="storage_PHA" name="storage of PHA" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference species="S_S" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_13_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_13_X_PP" species="X_PP" constant="true"/>
          <speciesReference id="nu_13_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_13_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_13_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference species="X_PHA" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="X_PAO"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>q_PHA</ci>
              <apply><divide/><ci>S_S_pos</ci><apply><plus/><ci>K_S_PAO</ci><ci>S_S_pos</ci></apply></apply>
              <apply><divide/><ci>S_ALK_pos</ci><apply><plus/><ci>K_ALK_PAO</ci><ci>S_ALK_pos</ci></apply></apply>
              <ci>sat_PP</ci><ci>X_PAO_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 14. q_PP*(S_O2_pos/(K_O2_PAO + S_O2_pos))*(S_PO4_pos/(K_PO4_PP + S_PO4_pos))*(S_ALK_pos/(K_ALK_PAO +
           S_ALK_pos))*sat_PHA*inh_PP*X_PAO_pos -->
      <reaction id="storage_PP_aer" name="aerobic storage of polyphosphate" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_14_S_O2" species="S_O2" constant="true"/>
          <speciesReference species="S_PO4" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_14_X_PHA" species="X_PHA" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_14_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference species="X_PP" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_14_X_TSS" species="X_TSS" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="X_PAO"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>q_PP</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_PAO</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_PO4_pos</ci><apply><plus/><ci>K_PO4_PP</ci><ci>S_PO4_pos</ci></apply></apply>
              <apply><divide/><ci>S_ALK_pos</ci><apply><plus/><ci>K_ALK_PAO</ci><ci>S_ALK_pos</ci></apply></apply>
              <ci>sat_PHA</ci><ci>inh_PP</ci><ci>X_PAO_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 15. q_PP*eta_NOX_PAO*(K_O2_PAO/(K_O2_PAO + S_O2_pos))*(S_NOX_pos/(K_NOX_PAO + S_NOX_pos))*(S_PO4_pos/(K_PO4_PP +
           S_PO4_pos))*(S_ALK_pos/(K_ALK_PAO + S_ALK_pos))*sat_PHA*inh_PP*X_PAO_pos -->
      <reaction id="storage_PP_anox" name="anoxic storage of polyphosphate" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_15_S_NOX" species="S_NOX" constant="true"/>
          <speciesReference species="S_PO4" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_15_X_PHA" species="X_PHA" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_15_S_N2" species="S_N2" constant="true"/>
          <speciesReference id="nu_15_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference species="X_PP" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_15_X_TSS" species="X_TSS" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
          <modifierSpeciesReference species="X_PAO"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>q_PP</ci><ci>eta_NOX_PAO</ci>
              <apply><divide/><ci>K_O2_PAO</ci><apply><plus/><ci>K_O2_PAO</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NOX_pos</ci><apply><plus/><ci>K_NOX_PAO</ci><ci>S_NOX_pos</ci></apply></apply>
              <apply><divide/><ci>S_PO4_pos</ci><apply><plus/><ci>K_PO4_PP</ci><ci>S_PO4_pos</ci></apply></apply>
              <apply><divide/><ci>S_ALK_pos</ci><apply><plus/><ci>K_ALK_PAO</ci><ci>S_ALK_pos</ci></apply></apply>
              <ci>sat_PHA</ci><ci>inh_PP</ci><ci>X_PAO_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 16. mu_PAO*(S_O2_pos/(K_O2_PAO + S_O2_pos))*(S_NH4_pos/(K_NH4_PAO + S_NH4_pos))*(S_PO4_pos/(K_PO4_PAO +
           S_PO4_pos))*(S_ALK_pos/(K_ALK_PAO + S_ALK_pos))*sat_PHA*X_PAO_pos -->
      <reaction id="growth_PAO_aer" name="aerobic growth of PAO" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_16_S_O2" species="S_O2" constant="true"/>
          <speciesReference id="nu_16_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_16_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_16_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_16_X_PHA" species="X_PHA" constant="true"/>
          <speciesReference id="nu_16_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="X_PAO" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>mu_PAO</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_PAO</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NH4_pos</ci><apply><plus/><ci>K_NH4_PAO</ci><ci>S_NH4_pos</ci></apply></apply>
              <apply><divide/><ci>S_PO4_pos</ci><apply><plus/><ci>K_PO4_PAO</ci><ci>S_PO4_pos</ci></apply></apply>
              <apply><divide/><ci>S_ALK_pos</ci><apply><plus/><ci>K_ALK_PAO</ci><ci>S_ALK_pos</ci></apply></apply>
              <ci>sat_PHA</ci><ci>X_PAO_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 17. mu_PAO*eta_NOX_PAO*(K_O2_PAO/(K_O2_PAO + S_O2_pos))*(S_NOX_pos/(K_NOX_PAO + S_NOX_pos))*(S_NH4_pos/(K_NH4_PAO +
           S_NH4_pos))*(S_PO4_pos/(K_PO4_PAO + S_PO4_pos))*(S_ALK_pos/(K_ALK_PAO + S_ALK_pos))*sat_PHA*X_PAO_pos -->
      <reaction id="growth_PAO_anox" name="anoxic growth of PAO" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_17_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_17_S_NOX" species="S_NOX" constant="true"/>
          <speciesReference id="nu_17_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_17_X_PHA" species="X_PHA" constant="true"/>
          <speciesReference id="nu_17_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_17_S_N2" species="S_N2" constant="true"/>
          <speciesReference id="nu_17_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference species="X_PAO" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>mu_PAO</ci><ci>eta_NOX_PAO</ci>
              <apply><divide/><ci>K_O2_PAO</ci><apply><plus/><ci>K_O2_PAO</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NOX_pos</ci><apply><plus/><ci>K_NOX_PAO</ci><ci>S_NOX_pos</ci></apply></apply>
              <apply><divide/><ci>S_NH4_pos</ci><apply><plus/><ci>K_NH4_PAO</ci><ci>S_NH4_pos</ci></apply></apply>
              <apply><divide/><ci>S_PO4_pos</ci><apply><plus/><ci>K_PO4_PAO</ci><ci>S_PO4_pos</ci></apply></apply>
              <apply><divide/><ci>S_ALK_pos</ci><apply><plus/><ci>K_ALK_PAO</ci><ci>S_ALK_pos</ci></apply></apply>
              <ci>sat_PHA</ci><ci>X_PAO_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 18. b_PAO*(S_O2_pos/(K_O2_PAO + S_O2_pos))*X_PAO_pos -->
      <reaction id="resp_PAO_aer" name="aerobic endogenous respiration of PAO" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_18_S_O2" species="S_O2" constant="true"/>
          <speciesReference species="X_PAO" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_18_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_18_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_18_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_18_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_18_X_I" species="X_I" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>b_PAO</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_PAO</ci><ci>S_O2_pos</ci></apply></apply>
              <ci>X_PAO_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 19. b_PAO*eta_end_PAO*(K_O2_PAO/(K_O2_PAO + S_O2_pos))*(S_NOX_pos/(K_NOX_PAO + S_NOX_pos))*X_PAO_pos -->
      <reaction id="resp_PAO_anox" name="anoxic endogenous respiration of PAO" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_19_S_NOX" species="S_NOX" constant="true"/>
          <speciesReference species="X_PAO" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_19_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_19_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_19_S_N2" species="S_N2" constant="true"/>
          <speciesReference id="nu_19_S_PO4" species="S_PO4" constant="true"/>
          <speciesReference id="nu_19_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference id="nu_19_X_I" species="X_I" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>b_PAO</ci><ci>eta_end_PAO</ci>
              <apply><divide/><ci>K_O2_PAO</ci><apply><plus/><ci>K_O2_PAO</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NOX_pos</ci><apply><plus/><ci>K_NOX_PAO</ci><ci>S_NOX_pos</ci></apply></apply>
              <ci>X_PAO_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 20. b_PP*(S_O2_pos/(K_O2_PAO + S_O2_pos))*X_PP_pos -->
      <reaction id="lysis_PP_aer" name="aerobic lysis of polyphosphate" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_20_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference species="X_PP" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_20_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="S_PO4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>b_PP</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_PAO</ci><ci>S_O2_pos</ci></apply></apply>
              <ci>X_PP_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 21. b_PP*eta_lys_PP*(K_O2_PAO/(K_O2_PAO + S_O2_pos))*(S_NOX_pos/(K_NOX_PAO + S_NOX_pos))*X_PP_pos -->
      <reaction id="lysis_PP_anox" name="anoxic lysis of polyphosphate" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_21_S_ALK" species="S_ALK" constant="true"/>
          <speciesReference species="X_PP" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_21_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="S_PO4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
          <modifierSpeciesReference species="S_NOX"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>b_PP</ci><ci>eta_lys_PP</ci>
              <apply><divide/><ci>K_O2_PAO</ci><apply><plus/><ci>K_O2_PAO</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NOX_pos</ci><apply><plus/><ci>K_NOX_PAO</ci><ci>S_NOX_pos</ci></apply></apply>
              <ci>X_PP_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 22. b_PHA*(S_O2_pos/(K_O2_PAO + S_O2_pos))*X_PHA_pos -->
      <reaction id="resp_PHA_aer" name="aerobic respiration of PHA" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference species="S_O2" stoichiometry="1" constant="true"/>
          <speciesReference species="X_PHA" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_22_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>b_PHA</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_PAO</ci><ci>S_O2_pos</ci></apply></apply>
              <ci>X_PHA_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 23. b_PHA*eta_resp_PHA*(K_O2_PAO/(K_O2_PAO + S_O2_pos))*(S_NOX_pos/(K_NOX_PAO + S_NOX_pos))*X_PHA_pos -->
      <reaction id="resp_PHA_anox" name="anoxic respiration of PHA" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_23_S_NOX" species="S_NOX" constant="true"/>
          <speciesReference species="X_PHA" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_23_X_TSS" species="X_TSS" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_23_S_N2" species="S_N2" constant="true"/>
          <speciesReference id="nu_23_S_ALK" species="S_ALK" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>b_PHA</ci><ci>eta_resp_PHA</ci>
              <apply><divide/><ci>K_O2_PAO</ci><apply><plus/><ci>K_O2_PAO</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NOX_pos</ci><apply><plus/><ci>K_NOX_PAO</ci><ci>S_NOX_pos</ci></apply></apply>
              <ci>X_PHA_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 24. KLa_T*(SO_sat - S_O2) -->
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
