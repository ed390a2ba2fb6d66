<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>distribution</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>

  <files>
    <file>
      <source>${nearpass.root}/LICENSE</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>src/main/distribution/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>src/main/distribution</directory>
      <outputDirectory>.</outputDirectory>
      <excludes>
        <exclude>bin/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <scope>runtime</scope>
      <includes>
        <include>io.nearpass:nearpass-standalone</include>
        <include>org.apache.felix:org.apache.felix.framework</include>
        <include>org.osgi:*</include>
      </includes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>bundles</outputDirectory>
      <scope>runtime</scope>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>org.apache.felix:org.apache.felix.framework</exclude>
        <exclude>org.osgi:*</exclude>
        <!-- nearpass-orekit takes its place. -->
        <exclude>org.orekit:orekit</exclude>
        <exclude>io.nearpass:nearpass-shell</exclude>
        <exclude>org.apache.felix:org.apache.felix.gogo.*</exclude>
      </excludes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>bundles/shell</outputDirectory>
      <scope>runtime</scope>
      <includes>
        <include>io.nearpass:nearpass-shell</include>
        <include>org.apache.felix:org.apache.felix.gogo.*</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
