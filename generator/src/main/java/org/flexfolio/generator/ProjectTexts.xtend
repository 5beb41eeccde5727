package org.flexfolio.generator

import java.util.List

/** The build files of a standalone project. */
package class ProjectTexts {
    def static String pom(List<Library> libraries, String mainClass, String sparkProfile) '''
        <?xml version="1.0" encoding="UTF-8"?>
        <project xmlns="http://maven.apache.org/POM/4.0.0">
          <modelVersion>4.0.0</modelVersion>
          <groupId>simulation</groupId>
          <artifactId>simulation</artifactId>
          <version>1</version>

          <properties>
            <maven.compiler.release>17</maven.compiler.release>
            <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
          </properties>

          <repositories>
            <repository>
              <id>flexfolio-runtime</id>
              <url>${project.baseUri}repository</url>
            </repository>
          </repositories>

          <dependencies>
            «FOR library : libraries»
                <dependency>
                  «coordinates(library)»
                </dependency>
            «ENDFOR»
          </dependencies>

          <build>
            <finalName>simulation</finalName>
            <plugins>
              <plugin>
                <artifactId>maven-resources-plugin</artifactId>
                <version>3.3.1</version>
              </plugin>
              <plugin>
                <artifactId>maven-compiler-plugin</artifactId>
                <version>3.13.0</version>
              </plugin>
              <plugin>
                <artifactId>maven-surefire-plugin</artifactId>
                <version>3.5.2</version>
              </plugin>
              <plugin>
                <artifactId>maven-jar-plugin</artifactId>
                <version>3.4.2</version>
                <configuration>
                  <forceCreation>true</forceCreation>
                </configuration>
              </plugin>
              <plugin>
                <artifactId>maven-shade-plugin</artifactId>
                <version>3.6.0</version>
                <executions>
                  <execution>
                    <goals>
                      <goal>shade</goal>
                    </goals>
                    <configuration>
                      <createDependencyReducedPom>false</createDependencyReducedPom>
                      <filters>
                        <filter>
                          <artifact>*:*</artifact>
                          <excludes>
                            <exclude>**/module-info.class</exclude>
                            <exclude>META-INF/MANIFEST.MF</exclude>
                            <exclude>META-INF/maven/**</exclude>
                          </excludes>
                        </filter>
                      </filters>
                      <transformers>
                        <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                        <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                          <mainClass>«mainClass»</mainClass>
                          <manifestEntries>
                            <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                          </manifestEntries>
                        </transformer>
                      </transformers>
                    </configuration>
                  </execution>
                </executions>
              </plugin>
            </plugins>
          </build>

          <profiles>
            «sparkProfile»
          </profiles>
        </project>
    '''

    def static String libraryPom(Library library) '''
        <?xml version="1.0" encoding="UTF-8"?>
        <project xmlns="http://maven.apache.org/POM/4.0.0">
          <modelVersion>4.0.0</modelVersion>
          «coordinates(library)»
        </project>
    '''

    def private static String coordinates(Library library) '''
        <groupId>«library.group»</groupId>
        <artifactId>«library.artifact»</artifactId>
        <version>«library.version»</version>
    '''

    def static String readme() '''
        # A standalone simulation

        Flexfolio generated this project. It needs a JDK, 17 or later, and Maven.

            mvn package
            java -jar target/simulation.jar --out results

        `--help` lists the options, which are those of `flexfolio run`. For `--spark`, build with `mvn -Pspark package`.
        On Unix, `./simulate --out results` does the same. From its third run on, it starts much sooner.

        | Folder | Holds |
        |---|---|
        | `src/main/java` | One class for each scenario |
        | `src/main/resources/model` | The data files, and the models that messages refer to |
        | `src/spark` | What runs a sweep on Apache Spark |
        | `repository` | The Flexfolio runtime, with the lp_solve (LGPL) and HiGHS (MIT) solvers |

        The jar also holds lp_solve's Java wrapper, whose POM names the GPL. Mind these licences if you pass it on.
    '''
}
