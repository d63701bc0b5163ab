<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.lexenum</groupId>
    <artifactId>lexenum-benchmarks-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>lexenum-benchmarks-grammars</artifactId>
  <name>Lexenum grammar benchmarks</name>
  <description>Times imported grammars beside ANTLR and JFlex. Start it with benchmarks/grammars/run.</description>

  <properties>
    <jmh.version>1.37</jmh.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.lexenum</groupId>
      <artifactId>lexenum-runtime</artifactId>
    </dependency>
    <!-- After the runtime, whose own jar has the faster classes for Java 9 and later. -->
    <dependency>
      <groupId>io.lexenum</groupId>
      <artifactId>lexenum-migrate</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.lexenum</groupId>
      <artifactId>lexenum-antlr</artifactId>
    </dependency>
    <dependency>
      <groupId>io.lexenum</groupId>
      <artifactId>lexenum-benchmarks</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- On the processor's class, and javac warns of an annotation that it cannot find. -->
    <dependency>
      <groupId>com.google.auto.service</groupId>
      <artifactId>auto-service-annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/class-path.txt</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
