<?xml version="1.0" encoding="UTF-8"?>
<!-- The steps of packaging that start another program. app/pom.xml runs them through Ant, alike on every platform. -->
<project>
  <!-- Maven cannot open a name such as Søndag outside a UTF-8 locale, but it can take one from a zip file. -->
  <target name="manual" description="Collects README.md and docs/ from ${top} in the zip file ${to}">
    <delete file="${to}"/>
    <exec executable="${java.home}/bin/jar" dir="${top}" failonerror="true">
      <env key="LC_ALL" value="C.UTF-8"/>
      <!-- jdeb cannot read the sizes of compressed entries. -->
      <arg line="--create --no-manifest --no-compress --file"/>
      <arg file="${to}"/>
      <arg line="README.md docs"/>
    </exec>
  </target>

  <target name="control" description="Writes the Debian package's control files to ${to}, with their maintainer">
    <property environment="env"/>
    <!-- DEBEMAIL is either an address or "Name <address>". -->
    <loadresource property="debemail.name" encoding="UTF-8" quiet="true">
      <string value="${env.DEBEMAIL}" encoding="UTF-8"/>
      <filterchain>
        <containsregex pattern="^(.*?)\s*&lt;.*" replace="\1"/>
      </filterchain>
    </loadresource>
    <loadresource property="debemail.address" encoding="UTF-8" quiet="true">
      <string value="${env.DEBEMAIL}" encoding="UTF-8"/>
      <filterchain>
        <replaceregex pattern=".*&lt;(.*)&gt;.*" replace="\1"/>
      </filterchain>
    </loadresource>
    <git-setting key="user.name" property="git.name"/>
    <git-setting key="user.email" property="git.address"/>

    <set-once property="builder.name" value="${env.DEBFULLNAME}"/>
    <set-once property="builder.name" value="${debemail.name}"/>
    <set-once property="builder.name" value="${git.name}"/>
    <set-once property="builder.name" value="Unknown builder"/>
    <set-once property="builder.address" value="${debemail.address}"/>
    <set-once property="builder.address" value="${git.address}"/>
    <set-once property="builder.address" value="unknown@address.invalid"/>

    <set-once property="maintainer" value="${deb.maintainer}"/>
    <fail message="deb.maintainer must have the form 'Name &lt;address&gt;', but is '${maintainer}'.">
      <condition>
        <and>
          <isset property="maintainer"/>
          <not>
            <matches string="${maintainer}" pattern="^.+ &lt;\S+@\S+&gt;$"/>
          </not>
        </and>
      </condition>
    </fail>
    <set-once property="maintainer" value="${builder.name} &lt;${builder.address}&gt;"/>

    <delete dir="${to}"/>
    <copy todir="${to}" encoding="UTF-8">
      <fileset dir="${ant.file}/../deb"/>
      <filterset begintoken="[[" endtoken="]]">
        <filter token="maintainer" value="${maintainer}"/>
      </filterset>
    </copy>
  </target>

  <target name="runtime" description="Links a Java runtime in the folder ${to}, from the JDK that runs the build">
    <!-- Later JDKs have these random generators in java.base. -->
    <condition property="random" value=",jdk.random" else="">
      <resourcecontains resource="${java.home}/release" substring="jdk.random"/>
    </condition>
    <!-- It lets a user make Java trust the certificates that Windows trusts. -->
    <condition property="certificates" value=",jdk.crypto.mscapi" else="">
      <os family="windows"/>
    </condition>
    <!--
      java.se         All of standard Java, which a plugin may expect. ml and its libraries use most of its bulk.
      jdk.charsets    The Cyrillic, East Asian and other code pages of old tags and info texts.
      jdk.crypto.ec   The elliptic curves of https, for lookup.
      jdk.unsupported sun.misc.Unsafe, for the catalog's libraries.
      The others serve plugins: names of months and sorting in other languages, zip files as file systems, and the
      JDK's small additions for networks, management and XML. BundleRuntimeIT notices a module that is missing.
    -->
    <property name="for.ml" value="java.se,jdk.charsets,jdk.crypto.ec,jdk.unsupported${certificates}"/>
    <property name="for.plugins" value="jdk.localedata,jdk.zipfs,jdk.httpserver,jdk.net,jdk.management,jdk.xml.dom${random}"/>

    <delete dir="${to}"/>
    <!-- Compressed modules would slow every start. The usual stripping needs objcopy on Linux, and this kind does not. -->
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--add-modules ${for.ml},${for.plugins}"/>
      <arg line="--strip-java-debug-attributes --no-header-files --no-man-pages --output"/>
      <arg file="${to}"/>
    </exec>
    <!-- The launcher's class-data archive builds on this one, which jlink 17 cannot make. Only G1 adds the heap's objects. -->
    <exec executable="${to}/bin/java" failonerror="true">
      <arg line="-Xshare:dump -Xlog:disable -Xlog:all=error -XX:+UseG1GC -Xmx128m"/>
    </exec>
  </target>

  <!-- The first value counts that is neither blank nor a property without a value. -->
  <macrodef name="set-once">
    <attribute name="property"/>
    <attribute name="value"/>
    <sequential>
      <condition property="@{property}" value="@{value}">
        <matches string="@{value}" pattern="^\s*[^$\s]"/>
      </condition>
    </sequential>
  </macrodef>

  <macrodef name="git-setting">
    <attribute name="key"/>
    <attribute name="property"/>
    <sequential>
      <exec executable="git" dir="${top}" outputproperty="@{property}" errorproperty="git.errors"
            resultproperty="git.status" failifexecutionfails="false">
        <arg line="config --default= @{key}"/>
      </exec>
    </sequential>
  </macrodef>
</project>
