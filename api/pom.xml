<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>musiclist</groupId>
    <artifactId>ml-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>ml-api</artifactId>
  <description>All that an ml plugin compiles against.</description>

  <dependencies>
    <dependency>
      <groupId>org.pf4j</groupId>
      <artifactId>pf4j</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- Its "missing" group would want a @return under each "Returns". JavadocTest asks for the comments. -->
            <arg>-Xdoclint:all/protected,-missing</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
