<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.multimodal</groupId>
    <artifactId>jenetics-multimodal</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>guards</artifactId>
  <name>Jenetics Multimodal: guards</name>
  <description>Tests that hold across all modules and releases.</description>

  <properties>
    <internal.module>true</internal.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>jenetics-common</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>jenetics-eism</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>jenetics-forking</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>jenetics-nurga</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>jenetics-bipop</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>jenetics-rgaatp</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>jenetics-auto</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>jenetics-report</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>benchmarks</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>contract</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- ArchUnit logs through SLF4J, which warns unless it finds a provider. -->
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.19</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
