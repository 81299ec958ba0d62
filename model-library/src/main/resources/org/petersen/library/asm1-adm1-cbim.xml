<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" xmlns:p="urn:petersen:sbml:1"
      xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="asm1_adm1_cbim" name="Continuity-based interface from ASM1 to ADM1" timeUnits="d">
    <annotation>
      <p:interface from="asm1" to="adm1" version="1.0">
        <p:description>Turns waste activated sludge into digester feed, and conserves carbon, hydrogen, oxygen, nitrogen, phosphorus and charge. Oxygen and nitrate are used up by growth; organic nitrogen becomes amino acids, and most particulate matter composites.</p:description>
        <p:citation>Vanrolleghem P. A., Rosen C., Zaher U., Copp J., Benedetti L., Ayesa E. and Jeppsson U. (2005). Continuity-based interfacing of models for wastewater systems described by Petersen matrices. Water Science and Technology 52(1-2), 493-500.</p:citation>
        <p:citation>Zaher U., Grau P., Benedetti L., Ayesa E. and Vanrolleghem P. A. (2007). Transformers for interfacing anaerobic digestion models to pre- and post-treatment processes in a plant-wide modelling context. Environmental Modelling and Software 22(1), 40-58.</p:citation>
        <p:reservation>The interface has its own composition. Its nitrogen contents (biomass 0.0862, inerts 0.0580 and X_c 0.0310 g N/g COD) are not those of the two models, so by their count it gains or loses nitrogen unless their parameters are set to match.</p:reservation>
        <p:reservation>S_ND and X_ND count as elemental nitrogen, with -24/14 g COD per g N. Theoretical oxygen demand is conserved, but the plain sum of the COD components is not.</p:reservation>
        <p:reservation>It is made for waste activated sludge. It is linear and clips nothing, so primary sludge gets a negative S_IN: the direction check warns of that.</p:reservation>
        <p:reservation>The paper gives no rule for the strong ions. Here S_cat equals S_IC and S_an equals S_IN, as in the Copp interface.</p:reservation>
        <p:reservation>That the degradable tenth of X_I and X_P becomes X_c is inferred from the paper's coefficients.</p:reservation>
        <p:input parameter="in_S_I" component="S_I"/>
        <p:input parameter="in_S_S" component="S_S"/>
        <p:input parameter="in_X_I" component="X_I"/>
        <p:input parameter="in_X_S" component="X_S"/>
        <p:input parameter="in_X_BH" component="X_BH"/>
        <p:input parameter="in_X_BA" component="X_BA"/>
        <p:input parameter="in_X_P" component="X_P"/>
        <p:input parameter="in_S_O" component="S_O"/>
        <p:input parameter="in_S_NO" component="S_NO"/>
        <p:input parameter="in_S_NH" component="S_NH"/>
        <p:input parameter="in_S_ND" component="S_ND"/>
        <p:input parameter="in_X_ND" component="X_ND"/>
        <p:input parameter="in_S_ALK" component="S_ALK"/>
        <p:output parameter="out_S_su" component="S_su"/>
        <p:output parameter="out_S_aa" component="S_aa"/>
        <p:output parameter="out_S_fa" component="S_fa"/>
        <p:output parameter="out_S_IC" component="S_IC"/>
        <p:output parameter="out_S_IN" component="S_IN"/>
        <p:output parameter="out_S_I" component="S_I"/>
        <p:output parameter="out_X_c" component="X_c"/>
        <p:output parameter="out_X_su" component="X_su"/>
        <p:output parameter="out_X_I" component="X_I"/>
        <p:output parameter="out_S_cat" component="S_cat"/>
        <p:output parameter="out_S_an" component="S_an"/>
        <p:conserves property="COD" unit="g COD">
          <p:content parameter="in_S_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          <p:content parameter="in_S_S"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          <p:content parameter="in_X_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          <p:content parameter="in_X_S"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          <p:content parameter="in_X_BH"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          <p:content parameter="in_X_BA"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          <p:content parameter="in_X_P"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          <p:content parameter="in_S_O"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-1</cn></math></p:content>
          <p:content parameter="in_S_NO">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-4.57142857142857</cn></math>
          </p:content>
          <p:content parameter="in_S_ND">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-1.71428571428571</cn></math>
          </p:content>
          <p:content parameter="in_X_ND">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-1.71428571428571</cn></math>
          </p:content>
          <p:content parameter="out_S_su"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="out_S_aa"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="out_S_fa"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="out_S_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="out_X_c"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="out_X_su"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="out_X_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:loss name="auxiliary S_N2">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <apply><minus/><apply><times/><cn>1.71428571428571</cn><ci>aux_S_N2</ci></apply></apply>
            </math>
          </p:loss>
        </p:conserves>
        <p:conserves property="C" unit="g C">
          <p:content parameter="in_S_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.322847682119205</cn></math>
          </p:content>
          <p:content parameter="in_S_S">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.304646240645936</cn></math>
          </p:content>
          <p:content parameter="in_X_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.36088379705401</cn></math>
          </p:content>
          <p:content parameter="in_X_S">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.304646240645936</cn></math>
          </p:content>
          <p:content parameter="in_X_BH">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.366279069767442</cn></math>
          </p:content>
          <p:content parameter="in_X_BA">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.366279069767442</cn></math>
          </p:content>
          <p:content parameter="in_X_P">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.366279069767442</cn></math>
          </p:content>
          <p:content parameter="in_S_ALK"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>12</cn></math></p:content>
          <p:content parameter="out_S_su"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>375</cn></math></p:content>
          <p:content parameter="out_S_aa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>309.98743718593</cn></math>
          </p:content>
          <p:content parameter="out_S_fa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>256.849315068493</cn></math>
          </p:content>
          <p:content parameter="out_S_IC"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>12000</cn></math></p:content>
          <p:content parameter="out_S_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>360.88379705401</cn></math>
          </p:content>
          <p:content parameter="out_X_c">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>309.539612622941</cn></math>
          </p:content>
          <p:content parameter="out_X_su">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>366.279069767442</cn></math>
          </p:content>
          <p:content parameter="out_X_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>360.88379705401</cn></math>
          </p:content>
        </p:conserves>
        <p:conserves property="H" unit="g H">
          <p:content parameter="in_S_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.0347682119205298</cn></math>
          </p:content>
          <p:content parameter="in_S_S">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.039189096722423</cn></math>
          </p:content>
          <p:content parameter="in_X_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.0386661211129296</cn></math>
          </p:content>
          <p:content parameter="in_X_S">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.039189096722423</cn></math>
          </p:content>
          <p:content parameter="in_X_BH">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.0430916552667579</cn></math>
          </p:content>
          <p:content parameter="in_X_BA">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.0430916552667579</cn></math>
          </p:content>
          <p:content parameter="in_X_P">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.0430916552667579</cn></math>
          </p:content>
          <p:content parameter="in_S_NH">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.285714285714286</cn></math>
          </p:content>
          <p:content parameter="in_S_ALK"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          <p:content parameter="out_S_su"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>62.5</cn></math></p:content>
          <p:content parameter="out_S_aa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>65.9547738693467</cn></math>
          </p:content>
          <p:content parameter="out_S_fa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>44.5205479452055</cn></math>
          </p:content>
          <p:content parameter="out_S_IC"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="out_S_IN"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>4000</cn></math></p:content>
          <p:content parameter="out_S_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>38.6661211129296</cn></math>
          </p:content>
          <p:content parameter="out_X_c">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>46.7024678694262</cn></math>
          </p:content>
          <p:content parameter="out_X_su">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>43.0916552667579</cn></math>
          </p:content>
          <p:content parameter="out_X_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>38.6661211129296</cn></math>
          </p:content>
          <p:loss name="auxiliary phosphate">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <apply><times/><cn>0.0317460317460317</cn><ci>aux_phosphate</ci></apply>
            </math>
          </p:loss>
          <p:loss name="auxiliary protons"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>aux_protons</ci></math></p:loss>
          <p:loss name="auxiliary water">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>2</cn><ci>aux_water</ci></apply></math>
          </p:loss>
        </p:conserves>
        <p:conserves property="O" unit="g O">
          <p:content parameter="in_S_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.139072847682119</cn></math>
          </p:content>
          <p:content parameter="in_S_S">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.137161838528481</cn></math>
          </p:content>
          <p:content parameter="in_X_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.180441898527005</cn></math>
          </p:content>
          <p:content parameter="in_X_S">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.137161838528481</cn></math>
          </p:content>
          <p:content parameter="in_X_BH">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.20109439124487</cn></math>
          </p:content>
          <p:content parameter="in_X_BA">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.20109439124487</cn></math>
          </p:content>
          <p:content parameter="in_X_P">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.20109439124487</cn></math>
          </p:content>
          <p:content parameter="in_S_O"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          <p:content parameter="in_S_NO">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>3.42857142857143</cn></math>
          </p:content>
          <p:content parameter="in_S_ALK"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>48</cn></math></p:content>
          <p:content parameter="out_S_su"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>500</cn></math></p:content>
          <p:content parameter="out_S_aa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>184.673366834171</cn></math>
          </p:content>
          <p:content parameter="out_S_fa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>41.0958904109589</cn></math>
          </p:content>
          <p:content parameter="out_S_IC"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>48000</cn></math></p:content>
          <p:content parameter="out_S_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>180.441898527005</cn></math>
          </p:content>
          <p:content parameter="out_X_c">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>151.51149459965</cn></math>
          </p:content>
          <p:content parameter="out_X_su">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>201.09439124487</cn></math>
          </p:content>
          <p:content parameter="out_X_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>180.441898527005</cn></math>
          </p:content>
          <p:loss name="auxiliary phosphate">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <apply><times/><cn>2.03174603174603</cn><ci>aux_phosphate</ci></apply>
            </math>
          </p:loss>
          <p:loss name="auxiliary water">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>16</cn><ci>aux_water</ci></apply></math>
          </p:loss>
        </p:conserves>
        <p:conserves property="N" unit="g N">
          <p:content parameter="in_X_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.0579991816693944</cn></math>
          </p:content>
          <p:content parameter="in_X_BH">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.0861833105335157</cn></math>
          </p:content>
          <p:content parameter="in_X_BA">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.0861833105335157</cn></math>
          </p:content>
          <p:content parameter="in_X_P">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.0861833105335157</cn></math>
          </p:content>
          <p:content parameter="in_S_NO"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          <p:content parameter="in_S_NH"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          <p:content parameter="in_S_ND"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          <p:content parameter="in_X_ND"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          <p:content parameter="out_S_aa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>98.9321608040201</cn></math>
          </p:content>
          <p:content parameter="out_S_IN"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>14000</cn></math></p:content>
          <p:content parameter="out_S_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>57.9991816693944</cn></math>
          </p:content>
          <p:content parameter="out_X_c">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>30.9539612622941</cn></math>
          </p:content>
          <p:content parameter="out_X_su">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>86.1833105335157</cn></math>
          </p:content>
          <p:content parameter="out_X_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>57.9991816693944</cn></math>
          </p:content>
          <p:loss name="auxiliary S_N2"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>aux_S_N2</ci></math></p:loss>
        </p:conserves>
        <p:conserves property="P" unit="g P">
          <p:content parameter="in_S_S">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.00886653313344821</cn></math>
          </p:content>
          <p:content parameter="in_X_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.0064443535188216</cn></math>
          </p:content>
          <p:content parameter="in_X_S">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.00886653313344821</cn></math>
          </p:content>
          <p:content parameter="in_X_BH">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.0215458276333789</cn></math>
          </p:content>
          <p:content parameter="in_X_BA">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.0215458276333789</cn></math>
          </p:content>
          <p:content parameter="in_X_P">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.0215458276333789</cn></math>
          </p:content>
          <p:content parameter="out_S_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>6.4443535188216</cn></math>
          </p:content>
          <p:content parameter="out_X_c">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>4.34441561576058</cn></math>
          </p:content>
          <p:content parameter="out_X_su">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>21.5458276333789</cn></math>
          </p:content>
          <p:content parameter="out_X_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>6.4443535188216</cn></math>
          </p:content>
          <p:loss name="auxiliary phosphate">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>aux_phosphate</ci></math>
          </p:loss>
        </p:conserves>
        <p:conserves property="charge" unit="mol">
          <p:content parameter="in_S_NO">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-0.0714285714285714</cn></math>
          </p:content>
          <p:content parameter="in_S_NH">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.0714285714285714</cn></math>
          </p:content>
          <p:content parameter="in_S_ALK"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-1</cn></math></p:content>
          <p:content parameter="out_S_IC"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-1000</cn></math></p:content>
          <p:content parameter="out_S_IN"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:loss name="auxiliary phosphate">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <apply><minus/><apply><times/><cn>0.0634920634920635</cn><ci>aux_phosphate</ci></apply></apply>
            </math>
          </p:loss>
          <p:loss name="auxiliary protons"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>aux_protons</ci></math></p:loss>
        </p:conserves>
        <p:warning when="lack_S_su">The direction check fails: S_su is negative. The conversions do not suit a sample with this much S_I.</p:warning>
        <p:warning when="lack_S_aa">The direction check fails: S_aa is negative. The conversions do not suit a sample with this much S_I.</p:warning>
        <p:warning when="lack_S_fa">The direction check fails: S_fa is negative. The conversions do not suit a sample with this much S_I.</p:warning>
        <p:warning when="lack_S_IC">The direction check fails: S_IC is negative. The conversions do not suit a sample with this much S_I or S_S or X_S.</p:warning>
        <p:warning when="lack_S_IN">The direction check fails: S_IN is negative. The conversions do not suit a sample with this much S_I or S_S or X_S.</p:warning>
        <p:warning when="lack_X_c">The direction check fails: X_c is negative. The conversions do not suit a sample with this much S_O or S_NO or S_ND or X_ND.</p:warning>
      </p:interface>
    </annotation>

    <listOfUnitDefinitions>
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
      <unitDefinition id="kg_per_g">
        <listOfUnits>
          <unit kind="gram" exponent="1" scale="3" multiplier="1"/>
          <unit kind="gram" exponent="-1" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="kmol_per_g">
        <listOfUnits>
          <unit kind="mole" exponent="1" scale="3" multiplier="1"/>
          <unit kind="gram" exponent="-1" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="mol_per_g">
        <listOfUnits>
          <unit kind="mole" exponent="1" scale="0" multiplier="1"/>
          <unit kind="gram" exponent="-1" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="kg_per_m3">
        <listOfUnits>
          <unit kind="gram" exponent="1" scale="3" multiplier="1"/>
          <unit kind="metre" exponent="-3" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="kmol_per_mol">
        <listOfUnits>
          <unit kind="mole" exponent="1" scale="3" multiplier="1"/>
          <unit kind="mole" exponent="-1" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="kmol_per_m3">
        <listOfUnits>
          <unit kind="mole" exponent="1" scale="3" multiplier="1"/>
          <unit kind="metre" exponent="-3" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="d">
        <listOfUnits><unit kind="second" exponent="1" scale="0" multiplier="86400"/></listOfUnits>
      </unitDefinition>
    </listOfUnitDefinitions>

    <listOfParameters>
      <parameter id="in_S_I" name="soluble inert organic matter" value="30" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{I}^{in}"/></annotation>
      </parameter>
      <parameter id="in_S_S" name="readily degradable substrate" value="0.9" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{S}^{in}"/></annotation>
      </parameter>
      <parameter id="in_X_I" name="particulate inert organic matter" value="16000" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{I}^{in}"/></annotation>
      </parameter>
      <parameter id="in_X_S" name="slowly degradable substrate" value="700" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{S}^{in}"/></annotation>
      </parameter>
      <parameter id="in_X_BH" name="heterotrophic biomass" value="36000" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{BH}^{in}"/></annotation>
      </parameter>
      <parameter id="in_X_BA" name="autotrophic biomass" value="2100" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{BA}^{in}"/></annotation>
      </parameter>
      <parameter id="in_X_P" name="inert products of decay" value="6400" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{P}^{in}"/></annotation>
      </parameter>
      <parameter id="in_S_O" name="dissolved oxygen" value="0.5" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g O2/m3" symbol="S_{O}^{in}"/></annotation>
      </parameter>
      <parameter id="in_S_NO" name="nitrate and nitrite" value="10.4" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NO}^{in}"/></annotation>
      </parameter>
      <parameter id="in_S_NH" name="ammonium and ammonia" value="1.7" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NH}^{in}"/></annotation>
      </parameter>
      <parameter id="in_S_ND" name="soluble organic nitrogen" value="0.7" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="S_{ND}^{in}"/></annotation>
      </parameter>
      <parameter id="in_X_ND" name="particulate organic nitrogen" value="50" units="g_per_m3" constant="true">
        <annotation><p:parameter unit="g N/m3" symbol="X_{ND}^{in}"/></annotation>
      </parameter>
      <parameter id="in_S_ALK" name="alkalinity" value="4.1" units="mol_per_m3" constant="true">
        <annotation><p:parameter unit="mol HCO3/m3" symbol="S_{ALK}^{in}"/></annotation>
      </parameter>
      <parameter id="nu_anoxic_in_S_NO" name="S_NO (asm1) in conversion 'anoxic'" value="-0.172215843857635"
                 units="dimensionless" constant="true">
        <annotation><p:parameter unit="g N/g COD" symbol="ν_{anoxic,SNO}^{in}" source="given" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_anoxic_in_S_O" name="S_O (asm1) in conversion 'anoxic'" value="-0.000492045268164654"
                 units="dimensionless" constant="true">
        <annotation><p:parameter unit="g O2/g COD" symbol="ν_{anoxic,SO}^{in}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_aerobic_in_S_O" name="S_O (asm1) in conversion 'aerobic'" value="-0.492537313432836"
                 units="dimensionless" constant="true">
        <annotation><p:parameter unit="g O2/g COD" symbol="ν_{aerobic,SO}^{in}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_soluble_inerts_in_S_ND" name="S_ND (asm1) in conversion 'soluble inerts'" value="-0.0527540007443245"
                 units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g N/g COD" symbol="ν_{soluble,inerts,SND}^{in}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_aerobic_in_S_S" name="S_S (asm1) in conversion 'aerobic'" value="-1.49253731343284"
                 units="dimensionless" constant="true">
        <annotation><p:parameter unit="-" symbol="ν_{aerobic,SS}^{in}" source="given" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_anoxic_in_S_S" name="S_S (asm1) in conversion 'anoxic'" value="-1.49253731343284" units="dimensionless"
                 constant="true">
        <annotation><p:parameter unit="-" symbol="ν_{anoxic,SS}^{in}" source="given" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_amino_acids_in_X_S" name="X_S (asm1) in conversion 'amino acids'" value="-11.3222222222222"
                 units="dimensionless" constant="true">
        <annotation><p:parameter unit="g COD/g N" symbol="ν_{amino,acids,XS}^{in}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_amino_acids_out_S_aa" name="S_aa (adm1) in conversion 'amino acids'" value="0.0101079365079365"
                 units="kg_per_g" constant="true">
        <annotation>
          <p:parameter unit="kg COD/g N" symbol="ν_{amino,acids,Saa}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_aerobic_out_S_IC" name="S_IC (adm1) in conversion 'aerobic'" value="7.36806764947137e-6"
                 units="kmol_per_g" constant="true">
        <annotation>
          <p:parameter unit="kmol C/g COD" symbol="ν_{aerobic,SIC}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_anoxic_out_S_IC" name="S_IC (adm1) in conversion 'anoxic'" value="7.36806764947137e-6"
                 units="kmol_per_g" constant="true">
        <annotation><p:parameter unit="kmol C/g COD" symbol="ν_{anoxic,SIC}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_amino_acids_out_S_IC" name="S_IC (adm1) in conversion 'amino acids'" value="0.0000380596233380648"
                 units="kmol_per_g" constant="true">
        <annotation>
          <p:parameter unit="kmol C/g N" symbol="ν_{amino,acids,SIC}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_composites_out_S_IC" name="S_IC (adm1) in conversion 'composites'" value="-4.07780998083751e-7"
                 units="kmol_per_g" constant="true">
        <annotation>
          <p:parameter unit="kmol C/g COD" symbol="ν_{composites,SIC}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_soluble_inerts_out_S_IC" name="S_IC (adm1) in conversion 'soluble inerts'" value="-4.49952801938209e-7"
                 units="kmol_per_g" constant="true">
        <annotation>
          <p:parameter unit="kmol C/g COD" symbol="ν_{soluble,inerts,SIC}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_inerts_out_S_IC" name="S_IC (adm1) in conversion 'inerts'" value="4.27868203592245e-7"
                 units="kmol_per_g" constant="true">
        <annotation><p:parameter unit="kmol C/g COD" symbol="ν_{inerts,SIC}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_decay_products_out_S_IC" name="S_IC (adm1) in conversion 'decay products'" value="8.77474263044908e-7"
                 units="kmol_per_g" constant="true">
        <annotation>
          <p:parameter unit="kmol C/g COD" symbol="ν_{decay,products,SIC}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_heterotrophs_out_S_IC" name="S_IC (adm1) in conversion 'heterotrophs'" value="4.25545928583757e-6"
                 units="kmol_per_g" constant="true">
        <annotation>
          <p:parameter unit="kmol C/g COD" symbol="ν_{heterotrophs,SIC}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_autotrophs_out_S_IC" name="S_IC (adm1) in conversion 'autotrophs'" value="4.72828809537508e-6"
                 units="kmol_per_g" constant="true">
        <annotation>
          <p:parameter unit="kmol C/g COD" symbol="ν_{autotrophs,SIC}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_ammonium_out_S_IN" name="S_IN (adm1) in conversion 'ammonium'" value="0.0000714285714285714"
                 units="kmol_per_g" constant="true">
        <annotation><p:parameter unit="kmol N/g N" symbol="ν_{ammonium,SIN}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_aerobic_out_S_IN" name="S_IN (adm1) in conversion 'aerobic'" value="-6.15595075239398e-6"
                 units="kmol_per_g" constant="true">
        <annotation>
          <p:parameter unit="kmol N/g COD" symbol="ν_{aerobic,SIN}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_anoxic_out_S_IN" name="S_IN (adm1) in conversion 'anoxic'" value="-6.15595075239398e-6"
                 units="kmol_per_g" constant="true">
        <annotation><p:parameter unit="kmol N/g COD" symbol="ν_{anoxic,SIN}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_composites_out_S_IN" name="S_IN (adm1) in conversion 'composites'" value="-2.21099723302101e-6"
                 units="kmol_per_g" constant="true">
        <annotation>
          <p:parameter unit="kmol N/g COD" symbol="ν_{composites,SIN}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_inerts_out_S_IN" name="S_IN (adm1) in conversion 'inerts'" value="1.93180145765002e-7"
                 units="kmol_per_g" constant="true">
        <annotation><p:parameter unit="kmol N/g COD" symbol="ν_{inerts,SIN}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_decay_products_out_S_IN" name="S_IN (adm1) in conversion 'decay products'" value="2.20633220748795e-6"
                 units="kmol_per_g" constant="true">
        <annotation>
          <p:parameter unit="kmol N/g COD" symbol="ν_{decay,products,SIN}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_heterotrophs_out_S_IN" name="S_IN (adm1) in conversion 'heterotrophs'" value="3.55045816743568e-6"
                 units="kmol_per_g" constant="true">
        <annotation>
          <p:parameter unit="kmol N/g COD" symbol="ν_{heterotrophs,SIN}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_autotrophs_out_S_IN" name="S_IN (adm1) in conversion 'autotrophs'" value="3.94495351937297e-6"
                 units="kmol_per_g" constant="true">
        <annotation>
          <p:parameter unit="kmol N/g COD" symbol="ν_{autotrophs,SIN}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_soluble_inerts_out_S_I" name="S_I (adm1) in conversion 'soluble inerts'" value="0.000909564570152587"
                 units="kg_per_g" constant="true">
        <annotation>
          <p:parameter unit="kg COD/g COD" symbol="ν_{soluble,inerts,SI}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_aerobic_aux_phosphate" name="phosphate (adm1) in conversion 'aerobic'" value="-0.00831219609091892"
                 units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="ν_{aerobic,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_anoxic_aux_phosphate" name="phosphate (adm1) in conversion 'anoxic'" value="-0.00831219609091892"
                 units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="ν_{anoxic,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_amino_acids_aux_phosphate" name="phosphate (adm1) in conversion 'amino acids'" value="0.109255391611045"
                 units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g P/g N" symbol="ν_{amino,acids,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_composites_aux_phosphate" name="phosphate (adm1) in conversion 'composites'" value="0.00452211751768763"
                 units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="ν_{composites,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_soluble_inerts_aux_phosphate" name="phosphate (adm1) in conversion 'soluble inerts'"
                 value="-0.00586155563825828" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="ν_{soluble,inerts,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_inerts_aux_phosphate" name="phosphate (adm1) in conversion 'inerts'" value="0.000209993790306103"
                 units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="ν_{inerts,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_decay_products_aux_phosphate" name="phosphate (adm1) in conversion 'decay products'"
                 value="0.0153114679048634" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="ν_{decay,products,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_heterotrophs_aux_phosphate" name="phosphate (adm1) in conversion 'heterotrophs'"
                 value="0.0154812708158565" units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="ν_{heterotrophs,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_autotrophs_aux_phosphate" name="phosphate (adm1) in conversion 'autotrophs'" value="0.0172014120176184"
                 units="dimensionless" constant="true">
        <annotation>
          <p:parameter unit="g P/g COD" symbol="ν_{autotrophs,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_aerobic_aux_protons" name="protons (adm1) in conversion 'aerobic'" value="0.0129962599199022"
                 units="mol_per_g" constant="true">
        <annotation>
          <p:parameter unit="mol/g COD" symbol="ν_{aerobic,protons}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_anoxic_aux_protons" name="protons (adm1) in conversion 'anoxic'" value="0.000695128215785469"
                 units="mol_per_g" constant="true">
        <annotation>
          <p:parameter unit="mol/g COD" symbol="ν_{anoxic,protons}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_amino_acids_aux_protons" name="protons (adm1) in conversion 'amino acids'" value="0.0449964735990836"
                 units="mol_per_g" constant="true">
        <annotation>
          <p:parameter unit="mol/g N" symbol="ν_{amino,acids,protons}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_composites_aux_protons" name="protons (adm1) in conversion 'composites'" value="0.00209033480748885"
                 units="mol_per_g" constant="true">
        <annotation>
          <p:parameter unit="mol/g COD" symbol="ν_{composites,protons}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_soluble_inerts_aux_protons" name="protons (adm1) in conversion 'soluble inerts'"
                 value="-0.000822115064684767" units="mol_per_g" constant="true">
        <annotation>
          <p:parameter unit="mol/g COD" symbol="ν_{soluble,inerts,protons}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_inerts_aux_protons" name="protons (adm1) in conversion 'inerts'" value="0.000248020996894297"
                 units="mol_per_g" constant="true">
        <annotation>
          <p:parameter unit="mol/g COD" symbol="ν_{inerts,protons}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_decay_products_aux_protons" name="protons (adm1) in conversion 'decay products'"
                 value="-0.000356701252070763" units="mol_per_g" constant="true">
        <annotation>
          <p:parameter unit="mol/g COD" symbol="ν_{decay,products,protons}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_heterotrophs_aux_protons" name="protons (adm1) in conversion 'heterotrophs'" value="0.00168793894798009"
                 units="mol_per_g" constant="true">
        <annotation>
          <p:parameter unit="mol/g COD" symbol="ν_{heterotrophs,protons}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_autotrophs_aux_protons" name="protons (adm1) in conversion 'autotrophs'" value="0.00187548771997787"
                 units="mol_per_g" constant="true">
        <annotation>
          <p:parameter unit="mol/g COD" symbol="ν_{autotrophs,protons}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_aerobic_aux_water" name="water (adm1) in conversion 'aerobic'" value="0.00996144427618539"
                 units="mol_per_g" constant="true">
        <annotation><p:parameter unit="mol/g COD" symbol="ν_{aerobic,water}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_anoxic_aux_water" name="water (adm1) in conversion 'anoxic'" value="0.0161120101282438"
                 units="mol_per_g" constant="true">
        <annotation><p:parameter unit="mol/g COD" symbol="ν_{anoxic,water}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_amino_acids_aux_water" name="water (adm1) in conversion 'amino acids'" value="-0.148974269910754"
                 units="mol_per_g" constant="true">
        <annotation>
          <p:parameter unit="mol/g N" symbol="ν_{amino,acids,water}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_composites_aux_water" name="water (adm1) in conversion 'composites'" value="-0.000247747655300015"
                 units="mol_per_g" constant="true">
        <annotation>
          <p:parameter unit="mol/g COD" symbol="ν_{composites,water}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_soluble_inerts_aux_water" name="water (adm1) in conversion 'soluble inerts'"
                 value="0.000528513544488182" units="mol_per_g" constant="true">
        <annotation>
          <p:parameter unit="mol/g COD" symbol="ν_{soluble,inerts,water}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_inerts_aux_water" name="water (adm1) in conversion 'inerts'" value="-0.00112945546436487"
                 units="mol_per_g" constant="true">
        <annotation><p:parameter unit="mol/g COD" symbol="ν_{inerts,water}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_decay_products_aux_water" name="water (adm1) in conversion 'decay products'"
                 value="-0.00310514035446676" units="mol_per_g" constant="true">
        <annotation>
          <p:parameter unit="mol/g COD" symbol="ν_{decay,products,water}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_heterotrophs_aux_water" name="water (adm1) in conversion 'heterotrophs'" value="-0.0119432155803755"
                 units="mol_per_g" constant="true">
        <annotation>
          <p:parameter unit="mol/g COD" symbol="ν_{heterotrophs,water}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_autotrophs_aux_water" name="water (adm1) in conversion 'autotrophs'" value="-0.0132702395337505"
                 units="mol_per_g" constant="true">
        <annotation>
          <p:parameter unit="mol/g COD" symbol="ν_{autotrophs,water}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_anoxic_aux_S_N2" name="S_N2 (asm1) in conversion 'anoxic'" value="0.172215843857635"
                 units="dimensionless" constant="true">
        <annotation><p:parameter unit="g N/g COD" symbol="ν_{anoxic,SN2}^{aux}" source="given" fixed="true"/></annotation>
      </parameter>
      <parameter id="rho_soluble_inerts" name="rate of conversion 'soluble inerts'" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="ρ_{soluble,inerts}"/></annotation>
      </parameter>
      <parameter id="rho_inerts" name="rate of conversion 'inerts'" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="ρ_{inerts}"/></annotation>
      </parameter>
      <parameter id="rho_autotrophs" name="rate of conversion 'autotrophs'" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="ρ_{autotrophs}"/></annotation>
      </parameter>
      <parameter id="rho_decay_products" name="rate of conversion 'decay products'" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="ρ_{decay,products}"/></annotation>
      </parameter>
      <parameter id="rho_anoxic" name="rate of conversion 'anoxic'" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="ρ_{anoxic}"/></annotation>
      </parameter>
      <parameter id="rho_aerobic" name="rate of conversion 'aerobic'" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="ρ_{aerobic}"/></annotation>
      </parameter>
      <parameter id="rho_heterotrophs" name="rate of conversion 'heterotrophs'" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="ρ_{heterotrophs}"/></annotation>
      </parameter>
      <parameter id="rho_ammonium" name="rate of conversion 'ammonium'" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="ρ_{ammonium}"/></annotation>
      </parameter>
      <parameter id="rho_hydrolysis" name="rate of conversion 'hydrolysis'" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="ρ_{hydrolysis}"/></annotation>
      </parameter>
      <parameter id="rho_amino_acids" name="rate of conversion 'amino acids'" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="ρ_{amino,acids}"/></annotation>
      </parameter>
      <parameter id="rho_substrate" name="rate of conversion 'substrate'" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="ρ_{substrate}"/></annotation>
      </parameter>
      <parameter id="rho_composites" name="rate of conversion 'composites'" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="ρ_{composites}"/></annotation>
      </parameter>
      <parameter id="rho_alkalinity" name="rate of conversion 'alkalinity'" units="mol_per_m3" constant="false">
        <annotation><p:parameter unit="mol HCO3/m3" symbol="ρ_{alkalinity}"/></annotation>
      </parameter>
      <parameter id="out_S_su" name="sugars" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{su}^{out}"/></annotation>
      </parameter>
      <parameter id="out_S_aa" name="amino acids" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{aa}^{out}"/></annotation>
      </parameter>
      <parameter id="out_S_fa" name="long-chain fatty acids" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{fa}^{out}"/></annotation>
      </parameter>
      <parameter id="out_S_IC" name="inorganic carbon" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol C/m3" symbol="S_{IC}^{out}"/></annotation>
      </parameter>
      <parameter id="out_S_IN" name="inorganic nitrogen" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol N/m3" symbol="S_{IN}^{out}"/></annotation>
      </parameter>
      <parameter id="out_S_I" name="soluble inerts" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{I}^{out}"/></annotation>
      </parameter>
      <parameter id="out_X_c" name="composite particulates" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{c}^{out}"/></annotation>
      </parameter>
      <parameter id="out_X_su" name="sugar degraders" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{su}^{out}"/></annotation>
      </parameter>
      <parameter id="out_X_I" name="particulate inerts" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{I}^{out}"/></annotation>
      </parameter>
      <parameter id="aux_phosphate" name="auxiliary phosphate" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g P/m3" symbol="phosphate^{aux}"/></annotation>
      </parameter>
      <parameter id="aux_protons" name="auxiliary protons" units="mol_per_m3" constant="false">
        <annotation><p:parameter unit="mol/m3" symbol="protons^{aux}"/></annotation>
      </parameter>
      <parameter id="aux_water" name="auxiliary water" units="mol_per_m3" constant="false">
        <annotation><p:parameter unit="mol/m3" symbol="water^{aux}"/></annotation>
      </parameter>
      <parameter id="aux_S_N2" name="nitrogen gas" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{N2}^{aux}"/></annotation>
      </parameter>
      <parameter id="lack_S_su" name="how far S_su is below 0" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3"/></annotation>
      </parameter>
      <parameter id="lack_S_aa" name="how far S_aa is below 0" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3"/></annotation>
      </parameter>
      <parameter id="lack_S_fa" name="how far S_fa is below 0" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3"/></annotation>
      </parameter>
      <parameter id="lack_S_IC" name="how far S_IC is below 0" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol C/m3"/></annotation>
      </parameter>
      <parameter id="lack_S_IN" name="how far S_IN is below 0" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol N/m3"/></annotation>
      </parameter>
      <parameter id="lack_X_c" name="how far X_c is below 0" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3"/></annotation>
      </parameter>
      <parameter id="out_S_cat" name="strong cations" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol/m3" symbol="S_{cat}^{out}"/></annotation>
      </parameter>
      <parameter id="out_S_an" name="strong anions" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol/m3" symbol="S_{an}^{out}"/></annotation>
      </parameter>
    </listOfParameters>

    <listOfRules>
      <assignmentRule variable="rho_soluble_inerts">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_S_I</ci></math>
      </assignmentRule>
      <assignmentRule variable="rho_inerts">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_X_I</ci></math>
      </assignmentRule>
      <assignmentRule variable="rho_autotrophs">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_X_BA</ci></math>
      </assignmentRule>
      <assignmentRule variable="rho_decay_products">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_X_P</ci></math>
      </assignmentRule>
      <!-- rho_anoxic = -in_S_NO/nu_anoxic_in_S_NO -->
      <assignmentRule variable="rho_anoxic">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><apply><minus/><ci>in_S_NO</ci></apply><ci>nu_anoxic_in_S_NO</ci></apply>
        </math>
      </assignmentRule>
      <!-- rho_aerobic = -(in_S_O + nu_anoxic_in_S_O*rho_anoxic)/nu_aerobic_in_S_O -->
      <assignmentRule variable="rho_aerobic">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/>
            <apply><minus/>
              <apply><plus/><ci>in_S_O</ci><apply><times/><ci>nu_anoxic_in_S_O</ci><ci>rho_anoxic</ci></apply></apply>
            </apply>
            <ci>nu_aerobic_in_S_O</ci>
          </apply>
        </math>
      </assignmentRule>
      <!-- rho_heterotrophs = in_X_BH + rho_aerobic + rho_anoxic -->
      <assignmentRule variable="rho_heterotrophs">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/><ci>in_X_BH</ci><ci>rho_aerobic</ci><ci>rho_anoxic</ci></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="rho_ammonium">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_S_NH</ci></math>
      </assignmentRule>
      <assignmentRule variable="rho_hydrolysis">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_X_ND</ci></math>
      </assignmentRule>
      <!-- rho_amino_acids = in_S_ND + rho_hydrolysis + nu_soluble_inerts_in_S_ND*rho_soluble_inerts -->
      <assignmentRule variable="rho_amino_acids">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <ci>in_S_ND</ci>
            <ci>rho_hydrolysis</ci>
            <apply><times/><ci>nu_soluble_inerts_in_S_ND</ci><ci>rho_soluble_inerts</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- rho_substrate = in_S_S + nu_aerobic_in_S_S*rho_aerobic + nu_anoxic_in_S_S*rho_anoxic - 1*rho_amino_acids -->
      <assignmentRule variable="rho_substrate">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><plus/>
              <ci>in_S_S</ci>
              <apply><times/><ci>nu_aerobic_in_S_S</ci><ci>rho_aerobic</ci></apply>
              <apply><times/><ci>nu_anoxic_in_S_S</ci><ci>rho_anoxic</ci></apply>
            </apply>
            <apply><times/><cn sbml:units="dimensionless">1</cn><ci>rho_amino_acids</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- rho_composites = in_X_S + nu_amino_acids_in_X_S*rho_amino_acids + rho_substrate -->
      <assignmentRule variable="rho_composites">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <ci>in_X_S</ci>
            <apply><times/><ci>nu_amino_acids_in_X_S</ci><ci>rho_amino_acids</ci></apply>
            <ci>rho_substrate</ci>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="rho_alkalinity">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_S_ALK</ci></math>
      </assignmentRule>
      <assignmentRule variable="out_S_su">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><cn sbml:units="kg_per_g">0.0003</cn><ci>rho_amino_acids</ci></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="out_S_aa">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><ci>nu_amino_acids_out_S_aa</ci><ci>rho_amino_acids</ci></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="out_S_fa">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><cn sbml:units="kg_per_g">0.0002</cn><ci>rho_amino_acids</ci></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="out_S_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/><cn sbml:units="kmol_per_mol">0.001</cn><ci>rho_alkalinity</ci></apply>
            <apply><times/><ci>nu_aerobic_out_S_IC</ci><ci>rho_aerobic</ci></apply>
            <apply><times/><ci>nu_anoxic_out_S_IC</ci><ci>rho_anoxic</ci></apply>
            <apply><times/><ci>nu_amino_acids_out_S_IC</ci><ci>rho_amino_acids</ci></apply>
            <apply><times/><ci>nu_composites_out_S_IC</ci><ci>rho_composites</ci></apply>
            <apply><times/><ci>nu_soluble_inerts_out_S_IC</ci><ci>rho_soluble_inerts</ci></apply>
            <apply><times/><ci>nu_inerts_out_S_IC</ci><ci>rho_inerts</ci></apply>
            <apply><times/><ci>nu_decay_products_out_S_IC</ci><ci>rho_decay_products</ci></apply>
            <apply><times/><ci>nu_heterotrophs_out_S_IC</ci><ci>rho_heterotrophs</ci></apply>
            <apply><times/><ci>nu_autotrophs_out_S_IC</ci><ci>rho_autotrophs</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="out_S_IN">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/><ci>nu_ammonium_out_S_IN</ci><ci>rho_ammonium</ci></apply>
            <apply><times/><ci>nu_aerobic_out_S_IN</ci><ci>rho_aerobic</ci></apply>
            <apply><times/><ci>nu_anoxic_out_S_IN</ci><ci>rho_anoxic</ci></apply>
            <apply><times/><ci>nu_composites_out_S_IN</ci><ci>rho_composites</ci></apply>
            <apply><times/><ci>nu_inerts_out_S_IN</ci><ci>rho_inerts</ci></apply>
            <apply><times/><ci>nu_decay_products_out_S_IN</ci><ci>rho_decay_products</ci></apply>
            <apply><times/><ci>nu_heterotrophs_out_S_IN</ci><ci>rho_heterotrophs</ci></apply>
            <apply><times/><ci>nu_autotrophs_out_S_IN</ci><ci>rho_autotrophs</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="out_S_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><ci>nu_soluble_inerts_out_S_I</ci><ci>rho_soluble_inerts</ci></apply>
        </math>
      </assignmentRule>
      <!-- out_X_c = 0.001*rho_composites + 0.0001*rho_inerts + 0.0001*rho_decay_products + 0.0009*rho_heterotrophs + 0.001*rho_autotrophs -->
      <assignmentRule variable="out_X_c">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/><cn sbml:units="kg_per_g">0.001</cn><ci>rho_composites</ci></apply>
            <apply><times/><cn sbml:units="kg_per_g">0.0001</cn><ci>rho_inerts</ci></apply>
            <apply><times/><cn sbml:units="kg_per_g">0.0001</cn><ci>rho_decay_products</ci></apply>
            <apply><times/><cn sbml:units="kg_per_g">0.0009</cn><ci>rho_heterotrophs</ci></apply>
            <apply><times/><cn sbml:units="kg_per_g">0.001</cn><ci>rho_autotrophs</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="out_X_su">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><cn sbml:units="kg_per_g">0.0001</cn><ci>rho_heterotrophs</ci></apply>
        </math>
      </assignmentRule>
      <!-- out_X_I = 0.0009*rho_inerts + 0.0009*rho_decay_products -->
      <assignmentRule variable="out_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/><cn sbml:units="kg_per_g">0.0009</cn><ci>rho_inerts</ci></apply>
            <apply><times/><cn sbml:units="kg_per_g">0.0009</cn><ci>rho_decay_products</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="aux_phosphate">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/><ci>nu_aerobic_aux_phosphate</ci><ci>rho_aerobic</ci></apply>
            <apply><times/><ci>nu_anoxic_aux_phosphate</ci><ci>rho_anoxic</ci></apply>
            <apply><times/><ci>nu_amino_acids_aux_phosphate</ci><ci>rho_amino_acids</ci></apply>
            <apply><times/><ci>nu_composites_aux_phosphate</ci><ci>rho_composites</ci></apply>
            <apply><times/><ci>nu_soluble_inerts_aux_phosphate</ci><ci>rho_soluble_inerts</ci></apply>
            <apply><times/><ci>nu_inerts_aux_phosphate</ci><ci>rho_inerts</ci></apply>
            <apply><times/><ci>nu_decay_products_aux_phosphate</ci><ci>rho_decay_products</ci></apply>
            <apply><times/><ci>nu_heterotrophs_aux_phosphate</ci><ci>rho_heterotrophs</ci></apply>
            <apply><times/><ci>nu_autotrophs_aux_phosphate</ci><ci>rho_autotrophs</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="aux_protons">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/><ci>nu_aerobic_aux_protons</ci><ci>rho_aerobic</ci></apply>
            <apply><times/><ci>nu_anoxic_aux_protons</ci><ci>rho_anoxic</ci></apply>
            <apply><times/><ci>nu_amino_acids_aux_protons</ci><ci>rho_amino_acids</ci></apply>
            <apply><times/><ci>nu_composites_aux_protons</ci><ci>rho_composites</ci></apply>
            <apply><times/><ci>nu_soluble_inerts_aux_protons</ci><ci>rho_soluble_inerts</ci></apply>
            <apply><times/><ci>nu_inerts_aux_protons</ci><ci>rho_inerts</ci></apply>
            <apply><times/><ci>nu_decay_products_aux_protons</ci><ci>rho_decay_products</ci></apply>
            <apply><times/><ci>nu_heterotrophs_aux_protons</ci><ci>rho_heterotrophs</ci></apply>
            <apply><times/><ci>nu_autotrophs_aux_protons</ci><ci>rho_autotrophs</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="aux_water">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/><ci>nu_aerobic_aux_water</ci><ci>rho_aerobic</ci></apply>
            <apply><times/><ci>nu_anoxic_aux_water</ci><ci>rho_anoxic</ci></apply>
            <apply><times/><ci>nu_amino_acids_aux_water</ci><ci>rho_amino_acids</ci></apply>
            <apply><times/><ci>nu_composites_aux_water</ci><ci>rho_composites</ci></apply>
            <apply><times/><ci>nu_soluble_inerts_aux_water</ci><ci>rho_soluble_inerts</ci></apply>
            <apply><times/><ci>nu_inerts_aux_water</ci><ci>rho_inerts</ci></apply>
            <apply><times/><ci>nu_decay_products_aux_water</ci><ci>rho_decay_products</ci></apply>
            <apply><times/><ci>nu_heterotrophs_aux_water</ci><ci>rho_heterotrophs</ci></apply>
            <apply><times/><ci>nu_autotrophs_aux_water</ci><ci>rho_autotrophs</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="aux_S_N2">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><ci>nu_anoxic_aux_S_N2</ci><ci>rho_anoxic</ci></apply>
        </math>
      </assignmentRule>
      <!-- lack_S_su = -out_S_su - 1e-12 -->
      <assignmentRule variable="lack_S_su">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/><ci>out_S_su</ci></apply>
            <cn sbml:units="kg_per_m3" type="e-notation">1<sep/>-12</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- lack_S_aa = -out_S_aa - 1e-12 -->
      <assignmentRule variable="lack_S_aa">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/><ci>out_S_aa</ci></apply>
            <cn sbml:units="kg_per_m3" type="e-notation">1<sep/>-12</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- lack_S_fa = -out_S_fa - 1e-12 -->
      <assignmentRule variable="lack_S_fa">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/><ci>out_S_fa</ci></apply>
            <cn sbml:units="kg_per_m3" type="e-notation">1<sep/>-12</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- lack_S_IC = -out_S_IC - 1e-12 -->
      <assignmentRule variable="lack_S_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/><ci>out_S_IC</ci></apply>
            <cn sbml:units="kmol_per_m3" type="e-notation">1<sep/>-12</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- lack_S_IN = -out_S_IN - 1e-12 -->
      <assignmentRule variable="lack_S_IN">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/><ci>out_S_IN</ci></apply>
            <cn sbml:units="kmol_per_m3" type="e-notation">1<sep/>-12</cn>
          </apply>
        </math>
      </assignmentRule>
      <!-- lack_X_c = -out_X_c - 1e-12 -->
      <assignmentRule variable="lack_X_c">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/><ci>out_X_c</ci></apply>
            <cn sbml:units="kg_per_m3" type="e-notation">1<sep/>-12</cn>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="out_S_cat">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><cn sbml:units="dimensionless">1</cn><ci>out_S_IC</ci></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="out_S_an">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><cn sbml:units="dimensionless">1</cn><ci>out_S_IN</ci></apply>
        </math>
      </assignmentRule>
    </listOfRules>
  </model>
</sbml>
