<?xml version="1.0" encoding="UTF-8"?>
<!-- The balance tables of the report: terms and sums for a model, and in, out and losses for an interface. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <xsl:variable name="verdicts" select="map {
      'closes': ['ok', 'closes'], 'closes_at_given_values': ['warning', 'only at these values'],
      'rounding': ['warning', 'rounding'], 'unchecked': ['note', 'not checked'],
      'exchange': ['note', 'exchange'], 'descriptive': ['note', 'not conserved'],
      'broken': ['error', 'broken'], 'unknown': ['error', 'no value']}"/>

  <xsl:function name="f:balances" as="element()*">
    <xsl:apply-templates select="$report/table" mode="balance"/>
    <xsl:if test="$report/passage">
      <p class="aside">{if ($sbml) then 'Amounts are those of the typical sample. A verdict covers the other samples too.'
          else 'At the steady state. A verdict covers each unit too.'}</p>
      <div class="columns passages"><xsl:apply-templates select="$report/passage" mode="balance"/></div>
      <xsl:apply-templates select="$report/passage[sample]" mode="samples"/>
    </xsl:if>
    <xsl:sequence select="f:findings($report/finding[@severity = 'note'])"/>
  </xsl:function>

  <xsl:function name="f:badge" as="element()">
    <xsl:param name="verdict" as="xs:string"/>
    <span class="badge {$verdicts($verdict)?1}">{$verdicts($verdict)?2}</span>
  </xsl:function>

  <xsl:template match="table" mode="balance">
    <xsl:variable name="held" select="row/(term | suspect)/@id"/>
    <xsl:variable name="columns" select="$report/component/@id[. = $held]"/>
    <xsl:variable name="headings" as="element()+">
      <th scope="col">Process</th>
      <xsl:for-each select="$columns">
        <th scope="col" class="number"><xsl:sequence select="f:target(.)"/></th>
      </xsl:for-each>
      <th scope="col" class="number sum">Sum</th>
    </xsl:variable>
    <xsl:variable name="rows" as="element()*">
      <xsl:for-each select="row">
        <xsl:variable name="row" select="."/>
        <tr class="{$verdicts(@verdict)?1}">
          <th scope="row" class="process" title="{@process}">
            <span class="ordinal">{position()}</span>
            <xsl:value-of select="($report/process[@id = $row/@process]/@name[normalize-space()], @process)[1]"/>
            <xsl:for-each select="$report/finding[@process = $row/@process][@property = $row/../@property]/@mend">
              <small class="mend">Likely mend: {lower-case(substring(., 1, 1))}{f:prose(substring(., 2))}</small>
            </xsl:for-each>
          </th>
          <xsl:for-each select="$columns">
            <xsl:variable name="term" select="$row/term[@id = current()]"/>
            <td class="number{' suspect'[$row/suspect/@id = current()]}">{f:figure($term/@value)}</td>
          </xsl:for-each>
          <td class="number sum">
            <xsl:sequence select="@verdict[not(. = ('closes', 'descriptive'))] ! f:badge(.)"/>
            <xsl:text> {f:figure(@sum[../term])}</xsl:text>
          </td>
        </tr>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="worst" select="('broken', 'unknown', 'rounding', 'closes_at_given_values', 'unchecked', 'descriptive', 'closes')
        [. = current()/row[term]/@verdict][1]"/>
    <details>
      <xsl:if test="$kind = 'report' or $worst = ('broken', 'unknown')"><xsl:attribute name="open" select="'open'"/></xsl:if>
      <summary><h3>{@property} <xsl:sequence select="$worst ! f:badge(.)"/></h3></summary>
      <p class="aside">
        <xsl:text>Coefficient times content{@name[. != ''] ! (' of ' || .)}, in {f:printed-unit((@unit[. != ''], 'its unit')[1])} per unit of the rate.</xsl:text>
        <xsl:if test="row/suspect"> An outlined cell is the likeliest cause in its row.</xsl:if>
      </p>
      <xsl:sequence select="f:grid('Balance of ' || @property, $headings, $rows)"/>
    </details>
  </xsl:template>

  <xsl:template match="passage" mode="balance">
    <xsl:variable name="rows" as="element()*">
      <xsl:for-each select="in, out, losses[term]">
        <xsl:variable name="ports" select="if (self::in) then $about/p:input else $about/p:output[current()/self::out]"/>
        <tr class="total">
          <th scope="row">{map {'in': 'In', 'out': 'Out', 'losses': 'Declared losses'}(local-name())}</th>
          <td class="number">{f:figure(@sum)}</td>
        </tr>
        <xsl:for-each select="term">
          <xsl:variable name="port" select="f:quantity($ports[@component = current()/@id]/@parameter)"/>
          <tr>
            <td class="part">
              <xsl:sequence select="$port ! f:symbol(.)"/>
              <xsl:text> {($port/@name, @id)[1]}</xsl:text>
            </td>
            <td class="number">{f:figure(@value)}</td>
          </tr>
        </xsl:for-each>
      </xsl:for-each>
      <tr class="total {$verdicts(@verdict)?1}">
        <th scope="row">Out + losses − in</th>
        <td class="number">{f:figure(@residual)}</td>
      </tr>
    </xsl:variable>
    <div>
      <h3>{@property} <xsl:sequence select="f:badge(@verdict)"/></h3>
      <xsl:sequence select="f:table('Balance of ' || @property, ('Term', f:flow-unit(.)), $rows)"/>
    </div>
  </xsl:template>

  <!-- A plant has no SBML, and its amounts are per day. -->
  <xsl:function name="f:flow-unit" as="xs:string">
    <xsl:param name="passage" as="element()"/>
    <xsl:sequence select="f:printed-unit($passage/@unit || '/m3'[$sbml])"/>
  </xsl:function>

  <!-- Of a long series, the first samples and the first that are open. -->
  <xsl:template match="passage" mode="samples">
    <xsl:variable name="shown" select="sample[position() le 40] | sample[@residual != '0'][position() le 20]"/>
    <xsl:variable name="what" select="if ($sbml) then 'Sample' else 'Unit'"/>
    <xsl:variable name="rows" as="element()*">
      <xsl:for-each select="$shown">
        <tr class="{'error'[current()[@residual != '0']/../@verdict = 'broken']}">
          <td class="text">{@name}</td>
          <xsl:for-each select="@in, @out, @lost, @residual"><td class="number">{f:figure(.)}</td></xsl:for-each>
        </tr>
      </xsl:for-each>
    </xsl:variable>
    <details>
      <xsl:if test="@verdict = 'broken'"><xsl:attribute name="open" select="'open'"/></xsl:if>
      <summary>{@property} by {lower-case($what)}, in {f:flow-unit(.)}{
          (': ' || count($shown) || ' of ' || count(sample))[current()/sample except $shown]}</summary>
      <xsl:sequence select="f:table(@property || ' by ' || lower-case($what), ($what, 'In', 'Out', 'Declared loss', 'Residual'), $rows)"/>
    </details>
  </xsl:template>
</xsl:stylesheet>
