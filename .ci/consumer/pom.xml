<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- A user's project. It knows the library only as installed jars. -->
  <groupId>consumer</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.multimodal</groupId>
        <artifactId>jenetics-bom</artifactId>
        <version>0.4.0</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>jenetics-auto</artifactId>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>jenetics-bipop</artifactId>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>jenetics-eism</artifactId>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>jenetics-forking</artifactId>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>jenetics-nurga</artifactId>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>jenetics-report</artifactId>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>jenetics-rgaatp</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
