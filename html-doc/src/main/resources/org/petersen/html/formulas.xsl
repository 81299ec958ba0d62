<?xml version="1.0" encoding="UTF-8"?>
<!-- Formulas in a page. Browsers do not break MathML into lines, so a long one is set as several math elements. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <xsl:include href="symbols.xsl"/>
  <xsl:include href="mathml.xsl"/>

  <xsl:function name="f:formula" as="element()?">
    <xsl:param name="formula" as="element()?"/>
    <xsl:sequence select="f:set(f:printed($formula, ()))"/>
  </xsl:function>

  <!-- Content MathML as presentation MathML. -->
  <xsl:function name="f:printed" as="element()?">
    <xsl:param name="formula" as="element()?"/>
    <xsl:param name="scope" as="element()*"/>
    <xsl:apply-templates select="$formula" mode="math">
      <xsl:with-param name="scope" select="$scope" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:function name="f:printed-rate" as="element()?" cache="yes">
    <xsl:param name="reaction" as="element()"/>
    <xsl:sequence select="f:printed(f:rate($reaction), $reaction/s:kineticLaw/*/s:localParameter)"/>
  </xsl:function>

  <xsl:function name="f:set" as="element()?" cache="yes">
    <xsl:param name="printed" as="element()?"/>
    <xsl:for-each select="$printed">
      <xsl:variable name="pieces" select="f:pieces(.)"/>
      <span class="formula{' long'[count($pieces) gt 1]}">
        <xsl:for-each select="$pieces">
          <math xmlns="http://www.w3.org/1998/Math/MathML" displaystyle="true"><xsl:sequence select="?*"/></math>
        </xsl:for-each>
      </span>
    </xsl:for-each>
  </xsl:function>

  <!-- Between which a line may break: the terms of a long sum, and the factors of a long term. -->
  <xsl:function name="f:pieces" as="array(*)+">
    <xsl:param name="printed" as="element()"/>
    <xsl:choose>
      <xsl:when test="f:width($printed) gt 13">
        <xsl:for-each-group select="f:side-by-side($printed)" group-starting-with="m:mo[@form = 'infix']">
          <xsl:variable name="long" select="sum(current-group() ! f:width(.)) gt 15"/>
          <xsl:for-each-group select="current-group()" group-starting-with="m:mo[$long][. = '·']">
            <xsl:sequence select="array {current-group()}"/>
          </xsl:for-each-group>
        </xsl:for-each-group>
      </xsl:when>
      <xsl:otherwise><xsl:sequence select="[$printed]"/></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Brackets are opened only around a long formula, since they can then no longer grow with their content. -->
  <xsl:function name="f:side-by-side" as="element()*">
    <xsl:param name="e" as="element()"/>
    <xsl:sequence select="
        if ($e/self::m:mrow[not(@class)]
            or $e/self::m:mrow[@class != 'cases'][*[1] = '('][f:width(.) gt (if (.//(m:mfrac | m:mtable)) then 24 else 12)])
        then $e/* ! f:side-by-side(.) else $e"/>
  </xsl:function>

  <!-- Roughly, in em. -->
  <xsl:function name="f:width" as="xs:double">
    <xsl:param name="e" as="element()"/>
    <xsl:variable name="parts" select="$e/* ! f:width(.)"/>
    <xsl:sequence select="
        if (empty($parts)) then 0.58e0 * string-length($e) + (if ($e/@form = 'infix') then 0.7e0 else 0e0)
        else if ($e/(self::m:mfrac | self::m:mtable)) then max($parts) + 0.3e0
        else if ($e/(self::m:msub | self::m:msup | self::m:msubsup)) then $parts[1] + 0.75e0 * max(tail($parts))
        else sum($parts)"/>
  </xsl:function>

  <!-- A value of the report, rounded for the eye and whole for a program. -->
  <xsl:function name="f:data" as="element()?">
    <xsl:param name="value" as="element()?"/>
    <xsl:for-each select="$value"><data value="{@exact}">{f:figure(.)}</data></xsl:for-each>
  </xsl:function>
</xsl:stylesheet>
