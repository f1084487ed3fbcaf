<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.linklab</groupId>
    <artifactId>linklab-plugins</artifactId>
    <version>1.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>linklab-radio</artifactId>
  <description>OFDM with pilots, channel estimators, and 3GPP's TDL channels</description>

  <properties>
    <!-- javac 17 always warns of an incubator module, so .ci/run looks for other warnings in the log. -->
    <linklab.werror>false</linklab.werror>
    <linklab.modules>jdk.incubator.vector</linklab.modules>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.linklab</groupId>
      <artifactId>linklab-modems</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.linklab</groupId>
      <artifactId>linklab-awgn</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
