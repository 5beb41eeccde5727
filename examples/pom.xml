<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.flexfolio</groupId>
    <artifactId>flexfolio</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>flexfolio-examples</artifactId>
  <description>Models to start from, on synthetic data.</description>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}</directory>
        <targetPath>org/flexfolio/examples</targetPath>
        <includes>
          <include>*.folio</include>
          <include>data/*</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
