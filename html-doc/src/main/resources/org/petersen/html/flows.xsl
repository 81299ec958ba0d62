<?xml version="1.0" encoding="UTF-8"?>
<!-- What goes where in an interface: for each property, bands from where it enters to where it ends. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/2000/svg"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <xsl:function name="f:flows" as="element()*" xmlns="http://www.w3.org/1999/xhtml">
    <xsl:if test="$report/flow">
      <p class="aside">
        <xsl:text>For the typical sample, traced through the equations; where inputs mix, they are shared in proportion. </xsl:text>
        <xsl:text>What holds a negative amount, as oxygen does of COD, stands on the other side, marked “in” or “out”.</xsl:text>
      </p>
      <div class="columns flows">
        <xsl:for-each select="$report/flow">
          <figure>
            <figcaption><strong>{@property}</strong> in {f:flow-unit(.)}</figcaption>
            <xsl:apply-templates select="." mode="picture"/>
            <xsl:for-each select="*[@side = 'loss']"><small>{f:loss(.)}: {@id}</small></xsl:for-each>
          </figure>
        </xsl:for-each>
      </div>
    </xsl:if>
  </xsl:function>

  <xsl:template match="flow" mode="picture">
    <svg viewBox="0 0 460 {@height}" role="img" aria-label="Where the {@property} of each input goes">
      <xsl:apply-templates select="band, source, sink" mode="picture"/>
    </svg>
  </xsl:template>

  <xsl:template match="band" mode="picture">
    <xsl:variable name="from" select="../source[@n = current()/@from]"/>
    <xsl:variable name="low" select="(@y1, @y2) ! (xs:decimal(.) + xs:decimal(../@height))"/>
    <path class="band" fill="{f:colour($from)}"
        d="M138 {@y1}C230 {@y1} 230 {@y2} 322 {@y2}V{$low[2]}C230 {$low[2]} 230 {$low[1]} 138 {$low[1]}z">
      <title>{f:node-name($from)} → {f:node-name(../sink[@n = current()/@to])}: {f:figure(@amount)}</title>
    </path>
  </xsl:template>

  <xsl:template match="source | sink" mode="picture">
    <xsl:variable name="left" select="exists(self::source)"/>
    <xsl:variable name="ports" select="$about/*[local-name() = current()/@side || 'put'][@component = current()/@id]"/>
    <xsl:variable name="name" select="f:node-name(.)"/>
    <xsl:variable name="short" select="if (@side = 'loss') then f:loss(.)
        else if (string-length($name) gt 12) then substring($name, 1, 11) || '…' else $name"/>
    <g class="node {@side}">
      <title>{string-join(($name, f:quantity($ports[1]/@parameter)/@name, f:figure(@amount)), ': ')}</title>
      <rect x="{if ($left) then 130 else 322}" y="{@y}" width="8" height="{@height}"
          fill="{if ($left) then f:colour(.) else 'var(--muted)'}"/>
      <text x="{if ($left) then 124 else 336}" y="{round(@y + @height div 2 + 4, 1)}" text-anchor="{if ($left) then 'end' else 'start'}">
        <tspan class="name">{replace($short, '_.*', '')}</tspan>
        <xsl:for-each select="substring-after($short, '_')[.]"><tspan class="sub">{.}</tspan></xsl:for-each>
        <tspan class="amount">{@side[. = (if ($left) then 'out' else 'in')] ! (' ' || .) || ' ' || f:figure(@amount)}</tspan>
      </text>
    </g>
  </xsl:template>

  <xsl:function name="f:node-name" as="xs:string">
    <xsl:param name="node" as="element()"/>
    <xsl:sequence select="if ($node/@side != 'open') then $node/@id else if ($node/self::source) then 'appears' else 'vanishes'"/>
  </xsl:function>

  <!-- The name of a loss is a phrase, for which the picture has no room. -->
  <xsl:function name="f:loss" as="xs:string">
    <xsl:param name="node" as="element()"/>
    <xsl:sequence select="'loss' || $node[../*[@side = 'loss'][2]]
        ! (' ' || codepoints-to-string(65 + count(preceding-sibling::*[@side = 'loss']) mod 26))"/>
  </xsl:function>

  <xsl:function name="f:colour" as="xs:string">
    <xsl:param name="source" as="element()"/>
    <xsl:sequence select="'var(--series-' || count($source/preceding-sibling::source) mod 6 + 1 || ')'"/>
  </xsl:function>
</xsl:stylesheet>
