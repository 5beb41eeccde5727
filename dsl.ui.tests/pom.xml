<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.flexfolio</groupId>
    <artifactId>flexfolio-eclipse</artifactId>
    <version>0.1.0</version>
    <relativePath>../releng/eclipse/pom.xml</relativePath>
  </parent>
  <artifactId>org.flexfolio.dsl.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <description>Tests that drive the workbench. They need a display: see releng/test-workbench.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.flexfolio.platform</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- releng/test-workbench skips the tests of the plain modules, and must not skip these. -->
          <skip>false</skip>
          <skipTests>false</skipTests>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <product>org.flexfolio.dsl.ui.product</product>
          <application>org.eclipse.ui.ide.workbench</application>
          <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
          <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
          <trimStackTrace>false</trimStackTrace>
          <explodedBundles>
            <bundle>org.flexfolio.core</bundle>
          </explodedBundles>
          <bundleStartLevel>
            <bundle>
              <id>org.apache.felix.scr</id>
              <level>2</level>
              <autoStart>true</autoStart>
            </bundle>
            <bundle>
              <id>org.eclipse.equinox.event</id>
              <level>2</level>
              <autoStart>true</autoStart>
            </bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
