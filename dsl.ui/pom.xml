<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.flexfolio</groupId>
    <artifactId>flexfolio-eclipse</artifactId>
    <version>0.1.0</version>
    <relativePath>../releng/eclipse/pom.xml</relativePath>
  </parent>
  <artifactId>org.flexfolio.dsl.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>The Eclipse plug-in: editor, builder, wizard, diagram, runs and results.</description>

  <profiles>
    <!-- Tycho compiles with ECJ, and Error Prone needs javac: a second compilation, whose classes are not used. -->
    <profile>
      <id>lint</id>
      <dependencies>
        <dependency>
          <groupId>com.google.code.gson</groupId>
          <artifactId>gson</artifactId>
          <scope>provided</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <phase>process-classes</phase>
                <goals>
                  <goal>compile</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.directory}/lint</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
