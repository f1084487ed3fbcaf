<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.linklab</groupId>
    <artifactId>linklab-parent</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>linklab-library</artifactId>
  <description>What the command line, the lab and programs call</description>

  <dependencies>
    <dependency>
      <groupId>org.linklab</groupId>
      <artifactId>linklab-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.linklab</groupId>
      <artifactId>linklab-testkit</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.linklab</groupId>
      <artifactId>linklab-programs</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
