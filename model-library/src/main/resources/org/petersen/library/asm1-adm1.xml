<?xml version="1.0" encoding="UTF-8"?>
<!--
  The interface of the benchmark plant BSM2 from activated sludge (ASM1) to the digester (ADM1).

  The file holds only parameters and assignment rules, in the order of calculation. Set the inputs, which must not be
  negative, and read the outputs. Ids that start with a_ are ASM1 components; those with d_ are ADM1 components.
-->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core"
      xmlns:p="urn:petersen:sbml:1" level="3" version="2">
  <model id="asm1_adm1" name="ASM1 to ADM1 interface of BSM2" timeUnits="d">
    <annotation>
      <p:interface from="asm1" to="adm1" version="1.0">
        <p:description>
          Turns activated sludge into digester feed. Oxygen and nitrate are reduced first; the nitrogen at hand then decides
          how much of the COD becomes amino acids and protein.
        </p:description>
        <p:citation>
          Nopens I., Batstone D. J., Copp J. B., Jeppsson U., Volcke E., Alex J. and Vanrolleghem P. A. (2009). An ASM/ADM
          model interface for dynamic plant-wide simulation. Water Research 43(7), 1913-1923.
        </p:citation>
        <p:citation>
          Gernaey K. V., Jeppsson U., Vanrolleghem P. A. and Copp J. B., eds. (2014). Benchmarking of Control Strategies for
          Wastewater Treatment Plants. IWA Scientific and Technical Report No. 23, IWA Publishing, London.
        </p:citation>
        <p:reservation>
          Sludge with net alkalinity is given strong anions, where electroneutrality would call for cations. The published
          benchmark figures rest on this sign, so it is kept, and the charge balance leaves S_cat and S_an out.
        </p:reservation>
        <p:reservation>
          Carbon is not balanced: S_IC follows from the charge, and is negative for sludge with much ammonium and little
          alkalinity.
        </p:reservation>
        <p:reservation>
          The nitrogen contents are parameters of the interface, and equal those of the two models at their defaults. If you
          change one in a model, change it here too.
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
        <p:output parameter="d_X_ch" component="X_ch"/>
        <p:output parameter="d_X_pr" component="X_pr"/>
        <p:output parameter="d_X_li" component="X_li"/>
        <p:output parameter="d_X_I" component="X_I"/>
        <p:output parameter="d_S_cat" component="S_cat"/>
        <p:output parameter="d_S_an" component="S_an"/>
        <!-- Nitrate counts as the oxygen it replaces on its way to N2. Demand that is dropped is a negative loss. -->
        <p:conserves property="COD" unit="g COD">
          <p:content parameter="a_S_NO">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><divide/><cn>-40</cn><cn>14</cn></apply></math>
          </p:content>
          <p:loss name="unmet demand of oxygen and nitrate">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>unmet</ci></apply></math>
          </p:loss>
        </p:conserves>
        <p:conserves property="N" unit="g N">
          <p:content parameter="a_X_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>n_xi</ci></math></p:content>
          <p:content parameter="a_X_BH"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>n_bac</ci></math></p:content>
          <p:content parameter="a_X_BA"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>n_bac</ci></math></p:content>
          <p:content parameter="a_X_P"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>n_xi</ci></math></p:content>
          <p:content parameter="d_S_aa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>n_aa</ci></apply></math>
          </p:content>
          <p:content parameter="d_S_IN"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>14000</cn></math></p:content>
          <p:content parameter="d_S_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>n_si</ci></apply></math>
          </p:content>
          <p:content parameter="d_X_pr">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>n_aa</ci></apply></math>
          </p:content>
          <p:content parameter="d_X_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>n_xi</ci></apply></math>
          </p:content>
          <p:loss name="nitrate leaving as nitrogen gas">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>a_S_NO</ci></math>
          </p:loss>
        </p:conserves>
        <!-- Weak ions only -->
        <p:conserves property="charge" unit="mol">
          <p:content parameter="d_S_IC">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>z_IC</ci></apply></math>
          </p:content>
          <p:content parameter="d_S_IN">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>z_IN</ci></apply></math>
          </p:content>
        </p:conserves>
        <p:warning when="unmet">
          The sludge has too little degradable COD to reduce all its oxygen and nitrate. The rest of that demand is dropped.
        </p:warning>
      </p:interface>
    </annotation>

    <!-- ==================== Units ==================== -->

    <listOfUnitDefinitions>
      <unitDefinition id="d">
        <listOfUnits><unit kind="second" exponent="1" scale="0" multiplier="86400"/></listOfUnits>
      </unitDefinition>
      <unitDefinition id="bar_m3_per_kmol_K">
        <listOfUnits>
          <unit kind="pascal" exponent="1" scale="5" multiplier="1"/>
          <unit kind="metre" exponent="3" scale="0" multiplier="1"/>
          <unit kind="mole" exponent="-1" scale="3" multiplier="1"/>
          <unit kind="kelvin" exponent="-1" scale="0" multiplier="1"/>
        </listOfUnits>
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
      <unitDefinition id="J_kmol_per_mol_bar_m3">
        <listOfUnits>
          <unit kind="joule" exponent="1" scale="0" multiplier="1"/>
          <unit kind="mole" exponent="1" scale="3" multiplier="1"/>
          <unit kind="mole" exponent="-1" scale="0" multiplier="1"/>
          <unit kind="pascal" exponent="-1" scale="5" multiplier="1"/>
          <unit kind="metre" exponent="-3" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="J_per_mol">
        <listOfUnits>
          <unit kind="joule" exponent="1" scale="0" multiplier="1"/>
          <unit kind="mole" exponent="-1" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="kg_per_m3">
        <listOfUnits>
          <unit kind="kilogram" exponent="1" scale="0" multiplier="1"/>
          <unit kind="metre" exponent="-3" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="kmol2_per_m6">
        <listOfUnits>
          <unit kind="mole" exponent="2" scale="3" multiplier="1"/>
          <unit kind="metre" exponent="-6" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="kmol_per_m3">
        <listOfUnits>
          <unit kind="mole" exponent="1" scale="3" multiplier="1"/>
          <unit kind="metre" exponent="-3" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="mol_per_J">
        <listOfUnits>
          <unit kind="mole" exponent="1" scale="0" multiplier="1"/>
          <unit kind="joule" exponent="-1" scale="0" multiplier="1"/>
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
      <!-- Inputs. The values are the sludge fed to the BSM2 digester at steady state. -->
      <parameter id="a_S_I" name="soluble inert organic matter" value="28.07" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{I}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_S_S" name="readily degradable substrate" value="48.95" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{S}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_X_I" name="particulate inert organic matter" value="10360" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{I}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_X_S" name="slowly degradable substrate" value="20380" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{S}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_X_BH" name="heterotrophic biomass" value="10210" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{BH}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_X_BA" name="autotrophic biomass" value="553.3" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{BA}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_X_P" name="inert products of decay" value="3205" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{P}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_S_O" name="dissolved oxygen" value="0.2523" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g O2/m3" symbol="S_{O}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_S_NO" name="nitrate and nitrite" value="1.687" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NO}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_S_NH" name="ammonium and ammonia" value="28.91" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NH}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_S_ND" name="soluble organic nitrogen" value="4.683" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="S_{ND}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_X_ND" name="particulate organic nitrogen" value="906.1" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="X_{ND}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_S_ALK" name="alkalinity" value="7.155" units="mol_per_m3" constant="true">
        <annotation><p:parameter unit="mol HCO3/m3" symbol="S_{ALK}^{ASM}"/></annotation>
      </parameter>

      <!-- Conditions in the digester -->
      <parameter id="pH" name="pH of the digester" value="7" units="dimensionless" constant="true">
        <annotation><p:parameter unit="-" symbol="pH" min="4" max="10"/></annotation>
      </parameter>
      <parameter id="T_op" name="operating temperature of the digester" value="308.15" units="kelvin" constant="true">
        <annotation>
          <p:parameter unit="K" symbol="T_{op}" roles="temperature" aliases="T_ad" min="273.15" max="333.15"/>
        </annotation>
      </parameter>

      <!-- Nitrogen contents -->
      <parameter id="n_aa" name="nitrogen in amino acids and proteins" value="0.098" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="n_{aa}" min="0.01" max="0.15" source="Gernaey et al. (2014), Table A.6"/>
        </annotation>
      </parameter>
      <parameter id="n_bac" name="nitrogen in biomass" value="0.08" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="n_{bac}" min="0.01" max="0.15" source="Gernaey et al. (2014), Table A.6"/>
        </annotation>
      </parameter>
      <parameter id="n_xi" name="nitrogen in particulate inerts and decay products" value="0.06" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="n_{xi}" min="0.01" max="0.15" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="n_si" name="nitrogen in the soluble inerts of ADM1" value="0.06" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="n_{si}" min="0.01" max="0.15" source="Gernaey et al. (2014), Table A.6"/>
        </annotation>
      </parameter>

      <!-- Fractions -->
      <parameter id="f_li_xs" name="lipid share of nitrogen-free X_S" value="0.7" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="f_{li,xs}" min="0" max="1" source="Gernaey et al. (2014), Table A.6"/>
        </annotation>
      </parameter>
      <parameter id="f_li_bac" name="lipid share of nitrogen-free degradable biomass" value="0.4" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="-" symbol="f_{li,bac}" min="0" max="1" source="Gernaey et al. (2014), Table A.6"/>
        </annotation>
      </parameter>
      <parameter id="f_deg_ad" name="share of activated-sludge biomass that the digester can degrade" value="0.68"
                 units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="f_{deg,ad}" min="0" max="1" source="Gernaey et al. (2014), Table A.6"/>
        </annotation>
      </parameter>

      <!-- Physical constants -->
      <parameter id="R" name="gas constant" value="0.083145" units="bar_m3_per_kmol_K" constant="true">
        <annotation>
          <p:parameter unit="bar m3/(kmol K)" symbol="R" fixed="true" source="Gernaey et al. (2014), Table A.5"/>
        </annotation>
      </parameter>
      <parameter id="T_base" name="reference temperature of the equilibrium constants" value="298.15" units="kelvin"
                 constant="true">
        <annotation><p:parameter unit="K" symbol="T_{base}" fixed="true" source="Gernaey et al. (2014), Table A.5"/></annotation>
      </parameter>

      <!-- Equilibrium constants and charges -->
      <parameter id="phi_T" name="van 't Hoff term, to be multiplied by an enthalpy" units="mol_per_J" constant="false">
        <annotation><p:parameter unit="mol/J" symbol="φ_{T}"/></annotation>
      </parameter>
      <parameter id="K_w" name="ion product of water" units="kmol2_per_m6" constant="false">
        <annotation><p:parameter unit="kmol2/m6" symbol="K_{w}" aliases="Kw"/></annotation>
      </parameter>
      <parameter id="K_a_co2" name="acidity constant, carbon dioxide" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol/m3" symbol="K_{a,co2}" aliases="Ka_co2 K_a_IC"/></annotation>
      </parameter>
      <parameter id="K_a_IN" name="acidity constant, ammonium" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol/m3" symbol="K_{a,IN}" aliases="Ka_IN K_a_nh4"/></annotation>
      </parameter>
      <parameter id="H" name="proton concentration" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol/m3" symbol="H"/></annotation>
      </parameter>
      <parameter id="z_IC" name="charge of inorganic carbon" units="dimensionless" constant="false">
        <annotation><p:parameter unit="kmol/kmol C" symbol="z_{IC}"/></annotation>
      </parameter>
      <parameter id="z_IN" name="charge of inorganic nitrogen" units="dimensionless" constant="false">
        <annotation><p:parameter unit="kmol/kmol N" symbol="z_{IN}"/></annotation>
      </parameter>

      <!-- 1. Oxygen and nitrate use up COD: first S_S, then X_S, then biomass -->
      <parameter id="demand" name="COD needed to reduce oxygen and nitrate" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="demand"/></annotation>
      </parameter>
      <parameter id="use_s" name="demand met by S_S" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="use_{s}"/></annotation>
      </parameter>
      <parameter id="use_x" name="demand met by X_S" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="use_{x}"/></annotation>
      </parameter>
      <parameter id="use_b" name="demand met by biomass" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="use_{b}"/></annotation>
      </parameter>
      <parameter id="unmet" name="demand that nothing meets" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="unmet"/></annotation>
      </parameter>
      <parameter id="ss" name="S_S left" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="ss"/></annotation>
      </parameter>
      <parameter id="xs" name="X_S left" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="xs"/></annotation>
      </parameter>
      <parameter id="bio" name="biomass left" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="bio"/></annotation>
      </parameter>

      <!-- 2. S_ND turns S_S into amino acids -->
      <parameter id="amino" name="amino acids from S_S" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="amino"/></annotation>
      </parameter>

      <!-- 3. X_ND turns X_S into protein -->
      <parameter id="prot_x" name="protein from X_S" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="prot_{x}"/></annotation>
      </parameter>
      <parameter id="free_x" name="nitrogen-free X_S" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="free_{x}"/></annotation>
      </parameter>

      <!-- 4. Degradable biomass turns into protein, with its own nitrogen and what is left of X_ND -->
      <parameter id="bio_deg" name="degradable biomass" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="bio_{deg}"/></annotation>
      </parameter>
      <parameter id="bio_in" name="inert part of the biomass" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="bio_{in}"/></annotation>
      </parameter>
      <parameter id="n_part" name="particulate nitrogen available for protein" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="n_{part}"/></annotation>
      </parameter>
      <parameter id="prot_b" name="protein from biomass" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="prot_{b}"/></annotation>
      </parameter>
      <parameter id="free_b" name="nitrogen-free degradable biomass" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="free_{b}"/></annotation>
      </parameter>

      <!-- 5. Soluble inerts hold nitrogen only in ADM1, and draw it from all that is left -->
      <parameter id="n_pool" name="nitrogen not yet placed" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="n_{pool}"/></annotation>
      </parameter>
      <parameter id="si" name="soluble inerts for which there is nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="si"/></annotation>
      </parameter>

      <!-- 6. Organic and nitrogen outputs -->
      <parameter id="d_S_su" name="sugars" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{su}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_S_aa" name="amino acids" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{aa}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_S_IN" name="inorganic nitrogen" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol N/m3" symbol="S_{IN}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_S_I" name="soluble inerts" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{I}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_X_ch" name="carbohydrates" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{ch}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_X_pr" name="proteins" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{pr}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_X_li" name="lipids" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{li}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_X_I" name="particulate inerts" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{I}^{ADM}"/></annotation>
      </parameter>

      <!-- 7. Charge -->
      <parameter id="charge" name="charge of the inputs" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol/m3" symbol="charge"/></annotation>
      </parameter>
      <parameter id="d_S_IC" name="inorganic carbon" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol C/m3" symbol="S_{IC}^{ADM}"/></annotation>
      </parameter>
      <parameter id="strong" name="net charge given to the strong ions" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol/m3" symbol="strong"/></annotation>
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
      <!-- Equilibrium constants, and the mean charge of each weak acid or base at the pH of the digester -->
      <!-- phi_T = (1/T_base - 1/T_op)/(100*R) -->
      <assignmentRule variable="phi_T">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><minus/>
              <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>T_base</ci></apply>
              <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>T_op</ci></apply>
            </apply>
            <apply><times/><cn sbml:units="J_kmol_per_mol_bar_m3">100</cn><ci>R</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- K_w = 1*10^(-14)*exp(55900*phi_T) -->
      <assignmentRule variable="K_w">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="kmol2_per_m6">1</cn>
            <apply><power/><cn sbml:units="dimensionless">10</cn><cn sbml:units="dimensionless">-14</cn></apply>
            <apply><exp/><apply><times/><cn sbml:units="J_per_mol">55900</cn><ci>phi_T</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- K_a_co2 = 1*10^(-6.35)*exp(7646*phi_T) -->
      <assignmentRule variable="K_a_co2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="kmol_per_m3">1</cn>
            <apply><power/><cn sbml:units="dimensionless">10</cn><cn sbml:units="dimensionless">-6.35</cn></apply>
            <apply><exp/><apply><times/><cn sbml:units="J_per_mol">7646</cn><ci>phi_T</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- K_a_IN = 1*10^(-9.25)*exp(51965*phi_T) -->
      <assignmentRule variable="K_a_IN">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="kmol_per_m3">1</cn>
            <apply><power/><cn sbml:units="dimensionless">10</cn><cn sbml:units="dimensionless">-9.25</cn></apply>
            <apply><exp/><apply><times/><cn sbml:units="J_per_mol">51965</cn><ci>phi_T</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- H = 1*10^(-pH) -->
      <assignmentRule variable="H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="kmol_per_m3">1</cn>
            <apply><power/><cn sbml:units="dimensionless">10</cn><apply><minus/><ci>pH</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="z_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><apply><divide/><ci>K_a_co2</ci><apply><plus/><ci>K_a_co2</ci><ci>H</ci></apply></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="z_IN">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><ci>H</ci><apply><plus/><ci>K_a_IN</ci><ci>H</ci></apply></apply>
        </math>
      </assignmentRule>

      <!-- 1. Oxygen and nitrate use up COD: first S_S, then X_S, then biomass -->
      <!-- demand = a_S_O + (40/14)*a_S_NO -->
      <assignmentRule variable="demand">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <ci>a_S_O</ci>
            <apply><times/>
              <apply><divide/><cn sbml:units="dimensionless">40</cn><cn sbml:units="dimensionless">14</cn></apply>
              <ci>a_S_NO</ci>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="use_s">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><min/><ci>demand</ci><ci>a_S_S</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="use_x">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><min/><apply><minus/><ci>demand</ci><ci>use_s</ci></apply><ci>a_X_S</ci></apply>
        </math>
      </assignmentRule>
      <!-- use_b = min(demand - use_s - use_x, a_X_BH + a_X_BA) -->
      <assignmentRule variable="use_b">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><min/>
            <apply><minus/><apply><minus/><ci>demand</ci><ci>use_s</ci></apply><ci>use_x</ci></apply>
            <apply><plus/><ci>a_X_BH</ci><ci>a_X_BA</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- unmet = max(demand - (a_S_S + a_X_S + a_X_BH + a_X_BA), 0) -->
      <assignmentRule variable="unmet">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/>
            <apply><minus/><ci>demand</ci><apply><plus/><ci>a_S_S</ci><ci>a_X_S</ci><ci>a_X_BH</ci><ci>a_X_BA</ci></apply></apply>
            <cn sbml:units="g_per_m3">0</cn>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="ss">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>a_S_S</ci><ci>use_s</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="xs">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>a_X_S</ci><ci>use_x</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="bio">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><apply><plus/><ci>a_X_BH</ci><ci>a_X_BA</ci></apply><ci>use_b</ci></apply>
        </math>
      </assignmentRule>

      <!-- 2. S_ND turns S_S into amino acids -->
      <assignmentRule variable="amino">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><min/><ci>ss</ci><apply><divide/><ci>a_S_ND</ci><ci>n_aa</ci></apply></apply>
        </math>
      </assignmentRule>

      <!-- 3. X_ND turns X_S into protein -->
      <assignmentRule variable="prot_x">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><min/><ci>xs</ci><apply><divide/><ci>a_X_ND</ci><ci>n_aa</ci></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="free_x">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>xs</ci><ci>prot_x</ci></apply></math>
      </assignmentRule>

      <!-- 4. Degradable biomass turns into protein, with its own nitrogen and what is left of X_ND -->
      <assignmentRule variable="bio_deg">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>f_deg_ad</ci><ci>bio</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="bio_in">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>bio</ci><ci>bio_deg</ci></apply></math>
      </assignmentRule>
      <!-- n_part = (a_X_ND - n_aa*prot_x) + (n_bac*bio - n_xi*bio_in) -->
      <assignmentRule variable="n_part">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><minus/><ci>a_X_ND</ci><apply><times/><ci>n_aa</ci><ci>prot_x</ci></apply></apply>
            <apply><minus/>
              <apply><times/><ci>n_bac</ci><ci>bio</ci></apply>
              <apply><times/><ci>n_xi</ci><ci>bio_in</ci></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="prot_b">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><min/><ci>bio_deg</ci><apply><divide/><ci>n_part</ci><ci>n_aa</ci></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="free_b">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>bio_deg</ci><ci>prot_b</ci></apply></math>
      </assignmentRule>

      <!-- 5. Soluble inerts hold nitrogen only in ADM1, and draw it from all that is left -->
      <!-- n_pool = a_S_NH + n_bac*use_b + (a_S_ND - n_aa*amino) + (n_part - n_aa*prot_b) -->
      <assignmentRule variable="n_pool">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <ci>a_S_NH</ci>
            <apply><times/><ci>n_bac</ci><ci>use_b</ci></apply>
            <apply><minus/><ci>a_S_ND</ci><apply><times/><ci>n_aa</ci><ci>amino</ci></apply></apply>
            <apply><minus/><ci>n_part</ci><apply><times/><ci>n_aa</ci><ci>prot_b</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="si">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><min/><ci>a_S_I</ci><apply><divide/><ci>n_pool</ci><ci>n_si</ci></apply></apply>
        </math>
      </assignmentRule>

      <!-- 6. Organic and nitrogen outputs. Soluble inerts that got no nitrogen count as sugars. -->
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
      <!-- d_S_IN = (n_pool - n_si*si)/14000 -->
      <assignmentRule variable="d_S_IN">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><minus/><ci>n_pool</ci><apply><times/><ci>n_si</ci><ci>si</ci></apply></apply>
            <cn sbml:units="g_per_kmol">14000</cn>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="d_S_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><ci>si</ci><cn sbml:units="g_per_kg">1000</cn></apply>
        </math>
      </assignmentRule>
      <!-- d_X_ch = ((1 - f_li_xs)*free_x + (1 - f_li_bac)*free_b)/1000 -->
      <assignmentRule variable="d_X_ch">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><plus/>
              <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_li_xs</ci></apply><ci>free_x</ci></apply>
              <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_li_bac</ci></apply><ci>free_b</ci></apply>
            </apply>
            <cn sbml:units="g_per_kg">1000</cn>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="d_X_pr">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><apply><plus/><ci>prot_x</ci><ci>prot_b</ci></apply><cn sbml:units="g_per_kg">1000</cn></apply>
        </math>
      </assignmentRule>
      <!-- d_X_li = (f_li_xs*free_x + f_li_bac*free_b)/1000 -->
      <assignmentRule variable="d_X_li">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><plus/>
              <apply><times/><ci>f_li_xs</ci><ci>free_x</ci></apply>
              <apply><times/><ci>f_li_bac</ci><ci>free_b</ci></apply>
            </apply>
            <cn sbml:units="g_per_kg">1000</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- d_X_I = (a_X_I + a_X_P + bio_in)/1000 -->
      <assignmentRule variable="d_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><plus/><ci>a_X_I</ci><ci>a_X_P</ci><ci>bio_in</ci></apply>
            <cn sbml:units="g_per_kg">1000</cn>
          </apply>
        </math>
      </assignmentRule>

      <!-- 7. Inorganic carbon makes up the charge of the inputs. For the sign of the strong ions, see the reservations. -->
      <!-- charge = (a_S_NH - a_S_NO)/14000 - a_S_ALK/1000 -->
      <assignmentRule variable="charge">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/><apply><minus/><ci>a_S_NH</ci><ci>a_S_NO</ci></apply><cn sbml:units="g_per_kmol">14000</cn></apply>
            <apply><divide/><ci>a_S_ALK</ci><cn sbml:units="mol_per_kmol">1000</cn></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- d_S_IC = (charge - z_IN*d_S_IN)/z_IC -->
      <assignmentRule variable="d_S_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><minus/><ci>charge</ci><apply><times/><ci>z_IN</ci><ci>d_S_IN</ci></apply></apply>
            <ci>z_IC</ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="strong">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><apply><plus/><ci>charge</ci><apply><divide/><ci>K_w</ci><ci>H</ci></apply></apply><ci>H</ci></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="d_S_cat">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>strong</ci><cn sbml:units="kmol_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="d_S_an">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><apply><minus/><ci>strong</ci></apply><cn sbml:units="kmol_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
    </listOfRules>
  </model>
</sbml>
