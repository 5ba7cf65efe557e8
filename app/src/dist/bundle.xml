<?xml version="1.0" encoding="UTF-8"?>
<!-- ml with a Java runtime for one platform. app/pom.xml chooses the format. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>bundle</id>
  <componentDescriptors>
    <componentDescriptor>program.xml</componentDescriptor>
  </componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>${ml.runtime}</directory>
      <outputDirectory>runtime</outputDirectory>
      <includes>
        <include>bin/**</include>
        <include>lib/jexec</include>
        <!-- Java starts ffmpeg and the player through it. -->
        <include>lib/jspawnhelper</include>
      </includes>
      <fileMode>0755</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>${ml.runtime}</directory>
      <outputDirectory>runtime</outputDirectory>
      <excludes>
        <exclude>bin/**</exclude>
        <exclude>lib/jexec</exclude>
        <exclude>lib/jspawnhelper</exclude>
      </excludes>
      <!-- jlink leaves some files read-only, and xattr cannot take the quarantine flag of macOS off those. -->
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
  </fileSets>
</assembly>
