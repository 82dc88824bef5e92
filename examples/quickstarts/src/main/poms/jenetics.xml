<?xml version="1.0" encoding="UTF-8"?>
<!-- The pom of the project that the manual's page on Jenetics starts from. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>round-trip</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.source>21</maven.compiler.source>
    <maven.compiler.target>21</maven.compiler.target>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.jenetics</groupId>
      <artifactId>jenetics</artifactId>
      <version>8.3.0</version>
    </dependency>
    <dependency>
      <groupId>io.hypertour</groupId>
      <artifactId>hypertour-jenetics-adapter</artifactId>
      <version>0.2.0</version>
    </dependency>
  </dependencies>
</project>
