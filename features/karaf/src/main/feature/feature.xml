<?xml version="1.0" encoding="UTF-8"?>
<!-- A bundle marked as a dependency is installed only if the host has nothing that does its job. -->
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="nearpass-${project.version}">
  <feature name="nearpass" version="${project.version}" description="All of Nearpass">
    <feature>nearpass-core</feature>
    <feature>nearpass-propagation</feature>
    <feature>nearpass-detectors</feature>
    <feature>nearpass-shell</feature>
  </feature>

  <feature name="nearpass-core" version="${project.version}" description="The engine, ready to assess conjunctions">
    <feature>nearpass-covariance</feature>
    <feature>nearpass-estimators</feature>
    <bundle>mvn:io.nearpass/nearpass-engine/${project.version}</bundle>
    <bundle>mvn:io.nearpass/nearpass-formats/${project.version}</bundle>
    <bundle dependency="true">mvn:com.fasterxml.jackson.core/jackson-core/${jackson.version}</bundle>
    <bundle dependency="true">mvn:de.siegmar/fastcsv/4.1.0</bundle>
  </feature>

  <feature name="nearpass-api" version="${project.version}" description="What every provider needs">
    <bundle>mvn:io.nearpass/nearpass-api/${project.version}</bundle>
    <bundle>mvn:io.nearpass/nearpass-astro/${project.version}</bundle>
    <bundle dependency="true">mvn:io.nearpass/nearpass-orekit/${project.version}</bundle>
    <bundle dependency="true">mvn:org.hipparchus/hipparchus-core/${hipparchus.version}</bundle>
    <bundle dependency="true">mvn:org.hipparchus/hipparchus-filtering/${hipparchus.version}</bundle>
    <bundle dependency="true">mvn:org.hipparchus/hipparchus-fitting/${hipparchus.version}</bundle>
    <bundle dependency="true">mvn:org.hipparchus/hipparchus-geometry/${hipparchus.version}</bundle>
    <bundle dependency="true">mvn:org.hipparchus/hipparchus-ode/${hipparchus.version}</bundle>
    <bundle dependency="true">mvn:org.hipparchus/hipparchus-optim/${hipparchus.version}</bundle>
    <bundle dependency="true">mvn:org.hipparchus/hipparchus-stat/${hipparchus.version}</bundle>
    <!-- Stock Karaf would download its own Declarative Services, so the KAR brings them. -->
    <bundle dependency="true" start-level="30">mvn:org.apache.felix/org.apache.felix.scr/2.2.18</bundle>
    <bundle dependency="true" start-level="30">mvn:org.osgi/org.osgi.service.component/1.5.1</bundle>
    <bundle dependency="true" start-level="30">mvn:org.osgi/org.osgi.util.function/1.2.0</bundle>
    <bundle dependency="true" start-level="30">mvn:org.osgi/org.osgi.util.promise/1.3.0</bundle>
  </feature>

  <feature name="nearpass-propagation" version="${project.version}" description="Propagation adapters">
    <feature>nearpass-api</feature>
    <bundle>mvn:io.nearpass/nearpass-propagation-ephemeris/${project.version}</bundle>
    <bundle>mvn:io.nearpass/nearpass-propagation-orekit/${project.version}</bundle>
    <bundle>mvn:io.nearpass/nearpass-propagation-sgp4/${project.version}</bundle>
  </feature>

  <feature name="nearpass-detectors" version="${project.version}" description="Close-approach detectors">
    <feature>nearpass-api</feature>
    <bundle>mvn:io.nearpass/nearpass-detector-classic/${project.version}</bundle>
    <bundle>mvn:io.nearpass/nearpass-detector-grid/${project.version}</bundle>
  </feature>

  <feature name="nearpass-covariance" version="${project.version}" description="Covariance models">
    <feature>nearpass-api</feature>
    <bundle>mvn:io.nearpass/nearpass-covariance-basic/${project.version}</bundle>
    <bundle>mvn:io.nearpass/nearpass-covariance-correlation/${project.version}</bundle>
    <bundle>mvn:io.nearpass/nearpass-covariance-propagation/${project.version}</bundle>
  </feature>

  <feature name="nearpass-estimators" version="${project.version}" description="Pc estimators">
    <feature>nearpass-api</feature>
    <bundle>mvn:io.nearpass/nearpass-pc-curvilinear/${project.version}</bundle>
    <bundle>mvn:io.nearpass/nearpass-pc-montecarlo/${project.version}</bundle>
    <bundle>mvn:io.nearpass/nearpass-pc-plane/${project.version}</bundle>
  </feature>

  <feature name="nearpass-analyses" version="${project.version}" description="Risk, avoidance and element histories">
    <feature>nearpass-core</feature>
    <feature>nearpass-detectors</feature>
    <feature>nearpass-propagation</feature>
    <bundle>mvn:io.nearpass/nearpass-anomaly/${project.version}</bundle>
    <bundle>mvn:io.nearpass/nearpass-avoidance/${project.version}</bundle>
    <bundle>mvn:io.nearpass/nearpass-covariance-history/${project.version}</bundle>
    <bundle>mvn:io.nearpass/nearpass-risk/${project.version}</bundle>
  </feature>

  <feature name="nearpass-shell" version="${project.version}" description="Console commands">
    <feature>nearpass-analyses</feature>
    <bundle>mvn:io.nearpass/nearpass-cli/${project.version}</bundle>
    <bundle>mvn:io.nearpass/nearpass-shell/${project.version}</bundle>
    <bundle>mvn:io.nearpass/nearpass-sources/${project.version}</bundle>
    <bundle dependency="true">mvn:info.picocli/picocli/${picocli.version}</bundle>
  </feature>

  <!-- These two open a database and a port, so the KAR brings them but does not install them. -->
  <feature name="nearpass-store" version="${project.version}" description="Event history and jobs" install="manual">
    <config name="io.nearpass.store">
      folder = ${karaf.base}/nearpass
    </config>
    <feature>nearpass-analyses</feature>
    <bundle>mvn:io.nearpass/nearpass-sources/${project.version}</bundle>
    <bundle>mvn:io.nearpass/nearpass-store/${project.version}</bundle>
    <bundle dependency="true">mvn:com.h2database/h2/${h2.version}</bundle>
  </feature>

  <feature name="nearpass-web" version="${project.version}" description="The console and REST API" install="manual">
    <config name="org.apache.felix.http">
      org.apache.felix.http.host = 127.0.0.1
    </config>
    <feature>nearpass-store</feature>
    <bundle>mvn:io.nearpass/nearpass-web/${project.version}</bundle>
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.http.jetty12/1.1.8</bundle>
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.http.servlet-api/6.1.0</bundle>
    <bundle dependency="true">mvn:commons-fileupload/commons-fileupload/1.6.0</bundle>
    <bundle dependency="true">mvn:commons-io/commons-io/2.19.0</bundle>
  </feature>
</features>
