<?xml version="1.0" encoding="UTF-8"?>
<!-- One item's part of a balance report: the verdict, the findings and the tables. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <xsl:include href="page.xsl"/>
  <xsl:include href="formulas.xsl"/>
  <xsl:include href="matrix.xsl"/>
  <xsl:include href="balances.xsl"/>

  <xsl:template name="report">
    <article>
      <header>
        <p class="kind">Balance report</p>
        <xsl:call-template name="title"/>
      </header>
      <!-- A report may hold several items, so its sections go without ids. -->
      <xsl:for-each select="f:section('Findings', f:findings($report/finding[@severity != 'note'])),
          f:section('Balances', f:balances())">
        <xsl:copy><xsl:sequence select="*"/></xsl:copy>
      </xsl:for-each>
    </article>
  </xsl:template>
</xsl:stylesheet>
