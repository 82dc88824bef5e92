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
</project>
