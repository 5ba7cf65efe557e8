<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>musiclist</groupId>
    <artifactId>ml-plugins</artifactId>
    <version>1.1.0</version>
  </parent>

  <!-- It does not name the shade plugin, so it is not bundled: copy target/ml-example.jar into your plugins folder. -->
  <artifactId>ml-example</artifactId>
  <name>example</name>
  <description>The smallest useful exporter</description>
</project>
