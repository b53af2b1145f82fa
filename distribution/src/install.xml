<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the installation: lib/ is the platform, bundles/ the physics, and workbench/ is for `serve` alone. -->
<project default="install" xmlns:rsel="antlib:org.apache.tools.ant.types.resources.selectors">
  <property name="home" location="${project.build.directory}/heatprint"/>

  <path id="all" path="${libraries}"/>
  <property name="platform" value="heatprint-(api|graph|scenario|host|inference|commands|cli)-"/>
  <property name="web" value="heatprint-workbench-|org\.apache\.felix\.http|d3-"/>
  <restrict id="bundles">
    <path refid="all"/>
    <rsel:name regex="[/\\](?!${platform}|${web})(heatprint-|org\.apache\.felix\.scr)[^/\\]*\.jar$"/>
  </restrict>
  <restrict id="class-path">
    <path refid="all"/>
    <rsel:name regex="[/\\](${platform}|(?!heatprint-|org\.apache\.felix\.scr|${web}))[^/\\]*\.jar$"/>
  </restrict>
  <restrict id="workbench">
    <path refid="all"/>
    <rsel:name regex="[/\\](${web})[^/\\]*\.jar$"/>
  </restrict>

  <!-- The launcher's quick build leaves it out, and keeps the checkout's page that says where to find it. -->
  <target name="javadoc" unless="quick">
    <delete dir="${project.build.directory}/javadoc"/>
    <javadoc destdir="${project.build.directory}/javadoc" classpath="${compiled.against}" failonerror="true"
             access="protected" encoding="UTF-8" docencoding="UTF-8" charset="UTF-8" windowtitle="Heatprint's API"
             useexternalfile="true">
      <packageset dir="${heatprint.root}/platform/api/src/main/java" includes="org/heatprint/api/**"/>
      <packageset dir="${heatprint.root}/bundles/numerics/src/main/java"/>
      <group title="The API" packages="org.heatprint.api*"/>
      <group title="For single Java files, and not promised to stay" packages="org.heatprint.numerics*"/>
      <arg line="-quiet -notimestamp -Xdoclint:reference -J-XX:TieredStopAtLevel=1"/>
    </javadoc>
  </target>

  <target name="install" depends="javadoc">
    <delete dir="${home}"/>
    <copy todir="${home}/lib" flatten="true"><resources refid="class-path"/></copy>
    <copy todir="${home}/bundles" flatten="true"><resources refid="bundles"/></copy>
    <copy todir="${home}/workbench" flatten="true"><resources refid="workbench"/></copy>
    <copy todir="${home}">
      <fileset dir="${basedir}/src/install"/>
      <fileset dir="${heatprint.root}" includes="LICENSE README.md CITATION.cff CONTRIBUTING.md docs/** examples/**"/>
      <fileset dir="${basedir}" includes="python/**"
               excludes="**/__pycache__/** **/.mypy_cache/** **/*.egg-info/** python/tests/**"/>
    </copy>
    <echo file="${home}/python/VERSION">${project.version}&#10;</echo>
    <echo file="${home}/CITATION.cff" append="true">version: ${project.version}&#10;</echo>
    <copy todir="${home}/docs/api" overwrite="true">
      <fileset dir="${project.build.directory}/javadoc" erroronmissingdir="false"/>
    </copy>
    <chmod file="${home}/bin/heatprint" perm="755"/>
    <fixcrlf file="${home}/bin/heatprint.cmd" eol="crlf"/>
    <!-- Before the archive of classes is made, since that holds for one Java and one folder only. -->
    <zip destfile="${project.build.directory}/heatprint-${project.version}.zip">
      <zipfileset dir="${home}" prefix="heatprint-${project.version}" excludes="bin/heatprint"/>
      <zipfileset dir="${home}" prefix="heatprint-${project.version}" includes="bin/heatprint" filemode="755"/>
    </zip>
    <!-- One run notes the classes that it loads, in an archive that halves the time of every later start. -->
    <exec executable="sh" osfamily="unix" dir="${home}" failonerror="true" outputproperty="unused">
      <env key="HEATPRINT_ARCHIVE_CLASSES" value="yes"/>
      <arg line="bin/heatprint run examples/decaying-dark-matter.yaml --out ../first-run"/>
    </exec>
    <touch file="${home}/.built"/>
  </target>
</project>
