<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.flexfolio</groupId>
    <artifactId>flexfolio</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>flexfolio-releng</artifactId>
  <description>Tests of the product as a whole: its architecture, its launcher and its manual.</description>

  <properties>
    <excludedGroups>spark</excludedGroups>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.flexfolio</groupId>
      <artifactId>flexfolio-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>spark</id>
      <properties>
        <excludedGroups>nothing</excludedGroups>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.flexfolio</groupId>
          <artifactId>flexfolio-runtime-spark</artifactId>
          <version>${project.version}</version>
          <scope>test</scope>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
