<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.nearpass</groupId>
    <artifactId>nearpass</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>nearpass-bundles</artifactId>
  <packaging>pom</packaging>
  <name>Nearpass bundles</name>

  <modules>
    <module>orekit</module>
    <module>api</module>
    <module>astro</module>
    <module>formats</module>
    <module>covariance-basic</module>
    <module>pc-plane</module>
    <module>pc-curvilinear</module>
    <module>pc-montecarlo</module>
    <module>propagation-sgp4</module>
    <module>propagation-orekit</module>
    <module>propagation-ephemeris</module>
    <module>detector-grid</module>
    <module>detector-classic</module>
    <module>covariance-correlation</module>
    <module>covariance-propagation</module>
    <module>covariance-history</module>
    <module>risk</module>
    <module>avoidance</module>
    <module>anomaly</module>
    <module>store</module>
    <module>sources</module>
    <module>views</module>
    <module>web</module>
    <module>engine</module>
    <module>cli</module>
    <module>shell</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.metatype.annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.nearpass</groupId>
      <artifactId>nearpass-test-support</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>${bnd.version}</version>
        <extensions>true</extensions>
        <configuration>
          <!-- A module adds to or overrides these instructions in its own bnd.bnd. -->
          <bnd><![CDATA[
            Bundle-SymbolicName: io.${replacestring;${project.artifactId};-;.}
            Import-Package: !org.jspecify.annotations, *
            -noextraheaders: true
            -reproducible: true
            -snapshot: SNAPSHOT
          ]]></bnd>
        </configuration>
        <executions>
          <execution>
            <id>jar</id>
            <goals>
              <goal>jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
