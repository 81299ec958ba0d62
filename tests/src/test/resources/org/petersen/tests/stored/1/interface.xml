<?xml version="1.0" encoding="UTF-8"?>
<!--
  The interface of the benchmark plant BSM2 from the digester (ADM1) to activated sludge (ASM1).

  The file holds only parameters and assignment rules, in the order of calculation. Set the inputs, which must not be
  negative, and read the outputs. Ids that start with a_ are ASM1 components; those with d_ are ADM1 components.
-->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" xmlns:p="urn:petersen:sbml:1"
      xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="adm1_asm1" name="ADM1 to ASM1 interface of BSM2" timeUnits="d">
    <annotation>
      <p:interface from="adm1" to="asm1" version="1.0">
        <p:description>
          Turns digested sludge into activated-sludge components. Biomass becomes slowly degradable substrate and decay
          products, and dissolved hydrogen and methane are stripped.
        </p:description>
        <p:citation>
          Nopens I., Batstone D. J., Copp J. B., Jeppsson U., Volcke E., Alex J. and Vanrolleghem P. A. (2009). An ASM/ADM
          model interface for dynamic plant-wide simulation. Water Research 43(7), 1913-1923.
        </p:citation>
        <p:citation>
          Gernaey K. V., Jeppsson U., Vanrolleghem P. A. and Copp J. B., eds. (2014). Benchmarking of Control Strategies for
          Wastewater Treatment Plants. IWA Scientific and Technical Report No. 23, IWA Publishing, London.
        </p:citation>
        <p:reservation>S_cat and S_an are dropped, and carbon is not balanced.</p:reservation>
        <p:reservation>
          The test for whether S_IN can supply the nitrogen that biomass lacks divides by n_aa, as in the benchmark, though
          the X_S that is made holds n_xc. With the default parameters biomass never lacks nitrogen.
        </p:reservation>
        <p:reservation>
          The nitrogen contents are parameters of the interface, and equal those of the two models at their defaults. If you
          change one in a model, change it here too.
        </p:reservation>
        <p:input parameter="d_S_su" component="S_su"/>
        <p:input parameter="d_S_aa" component="S_aa"/>
        <p:input parameter="d_S_fa" component="S_fa"/>
        <p:input parameter="d_S_va" component="S_va"/>
        <p:input parameter="d_S_bu" component="S_bu"/>
        <p:input parameter="d_S_pro" component="S_pro"/>
        <p:input parameter="d_S_ac" component="S_ac"/>
        <p:input parameter="d_S_h2" component="S_h2"/>
        <p:input parameter="d_S_ch4" component="S_ch4"/>
        <p:input parameter="d_S_IC" component="S_IC"/>
        <p:input parameter="d_S_IN" component="S_IN"/>
        <p:input parameter="d_S_I" component="S_I"/>
        <p:input parameter="d_X_c" component="X_c"/>
        <p:input parameter="d_X_ch" component="X_ch"/>
        <p:input parameter="d_X_pr" component="X_pr"/>
        <p:input parameter="d_X_li" component="X_li"/>
        <p:input parameter="d_X_su" component="X_su"/>
        <p:input parameter="d_X_aa" component="X_aa"/>
        <p:input parameter="d_X_fa" component="X_fa"/>
        <p:input parameter="d_X_c4" component="X_c4"/>
        <p:input parameter="d_X_pro" component="X_pro"/>
        <p:input parameter="d_X_ac" component="X_ac"/>
        <p:input parameter="d_X_h2" component="X_h2"/>
        <p:input parameter="d_X_I" component="X_I"/>
        <p:input parameter="d_S_cat" component="S_cat"/>
        <p:input parameter="d_S_an" component="S_an"/>
        <p:output parameter="a_S_I" component="S_I"/>
        <p:output parameter="a_S_S" component="S_S"/>
        <p:output parameter="a_X_I" component="X_I"/>
        <p:output parameter="a_X_S" component="X_S"/>
        <p:output parameter="a_X_P" component="X_P"/>
        <p:output parameter="a_S_NH" component="S_NH"/>
        <p:output parameter="a_S_ND" component="S_ND"/>
        <p:output parameter="a_X_ND" component="X_ND"/>
        <p:output parameter="a_S_ALK" component="S_ALK"/>
        <p:conserves property="COD" unit="g COD">
          <p:loss name="stripped hydrogen">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>d_S_h2</ci></apply></math>
          </p:loss>
          <p:loss name="stripped methane">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>d_S_ch4</ci></apply></math>
          </p:loss>
          <p:loss name="biomass dropped for want of nitrogen">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>dropped</ci></math>
          </p:loss>
        </p:conserves>
        <p:conserves property="N" unit="g N">
          <p:content parameter="d_S_aa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>n_aa</ci></apply></math>
          </p:content>
          <p:content parameter="d_S_IN"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>14000</cn></math></p:content>
          <p:content parameter="d_S_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>n_si</ci></apply></math>
          </p:content>
          <p:content parameter="d_X_c">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>n_xc</ci></apply></math>
          </p:content>
          <p:content parameter="d_X_pr">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>n_aa</ci></apply></math>
          </p:content>
          <p:content parameter="d_X_su">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>n_bac</ci></apply></math>
          </p:content>
          <p:content parameter="d_X_aa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>n_bac</ci></apply></math>
          </p:content>
          <p:content parameter="d_X_fa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>n_bac</ci></apply></math>
          </p:content>
          <p:content parameter="d_X_c4">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>n_bac</ci></apply></math>
          </p:content>
          <p:content parameter="d_X_pro">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>n_bac</ci></apply></math>
          </p:content>
          <p:content parameter="d_X_ac">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>n_bac</ci></apply></math>
          </p:content>
          <p:content parameter="d_X_h2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>n_bac</ci></apply></math>
          </p:content>
          <p:content parameter="d_X_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>n_xi</ci></apply></math>
          </p:content>
          <p:content parameter="a_X_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>n_xi</ci></math></p:content>
          <p:content parameter="a_X_P"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>n_xi</ci></math></p:content>
        </p:conserves>
        <!-- Weak ions only -->
        <p:conserves property="charge" unit="mol">
          <p:content parameter="d_S_va">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>z_va</ci></apply></math>
          </p:content>
          <p:content parameter="d_S_bu">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>z_bu</ci></apply></math>
          </p:content>
          <p:content parameter="d_S_pro">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>z_pro</ci></apply></math>
          </p:content>
          <p:content parameter="d_S_ac">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>z_ac</ci></apply></math>
          </p:content>
          <p:content parameter="d_S_IC">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>z_IC</ci></apply></math>
          </p:content>
          <p:content parameter="d_S_IN">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>z_IN</ci></apply></math>
          </p:content>
        </p:conserves>
        <p:warning when="dropped">
          There is too little nitrogen to turn all degradable biomass into X_S. The COD of the rest is lost.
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
      <unitDefinition id="kg_per_kmol">
        <listOfUnits>
          <unit kind="kilogram" exponent="1" scale="0" multiplier="1"/>
          <unit kind="mole" exponent="-1" scale="3" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="kg_per_m3">
        <listOfUnits>
          <unit kind="kilogram" exponent="1" scale="0" multiplier="1"/>
          <unit kind="metre" exponent="-3" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="kmol_per_kg">
        <listOfUnits>
          <unit kind="mole" exponent="1" scale="3" multiplier="1"/>
          <unit kind="kilogram" exponent="-1" scale="0" multiplier="1"/>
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
      <!-- Inputs. The values are the outflow of the BSM2 digester at steady state. -->
      <parameter id="d_S_su" name="sugars" value="0.01239" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{su}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_S_aa" name="amino acids" value="0.005543" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{aa}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_S_fa" name="long-chain fatty acids" value="0.1074" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{fa}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_S_va" name="total valerate" value="0.01233" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{va}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_S_bu" name="total butyrate" value="0.014" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{bu}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_S_pro" name="total propionate" value="0.01758" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{pro}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_S_ac" name="total acetate" value="0.08931" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{ac}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_S_h2" name="dissolved hydrogen" value="2.505e-7" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{h2}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_S_ch4" name="dissolved methane" value="0.05549" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{ch4}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_S_IC" name="inorganic carbon" value="0.09515" units="kmol_per_m3" constant="true">
        <annotation><p:parameter unit="kmol C/m3" symbol="S_{IC}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_S_IN" name="inorganic nitrogen" value="0.09447" units="kmol_per_m3" constant="true">
        <annotation><p:parameter unit="kmol N/m3" symbol="S_{IN}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_S_I" name="soluble inerts" value="0.1309" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{I}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_X_c" name="composite particulates" value="0.1079" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{c}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_X_ch" name="carbohydrates" value="0.02052" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{ch}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_X_pr" name="proteins" value="0.08422" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{pr}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_X_li" name="lipids" value="0.04363" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{li}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_X_su" name="sugar degraders" value="0.3122" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{su}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_X_aa" name="amino-acid degraders" value="0.9317" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{aa}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_X_fa" name="fatty-acid degraders" value="0.3384" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{fa}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_X_c4" name="valerate and butyrate degraders" value="0.3358" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{c4}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_X_pro" name="propionate degraders" value="0.1011" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{pro}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_X_ac" name="acetate degraders" value="0.6772" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{ac}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_X_h2" name="hydrogen degraders" value="0.2848" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{h2}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_X_I" name="particulate inerts" value="17.22" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{I}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_S_cat" name="strong cations" value="0" units="kmol_per_m3" constant="true">
        <annotation><p:parameter unit="kmol/m3" symbol="S_{cat}^{ADM}"/></annotation>
      </parameter>
      <parameter id="d_S_an" name="strong anions" value="0.00521" units="kmol_per_m3" constant="true">
        <annotation><p:parameter unit="kmol/m3" symbol="S_{an}^{ADM}"/></annotation>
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
      <parameter id="n_xc" name="nitrogen in composites and in the X_S made from biomass" value="0.0376" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="n_{xc}" min="0.01" max="0.15" source="Gernaey et al. (2014), Table A.3"/>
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
      <parameter id="f_deg_as" name="share of digester biomass that activated sludge can degrade" value="0.79"
                 units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="f_{deg,as}" min="0" max="1" source="BSM2 implementation of the IWA Task Group"/>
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
      <parameter id="K_a_va" name="acidity constant, valerate" units="kmol_per_m3" constant="true">
        <annotation>
          <p:parameter unit="kmol/m3" symbol="K_{a,va}" aliases="Ka_va" fixed="true" source="Gernaey et al. (2014), Table A.5"/>
        </annotation>
      </parameter>
      <parameter id="K_a_bu" name="acidity constant, butyrate" units="kmol_per_m3" constant="true">
        <annotation>
          <p:parameter unit="kmol/m3" symbol="K_{a,bu}" aliases="Ka_bu" fixed="true" source="Gernaey et al. (2014), Table A.5"/>
        </annotation>
      </parameter>
      <parameter id="K_a_pro" name="acidity constant, propionate" units="kmol_per_m3" constant="true">
        <annotation>
          <p:parameter unit="kmol/m3" symbol="K_{a,pro}" aliases="Ka_pro" fixed="true" source="Gernaey et al. (2014), Table A.5"/>
        </annotation>
      </parameter>
      <parameter id="K_a_ac" name="acidity constant, acetate" units="kmol_per_m3" constant="true">
        <annotation>
          <p:parameter unit="kmol/m3" symbol="K_{a,ac}" aliases="Ka_ac" fixed="true" source="Gernaey et al. (2014), Table A.5"/>
        </annotation>
      </parameter>
      <!-- Equilibrium constants and charges -->
      <parameter id="phi_T" name="van 't Hoff term, to be multiplied by an enthalpy" units="mol_per_J" constant="false">
        <annotation><p:parameter unit="mol/J" symbol="φ_{T}"/></annotation>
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
      <parameter id="z_va" name="charge of total valerate" units="kmol_per_kg" constant="false">
        <annotation><p:parameter unit="kmol/kg COD" symbol="z_{va}"/></annotation>
      </parameter>
      <parameter id="z_bu" name="charge of total butyrate" units="kmol_per_kg" constant="false">
        <annotation><p:parameter unit="kmol/kg COD" symbol="z_{bu}"/></annotation>
      </parameter>
      <parameter id="z_pro" name="charge of total propionate" units="kmol_per_kg" constant="false">
        <annotation><p:parameter unit="kmol/kg COD" symbol="z_{pro}"/></annotation>
      </parameter>
      <parameter id="z_ac" name="charge of total acetate" units="kmol_per_kg" constant="false">
        <annotation><p:parameter unit="kmol/kg COD" symbol="z_{ac}"/></annotation>
      </parameter>
      <parameter id="z_IC" name="charge of inorganic carbon" units="dimensionless" constant="false">
        <annotation><p:parameter unit="kmol/kmol C" symbol="z_{IC}"/></annotation>
      </parameter>
      <parameter id="z_IN" name="charge of inorganic nitrogen" units="dimensionless" constant="false">
        <annotation><p:parameter unit="kmol/kmol N" symbol="z_{IN}"/></annotation>
      </parameter>
      <!-- 1. Biomass -->
      <parameter id="bio_d" name="digester biomass" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="bio_{d}"/></annotation>
      </parameter>
      <parameter id="xp" name="X_P from biomass" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="xp"/></annotation>
      </parameter>
      <parameter id="xs_lack" name="degradable biomass that lacks nitrogen of its own" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="xs_{lack}"/></annotation>
      </parameter>
      <parameter id="dropped" name="degradable biomass dropped for want of nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="dropped"/></annotation>
      </parameter>
      <parameter id="xs_b" name="X_S from biomass" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="xs_{b}"/></annotation>
      </parameter>
      <!-- 2. Organic and nitrogen outputs -->
      <parameter id="a_S_I" name="soluble inert organic matter" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{I}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_S_S" name="readily degradable substrate" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{S}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_X_I" name="particulate inert organic matter" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{I}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_X_S" name="slowly degradable substrate" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{S}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_X_P" name="inert products of decay" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{P}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_S_NH" name="ammonium and ammonia" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NH}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_S_ND" name="soluble organic nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{ND}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_X_ND" name="particulate organic nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="X_{ND}^{ASM}"/></annotation>
      </parameter>
      <!-- 3. Charge -->
      <parameter id="weak" name="charge of the weak ions" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol/m3" symbol="weak"/></annotation>
      </parameter>
      <parameter id="a_S_ALK" name="alkalinity" units="mol_per_m3" constant="false">
        <annotation><p:parameter unit="mol HCO3/m3" symbol="S_{ALK}^{ASM}"/></annotation>
      </parameter>
    </listOfParameters>

    <!-- ==================== Constant formulas ==================== -->
    <listOfInitialAssignments>
      <!-- K_a_va = 1*10^(-4.86) -->
      <initialAssignment symbol="K_a_va">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="kmol_per_m3">1</cn>
            <apply><power/><cn sbml:units="dimensionless">10</cn><cn sbml:units="dimensionless">-4.86</cn></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- K_a_bu = 1*10^(-4.82) -->
      <initialAssignment symbol="K_a_bu">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="kmol_per_m3">1</cn>
            <apply><power/><cn sbml:units="dimensionless">10</cn><cn sbml:units="dimensionless">-4.82</cn></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- K_a_pro = 1*10^(-4.88) -->
      <initialAssignment symbol="K_a_pro">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="kmol_per_m3">1</cn>
            <apply><power/><cn sbml:units="dimensionless">10</cn><cn sbml:units="dimensionless">-4.88</cn></apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- K_a_ac = 1*10^(-4.76) -->
      <initialAssignment symbol="K_a_ac">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="kmol_per_m3">1</cn>
            <apply><power/><cn sbml:units="dimensionless">10</cn><cn sbml:units="dimensionless">-4.76</cn></apply>
          </apply>
        </math>
      </initialAssignment>
    </listOfInitialAssignments>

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
      <!-- z_va = -(K_a_va/(K_a_va + H))/208 -->
      <assignmentRule variable="z_va">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><minus/><apply><divide/><ci>K_a_va</ci><apply><plus/><ci>K_a_va</ci><ci>H</ci></apply></apply></apply>
            <cn sbml:units="kg_per_kmol">208</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- z_bu = -(K_a_bu/(K_a_bu + H))/160 -->
      <assignmentRule variable="z_bu">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><minus/><apply><divide/><ci>K_a_bu</ci><apply><plus/><ci>K_a_bu</ci><ci>H</ci></apply></apply></apply>
            <cn sbml:units="kg_per_kmol">160</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- z_pro = -(K_a_pro/(K_a_pro + H))/112 -->
      <assignmentRule variable="z_pro">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><minus/><apply><divide/><ci>K_a_pro</ci><apply><plus/><ci>K_a_pro</ci><ci>H</ci></apply></apply></apply>
            <cn sbml:units="kg_per_kmol">112</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- z_ac = -(K_a_ac/(K_a_ac + H))/64 -->
      <assignmentRule variable="z_ac">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><minus/><apply><divide/><ci>K_a_ac</ci><apply><plus/><ci>K_a_ac</ci><ci>H</ci></apply></apply></apply>
            <cn sbml:units="kg_per_kmol">64</cn>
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
      <!-- 1. Biomass turns into X_P and X_S. With the default parameters it has nitrogen to spare, and xs_lack is 0. -->
      <!-- bio_d = 1000*(d_X_su + d_X_aa + d_X_fa + d_X_c4 + d_X_pro + d_X_ac + d_X_h2) -->
      <assignmentRule variable="bio_d">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="g_per_kg">1000</cn>
            <apply><plus/>
              <ci>d_X_su</ci>
              <ci>d_X_aa</ci>
              <ci>d_X_fa</ci>
              <ci>d_X_c4</ci>
              <ci>d_X_pro</ci>
              <ci>d_X_ac</ci>
              <ci>d_X_h2</ci>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- xp = min(1 - f_deg_as, n_bac/n_xi)*bio_d -->
      <assignmentRule variable="xp">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <apply><min/>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_deg_as</ci></apply>
              <apply><divide/><ci>n_bac</ci><ci>n_xi</ci></apply>
            </apply>
            <ci>bio_d</ci>
          </apply>
        </math>
      </assignmentRule>
      <!-- xs_lack = max((bio_d - xp) - (n_bac*bio_d - n_xi*xp)/n_xc, 0) -->
      <assignmentRule variable="xs_lack">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/>
            <apply><minus/>
              <apply><minus/><ci>bio_d</ci><ci>xp</ci></apply>
              <apply><divide/>
                <apply><minus/>
                  <apply><times/><ci>n_bac</ci><ci>bio_d</ci></apply>
                  <apply><times/><ci>n_xi</ci><ci>xp</ci></apply>
                </apply>
                <ci>n_xc</ci>
              </apply>
            </apply>
            <cn sbml:units="g_per_m3">0</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- dropped = if(14000*d_S_IN/n_aa >= xs_lack, 0, xs_lack) -->
      <assignmentRule variable="dropped">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece>
              <cn sbml:units="g_per_m3">0</cn>
              <apply><geq/>
                <apply><divide/><apply><times/><cn sbml:units="g_per_kmol">14000</cn><ci>d_S_IN</ci></apply><ci>n_aa</ci></apply>
                <ci>xs_lack</ci>
              </apply>
            </piece>
            <otherwise><ci>xs_lack</ci></otherwise>
          </piecewise>
        </math>
      </assignmentRule>
      <assignmentRule variable="xs_b">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><apply><minus/><ci>bio_d</ci><ci>xp</ci></apply><ci>dropped</ci></apply>
        </math>
      </assignmentRule>
      <!-- 2. Organic and nitrogen outputs. Soluble inerts hold no nitrogen in ASM1, so theirs becomes ammonium. -->
      <assignmentRule variable="a_S_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><cn sbml:units="g_per_kg">1000</cn><ci>d_S_I</ci></apply>
        </math>
      </assignmentRule>
      <!-- a_S_S = 1000*(d_S_su + d_S_aa + d_S_fa + d_S_va + d_S_bu + d_S_pro + d_S_ac) -->
      <assignmentRule variable="a_S_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="g_per_kg">1000</cn>
            <apply><plus/>
              <ci>d_S_su</ci>
              <ci>d_S_aa</ci>
              <ci>d_S_fa</ci>
              <ci>d_S_va</ci>
              <ci>d_S_bu</ci>
              <ci>d_S_pro</ci>
              <ci>d_S_ac</ci>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="a_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><cn sbml:units="g_per_kg">1000</cn><ci>d_X_I</ci></apply>
        </math>
      </assignmentRule>
      <!-- a_X_S = 1000*(d_X_c + d_X_ch + d_X_pr + d_X_li) + xs_b -->
      <assignmentRule variable="a_X_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/>
              <cn sbml:units="g_per_kg">1000</cn>
              <apply><plus/><ci>d_X_c</ci><ci>d_X_ch</ci><ci>d_X_pr</ci><ci>d_X_li</ci></apply>
            </apply>
            <ci>xs_b</ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="a_X_P"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>xp</ci></math></assignmentRule>
      <!-- a_S_NH = 14000*d_S_IN + (n_bac*bio_d - n_xi*xp - n_xc*xs_b) + 1000*n_si*d_S_I -->
      <assignmentRule variable="a_S_NH">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/><cn sbml:units="g_per_kmol">14000</cn><ci>d_S_IN</ci></apply>
            <apply><minus/>
              <apply><minus/>
                <apply><times/><ci>n_bac</ci><ci>bio_d</ci></apply>
                <apply><times/><ci>n_xi</ci><ci>xp</ci></apply>
              </apply>
              <apply><times/><ci>n_xc</ci><ci>xs_b</ci></apply>
            </apply>
            <apply><times/><cn sbml:units="g_per_kg">1000</cn><ci>n_si</ci><ci>d_S_I</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="a_S_ND">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><cn sbml:units="g_per_kg">1000</cn><ci>n_aa</ci><ci>d_S_aa</ci></apply>
        </math>
      </assignmentRule>
      <!-- a_X_ND = n_xc*(xs_b + 1000*d_X_c) + 1000*n_aa*d_X_pr -->
      <assignmentRule variable="a_X_ND">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/>
              <ci>n_xc</ci>
              <apply><plus/><ci>xs_b</ci><apply><times/><cn sbml:units="g_per_kg">1000</cn><ci>d_X_c</ci></apply></apply>
            </apply>
            <apply><times/><cn sbml:units="g_per_kg">1000</cn><ci>n_aa</ci><ci>d_X_pr</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- 3. Alkalinity makes up the charge of the weak ions -->
      <!-- weak = z_va*d_S_va + z_bu*d_S_bu + z_pro*d_S_pro + z_ac*d_S_ac + z_IC*d_S_IC + z_IN*d_S_IN -->
      <assignmentRule variable="weak">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/><ci>z_va</ci><ci>d_S_va</ci></apply>
            <apply><times/><ci>z_bu</ci><ci>d_S_bu</ci></apply>
            <apply><times/><ci>z_pro</ci><ci>d_S_pro</ci></apply>
            <apply><times/><ci>z_ac</ci><ci>d_S_ac</ci></apply>
            <apply><times/><ci>z_IC</ci><ci>d_S_IC</ci></apply>
            <apply><times/><ci>z_IN</ci><ci>d_S_IN</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- a_S_ALK = 1000*(a_S_NH/14000 - weak) -->
      <assignmentRule variable="a_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="mol_per_kmol">1000</cn>
            <apply><minus/><apply><divide/><ci>a_S_NH</ci><cn sbml:units="g_per_kmol">14000</cn></apply><ci>weak</ci></apply>
          </apply>
        </math>
      </assignmentRule>
    </listOfRules>
  </model>
</sbml>
