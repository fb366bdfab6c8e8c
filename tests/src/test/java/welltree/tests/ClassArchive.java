package welltree.tests;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import welltree.actors.cluster.Keys;
import welltree.tests.harness.Jvms;
import welltree.tests.harness.Shell;
import welltree.tests.harness.StandInStudy;

/** The libraries' classes, parsed once for all the JVMs that the tests start. */
final class ClassArchive {
  private static final Path FOLDER = Path.of("target", "class-archive").toAbsolutePath();
  private static final Path ARCHIVE = FOLDER.resolve("classes.jsa");

  private static boolean made;

  private ClassArchive() {}

  /** The options of a JVM that starts as soon as it can. */
  static List<String> options() throws IOException, InterruptedException {
    if (!made) {
      make();
      made = true;
    }
    return quickStartAnd("-XX:SharedArchiveFile=" + ARCHIVE);
  }

  /** A short study on a cluster of one node loads nearly all that any command does. */
  private static void make() throws IOException, InterruptedException {
    PathUtils.deleteDirectory(Files.createDirectories(FOLDER));
    Files.createDirectory(FOLDER);
    Path classes = FOLDER.resolve("classes.txt");
    try (Jvms jvms = new Jvms(FOLDER, quickStartAnd("-XX:DumpLoadedClassList=" + classes))) {
      jvms.welltree(
              StandInStudy.in(FOLDER).run(FOLDER.resolve("study"), 1),
              "--listen",
              "127.0.0.1:" + Shell.freePort(),
              "--keys",
              Keys.create(FOLDER.resolve("keys")).folder())
          .exitsWith(0);
    }
    Shell.run(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-Xshare:dump",
        "-XX:+UseSerialGC",
        "-XX:SharedClassListFile=" + classes,
        "-XX:SharedArchiveFile=" + ARCHIVE,
        "-cp",
        Jvms.classPath().filter(Jvms::isJar).collect(joining(File.pathSeparator)));
  }

  private static List<String> quickStartAnd(String option) {
    return Stream.concat(Jvms.QUICK_START.stream(), Stream.of(option)).toList();
  }
}
