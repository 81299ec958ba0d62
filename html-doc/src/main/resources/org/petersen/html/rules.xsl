<?xml version="1.0" encoding="UTF-8"?>
<!-- What an ordinary SBML model may hold beside a matrix: rate rules, algebraic rules, constraints and events. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/1999/xhtml"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:s="http://www.sbml.org/sbml/level3/version2/core" xmlns:m="http://www.w3.org/1998/Math/MathML"
    xmlns:p="urn:petersen:sbml:1" xmlns:f="urn:petersen:html">

  <xsl:function name="f:rules" as="element()?">
    <xsl:variable name="rows" as="element()*">
      <xsl:for-each select="$model/s:listOfRules/(s:rateRule | s:algebraicRule), $model/s:listOfConstraints/s:constraint">
        <tr>
          <th scope="row">
            <xsl:choose>
              <xsl:when test="self::s:rateRule">Rate of change of <xsl:sequence select="f:target(@variable)"/></xsl:when>
              <xsl:when test="self::s:algebraicRule">Always 0</xsl:when>
              <xsl:otherwise>Must hold</xsl:otherwise>
            </xsl:choose>
          </th>
          <td><xsl:sequence select="f:formula(m:math/*)"/></td>
          <td class="text">{@name, normalize-space(s:message), f:notes(.)}</td>
        </tr>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="f:table('Rules', ('Rule', 'Formula', 'Description'), $rows)"/>
  </xsl:function>

  <xsl:function name="f:events" as="element()?">
    <xsl:variable name="rows" as="element()*">
      <xsl:for-each select="$model/s:listOfEvents/s:event">
        <tr>
          <th scope="row">{(f:name(.)[.], position())[1]}</th>
          <xsl:for-each select="[s:trigger], [s:delay], [s:priority]">
            <td><xsl:sequence select="f:formula(?1/m:math/*)"/></td>
          </xsl:for-each>
          <td>
            <xsl:for-each select="s:listOfEventAssignments/s:eventAssignment">
              <div><xsl:sequence select="f:target(@variable)"/> ← <xsl:sequence select="f:formula(m:math/*)"/></div>
            </xsl:for-each>
          </td>
          <td class="aside text">{string-join((f:notes(.), s:trigger[@initialValue = 'false'] ! 'Can fire at the start.',
              s:trigger[@persistent = 'false'] ! 'Dropped if the condition ends first.',
              .[@useValuesFromTriggerTime = 'false'] ! 'Uses the values at its execution.'), ' ')}</td>
        </tr>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="f:table('Events', ('Event', 'When', 'Delay', 'Priority', 'Sets', 'Remarks'), $rows)"/>
  </xsl:function>
</xsl:stylesheet>
