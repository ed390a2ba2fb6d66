<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.nearpass</groupId>
    <artifactId>nearpass-bundles</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>nearpass-cli</artifactId>
  <name>Nearpass command line</name>
  <description>The commands, as a thin front on the engine</description>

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
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.nearpass</groupId>
      <artifactId>nearpass-astro</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.cm</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.nearpass</groupId>
      <artifactId>nearpass-views</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
