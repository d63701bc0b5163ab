package io.lexenum.builds;

import static com.google.common.truth.Truth.assertThat;
import static io.lexenum.builds.Project.concat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A folder that starts with only the tutorial's pom.xml, and the Maven that runs these tests. */
final class MavenProject {
  final Path root;
  private final Path repository;

  MavenProject(Path folder) throws IOException {
    root = folder;
    repository = LocalRepository.link();
    add("pom.xml", Page.TUTORIAL.block("xml", "<project"));
  }

  MavenProject add(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    return this;
  }

  MavenProject addAll(String name, Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        add(name + "/" + folder.relativize(file), Files.readString(file));
      }
    }
    return this;
  }

  MavenProject addDependency(String xml) throws IOException {
    return editPom("(?=</dependencies>)", xml);
  }

  MavenProject addPlugin(String xml) throws IOException {
    return editPom("(?=</plugins>)", xml);
  }

  MavenProject editPom(String regex, String replacement) throws IOException {
    String pom = Files.readString(root.resolve("pom.xml"));
    assertThat(pom).containsMatch(regex);
    return add("pom.xml", pom.replaceFirst(regex, replacement));
  }

  /** The option that makes Maven, or Gradle's mavenLocal(), find this build's Lexenum. */
  String repositoryOption() {
    return "-Dmaven.repo.local=" + repository;
  }

  Project.Result mvn(String... arguments) throws IOException {
    String mvn = Path.of(System.getProperty("outer.maven"), "bin", "mvn").toString();
    List<String> command = concat(List.of(mvn, "-B", "-q", repositoryOption()), arguments);
    String settings = System.getProperty("outer.settings");
    if (Files.exists(Path.of(settings))) {
      command.addAll(List.of("-s", settings));
    }
    ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().merge("MAVEN_OPTS", Project.QUICK, (given, quick) -> given + " " + quick);
    return Project.run(builder);
  }

  Project.Result run(List<String> command) throws IOException {
    return Project.run(new ProcessBuilder(command).directory(root.toFile()));
  }
}
