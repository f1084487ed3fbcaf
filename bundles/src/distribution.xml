<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out target/linklab from what Maven gathered in target/stage, and packs it. -->
<project name="distribution" default="archive">
  <property name="stage" location="${target}/stage"/>
  <property name="dist" location="${target}/linklab"/>

  <target name="stage">
    <delete file="${target}/built-from"/>
    <copy todir="${stage}">
      <fileset dir="${root}/bundles/src/bin"/>
      <fileset dir="${root}" includes="README.md,LICENSE*,docs/**,examples/**" excludes="**/results/**"/>
    </copy>
    <!-- The launcher names its class-data archive after this, because a jar can change and keep its size and time. -->
    <checksum totalproperty="build.id" todir="${target}/checksums" algorithm="SHA-256" forceoverwrite="true">
      <fileset dir="${stage}/lib"/>
    </checksum>
    <echo file="${stage}/lib/build-id" message="${build.id}"/>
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
    <zip destfile="${target}/linklab-${version}.zip" level="1" modificationtime="2026-01-01T00:00:00+0000">
      <zipfileset dir="${stage}" prefix="linklab-${version}" excludes="linklab"/>
      <zipfileset dir="${stage}" prefix="linklab-${version}" includes="linklab" filemode="755"/>
    </zip>
  </target>
</project>
