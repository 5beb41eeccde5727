<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.flexfolio</groupId>
    <artifactId>flexfolio</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>flexfolio-dsl-ide</artifactId>
  <description>Editor intelligence, the diagrams and the language server.</description>

  <dependencies>
    <dependency>
      <groupId>org.flexfolio</groupId>
      <artifactId>flexfolio-dsl</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.elk</groupId>
      <artifactId>org.eclipse.elk.alg.layered</artifactId>
      <version>0.12.1</version>
    </dependency>
  </dependencies>
</project>
