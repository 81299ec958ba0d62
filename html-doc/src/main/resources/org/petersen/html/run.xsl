<?xml version="1.0" encoding="UTF-8"?>
<!-- The report of a run or of a steady state: the verdict, then the results, then the plant and how to repeat it. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:f="urn:petersen:html">

  <xsl:include href="page.xsl"/>
  <xsl:include href="plant-tables.xsl"/>
  <xsl:include href="charts.xsl"/>
  <xsl:include href="run-results.xsl"/>

  <xsl:variable name="criteria" select="map:merge($report/criterion ! map {string(@key): .})"
      xmlns:map="http://www.w3.org/2005/xpath-functions/map"/>

  <xsl:variable name="notes" select="$report/finding[@severity = 'note']"/>

  <xsl:template name="run">
    <xsl:call-template name="item">
      <xsl:with-param name="heading" as="element()*">
        <h1>{$report/@name}</h1>
        <p class="aside">
          <code>{$report/@id}</code>
          <xsl:text> · {($report/run ! ('evaluated over days ' || @from || ' to ' || @to), 'at its constant influent')[1]}</xsl:text>
          <xsl:for-each select="$report/inputs/file[@role = 'Influent']"> · influent <code>{tokenize(., '[/\\]')[last()]}</code></xsl:for-each>
          <xsl:if test="$notes"> · <a href="#assumptions">{count($notes)} assumption{'s'[$notes[2]]}</a></xsl:if>
        </p>
        <xsl:call-template name="verdict"/>
        <xsl:sequence select="f:findings($report/finding[@severity = 'warning'])"/>
        <xsl:call-template name="key-figures"/>
      </xsl:with-param>
      <xsl:with-param name="sections" as="element()*">
        <xsl:sequence select="f:section('Effluent', f:effluent()), f:section('Criteria', f:criteria()),
            f:section('Operating cost', f:costs()), f:section('Control', f:control()), f:section('Risk', f:risk()),
            f:section('Selected series', f:selected()), f:section('Balances', f:balances()),
            f:section('Streams', f:streams())"/>
        <xsl:call-template name="flowsheet"/>
        <xsl:sequence select="f:section('Plant', (f:overview()[@id = 'about']/(* except *:h2), f:headed('Units', f:units()),
                f:headed('Control blocks', f:blocks()), f:headed('Models and protocol', f:plant-facts()))),
            f:section('Assumptions', f:assumptions()), f:section('Repeating the run', f:inputs())"/>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template name="verdict">
    <xsl:variable name="limited" select="$report/effluent/quantity[@limit]"/>
    <xsl:variable name="above" select="$limited[@above = 'true']"/>
    <xsl:variable name="warnings" select="count($report/finding[@severity = 'warning'])"/>
    <p class="verdict">
      <xsl:choose>
        <xsl:when test="$above">
          <strong class="badge error">{count($above)} of {count($limited)} limits exceeded</strong>
          <span>
            <xsl:text>{if ($report/run) then 'Time above the limit: ' else 'Above the limit: '}</xsl:text>
            <xsl:value-of separator=", " select="$above ! (replace(@name, '^(.)(\p{Ll})', lower-case(substring(@name, 1, 1)) || '$2')
                || ' ' || (if ($report/run) then f:short(f:criterion(@key || '_viol_percent')/@value) || '&#160;%'
                    else f:short(@value) || '&#160;' || f:printed-unit(@unit)))"/>
            <xsl:text>.</xsl:text>
          </span>
        </xsl:when>
        <xsl:when test="$limited">
          <strong class="badge ok">All {count($limited)} limits met</strong>
          <span>The effluent is within the benchmark's limits{' at every evaluated sample'[$report/run]}.</span>
        </xsl:when>
        <xsl:otherwise>
          <strong class="badge">Not judged</strong>
          <span>{if ($report/plant/evaluation) then 'The effluent has no quantity that the benchmark limits.'
              else 'The plant has no evaluation, and so no limits or costs.'}</span>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:if test="$warnings"><strong class="badge warning">{$warnings} warning{'s'[$warnings gt 1]}</strong></xsl:if>
    </p>
  </xsl:template>

  <xsl:template name="key-figures">
    <xsl:where-populated>
      <dl class="figures">
        <xsl:for-each select="('EQI', 'OCI', 'AE', 'SP', 'MP') ! f:criterion(.)[@key != 'MP' or @value != '0']">
          <div>
            <dt>{f:sentence(@name)}</dt>
            <dd><b>{f:short(@value)}</b><xsl:text> </xsl:text>{f:printed-unit(@unit)[. != '–']}</dd>
            <xsl:for-each select="@ring"><dd class="aside">ring test {f:short(.)}</dd></xsl:for-each>
          </div>
        </xsl:for-each>
      </dl>
    </xsl:where-populated>
  </xsl:template>

  <xsl:function name="f:headed" as="element()*">
    <xsl:param name="title" as="xs:string"/>
    <xsl:param name="content" as="element()*"/>
    <xsl:if test="$content"><h3>{$title}</h3><xsl:sequence select="$content"/></xsl:if>
  </xsl:function>

  <xsl:function name="f:assumptions" as="element()?">
    <xsl:if test="$notes"><ul><xsl:for-each select="$notes"><li>{f:prose(.)}</li></xsl:for-each></ul></xsl:if>
  </xsl:function>

  <xsl:function name="f:inputs" as="element()*">
    <xsl:for-each select="$report/inputs">
      <pre>
        <!-- A line must not break at the hyphens of an option. -->
        <xsl:analyze-string select="@command" regex="--[a-z-]+">
          <xsl:matching-substring><span>{.}</span></xsl:matching-substring>
          <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
        </xsl:analyze-string>
      </pre>
      <dl class="facts">
        <dt>Program</dt>
        <dd>{@version}, on Java {@java}</dd>
        <xsl:for-each select="file">
          <dt>{@role}</dt>
          <dd>{.}<small>{if (@sha256 != '') then 'SHA-256 ' || @sha256 else 'Not a regular file, so it has no checksum.'}</small></dd>
        </xsl:for-each>
        <dt>Equations</dt>
        <dd>Of {$report/@id}{$report/@version[normalize-space()] ! (', version ' || .)}, with all settings and parameters
          as they were run<small>SHA-256 {@equations}</small></dd>
        <dt>Solver</dt>
        <dd>Relative tolerance {f:figure(@rtol)}, absolute {f:figure(@atol)}{$report/run !
            ('; ' || f:grouped(@steps) || ' steps, ' || f:grouped(@rejected) || ' rejected')}</dd>
        <xsl:for-each select="@seed[$report/run]">
          <dt>Seed</dt>
          <dd>{.}, for sensor noise and faults that no table gives</dd>
        </xsl:for-each>
      </dl>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="f:criterion" as="element()?">
    <xsl:param name="key" as="xs:string"/>
    <xsl:sequence select="$criteria($key)"/>
  </xsl:function>

  <xsl:function name="f:sentence" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="if (matches($text, '^\p{Ll}{2}[\p{Ll}-]*( |,|$)')) then upper-case(substring($text, 1, 1)) || substring($text, 2) else string($text)"/>
  </xsl:function>
</xsl:stylesheet>
