<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.nearpass</groupId>
    <artifactId>nearpass-bundles</artifactId>
    <version>1.0.0</version>
    <relativePath>../../bundles/pom.xml</relativePath>
  </parent>

  <artifactId>nearpass-example-host</artifactId>
  <name>Nearpass example host</name>
  <description>A host's bundle that screens its own propagator against a catalogue</description>

  <dependencies>
    <dependency>
      <groupId>io.nearpass</groupId>
      <artifactId>nearpass-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.nearpass</groupId>
      <artifactId>nearpass-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
