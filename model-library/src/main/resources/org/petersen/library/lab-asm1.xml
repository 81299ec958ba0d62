<?xml version="1.0" encoding="UTF-8"?>
<!--
  Laboratory measurements to ASM1.

  The file holds only parameters and assignment rules, in the order of calculation. Set the inputs, which must not be
  negative, and read the outputs. Ids that start with from_ are inputs; those with to_ are outputs.
-->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core"
      xmlns:p="urn:petersen:sbml:1" level="3" version="2">
  <model id="lab_asm1" name="Laboratory measurements to ASM1" timeUnits="d">
    <annotation>
      <p:interface from="lab" to="asm1" version="1.0">
        <p:description>
          Splits the routine measurements of raw or settled wastewater into the components of ASM1, keeping total COD,
          nitrogen and charge.
        </p:description>
        <p:reservation>
          The fractions are assumptions, and should be measured for each plant. The defaults are near the influent of BSM1,
          and suit a sample that is flocculated before it is filtered. For plain filtration raise f_col and lower f_SI.
        </p:reservation>
        <p:reservation>Measured ammonium is kept unless biomass and inerts need some of it. Phosphorus is dropped.</p:reservation>
        <p:reservation>The sample is taken to hold no oxygen and no biomass but heterotrophs.</p:reservation>
        <p:reservation>
          Designed for Petersen; it follows no publication. The contents are parameters of the interface, and equal those of
          the models at their defaults. If you change one in a model, change it here too.
        </p:reservation>
        <p:input parameter="from_COD_total" component="COD_total"/>
        <p:input parameter="from_COD_filtered" component="COD_filtered"/>
        <p:input parameter="from_N_Kjeldahl" component="N_Kjeldahl"/>
        <p:input parameter="from_N_ammonium" component="N_ammonium"/>
        <p:input parameter="from_N_nitrate" component="N_nitrate"/>
        <p:input parameter="from_P_total" component="P_total"/>
        <p:input parameter="from_P_phosphate" component="P_phosphate"/>
        <p:input parameter="from_ALK" component="ALK"/>
        <p:output parameter="to_S_I" component="S_I"/>
        <p:output parameter="to_S_S" component="S_S"/>
        <p:output parameter="to_X_I" component="X_I"/>
        <p:output parameter="to_X_S" component="X_S"/>
        <p:output parameter="to_X_BH" component="X_BH"/>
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
        </p:conserves>
        <p:conserves property="N" unit="g N">
          <p:content parameter="to_X_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_XP</ci></math></p:content>
          <p:content parameter="to_X_BH"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_XB</ci></math></p:content>
          <p:loss name="nitrogen added for want of it">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>n_short</ci></apply></math>
          </p:loss>
        </p:conserves>
        <p:conserves property="charge" unit="mol">
          <p:loss name="alkalinity added for want of it">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>alk_short</ci></math>
          </p:loss>
          <p:loss name="phosphate, which ASM1 lacks">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <apply><divide/><apply><times/><cn>-1.5</cn><ci>from_P_phosphate</ci></apply><cn>31</cn></apply>
            </math>
          </p:loss>
        </p:conserves>
        <p:warning when="excess">The filtered COD is above the total COD, and is cut to it. Check the sample.</p:warning>
        <p:warning when="n_excess">Ammonium is above the Kjeldahl nitrogen, which alone is kept. Check the sample.</p:warning>
        <p:warning when="n_short">
          There is less Kjeldahl nitrogen than the organic components of ASM1 hold. Ammonium is 0 and the rest is added. Lower
          the nitrogen contents, here and in the model.
        </p:warning>
        <p:warning when="n_taken">
          There is less organic nitrogen than biomass and inerts hold, so S_NH is below the measured ammonium. Lower f_XH and
          f_XI, or the nitrogen contents here and in the model.
        </p:warning>
        <p:warning when="alk_short">
          There is too little alkalinity to keep the charge. It is 0 and the rest is added. Check the alkalinity, which is in
          mol/m3.
        </p:warning>
        <p:warning when="alk_doubtful">
          The alkalinity is above 40 mol/m3, which sewage never has. If it is in mg CaCO3/L, divide it by 50.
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
      <!-- Inputs. The values are the influent of BSM1, with phosphorus of our own choosing. -->
      <parameter id="from_COD_total" name="total COD" value="381.19" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="COD_{tot}^{in}"/></annotation>
      </parameter>
      <parameter id="from_COD_filtered" name="COD of the filtered sample, a part of the total" value="99.5" units="g_per_m3"
                 constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="COD_{f}^{in}"/></annotation>
      </parameter>
      <parameter id="from_N_Kjeldahl" name="total Kjeldahl nitrogen" value="54.43" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="TKN^{in}"/></annotation>
      </parameter>
      <parameter id="from_N_ammonium" name="ammonium and ammonia, a part of the Kjeldahl nitrogen" value="31.56" units="g_per_m3"
                 constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="NH_{4}^{in}"/></annotation>
      </parameter>
      <parameter id="from_N_nitrate" name="nitrate and nitrite" value="0" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" roles="optional" symbol="NO_{3}^{in}"/></annotation>
      </parameter>
      <parameter id="from_P_total" name="total phosphorus" value="9" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g P/m3" symbol="TP^{in}"/></annotation>
      </parameter>
      <parameter id="from_P_phosphate" name="orthophosphate, a part of the total phosphorus" value="5.4" units="g_per_m3"
                 constant="true">
        <annotation><p:parameter unit="g P/m3" roles="optional" symbol="PO_{4}^{in}"/></annotation>
      </parameter>
      <parameter id="from_ALK" name="alkalinity" value="7" units="mol_per_m3" constant="true">
        <annotation><p:parameter unit="mol HCO3/m3" symbol="Alk^{in}"/></annotation>
      </parameter>

      <!-- Assumptions -->
      <parameter id="f_SI" name="inert share of the filtered COD" value="0.3" units="dimensionless" constant="true">
        <annotation><p:parameter unit="-" symbol="f_{SI}" min="0" max="1" source="the influent of BSM1, rounded"/></annotation>
      </parameter>
      <parameter id="f_col" name="share of the degradable filtered COD that is colloidal, and so slowly degradable" value="0"
                 units="dimensionless" constant="true">
        <annotation><p:parameter unit="-" symbol="f_{col}" min="0" max="1" source="our own choice"/></annotation>
      </parameter>
      <parameter id="f_XI" name="inert share of the particulate COD" value="0.18" units="dimensionless" constant="true">
        <annotation><p:parameter unit="-" symbol="f_{XI}" min="0" max="1" source="the influent of BSM1, rounded"/></annotation>
      </parameter>
      <parameter id="f_XH" name="heterotrophs' share of the degradable particulate COD" value="0.12" units="dimensionless"
                 constant="true">
        <annotation><p:parameter unit="-" symbol="f_{XH}" min="0" max="1" source="the influent of BSM1, rounded"/></annotation>
      </parameter>
      <parameter id="f_SND" name="soluble share of the degradable organic nitrogen" value="0.4" units="dimensionless"
                 constant="true">
        <annotation><p:parameter unit="-" symbol="f_{SND}" min="0" max="1" source="the influent of BSM1, rounded"/></annotation>
      </parameter>

      <!-- Contents, as in ASM1 -->
      <parameter id="i_XB" name="nitrogen in biomass of ASM1" value="0.08" units="dimensionless" constant="true">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{XB}" min="0.04" max="0.12" source="the library's asm1"/></annotation>
      </parameter>
      <parameter id="i_XP" name="nitrogen in particulate inerts and decay products of ASM1" value="0.06" units="dimensionless"
                 constant="true">
        <annotation><p:parameter unit="g N/g COD" symbol="i_{XP}" min="0" max="0.12" source="the library's asm1"/></annotation>
      </parameter>

      <!-- COD -->
      <parameter id="excess" name="filtered COD above the total" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="excess"/></annotation>
      </parameter>
      <parameter id="filtered" name="filtered COD" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="filtered"/></annotation>
      </parameter>
      <parameter id="solid" name="particulate COD" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="solid"/></annotation>
      </parameter>
      <parameter id="ready" name="readily degradable COD" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="ready"/></annotation>
      </parameter>
      <parameter id="to_S_I" name="soluble inert organic matter" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{I}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_S" name="readily degradable substrate" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{S}^{out}"/></annotation>
      </parameter>
      <parameter id="to_X_I" name="particulate inert organic matter" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{I}^{out}"/></annotation>
      </parameter>
      <parameter id="to_X_S" name="slowly degradable substrate" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{S}^{out}"/></annotation>
      </parameter>
      <parameter id="to_X_BH" name="heterotrophic biomass" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{BH}^{out}"/></annotation>
      </parameter>

      <!-- Nitrogen -->
      <parameter id="n_excess" name="ammonium above the Kjeldahl nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="n_{excess}"/></annotation>
      </parameter>
      <parameter id="n_free" name="Kjeldahl nitrogen that the organic outputs leave" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="n_{free}"/></annotation>
      </parameter>
      <parameter id="n_short" name="nitrogen that the organic outputs lack" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="n_{short}"/></annotation>
      </parameter>
      <parameter id="to_S_NH" name="ammonium and ammonia" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NH}^{out}"/></annotation>
      </parameter>
      <parameter id="n_org" name="degradable organic nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="n_{org}"/></annotation>
      </parameter>
      <parameter id="to_S_ND" name="soluble organic nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{ND}^{out}"/></annotation>
      </parameter>
      <parameter id="to_X_ND" name="particulate organic nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="X_{ND}^{out}"/></annotation>
      </parameter>
      <parameter id="n_taken" name="ammonium that biomass and inerts take" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="n_{taken}"/></annotation>
      </parameter>
      <parameter id="to_S_NO" name="nitrate and nitrite" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NO}^{out}"/></annotation>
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
      <parameter id="alk_doubtful" name="alkalinity above what sewage has" units="mol_per_m3" constant="false">
        <annotation><p:parameter unit="mol HCO3/m3"/></annotation>
      </parameter>
    </listOfParameters>

    <!-- ==================== The conversion ==================== -->

    <listOfRules>
      <!-- COD. A part that exceeds its total is cut to it. -->
      <!-- excess = max(from_COD_filtered - from_COD_total, 0) -->
      <assignmentRule variable="excess">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/>
            <apply><minus/><ci>from_COD_filtered</ci><ci>from_COD_total</ci></apply>
            <cn sbml:units="g_per_m3">0</cn>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="filtered">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><min/><ci>from_COD_filtered</ci><ci>from_COD_total</ci></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="solid">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>from_COD_total</ci><ci>filtered</ci></apply></math>
      </assignmentRule>
      <!-- ready = (1 - f_col)*(1 - f_SI)*filtered -->
      <assignmentRule variable="ready">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_col</ci></apply>
            <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SI</ci></apply>
            <ci>filtered</ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="to_S_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>f_SI</ci><ci>filtered</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="to_S_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>ready</ci></math>
      </assignmentRule>
      <assignmentRule variable="to_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>f_XI</ci><ci>solid</ci></apply></math>
      </assignmentRule>
      <!-- to_X_S = (1 - f_XH)*(1 - f_XI)*solid + f_col*(1 - f_SI)*filtered -->
      <assignmentRule variable="to_X_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XH</ci></apply>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply>
              <ci>solid</ci>
            </apply>
            <apply><times/>
              <ci>f_col</ci>
              <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SI</ci></apply>
              <ci>filtered</ci>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- to_X_BH = f_XH*(1 - f_XI)*solid -->
      <assignmentRule variable="to_X_BH">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>f_XH</ci>
            <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply>
            <ci>solid</ci>
          </apply>
        </math>
      </assignmentRule>

      <!-- Nitrogen -->
      <!-- n_excess = max(from_N_ammonium - from_N_Kjeldahl, 0) -->
      <assignmentRule variable="n_excess">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/>
            <apply><minus/><ci>from_N_ammonium</ci><ci>from_N_Kjeldahl</ci></apply>
            <cn sbml:units="g_per_m3">0</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- n_free = from_N_Kjeldahl - (i_XP*to_X_I + i_XB*to_X_BH) -->
      <assignmentRule variable="n_free">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>from_N_Kjeldahl</ci>
            <apply><plus/>
              <apply><times/><ci>i_XP</ci><ci>to_X_I</ci></apply>
              <apply><times/><ci>i_XB</ci><ci>to_X_BH</ci></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="n_short">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><apply><minus/><ci>n_free</ci></apply><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="to_S_NH">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><min/><ci>from_N_ammonium</ci><apply><max/><ci>n_free</ci><cn sbml:units="g_per_m3">0</cn></apply></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="n_org">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><apply><minus/><ci>n_free</ci><ci>from_N_ammonium</ci></apply><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="to_S_ND">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>f_SND</ci><ci>n_org</ci></apply></math>
      </assignmentRule>
      <assignmentRule variable="to_X_ND">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SND</ci></apply><ci>n_org</ci></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="n_taken">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><apply><min/><ci>from_N_ammonium</ci><ci>from_N_Kjeldahl</ci></apply><ci>to_S_NH</ci></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="to_S_NO">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>from_N_nitrate</ci></math>
      </assignmentRule>

      <!-- Alkalinity keeps the charge -->
      <!-- alk = from_ALK + (to_S_NH - from_N_ammonium)/14 -->
      <assignmentRule variable="alk">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <ci>from_ALK</ci>
            <apply><divide/>
              <apply><minus/><ci>to_S_NH</ci><ci>from_N_ammonium</ci></apply>
              <cn sbml:units="g_per_mol">14</cn>
            </apply>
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
      <assignmentRule variable="alk_doubtful">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>from_ALK</ci><cn sbml:units="mol_per_m3">40</cn></apply>
        </math>
      </assignmentRule>
    </listOfRules>
  </model>
</sbml>
