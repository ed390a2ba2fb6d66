<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.nearpass</groupId>
    <artifactId>nearpass</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>nearpass-repository</artifactId>
  <packaging>pom</packaging>
  <name>Nearpass repository</name>
  <description>The bundles with an OSGi repository index, in target/repository</description>

  <dependencies>
    <!-- The standalone distribution names every bundle. -->
    <dependency>
      <groupId>io.nearpass</groupId>
      <artifactId>nearpass-standalone</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <!-- A retired bundle must not stay in the index. -->
          <execution>
            <phase>initialize</phase>
            <goals>
              <goal>clean</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <excludeArtifactIds>nearpass-standalone,org.apache.felix.framework,orekit</excludeArtifactIds>
              <outputDirectory>${project.build.directory}/repository</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-indexer-maven-plugin</artifactId>
        <version>${bnd.version}</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>local-index</goal>
            </goals>
            <configuration>
              <indexName>Nearpass</indexName>
              <inputDir>${project.build.directory}/repository</inputDir>
              <outputFile>${project.build.directory}/repository/index.xml</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
