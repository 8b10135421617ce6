<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.cohtrack</groupId>
    <artifactId>cohtrack-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cohtrack-plot</artifactId>
  <description>A figure for any result.</description>

  <properties>
    <module.name>io.github.cohtrack.plot</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.cohtrack</groupId>
      <artifactId>cohtrack-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
      <version>1.5.6</version>
    </dependency>
  </dependencies>
</project>
