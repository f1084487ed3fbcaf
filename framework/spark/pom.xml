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
  <artifactId>linklab-spark</artifactId>
  <description>The cluster engine, which adds itself to the distribution as the folder spark</description>

  <properties>
    <linklab.part>${project.basedir}/../../bundles/target/linklab/spark</linklab.part>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
    </dependency>
    <dependency>
      <groupId>org.linklab</groupId>
      <artifactId>linklab-simulation</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- Only so that the distribution is laid out first. -->
    <dependency>
      <groupId>org.linklab</groupId>
      <artifactId>linklab-bundles</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- With these, the jar alone is an application for spark-submit. -->
          <archive>
            <manifestEntries>
              <Main-Class>org.linklab.cli.Main</Main-Class>
              <Class-Path>../lib/linklab-cli.jar</Class-Path>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <sync todir="${linklab.part}/jars">
                  <mappedresources>
                    <restrict>
                      <path refid="maven.runtime.classpath"/>
                      <name name="*.jar"/>
                    </restrict>
                    <flattenmapper/>
                  </mappedresources>
                </sync>
                <delete file="${linklab.part}/linklab-spark.jar"/>
                <copy file="${project.build.directory}/${project.build.finalName}.jar"
                      tofile="${linklab.part}/linklab-spark.jar"/>
                <!-- This file makes the folder a SPARK_HOME from which a worker can start executors. -->
                <touch file="${linklab.part}/RELEASE"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
