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

  <artifactId>welltree-dashboard</artifactId>
  <description>The HTTP API, the figures, the page and the report.</description>

  <dependencies>
    <dependency>
      <groupId>welltree</groupId>
      <artifactId>welltree-study-files</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.pekko</groupId>
      <artifactId>pekko-http_2.13</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>echarts</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>welltree</groupId>
      <artifactId>welltree-test-support</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.javascript</groupId>
      <artifactId>closure-compiler</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
