<?xml version="1.0" encoding="UTF-8"?>
<!--
  ASM1 to ADM1 interface of Copp et al..

  The file holds only parameters and assignment rules, in the order of calculation. Set the inputs, which must not be
  negative, and read the outputs. Ids that start with a_ are inputs; those with d_ are outputs.
-->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core"
      xmlns:p="urn:petersen:sbml:1" level="3" version="2">
  <model id="asm1_adm1_copp" name="ASM1 to ADM1 interface of Copp et al." timeUnits="d">
    <annotation>
      <p:interface from="asm1" to="adm1" version="1.0">
        <p:description>
          The forerunner of the BSM2 interface, also called MCN. Oxygen and nitrate are reduced first; the organic nitrogen
          then goes to amino acids, inerts and composites.
        </p:description>
        <p:citation>
          Copp J. B., Jeppsson U. and Rosen C. (2003). Towards an ASM1 - ADM1 state variable interface for plant-wide
          wastewater treatment modeling. 76th Annual WEF Conference and Exposition (WEFTEC), Los Angeles.
        </p:citation>
        <p:reservation>
          Conserves COD and nitrogen, but not carbon or charge. S_IC is the alkalinity, as in Zaher et al. (2007), and the
          strong ions are the paper's fallback: S_cat = S_IC and S_an = S_IN.
        </p:reservation>
        <p:reservation>
          The paper gives no parameter values. These are the benchmark's. The paper shows its pools of nitrogen and COD only
          in diagrams; the forms here are those that close both balances.
        </p:reservation>
        <p:reservation>
          Oxygen and nitrate that are not reduced pass the digester in the paper. ADM1 cannot carry them, so here they are
          declared losses, given by oxygen_left and nitrate_left.
        </p:reservation>
        <p:reservation>
          The contents are parameters of the interface, and equal those of the models at their defaults. If you change one in
          a model, change it here too.
        </p:reservation>
        <p:input parameter="a_S_I" component="S_I"/>
        <p:input parameter="a_S_S" component="S_S"/>
        <p:input parameter="a_X_I" component="X_I"/>
        <p:input parameter="a_X_S" component="X_S"/>
        <p:input parameter="a_X_BH" component="X_BH"/>
        <p:input parameter="a_X_BA" component="X_BA"/>
        <p:input parameter="a_X_P" component="X_P"/>
        <p:input parameter="a_S_O" component="S_O"/>
        <p:input parameter="a_S_NO" component="S_NO"/>
        <p:input parameter="a_S_NH" component="S_NH"/>
        <p:input parameter="a_S_ND" component="S_ND"/>
        <p:input parameter="a_X_ND" component="X_ND"/>
        <p:input parameter="a_S_ALK" component="S_ALK"/>
        <p:output parameter="d_S_su" component="S_su"/>
        <p:output parameter="d_S_aa" component="S_aa"/>
        <p:output parameter="d_S_IC" component="S_IC"/>
        <p:output parameter="d_S_IN" component="S_IN"/>
        <p:output parameter="d_S_I" component="S_I"/>
        <p:output parameter="d_X_c" component="X_c"/>
        <p:output parameter="d_X_ch" component="X_ch"/>
        <p:output parameter="d_X_li" component="X_li"/>
        <p:output parameter="d_X_I" component="X_I"/>
        <p:output parameter="d_S_cat" component="S_cat"/>
        <p:output parameter="d_S_an" component="S_an"/>
        <!-- Nitrate counts as the oxygen it replaces on its way to N2. Demand that is dropped is a negative loss. -->
        <p:conserves property="COD" unit="g COD">
          <p:content parameter="a_S_NO"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-2.86</cn></math></p:content>
          <p:loss name="unmet demand of oxygen and nitrate">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>unmet</ci></apply></math>
          </p:loss>
        </p:conserves>
        <p:conserves property="N" unit="g N">
          <p:content parameter="a_X_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_XP</ci></math></p:content>
          <p:content parameter="a_X_BH"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_XB</ci></math></p:content>
          <p:content parameter="a_X_BA"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_XB</ci></math></p:content>
          <p:content parameter="a_X_P"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_XP</ci></math></p:content>
          <p:content parameter="d_S_aa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>n_aa</ci></apply></math>
          </p:content>
          <p:content parameter="d_S_IN"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>14000</cn></math></p:content>
          <p:content parameter="d_S_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>n_I</ci></apply></math>
          </p:content>
          <p:content parameter="d_X_c">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>n_xc</ci></apply></math>
          </p:content>
          <p:content parameter="d_X_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>n_I</ci></apply></math>
          </p:content>
          <p:loss name="nitrate leaving as nitrogen gas">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>a_S_NO</ci><ci>nitrate_left</ci></apply></math>
          </p:loss>
          <p:loss name="nitrate that is not reduced">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>nitrate_left</ci></math>
          </p:loss>
        </p:conserves>
        <p:warning when="unmet">
          The sludge has too little degradable COD to reduce all its oxygen and nitrate, and none is left for the digester.
          The rest of the oxygen and nitrate is dropped.
        </p:warning>
      </p:interface>
    </annotation>

    <!-- ==================== Units ==================== -->

    <listOfUnitDefinitions>
      <unitDefinition id="d">
        <listOfUnits><unit kind="second" exponent="1" scale="0" multiplier="86400"/></listOfUnits>
      </unitDefinition>
      <unitDefinition id="g_per_kg">
        <listOfUnits>
          <unit kind="gram" exponent="1" scale="0" multiplier="1"/>
          <unit kind="kilogram" exponent="-1" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="g_per_kmol">
        <listOfUnits>
          <unit kind="gram" exponent="1" scale="0" multiplier="1"/>
          <unit kind="mole" exponent="-1" scale="3" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="g_per_m3">
        <listOfUnits>
          <unit kind="gram" exponent="1" scale="0" multiplier="1"/>
          <unit kind="metre" exponent="-3" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="kg_per_m3">
        <listOfUnits>
          <unit kind="kilogram" exponent="1" scale="0" multiplier="1"/>
          <unit kind="metre" exponent="-3" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="kmol_per_m3">
        <listOfUnits>
          <unit kind="mole" exponent="1" scale="3" multiplier="1"/>
          <unit kind="metre" exponent="-3" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="mol_per_kmol">
        <listOfUnits>
          <unit kind="mole" exponent="1" scale="0" multiplier="1"/>
          <unit kind="mole" exponent="-1" scale="3" multiplier="1"/>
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
      <!-- Inputs. The values are the waste sludge of BSM1, thickened to 7 % solids. -->
      <parameter id="a_S_I" name="soluble inert organic matter" value="30" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{I}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_S_S" name="readily degradable substrate" value="0.89" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{S}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_X_I" name="particulate inert organic matter" value="24600" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{I}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_X_S" name="slowly degradable substrate" value="1060" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{S}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_X_BH" name="heterotrophic biomass" value="54900" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{BH}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_X_BA" name="autotrophic biomass" value="3210" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{BA}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_X_P" name="inert products of decay" value="9700" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{P}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_S_O" name="dissolved oxygen" value="0.49" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g O2/m3" symbol="S_{O}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_S_NO" name="nitrate and nitrite" value="10.4" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NO}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_S_NH" name="ammonium and ammonia" value="1.73" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NH}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_S_ND" name="soluble organic nitrogen" value="0.69" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="S_{ND}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_X_ND" name="particulate organic nitrogen" value="75.6" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="X_{ND}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_S_ALK" name="alkalinity" value="4.13" units="mol_per_m3" constant="true">
        <annotation><p:parameter unit="mol HCO3/m3" symbol="S_{ALK}^{ASM}"/></annotation>
      </parameter>

      <!-- Nitrogen contents -->
      <parameter id="i_XB" name="nitrogen in the biomass of ASM1" value="0.08" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="i_{XB}" min="0.01" max="0.15" source="Gernaey et al. (2014), Table A.1"/>
        </annotation>
      </parameter>
      <parameter id="i_XP" name="nitrogen in the particulate inerts and decay products of ASM1" value="0.06"
                 units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="i_{XP}" min="0.01" max="0.15" source="Gernaey et al. (2014), Table A.1"/>
        </annotation>
      </parameter>
      <parameter id="n_aa" name="nitrogen in amino acids and proteins" value="0.098" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="n_{aa}" min="0.01" max="0.15" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="n_I" name="nitrogen in the inerts of ADM1" value="0.06" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="n_{I}" min="0.01" max="0.15" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="n_xc" name="nitrogen in composites" value="0.0376" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="n_{xc}" min="0.01" max="0.15" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>

      <!-- Fractions -->
      <parameter id="f_ch" name="carbohydrate yield of disintegration" value="0.2" units="dimensionless" constant="true">
        <annotation><p:parameter unit="-" symbol="f_{ch}" min="0" max="1" source="Gernaey et al. (2014), Table A.3"/></annotation>
      </parameter>
      <parameter id="f_li" name="lipid yield of disintegration" value="0.3" units="dimensionless" constant="true">
        <annotation><p:parameter unit="-" symbol="f_{li}" min="0" max="1" source="Gernaey et al. (2014), Table A.3"/></annotation>
      </parameter>
      <parameter id="f_xi" name="share of X_I and X_P that stays inert in the digester" value="0.9" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="-" symbol="f_{xi}" min="0" max="1" source="chosen to match Zaher et al. (2007)"/>
        </annotation>
      </parameter>

      <!-- 1. Oxygen and nitrate use up COD: first S_S, then X_S and biomass -->
      <parameter id="demand" name="COD needed to reduce oxygen and nitrate" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="demand"/></annotation>
      </parameter>
      <parameter id="ss" name="S_S left" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="ss"/></annotation>
      </parameter>
      <parameter id="demand_x" name="demand that S_S does not meet" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="demand_{x}"/></annotation>
      </parameter>
      <parameter id="xs" name="X_S and biomass left" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="xs"/></annotation>
      </parameter>
      <parameter id="unmet" name="demand that nothing meets" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="unmet"/></annotation>
      </parameter>
      <parameter id="nitrate_left" name="nitrate that is not reduced" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="nitrate_{left}"/></annotation>
      </parameter>
      <parameter id="oxygen_left" name="oxygen that is not reduced" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g O2/m3" symbol="oxygen_{left}"/></annotation>
      </parameter>

      <!-- 2. Organic nitrogen -->
      <parameter id="n_org" name="organic nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="n_{org}"/></annotation>
      </parameter>
      <parameter id="amino" name="amino acids from S_S" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="amino"/></annotation>
      </parameter>
      <parameter id="n_1" name="nitrogen left after amino acids" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="n_{1}"/></annotation>
      </parameter>
      <parameter id="si" name="soluble inerts for which there is nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="si"/></annotation>
      </parameter>
      <parameter id="n_2" name="nitrogen left after soluble inerts" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="n_{2}"/></annotation>
      </parameter>
      <parameter id="xi" name="particulate inerts for which there is nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="xi"/></annotation>
      </parameter>
      <parameter id="n_3" name="nitrogen left after particulate inerts" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="n_{3}"/></annotation>
      </parameter>
      <parameter id="rest" name="particulate COD that the digester can degrade" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="rest"/></annotation>
      </parameter>
      <parameter id="xc" name="composites for which there is nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="xc"/></annotation>
      </parameter>
      <parameter id="n_4" name="nitrogen left after composites" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="n_{4}"/></annotation>
      </parameter>

      <!-- 3. Outputs -->
      <parameter id="d_S_su" name="sugars" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{su}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_S_aa" name="amino acids" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{aa}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_S_IC" name="inorganic carbon" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol C/m3" symbol="S_{IC}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_S_IN" name="inorganic nitrogen" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol N/m3" symbol="S_{IN}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_S_I" name="soluble inerts" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{I}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_X_c" name="composite particulates" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{c}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_X_ch" name="carbohydrates" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{ch}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_X_li" name="lipids" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{li}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_X_I" name="particulate inerts" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{I}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_S_cat" name="strong cations" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol/m3" symbol="S_{cat}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_S_an" name="strong anions" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol/m3" symbol="S_{an}^{ADM}"/></annotation>
      </parameter>
    </listOfParameters>

    <!-- ==================== The conversion ==================== -->

    <listOfRules>
      <!-- 1. Oxygen and nitrate use up COD: first S_S, then X_S and biomass -->
      <assignmentRule variable="demand">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><ci>a_S_O</ci><apply><times/><cn sbml:units="dimensionless">2.86</cn><ci>a_S_NO</ci></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="ss">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><apply><minus/><ci>a_S_S</ci><ci>demand</ci></apply><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="demand_x">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><apply><minus/><ci>demand</ci><ci>a_S_S</ci></apply><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <!-- xs = max(a_X_S + a_X_BH + a_X_BA - demand_x, 0) -->
      <assignmentRule variable="xs">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/>
            <apply><minus/><apply><plus/><ci>a_X_S</ci><ci>a_X_BH</ci><ci>a_X_BA</ci></apply><ci>demand_x</ci></apply>
            <cn sbml:units="g_per_m3">0</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- unmet = max(demand_x - (a_X_S + a_X_BH + a_X_BA), 0) -->
      <assignmentRule variable="unmet">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/>
            <apply><minus/><ci>demand_x</ci><apply><plus/><ci>a_X_S</ci><ci>a_X_BH</ci><ci>a_X_BA</ci></apply></apply>
            <cn sbml:units="g_per_m3">0</cn>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="nitrate_left">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><min/><ci>a_S_NO</ci><apply><divide/><ci>unmet</ci><cn sbml:units="dimensionless">2.86</cn></apply></apply>
        </math>
      </assignmentRule>
      <!-- oxygen_left = max(unmet - 2.86*a_S_NO, 0) -->
      <assignmentRule variable="oxygen_left">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/>
            <apply><minus/><ci>unmet</ci><apply><times/><cn sbml:units="dimensionless">2.86</cn><ci>a_S_NO</ci></apply></apply>
            <cn sbml:units="g_per_m3">0</cn>
          </apply>
        </math>
      </assignmentRule>

      <!-- 2. Organic nitrogen goes to amino acids, soluble inerts, particulate inerts and composites, in this order -->
      <!-- n_org = a_S_ND + a_X_ND + i_XB*(a_X_BH + a_X_BA) + i_XP*(a_X_I + a_X_P) -->
      <assignmentRule variable="n_org">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <ci>a_S_ND</ci><ci>a_X_ND</ci>
            <apply><times/><ci>i_XB</ci><apply><plus/><ci>a_X_BH</ci><ci>a_X_BA</ci></apply></apply>
            <apply><times/><ci>i_XP</ci><apply><plus/><ci>a_X_I</ci><ci>a_X_P</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="amino">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><min/><ci>ss</ci><apply><divide/><ci>a_S_ND</ci><ci>n_aa</ci></apply></apply>
        </math>
      </assignmentRule>
      <!-- n_1 = max(n_org - n_aa*amino, 0) -->
      <assignmentRule variable="n_1">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/>
            <apply><minus/><ci>n_org</ci><apply><times/><ci>n_aa</ci><ci>amino</ci></apply></apply>
            <cn sbml:units="g_per_m3">0</cn>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="si">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><min/><ci>a_S_I</ci><apply><divide/><ci>n_1</ci><ci>n_I</ci></apply></apply>
        </math>
      </assignmentRule>
      <!-- n_2 = max(n_1 - n_I*si, 0) -->
      <assignmentRule variable="n_2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/>
            <apply><minus/><ci>n_1</ci><apply><times/><ci>n_I</ci><ci>si</ci></apply></apply>
            <cn sbml:units="g_per_m3">0</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- xi = min(f_xi*(a_X_I + a_X_P), n_2/n_I) -->
      <assignmentRule variable="xi">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><min/>
            <apply><times/><ci>f_xi</ci><apply><plus/><ci>a_X_I</ci><ci>a_X_P</ci></apply></apply>
            <apply><divide/><ci>n_2</ci><ci>n_I</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- n_3 = max(n_2 - n_I*xi, 0) -->
      <assignmentRule variable="n_3">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/>
            <apply><minus/><ci>n_2</ci><apply><times/><ci>n_I</ci><ci>xi</ci></apply></apply>
            <cn sbml:units="g_per_m3">0</cn>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="rest">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><ci>xs</ci><apply><minus/><apply><plus/><ci>a_X_I</ci><ci>a_X_P</ci></apply><ci>xi</ci></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="xc">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><min/><ci>rest</ci><apply><divide/><ci>n_3</ci><ci>n_xc</ci></apply></apply>
        </math>
      </assignmentRule>
      <!-- n_4 = max(n_3 - n_xc*xc, 0) -->
      <assignmentRule variable="n_4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/>
            <apply><minus/><ci>n_3</ci><apply><times/><ci>n_xc</ci><ci>xc</ci></apply></apply>
            <cn sbml:units="g_per_m3">0</cn>
          </apply>
        </math>
      </assignmentRule>

      <!-- 3. Outputs. COD that got no nitrogen counts as sugars, carbohydrates and lipids. -->
      <!-- d_S_su = ((ss - amino) + (a_S_I - si))/1000 -->
      <assignmentRule variable="d_S_su">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><plus/><apply><minus/><ci>ss</ci><ci>amino</ci></apply><apply><minus/><ci>a_S_I</ci><ci>si</ci></apply></apply>
            <cn sbml:units="g_per_kg">1000</cn>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="d_S_aa">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><ci>amino</ci><cn sbml:units="g_per_kg">1000</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="d_S_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><ci>a_S_ALK</ci><cn sbml:units="mol_per_kmol">1000</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="d_S_IN">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><apply><plus/><ci>a_S_NH</ci><ci>n_4</ci></apply><cn sbml:units="g_per_kmol">14000</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="d_S_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><ci>si</ci><cn sbml:units="g_per_kg">1000</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="d_X_c">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><ci>xc</ci><cn sbml:units="g_per_kg">1000</cn></apply>
        </math>
      </assignmentRule>
      <!-- d_X_ch = (f_ch/(f_ch + f_li))*(rest - xc)/1000 -->
      <assignmentRule variable="d_X_ch">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <apply><divide/><ci>f_ch</ci><apply><plus/><ci>f_ch</ci><ci>f_li</ci></apply></apply>
              <apply><minus/><ci>rest</ci><ci>xc</ci></apply>
            </apply>
            <cn sbml:units="g_per_kg">1000</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- d_X_li = (f_li/(f_ch + f_li))*(rest - xc)/1000 -->
      <assignmentRule variable="d_X_li">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/>
              <apply><divide/><ci>f_li</ci><apply><plus/><ci>f_ch</ci><ci>f_li</ci></apply></apply>
              <apply><minus/><ci>rest</ci><ci>xc</ci></apply>
            </apply>
            <cn sbml:units="g_per_kg">1000</cn>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="d_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><ci>xi</ci><cn sbml:units="g_per_kg">1000</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="d_S_cat">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>d_S_IC</ci></math>
      </assignmentRule>
      <assignmentRule variable="d_S_an">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>d_S_IN</ci></math>
      </assignmentRule>
    </listOfRules>
  </model>
</sbml>
