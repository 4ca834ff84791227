<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.multimodal</groupId>
    <artifactId>jenetics-multimodal</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>examples-spark</artifactId>
  <name>Jenetics Multimodal: Spark example</name>
  <description>A program to copy from. It is apart from the others so that they need no Spark.</description>

  <properties>
    <allowed.dependencies>org.multimodal,org.apache.spark:*:*:*:provided</allowed.dependencies>
    <internal.module>true</internal.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>jenetics-auto</artifactId>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>jenetics-spark</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>contract</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
          </environmentVariables>
        </configuration>
      </plugin>
      <plugin>
        <!-- The jar for spark-submit, which brings Spark itself. -->
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/spark-example.jar</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Runs a main class of this module with Spark on the class path, which needs no Spark installation. -->
      <id>run-spark</id>
      <properties>
        <spark.main>SparkExample</spark.main>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>compile</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>compile</classpathScope>
                  <environmentVariables>
                    <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
                  </environmentVariables>
                  <arguments>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>org.multimodal.examples.spark.${spark.main}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
