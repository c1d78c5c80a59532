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

  <artifactId>burnish-flow</artifactId>
  <description>The flow solver as a library: a case in, forces and fields out.</description>

  <dependencies>
    <dependency>
      <groupId>dev.burnish</groupId>
      <artifactId>burnish-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
      <version>33.8.0-jre</version>
    </dependency>
    <dependency>
      <groupId>dev.burnish</groupId>
      <artifactId>burnish-mesh</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.burnish</groupId>
      <artifactId>burnish-physics-rans</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
      <version>2.2.0</version>
    </dependency>
    <dependency>
      <groupId>dev.burnish</groupId>
      <artifactId>burnish-preconditioners</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.burnish</groupId>
      <artifactId>burnish-smoothers-rk</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.burnish</groupId>
      <artifactId>burnish-smoothers-multigrid</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.burnish</groupId>
      <artifactId>burnish-krylov-gmres</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.burnish</groupId>
      <artifactId>burnish-continuation-cfl</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
