<?xml version="1.0" encoding="UTF-8"?>
<!-- Charts. Only their curves are stretched to the page, so that their text keeps its size on a phone and on paper. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:math="http://www.w3.org/2005/xpath-functions/math" xmlns:f="urn:petersen:html">

  <xsl:function name="f:charts" as="element()?">
    <xsl:param name="charts" as="element(chart)*"/>
    <xsl:if test="$charts"><div class="charts"><xsl:apply-templates select="$charts"/></div></xsl:if>
  </xsl:function>

  <xsl:template match="chart">
    <xsl:variable name="unit" select="f:printed-unit(@unit)[not(. = ('', '–'))]"/>
    <xsl:variable name="range" select="@peak ! (f:short(../@least) || ' to ' || f:short(.))"/>
    <figure class="chart">
      <figcaption>
        <b>{(@title[. != ''] ! f:sentence(.), @variable)[1]}</b>
        <xsl:if test="@title != '' and not(parent::risks)"><code>{@variable}</code></xsl:if>
        <span><xsl:for-each select="limit"><em>{if (ancestor::risks) then 'severe above' else 'limit'} {@value} </em></xsl:for-each>{$unit}</span>
      </figcaption>
      <svg xmlns="http://www.w3.org/2000/svg" class="plot" role="img"
          aria-label="{@variable} over time. When evaluated, {$range} {$unit}">
        <xsl:if test="@before > 0"><rect class="before" width="{@before}%" height="100%"/></xsl:if>
        <xsl:for-each select="limit"><rect class="above" x="{../@before}%" width="{100 - xs:decimal(../@before)}%" height="{@at}%"/></xsl:for-each>
        <xsl:for-each select="y">
          <line class="rule" x2="100%" y1="{@at}%" y2="{@at}%"/>
          <text class="y" x="-6" y="{@at}%" dy="0.35em">{f:grouped(.)}</text>
        </xsl:for-each>
        <line class="axis" x2="100%" y1="100%" y2="100%"/>
        <xsl:for-each select="x">
          <line class="axis" x1="{@at}%" x2="{@at}%" y1="100%" y2="102.5%"/>
          <text class="x" x="{@at}%" y="100%" dy="1.45em">{f:figure(.)}</text>
        </xsl:for-each>
        <text class="y" x="-14" y="100%" dy="1.45em">day</text>
        <svg viewBox="{@box}" preserveAspectRatio="none">
          <xsl:for-each select="curve"><path class="curve {@kind}" d="{@path}"/></xsl:for-each>
        </svg>
        <xsl:for-each select="limit">
          <line class="limit" x2="100%" y1="{@at}%" y2="{@at}%"/>
        </xsl:for-each>
      </svg>
    </figure>
  </xsl:template>

  <xsl:function name="f:chart-legend" as="element()?">
    <xsl:param name="charts" as="element(chart)*"/>
    <xsl:variable name="meanings" select="map {'band': 'from the lowest to the highest sample', 'daily': 'daily mean',
        'setpoint': 'setpoint'}"/>
    <xsl:where-populated>
      <ul class="legend">
        <xsl:for-each select="('band', 'daily', 'setpoint')[. = $charts/curve/@kind], 'before'[$charts/@before > 0]">
          <li>
            <svg xmlns="http://www.w3.org/2000/svg" width="24" height="12" aria-hidden="true">
              <xsl:choose>
                <xsl:when test=". = ('band', 'before')"><rect class="{.}" width="24" height="12"/></xsl:when>
                <xsl:otherwise><path class="curve {.}" d="M0 6H24"/></xsl:otherwise>
              </xsl:choose>
            </svg>
            <xsl:value-of select="($meanings(.), 'not evaluated')[1]"/>
          </li>
        </xsl:for-each>
      </ul>
    </xsl:where-populated>
  </xsl:function>

  <!-- A bar in a table's cell, on a scale from low to high that includes 0. -->
  <xsl:function name="f:bar" as="element()">
    <xsl:param name="value" as="xs:double"/>
    <xsl:param name="low" as="xs:double"/>
    <xsl:param name="high" as="xs:double"/>
    <xsl:variable name="percent" select="function($x) { format-number(100 * $x div ($high - $low), '0.00') || '%' }"/>
    <td class="bar">
      <xsl:text>&#8203;</xsl:text>
      <svg xmlns="http://www.w3.org/2000/svg" aria-hidden="true">
        <xsl:if test="$low le $value and $value le $high and $low lt $high">
          <rect class="{if ($value lt 0) then 'credit' else 'debit'}" x="{$percent(min((0, $value)) - $low)}"
              width="{$percent(abs($value))}" height="100%" rx="1"/>
        </xsl:if>
      </svg>
    </td>
  </xsl:function>

  <!-- A number of the report, with a narrow space between its thousands from five digits on. -->
  <xsl:function name="f:grouped" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="f:figure(if (matches($text, '^-?\d{5,}$'))
        then translate(format-number(xs:integer($text), '#,###'), ',', '&#x202F;') else $text)"/>
  </xsl:function>

  <!-- The same with so many significant digits, or more if they stand before the point. -->
  <xsl:function name="f:rounded" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:param name="digits" as="xs:integer"/>
    <xsl:variable name="size" select="abs(number($text))"/>
    <xsl:variable name="zeros" select="function($count) { string-join((1 to $count) ! '0') }"/>
    <xsl:choose>
      <xsl:when test="not($size gt 0)">{f:figure($text)}</xsl:when>
      <xsl:when test="$size lt 1e-4 or $size ge 1e9">{f:figure(format-number(number($text), '0.' || $zeros($digits - 1) || 'e0'))}</xsl:when>
      <xsl:otherwise>
        <xsl:variable name="carried" select="$size * (1 + 0.5 * math:pow(10, -$digits))"/>
        <xsl:variable name="places" select="$digits - 1 - xs:integer(floor(math:log10($carried)))"/>
        <xsl:sequence select="f:grouped(format-number(number($text), '0' || '.'[$places gt 0] || $zeros($places)))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="f:short" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="f:rounded($text, 3)"/>
  </xsl:function>
</xsl:stylesheet>
