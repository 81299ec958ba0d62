<?xml version="1.0" encoding="UTF-8"?>
<!--
  Laboratory measurements to ASM2d.

  The file holds only parameters and assignment rules, in the order of calculation. Set the inputs, which must not be
  negative, and read the outputs. Ids that start with from_ are inputs; those with to_ are outputs.
-->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core"
      xmlns:p="urn:petersen:sbml:1" level="3" version="2">
  <model id="lab_asm2d" name="Laboratory measurements to ASM2d" timeUnits="d">
    <annotation>
      <p:interface from="lab" to="asm2d" version="1.0">
        <p:description>
          Splits the routine measurements of raw or settled wastewater into the components of ASM2d, keeping total COD,
          nitrogen, phosphorus and charge.
        </p:description>
        <p:reservation>
          The fractions are assumptions, and should be measured for each plant. The defaults are near the influent of BSM1,
          and suit a sample that is flocculated before it is filtered. For plain filtration raise f_col and lower f_SI.
        </p:reservation>
        <p:reservation>
          ASM2d ties organic nitrogen and phosphorus to COD, so ammonium and phosphate are what is left of the totals, and
          alkalinity follows them. They can differ from the measured ones; fit i_N_XS and i_P_XS to make them agree.
        </p:reservation>
        <p:reservation>
          The sample is taken to hold no oxygen and no biomass but heterotrophs. Its solids are those of the organic
          components, without minerals.
        </p:reservation>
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
        <p:output parameter="to_X_TSS" component="X_TSS"/>
        <p:conserves property="COD" unit="g COD"/>
        <p:conserves property="N" unit="g N">
          <p:content parameter="to_S_F"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_SF</ci></math></p:content>
          <p:content parameter="to_S_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_SI</ci></math></p:content>
          <p:content parameter="to_X_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_XI</ci></math></p:content>
          <p:content parameter="to_X_S"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_XS</ci></math></p:content>
          <p:content parameter="to_X_H"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_N_BM</ci></math></p:content>
          <p:loss name="nitrogen added for want of it">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>n_short</ci></apply></math>
          </p:loss>
        </p:conserves>
        <p:conserves property="P" unit="g P">
          <p:content parameter="to_S_F"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_SF</ci></math></p:content>
          <p:content parameter="to_S_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_SI</ci></math></p:content>
          <p:content parameter="to_X_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_XI</ci></math></p:content>
          <p:content parameter="to_X_S"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_XS</ci></math></p:content>
          <p:content parameter="to_X_H"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>i_P_BM</ci></math></p:content>
          <p:loss name="phosphorus added for want of it">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/><ci>p_short</ci></apply></math>
          </p:loss>
        </p:conserves>
        <p:conserves property="charge" unit="mol">
          <p:loss name="alkalinity added for want of it">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>alk_short</ci></math>
          </p:loss>
        </p:conserves>
        <p:warning when="excess">The filtered COD is above the total COD, and is cut to it. Check the sample.</p:warning>
        <p:warning when="n_excess">Ammonium is above the Kjeldahl nitrogen, which alone is kept. Check the sample.</p:warning>
        <p:warning when="n_short">
          There is less Kjeldahl nitrogen than the organic components of ASM2d hold. Ammonium is 0 and the rest is added.
          Lower the nitrogen contents, here and in the model.
        </p:warning>
        <p:warning when="p_excess">Phosphate is above the total phosphorus, which alone is kept. Check the sample.</p:warning>
        <p:warning when="p_short">
          There is less phosphorus than the organic components of ASM2d hold. Phosphate is 0 and the rest is added. Lower the
          phosphorus contents, here and in the model.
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
      <parameter id="f_SA" name="acetate share of the readily degradable COD" value="0.4" units="dimensionless" constant="true">
        <annotation><p:parameter unit="-" symbol="f_{SA}" min="0" max="1" source="our own choice"/></annotation>
      </parameter>
      <parameter id="f_XI" name="inert share of the particulate COD" value="0.18" units="dimensionless" constant="true">
        <annotation><p:parameter unit="-" symbol="f_{XI}" min="0" max="1" source="the influent of BSM1, rounded"/></annotation>
      </parameter>
      <parameter id="f_XH" name="heterotrophs' share of the degradable particulate COD" value="0.12" units="dimensionless"
                 constant="true">
        <annotation><p:parameter unit="-" symbol="f_{XH}" min="0" max="1" source="the influent of BSM1, rounded"/></annotation>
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
      <parameter id="i_P_SF" name="phosphorus in fermentable substrate of ASM2d" value="0.01" units="dimensionless"
                 constant="true">
        <annotation><p:parameter unit="g P/g COD" symbol="i_{P,SF}" min="0" max="0.03" source="the library's asm2d"/></annotation>
      </parameter>
      <parameter id="i_P_SI" name="phosphorus in soluble inerts of ASM2d" value="0" units="dimensionless" constant="true">
        <annotation><p:parameter unit="g P/g COD" symbol="i_{P,SI}" min="0" max="0.03" source="the library's asm2d"/></annotation>
      </parameter>
      <parameter id="i_P_XI" name="phosphorus in particulate inerts of ASM2d" value="0.01" units="dimensionless" constant="true">
        <annotation><p:parameter unit="g P/g COD" symbol="i_{P,XI}" min="0" max="0.03" source="the library's asm2d"/></annotation>
      </parameter>
      <parameter id="i_P_XS" name="phosphorus in slowly degradable substrate of ASM2d" value="0.01" units="dimensionless"
                 constant="true">
        <annotation><p:parameter unit="g P/g COD" symbol="i_{P,XS}" min="0" max="0.03" source="the library's asm2d"/></annotation>
      </parameter>
      <parameter id="i_P_BM" name="phosphorus in biomass of ASM2d" value="0.02" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="i_{P,BM}" min="0.005" max="0.04" source="the library's asm2d"/>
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
      <parameter id="to_S_F" name="fermentable, readily degradable substrate" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{F}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_A" name="acetate and other products of fermentation" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{A}^{out}"/></annotation>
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
      <parameter id="to_X_TSS" name="suspended solids, as a state" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g SS/m3" symbol="X_{TSS}^{out}"/></annotation>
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
      <parameter id="to_S_NH4" name="ammonium and ammonia" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NH4}^{out}"/></annotation>
      </parameter>
      <parameter id="to_S_NO3" name="nitrate and nitrite" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NO3}^{out}"/></annotation>
      </parameter>

      <!-- Phosphorus -->
      <parameter id="p_free" name="phosphorus that the organic outputs leave" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g P/m3" symbol="p_{free}"/></annotation>
      </parameter>
      <parameter id="p_short" name="phosphorus that the organic outputs lack" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g P/m3" symbol="p_{short}"/></annotation>
      </parameter>
      <parameter id="to_S_PO4" name="orthophosphate" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g P/m3" symbol="S_{PO4}^{out}"/></annotation>
      </parameter>
      <parameter id="p_excess" name="phosphate above the total phosphorus" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g P/m3" symbol="p_{excess}"/></annotation>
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
      <assignmentRule variable="to_S_F">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_SA</ci></apply><ci>ready</ci></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="to_S_A">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>f_SA</ci><ci>ready</ci></apply></math>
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
      <!-- to_X_H = f_XH*(1 - f_XI)*solid -->
      <assignmentRule variable="to_X_H">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/>
            <ci>f_XH</ci>
            <apply><minus/><cn sbml:units="dimensionless">1</cn><ci>f_XI</ci></apply>
            <ci>solid</ci>
          </apply>
        </math>
      </assignmentRule>
      <!-- to_X_TSS = i_TSS_XI*to_X_I + i_TSS_XS*to_X_S + i_TSS_BM*to_X_H -->
      <assignmentRule variable="to_X_TSS">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/><ci>i_TSS_XI</ci><ci>to_X_I</ci></apply>
            <apply><times/><ci>i_TSS_XS</ci><ci>to_X_S</ci></apply>
            <apply><times/><ci>i_TSS_BM</ci><ci>to_X_H</ci></apply>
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
      <!-- n_free = from_N_Kjeldahl - (i_N_SF*to_S_F + i_N_SI*to_S_I + i_N_XI*to_X_I + i_N_XS*to_X_S + i_N_BM*to_X_H) -->
      <assignmentRule variable="n_free">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>from_N_Kjeldahl</ci>
            <apply><plus/>
              <apply><times/><ci>i_N_SF</ci><ci>to_S_F</ci></apply>
              <apply><times/><ci>i_N_SI</ci><ci>to_S_I</ci></apply>
              <apply><times/><ci>i_N_XI</ci><ci>to_X_I</ci></apply>
              <apply><times/><ci>i_N_XS</ci><ci>to_X_S</ci></apply>
              <apply><times/><ci>i_N_BM</ci><ci>to_X_H</ci></apply>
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
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>from_N_nitrate</ci></math>
      </assignmentRule>

      <!-- Phosphorus -->
      <!-- p_free = from_P_total - (i_P_SF*to_S_F + i_P_SI*to_S_I + i_P_XI*to_X_I + i_P_XS*to_X_S + i_P_BM*to_X_H) -->
      <assignmentRule variable="p_free">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <ci>from_P_total</ci>
            <apply><plus/>
              <apply><times/><ci>i_P_SF</ci><ci>to_S_F</ci></apply>
              <apply><times/><ci>i_P_SI</ci><ci>to_S_I</ci></apply>
              <apply><times/><ci>i_P_XI</ci><ci>to_X_I</ci></apply>
              <apply><times/><ci>i_P_XS</ci><ci>to_X_S</ci></apply>
              <apply><times/><ci>i_P_BM</ci><ci>to_X_H</ci></apply>
            </apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="p_short">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><apply><minus/><ci>p_free</ci></apply><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="to_S_PO4">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/><ci>p_free</ci><cn sbml:units="g_per_m3">0</cn></apply>
        </math>
      </assignmentRule>
      <!-- p_excess = max(from_P_phosphate - from_P_total, 0) -->
      <assignmentRule variable="p_excess">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><max/>
            <apply><minus/><ci>from_P_phosphate</ci><ci>from_P_total</ci></apply>
            <cn sbml:units="g_per_m3">0</cn>
          </apply>
        </math>
      </assignmentRule>

      <!-- Alkalinity keeps the charge -->
      <!-- alk = from_ALK + (to_S_NH4 - from_N_ammonium)/14 - 1.5*(to_S_PO4 - from_P_phosphate)/31 - to_S_A/64 -->
      <assignmentRule variable="alk">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/>
              <apply><plus/>
                <ci>from_ALK</ci>
                <apply><divide/>
                  <apply><minus/><ci>to_S_NH4</ci><ci>from_N_ammonium</ci></apply>
                  <cn sbml:units="g_per_mol">14</cn>
                </apply>
              </apply>
              <apply><divide/>
                <apply><times/>
                  <cn sbml:units="dimensionless">1.5</cn>
                  <apply><minus/><ci>to_S_PO4</ci><ci>from_P_phosphate</ci></apply>
                </apply>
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
      <assignmentRule variable="alk_doubtful">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/><ci>from_ALK</ci><cn sbml:units="mol_per_m3">40</cn></apply>
        </math>
      </assignmentRule>
    </listOfRules>
  </model>
</sbml>
