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
          </figure>
        </xsl:for-each>
      </div>
    </xsl:if>
  </xsl:function>

  <!-- A node is as high as its amount, in a slot that has room for its label. -->
  <xsl:function name="f:height" as="xs:double" cache="yes">
    <xsl:param name="node" as="element()"/>
    <xsl:sequence select="200 * $node/@size div sum($node/../source/@size)"/>
  </xsl:function>

  <xsl:function name="f:slots" as="xs:double">
    <xsl:param name="nodes" as="element()*"/>
    <xsl:sequence select="sum($nodes ! max((f:height(.) + 7, 20)))"/>
  </xsl:function>

  <xsl:function name="f:tallest" as="xs:double">
    <xsl:param name="flow" as="element()"/>
    <xsl:sequence select="max((f:slots($flow/source), f:slots($flow/sink)))"/>
  </xsl:function>

  <xsl:function name="f:end" as="element()?">
    <xsl:param name="number" as="attribute()"/>
    <xsl:sequence select="$number/../../(source | sink)[@n = $number]"/>
  </xsl:function>

  <!-- Sinks follow the sources that feed them, so that few bands cross. -->
  <xsl:function name="f:rank" as="xs:double" cache="yes">
    <xsl:param name="node" as="element()"/>
    <xsl:sequence select="if ($node/self::source) then number($node/@n) else 1e-3 * $node/@n
        + sum($node/../band[@to = $node/@n] ! (@size * f:top(f:end(@from)))) div $node/@size"/>
  </xsl:function>

  <xsl:function name="f:top" as="xs:double" cache="yes">
    <xsl:param name="node" as="element()"/>
    <xsl:variable name="stack" select="$node/../*[name() = name($node)]"/>
    <xsl:sequence select="(f:tallest($node/..) - f:slots($stack) + f:slots($node) - f:height($node)) div 2
        + f:slots($stack[f:rank(.) lt f:rank($node)])"/>
  </xsl:function>

  <xsl:template match="flow" mode="picture">
    <svg viewBox="0 0 460 {ceiling(f:tallest(.))}" role="img" aria-label="Where the {@property} of each input goes">
      <xsl:apply-templates select="band[f:end(@to)], source, sink" mode="picture"/>
    </svg>
  </xsl:template>

  <xsl:template match="band" mode="picture">
    <xsl:variable name="band" select="."/>
    <xsl:variable name="from" select="f:end(@from)"/>
    <xsl:variable name="to" select="f:end(@to)"/>
    <xsl:variable name="others" select="../band[f:end(@to)]"/>
    <xsl:variable name="y1" select="round(f:top($from)
        + sum($others[@from = $band/@from][f:rank(f:end(@to)) lt f:rank($to)] ! f:height(.)), 1)"/>
    <xsl:variable name="y2" select="round(f:top($to)
        + sum($others[@to = $band/@to][f:rank(f:end(@from)) lt f:rank($from)] ! f:height(.)), 1)"/>
    <xsl:variable name="h" select="round(max((f:height(.), 0.6e0)), 1)"/>
    <path class="band" fill="{f:colour($from)}"
        d="M138 {$y1}C230 {$y1} 230 {$y2} 322 {$y2}v{$h}C230 {round($y2 + $h, 1)} 230 {round($y1 + $h, 1)} 138 {round($y1 + $h, 1)}z">
      <title>{f:node-name($from)} → {f:node-name($to)}: {f:figure(@amount)}</title>
    </path>
  </xsl:template>

  <xsl:template match="source | sink" mode="picture">
    <xsl:variable name="left" select="exists(self::source)"/>
    <xsl:variable name="ports" select="$about/*[local-name() = current()/@side || 'put'][@component = current()/@id]"/>
    <xsl:variable name="name" select="f:node-name(.)"/>
    <xsl:variable name="short" select="if (string-length($name) gt 12) then substring($name, 1, 11) || '…' else $name"/>
    <g class="node {@side}">
      <title>{string-join(($name, f:quantity($ports[1]/@parameter)/@name, f:figure(@amount)), ': ')}</title>
      <rect x="{if ($left) then 130 else 322}" y="{round(f:top(.), 1)}" width="8" height="{round(max((f:height(.), 1e0)), 1)}"
          fill="{if ($left) then f:colour(.) else 'var(--muted)'}"/>
      <text x="{if ($left) then 124 else 336}" y="{round(f:top(.) + f:height(.) div 2 + 4, 1)}" text-anchor="{if ($left) then 'end' else 'start'}">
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

  <xsl:function name="f:colour" as="xs:string">
    <xsl:param name="source" as="element()"/>
    <xsl:sequence select="'var(--series-' || count($source/preceding-sibling::source) mod 6 + 1 || ')'"/>
  </xsl:function>
</xsl:stylesheet>
