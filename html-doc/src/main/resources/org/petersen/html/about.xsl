<?xml version="1.0" encoding="UTF-8"?>
<!-- What an item says of itself, and the verdict and findings of its check. A model's text is only ever text. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <xsl:template name="title">
    <h1>{$report/@name}</h1>
    <p class="aside">
      <code>{$report/@source}</code>
      <xsl:for-each select="$report/@version[normalize-space()]"> · version {.}</xsl:for-each>
      <xsl:for-each select="$about[@from]"> · from <xsl:sequence select="f:side(@from)"/> to <xsl:sequence select="f:side(@to)"/></xsl:for-each>
      <xsl:for-each select="$report/@owner[normalize-space()]"> · as set in <code>{.}</code></xsl:for-each>
    </p>
    <xsl:for-each select="$report/description[normalize-space()][$kind = ('model', 'interface')]">
      <p class="lead">{normalize-space()}</p>
    </xsl:for-each>
    <p class="verdict">
      <xsl:sequence select="f:status($report)"/>
      <span>
        <xsl:value-of select="$report/summary"/>
        <xsl:if test="$report/reservation and $report/@file"> See also the <a href="#about">reservations</a>.</xsl:if>
      </span>
    </p>
    <xsl:sequence select="f:downloads($report)"/>
  </xsl:template>

  <xsl:function name="f:side" as="element()">
    <xsl:param name="name" as="xs:string"/>
    <xsl:variable name="page" select="$report/side[@name = $name]/@href"/>
    <code><xsl:for-each select="$page"><a href="{.}">{$name}</a></xsl:for-each>{$name[not($page)]}</code>
  </xsl:function>

  <xsl:function name="f:downloads" as="element()?">
    <xsl:param name="report" as="element()"/>
    <xsl:if test="$report/download">
      <p class="downloads">
        <xsl:for-each select="$report/download">
          <xsl:choose>
            <xsl:when test="@href"><a href="{@href}" download="">{@label}</a></xsl:when>
            <xsl:otherwise><span title="{remark}">No {@label}</span></xsl:otherwise>
          </xsl:choose>
        </xsl:for-each>
      </p>
    </xsl:if>
  </xsl:function>

  <!-- A message, with true minus signs. An option keeps its hyphens. -->
  <xsl:function name="f:prose" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="replace($text, '([ (])-([^-])', '$1−$2')"/>
  </xsl:function>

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
          <!-- A line of the file is of use to whoever mends it, but not to a reader. -->
          <xsl:variable name="text" select="if ($kind = 'report' or @severity = 'error') then . else replace(., '^Line \d+: ', '')"/>
          <li>
            <span class="badge {@severity}">{@severity}</span>
            <span>{f:prose(replace($text, '^process ', 'Process '))}</span>
          </li>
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
    <xsl:sequence select="f:doubts(), f:about($report/description)"/>
  </xsl:function>

  <!-- What a reader must see before the equations. -->
  <xsl:function name="f:doubts" as="element()?">
    <xsl:variable name="warnings" select="$report/finding[@severity = 'warning'][$kind != 'report']"/>
    <xsl:variable name="folded" select="subsequence($warnings, 3)[count($warnings) gt 3]"/>
    <xsl:variable name="more" as="element()?">
      <xsl:if test="$folded">
        <details class="more"><summary>{count($folded)} more warnings</summary><xsl:sequence select="f:findings($folded)"/></details>
      </xsl:if>
    </xsl:variable>
    <xsl:sequence select="f:section('Findings', (f:findings($report/finding[@severity != 'note'] except $folded), $more,
        f:list('Not part of the matrix', $report/omission)))"/>
  </xsl:function>

  <xsl:function name="f:about" as="element()?">
    <xsl:param name="description" as="element()?"/>
    <xsl:variable name="content" as="element()*">
      <xsl:for-each select="$description ! normalize-space()[.], f:notes($model)[. != normalize-space($report/description)]">
        <p>{.}</p>
      </xsl:for-each>
      <xsl:where-populated>
        <div class="columns lists">
          <xsl:sequence select="f:list('Reservations', $report/reservation), f:list('Citation', $report/citation),
              f:list('Notes on the downloads', $report/download/remark)"/>
        </div>
      </xsl:where-populated>
    </xsl:variable>
    <xsl:sequence select="f:section('About', $content)"/>
  </xsl:function>

  <xsl:function name="f:list" as="element()?">
    <xsl:param name="title" as="xs:string"/>
    <xsl:param name="entries" as="element()*"/>
    <xsl:if test="$entries">
      <div>
        <h3>{$title}</h3>
        <ul><xsl:for-each select="$entries"><li>{parent::download ! (@label || ': ')}{normalize-space()}</li></xsl:for-each></ul>
      </div>
    </xsl:if>
  </xsl:function>
</xsl:stylesheet>
