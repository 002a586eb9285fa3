<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.uncal</groupId>
    <artifactId>uncal-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>case-studies</artifactId>
  <description>Example programs and data, and the tests that span all modules.</description>

  <dependencies>
    <dependency>
      <groupId>dev.uncal</groupId>
      <artifactId>uncal-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.uncal</groupId>
      <artifactId>cli</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.uncal</groupId>
      <artifactId>uncal-lang</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
