<?xml version="1.0" encoding="UTF-8"?>
<!-- The list of all pages in a folder. Its script shows the search box, which is of no use without it. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <xsl:include href="page.xsl"/>

  <xsl:param name="reports" as="element(report)*" select="()"/>

  <xsl:variable name="kinds" select="('Model', 'Interface', 'Plant')[. = $reports/@kind]"/>

  <xsl:template name="index">
    <article>
      <header>
        <h1>{replace(string-join((head($kinds), tail($kinds) ! lower-case(.)) ! (. || 's'), ', '), ', (\w+)$', ' and $1')}</h1>
        <p class="lead">Each page is generated from the file that runs. {
            count($reports[@ok = 'true'])} of {count($reports)} passed the check.</p>
      </header>
      <div class="search" role="search" hidden="hidden">
        <input type="search" aria-label="Search" placeholder="Search names, components, processes, authors"/>
        <span class="aside" role="status"/>
      </div>
      <xsl:for-each select="$kinds">
        <xsl:variable name="cards" as="element()">
          <ul class="cards"><xsl:apply-templates select="$reports[@kind = current()]" mode="card"/></ul>
        </xsl:variable>
        <xsl:sequence select="f:section(. || 's', $cards)"/>
      </xsl:for-each>
    </article>
  </xsl:template>

  <xsl:template match="report" mode="card">
    <li data-words="{sort(distinct-values((@id, @kind, citation, value/@id, (component | process)/(@id, @name)) ! tokenize(.)))}">
      <h3><a href="{@file}">{@name}</a></h3>
      <p class="aside">
        <code>{@source}</code>
        <xsl:for-each select="@owner[normalize-space()]"> · as set in <code>{.}</code></xsl:for-each>
        <xsl:if test="process"> · {count(component)}&#xA0;component{'s'[current()/component[2]]}, {count(process)}&#xA0;process{'es'[current()/process[2]]}</xsl:if>
      </p>
      <p class="about">{normalize-space(description)}</p>
      <p><xsl:sequence select="f:status(.)"/></p>
      <xsl:sequence select="f:downloads(.)"/>
    </li>
  </xsl:template>
</xsl:stylesheet>
