<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.hypertour</groupId>
    <artifactId>hypertour-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>hypertour-jenetics-adapter</artifactId>
  <name>Hypertour for Jenetics</name>
  <description>Alterers and evolution engines for Jenetics.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <jenetics.version>7.2.0</jenetics.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.hypertour</groupId>
      <artifactId>hypertour-shared-operators</artifactId>
    </dependency>
    <dependency>
      <groupId>io.jenetics</groupId>
      <artifactId>jenetics</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.jenetics</groupId>
      <artifactId>jenetics.ext</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The tests run on the oldest Jenetics, then against the packaged jar on the newer ones. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <jenetics.expected>${jenetics.version}</jenetics.expected>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <id>jenetics-8</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <classesDirectory>${project.build.directory}/${project.build.finalName}.jar</classesDirectory>
              <reportNameSuffix>jenetics-8</reportNameSuffix>
              <classpathDependencyExcludes>io.jenetics:jenetics,io.jenetics:jenetics.ext</classpathDependencyExcludes>
              <additionalClasspathDependencies>
                <additionalClasspathDependency>
                  <groupId>io.jenetics</groupId>
                  <artifactId>jenetics</artifactId>
                  <version>8.3.0</version>
                </additionalClasspathDependency>
                <additionalClasspathDependency>
                  <groupId>io.jenetics</groupId>
                  <artifactId>jenetics.ext</artifactId>
                  <version>8.3.0</version>
                </additionalClasspathDependency>
              </additionalClasspathDependencies>
              <systemPropertyVariables>
                <jenetics.expected>8.3.0</jenetics.expected>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- A profile, because Jenetics 9 needs a JDK 25. -->
    <profile>
      <id>jenetics-9</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-toolchains-plugin</artifactId>
            <executions>
              <execution>
                <id>jdk-25</id>
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>select-jdk-toolchain</goal>
                </goals>
                <configuration>
                  <version>[25,)</version>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>jenetics-9</id>
                <phase>integration-test</phase>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <classesDirectory>${project.build.directory}/${project.build.finalName}.jar</classesDirectory>
                  <reportNameSuffix>jenetics-9</reportNameSuffix>
                  <classpathDependencyExcludes>io.jenetics:jenetics,io.jenetics:jenetics.ext</classpathDependencyExcludes>
                  <additionalClasspathDependencies>
                    <additionalClasspathDependency>
                      <groupId>io.jenetics</groupId>
                      <artifactId>jenetics</artifactId>
                      <version>9.0.0</version>
                    </additionalClasspathDependency>
                    <additionalClasspathDependency>
                      <groupId>io.jenetics</groupId>
                      <artifactId>jenetics.ext</artifactId>
                      <version>9.0.0</version>
                    </additionalClasspathDependency>
                  </additionalClasspathDependencies>
                  <systemPropertyVariables>
                    <jenetics.expected>9.0.0</jenetics.expected>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
