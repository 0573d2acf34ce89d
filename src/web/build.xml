<?xml version="1.0" encoding="UTF-8"?>
<!-- Compiles the web page's module, unless it is newer than all that goes into it. Maven runs this. -->
<project default="module">
  <property name="scratch" location="${project.build.directory}/web"/>
  <property name="compiled" location="${project.build.outputDirectory}/org/fahan/web/compiled"/>

  <fileset id="sources" dir="." includes="pom.xml src/web/** src/main/java/**"
           excludes="src/main/java/org/fahan/ui/** src/main/java/org/fahan/cli/**"/>
  <condition property="current">
    <and>
      <uptodate targetfile="${compiled}/fahan.wasm"><srcfiles refid="sources"/></uptodate>
      <uptodate targetfile="${compiled}/fahan.js"><srcfiles refid="sources"/></uptodate>
    </and>
  </condition>

  <macrodef name="teavm">
    <attribute name="module"/>
    <sequential>
      <java classname="org.fahan.web.module.Compiler" classpathref="all" fork="true" failonerror="true"
            jvm="${java.home}/bin/java" logError="true">
        <jvmarg line="-Xmx1500m -XX:+UseSerialGC -XX:TieredStopAtLevel=1"/>
        <arg value="${scratch}"/>
        <arg value="${compiled}"/>
        <arg value="${web.optimisation}"/>
        <arg value="@{module}"/>
      </java>
    </sequential>
  </macrodef>

  <target name="module" unless="current">
    <path id="all">
      <pathelement location="${scratch}/classes"/>
      <path refid="maven.compile.classpath"/>
      <path refid="maven.plugin.classpath"/>
    </path>
    <delete dir="${scratch}"/>
    <mkdir dir="${scratch}/classes"/>
    <javac srcdir="src/web/java" destdir="${scratch}/classes" classpathref="all" encoding="UTF-8"
           release="${maven.compiler.release}" includeantruntime="false">
      <compilerarg value="-proc:none"/>
    </javac>
    <copy todir="${compiled}" flatten="true">
      <fileset dir="." includes="LICENSE installer/licences/Apache-2.0.txt"/>
    </copy>
    <parallel threadsPerProcessor="1">
      <teavm module="fahan.wasm"/>
      <teavm module="fahan.js"/>
    </parallel>
  </target>
</project>
