<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>musiclist</groupId>
    <artifactId>ml-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>ml-plugins</artifactId>
  <packaging>pom</packaging>
  <description>What every plugin of this project shares: its manifest, and its own libraries shaded in.</description>

  <modules>
    <module>example</module>
    <module>formats</module>
    <module>lists</module>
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
                </excludes>
              </filter>
            </filters>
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
