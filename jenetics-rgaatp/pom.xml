<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.multimodal</groupId>
    <artifactId>jenetics-multimodal</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>jenetics-rgaatp</artifactId>
  <name>Jenetics Multimodal: RGAATP</name>
  <description>Climbs, and restarts only from points above the best so far.</description>

  <dependencies>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>jenetics-common</artifactId>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>contract</artifactId>
    </dependency>
  </dependencies>
</project>
