<?xml version="1.0" encoding="UTF-8"?>
<!-- The page of an interface. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <xsl:include href="page.xsl"/>
  <xsl:include href="formulas.xsl"/>
  <xsl:include href="flows.xsl"/>
  <xsl:include href="quantities.xsl"/>
  <xsl:include href="balances.xsl"/>

  <xsl:template name="interface">
    <xsl:variable name="inputs" select="$parameters[@id = $about/p:input/@parameter]"/>
    <xsl:variable name="outputs" select="$parameters[@id = $about/p:output/@parameter] except $inputs"/>
    <xsl:variable name="steps" select="$parameters[key('rule', @id)] except $outputs"/>
    <xsl:variable name="typical" as="element()">
      <p class="aside">Components of <code>{$about/@from}</code>, with the values of the typical sample.</p>
    </xsl:variable>
    <xsl:variable name="zero" as="element()+">
      <p class="aside">Components of <code>{$about/@to}</code>. Those not listed are 0.</p>
      <xsl:for-each select="$about/p:output[@parameter = $inputs/@id]">
        <p><code>{@component}</code> is <xsl:sequence select="f:target(@parameter)"/>, unchanged.</p>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="warnings" as="element()*">
      <xsl:for-each select="$about/p:warning">
        <p>If <xsl:sequence select="f:target(@when)"/> is above 0: {normalize-space()}</p>
      </xsl:for-each>
    </xsl:variable>
    <xsl:call-template name="item">
      <xsl:with-param name="sections" select="
          f:doubts(),
          f:section('What goes where', f:flows()),
          f:section('Balances', f:balances()),
          f:section('Inputs', ($typical, f:parameters('Inputs', $inputs))),
          f:section('Equations', f:equations('Equations', $steps)),
          f:section('Outputs', ($zero, f:equations('Outputs', $outputs))),
          f:section('Parameters', f:parameters('Parameters', $parameters except ($inputs, $outputs, $steps))),
          f:section('Functions', f:equations('Functions', $model/s:listOfFunctionDefinitions/s:functionDefinition)),
          f:section('Own contents and losses', f:claims()),
          f:section('Warnings', $warnings),
          f:about(())"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="f:claims" as="element()?">
    <xsl:variable name="rows" as="element()*">
      <xsl:for-each select="$about/p:conserves/(p:content | p:loss)">
        <tr>
          <th scope="row">{../@property}</th>
          <td class="text">{if (self::p:loss) then 'loss: ' || @name else 'content of '}<xsl:sequence select="@parameter ! f:target(.)"/></td>
          <td><xsl:sequence select="f:formula(m:math/*)"/></td>
          <td class="unit">{f:printed-unit(../@unit)} per {if (self::p:loss) then 'm³' else
              (replace(f:unit(f:quantity(@parameter)), '/m³$', '')[.], 'unit')[1]}</td>
        </tr>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="f:table('Own contents and losses', ('Property', 'Term', 'Formula', 'Unit'), $rows)"/>
  </xsl:function>
</xsl:stylesheet>
