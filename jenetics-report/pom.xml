<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.multimodal</groupId>
    <artifactId>jenetics-multimodal</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>jenetics-report</artifactId>
  <name>Jenetics Multimodal: report</name>
  <description>A progress display and an HTML report, as listeners.</description>

  <properties>
    <allowed.dependencies>org.multimodal:jenetics-common,me.tongfei</allowed.dependencies>
    <!-- The test in Chromium is skipped where that is not installed, unless it is required. -->
    <browser.required>false</browser.required>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>jenetics-common</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>contract</artifactId>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>jenetics-auto</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.multimodal</groupId>
      <artifactId>jenetics-bipop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- The jar holds the script, since a webjar on the module path would not be resolved. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>echarts</artifactId>
                  <version>5.3.1</version>
                  <overWrite>true</overWrite>
                  <includes>**/dist/echarts.min.js,**/5.3.1/NOTICE,**/5.3.1/LICENSE,**/LICENSE-d3</includes>
                  <outputDirectory>${project.build.outputDirectory}/org/multimodal/report/internal/echarts</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
                <!-- The script of ECharts includes ZRender. -->
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>zrender</artifactId>
                  <version>5.3.1</version>
                  <overWrite>true</overWrite>
                  <includes>**/5.3.1/LICENSE</includes>
                  <outputDirectory>${project.build.outputDirectory}/org/multimodal/report/internal/echarts/zrender</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.FlattenFileMapper/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <browser.required>${browser.required}</browser.required>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
