<?xml version="1.0" encoding="UTF-8"?>
<!-- Symbols and numbers as presentation MathML. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1998/Math/MathML"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <!-- Whether the page defines the symbols, so that they can be links. -->
  <xsl:variable name="linked" as="xs:boolean" select="$kind = ('model', 'interface')"/>

  <!-- A base, an optional subscript and an optional superscript. An id such as K_NH is read the same way. -->
  <xsl:function name="f:symbol-parts" as="xs:string+" cache="yes">
    <xsl:param name="quantity" as="element()"/>
    <xsl:variable name="text" select="string((f:label($quantity)/@symbol[normalize-space()], $quantity/@id)[1])"/>
    <xsl:variable name="pattern" select="if (contains($text, '{'))
        then '^([^_^{}]+)(?:_\{([^{}]*)\})?(?:\^\{([^{}]*)\})?$' else '^([^_]+)_([^_].*)()$'"/>
    <xsl:sequence select="if (matches($text, $pattern)) then (1 to 3) ! replace($text, $pattern, '$' || .)
        else ($text, '', '')"/>
  </xsl:function>

  <xsl:variable name="greek-letters" select="map {'alpha': 'α', 'beta': 'β', 'gamma': 'γ', 'delta': 'δ', 'epsilon': 'ε',
      'eta': 'η', 'theta': 'θ', 'kappa': 'κ', 'lambda': 'λ', 'mu': 'μ', 'nu': 'ν', 'rho': 'ρ', 'sigma': 'σ', 'tau': 'τ',
      'phi': 'φ', 'omega': 'ω'}"/>

  <xsl:function name="f:glyphs" as="element()">
    <xsl:param name="quantity" as="element()"/>
    <xsl:variable name="parts" select="f:symbol-parts($quantity)"/>
    <xsl:element name="{if ($parts[2] and $parts[3]) then 'msubsup' else if ($parts[2]) then 'msub'
        else if ($parts[3]) then 'msup' else 'mrow'}">
      <mi>{($greek-letters($parts[1]), $parts[1])[1]}</mi>
      <xsl:for-each select="tail($parts)[.]"><mtext>{.}</mtext></xsl:for-each>
    </xsl:element>
  </xsl:function>

  <!-- The id of the place that defines a quantity. -->
  <xsl:function name="f:anchor" as="xs:string">
    <xsl:param name="quantity" as="element()"/>
    <xsl:sequence select="string-join(('q', $quantity/self::s:localParameter/ancestor::s:reaction/@id, $quantity/@id), '-')"/>
  </xsl:function>

  <!-- A symbol in running HTML. Browsers do not all follow links on MathML elements, so the link is around it. -->
  <xsl:function name="f:symbol" as="element()" cache="yes">
    <xsl:param name="quantity" as="element()"/>
    <xsl:element name="{if ($linked) then 'a' else 'span'}" namespace="http://www.w3.org/1999/xhtml">
      <xsl:if test="$linked"><xsl:attribute name="href" select="'#' || f:anchor($quantity)"/></xsl:if>
      <xsl:attribute name="class" select="'symbol'"/>
      <xsl:attribute name="title" select="string-join(($quantity/@id, $quantity/@name), ': ')"/>
      <math><xsl:sequence select="f:glyphs($quantity)"/></math>
    </xsl:element>
  </xsl:function>

  <!-- The symbol of an id, or the id itself if the file does not declare it. -->
  <xsl:function name="f:target" as="item()">
    <xsl:param name="id" as="xs:string"/>
    <xsl:sequence select="(f:quantity($id) ! f:symbol(.), $id)[1]"/>
  </xsl:function>

  <!-- Decimal text as it is printed: with a true minus sign, and a power of ten for an exponent. -->
  <xsl:function name="f:number" as="element()">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="parts" select="tokenize(replace(normalize-space($text), '^[-+]', ''), '[eE]')"/>
    <mrow>
      <xsl:if test="starts-with(normalize-space($text), '-')"><mo form="prefix">−</mo></xsl:if>
      <xsl:choose>
        <xsl:when test="count($parts) = 2 and $parts[2] castable as xs:integer">
          <xsl:if test="$parts[1] != '1'"><mn>{$parts[1]}</mn><mo lspace="0.1em" rspace="0.1em">×</mo></xsl:if>
          <msup><mn>10</mn><xsl:sequence select="f:number(string(xs:integer($parts[2])))"/></msup>
        </xsl:when>
        <xsl:otherwise><mn>{replace(string-join($parts, 'e'), '^(INF|Infinity)$', '∞')}</mn></xsl:otherwise>
      </xsl:choose>
    </mrow>
  </xsl:function>
</xsl:stylesheet>
