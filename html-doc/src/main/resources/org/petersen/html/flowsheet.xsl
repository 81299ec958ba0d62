<?xml version="1.0" encoding="UTF-8"?>
<!-- Draws a flowsheet that is already laid out. Each symbol is drawn around the pipe through it, for flow to the right. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all" xmlns="http://www.w3.org/2000/svg"
    xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:xs="http://www.w3.org/2001/XMLSchema"
    xmlns:f="urn:petersen:html">

  <xsl:template match="flowsheet">
    <div xmlns="http://www.w3.org/1999/xhtml" role="region" aria-label="Flowsheet" tabindex="0"
        class="flowsheet span-{min((6, xs:integer(@width) idiv 250))}">
      <svg xmlns="http://www.w3.org/2000/svg" viewBox="{@x} {@y} {@width} {@height}" width="{@width}" height="{@height}">
        <xsl:apply-templates select="node, line" mode="sheet"/>
      </svg>
    </div>
    <xsl:variable name="meanings" select="map {'water': 'water', 'sludge': 'sludge', 'idle': 'set to no flow',
        'signal': 'signal, with a ring where it is measured'}"/>
    <ul xmlns="http://www.w3.org/1999/xhtml" class="legend">
      <xsl:for-each select="('water', 'sludge', 'idle', 'signal')[. = current()/line/@kind]">
        <li>
          <svg xmlns="http://www.w3.org/2000/svg" width="28" height="10" aria-hidden="true" class="line {.}">
            <path class="course" d="M0 5H28"/>
          </svg>
          <xsl:value-of select="$meanings(.)"/>
        </li>
      </xsl:for-each>
      <!-- These symbols may stand without a name. -->
      <xsl:for-each select="node[@symbol = 'mixer'][1], node[@symbol = 'splitter'][1]">
        <li>
          <svg xmlns="http://www.w3.org/2000/svg" width="16" height="16" viewBox="-12 -12 24 24" aria-hidden="true" class="shape">
            <xsl:apply-templates select="." mode="shape"/>
          </svg>
          <xsl:value-of select="@symbol"/>
        </li>
      </xsl:for-each>
    </ul>
  </xsl:template>

  <xsl:template match="line" mode="sheet">
    <g class="line {@kind}">
      <title>{@from} → {@to}</title>
      <path class="course" d="{@path}"/>
      <path class="head" d="{if (@kind = ('signal', 'idle')) then 'M0 0l-7-3v6z' else 'M0 0l-8-4v8z'}"
          transform="translate({@end}) rotate({@angle})"/>
      <xsl:for-each select="@branch"><circle class="head" r="3" transform="translate({.})"/></xsl:for-each>
      <xsl:for-each select="@sensor"><circle class="sensor" r="3.5" transform="translate({.})"/></xsl:for-each>
    </g>
  </xsl:template>

  <xsl:template match="node" mode="sheet">
    <a href="#row-{@row}" class="node {@symbol}{' idle'[current()/@idle]}">
      <title>{@id}: {translate(@type, '-', ' ')}</title>
      <g transform="translate({@at})">
        <g class="shape" transform="scale({@flow} 1)"><xsl:apply-templates select="." mode="shape"/></g>
        <xsl:for-each select="text"><text y="{@y}" class="{if (position() = 1) then 'name' else 'size'}">{.}</text></xsl:for-each>
      </g>
    </a>
  </xsl:template>

  <xsl:template match="node[@symbol = 'tank']" mode="shape">
    <path class="liquid" d="M-30-22H30V20H-30z"/>
    <path class="wall" d="M-30-30V20H30V-30"/>
    <xsl:choose>
      <xsl:when test="@aerated">
        <path class="fitting" d="M-21 15H21"/>
        <xsl:for-each select="'-16 8', '0 8', '16 8', '-8 -2', '8 -2', '-16 -13', '0 -13', '16 -13'">
          <circle class="bubble" r="2.5" transform="translate({.})"/>
        </xsl:for-each>
      </xsl:when>
      <xsl:otherwise><xsl:call-template name="stirrer"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template name="stirrer">
    <path class="fitting" d="M0-27V6M0 6l-11-4v8l22-8v8z"/>
  </xsl:template>

  <xsl:template match="node[@symbol = 'digester']" mode="shape">
    <path class="solids" d="M-30-18H30V18L8 30H-8L-30 18z"/>
    <path class="wall" d="M-30-22C-30-46 30-46 30-22V18L8 30H-8L-30 18z"/>
    <xsl:call-template name="stirrer"/>
  </xsl:template>

  <xsl:template match="node[@symbol = ('settler', 'primary-clarifier')]" mode="shape">
    <path class="liquid" d="M-40-13H40V8H-40z"/>
    <path class="{if (@symbol = 'settler') then 'solids' else 'liquid'}" d="M-40 8H40L0 30z"/>
    <path class="solids" d="M-22 18H22L0 30z"/>
    <path class="wall" d="M-40-20V8L0 30L40 8V-20"/>
    <path class="fitting" d="M-7-18V0M7-18V0"/>
  </xsl:template>

  <xsl:template match="node[@symbol = 'thickener']" mode="shape">
    <path class="liquid" d="M-30-13H30V2H-30z"/>
    <path class="solids" d="M-30 2H30V14L0 30L-30 14z"/>
    <path class="wall" d="M-30-20V14L0 30L30 14V-20"/>
    <path class="fitting" d="M0-18V23M-21 12L0 23L21 12M-21 12V-3M-11 17V-3M11 17V-3M21 12V-3"/>
  </xsl:template>

  <xsl:template match="node[@symbol = 'dewatering']" mode="shape">
    <path class="solids" d="M-30-16H10L30-10V8L10 13H6L0 20L-6 13H-30z"/>
    <path class="wall" d="M-30-16H10L30-10V8L10 13H6L0 20L-6 13H-30z"/>
    <path class="fitting" d="M-24 7l5-17l5 17l5-17l5 17l5-17l5 16l5-13l5 11l5-9"/>
  </xsl:template>

  <xsl:template match="node[@symbol = 'storage']" mode="shape">
    <path class="liquid" d="M-20-6H20V19C20 25.5-20 25.5-20 19z"/>
    <path class="wall" d="M-20-19C-20-25.5 20-25.5 20-19V19C20 25.5-20 25.5-20 19zM-20-19C-20-12.5 20-12.5 20-19"/>
  </xsl:template>

  <xsl:template match="node[@symbol = 'interface']" mode="shape">
    <rect class="body" x="-20" y="-14" width="40" height="28" rx="2"/>
    <path class="tint" d="M20-14V14H-20z"/>
    <path class="wall" d="M-20 14L20-14V14z"/>
  </xsl:template>

  <xsl:template match="node[@symbol = ('influent', 'outlet')]" mode="shape">
    <path class="body tint" d="M-14-11H4L14 0L4 11H-14z"/>
  </xsl:template>

  <xsl:template match="node[@symbol = 'pump']" mode="shape">
    <circle class="body" r="11"/>
    <path class="solid" d="M-5-7L9 0L-5 7z"/>
  </xsl:template>

  <xsl:template match="node[@symbol = ('splitter', 'bypass')]" mode="shape">
    <path class="body" d="M-11 0L0-11L11 0L0 11z"/>
    <xsl:if test="@symbol = 'bypass'"><path class="solid" d="M-11 0H11L0 11z"/></xsl:if>
  </xsl:template>

  <xsl:template match="node[@symbol = 'lag']" mode="shape">
    <circle class="body" r="11"/>
    <path class="fitting" d="M-7 4H-4C-2-4 1-4 7-4"/>
  </xsl:template>

  <xsl:template match="node[@symbol = 'mixer']" mode="shape">
    <circle class="solid" r="6"/>
  </xsl:template>

  <xsl:template match="node[@symbol = 'controller']" mode="shape">
    <rect class="body" x="{-@half}" y="-18" width="{2 * @half}" height="36" rx="8"/>
  </xsl:template>
</xsl:stylesheet>
