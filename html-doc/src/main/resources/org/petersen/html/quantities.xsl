<?xml version="1.0" encoding="UTF-8"?>
<!-- The tables that define symbols: components, parameters and derived quantities. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <xsl:function name="f:components" as="element()?">
    <xsl:variable name="rows" as="element()*">
      <xsl:for-each select="$species">
        <tr id="{f:anchor(.)}">
          <xsl:sequence select="f:defined(.), f:described(.)"/>
          <td class="unit">{f:unit(.)}</td>
          <td>
            <xsl:sequence select="f:formula(f:value(.))"/>
            <xsl:choose>
              <xsl:when test="key('rule', @id)"><small>at all times</small></xsl:when>
              <xsl:when test="key('initial', @id)"/>
              <xsl:when test="@initialAmount"><small>as an amount</small></xsl:when>
              <xsl:when test="@initialConcentration and @hasOnlySubstanceUnits = 'true'"><small>per volume</small></xsl:when>
            </xsl:choose>
          </td>
          <td>{f:label(.)/@phase}</td>
          <td><xsl:sequence select="f:quantity(@compartment)[count($compartments) gt 1] ! f:symbol(.)"/></td>
          <td><xsl:sequence select="f:factor(.) ! f:symbol(.)"/></td>
          <td class="aside">{string-join((tokenize(f:label(.)/@roles), f:label(.)/@partOf ! ('part of ' || .),
              'not tracked'[current()/@boundaryCondition = 'true'], 'constant'[current()/@constant = 'true']), ', ')}</td>
        </tr>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="f:table('Components', ('Symbol', 'Id', 'Description', 'Unit', 'Initial value', 'Phase',
        'Volume', 'Conversion factor', 'Remarks'), $rows)"/>
  </xsl:function>

  <xsl:function name="f:parameters" as="element()?">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="quantities" as="element()*"/>
    <xsl:variable name="rows" as="element()*">
      <xsl:for-each select="$quantities">
        <xsl:variable name="label" select="f:label(.)"/>
        <tr id="{f:anchor(.)}">
          <xsl:sequence select="f:defined(.), f:described(.)"/>
          <td class="number">
            <xsl:sequence select="f:formula(f:given(.))"/>
            <xsl:if test="not(f:value(.))"><small>not given</small></xsl:if>
            <xsl:if test="@constant = 'false' and not(key('rule', @id))"><small>at the start</small></xsl:if>
          </td>
          <td class="unit">{f:unit(.)}</td>
          <td class="unit">{f:range(.)}</td>
          <td class="aside text">{$label/@source}</td>
        </tr>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="f:table($name, ('Symbol', 'Id', 'Description', 'Value', 'Unit', 'Range', 'Source'), $rows)"/>
  </xsl:function>

  <xsl:function name="f:equations" as="element()?">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="quantities" as="element()*"/>
    <xsl:variable name="rows" as="element()*">
      <xsl:for-each select="$quantities">
        <tr id="{f:anchor(.)}">
          <xsl:sequence select="f:defined(.)"/>
          <td><xsl:sequence select="f:formula((m:math/*, f:value(.))[1])"/></td>
          <td class="number"><xsl:sequence select="f:data($report/value[@id = current()/@id])"/></td>
          <td class="unit">{f:unit(.)}</td>
          <xsl:sequence select="f:described(.)"/>
        </tr>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="f:table($name, ('Symbol', 'Id', 'Formula', if ($about/@from) then 'Typical' else 'Value', 'Unit', 'Description'), $rows)"/>
  </xsl:function>

  <xsl:function name="f:defined" as="element()+">
    <xsl:param name="quantity" as="element()"/>
    <th scope="row"><xsl:sequence select="f:symbol($quantity)/*"/></th>
    <td><code>{$quantity/@id}</code></td>
  </xsl:function>

  <xsl:function name="f:described" as="element()">
    <xsl:param name="quantity" as="element()"/>
    <td class="text">
      <xsl:value-of select="$quantity/@name"/>
      <xsl:for-each select="$quantity/ancestor::s:reaction">
        <small>{$quantity/@species ! ('coefficient of ' || . || ' ')}in {f:name(.)}</small>
      </xsl:for-each>
      <xsl:for-each select="$about/(p:input | p:output)[@parameter = $quantity/@id]">
        <xsl:text> </xsl:text>
        <code>({@component})</code>
      </xsl:for-each>
      <xsl:for-each select="f:notes($quantity)"><small>{.}</small></xsl:for-each>
    </td>
  </xsl:function>
</xsl:stylesheet>
