<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.flexfolio</groupId>
    <artifactId>flexfolio-eclipse</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>flexfolio-site</artifactId>
  <packaging>eclipse-repository</packaging>
  <description>The p2 update site.</description>

  <dependencies>
    <dependency>
      <groupId>org.flexfolio</groupId>
      <artifactId>flexfolio-dsl-sirius</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
