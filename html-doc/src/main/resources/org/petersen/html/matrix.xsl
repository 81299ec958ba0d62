<?xml version="1.0" encoding="UTF-8"?>
<!-- The Petersen matrix and the composition matrix. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <xsl:function name="f:matrix" as="element()*">
    <xsl:variable name="headings" as="element()+">
      <th scope="col">Process</th>
      <xsl:sequence select="$species ! f:component-heading(.)"/>
      <th scope="col" class="rate" id="rates">Rate</th>
    </xsl:variable>
    <xsl:variable name="rows" as="element()*">
      <xsl:apply-templates select="$reactions" mode="matrix"/>
    </xsl:variable>
    <xsl:if test="$rows">
      <p class="aside">
        <xsl:text>A blank is 0, and each symbol links to its definition. The </xsl:text>
        <a href="#rates">rates</a>
        <xsl:text>, in the last column, are per volume unless marked.</xsl:text>
        <xsl:if test="($model, $species)/@conversionFactor"> A component's conversion factor multiplies its column.</xsl:if>
      </p>
      <xsl:sequence select="f:grid('Petersen matrix', $headings, $rows)"/>
    </xsl:if>
  </xsl:function>

  <xsl:template match="s:reaction" mode="matrix">
    <xsl:variable name="reaction" select="."/>
    <xsl:variable name="failed" select="$report/table/row[@process = $reaction/@id][@verdict = ('broken', 'unknown')]"/>
    <tr id="{f:anchor(.)}">
      <xsl:if test="$failed"><xsl:attribute name="class" select="'error'"/></xsl:if>
      <xsl:sequence select="f:process-heading(@id, position(), (
          f:label(.)/@exchange ! ('exchange: ' || .),
          ('does not balance ' || string-join($failed/../@property, ', '))[$failed],
          f:notes(.)))"/>
      <xsl:for-each select="$species">
        <td>
          <xsl:if test="$failed/term[@suspect]/@id = @id"><xsl:attribute name="class" select="'suspect'"/></xsl:if>
          <xsl:sequence select="f:formula(f:coefficient($reaction, @id))"/>
        </td>
      </xsl:for-each>
      <td class="rate">
        <xsl:sequence select="f:formula(f:rate(.), s:kineticLaw/*/s:localParameter)"/>
        <xsl:choose>
          <xsl:when test="not(s:kineticLaw/m:math/*)"><small>not given</small></xsl:when>
          <xsl:when test="not(f:volume(.))"><small>amount per time</small></xsl:when>
          <xsl:when test="normalize-space(f:volume(.)) != $compartments[1]/@id">
            <small>per volume of {f:name(f:quantity(normalize-space(f:volume(.))))}</small>
          </xsl:when>
        </xsl:choose>
      </td>
    </tr>
  </xsl:template>

  <xsl:function name="f:composition" as="element()?">
    <xsl:variable name="headings" as="element()+">
      <th scope="col">Content of</th>
      <xsl:sequence select="$species ! f:component-heading(.)"/>
    </xsl:variable>
    <xsl:variable name="rows" as="element()*">
      <xsl:for-each select="$about/p:property">
        <xsl:variable name="id" select="@id"/>
        <tr>
          <th scope="row">{@id}<small>{f:printed-unit(@unit)}{', not conserved'[current()/@conserved = 'false']}</small></th>
          <xsl:for-each select="$species">
            <td><xsl:sequence select="f:formula(f:label(.)/p:content[@property = $id]/m:math/*)"/></td>
          </xsl:for-each>
        </tr>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="f:grid('Composition', $headings, $rows)"/>
  </xsl:function>

  <xsl:function name="f:component-heading" as="element()">
    <xsl:param name="component" as="element()"/>
    <th scope="col">
      <xsl:sequence select="f:symbol($component)"/>
      <!-- A narrow column breaks its unit before the slash. -->
      <small class="unit">
        <xsl:for-each select="tokenize(f:unit($component), '/')">
          <xsl:if test="position() gt 1"><wbr/>/</xsl:if>
          <xsl:value-of select="."/>
        </xsl:for-each>
      </small>
      <xsl:if test="$component/@boundaryCondition = 'true'"><small class="unit">not tracked</small></xsl:if>
    </th>
  </xsl:function>

  <xsl:function name="f:process-heading" as="element()">
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="number" as="xs:integer"/>
    <xsl:param name="remarks" as="xs:string*"/>
    <th scope="row" class="process" title="{$id}">
      <span class="ordinal">{$number}</span>
      <xsl:value-of select="(f:quantity($id)[self::s:reaction] ! f:name(.), $id)[1]"/>
      <xsl:for-each select="$remarks"><small>{.}</small></xsl:for-each>
    </th>
  </xsl:function>
</xsl:stylesheet>
