<?xml version="1.0" encoding="UTF-8"?>
<!-- The comparison of two items. It is called for each side, and then with both. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <xsl:include href="page.xsl"/>
  <xsl:include href="formulas.xsl"/>
  <xsl:include href="matrix.xsl"/>
  <xsl:include href="quantities.xsl"/>

  <xsl:param name="sides" as="element()*" select="()"/>

  <xsl:template name="diff">
    <xsl:choose>
      <xsl:when test="$sbml"><xsl:call-template name="side"/></xsl:when>
      <xsl:otherwise><xsl:call-template name="comparison"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- One item: what stands at each of its marks, and its tables. -->
  <xsl:template name="side">
    <xsl:variable name="marked" select="$parameters[f:marks('quantity', @id)]"/>
    <side letter="{$report/@side}" name="{$report/@name}" source="{$report/@source}">
      <xsl:for-each select="$report/mark">
        <site><xsl:sequence select="@difference, @pair"/><xsl:apply-templates select="." mode="site"/></site>
      </xsl:for-each>
      <tables>
        <xsl:sequence select="f:matrix()"/>
        <xsl:if test="$report/mark/@part = 'content'"><h3>Composition</h3><xsl:sequence select="f:composition()"/></xsl:if>
        <xsl:apply-templates mode="flag" select="
            f:equations('Equations', (if ($about/@from) then $parameters else $marked)[key('rule', @id)]),
            f:parameters('Parameters', $marked[not(key('rule', @id))])"/>
      </tables>
    </side>
  </xsl:template>

  <xsl:mode name="flag" on-no-match="shallow-copy"/>

  <xsl:template match="*:tr[@id][f:marks('quantity', substring(@id, 3))]" mode="flag">
    <tr class="changed">
      <th scope="row"><xsl:sequence select="*[1]/node(), f:flags(f:marks('quantity', substring(@id, 3)))"/></th>
      <xsl:sequence select="tail(*)"/>
    </tr>
  </xsl:template>

  <xsl:template match="mark[@part = ('coefficient', 'content')]" mode="site">
    <xsl:variable name="mark" select="."/>
    <xsl:variable name="column" select="index-of($species/string(@id), string(@column))"/>
    <xsl:variable name="cell" select="($process-rows, $content-rows)[?part = $mark/@part][?id = $mark/@row]?cells?($column)"/>
    <xsl:sequence select="f:set(($cell?printed, f:number('0'))[1])"/>
    <xsl:for-each select="$cell?value[$cell?printed//(m:mi | m:mfrac)]"><span class="aside"> = {f:figure(.)}</span></xsl:for-each>
  </xsl:template>

  <xsl:template match="mark[@part = 'rate']" mode="site">
    <xsl:sequence select="$process-rows[?id = current()/@row] ! f:set(f:printed-rate(?source))"/>
  </xsl:template>

  <xsl:template match="mark[@part = 'quantity'][@kind != 'unit'][text()][f:quantity(@row)/self::s:parameter]" mode="site">
    <xsl:for-each select="f:quantity(@row)">
      <xsl:sequence select="f:symbol(.)"/> = <xsl:sequence select="(f:formula(f:value(.)), '?')[1]"/>
      <span class="aside">{f:unit(.)[. != '–'] ! (' ' || .)}</span>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match="mark" mode="site">
    <xsl:if test="text()"><code>{.}</code></xsl:if>
  </xsl:template>

  <xsl:template name="comparison">
    <xsl:variable name="count" select="count($report/difference)"/>
    <xsl:variable name="notes" as="element()*">
      <xsl:for-each select="$report/note"><finding xmlns="" severity="note">{.}</finding></xsl:for-each>
    </xsl:variable>
    <xsl:call-template name="item">
      <xsl:with-param name="heading" as="element()*">
        <h1>{$sides[1]/@source} against {$sides[2]/@source}</h1>
        <xsl:for-each select="$sides"><p class="aside"><b class="letter">{@letter}</b> {@name || ' '}<code>{@source}</code></p></xsl:for-each>
        <p class="verdict">
          <strong class="badge {if ($count = 0) then 'ok' else 'warning'}">{($count[. gt 0], 'No')[1]} difference{'s'[$count gt 1]}{
              ' in what could be compared'[$count = 0][$report/note/@kind = 'uncompared']}</strong>
          <span>Order, spelling and algebra are no difference.</span>
        </p>
      </xsl:with-param>
      <xsl:with-param name="sections" as="element()*">
        <xsl:variable name="list" as="element()*">
          <xsl:where-populated><ol class="differences"><xsl:apply-templates select="$report/difference" mode="list"/></ol></xsl:where-populated>
        </xsl:variable>
        <xsl:sequence select="f:section('Differences', $list)"/>
        <xsl:for-each select="$sides">
          <xsl:variable name="tables" as="element()*">
            <xsl:apply-templates select="*:tables/*" mode="oppose">
              <xsl:with-param name="other" select="$sides except ." tunnel="yes"/>
            </xsl:apply-templates>
          </xsl:variable>
          <xsl:sequence select="f:section('Marked on ' || @letter, $tables)"/>
        </xsl:for-each>
        <xsl:sequence select="f:section('Notes', f:findings($notes))"/>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="difference" mode="list">
    <xsl:variable name="n" select="position()"/>
    <li id="difference-{$n}">
      <span class="flag">{$n}</span>
      <p>{f:prose(.)}</p>
      <xsl:for-each-group select="$sides ! *:site[@difference = $n][node()]" group-by="@pair">
        <div class="pair">
          <xsl:for-each select="current-group()"><div><b class="letter">{../@letter}</b><xsl:sequence select="node()"/></div></xsl:for-each>
        </div>
      </xsl:for-each-group>
    </li>
  </xsl:template>

  <!-- Puts the other item's formula into each changed cell. Both items have the same ids, and nothing links to them. -->
  <xsl:mode name="oppose" on-no-match="shallow-copy"/>

  <xsl:template match="@id" mode="oppose"/>

  <xsl:template match="*:a[@data-pair != '']" mode="oppose">
    <xsl:param name="other" as="element()" tunnel="yes"/>
    <xsl:sequence select="."/>
    <xsl:for-each select="$other/*:site[@pair = current()/@data-pair][node()]">
      <div class="other"><b class="letter">{../@letter}</b><xsl:sequence select="node()"/></div>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
