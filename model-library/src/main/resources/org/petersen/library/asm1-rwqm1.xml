<?xml version="1.0" encoding="UTF-8"?>
<!--
  ASM1 to RWQM1.

  The file holds only parameters and assignment rules, in the order of calculation. Set the inputs, which must not be
  negative, and read the outputs. Ids that start with from_ are inputs; those with to_ are outputs.
-->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core"
      xmlns:p="urn:petersen:sbml:1" level="3" version="2">
  <model id="asm1_rwqm1" name="ASM1 to RWQM1" timeUnits="d">
    <annotation>
      <p:interface from="asm1" to="rwqm1" version="1.0">
        <p:description>
          Turns the effluent of a plant on ASM1 into river water, keeping COD, nitrogen and charge. Ammonium, phosphate and
          carbonate are put in equilibrium at a given pH.
        </p:description>
        <p:reservation>
          The pH, phosphate and calcium are assumed, since ASM1 has none of them. The organic components bring the phosphorus
          and carbon that RWQM1 says they hold. Calcium is left out of the charge balance.
        </p:reservation>
        <p:reservation>
          RWQM1 ties organic nitrogen to COD, so ammonium is what is left of the Kjeldahl nitrogen, and alkalinity follows it.
        </p:reservation>
        <p:reservation>
          Designed for Petersen; it follows no publication. The contents are parameters of the interface, and equal those of
          the models at their defaults. If you change one in a model, change it here too.
        </p:reservation>
        <p:input parameter="from_S_I" component="S_I"/>
        <p:input parameter="from_S_S" component="S_S"/>
        <p:input parameter="from_X_I" component="X_I"/>
        <p:input parameter="from_X_S" component="X_S"/>
        <p:input parameter="from_X_BH" component="X_BH"/>
        <p:input parameter="from_X_BA" component="X_BA"/>
        <p:input parameter="from_X_P" component="X_P"/>
        <p:input parameter="from_S_O" component="S_O"/>
        <p:input parameter="from_S_NO" component="S_NO"/>
        <p:input parameter="from_S_NH" component="S_NH"/>
        <p:input parameter="from_S_ND" component="S_ND"/>
        <p:input parameter="from_X_ND" component="X_ND"/>
        <p:input parameter="from_S_ALK" component="S_ALK"/>
        <p:output parameter="to_S_S" component="S_S"/>
        <p:output parameter="to_S_I" component="S_I"/>
        <p:output parameter="to_S_NH4" component="S_NH4"/>
        <p:output parameter="to_S_NH3" component="S_NH3"/>
        <p:output parameter="to_S_NO2" component="S_NO2"/>
        <p:output parameter="to_S_NO3" component="S_NO3"/>
        <p:output parameter="to_S_HPO4" component="S_HPO4"/>
        <p:output parameter="to_S_H2PO4" component="S_H2PO4"/>
        <p:output parameter="to_S_O2" component="S_O2"/>
        <p:output parameter="to_S_CO2" component="S_CO2"/>
        <p:output parameter="to_S_HCO3" component="S_HCO3"/>
        <p:output parameter="to_S_CO3" component="S_CO3"/>
        <p:output parameter="to_S_H" component="S_H"/>
        <p:output parameter="to_S_OH" component="S_OH"/>
        <p:output parameter="to_S_Ca" component="S_Ca"/>
        <p:output parameter="to_X_H" component="X_H"/>
        <p:output parameter="to_X_N1" component="X_N1"/>
        <p:output parameter="to_X_N2" component="X_N2"/>
        <p:output parameter="to_X_S" component="X_S"/>
        <p:output parameter="to_X_I" component="X_I"/>
        <!-- S_NO counts as the mixture of nitrate and nitrite that it becomes. -->
        <p:conserves property="COD" unit="g COD">
          <p:content parameter="from_S_NO">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <apply><divide/>
                <apply><minus/><apply><minus/><cn>64</cn><apply><times/><cn>16</cn><ci>f_NO2</ci></apply></apply></apply>
                <cn>14</cn>
              </apply>
            </math>
          </p:content>
        </p:conserves>
        <p:conserves property="N" unit="g N">
          <p:content parameter="from_X_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_XP</ci></math></p:content>
          <p:content parameter="from_X_BH"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_XB</ci></math></p:content>
          <p:content parameter="from_X_BA"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_XB</ci></math></p:content>
          <p:content parameter="from_X_P"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_XP</ci></math></p:content>
          <p:content parameter="to_S_S"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_SS</ci></math></p:content>
          <p:content parameter="to_S_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_SI</ci></math></p:content>
          <p:content parameter="to_X_H"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_XH</ci></math></p:content>
          <p:content parameter="to_X_N1"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_N1</ci></math></p:content>
          <p:content parameter="to_X_N2"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_N2</ci></math></p:content>
          <p:content parameter="to_X_S"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_XS</ci></math></p:content>
          <p:content parameter="to_X_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_XI</ci></math></p:content>
          <p:loss name="nitrogen added for want of it">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>n_short</ci></apply></math>
          </p:loss>
        </p:conserves>
        <!-- Calcium comes with anions that neither model has. -->
        <p:conserves property="charge" unit="mol">
          <p:content parameter="to_S_Ca"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0</cn></math></p:content>
          <p:loss name="alkalinity added for want of it">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>alk_short</ci></math>
          </p:loss>
        </p:conserves>
        <p:warning when="n_short">
          There is less Kjeldahl nitrogen than the organic components of RWQM1 hold. Ammonium is 0 and the rest is added.
          Lower the nitrogen contents, here and in the model.
        </p:warning>
        <p:warning when="alk_short">
          There is too little alkalinity to keep the charge. It is 0 and the rest is added. Check the alkalinity, which is in
          mol/m3.
        </p:warning>
        <p:warning when="n_released">
          Ammonium is more than doubled, because the solids hold more nitrogen in ASM1. For sludge, give both models and the
          interface the same nitrogen contents.
        </p:warning>
      </p:interface>
    </annotation>

    <!-- ==================== Units ==================== -->

    <listOfUnitDefinitions>
      <unitDefinition id="d">
        <listOfUnits><unit kind="second" exponent="1" scale="0" multiplier="86400"/></listOfUnits>
      </unitDefinition>
      <unitDefinition id="degC" name="degree Celsius; SBML has no unit with an offset">
        <listOfUnits><unit kind="kelvin" exponent="1" scale="0" multiplier="1"/></listOfUnits>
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
      <unitDefinition id="g_per_mol">
        <listOfUnits>
          <unit kind="gram" exponent="1" scale="0" multiplier="1"/>
          <unit kind="mole" exponent="-1" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="mol_per_m3">
        <listOfUnits>
          <unit kind="mole" exponent="1" scale="0" multiplier="1"/>
          <unit kind="metre" exponent="-3" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
    </listOfUnitDefinitions>

    <!-- ==================== Parameters ==================== -->

    <listOfParameters>
      <!-- Inputs. The values are the effluent of BSM1 at steady state. -->
      <parameter id="from_S_I" name="soluble inert organic matter" value="30" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{I}^{in}"/></annotation>
      </parameter>
      <parameter id="from_S_S" name="readily degradable substrate" value="0.889" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{S}^{in}"/></annotation>
      </parameter>
      <parameter id="from_X_I" name="particulate inert organic matter" value="4.39" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{I}^{in}"/></annotation>
      </parameter>
      <parameter id="from_X_S" name="slowly degradable substrate" value="0.188" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{S}^{in}"/></annotation>
      </parameter>
      <parameter id="from_X_BH" name="heterotrophic biomass" value="9.78" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{BH}^{in}"/></annotation>
      </parameter>
      <parameter id="from_X_BA" name="autotrophic biomass" value="0.573" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{BA}^{in}"/></annotation>
      </parameter>
      <parameter id="from_X_P" name="inert products of decay" value="1.73" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{P}^{in}"/></annotation>
      </parameter>
      <parameter id="from_S_O" name="dissolved oxygen" value="0.491" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g O2/m3" symbol="S_{O}^{in}"/></annotation>
      </parameter>
      <parameter id="from_S_NO" name="nitrate and nitrite" value="10.42" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NO}^{in}"/></annotation>
      </parameter>
      <parameter id="from_S_NH" name="ammonium and ammonia" value="1.733" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NH}^{in}"/></annotation>
      </parameter>
      <parameter id="from_S_ND" name="soluble organic nitrogen" value="0.688" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="S_{ND}^{in}"/></annotation>
      </parameter>
      <parameter id="from_X_ND" name="particulate organic nitrogen" value="0.0135" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="X_{ND}^{in}"/></annotation>
      </parameter>
      <parameter id="from_S_ALK" name="alkalinity" value="4.126" units="mol_per_m3" constant="true">
        <annotation><p:parameter unit="mol HCO3/m3" symbol="S_{ALK}^{in}"/></annotation>
      </parameter>

      <!-- Contents, as in ASM1 -->
      <parameter id="i_XB" name="nitrogen in biomass of ASM1" value="0.08" units="dimensionless" constant="true">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{XB}" min="0.04" max="0.12" source="the library's asm1"/></annotation>
      </parameter>
      <parameter id="i_XP" name="nitrogen in particulate inerts and decay products of ASM1" value="0.06" units="dimensionless"
                 constant="true">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{XP}" min="0" max="0.12" source="the library's asm1"/></annotation>
      </parameter>

      <!-- Assumptions -->
      <parameter id="pH_effluent" name="pH of the effluent" value="7" units="dimensionless" constant="true">
        <annotation><p:parameter unit="-" symbol="pH" aliases="pH" min="5" max="10" source="our own choice"/></annotation>
      </parameter>
      <parameter id="T_effluent" name="temperature of the effluent" value="15" units="degC" constant="true">
        <annotation><p:parameter unit="degC" symbol="T" roles="temperature" aliases="T Temp" min="0" max="40"/></annotation>
      </parameter>
      <parameter id="phosphate" name="orthophosphate, which ASM1 does not know" value="1" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g P/m3" symbol="PO_{4}" aliases="PO4 S_PO4" min="0" max="100" source="our own choice"/>
        </annotation>
      </parameter>
      <parameter id="calcium" name="calcium, which ASM1 does not know" value="60" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g Ca/m3" symbol="Ca" aliases="Ca S_Ca" min="0" max="400" source="our own choice"/>
        </annotation>
      </parameter>
      <parameter id="f_N1" name="share of the nitrifiers that oxidise ammonium" value="0.75" units="dimensionless"
                 constant="true">
        <annotation><p:parameter unit="-" symbol="f_{N1}" min="0" max="1" source="our own choice"/></annotation>
      </parameter>
      <parameter id="f_NO2" name="nitrite share of S_NO" value="0" units="dimensionless" constant="true">
        <annotation><p:parameter unit="-" symbol="f_{NO2}" min="0" max="1" source="our own choice"/></annotation>
      </parameter>

      <!-- Contents, as in RWQM1: the mass fraction of nitrogen over the COD per dry mass -->
      <parameter id="i_N_SS" name="nitrogen in readily degradable substrate of RWQM1" value="0.0335186901452"
                 units="dimensionless" constant="true">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{N,SS}" min="0" max="0.15" source="the library's rwqm1"/></annotation>
      </parameter>
      <parameter id="i_N_SI" name="nitrogen in soluble inerts of RWQM1" value="0.0160587422708" units="dimensionless"
                 constant="true">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{N,SI}" min="0" max="0.15" source="the library's rwqm1"/></annotation>
      </parameter>
      <parameter id="i_N_XH" name="nitrogen in heterotrophs of RWQM1" value="0.0745498096174" units="dimensionless"
                 constant="true">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{N,XH}" min="0" max="0.15" source="the library's rwqm1"/></annotation>
      </parameter>
      <parameter id="i_N_N1" name="nitrogen in ammonium oxidisers of RWQM1" value="0.0745498096174" units="dimensionless"
                 constant="true">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{N,N1}" min="0" max="0.15" source="the library's rwqm1"/></annotation>
      </parameter>
      <parameter id="i_N_N2" name="nitrogen in nitrite oxidisers of RWQM1" value="0.0745498096174" units="dimensionless"
                 constant="true">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{N,N2}" min="0" max="0.15" source="the library's rwqm1"/></annotation>
      </parameter>
      <parameter id="i_N_XS" name="nitrogen in slowly degradable substrate of RWQM1" value="0.0335186901452"
                 units="dimensionless" constant="true">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{N,XS}" min="0" max="0.15" source="the library's rwqm1"/></annotation>
      </parameter>
      <parameter id="i_N_XI" name="nitrogen in particulate inerts of RWQM1" value="0.0160587422708" units="dimensionless"
                 constant="true">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{N,XI}" min="0" max="0.15" source="the library's rwqm1"/></annotation>
      </parameter>

      <!-- Equilibrium constants, as in RWQM1 -->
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

      <!-- Organic matter and oxygen -->
      <parameter id="to_S_S" name="readily degradable substrate" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{S}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_I" name="soluble inert organic matter" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{I}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_O2" name="dissolved oxygen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g O2/m3" symbol="S_{O2}^{out}"/></annotation>
      </parameter>
      <parameter id="to_X_H" name="heterotrophic biomass" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{H}^{out}"/></annotation>
      </parameter>
      <parameter id="to_X_N1" name="bacteria that oxidise ammonium to nitrite" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{N1}^{out}"/></annotation>
      </parameter>
      <parameter id="to_X_N2" name="bacteria that oxidise nitrite to nitrate" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{N2}^{out}"/></annotation>
      </parameter>
      <parameter id="to_X_S" name="slowly degradable substrate" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{S}^{out}"/></annotation>
      </parameter>
      <parameter id="to_X_I" name="particulate inert organic matter" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{I}^{out}"/></annotation>
      </parameter>

      <!-- Ions, in equilibrium at the given pH -->
      <parameter id="to_S_H" name="proton" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g H/m3" symbol="S_{H}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_OH" name="hydroxide ion" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g H/m3" symbol="S_{OH}^{out}"/></annotation>
      </parameter>
      <parameter id="kjeldahl" name="Kjeldahl nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="kjeldahl"/></annotation>
      </parameter>
      <parameter id="n_free" name="Kjeldahl nitrogen that the organic outputs leave" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="n_{free}"/></annotation>
      </parameter>
      <parameter id="n_short" name="nitrogen that the organic outputs lack" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="n_{short}"/></annotation>
      </parameter>
      <parameter id="to_S_NH4" name="ammonium ion" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NH4}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_NH3" name="free ammonia" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NH3}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_NO2" name="nitrite" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NO2}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_NO3" name="nitrate" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NO3}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_H2PO4" name="dihydrogen phosphate ion" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g P/m3" symbol="S_{H2PO4}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_HPO4" name="hydrogen phosphate ion" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g P/m3" symbol="S_{HPO4}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_Ca" name="calcium ion" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g Ca/m3" symbol="S_{Ca}^{out}"/></annotation>
      </parameter>

      <!-- Charge -->
      <parameter id="alk" name="alkalinity that keeps the charge" units="mol_per_m3" constant="false">
        <annotation><p:parameter unit="mol HCO3/m3" symbol="alk"/></annotation>
      </parameter>
      <parameter id="alk_short" name="alkalinity that is lacking" units="mol_per_m3" constant="false">
        <annotation><p:parameter unit="mol HCO3/m3" symbol="alk_{short}"/></annotation>
      </parameter>
      <parameter id="to_S_HCO3" name="bicarbonate ion" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g C/m3" symbol="S_{HCO3}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_CO3" name="carbonate ion" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g C/m3" symbol="S_{CO3}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_CO2" name="dissolved carbon dioxide and carbonic acid" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g C/m3" symbol="S_{CO2}^{out}"/></annotation>
      </parameter>

      <!-- For a warning only -->
      <parameter id="n_released" name="ammonium far above the soluble nitrogen that comes in" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3"/></annotation>
      </parameter>
    </listOfParameters>

    <!-- ==================== The conversion ==================== -->

    <listOfRules>
      <!-- Equilibrium constants, as in RWQM1 -->
      <!-- TK = (T_effluent + 273.15)/1 -->
      <assignmentRule variable="TK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><plus/><ci>T_effluent</ci><cn sbml:units="kelvin">273.15</cn></apply>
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

      <!-- Organic matter and oxygen -->
      <assignmentRule variable="to_S_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>from_S_S</ci></math>
      </assignmentRule>
      <assignmentRule variable="to_S_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>from_S_I</ci></math>
      </assignmentRule>
      <assignmentRule variable="to_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>from_S_O</ci></math>
      </assignmentRule>
      <assignmentRule variable="to_X_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>from_X_BH</ci></math>
      </assignmentRule>
      <assignmentRule variable="to_X_N1">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>f_N1</ci><ci>from_X_BA</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="to_X_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_N1</ci></apply><ci>from_X_BA</ci></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="to_X_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>from_X_S</ci></math>
      </assignmentRule>
      <assignmentRule variable="to_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci>from_X_I</ci><ci>from_X_P</ci></apply></math>
      </assignmentRule>

      <!-- Ions, in equilibrium at the given pH -->
      <!-- to_S_H = 1*10^(3 - pH_effluent) -->
      <assignmentRule variable="to_S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="g_per_m3">1</cn>
            <apply><power/>
              <cn sbml:units="dimensionless">10</cn>
              <apply><minus/><cn sbml:units="dimensionless">3</cn><ci>pH_effluent</ci></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="to_S_OH">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><ci>K_eq_w</ci><ci>to_S_H</ci></apply></math>
      </assignmentRule>
      <!-- kjeldahl = from_S_NH + from_S_ND + from_X_ND + i_XP*(from_X_I + from_X_P) + i_XB*(from_X_BH + from_X_BA) -->
      <assignmentRule variable="kjeldahl">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <ci>from_S_NH</ci><ci>from_S_ND</ci><ci>from_X_ND</ci>
            <apply><times/><ci>i_XP</ci><apply><plus/><ci>from_X_I</ci><ci>from_X_P</ci></apply></apply>
            <apply><times/><ci>i_XB</ci><apply><plus/><ci>from_X_BH</ci><ci>from_X_BA</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- n_free = kjeldahl - (i_N_SS*to_S_S + i_N_SI*to_S_I + i_N_XH*to_X_H + i_N_N1*to_X_N1 + i_N_N2*to_X_N2 +
           i_N_XS*to_X_S + i_N_XI*to_X_I) -->
      <assignmentRule variable="n_free">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>kjeldahl</ci>
            <apply><plus/>
              <apply><times/><ci>i_N_SS</ci><ci>to_S_S</ci></apply>
              <apply><times/><ci>i_N_SI</ci><ci>to_S_I</ci></apply>
              <apply><times/><ci>i_N_XH</ci><ci>to_X_H</ci></apply>
              <apply><times/><ci>i_N_N1</ci><ci>to_X_N1</ci></apply>
              <apply><times/><ci>i_N_N2</ci><ci>to_X_N2</ci></apply>
              <apply><times/><ci>i_N_XS</ci><ci>to_X_S</ci></apply>
              <apply><times/><ci>i_N_XI</ci><ci>to_X_I</ci></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="n_short">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><apply><minus/><ci>n_free</ci></apply><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <!-- to_S_NH4 = max(n_free, 0)*(to_S_H/(K_eq_N + to_S_H)) -->
      <assignmentRule variable="to_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <apply><max/><ci>n_free</ci><cn sbml:units="g_per_m3">0</cn></apply>
            <apply><divide/><ci>to_S_H</ci><apply><plus/><ci>K_eq_N</ci><ci>to_S_H</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="to_S_NH3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><ci>to_S_NH4</ci><apply><divide/><ci>K_eq_N</ci><ci>to_S_H</ci></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="to_S_NO2">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>f_NO2</ci><ci>from_S_NO</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="to_S_NO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_NO2</ci></apply><ci>from_S_NO</ci></apply>
        </math>
      </assignmentRule>
      <!-- to_S_H2PO4 = phosphate*(to_S_H/(K_eq_P + to_S_H)) -->
      <assignmentRule variable="to_S_H2PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>phosphate</ci>
            <apply><divide/><ci>to_S_H</ci><apply><plus/><ci>K_eq_P</ci><ci>to_S_H</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="to_S_HPO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><ci>to_S_H2PO4</ci><apply><divide/><ci>K_eq_P</ci><ci>to_S_H</ci></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="to_S_Ca">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>calcium</ci></math>
      </assignmentRule>

      <!-- Alkalinity keeps the charge -->
      <!-- alk = from_S_ALK + (to_S_NH4 - from_S_NH)/14 + (to_S_H - to_S_OH)/1 - (2*to_S_HPO4 + to_S_H2PO4)/31 -->
      <assignmentRule variable="alk">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <ci>from_S_ALK</ci>
              <apply><divide/><apply><minus/><ci>to_S_NH4</ci><ci>from_S_NH</ci></apply><cn sbml:units="g_per_mol">14</cn></apply>
              <apply><divide/><apply><minus/><ci>to_S_H</ci><ci>to_S_OH</ci></apply><cn sbml:units="g_per_mol">1</cn></apply>
            </apply>
            <apply><divide/>
              <apply><plus/>
                <apply><times/><cn sbml:units="dimensionless">2</cn><ci>to_S_HPO4</ci></apply>
                <ci>to_S_H2PO4</ci>
              </apply>
              <cn sbml:units="g_per_mol">31</cn>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="alk_short">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><apply><minus/><ci>alk</ci></apply><cn sbml:units="mol_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <!-- to_S_HCO3 = 12*max(alk, 0)*(to_S_H/(to_S_H + 2*K_eq_2)) -->
      <assignmentRule variable="to_S_HCO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="g_per_mol">12</cn>
            <apply><max/><ci>alk</ci><cn sbml:units="mol_per_m3">0</cn></apply>
            <apply><divide/>
              <ci>to_S_H</ci>
              <apply><plus/><ci>to_S_H</ci><apply><times/><cn sbml:units="dimensionless">2</cn><ci>K_eq_2</ci></apply></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="to_S_CO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><ci>to_S_HCO3</ci><apply><divide/><ci>K_eq_2</ci><ci>to_S_H</ci></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="to_S_CO2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><ci>to_S_HCO3</ci><apply><divide/><ci>to_S_H</ci><ci>K_eq_1</ci></apply></apply>
        </math>
      </assignmentRule>

      <!-- For a warning only -->
      <assignmentRule variable="n_released">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>n_free</ci>
            <apply><plus/>
              <apply><times/>
                <cn sbml:units="dimensionless">2</cn>
                <apply><plus/><ci>from_S_NH</ci><ci>from_S_ND</ci></apply>
              </apply>
              <cn sbml:units="g_per_m3">2</cn>
            </apply>
          </apply>
        </math>
      </assignmentRule>
    </listOfRules>
  </model>
</sbml>
