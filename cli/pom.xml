<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.petersen</groupId>
    <artifactId>petersen</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>petersen-cli</artifactId>
  <description>The command line</description>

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
    <dependency>
      <groupId>org.petersen</groupId>
      <artifactId>petersen-html-doc</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.petersen</groupId>
      <artifactId>petersen-model-library</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.petersen</groupId>
      <artifactId>petersen-bsm</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <finalName>petersen</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.petersen.cli.Main</mainClass>
              <addClasspath>true</addClasspath>
              <classpathPrefix>lib/</classpathPrefix>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <includeScope>runtime</includeScope>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The JVM archives no class of a signed jar, checks the signature at every start, and in Java 17 crashes
           when it is asked to archive such a class's lambdas. So Saxon's classes are packed again, unchanged. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <basename property="saxon" file="${net.sf.saxon:Saxon-HE:jar}"/>
                <delete file="${project.build.directory}/lib/${saxon}"/>
                <jar destfile="${project.build.directory}/lib/${saxon}">
                  <zipfileset src="${net.sf.saxon:Saxon-HE:jar}" excludes="META-INF/*.MF,META-INF/*.SF,META-INF/*.RSA"/>
                </jar>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
