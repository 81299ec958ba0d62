<?xml version="1.0" encoding="UTF-8"?>
<!--
  River Water Quality Model No. 1 (RWQM1).

  On its own this file is a batch reactor of 1 m3, unaerated until KLa is set. Time is in days. The elements with the prefix p
  add units with their basis, contents and roles; a simulator may ignore them.
-->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core"
      xmlns:p="urn:petersen:sbml:1" level="3" version="2">
  <model id="rwqm1" name="River Water Quality Model No. 1" substanceUnits="gram" timeUnits="d" volumeUnits="m3"
         extentUnits="gram">
    <annotation>
      <p:model version="1.0">
        <p:description>
          Conversion of oxygen, carbon, nitrogen and phosphorus in a river by bacteria, algae and consumers, with the
          acid-base and calcite equilibria. Every coefficient follows from elemental mass fractions and a few yields.
        </p:description>
        <p:citation>
          Reichert P., Borchardt D., Henze M., Rauch W., Shanahan P., Somlyódy L. and Vanrolleghem P. (2001). River Water
          Quality Model no. 1 (RWQM1): II. Biochemical process equations. Water Science and Technology 43(5), 11-30.
        </p:citation>
        <p:reservation>
          Rates rest on one author's implementation, and several items are unconfirmed. That source is Gakkykun/IWA_RWQM; the
          publication was not at hand. Mass fractions and yields are unconfirmed. They reproduce its two-digit matrix but for
          three signs that break its charge balance.
        </p:reservation>
        <p:reservation>
          Unconfirmed are the mass fractions of S_I, the six rate constants of the equilibria, the components X_P and X_II,
          and the adsorption and desorption of phosphate, which are off until k_ads and k_des are set.
        </p:reservation>
        <p:reservation>
          Anoxic growth on nitrite is limited by phosphate although it releases some. The publication may drop that term.
        </p:reservation>
        <p:reservation>
          Rates are limited by sums, such as ammonium plus ammonia, while their coefficients draw on one member, and none is
          limited by bicarbonate or protons. The fast equilibria make up for most of this, and make the model very stiff.
          Algae can draw nitrate below 0 while a little ammonium is left.
        </p:reservation>
        <p:reservation>
          Death of algae and consumers releases oxygen and has no limiting term. With a larger Y_ALG_death or Y_CON_death it
          can take up nutrients that are not there.
        </p:reservation>
        <p:reservation>
          Calcite dissolves whenever the water is undersaturated, whether or not there is any. Set k_eq_s0 to 0 for a river
          without it.
        </p:reservation>
        <p:reservation>
          Aeration, the composites and the default light intensity are additions. Only oxygen is exchanged with the air, not
          carbon dioxide or ammonia. There is no light attenuation, sediment or attached biomass.
        </p:reservation>
        <p:property id="COD" name="chemical oxygen demand" unit="g COD" conserved="true"/>
        <p:property id="C" name="carbon" unit="g C" conserved="true"/>
        <p:property id="H" name="hydrogen" unit="g H" conserved="true"/>
        <p:property id="O" name="oxygen, the element" unit="g O" conserved="true"/>
        <p:property id="N" name="nitrogen" unit="g N" conserved="true"/>
        <p:property id="P" name="phosphorus" unit="g P" conserved="true"/>
        <p:property id="Ca" name="calcium" unit="g Ca" conserved="true"/>
        <p:property id="charge" name="ionic charge" unit="mol" conserved="true"/>
        <p:fractions parameters="a_C_SS a_H_SS a_O_SS a_N_SS a_P_SS"/>
        <p:fractions parameters="a_C_SI a_H_SI a_O_SI a_N_SI a_P_SI"/>
        <p:fractions parameters="a_C_XH a_H_XH a_O_XH a_N_XH a_P_XH"/>
        <p:fractions parameters="a_C_N1 a_H_N1 a_O_N1 a_N_N1 a_P_N1"/>
        <p:fractions parameters="a_C_N2 a_H_N2 a_O_N2 a_N_N2 a_P_N2"/>
        <p:fractions parameters="a_C_ALG a_H_ALG a_O_ALG a_N_ALG a_P_ALG"/>
        <p:fractions parameters="a_C_CON a_H_CON a_O_CON a_N_CON a_P_CON"/>
        <p:fractions parameters="a_C_XS a_H_XS a_O_XS a_N_XS a_P_XS"/>
        <p:fractions parameters="a_C_XI a_H_XI a_O_XI a_N_XI a_P_XI"/>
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
      <unitDefinition id="g2_per_m6">
        <listOfUnits>
          <unit kind="gram" exponent="2" scale="0" multiplier="1"/>
          <unit kind="metre" exponent="-6" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="g_per_m3">
        <listOfUnits>
          <unit kind="gram" exponent="1" scale="0" multiplier="1"/>
          <unit kind="metre" exponent="-3" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="g_per_m3_d">
        <listOfUnits>
          <unit kind="gram" exponent="1" scale="0" multiplier="1"/>
          <unit kind="metre" exponent="-3" scale="0" multiplier="1"/>
          <unit kind="second" exponent="-1" scale="0" multiplier="86400"/>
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
      <unitDefinition id="per_degC">
        <listOfUnits><unit kind="kelvin" exponent="-1" scale="0" multiplier="1"/></listOfUnits>
      </unitDefinition>
      <unitDefinition id="W_per_m2">
        <listOfUnits>
          <unit kind="watt" exponent="1" scale="0" multiplier="1"/>
          <unit kind="metre" exponent="-2" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
    </listOfUnitDefinitions>

    <!-- ==================== Volumes ==================== -->

    <listOfCompartments>
      <compartment id="V" name="reactor" spatialDimensions="3" size="1" units="m3" constant="true"/>
    </listOfCompartments>

    <!-- ==================== Components ==================== -->

    <listOfSpecies>
      <!-- The 24 states, in the published order -->
      <species id="S_S" name="readily degradable substrate" compartment="V" initialConcentration="3" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g COD/m3" symbol="S_{S}" roles="substrate" aliases="SS S_B">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_C_SS</ci></math></p:content>
            <p:content property="H"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_H_SS</ci></math></p:content>
            <p:content property="O"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_O_SS</ci></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_SS</ci></math></p:content>
            <p:content property="P"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_SS</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_I" name="soluble inert organic matter" compartment="V" initialConcentration="2" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g COD/m3" symbol="S_{I}" aliases="SI S_U">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_C_SI</ci></math></p:content>
            <p:content property="H"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_H_SI</ci></math></p:content>
            <p:content property="O"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_O_SI</ci></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_SI</ci></math></p:content>
            <p:content property="P"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_SI</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_NH4" name="ammonium ion" compartment="V" initialConcentration="0.2" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g N/m3" symbol="S_{NH4}" roles="ammonium" aliases="SNH4">
            <p:content property="H">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>4</cn><cn>14</cn></apply></math>
            </p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="charge">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>1</cn><cn>14</cn></apply></math>
            </p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_NH3" name="free ammonia" compartment="V" initialConcentration="0.00776" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g N/m3" symbol="S_{NH3}" aliases="SNH3">
            <p:content property="H">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>3</cn><cn>14</cn></apply></math>
            </p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_NO2" name="nitrite" compartment="V" initialConcentration="0.02" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g N/m3" symbol="S_{NO2}" aliases="SNO2">
            <p:content property="COD">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>-48</cn><cn>14</cn></apply></math>
            </p:content>
            <p:content property="O">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>32</cn><cn>14</cn></apply></math>
            </p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="charge">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>-1</cn><cn>14</cn></apply></math>
            </p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_NO3" name="nitrate" compartment="V" initialConcentration="3" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g N/m3" symbol="S_{NO3}" roles="nitrate" aliases="SNO3">
            <p:content property="COD">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>-64</cn><cn>14</cn></apply></math>
            </p:content>
            <p:content property="O">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>48</cn><cn>14</cn></apply></math>
            </p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="charge">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>-1</cn><cn>14</cn></apply></math>
            </p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_HPO4" name="hydrogen phosphate ion" compartment="V" initialConcentration="0.08" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g P/m3" symbol="S_{HPO4}" aliases="SHPO4">
            <p:content property="H">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>1</cn><cn>31</cn></apply></math>
            </p:content>
            <p:content property="O">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>64</cn><cn>31</cn></apply></math>
            </p:content>
            <p:content property="P"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="charge">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>-2</cn><cn>31</cn></apply></math>
            </p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_H2PO4" name="dihydrogen phosphate ion" compartment="V" initialConcentration="0.0129" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g P/m3" symbol="S_{H2PO4}" aliases="SH2PO4">
            <p:content property="H">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>2</cn><cn>31</cn></apply></math>
            </p:content>
            <p:content property="O">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>64</cn><cn>31</cn></apply></math>
            </p:content>
            <p:content property="P"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="charge">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>-1</cn><cn>31</cn></apply></math>
            </p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_O2" name="dissolved oxygen" compartment="V" initialConcentration="9" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g O2/m3" symbol="S_{O2}" roles="oxygen" aliases="SO2 S_O SO DO">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-1</cn></math></p:content>
            <p:content property="O"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_CO2" name="dissolved carbon dioxide and carbonic acid" compartment="V" initialConcentration="0.724"
               substanceUnits="gram" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g C/m3" symbol="S_{CO2}" aliases="SCO2">
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="O">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>32</cn><cn>12</cn></apply></math>
            </p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_HCO3" name="bicarbonate ion" compartment="V" initialConcentration="30" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g C/m3" symbol="S_{HCO3}" roles="alkalinity" aliases="SHCO3">
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="H">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>1</cn><cn>12</cn></apply></math>
            </p:content>
            <p:content property="O">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>48</cn><cn>12</cn></apply></math>
            </p:content>
            <p:content property="charge">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>-1</cn><cn>12</cn></apply></math>
            </p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_CO3" name="carbonate ion" compartment="V" initialConcentration="0.125" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g C/m3" symbol="S_{CO3}" aliases="SCO3">
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="O">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>48</cn><cn>12</cn></apply></math>
            </p:content>
            <p:content property="charge">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>-2</cn><cn>12</cn></apply></math>
            </p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_H" name="proton" compartment="V" initialConcentration="1e-5" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g H/m3" symbol="S_{H}" aliases="SH S_H_ion">
            <p:content property="H"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="charge"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_OH" name="hydroxide ion" compartment="V" initialConcentration="0.000684" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g H/m3" symbol="S_{OH}" aliases="SOH">
            <p:content property="H"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="O"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>16</cn></math></p:content>
            <p:content property="charge"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_Ca" name="calcium ion" compartment="V" initialConcentration="60" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="g Ca/m3" symbol="S_{Ca}" aliases="SCa">
            <p:content property="Ca"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="charge">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>2</cn><cn>40</cn></apply></math>
            </p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_H" name="heterotrophic biomass" compartment="V" initialConcentration="2" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g COD/m3" symbol="X_{H}" roles="biomass" aliases="XH X_BH X_OHO">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_C_XH</ci></math></p:content>
            <p:content property="H"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_H_XH</ci></math></p:content>
            <p:content property="O"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_O_XH</ci></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_XH</ci></math></p:content>
            <p:content property="P"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_XH</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_N1" name="bacteria that oxidise ammonium to nitrite" compartment="V" initialConcentration="0.2"
               substanceUnits="gram" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g COD/m3" symbol="X_{N1}" roles="biomass" aliases="XN1 X_AOB X_AOO">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_C_N1</ci></math></p:content>
            <p:content property="H"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_H_N1</ci></math></p:content>
            <p:content property="O"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_O_N1</ci></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_N1</ci></math></p:content>
            <p:content property="P"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_N1</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_N2" name="bacteria that oxidise nitrite to nitrate" compartment="V" initialConcentration="0.1"
               substanceUnits="gram" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g COD/m3" symbol="X_{N2}" roles="biomass" aliases="XN2 X_NOB X_NOO">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_C_N2</ci></math></p:content>
            <p:content property="H"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_H_N2</ci></math></p:content>
            <p:content property="O"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_O_N2</ci></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_N2</ci></math></p:content>
            <p:content property="P"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_N2</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_ALG" name="algae and macrophytes" compartment="V" initialConcentration="2" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g COD/m3" symbol="X_{ALG}" roles="biomass" aliases="XALG">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_C_ALG</ci></math></p:content>
            <p:content property="H"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_H_ALG</ci></math></p:content>
            <p:content property="O"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_O_ALG</ci></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_ALG</ci></math></p:content>
            <p:content property="P"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_ALG</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_CON" name="consumers" compartment="V" initialConcentration="0.5" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g COD/m3" symbol="X_{CON}" roles="biomass" aliases="XCON">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_C_CON</ci></math></p:content>
            <p:content property="H"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_H_CON</ci></math></p:content>
            <p:content property="O"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_O_CON</ci></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_CON</ci></math></p:content>
            <p:content property="P"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_CON</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_S" name="slowly degradable substrate" compartment="V" initialConcentration="4" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g COD/m3" symbol="X_{S}" aliases="XS XC_B">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_C_XS</ci></math></p:content>
            <p:content property="H"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_H_XS</ci></math></p:content>
            <p:content property="O"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_O_XS</ci></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_XS</ci></math></p:content>
            <p:content property="P"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_XS</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_I" name="particulate inert organic matter" compartment="V" initialConcentration="6" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g COD/m3" symbol="X_{I}" aliases="XI X_U">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_C_XI</ci></math></p:content>
            <p:content property="H"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_H_XI</ci></math></p:content>
            <p:content property="O"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_O_XI</ci></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_XI</ci></math></p:content>
            <p:content property="P"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_XI</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_P" name="phosphate held on particles" compartment="V" initialConcentration="0" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g P/m3" symbol="X_{P}" aliases="XP">
            <p:content property="H">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>1</cn><cn>31</cn></apply></math>
            </p:content>
            <p:content property="O">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>64</cn><cn>31</cn></apply></math>
            </p:content>
            <p:content property="P"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="charge">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>-2</cn><cn>31</cn></apply></math>
            </p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_II" name="mineral particles" compartment="V" initialConcentration="10" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g/m3" symbol="X_{II}" aliases="XII X_Ig"/>
        </annotation>
      </species>

      <!-- Not states: named so that every element balances -->
      <species id="S_H2O" name="water" compartment="V" initialConcentration="0" substanceUnits="mole"
               conversionFactor="mol_per_g_extent" hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false">
        <annotation>
          <p:component phase="soluble" unit="mol/m3" symbol="S_{H2O}" aliases="SH2O H2O">
            <p:content property="H"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>2</cn></math></p:content>
            <p:content property="O"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>16</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_N2" name="nitrogen gas" compartment="V" initialConcentration="0" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false">
        <annotation>
          <p:component phase="gas" unit="g N/m3" symbol="S_{N2}" roles="dinitrogen" aliases="SN2 N2">
            <p:content property="COD">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>-24</cn><cn>14</cn></apply></math>
            </p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_CaCO3" name="calcite" compartment="V" initialConcentration="0" substanceUnits="gram"
               hasOnlySubstanceUnits="false" boundaryCondition="true" constant="false">
        <annotation>
          <p:component phase="particulate" unit="g Ca/m3" symbol="X_{CaCO3}" aliases="XCaCO3 CaCO3">
            <p:content property="C">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>12</cn><cn>40</cn></apply></math>
            </p:content>
            <p:content property="O">
              <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>48</cn><cn>40</cn></apply></math>
            </p:content>
            <p:content property="Ca"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
    </listOfSpecies>

    <!-- ==================== Parameters ==================== -->

    <listOfParameters>
      <!-- Mass fractions of dry organic matter. The five of a component sum to 1. -->
      <parameter id="a_C_SS" name="mass fraction of carbon in readily degradable substrate" value="0.57" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{C,SS}" aliases="alpha_C_SS" min="0" max="0.8"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_H_SS" name="mass fraction of hydrogen in readily degradable substrate" value="0.08" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{H,SS}" aliases="alpha_H_SS" min="0" max="0.15"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_O_SS" name="mass fraction of oxygen in readily degradable substrate" value="0.28" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{O,SS}" aliases="alpha_O_SS" min="0" max="0.6"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_N_SS" name="mass fraction of nitrogen in readily degradable substrate" value="0.06" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{N,SS}" aliases="alpha_N_SS" min="0" max="0.2"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_P_SS" name="mass fraction of phosphorus in readily degradable substrate" value="0.01"
                 units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{P,SS}" aliases="alpha_P_SS" min="0" max="0.06"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_C_SI" name="mass fraction of carbon in soluble inerts" value="0.61" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{C,SI}" aliases="alpha_C_SI" min="0" max="0.8" source="unconfirmed"/>
        </annotation>
      </parameter>
      <parameter id="a_H_SI" name="mass fraction of hydrogen in soluble inerts" value="0.07" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{H,SI}" aliases="alpha_H_SI" min="0" max="0.15" source="unconfirmed"/>
        </annotation>
      </parameter>
      <parameter id="a_O_SI" name="mass fraction of oxygen in soluble inerts" value="0.28" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{O,SI}" aliases="alpha_O_SI" min="0" max="0.6" source="unconfirmed"/>
        </annotation>
      </parameter>
      <parameter id="a_N_SI" name="mass fraction of nitrogen in soluble inerts" value="0.03" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{N,SI}" aliases="alpha_N_SI" min="0" max="0.2" source="unconfirmed"/>
        </annotation>
      </parameter>
      <parameter id="a_P_SI" name="mass fraction of phosphorus in soluble inerts" value="0.01" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{P,SI}" aliases="alpha_P_SI" min="0" max="0.06" source="unconfirmed"/>
        </annotation>
      </parameter>
      <parameter id="a_C_XH" name="mass fraction of carbon in heterotrophs" value="0.52" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{C,XH}" aliases="alpha_C_XH" min="0" max="0.8"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_H_XH" name="mass fraction of hydrogen in heterotrophs" value="0.08" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{H,XH}" aliases="alpha_H_XH" min="0" max="0.15"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_O_XH" name="mass fraction of oxygen in heterotrophs" value="0.25" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{O,XH}" aliases="alpha_O_XH" min="0" max="0.6"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_N_XH" name="mass fraction of nitrogen in heterotrophs" value="0.12" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{N,XH}" aliases="alpha_N_XH" min="0" max="0.2"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_P_XH" name="mass fraction of phosphorus in heterotrophs" value="0.03" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{P,XH}" aliases="alpha_P_XH" min="0" max="0.06"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_C_N1" name="mass fraction of carbon in ammonium oxidisers" value="0.52" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{C,N1}" aliases="alpha_C_N1" min="0" max="0.8"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_H_N1" name="mass fraction of hydrogen in ammonium oxidisers" value="0.08" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{H,N1}" aliases="alpha_H_N1" min="0" max="0.15"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_O_N1" name="mass fraction of oxygen in ammonium oxidisers" value="0.25" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{O,N1}" aliases="alpha_O_N1" min="0" max="0.6"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_N_N1" name="mass fraction of nitrogen in ammonium oxidisers" value="0.12" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{N,N1}" aliases="alpha_N_N1" min="0" max="0.2"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_P_N1" name="mass fraction of phosphorus in ammonium oxidisers" value="0.03" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{P,N1}" aliases="alpha_P_N1" min="0" max="0.06"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_C_N2" name="mass fraction of carbon in nitrite oxidisers" value="0.52" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{C,N2}" aliases="alpha_C_N2" min="0" max="0.8"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_H_N2" name="mass fraction of hydrogen in nitrite oxidisers" value="0.08" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{H,N2}" aliases="alpha_H_N2" min="0" max="0.15"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_O_N2" name="mass fraction of oxygen in nitrite oxidisers" value="0.25" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{O,N2}" aliases="alpha_O_N2" min="0" max="0.6"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_N_N2" name="mass fraction of nitrogen in nitrite oxidisers" value="0.12" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{N,N2}" aliases="alpha_N_N2" min="0" max="0.2"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_P_N2" name="mass fraction of phosphorus in nitrite oxidisers" value="0.03" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{P,N2}" aliases="alpha_P_N2" min="0" max="0.06"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_C_ALG" name="mass fraction of carbon in algae" value="0.36" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{C,ALG}" aliases="alpha_C_ALG" min="0" max="0.8"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_H_ALG" name="mass fraction of hydrogen in algae" value="0.07" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{H,ALG}" aliases="alpha_H_ALG" min="0" max="0.15"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_O_ALG" name="mass fraction of oxygen in algae" value="0.5" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{O,ALG}" aliases="alpha_O_ALG" min="0" max="0.6"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_N_ALG" name="mass fraction of nitrogen in algae" value="0.06" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{N,ALG}" aliases="alpha_N_ALG" min="0" max="0.2"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_P_ALG" name="mass fraction of phosphorus in algae" value="0.01" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{P,ALG}" aliases="alpha_P_ALG" min="0" max="0.06"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_C_CON" name="mass fraction of carbon in consumers" value="0.36" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{C,CON}" aliases="alpha_C_CON" min="0" max="0.8"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_H_CON" name="mass fraction of hydrogen in consumers" value="0.07" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{H,CON}" aliases="alpha_H_CON" min="0" max="0.15"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_O_CON" name="mass fraction of oxygen in consumers" value="0.5" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{O,CON}" aliases="alpha_O_CON" min="0" max="0.6"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_N_CON" name="mass fraction of nitrogen in consumers" value="0.06" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{N,CON}" aliases="alpha_N_CON" min="0" max="0.2"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_P_CON" name="mass fraction of phosphorus in consumers" value="0.01" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{P,CON}" aliases="alpha_P_CON" min="0" max="0.06"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_C_XS" name="mass fraction of carbon in slowly degradable substrate" value="0.57" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{C,XS}" aliases="alpha_C_XS" min="0" max="0.8"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_H_XS" name="mass fraction of hydrogen in slowly degradable substrate" value="0.08" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{H,XS}" aliases="alpha_H_XS" min="0" max="0.15"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_O_XS" name="mass fraction of oxygen in slowly degradable substrate" value="0.28" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{O,XS}" aliases="alpha_O_XS" min="0" max="0.6"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_N_XS" name="mass fraction of nitrogen in slowly degradable substrate" value="0.06" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{N,XS}" aliases="alpha_N_XS" min="0" max="0.2"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_P_XS" name="mass fraction of phosphorus in slowly degradable substrate" value="0.01" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{P,XS}" aliases="alpha_P_XS" min="0" max="0.06"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_C_XI" name="mass fraction of carbon in particulate inerts" value="0.61" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{C,XI}" aliases="alpha_C_XI" min="0" max="0.8"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_H_XI" name="mass fraction of hydrogen in particulate inerts" value="0.07" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{H,XI}" aliases="alpha_H_XI" min="0" max="0.15"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_O_XI" name="mass fraction of oxygen in particulate inerts" value="0.28" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{O,XI}" aliases="alpha_O_XI" min="0" max="0.6"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_N_XI" name="mass fraction of nitrogen in particulate inerts" value="0.03" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{N,XI}" aliases="alpha_N_XI" min="0" max="0.2"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="a_P_XI" name="mass fraction of phosphorus in particulate inerts" value="0.01" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="α_{P,XI}" aliases="alpha_P_XI" min="0" max="0.06"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>

      <!-- Yields and shares, as ratios of dry mass and not of COD -->
      <parameter id="Y_H_aer" name="yield of heterotrophs on readily degradable substrate, aerobic" value="0.6"
                 units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="Y_{H,aer}" min="0.3" max="0.9"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="Y_H_NO3" name="yield of heterotrophs on readily degradable substrate, with nitrate" value="0.5"
                 units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="Y_{H,NO3}" min="0.25" max="0.75"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="Y_H_NO2" name="yield of heterotrophs on readily degradable substrate, with nitrite" value="0.3"
                 units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="Y_{H,NO2}" min="0.15" max="0.45"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="f_I_BAC" name="inert share of respired bacteria" value="0.2" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="f_{I,BAC}" min="0" max="0.5"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="Y_N1" name="yield of ammonium oxidisers on ammonium consumed" value="0.13" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g N" symbol="Y_{N1}" min="0.065" max="0.195"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="Y_N2" name="yield of nitrite oxidisers on nitrite consumed" value="0.03" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g N" symbol="Y_{N2}" min="0.015" max="0.045"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="f_I_ALG" name="inert share of the remains of algae" value="0.2" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="f_{I,ALG}" min="0" max="0.5"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="Y_ALG_death" name="slowly degradable substrate plus particulate inerts formed per dead algae" value="0.62"
                 units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="Y_{ALG,death}" min="0.31" max="0.93"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="Y_CON" name="yield of consumers on food eaten" value="0.2" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="Y_{CON}" min="0.1" max="0.3"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="f_e" name="share of the food excreted as slowly degradable substrate" value="0.4" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="f_{e}" min="0" max="0.7"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="f_I_CON" name="inert share of the remains of consumers" value="0.2" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="f_{I,CON}" min="0" max="0.5"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="Y_CON_death" name="slowly degradable substrate plus particulate inerts formed per dead consumers"
                 value="0.62" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="Y_{CON,death}" min="0.31" max="0.93"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>
      <parameter id="Y_HYD" name="yield of readily degradable substrate on slowly degradable substrate hydrolysed" value="1"
                 units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g/g" symbol="Y_{HYD}" min="0.5" max="1"
                       source="not compared with the publication; reproduces the matrix of one implementation"/>
        </annotation>
      </parameter>

      <!-- Rate constants at T0 -->
      <parameter id="k_gro_H_aer" name="maximum aerobic growth rate of heterotrophs" value="2" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{gro,H,aer}" min="0.4" max="10"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="k_gro_H_anox" name="maximum anoxic growth rate of heterotrophs" value="1.6" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{gro,H,anox}" min="0.32" max="8"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="k_resp_H_aer" name="rate constant of aerobic respiration of heterotrophs" value="0.2" units="per_d"
                 constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{resp,H,aer}" min="0.04" max="1"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="k_resp_H_anox" name="rate constant of anoxic respiration of heterotrophs" value="0.1" units="per_d"
                 constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{resp,H,anox}" min="0.02" max="0.5"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="k_gro_N1" name="maximum growth rate of ammonium oxidisers" value="0.8" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{gro,N1}" min="0.16" max="4"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="k_resp_N1" name="rate constant of respiration of ammonium oxidisers" value="0.05" units="per_d"
                 constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{resp,N1}" min="0.01" max="0.25"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="k_gro_N2" name="maximum growth rate of nitrite oxidisers" value="1.1" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{gro,N2}" min="0.22" max="5.5"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="k_resp_N2" name="rate constant of respiration of nitrite oxidisers" value="0.05" units="per_d"
                 constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{resp,N2}" min="0.01" max="0.25"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="k_gro_ALG" name="maximum growth rate of algae" value="2" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{gro,ALG}" min="0.4" max="10"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="k_resp_ALG" name="rate constant of respiration of algae" value="0.1" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{resp,ALG}" min="0.02" max="0.5"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="k_death_ALG" name="rate constant of death of algae" value="0.1" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{death,ALG}" min="0.02" max="0.5"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="k_gro_CON" name="growth of consumers per unit of food" value="0.0002" units="m3_per_g_d" constant="true">
        <annotation>
          <p:parameter unit="m3/(g COD d)" symbol="k_{gro,CON}" min="4e-05" max="0.001"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="k_resp_CON" name="rate constant of respiration of consumers" value="0.05" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{resp,CON}" min="0.01" max="0.25"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="k_death_CON" name="rate constant of death of consumers" value="0.05" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{death,CON}" min="0.01" max="0.25"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="k_hyd" name="rate constant of hydrolysis" value="3" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{hyd}" min="0.6" max="15"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>

      <!-- Half-saturation constants -->
      <parameter id="K_S_H_aer" name="half-saturation of aerobic heterotrophs for substrate" value="2" units="g_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="g COD/m3" symbol="K_{S,H,aer}" min="0.2" max="20"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="K_S_H_anox" name="half-saturation of anoxic heterotrophs for substrate" value="2" units="g_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="g COD/m3" symbol="K_{S,H,anox}" min="0.2" max="20"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="K_O2_H" name="half-saturation of heterotrophs for oxygen" value="0.2" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g O2/m3" symbol="K_{O2,H}" min="0.02" max="2"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="K_N_H" name="half-saturation of heterotrophs for nitrogen as a nutrient" value="0.2" units="g_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{N,H}" min="0.02" max="2"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="K_NO3_H" name="half-saturation of anoxic heterotrophs for nitrate" value="0.5" units="g_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{NO3,H}" min="0.05" max="5"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="K_NO2_H" name="half-saturation of anoxic heterotrophs for nitrite" value="0.2" units="g_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{NO2,H}" min="0.02" max="2"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="K_P_H_aer" name="half-saturation of aerobic heterotrophs for phosphate" value="0.02" units="g_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="g P/m3" symbol="K_{P,H,aer}" min="0.002" max="0.2"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="K_P_H_anox" name="half-saturation of anoxic heterotrophs for phosphate" value="0.02" units="g_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="g P/m3" symbol="K_{P,H,anox}" min="0.002" max="0.2"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="K_O2_N1" name="half-saturation of ammonium oxidisers for oxygen" value="0.5" units="g_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="g O2/m3" symbol="K_{O2,N1}" min="0.05" max="5"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="K_NH4_N1" name="half-saturation of ammonium oxidisers for ammonium" value="0.5" units="g_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{NH4,N1}" min="0.05" max="5"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="K_P_N1" name="half-saturation of ammonium oxidisers for phosphate" value="0.02" units="g_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="g P/m3" symbol="K_{P,N1}" min="0.002" max="0.2"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="K_O2_N2" name="half-saturation of nitrite oxidisers for oxygen" value="0.5" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g O2/m3" symbol="K_{O2,N2}" min="0.05" max="5"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="K_NO2_N2" name="half-saturation of nitrite oxidisers for nitrite" value="0.5" units="g_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{NO2,N2}" min="0.05" max="5"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="K_P_N2" name="half-saturation of nitrite oxidisers for phosphate" value="0.02" units="g_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="g P/m3" symbol="K_{P,N2}" min="0.002" max="0.2"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="K_N_ALG" name="half-saturation of algae for nitrogen" value="0.1" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{N,ALG}" min="0.01" max="1"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="K_NH4_ALG" name="ammonium preference constant, algae" value="0.1" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g N/m3" symbol="K_{NH4,ALG}" min="0.01" max="1"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="K_P_ALG" name="half-saturation of algae for phosphate" value="0.02" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g P/m3" symbol="K_{P,ALG}" min="0.002" max="0.2"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="K_O2_ALG" name="half-saturation of algae for oxygen" value="0.2" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g O2/m3" symbol="K_{O2,ALG}" min="0.02" max="2"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="K_I" name="light intensity of fastest algal growth" value="500" units="W_per_m2" constant="true">
        <annotation>
          <p:parameter unit="W/m2" symbol="K_{I}" min="50" max="5000"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="K_O2_CON" name="half-saturation of consumers for oxygen" value="0.5" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g O2/m3" symbol="K_{O2,CON}" min="0.05" max="5"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>

      <!-- Temperature coefficients -->
      <parameter id="beta_H" name="temperature coefficient of heterotrophs" value="0.07" units="per_degC" constant="true">
        <annotation>
          <p:parameter unit="1/degC" symbol="β_{H}" min="0" max="0.2"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="beta_N1" name="temperature coefficient of ammonium oxidisers" value="0.098" units="per_degC" constant="true">
        <annotation>
          <p:parameter unit="1/degC" symbol="β_{N1}" min="0" max="0.2"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="beta_N2" name="temperature coefficient of nitrite oxidisers" value="0.069" units="per_degC" constant="true">
        <annotation>
          <p:parameter unit="1/degC" symbol="β_{N2}" min="0" max="0.2"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="beta_ALG" name="temperature coefficient of algae" value="0.046" units="per_degC" constant="true">
        <annotation>
          <p:parameter unit="1/degC" symbol="β_{ALG}" min="0" max="0.2"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="beta_CON" name="temperature coefficient of consumers" value="0.08" units="per_degC" constant="true">
        <annotation>
          <p:parameter unit="1/degC" symbol="β_{CON}" min="0" max="0.2"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="beta_hyd" name="temperature coefficient of hydrolysis" value="0.07" units="per_degC" constant="true">
        <annotation>
          <p:parameter unit="1/degC" symbol="β_{hyd}" min="0" max="0.2"
                       source="Reichert et al. (2001), through one implementation"/>
        </annotation>
      </parameter>
      <parameter id="T0" name="temperature at which the rate constants hold" value="20" units="degC" constant="true">
        <annotation><p:parameter unit="degC" symbol="T_{0}" fixed="true"/></annotation>
      </parameter>

      <!-- Chemical rate constants -->
      <parameter id="k_eq_1" name="rate constant of the CO2/HCO3 equilibrium" value="100000" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{eq,1}" min="20000" max="500000" source="unconfirmed"/>
        </annotation>
      </parameter>
      <parameter id="k_eq_2" name="rate constant of the HCO3/CO3 equilibrium" value="10000" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{eq,2}" min="2000" max="50000" source="unconfirmed"/>
        </annotation>
      </parameter>
      <parameter id="k_eq_w" name="rate constant of the H/OH equilibrium" value="10000" units="g_per_m3_d" constant="true">
        <annotation>
          <p:parameter unit="g H/(m3 d)" symbol="k_{eq,w}" min="2000" max="50000" source="unconfirmed"/>
        </annotation>
      </parameter>
      <parameter id="k_eq_N" name="rate constant of the NH4/NH3 equilibrium" value="10000" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{eq,N}" min="2000" max="50000" source="unconfirmed"/>
        </annotation>
      </parameter>
      <parameter id="k_eq_P" name="rate constant of the H2PO4/HPO4 equilibrium" value="10000" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{eq,P}" min="2000" max="50000" source="unconfirmed"/>
        </annotation>
      </parameter>
      <parameter id="k_eq_s0" name="rate constant of the calcite equilibrium" value="2" units="g_per_m3_d" constant="true">
        <annotation>
          <p:parameter unit="g Ca/(m3 d)" symbol="k_{eq,s0}" min="0.4" max="10" source="unconfirmed"/>
        </annotation>
      </parameter>
      <parameter id="k_ads" name="rate constant of adsorption of phosphate" value="0" units="per_d" constant="true">
        <annotation><p:parameter unit="1/d" symbol="k_{ads}" min="0" max="10" source="unconfirmed"/></annotation>
      </parameter>
      <parameter id="k_des" name="rate constant of desorption of phosphate" value="0" units="per_d" constant="true">
        <annotation><p:parameter unit="1/d" symbol="k_{des}" min="0" max="10" source="unconfirmed"/></annotation>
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
      <parameter id="I_light" name="light intensity that the algae receive" value="150" units="W_per_m2" constant="true">
        <annotation><p:parameter unit="W/m2" symbol="I" aliases="I light" min="0" max="1500"/></annotation>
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

      <!-- For SBML's unit rules only: rates are in g and water is in mol -->
      <parameter id="mol_per_g_extent" name="unit of a coefficient of water" value="1" units="mol_per_g" constant="true">
        <annotation><p:parameter unit="mol/g" symbol="u_{mol}" fixed="true"/></annotation>
      </parameter>

      <!-- Make-up of S_S -->
      <parameter id="g_SS" name="COD per dry mass of readily degradable substrate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g COD/g" symbol="γ_{SS}" aliases="gamma_SS"/></annotation>
      </parameter>
      <parameter id="i_C_SS" name="carbon in readily degradable substrate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g C/g COD" symbol="i_{C,SS}"/></annotation>
      </parameter>
      <parameter id="i_H_SS" name="hydrogen in readily degradable substrate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g H/g COD" symbol="i_{H,SS}"/></annotation>
      </parameter>
      <parameter id="i_O_SS" name="oxygen in readily degradable substrate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g O/g COD" symbol="i_{O,SS}"/></annotation>
      </parameter>
      <parameter id="i_N_SS" name="nitrogen in readily degradable substrate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{N,SS}"/></annotation>
      </parameter>
      <parameter id="i_P_SS" name="phosphorus in readily degradable substrate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g P/g COD" symbol="i_{P,SS}"/></annotation>
      </parameter>
      <parameter id="h_SS" name="protons from oxidising readily degradable substrate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g H/g COD" symbol="h_{SS}"/></annotation>
      </parameter>
      <parameter id="w_SS" name="water from oxidising readily degradable substrate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="mol/g COD" symbol="w_{SS}"/></annotation>
      </parameter>

      <!-- Make-up of S_I -->
      <parameter id="g_SI" name="COD per dry mass of soluble inerts" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g COD/g" symbol="γ_{SI}" aliases="gamma_SI"/></annotation>
      </parameter>
      <parameter id="i_C_SI" name="carbon in soluble inerts" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g C/g COD" symbol="i_{C,SI}"/></annotation>
      </parameter>
      <parameter id="i_H_SI" name="hydrogen in soluble inerts" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g H/g COD" symbol="i_{H,SI}"/></annotation>
      </parameter>
      <parameter id="i_O_SI" name="oxygen in soluble inerts" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g O/g COD" symbol="i_{O,SI}"/></annotation>
      </parameter>
      <parameter id="i_N_SI" name="nitrogen in soluble inerts" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{N,SI}"/></annotation>
      </parameter>
      <parameter id="i_P_SI" name="phosphorus in soluble inerts" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g P/g COD" symbol="i_{P,SI}"/></annotation>
      </parameter>

      <!-- Make-up of X_H -->
      <parameter id="g_XH" name="COD per dry mass of heterotrophs" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g COD/g" symbol="γ_{XH}" aliases="gamma_XH"/></annotation>
      </parameter>
      <parameter id="i_C_XH" name="carbon in heterotrophs" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g C/g COD" symbol="i_{C,XH}"/></annotation>
      </parameter>
      <parameter id="i_H_XH" name="hydrogen in heterotrophs" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g H/g COD" symbol="i_{H,XH}"/></annotation>
      </parameter>
      <parameter id="i_O_XH" name="oxygen in heterotrophs" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g O/g COD" symbol="i_{O,XH}"/></annotation>
      </parameter>
      <parameter id="i_N_XH" name="nitrogen in heterotrophs" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{N,XH}"/></annotation>
      </parameter>
      <parameter id="i_P_XH" name="phosphorus in heterotrophs" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g P/g COD" symbol="i_{P,XH}"/></annotation>
      </parameter>
      <parameter id="h_XH" name="protons from oxidising heterotrophs" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g H/g COD" symbol="h_{XH}"/></annotation>
      </parameter>
      <parameter id="w_XH" name="water from oxidising heterotrophs" units="dimensionless" constant="false">
        <annotation><p:parameter unit="mol/g COD" symbol="w_{XH}"/></annotation>
      </parameter>

      <!-- Make-up of X_N1 -->
      <parameter id="g_N1" name="COD per dry mass of ammonium oxidisers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g COD/g" symbol="γ_{N1}" aliases="gamma_N1"/></annotation>
      </parameter>
      <parameter id="i_C_N1" name="carbon in ammonium oxidisers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g C/g COD" symbol="i_{C,N1}"/></annotation>
      </parameter>
      <parameter id="i_H_N1" name="hydrogen in ammonium oxidisers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g H/g COD" symbol="i_{H,N1}"/></annotation>
      </parameter>
      <parameter id="i_O_N1" name="oxygen in ammonium oxidisers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g O/g COD" symbol="i_{O,N1}"/></annotation>
      </parameter>
      <parameter id="i_N_N1" name="nitrogen in ammonium oxidisers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{N,N1}"/></annotation>
      </parameter>
      <parameter id="i_P_N1" name="phosphorus in ammonium oxidisers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g P/g COD" symbol="i_{P,N1}"/></annotation>
      </parameter>
      <parameter id="h_N1" name="protons from oxidising ammonium oxidisers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g H/g COD" symbol="h_{N1}"/></annotation>
      </parameter>
      <parameter id="w_N1" name="water from oxidising ammonium oxidisers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="mol/g COD" symbol="w_{N1}"/></annotation>
      </parameter>

      <!-- Make-up of X_N2 -->
      <parameter id="g_N2" name="COD per dry mass of nitrite oxidisers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g COD/g" symbol="γ_{N2}" aliases="gamma_N2"/></annotation>
      </parameter>
      <parameter id="i_C_N2" name="carbon in nitrite oxidisers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g C/g COD" symbol="i_{C,N2}"/></annotation>
      </parameter>
      <parameter id="i_H_N2" name="hydrogen in nitrite oxidisers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g H/g COD" symbol="i_{H,N2}"/></annotation>
      </parameter>
      <parameter id="i_O_N2" name="oxygen in nitrite oxidisers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g O/g COD" symbol="i_{O,N2}"/></annotation>
      </parameter>
      <parameter id="i_N_N2" name="nitrogen in nitrite oxidisers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{N,N2}"/></annotation>
      </parameter>
      <parameter id="i_P_N2" name="phosphorus in nitrite oxidisers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g P/g COD" symbol="i_{P,N2}"/></annotation>
      </parameter>
      <parameter id="h_N2" name="protons from oxidising nitrite oxidisers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g H/g COD" symbol="h_{N2}"/></annotation>
      </parameter>
      <parameter id="w_N2" name="water from oxidising nitrite oxidisers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="mol/g COD" symbol="w_{N2}"/></annotation>
      </parameter>

      <!-- Make-up of X_ALG -->
      <parameter id="g_ALG" name="COD per dry mass of algae" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g COD/g" symbol="γ_{ALG}" aliases="gamma_ALG"/></annotation>
      </parameter>
      <parameter id="i_C_ALG" name="carbon in algae" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g C/g COD" symbol="i_{C,ALG}"/></annotation>
      </parameter>
      <parameter id="i_H_ALG" name="hydrogen in algae" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g H/g COD" symbol="i_{H,ALG}"/></annotation>
      </parameter>
      <parameter id="i_O_ALG" name="oxygen in algae" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g O/g COD" symbol="i_{O,ALG}"/></annotation>
      </parameter>
      <parameter id="i_N_ALG" name="nitrogen in algae" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{N,ALG}"/></annotation>
      </parameter>
      <parameter id="i_P_ALG" name="phosphorus in algae" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g P/g COD" symbol="i_{P,ALG}"/></annotation>
      </parameter>
      <parameter id="h_ALG" name="protons from oxidising algae" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g H/g COD" symbol="h_{ALG}"/></annotation>
      </parameter>
      <parameter id="w_ALG" name="water from oxidising algae" units="dimensionless" constant="false">
        <annotation><p:parameter unit="mol/g COD" symbol="w_{ALG}"/></annotation>
      </parameter>

      <!-- Make-up of X_CON -->
      <parameter id="g_CON" name="COD per dry mass of consumers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g COD/g" symbol="γ_{CON}" aliases="gamma_CON"/></annotation>
      </parameter>
      <parameter id="i_C_CON" name="carbon in consumers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g C/g COD" symbol="i_{C,CON}"/></annotation>
      </parameter>
      <parameter id="i_H_CON" name="hydrogen in consumers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g H/g COD" symbol="i_{H,CON}"/></annotation>
      </parameter>
      <parameter id="i_O_CON" name="oxygen in consumers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g O/g COD" symbol="i_{O,CON}"/></annotation>
      </parameter>
      <parameter id="i_N_CON" name="nitrogen in consumers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{N,CON}"/></annotation>
      </parameter>
      <parameter id="i_P_CON" name="phosphorus in consumers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g P/g COD" symbol="i_{P,CON}"/></annotation>
      </parameter>
      <parameter id="h_CON" name="protons from oxidising consumers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g H/g COD" symbol="h_{CON}"/></annotation>
      </parameter>
      <parameter id="w_CON" name="water from oxidising consumers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="mol/g COD" symbol="w_{CON}"/></annotation>
      </parameter>

      <!-- Make-up of X_S -->
      <parameter id="g_XS" name="COD per dry mass of slowly degradable substrate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g COD/g" symbol="γ_{XS}" aliases="gamma_XS"/></annotation>
      </parameter>
      <parameter id="i_C_XS" name="carbon in slowly degradable substrate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g C/g COD" symbol="i_{C,XS}"/></annotation>
      </parameter>
      <parameter id="i_H_XS" name="hydrogen in slowly degradable substrate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g H/g COD" symbol="i_{H,XS}"/></annotation>
      </parameter>
      <parameter id="i_O_XS" name="oxygen in slowly degradable substrate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g O/g COD" symbol="i_{O,XS}"/></annotation>
      </parameter>
      <parameter id="i_N_XS" name="nitrogen in slowly degradable substrate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{N,XS}"/></annotation>
      </parameter>
      <parameter id="i_P_XS" name="phosphorus in slowly degradable substrate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g P/g COD" symbol="i_{P,XS}"/></annotation>
      </parameter>
      <parameter id="h_XS" name="protons from oxidising slowly degradable substrate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g H/g COD" symbol="h_{XS}"/></annotation>
      </parameter>
      <parameter id="w_XS" name="water from oxidising slowly degradable substrate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="mol/g COD" symbol="w_{XS}"/></annotation>
      </parameter>

      <!-- Make-up of X_I -->
      <parameter id="g_XI" name="COD per dry mass of particulate inerts" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g COD/g" symbol="γ_{XI}" aliases="gamma_XI"/></annotation>
      </parameter>
      <parameter id="i_C_XI" name="carbon in particulate inerts" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g C/g COD" symbol="i_{C,XI}"/></annotation>
      </parameter>
      <parameter id="i_H_XI" name="hydrogen in particulate inerts" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g H/g COD" symbol="i_{H,XI}"/></annotation>
      </parameter>
      <parameter id="i_O_XI" name="oxygen in particulate inerts" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g O/g COD" symbol="i_{O,XI}"/></annotation>
      </parameter>
      <parameter id="i_N_XI" name="nitrogen in particulate inerts" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{N,XI}"/></annotation>
      </parameter>
      <parameter id="i_P_XI" name="phosphorus in particulate inerts" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g P/g COD" symbol="i_{P,XI}"/></annotation>
      </parameter>
      <parameter id="h_XI" name="protons from oxidising particulate inerts" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g H/g COD" symbol="h_{XI}"/></annotation>
      </parameter>
      <parameter id="w_XI" name="water from oxidising particulate inerts" units="dimensionless" constant="false">
        <annotation><p:parameter unit="mol/g COD" symbol="w_{XI}"/></annotation>
      </parameter>

      <!-- Anoxic growth -->
      <parameter id="cod_NO3" name="COD oxidised in growth on nitrate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g COD/g COD" symbol="cod_{NO3}"/></annotation>
      </parameter>
      <parameter id="spare_NO3" name="nitrogen to spare in growth on nitrate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g N/g COD" symbol="spare_{NO3}"/></annotation>
      </parameter>
      <parameter id="cod_NO2" name="COD oxidised in growth on nitrite" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g COD/g COD" symbol="cod_{NO2}"/></annotation>
      </parameter>
      <parameter id="spare_NO2" name="nitrogen to spare in growth on nitrite" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g N/g COD" symbol="spare_{NO2}"/></annotation>
      </parameter>
      <parameter id="used_NO3" name="nitrate used in growth on nitrate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g N/g COD" symbol="used_{NO3}"/></annotation>
      </parameter>
      <parameter id="used_NO2" name="nitrite used in growth on nitrite" units="dimensionless" constant="false">
        <annotation><p:parameter unit="g N/g COD" symbol="used_{NO2}"/></annotation>
      </parameter>

      <!-- Temperature dependence, and light -->
      <parameter id="theta_H" name="temperature factor of heterotrophs" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="θ_{H}"/></annotation>
      </parameter>
      <parameter id="theta_N1" name="temperature factor of ammonium oxidisers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="θ_{N1}"/></annotation>
      </parameter>
      <parameter id="theta_N2" name="temperature factor of nitrite oxidisers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="θ_{N2}"/></annotation>
      </parameter>
      <parameter id="theta_ALG" name="temperature factor of algae" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="θ_{ALG}"/></annotation>
      </parameter>
      <parameter id="theta_CON" name="temperature factor of consumers" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="θ_{CON}"/></annotation>
      </parameter>
      <parameter id="theta_hyd" name="temperature factor of hydrolysis" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="θ_{hyd}"/></annotation>
      </parameter>
      <parameter id="TK" name="absolute temperature over 1 K" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="T_{K}"/></annotation>
      </parameter>
      <parameter id="K_eq_w" name="ion product of water" units="g2_per_m6" constant="false">
        <annotation><p:parameter unit="(g H/m3)2" symbol="K_{eq,w}"/></annotation>
      </parameter>
      <parameter id="K_eq_1" name="acidity constant of carbon dioxide" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g H/m3" symbol="K_{eq,1}"/></annotation>
      </parameter>
      <parameter id="K_eq_2" name="acidity constant of bicarbonate" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g H/m3" symbol="K_{eq,2}"/></annotation>
      </parameter>
      <parameter id="K_eq_N" name="acidity constant of ammonium" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g H/m3" symbol="K_{eq,N}"/></annotation>
      </parameter>
      <parameter id="K_eq_P" name="acidity constant of dihydrogen phosphate" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g H/m3" symbol="K_{eq,P}"/></annotation>
      </parameter>
      <parameter id="K_eq_s0" name="solubility product of calcite" units="g2_per_m6" constant="false">
        <annotation><p:parameter unit="g C g Ca/m6" symbol="K_{eq,s0}"/></annotation>
      </parameter>
      <parameter id="KLa_T" name="oxygen transfer coefficient at T" units="per_d" constant="false">
        <annotation><p:parameter unit="1/d" symbol="K_{La,T}"/></annotation>
      </parameter>
      <parameter id="SO_sat" name="oxygen saturation of fresh water at 1 atm" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g O2/m3" symbol="S_{O,sat}" aliases="SOsat S_O_sat S_O2_sat" source="Benson and Krause (1984)"/></annotation>
      </parameter>
      <parameter id="f_light" name="light factor of algal growth" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="f_{light}"/></annotation>
      </parameter>

      <!-- Concentrations as the rates see them -->
      <parameter id="S_S_pos" name="S_S, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{S}^{+}"/></annotation>
      </parameter>
      <parameter id="S_NH4_pos" name="S_NH4, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NH4}^{+}"/></annotation>
      </parameter>
      <parameter id="S_NH3_pos" name="S_NH3, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NH3}^{+}"/></annotation>
      </parameter>
      <parameter id="S_NO2_pos" name="S_NO2, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NO2}^{+}"/></annotation>
      </parameter>
      <parameter id="S_NO3_pos" name="S_NO3, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NO3}^{+}"/></annotation>
      </parameter>
      <parameter id="S_HPO4_pos" name="S_HPO4, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g P/m3" symbol="S_{HPO4}^{+}"/></annotation>
      </parameter>
      <parameter id="S_H2PO4_pos" name="S_H2PO4, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g P/m3" symbol="S_{H2PO4}^{+}"/></annotation>
      </parameter>
      <parameter id="S_O2_pos" name="S_O2, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g O2/m3" symbol="S_{O2}^{+}"/></annotation>
      </parameter>
      <parameter id="S_CO2_pos" name="S_CO2, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g C/m3" symbol="S_{CO2}^{+}"/></annotation>
      </parameter>
      <parameter id="S_HCO3_pos" name="S_HCO3, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g C/m3" symbol="S_{HCO3}^{+}"/></annotation>
      </parameter>
      <parameter id="S_CO3_pos" name="S_CO3, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g C/m3" symbol="S_{CO3}^{+}"/></annotation>
      </parameter>
      <parameter id="S_H_pos" name="S_H, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g H/m3" symbol="S_{H}^{+}"/></annotation>
      </parameter>
      <parameter id="S_OH_pos" name="S_OH, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g H/m3" symbol="S_{OH}^{+}"/></annotation>
      </parameter>
      <parameter id="S_Ca_pos" name="S_Ca, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g Ca/m3" symbol="S_{Ca}^{+}"/></annotation>
      </parameter>
      <parameter id="X_H_pos" name="X_H, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{H}^{+}"/></annotation>
      </parameter>
      <parameter id="X_N1_pos" name="X_N1, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{N1}^{+}"/></annotation>
      </parameter>
      <parameter id="X_N2_pos" name="X_N2, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{N2}^{+}"/></annotation>
      </parameter>
      <parameter id="X_ALG_pos" name="X_ALG, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{ALG}^{+}"/></annotation>
      </parameter>
      <parameter id="X_CON_pos" name="X_CON, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{CON}^{+}"/></annotation>
      </parameter>
      <parameter id="X_S_pos" name="X_S, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{S}^{+}"/></annotation>
      </parameter>
      <parameter id="X_P_pos" name="X_P, or 0 if it is negative" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g P/m3" symbol="X_{P}^{+}"/></annotation>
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
      <parameter id="pH" name="pH; in a mixture of streams, before the equilibria have settled" units="dimensionless"
                 constant="false">
        <annotation><p:parameter unit="-" symbol="pH" composite="true"/></annotation>
      </parameter>
    </listOfParameters>

    <!-- ==================== Constant formulas: a consumed component is a reactant with a positive formula ==================== -->

    <listOfInitialAssignments>
      <!-- Coefficients of process 1a: aerobic growth of heterotrophs with ammonium -->
      <initialAssignment symbol="nu_1a_S_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><ci>g_SS</ci><apply><times/><ci>Y_H_aer</ci><ci>g_XH</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_1a_S_NH4 = i_N_XH - g_SS*i_N_SS/(Y_H_aer*g_XH) -->
      <initialAssignment symbol="nu_1a_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_N_XH</ci>
            <apply><divide/>
              <apply><times/><ci>g_SS</ci><ci>i_N_SS</ci></apply>
              <apply><times/><ci>Y_H_aer</ci><ci>g_XH</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_1a_S_HPO4 = i_P_XH - g_SS*i_P_SS/(Y_H_aer*g_XH) -->
      <initialAssignment symbol="nu_1a_S_HPO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_P_XH</ci>
            <apply><divide/>
              <apply><times/><ci>g_SS</ci><ci>i_P_SS</ci></apply>
              <apply><times/><ci>Y_H_aer</ci><ci>g_XH</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_1a_S_O2 = g_SS/(Y_H_aer*g_XH) - 1 -->
      <initialAssignment symbol="nu_1a_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/><ci>g_SS</ci><apply><times/><ci>Y_H_aer</ci><ci>g_XH</ci></apply></apply>
            <cn sbml:units="dimensionless">1</cn>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_1a_S_H2O = w_XH - g_SS*w_SS/(Y_H_aer*g_XH) -->
      <initialAssignment symbol="nu_1a_S_H2O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>w_XH</ci>
            <apply><divide/>
              <apply><times/><ci>g_SS</ci><ci>w_SS</ci></apply>
              <apply><times/><ci>Y_H_aer</ci><ci>g_XH</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_1a_S_HCO3 = g_SS*i_C_SS/(Y_H_aer*g_XH) - i_C_XH -->
      <initialAssignment symbol="nu_1a_S_HCO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><times/><ci>g_SS</ci><ci>i_C_SS</ci></apply>
              <apply><times/><ci>Y_H_aer</ci><ci>g_XH</ci></apply>
            </apply>
            <ci>i_C_XH</ci>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_1a_S_H = g_SS*h_SS/(Y_H_aer*g_XH) - h_XH -->
      <initialAssignment symbol="nu_1a_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><times/><ci>g_SS</ci><ci>h_SS</ci></apply>
              <apply><times/><ci>Y_H_aer</ci><ci>g_XH</ci></apply>
            </apply>
            <ci>h_XH</ci>
          </apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 1b: aerobic growth of heterotrophs with nitrate -->
      <initialAssignment symbol="nu_1b_S_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><ci>g_SS</ci><apply><times/><ci>Y_H_aer</ci><ci>g_XH</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_1b_S_NO3 = i_N_XH - g_SS*i_N_SS/(Y_H_aer*g_XH) -->
      <initialAssignment symbol="nu_1b_S_NO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_N_XH</ci>
            <apply><divide/>
              <apply><times/><ci>g_SS</ci><ci>i_N_SS</ci></apply>
              <apply><times/><ci>Y_H_aer</ci><ci>g_XH</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_1b_S_HPO4 = i_P_XH - g_SS*i_P_SS/(Y_H_aer*g_XH) -->
      <initialAssignment symbol="nu_1b_S_HPO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_P_XH</ci>
            <apply><divide/>
              <apply><times/><ci>g_SS</ci><ci>i_P_SS</ci></apply>
              <apply><times/><ci>Y_H_aer</ci><ci>g_XH</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_1b_S_O2 = g_SS/(Y_H_aer*g_XH) + 64*(g_SS*i_N_SS/(Y_H_aer*g_XH) - i_N_XH)/14 - 1 -->
      <initialAssignment symbol="nu_1b_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/><ci>g_SS</ci><apply><times/><ci>Y_H_aer</ci><ci>g_XH</ci></apply></apply>
              <apply><divide/>
                <apply><times/>
                  <cn sbml:units="dimensionless">64</cn>
                  <apply><minus/>
                    <apply><divide/>
                      <apply><times/><ci>g_SS</ci><ci>i_N_SS</ci></apply>
                      <apply><times/><ci>Y_H_aer</ci><ci>g_XH</ci></apply>
                    </apply>
                    <ci>i_N_XH</ci>
                  </apply>
                </apply>
                <cn sbml:units="dimensionless">14</cn>
              </apply>
            </apply>
            <cn sbml:units="dimensionless">1</cn>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_1b_S_H2O = w_XH - g_SS*w_SS/(Y_H_aer*g_XH) - (g_SS*i_N_SS/(Y_H_aer*g_XH) - i_N_XH)/14 -->
      <initialAssignment symbol="nu_1b_S_H2O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <ci>w_XH</ci>
              <apply><divide/>
                <apply><times/><ci>g_SS</ci><ci>w_SS</ci></apply>
                <apply><times/><ci>Y_H_aer</ci><ci>g_XH</ci></apply>
              </apply>
            </apply>
            <apply><divide/>
              <apply><minus/>
                <apply><divide/>
                  <apply><times/><ci>g_SS</ci><ci>i_N_SS</ci></apply>
                  <apply><times/><ci>Y_H_aer</ci><ci>g_XH</ci></apply>
                </apply>
                <ci>i_N_XH</ci>
              </apply>
              <cn sbml:units="dimensionless">14</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_1b_S_HCO3 = g_SS*i_C_SS/(Y_H_aer*g_XH) - i_C_XH -->
      <initialAssignment symbol="nu_1b_S_HCO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><times/><ci>g_SS</ci><ci>i_C_SS</ci></apply>
              <apply><times/><ci>Y_H_aer</ci><ci>g_XH</ci></apply>
            </apply>
            <ci>i_C_XH</ci>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_1b_S_H = g_SS*h_SS/(Y_H_aer*g_XH) + (g_SS*i_N_SS/(Y_H_aer*g_XH) - i_N_XH)/7 - h_XH -->
      <initialAssignment symbol="nu_1b_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/>
                <apply><times/><ci>g_SS</ci><ci>h_SS</ci></apply>
                <apply><times/><ci>Y_H_aer</ci><ci>g_XH</ci></apply>
              </apply>
              <apply><divide/>
                <apply><minus/>
                  <apply><divide/>
                    <apply><times/><ci>g_SS</ci><ci>i_N_SS</ci></apply>
                    <apply><times/><ci>Y_H_aer</ci><ci>g_XH</ci></apply>
                  </apply>
                  <ci>i_N_XH</ci>
                </apply>
                <cn sbml:units="dimensionless">7</cn>
              </apply>
            </apply>
            <ci>h_XH</ci>
          </apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 2: aerobic respiration of heterotrophs -->
      <!-- nu_2_S_O2 = 1 - f_I_BAC*g_XI/g_XH -->
      <initialAssignment symbol="nu_2_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <cn sbml:units="dimensionless">1</cn>
            <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci></apply><ci>g_XH</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_2_S_H2O = f_I_BAC*g_XI*w_XI/g_XH - w_XH -->
      <initialAssignment symbol="nu_2_S_H2O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci><ci>w_XI</ci></apply><ci>g_XH</ci></apply>
            <ci>w_XH</ci>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_2_S_NH4 = i_N_XH - f_I_BAC*g_XI*i_N_XI/g_XH -->
      <initialAssignment symbol="nu_2_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_N_XH</ci>
            <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci><ci>i_N_XI</ci></apply><ci>g_XH</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_2_S_HPO4 = i_P_XH - f_I_BAC*g_XI*i_P_XI/g_XH -->
      <initialAssignment symbol="nu_2_S_HPO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_P_XH</ci>
            <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci><ci>i_P_XI</ci></apply><ci>g_XH</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_2_S_HCO3 = i_C_XH - f_I_BAC*g_XI*i_C_XI/g_XH -->
      <initialAssignment symbol="nu_2_S_HCO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_C_XH</ci>
            <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci><ci>i_C_XI</ci></apply><ci>g_XH</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_2_S_H = h_XH - f_I_BAC*g_XI*h_XI/g_XH -->
      <initialAssignment symbol="nu_2_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>h_XH</ci>
            <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci><ci>h_XI</ci></apply><ci>g_XH</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_2_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci></apply><ci>g_XH</ci></apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 3a: anoxic growth of heterotrophs, nitrate to nitrite -->
      <initialAssignment symbol="nu_3a_S_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><ci>g_SS</ci><apply><times/><ci>Y_H_NO3</ci><ci>g_XH</ci></apply></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_3a_S_NO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>used_NO3</ci></math>
      </initialAssignment>
      <!-- nu_3a_S_HPO4 = i_P_XH - g_SS*i_P_SS/(Y_H_NO3*g_XH) -->
      <initialAssignment symbol="nu_3a_S_HPO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_P_XH</ci>
            <apply><divide/>
              <apply><times/><ci>g_SS</ci><ci>i_P_SS</ci></apply>
              <apply><times/><ci>Y_H_NO3</ci><ci>g_XH</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_3a_S_H2O = w_XH - g_SS*w_SS/(Y_H_NO3*g_XH) - spare_NO3/14 -->
      <initialAssignment symbol="nu_3a_S_H2O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <ci>w_XH</ci>
              <apply><divide/>
                <apply><times/><ci>g_SS</ci><ci>w_SS</ci></apply>
                <apply><times/><ci>Y_H_NO3</ci><ci>g_XH</ci></apply>
              </apply>
            </apply>
            <apply><divide/><ci>spare_NO3</ci><cn sbml:units="dimensionless">14</cn></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_3a_S_NO2">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci>used_NO3</ci><ci>spare_NO3</ci></apply></math>
      </initialAssignment>
      <!-- nu_3a_S_HCO3 = g_SS*i_C_SS/(Y_H_NO3*g_XH) - i_C_XH -->
      <initialAssignment symbol="nu_3a_S_HCO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><times/><ci>g_SS</ci><ci>i_C_SS</ci></apply>
              <apply><times/><ci>Y_H_NO3</ci><ci>g_XH</ci></apply>
            </apply>
            <ci>i_C_XH</ci>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_3a_S_H = g_SS*h_SS/(Y_H_NO3*g_XH) + spare_NO3/7 - h_XH -->
      <initialAssignment symbol="nu_3a_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/>
                <apply><times/><ci>g_SS</ci><ci>h_SS</ci></apply>
                <apply><times/><ci>Y_H_NO3</ci><ci>g_XH</ci></apply>
              </apply>
              <apply><divide/><ci>spare_NO3</ci><cn sbml:units="dimensionless">7</cn></apply>
            </apply>
            <ci>h_XH</ci>
          </apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 3b: anoxic growth of heterotrophs, nitrite to dinitrogen -->
      <initialAssignment symbol="nu_3b_S_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><ci>g_SS</ci><apply><times/><ci>Y_H_NO2</ci><ci>g_XH</ci></apply></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_3b_S_NO2">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>used_NO2</ci></math>
      </initialAssignment>
      <!-- nu_3b_S_H = h_XH + used_NO2/7 - g_SS*h_SS/(Y_H_NO2*g_XH) - (used_NO2 + spare_NO2)/14 -->
      <initialAssignment symbol="nu_3b_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><plus/><ci>h_XH</ci><apply><divide/><ci>used_NO2</ci><cn sbml:units="dimensionless">7</cn></apply></apply>
              <apply><divide/>
                <apply><times/><ci>g_SS</ci><ci>h_SS</ci></apply>
                <apply><times/><ci>Y_H_NO2</ci><ci>g_XH</ci></apply>
              </apply>
            </apply>
            <apply><divide/>
              <apply><plus/><ci>used_NO2</ci><ci>spare_NO2</ci></apply>
              <cn sbml:units="dimensionless">14</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_3b_S_HPO4 = g_SS*i_P_SS/(Y_H_NO2*g_XH) - i_P_XH -->
      <initialAssignment symbol="nu_3b_S_HPO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><times/><ci>g_SS</ci><ci>i_P_SS</ci></apply>
              <apply><times/><ci>Y_H_NO2</ci><ci>g_XH</ci></apply>
            </apply>
            <ci>i_P_XH</ci>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_3b_S_HCO3 = g_SS*i_C_SS/(Y_H_NO2*g_XH) - i_C_XH -->
      <initialAssignment symbol="nu_3b_S_HCO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><times/><ci>g_SS</ci><ci>i_C_SS</ci></apply>
              <apply><times/><ci>Y_H_NO2</ci><ci>g_XH</ci></apply>
            </apply>
            <ci>i_C_XH</ci>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_3b_S_H2O = g_SS*w_SS/(Y_H_NO2*g_XH) + 3*(used_NO2 + spare_NO2)/28 - w_XH - used_NO2/14 -->
      <initialAssignment symbol="nu_3b_S_H2O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><plus/>
                <apply><divide/>
                  <apply><times/><ci>g_SS</ci><ci>w_SS</ci></apply>
                  <apply><times/><ci>Y_H_NO2</ci><ci>g_XH</ci></apply>
                </apply>
                <apply><divide/>
                  <apply><times/>
                    <cn sbml:units="dimensionless">3</cn>
                    <apply><plus/><ci>used_NO2</ci><ci>spare_NO2</ci></apply>
                  </apply>
                  <cn sbml:units="dimensionless">28</cn>
                </apply>
              </apply>
              <ci>w_XH</ci>
            </apply>
            <apply><divide/><ci>used_NO2</ci><cn sbml:units="dimensionless">14</cn></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_3b_S_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci>used_NO2</ci><ci>spare_NO2</ci></apply></math>
      </initialAssignment>

      <!-- Coefficients of process 4: anoxic respiration of heterotrophs -->
      <!-- nu_4_S_NO3 = 14*(1 - f_I_BAC*g_XI/g_XH)/40 -->
      <initialAssignment symbol="nu_4_S_NO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <cn sbml:units="dimensionless">14</cn>
              <apply><minus/>
                <cn sbml:units="dimensionless">1</cn>
                <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci></apply><ci>g_XH</ci></apply>
              </apply>
            </apply>
            <cn sbml:units="dimensionless">40</cn>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_4_S_H = f_I_BAC*g_XI*h_XI/g_XH + (1 - f_I_BAC*g_XI/g_XH)/40 - h_XH -->
      <initialAssignment symbol="nu_4_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci><ci>h_XI</ci></apply><ci>g_XH</ci></apply>
              <apply><divide/>
                <apply><minus/>
                  <cn sbml:units="dimensionless">1</cn>
                  <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci></apply><ci>g_XH</ci></apply>
                </apply>
                <cn sbml:units="dimensionless">40</cn>
              </apply>
            </apply>
            <ci>h_XH</ci>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_4_S_NH4 = i_N_XH - f_I_BAC*g_XI*i_N_XI/g_XH -->
      <initialAssignment symbol="nu_4_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_N_XH</ci>
            <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci><ci>i_N_XI</ci></apply><ci>g_XH</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_4_S_HPO4 = i_P_XH - f_I_BAC*g_XI*i_P_XI/g_XH -->
      <initialAssignment symbol="nu_4_S_HPO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_P_XH</ci>
            <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci><ci>i_P_XI</ci></apply><ci>g_XH</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_4_S_HCO3 = i_C_XH - f_I_BAC*g_XI*i_C_XI/g_XH -->
      <initialAssignment symbol="nu_4_S_HCO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_C_XH</ci>
            <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci><ci>i_C_XI</ci></apply><ci>g_XH</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_4_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci></apply><ci>g_XH</ci></apply>
        </math>
      </initialAssignment>
      <!-- nu_4_S_H2O = w_XH + (1 - f_I_BAC*g_XI/g_XH)/80 - f_I_BAC*g_XI*w_XI/g_XH -->
      <initialAssignment symbol="nu_4_S_H2O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <ci>w_XH</ci>
              <apply><divide/>
                <apply><minus/>
                  <cn sbml:units="dimensionless">1</cn>
                  <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci></apply><ci>g_XH</ci></apply>
                </apply>
                <cn sbml:units="dimensionless">80</cn>
              </apply>
            </apply>
            <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci><ci>w_XI</ci></apply><ci>g_XH</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_4_S_N2 = 14*(1 - f_I_BAC*g_XI/g_XH)/40 -->
      <initialAssignment symbol="nu_4_S_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <cn sbml:units="dimensionless">14</cn>
              <apply><minus/>
                <cn sbml:units="dimensionless">1</cn>
                <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci></apply><ci>g_XH</ci></apply>
              </apply>
            </apply>
            <cn sbml:units="dimensionless">40</cn>
          </apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 5: growth of ammonium oxidisers -->
      <initialAssignment symbol="nu_5_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><apply><times/><ci>Y_N1</ci><ci>g_N1</ci></apply></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_5_S_HPO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_N1</ci></math>
      </initialAssignment>
      <!-- nu_5_S_O2 = 48*(1/(Y_N1*g_N1) - i_N_N1)/14 - 1 -->
      <initialAssignment symbol="nu_5_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><times/>
                <cn sbml:units="dimensionless">48</cn>
                <apply><minus/>
                  <apply><divide/><cn sbml:units="dimensionless">1</cn><apply><times/><ci>Y_N1</ci><ci>g_N1</ci></apply></apply>
                  <ci>i_N_N1</ci>
                </apply>
              </apply>
              <cn sbml:units="dimensionless">14</cn>
            </apply>
            <cn sbml:units="dimensionless">1</cn>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_5_S_HCO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_C_N1</ci></math>
      </initialAssignment>
      <!-- nu_5_S_NO2 = 1/(Y_N1*g_N1) - i_N_N1 -->
      <initialAssignment symbol="nu_5_S_NO2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/><cn sbml:units="dimensionless">1</cn><apply><times/><ci>Y_N1</ci><ci>g_N1</ci></apply></apply>
            <ci>i_N_N1</ci>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_5_S_H = (1/(Y_N1*g_N1) - i_N_N1)/7 - h_N1 -->
      <initialAssignment symbol="nu_5_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><minus/>
                <apply><divide/><cn sbml:units="dimensionless">1</cn><apply><times/><ci>Y_N1</ci><ci>g_N1</ci></apply></apply>
                <ci>i_N_N1</ci>
              </apply>
              <cn sbml:units="dimensionless">7</cn>
            </apply>
            <ci>h_N1</ci>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_5_S_H2O = (1/(Y_N1*g_N1) - i_N_N1)/14 - w_N1 -->
      <initialAssignment symbol="nu_5_S_H2O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><minus/>
                <apply><divide/><cn sbml:units="dimensionless">1</cn><apply><times/><ci>Y_N1</ci><ci>g_N1</ci></apply></apply>
                <ci>i_N_N1</ci>
              </apply>
              <cn sbml:units="dimensionless">14</cn>
            </apply>
            <ci>w_N1</ci>
          </apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 6: respiration of ammonium oxidisers -->
      <!-- nu_6_S_O2 = 1 - f_I_BAC*g_XI/g_N1 -->
      <initialAssignment symbol="nu_6_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <cn sbml:units="dimensionless">1</cn>
            <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci></apply><ci>g_N1</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_6_S_H2O = f_I_BAC*g_XI*w_XI/g_N1 - w_N1 -->
      <initialAssignment symbol="nu_6_S_H2O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci><ci>w_XI</ci></apply><ci>g_N1</ci></apply>
            <ci>w_N1</ci>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_6_S_NH4 = i_N_N1 - f_I_BAC*g_XI*i_N_XI/g_N1 -->
      <initialAssignment symbol="nu_6_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_N_N1</ci>
            <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci><ci>i_N_XI</ci></apply><ci>g_N1</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_6_S_HPO4 = i_P_N1 - f_I_BAC*g_XI*i_P_XI/g_N1 -->
      <initialAssignment symbol="nu_6_S_HPO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_P_N1</ci>
            <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci><ci>i_P_XI</ci></apply><ci>g_N1</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_6_S_HCO3 = i_C_N1 - f_I_BAC*g_XI*i_C_XI/g_N1 -->
      <initialAssignment symbol="nu_6_S_HCO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_C_N1</ci>
            <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci><ci>i_C_XI</ci></apply><ci>g_N1</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_6_S_H = h_N1 - f_I_BAC*g_XI*h_XI/g_N1 -->
      <initialAssignment symbol="nu_6_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>h_N1</ci>
            <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci><ci>h_XI</ci></apply><ci>g_N1</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_6_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci></apply><ci>g_N1</ci></apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 7: growth of nitrite oxidisers -->
      <initialAssignment symbol="nu_7_S_NO2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><apply><times/><ci>Y_N2</ci><ci>g_N2</ci></apply></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_7_S_HPO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_N2</ci></math>
      </initialAssignment>
      <!-- nu_7_S_O2 = 16/(14*Y_N2*g_N2) - 1 - 64*i_N_N2/14 -->
      <initialAssignment symbol="nu_7_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><divide/>
                <cn sbml:units="dimensionless">16</cn>
                <apply><times/><cn sbml:units="dimensionless">14</cn><ci>Y_N2</ci><ci>g_N2</ci></apply>
              </apply>
              <cn sbml:units="dimensionless">1</cn>
            </apply>
            <apply><divide/>
              <apply><times/><cn sbml:units="dimensionless">64</cn><ci>i_N_N2</ci></apply>
              <cn sbml:units="dimensionless">14</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_7_S_HCO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_C_N2</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_7_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><ci>h_N2</ci><apply><divide/><ci>i_N_N2</ci><cn sbml:units="dimensionless">7</cn></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_7_S_NO3 = 1/(Y_N2*g_N2) - i_N_N2 -->
      <initialAssignment symbol="nu_7_S_NO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/><cn sbml:units="dimensionless">1</cn><apply><times/><ci>Y_N2</ci><ci>g_N2</ci></apply></apply>
            <ci>i_N_N2</ci>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_7_S_H2O = -w_N2 - i_N_N2/14 -->
      <initialAssignment symbol="nu_7_S_H2O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/><ci>w_N2</ci></apply>
            <apply><divide/><ci>i_N_N2</ci><cn sbml:units="dimensionless">14</cn></apply>
          </apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 8: respiration of nitrite oxidisers -->
      <!-- nu_8_S_O2 = 1 - f_I_BAC*g_XI/g_N2 -->
      <initialAssignment symbol="nu_8_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <cn sbml:units="dimensionless">1</cn>
            <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci></apply><ci>g_N2</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_8_S_H2O = f_I_BAC*g_XI*w_XI/g_N2 - w_N2 -->
      <initialAssignment symbol="nu_8_S_H2O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci><ci>w_XI</ci></apply><ci>g_N2</ci></apply>
            <ci>w_N2</ci>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_8_S_NH4 = i_N_N2 - f_I_BAC*g_XI*i_N_XI/g_N2 -->
      <initialAssignment symbol="nu_8_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_N_N2</ci>
            <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci><ci>i_N_XI</ci></apply><ci>g_N2</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_8_S_HPO4 = i_P_N2 - f_I_BAC*g_XI*i_P_XI/g_N2 -->
      <initialAssignment symbol="nu_8_S_HPO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_P_N2</ci>
            <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci><ci>i_P_XI</ci></apply><ci>g_N2</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_8_S_HCO3 = i_C_N2 - f_I_BAC*g_XI*i_C_XI/g_N2 -->
      <initialAssignment symbol="nu_8_S_HCO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_C_N2</ci>
            <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci><ci>i_C_XI</ci></apply><ci>g_N2</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_8_S_H = h_N2 - f_I_BAC*g_XI*h_XI/g_N2 -->
      <initialAssignment symbol="nu_8_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>h_N2</ci>
            <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci><ci>h_XI</ci></apply><ci>g_N2</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_8_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><apply><times/><ci>f_I_BAC</ci><ci>g_XI</ci></apply><ci>g_N2</ci></apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 9a: growth of algae with ammonium -->
      <initialAssignment symbol="nu_9a_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_ALG</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_9a_S_HPO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_ALG</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_9a_S_HCO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_C_ALG</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_9a_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>h_ALG</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_9a_S_H2O">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>w_ALG</ci></apply></math>
      </initialAssignment>

      <!-- Coefficients of process 9b: growth of algae with nitrate -->
      <initialAssignment symbol="nu_9b_S_NO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_ALG</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_9b_S_HPO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_ALG</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_9b_S_HCO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_C_ALG</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_9b_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><ci>h_ALG</ci><apply><divide/><ci>i_N_ALG</ci><cn sbml:units="dimensionless">7</cn></apply></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_9b_S_H2O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><ci>w_ALG</ci><apply><divide/><ci>i_N_ALG</ci><cn sbml:units="dimensionless">14</cn></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_9b_S_O2 = 1 + 64*i_N_ALG/14 -->
      <initialAssignment symbol="nu_9b_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <cn sbml:units="dimensionless">1</cn>
            <apply><divide/>
              <apply><times/><cn sbml:units="dimensionless">64</cn><ci>i_N_ALG</ci></apply>
              <cn sbml:units="dimensionless">14</cn>
            </apply>
          </apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 10: respiration of algae -->
      <!-- nu_10_S_O2 = 1 - f_I_ALG*g_XI/g_ALG -->
      <initialAssignment symbol="nu_10_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <cn sbml:units="dimensionless">1</cn>
            <apply><divide/><apply><times/><ci>f_I_ALG</ci><ci>g_XI</ci></apply><ci>g_ALG</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_10_S_NH4 = i_N_ALG - f_I_ALG*g_XI*i_N_XI/g_ALG -->
      <initialAssignment symbol="nu_10_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_N_ALG</ci>
            <apply><divide/><apply><times/><ci>f_I_ALG</ci><ci>g_XI</ci><ci>i_N_XI</ci></apply><ci>g_ALG</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_10_S_HPO4 = i_P_ALG - f_I_ALG*g_XI*i_P_XI/g_ALG -->
      <initialAssignment symbol="nu_10_S_HPO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_P_ALG</ci>
            <apply><divide/><apply><times/><ci>f_I_ALG</ci><ci>g_XI</ci><ci>i_P_XI</ci></apply><ci>g_ALG</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_10_S_HCO3 = i_C_ALG - f_I_ALG*g_XI*i_C_XI/g_ALG -->
      <initialAssignment symbol="nu_10_S_HCO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_C_ALG</ci>
            <apply><divide/><apply><times/><ci>f_I_ALG</ci><ci>g_XI</ci><ci>i_C_XI</ci></apply><ci>g_ALG</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_10_S_H = h_ALG - f_I_ALG*g_XI*h_XI/g_ALG -->
      <initialAssignment symbol="nu_10_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>h_ALG</ci>
            <apply><divide/><apply><times/><ci>f_I_ALG</ci><ci>g_XI</ci><ci>h_XI</ci></apply><ci>g_ALG</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_10_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><apply><times/><ci>f_I_ALG</ci><ci>g_XI</ci></apply><ci>g_ALG</ci></apply>
        </math>
      </initialAssignment>
      <!-- nu_10_S_H2O = w_ALG - f_I_ALG*g_XI*w_XI/g_ALG -->
      <initialAssignment symbol="nu_10_S_H2O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>w_ALG</ci>
            <apply><divide/><apply><times/><ci>f_I_ALG</ci><ci>g_XI</ci><ci>w_XI</ci></apply><ci>g_ALG</ci></apply>
          </apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 11: death of algae -->
      <!-- nu_11_S_H = (1 - f_I_ALG)*Y_ALG_death*g_XS*h_XS/g_ALG + f_I_ALG*Y_ALG_death*g_XI*h_XI/g_ALG - h_ALG -->
      <initialAssignment symbol="nu_11_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/>
                <apply><times/>
                  <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_I_ALG</ci></apply>
                  <ci>Y_ALG_death</ci><ci>g_XS</ci><ci>h_XS</ci>
                </apply>
                <ci>g_ALG</ci>
              </apply>
              <apply><divide/>
                <apply><times/><ci>f_I_ALG</ci><ci>Y_ALG_death</ci><ci>g_XI</ci><ci>h_XI</ci></apply>
                <ci>g_ALG</ci>
              </apply>
            </apply>
            <ci>h_ALG</ci>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_11_S_NH4 = i_N_ALG - (1 - f_I_ALG)*Y_ALG_death*g_XS*i_N_XS/g_ALG - f_I_ALG*Y_ALG_death*g_XI*i_N_XI/g_ALG -->
      <initialAssignment symbol="nu_11_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <ci>i_N_ALG</ci>
              <apply><divide/>
                <apply><times/>
                  <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_I_ALG</ci></apply>
                  <ci>Y_ALG_death</ci><ci>g_XS</ci><ci>i_N_XS</ci>
                </apply>
                <ci>g_ALG</ci>
              </apply>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_I_ALG</ci><ci>Y_ALG_death</ci><ci>g_XI</ci><ci>i_N_XI</ci></apply>
              <ci>g_ALG</ci>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_11_S_HPO4 = i_P_ALG - (1 - f_I_ALG)*Y_ALG_death*g_XS*i_P_XS/g_ALG - f_I_ALG*Y_ALG_death*g_XI*i_P_XI/g_ALG -->
      <initialAssignment symbol="nu_11_S_HPO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <ci>i_P_ALG</ci>
              <apply><divide/>
                <apply><times/>
                  <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_I_ALG</ci></apply>
                  <ci>Y_ALG_death</ci><ci>g_XS</ci><ci>i_P_XS</ci>
                </apply>
                <ci>g_ALG</ci>
              </apply>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_I_ALG</ci><ci>Y_ALG_death</ci><ci>g_XI</ci><ci>i_P_XI</ci></apply>
              <ci>g_ALG</ci>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_11_S_O2 = (1 - f_I_ALG)*Y_ALG_death*g_XS/g_ALG + f_I_ALG*Y_ALG_death*g_XI/g_ALG - 1 -->
      <initialAssignment symbol="nu_11_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/>
                <apply><times/>
                  <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_I_ALG</ci></apply>
                  <ci>Y_ALG_death</ci><ci>g_XS</ci>
                </apply>
                <ci>g_ALG</ci>
              </apply>
              <apply><divide/><apply><times/><ci>f_I_ALG</ci><ci>Y_ALG_death</ci><ci>g_XI</ci></apply><ci>g_ALG</ci></apply>
            </apply>
            <cn sbml:units="dimensionless">1</cn>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_11_S_HCO3 = i_C_ALG - (1 - f_I_ALG)*Y_ALG_death*g_XS*i_C_XS/g_ALG - f_I_ALG*Y_ALG_death*g_XI*i_C_XI/g_ALG -->
      <initialAssignment symbol="nu_11_S_HCO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <ci>i_C_ALG</ci>
              <apply><divide/>
                <apply><times/>
                  <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_I_ALG</ci></apply>
                  <ci>Y_ALG_death</ci><ci>g_XS</ci><ci>i_C_XS</ci>
                </apply>
                <ci>g_ALG</ci>
              </apply>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_I_ALG</ci><ci>Y_ALG_death</ci><ci>g_XI</ci><ci>i_C_XI</ci></apply>
              <ci>g_ALG</ci>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_11_X_S = (1 - f_I_ALG)*Y_ALG_death*g_XS/g_ALG -->
      <initialAssignment symbol="nu_11_X_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_I_ALG</ci></apply>
              <ci>Y_ALG_death</ci><ci>g_XS</ci>
            </apply>
            <ci>g_ALG</ci>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_11_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><apply><times/><ci>f_I_ALG</ci><ci>Y_ALG_death</ci><ci>g_XI</ci></apply><ci>g_ALG</ci></apply>
        </math>
      </initialAssignment>
      <!-- nu_11_S_H2O = w_ALG - (1 - f_I_ALG)*Y_ALG_death*g_XS*w_XS/g_ALG - f_I_ALG*Y_ALG_death*g_XI*w_XI/g_ALG -->
      <initialAssignment symbol="nu_11_S_H2O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <ci>w_ALG</ci>
              <apply><divide/>
                <apply><times/>
                  <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_I_ALG</ci></apply>
                  <ci>Y_ALG_death</ci><ci>g_XS</ci><ci>w_XS</ci>
                </apply>
                <ci>g_ALG</ci>
              </apply>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_I_ALG</ci><ci>Y_ALG_death</ci><ci>g_XI</ci><ci>w_XI</ci></apply>
              <ci>g_ALG</ci>
            </apply>
          </apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 12a: growth of consumers on algae -->
      <!-- nu_12a_S_O2 = g_ALG/(Y_CON*g_CON) - 1 - f_e*g_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12a_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><divide/><ci>g_ALG</ci><apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply></apply>
              <cn sbml:units="dimensionless">1</cn>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_e</ci><ci>g_XS</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_12a_X_ALG">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><ci>g_ALG</ci><apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_12a_S_NH4 = g_ALG*i_N_ALG/(Y_CON*g_CON) - i_N_CON - f_e*g_XS*i_N_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12a_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><divide/>
                <apply><times/><ci>g_ALG</ci><ci>i_N_ALG</ci></apply>
                <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
              </apply>
              <ci>i_N_CON</ci>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_e</ci><ci>g_XS</ci><ci>i_N_XS</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12a_S_HPO4 = g_ALG*i_P_ALG/(Y_CON*g_CON) - i_P_CON - f_e*g_XS*i_P_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12a_S_HPO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><divide/>
                <apply><times/><ci>g_ALG</ci><ci>i_P_ALG</ci></apply>
                <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
              </apply>
              <ci>i_P_CON</ci>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_e</ci><ci>g_XS</ci><ci>i_P_XS</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12a_S_HCO3 = g_ALG*i_C_ALG/(Y_CON*g_CON) - i_C_CON - f_e*g_XS*i_C_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12a_S_HCO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><divide/>
                <apply><times/><ci>g_ALG</ci><ci>i_C_ALG</ci></apply>
                <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
              </apply>
              <ci>i_C_CON</ci>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_e</ci><ci>g_XS</ci><ci>i_C_XS</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12a_S_H = g_ALG*h_ALG/(Y_CON*g_CON) - h_CON - f_e*g_XS*h_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12a_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><divide/>
                <apply><times/><ci>g_ALG</ci><ci>h_ALG</ci></apply>
                <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
              </apply>
              <ci>h_CON</ci>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_e</ci><ci>g_XS</ci><ci>h_XS</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12a_X_S = f_e*g_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12a_X_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/><ci>f_e</ci><ci>g_XS</ci></apply>
            <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12a_S_H2O = g_ALG*w_ALG/(Y_CON*g_CON) - w_CON - f_e*g_XS*w_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12a_S_H2O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><divide/>
                <apply><times/><ci>g_ALG</ci><ci>w_ALG</ci></apply>
                <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
              </apply>
              <ci>w_CON</ci>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_e</ci><ci>g_XS</ci><ci>w_XS</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 12b: growth of consumers on slowly degradable substrate -->
      <!-- nu_12b_S_O2 = (1 - f_e)*g_XS/(Y_CON*g_CON) - 1 -->
      <initialAssignment symbol="nu_12b_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_e</ci></apply><ci>g_XS</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
            <cn sbml:units="dimensionless">1</cn>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12b_X_S = (1 - f_e)*g_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12b_X_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_e</ci></apply><ci>g_XS</ci></apply>
            <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12b_S_H2O = w_CON - (1 - f_e)*g_XS*w_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12b_S_H2O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>w_CON</ci>
            <apply><divide/>
              <apply><times/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_e</ci></apply>
                <ci>g_XS</ci><ci>w_XS</ci>
              </apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12b_S_NH4 = (1 - f_e)*g_XS*i_N_XS/(Y_CON*g_CON) - i_N_CON -->
      <initialAssignment symbol="nu_12b_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><times/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_e</ci></apply>
                <ci>g_XS</ci><ci>i_N_XS</ci>
              </apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
            <ci>i_N_CON</ci>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12b_S_HPO4 = (1 - f_e)*g_XS*i_P_XS/(Y_CON*g_CON) - i_P_CON -->
      <initialAssignment symbol="nu_12b_S_HPO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><times/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_e</ci></apply>
                <ci>g_XS</ci><ci>i_P_XS</ci>
              </apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
            <ci>i_P_CON</ci>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12b_S_HCO3 = (1 - f_e)*g_XS*i_C_XS/(Y_CON*g_CON) - i_C_CON -->
      <initialAssignment symbol="nu_12b_S_HCO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><times/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_e</ci></apply>
                <ci>g_XS</ci><ci>i_C_XS</ci>
              </apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
            <ci>i_C_CON</ci>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12b_S_H = (1 - f_e)*g_XS*h_XS/(Y_CON*g_CON) - h_CON -->
      <initialAssignment symbol="nu_12b_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><times/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_e</ci></apply>
                <ci>g_XS</ci><ci>h_XS</ci>
              </apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
            <ci>h_CON</ci>
          </apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 12c: growth of consumers on heterotrophs -->
      <!-- nu_12c_S_O2 = g_XH/(Y_CON*g_CON) - 1 - f_e*g_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12c_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><divide/><ci>g_XH</ci><apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply></apply>
              <cn sbml:units="dimensionless">1</cn>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_e</ci><ci>g_XS</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_12c_X_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><ci>g_XH</ci><apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_12c_S_H2O = w_CON + f_e*g_XS*w_XS/(Y_CON*g_CON) - g_XH*w_XH/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12c_S_H2O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <ci>w_CON</ci>
              <apply><divide/>
                <apply><times/><ci>f_e</ci><ci>g_XS</ci><ci>w_XS</ci></apply>
                <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
              </apply>
            </apply>
            <apply><divide/>
              <apply><times/><ci>g_XH</ci><ci>w_XH</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12c_S_NH4 = g_XH*i_N_XH/(Y_CON*g_CON) - i_N_CON - f_e*g_XS*i_N_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12c_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><divide/>
                <apply><times/><ci>g_XH</ci><ci>i_N_XH</ci></apply>
                <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
              </apply>
              <ci>i_N_CON</ci>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_e</ci><ci>g_XS</ci><ci>i_N_XS</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12c_S_HPO4 = g_XH*i_P_XH/(Y_CON*g_CON) - i_P_CON - f_e*g_XS*i_P_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12c_S_HPO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><divide/>
                <apply><times/><ci>g_XH</ci><ci>i_P_XH</ci></apply>
                <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
              </apply>
              <ci>i_P_CON</ci>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_e</ci><ci>g_XS</ci><ci>i_P_XS</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12c_S_HCO3 = g_XH*i_C_XH/(Y_CON*g_CON) - i_C_CON - f_e*g_XS*i_C_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12c_S_HCO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><divide/>
                <apply><times/><ci>g_XH</ci><ci>i_C_XH</ci></apply>
                <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
              </apply>
              <ci>i_C_CON</ci>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_e</ci><ci>g_XS</ci><ci>i_C_XS</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12c_S_H = g_XH*h_XH/(Y_CON*g_CON) - h_CON - f_e*g_XS*h_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12c_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><divide/>
                <apply><times/><ci>g_XH</ci><ci>h_XH</ci></apply>
                <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
              </apply>
              <ci>h_CON</ci>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_e</ci><ci>g_XS</ci><ci>h_XS</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12c_X_S = f_e*g_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12c_X_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/><ci>f_e</ci><ci>g_XS</ci></apply>
            <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
          </apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 12d: growth of consumers on ammonium oxidisers -->
      <!-- nu_12d_S_O2 = g_N1/(Y_CON*g_CON) - 1 - f_e*g_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12d_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><divide/><ci>g_N1</ci><apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply></apply>
              <cn sbml:units="dimensionless">1</cn>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_e</ci><ci>g_XS</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_12d_X_N1">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><ci>g_N1</ci><apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_12d_S_H2O = w_CON + f_e*g_XS*w_XS/(Y_CON*g_CON) - g_N1*w_N1/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12d_S_H2O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <ci>w_CON</ci>
              <apply><divide/>
                <apply><times/><ci>f_e</ci><ci>g_XS</ci><ci>w_XS</ci></apply>
                <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
              </apply>
            </apply>
            <apply><divide/>
              <apply><times/><ci>g_N1</ci><ci>w_N1</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12d_S_NH4 = g_N1*i_N_N1/(Y_CON*g_CON) - i_N_CON - f_e*g_XS*i_N_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12d_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><divide/>
                <apply><times/><ci>g_N1</ci><ci>i_N_N1</ci></apply>
                <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
              </apply>
              <ci>i_N_CON</ci>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_e</ci><ci>g_XS</ci><ci>i_N_XS</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12d_S_HPO4 = g_N1*i_P_N1/(Y_CON*g_CON) - i_P_CON - f_e*g_XS*i_P_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12d_S_HPO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><divide/>
                <apply><times/><ci>g_N1</ci><ci>i_P_N1</ci></apply>
                <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
              </apply>
              <ci>i_P_CON</ci>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_e</ci><ci>g_XS</ci><ci>i_P_XS</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12d_S_HCO3 = g_N1*i_C_N1/(Y_CON*g_CON) - i_C_CON - f_e*g_XS*i_C_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12d_S_HCO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><divide/>
                <apply><times/><ci>g_N1</ci><ci>i_C_N1</ci></apply>
                <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
              </apply>
              <ci>i_C_CON</ci>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_e</ci><ci>g_XS</ci><ci>i_C_XS</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12d_S_H = g_N1*h_N1/(Y_CON*g_CON) - h_CON - f_e*g_XS*h_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12d_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><divide/>
                <apply><times/><ci>g_N1</ci><ci>h_N1</ci></apply>
                <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
              </apply>
              <ci>h_CON</ci>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_e</ci><ci>g_XS</ci><ci>h_XS</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12d_X_S = f_e*g_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12d_X_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/><ci>f_e</ci><ci>g_XS</ci></apply>
            <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
          </apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 12e: growth of consumers on nitrite oxidisers -->
      <!-- nu_12e_S_O2 = g_N2/(Y_CON*g_CON) - 1 - f_e*g_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12e_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><divide/><ci>g_N2</ci><apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply></apply>
              <cn sbml:units="dimensionless">1</cn>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_e</ci><ci>g_XS</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_12e_X_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><ci>g_N2</ci><apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply></apply>
        </math>
      </initialAssignment>
      <!-- nu_12e_S_H2O = w_CON + f_e*g_XS*w_XS/(Y_CON*g_CON) - g_N2*w_N2/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12e_S_H2O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <ci>w_CON</ci>
              <apply><divide/>
                <apply><times/><ci>f_e</ci><ci>g_XS</ci><ci>w_XS</ci></apply>
                <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
              </apply>
            </apply>
            <apply><divide/>
              <apply><times/><ci>g_N2</ci><ci>w_N2</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12e_S_NH4 = g_N2*i_N_N2/(Y_CON*g_CON) - i_N_CON - f_e*g_XS*i_N_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12e_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><divide/>
                <apply><times/><ci>g_N2</ci><ci>i_N_N2</ci></apply>
                <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
              </apply>
              <ci>i_N_CON</ci>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_e</ci><ci>g_XS</ci><ci>i_N_XS</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12e_S_HPO4 = g_N2*i_P_N2/(Y_CON*g_CON) - i_P_CON - f_e*g_XS*i_P_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12e_S_HPO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><divide/>
                <apply><times/><ci>g_N2</ci><ci>i_P_N2</ci></apply>
                <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
              </apply>
              <ci>i_P_CON</ci>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_e</ci><ci>g_XS</ci><ci>i_P_XS</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12e_S_HCO3 = g_N2*i_C_N2/(Y_CON*g_CON) - i_C_CON - f_e*g_XS*i_C_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12e_S_HCO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><divide/>
                <apply><times/><ci>g_N2</ci><ci>i_C_N2</ci></apply>
                <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
              </apply>
              <ci>i_C_CON</ci>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_e</ci><ci>g_XS</ci><ci>i_C_XS</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12e_S_H = g_N2*h_N2/(Y_CON*g_CON) - h_CON - f_e*g_XS*h_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12e_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><divide/>
                <apply><times/><ci>g_N2</ci><ci>h_N2</ci></apply>
                <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
              </apply>
              <ci>h_CON</ci>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_e</ci><ci>g_XS</ci><ci>h_XS</ci></apply>
              <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_12e_X_S = f_e*g_XS/(Y_CON*g_CON) -->
      <initialAssignment symbol="nu_12e_X_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/><ci>f_e</ci><ci>g_XS</ci></apply>
            <apply><times/><ci>Y_CON</ci><ci>g_CON</ci></apply>
          </apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 13: respiration of consumers -->
      <!-- nu_13_S_O2 = 1 - f_I_CON*g_XI/g_CON -->
      <initialAssignment symbol="nu_13_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <cn sbml:units="dimensionless">1</cn>
            <apply><divide/><apply><times/><ci>f_I_CON</ci><ci>g_XI</ci></apply><ci>g_CON</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_13_S_NH4 = i_N_CON - f_I_CON*g_XI*i_N_XI/g_CON -->
      <initialAssignment symbol="nu_13_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_N_CON</ci>
            <apply><divide/><apply><times/><ci>f_I_CON</ci><ci>g_XI</ci><ci>i_N_XI</ci></apply><ci>g_CON</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_13_S_HPO4 = i_P_CON - f_I_CON*g_XI*i_P_XI/g_CON -->
      <initialAssignment symbol="nu_13_S_HPO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_P_CON</ci>
            <apply><divide/><apply><times/><ci>f_I_CON</ci><ci>g_XI</ci><ci>i_P_XI</ci></apply><ci>g_CON</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_13_S_HCO3 = i_C_CON - f_I_CON*g_XI*i_C_XI/g_CON -->
      <initialAssignment symbol="nu_13_S_HCO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_C_CON</ci>
            <apply><divide/><apply><times/><ci>f_I_CON</ci><ci>g_XI</ci><ci>i_C_XI</ci></apply><ci>g_CON</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_13_S_H = h_CON - f_I_CON*g_XI*h_XI/g_CON -->
      <initialAssignment symbol="nu_13_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>h_CON</ci>
            <apply><divide/><apply><times/><ci>f_I_CON</ci><ci>g_XI</ci><ci>h_XI</ci></apply><ci>g_CON</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_13_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><apply><times/><ci>f_I_CON</ci><ci>g_XI</ci></apply><ci>g_CON</ci></apply>
        </math>
      </initialAssignment>
      <!-- nu_13_S_H2O = w_CON - f_I_CON*g_XI*w_XI/g_CON -->
      <initialAssignment symbol="nu_13_S_H2O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>w_CON</ci>
            <apply><divide/><apply><times/><ci>f_I_CON</ci><ci>g_XI</ci><ci>w_XI</ci></apply><ci>g_CON</ci></apply>
          </apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 14: death of consumers -->
      <!-- nu_14_S_H = (1 - f_I_CON)*Y_CON_death*g_XS*h_XS/g_CON + f_I_CON*Y_CON_death*g_XI*h_XI/g_CON - h_CON -->
      <initialAssignment symbol="nu_14_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/>
                <apply><times/>
                  <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_I_CON</ci></apply>
                  <ci>Y_CON_death</ci><ci>g_XS</ci><ci>h_XS</ci>
                </apply>
                <ci>g_CON</ci>
              </apply>
              <apply><divide/>
                <apply><times/><ci>f_I_CON</ci><ci>Y_CON_death</ci><ci>g_XI</ci><ci>h_XI</ci></apply>
                <ci>g_CON</ci>
              </apply>
            </apply>
            <ci>h_CON</ci>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_14_S_NH4 = i_N_CON - (1 - f_I_CON)*Y_CON_death*g_XS*i_N_XS/g_CON - f_I_CON*Y_CON_death*g_XI*i_N_XI/g_CON -->
      <initialAssignment symbol="nu_14_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <ci>i_N_CON</ci>
              <apply><divide/>
                <apply><times/>
                  <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_I_CON</ci></apply>
                  <ci>Y_CON_death</ci><ci>g_XS</ci><ci>i_N_XS</ci>
                </apply>
                <ci>g_CON</ci>
              </apply>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_I_CON</ci><ci>Y_CON_death</ci><ci>g_XI</ci><ci>i_N_XI</ci></apply>
              <ci>g_CON</ci>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_14_S_HPO4 = i_P_CON - (1 - f_I_CON)*Y_CON_death*g_XS*i_P_XS/g_CON - f_I_CON*Y_CON_death*g_XI*i_P_XI/g_CON -->
      <initialAssignment symbol="nu_14_S_HPO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <ci>i_P_CON</ci>
              <apply><divide/>
                <apply><times/>
                  <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_I_CON</ci></apply>
                  <ci>Y_CON_death</ci><ci>g_XS</ci><ci>i_P_XS</ci>
                </apply>
                <ci>g_CON</ci>
              </apply>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_I_CON</ci><ci>Y_CON_death</ci><ci>g_XI</ci><ci>i_P_XI</ci></apply>
              <ci>g_CON</ci>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_14_S_O2 = (1 - f_I_CON)*Y_CON_death*g_XS/g_CON + f_I_CON*Y_CON_death*g_XI/g_CON - 1 -->
      <initialAssignment symbol="nu_14_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/>
                <apply><times/>
                  <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_I_CON</ci></apply>
                  <ci>Y_CON_death</ci><ci>g_XS</ci>
                </apply>
                <ci>g_CON</ci>
              </apply>
              <apply><divide/><apply><times/><ci>f_I_CON</ci><ci>Y_CON_death</ci><ci>g_XI</ci></apply><ci>g_CON</ci></apply>
            </apply>
            <cn sbml:units="dimensionless">1</cn>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_14_S_HCO3 = i_C_CON - (1 - f_I_CON)*Y_CON_death*g_XS*i_C_XS/g_CON - f_I_CON*Y_CON_death*g_XI*i_C_XI/g_CON -->
      <initialAssignment symbol="nu_14_S_HCO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <ci>i_C_CON</ci>
              <apply><divide/>
                <apply><times/>
                  <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_I_CON</ci></apply>
                  <ci>Y_CON_death</ci><ci>g_XS</ci><ci>i_C_XS</ci>
                </apply>
                <ci>g_CON</ci>
              </apply>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_I_CON</ci><ci>Y_CON_death</ci><ci>g_XI</ci><ci>i_C_XI</ci></apply>
              <ci>g_CON</ci>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_14_X_S = (1 - f_I_CON)*Y_CON_death*g_XS/g_CON -->
      <initialAssignment symbol="nu_14_X_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_I_CON</ci></apply>
              <ci>Y_CON_death</ci><ci>g_XS</ci>
            </apply>
            <ci>g_CON</ci>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_14_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><apply><times/><ci>f_I_CON</ci><ci>Y_CON_death</ci><ci>g_XI</ci></apply><ci>g_CON</ci></apply>
        </math>
      </initialAssignment>
      <!-- nu_14_S_H2O = w_CON - (1 - f_I_CON)*Y_CON_death*g_XS*w_XS/g_CON - f_I_CON*Y_CON_death*g_XI*w_XI/g_CON -->
      <initialAssignment symbol="nu_14_S_H2O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <ci>w_CON</ci>
              <apply><divide/>
                <apply><times/>
                  <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_I_CON</ci></apply>
                  <ci>Y_CON_death</ci><ci>g_XS</ci><ci>w_XS</ci>
                </apply>
                <ci>g_CON</ci>
              </apply>
            </apply>
            <apply><divide/>
              <apply><times/><ci>f_I_CON</ci><ci>Y_CON_death</ci><ci>g_XI</ci><ci>w_XI</ci></apply>
              <ci>g_CON</ci>
            </apply>
          </apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 15: hydrolysis -->
      <initialAssignment symbol="nu_15_S_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><apply><times/><ci>Y_HYD</ci><ci>g_SS</ci></apply><ci>g_XS</ci></apply>
        </math>
      </initialAssignment>
      <!-- nu_15_S_NH4 = i_N_XS - Y_HYD*g_SS*i_N_SS/g_XS -->
      <initialAssignment symbol="nu_15_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_N_XS</ci>
            <apply><divide/><apply><times/><ci>Y_HYD</ci><ci>g_SS</ci><ci>i_N_SS</ci></apply><ci>g_XS</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_15_S_HPO4 = i_P_XS - Y_HYD*g_SS*i_P_SS/g_XS -->
      <initialAssignment symbol="nu_15_S_HPO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_P_XS</ci>
            <apply><divide/><apply><times/><ci>Y_HYD</ci><ci>g_SS</ci><ci>i_P_SS</ci></apply><ci>g_XS</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_15_S_O2 = Y_HYD*g_SS/g_XS - 1 -->
      <initialAssignment symbol="nu_15_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/><apply><times/><ci>Y_HYD</ci><ci>g_SS</ci></apply><ci>g_XS</ci></apply>
            <cn sbml:units="dimensionless">1</cn>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_15_S_HCO3 = i_C_XS - Y_HYD*g_SS*i_C_SS/g_XS -->
      <initialAssignment symbol="nu_15_S_HCO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>i_C_XS</ci>
            <apply><divide/><apply><times/><ci>Y_HYD</ci><ci>g_SS</ci><ci>i_C_SS</ci></apply><ci>g_XS</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_15_S_H = h_XS - Y_HYD*g_SS*h_SS/g_XS -->
      <initialAssignment symbol="nu_15_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>h_XS</ci>
            <apply><divide/><apply><times/><ci>Y_HYD</ci><ci>g_SS</ci><ci>h_SS</ci></apply><ci>g_XS</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_15_S_H2O = w_XS - Y_HYD*g_SS*w_SS/g_XS -->
      <initialAssignment symbol="nu_15_S_H2O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>w_XS</ci>
            <apply><divide/><apply><times/><ci>Y_HYD</ci><ci>g_SS</ci><ci>w_SS</ci></apply><ci>g_XS</ci></apply>
          </apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 16: equilibrium of CO2 and HCO3 -->
      <initialAssignment symbol="nu_16_S_H2O">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><cn sbml:units="dimensionless">12</cn></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_16_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><cn sbml:units="dimensionless">12</cn></apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 17: equilibrium of HCO3 and CO3 -->
      <initialAssignment symbol="nu_17_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><cn sbml:units="dimensionless">12</cn></apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 19: equilibrium of NH4 and NH3 -->
      <initialAssignment symbol="nu_19_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><cn sbml:units="dimensionless">14</cn></apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 20: equilibrium of H2PO4 and HPO4 -->
      <initialAssignment symbol="nu_20_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">1</cn><cn sbml:units="dimensionless">31</cn></apply>
        </math>
      </initialAssignment>

      <!-- Coefficients of process 21: dissolution and precipitation of calcite -->
      <initialAssignment symbol="nu_21_S_CO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">12</cn><cn sbml:units="dimensionless">40</cn></apply>
        </math>
      </initialAssignment>
    </listOfInitialAssignments>

    <!-- ==================== Derived quantities ==================== -->

    <listOfRules>
      <!-- What S_S holds per g COD, and the protons and water that its oxidation to bicarbonate, ammonium and HPO4 releases -->
      <!-- g_SS = 32*(a_C_SS/12 + a_H_SS/4 + 5*a_P_SS/124 - a_O_SS/32 - 3*a_N_SS/56) -->
      <assignmentRule variable="g_SS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="dimensionless">32</cn>
            <apply><minus/>
              <apply><minus/>
                <apply><plus/>
                  <apply><divide/><ci>a_C_SS</ci><cn sbml:units="dimensionless">12</cn></apply>
                  <apply><divide/><ci>a_H_SS</ci><cn sbml:units="dimensionless">4</cn></apply>
                  <apply><divide/>
                    <apply><times/><cn sbml:units="dimensionless">5</cn><ci>a_P_SS</ci></apply>
                    <cn sbml:units="dimensionless">124</cn>
                  </apply>
                </apply>
                <apply><divide/><ci>a_O_SS</ci><cn sbml:units="dimensionless">32</cn></apply>
              </apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">3</cn><ci>a_N_SS</ci></apply>
                <cn sbml:units="dimensionless">56</cn>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="i_C_SS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_C_SS</ci><ci>g_SS</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_H_SS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_H_SS</ci><ci>g_SS</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_O_SS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_O_SS</ci><ci>g_SS</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_N_SS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_N_SS</ci><ci>g_SS</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_P_SS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_P_SS</ci><ci>g_SS</ci></apply></math>
      </assignmentRule>
      <!-- h_SS = i_C_SS/12 + 2*i_P_SS/31 - i_N_SS/14 -->
      <assignmentRule variable="h_SS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/><ci>i_C_SS</ci><cn sbml:units="dimensionless">12</cn></apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">2</cn><ci>i_P_SS</ci></apply>
                <cn sbml:units="dimensionless">31</cn>
              </apply>
            </apply>
            <apply><divide/><ci>i_N_SS</ci><cn sbml:units="dimensionless">14</cn></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- w_SS = (i_H_SS - 2*i_C_SS/12 - 3*i_N_SS/14 - 3*i_P_SS/31)/2 -->
      <assignmentRule variable="w_SS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><minus/>
              <apply><minus/>
                <apply><minus/>
                  <ci>i_H_SS</ci>
                  <apply><divide/>
                    <apply><times/><cn sbml:units="dimensionless">2</cn><ci>i_C_SS</ci></apply>
                    <cn sbml:units="dimensionless">12</cn>
                  </apply>
                </apply>
                <apply><divide/>
                  <apply><times/><cn sbml:units="dimensionless">3</cn><ci>i_N_SS</ci></apply>
                  <cn sbml:units="dimensionless">14</cn>
                </apply>
              </apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">3</cn><ci>i_P_SS</ci></apply>
                <cn sbml:units="dimensionless">31</cn>
              </apply>
            </apply>
            <cn sbml:units="dimensionless">2</cn>
          </apply>
        </math>
      </assignmentRule>

      <!-- What S_I holds per g COD -->
      <!-- g_SI = 32*(a_C_SI/12 + a_H_SI/4 + 5*a_P_SI/124 - a_O_SI/32 - 3*a_N_SI/56) -->
      <assignmentRule variable="g_SI">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="dimensionless">32</cn>
            <apply><minus/>
              <apply><minus/>
                <apply><plus/>
                  <apply><divide/><ci>a_C_SI</ci><cn sbml:units="dimensionless">12</cn></apply>
                  <apply><divide/><ci>a_H_SI</ci><cn sbml:units="dimensionless">4</cn></apply>
                  <apply><divide/>
                    <apply><times/><cn sbml:units="dimensionless">5</cn><ci>a_P_SI</ci></apply>
                    <cn sbml:units="dimensionless">124</cn>
                  </apply>
                </apply>
                <apply><divide/><ci>a_O_SI</ci><cn sbml:units="dimensionless">32</cn></apply>
              </apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">3</cn><ci>a_N_SI</ci></apply>
                <cn sbml:units="dimensionless">56</cn>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="i_C_SI">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_C_SI</ci><ci>g_SI</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_H_SI">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_H_SI</ci><ci>g_SI</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_O_SI">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_O_SI</ci><ci>g_SI</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_N_SI">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_N_SI</ci><ci>g_SI</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_P_SI">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_P_SI</ci><ci>g_SI</ci></apply></math>
      </assignmentRule>

      <!-- What X_H holds per g COD, and the protons and water that its oxidation to bicarbonate, ammonium and HPO4 releases -->
      <!-- g_XH = 32*(a_C_XH/12 + a_H_XH/4 + 5*a_P_XH/124 - a_O_XH/32 - 3*a_N_XH/56) -->
      <assignmentRule variable="g_XH">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="dimensionless">32</cn>
            <apply><minus/>
              <apply><minus/>
                <apply><plus/>
                  <apply><divide/><ci>a_C_XH</ci><cn sbml:units="dimensionless">12</cn></apply>
                  <apply><divide/><ci>a_H_XH</ci><cn sbml:units="dimensionless">4</cn></apply>
                  <apply><divide/>
                    <apply><times/><cn sbml:units="dimensionless">5</cn><ci>a_P_XH</ci></apply>
                    <cn sbml:units="dimensionless">124</cn>
                  </apply>
                </apply>
                <apply><divide/><ci>a_O_XH</ci><cn sbml:units="dimensionless">32</cn></apply>
              </apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">3</cn><ci>a_N_XH</ci></apply>
                <cn sbml:units="dimensionless">56</cn>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="i_C_XH">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_C_XH</ci><ci>g_XH</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_H_XH">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_H_XH</ci><ci>g_XH</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_O_XH">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_O_XH</ci><ci>g_XH</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_N_XH">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_N_XH</ci><ci>g_XH</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_P_XH">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_P_XH</ci><ci>g_XH</ci></apply></math>
      </assignmentRule>
      <!-- h_XH = i_C_XH/12 + 2*i_P_XH/31 - i_N_XH/14 -->
      <assignmentRule variable="h_XH">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/><ci>i_C_XH</ci><cn sbml:units="dimensionless">12</cn></apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">2</cn><ci>i_P_XH</ci></apply>
                <cn sbml:units="dimensionless">31</cn>
              </apply>
            </apply>
            <apply><divide/><ci>i_N_XH</ci><cn sbml:units="dimensionless">14</cn></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- w_XH = (i_H_XH - 2*i_C_XH/12 - 3*i_N_XH/14 - 3*i_P_XH/31)/2 -->
      <assignmentRule variable="w_XH">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><minus/>
              <apply><minus/>
                <apply><minus/>
                  <ci>i_H_XH</ci>
                  <apply><divide/>
                    <apply><times/><cn sbml:units="dimensionless">2</cn><ci>i_C_XH</ci></apply>
                    <cn sbml:units="dimensionless">12</cn>
                  </apply>
                </apply>
                <apply><divide/>
                  <apply><times/><cn sbml:units="dimensionless">3</cn><ci>i_N_XH</ci></apply>
                  <cn sbml:units="dimensionless">14</cn>
                </apply>
              </apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">3</cn><ci>i_P_XH</ci></apply>
                <cn sbml:units="dimensionless">31</cn>
              </apply>
            </apply>
            <cn sbml:units="dimensionless">2</cn>
          </apply>
        </math>
      </assignmentRule>

      <!-- What X_N1 holds per g COD, and the protons and water that its oxidation to bicarbonate, ammonium and HPO4 releases -->
      <!-- g_N1 = 32*(a_C_N1/12 + a_H_N1/4 + 5*a_P_N1/124 - a_O_N1/32 - 3*a_N_N1/56) -->
      <assignmentRule variable="g_N1">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="dimensionless">32</cn>
            <apply><minus/>
              <apply><minus/>
                <apply><plus/>
                  <apply><divide/><ci>a_C_N1</ci><cn sbml:units="dimensionless">12</cn></apply>
                  <apply><divide/><ci>a_H_N1</ci><cn sbml:units="dimensionless">4</cn></apply>
                  <apply><divide/>
                    <apply><times/><cn sbml:units="dimensionless">5</cn><ci>a_P_N1</ci></apply>
                    <cn sbml:units="dimensionless">124</cn>
                  </apply>
                </apply>
                <apply><divide/><ci>a_O_N1</ci><cn sbml:units="dimensionless">32</cn></apply>
              </apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">3</cn><ci>a_N_N1</ci></apply>
                <cn sbml:units="dimensionless">56</cn>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="i_C_N1">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_C_N1</ci><ci>g_N1</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_H_N1">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_H_N1</ci><ci>g_N1</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_O_N1">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_O_N1</ci><ci>g_N1</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_N_N1">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_N_N1</ci><ci>g_N1</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_P_N1">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_P_N1</ci><ci>g_N1</ci></apply></math>
      </assignmentRule>
      <!-- h_N1 = i_C_N1/12 + 2*i_P_N1/31 - i_N_N1/14 -->
      <assignmentRule variable="h_N1">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/><ci>i_C_N1</ci><cn sbml:units="dimensionless">12</cn></apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">2</cn><ci>i_P_N1</ci></apply>
                <cn sbml:units="dimensionless">31</cn>
              </apply>
            </apply>
            <apply><divide/><ci>i_N_N1</ci><cn sbml:units="dimensionless">14</cn></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- w_N1 = (i_H_N1 - 2*i_C_N1/12 - 3*i_N_N1/14 - 3*i_P_N1/31)/2 -->
      <assignmentRule variable="w_N1">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><minus/>
              <apply><minus/>
                <apply><minus/>
                  <ci>i_H_N1</ci>
                  <apply><divide/>
                    <apply><times/><cn sbml:units="dimensionless">2</cn><ci>i_C_N1</ci></apply>
                    <cn sbml:units="dimensionless">12</cn>
                  </apply>
                </apply>
                <apply><divide/>
                  <apply><times/><cn sbml:units="dimensionless">3</cn><ci>i_N_N1</ci></apply>
                  <cn sbml:units="dimensionless">14</cn>
                </apply>
              </apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">3</cn><ci>i_P_N1</ci></apply>
                <cn sbml:units="dimensionless">31</cn>
              </apply>
            </apply>
            <cn sbml:units="dimensionless">2</cn>
          </apply>
        </math>
      </assignmentRule>

      <!-- What X_N2 holds per g COD, and the protons and water that its oxidation to bicarbonate, ammonium and HPO4 releases -->
      <!-- g_N2 = 32*(a_C_N2/12 + a_H_N2/4 + 5*a_P_N2/124 - a_O_N2/32 - 3*a_N_N2/56) -->
      <assignmentRule variable="g_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="dimensionless">32</cn>
            <apply><minus/>
              <apply><minus/>
                <apply><plus/>
                  <apply><divide/><ci>a_C_N2</ci><cn sbml:units="dimensionless">12</cn></apply>
                  <apply><divide/><ci>a_H_N2</ci><cn sbml:units="dimensionless">4</cn></apply>
                  <apply><divide/>
                    <apply><times/><cn sbml:units="dimensionless">5</cn><ci>a_P_N2</ci></apply>
                    <cn sbml:units="dimensionless">124</cn>
                  </apply>
                </apply>
                <apply><divide/><ci>a_O_N2</ci><cn sbml:units="dimensionless">32</cn></apply>
              </apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">3</cn><ci>a_N_N2</ci></apply>
                <cn sbml:units="dimensionless">56</cn>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="i_C_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_C_N2</ci><ci>g_N2</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_H_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_H_N2</ci><ci>g_N2</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_O_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_O_N2</ci><ci>g_N2</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_N_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_N_N2</ci><ci>g_N2</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_P_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_P_N2</ci><ci>g_N2</ci></apply></math>
      </assignmentRule>
      <!-- h_N2 = i_C_N2/12 + 2*i_P_N2/31 - i_N_N2/14 -->
      <assignmentRule variable="h_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/><ci>i_C_N2</ci><cn sbml:units="dimensionless">12</cn></apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">2</cn><ci>i_P_N2</ci></apply>
                <cn sbml:units="dimensionless">31</cn>
              </apply>
            </apply>
            <apply><divide/><ci>i_N_N2</ci><cn sbml:units="dimensionless">14</cn></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- w_N2 = (i_H_N2 - 2*i_C_N2/12 - 3*i_N_N2/14 - 3*i_P_N2/31)/2 -->
      <assignmentRule variable="w_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><minus/>
              <apply><minus/>
                <apply><minus/>
                  <ci>i_H_N2</ci>
                  <apply><divide/>
                    <apply><times/><cn sbml:units="dimensionless">2</cn><ci>i_C_N2</ci></apply>
                    <cn sbml:units="dimensionless">12</cn>
                  </apply>
                </apply>
                <apply><divide/>
                  <apply><times/><cn sbml:units="dimensionless">3</cn><ci>i_N_N2</ci></apply>
                  <cn sbml:units="dimensionless">14</cn>
                </apply>
              </apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">3</cn><ci>i_P_N2</ci></apply>
                <cn sbml:units="dimensionless">31</cn>
              </apply>
            </apply>
            <cn sbml:units="dimensionless">2</cn>
          </apply>
        </math>
      </assignmentRule>

      <!-- What X_ALG holds per g COD, and the protons and water that its oxidation to bicarbonate, ammonium and HPO4 releases -->
      <!-- g_ALG = 32*(a_C_ALG/12 + a_H_ALG/4 + 5*a_P_ALG/124 - a_O_ALG/32 - 3*a_N_ALG/56) -->
      <assignmentRule variable="g_ALG">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="dimensionless">32</cn>
            <apply><minus/>
              <apply><minus/>
                <apply><plus/>
                  <apply><divide/><ci>a_C_ALG</ci><cn sbml:units="dimensionless">12</cn></apply>
                  <apply><divide/><ci>a_H_ALG</ci><cn sbml:units="dimensionless">4</cn></apply>
                  <apply><divide/>
                    <apply><times/><cn sbml:units="dimensionless">5</cn><ci>a_P_ALG</ci></apply>
                    <cn sbml:units="dimensionless">124</cn>
                  </apply>
                </apply>
                <apply><divide/><ci>a_O_ALG</ci><cn sbml:units="dimensionless">32</cn></apply>
              </apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">3</cn><ci>a_N_ALG</ci></apply>
                <cn sbml:units="dimensionless">56</cn>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="i_C_ALG">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_C_ALG</ci><ci>g_ALG</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_H_ALG">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_H_ALG</ci><ci>g_ALG</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_O_ALG">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_O_ALG</ci><ci>g_ALG</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_N_ALG">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_N_ALG</ci><ci>g_ALG</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_P_ALG">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_P_ALG</ci><ci>g_ALG</ci></apply></math>
      </assignmentRule>
      <!-- h_ALG = i_C_ALG/12 + 2*i_P_ALG/31 - i_N_ALG/14 -->
      <assignmentRule variable="h_ALG">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/><ci>i_C_ALG</ci><cn sbml:units="dimensionless">12</cn></apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">2</cn><ci>i_P_ALG</ci></apply>
                <cn sbml:units="dimensionless">31</cn>
              </apply>
            </apply>
            <apply><divide/><ci>i_N_ALG</ci><cn sbml:units="dimensionless">14</cn></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- w_ALG = (i_H_ALG - 2*i_C_ALG/12 - 3*i_N_ALG/14 - 3*i_P_ALG/31)/2 -->
      <assignmentRule variable="w_ALG">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><minus/>
              <apply><minus/>
                <apply><minus/>
                  <ci>i_H_ALG</ci>
                  <apply><divide/>
                    <apply><times/><cn sbml:units="dimensionless">2</cn><ci>i_C_ALG</ci></apply>
                    <cn sbml:units="dimensionless">12</cn>
                  </apply>
                </apply>
                <apply><divide/>
                  <apply><times/><cn sbml:units="dimensionless">3</cn><ci>i_N_ALG</ci></apply>
                  <cn sbml:units="dimensionless">14</cn>
                </apply>
              </apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">3</cn><ci>i_P_ALG</ci></apply>
                <cn sbml:units="dimensionless">31</cn>
              </apply>
            </apply>
            <cn sbml:units="dimensionless">2</cn>
          </apply>
        </math>
      </assignmentRule>

      <!-- What X_CON holds per g COD, and the protons and water that its oxidation to bicarbonate, ammonium and HPO4 releases -->
      <!-- g_CON = 32*(a_C_CON/12 + a_H_CON/4 + 5*a_P_CON/124 - a_O_CON/32 - 3*a_N_CON/56) -->
      <assignmentRule variable="g_CON">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="dimensionless">32</cn>
            <apply><minus/>
              <apply><minus/>
                <apply><plus/>
                  <apply><divide/><ci>a_C_CON</ci><cn sbml:units="dimensionless">12</cn></apply>
                  <apply><divide/><ci>a_H_CON</ci><cn sbml:units="dimensionless">4</cn></apply>
                  <apply><divide/>
                    <apply><times/><cn sbml:units="dimensionless">5</cn><ci>a_P_CON</ci></apply>
                    <cn sbml:units="dimensionless">124</cn>
                  </apply>
                </apply>
                <apply><divide/><ci>a_O_CON</ci><cn sbml:units="dimensionless">32</cn></apply>
              </apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">3</cn><ci>a_N_CON</ci></apply>
                <cn sbml:units="dimensionless">56</cn>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="i_C_CON">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_C_CON</ci><ci>g_CON</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_H_CON">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_H_CON</ci><ci>g_CON</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_O_CON">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_O_CON</ci><ci>g_CON</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_N_CON">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_N_CON</ci><ci>g_CON</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_P_CON">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_P_CON</ci><ci>g_CON</ci></apply></math>
      </assignmentRule>
      <!-- h_CON = i_C_CON/12 + 2*i_P_CON/31 - i_N_CON/14 -->
      <assignmentRule variable="h_CON">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/><ci>i_C_CON</ci><cn sbml:units="dimensionless">12</cn></apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">2</cn><ci>i_P_CON</ci></apply>
                <cn sbml:units="dimensionless">31</cn>
              </apply>
            </apply>
            <apply><divide/><ci>i_N_CON</ci><cn sbml:units="dimensionless">14</cn></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- w_CON = (i_H_CON - 2*i_C_CON/12 - 3*i_N_CON/14 - 3*i_P_CON/31)/2 -->
      <assignmentRule variable="w_CON">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><minus/>
              <apply><minus/>
                <apply><minus/>
                  <ci>i_H_CON</ci>
                  <apply><divide/>
                    <apply><times/><cn sbml:units="dimensionless">2</cn><ci>i_C_CON</ci></apply>
                    <cn sbml:units="dimensionless">12</cn>
                  </apply>
                </apply>
                <apply><divide/>
                  <apply><times/><cn sbml:units="dimensionless">3</cn><ci>i_N_CON</ci></apply>
                  <cn sbml:units="dimensionless">14</cn>
                </apply>
              </apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">3</cn><ci>i_P_CON</ci></apply>
                <cn sbml:units="dimensionless">31</cn>
              </apply>
            </apply>
            <cn sbml:units="dimensionless">2</cn>
          </apply>
        </math>
      </assignmentRule>

      <!-- What X_S holds per g COD, and the protons and water that its oxidation to bicarbonate, ammonium and HPO4 releases -->
      <!-- g_XS = 32*(a_C_XS/12 + a_H_XS/4 + 5*a_P_XS/124 - a_O_XS/32 - 3*a_N_XS/56) -->
      <assignmentRule variable="g_XS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="dimensionless">32</cn>
            <apply><minus/>
              <apply><minus/>
                <apply><plus/>
                  <apply><divide/><ci>a_C_XS</ci><cn sbml:units="dimensionless">12</cn></apply>
                  <apply><divide/><ci>a_H_XS</ci><cn sbml:units="dimensionless">4</cn></apply>
                  <apply><divide/>
                    <apply><times/><cn sbml:units="dimensionless">5</cn><ci>a_P_XS</ci></apply>
                    <cn sbml:units="dimensionless">124</cn>
                  </apply>
                </apply>
                <apply><divide/><ci>a_O_XS</ci><cn sbml:units="dimensionless">32</cn></apply>
              </apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">3</cn><ci>a_N_XS</ci></apply>
                <cn sbml:units="dimensionless">56</cn>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="i_C_XS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_C_XS</ci><ci>g_XS</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_H_XS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_H_XS</ci><ci>g_XS</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_O_XS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_O_XS</ci><ci>g_XS</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_N_XS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_N_XS</ci><ci>g_XS</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_P_XS">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_P_XS</ci><ci>g_XS</ci></apply></math>
      </assignmentRule>
      <!-- h_XS = i_C_XS/12 + 2*i_P_XS/31 - i_N_XS/14 -->
      <assignmentRule variable="h_XS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/><ci>i_C_XS</ci><cn sbml:units="dimensionless">12</cn></apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">2</cn><ci>i_P_XS</ci></apply>
                <cn sbml:units="dimensionless">31</cn>
              </apply>
            </apply>
            <apply><divide/><ci>i_N_XS</ci><cn sbml:units="dimensionless">14</cn></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- w_XS = (i_H_XS - 2*i_C_XS/12 - 3*i_N_XS/14 - 3*i_P_XS/31)/2 -->
      <assignmentRule variable="w_XS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><minus/>
              <apply><minus/>
                <apply><minus/>
                  <ci>i_H_XS</ci>
                  <apply><divide/>
                    <apply><times/><cn sbml:units="dimensionless">2</cn><ci>i_C_XS</ci></apply>
                    <cn sbml:units="dimensionless">12</cn>
                  </apply>
                </apply>
                <apply><divide/>
                  <apply><times/><cn sbml:units="dimensionless">3</cn><ci>i_N_XS</ci></apply>
                  <cn sbml:units="dimensionless">14</cn>
                </apply>
              </apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">3</cn><ci>i_P_XS</ci></apply>
                <cn sbml:units="dimensionless">31</cn>
              </apply>
            </apply>
            <cn sbml:units="dimensionless">2</cn>
          </apply>
        </math>
      </assignmentRule>

      <!-- What X_I holds per g COD, and the protons and water that its oxidation to bicarbonate, ammonium and HPO4 releases -->
      <!-- g_XI = 32*(a_C_XI/12 + a_H_XI/4 + 5*a_P_XI/124 - a_O_XI/32 - 3*a_N_XI/56) -->
      <assignmentRule variable="g_XI">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="dimensionless">32</cn>
            <apply><minus/>
              <apply><minus/>
                <apply><plus/>
                  <apply><divide/><ci>a_C_XI</ci><cn sbml:units="dimensionless">12</cn></apply>
                  <apply><divide/><ci>a_H_XI</ci><cn sbml:units="dimensionless">4</cn></apply>
                  <apply><divide/>
                    <apply><times/><cn sbml:units="dimensionless">5</cn><ci>a_P_XI</ci></apply>
                    <cn sbml:units="dimensionless">124</cn>
                  </apply>
                </apply>
                <apply><divide/><ci>a_O_XI</ci><cn sbml:units="dimensionless">32</cn></apply>
              </apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">3</cn><ci>a_N_XI</ci></apply>
                <cn sbml:units="dimensionless">56</cn>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="i_C_XI">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_C_XI</ci><ci>g_XI</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_H_XI">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_H_XI</ci><ci>g_XI</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_O_XI">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_O_XI</ci><ci>g_XI</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_N_XI">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_N_XI</ci><ci>g_XI</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="i_P_XI">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>a_P_XI</ci><ci>g_XI</ci></apply></math>
      </assignmentRule>
      <!-- h_XI = i_C_XI/12 + 2*i_P_XI/31 - i_N_XI/14 -->
      <assignmentRule variable="h_XI">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><divide/><ci>i_C_XI</ci><cn sbml:units="dimensionless">12</cn></apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">2</cn><ci>i_P_XI</ci></apply>
                <cn sbml:units="dimensionless">31</cn>
              </apply>
            </apply>
            <apply><divide/><ci>i_N_XI</ci><cn sbml:units="dimensionless">14</cn></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- w_XI = (i_H_XI - 2*i_C_XI/12 - 3*i_N_XI/14 - 3*i_P_XI/31)/2 -->
      <assignmentRule variable="w_XI">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><minus/>
              <apply><minus/>
                <apply><minus/>
                  <ci>i_H_XI</ci>
                  <apply><divide/>
                    <apply><times/><cn sbml:units="dimensionless">2</cn><ci>i_C_XI</ci></apply>
                    <cn sbml:units="dimensionless">12</cn>
                  </apply>
                </apply>
                <apply><divide/>
                  <apply><times/><cn sbml:units="dimensionless">3</cn><ci>i_N_XI</ci></apply>
                  <cn sbml:units="dimensionless">14</cn>
                </apply>
              </apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">3</cn><ci>i_P_XI</ci></apply>
                <cn sbml:units="dimensionless">31</cn>
              </apply>
            </apply>
            <cn sbml:units="dimensionless">2</cn>
          </apply>
        </math>
      </assignmentRule>

      <!-- Anoxic growth: the COD and nitrogen that substrate gives up per heterotrophs grown, and the nitrate or nitrite that
           takes up this COD -->
      <!-- cod_NO3 = g_SS/(Y_H_NO3*g_XH) - 1 -->
      <assignmentRule variable="cod_NO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/><ci>g_SS</ci><apply><times/><ci>Y_H_NO3</ci><ci>g_XH</ci></apply></apply>
            <cn sbml:units="dimensionless">1</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- spare_NO3 = (1 + cod_NO3)*i_N_SS - i_N_XH -->
      <assignmentRule variable="spare_NO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><times/><apply><plus/><cn sbml:units="dimensionless">1</cn><ci>cod_NO3</ci></apply><ci>i_N_SS</ci></apply>
            <ci>i_N_XH</ci>
          </apply>
        </math>
      </assignmentRule>
      <!-- cod_NO2 = g_SS/(Y_H_NO2*g_XH) - 1 -->
      <assignmentRule variable="cod_NO2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/><ci>g_SS</ci><apply><times/><ci>Y_H_NO2</ci><ci>g_XH</ci></apply></apply>
            <cn sbml:units="dimensionless">1</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- spare_NO2 = (1 + cod_NO2)*i_N_SS - i_N_XH -->
      <assignmentRule variable="spare_NO2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><times/><apply><plus/><cn sbml:units="dimensionless">1</cn><ci>cod_NO2</ci></apply><ci>i_N_SS</ci></apply>
            <ci>i_N_XH</ci>
          </apply>
        </math>
      </assignmentRule>
      <!-- used_NO3 = (14/16)*cod_NO3 + 3*spare_NO3 -->
      <assignmentRule variable="used_NO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/>
              <apply><divide/><cn sbml:units="dimensionless">14</cn><cn sbml:units="dimensionless">16</cn></apply>
              <ci>cod_NO3</ci>
            </apply>
            <apply><times/><cn sbml:units="dimensionless">3</cn><ci>spare_NO3</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- used_NO2 = (14/24)*cod_NO2 + spare_NO2 -->
      <assignmentRule variable="used_NO2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/>
              <apply><divide/><cn sbml:units="dimensionless">14</cn><cn sbml:units="dimensionless">24</cn></apply>
              <ci>cod_NO2</ci>
            </apply>
            <ci>spare_NO2</ci>
          </apply>
        </math>
      </assignmentRule>

      <!-- Temperature dependence, and light -->
      <assignmentRule variable="theta_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><exp/><apply><times/><ci>beta_H</ci><apply><minus/><ci>T</ci><ci>T0</ci></apply></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="theta_N1">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><exp/><apply><times/><ci>beta_N1</ci><apply><minus/><ci>T</ci><ci>T0</ci></apply></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="theta_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><exp/><apply><times/><ci>beta_N2</ci><apply><minus/><ci>T</ci><ci>T0</ci></apply></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="theta_ALG">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><exp/><apply><times/><ci>beta_ALG</ci><apply><minus/><ci>T</ci><ci>T0</ci></apply></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="theta_CON">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><exp/><apply><times/><ci>beta_CON</ci><apply><minus/><ci>T</ci><ci>T0</ci></apply></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="theta_hyd">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><exp/><apply><times/><ci>beta_hyd</ci><apply><minus/><ci>T</ci><ci>T0</ci></apply></apply></apply>
        </math>
      </assignmentRule>
      <!-- TK = (T + 273.15)/1 -->
      <assignmentRule variable="TK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><plus/><ci>T</ci><cn sbml:units="kelvin">273.15</cn></apply>
            <cn sbml:units="kelvin">1</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- K_eq_w = 1*10^(12.0875 - 4470.99/TK - 0.01706*TK) -->
      <assignmentRule variable="K_eq_w">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="g2_per_m6">1</cn>
            <apply><power/>
              <cn sbml:units="dimensionless">10</cn>
              <apply><minus/>
                <apply><minus/>
                  <cn sbml:units="dimensionless">12.0875</cn>
                  <apply><divide/><cn sbml:units="dimensionless">4470.99</cn><ci>TK</ci></apply>
                </apply>
                <apply><times/><cn sbml:units="dimensionless">0.01706</cn><ci>TK</ci></apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- K_eq_1 = 1*10^(17.843 - 3404.71/TK - 0.032786*TK) -->
      <assignmentRule variable="K_eq_1">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="g_per_m3">1</cn>
            <apply><power/>
              <cn sbml:units="dimensionless">10</cn>
              <apply><minus/>
                <apply><minus/>
                  <cn sbml:units="dimensionless">17.843</cn>
                  <apply><divide/><cn sbml:units="dimensionless">3404.71</cn><ci>TK</ci></apply>
                </apply>
                <apply><times/><cn sbml:units="dimensionless">0.032786</cn><ci>TK</ci></apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- K_eq_2 = 1*10^(9.494 - 2902.39/TK - 0.02379*TK) -->
      <assignmentRule variable="K_eq_2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="g_per_m3">1</cn>
            <apply><power/>
              <cn sbml:units="dimensionless">10</cn>
              <apply><minus/>
                <apply><minus/>
                  <cn sbml:units="dimensionless">9.494</cn>
                  <apply><divide/><cn sbml:units="dimensionless">2902.39</cn><ci>TK</ci></apply>
                </apply>
                <apply><times/><cn sbml:units="dimensionless">0.02379</cn><ci>TK</ci></apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- K_eq_N = 1*10^(2.891 - 2727/TK) -->
      <assignmentRule variable="K_eq_N">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="g_per_m3">1</cn>
            <apply><power/>
              <cn sbml:units="dimensionless">10</cn>
              <apply><minus/>
                <cn sbml:units="dimensionless">2.891</cn>
                <apply><divide/><cn sbml:units="dimensionless">2727</cn><ci>TK</ci></apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- K_eq_P = 1*10^(-3.46 - 219.4/TK) -->
      <assignmentRule variable="K_eq_P">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="g_per_m3">1</cn>
            <apply><power/>
              <cn sbml:units="dimensionless">10</cn>
              <apply><minus/>
                <cn sbml:units="dimensionless">-3.46</cn>
                <apply><divide/><cn sbml:units="dimensionless">219.4</cn><ci>TK</ci></apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- K_eq_s0 = 1*12*40*10^(19.87 - 3059/TK - 0.04035*TK) -->
      <assignmentRule variable="K_eq_s0">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="g2_per_m6">1</cn><cn sbml:units="dimensionless">12</cn><cn sbml:units="dimensionless">40</cn>
            <apply><power/>
              <cn sbml:units="dimensionless">10</cn>
              <apply><minus/>
                <apply><minus/>
                  <cn sbml:units="dimensionless">19.87</cn>
                  <apply><divide/><cn sbml:units="dimensionless">3059</cn><ci>TK</ci></apply>
                </apply>
                <apply><times/><cn sbml:units="dimensionless">0.04035</cn><ci>TK</ci></apply>
              </apply>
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
      <!-- SO_sat = 1*exp(-139.34411 + 157570.1/TK - 66423080/TK^2 + 12438000000.0/TK^3 - 862194900000.0/TK^4) -->
      <assignmentRule variable="SO_sat">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="g_per_m3">1</cn>
            <apply><exp/>
              <apply><minus/>
                <apply><plus/>
                  <apply><minus/>
                    <apply><plus/>
                      <cn sbml:units="dimensionless">-139.34411</cn>
                      <apply><divide/><cn sbml:units="dimensionless">157570.1</cn><ci>TK</ci></apply>
                    </apply>
                    <apply><divide/>
                      <cn sbml:units="dimensionless">66423080</cn>
                      <apply><power/><ci>TK</ci><cn sbml:units="dimensionless">2</cn></apply>
                    </apply>
                  </apply>
                  <apply><divide/>
                    <cn sbml:units="dimensionless">12438000000.0</cn>
                    <apply><power/><ci>TK</ci><cn sbml:units="dimensionless">3</cn></apply>
                  </apply>
                </apply>
                <apply><divide/>
                  <cn sbml:units="dimensionless">862194900000.0</cn>
                  <apply><power/><ci>TK</ci><cn sbml:units="dimensionless">4</cn></apply>
                </apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- f_light = (I_light/K_I)*exp(1 - I_light/K_I) -->
      <assignmentRule variable="f_light">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <apply><divide/><ci>I_light</ci><ci>K_I</ci></apply>
            <apply><exp/>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><apply><divide/><ci>I_light</ci><ci>K_I</ci></apply></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>

      <!-- The rates see a negative concentration as 0. The states themselves are never reset. -->
      <assignmentRule variable="S_S_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>S_S</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="S_NH4_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_NH4</ci><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_NH3_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_NH3</ci><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_NO2_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_NO2</ci><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_NO3_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_NO3</ci><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_HPO4_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_HPO4</ci><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_H2PO4_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_H2PO4</ci><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_O2_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>S_O2</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="S_CO2_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_CO2</ci><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_HCO3_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_HCO3</ci><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_CO3_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_CO3</ci><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_H_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>S_H</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="S_OH_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>S_OH</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="S_Ca_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>S_Ca</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="X_H_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>X_H</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="X_N1_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>X_N1</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="X_N2_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>X_N2</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="X_ALG_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>X_ALG</ci><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="X_CON_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>X_CON</ci><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="X_S_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>X_S</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="X_P_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>X_P</ci><cn sbml:units="g_per_m3">0</cn></apply></math>
      </assignmentRule>

      <!-- Composites, reported with every stream -->
      <!-- TSS = X_H/g_XH + X_N1/g_N1 + X_N2/g_N2 + X_ALG/g_ALG + X_CON/g_CON + X_S/g_XS + X_I/g_XI + (96/31)*X_P + X_II -->
      <assignmentRule variable="TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><divide/><ci>X_H</ci><ci>g_XH</ci></apply>
            <apply><divide/><ci>X_N1</ci><ci>g_N1</ci></apply>
            <apply><divide/><ci>X_N2</ci><ci>g_N2</ci></apply>
            <apply><divide/><ci>X_ALG</ci><ci>g_ALG</ci></apply>
            <apply><divide/><ci>X_CON</ci><ci>g_CON</ci></apply>
            <apply><divide/><ci>X_S</ci><ci>g_XS</ci></apply>
            <apply><divide/><ci>X_I</ci><ci>g_XI</ci></apply>
            <apply><times/>
              <apply><divide/><cn sbml:units="dimensionless">96</cn><cn sbml:units="dimensionless">31</cn></apply>
              <ci>X_P</ci>
            </apply>
            <ci>X_II</ci>
          </apply>
        </math>
      </assignmentRule>
      <!-- COD = S_S + S_I + X_H + X_N1 + X_N2 + X_ALG + X_CON + X_S + X_I -->
      <assignmentRule variable="COD">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <ci>S_S</ci><ci>S_I</ci><ci>X_H</ci><ci>X_N1</ci><ci>X_N2</ci><ci>X_ALG</ci><ci>X_CON</ci><ci>X_S</ci><ci>X_I</ci>
          </apply>
        </math>
      </assignmentRule>
      <!-- TKN = S_NH4 + S_NH3 + i_N_SS*S_S + i_N_SI*S_I + i_N_XH*X_H + i_N_N1*X_N1 + i_N_N2*X_N2 + i_N_ALG*X_ALG +
           i_N_CON*X_CON + i_N_XS*X_S + i_N_XI*X_I -->
      <assignmentRule variable="TKN">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <ci>S_NH4</ci><ci>S_NH3</ci>
            <apply><times/><ci>i_N_SS</ci><ci>S_S</ci></apply>
            <apply><times/><ci>i_N_SI</ci><ci>S_I</ci></apply>
            <apply><times/><ci>i_N_XH</ci><ci>X_H</ci></apply>
            <apply><times/><ci>i_N_N1</ci><ci>X_N1</ci></apply>
            <apply><times/><ci>i_N_N2</ci><ci>X_N2</ci></apply>
            <apply><times/><ci>i_N_ALG</ci><ci>X_ALG</ci></apply>
            <apply><times/><ci>i_N_CON</ci><ci>X_CON</ci></apply>
            <apply><times/><ci>i_N_XS</ci><ci>X_S</ci></apply>
            <apply><times/><ci>i_N_XI</ci><ci>X_I</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="N_tot">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci>TKN</ci><ci>S_NO2</ci><ci>S_NO3</ci></apply></math>
      </assignmentRule>
      <!-- P_tot = S_HPO4 + S_H2PO4 + X_P + i_P_SS*S_S + i_P_SI*S_I + i_P_XH*X_H + i_P_N1*X_N1 + i_P_N2*X_N2 + i_P_ALG*X_ALG +
           i_P_CON*X_CON + i_P_XS*X_S + i_P_XI*X_I -->
      <assignmentRule variable="P_tot">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <ci>S_HPO4</ci><ci>S_H2PO4</ci><ci>X_P</ci>
            <apply><times/><ci>i_P_SS</ci><ci>S_S</ci></apply>
            <apply><times/><ci>i_P_SI</ci><ci>S_I</ci></apply>
            <apply><times/><ci>i_P_XH</ci><ci>X_H</ci></apply>
            <apply><times/><ci>i_P_N1</ci><ci>X_N1</ci></apply>
            <apply><times/><ci>i_P_N2</ci><ci>X_N2</ci></apply>
            <apply><times/><ci>i_P_ALG</ci><ci>X_ALG</ci></apply>
            <apply><times/><ci>i_P_CON</ci><ci>X_CON</ci></apply>
            <apply><times/><ci>i_P_XS</ci><ci>X_S</ci></apply>
            <apply><times/><ci>i_P_XI</ci><ci>X_I</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- BOD5 = f_BOD*(S_S + X_S + (1 - f_P_BOD)*(X_H + X_N1 + X_N2 + X_ALG + X_CON)) -->
      <assignmentRule variable="BOD5">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>f_BOD</ci>
            <apply><plus/>
              <ci>S_S</ci><ci>X_S</ci>
              <apply><times/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_P_BOD</ci></apply>
                <apply><plus/><ci>X_H</ci><ci>X_N1</ci><ci>X_N2</ci><ci>X_ALG</ci><ci>X_CON</ci></apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- BOD5_raw = f_BOD_raw*(S_S + X_S + (1 - f_P_BOD)*(X_H + X_N1 + X_N2 + X_ALG + X_CON)) -->
      <assignmentRule variable="BOD5_raw">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>f_BOD_raw</ci>
            <apply><plus/>
              <ci>S_S</ci><ci>X_S</ci>
              <apply><times/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_P_BOD</ci></apply>
                <apply><plus/><ci>X_H</ci><ci>X_N1</ci><ci>X_N2</ci><ci>X_ALG</ci><ci>X_CON</ci></apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- pH = 3 - log10(max(S_H, 1e-11)/1) -->
      <assignmentRule variable="pH">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <cn sbml:units="dimensionless">3</cn>
            <apply><log/>
              <apply><divide/>
                <apply><max/><ci>S_H</ci><cn sbml:units="g_per_m3">1e-11</cn></apply>
                <cn sbml:units="g_per_m3">1</cn>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
    </listOfRules>

    <!-- ==================== Processes: each law is the volume times the rate in its comment ==================== -->

    <listOfReactions>
      <!-- 1a. k_gro_H_aer*theta_H*(S_S_pos/(K_S_H_aer + S_S_pos))*(S_O2_pos/(K_O2_H + S_O2_pos))*((S_NH4_pos +
           S_NH3_pos)/(K_N_H + S_NH4_pos + S_NH3_pos))*((S_HPO4_pos + S_H2PO4_pos)/(K_P_H_aer + S_HPO4_pos +
           S_H2PO4_pos))*X_H_pos -->
      <reaction id="growth_H_aer_NH4" name="aerobic growth of heterotrophs with ammonium" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_1a_S_S" species="S_S" constant="true"/>
          <speciesReference id="nu_1a_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_1a_S_HPO4" species="S_HPO4" constant="true"/>
          <speciesReference id="nu_1a_S_O2" species="S_O2" constant="true"/>
          <speciesReference id="nu_1a_S_H2O" species="S_H2O" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_1a_S_HCO3" species="S_HCO3" constant="true"/>
          <speciesReference id="nu_1a_S_H" species="S_H" constant="true"/>
          <speciesReference species="X_H" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_NH3"/>
          <modifierSpeciesReference species="S_H2PO4"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_gro_H_aer</ci><ci>theta_H</ci>
              <apply><divide/><ci>S_S_pos</ci><apply><plus/><ci>K_S_H_aer</ci><ci>S_S_pos</ci></apply></apply>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_H</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/>
                <apply><plus/><ci>S_NH4_pos</ci><ci>S_NH3_pos</ci></apply>
                <apply><plus/><ci>K_N_H</ci><ci>S_NH4_pos</ci><ci>S_NH3_pos</ci></apply>
              </apply>
              <apply><divide/>
                <apply><plus/><ci>S_HPO4_pos</ci><ci>S_H2PO4_pos</ci></apply>
                <apply><plus/><ci>K_P_H_aer</ci><ci>S_HPO4_pos</ci><ci>S_H2PO4_pos</ci></apply>
              </apply>
              <ci>X_H_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 1b. k_gro_H_aer*theta_H*(S_S_pos/(K_S_H_aer + S_S_pos))*(S_O2_pos/(K_O2_H + S_O2_pos))*(K_N_H/(K_N_H + S_NH4_pos +
           S_NH3_pos))*(S_NO3_pos/(K_N_H + S_NO3_pos))*((S_HPO4_pos + S_H2PO4_pos)/(K_P_H_aer + S_HPO4_pos +
           S_H2PO4_pos))*X_H_pos -->
      <reaction id="growth_H_aer_NO3" name="aerobic growth of heterotrophs with nitrate" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_1b_S_S" species="S_S" constant="true"/>
          <speciesReference id="nu_1b_S_NO3" species="S_NO3" constant="true"/>
          <speciesReference id="nu_1b_S_HPO4" species="S_HPO4" constant="true"/>
          <speciesReference id="nu_1b_S_O2" species="S_O2" constant="true"/>
          <speciesReference id="nu_1b_S_H2O" species="S_H2O" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_1b_S_HCO3" species="S_HCO3" constant="true"/>
          <speciesReference id="nu_1b_S_H" species="S_H" constant="true"/>
          <speciesReference species="X_H" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_NH4"/>
          <modifierSpeciesReference species="S_NH3"/>
          <modifierSpeciesReference species="S_H2PO4"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_gro_H_aer</ci><ci>theta_H</ci>
              <apply><divide/><ci>S_S_pos</ci><apply><plus/><ci>K_S_H_aer</ci><ci>S_S_pos</ci></apply></apply>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_H</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>K_N_H</ci><apply><plus/><ci>K_N_H</ci><ci>S_NH4_pos</ci><ci>S_NH3_pos</ci></apply></apply>
              <apply><divide/><ci>S_NO3_pos</ci><apply><plus/><ci>K_N_H</ci><ci>S_NO3_pos</ci></apply></apply>
              <apply><divide/>
                <apply><plus/><ci>S_HPO4_pos</ci><ci>S_H2PO4_pos</ci></apply>
                <apply><plus/><ci>K_P_H_aer</ci><ci>S_HPO4_pos</ci><ci>S_H2PO4_pos</ci></apply>
              </apply>
              <ci>X_H_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 2. k_resp_H_aer*theta_H*(S_O2_pos/(K_O2_H + S_O2_pos))*X_H_pos -->
      <reaction id="resp_H_aer" name="aerobic respiration of heterotrophs" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_2_S_O2" species="S_O2" constant="true"/>
          <speciesReference species="X_H" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_2_S_H2O" species="S_H2O" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_2_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_2_S_HPO4" species="S_HPO4" constant="true"/>
          <speciesReference id="nu_2_S_HCO3" species="S_HCO3" constant="true"/>
          <speciesReference id="nu_2_S_H" species="S_H" constant="true"/>
          <speciesReference id="nu_2_X_I" species="X_I" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_resp_H_aer</ci><ci>theta_H</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_H</ci><ci>S_O2_pos</ci></apply></apply>
              <ci>X_H_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 3a. k_gro_H_anox*theta_H*(S_S_pos/(K_S_H_anox + S_S_pos))*(K_O2_H/(K_O2_H + S_O2_pos))*(S_NO3_pos/(K_NO3_H +
           S_NO3_pos))*((S_HPO4_pos + S_H2PO4_pos)/(K_P_H_anox + S_HPO4_pos + S_H2PO4_pos))*X_H_pos -->
      <reaction id="growth_H_anox_NO3" name="anoxic growth of heterotrophs, nitrate to nitrite" compartment="V"
                reversible="false">
        <listOfReactants>
          <speciesReference id="nu_3a_S_S" species="S_S" constant="true"/>
          <speciesReference id="nu_3a_S_NO3" species="S_NO3" constant="true"/>
          <speciesReference id="nu_3a_S_HPO4" species="S_HPO4" constant="true"/>
          <speciesReference id="nu_3a_S_H2O" species="S_H2O" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_3a_S_NO2" species="S_NO2" constant="true"/>
          <speciesReference id="nu_3a_S_HCO3" species="S_HCO3" constant="true"/>
          <speciesReference id="nu_3a_S_H" species="S_H" constant="true"/>
          <speciesReference species="X_H" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_H2PO4"/>
          <modifierSpeciesReference species="S_O2"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_gro_H_anox</ci><ci>theta_H</ci>
              <apply><divide/><ci>S_S_pos</ci><apply><plus/><ci>K_S_H_anox</ci><ci>S_S_pos</ci></apply></apply>
              <apply><divide/><ci>K_O2_H</ci><apply><plus/><ci>K_O2_H</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NO3_pos</ci><apply><plus/><ci>K_NO3_H</ci><ci>S_NO3_pos</ci></apply></apply>
              <apply><divide/>
                <apply><plus/><ci>S_HPO4_pos</ci><ci>S_H2PO4_pos</ci></apply>
                <apply><plus/><ci>K_P_H_anox</ci><ci>S_HPO4_pos</ci><ci>S_H2PO4_pos</ci></apply>
              </apply>
              <ci>X_H_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 3b. k_gro_H_anox*theta_H*(S_S_pos/(K_S_H_anox + S_S_pos))*(K_O2_H/(K_O2_H + S_O2_pos))*(S_NO2_pos/(K_NO2_H +
           S_NO2_pos))*((S_HPO4_pos + S_H2PO4_pos)/(K_P_H_anox + S_HPO4_pos + S_H2PO4_pos))*X_H_pos -->
      <reaction id="growth_H_anox_NO2" name="anoxic growth of heterotrophs, nitrite to dinitrogen" compartment="V"
                reversible="false">
        <listOfReactants>
          <speciesReference id="nu_3b_S_S" species="S_S" constant="true"/>
          <speciesReference id="nu_3b_S_NO2" species="S_NO2" constant="true"/>
          <speciesReference id="nu_3b_S_H" species="S_H" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_3b_S_HPO4" species="S_HPO4" constant="true"/>
          <speciesReference id="nu_3b_S_HCO3" species="S_HCO3" constant="true"/>
          <speciesReference species="X_H" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_3b_S_H2O" species="S_H2O" constant="true"/>
          <speciesReference id="nu_3b_S_N2" species="S_N2" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_H2PO4"/>
          <modifierSpeciesReference species="S_O2"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_gro_H_anox</ci><ci>theta_H</ci>
              <apply><divide/><ci>S_S_pos</ci><apply><plus/><ci>K_S_H_anox</ci><ci>S_S_pos</ci></apply></apply>
              <apply><divide/><ci>K_O2_H</ci><apply><plus/><ci>K_O2_H</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NO2_pos</ci><apply><plus/><ci>K_NO2_H</ci><ci>S_NO2_pos</ci></apply></apply>
              <apply><divide/>
                <apply><plus/><ci>S_HPO4_pos</ci><ci>S_H2PO4_pos</ci></apply>
                <apply><plus/><ci>K_P_H_anox</ci><ci>S_HPO4_pos</ci><ci>S_H2PO4_pos</ci></apply>
              </apply>
              <ci>X_H_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 4. k_resp_H_anox*theta_H*(K_O2_H/(K_O2_H + S_O2_pos))*(S_NO3_pos/(K_NO3_H + S_NO3_pos))*X_H_pos -->
      <reaction id="resp_H_anox" name="anoxic respiration of heterotrophs" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_4_S_NO3" species="S_NO3" constant="true"/>
          <speciesReference id="nu_4_S_H" species="S_H" constant="true"/>
          <speciesReference species="X_H" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_4_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_4_S_HPO4" species="S_HPO4" constant="true"/>
          <speciesReference id="nu_4_S_HCO3" species="S_HCO3" constant="true"/>
          <speciesReference id="nu_4_X_I" species="X_I" constant="true"/>
          <speciesReference id="nu_4_S_H2O" species="S_H2O" constant="true"/>
          <speciesReference id="nu_4_S_N2" species="S_N2" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_O2"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_resp_H_anox</ci><ci>theta_H</ci>
              <apply><divide/><ci>K_O2_H</ci><apply><plus/><ci>K_O2_H</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NO3_pos</ci><apply><plus/><ci>K_NO3_H</ci><ci>S_NO3_pos</ci></apply></apply>
              <ci>X_H_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 5. k_gro_N1*theta_N1*(S_O2_pos/(K_O2_N1 + S_O2_pos))*((S_NH4_pos + S_NH3_pos)/(K_NH4_N1 + S_NH4_pos +
           S_NH3_pos))*((S_HPO4_pos + S_H2PO4_pos)/(K_P_N1 + S_HPO4_pos + S_H2PO4_pos))*X_N1_pos -->
      <reaction id="growth_N1" name="growth of ammonium oxidisers" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_5_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_5_S_HPO4" species="S_HPO4" constant="true"/>
          <speciesReference id="nu_5_S_O2" species="S_O2" constant="true"/>
          <speciesReference id="nu_5_S_HCO3" species="S_HCO3" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_5_S_NO2" species="S_NO2" constant="true"/>
          <speciesReference id="nu_5_S_H" species="S_H" constant="true"/>
          <speciesReference species="X_N1" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_5_S_H2O" species="S_H2O" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_NH3"/>
          <modifierSpeciesReference species="S_H2PO4"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_gro_N1</ci><ci>theta_N1</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_N1</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/>
                <apply><plus/><ci>S_NH4_pos</ci><ci>S_NH3_pos</ci></apply>
                <apply><plus/><ci>K_NH4_N1</ci><ci>S_NH4_pos</ci><ci>S_NH3_pos</ci></apply>
              </apply>
              <apply><divide/>
                <apply><plus/><ci>S_HPO4_pos</ci><ci>S_H2PO4_pos</ci></apply>
                <apply><plus/><ci>K_P_N1</ci><ci>S_HPO4_pos</ci><ci>S_H2PO4_pos</ci></apply>
              </apply>
              <ci>X_N1_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 6. k_resp_N1*theta_N1*(S_O2_pos/(K_O2_N1 + S_O2_pos))*X_N1_pos -->
      <reaction id="resp_N1" name="respiration of ammonium oxidisers" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_6_S_O2" species="S_O2" constant="true"/>
          <speciesReference species="X_N1" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_6_S_H2O" species="S_H2O" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_6_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_6_S_HPO4" species="S_HPO4" constant="true"/>
          <speciesReference id="nu_6_S_HCO3" species="S_HCO3" constant="true"/>
          <speciesReference id="nu_6_S_H" species="S_H" constant="true"/>
          <speciesReference id="nu_6_X_I" species="X_I" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_resp_N1</ci><ci>theta_N1</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_N1</ci><ci>S_O2_pos</ci></apply></apply>
              <ci>X_N1_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 7. k_gro_N2*theta_N2*(S_O2_pos/(K_O2_N2 + S_O2_pos))*(S_NO2_pos/(K_NO2_N2 + S_NO2_pos))*((S_HPO4_pos +
           S_H2PO4_pos)/(K_P_N2 + S_HPO4_pos + S_H2PO4_pos))*X_N2_pos -->
      <reaction id="growth_N2" name="growth of nitrite oxidisers" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_7_S_NO2" species="S_NO2" constant="true"/>
          <speciesReference id="nu_7_S_HPO4" species="S_HPO4" constant="true"/>
          <speciesReference id="nu_7_S_O2" species="S_O2" constant="true"/>
          <speciesReference id="nu_7_S_HCO3" species="S_HCO3" constant="true"/>
          <speciesReference id="nu_7_S_H" species="S_H" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_7_S_NO3" species="S_NO3" constant="true"/>
          <speciesReference species="X_N2" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_7_S_H2O" species="S_H2O" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_H2PO4"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_gro_N2</ci><ci>theta_N2</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_N2</ci><ci>S_O2_pos</ci></apply></apply>
              <apply><divide/><ci>S_NO2_pos</ci><apply><plus/><ci>K_NO2_N2</ci><ci>S_NO2_pos</ci></apply></apply>
              <apply><divide/>
                <apply><plus/><ci>S_HPO4_pos</ci><ci>S_H2PO4_pos</ci></apply>
                <apply><plus/><ci>K_P_N2</ci><ci>S_HPO4_pos</ci><ci>S_H2PO4_pos</ci></apply>
              </apply>
              <ci>X_N2_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 8. k_resp_N2*theta_N2*(S_O2_pos/(K_O2_N2 + S_O2_pos))*X_N2_pos -->
      <reaction id="resp_N2" name="respiration of nitrite oxidisers" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_8_S_O2" species="S_O2" constant="true"/>
          <speciesReference species="X_N2" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_8_S_H2O" species="S_H2O" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_8_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_8_S_HPO4" species="S_HPO4" constant="true"/>
          <speciesReference id="nu_8_S_HCO3" species="S_HCO3" constant="true"/>
          <speciesReference id="nu_8_S_H" species="S_H" constant="true"/>
          <speciesReference id="nu_8_X_I" species="X_I" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_resp_N2</ci><ci>theta_N2</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_N2</ci><ci>S_O2_pos</ci></apply></apply>
              <ci>X_N2_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 9a. k_gro_ALG*theta_ALG*((S_NH4_pos + S_NH3_pos + S_NO3_pos)/(K_N_ALG + S_NH4_pos + S_NH3_pos +
           S_NO3_pos))*((S_NH4_pos + S_NH3_pos)/(K_NH4_ALG + S_NH4_pos + S_NH3_pos))*((S_HPO4_pos + S_H2PO4_pos)/(K_P_ALG +
           S_HPO4_pos + S_H2PO4_pos))*f_light*X_ALG_pos -->
      <reaction id="growth_ALG_NH4" name="growth of algae with ammonium" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_9a_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_9a_S_HPO4" species="S_HPO4" constant="true"/>
          <speciesReference id="nu_9a_S_HCO3" species="S_HCO3" constant="true"/>
          <speciesReference id="nu_9a_S_H" species="S_H" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="S_O2" stoichiometry="1" constant="true"/>
          <speciesReference species="X_ALG" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_9a_S_H2O" species="S_H2O" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_NH3"/>
          <modifierSpeciesReference species="S_NO3"/>
          <modifierSpeciesReference species="S_H2PO4"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_gro_ALG</ci><ci>theta_ALG</ci>
              <apply><divide/>
                <apply><plus/><ci>S_NH4_pos</ci><ci>S_NH3_pos</ci><ci>S_NO3_pos</ci></apply>
                <apply><plus/><ci>K_N_ALG</ci><ci>S_NH4_pos</ci><ci>S_NH3_pos</ci><ci>S_NO3_pos</ci></apply>
              </apply>
              <apply><divide/>
                <apply><plus/><ci>S_NH4_pos</ci><ci>S_NH3_pos</ci></apply>
                <apply><plus/><ci>K_NH4_ALG</ci><ci>S_NH4_pos</ci><ci>S_NH3_pos</ci></apply>
              </apply>
              <apply><divide/>
                <apply><plus/><ci>S_HPO4_pos</ci><ci>S_H2PO4_pos</ci></apply>
                <apply><plus/><ci>K_P_ALG</ci><ci>S_HPO4_pos</ci><ci>S_H2PO4_pos</ci></apply>
              </apply>
              <ci>f_light</ci><ci>X_ALG_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 9b. k_gro_ALG*theta_ALG*((S_NH4_pos + S_NH3_pos + S_NO3_pos)/(K_N_ALG + S_NH4_pos + S_NH3_pos +
           S_NO3_pos))*(K_NH4_ALG/(K_NH4_ALG + S_NH4_pos + S_NH3_pos))*((S_HPO4_pos + S_H2PO4_pos)/(K_P_ALG + S_HPO4_pos +
           S_H2PO4_pos))*f_light*X_ALG_pos -->
      <reaction id="growth_ALG_NO3" name="growth of algae with nitrate" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_9b_S_NO3" species="S_NO3" constant="true"/>
          <speciesReference id="nu_9b_S_HPO4" species="S_HPO4" constant="true"/>
          <speciesReference id="nu_9b_S_HCO3" species="S_HCO3" constant="true"/>
          <speciesReference id="nu_9b_S_H" species="S_H" constant="true"/>
          <speciesReference id="nu_9b_S_H2O" species="S_H2O" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_9b_S_O2" species="S_O2" constant="true"/>
          <speciesReference species="X_ALG" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_NH4"/>
          <modifierSpeciesReference species="S_NH3"/>
          <modifierSpeciesReference species="S_H2PO4"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_gro_ALG</ci><ci>theta_ALG</ci>
              <apply><divide/>
                <apply><plus/><ci>S_NH4_pos</ci><ci>S_NH3_pos</ci><ci>S_NO3_pos</ci></apply>
                <apply><plus/><ci>K_N_ALG</ci><ci>S_NH4_pos</ci><ci>S_NH3_pos</ci><ci>S_NO3_pos</ci></apply>
              </apply>
              <apply><divide/>
                <ci>K_NH4_ALG</ci>
                <apply><plus/><ci>K_NH4_ALG</ci><ci>S_NH4_pos</ci><ci>S_NH3_pos</ci></apply>
              </apply>
              <apply><divide/>
                <apply><plus/><ci>S_HPO4_pos</ci><ci>S_H2PO4_pos</ci></apply>
                <apply><plus/><ci>K_P_ALG</ci><ci>S_HPO4_pos</ci><ci>S_H2PO4_pos</ci></apply>
              </apply>
              <ci>f_light</ci><ci>X_ALG_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 10. k_resp_ALG*theta_ALG*(S_O2_pos/(K_O2_ALG + S_O2_pos))*X_ALG_pos -->
      <reaction id="resp_ALG" name="respiration of algae" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_10_S_O2" species="S_O2" constant="true"/>
          <speciesReference species="X_ALG" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_10_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_10_S_HPO4" species="S_HPO4" constant="true"/>
          <speciesReference id="nu_10_S_HCO3" species="S_HCO3" constant="true"/>
          <speciesReference id="nu_10_S_H" species="S_H" constant="true"/>
          <speciesReference id="nu_10_X_I" species="X_I" constant="true"/>
          <speciesReference id="nu_10_S_H2O" species="S_H2O" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_resp_ALG</ci><ci>theta_ALG</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_ALG</ci><ci>S_O2_pos</ci></apply></apply>
              <ci>X_ALG_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 11. k_death_ALG*theta_ALG*X_ALG_pos -->
      <reaction id="death_ALG" name="death of algae" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_11_S_H" species="S_H" constant="true"/>
          <speciesReference species="X_ALG" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_11_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_11_S_HPO4" species="S_HPO4" constant="true"/>
          <speciesReference id="nu_11_S_O2" species="S_O2" constant="true"/>
          <speciesReference id="nu_11_S_HCO3" species="S_HCO3" constant="true"/>
          <speciesReference id="nu_11_X_S" species="X_S" constant="true"/>
          <speciesReference id="nu_11_X_I" species="X_I" constant="true"/>
          <speciesReference id="nu_11_S_H2O" species="S_H2O" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>V</ci><ci>k_death_ALG</ci><ci>theta_ALG</ci><ci>X_ALG_pos</ci></apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 12a. k_gro_CON*theta_CON*(S_O2_pos/(K_O2_CON + S_O2_pos))*X_ALG_pos*X_CON_pos -->
      <reaction id="growth_CON_ALG" name="growth of consumers on algae" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_12a_S_O2" species="S_O2" constant="true"/>
          <speciesReference id="nu_12a_X_ALG" species="X_ALG" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_12a_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_12a_S_HPO4" species="S_HPO4" constant="true"/>
          <speciesReference id="nu_12a_S_HCO3" species="S_HCO3" constant="true"/>
          <speciesReference id="nu_12a_S_H" species="S_H" constant="true"/>
          <speciesReference species="X_CON" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_12a_X_S" species="X_S" constant="true"/>
          <speciesReference id="nu_12a_S_H2O" species="S_H2O" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_gro_CON</ci><ci>theta_CON</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_CON</ci><ci>S_O2_pos</ci></apply></apply>
              <ci>X_ALG_pos</ci><ci>X_CON_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 12b. k_gro_CON*theta_CON*(S_O2_pos/(K_O2_CON + S_O2_pos))*X_S_pos*X_CON_pos -->
      <reaction id="growth_CON_XS" name="growth of consumers on slowly degradable substrate" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_12b_S_O2" species="S_O2" constant="true"/>
          <speciesReference id="nu_12b_X_S" species="X_S" constant="true"/>
          <speciesReference id="nu_12b_S_H2O" species="S_H2O" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_12b_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_12b_S_HPO4" species="S_HPO4" constant="true"/>
          <speciesReference id="nu_12b_S_HCO3" species="S_HCO3" constant="true"/>
          <speciesReference id="nu_12b_S_H" species="S_H" constant="true"/>
          <speciesReference species="X_CON" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_gro_CON</ci><ci>theta_CON</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_CON</ci><ci>S_O2_pos</ci></apply></apply>
              <ci>X_S_pos</ci><ci>X_CON_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 12c. k_gro_CON*theta_CON*(S_O2_pos/(K_O2_CON + S_O2_pos))*X_H_pos*X_CON_pos -->
      <reaction id="growth_CON_XH" name="growth of consumers on heterotrophs" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_12c_S_O2" species="S_O2" constant="true"/>
          <speciesReference id="nu_12c_X_H" species="X_H" constant="true"/>
          <speciesReference id="nu_12c_S_H2O" species="S_H2O" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_12c_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_12c_S_HPO4" species="S_HPO4" constant="true"/>
          <speciesReference id="nu_12c_S_HCO3" species="S_HCO3" constant="true"/>
          <speciesReference id="nu_12c_S_H" species="S_H" constant="true"/>
          <speciesReference species="X_CON" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_12c_X_S" species="X_S" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_gro_CON</ci><ci>theta_CON</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_CON</ci><ci>S_O2_pos</ci></apply></apply>
              <ci>X_H_pos</ci><ci>X_CON_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 12d. k_gro_CON*theta_CON*(S_O2_pos/(K_O2_CON + S_O2_pos))*X_N1_pos*X_CON_pos -->
      <reaction id="growth_CON_N1" name="growth of consumers on ammonium oxidisers" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_12d_S_O2" species="S_O2" constant="true"/>
          <speciesReference id="nu_12d_X_N1" species="X_N1" constant="true"/>
          <speciesReference id="nu_12d_S_H2O" species="S_H2O" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_12d_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_12d_S_HPO4" species="S_HPO4" constant="true"/>
          <speciesReference id="nu_12d_S_HCO3" species="S_HCO3" constant="true"/>
          <speciesReference id="nu_12d_S_H" species="S_H" constant="true"/>
          <speciesReference species="X_CON" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_12d_X_S" species="X_S" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_gro_CON</ci><ci>theta_CON</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_CON</ci><ci>S_O2_pos</ci></apply></apply>
              <ci>X_N1_pos</ci><ci>X_CON_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 12e. k_gro_CON*theta_CON*(S_O2_pos/(K_O2_CON + S_O2_pos))*X_N2_pos*X_CON_pos -->
      <reaction id="growth_CON_N2" name="growth of consumers on nitrite oxidisers" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_12e_S_O2" species="S_O2" constant="true"/>
          <speciesReference id="nu_12e_X_N2" species="X_N2" constant="true"/>
          <speciesReference id="nu_12e_S_H2O" species="S_H2O" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_12e_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_12e_S_HPO4" species="S_HPO4" constant="true"/>
          <speciesReference id="nu_12e_S_HCO3" species="S_HCO3" constant="true"/>
          <speciesReference id="nu_12e_S_H" species="S_H" constant="true"/>
          <speciesReference species="X_CON" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_12e_X_S" species="X_S" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_gro_CON</ci><ci>theta_CON</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_CON</ci><ci>S_O2_pos</ci></apply></apply>
              <ci>X_N2_pos</ci><ci>X_CON_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 13. k_resp_CON*theta_CON*(S_O2_pos/(K_O2_CON + S_O2_pos))*X_CON_pos -->
      <reaction id="resp_CON" name="respiration of consumers" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_13_S_O2" species="S_O2" constant="true"/>
          <speciesReference species="X_CON" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_13_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_13_S_HPO4" species="S_HPO4" constant="true"/>
          <speciesReference id="nu_13_S_HCO3" species="S_HCO3" constant="true"/>
          <speciesReference id="nu_13_S_H" species="S_H" constant="true"/>
          <speciesReference id="nu_13_X_I" species="X_I" constant="true"/>
          <speciesReference id="nu_13_S_H2O" species="S_H2O" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_resp_CON</ci><ci>theta_CON</ci>
              <apply><divide/><ci>S_O2_pos</ci><apply><plus/><ci>K_O2_CON</ci><ci>S_O2_pos</ci></apply></apply>
              <ci>X_CON_pos</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 14. k_death_CON*theta_CON*X_CON_pos -->
      <reaction id="death_CON" name="death of consumers" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference id="nu_14_S_H" species="S_H" constant="true"/>
          <speciesReference species="X_CON" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_14_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_14_S_HPO4" species="S_HPO4" constant="true"/>
          <speciesReference id="nu_14_S_O2" species="S_O2" constant="true"/>
          <speciesReference id="nu_14_S_HCO3" species="S_HCO3" constant="true"/>
          <speciesReference id="nu_14_X_S" species="X_S" constant="true"/>
          <speciesReference id="nu_14_X_I" species="X_I" constant="true"/>
          <speciesReference id="nu_14_S_H2O" species="S_H2O" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>V</ci><ci>k_death_CON</ci><ci>theta_CON</ci><ci>X_CON_pos</ci></apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 15. k_hyd*theta_hyd*X_S_pos -->
      <reaction id="hydrolysis" name="hydrolysis" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference species="X_S" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_15_S_S" species="S_S" constant="true"/>
          <speciesReference id="nu_15_S_NH4" species="S_NH4" constant="true"/>
          <speciesReference id="nu_15_S_HPO4" species="S_HPO4" constant="true"/>
          <speciesReference id="nu_15_S_O2" species="S_O2" constant="true"/>
          <speciesReference id="nu_15_S_HCO3" species="S_HCO3" constant="true"/>
          <speciesReference id="nu_15_S_H" species="S_H" constant="true"/>
          <speciesReference id="nu_15_S_H2O" species="S_H2O" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>V</ci><ci>k_hyd</ci><ci>theta_hyd</ci><ci>X_S_pos</ci></apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 16. k_eq_1*(S_CO2_pos - S_H_pos*S_HCO3_pos/K_eq_1) -->
      <reaction id="eq_CO2_HCO3" name="equilibrium of CO2 and HCO3" compartment="V" reversible="true">
        <listOfReactants>
          <speciesReference species="S_CO2" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_16_S_H2O" species="S_H2O" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="S_HCO3" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_16_S_H" species="S_H" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_eq_1</ci>
              <apply><minus/>
                <ci>S_CO2_pos</ci>
                <apply><divide/><apply><times/><ci>S_H_pos</ci><ci>S_HCO3_pos</ci></apply><ci>K_eq_1</ci></apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 17. k_eq_2*(S_HCO3_pos - S_H_pos*S_CO3_pos/K_eq_2) -->
      <reaction id="eq_HCO3_CO3" name="equilibrium of HCO3 and CO3" compartment="V" reversible="true">
        <listOfReactants>
          <speciesReference species="S_HCO3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="S_CO3" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_17_S_H" species="S_H" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_eq_2</ci>
              <apply><minus/>
                <ci>S_HCO3_pos</ci>
                <apply><divide/><apply><times/><ci>S_H_pos</ci><ci>S_CO3_pos</ci></apply><ci>K_eq_2</ci></apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 18. k_eq_w*(1 - S_H_pos*S_OH_pos/K_eq_w) -->
      <reaction id="eq_H_OH" name="equilibrium of H and OH" compartment="V" reversible="true">
        <listOfReactants>
          <speciesReference species="S_H2O" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="S_H" stoichiometry="1" constant="true"/>
          <speciesReference species="S_OH" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_eq_w</ci>
              <apply><minus/>
                <cn sbml:units="dimensionless">1</cn>
                <apply><divide/><apply><times/><ci>S_H_pos</ci><ci>S_OH_pos</ci></apply><ci>K_eq_w</ci></apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 19. k_eq_N*(S_NH4_pos - S_H_pos*S_NH3_pos/K_eq_N) -->
      <reaction id="eq_NH4_NH3" name="equilibrium of NH4 and NH3" compartment="V" reversible="true">
        <listOfReactants>
          <speciesReference species="S_NH4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="S_NH3" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_19_S_H" species="S_H" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_eq_N</ci>
              <apply><minus/>
                <ci>S_NH4_pos</ci>
                <apply><divide/><apply><times/><ci>S_H_pos</ci><ci>S_NH3_pos</ci></apply><ci>K_eq_N</ci></apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 20. k_eq_P*(S_H2PO4_pos - S_H_pos*S_HPO4_pos/K_eq_P) -->
      <reaction id="eq_H2PO4_HPO4" name="equilibrium of H2PO4 and HPO4" compartment="V" reversible="true">
        <listOfReactants>
          <speciesReference species="S_H2PO4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="S_HPO4" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_20_S_H" species="S_H" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_eq_P</ci>
              <apply><minus/>
                <ci>S_H2PO4_pos</ci>
                <apply><divide/><apply><times/><ci>S_H_pos</ci><ci>S_HPO4_pos</ci></apply><ci>K_eq_P</ci></apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 21. k_eq_s0*(1 - S_Ca_pos*S_CO3_pos/K_eq_s0) -->
      <reaction id="eq_Ca_CO3" name="dissolution and precipitation of calcite" compartment="V" reversible="true">
        <listOfReactants>
          <speciesReference species="X_CaCO3" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_21_S_CO3" species="S_CO3" constant="true"/>
          <speciesReference species="S_Ca" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V</ci><ci>k_eq_s0</ci>
              <apply><minus/>
                <cn sbml:units="dimensionless">1</cn>
                <apply><divide/><apply><times/><ci>S_Ca_pos</ci><ci>S_CO3_pos</ci></apply><ci>K_eq_s0</ci></apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 22. k_ads*S_HPO4_pos -->
      <reaction id="adsorption_P" name="adsorption of phosphate" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference species="S_HPO4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="X_P" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>V</ci><ci>k_ads</ci><ci>S_HPO4_pos</ci></apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 23. k_des*X_P_pos -->
      <reaction id="desorption_P" name="desorption of phosphate" compartment="V" reversible="false">
        <listOfReactants>
          <speciesReference species="X_P" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="S_HPO4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>V</ci><ci>k_des</ci><ci>X_P_pos</ci></apply></math>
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
