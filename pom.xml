<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>lexstep</groupId>
  <artifactId>lexstep</artifactId>
  <version>1.0.0</version>
  <name>LexStep</name>
  <description>Shows parallel LexBFS and the chordality test running, one kernel at a time.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <javafx.version>21.0.12</javafx.version>
    <jcuda.version>12.6.0</jcuda.version>
    <teavm.version>0.16.0</teavm.version>
    <!-- With true, the practice page's script is not compiled. Without it, only that one export is refused. -->
    <practice.skip>false</practice.skip>
    <licences>${project.build.outputDirectory}/META-INF/licences</licences>
    <!-- With -Papp, -Dinstaller=DEB (or RPM, MSI, DMG) wraps the app in an installer. -->
    <installer>APP-IMAGE</installer>
    <!-- Most tests end before the optimising compiler has paid for itself. -->
    <test.jvm>-Xmx2g -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m -XX:+UseSerialGC</test.jvm>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
    </dependency>

    <!-- The window -->
    <dependency>
      <groupId>org.openjfx</groupId>
      <artifactId>javafx-controls</artifactId>
      <version>${javafx.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjfx</groupId>
      <artifactId>javafx-fxml</artifactId>
      <version>${javafx.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.mkpaz</groupId>
      <artifactId>atlantafx-base</artifactId>
      <version>2.0.1</version>
      <exclusions>
        <exclusion>
          <groupId>org.openjfx</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.fxmisc.richtext</groupId>
      <artifactId>richtextfx</artifactId>
      <version>0.11.5</version>
    </dependency>
    <dependency>
      <groupId>org.graphstream</groupId>
      <artifactId>gs-core</artifactId>
      <version>2.0</version>
      <exclusions>
        <exclusion>
          <groupId>junit</groupId>
          <artifactId>junit</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.graphstream</groupId>
      <artifactId>gs-ui-javafx</artifactId>
      <version>2.0</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>

    <!-- Devices. JCuda's natives exist for two platforms only. -->
    <dependency>
      <groupId>org.jcuda</groupId>
      <artifactId>jcuda</artifactId>
      <version>${jcuda.version}</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.jcuda</groupId>
      <artifactId>jcuda-natives</artifactId>
      <version>${jcuda.version}</version>
      <classifier>linux-x86_64</classifier>
    </dependency>
    <dependency>
      <groupId>org.jcuda</groupId>
      <artifactId>jcuda-natives</artifactId>
      <version>${jcuda.version}</version>
      <classifier>windows-x86_64</classifier>
    </dependency>
    <dependency>
      <groupId>org.jocl</groupId>
      <artifactId>jocl</artifactId>
      <version>2.0.6</version>
    </dependency>

    <!-- Command line and files -->
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.19.2</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <dependency>
      <groupId>com.github.albfernandez</groupId>
      <artifactId>juniversalchardet</artifactId>
      <version>2.5.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
    </dependency>

    <!-- The Markdown of a lecture's text pages -->
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark</artifactId>
      <version>0.27.0</version>
    </dependency>

    <!-- PDF and the DejaVu fonts -->
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>3.0.8</version>
    </dependency>
    <dependency>
      <groupId>net.sf.jasperreports</groupId>
      <artifactId>jasperreports-fonts</artifactId>
      <version>7.0.6</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>

    <!-- Tests -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.13.4</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.6</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <version>1.5.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- Only its copies of the ECMA-376 schemas are used, to validate the PowerPoint export. -->
      <groupId>org.apache.poi</groupId>
      <artifactId>poi-ooxml-full</artifactId>
      <version>5.5.1</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.testfx</groupId>
      <artifactId>testfx-junit5</artifactId>
      <version>4.0.18</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hamcrest</groupId>
      <artifactId>hamcrest</artifactId>
      <version>2.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.testfx</groupId>
      <artifactId>openjfx-monocle</artifactId>
      <version>17.0.10</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>org.openjfx</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <finalName>lexstep</finalName>
    <resources>
      <resource>
        <directory>${project.basedir}</directory>
        <includes>
          <include>kernels/*.*</include>
          <include>fxml/**</include>
          <include>css/**</include>
          <include>samples/**</include>
        </includes>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.0</version>
        <configuration>
          <showWarnings>true</showWarnings>
          <compilerArgs>
            <arg>-Xlint:all,-processing,-serial,-classfile,-path</arg>
            <arg>-Werror</arg>
            <!-- Each concatenation would otherwise generate classes when first run, which slows every start. -->
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <!-- Compiles the core for the practice page, unless it is unchanged. See docs/developers/practice-page.md. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>practice-script</id>
            <phase>process-classes</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <skip>${practice.skip}</skip>
              <target xmlns:unless="ant:unless">
                <property name="script" location="${project.build.outputDirectory}/lexstep/export/core.js"/>
                <property name="work" location="${project.build.directory}/browser"/>
                <uptodate property="script.current" targetfile="${script}">
                  <srcfiles dir="${project.basedir}" includes="pom.xml src/browser/**"/>
                  <srcfiles dir="${project.build.sourceDirectory}/lexstep"
                            includes="support/ graph/ layout/ algorithm/ device/ trace/ figure/ lesson/ lecture/ practice/"/>
                </uptodate>
                <sequential unless:set="script.current">
                  <delete dir="${work}"/>
                  <mkdir dir="${work}"/>
                  <path id="browser.classpath">
                    <pathelement location="${work}"/>
                    <pathelement location="${project.build.outputDirectory}"/>
                    <fileset file="${org.jspecify:jspecify:jar}"/>
                    <path refid="maven.plugin.classpath"/>
                  </path>
                  <javac srcdir="${project.basedir}/src/browser" destdir="${work}" classpathref="browser.classpath"
                         release="${maven.compiler.release}" encoding="UTF-8" includeantruntime="false">
                    <compilerarg value="-proc:none"/>
                  </javac>
                  <java classname="lexstep.browser.CompileScript" classpathref="browser.classpath" fork="true"
                        failonerror="false" outputproperty="script.faults" resultproperty="script.result">
                    <!-- The compiler ends before the JVM's optimising compiler has paid for itself. -->
                    <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms512m -Xmx1500m"/>
                    <arg value="${work}"/>
                    <arg value="${script}"/>
                  </java>
                  <fail message="TeaVM cannot compile the core: ${script.faults}">
                    <condition>
                      <isfailure code="${script.result}"/>
                    </condition>
                  </fail>
                </sequential>
              </target>
            </configuration>
          </execution>
        </executions>
        <!-- As the plugin's dependencies and not the project's, these stay out of lexstep.jar. -->
        <dependencies>
          <dependency>
            <groupId>org.teavm</groupId>
            <artifactId>teavm-tooling</artifactId>
            <version>${teavm.version}</version>
          </dependency>
          <dependency>
            <groupId>org.teavm</groupId>
            <artifactId>teavm-classlib</artifactId>
            <version>${teavm.version}</version>
          </dependency>
        </dependencies>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.3</version>
        <configuration>
          <forkCount>2</forkCount>
          <argLine>${test.jvm} -Dfile.encoding=UTF-8</argLine>
          <systemPropertyVariables>
            <lexstep.home>${project.build.directory}/test-home-${surefire.forkNumber}</lexstep.home>
            <!-- The window's tests run on Monocle, without a display. -->
            <java.awt.headless>true</java.awt.headless>
            <testfx.robot>glass</testfx.robot>
            <testfx.headless>true</testfx.headless>
            <glass.platform>Monocle</glass.platform>
            <monocle.platform>Headless</monocle.platform>
            <headless.geometry>1920x1080-32</headless.geometry>
            <prism.order>sw</prism.order>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <!-- The libraries' licences: a list of all, and the texts that their jars carry, each in its own folder. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>license-maven-plugin</artifactId>
        <version>2.7.1</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>add-third-party</goal>
            </goals>
            <configuration>
              <outputDirectory>${licences}</outputDirectory>
              <excludedScopes>test</excludedScopes>
              <failOnMissing>true</failOnMissing>
              <sortArtifactByName>true</sortArtifactByName>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>licence-texts</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>unpack-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <includes>**/*LICENSE*,**/*NOTICE*</includes>
              <outputDirectory>${licences}</outputDirectory>
              <useSubDirectoryPerArtifact>true</useSubDirectoryPerArtifact>
              <silent>true</silent>
            </configuration>
          </execution>
          <!-- The parts of JavaFX that differ between systems, whichever one builds the jar. -->
          <execution>
            <id>javafx-systems</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <includes>*.dll,com/sun/glass/ui/win/,com/sun/glass/ui/gtk/,com/sun/glass/ui/mac/,**/d3d/,**/es2/</includes>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
              <silent>true</silent>
              <artifactItems>
                <artifactItem>
                  <groupId>org.openjfx</groupId>
                  <artifactId>javafx-graphics</artifactId>
                  <version>${javafx.version}</version>
                  <classifier>win</classifier>
                </artifactItem>
                <artifactItem>
                  <groupId>org.openjfx</groupId>
                  <artifactId>javafx-graphics</artifactId>
                  <version>${javafx.version}</version>
                  <classifier>linux</classifier>
                </artifactItem>
                <artifactItem>
                  <groupId>org.openjfx</groupId>
                  <artifactId>javafx-graphics</artifactId>
                  <version>${javafx.version}</version>
                  <classifier>mac-aarch64</classifier>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
          <!-- These have the same names on both processors, so each gets a folder. See JavaFxLibraries. -->
          <execution>
            <id>javafx-libraries</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <includes>*.so,*.dylib</includes>
              <!-- Else the jar that was opened for its licence counts as unpacked. -->
              <overWriteReleases>true</overWriteReleases>
              <silent>true</silent>
              <artifactItems>
                <artifactItem>
                  <groupId>org.openjfx</groupId>
                  <artifactId>javafx-graphics</artifactId>
                  <version>${javafx.version}</version>
                  <classifier>linux</classifier>
                  <outputDirectory>${project.build.outputDirectory}/natives/linux</outputDirectory>
                </artifactItem>
                <artifactItem>
                  <groupId>org.openjfx</groupId>
                  <artifactId>javafx-graphics</artifactId>
                  <version>${javafx.version}</version>
                  <classifier>linux-aarch64</classifier>
                  <outputDirectory>${project.build.outputDirectory}/natives/linux-aarch64</outputDirectory>
                </artifactItem>
                <artifactItem>
                  <groupId>org.openjfx</groupId>
                  <artifactId>javafx-graphics</artifactId>
                  <version>${javafx.version}</version>
                  <classifier>mac</classifier>
                  <outputDirectory>${project.build.outputDirectory}/natives/mac</outputDirectory>
                </artifactItem>
                <artifactItem>
                  <groupId>org.openjfx</groupId>
                  <artifactId>javafx-graphics</artifactId>
                  <version>${javafx.version}</version>
                  <classifier>mac-aarch64</classifier>
                  <outputDirectory>${project.build.outputDirectory}/natives/mac-aarch64</outputDirectory>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/substrate/**</exclude>
                    <exclude>META-INF/*LICENSE*</exclude>
                    <exclude>META-INF/*NOTICE*</exclude>
                    <exclude>META-INF/DEPENDENCIES</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>**/*.java</exclude>
                  </excludes>
                </filter>
                <!-- The building system's own parts have been unpacked with the others'. -->
                <filter>
                  <artifact>org.openjfx:javafx-graphics</artifact>
                  <excludes>
                    <exclude>*.*</exclude>
                    <exclude>com/sun/glass/ui/win/</exclude>
                    <exclude>com/sun/glass/ui/gtk/</exclude>
                    <exclude>com/sun/glass/ui/mac/</exclude>
                    <exclude>**/d3d/</exclude>
                    <exclude>**/es2/</exclude>
                  </excludes>
                </filter>
                <filter>
                  <artifact>org.jcuda:jcuda-natives</artifact>
                  <includes>
                    <include>lib/*JCudaDriver*</include>
                  </includes>
                </filter>
                <filter>
                  <artifact>net.sf.jasperreports:jasperreports-fonts</artifact>
                  <includes>
                    <include>**/DejaVuSans.ttf</include>
                    <include>**/DejaVuSans-Bold.ttf</include>
                    <include>**/DejaVuSans-Oblique.ttf</include>
                    <include>**/DejaVuSans-BoldOblique.ttf</include>
                    <include>**/DejaVuSansCondensed.ttf</include>
                    <include>**/DejaVuSansMono.ttf</include>
                    <include>**/DejaVuSansMono-Bold.ttf</include>
                  </includes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>lexstep.cli.Main</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.openjfx</groupId>
        <artifactId>javafx-maven-plugin</artifactId>
        <version>0.0.8</version>
        <configuration>
          <mainClass>lexstep.cli.Main</mainClass>
          <!-- As from the jar: see QuickStart. -->
          <runtimePathOption>CLASSPATH</runtimePathOption>
          <options>
            <option>-Dlexstep.archive=true</option>
            <option>--enable-native-access=ALL-UNNAMED</option>
          </options>
        </configuration>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.5.0</version>
        <configuration>
          <java>
            <includes>
              <include>src/**/*.java</include>
            </includes>
            <palantirJavaFormat>
              <version>2.89.0</version>
            </palantirJavaFormat>
          </java>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <configuration>
          <configLocation>.ci/checkstyle.xml</configLocation>
          <sourceDirectories>src</sourceDirectories>
          <includeResources>false</includeResources>
          <includeTestResources>false</includeTestResources>
        </configuration>
        <dependencies>
          <dependency>
            <groupId>com.puppycrawl.tools</groupId>
            <artifactId>checkstyle</artifactId>
            <version>12.3.1</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The self-contained app, in target/app. See docs/guide/install.md. -->
    <profile>
      <id>app</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-resources-plugin</artifactId>
            <executions>
              <execution>
                <id>app-licences</id>
                <phase>package</phase>
                <goals>
                  <goal>copy-resources</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.directory}/app-licences</outputDirectory>
                  <resources>
                    <resource>
                      <directory>${licences}</directory>
                    </resource>
                  </resources>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <!-- These libraries state their terms and copyright in their source files, not in their jars. -->
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>licence-sources</id>
                <phase>package</phase>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <configuration>
                  <includeArtifactIds>
                    javafx-base,atlantafx-base,gs-core,gs-ui-javafx,jcuda,jocl,juniversalchardet,picocli,richtextfx,reactfx,undofx,flowless,wellbehavedfx
                  </includeArtifactIds>
                  <classifier>sources</classifier>
                  <outputDirectory>${project.build.directory}/app-licences/sources</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.1</version>
            <executions>
              <execution>
                <id>app</id>
                <!-- After the shaded jar has been made. -->
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <arguments>
                    <argument>-cp</argument>
                    <argument>${project.build.directory}/lexstep.jar</argument>
                    <argument>src/package/BuildApp.java</argument>
                    <argument>${project.version}</argument>
                    <argument>${project.description}</argument>
                    <argument>${installer}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- An answer in seconds: this leaves out the tests that are marked @Slow, and the practice page's script. -->
    <profile>
      <id>quick</id>
      <properties>
        <excludedGroups>slow</excludedGroups>
        <practice.skip>true</practice.skip>
      </properties>
    </profile>

    <!-- The tests that could depend on the machine, once more with a posing GPU, CRLF and a Turkish locale. -->
    <profile>
      <id>other-laptop</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <forkCount>1</forkCount>
              <argLine>${test.jvm} @.ci/other-laptop/java-options</argLine>
              <environmentVariables>
                <OCL_ICD_VENDORS>${project.basedir}/.ci/other-laptop</OCL_ICD_VENDORS>
              </environmentVariables>
              <!-- These ask for their devices by name, mostly judge numbers and shapes, and take long. -->
              <excludes>
                <exclude>lexstep/algorithm/**/*</exclude>
                <exclude>lexstep/device/**/*</exclude>
                <exclude>lexstep/layout/**/*</exclude>
                <exclude>lexstep/lab/judge/**/*</exclude>
                <exclude>**/PanelLayoutChooserTest*</exclude>
                <exclude>**/ArchitectureTest*</exclude>
                <exclude>**/GifTest*</exclude>
                <exclude>**/*$*</exclude>
              </excludes>
              <tempDir>other-laptop/surefire</tempDir>
              <reportsDirectory>${project.build.directory}/other-laptop/reports</reportsDirectory>
              <systemPropertyVariables>
                <lexstep.home>${project.build.directory}/other-laptop/home</lexstep.home>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The type checker: Error Prone and NullAway, on the main source alone. -->
    <profile>
      <id>typecheck</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=lexstep -XepOpt:NullAway:ExcludedFieldAnnotations=javafx.fxml.FXML,picocli.CommandLine.Mixin,picocli.CommandLine.Spec,picocli.CommandLine.Option,picocli.CommandLine.Parameters</arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>2.42.0</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.12.10</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
