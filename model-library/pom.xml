<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.petersen</groupId>
    <artifactId>petersen</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>petersen-model-library</artifactId>
  <description>The models, interfaces and plants that ship with Petersen</description>

  <properties>
    <module.name>org.petersen.library</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.petersen</groupId>
      <artifactId>petersen-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.petersen</groupId>
      <artifactId>petersen-sbml-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.petersen</groupId>
      <artifactId>petersen-exchange</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
