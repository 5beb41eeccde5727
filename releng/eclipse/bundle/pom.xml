<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.flexfolio</groupId>
    <artifactId>flexfolio</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>org.flexfolio.core</artifactId>
  <packaging>bundle</packaging>
  <description>The plain modules and their libraries as one bundle. Its lib folder is also the class path of the command line.</description>

  <dependencies>
    <dependency>
      <groupId>org.flexfolio</groupId>
      <artifactId>flexfolio-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.felix</groupId>
        <artifactId>maven-bundle-plugin</artifactId>
        <version>5.1.9</version>
        <extensions>true</extensions>
        <configuration>
          <instructions>
            <Bundle-SymbolicName>org.flexfolio.core</Bundle-SymbolicName>
            <Bundle-Name>Flexfolio language and command line</Bundle-Name>
            <Bundle-Vendor>Flexfolio</Bundle-Vendor>
            <!-- Unpacked, so that another process can read the jars. -->
            <Eclipse-BundleShape>dir</Eclipse-BundleShape>
            <Embed-Dependency>*;scope=compile|runtime</Embed-Dependency>
            <Embed-Transitive>true</Embed-Transitive>
            <Embed-Directory>lib</Embed-Directory>
            <!--
              What the plug-in calls is also copied to the bundle's root. javac sees no nested jars, and Tycho caches
              them by name and date, which a reproducible build never changes.
            -->
            <Include-Resource>
              {maven-dependencies},
              @flexfolio-data-${project.version}.jar!/org/**,
              @flexfolio-dsl-${project.version}.jar!/org/**,
              @flexfolio-dsl-ide-${project.version}.jar!/org/**,
              @flexfolio-examples-${project.version}.jar!/org/**
            </Include-Resource>
            <_exportcontents>org.flexfolio.data.*,org.flexfolio.dsl.*,org.flexfolio.examples,com.google.gson</_exportcontents>
            <!-- Xtext and ELK keep their own EMF, and run as they do outside Eclipse. -->
            <Import-Package>!*</Import-Package>
            <DynamicImport-Package>javax.*,org.xml.*,org.w3c.*,sun.misc</DynamicImport-Package>
            <_removeheaders>Embed-*,Embedded-Artifacts,Include-Resource,Private-Package</_removeheaders>
            <_nouses>true</_nouses>
            <_noee>true</_noee>
            <_fixupmessages>"Classes found in the wrong directory";is:=ignore,"private references";is:=ignore</_fixupmessages>
          </instructions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
