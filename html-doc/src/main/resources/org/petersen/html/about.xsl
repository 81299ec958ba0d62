<?xml version="1.0" encoding="UTF-8"?>
<!-- What an item says of itself, and the verdict and findings of its check. A model's text is only ever text. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <xsl:template name="title">
    <h1>{$report/@name}</h1>
    <p class="aside">
      <code>{$report/@id}</code>
      <xsl:for-each select="$report/@version[normalize-space()]"> · version {.}</xsl:for-each>
      <xsl:for-each select="$about[@from]"> · from <code>{@from}</code> to <code>{@to}</code></xsl:for-each>
    </p>
    <p class="verdict"><xsl:sequence select="f:status($report)"/><span>{$report/summary}</span></p>
  </xsl:template>

  <xsl:function name="f:status" as="element()">
    <xsl:param name="report" as="element()"/>
    <xsl:variable name="warnings" select="count($report/finding[@severity = 'warning'])"/>
    <xsl:choose>
      <xsl:when test="$report/@ok = 'false'"><strong class="badge error">Check failed</strong></xsl:when>
      <xsl:when test="$warnings gt 0">
        <strong class="badge warning">Check passed, {$warnings} warning{'s'[$warnings gt 1]}</strong>
      </xsl:when>
      <xsl:otherwise><strong class="badge ok">Check passed</strong></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="f:findings" as="element()?">
    <xsl:param name="findings" as="element()*"/>
    <xsl:if test="$findings">
      <ul class="findings">
        <xsl:for-each select="$findings">
          <li><span class="badge {@severity}">{@severity}</span><span>{replace(., '([ (])-(\S)', '$1−$2')}</span></li>
        </xsl:for-each>
      </ul>
    </xsl:if>
  </xsl:function>

  <!-- The paragraphs of XHTML notes, without their markup. -->
  <xsl:function name="f:notes" as="xs:string*">
    <xsl:param name="element" as="element()?"/>
    <xsl:for-each-group select="$element/s:notes//text()[not(ancestor::*:script | ancestor::*:style | ancestor::*:head)]"
        group-adjacent="generate-id(ancestor::*[matches(local-name(), '^(p|div|li|td|th|d[dt]|h\d|pre|notes)$')][1])
            || count(preceding-sibling::*:br)">
      <xsl:sequence select="normalize-space(string-join(current-group()))[.]"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="f:overview" as="element()*">
    <xsl:variable name="content" as="element()*">
      <xsl:for-each select="distinct-values(($report/description ! normalize-space(), f:notes($model))[.])">
        <p>{.}</p>
      </xsl:for-each>
      <xsl:where-populated>
        <div class="columns lists">
          <xsl:sequence select="f:list('Not part of the matrix', $report/omission),
              f:list('Reservations', $report/reservation), f:list('Citation', $report/citation)"/>
        </div>
      </xsl:where-populated>
    </xsl:variable>
    <xsl:sequence select="f:section('Findings', f:findings($report/finding[@severity != 'note'])),
        f:section('About', $content)"/>
  </xsl:function>

  <xsl:function name="f:list" as="element()?">
    <xsl:param name="title" as="xs:string"/>
    <xsl:param name="entries" as="element()*"/>
    <xsl:if test="$entries">
      <div>
        <h3>{$title}</h3>
        <ul><xsl:for-each select="$entries"><li>{normalize-space()}</li></xsl:for-each></ul>
      </div>
    </xsl:if>
  </xsl:function>
</xsl:stylesheet>
