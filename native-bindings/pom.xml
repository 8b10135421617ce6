<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.cohtrack</groupId>
    <artifactId>cohtrack-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>cohtrack-fftw</artifactId>
  <description>The FFT back end on the user's copy of FFTW.</description>

  <properties>
    <module.name>io.github.cohtrack.fftw</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.cohtrack</groupId>
      <artifactId>cohtrack</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- src/main/java is for Java 17, so that any JVM can say why FFTW is unavailable. -->
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>compile-java22</id>
            <phase>compile</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <release>22</release>
              <compileSourceRoots>
                <root>${project.basedir}/src/main/java22</root>
              </compileSourceRoots>
              <!-- Set only by the profile older-jdk. -->
              <skipMain>${fftw.leftOut}</skipMain>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <cohtrack.test.mavenJavaHome>${java.home}</cohtrack.test.mavenJavaHome>
            <cohtrack.test.mavenJavaVersion>${java.specification.version}</cohtrack.test.mavenJavaVersion>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Compiles and tests this module on a newer JDK if one is installed, or else leaves src/main/java22 out.
           Selecting a toolchain fails when none matches, so Ant first looks at what was discovered. -->
      <id>older-jdk</id>
      <activation>
        <jdk>(,22)</jdk>
      </activation>
      <properties>
        <fftw.jdks>${project.build.directory}/discovered-jdks.xml</fftw.jdks>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-toolchains-plugin</artifactId>
            <version>3.2.0</version>
            <executions>
              <execution>
                <id>discover-jdks</id>
                <phase>validate</phase>
                <goals>
                  <goal>generate-jdk-toolchains-xml</goal>
                </goals>
                <configuration>
                  <file>${fftw.jdks}</file>
                </configuration>
              </execution>
              <execution>
                <id>select-jdk</id>
                <phase>generate-sources</phase>
                <goals>
                  <goal>select-jdk-toolchain</goal>
                </goals>
                <configuration>
                  <version>${fftw.jdkRange}</version>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.1.0</version>
            <executions>
              <execution>
                <id>look-for-jdk22</id>
                <phase>initialize</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <exportAntProperties>true</exportAntProperties>
                  <target>
                    <loadfile property="fftw.jdkList" srcFile="${fftw.jdks}" encoding="UTF-8"/>
                    <condition property="fftw.leftOut" value="false" else="true">
                      <matches string="${fftw.jdkList}" pattern="&lt;version&gt;(2[2-9]|[3-9][0-9])"/>
                    </condition>
                    <condition property="fftw.jdkRange" value="[17,)" else="[22,)">
                      <istrue value="${fftw.leftOut}"/>
                    </condition>
                  </target>
                </configuration>
              </execution>
              <execution>
                <id>say-if-left-out</id>
                <phase>initialize</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target if="${fftw.leftOut}">
                    <echo level="warning" message="No JDK 22 or newer was found, so the FFTW bindings are left out. All else works. To have them, install such a JDK (or point JAVA22_HOME at one) and build again."/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>lint</id>
      <activation>
        <property>
          <name>lint</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>compile-java22</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xplugin:ErrorProne ${errorprone.flags} -Xep:NullAway:ERROR</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>io.github.cohtrack</groupId>
          <artifactId>cohtrack</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
