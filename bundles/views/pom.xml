<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.nearpass</groupId>
    <artifactId>nearpass-bundles</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>nearpass-views</artifactId>
  <name>Nearpass views</name>
  <description>Rows and pages for the fronts. No bundle of its own: each front holds a private copy</description>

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
