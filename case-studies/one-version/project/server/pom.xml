<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>tide-server</artifactId>
  <version>1.9.0</version> <!-- as in web and cli -->
  <dependencies>
    <dependency>
      <groupId>org.example</groupId>
      <artifactId>tide-tables</artifactId>
      <version>1.9.0</version>
    </dependency>
  </dependencies>
</project>
