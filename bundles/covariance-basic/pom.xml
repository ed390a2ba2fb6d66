<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.nearpass</groupId>
    <artifactId>nearpass-bundles</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>nearpass-covariance-basic</artifactId>
  <name>Nearpass basic covariance models</name>
  <description>A state's own covariance, and fixed RTN sigmas</description>

  <dependencies>
    <dependency>
      <groupId>io.nearpass</groupId>
      <artifactId>nearpass-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.nearpass</groupId>
      <artifactId>nearpass-astro</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.nearpass</groupId>
      <artifactId>nearpass-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
