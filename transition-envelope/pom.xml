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

  <artifactId>burnish-transition-envelope</artifactId>
  <description>Transition from laminar flow, for the Spalart-Allmaras model.</description>

  <dependencies>
    <dependency>
      <groupId>dev.burnish</groupId>
      <artifactId>burnish-physics-rans</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- For its physics file alone. -->
    <dependency>
      <groupId>dev.burnish</groupId>
      <artifactId>burnish-turbulence-sa</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.burnish</groupId>
      <artifactId>burnish-turbulence-testkit</artifactId>
      <version>${project.version}</version>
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
              <sourceRoot>${project.build.directory}/generated-sources/kernels</sourceRoot>
              <arguments>
                <argument>${project.basedir}/src/main/physics/envelope.phys</argument>
                <argument>${project.build.directory}/generated-sources/kernels</argument>
                <argument>dev.burnish.envelope.EnvelopeKernels</argument>
                <argument>dev.burnish.rans.kernels.FlowKernels</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
