<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out target/linklab from what Maven gathered in target/stage, and packs it. -->
<project name="distribution" default="archive">
  <property name="stage" location="${target}/stage"/>
  <property name="epoch" value="2026-01-01T00:00:00+0000"/>
  <property name="dist" location="${target}/linklab"/>

  <!-- The sources of what plugin authors compile against. -->
  <property name="api" location="${root}/framework/api/src/main/java"/>
  <property name="testkit" location="${root}/framework/testkit/src/main/java"/>
  <property name="polar-core" location="${root}/plugins/polar-core/src/main/java"/>

  <property name="lanes" location="${root}/plugins/lanes/src/main/java"/>

  <macrodef name="sdk-jar">
    <attribute name="name"/>
    <attribute name="from"/>
    <sequential>
      <copy file="${stage}/@{from}/linklab-@{name}.jar" todir="${stage}/sdk"/>
      <zip destfile="${stage}/sdk/linklab-@{name}-sources.jar" basedir="${@{name}}" modificationtime="${epoch}"/>
    </sequential>
  </macrodef>

  <target name="sdk-jars">
    <sdk-jar name="api" from="lib"/>
    <sdk-jar name="testkit" from="lib"/>
    <sdk-jar name="polar-core" from="plugins"/>
    <sdk-jar name="lanes" from="plugins"/>
    <checksum totalproperty="sdk.id" todir="${target}/checksums" algorithm="SHA-256" forceoverwrite="true">
      <fileset dir="${stage}/sdk" includes="*-sources.jar"/>
    </checksum>
    <available property="javadoc.current" file="${target}/javadoc/${sdk.id}/index.html"/>
  </target>

  <target name="javadoc" depends="sdk-jars" unless="javadoc.current">
    <delete dir="${target}/javadoc"/>
    <javadoc destdir="${target}/javadoc/${sdk.id}" classpathref="maven.compile.classpath"
             windowtitle="linklab ${version} SDK" encoding="UTF-8" docencoding="UTF-8" locale="en">
      <packageset dir="${api}"/>
      <packageset dir="${testkit}"/>
      <packageset dir="${lanes}"/>
      <packageset dir="${polar-core}" includes="org/linklab/polar"/>
      <arg line="-quiet -notimestamp -Xdoclint:reference,syntax --add-modules jdk.incubator.vector"/>
      <arg value="-J-XX:TieredStopAtLevel=1"/>
    </javadoc>
  </target>

  <!-- Maven has gathered the list of libraries and the notices in their jars. src/licenses has those that the jars lack. -->
  <target name="licenses">
    <copy todir="${stage}/licenses">
      <fileset dir="${root}/bundles/src/licenses"/>
    </copy>
    <copy file="${stage}/licenses/guava/LICENSE" tofile="${stage}/licenses/Apache-2.0.txt"/>
    <delete includeemptydirs="true">
      <fileset dir="${stage}/licenses">
        <type type="dir"/>
      </fileset>
    </delete>
  </target>

  <target name="stage" depends="javadoc,licenses">
    <copy todir="${stage}/sdk/javadoc">
      <fileset dir="${target}/javadoc/${sdk.id}"/>
    </copy>
    <delete file="${target}/built-from"/>
    <copy todir="${stage}">
      <fileset dir="${root}/bundles/src/bin"/>
      <fileset dir="${root}" includes="README.md,LICENSE*,docs/**,examples/**" excludes="**/results/**,**/__pycache__/**"/>
    </copy>
    <concat destfile="${stage}/lib/jit.options" fixlastline="true">
      <fileset file="${root}/bundles/src/jit.options"/>
      <sort>
        <fileset dir="${root}" includes="plugins/*/jit.options,channels/*/jit.options"/>
      </sort>
    </concat>
    <!-- The launcher names its class-data archive after this, because a jar can change and keep its size and time. -->
    <checksum totalproperty="build.id" todir="${target}/checksums" algorithm="SHA-256" forceoverwrite="true">
      <fileset dir="${stage}/lib"/>
    </checksum>
    <echo file="${stage}/lib/build-id" message="${build.id}"/>
    <echo file="${stage}/lib/version" message="${version}"/>
  </target>

  <!-- A running linklab may be using the folder, so equal files stay, and others are replaced but never written into. -->
  <target name="folder" depends="stage">
    <mkdir dir="${dist}"/>
    <delete>
      <fileset dir="${dist}" excludes="spark/**" defaultexcludes="false">
        <different targetdir="${stage}"/>
      </fileset>
    </delete>
    <copy todir="${dist}" preservelastmodified="false">
      <fileset dir="${stage}">
        <present targetdir="${dist}" present="srconly"/>
      </fileset>
    </copy>
    <chmod file="${dist}/linklab" perm="755"/>
  </target>

  <target name="archive" depends="folder" if="${archive}">
    <delete file="${target}/linklab-${version}.zip"/>
    <zip destfile="${target}/linklab-${version}.zip" level="1" modificationtime="${epoch}">
      <zipfileset dir="${stage}" prefix="linklab-${version}" excludes="linklab"/>
      <zipfileset dir="${stage}" prefix="linklab-${version}" includes="linklab" filemode="755"/>
    </zip>
  </target>
</project>
