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
  <artifactId>linklab-random</artifactId>
  <description>The random numbers of a block, as a function of the seed</description>

  <properties>
    <!-- javac 17 always warns of an incubator module, so .ci/run looks for other warnings in the log. -->
    <linklab.werror>false</linklab.werror>
    <linklab.modules>jdk.incubator.vector</linklab.modules>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.linklab</groupId>
      <artifactId>linklab-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.linklab</groupId>
      <artifactId>linklab-api</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-core</artifactId>
      <version>1.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
