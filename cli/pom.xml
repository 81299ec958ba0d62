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

  <properties>
    <module.name>org.petersen.cli</module.name>
    <!-- The program as it runs: the launchers, and the jars in lib. -->
    <app>${project.build.directory}/app</app>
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
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>app</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <delete dir="${app}"/>
                <copy todir="${app}"><fileset dir="src/main/app"/></copy>
                <chmod file="${app}/petersen" perm="755"/>
                <copy file="${project.build.directory}/petersen.jar" todir="${app}/lib"/>
                <!-- The JVM archives no class of a signed jar, checks the signature at every start, and in Java 17 crashes
                     when it is asked to archive such a class's lambdas. So Saxon's classes are packed again, unchanged. -->
                <basename property="saxon" file="${net.sf.saxon:Saxon-HE:jar}"/>
                <zip destfile="${app}/lib/${saxon}" filesonly="true">
                  <zipfileset src="${net.sf.saxon:Saxon-HE:jar}" excludes="META-INF/*.MF,META-INF/*.SF,META-INF/*.RSA"/>
                </zip>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>app</id>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <outputDirectory>${app}/lib</outputDirectory>
              <includeScope>runtime</includeScope>
              <excludeArtifactIds>Saxon-HE</excludeArtifactIds>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>zip</id>
      <activation>
        <property><name>!quick</name></property>
      </activation>
      <build>
        <plugins>
          <!-- The LGPL asks that JSBML's source go with its classes. -->
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>jsbml-source</id>
                <phase>package</phase>
                <goals><goal>copy</goal></goals>
                <configuration>
                  <artifactItems>
                    <artifactItem>
                      <groupId>org.sbml.jsbml</groupId>
                      <artifactId>jsbml-core</artifactId>
                      <classifier>sources</classifier>
                    </artifactItem>
                  </artifactItems>
                  <outputDirectory>${app}/licences</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>single</goal></goals>
                <configuration>
                  <descriptors><descriptor>src/zip/assembly.xml</descriptor></descriptors>
                  <finalName>petersen-${project.version}</finalName>
                  <appendAssemblyId>false</appendAssemblyId>
                  <attach>false</attach>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
