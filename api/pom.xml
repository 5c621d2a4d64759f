<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sluice</groupId>
    <artifactId>sluice-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>sluice-api-check</artifactId>
  <name>Sluice API check</name>
  <description>Compares the exported API with the one that the last release recorded.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
    <!-- What Baseline is to do, and when. The profiles below set them. -->
    <api.action>compile</api.action>
    <api.phase>none</api.phase>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sluice</groupId>
      <artifactId>sluice-io</artifactId>
    </dependency>
    <!-- SparkRunner's signatures name one of its classes. -->
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>baseline</id>
            <phase>${api.phase}</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <argument>-classpath</argument>
                <classpath/>
                <argument>org.sluice.api.Baseline</argument>
                <argument>${api.action}</argument>
                <argument>${sluice.root}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>compare</id>
      <activation>
        <property>
          <name>!sluice.quick</name>
        </property>
      </activation>
      <properties>
        <api.phase>verify</api.phase>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.26.1</version>
            <executions>
              <execution>
                <goals>
                  <goal>cmp</goal>
                </goals>
              </execution>
            </executions>
            <configuration>
              <oldVersion>
                <file>
                  <path>${project.build.directory}/baseline.jar</path>
                </file>
              </oldVersion>
              <newVersion>
                <file>
                  <path>${project.build.directory}/current.jar</path>
                </file>
              </newVersion>
              <parameter>
                <onlyModified>true</onlyModified>
                <ignoreMissingOldVersion>false</ignoreMissingOldVersion>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
                <skipHtmlReport>true</skipHtmlReport>
                <skipMarkdownReport>true</skipMarkdownReport>
                <skipXmlReport>true</skipXmlReport>
              </parameter>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>record</id>
      <activation>
        <property>
          <name>api.record</name>
        </property>
      </activation>
      <properties>
        <api.action>record</api.action>
        <api.phase>compile</api.phase>
        <japicmp.skip>true</japicmp.skip>
      </properties>
    </profile>
  </profiles>
</project>
