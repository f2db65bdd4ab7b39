<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.clipogd</groupId>
    <artifactId>clipogd-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>clipogd-clients</artifactId>
  <name>clipogd for Python and R</name>
  <description>Puts the jar into both packages, and tests them</description>

  <dependencies>
    <!-- Only so that its jar is built first. -->
    <dependency>
      <groupId>org.clipogd</groupId>
      <artifactId>clipogd-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>${root}/src-test/clients/java</testSourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>fill-packages</id>
            <phase>package</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.basedir}</outputDirectory>
              <overwrite>true</overwrite>
              <resources>
                <resource>
                  <directory>${root}/cli/target</directory>
                  <includes><include>clipogd.jar</include></includes>
                  <targetPath>python/src/clipogd/java</targetPath>
                </resource>
                <resource>
                  <directory>${root}/config</directory>
                  <includes><include>jvm.options</include></includes>
                  <targetPath>python/src/clipogd/java</targetPath>
                </resource>
                <resource>
                  <directory>${root}/cli/target</directory>
                  <includes><include>clipogd.jar</include></includes>
                  <targetPath>r/inst/java</targetPath>
                </resource>
                <resource>
                  <directory>${root}/config</directory>
                  <includes><include>jvm.options</include></includes>
                  <targetPath>r/inst/java</targetPath>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
