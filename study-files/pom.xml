<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>welltree</groupId>
    <artifactId>welltree</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>welltree-study-files</artifactId>
  <description>A study on disk: study and design files, init, the study folder and the result files.</description>

  <dependencies>
    <dependency>
      <groupId>welltree</groupId>
      <artifactId>welltree-builtin-simulator</artifactId>
    </dependency>
    <dependency>
      <groupId>welltree</groupId>
      <artifactId>welltree-persistence</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>commons-io</groupId>
      <artifactId>commons-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
    </dependency>
    <dependency>
      <groupId>welltree</groupId>
      <artifactId>welltree-test-support</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <!-- The JSON Schema takes its descriptions from the manual. -->
      <resource>
        <directory>../docs</directory>
        <includes>
          <include>study-file.md</include>
          <include>decisions.md</include>
          <include>aims.md</include>
          <include>map.md</include>
        </includes>
        <targetPath>welltree/files/study</targetPath>
      </resource>
    </resources>
  </build>
</project>
