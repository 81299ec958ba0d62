<?xml version="1.0" encoding="UTF-8"?>
<!-- The page of a plant. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:f="urn:petersen:html">

  <xsl:include href="page.xsl"/>
  <xsl:include href="plant-tables.xsl"/>

  <xsl:template name="plant">
    <xsl:call-template name="item">
      <xsl:with-param name="sections" as="element()*">
        <xsl:variable name="overview" select="f:overview()"/>
        <xsl:sequence select="$overview[@id = 'findings']"/>
        <xsl:call-template name="flowsheet"/>
        <xsl:sequence select="$overview[@id != 'findings'], f:section('Units', f:units()),
            f:section('Control', f:blocks()), f:section('Models and protocol', f:plant-facts())"/>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>
</xsl:stylesheet>
