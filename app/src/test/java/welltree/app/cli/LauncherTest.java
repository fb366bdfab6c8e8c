package welltree.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.testsupport.Prerequisites;

/** Runs the launcher in a tree of its own, with stand-ins for java and mvn. */
class LauncherTest {
  private static final String JAVA =
      """
      case $1 in
        -version) echo "openjdk version \\"$JAVA_VERSION\\" 2025-04-15" >&2 ;;
        --list-modules) echo jdk.compiler ;;
        *) echo "pid $$"; echo "locale ${LC_ALL:-}"; printf '%s\\n' "$@" ;;
      esac
      """;
  private static final String MAVEN =
      """
      case $* in *--version*) echo "Apache Maven $MAVEN_VERSION"; exit ;; esac
      echo '[INFO] chatter'
      echo build >> builds
      [ -z "${BUILD_FAILS:-}" ] || { echo '[ERROR] no network'; exit 1; }
      sleep 0.2
      mkdir -p app/target/quick/lib
      touch app/target/quick/welltree-app-1.jar "app/target/quick/lib/library-$(grep -c . builds).jar"
      """;

  @TempDir Path folder;
  private Path home;
  private Path source;
  private Path link;
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void layOutTree() throws IOException {
    home = Files.createDirectories(folder.toRealPath().resolve("with space/welltree"));
    source = Files.createDirectories(home.resolve("app/src/main")).resolve("Main.java");
    for (Path file : List.of(source, home.resolve("pom.xml"), home.resolve("app/pom.xml"))) {
      Files.createFile(file);
    }
    Files.copy(Prerequisites.projectRoot().resolve("welltree"), home.resolve("welltree"));
    String builder = ".mvn/build-if-changed.sh";
    Files.createDirectory(home.resolve(".mvn"));
    Files.copy(Prerequisites.projectRoot().resolve(builder), home.resolve(builder));
    link =
        Files.createSymbolicLink(folder.resolve("link"), Path.of("with space/welltree/welltree"));
    Path bin = Files.createDirectories(folder.resolve("tools/bin"));
    script(bin.resolve("java"), JAVA);
    script(bin.resolve("mvn"), MAVEN);
    environment.putAll(
        Map.of(
            "PATH",
            bin + ":/usr/bin:/bin",
            "JAVA_HOME",
            bin.getParent().toString(),
            "JAVA_VERSION",
            "17.0.15",
            "MAVEN_VERSION",
            "3.8.7"));
  }

  @Test
  void becomesJavaWithTheArgumentsAndOptionsAsGiven() throws Exception {
    environment.put("JAVA_OPTS", "-Xmx1g -Dx=*");

    Process launcher = start("init", "my deck.DATA");

    assertThat(finish(launcher).out().lines())
        .startsWith("pid " + launcher.pid(), "locale C.UTF-8")
        .contains("-Dwelltree.home=" + home, "-Xmx1g", "-Dx=*")
        .endsWith("welltree.app.cli.Main", "init", "my deck.DATA");
  }

  @Test
  void optimizingCompilerIsOffOnlyForCommandsThatEndAtOnce() throws Exception {
    assertThat(finish(start("run", "--help")).out()).contains("TieredStopAtLevel");
    assertThat(finish(start("run", "status")).out()).doesNotContain("TieredStopAtLevel");
  }

  @Test
  void aJdkIsNotStartedToLearnItsVersion() throws Exception {
    environment.put("JAVA_VERSION", "never asked for");
    Files.writeString(folder.resolve("tools/release"), "JAVA_VERSION=\"25.0.1\"\n");

    assertThat(finish(start()).out()).contains("--sun-misc-unsafe-memory-access");
  }

  @Test
  void statusDoesWithoutACacheThatCannotBeMade() throws Exception {
    assertThat(finish(start("status")).out()).contains("DumpLoadedClassList");
    Path cache = home.resolve("app/target/quick/cache");
    Files.delete(cache);
    Files.createFile(cache);

    CommandResult outcome = finish(start("status"));

    assertThat(outcome.out()).endsWith("status\n").doesNotContain("DumpLoadedClassList");
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void launchersAtOnceBuildOnce() throws Exception {
    List<Process> launchers = List.of(start(), start(), start());

    for (Process launcher : launchers) {
      assertThat(finish(launcher).exitCode()).isZero();
    }
    assertThat(Files.readAllLines(home.resolve("builds"))).hasSize(1);
  }

  @Test
  void buildsAgainOnlyAfterAChangeAndLeavesNoOldJar() throws Exception {
    finish(start());
    finish(start());
    Files.setLastModifiedTime(source, FileTime.from(Instant.now()));
    finish(start());

    assertThat(home.resolve("app/target/quick/lib").toFile().list())
        .containsExactlyInAnyOrder("welltree-app.jar", "library-2.jar");
  }

  @Test
  void failedBuildShowsItsErrorAndIsTriedAgain() throws Exception {
    environment.put("BUILD_FAILS", "yes");
    CommandResult failed = finish(start());
    environment.remove("BUILD_FAILS");

    assertThat(failed.exitCode()).isEqualTo(1);
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err()).contains("no network", "build.log");
    assertThat(finish(start()).exitCode()).isZero();
  }

  @Test
  @Timeout(120)
  void lockOfAKilledLauncherIsTakenOver() throws Exception {
    Process ended = new ProcessBuilder("true").start();
    ended.waitFor();
    Path output = Files.createDirectories(home.resolve("app/target/quick"));
    Files.createSymbolicLink(output.resolve("building"), Path.of(Long.toString(ended.pid())));

    assertThat(finish(start()).exitCode()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_VERSION, 1.8.0_392, is Java 8. Install JDK 17",
    "JAVA_VERSION, 11.0.2, is Java 11. Install JDK 17",
    "JAVA_HOME, /nowhere, was not found. Install JDK 17",
    "MAVEN_VERSION, 3.6.3, is Maven 3.6.3. Install Maven 3.8"
  })
  void saysWhichToolIsMissing(String variable, String value, String message) throws Exception {
    environment.put(variable, value);

    CommandResult outcome = finish(start());

    assertThat(outcome.exitCode()).isEqualTo(1);
    assertThat(outcome.err()).contains(message);
  }

  private Process start(String... arguments) throws IOException {
    ProcessBuilder builder = new ProcessBuilder("sh", link.toString()).directory(folder.toFile());
    builder.command().addAll(List.of(arguments));
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder.start();
  }

  private static CommandResult finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new CommandResult(process.waitFor(), out, err);
  }

  private static void script(Path file, String body) throws IOException {
    Files.writeString(file, "#!/bin/sh\n" + body);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }
}
