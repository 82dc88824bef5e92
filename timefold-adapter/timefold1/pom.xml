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

  <artifactId>hypertour-timefold1-adapter</artifactId>
  <name>Hypertour for Timefold 1</name>
  <description>Move selectors and phases for Timefold Solver 1.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <!-- Maven's own JDK will do, so the tests run on Java 17 where that is the default. -->
    <hypertour.jdk>[17,)</hypertour.jdk>
    <timefold.version>${timefold1.version}</timefold.version>
    <legacyMode>true</legacyMode>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.hypertour</groupId>
      <artifactId>hypertour-shared-operators</artifactId>
    </dependency>
    <dependency>
      <groupId>ai.timefold.solver</groupId>
      <artifactId>timefold-solver-core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../src/main/resources</directory>
      </resource>
      <resource>
        <directory>${hypertour.root}</directory>
        <includes>
          <include>LICENSE</include>
        </includes>
        <targetPath>META-INF</targetPath>
      </resource>
    </resources>
    <testSourceDirectory>${project.build.directory}/timefold1-tests</testSourceDirectory>
    <testResources>
      <testResource>
        <directory>../src/test/resources</directory>
      </testResource>
    </testResources>

    <plugins>
      <!-- All but the few classes in this folder is the source of the adapter for Timefold 2. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>../src/main/java</sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- So are the tests, with the names that Timefold 1 has for its API. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>generate-test-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${project.build.testSourceDirectory}"/>
                <copy todir="${project.build.testSourceDirectory}" encoding="UTF-8" preservelastmodified="true">
                  <fileset dir="../src/test/java"/>
                  <filterchain>
                    <tokenfilter>
                      <replaceregex flags="g" pattern="\b(Simple|HardSoft|HardMediumSoft|Bendable)Score\b" replace="\1LongScore"/>
                      <replaceregex flags="g" pattern="score\.SimpleLong" replace="score.buildin.simplelong.SimpleLong"/>
                      <replaceregex flags="g" pattern="score\.HardSoftLong" replace="score.buildin.hardsoftlong.HardSoftLong"/>
                      <replaceregex flags="g" pattern="score\.HardMediumSoftLong" replace="score.buildin.hardmediumsoftlong.HardMediumSoftLong"/>
                      <replaceregex flags="g" pattern="score\.BendableLong" replace="score.buildin.bendablelong.BendableLong"/>
                      <replaceregex flags="g" pattern="score\.HardSoftBigDecimal" replace="score.buildin.hardsoftbigdecimal.HardSoftBigDecimal"/>
                      <replaceregex flags="g" pattern="\.penalize\(" replace=".penalizeLong("/>
                      <replaceregex flags="g" pattern="common\.PlanningId" replace="lookup.PlanningId"/>
                      <replaceregex flags="g" pattern="\b(SolverManager|SolverJob|SolverJobBuilder)&lt;(\w+)>" replace="\1&lt;\2, Object>"/>
                    </tokenfilter>
                  </filterchain>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The tests build many short-lived solvers, for which the optimising compiler costs more than it saves. -->
          <argLine>-XX:+UseSerialGC -Xmx1g -XX:TieredStopAtLevel=1</argLine>
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>io.hypertour.timefold</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
