<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose versions of other libraries would reach everyone who imports it. -->
  <groupId>org.multimodal</groupId>
  <artifactId>jenetics-bom</artifactId>
  <version>0.4.0</version>
  <packaging>pom</packaging>

  <name>Jenetics Multimodal: BOM</name>
  <description>The versions of all modules of Jenetics Multimodal.</description>
  <url>${repository.url}</url>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>

  <developers>
    <developer>
      <name>The developers of Jenetics Multimodal</name>
    </developer>
  </developers>

  <scm>
    <connection>scm:git:${repository.url}.git</connection>
    <url>${repository.url}</url>
  </scm>

  <properties>
    <!-- A reserved placeholder: the project has no public home yet. -->
    <repository.url>https://example.org/jenetics-multimodal</repository.url>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.multimodal</groupId>
        <artifactId>jenetics-auto</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.multimodal</groupId>
        <artifactId>jenetics-bipop</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.multimodal</groupId>
        <artifactId>jenetics-common</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.multimodal</groupId>
        <artifactId>jenetics-eism</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.multimodal</groupId>
        <artifactId>jenetics-forking</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.multimodal</groupId>
        <artifactId>jenetics-nurga</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.multimodal</groupId>
        <artifactId>jenetics-report</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.multimodal</groupId>
        <artifactId>jenetics-rgaatp</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.multimodal</groupId>
        <artifactId>jenetics-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <!-- Lets spotless:apply run on the whole build. -->
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
