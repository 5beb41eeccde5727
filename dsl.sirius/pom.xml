<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.flexfolio</groupId>
    <artifactId>flexfolio</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>flexfolio-dsl-sirius</artifactId>
  <description>The Sirius viewpoint and the metamodel, as an Eclipse plug-in of resources only.</description>

  <dependencies>
    <dependency>
      <groupId>org.flexfolio</groupId>
      <artifactId>flexfolio-dsl</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>copy-the-metamodel</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack-dependencies</goal>
            </goals>
            <configuration>
              <includeArtifactIds>flexfolio-dsl</includeArtifactIds>
              <includes>model/Folio.ecore</includes>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <!-- What it requires is optional, so that an update site can be built without Sirius. -->
            <manifestEntries>
              <Bundle-ManifestVersion>2</Bundle-ManifestVersion>
              <Bundle-Name>Flexfolio viewpoint for Sirius</Bundle-Name>
              <Bundle-SymbolicName>org.flexfolio.dsl.sirius;singleton:=true</Bundle-SymbolicName>
              <Bundle-Version>${project.version}</Bundle-Version>
              <Bundle-Vendor>Flexfolio</Bundle-Vendor>
              <Require-Bundle>org.eclipse.emf.ecore;resolution:=optional,org.eclipse.sirius.diagram.ui;resolution:=optional,org.eclipse.sirius.common.acceleo.aql;resolution:=optional</Require-Bundle>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
