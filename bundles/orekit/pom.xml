<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.nearpass</groupId>
    <artifactId>nearpass-bundles</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>nearpass-orekit</artifactId>
  <name>Nearpass Orekit</name>
  <description>Orekit without its compiler plug-in, for hosts that have no Orekit of their own</description>

  <dependencies>
    <dependency>
      <groupId>org.orekit</groupId>
      <artifactId>orekit</artifactId>
    </dependency>
  </dependencies>
</project>
