<?xml version="1.0" encoding="UTF-8"?>
<!-- A matrix for print: as many tables as it takes to fit landscape pages, each without its empty rows. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <xsl:function name="f:paper" as="element()">
    <xsl:param name="corner" as="xs:string"/>
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:variable name="widths" select="f:column-widths($rows)"/>
    <xsl:variable name="groups" select="f:column-groups($widths)"/>
    <div class="paper">
      <xsl:for-each select="$groups">
        <xsl:variable name="columns" select="?*"/>
        <table style="--em: {ceiling(16 + 1.1 * sum($widths[position() = $columns]))}">
          <thead>
            <tr>
              <th scope="col">
                <xsl:value-of select="$corner"/>
                <xsl:if test="last() gt 1"><small>Part {position()} of {last()}, without its empty rows</small></xsl:if>
              </th>
              <xsl:sequence select="for $i in $columns return f:component-heading($species[$i], $rows?part = 'coefficient', $i)"/>
            </tr>
          </thead>
          <tbody>
            <xsl:for-each select="$rows[count($groups) = 1 or ?cells?($columns)?printed or f:marks(?part, ?id)]">
              <tr><xsl:sequence select="f:row-class(.), f:row-heading(.), for $i in $columns return f:entry(., $i, true())"/></tr>
            </xsl:for-each>
          </tbody>
        </table>
      </xsl:for-each>
      <xsl:for-each select="$rows">
        <xsl:variable name="row" select="."/>
        <xsl:for-each select="(1 to count($species))[$row?cells?(.)?long]">
          <p class="named{' valued'[$row?cells?(current())?value]}">
            <xsl:sequence select="f:set(f:entry-name($row, .))"/>
            <span>=</span>
            <xsl:sequence select="f:set($row?cells?(.)?printed)"/>
          </p>
        </xsl:for-each>
      </xsl:for-each>
    </div>
  </xsl:function>
</xsl:stylesheet>
