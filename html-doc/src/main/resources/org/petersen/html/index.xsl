<?xml version="1.0" encoding="UTF-8"?>
<!-- The list of all pages in a folder. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <xsl:include href="page.xsl"/>

  <xsl:param name="reports" as="element(report)*" select="()"/>

  <xsl:template name="index">
    <article>
      <header><h1>Models and interfaces</h1></header>
      <xsl:for-each-group select="$reports" group-by="@kind">
        <xsl:sort select="current-grouping-key() != 'Model'"/>
        <xsl:variable name="cards" as="element()">
          <ul class="cards">
            <xsl:for-each select="current-group()">
              <li>
                <h3><a href="{@file}">{@name}</a></h3>
                <p><code>{@id}</code><xsl:text> </xsl:text><xsl:sequence select="f:status(.)"/></p>
                <p class="aside">{normalize-space(description)}</p>
              </li>
            </xsl:for-each>
          </ul>
        </xsl:variable>
        <xsl:sequence select="f:section(current-grouping-key() || 's', $cards)"/>
      </xsl:for-each-group>
    </article>
  </xsl:template>
</xsl:stylesheet>
