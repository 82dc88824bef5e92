<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.hypertour</groupId>
    <artifactId>hypertour-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>hypertour-cli</artifactId>
  <name>Hypertour command line</name>
  <description>The hypertour command.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <runnable.name>hypertour</runnable.name>
    <runnable.main>io.hypertour.cli.JavaCheck</runnable.main>
    <third.party>${project.build.outputDirectory}/META-INF/third-party</third.party>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.hypertour</groupId>
      <artifactId>hypertour-shared-operators</artifactId>
    </dependency>
    <dependency>
      <groupId>io.hypertour</groupId>
      <artifactId>hypertour-jenetics-adapter</artifactId>
    </dependency>
    <dependency>
      <groupId>io.hypertour</groupId>
      <artifactId>hypertour-timefold-adapter</artifactId>
    </dependency>
    <dependency>
      <groupId>io.jenetics</groupId>
      <artifactId>jenetics</artifactId>
    </dependency>
    <dependency>
      <groupId>io.jenetics</groupId>
      <artifactId>jenetics.ext</artifactId>
    </dependency>
    <dependency>
      <groupId>ai.timefold.solver</groupId>
      <artifactId>timefold-solver-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <version>0.20.2</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-inference</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
      <version>1.15.0</version>
    </dependency>
    <dependency>
      <groupId>org.knowm.xchart</groupId>
      <artifactId>xchart</artifactId>
      <version>3.8.8</version>
      <!-- Charts are painted by Java 2D. All that XChart brings along is for PDF, EPS, SVG and GIF. -->
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>entry-for-older-java</id>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <release>11</release>
              <includes>
                <include>**/JavaCheck.java</include>
              </includes>
              <implicit>none</implicit>
              <!-- Replace the class that was just compiled, and leave the others. -->
              <useIncrementalCompilation>false</useIncrementalCompilation>
              <staleMillis>-2147483647</staleMillis>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Lists the bundled libraries, and fails on a licence whose text the next plugin does not supply. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>license-maven-plugin</artifactId>
        <version>2.7.1</version>
        <configuration>
          <outputDirectory>${project.build.outputDirectory}/META-INF</outputDirectory>
          <includedScopes>compile,runtime</includedScopes>
          <excludedGroups>io.hypertour</excludedGroups>
          <force>true</force>
          <sortArtifactByName>true</sortArtifactByName>
          <failOnMissing>true</failOnMissing>
          <failOnBlacklist>true</failOnBlacklist>
          <includedLicenses>Apache-2.0|BSD-2-Clause|BSD-3-Clause|CC0-1.0|GPL-2.0-with-classpath-exception|MIT</includedLicenses>
          <!-- Each line has an SPDX identifier, and then the names that the libraries' poms give that licence. -->
          <licenseMerges>
            <licenseMerge>Apache-2.0|Apache License 2.0|Apache License, Version 2.0|The Apache License, Version 2.0|The Apache Software License, Version 2.0|The Apache Software License, version 2.0</licenseMerge>
            <licenseMerge>BSD-2-Clause|The BSD 2-Clause License</licenseMerge>
            <licenseMerge>BSD-3-Clause|EDL 1.0|Eclipse Distribution License - v 1.0</licenseMerge>
            <licenseMerge>CC0-1.0|Public Domain, per Creative Commons CC0</licenseMerge>
            <licenseMerge>GPL-2.0-with-classpath-exception|GNU General Public License, version 2, with the Classpath Exception</licenseMerge>
            <licenseMerge>MIT|MIT License</licenseMerge>
          </licenseMerges>
        </configuration>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>add-third-party</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <!-- Many libraries only name their licence. These two artifacts have the texts; none of their code is used. -->
          <execution>
            <id>licence-texts</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <outputDirectory>${third.party}</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
              <artifactItems>
                <artifactItem>
                  <groupId>org.cyclonedx</groupId>
                  <artifactId>cyclonedx-core-java</artifactId>
                  <version>10.2.1</version>
                  <includes>*/Apache-2.0.txt,*/BSD-2-Clause.txt,*/BSD-3-Clause.txt,*/CC0-1.0.txt,*/MIT.txt</includes>
                </artifactItem>
                <!-- OpenJDK's wording of the exception, to which the sources of the class file library refer. -->
                <artifactItem>
                  <groupId>org.openjdk.jmh</groupId>
                  <artifactId>jmh-core</artifactId>
                  <version>${jmh.version}</version>
                  <includes>LICENSE</includes>
                  <fileMappers>
                    <fileMapper implementation="org.codehaus.plexus.components.io.filemappers.MergeFileMapper">
                      <targetName>licenses/GPL-2.0-with-classpath-exception.txt</targetName>
                    </fileMapper>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
          <execution>
            <id>own-licences-and-notices</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>unpack-dependencies</goal>
            </goals>
            <configuration>
              <outputDirectory>${third.party}/notices</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
              <includeScope>runtime</includeScope>
              <excludeGroupIds>io.hypertour</excludeGroupIds>
              <includes>%regex[(?i).*(licen[cs]e|notice|copying).*]</includes>
              <excludes>**/*.class</excludes>
              <useSubDirectoryPerArtifact>true</useSubDirectoryPerArtifact>
              <stripType>true</stripType>
              <silent>true</silent>
            </configuration>
          </execution>
          <!-- The GPL asks that a library's source code goes with its classes. -->
          <execution>
            <id>sources-under-the-gpl</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <outputDirectory>${third.party}/sources</outputDirectory>
              <includeArtifactIds>jdk-classfile-backport</includeArtifactIds>
              <classifier>sources</classifier>
              <failOnMissingClassifierArtifact>true</failOnMissingClassifierArtifact>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <!-- The libraries' files would overwrite each other here. Each has its own folder under third-party. -->
          <filters combine.children="append">
            <filter>
              <artifact>*:*</artifact>
              <excludes>
                <exclude>META-INF/*LICENSE*</exclude>
                <exclude>META-INF/NOTICE*</exclude>
              </excludes>
            </filter>
          </filters>
          <transformers combine.children="append">
            <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
              <resource>META-INF/LICENSE</resource>
              <file>${hypertour.root}/LICENSE</file>
            </transformer>
          </transformers>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
