<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.petersen</groupId>
    <artifactId>petersen</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>petersen-html-doc</artifactId>
  <description>HTML pages, by XSLT</description>

  <properties>
    <module.name>org.petersen.html</module.name>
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
      <groupId>net.sf.saxon</groupId>
      <artifactId>Saxon-HE</artifactId>
      <!-- Taken below without its second jar, a store of DTDs. -->
      <exclusions>
        <exclusion><groupId>org.xmlresolver</groupId><artifactId>xmlresolver</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.xmlresolver</groupId>
      <artifactId>xmlresolver</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
