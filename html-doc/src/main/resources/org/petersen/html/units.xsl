<?xml version="1.0" encoding="UTF-8"?>
<!-- Units as text for people: from our annotation, which has the basis, or else from SBML's definitions. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <xsl:function name="f:unit" as="xs:string">
    <xsl:param name="quantity" as="element()?"/>
    <xsl:choose>
      <xsl:when test="f:label($quantity)/@unit">{f:printed-unit(f:label($quantity)/@unit)}</xsl:when>
      <xsl:when test="$quantity/self::s:species">
        <xsl:variable name="amount" select="f:amount-unit($quantity)"/>
        <xsl:variable name="volume" select="f:unit(f:quantity($quantity/@compartment))"/>
        <xsl:sequence select="if ($quantity/@hasOnlySubstanceUnits = 'true') then $amount
            else if ($amount and $volume) then $amount || ' per ' || $volume else ''"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="f:sbml-unit(($quantity/@units,
            $model/@volumeUnits[$quantity/self::s:compartment/@spatialDimensions = 3])[1])"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="f:amount-unit" as="xs:string">
    <xsl:param name="species" as="element()"/>
    <xsl:sequence select="f:sbml-unit(($species/@substanceUnits, $model/@substanceUnits)[1])"/>
  </xsl:function>

  <!-- The 3 of m3 is a power, but that of HCO3 is not. -->
  <xsl:function name="f:printed-unit" as="xs:string" cache="yes">
    <xsl:param name="unit" as="xs:string?"/>
    <xsl:variable name="parts" select="analyze-string(string($unit), '\p{L}+\d*')/* ! (
        if (matches(., '^([cd]?m|k?mol|k?g|d|h|s)\d$')) then f:raised(.)
        else if (matches(., '^[CHNOPS]*[HNO][2-4]$')) then translate(., '234', '₂₃₄') else replace(., '^degC$', '°C'))"/>
    <xsl:sequence select="if ($unit = '-') then '–' else string-join($parts)"/>
  </xsl:function>

  <xsl:function name="f:raised" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="translate($text, '-.0123456789', '⁻·⁰¹²³⁴⁵⁶⁷⁸⁹')"/>
  </xsl:function>

  <xsl:function name="f:sbml-unit" as="xs:string">
    <xsl:param name="id" as="xs:string?"/>
    <xsl:variable name="short" select="map {'gram': 'g', 'kilogram': 'kg', 'mole': 'mol', 'metre': 'm', 'litre': 'L',
        'second': 's', 'kelvin': 'K', 'pascal': 'Pa', 'joule': 'J', 'dimensionless': '–',
        '60 s': 'min', '3600 s': 'h', '86400 s': 'd', '1000 mol': 'kmol', '0.001 mol': 'mmol', '1000 g': 'kg',
        '0.001 g': 'mg', '0.001 L': 'mL'}"/>
    <xsl:variable name="factors" as="xs:string*">
      <xsl:for-each select="$model/s:listOfUnitDefinitions/*[@id = $id]/s:listOfUnits/s:unit">
        <xsl:variable name="size" select="number(@multiplier) * number('1e' || normalize-space(@scale))"/>
        <xsl:variable name="long" select="string-join((string($size)[. != '1'], ($short(@kind), @kind)[1]), ' ')"/>
        <xsl:sequence select="($short($long), if ($size = 1) then $long else '(' || $long || ')')[1]
            || f:raised(string(number(@exponent)[. != 1]))"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="if (exists($factors)) then string-join($factors, ' ') else string(($id ! $short(.), $id)[1])"/>
  </xsl:function>

  <!-- A number of the report. One that has no value is a question mark. -->
  <xsl:function name="f:figure" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:variable name="parts" select="tokenize($text, 'e')"/>
    <xsl:sequence select="if ($text = 'NaN') then '?'
        else translate($parts[1], '-', '−') || $parts[2] ! ('×10' || f:raised(.))"/>
  </xsl:function>
</xsl:stylesheet>
