<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.petersen</groupId>
    <artifactId>petersen</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>petersen-sbml-io</artifactId>
  <description>SBML to and from the core types</description>

  <dependencies>
    <dependency>
      <groupId>org.petersen</groupId>
      <artifactId>petersen-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.sbml.jsbml</groupId>
      <artifactId>jsbml-core</artifactId>
      <!-- These serve JSBML's validator, ontology and tests. Log4j 2 would print, and write a log file. -->
      <exclusions>
        <exclusion><groupId>junit</groupId><artifactId>junit</artifactId></exclusion>
        <exclusion><groupId>com.thoughtworks.xstream</groupId><artifactId>xstream</artifactId></exclusion>
        <exclusion><groupId>org.apache.logging.log4j</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>org.biojava</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>com.googlecode.json-simple</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <!-- The logging classes that JSBML calls. They stay silent and need no set-up. -->
    <dependency>
      <groupId>ch.qos.reload4j</groupId>
      <artifactId>reload4j</artifactId>
      <version>1.2.26</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.woodstox</groupId>
      <artifactId>woodstox-core</artifactId>
    </dependency>
  </dependencies>
</project>
