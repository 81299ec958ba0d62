<?xml version="1.0" encoding="UTF-8"?>
<!--
  ADM1 to ASM1 interface of Copp et al..

  The file holds only parameters and assignment rules, in the order of calculation. Set the inputs, which must not be
  negative, and read the outputs. Ids that start with d_ are inputs; those with a_ are outputs.
-->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core"
      xmlns:p="urn:petersen:sbml:1" level="3" version="2">
  <model id="adm1_asm1_copp" name="ADM1 to ASM1 interface of Copp et al." timeUnits="d">
    <annotation>
      <p:interface from="adm1" to="asm1" version="1.0">
        <p:description>
          The forerunner of the BSM2 interface, also called MCN. All that is degradable becomes substrate, and dissolved
          hydrogen and methane are stripped.
        </p:description>
        <p:citation>
          Copp J. B., Jeppsson U. and Rosen C. (2003). Towards an ASM1 - ADM1 state variable interface for plant-wide
          wastewater treatment modeling. 76th Annual WEF Conference and Exposition (WEFTEC), Los Angeles.
        </p:citation>
        <p:reservation>
          Conserves COD and nitrogen, but not carbon or charge. The alkalinity is S_IC, and S_cat and S_an are dropped.
        </p:reservation>
        <p:reservation>
          The paper gives no parameter values. These are the benchmark's. With n_I below i_XP, as in the ADM1 report, X_ND can
          be negative.
        </p:reservation>
        <p:reservation>
          The contents are parameters of the interface, and equal those of the models at their defaults. If you change one in
          a model, change it here too.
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
        </p:conserves>
        <p:conserves property="N" unit="g N">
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
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>n_I</ci></apply></math>
          </p:content>
          <p:content parameter="a_X_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_XP</ci></math></p:content>
        </p:conserves>
        <p:warning when="n_short">
          X_ND is negative, because inerts hold more nitrogen in ASM1 than in ADM1. It is not clipped, which would break the
          balance. Give n_I and i_XP the same value.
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

      <!-- Nitrogen contents -->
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
      <parameter id="n_bac" name="nitrogen in the biomass of ADM1" value="0.08" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="n_{bac}" min="0.01" max="0.15" source="Gernaey et al. (2014), Table A.3"/>
        </annotation>
      </parameter>

      <!-- Biomass counts as slowly degradable substrate -->
      <parameter id="bio" name="digester biomass" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="bio"/></annotation>
      </parameter>

      <!-- Outputs -->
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
      <parameter id="a_S_NH" name="ammonium and ammonia" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NH}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_S_ND" name="soluble organic nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{ND}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_X_ND" name="particulate organic nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="X_{ND}^{ASM}"/></annotation>
      </parameter>
      <parameter id="a_S_ALK" name="alkalinity" units="mol_per_m3" constant="false">
        <annotation><p:parameter unit="mol HCO3/m3" symbol="S_{ALK}^{ASM}"/></annotation>
      </parameter>

      <!-- Shortage -->
      <parameter id="n_short" name="how far X_ND is below 0" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="n_{short}"/></annotation>
      </parameter>
    </listOfParameters>

    <!-- ==================== The conversion ==================== -->

    <listOfRules>
      <!-- Biomass counts as slowly degradable substrate -->
      <!-- bio = 1000*(d_X_su + d_X_aa + d_X_fa + d_X_c4 + d_X_pro + d_X_ac + d_X_h2) -->
      <assignmentRule variable="bio">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="g_per_kg">1000</cn>
            <apply><plus/>
              <ci>d_X_su</ci><ci>d_X_aa</ci><ci>d_X_fa</ci><ci>d_X_c4</ci><ci>d_X_pro</ci><ci>d_X_ac</ci><ci>d_X_h2</ci>
            </apply>
          </apply>
        </math>
      </assignmentRule>

      <!-- Outputs -->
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
              <ci>d_S_su</ci><ci>d_S_aa</ci><ci>d_S_fa</ci><ci>d_S_va</ci><ci>d_S_bu</ci><ci>d_S_pro</ci><ci>d_S_ac</ci>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="a_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><cn sbml:units="g_per_kg">1000</cn><ci>d_X_I</ci></apply>
        </math>
      </assignmentRule>
      <!-- a_X_S = 1000*(d_X_c + d_X_ch + d_X_pr + d_X_li) + bio -->
      <assignmentRule variable="a_X_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/>
              <cn sbml:units="g_per_kg">1000</cn>
              <apply><plus/><ci>d_X_c</ci><ci>d_X_ch</ci><ci>d_X_pr</ci><ci>d_X_li</ci></apply>
            </apply>
            <ci>bio</ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="a_S_NH">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><cn sbml:units="g_per_kmol">14000</cn><ci>d_S_IN</ci></apply>
        </math>
      </assignmentRule>
      <!-- a_S_ND = 1000*(n_I*d_S_I + n_aa*d_S_aa) -->
      <assignmentRule variable="a_S_ND">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <cn sbml:units="g_per_kg">1000</cn>
            <apply><plus/>
              <apply><times/><ci>n_I</ci><ci>d_S_I</ci></apply>
              <apply><times/><ci>n_aa</ci><ci>d_S_aa</ci></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- a_X_ND = n_bac*bio + 1000*(n_xc*d_X_c + n_aa*d_X_pr + (n_I - i_XP)*d_X_I) -->
      <assignmentRule variable="a_X_ND">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/><ci>n_bac</ci><ci>bio</ci></apply>
            <apply><times/>
              <cn sbml:units="g_per_kg">1000</cn>
              <apply><plus/>
                <apply><times/><ci>n_xc</ci><ci>d_X_c</ci></apply>
                <apply><times/><ci>n_aa</ci><ci>d_X_pr</ci></apply>
                <apply><times/><apply><minus/><ci>n_I</ci><ci>i_XP</ci></apply><ci>d_X_I</ci></apply>
              </apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="a_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><cn sbml:units="mol_per_kmol">1000</cn><ci>d_S_IC</ci></apply>
        </math>
      </assignmentRule>

      <!-- Nitrogen that the inerts of ASM1 take and the sludge lacks -->
      <assignmentRule variable="n_short">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><apply><minus/><ci>a_X_ND</ci></apply><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
    </listOfRules>
  </model>
</sbml>
