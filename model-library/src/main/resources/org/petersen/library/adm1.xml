<?xml version="1.0" encoding="UTF-8"?>
<!--
  Anaerobic Digestion Model No. 1 (ADM1), as the benchmark plant BSM2 uses it, with 35 differential equations and no algebraic
  ones.

  On its own this file is the BSM2 digester with its feed shut off: a batch reactor that vents its gas. Time is in days. The
  elements with the prefix p add units with their basis, contents and roles; a simulator may ignore them.
-->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core"
      xmlns:p="urn:petersen:sbml:1" level="3" version="2">
  <model id="adm1" name="Anaerobic Digestion Model No. 1" substanceUnits="kilogram" timeUnits="d" volumeUnits="m3"
         extentUnits="kilogram">
    <annotation>
      <p:model version="1.0">
        <p:description>
          Anaerobic digestion from disintegration to methane, with acid-base chemistry and a headspace. This is the variant of
          the benchmark plant BSM2, in which every biochemical process closes its carbon and nitrogen balances.
        </p:description>
        <p:citation>
          Batstone D. J., Keller J., Angelidaki I., Kalyuzhnyi S. V., Pavlostathis S. G., Rozzi A., Sanders W. T. M., Siegrist
          H. and Vavilin V. A. (2002). Anaerobic Digestion Model No. 1 (ADM1). IWA Scientific and Technical Report No. 13, IWA
          Publishing, London.
        </p:citation>
        <p:citation>
          Rosen C., Vrečko D., Gernaey K. V., Pons M.-N. and Jeppsson U. (2006). Implementing ADM1 for plant-wide benchmark
          simulations in Matlab/Simulink. Water Science and Technology 54(4), 11-19.
        </p:citation>
        <p:citation>
          Gernaey K. V., Jeppsson U., Vanrolleghem P. A. and Copp J. B., eds. (2014). Benchmarking of Control Strategies for
          Wastewater Treatment Plants. IWA Scientific and Technical Report No. 23, IWA Publishing, London.
        </p:citation>
        <p:reservation>
          Temperature moves only the equilibrium constants and the gas phase. The biological parameters stay those for 35
          degC.
        </p:reservation>
        <p:reservation>
          The acid-base reactions are differential equations, which makes the model very stiff. It needs an implicit solver,
          and tolerances fine enough for S_h2 (about 2.5e-7) and for the charge balance.
        </p:reservation>
        <p:reservation>
          The conductance k_p of the gas outlet suits the BSM2 digester. Choose it anew for another size.
        </p:reservation>
        <p:property id="COD" name="chemical oxygen demand" unit="kg COD" conserved="true"/>
        <p:property id="C" name="carbon" unit="kmol C" conserved="true"/>
        <p:property id="N" name="nitrogen" unit="kmol N" conserved="true"/>
        <p:fractions parameters="f_sI_xc f_xI_xc f_ch_xc f_pr_xc f_li_xc"/>
        <p:fractions parameters="f_h2_su f_bu_su f_pro_su f_ac_su"/>
        <p:fractions parameters="f_h2_aa f_va_aa f_bu_aa f_pro_aa f_ac_aa"/>
      </p:model>
    </annotation>

    <!-- ==================== Units ==================== -->

    <listOfUnitDefinitions>
      <unitDefinition id="bar">
        <listOfUnits><unit kind="pascal" exponent="1" scale="5" multiplier="1"/></listOfUnits>
      </unitDefinition>
      <unitDefinition id="d">
        <listOfUnits><unit kind="second" exponent="1" scale="0" multiplier="86400"/></listOfUnits>
      </unitDefinition>
      <unitDefinition id="kmol">
        <listOfUnits><unit kind="mole" exponent="1" scale="3" multiplier="1"/></listOfUnits>
      </unitDefinition>
      <unitDefinition id="m3">
        <listOfUnits><unit kind="metre" exponent="3" scale="0" multiplier="1"/></listOfUnits>
      </unitDefinition>
      <unitDefinition id="bar_m3_per_kmol_K">
        <listOfUnits>
          <unit kind="pascal" exponent="1" scale="5" multiplier="1"/>
          <unit kind="metre" exponent="3" scale="0" multiplier="1"/>
          <unit kind="mole" exponent="-1" scale="3" multiplier="1"/>
          <unit kind="kelvin" exponent="-1" scale="0" multiplier="1"/>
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
      <unitDefinition id="kg_per_d">
        <listOfUnits>
          <unit kind="kilogram" exponent="1" scale="0" multiplier="1"/>
          <unit kind="second" exponent="-1" scale="0" multiplier="86400"/>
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
      <unitDefinition id="kmol2_per_m6">
        <listOfUnits>
          <unit kind="mole" exponent="2" scale="3" multiplier="1"/>
          <unit kind="metre" exponent="-6" scale="0" multiplier="1"/>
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
      <unitDefinition id="kmol_per_m3_bar">
        <listOfUnits>
          <unit kind="mole" exponent="1" scale="3" multiplier="1"/>
          <unit kind="metre" exponent="-3" scale="0" multiplier="1"/>
          <unit kind="pascal" exponent="-1" scale="5" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="m3_per_d">
        <listOfUnits>
          <unit kind="metre" exponent="3" scale="0" multiplier="1"/>
          <unit kind="second" exponent="-1" scale="0" multiplier="86400"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="m3_per_d_bar">
        <listOfUnits>
          <unit kind="metre" exponent="3" scale="0" multiplier="1"/>
          <unit kind="second" exponent="-1" scale="0" multiplier="86400"/>
          <unit kind="pascal" exponent="-1" scale="5" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="m3_per_kmol_d">
        <listOfUnits>
          <unit kind="metre" exponent="3" scale="0" multiplier="1"/>
          <unit kind="mole" exponent="-1" scale="3" multiplier="1"/>
          <unit kind="second" exponent="-1" scale="0" multiplier="86400"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="mol_per_J">
        <listOfUnits>
          <unit kind="mole" exponent="1" scale="0" multiplier="1"/>
          <unit kind="joule" exponent="-1" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="per_d">
        <listOfUnits><unit kind="second" exponent="-1" scale="0" multiplier="86400"/></listOfUnits>
      </unitDefinition>
    </listOfUnitDefinitions>

    <!-- ==================== Volumes ==================== -->

    <listOfCompartments>
      <compartment id="V_liq" name="liquid" spatialDimensions="3" size="3400" units="m3" constant="true"/>
      <compartment id="V_gas" name="headspace" spatialDimensions="3" size="300" units="m3" constant="true"/>
    </listOfCompartments>

    <!-- ==================== Components ==================== -->

    <listOfSpecies>
      <!-- The 26 liquid components, in the published order. They start near the steady state of the BSM2 digester. -->
      <species id="S_su" name="sugars" compartment="V_liq" initialConcentration="0.0124" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="kg COD/m3" symbol="S_{su}" aliases="Ssu">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>C_su</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_aa" name="amino acids" compartment="V_liq" initialConcentration="0.0055" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="kg COD/m3" symbol="S_{aa}" aliases="Saa">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>C_aa</ci></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>N_aa</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_fa" name="long-chain fatty acids" compartment="V_liq" initialConcentration="0.107" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="kg COD/m3" symbol="S_{fa}" aliases="Sfa S_lcfa">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>C_fa</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_va" name="total valerate" compartment="V_liq" initialConcentration="0.0123" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="kg COD/m3" symbol="S_{va}" aliases="Sva">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>C_va</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_bu" name="total butyrate" compartment="V_liq" initialConcentration="0.014" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="kg COD/m3" symbol="S_{bu}" aliases="Sbu">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>C_bu</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_pro" name="total propionate" compartment="V_liq" initialConcentration="0.0176" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="kg COD/m3" symbol="S_{pro}" aliases="Spro">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>C_pro</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_ac" name="total acetate" compartment="V_liq" initialConcentration="0.0893" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="kg COD/m3" symbol="S_{ac}" aliases="Sac">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>C_ac</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_h2" name="dissolved hydrogen" compartment="V_liq" initialConcentration="2.5e-7" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="kg COD/m3" symbol="S_{h2}" aliases="Sh2 S_H2">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_ch4" name="dissolved methane" compartment="V_liq" initialConcentration="0.0555" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="kg COD/m3" symbol="S_{ch4}" aliases="Sch4 S_CH4">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>C_ch4</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_IC" name="inorganic carbon" compartment="V_liq" initialConcentration="0.0951" substanceUnits="kmol"
               conversionFactor="kmol_per_kg_extent" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="kmol C/m3" symbol="S_{IC}" aliases="SIC Sic S_ic">
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_IN" name="inorganic nitrogen" compartment="V_liq" initialConcentration="0.0945" substanceUnits="kmol"
               conversionFactor="kmol_per_kg_extent" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="kmol N/m3" symbol="S_{IN}" aliases="SIN Sin S_in">
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_I" name="soluble inerts" compartment="V_liq" initialConcentration="0.131" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="kg COD/m3" symbol="S_{I}" aliases="SI Si">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>C_sI</ci></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>N_I</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_c" name="composite particulates" compartment="V_liq" initialConcentration="0.108" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="kg COD/m3" symbol="X_{c}" aliases="Xc X_xc Xxc X_C">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>C_xc</ci></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>N_xc</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_ch" name="carbohydrates" compartment="V_liq" initialConcentration="0.0205" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="kg COD/m3" symbol="X_{ch}" aliases="Xch">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>C_ch</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_pr" name="proteins" compartment="V_liq" initialConcentration="0.0842" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="kg COD/m3" symbol="X_{pr}" aliases="Xpr">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>C_pr</ci></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>N_aa</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_li" name="lipids" compartment="V_liq" initialConcentration="0.0436" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="kg COD/m3" symbol="X_{li}" aliases="Xli">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>C_li</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_su" name="sugar degraders" compartment="V_liq" initialConcentration="0.312" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="kg COD/m3" symbol="X_{su}" roles="biomass" aliases="Xsu">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>C_bac</ci></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>N_bac</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_aa" name="amino-acid degraders" compartment="V_liq" initialConcentration="0.932" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="kg COD/m3" symbol="X_{aa}" roles="biomass" aliases="Xaa">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>C_bac</ci></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>N_bac</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_fa" name="fatty-acid degraders" compartment="V_liq" initialConcentration="0.338" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="kg COD/m3" symbol="X_{fa}" roles="biomass" aliases="Xfa">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>C_bac</ci></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>N_bac</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_c4" name="valerate and butyrate degraders" compartment="V_liq" initialConcentration="0.336"
               substanceUnits="kilogram" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="kg COD/m3" symbol="X_{c4}" roles="biomass" aliases="Xc4">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>C_bac</ci></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>N_bac</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_pro" name="propionate degraders" compartment="V_liq" initialConcentration="0.101" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="kg COD/m3" symbol="X_{pro}" roles="biomass" aliases="Xpro">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>C_bac</ci></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>N_bac</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_ac" name="acetate degraders" compartment="V_liq" initialConcentration="0.677" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="kg COD/m3" symbol="X_{ac}" roles="biomass" aliases="Xac">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>C_bac</ci></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>N_bac</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_h2" name="hydrogen degraders" compartment="V_liq" initialConcentration="0.285" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="kg COD/m3" symbol="X_{h2}" roles="biomass" aliases="Xh2">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>C_bac</ci></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>N_bac</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="X_I" name="particulate inerts" compartment="V_liq" initialConcentration="17.2" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="particulate" unit="kg COD/m3" symbol="X_{I}" aliases="XI Xi">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>C_xI</ci></math></p:content>
            <p:content property="N"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>N_I</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_cat" name="strong cations" compartment="V_liq" initialConcentration="0" substanceUnits="kmol"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="kmol/m3" symbol="S_{cat}" aliases="Scat S_cation"/>
        </annotation>
      </species>
      <species id="S_an" name="strong anions" compartment="V_liq" initialConcentration="0.0052" substanceUnits="kmol"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" unit="kmol/m3" symbol="S_{an}" aliases="San S_anion"/>
        </annotation>
      </species>

      <!-- Base forms: each is a part of a total above. S_hco3 has more digits because the pH comes from a small difference of
           these values. -->
      <species id="S_va_ion" name="valerate ion" compartment="V_liq" initialConcentration="0.01225" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" partOf="S_va" unit="kg COD/m3" symbol="S_{va}^{−}" aliases="Svaion S_va- S_vam"/>
        </annotation>
      </species>
      <species id="S_bu_ion" name="butyrate ion" compartment="V_liq" initialConcentration="0.01395" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" partOf="S_bu" unit="kg COD/m3" symbol="S_{bu}^{−}" aliases="Sbuion S_bu- S_bum"/>
        </annotation>
      </species>
      <species id="S_pro_ion" name="propionate ion" compartment="V_liq" initialConcentration="0.01753" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" partOf="S_pro" unit="kg COD/m3" symbol="S_{pro}^{−}" aliases="Sproion S_pro- S_prom"/>
        </annotation>
      </species>
      <species id="S_ac_ion" name="acetate ion" compartment="V_liq" initialConcentration="0.089" substanceUnits="kilogram"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" partOf="S_ac" unit="kg COD/m3" symbol="S_{ac}^{−}" aliases="Sacion S_ac- S_acm"/>
        </annotation>
      </species>
      <species id="S_hco3" name="bicarbonate" compartment="V_liq" initialConcentration="0.0857264" substanceUnits="kmol"
               conversionFactor="kmol_per_kg_extent" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" partOf="S_IC" unit="kmol C/m3" symbol="S_{hco3}"
                       aliases="Shco3 S_HCO3 S_hco3_ion S_hco3-"/>
        </annotation>
      </species>
      <species id="S_nh3" name="free ammonia" compartment="V_liq" initialConcentration="0.00188" substanceUnits="kmol"
               conversionFactor="kmol_per_kg_extent" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="soluble" partOf="S_IN" unit="kmol N/m3" symbol="S_{nh3}" aliases="Snh3 S_NH3"/>
        </annotation>
      </species>

      <!-- Headspace, per m3 of gas -->
      <species id="S_gas_h2" name="hydrogen in the headspace" compartment="V_gas" initialConcentration="1.1e-5"
               substanceUnits="kilogram" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="gas" unit="kg COD/m3" symbol="S_{gas,h2}" aliases="Sgash2 S_h2_gas S_gas,h2">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_gas_ch4" name="methane in the headspace" compartment="V_gas" initialConcentration="1.65"
               substanceUnits="kilogram" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="gas" unit="kg COD/m3" symbol="S_{gas,ch4}" aliases="Sgasch4 S_ch4_gas S_gas,ch4">
            <p:content property="COD"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>C_ch4</ci></math></p:content>
          </p:component>
        </annotation>
      </species>
      <species id="S_gas_co2" name="carbon dioxide in the headspace" compartment="V_gas" initialConcentration="0.0135"
               substanceUnits="kmol" conversionFactor="kmol_per_kg_extent" hasOnlySubstanceUnits="false"
               boundaryCondition="false" constant="false">
        <annotation>
          <p:component phase="gas" unit="kmol C/m3" symbol="S_{gas,co2}" aliases="Sgasco2 S_co2_gas S_gas,co2">
            <p:content property="C"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          </p:component>
        </annotation>
      </species>
    </listOfSpecies>

    <!-- ==================== Parameters ==================== -->

    <listOfParameters>
      <!-- Product fractions -->
      <parameter id="f_sI_xc" name="soluble inerts from composites" value="0.1" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="f_{sI,xc}" aliases="f_sI_c" min="0" max="1" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="f_xI_xc" name="particulate inerts from composites" value="0.2" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="f_{xI,xc}" aliases="f_xI_c" min="0" max="1" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="f_ch_xc" name="carbohydrates from composites" value="0.2" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="f_{ch,xc}" aliases="f_ch_c" min="0" max="1" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="f_pr_xc" name="proteins from composites" value="0.2" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="f_{pr,xc}" aliases="f_pr_c" min="0" max="1" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="f_li_xc" name="lipids from composites" value="0.3" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="f_{li,xc}" aliases="f_li_c" min="0" max="1" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="f_fa_li" name="fatty acids from lipids" value="0.95" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="f_{fa,li}" min="0" max="1" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="f_h2_su" name="hydrogen from sugars" value="0.19" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="f_{h2,su}" min="0" max="1" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="f_bu_su" name="butyrate from sugars" value="0.13" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="f_{bu,su}" min="0" max="1" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="f_pro_su" name="propionate from sugars" value="0.27" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="f_{pro,su}" min="0" max="1" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="f_ac_su" name="acetate from sugars" value="0.41" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="f_{ac,su}" min="0" max="1" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="f_h2_aa" name="hydrogen from amino acids" value="0.06" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="f_{h2,aa}" min="0" max="1" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="f_va_aa" name="valerate from amino acids" value="0.23" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="f_{va,aa}" min="0" max="1" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="f_bu_aa" name="butyrate from amino acids" value="0.26" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="f_{bu,aa}" min="0" max="1" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="f_pro_aa" name="propionate from amino acids" value="0.05" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="f_{pro,aa}" min="0" max="1" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="f_ac_aa" name="acetate from amino acids" value="0.40" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="f_{ac,aa}" min="0" max="1" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>

      <!-- Yields -->
      <parameter id="Y_su" name="biomass yield on sugars" value="0.1" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kg COD/kg COD" symbol="Y_{su}" aliases="Ysu" min="0.01" max="0.2"
                       source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="Y_aa" name="biomass yield on amino acids" value="0.08" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kg COD/kg COD" symbol="Y_{aa}" aliases="Yaa" min="0.01" max="0.2"
                       source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="Y_fa" name="biomass yield on fatty acids" value="0.06" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kg COD/kg COD" symbol="Y_{fa}" aliases="Yfa" min="0.01" max="0.2"
                       source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="Y_c4" name="biomass yield on valerate and butyrate" value="0.06" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kg COD/kg COD" symbol="Y_{c4}" aliases="Yc4" min="0.01" max="0.2"
                       source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="Y_pro" name="biomass yield on propionate" value="0.04" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kg COD/kg COD" symbol="Y_{pro}" aliases="Ypro" min="0.01" max="0.2"
                       source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="Y_ac" name="biomass yield on acetate" value="0.05" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kg COD/kg COD" symbol="Y_{ac}" aliases="Yac" min="0.01" max="0.2"
                       source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="Y_h2" name="biomass yield on hydrogen" value="0.06" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kg COD/kg COD" symbol="Y_{h2}" aliases="Yh2" min="0.01" max="0.2"
                       source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>

      <!-- Carbon and nitrogen contents. They serve as coefficients, which SBML wants dimensionless; kmol_per_kg_extent
           carries their unit. -->
      <parameter id="C_su" name="carbon in sugars" value="0.0313" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kmol C/kg COD" symbol="C_{su}" min="0.015" max="0.04" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="C_aa" name="carbon in amino acids" value="0.03" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kmol C/kg COD" symbol="C_{aa}" min="0.015" max="0.04" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="C_fa" name="carbon in fatty acids" value="0.0217" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kmol C/kg COD" symbol="C_{fa}" min="0.015" max="0.04" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="C_va" name="carbon in valerate" value="0.024" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kmol C/kg COD" symbol="C_{va}" min="0.015" max="0.04" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="C_bu" name="carbon in butyrate" value="0.025" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kmol C/kg COD" symbol="C_{bu}" min="0.015" max="0.04" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="C_pro" name="carbon in propionate" value="0.0268" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kmol C/kg COD" symbol="C_{pro}" min="0.015" max="0.04" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="C_ac" name="carbon in acetate" value="0.0313" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kmol C/kg COD" symbol="C_{ac}" min="0.015" max="0.04" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="C_ch4" name="carbon in methane" value="0.0156" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kmol C/kg COD" symbol="C_{ch4}" min="0.015" max="0.04" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="C_sI" name="carbon in soluble inerts" value="0.03" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kmol C/kg COD" symbol="C_{sI}" aliases="C_SI" min="0.015" max="0.04"
                       source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="C_xc" name="carbon in composites" value="0.02786" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kmol C/kg COD" symbol="C_{xc}" min="0.015" max="0.04" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="C_ch" name="carbon in carbohydrates" value="0.0313" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kmol C/kg COD" symbol="C_{ch}" min="0.015" max="0.04" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="C_pr" name="carbon in proteins" value="0.03" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kmol C/kg COD" symbol="C_{pr}" min="0.015" max="0.04" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="C_li" name="carbon in lipids" value="0.022" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kmol C/kg COD" symbol="C_{li}" min="0.015" max="0.04" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="C_bac" name="carbon in biomass" value="0.0313" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kmol C/kg COD" symbol="C_{bac}" min="0.015" max="0.04" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="C_xI" name="carbon in particulate inerts" value="0.03" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kmol C/kg COD" symbol="C_{xI}" aliases="C_XI" min="0.015" max="0.04"
                       source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="N_aa" name="nitrogen in amino acids and proteins" value="0.007" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kmol N/kg COD" symbol="N_{aa}" min="0" max="0.012" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="N_I" name="nitrogen in inerts" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kmol N/kg COD" symbol="N_{I}" min="0" max="0.012" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="N_xc" name="nitrogen in composites" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kmol N/kg COD" symbol="N_{xc}" min="0" max="0.012" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>
      <parameter id="N_bac" name="nitrogen in biomass" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="kmol N/kg COD" symbol="N_{bac}" aliases="N_biom" min="0" max="0.012"
                       source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>

      <!-- First-order rate constants -->
      <parameter id="k_dis" name="disintegration rate" value="0.5" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{dis}" aliases="q_dis" min="0.01" max="5" source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="k_hyd_ch" name="hydrolysis rate of carbohydrates" value="10" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{hyd,ch}" aliases="q_ch_hyd" min="0.01" max="30"
                       source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="k_hyd_pr" name="hydrolysis rate of proteins" value="10" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{hyd,pr}" aliases="q_pr_hyd" min="0.01" max="30"
                       source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="k_hyd_li" name="hydrolysis rate of lipids" value="10" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{hyd,li}" aliases="q_li_hyd" min="0.01" max="30"
                       source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="k_dec" name="decay rate of all biomass" value="0.02" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{dec}" min="0.001" max="0.2" source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>

      <!-- Uptake -->
      <parameter id="k_m_su" name="maximum uptake rate of sugars" value="30" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{m,su}" aliases="km_su" min="6" max="150" source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="K_S_su" name="half-saturation for sugars" value="0.5" units="kg_per_m3" constant="true">
        <annotation>
          <p:parameter unit="kg COD/m3" symbol="K_{S,su}" aliases="Ks_su" min="0.05" max="5"
                       source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="k_m_aa" name="maximum uptake rate of amino acids" value="50" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{m,aa}" aliases="km_aa" min="10" max="250" source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="K_S_aa" name="half-saturation for amino acids" value="0.3" units="kg_per_m3" constant="true">
        <annotation>
          <p:parameter unit="kg COD/m3" symbol="K_{S,aa}" aliases="Ks_aa" min="0.03" max="3"
                       source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="k_m_fa" name="maximum uptake rate of fatty acids" value="6" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{m,fa}" aliases="km_fa" min="1.2" max="30" source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="K_S_fa" name="half-saturation for fatty acids" value="0.4" units="kg_per_m3" constant="true">
        <annotation>
          <p:parameter unit="kg COD/m3" symbol="K_{S,fa}" aliases="Ks_fa" min="0.04" max="4"
                       source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="k_m_c4" name="maximum uptake rate of valerate and butyrate" value="20" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{m,c4}" aliases="km_c4" min="4" max="100" source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="K_S_c4" name="half-saturation for valerate and butyrate" value="0.2" units="kg_per_m3" constant="true">
        <annotation>
          <p:parameter unit="kg COD/m3" symbol="K_{S,c4}" aliases="Ks_c4" min="0.02" max="2"
                       source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="k_m_pro" name="maximum uptake rate of propionate" value="13" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{m,pro}" aliases="km_pro" min="2.6" max="65"
                       source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="K_S_pro" name="half-saturation for propionate" value="0.1" units="kg_per_m3" constant="true">
        <annotation>
          <p:parameter unit="kg COD/m3" symbol="K_{S,pro}" aliases="Ks_pro" min="0.01" max="1"
                       source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="k_m_ac" name="maximum uptake rate of acetate" value="8" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{m,ac}" aliases="km_ac" min="1.6" max="40" source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="K_S_ac" name="half-saturation for acetate" value="0.15" units="kg_per_m3" constant="true">
        <annotation>
          <p:parameter unit="kg COD/m3" symbol="K_{S,ac}" aliases="Ks_ac" min="0.015" max="1.5"
                       source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="k_m_h2" name="maximum uptake rate of hydrogen" value="35" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{m,h2}" aliases="km_h2" min="7" max="175" source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="K_S_h2" name="half-saturation for hydrogen" value="7e-6" units="kg_per_m3" constant="true">
        <annotation>
          <p:parameter unit="kg COD/m3" symbol="K_{S,h2}" aliases="Ks_h2" min="7e-07" max="7e-05"
                       source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="eps_c4" name="guard in the competition of valerate and butyrate" value="1e-6" units="kg_per_m3"
                 constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="ε_{c4}" fixed="true"/></annotation>
      </parameter>

      <!-- Inhibition and limitation -->
      <parameter id="K_I_h2_fa" name="hydrogen that halves the uptake of fatty acids" value="5e-6" units="kg_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="kg COD/m3" symbol="K_{I,h2,fa}" aliases="KI_h2_fa K_Ih2_fa" min="1e-7" max="1e-4"
                       source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="K_I_h2_c4" name="hydrogen that halves the uptake of valerate and butyrate" value="1e-5" units="kg_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="kg COD/m3" symbol="K_{I,h2,c4}" aliases="KI_h2_c4 K_Ih2_c4" min="1e-7" max="1e-4"
                       source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="K_I_h2_pro" name="hydrogen that halves the uptake of propionate" value="3.5e-6" units="kg_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="kg COD/m3" symbol="K_{I,h2,pro}" aliases="KI_h2_pro K_Ih2_pro" min="1e-7" max="1e-4"
                       source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="K_S_IN" name="half-saturation for inorganic nitrogen" value="1e-4" units="kmol_per_m3" constant="true">
        <annotation>
          <p:parameter unit="kmol N/m3" symbol="K_{S,IN}" aliases="KS_IN" min="1e-5" max="1e-3"
                       source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="K_I_nh3" name="free ammonia that halves the uptake of acetate" value="0.0018" units="kmol_per_m3"
                 constant="true">
        <annotation>
          <p:parameter unit="kmol N/m3" symbol="K_{I,nh3}" aliases="KI_nh3 K_I_NH3" min="0.0005" max="0.05"
                       source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="pH_LL_aa" name="pH below which acidogens and acetogens all but stop" value="4" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="-" symbol="pH_{LL,aa}" min="3" max="7" source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="pH_UL_aa" name="pH above which acidogens and acetogens are hardly inhibited" value="5.5"
                 units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="-" symbol="pH_{UL,aa}" min="4" max="8" source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="pH_LL_ac" name="pH below which acetate degraders all but stop" value="6" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="-" symbol="pH_{LL,ac}" min="3" max="7" source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="pH_UL_ac" name="pH above which acetate degraders are hardly inhibited" value="7" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="-" symbol="pH_{UL,ac}" min="4" max="8" source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="pH_LL_h2" name="pH below which hydrogen degraders all but stop" value="5" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="-" symbol="pH_{LL,h2}" min="3" max="7" source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>
      <parameter id="pH_UL_h2" name="pH above which hydrogen degraders are hardly inhibited" value="6" units="dimensionless"
                 constant="true">
        <annotation>
          <p:parameter unit="-" symbol="pH_{UL,h2}" min="4" max="8" source="Gernaey et al. (2014), Table A.4"/>
        </annotation>
      </parameter>

      <!-- Operating conditions and the gas outlet -->
      <parameter id="T_op" name="operating temperature" value="308.15" units="kelvin" constant="true">
        <annotation>
          <p:parameter unit="K" symbol="T_{op}" roles="temperature" aliases="T_ad" min="273.15" max="333.15"
                       source="Gernaey et al. (2014), Table A.5"/>
        </annotation>
      </parameter>
      <parameter id="kLa_gas" name="gas transfer coefficient" value="200" units="per_d" constant="true">
        <annotation>
          <p:parameter unit="1/d" symbol="k_{La}" aliases="kLa KLa" min="1" max="1000" source="Gernaey et al. (2014), Table A.5"/>
        </annotation>
      </parameter>
      <parameter id="P_atm" name="atmospheric pressure" value="1.013" units="bar" constant="true">
        <annotation>
          <p:parameter unit="bar" symbol="P_{atm}" aliases="p_atm" min="0.6" max="1.1" source="Gernaey et al. (2014), Table A.5"/>
        </annotation>
      </parameter>
      <parameter id="k_p" name="conductance of the gas outlet" value="5e4" units="m3_per_d_bar" constant="true">
        <annotation>
          <p:parameter unit="m3/(d bar)" symbol="k_{p}" aliases="k_P" source="Gernaey et al. (2014), Table A.5"/>
        </annotation>
      </parameter>

      <!-- Physical and numerical constants -->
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
      <parameter id="k_AB" name="acid-base rate constant, large enough to hold equilibrium" value="1e10" units="m3_per_kmol_d"
                 constant="true">
        <annotation>
          <p:parameter unit="m3/(kmol d)" symbol="k_{AB}" aliases="k_A_B" fixed="true" source="Gernaey et al. (2014), Table A.5"/>
        </annotation>
      </parameter>

      <!-- For SBML's unit rules only: rates are in kg, and inorganic carbon and nitrogen are in kmol -->
      <parameter id="kmol_per_kg_extent" name="unit of a coefficient of a molar component" value="1" units="kmol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="kmol/kg" symbol="u_{kmol}" fixed="true"/></annotation>
      </parameter>

      <!-- Equilibrium constants at the operating temperature -->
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
      <parameter id="K_H_h2" name="Henry's constant of hydrogen" units="kmol_per_m3_bar" constant="false">
        <annotation><p:parameter unit="kmol/(m3 bar)" symbol="K_{H,h2}" aliases="KH_h2"/></annotation>
      </parameter>
      <parameter id="K_H_ch4" name="Henry's constant of methane" units="kmol_per_m3_bar" constant="false">
        <annotation><p:parameter unit="kmol/(m3 bar)" symbol="K_{H,ch4}" aliases="KH_ch4"/></annotation>
      </parameter>
      <parameter id="K_H_co2" name="Henry's constant of carbon dioxide" units="kmol_per_m3_bar" constant="false">
        <annotation><p:parameter unit="kmol/(m3 bar)" symbol="K_{H,co2}" aliases="KH_co2"/></annotation>
      </parameter>
      <parameter id="p_h2o" name="vapour pressure of water" units="bar" constant="false">
        <annotation><p:parameter unit="bar" symbol="p_{h2o}" aliases="p_gas_h2o"/></annotation>
      </parameter>

      <!-- Midpoints and exponents of the pH inhibition -->
      <parameter id="K_pH_aa" name="proton concentration that halves the uptake by acidogens and acetogens" units="kmol_per_m3"
                 constant="false">
        <annotation><p:parameter unit="kmol/m3" symbol="K_{pH,aa}"/></annotation>
      </parameter>
      <parameter id="m_aa" name="Hill exponent of the pH inhibition of acidogens and acetogens" units="dimensionless"
                 constant="false">
        <annotation><p:parameter unit="-" symbol="m_{aa}"/></annotation>
      </parameter>
      <parameter id="K_pH_ac" name="proton concentration that halves the uptake by acetate degraders" units="kmol_per_m3"
                 constant="false">
        <annotation><p:parameter unit="kmol/m3" symbol="K_{pH,ac}"/></annotation>
      </parameter>
      <parameter id="m_ac" name="Hill exponent of the pH inhibition of acetate degraders" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="m_{ac}"/></annotation>
      </parameter>
      <parameter id="K_pH_h2" name="proton concentration that halves the uptake by hydrogen degraders" units="kmol_per_m3"
                 constant="false">
        <annotation><p:parameter unit="kmol/m3" symbol="K_{pH,h2}"/></annotation>
      </parameter>
      <parameter id="m_h2" name="Hill exponent of the pH inhibition of hydrogen degraders" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="m_{h2}"/></annotation>
      </parameter>

      <!-- Concentrations as the rates see them -->
      <parameter id="S_su_pos" name="S_su, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{su}^{+}"/></annotation>
      </parameter>
      <parameter id="S_aa_pos" name="S_aa, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{aa}^{+}"/></annotation>
      </parameter>
      <parameter id="S_fa_pos" name="S_fa, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{fa}^{+}"/></annotation>
      </parameter>
      <parameter id="S_va_pos" name="S_va, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{va}^{+}"/></annotation>
      </parameter>
      <parameter id="S_bu_pos" name="S_bu, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{bu}^{+}"/></annotation>
      </parameter>
      <parameter id="S_pro_pos" name="S_pro, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{pro}^{+}"/></annotation>
      </parameter>
      <parameter id="S_ac_pos" name="S_ac, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{ac}^{+}"/></annotation>
      </parameter>
      <parameter id="S_h2_pos" name="S_h2, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{h2}^{+}"/></annotation>
      </parameter>
      <parameter id="S_ch4_pos" name="S_ch4, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{ch4}^{+}"/></annotation>
      </parameter>
      <parameter id="S_IC_pos" name="S_IC, or 0 if it is negative" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol C/m3" symbol="S_{IC}^{+}"/></annotation>
      </parameter>
      <parameter id="S_IN_pos" name="S_IN, or 0 if it is negative" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol N/m3" symbol="S_{IN}^{+}"/></annotation>
      </parameter>
      <parameter id="X_c_pos" name="X_c, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{c}^{+}"/></annotation>
      </parameter>
      <parameter id="X_ch_pos" name="X_ch, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{ch}^{+}"/></annotation>
      </parameter>
      <parameter id="X_pr_pos" name="X_pr, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{pr}^{+}"/></annotation>
      </parameter>
      <parameter id="X_li_pos" name="X_li, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{li}^{+}"/></annotation>
      </parameter>
      <parameter id="X_su_pos" name="X_su, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{su}^{+}"/></annotation>
      </parameter>
      <parameter id="X_aa_pos" name="X_aa, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{aa}^{+}"/></annotation>
      </parameter>
      <parameter id="X_fa_pos" name="X_fa, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{fa}^{+}"/></annotation>
      </parameter>
      <parameter id="X_c4_pos" name="X_c4, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{c4}^{+}"/></annotation>
      </parameter>
      <parameter id="X_pro_pos" name="X_pro, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{pro}^{+}"/></annotation>
      </parameter>
      <parameter id="X_ac_pos" name="X_ac, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{ac}^{+}"/></annotation>
      </parameter>
      <parameter id="X_h2_pos" name="X_h2, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{h2}^{+}"/></annotation>
      </parameter>
      <parameter id="S_cat_pos" name="S_cat, or 0 if it is negative" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol/m3" symbol="S_{cat}^{+}"/></annotation>
      </parameter>
      <parameter id="S_an_pos" name="S_an, or 0 if it is negative" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol/m3" symbol="S_{an}^{+}"/></annotation>
      </parameter>
      <parameter id="S_va_ion_pos" name="S_va_ion, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{va,ion}^{+}"/></annotation>
      </parameter>
      <parameter id="S_bu_ion_pos" name="S_bu_ion, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{bu,ion}^{+}"/></annotation>
      </parameter>
      <parameter id="S_pro_ion_pos" name="S_pro_ion, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{pro,ion}^{+}"/></annotation>
      </parameter>
      <parameter id="S_ac_ion_pos" name="S_ac_ion, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{ac,ion}^{+}"/></annotation>
      </parameter>
      <parameter id="S_hco3_pos" name="S_hco3, or 0 if it is negative" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol C/m3" symbol="S_{hco3}^{+}"/></annotation>
      </parameter>
      <parameter id="S_nh3_pos" name="S_nh3, or 0 if it is negative" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol N/m3" symbol="S_{nh3}^{+}"/></annotation>
      </parameter>
      <parameter id="S_gas_h2_pos" name="S_gas_h2, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{gas,h2}^{+}"/></annotation>
      </parameter>
      <parameter id="S_gas_ch4_pos" name="S_gas_ch4, or 0 if it is negative" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{gas,ch4}^{+}"/></annotation>
      </parameter>
      <parameter id="S_gas_co2_pos" name="S_gas_co2, or 0 if it is negative" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol C/m3" symbol="S_{gas,co2}^{+}"/></annotation>
      </parameter>

      <!-- Charge balance -->
      <parameter id="Theta" name="net charge of all ions but H+ and OH-" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol/m3" symbol="Θ"/></annotation>
      </parameter>
      <parameter id="S_H" name="proton concentration" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol/m3" symbol="S_{H}" aliases="S_H_ion S_H+"/></annotation>
      </parameter>
      <parameter id="pH" name="pH" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="pH" composite="true"/></annotation>
      </parameter>

      <!-- Inhibition factors, from 0 (stopped) to 1 (free) -->
      <parameter id="I_pH_aa" name="pH inhibition of acidogens and acetogens" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="I_{pH,aa}"/></annotation>
      </parameter>
      <parameter id="I_pH_ac" name="pH inhibition of acetate degraders" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="I_{pH,ac}"/></annotation>
      </parameter>
      <parameter id="I_pH_h2" name="pH inhibition of hydrogen degraders" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="I_{pH,h2}"/></annotation>
      </parameter>
      <parameter id="I_IN" name="limitation by inorganic nitrogen" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="I_{IN}"/></annotation>
      </parameter>
      <parameter id="I_base" name="inhibition of the uptake of sugars and amino acids" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="I_{base}"/></annotation>
      </parameter>
      <parameter id="I_fa" name="inhibition of the uptake of fatty acids" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="I_{fa}"/></annotation>
      </parameter>
      <parameter id="I_c4" name="inhibition of the uptake of valerate and butyrate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="I_{c4}"/></annotation>
      </parameter>
      <parameter id="I_pro" name="inhibition of the uptake of propionate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="I_{pro}"/></annotation>
      </parameter>
      <parameter id="I_ac" name="inhibition of the uptake of acetate" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="I_{ac}"/></annotation>
      </parameter>
      <parameter id="I_h2" name="inhibition of the uptake of hydrogen" units="dimensionless" constant="false">
        <annotation><p:parameter unit="-" symbol="I_{h2}"/></annotation>
      </parameter>

      <!-- Gas phase -->
      <parameter id="p_h2" name="partial pressure of hydrogen" units="bar" constant="false">
        <annotation><p:parameter unit="bar" symbol="p_{h2}" aliases="p_gas_h2" composite="true"/></annotation>
      </parameter>
      <parameter id="p_ch4" name="partial pressure of methane" units="bar" constant="false">
        <annotation><p:parameter unit="bar" symbol="p_{ch4}" aliases="p_gas_ch4" composite="true"/></annotation>
      </parameter>
      <parameter id="p_co2" name="partial pressure of carbon dioxide" units="bar" constant="false">
        <annotation><p:parameter unit="bar" symbol="p_{co2}" aliases="p_gas_co2" composite="true"/></annotation>
      </parameter>
      <parameter id="P_gas" name="headspace pressure" units="bar" constant="false">
        <annotation><p:parameter unit="bar" symbol="P_{gas}" composite="true"/></annotation>
      </parameter>
      <parameter id="q_gas" name="gas flow at headspace pressure" units="m3_per_d" constant="false">
        <annotation><p:parameter unit="m3/d" symbol="q_{gas}"/></annotation>
      </parameter>
      <parameter id="Q_gas" name="gas flow at atmospheric pressure, wet and at the operating temperature" units="m3_per_d"
                 constant="false">
        <annotation><p:parameter unit="m3/d" symbol="Q_{gas}" composite="true"/></annotation>
      </parameter>
      <parameter id="M_ch4" name="mass flow of methane" units="kg_per_d" constant="false">
        <annotation><p:parameter unit="kg CH4/d" symbol="M_{ch4}" composite="true"/></annotation>
      </parameter>
      <parameter id="M_h2" name="mass flow of hydrogen" units="kg_per_d" constant="false">
        <annotation><p:parameter unit="kg H2/d" symbol="M_{h2}" composite="true"/></annotation>
      </parameter>
      <parameter id="M_co2" name="mass flow of carbon dioxide" units="kg_per_d" constant="false">
        <annotation><p:parameter unit="kg CO2/d" symbol="M_{co2}" composite="true"/></annotation>
      </parameter>

      <!-- Composites of the liquid -->
      <parameter id="COD" name="chemical oxygen demand" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="COD" aliases="COD_tot TCOD" composite="true"/></annotation>
      </parameter>
      <parameter id="TKN" name="total Kjeldahl nitrogen" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg N/m3" symbol="TKN" composite="true"/></annotation>
      </parameter>
      <parameter id="VFA" name="volatile fatty acids" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="VFA" composite="true"/></annotation>
      </parameter>
    </listOfParameters>

    <!-- ==================== Constant formulas: a consumed component is a reactant with a positive formula ==================== -->

    <listOfInitialAssignments>
      <initialAssignment symbol="N_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">0.06</cn><cn sbml:units="dimensionless">14</cn></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="N_xc">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">0.0376</cn><cn sbml:units="dimensionless">14</cn></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="N_bac">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">0.08</cn><cn sbml:units="dimensionless">14</cn></apply>
        </math>
      </initialAssignment>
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

      <!-- Coefficients of process 1: disintegration -->
      <!-- nu_1_S_IC = C_xc - (f_sI_xc*C_sI + f_ch_xc*C_ch + f_pr_xc*C_pr + f_li_xc*C_li + f_xI_xc*C_xI) -->
      <initialAssignment symbol="nu_1_S_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>C_xc</ci>
            <apply><plus/>
              <apply><times/><ci>f_sI_xc</ci><ci>C_sI</ci></apply>
              <apply><times/><ci>f_ch_xc</ci><ci>C_ch</ci></apply>
              <apply><times/><ci>f_pr_xc</ci><ci>C_pr</ci></apply>
              <apply><times/><ci>f_li_xc</ci><ci>C_li</ci></apply>
              <apply><times/><ci>f_xI_xc</ci><ci>C_xI</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_1_S_IN = N_xc - ((f_sI_xc + f_xI_xc)*N_I + f_pr_xc*N_aa) -->
      <initialAssignment symbol="nu_1_S_IN">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>N_xc</ci>
            <apply><plus/>
              <apply><times/><apply><plus/><ci>f_sI_xc</ci><ci>f_xI_xc</ci></apply><ci>N_I</ci></apply>
              <apply><times/><ci>f_pr_xc</ci><ci>N_aa</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_1_S_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>f_sI_xc</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_1_X_ch">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>f_ch_xc</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_1_X_pr">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>f_pr_xc</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_1_X_li">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>f_li_xc</ci></math>
      </initialAssignment>
      <initialAssignment symbol="nu_1_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>f_xI_xc</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 2: hydrolysis of carbohydrates -->
      <initialAssignment symbol="nu_2_S_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>C_ch</ci><ci>C_su</ci></apply></math>
      </initialAssignment>

      <!-- Coefficients of process 3: hydrolysis of proteins -->
      <initialAssignment symbol="nu_3_S_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>C_pr</ci><ci>C_aa</ci></apply></math>
      </initialAssignment>

      <!-- Coefficients of process 4: hydrolysis of lipids -->
      <!-- nu_4_S_IC = ((1 - f_fa_li)*C_su + f_fa_li*C_fa) - C_li -->
      <initialAssignment symbol="nu_4_S_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_fa_li</ci></apply><ci>C_su</ci></apply>
              <apply><times/><ci>f_fa_li</ci><ci>C_fa</ci></apply>
            </apply>
            <ci>C_li</ci>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_4_S_su">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_fa_li</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_4_S_fa">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>f_fa_li</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 5: uptake of sugars -->
      <initialAssignment symbol="nu_5_S_IN">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>Y_su</ci><ci>N_bac</ci></apply></math>
      </initialAssignment>
      <initialAssignment symbol="nu_5_S_bu">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_su</ci></apply><ci>f_bu_su</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_5_S_pro">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_su</ci></apply><ci>f_pro_su</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_5_S_ac">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_su</ci></apply><ci>f_ac_su</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_5_S_h2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_su</ci></apply><ci>f_h2_su</ci></apply>
        </math>
      </initialAssignment>
      <!-- nu_5_S_IC = C_su - ((1 - Y_su)*(f_bu_su*C_bu + f_pro_su*C_pro + f_ac_su*C_ac) + Y_su*C_bac) -->
      <initialAssignment symbol="nu_5_S_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>C_su</ci>
            <apply><plus/>
              <apply><times/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_su</ci></apply>
                <apply><plus/>
                  <apply><times/><ci>f_bu_su</ci><ci>C_bu</ci></apply>
                  <apply><times/><ci>f_pro_su</ci><ci>C_pro</ci></apply>
                  <apply><times/><ci>f_ac_su</ci><ci>C_ac</ci></apply>
                </apply>
              </apply>
              <apply><times/><ci>Y_su</ci><ci>C_bac</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_5_X_su">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>Y_su</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 6: uptake of amino acids -->
      <initialAssignment symbol="nu_6_S_va">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_aa</ci></apply><ci>f_va_aa</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_6_S_bu">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_aa</ci></apply><ci>f_bu_aa</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_6_S_pro">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_aa</ci></apply><ci>f_pro_aa</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_6_S_ac">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_aa</ci></apply><ci>f_ac_aa</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_6_S_h2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_aa</ci></apply><ci>f_h2_aa</ci></apply>
        </math>
      </initialAssignment>
      <!-- nu_6_S_IC = C_aa - ((1 - Y_aa)*(f_va_aa*C_va + f_bu_aa*C_bu + f_pro_aa*C_pro + f_ac_aa*C_ac) + Y_aa*C_bac) -->
      <initialAssignment symbol="nu_6_S_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>C_aa</ci>
            <apply><plus/>
              <apply><times/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_aa</ci></apply>
                <apply><plus/>
                  <apply><times/><ci>f_va_aa</ci><ci>C_va</ci></apply>
                  <apply><times/><ci>f_bu_aa</ci><ci>C_bu</ci></apply>
                  <apply><times/><ci>f_pro_aa</ci><ci>C_pro</ci></apply>
                  <apply><times/><ci>f_ac_aa</ci><ci>C_ac</ci></apply>
                </apply>
              </apply>
              <apply><times/><ci>Y_aa</ci><ci>C_bac</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_6_S_IN">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>N_aa</ci><apply><times/><ci>Y_aa</ci><ci>N_bac</ci></apply></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_6_X_aa">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>Y_aa</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 7: uptake of fatty acids -->
      <!-- nu_7_S_IC = ((1 - Y_fa)*0.7*C_ac + Y_fa*C_bac) - C_fa -->
      <initialAssignment symbol="nu_7_S_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><times/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_fa</ci></apply>
                <cn sbml:units="dimensionless">0.7</cn><ci>C_ac</ci>
              </apply>
              <apply><times/><ci>Y_fa</ci><ci>C_bac</ci></apply>
            </apply>
            <ci>C_fa</ci>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_7_S_IN">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>Y_fa</ci><ci>N_bac</ci></apply></math>
      </initialAssignment>
      <!-- nu_7_S_ac = (1 - Y_fa)*0.7 -->
      <initialAssignment symbol="nu_7_S_ac">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_fa</ci></apply>
            <cn sbml:units="dimensionless">0.7</cn>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_7_S_h2 = (1 - Y_fa)*0.3 -->
      <initialAssignment symbol="nu_7_S_h2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_fa</ci></apply>
            <cn sbml:units="dimensionless">0.3</cn>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_7_X_fa">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>Y_fa</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 8: uptake of valerate -->
      <!-- nu_8_S_IC = ((1 - Y_c4)*(0.54*C_pro + 0.31*C_ac) + Y_c4*C_bac) - C_va -->
      <initialAssignment symbol="nu_8_S_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><times/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_c4</ci></apply>
                <apply><plus/>
                  <apply><times/><cn sbml:units="dimensionless">0.54</cn><ci>C_pro</ci></apply>
                  <apply><times/><cn sbml:units="dimensionless">0.31</cn><ci>C_ac</ci></apply>
                </apply>
              </apply>
              <apply><times/><ci>Y_c4</ci><ci>C_bac</ci></apply>
            </apply>
            <ci>C_va</ci>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_8_S_IN">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>Y_c4</ci><ci>N_bac</ci></apply></math>
      </initialAssignment>
      <!-- nu_8_S_pro = (1 - Y_c4)*0.54 -->
      <initialAssignment symbol="nu_8_S_pro">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_c4</ci></apply>
            <cn sbml:units="dimensionless">0.54</cn>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_8_S_ac = (1 - Y_c4)*0.31 -->
      <initialAssignment symbol="nu_8_S_ac">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_c4</ci></apply>
            <cn sbml:units="dimensionless">0.31</cn>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_8_S_h2 = (1 - Y_c4)*0.15 -->
      <initialAssignment symbol="nu_8_S_h2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_c4</ci></apply>
            <cn sbml:units="dimensionless">0.15</cn>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_8_X_c4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>Y_c4</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 9: uptake of butyrate -->
      <!-- nu_9_S_IC = ((1 - Y_c4)*0.8*C_ac + Y_c4*C_bac) - C_bu -->
      <initialAssignment symbol="nu_9_S_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <apply><times/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_c4</ci></apply>
                <cn sbml:units="dimensionless">0.8</cn><ci>C_ac</ci>
              </apply>
              <apply><times/><ci>Y_c4</ci><ci>C_bac</ci></apply>
            </apply>
            <ci>C_bu</ci>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_9_S_IN">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>Y_c4</ci><ci>N_bac</ci></apply></math>
      </initialAssignment>
      <!-- nu_9_S_ac = (1 - Y_c4)*0.8 -->
      <initialAssignment symbol="nu_9_S_ac">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_c4</ci></apply>
            <cn sbml:units="dimensionless">0.8</cn>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_9_S_h2 = (1 - Y_c4)*0.2 -->
      <initialAssignment symbol="nu_9_S_h2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_c4</ci></apply>
            <cn sbml:units="dimensionless">0.2</cn>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_9_X_c4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>Y_c4</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 10: uptake of propionate -->
      <initialAssignment symbol="nu_10_S_IN">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>Y_pro</ci><ci>N_bac</ci></apply></math>
      </initialAssignment>
      <!-- nu_10_S_ac = (1 - Y_pro)*0.57 -->
      <initialAssignment symbol="nu_10_S_ac">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_pro</ci></apply>
            <cn sbml:units="dimensionless">0.57</cn>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_10_S_h2 = (1 - Y_pro)*0.43 -->
      <initialAssignment symbol="nu_10_S_h2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_pro</ci></apply>
            <cn sbml:units="dimensionless">0.43</cn>
          </apply>
        </math>
      </initialAssignment>
      <!-- nu_10_S_IC = C_pro - ((1 - Y_pro)*0.57*C_ac + Y_pro*C_bac) -->
      <initialAssignment symbol="nu_10_S_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>C_pro</ci>
            <apply><plus/>
              <apply><times/>
                <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_pro</ci></apply>
                <cn sbml:units="dimensionless">0.57</cn><ci>C_ac</ci>
              </apply>
              <apply><times/><ci>Y_pro</ci><ci>C_bac</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_10_X_pro">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>Y_pro</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 11: uptake of acetate -->
      <initialAssignment symbol="nu_11_S_IN">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>Y_ac</ci><ci>N_bac</ci></apply></math>
      </initialAssignment>
      <initialAssignment symbol="nu_11_S_ch4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_ac</ci></apply>
        </math>
      </initialAssignment>
      <!-- nu_11_S_IC = C_ac - ((1 - Y_ac)*C_ch4 + Y_ac*C_bac) -->
      <initialAssignment symbol="nu_11_S_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>C_ac</ci>
            <apply><plus/>
              <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_ac</ci></apply><ci>C_ch4</ci></apply>
              <apply><times/><ci>Y_ac</ci><ci>C_bac</ci></apply>
            </apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_11_X_ac">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>Y_ac</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 12: uptake of hydrogen -->
      <!-- nu_12_S_IC = (1 - Y_h2)*C_ch4 + Y_h2*C_bac -->
      <initialAssignment symbol="nu_12_S_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_h2</ci></apply><ci>C_ch4</ci></apply>
            <apply><times/><ci>Y_h2</ci><ci>C_bac</ci></apply>
          </apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_12_S_IN">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>Y_h2</ci><ci>N_bac</ci></apply></math>
      </initialAssignment>
      <initialAssignment symbol="nu_12_S_ch4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>Y_h2</ci></apply>
        </math>
      </initialAssignment>
      <initialAssignment symbol="nu_12_X_h2">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>Y_h2</ci></math>
      </initialAssignment>

      <!-- Coefficients of process 13: decay of sugar degraders -->
      <initialAssignment symbol="nu_13_S_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>C_bac</ci><ci>C_xc</ci></apply></math>
      </initialAssignment>
      <initialAssignment symbol="nu_13_S_IN">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>N_bac</ci><ci>N_xc</ci></apply></math>
      </initialAssignment>

      <!-- Coefficients of process 14: decay of amino-acid degraders -->
      <initialAssignment symbol="nu_14_S_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>C_bac</ci><ci>C_xc</ci></apply></math>
      </initialAssignment>
      <initialAssignment symbol="nu_14_S_IN">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>N_bac</ci><ci>N_xc</ci></apply></math>
      </initialAssignment>

      <!-- Coefficients of process 15: decay of fatty-acid degraders -->
      <initialAssignment symbol="nu_15_S_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>C_bac</ci><ci>C_xc</ci></apply></math>
      </initialAssignment>
      <initialAssignment symbol="nu_15_S_IN">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>N_bac</ci><ci>N_xc</ci></apply></math>
      </initialAssignment>

      <!-- Coefficients of process 16: decay of valerate and butyrate degraders -->
      <initialAssignment symbol="nu_16_S_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>C_bac</ci><ci>C_xc</ci></apply></math>
      </initialAssignment>
      <initialAssignment symbol="nu_16_S_IN">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>N_bac</ci><ci>N_xc</ci></apply></math>
      </initialAssignment>

      <!-- Coefficients of process 17: decay of propionate degraders -->
      <initialAssignment symbol="nu_17_S_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>C_bac</ci><ci>C_xc</ci></apply></math>
      </initialAssignment>
      <initialAssignment symbol="nu_17_S_IN">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>N_bac</ci><ci>N_xc</ci></apply></math>
      </initialAssignment>

      <!-- Coefficients of process 18: decay of acetate degraders -->
      <initialAssignment symbol="nu_18_S_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>C_bac</ci><ci>C_xc</ci></apply></math>
      </initialAssignment>
      <initialAssignment symbol="nu_18_S_IN">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>N_bac</ci><ci>N_xc</ci></apply></math>
      </initialAssignment>

      <!-- Coefficients of process 19: decay of hydrogen degraders -->
      <initialAssignment symbol="nu_19_S_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>C_bac</ci><ci>C_xc</ci></apply></math>
      </initialAssignment>
      <initialAssignment symbol="nu_19_S_IN">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>N_bac</ci><ci>N_xc</ci></apply></math>
      </initialAssignment>
    </listOfInitialAssignments>

    <!-- ==================== Derived quantities ==================== -->

    <listOfRules>
      <!-- Equilibrium constants at the operating temperature -->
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
      <!-- K_H_h2 = 0.00078*exp(-4180*phi_T) -->
      <assignmentRule variable="K_H_h2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="kmol_per_m3_bar">0.00078</cn>
            <apply><exp/><apply><times/><cn sbml:units="J_per_mol">-4180</cn><ci>phi_T</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- K_H_ch4 = 0.0014*exp(-14240*phi_T) -->
      <assignmentRule variable="K_H_ch4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="kmol_per_m3_bar">0.0014</cn>
            <apply><exp/><apply><times/><cn sbml:units="J_per_mol">-14240</cn><ci>phi_T</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- K_H_co2 = 0.035*exp(-19410*phi_T) -->
      <assignmentRule variable="K_H_co2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="kmol_per_m3_bar">0.035</cn>
            <apply><exp/><apply><times/><cn sbml:units="J_per_mol">-19410</cn><ci>phi_T</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- p_h2o = 0.0313*exp(5290*(1/T_base - 1/T_op)) -->
      <assignmentRule variable="p_h2o">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="bar">0.0313</cn>
            <apply><exp/>
              <apply><times/>
                <cn sbml:units="kelvin">5290</cn>
                <apply><minus/>
                  <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>T_base</ci></apply>
                  <apply><divide/><cn sbml:units="dimensionless">1</cn><ci>T_op</ci></apply>
                </apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>

      <!-- Midpoints and exponents of the pH inhibition -->
      <!-- K_pH_aa = 1*10^(-((pH_LL_aa + pH_UL_aa)/2)) -->
      <assignmentRule variable="K_pH_aa">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="kmol_per_m3">1</cn>
            <apply><power/>
              <cn sbml:units="dimensionless">10</cn>
              <apply><minus/>
                <apply><divide/>
                  <apply><plus/><ci>pH_LL_aa</ci><ci>pH_UL_aa</ci></apply>
                  <cn sbml:units="dimensionless">2</cn>
                </apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="m_aa">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">3</cn><apply><minus/><ci>pH_UL_aa</ci><ci>pH_LL_aa</ci></apply></apply>
        </math>
      </assignmentRule>
      <!-- K_pH_ac = 1*10^(-((pH_LL_ac + pH_UL_ac)/2)) -->
      <assignmentRule variable="K_pH_ac">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="kmol_per_m3">1</cn>
            <apply><power/>
              <cn sbml:units="dimensionless">10</cn>
              <apply><minus/>
                <apply><divide/>
                  <apply><plus/><ci>pH_LL_ac</ci><ci>pH_UL_ac</ci></apply>
                  <cn sbml:units="dimensionless">2</cn>
                </apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="m_ac">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">3</cn><apply><minus/><ci>pH_UL_ac</ci><ci>pH_LL_ac</ci></apply></apply>
        </math>
      </assignmentRule>
      <!-- K_pH_h2 = 1*10^(-((pH_LL_h2 + pH_UL_h2)/2)) -->
      <assignmentRule variable="K_pH_h2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="kmol_per_m3">1</cn>
            <apply><power/>
              <cn sbml:units="dimensionless">10</cn>
              <apply><minus/>
                <apply><divide/>
                  <apply><plus/><ci>pH_LL_h2</ci><ci>pH_UL_h2</ci></apply>
                  <cn sbml:units="dimensionless">2</cn>
                </apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="m_h2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><cn sbml:units="dimensionless">3</cn><apply><minus/><ci>pH_UL_h2</ci><ci>pH_LL_h2</ci></apply></apply>
        </math>
      </assignmentRule>

      <!-- The rates see a negative concentration as 0. The states themselves are never reset. -->
      <assignmentRule variable="S_su_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_su</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_aa_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_aa</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_fa_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_fa</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_va_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_va</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_bu_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_bu</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_pro_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_pro</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_ac_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_ac</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_h2_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_h2</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_ch4_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_ch4</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_IC_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_IC</ci><cn sbml:units="kmol_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_IN_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_IN</ci><cn sbml:units="kmol_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="X_c_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><max/><ci>X_c</ci><cn sbml:units="kg_per_m3">0</cn></apply></math>
      </assignmentRule>
      <assignmentRule variable="X_ch_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>X_ch</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="X_pr_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>X_pr</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="X_li_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>X_li</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="X_su_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>X_su</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="X_aa_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>X_aa</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="X_fa_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>X_fa</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="X_c4_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>X_c4</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="X_pro_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>X_pro</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="X_ac_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>X_ac</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="X_h2_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>X_h2</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_cat_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_cat</ci><cn sbml:units="kmol_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_an_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_an</ci><cn sbml:units="kmol_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_va_ion_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_va_ion</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_bu_ion_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_bu_ion</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_pro_ion_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_pro_ion</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_ac_ion_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_ac_ion</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_hco3_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_hco3</ci><cn sbml:units="kmol_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_nh3_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_nh3</ci><cn sbml:units="kmol_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_gas_h2_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_gas_h2</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_gas_ch4_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_gas_ch4</ci><cn sbml:units="kg_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="S_gas_co2_pos">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>S_gas_co2</ci><cn sbml:units="kmol_per_m3">0</cn></apply>
        </math>
      </assignmentRule>

      <!-- The charge balance Theta + S_H - K_w/S_H = 0, solved for S_H. Each branch adds like signs, so that no digits
           cancel. -->
      <!-- Theta = (S_cat_pos + (S_IN_pos - S_nh3_pos)) - (S_an_pos + S_hco3_pos + S_ac_ion_pos/64 + S_pro_ion_pos/112 +
           S_bu_ion_pos/160 + S_va_ion_pos/208) -->
      <assignmentRule variable="Theta">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/><ci>S_cat_pos</ci><apply><minus/><ci>S_IN_pos</ci><ci>S_nh3_pos</ci></apply></apply>
            <apply><plus/>
              <ci>S_an_pos</ci><ci>S_hco3_pos</ci>
              <apply><divide/><ci>S_ac_ion_pos</ci><cn sbml:units="kg_per_kmol">64</cn></apply>
              <apply><divide/><ci>S_pro_ion_pos</ci><cn sbml:units="kg_per_kmol">112</cn></apply>
              <apply><divide/><ci>S_bu_ion_pos</ci><cn sbml:units="kg_per_kmol">160</cn></apply>
              <apply><divide/><ci>S_va_ion_pos</ci><cn sbml:units="kg_per_kmol">208</cn></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- S_H = if(Theta > 0, 2*K_w/(sqrt(Theta^2 + 4*K_w) + abs(Theta)), (sqrt(Theta^2 + 4*K_w) - Theta)/2) -->
      <assignmentRule variable="S_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <piecewise>
            <piece>
              <apply><divide/>
                <apply><times/><cn sbml:units="dimensionless">2</cn><ci>K_w</ci></apply>
                <apply><plus/>
                  <apply><root/>
                    <apply><plus/>
                      <apply><power/><ci>Theta</ci><cn sbml:units="dimensionless">2</cn></apply>
                      <apply><times/><cn sbml:units="dimensionless">4</cn><ci>K_w</ci></apply>
                    </apply>
                  </apply>
                  <apply><abs/><ci>Theta</ci></apply>
                </apply>
              </apply>
              <apply><gt/><ci>Theta</ci><cn sbml:units="kmol_per_m3">0</cn></apply>
            </piece>
            <otherwise>
              <apply><divide/>
                <apply><minus/>
                  <apply><root/>
                    <apply><plus/>
                      <apply><power/><ci>Theta</ci><cn sbml:units="dimensionless">2</cn></apply>
                      <apply><times/><cn sbml:units="dimensionless">4</cn><ci>K_w</ci></apply>
                    </apply>
                  </apply>
                  <ci>Theta</ci>
                </apply>
                <cn sbml:units="dimensionless">2</cn>
              </apply>
            </otherwise>
          </piecewise>
        </math>
      </assignmentRule>
      <!-- pH = -(ln(S_H/1)/ln(10)) -->
      <assignmentRule variable="pH">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><divide/>
              <apply><ln/><apply><divide/><ci>S_H</ci><cn sbml:units="kmol_per_m3">1</cn></apply></apply>
              <apply><ln/><cn sbml:units="dimensionless">10</cn></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>

      <!-- Inhibition factors, from 0 (stopped) to 1 (free) -->
      <!-- I_pH_aa = 1/(1 + (S_H/K_pH_aa)^m_aa) -->
      <assignmentRule variable="I_pH_aa">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <cn sbml:units="dimensionless">1</cn>
            <apply><plus/>
              <cn sbml:units="dimensionless">1</cn>
              <apply><power/><apply><divide/><ci>S_H</ci><ci>K_pH_aa</ci></apply><ci>m_aa</ci></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- I_pH_ac = 1/(1 + (S_H/K_pH_ac)^m_ac) -->
      <assignmentRule variable="I_pH_ac">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <cn sbml:units="dimensionless">1</cn>
            <apply><plus/>
              <cn sbml:units="dimensionless">1</cn>
              <apply><power/><apply><divide/><ci>S_H</ci><ci>K_pH_ac</ci></apply><ci>m_ac</ci></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- I_pH_h2 = 1/(1 + (S_H/K_pH_h2)^m_h2) -->
      <assignmentRule variable="I_pH_h2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <cn sbml:units="dimensionless">1</cn>
            <apply><plus/>
              <cn sbml:units="dimensionless">1</cn>
              <apply><power/><apply><divide/><ci>S_H</ci><ci>K_pH_h2</ci></apply><ci>m_h2</ci></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="I_IN">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><ci>S_IN_pos</ci><apply><plus/><ci>S_IN_pos</ci><ci>K_S_IN</ci></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="I_base">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>I_pH_aa</ci><ci>I_IN</ci></apply></math>
      </assignmentRule>
      <!-- I_fa = I_base/(1 + S_h2_pos/K_I_h2_fa) -->
      <assignmentRule variable="I_fa">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <ci>I_base</ci>
            <apply><plus/><cn sbml:units="dimensionless">1</cn><apply><divide/><ci>S_h2_pos</ci><ci>K_I_h2_fa</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- I_c4 = I_base/(1 + S_h2_pos/K_I_h2_c4) -->
      <assignmentRule variable="I_c4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <ci>I_base</ci>
            <apply><plus/><cn sbml:units="dimensionless">1</cn><apply><divide/><ci>S_h2_pos</ci><ci>K_I_h2_c4</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- I_pro = I_base/(1 + S_h2_pos/K_I_h2_pro) -->
      <assignmentRule variable="I_pro">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <ci>I_base</ci>
            <apply><plus/>
              <cn sbml:units="dimensionless">1</cn>
              <apply><divide/><ci>S_h2_pos</ci><ci>K_I_h2_pro</ci></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- I_ac = I_pH_ac*I_IN/(1 + S_nh3_pos/K_I_nh3) -->
      <assignmentRule variable="I_ac">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/><ci>I_pH_ac</ci><ci>I_IN</ci></apply>
            <apply><plus/><cn sbml:units="dimensionless">1</cn><apply><divide/><ci>S_nh3_pos</ci><ci>K_I_nh3</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="I_h2">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>I_pH_h2</ci><ci>I_IN</ci></apply></math>
      </assignmentRule>

      <!-- Gas phase -->
      <!-- p_h2 = S_gas_h2_pos*R*T_op/16 -->
      <assignmentRule variable="p_h2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/><ci>S_gas_h2_pos</ci><ci>R</ci><ci>T_op</ci></apply>
            <cn sbml:units="kg_per_kmol">16</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- p_ch4 = S_gas_ch4_pos*R*T_op/64 -->
      <assignmentRule variable="p_ch4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/><ci>S_gas_ch4_pos</ci><ci>R</ci><ci>T_op</ci></apply>
            <cn sbml:units="kg_per_kmol">64</cn>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="p_co2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><ci>S_gas_co2_pos</ci><ci>R</ci><ci>T_op</ci></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="P_gas">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><ci>p_h2</ci><ci>p_ch4</ci><ci>p_co2</ci><ci>p_h2o</ci></apply>
        </math>
      </assignmentRule>
      <!-- q_gas = max(0, k_p*(P_gas - P_atm)) -->
      <assignmentRule variable="q_gas">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/>
            <cn sbml:units="m3_per_d">0</cn>
            <apply><times/><ci>k_p</ci><apply><minus/><ci>P_gas</ci><ci>P_atm</ci></apply></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="Q_gas">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><apply><times/><ci>q_gas</ci><ci>P_gas</ci></apply><ci>P_atm</ci></apply>
        </math>
      </assignmentRule>
      <!-- M_ch4 = 16*p_ch4*q_gas/(R*T_op) -->
      <assignmentRule variable="M_ch4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/><cn sbml:units="kg_per_kmol">16</cn><ci>p_ch4</ci><ci>q_gas</ci></apply>
            <apply><times/><ci>R</ci><ci>T_op</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- M_h2 = 2*p_h2*q_gas/(R*T_op) -->
      <assignmentRule variable="M_h2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/><cn sbml:units="kg_per_kmol">2</cn><ci>p_h2</ci><ci>q_gas</ci></apply>
            <apply><times/><ci>R</ci><ci>T_op</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- M_co2 = 44*p_co2*q_gas/(R*T_op) -->
      <assignmentRule variable="M_co2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><times/><cn sbml:units="kg_per_kmol">44</cn><ci>p_co2</ci><ci>q_gas</ci></apply>
            <apply><times/><ci>R</ci><ci>T_op</ci></apply>
          </apply>
        </math>
      </assignmentRule>

      <!-- Composites of the liquid -->
      <!-- COD = S_su + S_aa + S_fa + S_va + S_bu + S_pro + S_ac + S_h2 + S_ch4 + S_I + X_c + X_ch + X_pr + X_li + X_su + X_aa
           + X_fa + X_c4 + X_pro + X_ac + X_h2 + X_I -->
      <assignmentRule variable="COD">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <ci>S_su</ci><ci>S_aa</ci><ci>S_fa</ci><ci>S_va</ci><ci>S_bu</ci><ci>S_pro</ci><ci>S_ac</ci><ci>S_h2</ci>
            <ci>S_ch4</ci><ci>S_I</ci><ci>X_c</ci><ci>X_ch</ci><ci>X_pr</ci><ci>X_li</ci><ci>X_su</ci><ci>X_aa</ci><ci>X_fa</ci>
            <ci>X_c4</ci><ci>X_pro</ci><ci>X_ac</ci><ci>X_h2</ci><ci>X_I</ci>
          </apply>
        </math>
      </assignmentRule>
      <!-- TKN = 14*S_IN + 14*(N_aa*(S_aa + X_pr) + N_I*(S_I + X_I) + N_xc*X_c + N_bac*(X_su + X_aa + X_fa + X_c4 + X_pro +
           X_ac + X_h2)) -->
      <assignmentRule variable="TKN">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/><cn sbml:units="kg_per_kmol">14</cn><ci>S_IN</ci></apply>
            <apply><times/>
              <cn sbml:units="dimensionless">14</cn>
              <apply><plus/>
                <apply><times/><ci>N_aa</ci><apply><plus/><ci>S_aa</ci><ci>X_pr</ci></apply></apply>
                <apply><times/><ci>N_I</ci><apply><plus/><ci>S_I</ci><ci>X_I</ci></apply></apply>
                <apply><times/><ci>N_xc</ci><ci>X_c</ci></apply>
                <apply><times/>
                  <ci>N_bac</ci>
                  <apply><plus/>
                    <ci>X_su</ci><ci>X_aa</ci><ci>X_fa</ci><ci>X_c4</ci><ci>X_pro</ci><ci>X_ac</ci><ci>X_h2</ci>
                  </apply>
                </apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="VFA">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><ci>S_va</ci><ci>S_bu</ci><ci>S_pro</ci><ci>S_ac</ci></apply>
        </math>
      </assignmentRule>
    </listOfRules>

    <!-- ==================== Processes: each law is the volume times the rate in its comment ==================== -->

    <listOfReactions>
      <!-- 1. k_dis*X_c_pos -->
      <reaction id="disintegration" name="disintegration" compartment="V_liq" reversible="false">
        <listOfReactants>
          <speciesReference species="X_c" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_1_S_IC" species="S_IC" constant="true"/>
          <speciesReference id="nu_1_S_IN" species="S_IN" constant="true"/>
          <speciesReference id="nu_1_S_I" species="S_I" constant="true"/>
          <speciesReference id="nu_1_X_ch" species="X_ch" constant="true"/>
          <speciesReference id="nu_1_X_pr" species="X_pr" constant="true"/>
          <speciesReference id="nu_1_X_li" species="X_li" constant="true"/>
          <speciesReference id="nu_1_X_I" species="X_I" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>V_liq</ci><ci>k_dis</ci><ci>X_c_pos</ci></apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 2. k_hyd_ch*X_ch_pos -->
      <reaction id="hydrolysis_ch" name="hydrolysis of carbohydrates" compartment="V_liq" reversible="false">
        <listOfReactants>
          <speciesReference species="X_ch" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="S_su" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_2_S_IC" species="S_IC" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>V_liq</ci><ci>k_hyd_ch</ci><ci>X_ch_pos</ci></apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 3. k_hyd_pr*X_pr_pos -->
      <reaction id="hydrolysis_pr" name="hydrolysis of proteins" compartment="V_liq" reversible="false">
        <listOfReactants>
          <speciesReference species="X_pr" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="S_aa" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_3_S_IC" species="S_IC" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>V_liq</ci><ci>k_hyd_pr</ci><ci>X_pr_pos</ci></apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 4. k_hyd_li*X_li_pos -->
      <reaction id="hydrolysis_li" name="hydrolysis of lipids" compartment="V_liq" reversible="false">
        <listOfReactants>
          <speciesReference species="X_li" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_4_S_IC" species="S_IC" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_4_S_su" species="S_su" constant="true"/>
          <speciesReference id="nu_4_S_fa" species="S_fa" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>V_liq</ci><ci>k_hyd_li</ci><ci>X_li_pos</ci></apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 5. k_m_su*(S_su_pos/(K_S_su + S_su_pos))*X_su_pos*I_base -->
      <reaction id="uptake_su" name="uptake of sugars" compartment="V_liq" reversible="false">
        <listOfReactants>
          <speciesReference species="S_su" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_5_S_IN" species="S_IN" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_5_S_bu" species="S_bu" constant="true"/>
          <speciesReference id="nu_5_S_pro" species="S_pro" constant="true"/>
          <speciesReference id="nu_5_S_ac" species="S_ac" constant="true"/>
          <speciesReference id="nu_5_S_h2" species="S_h2" constant="true"/>
          <speciesReference id="nu_5_S_IC" species="S_IC" constant="true"/>
          <speciesReference id="nu_5_X_su" species="X_su" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V_liq</ci><ci>k_m_su</ci>
              <apply><divide/><ci>S_su_pos</ci><apply><plus/><ci>K_S_su</ci><ci>S_su_pos</ci></apply></apply>
              <ci>X_su_pos</ci><ci>I_base</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 6. k_m_aa*(S_aa_pos/(K_S_aa + S_aa_pos))*X_aa_pos*I_base -->
      <reaction id="uptake_aa" name="uptake of amino acids" compartment="V_liq" reversible="false">
        <listOfReactants>
          <speciesReference species="S_aa" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_6_S_va" species="S_va" constant="true"/>
          <speciesReference id="nu_6_S_bu" species="S_bu" constant="true"/>
          <speciesReference id="nu_6_S_pro" species="S_pro" constant="true"/>
          <speciesReference id="nu_6_S_ac" species="S_ac" constant="true"/>
          <speciesReference id="nu_6_S_h2" species="S_h2" constant="true"/>
          <speciesReference id="nu_6_S_IC" species="S_IC" constant="true"/>
          <speciesReference id="nu_6_S_IN" species="S_IN" constant="true"/>
          <speciesReference id="nu_6_X_aa" species="X_aa" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V_liq</ci><ci>k_m_aa</ci>
              <apply><divide/><ci>S_aa_pos</ci><apply><plus/><ci>K_S_aa</ci><ci>S_aa_pos</ci></apply></apply>
              <ci>X_aa_pos</ci><ci>I_base</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 7. k_m_fa*(S_fa_pos/(K_S_fa + S_fa_pos))*X_fa_pos*I_fa -->
      <reaction id="uptake_fa" name="uptake of fatty acids" compartment="V_liq" reversible="false">
        <listOfReactants>
          <speciesReference species="S_fa" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_7_S_IC" species="S_IC" constant="true"/>
          <speciesReference id="nu_7_S_IN" species="S_IN" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_7_S_ac" species="S_ac" constant="true"/>
          <speciesReference id="nu_7_S_h2" species="S_h2" constant="true"/>
          <speciesReference id="nu_7_X_fa" species="X_fa" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V_liq</ci><ci>k_m_fa</ci>
              <apply><divide/><ci>S_fa_pos</ci><apply><plus/><ci>K_S_fa</ci><ci>S_fa_pos</ci></apply></apply>
              <ci>X_fa_pos</ci><ci>I_fa</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 8. k_m_c4*(S_va_pos/(K_S_c4 + S_va_pos))*X_c4_pos*(S_va_pos/(S_va_pos + S_bu_pos + eps_c4))*I_c4 -->
      <reaction id="uptake_va" name="uptake of valerate" compartment="V_liq" reversible="false">
        <listOfReactants>
          <speciesReference species="S_va" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_8_S_IC" species="S_IC" constant="true"/>
          <speciesReference id="nu_8_S_IN" species="S_IN" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_8_S_pro" species="S_pro" constant="true"/>
          <speciesReference id="nu_8_S_ac" species="S_ac" constant="true"/>
          <speciesReference id="nu_8_S_h2" species="S_h2" constant="true"/>
          <speciesReference id="nu_8_X_c4" species="X_c4" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_bu"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V_liq</ci><ci>k_m_c4</ci>
              <apply><divide/><ci>S_va_pos</ci><apply><plus/><ci>K_S_c4</ci><ci>S_va_pos</ci></apply></apply>
              <ci>X_c4_pos</ci>
              <apply><divide/><ci>S_va_pos</ci><apply><plus/><ci>S_va_pos</ci><ci>S_bu_pos</ci><ci>eps_c4</ci></apply></apply>
              <ci>I_c4</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 9. k_m_c4*(S_bu_pos/(K_S_c4 + S_bu_pos))*X_c4_pos*(S_bu_pos/(S_va_pos + S_bu_pos + eps_c4))*I_c4 -->
      <reaction id="uptake_bu" name="uptake of butyrate" compartment="V_liq" reversible="false">
        <listOfReactants>
          <speciesReference species="S_bu" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_9_S_IC" species="S_IC" constant="true"/>
          <speciesReference id="nu_9_S_IN" species="S_IN" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_9_S_ac" species="S_ac" constant="true"/>
          <speciesReference id="nu_9_S_h2" species="S_h2" constant="true"/>
          <speciesReference id="nu_9_X_c4" species="X_c4" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_va"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V_liq</ci><ci>k_m_c4</ci>
              <apply><divide/><ci>S_bu_pos</ci><apply><plus/><ci>K_S_c4</ci><ci>S_bu_pos</ci></apply></apply>
              <ci>X_c4_pos</ci>
              <apply><divide/><ci>S_bu_pos</ci><apply><plus/><ci>S_va_pos</ci><ci>S_bu_pos</ci><ci>eps_c4</ci></apply></apply>
              <ci>I_c4</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 10. k_m_pro*(S_pro_pos/(K_S_pro + S_pro_pos))*X_pro_pos*I_pro -->
      <reaction id="uptake_pro" name="uptake of propionate" compartment="V_liq" reversible="false">
        <listOfReactants>
          <speciesReference species="S_pro" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_10_S_IN" species="S_IN" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_10_S_ac" species="S_ac" constant="true"/>
          <speciesReference id="nu_10_S_h2" species="S_h2" constant="true"/>
          <speciesReference id="nu_10_S_IC" species="S_IC" constant="true"/>
          <speciesReference id="nu_10_X_pro" species="X_pro" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V_liq</ci><ci>k_m_pro</ci>
              <apply><divide/><ci>S_pro_pos</ci><apply><plus/><ci>K_S_pro</ci><ci>S_pro_pos</ci></apply></apply>
              <ci>X_pro_pos</ci><ci>I_pro</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 11. k_m_ac*(S_ac_pos/(K_S_ac + S_ac_pos))*X_ac_pos*I_ac -->
      <reaction id="uptake_ac" name="uptake of acetate" compartment="V_liq" reversible="false">
        <listOfReactants>
          <speciesReference species="S_ac" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_11_S_IN" species="S_IN" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_11_S_ch4" species="S_ch4" constant="true"/>
          <speciesReference id="nu_11_S_IC" species="S_IC" constant="true"/>
          <speciesReference id="nu_11_X_ac" species="X_ac" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_nh3"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V_liq</ci><ci>k_m_ac</ci>
              <apply><divide/><ci>S_ac_pos</ci><apply><plus/><ci>K_S_ac</ci><ci>S_ac_pos</ci></apply></apply>
              <ci>X_ac_pos</ci><ci>I_ac</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 12. k_m_h2*(S_h2_pos/(K_S_h2 + S_h2_pos))*X_h2_pos*I_h2 -->
      <reaction id="uptake_h2" name="uptake of hydrogen" compartment="V_liq" reversible="false">
        <listOfReactants>
          <speciesReference species="S_h2" stoichiometry="1" constant="true"/>
          <speciesReference id="nu_12_S_IC" species="S_IC" constant="true"/>
          <speciesReference id="nu_12_S_IN" species="S_IN" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_12_S_ch4" species="S_ch4" constant="true"/>
          <speciesReference id="nu_12_X_h2" species="X_h2" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V_liq</ci><ci>k_m_h2</ci>
              <apply><divide/><ci>S_h2_pos</ci><apply><plus/><ci>K_S_h2</ci><ci>S_h2_pos</ci></apply></apply>
              <ci>X_h2_pos</ci><ci>I_h2</ci>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 13. k_dec*X_su_pos -->
      <reaction id="decay_su" name="decay of sugar degraders" compartment="V_liq" reversible="false">
        <listOfReactants>
          <speciesReference species="X_su" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_13_S_IC" species="S_IC" constant="true"/>
          <speciesReference id="nu_13_S_IN" species="S_IN" constant="true"/>
          <speciesReference species="X_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>V_liq</ci><ci>k_dec</ci><ci>X_su_pos</ci></apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 14. k_dec*X_aa_pos -->
      <reaction id="decay_aa" name="decay of amino-acid degraders" compartment="V_liq" reversible="false">
        <listOfReactants>
          <speciesReference species="X_aa" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_14_S_IC" species="S_IC" constant="true"/>
          <speciesReference id="nu_14_S_IN" species="S_IN" constant="true"/>
          <speciesReference species="X_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>V_liq</ci><ci>k_dec</ci><ci>X_aa_pos</ci></apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 15. k_dec*X_fa_pos -->
      <reaction id="decay_fa" name="decay of fatty-acid degraders" compartment="V_liq" reversible="false">
        <listOfReactants>
          <speciesReference species="X_fa" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_15_S_IC" species="S_IC" constant="true"/>
          <speciesReference id="nu_15_S_IN" species="S_IN" constant="true"/>
          <speciesReference species="X_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>V_liq</ci><ci>k_dec</ci><ci>X_fa_pos</ci></apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 16. k_dec*X_c4_pos -->
      <reaction id="decay_c4" name="decay of valerate and butyrate degraders" compartment="V_liq" reversible="false">
        <listOfReactants>
          <speciesReference species="X_c4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_16_S_IC" species="S_IC" constant="true"/>
          <speciesReference id="nu_16_S_IN" species="S_IN" constant="true"/>
          <speciesReference species="X_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>V_liq</ci><ci>k_dec</ci><ci>X_c4_pos</ci></apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 17. k_dec*X_pro_pos -->
      <reaction id="decay_pro" name="decay of propionate degraders" compartment="V_liq" reversible="false">
        <listOfReactants>
          <speciesReference species="X_pro" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_17_S_IC" species="S_IC" constant="true"/>
          <speciesReference id="nu_17_S_IN" species="S_IN" constant="true"/>
          <speciesReference species="X_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>V_liq</ci><ci>k_dec</ci><ci>X_pro_pos</ci></apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 18. k_dec*X_ac_pos -->
      <reaction id="decay_ac" name="decay of acetate degraders" compartment="V_liq" reversible="false">
        <listOfReactants>
          <speciesReference species="X_ac" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_18_S_IC" species="S_IC" constant="true"/>
          <speciesReference id="nu_18_S_IN" species="S_IN" constant="true"/>
          <speciesReference species="X_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>V_liq</ci><ci>k_dec</ci><ci>X_ac_pos</ci></apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 19. k_dec*X_h2_pos -->
      <reaction id="decay_h2" name="decay of hydrogen degraders" compartment="V_liq" reversible="false">
        <listOfReactants>
          <speciesReference species="X_h2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference id="nu_19_S_IC" species="S_IC" constant="true"/>
          <speciesReference id="nu_19_S_IN" species="S_IN" constant="true"/>
          <speciesReference species="X_c" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>V_liq</ci><ci>k_dec</ci><ci>X_h2_pos</ci></apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- Acid-base reactions. The total counts both forms, so only the base form changes. A rate in kmol is multiplied by 1
           kg/kmol, since SBML gives all rates one unit. -->

      <!-- 20. k_AB*(K_a_va*S_va_pos - S_va_ion_pos*(K_a_va + S_H)) -->
      <reaction id="acid_base_va" name="acid-base reaction of valerate" compartment="V_liq" reversible="true">
        <listOfProducts>
          <speciesReference species="S_va_ion" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_va"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V_liq</ci><ci>k_AB</ci>
              <apply><minus/>
                <apply><times/><ci>K_a_va</ci><ci>S_va_pos</ci></apply>
                <apply><times/><ci>S_va_ion_pos</ci><apply><plus/><ci>K_a_va</ci><ci>S_H</ci></apply></apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 21. k_AB*(K_a_bu*S_bu_pos - S_bu_ion_pos*(K_a_bu + S_H)) -->
      <reaction id="acid_base_bu" name="acid-base reaction of butyrate" compartment="V_liq" reversible="true">
        <listOfProducts>
          <speciesReference species="S_bu_ion" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_bu"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V_liq</ci><ci>k_AB</ci>
              <apply><minus/>
                <apply><times/><ci>K_a_bu</ci><ci>S_bu_pos</ci></apply>
                <apply><times/><ci>S_bu_ion_pos</ci><apply><plus/><ci>K_a_bu</ci><ci>S_H</ci></apply></apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 22. k_AB*(K_a_pro*S_pro_pos - S_pro_ion_pos*(K_a_pro + S_H)) -->
      <reaction id="acid_base_pro" name="acid-base reaction of propionate" compartment="V_liq" reversible="true">
        <listOfProducts>
          <speciesReference species="S_pro_ion" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_pro"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V_liq</ci><ci>k_AB</ci>
              <apply><minus/>
                <apply><times/><ci>K_a_pro</ci><ci>S_pro_pos</ci></apply>
                <apply><times/><ci>S_pro_ion_pos</ci><apply><plus/><ci>K_a_pro</ci><ci>S_H</ci></apply></apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 23. k_AB*(K_a_ac*S_ac_pos - S_ac_ion_pos*(K_a_ac + S_H)) -->
      <reaction id="acid_base_ac" name="acid-base reaction of acetate" compartment="V_liq" reversible="true">
        <listOfProducts>
          <speciesReference species="S_ac_ion" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_ac"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V_liq</ci><ci>k_AB</ci>
              <apply><minus/>
                <apply><times/><ci>K_a_ac</ci><ci>S_ac_pos</ci></apply>
                <apply><times/><ci>S_ac_ion_pos</ci><apply><plus/><ci>K_a_ac</ci><ci>S_H</ci></apply></apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 24. k_AB*(K_a_co2*S_IC_pos - S_hco3_pos*(K_a_co2 + S_H))*1 -->
      <reaction id="acid_base_co2" name="acid-base reaction of bicarbonate" compartment="V_liq" reversible="true">
        <listOfProducts>
          <speciesReference species="S_hco3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_IC"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V_liq</ci><ci>k_AB</ci>
              <apply><minus/>
                <apply><times/><ci>K_a_co2</ci><ci>S_IC_pos</ci></apply>
                <apply><times/><ci>S_hco3_pos</ci><apply><plus/><ci>K_a_co2</ci><ci>S_H</ci></apply></apply>
              </apply>
              <cn sbml:units="kg_per_kmol">1</cn>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 25. k_AB*(K_a_IN*S_IN_pos - S_nh3_pos*(K_a_IN + S_H))*1 -->
      <reaction id="acid_base_IN" name="acid-base reaction of free ammonia" compartment="V_liq" reversible="true">
        <listOfProducts>
          <speciesReference species="S_nh3" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_IN"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V_liq</ci><ci>k_AB</ci>
              <apply><minus/>
                <apply><times/><ci>K_a_IN</ci><ci>S_IN_pos</ci></apply>
                <apply><times/><ci>S_nh3_pos</ci><apply><plus/><ci>K_a_IN</ci><ci>S_H</ci></apply></apply>
              </apply>
              <cn sbml:units="kg_per_kmol">1</cn>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- Transfer from the liquid to the headspace, per m3 of liquid -->

      <!-- 26. kLa_gas*(S_h2_pos - 16*K_H_h2*p_h2) -->
      <reaction id="transfer_h2" name="gas transfer of hydrogen" compartment="V_liq" reversible="true">
        <listOfReactants>
          <speciesReference species="S_h2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="S_gas_h2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V_liq</ci><ci>kLa_gas</ci>
              <apply><minus/>
                <ci>S_h2_pos</ci>
                <apply><times/><cn sbml:units="kg_per_kmol">16</cn><ci>K_H_h2</ci><ci>p_h2</ci></apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 27. kLa_gas*(S_ch4_pos - 64*K_H_ch4*p_ch4) -->
      <reaction id="transfer_ch4" name="gas transfer of methane" compartment="V_liq" reversible="true">
        <listOfReactants>
          <speciesReference species="S_ch4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="S_gas_ch4" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V_liq</ci><ci>kLa_gas</ci>
              <apply><minus/>
                <ci>S_ch4_pos</ci>
                <apply><times/><cn sbml:units="kg_per_kmol">64</cn><ci>K_H_ch4</ci><ci>p_ch4</ci></apply>
              </apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 28. kLa_gas*(S_IC_pos - S_hco3_pos - K_H_co2*p_co2)*1 -->
      <reaction id="transfer_co2" name="gas transfer of carbon dioxide" compartment="V_liq" reversible="true">
        <listOfReactants>
          <speciesReference species="S_IC" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="S_gas_co2" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <listOfModifiers>
          <modifierSpeciesReference species="S_hco3"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V_liq</ci><ci>kLa_gas</ci>
              <apply><minus/>
                <apply><minus/><ci>S_IC_pos</ci><ci>S_hco3_pos</ci></apply>
                <apply><times/><ci>K_H_co2</ci><ci>p_co2</ci></apply>
              </apply>
              <cn sbml:units="kg_per_kmol">1</cn>
            </apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- Outflow from the headspace, per m3 of gas -->

      <!-- 29. (q_gas/V_gas)*S_gas_h2_pos -->
      <reaction id="outflow_h2" name="gas outflow of hydrogen" compartment="V_gas" reversible="false">
        <annotation><p:process exchange="gas outlet"/></annotation>
        <listOfReactants>
          <speciesReference species="S_gas_h2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfModifiers>
          <modifierSpeciesReference species="S_gas_ch4"/>
          <modifierSpeciesReference species="S_gas_co2"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>V_gas</ci><apply><divide/><ci>q_gas</ci><ci>V_gas</ci></apply><ci>S_gas_h2_pos</ci></apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 30. (q_gas/V_gas)*S_gas_ch4_pos -->
      <reaction id="outflow_ch4" name="gas outflow of methane" compartment="V_gas" reversible="false">
        <annotation><p:process exchange="gas outlet"/></annotation>
        <listOfReactants>
          <speciesReference species="S_gas_ch4" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfModifiers>
          <modifierSpeciesReference species="S_gas_h2"/>
          <modifierSpeciesReference species="S_gas_co2"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>V_gas</ci><apply><divide/><ci>q_gas</ci><ci>V_gas</ci></apply><ci>S_gas_ch4_pos</ci></apply>
          </math>
        </kineticLaw>
      </reaction>

      <!-- 31. (q_gas/V_gas)*S_gas_co2_pos*1 -->
      <reaction id="outflow_co2" name="gas outflow of carbon dioxide" compartment="V_gas" reversible="false">
        <annotation><p:process exchange="gas outlet"/></annotation>
        <listOfReactants>
          <speciesReference species="S_gas_co2" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfModifiers>
          <modifierSpeciesReference species="S_gas_h2"/>
          <modifierSpeciesReference species="S_gas_ch4"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/>
              <ci>V_gas</ci>
              <apply><divide/><ci>q_gas</ci><ci>V_gas</ci></apply>
              <ci>S_gas_co2_pos</ci><cn sbml:units="kg_per_kmol">1</cn>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
