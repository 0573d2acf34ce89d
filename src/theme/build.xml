<?xml version="1.0" encoding="UTF-8"?>
<!-- Trims the window's themes, unless they are newer than all that goes into them. Maven runs this. -->
<project default="themes">
  <property name="styles" location="${project.build.outputDirectory}/org/fahan/style"/>

  <uptodate property="trimmed" targetfile="${styles}/primer-dark.bss">
    <srcfiles dir="." includes="pom.xml src/theme/**"/>
  </uptodate>

  <target name="themes" unless="trimmed">
    <java sourcefile="src/theme/TrimTheme.java" classpathref="maven.compile.classpath" fork="true"
          failonerror="true" jvm="${java.home}/bin/java" logError="true">
      <arg file="src/theme/unused.txt"/>
      <arg value="${styles}"/>
    </java>
  </target>
</project>
