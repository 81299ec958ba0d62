<?xml version="1.0" encoding="UTF-8"?>
<!--
  ASM1 to ASM2d.

  The file holds only parameters and assignment rules, in the order of calculation. Set the inputs, which must not be
  negative, and read the outputs. Ids that start with from_ are inputs; those with to_ are outputs.
-->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core"
      xmlns:p="urn:petersen:sbml:1" level="3" version="2">
  <model id="asm1_asm2d" name="ASM1 to ASM2d" timeUnits="d">
    <annotation>
      <p:interface from="asm1" to="asm2d" version="1.0">
        <p:description>
          Gives each COD fraction of ASM1 to its like in ASM2d, keeping COD, nitrogen and charge. Readily degradable substrate
          is split into acetate and the rest.
        </p:description>
        <p:reservation>
          ASM1 has no phosphorus, so all of it is assumed. Phosphate is a parameter, which rain does not dilute, and the
          organic components bring what ASM2d says they hold.
        </p:reservation>
        <p:reservation>
          ASM2d ties organic nitrogen to COD, so ammonium is what is left of the Kjeldahl nitrogen, and alkalinity follows it.
        </p:reservation>
        <p:reservation>
          Meant for wastewater. ASM1's inerts hold three times as much nitrogen by default, so sludge releases much ammonium
          unless the two models are given the same contents.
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
        <p:output parameter="to_S_O2" component="S_O2"/>
        <p:output parameter="to_S_F" component="S_F"/>
        <p:output parameter="to_S_A" component="S_A"/>
        <p:output parameter="to_S_NH4" component="S_NH4"/>
        <p:output parameter="to_S_NO3" component="S_NO3"/>
        <p:output parameter="to_S_PO4" component="S_PO4"/>
        <p:output parameter="to_S_I" component="S_I"/>
        <p:output parameter="to_S_ALK" component="S_ALK"/>
        <p:output parameter="to_X_I" component="X_I"/>
        <p:output parameter="to_X_S" component="X_S"/>
        <p:output parameter="to_X_H" component="X_H"/>
        <p:output parameter="to_X_PAO" component="X_PAO"/>
        <p:output parameter="to_X_AUT" component="X_AUT"/>
        <p:output parameter="to_X_TSS" component="X_TSS"/>
        <!-- ASM1 rounds the COD of nitrate. The interface counts it exactly on both sides. -->
        <p:conserves property="COD" unit="g COD">
          <p:content parameter="from_S_NO">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>-64</cn><cn>14</cn></apply></math>
          </p:content>
        </p:conserves>
        <p:conserves property="N" unit="g N">
          <p:content parameter="from_X_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_XP</ci></math></p:content>
          <p:content parameter="from_X_BH"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_XB</ci></math></p:content>
          <p:content parameter="from_X_BA"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_XB</ci></math></p:content>
          <p:content parameter="from_X_P"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_XP</ci></math></p:content>
          <p:content parameter="to_S_F"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_SF</ci></math></p:content>
          <p:content parameter="to_S_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_SI</ci></math></p:content>
          <p:content parameter="to_X_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_XI</ci></math></p:content>
          <p:content parameter="to_X_S"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_XS</ci></math></p:content>
          <p:content parameter="to_X_H"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_BM</ci></math></p:content>
          <p:content parameter="to_X_AUT"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_BM</ci></math></p:content>
          <p:content parameter="to_X_PAO"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_BM</ci></math></p:content>
          <p:loss name="nitrogen added for want of it">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>n_short</ci></apply></math>
          </p:loss>
        </p:conserves>
        <p:conserves property="charge" unit="mol">
          <p:loss name="alkalinity added for want of it">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>alk_short</ci></math>
          </p:loss>
        </p:conserves>
        <p:warning when="n_short">
          There is less Kjeldahl nitrogen than the organic components of ASM2d hold. Ammonium is 0 and the rest is added.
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
      <!-- Inputs. The values are the influent of BSM1. -->
      <parameter id="from_S_I" name="soluble inert organic matter" value="30" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{I}^{in}"/></annotation>
      </parameter>
      <parameter id="from_S_S" name="readily degradable substrate" value="69.5" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{S}^{in}"/></annotation>
      </parameter>
      <parameter id="from_X_I" name="particulate inert organic matter" value="51.2" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{I}^{in}"/></annotation>
      </parameter>
      <parameter id="from_X_S" name="slowly degradable substrate" value="202.32" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{S}^{in}"/></annotation>
      </parameter>
      <parameter id="from_X_BH" name="heterotrophic biomass" value="28.17" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{BH}^{in}"/></annotation>
      </parameter>
      <parameter id="from_X_BA" name="autotrophic biomass" value="0" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{BA}^{in}"/></annotation>
      </parameter>
      <parameter id="from_X_P" name="inert products of decay" value="0" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{P}^{in}"/></annotation>
      </parameter>
      <parameter id="from_S_O" name="dissolved oxygen" value="0" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g O2/m3" symbol="S_{O}^{in}"/></annotation>
      </parameter>
      <parameter id="from_S_NO" name="nitrate and nitrite" value="0" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NO}^{in}"/></annotation>
      </parameter>
      <parameter id="from_S_NH" name="ammonium and ammonia" value="31.56" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NH}^{in}"/></annotation>
      </parameter>
      <parameter id="from_S_ND" name="soluble organic nitrogen" value="6.95" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="S_{ND}^{in}"/></annotation>
      </parameter>
      <parameter id="from_X_ND" name="particulate organic nitrogen" value="10.59" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="X_{ND}^{in}"/></annotation>
      </parameter>
      <parameter id="from_S_ALK" name="alkalinity" value="7" units="mol_per_m3" constant="true">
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
      <parameter id="f_SA" name="acetate share of S_S" value="0.4" units="dimensionless" constant="true">
        <annotation><p:parameter unit="-" symbol="f_{SA}" min="0" max="1" source="our own choice"/></annotation>
      </parameter>
      <parameter id="f_PAO" name="share of X_BH that is phosphorus-accumulating" value="0" units="dimensionless" constant="true">
        <annotation><p:parameter unit="-" symbol="f_{PAO}" min="0" max="1" source="our own choice"/></annotation>
      </parameter>
      <parameter id="phosphate" name="orthophosphate, which ASM1 does not know" value="5.4" units="g_per_m3" constant="true">
        <annotation>
          <p:parameter unit="g P/m3" symbol="PO_{4}" aliases="PO4 S_PO4" min="0" max="100" source="our own choice"/>
        </annotation>
      </parameter>

      <!-- Contents, as in ASM2d -->
      <parameter id="i_N_SF" name="nitrogen in fermentable substrate of ASM2d" value="0.03" units="dimensionless" constant="true">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{N,SF}" min="0" max="0.1" source="the library's asm2d"/></annotation>
      </parameter>
      <parameter id="i_N_SI" name="nitrogen in soluble inerts of ASM2d" value="0.01" units="dimensionless" constant="true">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{N,SI}" min="0" max="0.1" source="the library's asm2d"/></annotation>
      </parameter>
      <parameter id="i_N_XI" name="nitrogen in particulate inerts of ASM2d" value="0.02" units="dimensionless" constant="true">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{N,XI}" min="0" max="0.1" source="the library's asm2d"/></annotation>
      </parameter>
      <parameter id="i_N_XS" name="nitrogen in slowly degradable substrate of ASM2d" value="0.04" units="dimensionless"
                 constant="true">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{N,XS}" min="0" max="0.1" source="the library's asm2d"/></annotation>
      </parameter>
      <parameter id="i_N_BM" name="nitrogen in biomass of ASM2d" value="0.07" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="i_{N,BM}" min="0.04" max="0.12" source="the library's asm2d"/>
        </annotation>
      </parameter>
      <parameter id="i_TSS_XI" name="suspended solids in particulate inerts of ASM2d" value="0.75" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g SS/g COD" symbol="i_{TSS,XI}" min="0.45" max="1.12" source="the library's asm2d"/>
        </annotation>
      </parameter>
      <parameter id="i_TSS_XS" name="suspended solids in slowly degradable substrate of ASM2d" value="0.75" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g SS/g COD" symbol="i_{TSS,XS}" min="0.45" max="1.12" source="the library's asm2d"/>
        </annotation>
      </parameter>
      <parameter id="i_TSS_BM" name="suspended solids in biomass of ASM2d" value="0.9" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g SS/g COD" symbol="i_{TSS,BM}" min="0.54" max="1.35" source="the library's asm2d"/>
        </annotation>
      </parameter>

      <!-- COD and solids -->
      <parameter id="to_S_O2" name="dissolved oxygen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g O2/m3" symbol="S_{O2}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_F" name="fermentable, readily degradable substrate" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{F}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_A" name="acetate and other products of fermentation" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{A}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_I" name="soluble inert organic matter" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{I}^{out}"/></annotation>
      </parameter>
      <parameter id="to_X_I" name="particulate inert organic matter" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{I}^{out}"/></annotation>
      </parameter>
      <parameter id="to_X_S" name="slowly degradable substrate" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{S}^{out}"/></annotation>
      </parameter>
      <parameter id="to_X_H" name="heterotrophic biomass" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{H}^{out}"/></annotation>
      </parameter>
      <parameter id="to_X_PAO" name="phosphorus-accumulating organisms (PAO)" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{PAO}^{out}"/></annotation>
      </parameter>
      <parameter id="to_X_AUT" name="nitrifying biomass" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{AUT}^{out}"/></annotation>
      </parameter>
      <parameter id="to_X_TSS" name="suspended solids, as a state" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g SS/m3" symbol="X_{TSS}^{out}"/></annotation>
      </parameter>

      <!-- Nitrogen and phosphate -->
      <parameter id="kjeldahl" name="Kjeldahl nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="kjeldahl"/></annotation>
      </parameter>
      <parameter id="n_free" name="Kjeldahl nitrogen that the organic outputs leave" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="n_{free}"/></annotation>
      </parameter>
      <parameter id="n_short" name="nitrogen that the organic outputs lack" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="n_{short}"/></annotation>
      </parameter>
      <parameter id="to_S_NH4" name="ammonium and ammonia" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NH4}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_NO3" name="nitrate and nitrite" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NO3}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_PO4" name="orthophosphate" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g P/m3" symbol="S_{PO4}^{out}"/></annotation>
      </parameter>

      <!-- Charge -->
      <parameter id="alk" name="alkalinity that keeps the charge" units="mol_per_m3" constant="false">
        <annotation><p:parameter unit="mol HCO3/m3" symbol="alk"/></annotation>
      </parameter>
      <parameter id="alk_short" name="alkalinity that is lacking" units="mol_per_m3" constant="false">
        <annotation><p:parameter unit="mol HCO3/m3" symbol="alk_{short}"/></annotation>
      </parameter>
      <parameter id="to_S_ALK" name="alkalinity" units="mol_per_m3" constant="false">
        <annotation><p:parameter unit="mol HCO3/m3" symbol="S_{ALK}^{out}"/></annotation>
      </parameter>

      <!-- For a warning only -->
      <parameter id="n_released" name="ammonium far above the soluble nitrogen that comes in" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3"/></annotation>
      </parameter>
    </listOfParameters>

    <!-- ==================== The conversion ==================== -->

    <listOfRules>
      <!-- COD and solids -->
      <assignmentRule variable="to_S_O2">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>from_S_O</ci></math>
      </assignmentRule>
      <assignmentRule variable="to_S_F">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SA</ci></apply><ci>from_S_S</ci></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="to_S_A">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>f_SA</ci><ci>from_S_S</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="to_S_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>from_S_I</ci></math>
      </assignmentRule>
      <assignmentRule variable="to_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><plus/><ci>from_X_I</ci><ci>from_X_P</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="to_X_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>from_X_S</ci></math>
      </assignmentRule>
      <assignmentRule variable="to_X_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_PAO</ci></apply><ci>from_X_BH</ci></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="to_X_PAO">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>f_PAO</ci><ci>from_X_BH</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="to_X_AUT">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>from_X_BA</ci></math>
      </assignmentRule>
      <!-- to_X_TSS = i_TSS_XI*to_X_I + i_TSS_XS*to_X_S + i_TSS_BM*(to_X_H + to_X_AUT + to_X_PAO) -->
      <assignmentRule variable="to_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/><ci>i_TSS_XI</ci><ci>to_X_I</ci></apply>
            <apply><times/><ci>i_TSS_XS</ci><ci>to_X_S</ci></apply>
            <apply><times/><ci>i_TSS_BM</ci><apply><plus/><ci>to_X_H</ci><ci>to_X_AUT</ci><ci>to_X_PAO</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>

      <!-- Nitrogen and phosphate -->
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
      <!-- n_free = kjeldahl - (i_N_SF*to_S_F + i_N_SI*to_S_I + i_N_XI*to_X_I + i_N_XS*to_X_S + i_N_BM*(to_X_H + to_X_AUT +
           to_X_PAO)) -->
      <assignmentRule variable="n_free">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>kjeldahl</ci>
            <apply><plus/>
              <apply><times/><ci>i_N_SF</ci><ci>to_S_F</ci></apply>
              <apply><times/><ci>i_N_SI</ci><ci>to_S_I</ci></apply>
              <apply><times/><ci>i_N_XI</ci><ci>to_X_I</ci></apply>
              <apply><times/><ci>i_N_XS</ci><ci>to_X_S</ci></apply>
              <apply><times/><ci>i_N_BM</ci><apply><plus/><ci>to_X_H</ci><ci>to_X_AUT</ci><ci>to_X_PAO</ci></apply></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="n_short">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><apply><minus/><ci>n_free</ci></apply><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="to_S_NH4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>n_free</ci><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="to_S_NO3">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>from_S_NO</ci></math>
      </assignmentRule>
      <assignmentRule variable="to_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>phosphate</ci></math>
      </assignmentRule>

      <!-- Alkalinity keeps the charge -->
      <!-- alk = from_S_ALK + (to_S_NH4 - from_S_NH)/14 - 1.5*to_S_PO4/31 - to_S_A/64 -->
      <assignmentRule variable="alk">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><plus/>
                <ci>from_S_ALK</ci>
                <apply><divide/>
                  <apply><minus/><ci>to_S_NH4</ci><ci>from_S_NH</ci></apply>
                  <cn sbml:units="g_per_mol">14</cn>
                </apply>
              </apply>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">1.5</cn><ci>to_S_PO4</ci></apply>
                <cn sbml:units="g_per_mol">31</cn>
              </apply>
            </apply>
            <apply><divide/><ci>to_S_A</ci><cn sbml:units="g_per_mol">64</cn></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="alk_short">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><apply><minus/><ci>alk</ci></apply><cn sbml:units="mol_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="to_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>alk</ci><cn sbml:units="mol_per_m3">0</cn></apply>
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
