<?xml version="1.0" encoding="UTF-8"?>
<!-- A user's project, which check_packed runs outside the checkout. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>example</artifactId>
  <version>1</version>
  <properties>
    <maven.compiler.source>11</maven.compiler.source>
    <maven.compiler.target>11</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
  <dependencies>
    <dependency>
      <groupId>cuttree</groupId>
      <artifactId>cuttree</artifactId>
      <version>${cuttree.version}</version>
    </dependency>
  </dependencies>
</project>
