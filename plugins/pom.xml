<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>musiclist</groupId>
    <artifactId>ml-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>ml-plugins</artifactId>
  <packaging>pom</packaging>
  <description>What every plugin of this project shares: its manifest, and its own libraries shaded in.</description>

  <modules>
    <module>columns</module>
    <module>example</module>
    <module>formats</module>
    <module>lists</module>
    <module>xlsx</module>
    <module>html</module>
    <module>lookup</module>
    <module>torrent</module>
    <module>spectrum</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>musiclist</groupId>
      <artifactId>ml-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <configuration>
            <archive>
              <manifestEntries>
                <Plugin-Id>${project.name}</Plugin-Id>
                <Plugin-Version>${project.version}</Plugin-Version>
                <Plugin-Description>${project.description}</Plugin-Description>
                <Plugin-Requires>&gt;=${api.version}</Plugin-Requires>
              </manifestEntries>
            </archive>
          </configuration>
        </plugin>
        <!-- A module that names this plugin is bundled with ml. -->
        <plugin>
          <artifactId>maven-shade-plugin</artifactId>
          <configuration>
            <outputFile>${project.basedir}/../target/bundled/${project.name}.jar</outputFile>
            <createDependencyReducedPom>false</createDependencyReducedPom>
            <filters>
              <filter>
                <artifact>*:*</artifact>
                <excludes>
                  <exclude>**/module-info.class</exclude>
                  <exclude>META-INF/versions/**</exclude>
                  <exclude>META-INF/MANIFEST.MF</exclude>
                </excludes>
              </filter>
              <filter>
                <artifact>musiclist:ml-columns</artifact>
                <excludes>
                  <exclude>META-INF/**</exclude>
                </excludes>
              </filter>
            </filters>
            <!-- The plugin's own manifest goes back in, and licence files of the same name are joined. -->
            <transformers>
              <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer"/>
              <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                <resource>META-INF/LICENSE.txt</resource>
              </transformer>
              <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                <resource>META-INF/NOTICE.txt</resource>
              </transformer>
            </transformers>
          </configuration>
          <executions>
            <execution>
              <goals>
                <goal>shade</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
