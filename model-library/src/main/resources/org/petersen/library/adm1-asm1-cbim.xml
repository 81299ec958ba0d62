<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" xmlns:p="urn:petersen:sbml:1"
      xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="adm1_asm1_cbim" name="Continuity-based interface from ADM1 to ASM1" timeUnits="d">
    <annotation>
      <p:interface from="adm1" to="asm1" version="1.0">
        <p:description>Turns digested sludge into activated-sludge components, and conserves carbon, hydrogen, oxygen, nitrogen, phosphorus and charge. Each component has a conversion of its own. Dissolved hydrogen and methane are stripped, and the strong ions ignored.</p:description>
        <p:citation>Vanrolleghem P. A., Rosen C., Zaher U., Copp J., Benedetti L., Ayesa E. and Jeppsson U. (2005). Continuity-based interfacing of models for wastewater systems described by Petersen matrices. Water Science and Technology 52(1-2), 493-500.</p:citation>
        <p:citation>Zaher U., Grau P., Benedetti L., Ayesa E. and Vanrolleghem P. A. (2007). Transformers for interfacing anaerobic digestion models to pre- and post-treatment processes in a plant-wide modelling context. Environmental Modelling and Software 22(1), 40-58.</p:citation>
        <p:reservation>The interface has its own composition. Its nitrogen contents (biomass 0.0862, inerts 0.0580 and X_c 0.0310 g N/g COD) are not those of the two models, so by their count it gains or loses nitrogen unless their parameters are set to match.</p:reservation>
        <p:reservation>S_ND and X_ND count as elemental nitrogen, with -24/14 g COD per g N. Theoretical oxygen demand is conserved, but the plain sum of the COD components is not.</p:reservation>
        <p:input parameter="in_S_su" component="S_su"/>
        <p:input parameter="in_S_aa" component="S_aa"/>
        <p:input parameter="in_S_fa" component="S_fa"/>
        <p:input parameter="in_S_va" component="S_va"/>
        <p:input parameter="in_S_bu" component="S_bu"/>
        <p:input parameter="in_S_pro" component="S_pro"/>
        <p:input parameter="in_S_ac" component="S_ac"/>
        <p:input parameter="in_S_h2" component="S_h2"/>
        <p:input parameter="in_S_ch4" component="S_ch4"/>
        <p:input parameter="in_S_IC" component="S_IC"/>
        <p:input parameter="in_S_IN" component="S_IN"/>
        <p:input parameter="in_S_I" component="S_I"/>
        <p:input parameter="in_X_c" component="X_c"/>
        <p:input parameter="in_X_ch" component="X_ch"/>
        <p:input parameter="in_X_pr" component="X_pr"/>
        <p:input parameter="in_X_li" component="X_li"/>
        <p:input parameter="in_X_su" component="X_su"/>
        <p:input parameter="in_X_aa" component="X_aa"/>
        <p:input parameter="in_X_fa" component="X_fa"/>
        <p:input parameter="in_X_c4" component="X_c4"/>
        <p:input parameter="in_X_pro" component="X_pro"/>
        <p:input parameter="in_X_ac" component="X_ac"/>
        <p:input parameter="in_X_h2" component="X_h2"/>
        <p:input parameter="in_X_I" component="X_I"/>
        <p:input parameter="in_S_cat" component="S_cat"/>
        <p:input parameter="in_S_an" component="S_an"/>
        <p:output parameter="out_S_I" component="S_I"/>
        <p:output parameter="out_S_S" component="S_S"/>
        <p:output parameter="out_X_I" component="X_I"/>
        <p:output parameter="out_X_S" component="X_S"/>
        <p:output parameter="out_S_NH" component="S_NH"/>
        <p:output parameter="out_S_ND" component="S_ND"/>
        <p:output parameter="out_X_ND" component="X_ND"/>
        <p:output parameter="out_S_ALK" component="S_ALK"/>
        <p:conserves property="COD" unit="g COD">
          <p:content parameter="in_S_su"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="in_S_aa"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="in_S_fa"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="in_S_va"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="in_S_bu"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="in_S_pro"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="in_S_ac"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="in_S_h2"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="in_S_ch4"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="in_S_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="in_X_c"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="in_X_ch"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="in_X_pr"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="in_X_li"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="in_X_su"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="in_X_aa"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="in_X_fa"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="in_X_c4"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="in_X_pro"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="in_X_ac"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="in_X_h2"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="in_X_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="out_S_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          <p:content parameter="out_S_S"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          <p:content parameter="out_X_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          <p:content parameter="out_X_S"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          <p:content parameter="out_S_ND">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-1.71428571428571</cn></math>
          </p:content>
          <p:content parameter="out_X_ND">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-1.71428571428571</cn></math>
          </p:content>
          <p:loss name="stripped S_h2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>in_S_h2</ci></apply></math>
          </p:loss>
          <p:loss name="stripped S_ch4">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>1000</cn><ci>in_S_ch4</ci></apply></math>
          </p:loss>
        </p:conserves>
        <p:conserves property="C" unit="g C">
          <p:content parameter="in_S_su"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>375</cn></math></p:content>
          <p:content parameter="in_S_aa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>309.98743718593</cn></math>
          </p:content>
          <p:content parameter="in_S_fa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>256.849315068493</cn></math>
          </p:content>
          <p:content parameter="in_S_va">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>288.461538461538</cn></math>
          </p:content>
          <p:content parameter="in_S_bu"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>300</cn></math></p:content>
          <p:content parameter="in_S_pro">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>321.428571428571</cn></math>
          </p:content>
          <p:content parameter="in_S_ac"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>375</cn></math></p:content>
          <p:content parameter="in_S_ch4"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>187.5</cn></math></p:content>
          <p:content parameter="in_S_IC"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>12000</cn></math></p:content>
          <p:content parameter="in_S_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>360.88379705401</cn></math>
          </p:content>
          <p:content parameter="in_X_c">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>309.539612622941</cn></math>
          </p:content>
          <p:content parameter="in_X_ch">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>388.589051657672</cn></math>
          </p:content>
          <p:content parameter="in_X_pr">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>309.98743718593</cn></math>
          </p:content>
          <p:content parameter="in_X_li">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>263.033565895731</cn></math>
          </p:content>
          <p:content parameter="in_X_su">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>366.279069767442</cn></math>
          </p:content>
          <p:content parameter="in_X_aa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>366.279069767442</cn></math>
          </p:content>
          <p:content parameter="in_X_fa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>366.279069767442</cn></math>
          </p:content>
          <p:content parameter="in_X_c4">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>366.279069767442</cn></math>
          </p:content>
          <p:content parameter="in_X_pro">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>366.279069767442</cn></math>
          </p:content>
          <p:content parameter="in_X_ac">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>366.279069767442</cn></math>
          </p:content>
          <p:content parameter="in_X_h2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>366.279069767442</cn></math>
          </p:content>
          <p:content parameter="in_X_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>360.88379705401</cn></math>
          </p:content>
          <p:content parameter="out_S_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.322847682119205</cn></math>
          </p:content>
          <p:content parameter="out_S_S">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.304646240645936</cn></math>
          </p:content>
          <p:content parameter="out_X_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.36088379705401</cn></math>
          </p:content>
          <p:content parameter="out_X_S">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.304646240645936</cn></math>
          </p:content>
          <p:content parameter="out_S_ALK"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>12</cn></math></p:content>
          <p:loss name="stripped S_ch4">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>187.5</cn><ci>in_S_ch4</ci></apply></math>
          </p:loss>
        </p:conserves>
        <p:conserves property="H" unit="g H">
          <p:content parameter="in_S_su"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>62.5</cn></math></p:content>
          <p:content parameter="in_S_aa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>65.9547738693467</cn></math>
          </p:content>
          <p:content parameter="in_S_fa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>44.5205479452055</cn></math>
          </p:content>
          <p:content parameter="in_S_va">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>43.2692307692308</cn></math>
          </p:content>
          <p:content parameter="in_S_bu"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>43.75</cn></math></p:content>
          <p:content parameter="in_S_pro">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>44.6428571428571</cn></math>
          </p:content>
          <p:content parameter="in_S_ac"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>46.875</cn></math></p:content>
          <p:content parameter="in_S_h2"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>125</cn></math></p:content>
          <p:content parameter="in_S_ch4"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>62.5</cn></math></p:content>
          <p:content parameter="in_S_IC"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="in_S_IN"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>4000</cn></math></p:content>
          <p:content parameter="in_S_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>38.6661211129296</cn></math>
          </p:content>
          <p:content parameter="in_X_c">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>46.7024678694262</cn></math>
          </p:content>
          <p:content parameter="in_X_ch">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>58.2883577486507</cn></math>
          </p:content>
          <p:content parameter="in_X_pr">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>65.9547738693467</cn></math>
          </p:content>
          <p:content parameter="in_X_li">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>41.5316156677471</cn></math>
          </p:content>
          <p:content parameter="in_X_su">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>43.0916552667579</cn></math>
          </p:content>
          <p:content parameter="in_X_aa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>43.0916552667579</cn></math>
          </p:content>
          <p:content parameter="in_X_fa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>43.0916552667579</cn></math>
          </p:content>
          <p:content parameter="in_X_c4">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>43.0916552667579</cn></math>
          </p:content>
          <p:content parameter="in_X_pro">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>43.0916552667579</cn></math>
          </p:content>
          <p:content parameter="in_X_ac">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>43.0916552667579</cn></math>
          </p:content>
          <p:content parameter="in_X_h2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>43.0916552667579</cn></math>
          </p:content>
          <p:content parameter="in_X_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>38.6661211129296</cn></math>
          </p:content>
          <p:content parameter="out_S_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.0347682119205298</cn></math>
          </p:content>
          <p:content parameter="out_S_S">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.039189096722423</cn></math>
          </p:content>
          <p:content parameter="out_X_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.0386661211129296</cn></math>
          </p:content>
          <p:content parameter="out_X_S">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.039189096722423</cn></math>
          </p:content>
          <p:content parameter="out_S_NH">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.285714285714286</cn></math>
          </p:content>
          <p:content parameter="out_S_ALK"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          <p:loss name="auxiliary phosphate">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <apply><times/><cn>0.0317460317460317</cn><ci>aux_phosphate</ci></apply>
            </math>
          </p:loss>
          <p:loss name="auxiliary protons"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>aux_protons</ci></math></p:loss>
          <p:loss name="auxiliary water">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>2</cn><ci>aux_water</ci></apply></math>
          </p:loss>
          <p:loss name="stripped S_h2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>125</cn><ci>in_S_h2</ci></apply></math>
          </p:loss>
          <p:loss name="stripped S_ch4">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><cn>62.5</cn><ci>in_S_ch4</ci></apply></math>
          </p:loss>
        </p:conserves>
        <p:conserves property="O" unit="g O">
          <p:content parameter="in_S_su"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>500</cn></math></p:content>
          <p:content parameter="in_S_aa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>184.673366834171</cn></math>
          </p:content>
          <p:content parameter="in_S_fa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>41.0958904109589</cn></math>
          </p:content>
          <p:content parameter="in_S_va">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>153.846153846154</cn></math>
          </p:content>
          <p:content parameter="in_S_bu"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>200</cn></math></p:content>
          <p:content parameter="in_S_pro">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>285.714285714286</cn></math>
          </p:content>
          <p:content parameter="in_S_ac"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>500</cn></math></p:content>
          <p:content parameter="in_S_IC"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>48000</cn></math></p:content>
          <p:content parameter="in_S_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>180.441898527005</cn></math>
          </p:content>
          <p:content parameter="in_X_c">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>151.51149459965</cn></math>
          </p:content>
          <p:content parameter="in_X_ch">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>514.880493446415</cn></math>
          </p:content>
          <p:content parameter="in_X_pr">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>184.673366834171</cn></math>
          </p:content>
          <p:content parameter="in_X_li">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>38.0706476954348</cn></math>
          </p:content>
          <p:content parameter="in_X_su">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>201.09439124487</cn></math>
          </p:content>
          <p:content parameter="in_X_aa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>201.09439124487</cn></math>
          </p:content>
          <p:content parameter="in_X_fa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>201.09439124487</cn></math>
          </p:content>
          <p:content parameter="in_X_c4">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>201.09439124487</cn></math>
          </p:content>
          <p:content parameter="in_X_pro">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>201.09439124487</cn></math>
          </p:content>
          <p:content parameter="in_X_ac">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>201.09439124487</cn></math>
          </p:content>
          <p:content parameter="in_X_h2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>201.09439124487</cn></math>
          </p:content>
          <p:content parameter="in_X_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>180.441898527005</cn></math>
          </p:content>
          <p:content parameter="out_S_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.139072847682119</cn></math>
          </p:content>
          <p:content parameter="out_S_S">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.137161838528481</cn></math>
          </p:content>
          <p:content parameter="out_X_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.180441898527005</cn></math>
          </p:content>
          <p:content parameter="out_X_S">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.137161838528481</cn></math>
          </p:content>
          <p:content parameter="out_S_ALK"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>48</cn></math></p:content>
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
          <p:content parameter="in_S_aa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>98.9321608040201</cn></math>
          </p:content>
          <p:content parameter="in_S_IN"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>14000</cn></math></p:content>
          <p:content parameter="in_S_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>57.9991816693944</cn></math>
          </p:content>
          <p:content parameter="in_X_c">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>30.9539612622941</cn></math>
          </p:content>
          <p:content parameter="in_X_pr">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>98.9321608040201</cn></math>
          </p:content>
          <p:content parameter="in_X_su">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>86.1833105335157</cn></math>
          </p:content>
          <p:content parameter="in_X_aa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>86.1833105335157</cn></math>
          </p:content>
          <p:content parameter="in_X_fa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>86.1833105335157</cn></math>
          </p:content>
          <p:content parameter="in_X_c4">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>86.1833105335157</cn></math>
          </p:content>
          <p:content parameter="in_X_pro">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>86.1833105335157</cn></math>
          </p:content>
          <p:content parameter="in_X_ac">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>86.1833105335157</cn></math>
          </p:content>
          <p:content parameter="in_X_h2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>86.1833105335157</cn></math>
          </p:content>
          <p:content parameter="in_X_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>57.9991816693944</cn></math>
          </p:content>
          <p:content parameter="out_X_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.0579991816693944</cn></math>
          </p:content>
          <p:content parameter="out_S_NH"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          <p:content parameter="out_S_ND"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
          <p:content parameter="out_X_ND"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1</cn></math></p:content>
        </p:conserves>
        <p:conserves property="P" unit="g P">
          <p:content parameter="in_S_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>6.4443535188216</cn></math>
          </p:content>
          <p:content parameter="in_X_c">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>4.34441561576058</cn></math>
          </p:content>
          <p:content parameter="in_X_ch">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>9.71472629144179</cn></math>
          </p:content>
          <p:content parameter="in_X_li">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>3.46096797231226</cn></math>
          </p:content>
          <p:content parameter="in_X_su">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>21.5458276333789</cn></math>
          </p:content>
          <p:content parameter="in_X_aa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>21.5458276333789</cn></math>
          </p:content>
          <p:content parameter="in_X_fa">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>21.5458276333789</cn></math>
          </p:content>
          <p:content parameter="in_X_c4">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>21.5458276333789</cn></math>
          </p:content>
          <p:content parameter="in_X_pro">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>21.5458276333789</cn></math>
          </p:content>
          <p:content parameter="in_X_ac">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>21.5458276333789</cn></math>
          </p:content>
          <p:content parameter="in_X_h2">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>21.5458276333789</cn></math>
          </p:content>
          <p:content parameter="in_X_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>6.4443535188216</cn></math>
          </p:content>
          <p:content parameter="out_S_S">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.00886653313344821</cn></math>
          </p:content>
          <p:content parameter="out_X_I">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.0064443535188216</cn></math>
          </p:content>
          <p:content parameter="out_X_S">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.00886653313344821</cn></math>
          </p:content>
          <p:loss name="auxiliary phosphate">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>aux_phosphate</ci></math>
          </p:loss>
        </p:conserves>
        <p:conserves property="charge" unit="mol">
          <p:content parameter="in_S_va">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-4.80769230769231</cn></math>
          </p:content>
          <p:content parameter="in_S_bu"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-6.25</cn></math></p:content>
          <p:content parameter="in_S_pro">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-8.92857142857143</cn></math>
          </p:content>
          <p:content parameter="in_S_ac"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-15.625</cn></math></p:content>
          <p:content parameter="in_S_IC"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-1000</cn></math></p:content>
          <p:content parameter="in_S_IN"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>1000</cn></math></p:content>
          <p:content parameter="out_S_NH">
            <math xmlns="http://www.w3.org/1998/Math/MathML"><cn>0.0714285714285714</cn></math>
          </p:content>
          <p:content parameter="out_S_ALK"><math xmlns="http://www.w3.org/1998/Math/MathML"><cn>-1</cn></math></p:content>
          <p:loss name="auxiliary phosphate">
            <math xmlns="http://www.w3.org/1998/Math/MathML">
              <apply><minus/><apply><times/><cn>0.0634920634920635</cn><ci>aux_phosphate</ci></apply></apply>
            </math>
          </p:loss>
          <p:loss name="auxiliary protons"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>aux_protons</ci></math></p:loss>
        </p:conserves>
        <p:warning when="lack_S_ALK">The direction check fails: S_ALK is negative. The conversions do not suit a sample with this much S_aa or S_fa or S_va or S_bu or X_c or X_pr or X_li.</p:warning>
      </p:interface>
    </annotation>

    <listOfUnitDefinitions>
      <unitDefinition id="kg_per_m3">
        <listOfUnits>
          <unit kind="gram" exponent="1" scale="3" multiplier="1"/>
          <unit kind="metre" exponent="-3" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="kmol_per_m3">
        <listOfUnits>
          <unit kind="mole" exponent="1" scale="3" multiplier="1"/>
          <unit kind="metre" exponent="-3" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="g_per_kg">
        <listOfUnits>
          <unit kind="gram" exponent="1" scale="0" multiplier="1"/>
          <unit kind="gram" exponent="-1" scale="3" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="mol_per_kg">
        <listOfUnits>
          <unit kind="mole" exponent="1" scale="0" multiplier="1"/>
          <unit kind="gram" exponent="-1" scale="3" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="g_per_m3">
        <listOfUnits>
          <unit kind="gram" exponent="1" scale="0" multiplier="1"/>
          <unit kind="metre" exponent="-3" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="g_per_kmol">
        <listOfUnits>
          <unit kind="gram" exponent="1" scale="0" multiplier="1"/>
          <unit kind="mole" exponent="-1" scale="3" multiplier="1"/>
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
      <unitDefinition id="d">
        <listOfUnits><unit kind="second" exponent="1" scale="0" multiplier="86400"/></listOfUnits>
      </unitDefinition>
    </listOfUnitDefinitions>

    <listOfParameters>
      <parameter id="in_S_su" name="sugars" value="0.0124" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{su}^{in}"/></annotation>
      </parameter>
      <parameter id="in_S_aa" name="amino acids" value="0.0055" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{aa}^{in}"/></annotation>
      </parameter>
      <parameter id="in_S_fa" name="long-chain fatty acids" value="0.107" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{fa}^{in}"/></annotation>
      </parameter>
      <parameter id="in_S_va" name="total valerate" value="0.0123" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{va}^{in}"/></annotation>
      </parameter>
      <parameter id="in_S_bu" name="total butyrate" value="0.014" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{bu}^{in}"/></annotation>
      </parameter>
      <parameter id="in_S_pro" name="total propionate" value="0.0176" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{pro}^{in}"/></annotation>
      </parameter>
      <parameter id="in_S_ac" name="total acetate" value="0.0893" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{ac}^{in}"/></annotation>
      </parameter>
      <parameter id="in_S_h2" name="dissolved hydrogen" value="2.5e-7" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{h2}^{in}"/></annotation>
      </parameter>
      <parameter id="in_S_ch4" name="dissolved methane" value="0.0555" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{ch4}^{in}"/></annotation>
      </parameter>
      <parameter id="in_S_IC" name="inorganic carbon" value="0.0951" units="kmol_per_m3" constant="true">
        <annotation><p:parameter unit="kmol C/m3" symbol="S_{IC}^{in}"/></annotation>
      </parameter>
      <parameter id="in_S_IN" name="inorganic nitrogen" value="0.0945" units="kmol_per_m3" constant="true">
        <annotation><p:parameter unit="kmol N/m3" symbol="S_{IN}^{in}"/></annotation>
      </parameter>
      <parameter id="in_S_I" name="soluble inerts" value="0.131" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="S_{I}^{in}"/></annotation>
      </parameter>
      <parameter id="in_X_c" name="composite particulates" value="0.108" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{c}^{in}"/></annotation>
      </parameter>
      <parameter id="in_X_ch" name="carbohydrates" value="0.0205" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{ch}^{in}"/></annotation>
      </parameter>
      <parameter id="in_X_pr" name="proteins" value="0.0842" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{pr}^{in}"/></annotation>
      </parameter>
      <parameter id="in_X_li" name="lipids" value="0.0436" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{li}^{in}"/></annotation>
      </parameter>
      <parameter id="in_X_su" name="sugar degraders" value="0.312" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{su}^{in}"/></annotation>
      </parameter>
      <parameter id="in_X_aa" name="amino-acid degraders" value="0.932" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{aa}^{in}"/></annotation>
      </parameter>
      <parameter id="in_X_fa" name="fatty-acid degraders" value="0.338" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{fa}^{in}"/></annotation>
      </parameter>
      <parameter id="in_X_c4" name="valerate and butyrate degraders" value="0.336" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{c4}^{in}"/></annotation>
      </parameter>
      <parameter id="in_X_pro" name="propionate degraders" value="0.101" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{pro}^{in}"/></annotation>
      </parameter>
      <parameter id="in_X_ac" name="acetate degraders" value="0.677" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{ac}^{in}"/></annotation>
      </parameter>
      <parameter id="in_X_h2" name="hydrogen degraders" value="0.285" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{h2}^{in}"/></annotation>
      </parameter>
      <parameter id="in_X_I" name="particulate inerts" value="17.2" units="kg_per_m3" constant="true">
        <annotation><p:parameter unit="kg COD/m3" symbol="X_{I}^{in}"/></annotation>
      </parameter>
      <parameter id="in_S_cat" name="strong cations" value="0" units="kmol_per_m3" constant="true">
        <annotation><p:parameter unit="kmol/m3" symbol="S_{cat}^{in}"/></annotation>
      </parameter>
      <parameter id="in_S_an" name="strong anions" value="0.0052" units="kmol_per_m3" constant="true">
        <annotation><p:parameter unit="kmol/m3" symbol="S_{an}^{in}"/></annotation>
      </parameter>
      <parameter id="nu_S_I_out_S_I" name="S_I (asm1) in conversion 'S_I'" value="1099.4271685761" units="g_per_kg"
                 constant="true">
        <annotation><p:parameter unit="g COD/kg COD" symbol="ν_{S,I,SI}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_S_aa_out_S_S" name="S_S (asm1) in conversion 'S_aa'" value="1169.59798994975" units="g_per_kg"
                 constant="true">
        <annotation><p:parameter unit="g COD/kg COD" symbol="ν_{S,aa,SS}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_c_out_X_S" name="X_S (asm1) in conversion 'X_c'" value="1053.0639335925" units="g_per_kg"
                 constant="true">
        <annotation><p:parameter unit="g COD/kg COD" symbol="ν_{X,c,XS}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_pr_out_X_S" name="X_S (asm1) in conversion 'X_pr'" value="1169.59798994975" units="g_per_kg"
                 constant="true">
        <annotation><p:parameter unit="g COD/kg COD" symbol="ν_{X,pr,XS}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_su_out_X_S" name="X_S (asm1) in conversion 'X_su'" value="1147.74281805746" units="g_per_kg"
                 constant="true">
        <annotation><p:parameter unit="g COD/kg COD" symbol="ν_{X,su,XS}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_aa_out_X_S" name="X_S (asm1) in conversion 'X_aa'" value="1147.74281805746" units="g_per_kg"
                 constant="true">
        <annotation><p:parameter unit="g COD/kg COD" symbol="ν_{X,aa,XS}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_fa_out_X_S" name="X_S (asm1) in conversion 'X_fa'" value="1147.74281805746" units="g_per_kg"
                 constant="true">
        <annotation><p:parameter unit="g COD/kg COD" symbol="ν_{X,fa,XS}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_c4_out_X_S" name="X_S (asm1) in conversion 'X_c4'" value="1147.74281805746" units="g_per_kg"
                 constant="true">
        <annotation><p:parameter unit="g COD/kg COD" symbol="ν_{X,c4,XS}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_pro_out_X_S" name="X_S (asm1) in conversion 'X_pro'" value="1147.74281805746" units="g_per_kg"
                 constant="true">
        <annotation><p:parameter unit="g COD/kg COD" symbol="ν_{X,pro,XS}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_ac_out_X_S" name="X_S (asm1) in conversion 'X_ac'" value="1147.74281805746" units="g_per_kg"
                 constant="true">
        <annotation><p:parameter unit="g COD/kg COD" symbol="ν_{X,ac,XS}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_h2_out_X_S" name="X_S (asm1) in conversion 'X_h2'" value="1147.74281805746" units="g_per_kg"
                 constant="true">
        <annotation><p:parameter unit="g COD/kg COD" symbol="ν_{X,h2,XS}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_S_I_out_S_ND" name="S_ND (asm1) in conversion 'S_I'" value="57.9991816693944" units="g_per_kg"
                 constant="true">
        <annotation><p:parameter unit="g N/kg COD" symbol="ν_{S,I,SND}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_S_aa_out_S_ND" name="S_ND (asm1) in conversion 'S_aa'" value="98.9321608040201" units="g_per_kg"
                 constant="true">
        <annotation><p:parameter unit="g N/kg COD" symbol="ν_{S,aa,SND}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_c_out_X_ND" name="X_ND (asm1) in conversion 'X_c'" value="30.9539612622941" units="g_per_kg"
                 constant="true">
        <annotation><p:parameter unit="g N/kg COD" symbol="ν_{X,c,XND}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_pr_out_X_ND" name="X_ND (asm1) in conversion 'X_pr'" value="98.9321608040201" units="g_per_kg"
                 constant="true">
        <annotation><p:parameter unit="g N/kg COD" symbol="ν_{X,pr,XND}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_su_out_X_ND" name="X_ND (asm1) in conversion 'X_su'" value="86.1833105335157" units="g_per_kg"
                 constant="true">
        <annotation><p:parameter unit="g N/kg COD" symbol="ν_{X,su,XND}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_aa_out_X_ND" name="X_ND (asm1) in conversion 'X_aa'" value="86.1833105335157" units="g_per_kg"
                 constant="true">
        <annotation><p:parameter unit="g N/kg COD" symbol="ν_{X,aa,XND}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_fa_out_X_ND" name="X_ND (asm1) in conversion 'X_fa'" value="86.1833105335157" units="g_per_kg"
                 constant="true">
        <annotation><p:parameter unit="g N/kg COD" symbol="ν_{X,fa,XND}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_c4_out_X_ND" name="X_ND (asm1) in conversion 'X_c4'" value="86.1833105335157" units="g_per_kg"
                 constant="true">
        <annotation><p:parameter unit="g N/kg COD" symbol="ν_{X,c4,XND}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_pro_out_X_ND" name="X_ND (asm1) in conversion 'X_pro'" value="86.1833105335157" units="g_per_kg"
                 constant="true">
        <annotation><p:parameter unit="g N/kg COD" symbol="ν_{X,pro,XND}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_ac_out_X_ND" name="X_ND (asm1) in conversion 'X_ac'" value="86.1833105335157" units="g_per_kg"
                 constant="true">
        <annotation><p:parameter unit="g N/kg COD" symbol="ν_{X,ac,XND}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_h2_out_X_ND" name="X_ND (asm1) in conversion 'X_h2'" value="86.1833105335157" units="g_per_kg"
                 constant="true">
        <annotation><p:parameter unit="g N/kg COD" symbol="ν_{X,h2,XND}^{out}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_S_I_out_S_ALK" name="S_ALK (asm1) in conversion 'S_I'" value="0.494690335027811" units="mol_per_kg"
                 constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/kg COD" symbol="ν_{S,I,SALK}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_S_aa_out_S_ALK" name="S_ALK (asm1) in conversion 'S_aa'" value="-3.8605161266087" units="mol_per_kg"
                 constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/kg COD" symbol="ν_{S,aa,SALK}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_S_su_out_S_ALK" name="S_ALK (asm1) in conversion 'S_su'" value="5.86281327950535" units="mol_per_kg"
                 constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/kg COD" symbol="ν_{S,su,SALK}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_S_fa_out_S_ALK" name="S_ALK (asm1) in conversion 'S_fa'" value="-3.98307713145356" units="mol_per_kg"
                 constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/kg COD" symbol="ν_{S,fa,SALK}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_S_va_out_S_ALK" name="S_ALK (asm1) in conversion 'S_va'" value="-1.34872518203312" units="mol_per_kg"
                 constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/kg COD" symbol="ν_{S,va,SALK}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_S_bu_out_S_ALK" name="S_ALK (asm1) in conversion 'S_bu'" value="-0.387186720494654" units="mol_per_kg"
                 constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/kg COD" symbol="ν_{S,bu,SALK}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_S_pro_out_S_ALK" name="S_ALK (asm1) in conversion 'S_pro'" value="1.39852756521963" units="mol_per_kg"
                 constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/kg COD" symbol="ν_{S,pro,SALK}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_S_ac_out_S_ALK" name="S_ALK (asm1) in conversion 'S_ac'" value="5.86281327950535" units="mol_per_kg"
                 constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/kg COD" symbol="ν_{S,ac,SALK}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_X_c_out_S_ALK" name="S_ALK (asm1) in conversion 'X_c'" value="-0.939362992153081" units="mol_per_kg"
                 constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/kg COD" symbol="ν_{X,c,SALK}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_X_pr_out_S_ALK" name="S_ALK (asm1) in conversion 'X_pr'" value="-3.8605161266087" units="mol_per_kg"
                 constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/kg COD" symbol="ν_{X,pr,SALK}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_X_ch_out_S_ALK" name="S_ALK (asm1) in conversion 'X_ch'" value="6.99523425097798" units="mol_per_kg"
                 constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/kg COD" symbol="ν_{X,ch,SALK}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_X_li_out_S_ALK" name="S_ALK (asm1) in conversion 'X_li'" value="-3.46772289585037" units="mol_per_kg"
                 constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/kg COD" symbol="ν_{X,li,SALK}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_X_su_out_S_ALK" name="S_ALK (asm1) in conversion 'X_su'" value="1.38529458482214" units="mol_per_kg"
                 constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/kg COD" symbol="ν_{X,su,SALK}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_X_aa_out_S_ALK" name="S_ALK (asm1) in conversion 'X_aa'" value="1.38529458482214" units="mol_per_kg"
                 constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/kg COD" symbol="ν_{X,aa,SALK}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_X_fa_out_S_ALK" name="S_ALK (asm1) in conversion 'X_fa'" value="1.38529458482214" units="mol_per_kg"
                 constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/kg COD" symbol="ν_{X,fa,SALK}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_X_c4_out_S_ALK" name="S_ALK (asm1) in conversion 'X_c4'" value="1.38529458482214" units="mol_per_kg"
                 constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/kg COD" symbol="ν_{X,c4,SALK}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_X_pro_out_S_ALK" name="S_ALK (asm1) in conversion 'X_pro'" value="1.38529458482214" units="mol_per_kg"
                 constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/kg COD" symbol="ν_{X,pro,SALK}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_X_ac_out_S_ALK" name="S_ALK (asm1) in conversion 'X_ac'" value="1.38529458482214" units="mol_per_kg"
                 constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/kg COD" symbol="ν_{X,ac,SALK}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_X_h2_out_S_ALK" name="S_ALK (asm1) in conversion 'X_h2'" value="1.38529458482214" units="mol_per_kg"
                 constant="true">
        <annotation>
          <p:parameter unit="mol HCO3/kg COD" symbol="ν_{X,h2,SALK}^{out}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_S_I_aux_phosphate" name="phosphate (asm1) in conversion 'S_I'" value="6.4443535188216" units="g_per_kg"
                 constant="true">
        <annotation>
          <p:parameter unit="g P/kg COD" symbol="ν_{S,I,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_S_aa_aux_phosphate" name="phosphate (asm1) in conversion 'S_aa'" value="-10.3702793307039"
                 units="g_per_kg" constant="true">
        <annotation>
          <p:parameter unit="g P/kg COD" symbol="ν_{S,aa,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_S_su_aux_phosphate" name="phosphate (asm1) in conversion 'S_su'" value="-8.86653313344821"
                 units="g_per_kg" constant="true">
        <annotation>
          <p:parameter unit="g P/kg COD" symbol="ν_{S,su,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_S_fa_aux_phosphate" name="phosphate (asm1) in conversion 'S_fa'" value="-8.86653313344821"
                 units="g_per_kg" constant="true">
        <annotation>
          <p:parameter unit="g P/kg COD" symbol="ν_{S,fa,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_S_va_aux_phosphate" name="phosphate (asm1) in conversion 'S_va'" value="-8.86653313344821"
                 units="g_per_kg" constant="true">
        <annotation>
          <p:parameter unit="g P/kg COD" symbol="ν_{S,va,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_S_bu_aux_phosphate" name="phosphate (asm1) in conversion 'S_bu'" value="-8.86653313344821"
                 units="g_per_kg" constant="true">
        <annotation>
          <p:parameter unit="g P/kg COD" symbol="ν_{S,bu,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_S_pro_aux_phosphate" name="phosphate (asm1) in conversion 'S_pro'" value="-8.86653313344821"
                 units="g_per_kg" constant="true">
        <annotation>
          <p:parameter unit="g P/kg COD" symbol="ν_{S,pro,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_S_ac_aux_phosphate" name="phosphate (asm1) in conversion 'S_ac'" value="-8.86653313344821"
                 units="g_per_kg" constant="true">
        <annotation>
          <p:parameter unit="g P/kg COD" symbol="ν_{S,ac,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_X_c_aux_phosphate" name="phosphate (asm1) in conversion 'X_c'" value="-4.99261064307667"
                 units="g_per_kg" constant="true">
        <annotation>
          <p:parameter unit="g P/kg COD" symbol="ν_{X,c,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_X_pr_aux_phosphate" name="phosphate (asm1) in conversion 'X_pr'" value="-10.3702793307039"
                 units="g_per_kg" constant="true">
        <annotation>
          <p:parameter unit="g P/kg COD" symbol="ν_{X,pr,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_X_ch_aux_phosphate" name="phosphate (asm1) in conversion 'X_ch'" value="0.848193157993583"
                 units="g_per_kg" constant="true">
        <annotation>
          <p:parameter unit="g P/kg COD" symbol="ν_{X,ch,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_X_li_aux_phosphate" name="phosphate (asm1) in conversion 'X_li'" value="-5.40556516113595"
                 units="g_per_kg" constant="true">
        <annotation>
          <p:parameter unit="g P/kg COD" symbol="ν_{X,li,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_X_su_aux_phosphate" name="phosphate (asm1) in conversion 'X_su'" value="11.3693279083953"
                 units="g_per_kg" constant="true">
        <annotation>
          <p:parameter unit="g P/kg COD" symbol="ν_{X,su,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_X_aa_aux_phosphate" name="phosphate (asm1) in conversion 'X_aa'" value="11.3693279083953"
                 units="g_per_kg" constant="true">
        <annotation>
          <p:parameter unit="g P/kg COD" symbol="ν_{X,aa,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_X_fa_aux_phosphate" name="phosphate (asm1) in conversion 'X_fa'" value="11.3693279083953"
                 units="g_per_kg" constant="true">
        <annotation>
          <p:parameter unit="g P/kg COD" symbol="ν_{X,fa,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_X_c4_aux_phosphate" name="phosphate (asm1) in conversion 'X_c4'" value="11.3693279083953"
                 units="g_per_kg" constant="true">
        <annotation>
          <p:parameter unit="g P/kg COD" symbol="ν_{X,c4,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_X_pro_aux_phosphate" name="phosphate (asm1) in conversion 'X_pro'" value="11.3693279083953"
                 units="g_per_kg" constant="true">
        <annotation>
          <p:parameter unit="g P/kg COD" symbol="ν_{X,pro,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_X_ac_aux_phosphate" name="phosphate (asm1) in conversion 'X_ac'" value="11.3693279083953"
                 units="g_per_kg" constant="true">
        <annotation>
          <p:parameter unit="g P/kg COD" symbol="ν_{X,ac,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_X_h2_aux_phosphate" name="phosphate (asm1) in conversion 'X_h2'" value="11.3693279083953"
                 units="g_per_kg" constant="true">
        <annotation>
          <p:parameter unit="g P/kg COD" symbol="ν_{X,h2,phosphate}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_S_I_aux_protons" name="protons (asm1) in conversion 'S_I'" value="0.903855637810135" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{S,I,protons}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_S_aa_aux_protons" name="protons (asm1) in conversion 'S_aa'" value="-4.51894656030418"
                 units="mol_per_kg" constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{S,aa,protons}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_S_su_aux_protons" name="protons (asm1) in conversion 'S_su'" value="5.29985879484197" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{S,su,protons}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_S_fa_aux_protons" name="protons (asm1) in conversion 'S_fa'" value="-4.54603161611694"
                 units="mol_per_kg" constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{S,fa,protons}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_S_va_aux_protons" name="protons (asm1) in conversion 'S_va'" value="-6.7193719743888" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{S,va,protons}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_S_bu_aux_protons" name="protons (asm1) in conversion 'S_bu'" value="-7.20014120515803"
                 units="mol_per_kg" constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{S,bu,protons}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_S_pro_aux_protons" name="protons (asm1) in conversion 'S_pro'" value="-8.09299834801518"
                 units="mol_per_kg" constant="true">
        <annotation>
          <p:parameter unit="mol/kg COD" symbol="ν_{S,pro,protons}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_S_ac_aux_protons" name="protons (asm1) in conversion 'S_ac'" value="-10.325141205158" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{S,ac,protons}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_c_aux_protons" name="protons (asm1) in conversion 'X_c'" value="-1.25635414409446" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{X,c,protons}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_pr_aux_protons" name="protons (asm1) in conversion 'X_pr'" value="-4.51894656030418"
                 units="mol_per_kg" constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{X,pr,protons}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_ch_aux_protons" name="protons (asm1) in conversion 'X_ch'" value="7.04908778481884" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{X,ch,protons}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_li_aux_protons" name="protons (asm1) in conversion 'X_li'" value="-3.8109333822717" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{X,li,protons}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_su_aux_protons" name="protons (asm1) in conversion 'X_su'" value="2.10715667424406" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{X,su,protons}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_aa_aux_protons" name="protons (asm1) in conversion 'X_aa'" value="2.10715667424406" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{X,aa,protons}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_fa_aux_protons" name="protons (asm1) in conversion 'X_fa'" value="2.10715667424406" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{X,fa,protons}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_c4_aux_protons" name="protons (asm1) in conversion 'X_c4'" value="2.10715667424406" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{X,c4,protons}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_pro_aux_protons" name="protons (asm1) in conversion 'X_pro'" value="2.10715667424406"
                 units="mol_per_kg" constant="true">
        <annotation>
          <p:parameter unit="mol/kg COD" symbol="ν_{X,pro,protons}^{aux}" source="continuity" fixed="true"/>
        </annotation>
      </parameter>
      <parameter id="nu_X_ac_aux_protons" name="protons (asm1) in conversion 'X_ac'" value="2.10715667424406" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{X,ac,protons}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_h2_aux_protons" name="protons (asm1) in conversion 'X_h2'" value="2.10715667424406" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{X,h2,protons}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_S_I_aux_water" name="water (asm1) in conversion 'S_I'" value="-0.581062149770764" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{S,I,water}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_S_aa_aux_water" name="water (asm1) in conversion 'S_aa'" value="14.4139815093076" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{S,aa,water}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_S_su_aux_water" name="water (asm1) in conversion 'S_su'" value="6.21485422278068" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{S,su,water}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_S_fa_aux_water" name="water (asm1) in conversion 'S_fa'" value="7.07101860634233" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{S,fa,water}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_S_va_aux_water" name="water (asm1) in conversion 'S_va'" value="6.21485422278068" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{S,va,water}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_S_bu_aux_water" name="water (asm1) in conversion 'S_bu'" value="6.21485422278068" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{S,bu,water}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_S_pro_aux_water" name="water (asm1) in conversion 'S_pro'" value="6.21485422278068" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{S,pro,water}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_S_ac_aux_water" name="water (asm1) in conversion 'S_ac'" value="6.21485422278068" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{S,ac,water}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_c_aux_water" name="water (asm1) in conversion 'X_c'" value="3.89402811659625" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{X,c,water}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_pr_aux_water" name="water (asm1) in conversion 'X_pr'" value="14.4139815093076" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{X,pr,water}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_ch_aux_water" name="water (asm1) in conversion 'X_ch'" value="2.51400611175524" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{X,ch,water}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_li_aux_water" name="water (asm1) in conversion 'X_li'" value="4.89639023332839" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{X,li,water}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_su_aux_water" name="water (asm1) in conversion 'X_su'" value="-2.87036567316964" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{X,su,water}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_aa_aux_water" name="water (asm1) in conversion 'X_aa'" value="-2.87036567316964" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{X,aa,water}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_fa_aux_water" name="water (asm1) in conversion 'X_fa'" value="-2.87036567316964" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{X,fa,water}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_c4_aux_water" name="water (asm1) in conversion 'X_c4'" value="-2.87036567316964" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{X,c4,water}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_pro_aux_water" name="water (asm1) in conversion 'X_pro'" value="-2.87036567316964" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{X,pro,water}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_ac_aux_water" name="water (asm1) in conversion 'X_ac'" value="-2.87036567316964" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{X,ac,water}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="nu_X_h2_aux_water" name="water (asm1) in conversion 'X_h2'" value="-2.87036567316964" units="mol_per_kg"
                 constant="true">
        <annotation><p:parameter unit="mol/kg COD" symbol="ν_{X,h2,water}^{aux}" source="continuity" fixed="true"/></annotation>
      </parameter>
      <parameter id="rho_S_su" name="rate of conversion 'S_su'" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="ρ_{S,su}"/></annotation>
      </parameter>
      <parameter id="rho_S_aa" name="rate of conversion 'S_aa'" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="ρ_{S,aa}"/></annotation>
      </parameter>
      <parameter id="rho_S_fa" name="rate of conversion 'S_fa'" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="ρ_{S,fa}"/></annotation>
      </parameter>
      <parameter id="rho_S_va" name="rate of conversion 'S_va'" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="ρ_{S,va}"/></annotation>
      </parameter>
      <parameter id="rho_S_bu" name="rate of conversion 'S_bu'" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="ρ_{S,bu}"/></annotation>
      </parameter>
      <parameter id="rho_S_pro" name="rate of conversion 'S_pro'" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="ρ_{S,pro}"/></annotation>
      </parameter>
      <parameter id="rho_S_ac" name="rate of conversion 'S_ac'" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="ρ_{S,ac}"/></annotation>
      </parameter>
      <parameter id="rho_S_IC" name="rate of conversion 'S_IC'" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol C/m3" symbol="ρ_{S,IC}"/></annotation>
      </parameter>
      <parameter id="rho_S_IN" name="rate of conversion 'S_IN'" units="kmol_per_m3" constant="false">
        <annotation><p:parameter unit="kmol N/m3" symbol="ρ_{S,IN}"/></annotation>
      </parameter>
      <parameter id="rho_S_I" name="rate of conversion 'S_I'" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="ρ_{S,I}"/></annotation>
      </parameter>
      <parameter id="rho_X_c" name="rate of conversion 'X_c'" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="ρ_{X,c}"/></annotation>
      </parameter>
      <parameter id="rho_X_ch" name="rate of conversion 'X_ch'" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="ρ_{X,ch}"/></annotation>
      </parameter>
      <parameter id="rho_X_pr" name="rate of conversion 'X_pr'" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="ρ_{X,pr}"/></annotation>
      </parameter>
      <parameter id="rho_X_li" name="rate of conversion 'X_li'" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="ρ_{X,li}"/></annotation>
      </parameter>
      <parameter id="rho_X_su" name="rate of conversion 'X_su'" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="ρ_{X,su}"/></annotation>
      </parameter>
      <parameter id="rho_X_aa" name="rate of conversion 'X_aa'" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="ρ_{X,aa}"/></annotation>
      </parameter>
      <parameter id="rho_X_fa" name="rate of conversion 'X_fa'" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="ρ_{X,fa}"/></annotation>
      </parameter>
      <parameter id="rho_X_c4" name="rate of conversion 'X_c4'" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="ρ_{X,c4}"/></annotation>
      </parameter>
      <parameter id="rho_X_pro" name="rate of conversion 'X_pro'" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="ρ_{X,pro}"/></annotation>
      </parameter>
      <parameter id="rho_X_ac" name="rate of conversion 'X_ac'" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="ρ_{X,ac}"/></annotation>
      </parameter>
      <parameter id="rho_X_h2" name="rate of conversion 'X_h2'" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="ρ_{X,h2}"/></annotation>
      </parameter>
      <parameter id="rho_X_I" name="rate of conversion 'X_I'" units="kg_per_m3" constant="false">
        <annotation><p:parameter unit="kg COD/m3" symbol="ρ_{X,I}"/></annotation>
      </parameter>
      <parameter id="out_S_I" name="soluble inert organic matter" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{I}^{out}"/></annotation>
      </parameter>
      <parameter id="out_S_S" name="readily degradable substrate" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="S_{S}^{out}"/></annotation>
      </parameter>
      <parameter id="out_X_I" name="particulate inert organic matter" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{I}^{out}"/></annotation>
      </parameter>
      <parameter id="out_X_S" name="slowly degradable substrate" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g COD/m3" symbol="X_{S}^{out}"/></annotation>
      </parameter>
      <parameter id="out_S_NH" name="ammonium and ammonia" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{NH}^{out}"/></annotation>
      </parameter>
      <parameter id="out_S_ND" name="soluble organic nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="S_{ND}^{out}"/></annotation>
      </parameter>
      <parameter id="out_X_ND" name="particulate organic nitrogen" units="g_per_m3" constant="false">
        <annotation><p:parameter unit="g N/m3" symbol="X_{ND}^{out}"/></annotation>
      </parameter>
      <parameter id="out_S_ALK" name="alkalinity" units="mol_per_m3" constant="false">
        <annotation><p:parameter unit="mol HCO3/m3" symbol="S_{ALK}^{out}"/></annotation>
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
      <parameter id="lack_S_ALK" name="how far S_ALK is below 0" units="mol_per_m3" constant="false">
        <annotation><p:parameter unit="mol HCO3/m3"/></annotation>
      </parameter>
    </listOfParameters>

    <listOfRules>
      <assignmentRule variable="rho_S_su">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_S_su</ci></math>
      </assignmentRule>
      <assignmentRule variable="rho_S_aa">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_S_aa</ci></math>
      </assignmentRule>
      <assignmentRule variable="rho_S_fa">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_S_fa</ci></math>
      </assignmentRule>
      <assignmentRule variable="rho_S_va">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_S_va</ci></math>
      </assignmentRule>
      <assignmentRule variable="rho_S_bu">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_S_bu</ci></math>
      </assignmentRule>
      <assignmentRule variable="rho_S_pro">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_S_pro</ci></math>
      </assignmentRule>
      <assignmentRule variable="rho_S_ac">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_S_ac</ci></math>
      </assignmentRule>
      <assignmentRule variable="rho_S_IC">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_S_IC</ci></math>
      </assignmentRule>
      <assignmentRule variable="rho_S_IN">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_S_IN</ci></math>
      </assignmentRule>
      <assignmentRule variable="rho_S_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_S_I</ci></math></assignmentRule>
      <assignmentRule variable="rho_X_c"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_X_c</ci></math></assignmentRule>
      <assignmentRule variable="rho_X_ch">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_X_ch</ci></math>
      </assignmentRule>
      <assignmentRule variable="rho_X_pr">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_X_pr</ci></math>
      </assignmentRule>
      <assignmentRule variable="rho_X_li">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_X_li</ci></math>
      </assignmentRule>
      <assignmentRule variable="rho_X_su">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_X_su</ci></math>
      </assignmentRule>
      <assignmentRule variable="rho_X_aa">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_X_aa</ci></math>
      </assignmentRule>
      <assignmentRule variable="rho_X_fa">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_X_fa</ci></math>
      </assignmentRule>
      <assignmentRule variable="rho_X_c4">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_X_c4</ci></math>
      </assignmentRule>
      <assignmentRule variable="rho_X_pro">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_X_pro</ci></math>
      </assignmentRule>
      <assignmentRule variable="rho_X_ac">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_X_ac</ci></math>
      </assignmentRule>
      <assignmentRule variable="rho_X_h2">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_X_h2</ci></math>
      </assignmentRule>
      <assignmentRule variable="rho_X_I"><math xmlns="http://www.w3.org/1998/Math/MathML"><ci>in_X_I</ci></math></assignmentRule>
      <assignmentRule variable="out_S_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/><ci>nu_S_I_out_S_I</ci><ci>rho_S_I</ci></apply></math>
      </assignmentRule>
      <!-- out_S_S = nu_S_aa_out_S_S*rho_S_aa + 1000*rho_S_su + 1000*rho_S_fa + 1000*rho_S_va + 1000*rho_S_bu + 1000*rho_S_pro + 1000*rho_S_ac -->
      <assignmentRule variable="out_S_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/><ci>nu_S_aa_out_S_S</ci><ci>rho_S_aa</ci></apply>
            <apply><times/><cn sbml:units="g_per_kg">1000</cn><ci>rho_S_su</ci></apply>
            <apply><times/><cn sbml:units="g_per_kg">1000</cn><ci>rho_S_fa</ci></apply>
            <apply><times/><cn sbml:units="g_per_kg">1000</cn><ci>rho_S_va</ci></apply>
            <apply><times/><cn sbml:units="g_per_kg">1000</cn><ci>rho_S_bu</ci></apply>
            <apply><times/><cn sbml:units="g_per_kg">1000</cn><ci>rho_S_pro</ci></apply>
            <apply><times/><cn sbml:units="g_per_kg">1000</cn><ci>rho_S_ac</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="out_X_I">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><cn sbml:units="g_per_kg">1000</cn><ci>rho_X_I</ci></apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="out_X_S">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/><ci>nu_X_c_out_X_S</ci><ci>rho_X_c</ci></apply>
            <apply><times/><ci>nu_X_pr_out_X_S</ci><ci>rho_X_pr</ci></apply>
            <apply><times/><cn sbml:units="g_per_kg">1000</cn><ci>rho_X_ch</ci></apply>
            <apply><times/><cn sbml:units="g_per_kg">1000</cn><ci>rho_X_li</ci></apply>
            <apply><times/><ci>nu_X_su_out_X_S</ci><ci>rho_X_su</ci></apply>
            <apply><times/><ci>nu_X_aa_out_X_S</ci><ci>rho_X_aa</ci></apply>
            <apply><times/><ci>nu_X_fa_out_X_S</ci><ci>rho_X_fa</ci></apply>
            <apply><times/><ci>nu_X_c4_out_X_S</ci><ci>rho_X_c4</ci></apply>
            <apply><times/><ci>nu_X_pro_out_X_S</ci><ci>rho_X_pro</ci></apply>
            <apply><times/><ci>nu_X_ac_out_X_S</ci><ci>rho_X_ac</ci></apply>
            <apply><times/><ci>nu_X_h2_out_X_S</ci><ci>rho_X_h2</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="out_S_NH">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><cn sbml:units="g_per_kmol">14000</cn><ci>rho_S_IN</ci></apply>
        </math>
      </assignmentRule>
      <!-- out_S_ND = nu_S_I_out_S_ND*rho_S_I + nu_S_aa_out_S_ND*rho_S_aa -->
      <assignmentRule variable="out_S_ND">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/><ci>nu_S_I_out_S_ND</ci><ci>rho_S_I</ci></apply>
            <apply><times/><ci>nu_S_aa_out_S_ND</ci><ci>rho_S_aa</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="out_X_ND">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/><ci>nu_X_c_out_X_ND</ci><ci>rho_X_c</ci></apply>
            <apply><times/><ci>nu_X_pr_out_X_ND</ci><ci>rho_X_pr</ci></apply>
            <apply><times/><ci>nu_X_su_out_X_ND</ci><ci>rho_X_su</ci></apply>
            <apply><times/><ci>nu_X_aa_out_X_ND</ci><ci>rho_X_aa</ci></apply>
            <apply><times/><ci>nu_X_fa_out_X_ND</ci><ci>rho_X_fa</ci></apply>
            <apply><times/><ci>nu_X_c4_out_X_ND</ci><ci>rho_X_c4</ci></apply>
            <apply><times/><ci>nu_X_pro_out_X_ND</ci><ci>rho_X_pro</ci></apply>
            <apply><times/><ci>nu_X_ac_out_X_ND</ci><ci>rho_X_ac</ci></apply>
            <apply><times/><ci>nu_X_h2_out_X_ND</ci><ci>rho_X_h2</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="out_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/><cn sbml:units="mol_per_kmol">1000</cn><ci>rho_S_IC</ci></apply>
            <apply><times/><ci>nu_S_I_out_S_ALK</ci><ci>rho_S_I</ci></apply>
            <apply><times/><ci>nu_S_aa_out_S_ALK</ci><ci>rho_S_aa</ci></apply>
            <apply><times/><ci>nu_S_su_out_S_ALK</ci><ci>rho_S_su</ci></apply>
            <apply><times/><ci>nu_S_fa_out_S_ALK</ci><ci>rho_S_fa</ci></apply>
            <apply><times/><ci>nu_S_va_out_S_ALK</ci><ci>rho_S_va</ci></apply>
            <apply><times/><ci>nu_S_bu_out_S_ALK</ci><ci>rho_S_bu</ci></apply>
            <apply><times/><ci>nu_S_pro_out_S_ALK</ci><ci>rho_S_pro</ci></apply>
            <apply><times/><ci>nu_S_ac_out_S_ALK</ci><ci>rho_S_ac</ci></apply>
            <apply><times/><ci>nu_X_c_out_S_ALK</ci><ci>rho_X_c</ci></apply>
            <apply><times/><ci>nu_X_pr_out_S_ALK</ci><ci>rho_X_pr</ci></apply>
            <apply><times/><ci>nu_X_ch_out_S_ALK</ci><ci>rho_X_ch</ci></apply>
            <apply><times/><ci>nu_X_li_out_S_ALK</ci><ci>rho_X_li</ci></apply>
            <apply><times/><ci>nu_X_su_out_S_ALK</ci><ci>rho_X_su</ci></apply>
            <apply><times/><ci>nu_X_aa_out_S_ALK</ci><ci>rho_X_aa</ci></apply>
            <apply><times/><ci>nu_X_fa_out_S_ALK</ci><ci>rho_X_fa</ci></apply>
            <apply><times/><ci>nu_X_c4_out_S_ALK</ci><ci>rho_X_c4</ci></apply>
            <apply><times/><ci>nu_X_pro_out_S_ALK</ci><ci>rho_X_pro</ci></apply>
            <apply><times/><ci>nu_X_ac_out_S_ALK</ci><ci>rho_X_ac</ci></apply>
            <apply><times/><ci>nu_X_h2_out_S_ALK</ci><ci>rho_X_h2</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="aux_phosphate">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/><ci>nu_S_I_aux_phosphate</ci><ci>rho_S_I</ci></apply>
            <apply><times/><ci>nu_S_aa_aux_phosphate</ci><ci>rho_S_aa</ci></apply>
            <apply><times/><ci>nu_S_su_aux_phosphate</ci><ci>rho_S_su</ci></apply>
            <apply><times/><ci>nu_S_fa_aux_phosphate</ci><ci>rho_S_fa</ci></apply>
            <apply><times/><ci>nu_S_va_aux_phosphate</ci><ci>rho_S_va</ci></apply>
            <apply><times/><ci>nu_S_bu_aux_phosphate</ci><ci>rho_S_bu</ci></apply>
            <apply><times/><ci>nu_S_pro_aux_phosphate</ci><ci>rho_S_pro</ci></apply>
            <apply><times/><ci>nu_S_ac_aux_phosphate</ci><ci>rho_S_ac</ci></apply>
            <apply><times/><ci>nu_X_c_aux_phosphate</ci><ci>rho_X_c</ci></apply>
            <apply><times/><ci>nu_X_pr_aux_phosphate</ci><ci>rho_X_pr</ci></apply>
            <apply><times/><ci>nu_X_ch_aux_phosphate</ci><ci>rho_X_ch</ci></apply>
            <apply><times/><ci>nu_X_li_aux_phosphate</ci><ci>rho_X_li</ci></apply>
            <apply><times/><ci>nu_X_su_aux_phosphate</ci><ci>rho_X_su</ci></apply>
            <apply><times/><ci>nu_X_aa_aux_phosphate</ci><ci>rho_X_aa</ci></apply>
            <apply><times/><ci>nu_X_fa_aux_phosphate</ci><ci>rho_X_fa</ci></apply>
            <apply><times/><ci>nu_X_c4_aux_phosphate</ci><ci>rho_X_c4</ci></apply>
            <apply><times/><ci>nu_X_pro_aux_phosphate</ci><ci>rho_X_pro</ci></apply>
            <apply><times/><ci>nu_X_ac_aux_phosphate</ci><ci>rho_X_ac</ci></apply>
            <apply><times/><ci>nu_X_h2_aux_phosphate</ci><ci>rho_X_h2</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="aux_protons">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/><ci>nu_S_I_aux_protons</ci><ci>rho_S_I</ci></apply>
            <apply><times/><ci>nu_S_aa_aux_protons</ci><ci>rho_S_aa</ci></apply>
            <apply><times/><ci>nu_S_su_aux_protons</ci><ci>rho_S_su</ci></apply>
            <apply><times/><ci>nu_S_fa_aux_protons</ci><ci>rho_S_fa</ci></apply>
            <apply><times/><ci>nu_S_va_aux_protons</ci><ci>rho_S_va</ci></apply>
            <apply><times/><ci>nu_S_bu_aux_protons</ci><ci>rho_S_bu</ci></apply>
            <apply><times/><ci>nu_S_pro_aux_protons</ci><ci>rho_S_pro</ci></apply>
            <apply><times/><ci>nu_S_ac_aux_protons</ci><ci>rho_S_ac</ci></apply>
            <apply><times/><ci>nu_X_c_aux_protons</ci><ci>rho_X_c</ci></apply>
            <apply><times/><ci>nu_X_pr_aux_protons</ci><ci>rho_X_pr</ci></apply>
            <apply><times/><ci>nu_X_ch_aux_protons</ci><ci>rho_X_ch</ci></apply>
            <apply><times/><ci>nu_X_li_aux_protons</ci><ci>rho_X_li</ci></apply>
            <apply><times/><ci>nu_X_su_aux_protons</ci><ci>rho_X_su</ci></apply>
            <apply><times/><ci>nu_X_aa_aux_protons</ci><ci>rho_X_aa</ci></apply>
            <apply><times/><ci>nu_X_fa_aux_protons</ci><ci>rho_X_fa</ci></apply>
            <apply><times/><ci>nu_X_c4_aux_protons</ci><ci>rho_X_c4</ci></apply>
            <apply><times/><ci>nu_X_pro_aux_protons</ci><ci>rho_X_pro</ci></apply>
            <apply><times/><ci>nu_X_ac_aux_protons</ci><ci>rho_X_ac</ci></apply>
            <apply><times/><ci>nu_X_h2_aux_protons</ci><ci>rho_X_h2</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <assignmentRule variable="aux_water">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><plus/>
            <apply><times/><ci>nu_S_I_aux_water</ci><ci>rho_S_I</ci></apply>
            <apply><times/><ci>nu_S_aa_aux_water</ci><ci>rho_S_aa</ci></apply>
            <apply><times/><ci>nu_S_su_aux_water</ci><ci>rho_S_su</ci></apply>
            <apply><times/><ci>nu_S_fa_aux_water</ci><ci>rho_S_fa</ci></apply>
            <apply><times/><ci>nu_S_va_aux_water</ci><ci>rho_S_va</ci></apply>
            <apply><times/><ci>nu_S_bu_aux_water</ci><ci>rho_S_bu</ci></apply>
            <apply><times/><ci>nu_S_pro_aux_water</ci><ci>rho_S_pro</ci></apply>
            <apply><times/><ci>nu_S_ac_aux_water</ci><ci>rho_S_ac</ci></apply>
            <apply><times/><ci>nu_X_c_aux_water</ci><ci>rho_X_c</ci></apply>
            <apply><times/><ci>nu_X_pr_aux_water</ci><ci>rho_X_pr</ci></apply>
            <apply><times/><ci>nu_X_ch_aux_water</ci><ci>rho_X_ch</ci></apply>
            <apply><times/><ci>nu_X_li_aux_water</ci><ci>rho_X_li</ci></apply>
            <apply><times/><ci>nu_X_su_aux_water</ci><ci>rho_X_su</ci></apply>
            <apply><times/><ci>nu_X_aa_aux_water</ci><ci>rho_X_aa</ci></apply>
            <apply><times/><ci>nu_X_fa_aux_water</ci><ci>rho_X_fa</ci></apply>
            <apply><times/><ci>nu_X_c4_aux_water</ci><ci>rho_X_c4</ci></apply>
            <apply><times/><ci>nu_X_pro_aux_water</ci><ci>rho_X_pro</ci></apply>
            <apply><times/><ci>nu_X_ac_aux_water</ci><ci>rho_X_ac</ci></apply>
            <apply><times/><ci>nu_X_h2_aux_water</ci><ci>rho_X_h2</ci></apply>
          </apply>
        </math>
      </assignmentRule>
      <!-- lack_S_ALK = -out_S_ALK - 1e-12 -->
      <assignmentRule variable="lack_S_ALK">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><minus/>
            <apply><minus/><ci>out_S_ALK</ci></apply>
            <cn sbml:units="mol_per_m3" type="e-notation">1<sep/>-12</cn>
          </apply>
        </math>
      </assignmentRule>
    </listOfRules>
  </model>
</sbml>
