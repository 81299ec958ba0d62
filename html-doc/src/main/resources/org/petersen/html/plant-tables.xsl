<?xml version="1.0" encoding="UTF-8"?>
<!-- A plant's flowsheet and settings, for its own page and for the report of a run. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:f="urn:petersen:html">

  <xsl:include href="flowsheet.xsl"/>

  <xsl:template name="flowsheet">
    <section id="flowsheet" class="{'wide'[$report/plant/flowsheet/@width > 1000]}">
      <h2>Flowsheet</h2>
      <xsl:apply-templates select="$report/plant/flowsheet"/>
      <xsl:if test="$report/run">
        <p class="aside">An influent's flow, here and under Plant, is that of the steady state from which the run starts.
          <a href="#streams">Streams</a> has the run's means.</p>
      </xsl:if>
    </section>
  </xsl:template>

  <xsl:function name="f:units" as="element()*">
    <xsl:variable name="rows" as="element()*">
      <xsl:for-each select="$report/plant/unit">
        <tr id="row-{@id}">
          <th scope="row">{@id}<small>{if (setting/@key = 'headspace') then 'tank with headspace' else translate(@type[. != ../@id], '-', ' ')}</small></th>
          <td class="pairs"><xsl:apply-templates select="setting" mode="pair"/></td>
          <td class="links"><xsl:sequence select="f:unit-links(feed)"/></td>
          <td class="unit links"><xsl:sequence select="uses ! f:page-link(., @id)"/></td>
        </tr>
      </xsl:for-each>
    </xsl:variable>
    <xsl:if test="$report/plant/unit/setting/@default"><p class="aside">Settings in grey are defaults.</p></xsl:if>
    <xsl:sequence select="f:table('Units', ('Unit', 'Settings', 'Fed by', 'Model'), $rows)"/>
  </xsl:function>

  <xsl:function name="f:blocks" as="element()*">
    <xsl:variable name="rows" as="element()*">
      <xsl:for-each select="$report/plant/block">
        <tr id="row-{@id}">
          <th scope="row">{@id}<small>{if (@type = ('pi', 'pid')) then upper-case(@type) else @type}{@class[. != ''] ! (', class ' || .)}</small></th>
          <td class="pairs"><xsl:apply-templates select="setting" mode="pair"/></td>
          <td class="links"><xsl:sequence select="f:unit-links(measures)"/></td>
          <td class="links"><xsl:sequence select="f:unit-links(sets)"/></td>
        </tr>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="f:table('Control blocks', ('Block', 'Settings', 'Measures', 'Sets'), $rows)"/>
  </xsl:function>

  <xsl:function name="f:plant-facts" as="element()">
    <dl class="facts">
      <xsl:for-each select="$report/plant/model">
        <dt>Model {@as}</dt>
        <dd><xsl:sequence select="f:page-link(., (@name[normalize-space()], @id)[1])"/>{@version[normalize-space()] ! (', version ' || .)}
          <details class="pairs"><summary>Parameters in this plant</summary><xsl:apply-templates select="setting" mode="pair"/></details>
        </dd>
      </xsl:for-each>
      <xsl:for-each select="$report/plant[variable]">
        <dt>Variables</dt>
        <dd class="pairs"><xsl:apply-templates select="variable" mode="pair"/></dd>
      </xsl:for-each>
      <xsl:for-each select="$report/plant/unit[concentration]">
        <dt>Constant {@id}</dt>
        <dd class="pairs"><xsl:apply-templates select="concentration" mode="pair"/></dd>
      </xsl:for-each>
      <xsl:for-each select="$report/plant/unit[initial]">
        <dt>Start of {@id}</dt>
        <dd class="pairs"><span>The steady state is sought from</span><xsl:apply-templates select="initial" mode="pair"/></dd>
      </xsl:for-each>
      <xsl:for-each select="$report/plant/generator">
        <dt>Built-in influent</dt>
        <dd class="pairs"><span>Generated where no file is given{if (setting) then ', with' else '.'}</span><xsl:apply-templates select="setting" mode="pair"/></dd>
      </xsl:for-each>
      <xsl:for-each select="$report/plant/protocol">
        <dt>Protocol</dt>
        <dd>The steady state, {@runIn[. != 0] ! ('a run-in of ' || . || ' d, ')}then a run
          {if (@duration) then 'of ' || @duration || ' d' else 'as long as the influent'}, evaluated from day
          {@evaluateFrom} every {@minutes} min.</dd>
      </xsl:for-each>
      <xsl:for-each select="$report/plant/evaluation">
        <dt>Evaluated</dt>
        <dd>From <xsl:sequence select="f:unit-links(influent)"/> to <xsl:sequence select="f:unit-links(effluent)"/>
          <xsl:if test="untreated">, which <xsl:sequence select="f:unit-links(untreated)"/> reach untreated</xsl:if>
          <xsl:text>. </xsl:text>
          <xsl:if test="sludge">Sludge for disposal is <xsl:sequence select="f:unit-links(sludge)"/>, with a weight of
            {@sludgeWeight} in the cost index.</xsl:if>
        </dd>
        <xsl:if test="pumped">
          <dt>Pumping</dt>
          <dd class="pairs">
            <xsl:for-each select="pumped"><span><i>{.}</i> {f:figure(@energy)} kWh/m³</span><xsl:text> </xsl:text></xsl:for-each>
          </dd>
        </xsl:if>
      </xsl:for-each>
    </dl>
  </xsl:function>

  <!-- A name with its value. A formula stands as it is written, with its value if that is constant. -->
  <xsl:template match="*" mode="pair">
    <span class="{'default'[current()/@default]}">
      <i>{@key}</i>
      <xsl:text> </xsl:text>
      <xsl:for-each select="@formula"><code>{.}</code>{' = '[current()/../@value]}</xsl:for-each>
      <xsl:value-of select="@value ! (f:figure(.), f:printed-unit(../@unit)[not(. = ('', '–'))])" separator="&#160;"/>
    </span>
    <xsl:text> </xsl:text>
  </xsl:template>

  <xsl:function name="f:unit-links" as="node()*">
    <xsl:param name="streams" as="element()*"/>
    <xsl:for-each select="$streams">
      <xsl:if test="position() gt 1">, </xsl:if>
      <a href="#row-{@unit}">{.}</a>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="f:page-link" as="node()">
    <xsl:param name="item" as="element()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="$item/@href"><a href="{$item/@href}">{$text}</a></xsl:when>
      <xsl:otherwise><span>{$text}</span></xsl:otherwise>
    </xsl:choose>
  </xsl:function>
</xsl:stylesheet>
