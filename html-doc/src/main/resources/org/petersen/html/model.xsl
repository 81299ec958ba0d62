<?xml version="1.0" encoding="UTF-8"?>
<!-- The page of a model. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <xsl:include href="page.xsl"/>
  <xsl:include href="formulas.xsl"/>
  <xsl:include href="matrix.xsl"/>
  <xsl:include href="quantities.xsl"/>
  <xsl:include href="rules.xsl"/>
  <xsl:include href="balances.xsl"/>

  <xsl:template name="model">
    <xsl:variable name="references" select="$reactions/*/s:speciesReference[f:stands-alone(.)]"/>
    <xsl:variable name="named" select="$parameters, $compartments, $references"/>
    <xsl:variable name="fractions" as="element()*">
      <xsl:for-each select="$about/p:fractions">
        <xsl:variable name="equation" as="element()">
          <apply xmlns="http://www.w3.org/1998/Math/MathML">
            <eq/>
            <apply><plus/><xsl:for-each select="tokenize(@parameters)"><ci>{.}</ci></xsl:for-each></apply>
            <cn>1</cn>
          </apply>
        </xsl:variable>
        <p>Fractions: <xsl:sequence select="f:formula($equation)"/></p>
      </xsl:for-each>
    </xsl:variable>
    <xsl:call-template name="item">
      <xsl:with-param name="sections" select="
          f:doubts(),
          f:section('Matrix', f:matrix()),
          f:section('Composition', f:composition()),
          f:section('Components', f:components()),
          f:section('Parameters', (
              f:parameters('Parameters', ($named[not(key('rule', @id))], $reactions/s:kineticLaw/*/s:localParameter)),
              $fractions)),
          f:section('Derived quantities', f:equations('Derived quantities', $named[key('rule', @id)])),
          f:section('Functions', f:equations('Functions', $model/s:listOfFunctionDefinitions/s:functionDefinition)),
          f:section('Rules', f:rules()),
          f:section('Events', f:events()),
          f:section('Balances', f:balances()),
          f:about(())"/>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
