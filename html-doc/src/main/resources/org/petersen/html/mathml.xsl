<?xml version="1.0" encoding="UTF-8"?>
<!-- SBML's content MathML to presentation MathML, with the brackets that the meaning needs. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1998/Math/MathML"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <xsl:variable name="relations" select="map {'eq': '=', 'neq': '≠', 'lt': '&lt;', 'leq': '≤', 'gt': '>', 'geq': '≥'}"/>
  <xsl:variable name="connectives" select="map {'and': '∧', 'or': '∨', 'xor': '⊻', 'implies': '⇒'}"/>
  <xsl:variable name="constants" select="map {'pi': 'π', 'exponentiale': 'e', 'infinity': '∞', 'notanumber': 'NaN'}"/>

  <!-- A formula without the wrappers that mean nothing, and with a chain as a product. -->
  <xsl:function name="f:bare" as="element()">
    <xsl:param name="e" as="element()"/>
    <xsl:sequence select="if ($e/self::m:semantics/*) then f:bare($e/*[1])
        else if ($e/self::m:apply[m:plus | m:times | m:divide] and count(f:operands($e)) = 1)
        then f:bare(f:operands($e))
        else if (f:is-chain($e)) then f:chain($e) else $e"/>
  </xsl:function>

  <!-- Typed on one line, mu*S/(K + S)*O/(L + O) is a fraction within a fraction. Its author means a row of factors. -->
  <xsl:function name="f:is-chain" as="xs:boolean">
    <xsl:param name="e" as="element()"/>
    <xsl:sequence select="exists($e/self::m:apply[m:divide][count(*) = 3][*[2]/m:times][
        let $above := f:factors(*[2])[not(f:is-unit(.))]
        return $above[2] and (subsequence($above, 1, count($above) - 1)/m:divide or $above[last()]/self::m:ci = *[3][m:plus]//m:ci)])"/>
  </xsl:function>

  <!-- Only the last factor stays over the line. -->
  <xsl:function name="f:chain" as="element()">
    <xsl:param name="e" as="element()"/>
    <xsl:variable name="above" select="f:factors($e/*[2])[not(f:is-unit(.))]"/>
    <apply>
      <times/>
      <xsl:sequence select="subsequence($above, 1, count($above) - 1) ! (if (f:is-chain(.)) then tail(f:chain(.)/*) else .)"/>
      <apply><divide/><xsl:sequence select="$above[last()], $e/*[3]"/></apply>
    </apply>
  </xsl:function>

  <xsl:function name="f:is-unit" as="xs:boolean">
    <xsl:param name="e" as="element()"/>
    <xsl:sequence select="exists($e/self::m:cn[@s:units][not(*)][number() = 1])"/>
  </xsl:function>

  <!-- Without a factor or divisor of 1 that is only there to carry a unit. -->
  <xsl:function name="f:operands" as="element()*">
    <xsl:param name="apply" as="element()"/>
    <xsl:sequence select="tail($apply/*)[not(($apply/m:times or ($apply/m:divide and position() = 2)) and f:is-unit(.))]"/>
  </xsl:function>

  <!-- Brackets grow only around what is taller than a line; otherwise subscripts would make them uneven. -->
  <xsl:function name="f:bracket" as="element()">
    <xsl:param name="sign" as="xs:string"/>
    <xsl:param name="content" as="element()*"/>
    <mo>
      <xsl:if test="empty($content/descendant-or-self::*[self::m:divide or self::m:piecewise or @type = 'rational'])">
        <xsl:attribute name="stretchy" select="'false'"/>
      </xsl:if>
      <xsl:value-of select="$sign"/>
    </mo>
  </xsl:function>

  <xsl:function name="f:is-signed" as="xs:boolean">
    <xsl:param name="formula" as="element()"/>
    <xsl:sequence select="exists(f:bare($formula)[self::m:apply[m:minus][count(*) = 2]
        or self::m:cn[starts-with(normalize-space(), '-')][not(@type = 'rational')]])"/>
  </xsl:function>

  <!-- How tightly a printed formula holds together: 0 cases, 1 logic, 2 a comparison, 3 a sum or a leading sign,
       4 a product, 5 a fraction, power or factorial, 6 a single thing. -->
  <xsl:function name="f:binding" as="xs:integer">
    <xsl:param name="formula" as="element()"/>
    <xsl:variable name="e" select="f:bare($formula)"/>
    <xsl:variable name="op" select="local-name($e/self::m:apply/*[1])"/>
    <xsl:sequence select="
        if ($e/(self::m:piecewise | self::m:lambda)) then 0
        else if (exists($connectives($op)) or $op = 'not') then 1
        else if (exists($relations($op))) then 2
        else if ($op = ('plus', 'minus') or f:is-signed($e)) then 3
        else if ($op = 'times') then (if (f:operands($e)[1][f:is-signed(.)]) then 3 else 4)
        else if ($op = ('divide', 'power', 'factorial') or $e/self::m:cn/@type = 'rational') then 5
        else if ($e/self::m:cn[m:sep or matches(., '[eE]')]) then 4
        else if ($e/self::m:ci ! f:quantity(normalize-space()) ! f:symbol-parts(.)[3][.]) then 5
        else 6"/>
  </xsl:function>

  <xsl:template name="operand">
    <xsl:param name="needs" as="xs:integer"/>
    <xsl:choose>
      <xsl:when test="f:binding(.) ge $needs"><xsl:apply-templates select="." mode="math"/></xsl:when>
      <xsl:otherwise>
        <mrow class="fenced">
          <xsl:sequence select="f:bracket('(', .)"/>
          <xsl:apply-templates select="." mode="math"/>
          <xsl:sequence select="f:bracket(')', .)"/>
        </mrow>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The operands of the current apply, with a sign between them. -->
  <xsl:template name="infix">
    <xsl:param name="sign" as="element()"/>
    <xsl:param name="first" as="xs:integer"/>
    <xsl:param name="rest" as="xs:integer" select="$first"/>
    <mrow>
      <xsl:for-each select="f:operands(.)">
        <xsl:if test="position() gt 1"><xsl:sequence select="$sign"/></xsl:if>
        <xsl:call-template name="operand">
          <xsl:with-param name="needs" select="if (position() = 1) then $first else $rest"/>
        </xsl:call-template>
      </xsl:for-each>
    </mrow>
  </xsl:template>

  <xsl:template name="arguments">
    <xsl:param name="list" as="element()*" select="tail(*)[not(self::m:logbase)]"/>
    <mo>&#x2061;</mo>
    <mrow class="arguments">
      <xsl:sequence select="f:bracket('(', $list)"/>
      <xsl:for-each select="$list">
        <xsl:if test="position() gt 1"><mo>,</mo></xsl:if>
        <xsl:apply-templates select="." mode="math"/>
      </xsl:for-each>
      <xsl:sequence select="f:bracket(')', $list)"/>
    </mrow>
  </xsl:template>

  <!-- ===== Leaves ===== -->

  <!-- The scope is a kinetic law's local parameters or a function's arguments, which hide the model's ids. -->
  <xsl:template match="m:ci" mode="math">
    <xsl:param name="scope" as="element()*" select="()" tunnel="yes"/>
    <xsl:variable name="id" select="normalize-space()"/>
    <xsl:variable name="quantity" select="($scope[(@id, m:ci/normalize-space()) = $id], f:quantity($id))[1]"/>
    <xsl:choose>
      <xsl:when test="$quantity/@id"><mi class="link"><xsl:sequence select="f:symbol($quantity)"/></mi></xsl:when>
      <xsl:otherwise><mi>{$id}</mi></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="m:cn" mode="math">
    <xsl:sequence select="f:number(string-join(text()[normalize-space()] ! normalize-space(), 'e'))"/>
  </xsl:template>

  <xsl:template match="m:cn[@type = 'rational'][count(text()[normalize-space()]) = 2]" mode="math">
    <mfrac><xsl:sequence select="text()[normalize-space()] ! f:number(.)"/></mfrac>
  </xsl:template>

  <xsl:template match="m:csymbol" mode="math">
    <mi>{(tokenize(@definitionURL, '/')[last()], normalize-space())[1]}</mi>
  </xsl:template>

  <xsl:template match="*" mode="math">
    <mi>{($constants(local-name()), local-name())[1]}</mi>
  </xsl:template>

  <!-- ===== Operators ===== -->

  <xsl:template match="*[not(f:bare(.) is .)]" mode="math" priority="3">
    <xsl:apply-templates select="f:bare(.)" mode="math"/>
  </xsl:template>

  <xsl:template match="m:apply[m:plus | m:times][empty(f:operands(.))]" mode="math" priority="2">
    <mn>{count(m:times)}</mn>
  </xsl:template>

  <xsl:template match="m:apply[count(*) = 2][m:minus | m:not]" mode="math" priority="2">
    <mrow>
      <mo form="prefix" rspace="{if (f:binding(*[2]) = (4, 5)) then 0.12 else 0}em">{if (m:not) then '¬' else '−'}</mo>
      <xsl:for-each select="*[2]">
        <xsl:call-template name="operand"><xsl:with-param name="needs" select="4"/></xsl:call-template>
      </xsl:for-each>
    </mrow>
  </xsl:template>

  <xsl:template match="m:apply[m:plus | m:minus]" mode="math">
    <xsl:call-template name="infix">
      <xsl:with-param name="sign" as="element()"><mo form="infix">{if (m:plus) then '+' else '−'}</mo></xsl:with-param>
      <xsl:with-param name="first" select="3"/>
      <xsl:with-param name="rest" select="4"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="m:apply[m:times]" mode="math">
    <xsl:call-template name="infix">
      <xsl:with-param name="sign" as="element()"><mo lspace="0.12em" rspace="0.12em">·</mo></xsl:with-param>
      <xsl:with-param name="first" select="if (f:is-signed(f:operands(.)[1])) then 3 else 4"/>
      <xsl:with-param name="rest" select="4"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="m:apply[count(*) gt 2][exists(($relations, $connectives)?(local-name(*[1])))]" mode="math">
    <xsl:variable name="op" select="local-name(*[1])"/>
    <xsl:call-template name="infix">
      <xsl:with-param name="sign" as="element()"><mo>{($relations, $connectives)?($op)}</mo></xsl:with-param>
      <xsl:with-param name="first" select="if (exists($relations($op))) then 3 else 2"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="m:apply[m:divide]" mode="math">
    <mfrac><xsl:apply-templates select="tail(*)" mode="math"/></mfrac>
  </xsl:template>

  <xsl:template match="m:apply[m:power | m:factorial]" mode="math">
    <xsl:element name="{if (m:power) then 'msup' else 'mrow'}">
      <xsl:for-each select="*[2]">
        <xsl:call-template name="operand"><xsl:with-param name="needs" select="6"/></xsl:call-template>
      </xsl:for-each>
      <xsl:apply-templates select="*[3]" mode="math"/>
      <xsl:if test="m:factorial"><mo>!</mo></xsl:if>
    </xsl:element>
  </xsl:template>

  <xsl:template match="m:apply[m:root]" mode="math">
    <xsl:variable name="degree" select="m:degree/*[not(self::m:cn[not(*)][number() = 2])]"/>
    <xsl:element name="{if ($degree) then 'mroot' else 'msqrt'}">
      <xsl:apply-templates select="tail(*)[not(self::m:degree)], $degree" mode="math"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="m:apply[m:abs | m:floor | m:ceiling]" mode="math">
    <mrow class="arguments">
      <mo>{if (m:abs) then '|' else if (m:floor) then '⌊' else '⌈'}</mo>
      <xsl:apply-templates select="*[2]" mode="math"/>
      <mo>{if (m:abs) then '|' else if (m:floor) then '⌋' else '⌉'}</mo>
    </mrow>
  </xsl:template>

  <xsl:template match="m:apply[m:log]" mode="math">
    <mrow>
      <msub>
        <mi>log</mi>
        <xsl:apply-templates select="m:logbase/*" mode="math"/>
        <xsl:if test="not(m:logbase)"><mn>10</mn></xsl:if>
      </msub>
      <xsl:call-template name="arguments"/>
    </mrow>
  </xsl:template>

  <xsl:template match="m:apply" mode="math">
    <mrow><xsl:apply-templates select="*[1]" mode="math"/><xsl:call-template name="arguments"/></mrow>
  </xsl:template>

  <xsl:template match="m:piecewise" mode="math">
    <mrow class="cases">
      <mtable>
        <xsl:for-each select="m:piece, m:otherwise">
          <mtr>
            <mtd><xsl:apply-templates select="*[1]" mode="math"/></mtd>
            <mtd>
              <mtext>{if (self::m:otherwise) then 'otherwise' else if (position() = 1) then 'if&#xA0;' else 'else if&#xA0;'}</mtext>
              <xsl:apply-templates select="*[2]" mode="math"/>
            </mtd>
          </mtr>
        </xsl:for-each>
      </mtable>
    </mrow>
  </xsl:template>

  <xsl:template match="m:lambda" mode="math">
    <mrow>
      <xsl:call-template name="arguments">
        <xsl:with-param name="list" select="m:bvar/*"/>
        <xsl:with-param name="scope" select="m:bvar" tunnel="yes"/>
      </xsl:call-template>
      <mo>↦</mo>
      <xsl:apply-templates select="*[not(self::m:bvar)]" mode="math">
        <xsl:with-param name="scope" select="m:bvar" tunnel="yes"/>
      </xsl:apply-templates>
    </mrow>
  </xsl:template>
</xsl:stylesheet>
