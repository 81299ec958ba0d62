<?xml version="1.0" encoding="UTF-8"?>
<!-- The rows of the two matrices, and how their columns are divided among landscape pages. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <!-- A row has the element that it comes from, the part and id by which the report knows it, a number, and a cell for
       each component. SBML may have had to rename a process, so that is found by its position. -->
  <xsl:variable name="process-rows" as="map(*)*" select="$reactions ! (
      let $reaction := ., $n := position(), $own := $report/process[$n]
      return map {'source': ., 'part': 'coefficient', 'id': string($own/@id), 'n': $n, 'cells': array {
          for $id in $species/@id return f:cell(f:coefficient($reaction, $id), $own/value[@id = $id])}})"/>

  <xsl:variable name="content-rows" as="map(*)*" select="$about/p:property ! (
      let $id := string(@id)
      return map {'source': ., 'part': 'content', 'id': $id, 'n': $id, 'cells': array {
          for $one in $species return f:cell(f:label($one)/p:content[@property = $id]/m:math/*,
              $report/component[@id = $one/@id]/value[@id = $id])}})"/>

  <!-- On paper a long entry gives way to a name, and is written out below the table. -->
  <xsl:function name="f:cell" as="map(*)">
    <xsl:param name="formula" as="element()?"/>
    <xsl:param name="value" as="element()?"/>
    <xsl:variable name="printed" select="f:printed($formula, ())"/>
    <xsl:variable name="width" select="sum($printed ! f:width(.), 0e0)"/>
    <xsl:sequence select="map {'printed': $printed, 'value': $value[$printed], 'width': $width, 'long': $width gt 13}"/>
  </xsl:function>

  <xsl:function name="f:entry-name" as="element()">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="column" as="xs:integer"/>
    <msub xmlns="http://www.w3.org/1998/Math/MathML">
      <mi>{if ($row?part = 'content') then 'ι' else 'ν'}</mi>
      <mtext>{$row?n},{$column}</mtext>
    </msub>
  </xsl:function>

  <!-- Of each column on paper, in em. -->
  <xsl:function name="f:column-widths" as="xs:double*">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:sequence select="for $i in 1 to count($species) return 0.8e0 + max((2.6e0, f:width(f:glyphs($species[$i])),
        $rows?cells?($i) ! (?width[. le 13], ?value ! (0.55e0 * string-length(f:figure(.))))))"/>
  </xsl:function>

  <!-- What a landscape page has left beside the names of the rows, in em. -->
  <xsl:variable name="room" select="80"/>

  <!-- The numbers of the columns of each table, in tables of about equal width. -->
  <xsl:function name="f:column-groups" as="array(*)*">
    <xsl:param name="widths" as="xs:double*"/>
    <xsl:variable name="total" select="sum($widths)"/>
    <xsl:variable name="count" select="if ($total le $room) then 1 else ceiling($total div ($room - 5))"/>
    <xsl:for-each-group select="1 to count($widths)"
        group-adjacent="floor($count * (sum(subsequence($widths, 1, .)) - $widths[current()] div 2) div $total)">
      <xsl:sequence select="array {current-group()}"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- What sets a rate apart from one per volume of the first compartment. -->
  <xsl:function name="f:rate-remark" as="xs:string?">
    <xsl:param name="reaction" as="element()"/>
    <xsl:variable name="volume" select="f:volume($reaction) ! normalize-space()"/>
    <xsl:sequence select="if (not($reaction/s:kineticLaw/m:math/*)) then 'not given'
        else if (not($volume)) then 'amount per time'
        else $volume[. != $compartments[1]/@id] ! ('per volume of ' || f:name(f:quantity(.)))"/>
  </xsl:function>
</xsl:stylesheet>
