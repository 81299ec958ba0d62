<?xml version="1.0" encoding="UTF-8"?>
<!-- Text and presentation MathML as LaTeX, in ASCII. No character of a model is ever passed on as a command. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <xsl:variable name="greek" select="tokenize('\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu
      \xi o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega')"/>
  <xsl:variable name="maths" select="map {
      '−': '-', '·': '\cdot', '×': '\times', '≤': '\leq', '≥': '\geq', '≠': '\neq', '∧': '\wedge', '∨': '\vee', '⊻': '\oplus',
      '⇒': '\Rightarrow', '¬': '\neg', '↦': '\mapsto', '∞': '\infty', '⌊': '\lfloor', '⌋': '\rfloor', '⌈': '\lceil',
      '⌉': '\rceil', '&lt;': '&lt;', '>': '>', '|': '|', '\': '\backslash', '{': '\{', '}': '\}', '~': '\sim', '±': '\pm',
      '°': '{}^\circ', 'µ': '\mu', '→': '\rightarrow', '←': '\leftarrow', '≈': '\approx', '⁻': '{}^-', '⁺': '{}^+',
      'Γ': '\Gamma', 'Δ': '\Delta', 'Θ': '\Theta', 'Λ': '\Lambda', 'Ξ': '\Xi', 'Π': '\Pi', 'Σ': '\Sigma', 'Φ': '\Phi',
      'Ψ': '\Psi', 'Ω': '\Omega', 'ϕ': '\phi', 'ϑ': '\vartheta', '$': '\$'}"/>
  <xsl:variable name="letters" select="map {
      '#': '\#', '%': '\%', '&amp;': '\&amp;', '_': '\_\allowbreak{}', '^': '\^{}', '[': '{[}', '*': '{*}',
      '`': '{`}', '-': '-{}', '&quot;': '\texttt{\char34}', '–': '--', '—': '---', '‘': '{`}', '’': '''', '“': '{``}', '”': '''''',
      '…': '\dots{}', '&#xA0;': '~', 'ß': '\ss{}', 'æ': '\ae{}', 'Æ': '\AE{}', 'œ': '\oe{}', 'ø': '\o{}', 'Ø': '\O{}',
      'ł': '\l{}', 'Ł': '\L{}', 'ı': '\i{}', '&#x200B;': '\allowbreak{}'}"/>
  <xsl:variable name="accents" select="map {'&#x300;': '`', '&#x301;': '''', '&#x302;': '^', '&#x303;': '~', '&#x304;': '=',
      '&#x306;': 'u', '&#x307;': '.', '&#x308;': '&quot;', '&#x30A;': 'r', '&#x30B;': 'H', '&#x30C;': 'v', '&#x327;': 'c'}"/>

  <!-- A long word may break anywhere. -->
  <xsl:function name="f:tex" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:variable name="plain" select="replace(normalize-unicode(normalize-space($text), 'NFC'), '(\S{16})(\S{4})', '$1&#x200B;$2')"/>
    <xsl:sequence select="if (matches($plain, '^[A-Za-z0-9 .,;:()/+=]*$')) then $plain
        else string-join(string-to-codepoints($plain) ! f:tex-character(.))"/>
  </xsl:function>

  <!-- What the standard fonts lack is given by its number. -->
  <xsl:function name="f:tex-character" as="xs:string" cache="yes">
    <xsl:param name="code" as="xs:integer"/>
    <xsl:variable name="c" select="codepoints-to-string($code)"/>
    <xsl:variable name="parts" select="normalize-unicode($c, 'NFD')"/>
    <xsl:variable name="digit" select="normalize-unicode($c[matches(., '[⁰¹²³⁴-⁹₀-₉]')], 'NFKC')[.]"/>
    <xsl:sequence select="($letters($c), ($maths($c), $greek[$code - 944]) ! ('\ensuremath{' || . || '}'),
        $c[$code lt 127],
        $digit ! ('\ensuremath{{}' || (if ($code = 8320 to 8329) then '_' else '^') || . || '}'),
        $accents(substring($parts, 2))[matches($parts, '^[A-Za-z]')] ! ('\' || . || '{' || substring($parts, 1, 1) || '}'),
        '{[}U+' || string-join((65536[$code ge 65536], 4096, 256, 16, 1) ! substring('0123456789ABCDEF', $code idiv . mod 16 + 1, 1)) || ']')[1]"/>
  </xsl:function>

  <xsl:function name="f:tex-math" as="xs:string">
    <xsl:param name="printed" as="element()*"/>
    <xsl:value-of><xsl:apply-templates select="$printed" mode="tex"/></xsl:value-of>
  </xsl:function>

  <!-- A formula that may break into lines. -->
  <xsl:function name="f:tex-formula" as="xs:string">
    <xsl:param name="printed" as="element()?"/>
    <xsl:sequence select="string-join(
        $printed ! f:pieces(.) ! ('\fit{' || (if (position() gt 1) then '{}' else '') || f:tex-math(?*) || '}'), '\allowbreak')"/>
  </xsl:function>

  <xsl:template match="*" mode="tex"><xsl:apply-templates select="*" mode="tex"/></xsl:template>

  <xsl:template match="m:mi[not(*)] | m:mn | m:mtext" mode="tex">
    <xsl:value-of select="if (matches(., '^([0-9.]+|[A-Za-z])$') and not(self::m:mtext)) then . else '\text{' || f:tex(.) || '}'"/>
  </xsl:template>

  <xsl:template match="m:mo" mode="tex">{($maths(string()), translate(., '&#x2061;', ''))[1] || ' '}</xsl:template>

  <xsl:template match="m:mrow[@class = ('fenced', 'arguments')][.//(m:mfrac | m:mtable)]" mode="tex">
    <xsl:text>\left{f:tex-math(*[position() lt last()])}\right{f:tex-math(*[last()])}</xsl:text>
  </xsl:template>

  <xsl:template match="m:mfrac" mode="tex">\frac{{{f:tex-math(*[1])}}}{{{f:tex-math(*[2])}}}</xsl:template>
  <xsl:template match="m:msub" mode="tex">{f:tex-math(*[1])}_{{{f:tex-math(*[2])}}}</xsl:template>
  <xsl:template match="m:msup" mode="tex">{{{f:tex-math(*[1])}}}^{{{f:tex-math(*[2])}}}</xsl:template>
  <xsl:template match="m:msubsup" mode="tex">{f:tex-math(*[1])}_{{{f:tex-math(*[2])}}}^{{{f:tex-math(*[3])}}}</xsl:template>
  <xsl:template match="m:msqrt" mode="tex">\sqrt{{{f:tex-math(*)}}}</xsl:template>
  <xsl:template match="m:mroot" mode="tex">\sqrt[{{{f:tex-math(*[2])}}}]{{{f:tex-math(*[1])}}}</xsl:template>

  <xsl:template match="m:mtable" mode="tex">
    <xsl:text>\begin{{cases}}{string-join(m:mtr ! string-join(m:mtd ! f:tex-math(*), ' &amp; '), ' \\ ')}\end{{cases}}</xsl:text>
  </xsl:template>
</xsl:stylesheet>
