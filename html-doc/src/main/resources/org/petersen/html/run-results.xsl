<?xml version="1.0" encoding="UTF-8"?>
<!-- The tables and charts of a run's results. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:f="urn:petersen:html">

  <xsl:function name="f:cell" as="element()">
    <xsl:param name="text" as="xs:string?"/>
    <td class="number">{$text}</td>
  </xsl:function>

  <xsl:function name="f:effluent" as="element()*">
    <xsl:variable name="charts" select="$report/course/chart"/>
    <xsl:variable name="rows" as="element()*">
      <xsl:for-each select="$report/effluent/quantity">
        <xsl:variable name="key" select="string(@key)"/>
        <tr class="{'exceeded'[current()/@above = 'true']}">
          <th scope="row">{@name}</th>
          <td class="unit">{f:printed-unit(@unit)}</td>
          <xsl:sequence select="f:cell(@limit), f:cell(f:short(@value)),
              f:cell(f:criterion($key || '_e95') ! f:short(@value)), f:cell($charts[@key = $key]/@peak ! f:short(.)),
              ('_viol_days', '_viol_percent') ! f:cell(f:criterion($key || .) ! f:short(@value)),
              f:cell(f:criterion($key || '_viol_count')/@value)"/>
        </tr>
      </xsl:for-each>
    </xsl:variable>
    <xsl:if test="$rows or $charts">
      <p class="aside">The stream <a href="#row-{tokenize($report/effluent/@id, '\.')[1]}">{$report/effluent/@id}</a>,
        {f:short($report/effluent/@flow)} m³/d{' on average. Means are weighted by flow'[$report/run]}.
        {&quot;Limits are the benchmark's.&quot;[$report/effluent/quantity/@limit]}</p>
    </xsl:if>
    <xsl:sequence select="f:table('Effluent', ('Quantity', 'Unit', 'Limit', if ($report/run) then 'Mean' else 'Value',
        '95th percentile', 'Peak', 'Days above', '% of time', 'Times'), $rows), f:charts($charts), f:chart-legend($charts)"/>
  </xsl:function>

  <!-- Every criterion that has no section of its own, but for a digester's in a plant that has none. -->
  <xsl:function name="f:criteria" as="element()*">
    <xsl:variable name="shown" select="$report/effluent/quantity/@key ! (. || '_'), $report/controller/@id ! (. || '.')"/>
    <xsl:variable name="idle" select="if ($report/plant/unit/setting/@key = 'headspace') then ()
        else (('SP_book', 'OCI_book') ! f:criterion(.), ('MP', 'HE', 'H2', 'CO2', 'Q_gas') ! f:criterion(.)[@value = '0'])"/>
    <xsl:variable name="rows" as="element()*">
      <xsl:for-each select="$report/criterion[not(some $start in $shown satisfies starts-with(@key, $start))] except (f:risks(), $idle)">
        <tr>
          <th scope="row">{f:sentence(@name)}<xsl:text> </xsl:text><code>{@key}</code></th>
          <xsl:sequence select="f:cell(f:rounded(@value, 5))"/>
          <td class="unit">{f:printed-unit(@unit)}</td>
          <xsl:sequence select="f:cell(@ring ! f:rounded(., 5)), f:cell(@off ! (f:figure(replace(., '^.(0\.0+)$', '$1')) || ' %')),
              f:cell(@min ! (f:rounded(., 5) || ' to ' || f:rounded(../@max, 5)))"/>
        </tr>
      </xsl:for-each>
    </xsl:variable>
    <xsl:for-each select="$report/ring[$rows]">
      <xsl:choose>
        <xsl:when test="reason">
          <p class="aside" id="comparison">This is not comparable with the IWA ring test: {string-join(reason, '; ')}.</p>
        </xsl:when>
        <xsl:otherwise>
          <p class="aside" id="comparison">This is the ring test's case “{@title}”: its equations, settings and influent are
            the same. Beside it stand the MATLAB result and the range of all simulators, by the IWA Task Group on
            Benchmarking of Control Strategies for WWTPs.</p>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
    <xsl:sequence select="f:table('Criteria', ('Criterion', 'Value', 'Unit', 'Ring test', 'Difference', 'All simulators'), $rows)"/>
  </xsl:function>

  <xsl:function name="f:costs" as="element()*">
    <xsl:variable name="values" select="0e0, $report/cost/number(@value)"/>
    <xsl:variable name="rows" as="element()*">
      <xsl:for-each select="$report/cost">
        <xsl:sort select="number(@value)" order="descending"/>
        <tr>
          <th scope="row">{@name}<xsl:text> </xsl:text><code>{@rule}</code></th>
          <xsl:sequence select="f:cell(f:short(@value)), f:bar(number(@value), min($values), max($values))"/>
        </tr>
      </xsl:for-each>
    </xsl:variable>
    <xsl:if test="$rows">
      <table class="bars">
        <tbody>
          <xsl:sequence select="$rows"/>
          <tr class="total"><th scope="row">Operating cost index</th><xsl:sequence select="f:cell(f:short(f:criterion('OCI')/@value))"/><td/></tr>
        </tbody>
      </table>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:control" as="element()*">
    <xsl:if test="$report/controller/chart/@title = 'Input'">
      <p class="aside">An input is the true value, before its sensor, unless it is marked as measured.</p>
    </xsl:if>
    <xsl:for-each select="$report/controller">
      <div class="loop">
        <h3><a href="#row-{tokenize(@id, '\.')[1]}">{@id}</a><xsl:for-each select=".[sets]"> <span class="aside"> sets {string-join(sets, ', ')}</span></xsl:for-each></h3>
        <xsl:sequence select="f:charts(chart)"/>
      </div>
    </xsl:for-each>
    <xsl:sequence select="f:chart-legend($report/controller/chart)"/>
    <xsl:variable name="judged" select="$report/controller/@id[some $key in $report/criterion/@key satisfies starts-with($key, . || '.')]"/>
    <xsl:variable name="rows" as="element()*">
      <xsl:for-each-group select="$report/criterion[substring-before(@key, '.') = $judged]" group-by="substring-after(@key, '.')">
        <tr>
          <th scope="row">{f:sentence(@name)}<xsl:text> </xsl:text><code>{current-grouping-key()}</code></th>
          <xsl:for-each select="$judged">
            <xsl:variable name="figure" select="f:criterion(. || '.' || current-grouping-key())"/>
            <td class="unit">{$figure ! f:short(@value)}<span class="muted">{' ' || translate(replace(f:printed-unit($figure/@unit)[. != '–'], '\)2', ')²'), '*', '·')}</span></td>
          </xsl:for-each>
        </tr>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="f:headed('Controller criteria', f:table('Controller criteria', ('Criterion', $judged), $rows))"/>
  </xsl:function>

  <xsl:function name="f:risks" as="element()*">
    <xsl:sequence select="$report/criterion[starts-with(@key, 'risk_')]"/>
  </xsl:function>

  <xsl:function name="f:risk" as="element()*">
    <xsl:variable name="mean" select="if ($report/run) then 'Mean' else 'Value'"/>
    <xsl:variable name="rows" as="element()*">
      <xsl:for-each select="f:risks()[ends-with(@key, '_mean')][not(starts-with(@key, 'risk_distributed_'))]">
        <xsl:sort select="index-of(('overall', 'bulking', 'foaming', 'rising'), tokenize(@key, '_')[2])"/>
        <xsl:sort select="count(tokenize(@key, '_'))"/>
        <xsl:variable name="index" select="replace(@key, '^risk_|_mean$', '')"/>
        <xsl:variable name="figure" select="function($key, $picture) {
            f:cell(f:criterion('risk_' || $key)/number(@value)[. = .] ! format-number(., $picture)) }"/>
        <tr class="{'total'[$index = 'overall']}">
          <th scope="row" class="{'part'[contains($index, '_')]}">{f:sentence(@name)}</th>
          <xsl:sequence select="$figure($index || '_mean', '0.00'), f:bar(number(@value), 0, 1),
              $figure($index || '_severe_percent', '0.0'), $figure($index || '_longest_days', '0.00'),
              $figure('distributed_' || $index || '_mean', '0.00'), $figure('distributed_' || $index || '_severe_percent', '0.0')"/>
        </tr>
      </xsl:for-each>
    </xsl:variable>
    <xsl:if test="$rows">
      <p class="aside">The risk of settling problems, from 0 to 1, by the benchmark's rules of thumb. Above 0.8 it is
        severe. The rules are those of the Task Group's report; in the columns with *, those of its simulator files.</p>
      <xsl:sequence select="f:table('Risk', ('Risk of', $mean, '0 to 1', 'Severe, % of time', 'Longest spell, d', $mean || '*', 'Severe*, %'), $rows),
          f:charts($report/risks/chart), f:chart-legend($report/risks/chart)"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="f:selected" as="element()*">
    <xsl:for-each select="$report/selected[chart]">
      <xsl:if test="@count > count(chart)"><p class="aside">The first {count(chart)} of {@count}. All are in selected.csv.</p></xsl:if>
      <xsl:sequence select="f:charts(chart), f:chart-legend(chart)"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="f:balances" as="element()*">
    <xsl:variable name="balances" select="$report/balance"/>
    <xsl:variable name="rows" as="element()*">
      <tr><th scope="row">In with the influent</th><xsl:sequence select="$balances ! f:cell(f:short(@in))"/></tr>
      <xsl:for-each select="distinct-values($balances/term/@name)">
        <tr>
          <th scope="row" class="part">{f:sentence(.)}</th>
          <xsl:sequence select="$balances ! f:cell(term[@name = current()] ! f:short(@value))"/>
        </tr>
      </xsl:for-each>
      <tr><th scope="row">Out through the outlets</th><xsl:sequence select="$balances ! f:cell(f:short(@out))"/></tr>
      <xsl:if test="$balances/@stored != '0'">
        <tr><th scope="row">Stored</th><xsl:sequence select="$balances ! f:cell(f:short(@stored))"/></tr>
      </xsl:if>
      <tr class="total"><th scope="row">Residual</th><xsl:sequence select="$balances ! f:cell(f:figure(@residual))"/></tr>
      <tr><th scope="row" class="part">as a share of the inflow</th><xsl:sequence select="$balances ! f:cell(@share ! (f:figure(.) || ' %'))"/></tr>
    </xsl:variable>
    <xsl:if test="$balances">
      <p class="aside">For the whole plant. Indented terms are gains, or losses if negative. Oxygen, nitrate and N₂ count as
        negative COD, unlike in a measured COD, so the escape of N₂ is a gain. The residual is what leaves or is stored beyond the inflow and these terms{
        '. It includes the error of summing over samples'[$report/run]}.</p>
      <xsl:sequence select="f:table('Balances', ('Term', $balances ! ('kg ' || @property || '/d')), $rows)"/>
    </xsl:if>
  </xsl:function>

  <!-- Side by side where they have the same quantities. -->
  <xsl:function name="f:streams" as="element()*">
    <xsl:if test="$report/run"><p class="aside">Means over the evaluation, with concentrations weighted by flow.</p></xsl:if>
    <xsl:for-each-group select="$report/stream[quantity]" group-by="string-join(quantity/@key, ' ')">
      <xsl:variable name="streams" select="current-group()"/>
      <xsl:variable name="rows" as="element()*">
        <xsl:for-each select="quantity">
          <tr>
            <th scope="row">{f:sentence(@name)}<xsl:text> </xsl:text><xsl:if test="@key != @name"><code>{@key}</code></xsl:if></th>
            <xsl:sequence select="$streams/quantity[@key = current()/@key] ! f:cell(f:short(@value))"/>
            <td class="unit">{f:printed-unit(@unit)}</td>
          </tr>
        </xsl:for-each>
      </xsl:variable>
      <xsl:sequence select="f:table(string-join($streams/@id, ', '), ('Quantity', $streams/@id, 'Unit'), $rows)"/>
    </xsl:for-each-group>
  </xsl:function>
</xsl:stylesheet>
