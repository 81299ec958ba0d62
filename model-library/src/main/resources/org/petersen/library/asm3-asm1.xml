<?xml version="1.0" encoding="UTF-8"?>
<!--
  ASM3 to ASM1.

  The file holds only parameters and assignment rules, in the order of calculation. Set the inputs, which must not be
  negative, and read the outputs. Ids that start with from_ are inputs; those with to_ are outputs.
-->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core"
      xmlns:p="urn:petersen:sbml:1" level="3" version="2">
  <model id="asm3_asm1" name="ASM3 to ASM1" timeUnits="d">
    <annotation>
      <p:interface from="asm3" to="asm1" version="1.0">
        <p:description>
          Gives each COD fraction of ASM3 to its like in ASM1, keeping COD, nitrogen and charge. Stored substrate becomes
          slowly degradable substrate, and ammonium passes unchanged.
        </p:description>
        <p:reservation>
          In sludge and effluent, some biomass becomes X_S for want of nitrogen. At the defaults, inerts and biomass hold more
          of it in ASM1 than in ASM3. Give both models the same contents to avoid this.
        </p:reservation>
        <p:reservation>
          Dissolved nitrogen gas is a declared loss. X_SS is dropped, since ASM1 works out its solids from COD. The nitrogen
          of soluble inerts becomes degradable.
        </p:reservation>
        <p:reservation>
          Designed for Petersen; it follows no publication. The contents are parameters of the interface, and equal those of
          the models at their defaults. If you change one in a model, change it here too.
        </p:reservation>
        <p:input parameter="from_S_O2" component="S_O2"/>
        <p:input parameter="from_S_I" component="S_I"/>
        <p:input parameter="from_S_S" component="S_S"/>
        <p:input parameter="from_S_NH4" component="S_NH4"/>
        <p:input parameter="from_S_N2" component="S_N2"/>
        <p:input parameter="from_S_NOX" component="S_NOX"/>
        <p:input parameter="from_S_ALK" component="S_ALK"/>
        <p:input parameter="from_X_I" component="X_I"/>
        <p:input parameter="from_X_S" component="X_S"/>
        <p:input parameter="from_X_H" component="X_H"/>
        <p:input parameter="from_X_STO" component="X_STO"/>
        <p:input parameter="from_X_A" component="X_A"/>
        <p:input parameter="from_X_SS" component="X_SS"/>
        <p:output parameter="to_S_I" component="S_I"/>
        <p:output parameter="to_S_S" component="S_S"/>
        <p:output parameter="to_X_I" component="X_I"/>
        <p:output parameter="to_X_S" component="X_S"/>
        <p:output parameter="to_X_BH" component="X_BH"/>
        <p:output parameter="to_X_BA" component="X_BA"/>
        <p:output parameter="to_S_O" component="S_O"/>
        <p:output parameter="to_S_NO" component="S_NO"/>
        <p:output parameter="to_S_NH" component="S_NH"/>
        <p:output parameter="to_S_ND" component="S_ND"/>
        <p:output parameter="to_X_ND" component="X_ND"/>
        <p:output parameter="to_S_ALK" component="S_ALK"/>
        <!-- ASM1 rounds the COD of nitrate. The interface counts it exactly on both sides. -->
        <p:conserves property="COD" unit="g COD">
          <p:content parameter="to_S_NO">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>-64</cn><cn>14</cn></apply></math>
          </p:content>
          <p:loss name="dissolved nitrogen gas">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <apply><divide/><apply><times/><cn>-24</cn><ci>from_S_N2</ci></apply><cn>14</cn></apply>
            </math>
          </p:loss>
        </p:conserves>
        <p:conserves property="N" unit="g N">
          <p:content parameter="from_S_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_SI</ci></math></p:content>
          <p:content parameter="from_S_S"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_SS</ci></math></p:content>
          <p:content parameter="from_X_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_XI</ci></math></p:content>
          <p:content parameter="from_X_S"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_XS</ci></math></p:content>
          <p:content parameter="from_X_H"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_BM</ci></math></p:content>
          <p:content parameter="from_X_A"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_BM</ci></math></p:content>
          <p:content parameter="to_X_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_XP</ci></math></p:content>
          <p:content parameter="to_X_BH"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_XB</ci></math></p:content>
          <p:content parameter="to_X_BA"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_XB</ci></math></p:content>
          <p:loss name="dissolved nitrogen gas">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>from_S_N2</ci></math>
          </p:loss>
        </p:conserves>
        <p:conserves property="charge" unit="mol"/>
        <p:warning when="moved">
          Inerts and biomass hold more nitrogen in ASM1 than the solids have, so some of their COD becomes X_S. To avoid this,
          set i_XP and i_XB to the contents of ASM3, here and in ASM1.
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
      <unitDefinition id="mol_per_m3">
        <listOfUnits>
          <unit kind="mole" exponent="1" scale="0" multiplier="1"/>
          <unit kind="metre" exponent="-3" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
    </listOfUnitDefinitions>

    <!-- ==================== Parameters ==================== -->

    <listOfParameters>
      <!-- Inputs. The values are the influent of BSM1 in the components of ASM3. -->
      <parameter id="from_S_O2" name="dissolved oxygen" value="0" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g O2/m3" symbol="S_{O2}^{in}"/></annotation>
      </parameter>
      <parameter id="from_S_I" name="soluble inert organic matter" value="30" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{I}^{in}"/></annotation>
      </parameter>
      <parameter id="from_S_S" name="readily degradable substrate" value="69.5" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{S}^{in}"/></annotation>
      </parameter>
      <parameter id="from_S_NH4" name="ammonium and ammonia" value="40.95" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NH4}^{in}"/></annotation>
      </parameter>
      <parameter id="from_S_N2" name="dissolved nitrogen gas" value="0" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="S_{N2}^{in}"/></annotation>
      </parameter>
      <parameter id="from_S_NOX" name="nitrate and nitrite" value="0" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NOX}^{in}"/></annotation>
      </parameter>
      <parameter id="from_S_ALK" name="alkalinity" value="7.67" units="mol_per_m3" constant="true">
        <annotation><p:parameter unit="mol HCO3/m3" symbol="S_{ALK}^{in}"/></annotation>
      </parameter>
      <parameter id="from_X_I" name="particulate inert organic matter" value="51.2" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{I}^{in}"/></annotation>
      </parameter>
      <parameter id="from_X_S" name="slowly degradable substrate" value="202.32" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{S}^{in}"/></annotation>
      </parameter>
      <parameter id="from_X_H" name="heterotrophic biomass" value="28.17" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{H}^{in}"/></annotation>
      </parameter>
      <parameter id="from_X_STO" name="substrate stored in heterotrophs" value="0" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{STO}^{in}"/></annotation>
      </parameter>
      <parameter id="from_X_A" name="nitrifying biomass" value="0" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{A}^{in}"/></annotation>
      </parameter>
      <parameter id="from_X_SS" name="suspended solids, as a state" value="215.49" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g SS/m3" symbol="X_{SS}^{in}"/></annotation>
      </parameter>

      <!-- Contents, as in ASM3 -->
      <parameter id="i_N_SI" name="nitrogen in soluble inerts of ASM3" value="0.01" units="dimensionless" constant="true">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{N,SI}" min="0" max="0.1" source="the library's asm3"/></annotation>
      </parameter>
      <parameter id="i_N_SS" name="nitrogen in readily degradable substrate of ASM3" value="0.03" units="dimensionless"
                 constant="true">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{N,SS}" min="0" max="0.1" source="the library's asm3"/></annotation>
      </parameter>
      <parameter id="i_N_XI" name="nitrogen in particulate inerts of ASM3" value="0.02" units="dimensionless" constant="true">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{N,XI}" min="0" max="0.1" source="the library's asm3"/></annotation>
      </parameter>
      <parameter id="i_N_XS" name="nitrogen in slowly degradable substrate of ASM3" value="0.04" units="dimensionless"
                 constant="true">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{N,XS}" min="0" max="0.1" source="the library's asm3"/></annotation>
      </parameter>
      <parameter id="i_N_BM" name="nitrogen in biomass of ASM3" value="0.07" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="i_{N,BM}" min="0.04" max="0.12" source="the library's asm3"/>
        </annotation>
      </parameter>

      <!-- Contents, as in ASM1 -->
      <parameter id="i_XB" name="nitrogen in biomass of ASM1" value="0.08" units="dimensionless" constant="true">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{XB}" min="0.04" max="0.12" source="the library's asm1"/></annotation>
      </parameter>
      <parameter id="i_XP" name="nitrogen in particulate inerts and decay products of ASM1" value="0.06" units="dimensionless"
                 constant="true">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{XP}" min="0" max="0.12" source="the library's asm1"/></annotation>
      </parameter>

      <!-- Particulate matter -->
      <parameter id="n_part" name="particulate nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="n_{part}"/></annotation>
      </parameter>
      <parameter id="to_X_I" name="particulate inert organic matter" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{I}^{out}"/></annotation>
      </parameter>
      <parameter id="n_1" name="nitrogen left after X_I" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="n_{1}"/></annotation>
      </parameter>
      <parameter id="to_X_BA" name="autotrophic biomass" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{BA}^{out}"/></annotation>
      </parameter>
      <parameter id="n_2" name="nitrogen left after X_BA" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="n_{2}"/></annotation>
      </parameter>
      <parameter id="to_X_BH" name="heterotrophic biomass" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{BH}^{out}"/></annotation>
      </parameter>
      <parameter id="to_X_ND" name="particulate organic nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="X_{ND}^{out}"/></annotation>
      </parameter>
      <parameter id="moved" name="inerts and biomass that lack nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="moved"/></annotation>
      </parameter>
      <parameter id="to_X_S" name="slowly degradable substrate" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{S}^{out}"/></annotation>
      </parameter>

      <!-- Dissolved matter -->
      <parameter id="to_S_I" name="soluble inert organic matter" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{I}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_S" name="readily degradable substrate" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{S}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_O" name="dissolved oxygen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g O2/m3" symbol="S_{O}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_NO" name="nitrate and nitrite" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NO}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_NH" name="ammonium and ammonia" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NH}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_ND" name="soluble organic nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{ND}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_ALK" name="alkalinity" units="mol_per_m3" constant="false">
        <annotation><p:parameter unit="mol HCO3/m3" symbol="S_{ALK}^{out}"/></annotation>
      </parameter>
    </listOfParameters>

    <!-- ==================== The conversion ==================== -->

    <listOfRules>
      <!-- The particulate nitrogen goes to inerts, nitrifiers and heterotrophs, in this order. Their COD that gets none
           becomes X_S. -->
      <!-- n_part = i_N_XI*from_X_I + i_N_XS*from_X_S + i_N_BM*(from_X_H + from_X_A) -->
      <assignmentRule variable="n_part">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/><ci>i_N_XI</ci><ci>from_X_I</ci></apply>
            <apply><times/><ci>i_N_XS</ci><ci>from_X_S</ci></apply>
            <apply><times/><ci>i_N_BM</ci><apply><plus/><ci>from_X_H</ci><ci>from_X_A</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- to_X_I = if(i_XP*from_X_I > n_part, n_part/i_XP, from_X_I) -->
      <assignmentRule variable="to_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece>
              <apply><divide/><ci>n_part</ci><ci>i_XP</ci></apply>
              <apply><gt/><apply><times/><ci>i_XP</ci><ci>from_X_I</ci></apply><ci>n_part</ci></apply>
            </piece>
            <otherwise><ci>from_X_I</ci></otherwise>
          </piecewise>
        </math>
      </assignmentRule>
      <!-- n_1 = max(n_part - i_XP*to_X_I, 0) -->
      <assignmentRule variable="n_1">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/>
            <apply><minus/><ci>n_part</ci><apply><times/><ci>i_XP</ci><ci>to_X_I</ci></apply></apply>
            <cn sbml:units="g_per_m3">0</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- to_X_BA = if(i_XB*from_X_A > n_1, n_1/i_XB, from_X_A) -->
      <assignmentRule variable="to_X_BA">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece>
              <apply><divide/><ci>n_1</ci><ci>i_XB</ci></apply>
              <apply><gt/><apply><times/><ci>i_XB</ci><ci>from_X_A</ci></apply><ci>n_1</ci></apply>
            </piece>
            <otherwise><ci>from_X_A</ci></otherwise>
          </piecewise>
        </math>
      </assignmentRule>
      <!-- n_2 = max(n_1 - i_XB*to_X_BA, 0) -->
      <assignmentRule variable="n_2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/>
            <apply><minus/><ci>n_1</ci><apply><times/><ci>i_XB</ci><ci>to_X_BA</ci></apply></apply>
            <cn sbml:units="g_per_m3">0</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- to_X_BH = if(i_XB*from_X_H > n_2, n_2/i_XB, from_X_H) -->
      <assignmentRule variable="to_X_BH">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece>
              <apply><divide/><ci>n_2</ci><ci>i_XB</ci></apply>
              <apply><gt/><apply><times/><ci>i_XB</ci><ci>from_X_H</ci></apply><ci>n_2</ci></apply>
            </piece>
            <otherwise><ci>from_X_H</ci></otherwise>
          </piecewise>
        </math>
      </assignmentRule>
      <!-- to_X_ND = max(n_2 - i_XB*to_X_BH, 0) -->
      <assignmentRule variable="to_X_ND">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/>
            <apply><minus/><ci>n_2</ci><apply><times/><ci>i_XB</ci><ci>to_X_BH</ci></apply></apply>
            <cn sbml:units="g_per_m3">0</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- moved = (from_X_I - to_X_I) + (from_X_A - to_X_BA) + (from_X_H - to_X_BH) -->
      <assignmentRule variable="moved">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><minus/><ci>from_X_I</ci><ci>to_X_I</ci></apply>
            <apply><minus/><ci>from_X_A</ci><ci>to_X_BA</ci></apply>
            <apply><minus/><ci>from_X_H</ci><ci>to_X_BH</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="to_X_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><ci>from_X_S</ci><ci>from_X_STO</ci><ci>moved</ci></apply>
        </math>
      </assignmentRule>

      <!-- Dissolved matter. Soluble inerts hold no nitrogen in ASM1, so theirs joins S_ND. -->
      <assignmentRule variable="to_S_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>from_S_I</ci></math>
      </assignmentRule>
      <assignmentRule variable="to_S_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>from_S_S</ci></math>
      </assignmentRule>
      <assignmentRule variable="to_S_O">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>from_S_O2</ci></math>
      </assignmentRule>
      <assignmentRule variable="to_S_NO">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>from_S_NOX</ci></math>
      </assignmentRule>
      <assignmentRule variable="to_S_NH">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>from_S_NH4</ci></math>
      </assignmentRule>
      <!-- to_S_ND = i_N_SS*from_S_S + i_N_SI*from_S_I -->
      <assignmentRule variable="to_S_ND">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/><ci>i_N_SS</ci><ci>from_S_S</ci></apply>
            <apply><times/><ci>i_N_SI</ci><ci>from_S_I</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="to_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>from_S_ALK</ci></math>
      </assignmentRule>
    </listOfRules>
  </model>
</sbml>
