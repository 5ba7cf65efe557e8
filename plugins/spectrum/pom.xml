<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>musiclist</groupId>
    <artifactId>ml-plugins</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>ml-spectrum</artifactId>
  <name>spectrum</name>
  <description>Spectrograms of tracks</description>

  <dependencies>
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
      <version>3.2</version>
      <exclusions>
        <exclusion>
          <groupId>junit</groupId>
          <artifactId>junit</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>fontbox</artifactId>
      <version>3.0.8</version>
      <exclusions>
        <exclusion>
          <groupId>commons-logging</groupId>
          <artifactId>commons-logging</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <!-- FontBox logs a warning about the font. This sends it to PF4J's logger, which ml keeps silent. -->
      <groupId>org.slf4j</groupId>
      <artifactId>jcl-over-slf4j</artifactId>
      <version>2.0.20</version>
      <exclusions>
        <exclusion>
          <groupId>org.slf4j</groupId>
          <artifactId>slf4j-api</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- Takes the font M+ 1p and its licence from this artifact, and nothing else. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>font</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <overWriteReleases>true</overWriteReleases>
              <artifactItems>
                <artifactItem>
                  <groupId>org.asciidoctor</groupId>
                  <artifactId>asciidoctorj-pdf</artifactId>
                  <version>2.3.19</version>
                  <includes>**/mplus1p-regular-fallback.ttf,**/LICENSE-mplus</includes>
                  <outputDirectory>${project.build.outputDirectory}/musiclist/spectrum</outputDirectory>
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
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <minimizeJar>true</minimizeJar>
          <filters combine.children="append">
            <filter>
              <!-- Character maps that only PDF files use. -->
              <artifact>org.apache.pdfbox:fontbox</artifact>
              <excludes>
                <exclude>org/apache/fontbox/cmap/**</exclude>
              </excludes>
            </filter>
            <filter>
              <!-- FontBox has the same files. -->
              <artifact>org.apache.pdfbox:pdfbox-io</artifact>
              <excludes>
                <exclude>META-INF/**</exclude>
              </excludes>
            </filter>
          </filters>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
