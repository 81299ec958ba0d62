<?xml version="1.0" encoding="UTF-8"?>
<!-- The balance report. It is called for each item, and then with what those calls gave. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <xsl:include href="page.xsl"/>
  <xsl:include href="symbols.xsl"/>
  <xsl:include href="balances.xsl"/>

  <xsl:param name="articles" as="element()*" select="()"/>

  <xsl:template name="report">
    <xsl:choose>
      <xsl:when test="$report">
        <article data-ok="{$report/@ok}">
          <header>
            <p class="kind">Balance report · {$report/@kind}</p>
            <xsl:call-template name="title"/>
          </header>
          <!-- A report may hold several items, so its sections go without ids. -->
          <xsl:for-each select="f:doubts(), f:section('Balances', f:balances())">
            <xsl:copy><xsl:sequence select="*"/></xsl:copy>
          </xsl:for-each>
        </article>
      </xsl:when>
      <xsl:otherwise>
        <xsl:if test="count($articles) gt 1"><xsl:call-template name="verdicts"/></xsl:if>
        <xsl:for-each select="$articles">
          <article id="item-{position()}"><xsl:sequence select="*"/></article>
        </xsl:for-each>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="verdicts">
    <xsl:variable name="failed" select="count($articles[@data-ok = 'false'])"/>
    <article>
      <header>
        <p class="kind">Balance report</p>
        <h1>{if ($failed = 0) then 'All ' || count($articles) || ' checks passed'
            else $failed || ' of ' || count($articles) || ' checks failed'}</h1>
      </header>
      <ul class="findings">
        <xsl:for-each select="$articles">
          <li>
            <xsl:sequence select="*:header/*[@class = 'verdict']/*:strong"/>
            <span><a href="#item-{position()}">{*:header/*:h1}</a><xsl:text> </xsl:text><xsl:sequence select="(*:header//*:code)[1]"/></span>
          </li>
        </xsl:for-each>
      </ul>
    </article>
  </xsl:template>
</xsl:stylesheet>
