<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>demo</groupId>
  <artifactId>demo</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <lexenum.version>@project.version@</lexenum.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.lexenum</groupId>
      <artifactId>lexenum-annotations</artifactId>
      <version>${lexenum.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.lexenum</groupId>
      <artifactId>lexenum-runtime</artifactId>
      <version>${lexenum.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>io.lexenum</groupId>
              <artifactId>lexenum-processor</artifactId>
              <version>${lexenum.version}</version>
            </path>
          </annotationProcessorPaths>
          <showWarnings>true</showWarnings>
          <compilerArgs>
            <arg>-Xlint:all</arg>
            <arg>-Werror</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <!-- With no test library it runs the methods named test..., and JUnit's annotations cannot warn as unclaimed. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <failIfNoTests>true</failIfNoTests>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
