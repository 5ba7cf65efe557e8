<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>musiclist</groupId>
    <artifactId>ml-plugins</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>ml-formats</artifactId>
  <name>formats</name>
  <description>Readers for more audio formats</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
