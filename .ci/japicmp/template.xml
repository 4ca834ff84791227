<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- Compares a release with today's jars. .ci/released fills in the variables. -->
  <groupId>org.multimodal</groupId>
  <artifactId>compatibility</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.27.0</version>
        <configuration>
          <oldVersions>@OLD_JARS@</oldVersions>
          <newVersions>@NEW_JARS@</newVersions>
          <oldClassPathDependencies>@OLD_CLASS_PATH@</oldClassPathDependencies>
          <newClassPathDependencies>@NEW_CLASS_PATH@</newClassPathDependencies>
          <parameter>
            <includes>@PACKAGES@</includes>
            <!-- Leaves out their sub-packages. -->
            <includeExclusively>true</includeExclusively>
            <accessModifier>protected</accessModifier>
            <postAnalysisScript>@EXEMPT@</postAnalysisScript>
            <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
            <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
            <onlyModified>true</onlyModified>
            <skipPomModules>false</skipPomModules>
          </parameter>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
