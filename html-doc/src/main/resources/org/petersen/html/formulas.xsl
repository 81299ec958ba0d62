<?xml version="1.0" encoding="UTF-8"?>
<!-- Formulas in a page. Browsers do not break MathML into lines, so a long sum is set as one math element per term. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <xsl:include href="symbols.xsl"/>
  <xsl:include href="mathml.xsl"/>

  <xsl:function name="f:formula" as="element()?">
    <xsl:param name="formula" as="element()?"/>
    <xsl:sequence select="f:formula($formula, ())"/>
  </xsl:function>

  <xsl:function name="f:formula" as="element()?">
    <xsl:param name="formula" as="element()?"/>
    <xsl:param name="scope" as="element()*"/>
    <xsl:for-each select="$formula">
      <xsl:variable name="printed" as="element()">
        <xsl:apply-templates select="." mode="math">
          <xsl:with-param name="scope" select="$scope" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:variable>
      <xsl:variable name="row" as="element()+"><xsl:apply-templates select="$printed" mode="row"/></xsl:variable>
      <xsl:variable name="long" select="f:is-long($printed) and $row/self::m:mo/@form = 'infix'"/>
      <span class="formula{' long'[$long]}">
        <xsl:for-each-group select="if ($long) then $row else $printed" group-starting-with="m:mo[@form = 'infix']">
          <math xmlns="http://www.w3.org/1998/Math/MathML" displaystyle="true">
            <xsl:sequence select="current-group()"/>
          </math>
        </xsl:for-each-group>
      </span>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="f:is-long" as="xs:boolean">
    <xsl:param name="printed" as="element()"/>
    <xsl:sequence select="count($printed//(m:mi | m:mn)) gt 7"/>
  </xsl:function>

  <!-- The pieces of a formula, side by side. Brackets are opened only around a long formula of one line's height. -->
  <xsl:mode name="row" on-no-match="deep-copy"/>

  <xsl:template match="m:mrow[not(@class)]" mode="row">
    <xsl:apply-templates select="*" mode="row"/>
  </xsl:template>

  <xsl:template match="m:mrow[@class = 'fenced'][f:is-long(.)][not(.//(m:mfrac | m:mtable))]" mode="row">
    <xsl:apply-templates select="*" mode="row"/>
  </xsl:template>
</xsl:stylesheet>
