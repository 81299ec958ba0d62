<?xml version="1.0" encoding="UTF-8"?>
<!-- The Petersen matrix and the composition matrix. One table holds every view, and CSS shows the chosen one. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <xsl:include href="layout.xsl"/>
  <xsl:include href="paper.xsl"/>

  <xsl:function name="f:matrix" as="element()*">
    <xsl:if test="exists($process-rows)">
      <xsl:variable name="width" select="sum(for $i in 1 to count($species) return max($process-rows?cells?($i)?width))"/>
      <div class="matrix">
        <div class="toolbar">
          <!-- Formulas that would run over several screens give no overview. -->
          <xsl:sequence select="f:switch('matrix', ('Formulas', 'Values', 'By process'),
              if ($width gt 160 and not($report/mark)) then 2 else 1)"/>
          <p class="aside">
            <xsl:text>A blank is 0. Rates are per volume unless marked.</xsl:text>
            <xsl:if test="$linked"><span class="on-screen"> Each symbol links to its definition.</span></xsl:if>
            <xsl:if test="$species/f:factor(.)"> A factor under a component multiplies its column.</xsl:if>
            <span class="key on-screen"><span class="used">consumed</span><span class="made">produced</span></span>
          </p>
        </div>
        <xsl:sequence select="f:screen('Petersen matrix', 'Process', $process-rows), f:paper('Process', $process-rows)"/>
        <div class="rates">
          <h3>Rates</h3>
          <xsl:variable name="rows" as="element()*">
            <xsl:for-each select="$process-rows"><tr><xsl:sequence select="f:row-heading(.), f:rate-cell(.)"/></tr></xsl:for-each>
          </xsl:variable>
          <xsl:sequence select="f:table('Rates', ('Process', 'Rate'), $rows)"/>
        </div>
      </div>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:composition" as="element()?">
    <xsl:if test="exists($content-rows)">
      <div class="matrix">
        <div class="toolbar">
          <xsl:sequence select="f:switch('composition', ('Formulas', 'Values'), 1)"/>
          <p class="aside">What one unit of each component holds.</p>
        </div>
        <xsl:sequence select="f:screen('Composition', 'Content of', $content-rows), f:paper('Content of', $content-rows)"/>
      </div>
    </xsl:if>
  </xsl:function>

  <!-- Radio buttons work by keyboard and without a script. -->
  <xsl:function name="f:switch" as="element()">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="labels" as="xs:string+"/>
    <xsl:param name="chosen" as="xs:integer"/>
    <div class="switch" role="radiogroup" aria-label="View of the {$name}">
      <xsl:for-each select="$labels">
        <label>
          <input type="radio" name="{$name}{$report/@side}" value="{translate(lower-case(.), ' ', '-')}">
            <xsl:if test="position() = $chosen"><xsl:attribute name="checked" select="'checked'"/></xsl:if>
          </input>
          <xsl:value-of select="."/>
        </label>
      </xsl:for-each>
    </div>
  </xsl:function>

  <xsl:function name="f:screen" as="element()?">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="corner" as="xs:string"/>
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:variable name="rated" select="$rows?part = 'coefficient'"/>
    <xsl:variable name="headings" as="element()+">
      <th scope="col">{$corner}</th>
      <xsl:sequence select="$species ! f:component-heading(., $rated, ())"/>
      <xsl:if test="$rated"><th scope="col" class="rate">Rate</th></xsl:if>
    </xsl:variable>
    <xsl:variable name="lines" as="element()*">
      <xsl:for-each select="$rows">
        <tr>
          <xsl:if test="$rated"><xsl:attribute name="id" select="f:anchor(?source)"/></xsl:if>
          <xsl:sequence select="f:row-class(.), f:row-heading(.),
              for $i in 1 to count($species) return f:entry(., $i, false()), .[$rated] ! f:rate-cell(.)"/>
        </tr>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="f:grid($name, $headings, $lines)"/>
  </xsl:function>

  <xsl:function name="f:entry" as="element()">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="column" as="xs:integer"/>
    <xsl:param name="on-paper" as="xs:boolean"/>
    <xsl:variable name="cell" select="$row?cells?($column)"/>
    <xsl:variable name="id" select="$species[$column]/@id"/>
    <xsl:variable name="marks" select="f:marks($row?part, $row?id)[@column = $id]"/>
    <xsl:variable name="classes" select="$cell?value ! ('valued', 'used'[$cell?value/@exact &lt; 0], 'made'[$cell?value/@exact > 0]),
        'plain'[$cell?printed[count(.//m:mn) = 1][not(.//m:mi)]],
        'suspect'[f:failures($row)/suspect/@id = $id], 'changed'[$marks]"/>
    <td>
      <xsl:if test="exists($classes)"><xsl:attribute name="class" select="$classes"/></xsl:if>
      <xsl:if test="($cell?printed or $marks) and not($on-paper) and $row?part = 'coefficient'">
        <b class="of"><xsl:sequence select="f:symbol($species[$column])/*, f:times($species[$column])"/></b>
      </xsl:if>
      <xsl:sequence select="f:set(if ($on-paper and $cell?long) then f:entry-name($row, $column) else $cell?printed),
          f:data($cell?value), f:flags($marks)"/>
    </td>
  </xsl:function>

  <xsl:function name="f:rate-cell" as="element()">
    <xsl:param name="row" as="map(*)"/>
    <xsl:variable name="marks" select="f:marks('rate', $row?id)[@kind != 'process']"/>
    <td class="rate{' changed'[$marks]}">
      <xsl:sequence select="f:set(f:printed-rate($row?source))"/>
      <xsl:for-each select="f:rate-remark($row?source)"><small>{.}</small></xsl:for-each>
      <xsl:sequence select="f:flags($marks)"/>
    </td>
  </xsl:function>

  <xsl:function name="f:component-heading" as="element()">
    <xsl:param name="component" as="element()"/>
    <xsl:param name="with-factor" as="xs:boolean"/>
    <xsl:param name="number" as="xs:integer?"/>
    <xsl:variable name="marks" select="f:marks('quantity', $component/@id)"/>
    <th scope="col">
      <xsl:if test="$marks"><xsl:attribute name="class" select="'changed'"/></xsl:if>
      <xsl:for-each select="$number"><small>{.}</small></xsl:for-each>
      <xsl:sequence select="f:symbol($component)"/>
      <!-- A narrow column breaks its unit before the slash. -->
      <small class="unit">
        <xsl:for-each select="tokenize(f:unit($component), '/')">
          <xsl:if test="position() gt 1"><wbr/>/</xsl:if>
          <xsl:value-of select="."/>
        </xsl:for-each>
      </small>
      <xsl:if test="$component/@boundaryCondition = 'true'"><small>not tracked</small></xsl:if>
      <xsl:sequence select="$component[$with-factor] ! f:times(.), f:flags($marks)"/>
    </th>
  </xsl:function>

  <xsl:function name="f:times" as="element()?">
    <xsl:param name="component" as="element()"/>
    <xsl:for-each select="f:factor($component)"><small class="unit">× <xsl:sequence select="f:symbol(.)"/></small></xsl:for-each>
  </xsl:function>

  <xsl:function name="f:row-heading" as="element()">
    <xsl:param name="row" as="map(*)"/>
    <xsl:variable name="failed" select="f:failures($row)/../@property"/>
    <xsl:for-each select="$row?source">
      <xsl:choose>
        <xsl:when test="self::p:property">
          <th scope="row">{@id}<small>{f:printed-unit(@unit)}{', not conserved'[current()/@conserved = 'false']}</small></th>
        </xsl:when>
        <xsl:otherwise>
          <th scope="row" class="process" title="{$row?id}">
            <span class="ordinal">{$row?n}</span>
            <xsl:value-of select="f:name(.)"/>
            <xsl:for-each select="f:label(.)/@exchange ! ('exchange: ' || .),
                ('does not balance ' || string-join($failed, ', '))[$failed], f:notes(.)"><small>{.}</small></xsl:for-each>
            <xsl:sequence select="f:flags(f:marks('rate', $row?id)[@kind = 'process'])"/>
          </th>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="f:row-class" as="attribute()?">
    <xsl:param name="row" as="map(*)"/>
    <xsl:for-each select="('error'[f:failures($row)], 'changed'[f:marks('rate', $row?id)/@kind = 'process'])[1]">
      <xsl:attribute name="class" select="."/>
    </xsl:for-each>
  </xsl:function>

  <xsl:variable name="failures" select="$report/table/row[@verdict = ('broken', 'unknown')]"/>

  <xsl:function name="f:failures" as="element()*">
    <xsl:param name="row" as="map(*)"/>
    <xsl:sequence select="$failures[$row?part = 'coefficient'][@process = $row?id]"/>
  </xsl:function>

  <!-- The differences that a comparison found. -->
  <xsl:variable name="all-marks" select="$report/mark"/>

  <xsl:function name="f:marks" as="element()*">
    <xsl:param name="part" as="xs:string"/>
    <xsl:param name="row" as="xs:string"/>
    <xsl:sequence select="$all-marks[@part = $part][@row = $row]"/>
  </xsl:function>

  <xsl:function name="f:flags" as="element()*">
    <xsl:param name="marks" as="element()*"/>
    <xsl:for-each-group select="$marks" group-by="@difference">
      <a class="flag" href="#difference-{@difference}" data-pair="{@pair[../@part != 'quantity'][../@kind != 'process']}"
          aria-label="Difference {@difference}">{@difference}</a>
    </xsl:for-each-group>
  </xsl:function>
</xsl:stylesheet>
