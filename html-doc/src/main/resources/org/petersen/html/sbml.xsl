<?xml version="1.0" encoding="UTF-8"?>
<!-- What the SBML means: where a quantity is defined, and the coefficients and rates of the matrix as content MathML. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1998/Math/MathML"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <xsl:variable name="model" as="element()?" select="$sbml/s:sbml/s:model"/>
  <xsl:variable name="about" as="element()?" select="$model/s:annotation/(p:model | p:interface)"/>
  <xsl:variable name="species" as="element()*" select="$model/s:listOfSpecies/s:species"/>
  <xsl:variable name="compartments" as="element()*" select="$model/s:listOfCompartments/s:compartment"/>
  <xsl:variable name="parameters" as="element()*" select="$model/s:listOfParameters/s:parameter"/>
  <xsl:variable name="reactions" as="element()*" select="$model/s:listOfReactions/s:reaction"/>

  <xsl:key name="quantity" use="@id"
      match="s:compartment | s:species | s:parameter | s:reaction | s:speciesReference | s:functionDefinition"/>
  <xsl:key name="rule" match="s:assignmentRule" use="@variable"/>
  <xsl:key name="initial" match="s:initialAssignment" use="@symbol"/>
  <xsl:key name="changed" match="s:rateRule | s:eventAssignment" use="@variable"/>
  <xsl:key name="used" match="m:ci" use="normalize-space()"/>

  <xsl:function name="f:quantity" as="element()?">
    <xsl:param name="id" as="xs:string?"/>
    <xsl:sequence select="$sbml ! key('quantity', $id)[1]"/>
  </xsl:function>

  <!-- Our annotation of a quantity or reaction. -->
  <xsl:function name="f:label" as="element()?">
    <xsl:param name="quantity" as="element()?"/>
    <xsl:sequence select="($quantity/s:annotation/p:*)[1]"/>
  </xsl:function>

  <xsl:function name="f:name" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="string(($element/@name[normalize-space()], $element/@id)[1])"/>
  </xsl:function>

  <!-- The formula of a quantity's assignment rule or initial assignment, or else its number, if it has either. -->
  <xsl:function name="f:value" as="element()?">
    <xsl:param name="quantity" as="element()"/>
    <xsl:variable name="formula"
        select="$quantity/@id ! (key('rule', ., $sbml), key('initial', ., $sbml)) ! m:math/*"/>
    <xsl:variable name="number" as="element()*">
      <xsl:for-each select="$quantity/(@value, @size, @stoichiometry, @initialConcentration, @initialAmount)">
        <cn>{.}</cn>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="($formula, $number)[1]"/>
  </xsl:function>

  <!-- A rule for a global parameter of the same id says nothing about a local one. -->
  <xsl:function name="f:given" as="element()?">
    <xsl:param name="quantity" as="element()"/>
    <xsl:for-each select="$quantity/self::s:localParameter/@value"><cn>{.}</cn></xsl:for-each>
    <xsl:sequence select="$quantity[not(self::s:localParameter)] ! f:value(.)"/>
  </xsl:function>

  <xsl:function name="f:range" as="xs:string">
    <xsl:param name="quantity" as="element()"/>
    <xsl:variable name="label" select="f:label($quantity)"/>
    <xsl:sequence select="string-join(($label/@min ! ('≥ '[not($label/@max)] || f:figure(.)),
        $label/@max ! ('≤ '[not($label/@min)] || f:figure(.)), 'fixed'[$label[@fixed = 'true'][not(@min | @max)]]), ' to ')"/>
  </xsl:function>

  <xsl:function name="f:factor" as="element()?">
    <xsl:param name="component" as="element()"/>
    <xsl:sequence select="f:quantity(($component/@conversionFactor, $model/@conversionFactor)[1])"/>
  </xsl:function>

  <!-- Whether a species reference is a quantity in its own right, which a formula names or time changes. -->
  <xsl:function name="f:stands-alone" as="xs:boolean">
    <xsl:param name="reference" as="element()"/>
    <xsl:sequence select="exists($reference/@id ! (key('used', ., $sbml), key('changed', ., $sbml)))
        or ($reference/@id and $reference/@constant = 'false' and empty(key('rule', $reference/@id, $sbml)))"/>
  </xsl:function>

  <xsl:function name="f:stoichiometry" as="element()">
    <xsl:param name="reference" as="element()"/>
    <xsl:choose>
      <xsl:when test="f:stands-alone($reference)"><ci>{$reference/@id}</ci></xsl:when>
      <xsl:when test="f:value($reference)"><xsl:sequence select="f:value($reference)"/></xsl:when>
      <xsl:otherwise><csymbol>?</csymbol></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- What a reaction makes of a species, less what it uses. Empty if the species takes no part. -->
  <xsl:function name="f:coefficient" as="element()?">
    <xsl:param name="reaction" as="element()"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:variable name="made" select="$reaction/s:listOfProducts/*[@species = $id] ! f:stoichiometry(.)"/>
    <xsl:variable name="used" select="$reaction/s:listOfReactants/*[@species = $id] ! f:stoichiometry(.)"/>
    <xsl:choose>
      <xsl:when test="empty($used)"><xsl:sequence select="f:sum($made)"/></xsl:when>
      <xsl:otherwise><apply><minus/><xsl:sequence select="f:sum($made), f:sum($used)"/></apply></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="f:sum" as="element()?">
    <xsl:param name="terms" as="element()*"/>
    <xsl:choose>
      <xsl:when test="count($terms) gt 1"><apply><plus/><xsl:sequence select="$terms"/></apply></xsl:when>
      <xsl:otherwise><xsl:sequence select="$terms"/></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="f:factors" as="element()*">
    <xsl:param name="formula" as="element()"/>
    <xsl:sequence select="if ($formula/self::m:apply/m:times) then tail($formula/*) ! f:factors(.) else $formula"/>
  </xsl:function>

  <!-- The compartment that is a factor of the kinetic law. Without one, the law is shown whole. -->
  <xsl:function name="f:volume" as="element()?">
    <xsl:param name="reaction" as="element()"/>
    <xsl:variable name="law" select="$reaction/s:kineticLaw"/>
    <xsl:variable name="volumes" select="$law/m:math/* ! f:factors(.)[self::m:ci]
        [not(normalize-space() = $law/*/s:localParameter/@id)][f:quantity(normalize-space())/self::s:compartment]"/>
    <xsl:sequence select="($volumes[normalize-space() = $reaction/@compartment], $volumes)[1]"/>
  </xsl:function>

  <xsl:function name="f:rate" as="element()?">
    <xsl:param name="reaction" as="element()"/>
    <xsl:variable name="volume" select="f:volume($reaction)"/>
    <xsl:for-each select="$reaction/s:kineticLaw/m:math/*">
      <apply><times/><xsl:sequence select="f:factors(.)[not(. is $volume)]"/></apply>
    </xsl:for-each>
  </xsl:function>
</xsl:stylesheet>
