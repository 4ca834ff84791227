<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.multimodal</groupId>
    <artifactId>jenetics-multimodal</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>examples</artifactId>
  <name>Jenetics Multimodal: examples</name>
  <description>Programs to copy from.</description>

  <properties>
    <allowed.dependencies>org.multimodal,io.jenetics</allowed.dependencies>
    <internal.module>true</internal.module>
  </properties>

  <dependencies>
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
      <artifactId>jenetics-bipop</artifactId>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>jenetics-rgaatp</artifactId>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>jenetics-auto</artifactId>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>contract</artifactId>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>jenetics-report</artifactId>
    </dependency>
    <dependency>
      <groupId>io.jenetics</groupId>
      <artifactId>jenetics.ext</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.basedir}/target/examples.jar</outputFile>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.multimodal.examples.Examples</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
