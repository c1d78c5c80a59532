<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.burnish</groupId>
    <artifactId>burnish-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>burnish-preconditioners</artifactId>
  <description>Point, line, Gauss-Seidel and ILU preconditioners.</description>

  <dependencies>
    <dependency>
      <groupId>dev.burnish</groupId>
      <artifactId>burnish-spi</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.burnish</groupId>
      <artifactId>burnish-linalg</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.burnish</groupId>
      <artifactId>burnish-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
