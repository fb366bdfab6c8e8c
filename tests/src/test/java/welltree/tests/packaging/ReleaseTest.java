package welltree.tests.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparingInt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import welltree.tests.harness.JournalInspector;
import welltree.tests.harness.Jvm;
import welltree.tests.harness.Jvms;
import welltree.tests.harness.Shell;
import welltree.testsupport.Prerequisites;

/** The archive that {@code mvn package} builds, as a user unpacks and runs it. */
class ReleaseTest {
  private static final Path THIS_JDK = Path.of(System.getProperty("java.home"));
  private static final String VERSION = System.getProperty("welltree.version");

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  static Path temp;

  private static Path home;
  private static Path cache;

  @BeforeAll
  static void unpackAndRunTheExample() throws Exception {
    Path archive =
        Prerequisites.projectRoot().resolve("app/target/welltree-" + VERSION + ".tar.gz");
    Prerequisites.require(Files.exists(archive), archive + " is built by `mvn package`");
    Path programs = Files.createDirectory(temp.resolve("my programs"));
    Shell.run("tar", "-xzf", archive.toString(), "-C", programs.toString());
    home = programs.resolve("welltree-" + VERSION);
    cache = temp.resolve("my cache");
    Files.createSymbolicLink(
        temp.resolve("welltree"), temp.relativize(home.resolve("bin/welltree")));
    runTheExample(THIS_JDK, "study");
  }

  @Test
  void aNewerJdkGivesTheSameAnswer() throws Exception {
    Optional<Path> other = newerJdk();
    assumeTrue(other.isPresent(), "No newer JDK is installed");

    runTheExample(other.orElseThrow(), "other");

    assertThat(JournalInspector.answer(temp.resolve("other")))
        .isEqualTo(JournalInspector.answer(temp.resolve("study")));
  }

  @Test
  void itKnowsItsVersionAndHasItsManualAndLicence() throws Exception {
    assertThat(shell("./welltree --version").exitsWith(0).out())
        .isEqualTo("welltree " + VERSION + "\n");
    assertThat(List.of("README.md", "docs/install.md", "LICENSE", "NOTICE", "conf/cluster.conf"))
        .allSatisfy(file -> assertThat(home.resolve(file)).isNotEmptyFile());
  }

  @Test
  void theNoticesNameEachLibraryAndNoOther() throws IOException {
    List<Pattern> named =
        Pattern.compile("`([\\w*-]+)`")
            .matcher(Files.readString(home.resolve("licenses/README.md")))
            .results()
            .map(name -> Pattern.compile(name.group(1).replace("*", ".*") + "[-_]\\d.*\\.jar"))
            .toList();
    List<String> libraries =
        Stream.of(home.resolve("lib").toFile().list())
            .filter(jar -> !jar.startsWith("welltree-"))
            .toList();

    assertThat(libraries)
        .filteredOn(jar -> named.stream().noneMatch(name -> name.matcher(jar).matches()))
        .as("libraries that licenses/README.md lacks")
        .isEmpty();
    assertThat(named)
        .filteredOn(name -> libraries.stream().noneMatch(name.asMatchPredicate()))
        .as("libraries that are gone")
        .isEmpty();
    assertThat(home.resolve("licenses/pekko-actor_2.13/META-INF/NOTICE"))
        .content(UTF_8)
        .contains("Apache Pekko");
  }

  @Test
  void statusComesToUseAClassArchiveAndSurvivesADamagedOne() throws Exception {
    String status = "XDG_CACHE_HOME=\"$XDG_CACHE_HOME/own\" ./welltree status study";
    String expected = shell(status).exitsWith(0).out();
    shell(status).exitsWith(0);
    File folder = cache.resolve("own/welltree").toFile();
    await()
        .atMost(Jvm.PATIENCE)
        .until(
            () -> List.of(folder.list()),
            files -> files.size() == 1 && files.get(0).endsWith(".jsa"));

    shell("JAVA_OPTS=-Xlog:class+load:file=loaded " + status).exitsWith(0);
    // The JDK's own archive lacks java.sql. Java 17 archives no jar whose path has a space.
    assertThat(Files.readAllLines(temp.resolve("loaded")))
        .filteredOn(line -> line.contains(" java.sql.SQLException "))
        .singleElement()
        .matches(line -> line.endsWith("shared objects file"));

    Path archive = folder.listFiles()[0].toPath();
    byte[] whole = Files.readAllBytes(archive);
    Files.delete(archive);
    Files.write(archive, Arrays.copyOf(whole, whole.length / 2));
    Jvm damaged = shell(status).exitsWith(0);
    assertThat(damaged.out()).contains("Best plan").isEqualTo(expected);
    assertThat(damaged.err()).isEmpty();
  }

  @Test
  void aReaderThatLeavesEarlyIsNoErrorButAFullDiskIs() throws Exception {
    // The FIFO has lost its only reader before welltree starts.
    Jvm unread = shell("mkfifo pipe; exec 3<>pipe 4>pipe 3<&-; ./welltree status study >&4");
    assertThat(unread.exitsWith(0).err()).isEmpty();

    assertThat(shell("./welltree --help >/dev/full").exitsWith(1).err())
        .contains("could not be written");
  }

  private static void runTheExample(Path jdk, String folder) throws Exception {
    Jvm run =
        shell(
            "JAVA_HOME='%s' ./welltree run '%s' --out %s --set simulator.verify=none --set 'levels=[{optimize: controls, optimizer: spsa, iterations: 2}]'"
                .formatted(jdk, home.resolve("conf/examples/channels.yaml"), folder));
    assertThat(run.exitsWith(0).out()).contains("Best plan");
    assertThat(run.err()).doesNotContainIgnoringCase("warning");
  }

  private static Jvm shell(String script) throws IOException {
    Path out = Files.createTempFile(temp, "out", "");
    Path err = Files.createTempFile(temp, "err", "");
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", script)
            .directory(temp.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().keySet().retainAll(Set.of("PATH"));
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME", THIS_JDK.toString(),
                "JAVA_OPTS", String.join(" ", Jvms.QUICK_START),
                "XDG_CACHE_HOME", cache.toString()));
    return new Jvm(builder.start(), out, err);
  }

  /** Beside this one, as Linux distributions install them. */
  private static Optional<Path> newerJdk() {
    return Stream.of(THIS_JDK.getParent().toFile().listFiles())
        .map(File::toPath)
        .filter(jdk -> version(jdk) > Runtime.version().feature())
        .max(comparingInt(ReleaseTest::version));
  }

  private static int version(Path jdk) {
    try {
      Matcher version =
          Pattern.compile("JAVA_VERSION=\"(\\d+)")
              .matcher(Files.readString(jdk.resolve("release")));
      return version.find() ? Integer.parseInt(version.group(1)) : 0;
    } catch (IOException noJdk) {
      return 0;
    }
  }
}
