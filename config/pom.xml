<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.multimodal</groupId>
    <artifactId>jenetics-multimodal</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>config</artifactId>
  <packaging>pom</packaging>
  <name>Jenetics Multimodal: linter</name>
  <description>Runs Checkstyle on all modules, on the core that is idle while jenetics-common is built.</description>

  <properties>
    <internal.module>true</internal.module>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <configuration>
          <sourceDirectories>
            <sourceDirectory>${maven.multiModuleProjectDirectory}</sourceDirectory>
          </sourceDirectories>
          <includes>*/src/**/*.java</includes>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
