<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>sa-comp-model</artifactId>
  <version>1.0</version>
  <description>A Burnish plugin: the Spalart-Allmaras model for compressible mixing layers.</description>

  <properties>
    <burnish.version>0.1.0-SNAPSHOT</burnish.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.burnish</groupId>
        <artifactId>burnish-bom</artifactId>
        <version>${burnish.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>dev.burnish</groupId>
      <artifactId>burnish-turbulence-sa</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.burnish</groupId>
      <artifactId>burnish-turbulence-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <id>generate-kernels</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>dev.burnish.kernelgen.Generator</mainClass>
              <classpathScope>compile</classpathScope>
              <sourceRoot>${project.build.directory}/generated-sources/kernels</sourceRoot>
              <arguments>
                <argument>${project.basedir}/src/main/physics/sa-comp.phys</argument>
                <argument>${project.build.directory}/generated-sources/kernels</argument>
                <argument>org.example.comp.CompKernels</argument>
                <argument>dev.burnish.rans.kernels.FlowKernels</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <useModulePath>false</useModulePath>
          <argLine>--add-modules jdk.incubator.vector</argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
    </plugins>
  </build>
</project>
