<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>musiclist</groupId>
    <artifactId>ml-plugins</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>ml-xlsx</artifactId>
  <name>xlsx</name>
  <description>Lists as Excel workbooks</description>

  <dependencies>
    <dependency>
      <groupId>musiclist</groupId>
      <artifactId>ml-columns</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
