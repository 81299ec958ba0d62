<?xml version="1.0" encoding="UTF-8"?>
<!-- The entry point. The runner calls one named template for the content of a page, and then the template 'page'. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <!-- One item's SBML, and the report of its check. -->
  <xsl:param name="sbml" as="document-node()?" select="()"/>
  <xsl:param name="report" as="element(report)?" select="()"/>
  <!-- Whether the page defines the symbols, so that they can be links. -->
  <xsl:param name="linked" as="xs:boolean" select="true()"/>

  <xsl:include href="sbml.xsl"/>
  <xsl:include href="units.xsl"/>
  <xsl:include href="symbols.xsl"/>
  <xsl:include href="mathml.xsl"/>
  <xsl:include href="formulas.xsl"/>
  <xsl:include href="page.xsl"/>
  <xsl:include href="about.xsl"/>
  <xsl:include href="matrix.xsl"/>
  <xsl:include href="quantities.xsl"/>
  <xsl:include href="rules.xsl"/>
  <xsl:include href="balances.xsl"/>
  <xsl:include href="model.xsl"/>
  <xsl:include href="interface.xsl"/>
  <xsl:include href="report.xsl"/>
  <xsl:include href="index.xsl"/>
</xsl:stylesheet>
